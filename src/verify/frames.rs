//! Each frame holds its members and nothing else, and each edge passes only the frames that it must.
//!
//! Once no two borders touch, the frames cut the plane into *regions*: one directly inside each
//! frame, and the outside. If all ends lie in their regions, an edge cannot help passing the frames
//! between them, so it is enough to count its passages.

use std::collections::BTreeMap;

use super::layout::{Location, Subject, darts, heading, show};
use super::rectangles::{ClosedRectangle, touching_pairs};
use super::{labels, wrong};
use crate::Result;
use crate::base::arrays::MapEach;
use crate::base::sort::LeanSort;
use crate::graph::demands::{Anchor, Group};
use crate::graph::{Dart, Edge, Vertex};

/// `None` is the outside.
type Region = Option<Group>;

pub(super) fn check(layout: &Subject) -> Result<()> {
    let (graph, frames) = (layout.graph, &layout.frames);
    if frames.is_empty() {
        return Ok(());
    }
    let name = |side: usize| graph.group_name(Group::new(side / 4));
    if let Some(group) = frames.iter().position(|frame| !frame.has_area()) {
        return Err(wrong(format!("the frame of {} has no area", name(4 * group))));
    }
    let borders: Vec<_> = frames.iter().flat_map(|frame| frame.sides()).collect();
    touching_pairs(&borders, &borders, |a, b| match a / 4 == b / 4 {
        true => Ok(()),
        false => {
            Err(wrong(format!("the frames of {} and {} touch", name(a.min(b)), name(a.max(b)))))
        }
    })?;
    touching_pairs(&layout.vertices, &borders, |vertex, side| {
        Err(layout
            .vertex_fault(Vertex::new(vertex), &format!("touches the frame of {}", name(side))))
    })?;
    check_regions(layout)?;
    graph.rotations.darts().try_for_each(|dart| check_start(layout, dart))?;
    check_passages(layout, &borders)
}

/// From a region outwards, through the groups around it.
fn around<'a>(layout: &'a Subject, region: Region) -> impl Iterator<Item = Group> + 'a {
    std::iter::successors(region, |&group| layout.graph.demands.parents[group])
}

/// Whether a dart that starts on the frame of `group` must run inwards.
pub(super) fn starts_inside(layout: &Subject, dart: Dart, group: Group) -> bool {
    let demands = &layout.graph.demands;
    let other = dart.twin();
    let region =
        demands.frame(other).map_or(demands.home(layout.tail(other)), |g| demands.parents[g]);
    around(layout, region).any(|outer| outer == group)
}

fn region_at(layout: &Subject, dart: Dart) -> Region {
    match layout.frame_at(dart) {
        None => layout.graph.demands.home(layout.tail(dart)),
        Some(group) if starts_inside(layout, dart, group) => Some(group),
        Some(group) => layout.graph.demands.parents[group],
    }
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum SweepEvent {
    Opens(Group),
    Closes(Group),
    Vertex(Vertex),
    Label(usize),
}

/// Sweeps from left to right. The nearest border above a place tells its region.
fn check_regions(layout: &Subject) -> Result<()> {
    let (graph, demands) = (layout.graph, &layout.graph.demands);
    let mut events: Vec<(Location, SweepEvent, Region)> = Vec::new();
    for (group, frame) in (0..).map(Group).zip(&layout.frames) {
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
        let centre = outline.filter(|outline| outline.has_area()).map(ClosedRectangle::centre);
        events.extend(centre.map(|centre| (centre, SweepEvent::Label(index), region)));
    }
    events.lean_sort_by(|a, b| a.0[0].total_cmp(&b.0[0]).then(a.1.cmp(&b.1)));
    let mut rows: Vec<_> = layout.frames.iter().flat_map(|f| [f.min[1], f.max[1]]).collect();
    rows.lean_sort_by(f64::total_cmp);
    let row = |y: f64| rows.partition_point(|&row| row < y);
    // By the row of each border that the line meets: the region below it.
    let mut below: BTreeMap<usize, Region> = BTreeMap::new();
    for (place, event, region) in events {
        let found = below.range(..row(place[1])).next_back().and_then(|(_, &region)| region);
        let borders =
            |group: Group| [layout.frames[group].min[1], layout.frames[group].max[1]].map_each(row);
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
    let ([start, onward], is_inside) =
        (layout.first_step(dart), starts_inside(layout, dart, group));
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
    let graph = layout.graph;
    let depths: Vec<_> =
        (0..graph.group_count()).map(|g| around(layout, Some(Group(g))).count()).collect();
    // The frames between the regions of an edge's ends.
    let due = |edge: Edge| {
        let mut ends = darts(edge).map_each(|dart| region_at(layout, dart));
        let depths = &depths;
        std::iter::from_fn(move || {
            ends.lean_sort_by_key(|end| end.map(|group| depths[group]));
            let deeper = ends[1].filter(|_| ends[0] != ends[1])?;
            ends[1] = graph.demands.parents[deeper];
            Some(deeper)
        })
    };
    let mut left: Vec<_> = graph.rotations.edges().map(|edge| due(edge).count()).collect();
    let segments: Vec<_> = layout.segments().collect();
    let spans: Vec<_> = segments.iter().map(|segment| segment.span).collect();
    touching_pairs(&spans, borders, |segment, side| {
        let (segment, group) = (segments[segment], Group::new(side / 4));
        let (edge, contact) = (segment.edge, segment.span.intersection(borders[side]));
        let starts_here = |dart| {
            layout.frame_at(dart) == Some(group) && layout.first_step(dart)[0] == contact.min
        };
        if contact.is_point() && layout.darts_along(edge, segment.index).any(starts_here) {
            return Ok(());
        }
        let tips = [segment.span.min, segment.span.max, borders[side].min, borders[side].max];
        if tips.contains(&contact.min) {
            let fault = format!(
                "touches the frame of {} at {}",
                graph.group_name(group),
                show(contact.min)
            );
            return Err(layout.edge_fault(edge, &fault));
        }
        if left[edge] == 0 {
            let group =
                graph.group_name(passed_too_often(layout, edge, due(edge)).unwrap_or(group));
            return Err(layout.edge_fault(
                edge,
                &format!("passes the frame of {group} more often than it must"),
            ));
        }
        left[edge] -= 1;
        Ok(())
    })
}

fn passed_too_often(
    layout: &Subject,
    edge: Edge,
    due: impl Iterator<Item = Group>,
) -> Option<Group> {
    let mut allowed = vec![0; layout.frames.len()];
    due.chain(darts(edge).into_iter().filter_map(|dart| layout.frame_at(dart)))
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
