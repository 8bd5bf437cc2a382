//! Among the shapes with the fewest bends, one that makes a good picture.
//!
//! Bends and corners are spread evenly and trees are folded, in about linear time. What is left of
//! the effort goes into a search that draws its candidates. The certificate holds throughout.

mod even;
mod moves;
mod search;
#[cfg(test)]
mod tests;

use std::borrow::Cow;

use super::aim::Aim;
use super::skeleton::{Skeleton, Tracer};
use super::trees;
use crate::base::arrays::MapEach;
use crate::base::effort::Effort;
use crate::base::error::Result;
use crate::base::heading::Heading;
use crate::base::progress::Progress;
use crate::base::threads::Threads;
use crate::exact::embed::{
    Components, Extractor, PlaneGraph, edges_by_component, in_part, in_whole,
};
use crate::exact::shape::Shape;
use crate::graph::{Dart, Edge, Stars};
use search::STEPS_TO_JUDGE;

/// A component as a graph of its own.
struct ShapedComponent<'a> {
    edges: &'a [Edge],
    plane: PlaneGraph<'static>,
    shape: Shape,
    effort: Effort,
}

/// Changes a bend-minimum shape into a better one with the same certificate. If the cells of the
/// aim are not square, the shape also gets the headings that suit them.
pub(crate) fn reshape(
    plane: &PlaneGraph,
    shape: &mut Shape,
    aim: &Aim,
    threads: Threads,
    effort: &mut Effort,
    progress: &mut Progress,
) -> Result<()> {
    let rotations = &*plane.rotations;
    let nodes = rotations.vertex_count() + shape.bends as usize;
    let is_oblong = aim.pitch[0] != aim.pitch[1];
    // Fewer drawings than this would not pay for the copy.
    let may_search = effort.left() >= 4 * STEPS_TO_JUDGE * nodes as u64;
    let original = (may_search || is_oblong).then(|| shape.clone());

    let stars = rotations.stars();
    let mut share = effort.share(1, 4);
    even::spread_bends(rotations, &stars, shape, &mut share, progress)?;
    effort.take_back(share);
    progress.report(0.1)?;
    even::space_corners(rotations, &stars, shape, progress)?;
    if rotations.degree.contains(&1) {
        fold_trees(plane, &stars, shape, aim, effort, progress)?;
    }
    progress.report(0.3)?;

    let Some(original) = original else { return Ok(()) };
    let components = Components::new(rotations);
    let edges = edges_by_component(rotations, &components);
    let (mut extractor, mut left) = (Extractor::new(rotations), rotations.edge_count());
    let threads = threads.for_steps(effort.left());
    let mut parts = Vec::with_capacity(plane.outer.len());
    for &outer in &plane.outer {
        let edges = edges.of(components.of[rotations.tail[outer]] as usize);
        let rotations = Cow::Owned(extractor.component(edges));
        parts.push(ShapedComponent {
            edges,
            plane: PlaneGraph { rotations, outer: vec![in_part(edges, outer)] },
            shape: shape.part(edges),
            effort: effort.share(edges.len(), left),
        });
        left -= edges.len();
    }
    threads.try_each(&mut parts, &mut progress.step(0.3, 1.0), |part, progress| {
        let ShapedComponent { edges, plane, shape, effort } = part;
        // A search would only fray the regular pattern of a tree.
        if may_search && edges.len() >= plane.rotations.vertex_count() {
            search::search(plane, shape, original.part(edges), aim, effort, progress)?;
        }
        if is_oblong {
            shape.headings = vec![search::judge(plane, shape, aim, &mut Skeleton::default()).1];
        }
        Ok(())
    })?;
    shape.headings.clear();
    for part in parts {
        for dart in part.plane.rotations.darts() {
            shape.angles[in_whole(part.edges, dart)] = part.shape.angles[dart];
            shape.turns[part.edges[dart.edge()]] = part.shape.turns[dart.edge()];
        }
        shape.headings.extend(part.shape.headings);
        effort.take_back(part.effort);
    }
    debug_assert_eq!(shape.check(plane), Ok(()));
    Ok(())
}

fn fold_trees(
    plane: &PlaneGraph,
    stars: &Stars,
    shape: &mut Shape,
    aim: &Aim,
    effort: &mut Effort,
    progress: &mut Progress,
) -> Result<()> {
    let rotations = &*plane.rotations;
    let (mut tracer, mut skeleton) = (Tracer::new(plane, shape, progress)?, Skeleton::default());
    // By node of all components: its neighbours within its own, if it is in a tree.
    let mut folded = Vec::new();
    for start in Tracer::starts(plane, shape) {
        let base = folded.len();
        tracer.trace(start, &mut skeleton, progress)?;
        folded.resize(base + skeleton.neighbours.len(), None);
        effort.spend(trees::fold(&skeleton, aim, progress, &|_| true, &mut |node, neighbours| {
            folded[base + node.index()] =
                Some(neighbours.map_each(|other| other.0.saturating_add(base as u32)));
        })?);
    }
    let nodes = tracer.vertex_nodes;
    for vertex in rotations.vertices().filter(|&vertex| rotations.degree[vertex] > 1) {
        progress.tick(1)?;
        let Some(neighbours) = folded[nodes[vertex]] else { continue };
        let heading = |dart: Dart| {
            let is_other = |&&other: &&u32| other != nodes[rotations.head(dart)].0;
            Heading::ALL[neighbours.iter().take_while(is_other).count()]
        };
        let star = stars.of(vertex);
        for (&before, &dart) in star.iter().zip(star.iter().cycle().skip(1)) {
            shape.angles[dart] = heading(before).turns_to(heading(dart));
        }
    }
    Ok(())
}
