//! From the crossings of a core to those of the block's own edges.
//!
//! To cross a link is to cross the edges of a smallest cut through it, its *strands*. Two links
//! cross in a grid:
//!
//! ```text
//!          | |
//!     o----+-+----o
//!      \---+-+---/
//!          | |
//! ```

use std::ops::Range;

use super::map::Map;
use crate::base::arrays::MapEach;
use crate::exact::embed::in_whole;
use crate::exact::embed::planarize::reduction::{Fold, Reduction};
use crate::exact::embed::planarize::split::{Crossing, Passages};
use crate::graph::{Dart, Edge};

pub(super) struct Strands<'a> {
    reduction: &'a Reduction,
    /// By link: the size of its smallest cut.
    width: Vec<u32>,
    /// By link: at how many places along it such a cut lies.
    waists: Vec<u32>,
}

/// A crossing of the core as one link meets it: strand `i` of that link and the `j`th strand that
/// it passes meet at crossing `first + i * across + j * along`.
#[derive(Clone, Copy)]
struct StrandCrossings {
    first: i64,
    across: i64,
    along: i64,
    strands: i64,
}

impl<'a> Strands<'a> {
    pub(super) fn new(reduction: &'a Reduction) -> Self {
        let (mut width, mut waists) = (Vec::<u32>::new(), Vec::<u32>::new());
        for link in reduction.links() {
            let (cut, places) = match reduction.parts(link.forward()) {
                None => (1, 1),
                Some(Fold::Parallel([a, b])) => (width[a.edge()] + width[b.edge()], 1),
                Some(Fold::Series(parts)) => {
                    let cut = width[parts[0].edge()].min(width[parts[1].edge()]);
                    let narrowest = parts.iter().filter(|part| width[part.edge()] == cut);
                    (cut, narrowest.map(|part| waists[part.edge()]).sum())
                }
            };
            width.push(cut);
            waists.push(places);
        }
        Self { reduction, width, waists }
    }

    /// By edge of the core.
    pub(super) fn core_widths(&self) -> Vec<u32> {
        self.reduction.top.iter().map(|&link| self.width[link]).collect()
    }

    /// Adds the crossings of `map`. `edges` are those of the block.
    pub(super) fn record(&self, map: &Map, edges: &[Edge], passages: &mut Passages) {
        // By the lowest piece that leaves a crossing: the first number of its grid.
        let mut numbers = vec![None; map.border.len()];
        for edge in self.reduction.core.edges() {
            let mut grids = Vec::new();
            for piece in map.pieces(edge.forward()) {
                let Some(left) = map.crossed(piece) else { break };
                let ahead = map.border[left.twin()].next;
                let lowest = piece.twin().min(left).min(ahead).min(map.border[ahead.twin()].next);
                let other = map.border[left].dart;
                let [own, strands] =
                    [edge.forward(), other].map_each(|dart| map.width(dart) as i64);
                let first =
                    *numbers[lowest].get_or_insert_with(|| passages.add((own * strands) as u32));
                // Strands count from their link's left, and the lower link's strands are the rows.
                let (across, along) = if edge < other.edge() { (strands, 1) } else { (1, own) };
                let mut grid =
                    StrandCrossings { first: i64::from(first.0), across, along, strands };
                if !other.is_forward() {
                    (grid.first, grid.along) = (grid.first + (strands - 1) * along, -along);
                }
                grids.push(grid);
            }
            self.distribute(self.reduction.top[edge], &grids, edges, passages);
        }
    }

    /// Hands the crossings of a link down to its strands. A chain's are spread evenly over it,
    /// since a vertex between two crossings can stand in for a bend.
    fn distribute(
        &self,
        link: Edge,
        grids: &[StrandCrossings],
        edges: &[Edge],
        passages: &mut Passages,
    ) {
        let mut pending: Vec<(Dart, Range<usize>, u32)> = vec![(link.forward(), 0..grids.len(), 0)];
        while let Some((dart, range, strand)) = pending.pop() {
            match self.reduction.parts(dart) {
                _ if range.is_empty() => {}
                Some(Fold::Parallel([a, b])) => {
                    let beside = strand + self.width[a.edge()];
                    pending.extend([(a, range.clone(), strand), (b, range, beside)]);
                }
                Some(Fold::Series([a, b])) => {
                    let is_narrowest = self.width[a.edge()] == self.width[dart.edge()];
                    let share = u64::from(if is_narrowest { self.waists[a.edge()] } else { 0 });
                    let all = u64::from(self.waists[dart.edge()]);
                    let middle =
                        range.start + ((range.len() as u64 * share + all / 2) / all) as usize;
                    pending
                        .extend([(a, range.start..middle, strand), (b, middle..range.end, strand)]);
                }
                None => {
                    let crossings = grids[range].iter().flat_map(|grid| {
                        let first = grid.first + i64::from(strand) * grid.across;
                        (0..grid.strands)
                            .map(move |j| Crossing::new((first + j * grid.along) as usize))
                    });
                    passages.route(in_whole(edges, dart), crossings);
                }
            }
        }
    }
}
