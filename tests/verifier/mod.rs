//! The verifier on drawings that the library did not make.

mod cases;
mod demands;
mod lanes;
mod lattice;
mod rank_sets;
mod ranks;

use orthobend::{Embedding, Graph};

/// A vertex as x, y, width and height.
type Outline = [f64; 4];

/// An edge as its source, its target and its route.
type Route<'a> = (u32, u32, &'a [[f64; 2]]);

fn layout(vertices: &[Outline], edges: &[Route]) -> Graph {
    let mut graph = Graph::new();
    graph.set_embedding(Embedding::Automatic);
    for &[x, y, width, height] in vertices {
        let vertex = graph.add_vertices(1).unwrap();
        graph.set_position(vertex, x, y).unwrap();
        graph.set_size(vertex, width, height).unwrap();
    }
    for &(source, target, route) in edges {
        let edge = graph.add_edge(source, target).unwrap();
        graph.set_route(edge, route).unwrap();
    }
    graph
}
