//! Diagrams without a direction keep their shape under demands, are tidy, and stay so at any size.

use std::ops::ControlFlow;

use orthobend::{Compaction, Drawing, Graph, Options};
use serde_json::{Value, json};

use super::{boxes, edges, middles, nodes, read, verified};
use crate::support::{Flow, Random};

fn diagram(count: u32, pairs: impl IntoIterator<Item = [u32; 2]>) -> Value {
    json!({"nodes": nodes(count), "edges": edges(&Vec::from_iter(pairs))})
}

/// With both compactions.
#[track_caller]
fn drawings(diagram: &Value) -> [Drawing; 2] {
    let (graph, mut options) = (read(&diagram.to_string()), Options::new());
    [Compaction::Tight, Compaction::Fast].map(|compaction| {
        options.compaction = compaction;
        let drawing = orthobend::draw(&graph, &options).unwrap();
        orthobend::verify(&graph, &drawing).unwrap();
        drawing
    })
}

#[track_caller]
fn assert_flaws(diagram: &Value, crossings: u64, most_bends: u64) {
    for drawing in drawings(diagram) {
        assert_eq!(drawing.crossings(), crossings);
        assert!(drawing.bends() <= most_bends, "{} bends", drawing.bends());
    }
}

fn grid(side: u32) -> Value {
    let across = (0..side * side).filter(|v| (v + 1) % side > 0).map(|v| [v, v + 1]);
    diagram(side * side, across.chain((side..side * side).map(|v| [v - side, v])))
}

fn random_tree(count: u32) -> impl Iterator<Item = [u32; 2]> {
    let mut random = Random::new(7);
    (1..count).map(move |child| [random.below(child), child])
}

fn group(id: u32, members: impl IntoIterator<Item = u32>) -> Value {
    json!({"id": format!("g{id}"), "members": Vec::from_iter(members)})
}

/// Framed triangles that hang on one another.
fn clusters(count: u32) -> Value {
    let rings = (0..3 * count).map(|v| [v, v / 3 * 3 + (v + 1) % 3]);
    let links = random_tree(count).map(|[parent, child]| [3 * parent + child % 3, 3 * child]);
    let mut diagram = diagram(3 * count, rings.chain(links));
    diagram["groups"] = (0..count).map(|id| group(id, 3 * id..3 * id + 3)).collect();
    diagram
}

fn area_per_box(drawing: &Drawing) -> f64 {
    f64::from(drawing.width()) * f64::from(drawing.height()) / drawing.positions().len() as f64
}

#[test]
fn a_grid_stays_a_grid_with_a_port_or_frames() {
    for side in [json!(null), json!("top"), json!("left")] {
        let mut diagram = grid(6);
        diagram["nodes"][0]["ports"] = json!([{"id": "p", "side": side}]);
        diagram["edges"][0]["source_port"] = json!("p");
        assert_flaws(&diagram, 0, 0);
    }
    let mut diagram = grid(9);
    diagram["groups"] = json!([group(0, [40])]);
    assert_flaws(&diagram, 0, 0);
    let block = |id: u32| (0..81).filter(move |v| v / 27 * 3 + v % 9 / 3 == id);
    diagram["groups"] = (0..9).map(|id| group(id, block(id))).collect();
    assert_flaws(&diagram, 0, 0);
}

#[test]
fn one_port_or_frame_costs_a_large_network_no_crossing() {
    let mut bare = Flow::Groups.generate(1_200, 3);
    bare.as_object_mut().unwrap().remove("groups");
    let [plain, _] = drawings(&bare);
    let (mut ported, mut framed) = (bare.clone(), bare);
    ported["nodes"][0]["ports"] = json!([{"id": "p", "side": "right"}]);
    ported["edges"][0]["source_port"] = json!("p");
    framed["groups"] = json!([group(0, [0])]);
    for [drawing, _] in [drawings(&ported), drawings(&framed)] {
        assert!(drawing.crossings() <= plain.crossings() + 2, "{}", drawing.crossings());
        assert!(drawing.bends() <= plain.bends() * 11 / 10, "{}", drawing.bends());
    }
}

#[test]
fn subtrees_change_places_for_their_ports() {
    let mut diagram = diagram(1_023, (1..1_023).map(|child| [(child - 1) / 2, child]));
    for node in diagram["nodes"].as_array_mut().unwrap() {
        node["ports"] = json!([{"id": 0, "side": "top"}, {"id": 1, "side": "left"}]);
    }
    for (number, edge) in diagram["edges"].as_array_mut().unwrap().iter_mut().enumerate() {
        edge["source_port"] = json!(number % 2);
    }
    assert_flaws(&diagram, 0, 2_046);
}

#[test]
fn edges_that_stop_at_frames_cross_nothing_in_a_tree() {
    let mut diagram = diagram(900, random_tree(900));
    diagram["groups"] = (1..900).step_by(4).map(|id| group(id, [id])).collect();
    for child in (1..900).step_by(4) {
        diagram["edges"][child - 1]["target_group"] = json!(format!("g{child}"));
    }
    assert_flaws(&diagram, 0, 300);
}

#[test]
fn a_frame_keeps_out_what_its_cycle_would_enclose() {
    // The rim of a wheel is framed and its hub is not, and neither is a ring round the rim.
    let spokes =
        (0..6).flat_map(|v| [[v, (v + 1) % 6], [v, 6], [v, 7 + v], [7 + v, 7 + (v + 1) % 6]]);
    let mut diagram = diagram(13, spokes);
    diagram["groups"] = json!([group(0, 0..6)]);
    assert!(drawings(&diagram).iter().all(|drawing| drawing.crossings() > 0));
}

#[test]
fn trees_and_clusters_stay_compact_as_they_grow() {
    let tree = |count: u32| verified(&boxes(count, [60.0, 30.0], random_tree(count)));
    let framed = |count: u32| verified(&read(&clusters(count).to_string()));
    for [small, large] in [[tree(100), tree(20_000)], [framed(100), framed(5_000)]] {
        assert_eq!((small.crossings(), large.crossings()), (0, 0));
        let growth = area_per_box(&large) / area_per_box(&small);
        assert!(growth <= 3.0, "{growth}");
    }
}

#[test]
fn groups_get_no_more_crossings_for_each_box_as_they_grow() {
    let crossings = |count: u32, seed: u64| {
        verified(&read(&Flow::Groups.generate(count, seed).to_string())).crossings()
    };
    let small: u64 = (0..8).map(|seed| crossings(1_000, seed)).sum();
    let large = crossings(8_000, 0);
    assert!(4 * large <= 5 * small && large < 100, "{small} and {large}");
}

#[test]
fn lone_ends_are_centred_and_neighbours_line_up() {
    let mut lone_ends = Vec::new();
    for seed in 0..12 {
        let mut random = Random::new(seed);
        let more = [(); 8].map(|()| [random.below(15), 15 + random.below(15)]);
        let graph = boxes(30, [60.0, 40.0], random_tree(30).chain(more));
        let drawing = verified(&graph);
        let (middles, mut sides) = (middles(&drawing), vec![[const { Vec::new() }; 4]; 30]);
        let mut staggered = 0;
        for edge in 0..graph.edge_count() {
            let (route, ends) = (drawing.polyline(edge).unwrap(), graph.ends(edge).unwrap());
            let last = route.len() - 1;
            for (node, [from, to]) in ends.into_iter().zip([[0, 1], [last, last - 1]]) {
                let (from, to, middle) = (route[from], route[to], middles[node as usize]);
                let (side, off) = match from.x == to.x {
                    true => (usize::from(to.y > from.y), 2 * from.x - middle[0]),
                    false => (2 + usize::from(to.x > from.x), 2 * from.y - middle[1]),
                };
                sides[node as usize][side].push(off);
            }
            let [a, b] = ends.map(|node| middles[node as usize]);
            staggered += usize::from(last == 1 && a[0] != b[0] && a[1] != b[1]);
        }
        lone_ends.extend(sides.iter().flatten().filter(|it| it.len() == 1).map(|it| it[0]));
        assert!(staggered <= 8, "{seed}: {staggered}");
    }
    // Now and then the middle would cost a bend.
    let off_centre = lone_ends.iter().filter(|&&off| off != 0).count();
    assert!(100 * off_centre <= lone_ends.len(), "{off_centre} of {}", lone_ends.len());
}

#[test]
fn the_leaves_of_a_busy_box_lie_in_rows_and_their_lines_apart() {
    let ring = [[0, 1], [1, 2], [2, 0]];
    let drawing =
        verified(&boxes(63, [60.0, 30.0], ring.into_iter().chain((3..63).map(|v| [0, v]))));
    let starts: Vec<_> = (3..63).map(|edge| drawing.polyline(edge).unwrap()[0]).collect();
    for (index, a) in starts.iter().enumerate() {
        assert!(starts[..index].iter().all(|b| (a.x - b.x).abs() + (a.y - b.y).abs() >= 8));
    }
    let middles = middles(&drawing);
    let in_a_row = |a: &&[i32; 2]| {
        (0..2).any(|axis| middles.iter().filter(|b| b[axis] == a[axis]).count() >= 5)
    };
    assert!(middles[3..].iter().filter(in_a_row).count() >= 50);
}

#[test]
fn hubs_loops_and_nests_of_any_size_are_drawn_as_small_ones() {
    let mut hub = diagram(4_000, (1..4_000).map(|leaf| [0, leaf]));
    assert_flaws(&hub, 0, 4_000);
    hub["groups"] = (0..799).map(|id| group(id, 5 * id + 1..5 * id + 6)).collect();
    assert_flaws(&hub, 0, 4_100);
    assert_flaws(&diagram(1, [[0, 0]; 5_000]), 0, 10_000);
    let mut nest = diagram(2_000, (1..2_000).map(|v| [v - 1, v]));
    nest["groups"] = (0..1_000).map(|id| group(id, [2 * id, 2 * id + 1])).collect();
    (1..1_000).for_each(|id| nest["groups"][id - 1]["groups"] = json!([format!("g{id}")]));
    assert_flaws(&nest, 0, 0);
}

#[test]
fn a_sketch_along_a_diagonal_is_not_crowded_into_a_square() {
    let mut diagram = diagram(600, (1..600).map(|v| [v - 1, v]));
    for (at, node) in diagram["nodes"].as_array_mut().unwrap().iter_mut().enumerate() {
        (node["x"], node["y"]) = (json!(100 * at), json!(100 * at));
    }
    diagram["sketch"] = json!(true);
    assert_eq!(drawings(&diagram)[0].crossings(), 0);
}

#[test]
fn a_sketch_with_too_many_crossings_gives_way() {
    let (mut graph, mut random) = (boxes(300, [60.0, 30.0], random_tree(300)), Random::new(1));
    for vertex in 0..300 {
        let [x, y] = [(); 2].map(|()| f64::from(random.below(3_000)));
        graph.set_position(vertex, x, y).unwrap();
    }
    graph.set_sketch(true);
    let mut limits = orthobend::limits::Limits::new();
    limits.crossings = 5;
    graph.set_limits(limits).unwrap();
    let drawing = verified(&graph);
    assert_eq!(drawing.crossings(), 0);
    assert!(drawing.notes().iter().any(|note| note.contains("positions were not followed")));
}

#[test]
fn end_labels_of_parallel_edges_keep_apart() {
    for seed in 0..300 {
        let (mut random, mut diagram) =
            (Random::new(seed), diagram(3, [[0, 1], [0, 1], [0, 1], [1, 2], [1, 2]]));
        diagram["spacing"] = json!([2, 20, 200][seed as usize % 3]);
        for edge in diagram["edges"].as_array_mut().unwrap() {
            let mut label = |at: &str| {
                let [width, height] = [(); 2].map(|()| [8, 20, 70, 300][random.below(4) as usize]);
                json!({"text": "t", "width": width, "height": height, "at": at})
            };
            edge["labels"] = json!([label("source"), label("target")]);
        }
        drawings(&diagram);
    }
}

#[test]
fn a_large_diagram_can_be_cancelled_at_any_report() {
    let graph: Graph = read(&clusters(700).to_string());
    let reports = |most: u32| {
        let mut count = 0;
        let result = orthobend::draw_with_progress(&graph, &Options::new(), |_| {
            count += 1;
            if count < most { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
        });
        (count, result.map(drop).map_err(|error| error.kind()))
    };
    let (all, _) = reports(u32::MAX);
    assert!(all > 100, "{all}");
    for most in [all / 20, all / 4, all / 2] {
        assert_eq!(reports(most), (most, Err(orthobend::ErrorKind::Cancelled)));
    }
}

#[test]
fn an_edge_that_winds_round_its_target_is_not_closed_by_its_net() {
    drawings(&json!({
        "nodes": [{"id": 0, "port_order": "fixed", "ports": [{"id": 0}, {"id": 1}, {"id": 2}]}, {"id": 5},
            {"id": 6}, {"id": 7}, {"id": 9, "ports": [{"id": 2, "side": "left"}]}, {"id": 11}, {"id": 13}],
        "edges": [[0, 11], {"source": 0, "source_port": 1, "target": 9, "target_port": 2},
            {"source": 0, "source_port": 0, "target": 9, "target_port": 2}, [0, 6], [0, 13], [0, 11],
            {"source": 0, "source_port": 1, "target": 9, "target_port": 2},
            {"source": 0, "source_port": 0, "target": 7}, {"source": 0, "source_port": 1, "target": 5},
            {"source": 0, "source_port": 2, "target": 7}],
    }));
}
