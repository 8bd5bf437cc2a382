//! Reads the attribute in which our own files keep their demands. What is damaged in it is left out.

use hashbrown::{HashMap, HashSet};
use serde_json::Value as Json;

use super::{Draft, DraftPort, FileLabel};
use crate::graph::attributes::Owner;
use crate::io::interchange::Site;
use crate::io::interchange::own::{pair, text};
use crate::{Direction, Sides, limits};

impl Draft<'_> {
    pub(super) fn take_demands(&mut self, owner: Owner, own: &Json, captions: &mut Vec<FileLabel>) {
        match owner {
            Owner::Node(node) => self.take_node_demands(node, own),
            Owner::Edge(edge) => self.take_edge_demands(edge, own),
            _ => return self.take_graph_demands(own),
        }
        restore_labels(own, matches!(owner, Owner::Edge(_)), captions);
    }

    fn take_graph_demands(&mut self, own: &Json) {
        let graph = &mut self.builder.graph;
        let direction = Direction::ALL.into_iter().find(|way| own["direction"] == way.name());
        graph.set_direction(direction.or(graph.direction()));
        graph.annotations.had_rotations = own["had_rotations"] == true;
        graph.set_sketch(own["sketch"] == true);
        graph.set_merge_fans(own["merge"] == true);
        graph.demands.aspect = own["aspect"].as_f64().filter(|&aspect| aspect > 0.0);
    }

    fn take_node_demands(&mut self, node: u32, own: &Json) {
        self.nodes[node as usize].has_port_order = own["port_order"] == "fixed";
        self.nodes[node as usize].rank =
            own["index"].as_u64().and_then(|rank| rank.try_into().ok());
        for port in items(&own["ports"]) {
            let side = |name: &Json| Sides::NAMES.iter().position(|known| name == known);
            let sides = items(&port["side"]).filter_map(side).map(|side| Sides(1 << side));
            let sides = sides.reduce(|a, b| a | b).unwrap_or(Sides::ANY);
            let (offset, place) = (length(&port["offset"]), pair(port, ["x", "y"]));
            self.ports.extend(text(&port["id"]).map(|id| DraftPort {
                node,
                id,
                sides,
                offset,
                place,
            }));
        }
    }

    fn take_edge_demands(&mut self, edge: u32, own: &Json) {
        let members = ["source", "target"].map(|end| text(&own[end]).map(|name| self.name(&name)));
        let asked = self.edges[edge as usize].asked();
        for (end, key) in ["source_port", "target_port"].into_iter().enumerate() {
            asked.ports[end] = text(&own[key]).or(asked.ports[end].take());
            asked.members[end] = asked.members[end].or(members[end]);
        }
        let demands = &mut asked.demands;
        let cost = own["bend_cost"].as_u64().unwrap_or(1);
        demands.bend_cost = cost.clamp(1, limits::BEND_COST.into()) as u32;
        demands.is_straight = own["straight"] == true;
        demands.is_free |= own["free"] == true;
        demands.min_length = length(&own["min_length"]).unwrap_or(demands.min_length);
    }
}

/// Tells the labels at the ends of an edge from its plain one, where the format does not.
pub(super) fn restore_sites(own: &Json, captions: &mut [FileLabel]) {
    let labels = || items(&own["labels"]);
    if labels().next().is_none() {
        return;
    }
    let texts = |is_at_end: bool| -> HashSet<_> {
        let chosen = labels().filter(|label| label["at"].is_string() == is_at_end);
        chosen.filter_map(|label| text(&label["text"])).collect()
    };
    let (at_ends, beside) = (texts(true), texts(false));
    for caption in captions {
        if at_ends.contains(&caption.text) && !beside.contains(&caption.text) {
            // Which end it is follows with its size and place.
            caption.site = Site::Source;
        }
    }
}

/// Gives captions their sizes and places. The texts in the file's own labels count, since a user
/// may have edited them; a label that had no such place is marked `hidden`.
fn restore_labels(own: &Json, is_on_edge: bool, captions: &mut Vec<FileLabel>) {
    let mut by_text: HashMap<String, Vec<usize>> = HashMap::new();
    for (index, caption) in captions.iter().enumerate().rev() {
        by_text.entry_ref(&*caption.text).or_default().push(index);
    }
    let mut shown: Vec<_> = captions.drain(..).map(Some).collect();
    for label in items(&own["labels"]) {
        let text = text(&label["text"]).unwrap_or_default();
        let found = match label["hidden"] == true {
            true => Some(FileLabel { text, ..FileLabel::default() }),
            false => {
                by_text.get_mut(&text).and_then(Vec::pop).and_then(|index| shown[index].take())
            }
        };
        let site = match label["at"].as_str().filter(|_| is_on_edge) {
            Some("source") => Site::Source,
            Some("target") => Site::Target,
            _ => Site::Beside,
        };
        let size = length(&label["width"]).zip(length(&label["height"])).map(Into::into);
        let place = pair(label, ["x", "y"]);
        captions.extend(found.map(|caption| FileLabel { site, size, place, ..caption }));
    }
    captions.extend(shown.into_iter().flatten());
}

fn items(list: &Json) -> impl Iterator<Item = &Json> {
    list.as_array().into_iter().flatten()
}

fn length(json: &Json) -> Option<f64> {
    json.as_f64().filter(|length| (0.0..=limits::SIZE.into()).contains(length))
}
