//! Writes the geometry into the text that was read. All else in it stays as it is.

use std::fmt::Write as _;
use std::io::{Result, Write};
use std::ops::Range;

use super::model::{ElkEdge, ElkElement, ElkModel, ROOT, Xy, minus, plus};
use super::options::ElkOption;
use super::tokens::{JsonTree, JsonValue};
use crate::base::sort::LeanSort;
use crate::io::json::syntax::json_string;

/// Without the sign of a negative zero.
fn number(value: f64) -> String {
    (value + 0.0).to_string()
}

pub(super) fn point_list(points: &[Xy]) -> String {
    let point = |&[x, y]: &Xy| format!(r#"{{"x": {}, "y": {}}}"#, number(x), number(y));
    points.iter().map(point).collect::<Vec<_>>().join(", ")
}

/// The value of `sections`. `shapes` has the JSON of the ids at both ends.
pub(super) fn sections(edge: &str, points: &[Xy], [source, target]: [&str; 2]) -> String {
    let (id, last) = (json_string(&format!("{edge}_s0")), points.len() - 1);
    let [start, end] = [&points[..1], &points[last..]].map(point_list);
    let mut json = format!(r#"[{{"id": {id}, "startPoint": {start}, "endPoint": {end}, "#);
    if last > 1 {
        _ = write!(json, r#""bendPoints": [{}], "#, point_list(&points[1..last]));
    }
    json + &format!(r#""incomingShape": {source}, "outgoingShape": {target}}}]"#)
}

struct Splicer<'a> {
    tree: &'a JsonTree,
    model: &'a ElkModel,
    /// A stretch of the text, and what takes its place.
    edits: Vec<(Range<usize>, String)>,
}

pub(super) fn write(tree: &JsonTree, model: &ElkModel, out: &mut dyn Write) -> Result<()> {
    let (mut splicer, corners) = (Splicer { tree, model, edits: Vec::new() }, model.corners());
    let is_absolute = model.options(ROOT).is(ElkOption::ShapeCoordinates, "ROOT");
    let base = |corner: Xy| if is_absolute { corner } else { [0.0; 2] };
    let mut nodes = vec![ROOT];
    while let Some(number) = nodes.pop() {
        let node = &model.nodes[number];
        splicer.shape(&node.element, base(corners[node.parent]));
        splicer.labels(&node.element, base(corners[number]));
        for port in node.ports.iter().map(|&port| &model.ports[port].element) {
            splicer.shape(port, base(corners[number]));
            splicer.labels(port, base(plus(corners[number], port.at)));
        }
        nodes.extend(&node.children);
    }
    (0..model.edges.len()).for_each(|edge| splicer.edge(edge, &corners));
    let (mut edits, mut copied) = (splicer.edits, 0);
    edits.lean_sort_by_key(|edit| edit.0.start);
    for (stretch, text) in edits {
        out.write_all(&tree.text.as_bytes()[copied..stretch.start])?;
        out.write_all(text.as_bytes())?;
        copied = stretch.end;
    }
    writeln!(out, "{}", tree.text[copied..].trim_ascii_end())
}

impl Splicer<'_> {
    /// Replaces members of an object, and adds those that it lacks.
    fn set(&mut self, object: JsonValue, members: Vec<(&str, String)>) {
        let (tree, mut added) = (self.tree, String::new());
        let last = tree.inside(object).last();
        for (key, json) in members {
            match tree.member(object, key) {
                Some(old) => self.edits.push((tree.span(old), json)),
                None if last.is_none() && added.is_empty() => added = format!("\"{key}\": {json}"),
                None => _ = write!(added, ", \"{key}\": {json}"),
            }
        }
        let end = last.map_or(tree.span(object).end - 1, |last| tree.span(last).end);
        self.edits.push((end..end, added));
    }

    fn shape(&mut self, element: &ElkElement, base: Xy) {
        let Some(json) = element.json else { return };
        let values = plus(element.at, base).into_iter().chain(element.size).map(number);
        self.set(json, ["x", "y", "width", "height"].into_iter().zip(values).collect());
    }

    fn labels(&mut self, owner: &ElkElement, base: Xy) {
        let labels = self.model.labels[owner.labels.clone()].iter();
        labels.filter(|label| label.is_laid_out()).for_each(|label| self.shape(label, base));
    }

    /// As the file has it, since it may be a number.
    fn id(&self, element: &ElkElement) -> Option<&str> {
        Some(self.tree.json(self.tree.given(element.json?, "id")?))
    }

    fn edge(&mut self, number: usize, corners: &[Xy]) {
        let (model, edge @ ElkEdge { element, .. }) = (self.model, &self.model.edges[number]);
        let counts_from = |word| model.options(ROOT).is(ElkOption::EdgeCoordinates, word);
        let base = match () {
            () if counts_from("ROOT") => ROOT,
            () if counts_from("PARENT") => edge.listed_in,
            () => edge.container,
        };
        let shift = |from| minus(corners[from], corners[base]);
        let route =
            model.route(edge, corners).into_iter().map(|it| plus(it, shift(edge.container)));
        let shapes = edge.ends.map(|(node, port)| {
            let shape = port.map_or(&model.nodes[node].element, |port| &model.ports[port].element);
            self.id(shape).unwrap_or("null")
        });
        let mut members =
            vec![("sections", sections(&element.id, &route.collect::<Vec<_>>(), shapes))];
        members.extend(
            self.id(&model.nodes[edge.container].element).map(|id| ("container", id.into())),
        );
        let pieces = edge.pieces.iter().map(|&piece| &model.pieces[piece]);
        let junctions =
            pieces.flat_map(|it| it.junctions.iter().map(|&at| plus(at, shift(it.level))));
        let (junctions, json) = (junctions.collect::<Vec<_>>(), element.json.unwrap_or_default());
        if !junctions.is_empty() || self.tree.given(json, "junctionPoints").is_some() {
            members.push(("junctionPoints", format!("[{}]", point_list(&junctions))));
        }
        self.set(json, members);
        for label in element.labels.clone().filter(|&label| model.labels[label].is_laid_out()) {
            self.shape(
                &model.labels[label],
                shift(model.pieces[model.site(number, label).0].level),
            );
        }
    }
}
