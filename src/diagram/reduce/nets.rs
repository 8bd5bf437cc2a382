//! What each edge asks for, and the nets that shared terminals make of the edges.

use hashbrown::HashMap;

use crate::base::arrays::MapEach;
use crate::diagram::model::Link;
use crate::exact::embed::Components;
use crate::graph::{Edge, Graph, Vertex};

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
    let link = |edge: Edge| Link {
        net: nets.first[nets.of[edge] as usize].0,
        is_shared: is_shared[edge],
        bend_cost: graph.bend_cost(edge.0),
        is_straight: graph.is_straight(edge.0),
        min_length: graph.min_length(edge.0).ceil() as i64,
        end_room: if has_boxes {
            graph.end_room(edge.0)
        } else {
            graph.stated_end_room(edge.0).unwrap_or(0.0)
        }
        .ceil() as i64,
        is_free: graph.is_free(edge.0),
    };
    graph.rotations.edges().map(link).collect()
}
