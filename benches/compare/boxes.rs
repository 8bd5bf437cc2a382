//! Graphs of any degree, planar or not, drawn as boxes from their edges alone.

use std::path::Path;

use orthobend::{Embedding, Graph, Options};

use crate::drawing::area;
use crate::programs::{Input, Program};
use crate::support::{Random, sparse_edges};
use crate::table::{self, duration, whole};
use crate::{Arguments, timing};

/// The side of a box and the spacing, where a graph has none.
const UNIT: f64 = 20.0;
const GRAPHS_A_SIZE: u64 = 20;

/// Seconds, crossings, bends, length and area.
pub type Figures = [f64; 5];

pub fn run(arguments: &Arguments) {
    let inputs = match &arguments.graphs {
        Some(path) => read(path),
        None => arguments.sizes(&[10, 20, 40, 60, 80, 100]).iter().flat_map(generate).collect(),
    };
    let ogdf = (!arguments.ours).then(Program::ogdf);
    let (mut ours, mut theirs, mut stopped) = ([0.0; 5], [0.0; 5], 0);
    for input in &inputs {
        match ogdf.as_ref().map(|ogdf| ogdf.run("boxes", arguments.cap, input)) {
            Some(Some(figures)) => add(&mut theirs, &figures),
            Some(None) => {
                stopped += 1;
                continue;
            }
            None => {}
        }
        add(&mut ours, &measure(&graph_of(input).expect("the graph is within the limits")));
    }
    let title = format!("Boxes: totals over {} graphs", inputs.len() - stopped);
    table::start(&title, &["", "Time", "Crossings", "Bends", "Length", "Area"]);
    table::row("orthobend", &cells(ours));
    if ogdf.is_some() {
        table::row("OGDF PlanarizationLayout", &cells(theirs));
        let ratios: Vec<_> =
            ours.into_iter().zip(theirs).map(|(a, b)| table::ratio(a, b)).collect();
        table::row("Ours ÷ OGDF", &ratios);
    }
    if stopped > 0 {
        println!("\nOGDF passed the cap on {stopped} more graphs, which count for neither side.");
    }
}

pub fn add(totals: &mut Figures, figures: &[f64]) {
    totals.iter_mut().zip(figures).for_each(|(total, figure)| *total += figure);
}

pub fn cells(totals: Figures) -> [String; 5] {
    let mut cells = totals.map(whole);
    cells[0] = duration(totals[0]);
    cells
}

pub fn measure(graph: &Graph) -> Figures {
    let (seconds, drawing) = timing::once(|| orthobend::draw(graph, &Options::new()));
    let drawing = drawing.expect("any graph is drawn");
    let verdict = orthobend::verify(graph, &drawing).expect("the drawing is right");
    let (crossings, bends) = (verdict.crossings as f64, verdict.bends as f64);
    [seconds, crossings, bends, drawing.length() as f64, area(&drawing)]
}

fn graph_of(input: &Input) -> orthobend::Result<Graph> {
    let mut graph = Graph::from_arrays(input.vertex_count, &input.ends, None)?;
    graph.set_embedding(Embedding::Automatic);
    graph.set_spacing(input.spacing.into())?;
    for (vertex, size) in (0..).zip(input.sizes.chunks_exact(2)) {
        graph.set_size(vertex, size[0].into(), size[1].into())?;
    }
    Ok(graph)
}

fn generate(&vertex_count: &u32) -> impl Iterator<Item = Input> {
    (0..GRAPHS_A_SIZE).map(move |seed| Input {
        vertex_count,
        spacing: UNIT as u32,
        ends: sparse_edges(vertex_count, &mut Random::new(seed)),
        sizes: vec![UNIT as u32; 2 * vertex_count as usize],
        ..Input::default()
    })
}

/// Both sides get the edges, sizes and spacing of each graph, and nothing else.
fn read(path: &Path) -> Vec<Input> {
    let name = path.display();
    let input = |(number, line): (u32, String)| {
        let graph = orthobend::io::read(line.as_bytes(), None);
        let graph = graph.unwrap_or_else(|error| panic!("{name}, graph {number}: {error}"));
        let sizes = (0..graph.vertex_count()).flat_map(|v| graph.size(v).unwrap_or([UNIT; 2]));
        Input {
            vertex_count: graph.vertex_count(),
            spacing: graph.spacing().unwrap_or(UNIT).ceil() as u32,
            ends: (0..graph.edge_count()).filter_map(|edge| graph.ends(edge)).flatten().collect(),
            sizes: sizes.map(|side| side.ceil() as u32).collect(),
            ..Input::default()
        }
    };
    (1..).zip(lines(path)).map(input).collect()
}

pub fn lines(path: &Path) -> Vec<String> {
    let text =
        std::fs::read_to_string(path).unwrap_or_else(|error| panic!("{}: {error}", path.display()));
    text.lines().filter(|line| !line.trim().is_empty()).map(String::from).collect()
}
