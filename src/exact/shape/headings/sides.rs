//! The sides that ports allow. With bends to spare, each vertex can meet its own alone.

use super::compass::Compass;
use crate::base::arrays::MapEach;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::heading::Heading;
use crate::base::sort::LeanSort;
use crate::graph::demands::Sides;
use crate::graph::{Dart, Graph, Vertex};

/// Turns the darts of each vertex as little as its ports need. Returns the first and the last dart
/// of each fixed order. `own` gives the graph's dart for one of the plane graph's.
pub(super) fn meet_sides(
    compass: &mut Compass,
    graph: &Graph,
    own: impl Fn(Dart) -> Option<Dart>,
) -> Result<Vec<[Dart; 2]>> {
    let port = |dart: Dart| graph.demands.port(own(dart)?);
    let (mut turns, mut spans) = (vec![0; compass.headings.len()], Vec::new());
    for vertex in graph.rotations.vertices() {
        let star = compass.stars.of(vertex);
        let mut ports: Vec<_> =
            (0..).zip(star).filter_map(|(rank, &d)| Some((port(d)?, rank))).collect();
        if ports.is_empty() {
            continue;
        }
        ports.lean_sort();
        let is_ordered = graph.has_port_order(vertex.0);
        let fits = |by: &[i32; 4]| {
            let heading = |rank: usize| compass.headings[star[rank]].turned(by[rank]);
            ports.iter().all(|&(port, rank)| graph.demands.ports[port].sides.has(heading(rank)))
                && (!is_ordered || ports.is_sorted_by_key(|&(_, rank)| heading(rank).index()))
        };
        let least = ways_to_turn(compass, star)
            .filter(fits)
            .min_by_key(|by| by.map_each(i32::abs).iter().sum::<i32>());
        let sides =
            || ports.iter().map(|&(port, _)| graph.demands.ports[port].sides).collect::<Vec<_>>();
        let by = least.ok_or_else(|| contradiction(graph, vertex, &sides()))?;
        star.iter().zip(by).for_each(|(&dart, by)| turns[dart] = by);
        if let (true, [first, .., last]) = (is_ordered, &ports[..]) {
            spans.push([star[first.1], star[last.1]]);
        }
    }
    compass.turn(|dart| turns[dart]);
    Ok(spans)
}

/// By rank: the turns that lead to each set of headings with the same clockwise order.
fn ways_to_turn(compass: &Compass, star: &[Dart]) -> impl Iterator<Item = [i32; 4]> {
    // A bit for each heading in use, counted from that of the first dart.
    let patterns = (1..16u32).step_by(2).filter(|bits| bits.count_ones() as usize == star.len());
    patterns.flat_map(move |bits| {
        [0, 1, -1, 2].map_each(|first| {
            let mut by = [0; 4];
            for (rank, place) in (0..4).filter(|place| bits >> place & 1 == 1).enumerate() {
                let now = compass.headings[star[0]].turns_to(compass.headings[star[rank]]);
                by[rank] = first + place - i32::from(now);
            }
            by
        })
    })
}

fn contradiction(graph: &Graph, vertex: Vertex, ports: &[Sides]) -> Error {
    let within = |sides: Sides| ports.iter().filter(|&&port| sides.contains(port)).count();
    let crowded = (1..16).map(Sides).find(|&sides| within(sides) > sides.0.count_ones() as usize);
    let name = graph.name(vertex);
    let message = if let Some(sides) = crowded {
        let names = Heading::ALL.into_iter().filter(|&side| sides.has(side));
        let names: Vec<_> = names.map(|side| Sides::NAMES[side.index()]).collect();
        format!(
            "{} edges must leave {name} by the {}, and a point has room for one on each side; give it a size",
            within(sides),
            names.join(" or ")
        )
    } else {
        format!(
            "the ports of {name} cannot have their sides and their order with its edges in this clockwise order"
        )
    };
    Error::new(ErrorKind::InvalidArgument, message).at_vertex(vertex)
}
