//! Reads the attribute in which our own files keep their demands. What is damaged in it is left out.

use hashbrown::{HashMap, HashSet};

use super::{Draft, DraftPort, FileLabel};
use crate::Setting;
use crate::graph::attributes::Owner;
use crate::io::interchange::Site;
use crate::io::interchange::own::percent_decode;
use crate::io::json::forms::{self, BareValue, LabelForm, Others};

/// The members of the attribute.
#[derive(Default)]
pub(super) struct OwnDemands<'a>(Others<'a>);

impl<'a> OwnDemands<'a> {
    pub(super) fn parse(text: &'a str) -> Option<Self> {
        forms::members(text.trim()).map(Self)
    }

    fn get(&self, key: &str) -> Option<&'a str> {
        self.0.iter().rfind(|member| member.0 == key).map(|member| member.1)
    }

    fn text(&self, key: &str) -> Option<String> {
        self.get(key).and_then(forms::as_text).map(|text| percent_decode(&text))
    }

    fn items(&self, key: &str) -> Vec<&'a str> {
        self.get(key).and_then(forms::items).unwrap_or_default()
    }

    /// Each with its text.
    fn labels(&self, is_on_edge: bool) -> impl Iterator<Item = (String, LabelForm<'a>)> {
        let labels =
            self.items("labels").into_iter().filter_map(move |it| forms::label(it, is_on_edge));
        labels.map(|mut label| {
            label.turn_back();
            (percent_decode(&label.text), label)
        })
    }

    /// Tells the labels at the ends of an edge from its plain one, where the format does not.
    pub(super) fn restore_sites(&self, captions: &mut [FileLabel]) {
        if self.get("labels").is_none() {
            return;
        }
        let texts = |is_at_end: bool| -> HashSet<_> {
            let chosen = self.labels(true).filter(|it| it.1.at_target.is_some() == is_at_end);
            chosen.map(|(text, _)| text).collect()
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
    fn restore_labels(&self, is_on_edge: bool, captions: &mut Vec<FileLabel>) {
        let mut by_text: HashMap<String, Vec<usize>> = HashMap::new();
        for (index, caption) in captions.iter().enumerate().rev() {
            by_text.entry_ref(&*caption.text).or_default().push(index);
        }
        let mut shown: Vec<_> = captions.drain(..).map(Some).collect();
        for (text, LabelForm { size: [width, height], at_target, place, is_turned, others, .. }) in
            self.labels(is_on_edge)
        {
            let found = match others.contains(&("hidden".into(), "true")) {
                true => Some(FileLabel { text, ..FileLabel::default() }),
                false => {
                    by_text.get_mut(&text).and_then(Vec::pop).and_then(|index| shown[index].take())
                }
            };
            let site = at_target
                .map_or(Site::Beside, |is_it| if is_it { Site::Target } else { Site::Source });
            let size = width.zip(height).map(Into::into);
            captions.extend(found.map(|caption| FileLabel {
                site,
                size,
                place,
                is_turned,
                ..caption
            }));
        }
        captions.extend(shown.into_iter().flatten());
    }
}

impl Draft<'_> {
    pub(super) fn take_demands(
        &mut self,
        owner: Owner,
        own: &OwnDemands,
        captions: &mut Vec<FileLabel>,
    ) {
        let kind = match owner {
            Owner::Node(node) if self.nodes[node as usize].is_group => Owner::Group(node),
            _ => owner,
        };
        for (key, json) in &own.0 {
            let Some(setting) = Setting::in_file(kind, key) else { continue };
            match forms::bare_setting(setting, json) {
                BareValue::Number(number) => self.settings.push((owner, setting, number)),
                BareValue::NearMiss => drop(self.ignore::<()>(key, json)),
                BareValue::Data => {}
            }
        }
        match owner {
            Owner::Node(node) => self.take_node_demands(node, own),
            Owner::Edge(edge) => self.take_edge_demands(edge, own),
            _ => {
                self.builder.graph.annotations.had_rotations =
                    own.get("had_rotations") == Some("true")
            }
        }
        if own.get("labels").is_some() {
            own.restore_labels(matches!(owner, Owner::Edge(_)), captions);
        }
    }

    fn take_node_demands(&mut self, node: u32, own: &OwnDemands) {
        self.nodes[node as usize].rank = own.get("index").and_then(|rank| rank.parse().ok());
        for json in own.items("ports") {
            let Some(port) = forms::port(json).or_else(|| self.ignore("port", json)) else {
                continue;
            };
            let id = percent_decode(&forms::as_text(port.id).unwrap_or_default());
            self.ports.push(DraftPort {
                node,
                id,
                sides: port.sides,
                offset: port.offset,
                place: port.place,
            });
        }
    }

    fn take_edge_demands(&mut self, edge: u32, own: &OwnDemands) {
        for (end, keys) in
            [["source", "source_port"], ["target", "target_port"]].into_iter().enumerate()
        {
            let (member, port) =
                (own.text(keys[0]).map(|name| self.name(&name)), own.text(keys[1]));
            let asked = self.edges[edge as usize].asked();
            asked.ports[end] = port.or(asked.ports[end].take());
            asked.members[end] = asked.members[end].or(member);
        }
    }
}
