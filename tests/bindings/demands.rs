//! The Rust player's commands for what a diagram asks of its drawing.

use orthobend::{Attachment, Direction, End, Graph, LabelSite, RankPlace, Result, Setting, Sides};

use crate::player::{Player, or_none, real};

const SIDES: [Sides; 4] = [Sides::TOP, Sides::RIGHT, Sides::BOTTOM, Sides::LEFT];
pub const SITES: [fn(u32) -> LabelSite; 5] =
    [LabelSite::Vertex, LabelSite::Edge, LabelSite::Source, LabelSite::Target, LabelSite::Group];
const PLACES: [RankPlace; 5] = [
    RankPlace::Any,
    RankPlace::First,
    RankPlace::Last,
    RankPlace::FirstAlone,
    RankPlace::LastAlone,
];
const DIRECTIONS: [Option<Direction>; 5] = [
    None,
    Some(Direction::Up),
    Some(Direction::Right),
    Some(Direction::Down),
    Some(Direction::Left),
];

pub fn index(value: f64) -> Option<u32> {
    (value >= 0.0).then_some(value as u32)
}

pub fn sides(bits: u32) -> Sides {
    let sides = (0..4).filter(|side| bits >> side & 1 == 1).map(|side| SIDES[side]);
    sides.reduce(|some, others| some | others).unwrap()
}

fn add_port(graph: &mut Graph, &[vertex, bits, offset]: &[f64; 3]) -> Result<u32> {
    graph.add_port(vertex as u32, sides(bits as u32), (!offset.is_nan()).then_some(offset))
}

fn add_label(
    graph: &mut Graph,
    (&[site, owner, width, height], text): (&[f64; 4], &str),
) -> Result<u32> {
    let size = (!width.is_nan()).then_some([width, height]);
    graph.add_label(SITES[site as usize](owner as u32), text, size)
}

/// The port, if `property` is 3 or 4, or the frame, if it is 5 or 6, at one end of an edge.
fn attached(graph: &Graph, property: u32, edge: u32) -> (End, Option<u32>) {
    let end = if property % 2 == 1 { End::Source } else { End::Target };
    match graph.attachment(edge, end) {
        Some(Attachment::Port(port)) if property < 5 => (end, Some(port)),
        Some(Attachment::Frame(group)) if property >= 5 => (end, Some(group)),
        _ => (end, None),
    }
}

const ANGLES: [Setting; 2] = [Setting::SOURCE_ANGLE, Setting::TARGET_ANGLE];

fn set(graph: &mut Graph, property: u32, at: u32, value: f64) -> Result<()> {
    match property {
        0 => graph.set_group(at, index(value)),
        1 => graph.set_port_order(at, value == 1.0),
        2 => graph.set_group_parent(at, index(value)),
        3..=6 => {
            let kind = if property < 5 { Attachment::Port } else { Attachment::Frame };
            let (end, before) = attached(graph, property, at);
            let to = index(value).map(kind).or(before.map(|_| Attachment::Vertex));
            to.map_or(Ok(()), |to| graph.attach(at, end, to))
        }
        7 => graph.set_bend_cost(at, value as u32),
        8 => graph.set_straight(at, value == 1.0),
        9 => graph.set_free(at, value == 1.0),
        10 => graph.set_min_length(at, value),
        _ => graph.set_each(ANGLES[property as usize - 11], at, [value]),
    }
}

fn get(graph: &Graph, property: u32, at: u32) -> String {
    match property {
        0 => or_none(graph.group_of(at)).to_string(),
        1 => u8::from(graph.has_port_order(at)).to_string(),
        2 => or_none(graph.group_parent(at)).to_string(),
        3..=6 => or_none(attached(graph, property, at).1).to_string(),
        7 => graph.bend_cost(at).to_string(),
        8 => u8::from(graph.is_straight(at)).to_string(),
        9 => u8::from(graph.is_free(at)).to_string(),
        10 => real(graph.min_length(at)),
        _ => graph.get(ANGLES[property as usize - 11], at).unwrap().to_string(),
    }
}

impl Player {
    pub fn demand(&mut self, name: &str, n: &[u32], reals: &[f64], text: &str) -> Result<()> {
        let graph = &mut self.graph;
        match name {
            "add-ports" => self.add_all(reals.as_chunks().0, add_port)?,
            "add-labels" => {
                self.add_all(reals.as_chunks().0.iter().zip(text.split(' ')), add_label)?
            }
            "add-groups" => self.add_all(reals, |graph, &parent| graph.add_group(index(parent)))?,
            "add-rank-set" => {
                let set = graph.add_rank_set(&n[2..], PLACES[n[0] as usize], n[1] == 1)?;
                self.list("first", [set]);
            }
            "port-id" => graph.set_port_id(n[0], text)?,
            "group-id" => graph.set_group_id(n[0], text)?,
            "set" => {
                self.set_all(n[1], &reals[2..], |graph, at, &value| set(graph, n[0], at, value))?
            }
            "get" => {
                let values: Vec<_> = (n[1]..n[1] + n[2]).map(|at| get(graph, n[0], at)).collect();
                self.list("values", values);
            }
            "setting" => self.setting(n.first().copied(), text)?,
            "direction" => graph.set_direction(DIRECTIONS[n[0] as usize]),
            "sketch" => graph.set_sketch(n[0] == 1),
            "aspect" => graph.set_aspect(reals[0])?,
            "merge-fans" => graph.set_merge_fans(n[0] == 1),
            "clear-demands" => graph.clear_demands(),
            "keep-strict-demands" => {
                graph.keep_strict_demands().into_iter().for_each(|key| self.list("removed", [key]))
            }
            "remember" => self.earlier = graph.clone(),
            "start-from-earlier" => {
                graph.start_from(&self.earlier, self.drawing.as_ref().unwrap())?
            }
            "start-from-itself" => {
                graph.start_from(&graph.clone(), self.drawing.as_ref().unwrap())?
            }
            "show-demands" => self.show_demands(),
            _ => self.solve(name, n)?,
        }
        Ok(())
    }

    fn setting(&mut self, first: Option<u32>, text: &str) -> Result<()> {
        let words: Vec<_> = text.split(' ').collect();
        let (graph, setting) = (&mut self.graph, Setting::named(words[0])?);
        match (first, words.get(1)) {
            (Some(first), _) => graph.set_each(setting, first, words[1..].iter().copied())?,
            (None, Some(&value)) => graph.set(setting, value)?,
            (None, None) => {}
        }
        let values: Vec<_> = (0..).map_while(|index| graph.get(setting, index).ok()).collect();
        self.list("values", values);
        Ok(())
    }

    fn add_all<T>(
        &mut self,
        items: impl IntoIterator<Item = T>,
        add: impl Fn(&mut Graph, T) -> Result<u32>,
    ) -> Result<()> {
        let mut copy = self.graph.clone();
        let numbers: Vec<_> =
            items.into_iter().map(|item| add(&mut copy, item)).collect::<Result<_>>()?;
        self.graph = copy;
        self.list("first", &numbers[..1]);
        Ok(())
    }

    fn show_demands(&mut self) {
        let graph = self.graph.clone();
        self.list("counts", [graph.port_count(), graph.label_count(), graph.group_count()]);
        self.list("demands", [u8::from(graph.has_demands())]);
        self.list("direction", DIRECTIONS.iter().position(|&way| way == graph.direction()));
        self.list("sketch", [u8::from(graph.is_sketch())]);
        self.list("aspect", [real(graph.aspect().unwrap_or(f64::NAN))]);
        self.list("merges", [u8::from(graph.merges_fans())]);
        for port in 0..graph.port_count() {
            let sides = graph.port_sides(port).unwrap();
            let bits: u32 = (0..4).map(|side| u32::from(sides.contains(SIDES[side])) << side).sum();
            let (id, vertex) = (graph.port_id(port).unwrap(), graph.port_vertex(port).unwrap());
            let offset = real(graph.port_offset(port).unwrap_or(f64::NAN));
            self.line(format!("port {id} {vertex} {bits} {offset}"));
        }
        for label in 0..graph.label_count() {
            let mut sites = (0..).flat_map(|owner| (0..SITES.len()).map(move |site| (site, owner)));
            let found = graph.label_site(label).unwrap();
            let (site, owner) = sites.find(|&(site, owner)| SITES[site](owner) == found).unwrap();
            let [width, height] = graph.label_extent(label).unwrap().map(|side| real(side.ceil()));
            let text = graph.label_text(label).unwrap();
            self.line(format!("label {text} {site} {owner} {width} {height}"));
        }
        self.list("groups", (0..graph.group_count()).map(|group| graph.group_id(group).unwrap()));
        for (members, place, is_ordered) in (0..).map_while(|set| graph.rank_set(set)) {
            let place = PLACES.iter().position(|&known| known == place).unwrap() as u32;
            self.list("rank-set", [place, is_ordered.into()].into_iter().chain(members));
        }
    }
}
