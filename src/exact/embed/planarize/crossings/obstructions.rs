//! Makes a large graph planar by taking out whole Kuratowski subgraphs.
//!
//! Take a mesh with one overpass. A greedy choice that has kept the overpass must give up a row of
//! the mesh all the way to its rim. But every Kuratowski subgraph contains the overpass, and the
//! rest of a small one goes back in without a crossing. They are looked for in regions of growing
//! size, so that a local one is found by tests of a few edges.

use super::tester::Tester;
use crate::base::arrays::MapEach;
use crate::base::error::Result;
use crate::base::lists::Lists;
use crate::graph::{Dart, Edge, Vertex};

/// The vertices in a region of the first pass.
const FIRST_REGION: usize = 64;
/// Of an obstruction that does not lie among this many edges, only one edge is taken out.
const LARGEST: usize = 512;

/// Takes edges out of `edges` until they are planar, and returns those. Later ones go first.
pub(super) fn take_obstructions(
    tester: &mut Tester,
    stars: &Lists<Dart>,
    edges: &mut Vec<Edge>,
) -> Result<Vec<Edge>> {
    let (vertices, mut size) = (tester.core.vertex_count(), FIRST_REGION);
    let mut is_kept = vec![false; tester.core.edge_count()];
    edges.iter().for_each(|&edge| is_kept[edge] = true);
    let mut sieve = ObstructionFinder { tester, stars, is_kept, is_near: vec![false; vertices] };
    loop {
        let is_last = size >= vertices || sieve.tester.effort.is_spent();
        let regions = sieve.regions(edges, if is_last { vertices } else { size });
        for region in regions.iter() {
            if is_last || !sieve.tester.effort.is_spent() {
                sieve.clear(region)?;
            }
        }
        if is_last {
            return Ok(edges.extract_if(.., |edge| !sieve.is_kept[*edge]).collect());
        }
        // Slowly at first: an obstruction on a border is missed, and costs more in a larger region.
        size += if size < 1024 { size / 2 } else { 7 * size };
    }
}

struct ObstructionFinder<'a, 'b, 'c> {
    tester: &'a mut Tester<'b, 'c>,
    stars: &'a Lists<Dart>,
    /// By edge.
    is_kept: Vec<bool>,
    /// By vertex, during [`ObstructionFinder::around`].
    is_near: Vec<bool>,
}

impl ObstructionFinder<'_, '_, '_> {
    /// The kept edges within each of some disjoint balls of up to `size` vertices.
    fn regions(&self, edges: &[Edge], size: usize) -> Lists<Edge> {
        let core = self.tester.core;
        let (mut region, mut count, mut ball) = (vec![None; core.vertex_count()], 0, Vec::new());
        // Each pass starts elsewhere, so that its borders are new.
        let start = size * size % core.vertex_count();
        for centre in (start..core.vertex_count()).chain(0..start).map(Vertex::new) {
            if region[centre].is_some() {
                continue;
            }
            region[centre] = Some(count);
            ball.push(centre);
            let mut done = 0;
            while let Some(vertex) = ball.get(done) {
                done += 1;
                for &dart in self.stars.of(vertex.index()) {
                    let head = core.head(dart);
                    if ball.len() < size && self.is_kept[dart.edge()] && region[head].is_none() {
                        region[head] = Some(count);
                        ball.push(head);
                    }
                }
            }
            ball.clear();
            count += 1;
        }
        let inside = edges.iter().filter(|&&edge| self.is_kept[edge]).filter_map(|&edge| {
            let [a, b] = edge.darts().map_each(|dart| region[core.tail[dart]]);
            Some((a.filter(|_| a == b)?, edge))
        });
        Lists::new(count as usize, inside)
    }

    /// Makes a region planar. Without effort left, all that follows the first misfit goes.
    fn clear(&mut self, region: &[Edge]) -> Result<()> {
        let (mut fitted, mut offered) = (Vec::new(), region.to_vec());
        let mut guess = offered.len();
        while !offered.is_empty() {
            let count = self.tester.longest_fit(&fitted, &offered, guess)?;
            guess = count.max(1);
            fitted.extend(offered.drain(..count));
            let Some(&misfit) = offered.first() else { break };
            let has_effort = !self.tester.effort.is_spent();
            for edge in if has_effort { self.obstruction(misfit)? } else { offered.clone() } {
                self.is_kept[edge] = false;
            }
            fitted.retain(|&edge| self.is_kept[edge]);
            offered.retain(|&edge| self.is_kept[edge]);
        }
        Ok(())
    }

    /// A Kuratowski subgraph close to an edge, or else that edge.
    fn obstruction(&mut self, misfit: Edge) -> Result<Vec<Edge>> {
        let (mut needed, mut near) = (Vec::new(), self.around(misfit));
        let count = self.tester.longest_fit(&[], &near, 32)?;
        if count == near.len() {
            return Ok(vec![misfit]);
        }
        near.truncate(count + 1);
        // The farthest edge stays only if the others are planar without it.
        while let Some(edge) = near.pop() {
            if self.tester.fit(&needed, &near)? {
                needed.push(edge);
            }
        }
        Ok(needed)
    }

    /// The kept edges around one, the nearest first.
    fn around(&mut self, edge: Edge) -> Vec<Edge> {
        let core = self.tester.core;
        let mut queue = vec![core.tail[edge.forward()], core.head(edge.forward())];
        let (mut near, mut met) = (Vec::new(), Vec::new());
        let mut done = 0;
        while done < queue.len() && near.len() < LARGEST {
            let vertex = queue[done];
            done += 1;
            if std::mem::replace(&mut self.is_near[vertex], true) {
                continue;
            }
            met.push(vertex);
            let darts = self.stars.of(vertex.index()).iter().take(LARGEST);
            for &dart in darts.filter(|dart| self.is_kept[dart.edge()]) {
                if self.is_near[core.head(dart)] {
                    near.push(dart.edge());
                } else {
                    queue.push(core.head(dart));
                }
            }
        }
        met.into_iter().for_each(|vertex| self.is_near[vertex] = false);
        near
    }
}
