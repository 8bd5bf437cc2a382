//! Any graph at all: high degrees, crossings, loops, parallel edges, and boxes among points.

use orthobend::{Compaction, Drawing, Embedding, ErrorKind, Graph, Nodes, Options, Size, Solver};
use proptest::prelude::*;

use super::judge::{options, seeded, verified};
use crate::support::{Builder, Plane, Random, placed};

/// Everything but the graph's edges.
#[derive(Clone, Copy, Debug)]
struct Style {
    /// The share of the vertices that have a size, in percent.
    sized: u32,
    spacing: Option<f64>,
    nodes: Nodes,
    compaction: Compaction,
}

fn styles() -> impl Strategy<Value = Style> {
    use prop::sample::select;
    let spacing = select(&[None, None, Some(0.0), Some(1.0), Some(2.5), Some(7.0), Some(45.0)]);
    let nodes = select(&[Nodes::AsGiven, Nodes::AsGiven, Nodes::Points, Nodes::Boxes]);
    (select(&[0, 30, 70, 100]), spacing, nodes, select(&[Compaction::Tight, Compaction::Fast]))
        .prop_map(|(sized, spacing, nodes, compaction)| Style { sized, spacing, nodes, compaction })
}

fn multigraph(vertices: u32, edges: u32, random: &mut Random) -> Graph {
    let ends: Vec<_> = (0..2 * edges).map(|_| random.below(vertices)).collect();
    let mut graph = Graph::from_arrays(vertices, &ends, None).unwrap();
    graph.set_embedding(Embedding::Automatic);
    graph
}

/// Connected, with any degrees.
fn plane_multigraph(edges: u32, random: &mut Random) -> Plane {
    let mut graph = Builder::edge();
    for _ in 1..edges {
        let dart = random.below(graph.dart_count());
        let in_same_face = (0..random.below(6)).fold(dart, |dart, _| graph.next(dart ^ 1));
        match random.below(4) {
            0 => graph.sprout(dart),
            1 => _ = graph.subdivide(dart),
            _ => _ = graph.join(dart, in_same_face),
        }
    }
    graph.plane(random.below(graph.dart_count())).shuffled(random)
}

/// Draws in a style, and checks what the verifier cannot know: which vertices should be boxes.
fn draw(graph: &mut Graph, style: Style, random: &mut Random) -> Drawing {
    const SIDES: [f64; 8] = [0.0, 1.0, 2.0, 7.5, 20.0, 21.0, 80.0, 300.0];
    for vertex in 0..graph.vertex_count() {
        if random.percent(style.sized) {
            let [width, height] = [(); 2].map(|()| SIDES[random.below(8) as usize]);
            graph.set_size(vertex, width, height).unwrap();
        }
    }
    if let Some(spacing) = style.spacing {
        graph.set_spacing(spacing).unwrap();
    }
    let mut options = options(Solver::Automatic, style.compaction);
    options.nodes = style.nodes;
    let drawing = verified(graph, &options);
    let ends: Vec<_> = (0..graph.edge_count()).flat_map(|edge| graph.ends(edge).unwrap()).collect();
    for (vertex, &drawn) in (0..).zip(drawing.sizes()) {
        let size = graph.size(vertex).filter(|_| style.nodes != Nodes::Points);
        let degree = ends.iter().filter(|&&end| end == vertex).count();
        let is_box = degree > 4 || size.is_some() || style.nodes == Nodes::Boxes;
        assert_eq!(drawn != Size::default(), is_box, "vertex {vertex}");
        let [width, height] = size.unwrap_or_default();
        assert!(f64::from(drawn.width) >= width && f64::from(drawn.height) >= height);
    }
    assert_eq!(orthobend::draw(graph, &options).as_ref(), Ok(&drawing));
    let verdict = orthobend::verify_layout(&placed(graph.clone(), &drawing));
    assert_eq!(verdict, orthobend::verify(graph, &drawing));
    drawing
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn any_multigraph_is_drawn(vertices in 1..25u32, edges in 0..45u32, style in styles(), seed: u64) {
        let random = &mut Random::new(seed);
        draw(&mut multigraph(vertices, edges, random), style, random);
    }

    #[test]
    fn given_rotations_are_kept_at_any_degree(
        edges in prop::collection::vec(1..50u32, 1..3),
        has_outer: bool,
        style in styles(),
        seed: u64,
    ) {
        let random = &mut Random::new(seed);
        let parts = edges.iter().map(|&edges| plane_multigraph(edges, random));
        let plane = parts.fold(Plane::default(), |all, part| all.beside(&part));
        let plane = if has_outer { plane } else { plane.with_outer(&[]) };
        draw(&mut plane.graph(), style, random);
    }

    #[test]
    fn a_planar_graph_gets_no_crossing(edges in 1..80u32, style in styles(), seed: u64) {
        let random = &mut Random::new(seed);
        let mut graph = plane_multigraph(edges, random).unembedded();
        prop_assert_eq!(draw(&mut graph, style, random).crossings(), 0);
    }

    #[test]
    fn strict_refuses_exactly_what_has_no_proof(vertices in 1..25u32, edges in 0..30u32, seed: u64) {
        let graph = multigraph(vertices, edges, &mut Random::new(seed));
        let mut strict = Options::new();
        let drawing = verified(&graph, &strict);
        strict.strict = true;
        let has_box = drawing.sizes().iter().any(|&size| size != Size::default());
        match orthobend::draw(&graph, &strict).map_err(|error| error.kind()) {
            Ok(strictly) => prop_assert!(strictly.is_minimum() && strictly == drawing),
            Err(ErrorKind::NeedsBox) => prop_assert!(has_box),
            Err(ErrorKind::NotPlanar) => prop_assert!(drawing.crossings() > 0),
            Err(kind) => prop_assert!(false, "{:?}", kind),
        }
    }
}
