//! Shares out the bends among the edges, and the corners of a chain among its vertices.

use std::collections::BinaryHeap;

use super::moves::{Moves, Pass};
use crate::base::effort::Effort;
use crate::base::error::Result;
use crate::base::progress::Progress;
use crate::exact::shape::Shape;
use crate::graph::{Dart, RotationSystem, Stars};

/// Takes bends from the edges with the most, as long as others with at least two fewer can have them.
pub(super) fn spread_bends(
    rotations: &RotationSystem,
    stars: &Stars,
    shape: &mut Shape,
    effort: &mut Effort,
    progress: &mut Progress,
) -> Result<()> {
    let counts = rotations.edges().map(|edge| (shape.turns[edge].count(), edge));
    let mut crowded: BinaryHeap<_> = counts.filter(|&(bends, _)| bends > 1).collect();
    if crowded.is_empty() {
        return Ok(());
    }
    let mut moves = Moves::new(rotations, stars, shape, progress)?;
    moves.stays_near = true;
    while let Some((_, edge)) = crowded.pop() {
        let (bends, forward) = (shape.turns[edge].count(), edge.forward());
        if bends < 2 {
            continue;
        }
        let rightward = if shape.net_turns(forward) > 0 { forward } else { forward.twin() };
        // The worst edges come first, and may take more than their share.
        let mut share = effort.share(bends as usize, crowded.len() + bends as usize);
        let granted = share.left();
        if moves.close(shape, Pass::across(rightward), bends - 1, &mut share) {
            moves.cycle.iter().for_each(|pass| pass.apply(shape));
            crowded.push((bends - 1, edge));
        }
        progress.tick(1 + (granted - share.left()) as usize)?;
        effort.take_back(share);
    }
    Ok(())
}

/// Gives each path through vertices of degree 2 its net turn in even steps, and no other turn.
pub(super) fn space_corners(
    rotations: &RotationSystem,
    stars: &Stars,
    shape: &mut Shape,
    progress: &mut Progress,
) -> Result<()> {
    let is_inner = |dart: Dart| rotations.degree[rotations.tail[dart]] == 2;
    let other = |dart: Dart| stars.of(rotations.tail[dart])[1 - rotations.rank[dart] as usize];
    let mut is_done = vec![false; rotations.vertex_count()];
    // The darts by which the chain leaves its vertices.
    let mut chain = Vec::new();
    let open = rotations.darts().filter(|&dart| !is_inner(dart)).map(|dart| (dart, false));
    for (mut dart, is_ring) in open.chain(rotations.darts().map(|dart| (dart, true))) {
        progress.tick(1)?;
        chain.clear();
        while is_inner(dart.twin()) && !std::mem::replace(&mut is_done[rotations.head(dart)], true)
        {
            dart = other(dart.twin());
            chain.push(dart);
        }
        // Where the edges may bend, every vertex turns already.
        if chain.len() < 2 || shape.step(dart) != 0 {
            continue;
        }
        let net: i64 = chain.iter().map(|&dart| i64::from(shape.angles[dart]) - 2).sum();
        let (corners, count) = (net.abs(), chain.len() as i64);
        let (sides, edges) = if is_ring { (corners, count) } else { (corners + 1, count + 1) };
        let within = |vertices: i64| (vertices * sides / edges).min(corners);
        for (passed, &dart) in (0..).zip(&chain) {
            let turn = net.signum() * (within(passed + 1) - within(passed));
            (shape.angles[dart], shape.angles[other(dart)]) = ((2 + turn) as u8, (2 - turn) as u8);
        }
    }
    Ok(())
}
