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
use super::level::Setback;
use super::order::{Arrangement, Hints, OrderRules, arrange, trespasses, untwist_hairpins};
use super::rank::{Precedence, RankDemands, Ranking, ranks};
use super::routing::{self, Routing};
use super::sides::{Seats, SideChooser};
use super::titles::Titles;
use super::view::{DOWN, FlowView, UP};
use super::{level, sketch, turns, wrap};
use crate::base::arrays::{MapEach, pairs};
use crate::base::effort::Effort;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::limits::too_dense;
use crate::base::progress::Progress;
use crate::base::sort::LeanSort;
use crate::diagram::model::{Diagram, Waiver};
use crate::graph::{Edge, Vertex};

/// The places in rows, of nodes and of edges that pass. Each takes some 20 bytes.
const MOST_CELLS: u64 = 1 << 28;

/// How often other ends may try the flanks in place of those that saved no bend there.
const FLANK_ROUNDS: usize = 2;

/// A part with its ranks and its order.
pub(super) struct Ordered {
    pub(super) lattice: Lattice,
    pub(super) seats: Seats,
    pub(super) order: Arrangement,
    pub(super) titles: Titles,
    pub(super) waived: Vec<Waiver>,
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
    let mut lost_sets = Vec::new();
    let (loops, mut precedence) =
        (routing::of_loops(diagram), Precedence::of(diagram, &mut lost_sets));
    let needs_room = vec![false; diagram.nodes.len()];
    let mut demands = RankDemands { apart: Vec::new(), needs_room, sketched };
    ask_for_room(diagram, &loops, &mut demands);
    progress.tick(diagram.size())?;
    let (mut listing, mut stacked): (Vec<Edge>, _) = (diagram.graph.edges().collect(), Vec::new());
    if diagram.parameters.wraps {
        let ranks = ranks(diagram, &mut precedence, &demands, &mut lost_sets, progress)?;
        for stack in wrap::stack_leaves(diagram, &ranks) {
            // The edge to the lowest leaf lies outermost.
            (0..).zip(&stack).for_each(|(depth, &edge)| diagram.links[edge].min_ranks += depth);
            stack.iter().zip(stack.iter().rev()).for_each(|(&place, &edge)| listing[place] = edge);
            stacked.extend(
                pairs(&stack).map(|pair| pair.map_each(|e| diagram.graph.head(e.forward()))),
            );
        }
    }
    let (ends, mut setbacks) =
        (diagram.ends.clone(), vec![Setback::default(); diagram.links.len()]);
    loop {
        diagram.ends.copy_from_slice(&ends);
        let mut ranks = ranks(diagram, &mut precedence, &demands, &mut lost_sets, progress)?;
        let mut routings = loops.clone();
        let has_level_edges = level::find(diagram, &ranks, &mut routings);
        if ask_for_room(diagram, &routings, &mut demands) {
            continue;
        }
        turns::keep_turns(diagram, &ranks.is_reversed, view);
        let mut share = effort.share(1, if diagram.has_frames() { 2 } else { 1 });
        let lattice = Lattice::new(diagram, &ranks, &routings, &listing, progress)?;
        let hints = diagram.is_sketched().then(|| sketch::hints(diagram, &lattice, routes));
        let mut ordered = arranged(diagram, view, lattice, hints, &mut share, progress)?;
        if has_level_edges {
            let earlier = (&ordered.lattice, &ordered.order);
            let routings = level::route(diagram, earlier, &setbacks, &mut ranks);
            let lattice = Lattice::new(diagram, &ranks, &routings, &listing, progress)?;
            let hints = Some(level::hints(diagram, &lattice, earlier));
            ordered = arranged(diagram, view, lattice, hints, &mut share, progress)?;
        }
        effort.take_back(share);
        if level::find_lost_bridges(diagram, (&ordered.lattice, &ordered.order), &mut setbacks) {
            continue;
        }
        if !avoid_frames(diagram, &ordered, &ranks, &mut demands.apart, &mut setbacks) {
            ordered.waived.append(&mut lost_sets);
            return Ok(Ordered { stacked, ..ordered });
        }
        if !diagram.rank_sets.is_empty() {
            precedence.follow(diagram, &ranks.of);
        }
    }
}

/// Whether edges end at a frame round both ends of this one.
fn is_in_busy_frame(diagram: &Diagram, edge: Edge) -> bool {
    let [source, target] = diagram.ends_of(edge);
    diagram
        .frames_around(source)
        .any(|it| !diagram.star(it).is_empty() && diagram.holds(it, target))
}

/// A frame reaches down round a hairpin. One at which edges end must end with a rank, so it takes one
/// more. Returns whether that is news.
fn ask_for_room(diagram: &Diagram, routings: &[Routing], demands: &mut RankDemands) -> bool {
    let may_turn = |&edge: &Edge| matches!(routings[edge], Routing::Hairpin(_) | Routing::Level);
    let edges = diagram.graph.edges().filter(may_turn).filter(|&it| is_in_busy_frame(diagram, it));
    let sources = edges.map(|edge| diagram.ends_of(edge)[0]);
    sources.filter(|&node| !std::mem::replace(&mut demands.needs_room[node], true)).count() > 0
}

fn arranged(
    diagram: &Diagram,
    view: FlowView,
    lattice: Lattice,
    hints: Option<Hints>,
    effort: &mut Effort,
    progress: &mut Progress,
) -> Result<Ordered> {
    check_size(&lattice)?;
    let (seats, mut waived) = (Seats::new(diagram, &lattice, view), Vec::new());
    progress.tick(lattice.pins.len())?;
    let rules = OrderRules::new(diagram, &lattice, hints.as_ref(), &mut waived);
    let (order, crossings) =
        arrange(diagram, &lattice, (&seats, &rules), hints.as_ref(), effort, progress)?;
    let most = diagram.parameters.most_crossings;
    if crossings > 4 * u64::from(most) && diagram.links.iter().all(|link| !link.is_shared) {
        return Err(too_dense(most));
    }
    let titles = Titles::new(diagram, view);
    Ok(Ordered { lattice, seats, order, titles, waived, stacked: Vec::new() })
}

/// Where an edge passes a foreign frame, a hairpin turns further down, and else two siblings are to
/// follow one another. Returns whether any does.
fn avoid_frames(
    diagram: &Diagram,
    Ordered { lattice, order, .. }: &Ordered,
    ranks: &Ranking,
    apart: &mut Vec<[Vertex; 2]>,
    setbacks: &mut [Setback],
) -> bool {
    let (found, mut pairs) = (trespasses(diagram, lattice, order), Vec::new());
    for trespass in &found {
        let (edge, ends) = (trespass.edge, diagram.ends_of(trespass.edge));
        let below = ranks.of[trespass.frame][DOWN].saturating_sub(ranks.of[ends[0]][UP]);
        match lattice.routings[edge] {
            Routing::Hairpin(depth)
                if depth <= below + 1
                    && !diagram.is_loop(edge)
                    && !is_in_busy_frame(diagram, edge) =>
            {
                setbacks[edge].depth = setbacks[edge].depth.max(below).max(depth + 1);
            }
            _ => {
                let at_ends =
                    || ends.iter().find_map(|&end| diagram.siblings([trespass.frame, end]));
                pairs.extend(trespass.siblings.or_else(at_ends));
            }
        }
    }
    pairs.lean_sort();
    pairs.dedup();
    apart.append(&mut pairs);
    apart.lean_sort();
    !found.is_empty()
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
    let Ordered { lattice, seats, order, titles, stacked, .. } = ordered;
    let cells = |sides: &[_], order: &Arrangement, progress: &mut Progress| {
        CellMaker { diagram, lattice, seats, order, view, sides }.cells(progress)
    };
    let margins = vec![[0; 2]; lattice.items.len()];
    let mut strip = Strip {
        diagram,
        lattice,
        order: order.clone(),
        titles,
        cells: cells(&seats.sides, order, progress)?,
        margins,
        posts: Vec::new(),
    };
    let mut hindsight = Hindsight::default();
    let mut x = strip.columns(&hindsight, stacked, progress)?;
    hindsight.learn(&strip, &x);
    strip.choose_posts(&x, progress)?;
    let prospects = strip.prospects(&x, progress)?;
    let is_taken: Vec<[bool; 2]> = strip.cells.of.iter().map(|cell| cell.is_taken).collect();
    let mut is_barred = vec![false; lattice.pins.len()];
    for round in 0..=FLANK_ROUNDS + 1 {
        let mut sides = seats.sides.clone();
        let chooser = SideChooser {
            diagram,
            lattice,
            prospects: &prospects,
            is_barred: &is_barred,
            is_taken: &is_taken,
        };
        let moved = chooser.choose(&mut sides);
        progress.tick(sides.len())?;
        untwist_hairpins(diagram, lattice, seats, &sides, &mut strip.order);
        strip.cells = cells(&sides, &strip.order, progress)?;
        if round == 0 {
            hindsight.expect_straight(&strip, |pin| {
                sides[pin] != seats.sides[pin] && prospects[pin].is_near
            });
        }
        x = strip.columns(&hindsight, stacked, progress)?;
        let bent = strip.bent_shafts(&moved, &strip.reach_out(&x));
        let has_changed = hindsight.learn(&strip, &x) && round < FLANK_ROUNDS;
        if !has_changed && bent.is_empty() {
            break;
        }
        if round == FLANK_ROUNDS {
            is_barred.fill(true);
            moved.into_iter().for_each(|pin| is_barred[pin] = false);
        }
        bent.into_iter().for_each(|pin| is_barred[pin] = true);
    }
    loop {
        x = strip.reach_out(&x);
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
