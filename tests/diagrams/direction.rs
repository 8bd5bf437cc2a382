//! Which edges run against a direction.

use orthobend::{Compaction, Direction, Graph, Nodes, Options, verify};
use serde_json::{Value, json};

use super::{boxes, middles, read, verified};
use crate::support::{Flow, Random};

fn backward_edges(graph: &Graph, options: &Options) -> u64 {
    verify(graph, &orthobend::draw(graph, options).unwrap()).unwrap().backward_edges
}

/// Edges lead to higher numbers, and groups hold runs of them.
fn acyclic(random: &mut Random) -> Value {
    let count = random.within(2..=30);
    let turn = random.below(4) as usize;
    let sides = ["top", "right", "bottom", "left"];
    let (is_sized, has_ports, has_labels) = [70, 30, 30].map(|p| random.percent(p)).into();
    let node = |id: u32| {
        let mut node = json!({"id": id});
        if is_sized {
            (node["width"], node["height"]) =
                (json!(random.within(10..=120)), json!(random.within(10..=60)));
        }
        if has_ports {
            node["ports"] = json!([{"id": "out", "side": sides[turn]},
                {"id": "in", "side": sides[(turn + 2) % 4]}]);
        }
        node
    };
    let nodes: Vec<Value> = (0..count).map(node).collect();
    let edges = random.below(3 * count);
    let edge = |_| {
        let target = random.within(1..=count - 1);
        let mut edge = json!({"source": random.below(target), "target": target});
        if has_ports {
            (edge["source_port"], edge["target_port"]) = (json!("out"), json!("in"));
        }
        if has_labels && random.percent(50) {
            edge["labels"] = json!([{"text": "", "width": random.within(5..=80), "height": 15}]);
        }
        edge
    };
    let edges: Vec<Value> = (0..edges).map(edge).collect();
    let group = |id: u32| json!({"id": id, "members": Vec::from_iter(5 * id..5 * id + 4)});
    let groups: Vec<Value> = (0..count / 5 * u32::from(random.percent(30))).map(group).collect();
    let direction = ["up", "right", "down", "left"][turn];
    json!({"direction": direction, "nodes": nodes, "edges": edges, "groups": groups})
}

#[test]
fn an_acyclic_graph_has_no_backward_edge() {
    let mut faulty = Vec::new();
    for seed in 0..500 {
        let (random, mut options) = (&mut Random::new(seed), Options::new());
        options.compaction = if random.percent(50) { Compaction::Fast } else { Compaction::Tight };
        options.nodes = if random.percent(20) { Nodes::Boxes } else { Nodes::AsGiven };
        let text = acyclic(random).to_string();
        let (graph, name) = (read(&text), format!("{options:?} {text}"));
        let verdict = verify(&graph, &orthobend::draw(&graph, &options).unwrap());
        if !verdict.is_ok_and(|verdict| verdict.backward_edges == 0) {
            faulty.push(name);
        }
    }
    assert!(
        faulty.is_empty(),
        "{} such as {}",
        faulty.len(),
        faulty.iter().min_by_key(|name| name.len()).unwrap()
    );
    let large = read(&Flow::Direction.generate(2_000, 0).to_string());
    assert_eq!(backward_edges(&large, &Options::new()), 0);
}

#[test]
fn the_first_step_of_a_loop_comes_first() {
    let mut graph = boxes(6, [80.0, 30.0], [[0, 1], [1, 2], [2, 3], [3, 4], [4, 1], [4, 5]]);
    graph.set_direction(Some(Direction::Down));
    let middles = middles(&verified(&graph));
    assert!(middles.windows(2).all(|pair| pair[0][1] <= pair[1][1]), "{middles:?}");
    assert!(backward_edges(&graph, &Options::new()) <= 1);
}
