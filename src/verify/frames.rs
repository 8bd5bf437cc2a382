//! Each frame holds its members and nothing else, and each edge passes only the frames that it must.
//!
//! Once no two borders touch, the frames cut the plane into *regions*: one directly inside each
//! frame, and the outside. If all ends lie in their regions, an edge cannot help passing the frames
//! between them, so it is enough to count its passages. Lanes may share their borders, and are
//! thought a hair smaller for that.

use std::collections::BTreeMap;

use super::layout::{Location, Subject, heading, show};
use super::rectangles::{ClosedRectangle, touching_pairs};
use super::rules::{Region, around};
use super::{labels, wrong};
use crate::Result;
use crate::base::arrays::MapEach;
use crate::base::sort::LeanSort;
use crate::graph::demands::{Anchor, Group};
use crate::graph::kinds::Kind;
use crate::graph::{Dart, Edge, Vertex};

/// Far below any gap in a drawing, and exact at any coordinate.
const HAIR: f64 = 1.0 / (1 << 20) as f64;

pub(super) fn check(layout: &Subject) -> Result<()> {
    let (graph, frames) = (layout.graph, &layout.frames);
    if frames.is_empty() {
        return Ok(());
    }
    let name = |side: usize| graph.group_name(Group::new(side / 4));
    if let Some(group) = frames.iter().position(|frame| !frame.has_area()) {
        return Err(wrong(format!("the frame of {} has no area", name(4 * group))));
    }
    graph.rotations.darts().try_for_each(|dart| check_start(layout, dart))?;
    if (0..graph.group_count()).any(|group| layout.gave_way(Kind::Groups, group)) {
        return check_members(layout);
    }
    let borders = borders_of(frames);
    let meet = |a: usize, b: usize, verb: &str| {
        Err(wrong(format!("the frames of {} and {} {verb}", name(a.min(b)), name(a.max(b)))))
    };
    touching_pairs(&borders, &borders, |a, b| {
        let pair = [a, b].map_each(|side| Group::new(side / 4));
        if may_touch(layout, pair) { Ok(()) } else { meet(a, b, "touch") }
    })?;
    let apart = lanes_apart(layout);
    if apart != *frames {
        let borders = borders_of(&apart);
        touching_pairs(&borders, &borders, |a, b| {
            if a / 4 == b / 4 { Ok(()) } else { meet(a, b, "cross") }
        })?;
    }
    touching_pairs(&layout.vertices, &borders, |vertex, side| {
        Err(layout
            .vertex_fault(Vertex::new(vertex), &format!("touches the frame of {}", name(side))))
    })?;
    check_regions(layout, &apart)?;
    check_passages(layout, &borders)
}

/// All that is left where pins put other things within a frame: there are no regions then.
fn check_members(layout: &Subject) -> Result<()> {
    let (graph, frames) = (layout.graph, &layout.frames);
    let is_outside = |inner: ClosedRectangle, region: Region| {
        region
            .filter(|&group| frames[group].union(inner) != frames[group])
            .map(|it| graph.group_name(it))
    };
    for (vertex, &outline) in graph.rotations.vertices().zip(&layout.vertices) {
        if let Some(home) = is_outside(outline, graph.demands.home(vertex)) {
            return Err(layout.vertex_fault(vertex, &format!("lies outside {home}")));
        }
    }
    for (group, &frame) in (0..).map(Group).zip(frames) {
        if let Some(parent) = is_outside(frame, graph.demands.parents[group]) {
            return Err(wrong(format!("{} lies outside {parent}", graph.group_name(group))));
        }
    }
    Ok(())
}

fn borders_of(frames: &[ClosedRectangle]) -> Vec<ClosedRectangle> {
    frames.iter().flat_map(|frame| frame.sides()).collect()
}

/// A lane may touch other lanes, and the first group around it that is none.
fn may_touch(layout: &Subject, [a, b]: [Group; 2]) -> bool {
    let is_lane = |group| layout.rules.is_lane(group);
    let pool = |lane| around(layout.graph, Some(lane)).find(|&outer| !is_lane(outer));
    is_lane(a) && is_lane(b) || pool(a) == Some(b) || pool(b) == Some(a) || a == b
}

/// The frames, with each lane a hair smaller than the group around it.
fn lanes_apart(layout: &Subject) -> Vec<ClosedRectangle> {
    let inset = |(frame, group): (&ClosedRectangle, u32)| {
        let lanes =
            around(layout.graph, Some(Group(group))).take_while(|&it| layout.rules.is_lane(it));
        frame.grown([-HAIR * lanes.count() as f64; 2])
    };
    layout.frames.iter().zip(0..).map(inset).collect()
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum SweepEvent {
    Opens(Group),
    Closes(Group),
    Vertex(Vertex),
    Label(usize),
}

/// Sweeps from left to right. The nearest border above a place tells its region.
fn check_regions(layout: &Subject, frames: &[ClosedRectangle]) -> Result<()> {
    let (graph, demands) = (layout.graph, &layout.graph.demands);
    let mut events: Vec<(Location, SweepEvent, Region)> = Vec::new();
    for (group, frame) in (0..).map(Group).zip(frames) {
        events.push((frame.min, SweepEvent::Opens(group), demands.parents[group]));
        events.push((frame.max, SweepEvent::Closes(group), None));
    }
    for (vertex, outline) in graph.rotations.vertices().zip(&layout.vertices) {
        events.push((outline.min, SweepEvent::Vertex(vertex), demands.home(vertex)));
    }
    for (index, (label, outline)) in demands.labels.iter().zip(&layout.labels).enumerate() {
        let region = match label.anchor {
            Anchor::Vertex(vertex) => demands.home(vertex),
            Anchor::Group(group) => Some(group),
            Anchor::Middle(_) | Anchor::End(_) => continue,
        };
        let outline = outline.filter(|_| !layout.gave_way(Kind::Labels, index as u32));
        let centre = outline.filter(|outline| outline.has_area()).map(ClosedRectangle::centre);
        events.extend(centre.map(|centre| (centre, SweepEvent::Label(index), region)));
    }
    events.lean_sort_by(|a, b| a.0[0].total_cmp(&b.0[0]).then(a.1.cmp(&b.1)));
    let mut rows: Vec<_> = frames.iter().flat_map(|f| [f.min[1], f.max[1]]).collect();
    rows.lean_sort_by(f64::total_cmp);
    let row = |y: f64| rows.partition_point(|&row| row < y);
    // By the row of each border that the line meets: the region below it.
    let mut below: BTreeMap<usize, Region> = BTreeMap::new();
    for (place, event, region) in events {
        let found = below.range(..row(place[1])).next_back().and_then(|(_, &region)| region);
        let borders = |group: Group| [frames[group].min[1], frames[group].max[1]].map_each(row);
        let show =
            |region: Region| region.map_or("no group".into(), |group| graph.group_name(group));
        let fault = || format!("lies in {}, but belongs in {}", show(found), show(region));
        match event {
            SweepEvent::Closes(group) => {
                borders(group).iter().for_each(|row| _ = below.remove(row))
            }
            SweepEvent::Opens(group) if found == region => {
                below.extend(borders(group).into_iter().zip([Some(group), region]));
            }
            _ if found == region => {}
            SweepEvent::Opens(group) => {
                return Err(wrong(format!("{} {}", graph.group_name(group), fault())));
            }
            SweepEvent::Vertex(vertex) => return Err(layout.vertex_fault(vertex, &fault())),
            SweepEvent::Label(label) => return Err(labels::fault(layout, label, &fault())),
        }
    }
    Ok(())
}

/// A dart that starts on a frame leaves one side of it squarely, and the right way.
fn check_start(layout: &Subject, dart: Dart) -> Result<()> {
    let Some(group) = layout.frame_at(dart) else { return Ok(()) };
    let ([start, onward], is_inside) = (layout.first_step(dart), layout.starts_inside(dart, group));
    let way = heading(start, onward).expect("the polylines were checked");
    let side = layout.frames[group].sides()[usize::from(way + 2 * u8::from(is_inside)) % 4];
    if side.contains(start) && start != side.min && start != side.max {
        return Ok(());
    }
    let (group, from) =
        (layout.graph.group_name(group), if is_inside { "inside" } else { "outside" });
    let fault =
        format!("ends at {}, and does not meet the frame of {group} from {from}", show(start));
    Err(layout.edge_fault(dart.edge(), &fault))
}

fn check_passages(layout: &Subject, borders: &[ClosedRectangle]) -> Result<()> {
    let (graph, rules) = (layout.graph, &layout.rules);
    let due = |edge: Edge| rules.between(layout.regions_at(edge));
    let mut left: Vec<_> = graph.rotations.edges().map(|edge| due(edge).count()).collect();
    let segments: Vec<_> = layout.segments().collect();
    let spans: Vec<_> = segments.iter().map(|segment| segment.span).collect();
    let fault = |edge, verb: &str, group, rest: &str| {
        Err(layout.edge_fault(edge, &format!("{verb} {} {rest}", graph.group_name(group))))
    };
    let too_often =
        |edge, group| fault(edge, "passes the frame of", group, "more often than it must");
    // Each edge, a lane that holds neither of its ends, and the segment that passes through that.
    let mut transits = Vec::new();
    touching_pairs(&spans, borders, |segment, side| {
        let (segment, group) = (segments[segment], Group::new(side / 4));
        let (edge, contact) = (segment.edge, segment.span.intersection(borders[side]));
        let stops_at = layout.darts_along(edge, segment.index).find_map(|dart| {
            let is_here = contact.is_point() && layout.first_step(dart)[0] == contact.min;
            layout.frame_at(dart).filter(|_| is_here)
        });
        let holds = |region| around(graph, region).any(|outer| outer == group);
        let held = || layout.regions_at(edge).map_each(holds);
        let tips = [segment.span.min, segment.span.max, borders[side].min, borders[side].max];
        match stops_at {
            // Another frame that it meets there shares its border with that one.
            Some(own) if own == group || held()[0] == held()[1] => return Ok(()),
            Some(_) => {}
            None if tips.contains(&contact.min) => {
                return fault(
                    edge,
                    "touches the frame of",
                    group,
                    &format!("at {}", show(contact.min)),
                );
            }
            None if rules.is_lane(group) && held() == [false; 2] => {
                transits.push((edge, group, segment.index));
                return match segment.span.touches(borders[side ^ 2]) {
                    true => Ok(()),
                    false => fault(
                        edge,
                        "enters the lane of",
                        group,
                        "and does not pass straight through",
                    ),
                };
            }
            None => {}
        }
        if left[edge] == 0 {
            return too_often(edge, passed_too_often(layout, edge, due(edge)).unwrap_or(group));
        }
        left[edge] -= 1;
        Ok(())
    })?;
    transits.lean_sort();
    transits.dedup();
    let twice = transits.windows(2).find(|pair| (pair[0].0, pair[0].1) == (pair[1].0, pair[1].1));
    twice.map_or(Ok(()), |pair| too_often(pair[0].0, pair[0].1))
}

fn passed_too_often(
    layout: &Subject,
    edge: Edge,
    due: impl Iterator<Item = Group>,
) -> Option<Group> {
    let lanes = (0..layout.graph.group_count()).map(|group| layout.rules.is_lane(Group(group)));
    let mut allowed: Vec<_> = lanes.map(|is_lane| 2 * usize::from(is_lane)).collect();
    for region in layout.regions_at(edge) {
        around(layout.graph, region).for_each(|group| allowed[group] = 0);
    }
    due.chain(edge.darts().into_iter().filter_map(|dart| layout.frame_at(dart)))
        .for_each(|group| allowed[group] += 1);
    let contacts = |frame: &ClosedRectangle| {
        layout
            .segments_of(edge)
            .flat_map(|s| frame.sides().map_each(|side| usize::from(side.touches(s.span))))
            .sum::<usize>()
    };
    layout
        .frames
        .iter()
        .zip(allowed)
        .position(|(frame, allowed)| contacts(frame) > allowed)
        .map(Group::new)
}
