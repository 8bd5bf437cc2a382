//! Gives the attributes of DOT their meaning.

use super::labels::{self, Names};
use super::lexer::{Kind, Token};
use super::parser::{self, Assignment, Statements};
use super::{LAYOUT_HINTS, LAYOUT_RESULTS, POINTS_PER_INCH};
use crate::base::messages::quote;
use crate::graph::attributes::Owner;
use crate::graph::font;
use crate::io::builder::Builder;
use crate::io::interchange::draft::{self, Draft, Sizing};
use crate::io::interchange::markup;
use crate::{Graph, Result};

pub(in crate::io) fn read(builder: Builder) -> Result<Graph> {
    let mut draft = Draft::new(builder);
    let statements = parser::parse(&mut draft)?;
    let is_ogdf = is_ogdf(&statements);
    if is_ogdf {
        draft
            .builder
            .warnings
            .add("the file looks like OGDF's, so its sizes are not read as inches");
    }
    let mut reader = Reader { draft, statements: &statements, is_ogdf };
    reader.graph()?;
    for (node, (name, settings)) in (0..).zip(&statements.nodes) {
        reader.node(node, name, settings)?;
    }
    for (edge, settings) in (0..).zip(&statements.edges) {
        reader.edge(edge, settings)?;
    }
    let mut draft = reader.draft;
    if !is_ogdf {
        turn_y_down(&mut draft);
    }
    draft.finish(false)
}

/// OGDF writes its own units, y downwards, and bends for splines. Its numbers have six decimals,
/// which Graphviz never gives a position, and its widths would be absurd as inches.
fn is_ogdf(statements: &Statements) -> bool {
    let values = |key| {
        let assignments = statements.assignments.iter().filter(move |found| found.key == key);
        assignments.map(|found| found.value.text.trim_end()).filter(|text| !text.is_empty())
    };
    let has_six_decimals = |text: &str| text.rsplit_once('.').is_some_and(|(_, d)| d.len() == 6);
    let is_large = |text: &str| text.parse().is_ok_and(|width: f64| width >= 10.0);
    values("pos").next().is_some()
        && values("pos").chain(values("width")).all(has_six_decimals)
        && values("width").any(is_large)
}

/// Mirrors the layout within its own bounds.
fn turn_y_down(draft: &mut Draft) {
    let centres = draft.nodes.iter().filter_map(|node| node.centre[1]);
    let routes = draft.edges.iter().flat_map(|edge| &edge.route).map(|&[_, y]| y);
    let top = centres.chain(routes).filter(|y| y.is_finite()).fold(0.0, f64::max);
    let centres = draft.nodes.iter_mut().filter_map(|node| node.centre[1].as_mut());
    let routes = draft.edges.iter_mut().flat_map(|edge| &mut edge.route).map(|[_, y]| y);
    centres.chain(routes).for_each(|y| *y = top - *y);
}

struct Reader<'a, 's> {
    draft: Draft<'a>,
    statements: &'s Statements<'a>,
    is_ogdf: bool,
}

impl<'a, 's> Reader<'a, 's> {
    fn assignments(
        &self,
        settings: &'s [u32],
    ) -> impl DoubleEndedIterator<Item = &'s Assignment<'a>> + use<'a, 's> {
        let all = &self.statements.assignments;
        settings.iter().map(|&index| &all[index as usize])
    }

    /// The value in force, unless it is empty: Graphviz writes that for one that is not set.
    fn get(&mut self, settings: &'s [u32], key: &str) -> Result<Option<&'s Token<'a>>> {
        let Some(found) = self.assignments(settings).rfind(|found| found.key == key) else {
            return Ok(None);
        };
        self.draft.builder.charge(found.value.at, found.value.text.len() as u64)?;
        Ok(Some(&found.value).filter(|value| key == "label" || !value.text.is_empty()))
    }

    fn graph_name(&self) -> &'s str {
        self.statements.name.as_deref().unwrap_or_default()
    }

    fn graph(&mut self) -> Result<()> {
        if !matches!(self.graph_name(), "" | "G") {
            self.draft.set_text(0, Owner::Graph, "name", self.graph_name())?;
        }
        self.pass_on(
            Owner::Graph,
            &self.statements.graph,
            &["charset"],
            &[('G', self.graph_name())],
        )
    }

    fn node(&mut self, index: u32, name: &str, settings: &'s [u32]) -> Result<()> {
        let shape = self.get(settings, "shape")?.map_or("box", |shape| &shape.text);
        let (is_point, is_record) = (shape == "point", shape == "record" || shape == "Mrecord");
        if !is_point && !is_record {
            self.draft.set_shape(index, shape);
        }
        let names = [('N', name), ('G', self.graph_name())];
        // A point shows no label, but one may stand beside it.
        let beside = if is_point { self.get(settings, "xlabel")? } else { None };
        let label = match beside.or(self.get(settings, "label")?) {
            Some(label) => self.label(label, is_record, &names)?,
            None => labels::decode("\\N", &names),
        };
        let centre =
            self.get(settings, "pos")?.map(|pos| self.point(pos, &pos.text)).transpose()?;
        let size = [self.length(settings, "width")?, self.length(settings, "height")?];
        let is_fixed = self.get(settings, "fixedsize")?.is_some_and(|value| {
            ["true", "yes", "shape", "1"].iter().any(|word| word.eq_ignore_ascii_case(&value.text))
        });
        let font_size = self.get(settings, "fontsize")?.and_then(|size| size.text.parse().ok());

        let node = &mut self.draft.nodes[index as usize];
        node.size = size;
        node.centre = centre.map_or([None; 2], |centre| centre.map(Some));
        node.sizing = match size {
            _ if is_point => Sizing::Point,
            // In a finished layout the boxes have grown already.
            [Some(_), Some(_)] if is_fixed || centre.is_some() => Sizing::Exact,
            _ => Sizing::AtLeast(font::SIZE.max(font_size.unwrap_or(0.0))),
        };
        node.label = (label != name).then_some(label);
        let caption = if is_point { "xlabel" } else { "label" };
        let used = ["shape", "label", caption, "pos", "width", "height", "fixedsize"];
        self.pass_on(Owner::Node(index), settings, &used, &names)
    }

    fn edge(&mut self, index: u32, settings: &'s [u32]) -> Result<()> {
        if let Some(pos) = self.get(settings, "pos")? {
            self.draft.builder.charge(pos.at, 4 * pos.text.len() as u64)?;
            self.draft.edges[index as usize].route = self.route(pos)?;
        }
        if settings.is_empty() {
            return Ok(());
        }
        let ends = self.draft.edges[index as usize].ends;
        let [tail, head] = ends.map(|name| &*self.statements.nodes[name].0);
        let mut both = String::new();
        if self.get(settings, "label")?.is_some_and(|label| label.text.contains("\\E")) {
            both =
                [tail, head].join(if self.draft.builder.graph.is_directed() { "->" } else { "--" });
        }
        let names = [('T', tail), ('H', head), ('E', &both), ('G', self.graph_name())];
        self.pass_on(Owner::Edge(index), settings, &["pos"], &names)
    }

    fn pass_on(
        &mut self,
        owner: Owner,
        settings: &'s [u32],
        used: &[&str],
        names: &Names,
    ) -> Result<()> {
        for Assignment { key, value } in self.assignments(settings) {
            self.draft.builder.charge_attribute(value.at, key, &value.text)?;
            if used.contains(&&**key) || LAYOUT_RESULTS.contains(&&**key) {
                continue;
            }
            if LAYOUT_HINTS.contains(&&**key) {
                self.draft.builder.warnings.add_name("layout hints for Graphviz are ignored", key);
            } else if value.text.is_empty() {
                self.draft.builder.attributes.unset(owner, key);
            } else if key == "label" || value.kind == Kind::Html {
                let text = self.label(value, false, names)?;
                self.draft.set_text(value.at, owner, key, &text)?;
            } else {
                self.draft.set_text(value.at, owner, key, &value.text)?;
            }
        }
        Ok(())
    }

    fn label(&mut self, label: &Token, is_record: bool, names: &Names) -> Result<String> {
        let builder = &mut self.draft.builder;
        for &(letter, name) in names {
            let uses = label.text.split('\\').skip(1).filter(|rest| rest.starts_with(letter));
            builder.charge(label.at, uses.count() as u64 * name.len() as u64)?;
        }
        Ok(if label.kind == Kind::Html {
            builder.warnings.add_at(label.at, markup::FLATTENED);
            labels::decode_html(&label.text, names)
        } else if is_record {
            builder.warnings.add_at(label.at, "records are reduced to their text");
            labels::decode_record(&label.text, names)
        } else {
            labels::decode(&label.text, names)
        })
    }

    fn length(&mut self, settings: &'s [u32], key: &str) -> Result<Option<f64>> {
        let Some(value) = self.get(settings, key)? else { return Ok(None) };
        let length = draft::number(&self.draft.builder, value.at, key, &value.text)?;
        // Rounded, since a whole number of points has no short decimal in inches.
        Ok(Some(if self.is_ogdf {
            length
        } else {
            (length * POINTS_PER_INCH * 100.0).round() / 100.0
        }))
    }

    /// Parses `x,y`, which a third coordinate or a `!` may follow.
    fn point(&self, value: &Token, text: &str) -> Result<[f64; 2]> {
        let mut numbers = text.trim().trim_end_matches('!').split(',').map(|n| n.trim().parse());
        match (numbers.next(), numbers.next()) {
            (Some(Ok(x)), Some(Ok(y))) => Ok([x, y]),
            _ => {
                let cause = format!("a point in pos must be like 12,34, not {}", quote(text));
                Err(self.draft.builder.error(value.at, &cause))
            }
        }
    }

    /// The polyline through the joints of a spline, to the tips of its arrows.
    fn route(&self, pos: &Token) -> Result<Vec<[f64; 2]>> {
        let (mut tips, mut controls) = ([None; 2], Vec::new());
        for word in pos.text.split(';').next().unwrap_or_default().split_ascii_whitespace() {
            match word.split_once(',') {
                Some(("s", point)) => tips[0] = Some(self.point(pos, point)?),
                Some(("e", point)) => tips[1] = Some(self.point(pos, point)?),
                _ => controls.push(self.point(pos, word)?),
            }
        }
        let is_spline = !self.is_ogdf && controls.len() % 3 == 1;
        let joints = controls.into_iter().step_by(if is_spline { 3 } else { 1 });
        let mut route: Vec<[f64; 2]> = Vec::new();
        for point in tips[0].into_iter().chain(joints).chain(tips[1]) {
            // The base of an arrow is no bend.
            if let [.., before, last] = route[..]
                && is_between(before, last, point)
            {
                route.pop();
            }
            route.push(point);
        }
        Ok(route)
    }
}

/// Whether `b` lies on a horizontal or vertical segment from `a` to `c`.
fn is_between(a: [f64; 2], b: [f64; 2], c: [f64; 2]) -> bool {
    let is_within =
        |axis: usize| a[axis].min(c[axis]) <= b[axis] && b[axis] <= a[axis].max(c[axis]);
    (a[0] == c[0] || a[1] == c[1]) && is_within(0) && is_within(1)
}
