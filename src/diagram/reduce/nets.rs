//! What each edge asks for, and the nets that shared terminals make of the edges.

use hashbrown::HashMap;

use crate::base::arrays::MapEach;
use crate::base::sort::LeanSort;
use crate::diagram::model::Link;
use crate::exact::embed::Components;
use crate::graph::{Edge, Graph, Setting, Vertex};

/// An edge counts at most as so many typical ones.
const HEAVIEST: f64 = 100.0;

/// A drawing without boxes is magnified when it is shown, so its arrowheads ask for no room.
pub(super) fn links(graph: &Graph, terminals: &[Option<u32>], has_boxes: bool) -> Vec<Link> {
    let (mut first_users, mut pairs) = (HashMap::new(), Vec::new());
    for (dart, terminal) in graph.rotations.darts().zip(terminals) {
        let first = terminal.map_or(dart, |terminal| *first_users.entry(terminal).or_insert(dart));
        if first != dart {
            pairs.push([first, dart].map_each(|dart| Vertex(dart.edge().0)));
        }
    }
    let nets = Components::of_pairs(graph.rotations.edge_count(), pairs.iter().copied());
    let mut is_shared = vec![false; graph.rotations.edge_count()];
    pairs.iter().flatten().for_each(|&edge| is_shared[edge] = true);
    let typical = typical_weight(graph);
    let link = |edge: Edge| Link {
        net: nets.first[nets.of[edge] as usize].0,
        is_shared: is_shared[edge],
        weight: (weight(graph, edge) / typical).min(HEAVIEST) as f32,
        ..lone_link(graph, edge, has_boxes)
    };
    graph.rotations.edges().map(link).collect()
}

/// What an edge asks for by itself: as a net of its own, and of a typical weight.
pub(crate) fn lone_link(graph: &Graph, edge: Edge, has_boxes: bool) -> Link {
    Link {
        net: edge.0,
        is_shared: false,
        bend_cost: graph.bend_cost(edge.0),
        is_straight: graph.is_straight(edge.0),
        min_length: graph.min_length(edge.0).ceil() as i64,
        end_room: if has_boxes {
            graph.end_room(edge.0)
        } else {
            graph.stated_end_room(edge.0).unwrap_or(0.0)
        }
        .ceil() as i64,
        has_two_tips: graph.has_two_tips(edge.0),
        is_free: graph.is_free(edge.0),
        weight: 1.0,
        min_ranks: graph.settings.given(Setting::MIN_RANKS, edge.0).map_or(1, |it| it as u32),
        is_hidden: graph.settings.is_on(Setting::HIDDEN, edge.0),
        priority: graph.settings.given(Setting::PRIORITY, edge.0).map_or(0, |it| it as u32),
        has_inline_labels: graph.settings.is_on(Setting::INLINE, edge.0),
    }
}

fn weight(graph: &Graph, edge: Edge) -> f64 {
    graph.settings.given(Setting::WEIGHT, edge.0).unwrap_or(1.0)
}

/// Weights count against each other, and not against the prices of the picture. The typical one is
/// among the lighter, since a main line may have most of the edges.
fn typical_weight(graph: &Graph) -> f64 {
    if !graph.settings.has(Setting::WEIGHT) {
        return 1.0;
    }
    let weights = graph.rotations.edges().map(|edge| weight(graph, edge));
    let mut weights: Vec<f64> = weights.filter(|&weight| weight > 0.0).collect();
    weights.lean_sort_by(f64::total_cmp);
    weights.get(weights.len() / 8).copied().unwrap_or(1.0)
}
