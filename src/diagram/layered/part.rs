//! One connected part, from its ranks to its heights.
//!
//! ```text
//!     ranks -> lattice -> order -> cells -> columns -> sides -> cells -> columns -> tracks -> heights
//!       '--------<----------'                            '--------<--------'
//!       an edge passes a foreign frame                   a flank saved no bend
//! ```

use super::cells::CellMaker;
use super::channels::{Tracks, tracks};
use super::columns::{Hindsight, Strip};
use super::lattice::Lattice;
use super::loops::{Loop, loops};
use super::order::{Arrangement, arrange, trespasses, untwist_hairpins};
use super::rank::{Precedence, RankDemands, ranks};
use super::sides::{Seats, SideChooser};
use super::titles::Titles;
use super::view::FlowView;
use super::{sketch, turns, wrap};
use crate::base::arrays::{MapEach, pairs};
use crate::base::effort::Effort;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::limits::too_dense;
use crate::base::progress::Progress;
use crate::base::sort::LeanSort;
use crate::diagram::model::Diagram;
use crate::graph::{Edge, Vertex};

/// The places in rows, of nodes and of edges that pass. Each takes some 20 bytes.
const MOST_CELLS: u64 = 1 << 28;

/// How often flanks that saved no bend are given up.
const FLANK_ROUNDS: usize = 2;

/// A part with its ranks and its order.
pub(super) struct Ordered {
    pub(super) lattice: Lattice,
    pub(super) seats: Seats,
    pub(super) order: Arrangement,
    pub(super) titles: Titles,
    /// Leaves that belong below one another.
    stacked: Vec<[Vertex; 2]>,
}

/// By edge, `routes` has what is left of an earlier drawing, and by node `sketched` its rank there.
pub(super) fn order(
    diagram: &mut Diagram,
    view: FlowView,
    (sketched, routes): (Vec<Option<u32>>, &[Vec<[f64; 2]>]),
    effort: &mut Effort,
    progress: &mut Progress,
) -> Result<Ordered> {
    let (loops, precedence) = (loops(diagram), Precedence::of(diagram));
    let mut demands = RankDemands {
        apart: Vec::new(),
        least: vec![1; diagram.links.len()],
        needs_room: vec![false; diagram.nodes.len()],
        sketched,
    };
    for edge in diagram.graph.edges().filter(|&edge| loops[edge] == Some(Loop::Hairpin)) {
        demands.needs_room[diagram.graph.tail[edge.forward()]] = true;
    }
    let (mut listing, mut stacked): (Vec<Edge>, _) = (diagram.graph.edges().collect(), Vec::new());
    if diagram.parameters.wraps {
        let ranks = ranks(diagram, &precedence, &demands, progress)?;
        for stack in wrap::stack_leaves(diagram, &ranks) {
            // The edge to the lowest leaf lies outermost.
            (1..).zip(&stack).for_each(|(depth, &edge)| demands.least[edge] = depth);
            stack.iter().zip(stack.iter().rev()).for_each(|(&place, &edge)| listing[place] = edge);
            stacked.extend(
                pairs(&stack).map(|pair| pair.map_each(|e| diagram.graph.head(e.forward()))),
            );
        }
    }
    loop {
        let ranks = ranks(diagram, &precedence, &demands, progress)?;
        turns::keep_turns(diagram, &ranks.is_reversed, view);
        let lattice = Lattice::new(diagram, &ranks, &loops, &listing);
        check_size(&lattice)?;
        let seats = Seats::new(diagram, &lattice, &loops, view);
        let hints = diagram.is_sketched().then(|| sketch::hints(diagram, &lattice, routes));
        let mut share = effort.share(1, if diagram.has_frames() { 2 } else { 1 });
        let (order, crossings) =
            arrange(diagram, &lattice, &seats, hints.as_ref(), &mut share, progress)?;
        effort.take_back(share);
        let most = diagram.parameters.most_crossings;
        if crossings > 4 * u64::from(most) && diagram.links.iter().all(|link| !link.is_shared) {
            return Err(too_dense(most));
        }
        let mut apart = trespasses(diagram, &lattice, &order);
        if apart.is_empty() {
            return Ok(Ordered {
                lattice,
                seats,
                order,
                titles: Titles::new(diagram, view),
                stacked,
            });
        }
        apart.lean_sort();
        apart.dedup();
        demands.apart.append(&mut apart);
    }
}

fn check_size(lattice: &Lattice) -> Result<()> {
    let cells: u64 =
        lattice.items.iter().map(|item| u64::from(item.rows[1] - item.rows[0]) + 1).sum();
    if cells <= MOST_CELLS {
        return Ok(());
    }
    let message = format!(
        "the nodes, edges and frames would take {cells} places in the ranks that they pass; the limit is {MOST_CELLS}"
    );
    Err(Error::new(ErrorKind::Limit, message))
}

/// The cells, the x of every unknown, and the tracks.
pub(super) fn spread<'a>(
    diagram: &'a Diagram,
    ordered: &'a Ordered,
    view: FlowView,
    progress: &mut Progress,
) -> Result<(Strip<'a>, Vec<i64>, Tracks)> {
    let Ordered { lattice, seats, order, titles, stacked } = ordered;
    let cells = |sides: &[_], order: &Arrangement| {
        CellMaker { diagram, lattice, seats, order, view, sides }.cells()
    };
    let margins = vec![[0; 2]; lattice.items.len()];
    let mut strip = Strip {
        diagram,
        lattice,
        order: order.clone(),
        titles,
        cells: cells(&seats.sides, order),
        margins,
    };
    let mut hindsight = Hindsight::default();
    let mut x = strip.columns(&hindsight, stacked, progress)?;
    hindsight.learn(&strip, &x);
    let prospects = strip.prospects(&x);
    let is_taken: Vec<[bool; 2]> = strip.cells.of.iter().map(|cell| cell.is_taken).collect();
    let mut is_barred = vec![false; lattice.pins.len()];
    for round in 0..=FLANK_ROUNDS {
        let mut sides = seats.sides.clone();
        let chooser = SideChooser {
            diagram,
            lattice,
            prospects: &prospects,
            is_barred: &is_barred,
            is_taken: &is_taken,
        };
        let moved = chooser.choose(&mut sides);
        untwist_hairpins(lattice, seats, &sides, &mut strip.order);
        strip.cells = cells(&sides, &strip.order);
        if round == 0 {
            hindsight.expect_straight(&strip, |pin| sides[pin] != seats.sides[pin]);
        }
        x = strip.columns(&hindsight, stacked, progress)?;
        let bent = strip.bent_lanes(&moved, &x);
        if !hindsight.learn(&strip, &x) && bent.is_empty() {
            break;
        }
        bent.into_iter().for_each(|pin| is_barred[pin] = true);
    }
    loop {
        strip.slide_pins(&x);
        let tracks = tracks(&strip, &x, progress)?;
        if tracks.cramped.is_empty() {
            return Ok((strip, x, tracks));
        }
        for (wall, flank) in tracks.cramped {
            strip.margins[wall][flank] += 2 * diagram.parameters.gaps.edge_to_node;
        }
        x = strip.columns(&hindsight, stacked, progress)?;
    }
}
