//! The JSON of the Eclipse Layout Kernel.
//!
//! ELK lays out level by level, from the inside out, and each level has its own options. So the graph
//! that is read is the outermost level. The others are drawn while reading, and are boxes in it.
//!
//! ```text
//!     text -> tokens -> parse -> hierarchy -> level -> describe -> (draw) -> place -> splice -> text
//!                                               '--------------<-------------'     '-> unfold
//! ```

mod model;
mod options;
mod tokens;

mod parse;

mod border;
mod compound;
mod hierarchy;
mod labels;

mod describe;
mod gates;
mod level;
mod steering;

mod place;

mod export;
mod splice;
mod unfold;

use std::any::Any;
use std::sync::Arc;

use hashbrown::HashSet;

use super::ReadOptions;
use super::builder::Builder;
use super::json::syntax::{checked, quote_non_finite};
use super::output::Output;
use crate::base::messages::Warnings;
use crate::graph::settings::Role;
use crate::{Drawing, Graph, Options, Result, Setting};
use describe::Description;
use level::ElkLevel;
use model::{ElkModel, ROOT};
use tokens::{JsonTree, JsonValue};

/// What a graph keeps of the file that it came from.
struct ElkSource {
    tree: JsonTree,
    model: ElkModel,
    level: ElkLevel,
    /// Less its graph, and how many vertices, edges, ports, labels and groups that had.
    description: Description,
    counts: [u32; 5],
}

impl crate::graph::ReaderState for ElkSource {}

fn counts(graph: &Graph) -> [u32; 5] {
    [
        graph.vertex_count(),
        graph.edge_count(),
        graph.port_count(),
        graph.label_count(),
        graph.group_count(),
    ]
}

/// Whether JSON is ELK's. Ours has `nodes`, or edges with one `source` and nothing that they join.
pub(super) fn is_likely(text: &str) -> bool {
    // Most files are spared the tokens.
    if !text.contains("\"children\"") {
        return false;
    }
    let quoted = quote_non_finite(text);
    let text = quoted.as_deref().unwrap_or(text);
    if serde_json::from_str::<serde::de::IgnoredAny>(text).is_err() {
        return false;
    }
    let (tree, root) = (JsonTree::new(text), JsonValue(0));
    let first = |key| tree.given(root, key).map(|list| tree.inside(list).next());
    first("nodes").is_none()
        && first("links").is_none()
        && first("children").is_some_and(|child| match child {
            Some(child) => tree.given(child, "id").is_some(),
            None => first("edges").flatten().is_none() && tree.given(root, "id").is_some(),
        })
}

pub(super) fn read(builder: Builder, options: &ReadOptions) -> Result<Graph> {
    let quoted = quote_non_finite(builder.text);
    let mut builder = builder.with_quoted(quoted.as_deref());
    checked(&builder, builder.text)?;
    let (tree, limits) = (JsonTree::new(builder.text), builder.graph.limits());
    let mut warnings = std::mem::take(&mut builder.warnings).into_lines(builder.text);
    let mut model = parse::parse(&tree, limits, &mut warnings)?;
    hierarchy::split(&mut model, &mut |edge, bytes| builder.charge(tree.span(edge).start, bytes))?;
    let options = Options { threads: options.threads, ..Options::new() };
    for node in model.node_numbers().rev() {
        if node != ROOT && model.is_compound(node) && !model.nodes[node].is_open {
            let (level, description) = ElkLevel::prepare(&mut model, node, limits)?;
            let drawing = crate::draw(&description.graph, &options)?;
            place::place(&mut model, &level, &description, &drawing);
            warnings.extend(steering::warnings(&model, &level).into_iter().chain(drawing.notes));
        }
    }
    let (level, mut description) = ElkLevel::prepare(&mut model, ROOT, limits)?;
    warnings.extend(steering::warnings(&model, &level));
    let mut seen = HashSet::new();
    warnings.retain(|line| seen.insert(line.clone()));
    let mut graph = std::mem::take(&mut description.graph);
    graph.set_limits(limits)?;
    let source = ElkSource { tree, model, level, description, counts: counts(&graph) };
    graph.annotations.source = Some(Arc::new(source));
    graph.annotations.warnings = warnings;
    Ok(graph)
}

impl ElkSource {
    /// Unless the graph has gained or lost something since.
    fn of(graph: &Graph) -> Option<&Self> {
        let source: &dyn Any = graph.annotations.source.as_deref()?;
        source.downcast_ref().filter(|source: &&Self| source.counts == counts(graph))
    }

    fn laid_out(&self, drawing: &Drawing) -> ElkModel {
        let mut model = self.model.clone();
        if model.is_compound(ROOT) || !self.level.gates.is_empty() {
            place::place(&mut model, &self.level, &self.description, drawing);
        }
        model.fit(ROOT, self.level.flow);
        model
    }
}

pub(super) fn write(
    graph: &Graph,
    drawing: &Drawing,
    out: &mut Output,
    warnings: &mut Warnings,
) -> std::io::Result<()> {
    let Some(source) = ElkSource::of(graph) else {
        warn_of_change(graph, warnings);
        return export::write(graph, drawing, out, warnings);
    };
    splice::write(&source.tree, &source.laid_out(drawing), out)
}

fn warn_of_change(graph: &Graph, warnings: &mut Warnings) {
    if graph.annotations.source.is_some() {
        warnings.add("the graph has changed since it was read from ELK's JSON; only its outermost level is written");
    }
}

/// For the other formats: the drawing with the insides of its compound nodes, and without what only
/// served the layout. `None` if it is that already.
pub(super) fn unfolded(
    graph: &Graph,
    drawing: &Drawing,
    warnings: &mut Warnings,
) -> Option<(Graph, Drawing)> {
    let Some(source @ ElkSource { model, level, description, .. }) = ElkSource::of(graph) else {
        warn_of_change(graph, warnings);
        return None;
    };
    let is_plain = |&node| {
        let own = &model.nodes[node];
        !model.is_compound(node) && own.outline == [[0.0; 2], own.element.size]
    };
    if level.boxes.iter().all(is_plain)
        && graph.group_count() == 0
        && level.gates.is_empty()
        && !description.is_flipped.contains(&true)
    {
        return None;
    }
    let whole = unfold::sketch(&source.laid_out(drawing)).ok().and_then(|mut whole| {
        whole.set_directed(graph.is_directed());
        for setting in Setting::all().filter(|it| it.row().role == Role::Picture) {
            whole.settings.put(setting, 0, graph.settings.given(setting, 0));
        }
        let drawing = crate::diagram::plan::as_given(&whole, &Options::new())?;
        whole.set_sketch(false);
        Some((whole, drawing))
    });
    if whole.is_none() {
        warnings.add(
            "the levels of ELK's JSON make no drawing on one grid; only the outermost is written",
        );
    }
    whole
}
