//! Writes the demands of an object beside the user's data, which keeps its keys.

use std::io::{Result, Write};

use super::Drawn;
use crate::Point;
use crate::base::arrays::MapEach;
use crate::base::lists::Lists;
use crate::base::messages::Warnings;
use crate::graph::Vertex;
use crate::graph::attributes::{Owner, Value, substitute};
use crate::graph::demands::Group;
use crate::graph::ids::Id;
use crate::graph::kinds::{Kind, LAYOUT_KEY};
use crate::io::json::forms;
use crate::io::json::members::{Members, Spelling, add_pair, is_always_nested, row};
use crate::io::json::syntax::json_string;

pub(super) struct ObjectWriter<'a> {
    drawn: &'a Drawn<'a>,
    warnings: &'a mut Warnings,
    /// The last owner whose plain label was found among its labels.
    plain_label_of: Option<Owner>,
}

pub(super) fn id_as_json(id: Id) -> String {
    match id {
        Id::Text(text) => json_string(text),
        _ => id.into_text().into(),
    }
}

impl Spelling for ObjectWriter<'_> {
    fn id(&self, id: Id) -> String {
        id_as_json(id)
    }

    fn place(&self, Point { x, y }: Point) -> [f64; 2] {
        [x.into(), y.into()]
    }

    fn part(&mut self, owner: Owner, mut members: Members) -> String {
        if let Owner::Label(index) = owner {
            let graph = self.drawn.graph;
            let label = &graph.demands.labels[index as usize];
            let host = label.anchor.owner();
            let is_plain =
                |(key, value): (&str, Value)| key == "label" && value.text() == *label.text;
            // A blank `label` makes none, so it stands for none.
            if self.plain_label_of != Some(host)
                && !label.text.trim().is_empty()
                && graph.annotations.attributes.passing(host).any(is_plain)
            {
                self.plain_label_of = Some(host);
                members.push(("from_label", "true".into()));
            }
        }
        let mut text = Vec::new();
        self.write(owner, members, ", ", &[], &mut text).expect("memory takes any text");
        format!("{{{}}}", String::from_utf8_lossy(&text[", ".len()..]))
    }
}

impl<'a> ObjectWriter<'a> {
    pub(super) fn new(drawn: &'a Drawn<'a>, warnings: &'a mut Warnings) -> Self {
        Self { drawn, warnings, plain_label_of: None }
    }

    pub(super) fn members(&mut self, owner: Owner) -> Members {
        self.drawn.demands.members(owner, self)
    }

    /// Writes the demands of an owner, its data, and its `layout`, each member after a `separator`.
    /// Those among `later` that stay under their own keys are returned instead.
    pub(super) fn write(
        &mut self,
        owner: Owner,
        mut members: Members,
        separator: &str,
        later: &[&str],
        out: &mut dyn Write,
    ) -> Result<Members> {
        let attributes = &self.drawn.graph.annotations.attributes;
        let nested: Members =
            members.extract_if(.., |member| self.nests(owner, member.0)).collect();
        for (key, json) in members.iter().filter(|member| !later.contains(&member.0)) {
            write!(out, "{separator}\"{key}\": {json}")?;
        }
        let mut rest_of_layout = Vec::new();
        for (key, value) in attributes.passing(owner) {
            let is_layout = key == LAYOUT_KEY && !nested.is_empty();
            if let Some(rest) = is_layout.then(|| forms::members(value.0)).flatten() {
                rest_of_layout = rest;
                continue;
            }
            let mut name = self.drawn.renamed.key(owner, key);
            let substituted;
            if name == key && (is_layout || members.iter().any(|member| member.0 == key)) {
                substituted = substitute(key, |name| attributes.get(owner, name).is_some());
                let text = "attributes whose names a demand needs are renamed";
                self.warnings.add_name(text, &format!("{key} to {substituted}"));
                name = &substituted;
            }
            out.write_all(separator.as_bytes())?;
            serde_json::to_writer(&mut *out, name)?;
            out.write_all(b": ")?;
            out.write_all(value.0.as_bytes())?;
        }
        if !nested.is_empty() {
            rest_of_layout.retain(|(key, _)| nested.iter().all(|member| member.0 != key));
            let own = nested.iter().map(|(key, json)| format!("\"{key}\": {json}"));
            let rest = rest_of_layout
                .iter()
                .map(|(key, json)| format!("{}: {json}", self.id(Id::Text(key))));
            let all = own.chain(rest).collect::<Vec<_>>().join(", ");
            write!(out, "{separator}\"{LAYOUT_KEY}\": {{{all}}}")?;
        }
        members.retain(|member| later.contains(&member.0));
        Ok(members)
    }

    /// Whether a demand goes under `layout`: it belongs there, it came from there, or the user's data
    /// has its key. Those that a flag of the command can set take the key, as in release 0.2.
    fn nests(&self, owner: Owner, key: &str) -> bool {
        let annotations = &self.drawn.graph.annotations;
        let data = |key| annotations.attributes.get(owner, key);
        let came_from_there =
            annotations.nested.get(&owner).is_some_and(|all| all.iter().any(|it| it.0 == key));
        // Once lifted it lies there as data, which would outrank a new value under the bare key.
        let is_back_there = || {
            let members = data(LAYOUT_KEY).and_then(|layout| forms::members(layout.0));
            members.is_some_and(|members| members.iter().any(|member| member.0 == key))
        };
        let has_flag = owner == Owner::Graph && !matches!(key, "groups" | "junctions");
        is_always_nested(owner, key)
            || came_from_there
            || annotations.lifted.iter().any(|&kind| Kind::of_key(owner, key) == Some(kind))
                && is_back_there()
            || data(LAYOUT_KEY).is_none_or(|layout| layout.0.starts_with('{'))
                && owner.kind().is_some()
                && data(key).is_some()
                && !has_flag
                && !super::is_reserved(owner, key)
    }

    /// The graph's own members, with the frames and the junctions.
    pub(super) fn members_of_graph(&mut self) -> Members {
        let Drawn { graph, drawing, .. } = *self.drawn;
        let (mut members, count) = (self.members(Owner::Graph), graph.demands.parents.len());
        if count > 0 {
            let inside = |around: &[Option<Group>]| {
                Lists::new(
                    count,
                    around.iter().zip(0..).filter_map(|(group, i)| Some(((*group)?.0, i))),
                )
            };
            let (nodes, groups) = (inside(&graph.demands.homes), inside(&graph.demands.parents));
            let lines =
                (0..count).map(|at| self.group(Group::new(at), nodes.of(at), groups.of(at)));
            members.push((
                "groups",
                format!("[\n    {}\n  ]", lines.collect::<Vec<_>>().join(",\n    ")),
            ));
        }
        if !drawing.junctions().is_empty() {
            let points = drawing.junctions().iter().map(|Point { x, y }| format!("[{x}, {y}]"));
            members.push(("junctions", row(points)));
        }
        members
    }

    fn group(&mut self, group: Group, nodes: &[u32], groups: &[u32]) -> String {
        let Drawn { graph, drawing, .. } = *self.drawn;
        let mut members = vec![("id", self.id(graph.id_of_group(group)))];
        let frame = drawing.frames().get(group.index());
        add_pair(&mut members, ["x", "y"], frame.map(|frame| self.place(frame.corner)));
        let size = frame.map(|frame| [frame.size.width, frame.size.height].map_each(f64::from));
        add_pair(&mut members, ["width", "height"], size);
        let nodes = nodes.iter().map(|&node| self.id(graph.annotations.ids.get(Vertex(node))));
        let groups = groups.iter().map(|&inner| self.id(graph.id_of_group(Group(inner))));
        members.extend([("members", row(nodes)), ("groups", row(groups))]);
        members.append(&mut self.members(Owner::Group(group.0)));
        self.part(Owner::Group(group.0), members)
    }
}
