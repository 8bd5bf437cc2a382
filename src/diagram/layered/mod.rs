//! Flows: nodes in ranks across a direction, and edges in the channels between them. The steps are
//! those of Sugiyama, Tagawa and Toda, *Methods for Visual Understanding of Hierarchical System
//! Structures*.
//!
//! Unconnected parts are drawn each by itself. They share their ranks, and lie side by side.

mod clearance;
mod view;

mod rank;
mod routing;
mod turns;

mod lattice;
mod sides;

mod order;

mod level;
mod sketch;

mod captions;
mod cells;
mod titles;

mod columns;
mod lanes;

mod channels;

mod flank_titles;
mod rows;

mod shortcuts;
mod trace;
mod wrap;

mod part;

mod turned;

pub(crate) use turned::draw;

use crate::base::arrays::MapEach;
use crate::base::effort::Effort;
use crate::base::error::Result;
use crate::base::heading::Heading;
use crate::base::progress::Progress;
use crate::base::sort::LeanSort;
use crate::base::threads::Threads;
use crate::diagram::model::{Diagram, Picture, Place};
use crate::diagram::reduce::{Part, join, split_with_effort};
use crate::graph::{Edge, Graph};
use lattice::{Stuff, Tier};
use rows::{Heights, seam};
use trace::Measured;
use view::FlowView;

/// Where ports alone give the direction, parts still lie across it until the picture is about so
/// many times too wide.
const WIDE_SHELF: f64 = 3.0;

/// A diagram without turned frames. `earlier` may have the routes of an earlier drawing.
fn draw_one_way(
    earlier: Option<&Graph>,
    mut whole: Diagram,
    flow: Heading,
    threads: Threads,
    effort: Effort,
    progress: &mut Progress,
) -> Result<Picture> {
    let view = FlowView::of(flow);
    view.turn_down(&mut whole);
    whole.parameters.gaps = whole.parameters.gaps.in_ranks();
    let count = whole.nodes.len();
    lanes::add_pools(&mut whole, view);
    let (sketched, mut jobs) = (sketch::ranks(&whole), split_with_effort(&whole, false, effort));
    progress.tick(whole.size())?;
    jobs.lean_sort_by(|a: &(Part, _, _), b| {
        place_in_sketch(&a.0).total_cmp(&place_in_sketch(&b.0))
    });
    threads.try_each(
        &mut jobs,
        &mut progress.step(0.0, 0.6),
        |(part, effort, ordered), progress| {
            let route = |edge: &Edge| {
                let points = earlier.into_iter().flat_map(|graph| graph.route(edge.0));
                points.map(|&at| view.point(at)).collect()
            };
            let routes: Vec<_> = part.edges.iter().map(route).collect();
            let sketched = part.nodes.iter().map(|&node| sketched[node]).collect();
            *ordered =
                Some(part::order(&mut part.diagram, view, (sketched, &routes), effort, progress)?);
            Ok(())
        },
    )?;
    let mut spread = Vec::new();
    let progress = &mut progress.step(0.6, 0.9);
    for (part, _, ordered) in &jobs {
        let ordered = ordered.as_ref().expect("every job was done");
        spread.push(part::spread(&part.diagram, ordered, view, progress)?);
    }
    let mut parts: Vec<Measured> = Vec::new();
    for (strip, x, tracks) in &spread {
        let mut part = Measured { strip, x, tracks, heights: Heights::new(strip, tracks) };
        progress.tick(x.len())?;
        let lacks = part.lacks();
        part.heights.stretch(strip, &lacks);
        parts.push(part);
    }
    let parameters = &whole.parameters;
    let mut pictures = Vec::new();
    // Lines would put nodes before the first rank, and after the last.
    if parameters.wraps && whole.rank_sets.iter().all(|set| set.1.at.is_none()) {
        for part in &mut parts {
            pictures.push(wrapped(part, view, progress)?);
        }
    } else {
        let is_bare = |part: &&mut Measured| {
            parameters.direction.is_some() && !part.strip.diagram.has_frames()
        };
        level_ranks(&mut parts.iter_mut().filter(is_bare).collect::<Vec<_>>());
        for part in &parts {
            pictures.push(part.picture(view, progress)?);
        }
    }
    for (picture, (_, _, ordered)) in pictures.iter_mut().zip(&jobs) {
        picture.waived.extend(ordered.iter().flat_map(|ordered| &ordered.waived));
    }
    let shifts = side_by_side(&pictures, &whole);
    let placed = pictures
        .into_iter()
        .zip(shifts)
        .zip(&jobs)
        .map(|((picture, shift), job)| (picture, shift, &job.0));
    let mut picture = join(&whole, placed);
    if !parameters.wraps {
        shortcuts::cut_stairs(&whole, &mut picture, progress)?;
    }
    view.turn_back(&mut picture);
    picture.align_titles(&whole, Some(flow.across()));
    progress.tick(whole.size())?;
    picture.layout.boxes.truncate(count);
    Ok(picture)
}

/// Parts that a sketch does not have come last.
fn place_in_sketch(part: &Part) -> f64 {
    let sketched = part.diagram.nodes.iter().filter_map(|node| node.sketched);
    sketched.map(|middle| middle[0]).fold(f64::MAX, f64::min)
}

/// Stretches the parts until the nodes of each rank have one centre line in all of them.
fn level_ranks(parts: &mut [&mut Measured]) {
    let mut rows = Vec::new();
    for (number, part) in parts.iter().enumerate() {
        let names = part.strip.lattice.names.iter().enumerate();
        rows.extend(
            names.filter(|name| name.1.1 == Tier::Nodes).map(|(row, name)| (name.0, number, row)),
        );
    }
    rows.lean_sort();
    // By part: how far it has moved so far, how far its first row has, and its stretches.
    let mut moves: Vec<_> =
        parts.iter().map(|part| (0, None, vec![0; part.heights.centres.len()])).collect();
    let mut above = 0;
    for rank in rows.chunk_by(|a, b| a.0 == b.0) {
        let centre = |&(_, part, row): &(u32, usize, usize), moves: &[(i64, _, _)]| {
            parts[part].heights.centres[row] + moves[part].0
        };
        above = rank.iter().map(|row| centre(row, &moves)).fold(above, i64::max);
        for row in rank {
            let (lack, names) = (above - centre(row, &moves), &parts[row.1].strip.lattice.names);
            let (moved, first, stretches) = &mut moves[row.1];
            *moved += lack;
            match first {
                None => *first = Some(lack),
                Some(_) => stretches[seam(names, row.0 - 1)] += lack,
            }
        }
    }
    for (part, (_, first, stretches)) in parts.iter_mut().zip(moves) {
        part.heights.stretch(part.strip, &stretches);
        part.heights.shift(first.unwrap_or(0));
    }
}

fn wrapped(part: &mut Measured, view: FlowView, progress: &mut Progress) -> Result<Picture> {
    let lattice = part.strip.lattice;
    let ranks = lattice.names.iter().filter(|name| name.1 == Tier::Nodes).map(|name| name.0);
    let mut is_seam = vec![false; lattice.names.len()];
    let last = ranks.clone().next_back().unwrap_or(0);
    ranks.filter(|&rank| rank < last).for_each(|rank| is_seam[seam(&lattice.names, rank)] = true);
    for item in &lattice.items {
        let [first, last] = item.rows.map_each(|row| row as usize);
        match item.stuff {
            Stuff::Wall(..) => is_seam[first..last].fill(false),
            Stuff::Hairpin(node) => is_seam[lattice.items[node].rows[0] as usize..last].fill(false),
            _ => {}
        }
    }
    let stretches: Vec<i64> = is_seam.iter().map(|&is_seam| 2 * i64::from(is_seam)).collect();
    part.heights.stretch(part.strip, &stretches);
    let rows = (0..is_seam.len()).filter(|&row| is_seam[row]);
    let seams: Vec<i64> = rows.map(|row| part.heights.floors[row] + 1).collect();
    let mut picture = part.picture(view, progress)?;
    wrap::cut_into_lines(&mut picture, &seams, part.strip.diagram);
    Ok(picture)
}

/// How far each picture moves. Along a stated direction they keep their heights, unless `wrap` lets
/// them fill shelves.
fn side_by_side(pictures: &[Picture], whole: &Diagram) -> Vec<Place> {
    let (parameters, gaps) = (&whole.parameters, &whole.parameters.gaps);
    let bounds: Vec<_> = pictures.iter().map(Picture::bounds).collect();
    // Shelves lie well apart, so that two parts do not look like one chain.
    let apart = [gaps.nodes, 2 * gaps.ranks].map_each(|gap| gap.max(gaps.parts));
    let size =
        |[low, high]: &[Place; 2]| [high[0] - low[0] + apart[0], high[1] - low[1] + apart[1]];
    let area: f64 =
        bounds.iter().map(size).map(|[width, height]| width as f64 * height as f64).sum();
    let aspect = match (parameters.wraps, parameters.direction) {
        (true, _) => Some(parameters.aspect),
        (false, None) => Some(WIDE_SHELF * parameters.aspect),
        (false, Some(_)) => None,
    };
    let widest = aspect.map_or(i64::MAX, |aspect| (area * aspect).sqrt() as i64);
    let (mut corner, mut bottom, mut shifts) = ([0; 2], 0, Vec::new());
    for bounds in &bounds {
        if corner[0] > 0 && corner[0] + size(bounds)[0] / 2 > widest {
            corner = [0, bottom];
        }
        shifts.push([
            corner[0] - bounds[0][0],
            if aspect.is_some() { corner[1] - bounds[0][1] } else { 0 },
        ]);
        (corner[0], bottom) =
            (corner[0] + size(bounds)[0], bottom.max(corner[1] + size(bounds)[1]));
    }
    shifts
}
