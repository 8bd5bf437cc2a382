//! What is asked of the extent of frames: their padding, their least size, and that lanes make a pool.

use super::direction::is_in_ranks;
use super::layout::Subject;
use super::rectangles::{ClosedRectangle, touching_pairs};
use super::rules::axis_of;
use super::wrong;
use crate::graph::Vertex;
use crate::graph::demands::Group;
use crate::{Result, Setting};

pub(super) fn check_padding(layout: &Subject) -> Result<()> {
    let graph = layout.graph;
    if layout.frames.is_empty() || !graph.settings.has(Setting::PADDING) {
        return Ok(());
    }
    // Outwards from the top, right, bottom and left.
    let reach = |side: usize, outline: ClosedRectangle| {
        [-outline.min[1], outline.max[0], outline.max[1], -outline.min[0]][side]
    };
    // By group and side: the member that is nearest to it, at any depth.
    let mut nearest: Vec<Option<[Vertex; 4]>> = vec![None; layout.frames.len()];
    let merge = |known: &mut Option<[Vertex; 4]>, others: [Vertex; 4]| {
        for (side, own) in known.get_or_insert(others).iter_mut().enumerate() {
            if reach(side, layout.vertices[others[side]]) > reach(side, layout.vertices[*own]) {
                *own = others[side];
            }
        }
    };
    for vertex in graph.rotations.vertices() {
        graph
            .demands
            .home(vertex)
            .into_iter()
            .for_each(|home| merge(&mut nearest[home], [vertex; 4]));
    }
    for &group in layout.rules.outer_first.iter().rev() {
        let Some(members) = nearest[group] else { continue };
        let padding = graph.settings.given(Setting::PADDING, group.0).unwrap_or(f64::MIN);
        for (side, member) in members.into_iter().enumerate() {
            let gap = reach(side, layout.frames[group]) - reach(side, layout.vertices[member]);
            if gap + 2.0 * layout.tolerance < padding {
                let group = graph.group_name(group);
                let fault =
                    format!("is {gap} from the frame of {group}, below its padding of {padding}");
                return Err(layout.vertex_fault(member, &fault));
            }
        }
        graph.demands.parents[group]
            .into_iter()
            .for_each(|outer| merge(&mut nearest[outer], members));
    }
    Ok(())
}

/// The smaller of the spacing and the rank spacing binds.
pub(super) fn check_spaced(layout: &Subject, spacing: f64) -> Result<()> {
    let graph = layout.graph;
    if !graph.settings.is_on(Setting::SPACE_FRAMES, 0) || !is_in_ranks(layout) {
        return Ok(());
    }
    let least =
        graph.settings.given(Setting::RANK_SPACING, 0).map_or(spacing, |it| it.min(spacing));
    let frames = (0..).map(Group).zip(layout.frames.iter().copied());
    let (groups, frames): (Vec<_>, Vec<_>) =
        frames.filter(|it| !layout.rules.is_lane(it.0)).unzip();
    let halos: Vec<_> = frames.iter().map(|it| it.grown([(least - 1.0).max(0.0); 2])).collect();
    let others = [&frames[..], &layout.vertices].concat();
    touching_pairs(&halos, &others, |frame, other| {
        if frames[frame].touches(others[other]) {
            return Ok(());
        }
        let node = || graph.name(Vertex::new(other - groups.len()));
        let other = groups.get(other).map_or_else(node, |&group| graph.group_name(group));
        let group = graph.group_name(groups[frame]);
        Err(wrong(format!("the frame of {group} is closer than the spacing of {least} to {other}")))
    })
}

/// The least width or the least height.
pub(super) fn check_least(layout: &Subject, setting: Setting) -> Result<()> {
    let axis = usize::from(setting == Setting::MIN_HEIGHT);
    for (group, frame) in (0..).map(Group).zip(&layout.frames) {
        let (found, least) = (frame.extent(axis), layout.graph.settings.given(setting, group.0));
        if let Some(least) = least.filter(|&least| found + 2.0 * layout.tolerance < least) {
            let (group, side) = (layout.graph.group_name(group), ["width", "height"][axis]);
            return Err(wrong(format!(
                "{group} has the {side} {found}, below its least of {least}"
            )));
        }
    }
    Ok(())
}

pub(super) fn check_lanes(layout: &Subject, spacing: f64) -> Result<()> {
    let (graph, frames) = (layout.graph, &layout.frames);
    // By parent, with the top level last: its latest lane.
    let mut latest = vec![None; frames.len() + 1];
    for lane in (0..frames.len()).map(Group::new).filter(|&group| layout.rules.is_lane(group)) {
        let parent = graph.demands.parents[lane];
        let slot = parent.map_or(frames.len(), Group::index);
        let Some(before) = latest[slot].replace(lane) else { continue };
        let along = axis_of(layout.rules.direction_in(parent).expect("lanes imply a direction"));
        let (a, b) = (frames[before], frames[lane]);
        let gap = b.min[1 - along] - a.max[1 - along];
        let fault = if (a.min[along], a.max[along]) != (b.min[along], b.max[along]) {
            "do not start and end together"
        } else if gap < 0.0 {
            "do not lie side by side as listed"
        } else if gap > spacing.ceil().max(1.0) + 2.0 * layout.tolerance {
            "lie more than the spacing apart"
        } else {
            continue;
        };
        let (before, lane) = (graph.group_name(before), graph.group_name(lane));
        return Err(wrong(format!("the lanes of {before} and {lane} {fault}")));
    }
    Ok(())
}
