//! Graphs from text, and drawings to text.
//!
//! ```
//! use orthobend::io::{self, Format};
//!
//! let text = r#"{"nodes": [{"id": 1}, {"id": 2}], "edges": [{"source": 1, "target": 2}]}"#;
//! let graph = io::read(text.as_bytes(), None)?;
//! let drawing = orthobend::draw(&graph, &orthobend::Options::new())?;
//! let mut svg = Vec::new();
//! io::write(&graph, &drawing, Format::Svg, &mut svg)?;
//! assert!(svg.starts_with(b"<svg"));
//! # Ok::<(), orthobend::Error>(())
//! ```

mod builder;
#[cfg(feature = "formats")]
mod dot;
#[cfg(feature = "formats")]
mod edge_list;
mod elk;
mod encoding;
mod explanation;
mod fence;
mod foreign;
mod format;
#[cfg(feature = "formats")]
mod gml;
#[cfg(feature = "formats")]
mod graphml;
#[cfg(feature = "formats")]
mod interchange;
mod json;
mod markup;
mod output;
mod parts;
mod settings;
mod style;
mod svg;
#[cfg(feature = "cli")]
mod unwrapped;
mod xml;

use std::io::Write;

pub use format::Format;
use output::Output;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub use unwrapped::Unwrapped;

use crate::base::arrays::MapEach;
use crate::base::limits::Limits;
use crate::base::messages::Warnings;
use crate::base::threads::Threads;
use crate::graph::Vertex;
use crate::{Drawing, Error, ErrorKind, Explanation, Graph, Point, Result};

/// Reads a graph. Without a `format`, the content tells it.
///
/// The text may be in UTF-8, UTF-16 or an encoding that it declares. An error gives the line and
/// column of its cause, and [`Graph::warnings`] lists what was dropped.
pub fn read(bytes: &[u8], format: Option<Format>) -> Result<Graph> {
    read_within(bytes, format, Limits::new())
}

/// Reads a graph as [`read`] does, and stops as soon as it is past one of these limits. The graph
/// keeps them, so they also hold for its drawing.
pub fn read_within(bytes: &[u8], format: Option<Format>, limits: Limits) -> Result<Graph> {
    read_with(bytes, &ReadOptions { format, limits, ..ReadOptions::new() })
}

/// The settings of [`read_with`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ReadOptions {
    /// Without one, the content tells it.
    pub format: Option<Format>,
    /// As for [`read_within`].
    pub limits: Limits,
    /// As in [`Options`](crate::Options). A large JSON text has use for two.
    pub threads: usize,
    /// If any demand of a JSON text is unsound or past a limit, they all pass through as data, with a
    /// warning. Otherwise only the unsound kind does, and a limit is an error.
    pub lenient: bool,
}

impl ReadOptions {
    /// Those of [`read`].
    pub fn new() -> Self {
        Self { format: None, limits: Limits::new(), threads: 1, lenient: false }
    }
}

impl Default for ReadOptions {
    fn default() -> Self {
        Self::new()
    }
}

/// Reads a graph as [`read`] does, with other settings.
pub fn read_with(bytes: &[u8], options: &ReadOptions) -> Result<Graph> {
    encoding::check_size(bytes, options.limits.capped().input_bytes)?;
    let mut warnings = Warnings::default();
    let (text, format) = encoding::decode(bytes, options.format, &mut warnings)?;
    let builder = builder::Builder::new(&text, warnings, options)?;
    let graph = match format {
        Format::Json => json::read(builder, options),
        Format::Elk => elk::read(builder, options),
        #[cfg(feature = "formats")]
        Format::GraphMl => graphml::read(builder).map(settings::read_attributes),
        #[cfg(feature = "formats")]
        Format::Gml => gml::read(builder).map(settings::read_attributes),
        #[cfg(feature = "formats")]
        Format::Dot => {
            dot::read(builder).map(settings::read_attributes).map(Graph::with_due_direction)
        }
        #[cfg(feature = "formats")]
        Format::EdgeList => edge_list::read(builder).map(settings::read_attributes),
        Format::Svg => {
            let message =
                "SVG is only written; a graph is read from JSON, GraphML, GML, DOT or CSV";
            Err(Error::new(ErrorKind::InvalidArgument, message))
        }
        #[cfg(not(feature = "formats"))]
        _ => Err(format.left_out()),
    };
    graph.map(style::imply_settings).map(Graph::with_sound_pins)
}

/// Writes a drawing of a graph as UTF-8, and returns one line for each kind of thing that the
/// format could not hold. `out` needs no buffer of its own.
pub fn write(
    graph: &Graph,
    drawing: &Drawing,
    format: Format,
    out: impl Write,
) -> Result<Vec<String>> {
    write_on_threads(graph, drawing, format, 1, out)
}

/// Writes the same bytes as [`write()`]. Up to `threads`, which is meant as in
/// [`Options`](crate::Options), share a large drawing in any format but GML. Only the calling one
/// touches `out`.
pub fn write_on_threads(
    graph: &Graph,
    drawing: &Drawing,
    format: Format,
    threads: usize,
    mut out: impl Write,
) -> Result<Vec<String>> {
    drawing.check_is_of(graph)?;
    let (graph, drawing) = &drawing.as_drawn(graph);
    let writer = match format {
        Format::Json => json::write,
        Format::Elk => elk::write,
        Format::Svg => svg::write,
        Format::EdgeList => {
            let message = "an edge list is only read; it has no place for a drawing";
            return Err(Error::new(ErrorKind::InvalidArgument, message));
        }
        #[cfg(feature = "formats")]
        Format::GraphMl => graphml::write,
        #[cfg(feature = "formats")]
        Format::Gml => gml::write,
        #[cfg(feature = "formats")]
        Format::Dot => dot::write,
        #[cfg(not(feature = "formats"))]
        _ => return Err(format.left_out()),
    };
    let mut warnings = Warnings::default();
    let whole =
        (format != Format::Elk).then(|| elk::unfolded(graph, drawing, &mut warnings)).flatten();
    let (graph, drawing) = whole.as_ref().map_or((&**graph, &**drawing), |it| (&it.0, &it.1));
    buffered(&mut out, threads, |out| writer(graph, drawing, out, &mut warnings))?;
    Ok(warnings.into_lines(""))
}

/// Reads ELK's JSON in UTF-8, draws it and writes it, and returns that with all warnings. Unlike
/// [`read`] and [`write()`], it links no other format.
#[cfg(all(feature = "javascript", target_arch = "wasm32"))]
pub(crate) fn lay_out_elk(bytes: &[u8]) -> Result<(Vec<u8>, Vec<String>)> {
    let (text, options) = (encoding::utf8(bytes)?, ReadOptions::new());
    let builder = builder::Builder::new(&text, Warnings::default(), &options)?;
    let graph = style::imply_settings(elk::read(builder, &options)?).with_sound_pins();
    let drawing = crate::draw(&graph, &crate::Options::new())?;
    let (mut output, mut warnings) = (Vec::new(), Warnings::default());
    let (drawn, geometry) = &drawing.as_drawn(&graph);
    buffered(&mut output, 1, |out| elk::write(drawn, geometry, out, &mut warnings))?;
    Ok((output, [graph.warnings(), drawing.notes(), &warnings.into_lines("")].concat()))
}

/// Writes the cycles that force bends as text, by node id, and with `tree` the SPQ*-trees too.
pub fn write_explanation(
    graph: &Graph,
    explanation: &Explanation,
    tree: bool,
    mut out: impl Write,
) -> Result<()> {
    explanation::check(graph, explanation)?;
    buffered(&mut out, 1, |out| explanation::write(graph, explanation, tree, out))
}

/// Writes a drawing as SVG with the cycles that force its bends laid over it.
///
/// The drawing must be a strict one of points, made with the options of the explanation.
pub fn write_explanation_svg(
    graph: &Graph,
    drawing: &Drawing,
    explanation: &Explanation,
    mut out: impl Write,
) -> Result<()> {
    drawing.check_is_of(graph)?;
    let (graph, drawing) = &drawing.as_drawn(graph);
    explanation::check(graph, explanation)?;
    if drawing.bends() != explanation.bends {
        let (drawn, explained) = (drawing.bends(), explanation.bends);
        let message = format!(
            "the drawing has {drawn} bends and the explanation {explained}; \
             draw the same graph strictly, with points for nodes"
        );
        return Err(Error::new(ErrorKind::InvalidArgument, message));
    }
    buffered(&mut out, 1, |out| svg::write_with_cycles(graph, drawing, &explanation.cycles, out))
}

fn buffered(
    out: &mut dyn Write,
    threads: usize,
    write: impl FnOnce(&mut Output) -> std::io::Result<()>,
) -> Result<()> {
    Output::fill(out, Threads::new(threads), write)
        .map_err(|error| Error::new(ErrorKind::Io, format!("cannot write the output: {error}")))
}

/// An edge with its polyline.
struct DrawnEdge<'a> {
    index: u32,
    source: Vertex,
    target: Vertex,
    points: &'a [Point],
}

impl<'a> DrawnEdge<'a> {
    fn new(graph: &Graph, drawing: &'a Drawing, index: u32) -> Self {
        let [source, target] =
            [0, 1].map_each(|end| graph.rotations.tail[2 * index as usize + end]);
        let [start, end] =
            [0, 1].map_each(|end| drawing.point_offsets()[index as usize + end] as usize);
        Self { index, source, target, points: &drawing.points()[start..end] }
    }
}

fn edges_of<'a>(graph: &'a Graph, drawing: &'a Drawing) -> impl Iterator<Item = DrawnEdge<'a>> {
    (0..graph.edge_count()).map(|index| DrawnEdge::new(graph, drawing, index))
}
