//! Finds where a plane graph hangs together by one edge or two, and cuts it there.

use std::borrow::Cow;

use super::{Islands, Strait};
use crate::base::arrays::MapEach;
use crate::base::lists::Lists;
use crate::base::sort::FastSort;
use crate::diagram::place::shaped::embed::{Purpose, Topology};
use crate::exact::embed::{Faces, PlaneGraph};
use crate::graph::{Dart, Edge, RotationSystem, Stars, Vertex};

/// Two places in the walk round the outer face. Without the edges there, what the walk passes
/// between them falls off.
type Span = [u32; 2];

/// Each island gets at least `least` of the `nodes`. `None` if the graph stays whole.
pub(crate) fn cut(
    topology: &mut Topology,
    stars: &Stars,
    [nodes, least]: [u32; 2],
    may_cut: &dyn Fn(Dart) -> bool,
) -> Option<Islands> {
    let &[outer] = &topology.plane.outer[..] else { return None };
    let faces = Faces::of_stars(stars);
    let walk = faces.walk(faces.left[outer]);
    let before = weights(&topology.plane.rotations, stars, walk, nodes);
    let weight = |[from, to]: Span| before[to as usize + 1] - before[from as usize + 1];
    let all = before[walk.len()];

    let places = (0..).zip(walk).filter(|&(_, &dart)| may_cut(dart));
    let beyond = |dart: Dart| match faces.left[dart.twin()] {
        face if face == faces.left[outer] => (1, dart.edge().0),
        face => (0, face.0),
    };
    let mut places: Vec<_> = places.map(|(place, &dart)| (beyond(dart), place)).collect();
    places.fast_sort();
    let mut spans: Vec<Span> = Vec::new();
    // A bridge is passed twice. Round an inner face, the second heaviest part is the one that hangs.
    for same in places.chunk_by(|a, b| a.0 == b.0).filter(|same| same.len() > 1) {
        let whole = [same[0].1, same[same.len() - 1].1];
        let gaps = same.windows(2).map(|pair| [pair[0].1, pair[1].1]).map(|it| (weight(it), it));
        let mut gaps: Vec<_> = gaps.chain([(all - weight(whole), whole)]).collect();
        gaps.fast_sort();
        spans.push(gaps[gaps.len() - 2].1);
    }

    // From the inside out, so that each knows how much it has lost to the others.
    spans.fast_sort_by_key(|span| span[1]);
    let (mut outermost, mut lost) = (Vec::<(u32, u32)>::new(), 0);
    spans.retain(|&span| {
        let inside = outermost.partition_point(|it| it.0 < span[0]);
        let lost_before = outermost.get(inside).map_or(lost, |it| it.1);
        let is_cut = weight(span) - (lost - lost_before) >= least && all - weight(span) >= least;
        if is_cut {
            outermost.truncate(inside);
            outermost.push((span[0], lost_before));
            lost = lost_before + weight(span);
        }
        is_cut
    });
    spans.fast_sort();
    (!spans.is_empty()).then(|| sever(topology, walk, &spans))
}

/// By place in the walk: the nodes that lie nearest to the places before it.
fn weights(graph: &RotationSystem, stars: &Stars, walk: &[Dart], nodes: u32) -> Vec<u32> {
    let (mut is_reached, mut before) = (vec![false; graph.vertex_count()], vec![0; walk.len() + 1]);
    let mut queue: Vec<(Vertex, usize)> = walk.iter().map(|&it| graph.tail[it]).zip(1..).collect();
    let mut next = 0;
    while let Some(&(vertex, place)) = queue.get(next) {
        next += 1;
        if !std::mem::replace(&mut is_reached[vertex], true) {
            before[place] += u32::from(vertex.0 < nodes);
            queue.extend(stars.of(vertex).iter().map(|&dart| (graph.head(dart), place)));
        }
    }
    (1..before.len()).for_each(|place| before[place] += before[place - 1]);
    before
}

/// Ends the edges at joints on a *shore* round each island.
fn sever(topology: &mut Topology, walk: &[Dart], spans: &[Span]) -> Islands {
    let Topology { plane, purposes, angles, paths } = topology;
    let (graph, mut tree) = (plane.rotations.to_mut(), RotationSystem::with_vertices(1));
    let (mut straits, mut landings) = (Vec::new(), Vec::new());
    let (mut onward, mut open) = (vec![None; graph.edge_count()], Vec::new());
    for &[from, to] in spans {
        while open.pop_if(|&mut (_, end)| end < from).is_some() {}
        let (parent, child) = (open.last().map_or(Vertex(0), |it| it.0), tree.add_vertex());
        open.push((child, to));
        let link = tree.add_edge(parent, child);
        let outward = [walk[from as usize], walk[to as usize].twin()];
        let count = 1 + usize::from(outward[0] != outward[1]);
        for (dart, place) in outward.into_iter().zip([from, to]).take(count) {
            let (edge, mut joints) = (dart.edge(), [(); 2].map_each(|()| graph.add_vertex()));
            let rest = graph.add_edge(joints[1], joints[0]);
            let [old, new] = [edge, rest].map_each(|edge| edge.forward().twin());
            graph.tail.swap(old.index(), new.index());
            graph.rank.swap(old.index(), new.index());
            purposes.push(purposes[edge]);
            angles.extend([1, 1]);
            angles.swap(old.index(), new.index());
            onward[edge] = Some(rest.forward());
            joints.rotate_left(usize::from(!dart.is_forward()));
            straits.push(Strait { link, edge, joints, is_outward: dart.is_forward() });
            landings.extend([(parent, place, joints[0], link), (child, place, joints[1], link)]);
        }
    }
    let pieces = (0..).zip(paths.iter()).flat_map(|(path, darts)| {
        let darts = darts.iter().flat_map(|&dart| [Some(dart), onward[dart.edge()]]);
        darts.flatten().map(move |dart| (path, dart))
    });
    *paths = Lists::new(paths.iter().count(), pieces.collect::<Vec<_>>().into_iter());

    landings.fast_sort();
    let (mut shores, mut outer) = (vec![Edge(0); tree.tail.len()], Vec::new());
    for shore in landings.chunk_by(|a, b| a.0 == b.0) {
        outer.push(Edge::new(graph.edge_count()).forward());
        for (from, to) in shore.iter().zip(shore.iter().cycle().skip(1)) {
            // The two edges of a link leave side by side. Round a child they are the last and the first.
            let is_child = tree.head(to.3.forward()) == to.0;
            let is_between = from.3 == to.3 && from.1 != to.1 && is_child == (to.1 < from.1);
            let edge = graph.add_edge(from.2, to.2);
            // The edge that lands has rank 0.
            (graph.rank[edge.forward()], graph.rank[edge.forward().twin()]) = (2, 1);
            angles.extend([2, 1]);
            purposes.push(Purpose::Shore { may_turn: !is_between });
            if !is_between {
                shores[to.3.forward().index() + usize::from(is_child)] = edge;
            }
        }
    }
    plane.outer = outer;
    let outer = vec![Dart(0)];
    let tree = Topology::of_pieces(
        PlaneGraph { rotations: Cow::Owned(tree), outer },
        Lists::new(0, [].into_iter()),
    );
    Islands { tree, straits, shores }
}
