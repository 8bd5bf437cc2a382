//! How a graph gets its embedding, through the public API.

mod crossings;
mod outer_faces;
mod planar;
mod positions;

use crate::support::on_a_small_stack;
use orthobend::{Compaction, Drawing, Embedding, Graph, Options};

/// A graph of edges alone, with as many vertices as they name.
fn edge_list(edges: impl IntoIterator<Item = [u32; 2]>) -> Graph {
    let ends: Vec<u32> = edges.into_iter().flatten().collect();
    let vertices = ends.iter().max().map_or(0, |last| last + 1);
    let mut graph = Graph::from_arrays(vertices, &ends, None).unwrap();
    graph.set_embedding(Embedding::Automatic);
    graph
}

/// The same with vertices and edges numbered at random.
fn shuffled(edges: &[[u32; 2]], seed: u64) -> Graph {
    let mut random = crate::support::Random::new(seed);
    let name = random.permutation(edges.as_flattened().iter().max().unwrap() + 1);
    let order = random.permutation(edges.len() as u32);
    edge_list(order.iter().map(|&edge| edges[edge as usize].map(|end| name[end as usize])))
}

fn complete(vertices: u32) -> Vec<[u32; 2]> {
    (0..vertices).flat_map(|a| (0..a).map(move |b| [a, b])).collect()
}

fn bipartite(left: u32, right: u32) -> Vec<[u32; 2]> {
    (0..left).flat_map(|a| (left..left + right).map(move |b| [a, b])).collect()
}

fn mesh(columns: u32, rows: u32) -> Vec<[u32; 2]> {
    crate::support::grid(columns, rows).ends.as_chunks().0.to_vec()
}

fn fast() -> Options {
    let mut options = Options::new();
    options.compaction = Compaction::Fast;
    options
}

/// A drawing that the verifier has passed.
fn drawn(graph: &Graph) -> Drawing {
    let drawing = orthobend::draw(graph, &fast()).unwrap();
    orthobend::verify(graph, &drawing).unwrap();
    drawing
}

fn bends(graph: &Graph) -> u64 {
    orthobend::count_bends(graph, &fast()).unwrap()
}
