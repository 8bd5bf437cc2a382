//! What coordinates can show of the settings for ranks: how far edges advance, which return,
//! how far apart parts lie, and the order of the children or the parents of a node.

use super::cycles::{item_at, strong_components};
use super::direction::{Excuses, is_in_ranks};
use super::layout::Subject;
use super::rectangles::touching_pairs;
use super::rules::{axis_of, progress, stretch};
use crate::base::arrays::{MapEach, pairs};
use crate::base::lists::Lists;
use crate::base::sort::LeanSort;
use crate::graph::kinds::Kind;
use crate::graph::{Dart, Edge, Vertex};
use crate::{Direction, Result, Setting};

/// The direction of the ranks at an edge between two nodes, and the gap from its source to its
/// target along that. `None` for an edge that need not advance.
fn lead(layout: &Subject, edge: Edge) -> Option<(Direction, f64)> {
    let ends = layout.nodes_of(edge).filter(|[a, b]| a != b && !layout.graph.is_free(edge.0))?;
    let direction = layout.rules.direction_in(layout.region_of(edge))?;
    let [source, target] = ends.map_each(|end| stretch(layout.vertices[end], direction));
    Some((direction, target[0] - source[1]))
}

pub(super) fn check_spacing(layout: &Subject, excuses: &Excuses) -> Result<()> {
    let least = layout.graph.settings.given(Setting::RANK_SPACING, 0);
    let Some(least) = least.filter(|_| is_in_ranks(layout)) else { return Ok(()) };
    for edge in layout.graph.rotations.edges() {
        let Some((direction, gap)) = lead(layout, edge) else { continue };
        let ends = edge.darts().map_each(|dart| layout.tail(dart));
        if (0.0..least - 2.0 * layout.tolerance).contains(&gap)
            && !layout.are_level(ends, direction)
            && !excuses.changes_lines(edge)
        {
            let fault = format!("advances by {gap}, below the rank spacing of {least}");
            return Err(layout.edge_fault(edge, &fault));
        }
    }
    Ok(())
}

/// A rank may be empty and take no room, so only the gaps between ranks show.
pub(super) fn check_min_ranks(
    layout: &Subject,
    excuses: &Excuses,
    spacing: Option<f64>,
) -> Result<()> {
    let settings = &layout.graph.settings;
    if !settings.has(Setting::MIN_RANKS) || !is_in_ranks(layout) {
        return Ok(());
    }
    let step = settings.given(Setting::RANK_SPACING, 0).or(spacing).unwrap_or(0.0).max(1.0);
    for edge in settings.owners(Setting::MIN_RANKS).map(Edge) {
        let count = settings.given(Setting::MIN_RANKS, edge.0).unwrap_or(0.0);
        if count > 0.0
            && layout.rules.binds(Setting::MIN_RANKS, edge.0)
            && layout.direction_of(edge).is_some()
            && !faces_back(layout, edge)
            && let Some((_, gap)) = lead(layout, edge)
            && gap + 2.0 * layout.tolerance < count * step
            && !excuses.may_return(edge)
            && !excuses.changes_lines(edge)
        {
            let fault = format!("advances by {gap}, too little for {count} ranks {step} apart");
            return Err(layout.edge_fault(edge, &fault));
        }
    }
    Ok(())
}

/// An edge that leads to an earlier rank lies on a cycle with no lower priority. Groups and rank sets
/// have their own reasons to turn one, and so have lines and ports that turn another round.
pub(super) fn check_priorities(layout: &Subject) -> Result<()> {
    let graph = layout.graph;
    let is_plain = || {
        graph.group_count() + graph.rank_set_count() == 0
            && !graph.wraps()
            && !graph.rotations.edges().any(|edge| faces_back(layout, edge))
    };
    if !graph.settings.has(Setting::PRIORITY) || !is_in_ranks(layout) || !is_plain() {
        return Ok(());
    }
    let priority =
        |edge: Edge| graph.settings.given(Setting::PRIORITY, edge.0).unwrap_or(0.0) as u32;
    let returns = |&edge: &Edge| {
        let ends = edge.darts().map_each(|dart| layout.tail(dart));
        lead(layout, edge).is_some_and(|(way, gap)| gap < 0.0 && !layout.are_level(ends, way))
    };
    let mut returning: Vec<Edge> = graph.rotations.edges().filter(returns).collect();
    returning.lean_sort_by_key(|&edge| priority(edge));
    let arc = |edge: Edge| edge.darts().map_each(|dart| layout.tail(dart).0);
    for alike in returning.chunk_by(|&a, &b| priority(a) == priority(b)) {
        let firm = graph.rotations.edges().filter(|&edge| priority(edge) >= priority(alike[0]));
        let cycle = strong_components(layout.vertices.len(), &firm.map(arc).collect::<Vec<_>>());
        let is_open = |&&edge: &&Edge| cycle[arc(edge)[0] as usize] != cycle[arc(edge)[1] as usize];
        if let Some(&edge) = alike.iter().find(is_open) {
            return Err(layout
                .edge_fault(edge, "returns, although each of its cycles has a lower priority"));
        }
    }
    Ok(())
}

/// Parts are what edges, groups and rank sets hold together. All lanes are one, and a first or a
/// last rank makes one of all.
pub(super) fn check_part_spacing(layout: &Subject) -> Result<()> {
    let (graph, count) = (layout.graph, layout.graph.vertex_count());
    let least = graph.settings.given(Setting::PART_SPACING, 0).filter(|_| is_in_ranks(layout));
    let is_one = graph.demands.ranks.iter().any(|set| set.at.is_some());
    let Some(least) = least.filter(|_| !is_one) else { return Ok(()) };
    let mut ties: Vec<_> = graph
        .rotations
        .edges()
        .map(|edge| edge.darts().map_each(|dart| item_at(layout, dart)))
        .collect();
    let homes = graph.rotations.vertices().map(|vertex| graph.demands.home(vertex));
    let homes = (0..).zip(homes.chain(graph.demands.parents.iter().copied()));
    ties.extend(homes.filter_map(|(item, home)| Some([item, count + home?.0])));
    let lanes =
        graph.settings.owners(Setting::LANE).filter(|&it| graph.settings.is_on(Setting::LANE, it));
    ties.extend(pairs(&lanes.map(|lane| count + lane).collect::<Vec<_>>()));
    let members = graph.demands.ranks.iter().flat_map(|set| pairs(&set.members));
    ties.extend(members.map(|pair| pair.map_each(|member| member.0)));
    let arcs: Vec<_> = ties.into_iter().flat_map(|[a, b]| [[a, b], [b, a]]).collect();
    let parts = strong_components((count + graph.group_count()) as usize, &arcs);
    let reach = (least - 1.0).max(0.0);
    let halos: Vec<_> = layout.vertices.iter().map(|node| node.grown([reach; 2])).collect();
    touching_pairs(&halos, &layout.vertices, |a, b| {
        let other = || graph.name(Vertex::new(b));
        let fault = || format!("is closer than the part spacing of {least} to {}", other());
        if parts[a] == parts[b] {
            Ok(())
        } else {
            Err(layout.vertex_fault(Vertex::new(a), &fault()))
        }
    })
}

/// Whether both ends are at ports that look against the flow, which turns the whole edge round.
fn faces_back(layout: &Subject, edge: Edge) -> bool {
    layout.direction_of(edge).is_some_and(|direction| {
        edge.darts().into_iter().all(|dart| {
            let [start, onward] = layout.first_step(dart).map_each(|at| progress(at, direction));
            let is_against = if dart.is_forward() { onward < start } else { start < onward };
            is_against && layout.graph.demands.port(dart).is_some()
        })
    })
}

/// Of the children that have no other parent, those in one rank and one group lie as listed. With
/// `incoming` the parents do.
pub(super) fn check_order(layout: &Subject, excuses: &Excuses) -> Result<()> {
    let (graph, settings) = (layout.graph, &layout.graph.settings);
    let is_asked = settings.has(Setting::ORDER) || settings.has(Setting::NODE_ORDER);
    if !is_asked || !is_in_ranks(layout) {
        return Ok(());
    }
    let darts = (0..2 * graph.edge_count()).map(Dart);
    // By vertex: whether several others lead to it, and whether it leads to several.
    let (mut seen, mut has_several) =
        (vec![[None; 2]; layout.vertices.len()], vec![[false; 2]; layout.vertices.len()]);
    for dart in darts.clone().filter(|&dart| layout.tail(dart) != layout.tail(dart.twin())) {
        let near = (layout.tail(dart), layout.frame_at(dart));
        let (far, way) = (layout.tail(dart.twin()), dart.index() & 1);
        has_several[far][way] |= *seen[far][way].get_or_insert(near) != near;
    }
    let stars = Lists::new(layout.vertices.len(), darts.map(|dart| (layout.tail(dart).0, dart)));
    let mut is_listed = vec![[false; 2]; layout.vertices.len()];
    for (vertex, star) in graph.rotations.vertices().zip(stars.iter()) {
        let word =
            settings.given(Setting::NODE_ORDER, vertex.0).or(settings.given(Setting::ORDER, 0));
        // The words are `auto`, `given` and `incoming`.
        let Some(way) = word.and_then(|word| (word as usize).checked_sub(1)) else { continue };
        if layout.rules.is_waived(Kind::Setting(Setting::NODE_ORDER), vertex.0) {
            continue;
        }
        let mut kin = Vec::new();
        for &dart in star.iter().filter(|dart| dart.index() & 1 == way) {
            let far = layout.tail(dart.twin());
            let homes = [vertex, far].map_each(|end| graph.demands.home(end));
            if let Some((direction, gap)) = lead(layout, dart.edge())
                && gap > 0.0
                && !has_several[far][way]
                && layout.rules.blocks(homes) == [None; 2]
                && !std::mem::replace(&mut is_listed[far][way], true)
                && !excuses.goes_round(dart.edge(), direction)
            {
                kin.push((far, direction, kin.len()));
            }
        }
        check_kin(layout, vertex, kin)?;
    }
    Ok(())
}

/// Each comes with the direction, which is the same for all, and its place in the listing.
fn check_kin(
    layout: &Subject,
    vertex: Vertex,
    mut kin: Vec<(Vertex, Direction, usize)>,
) -> Result<()> {
    let Some(&(_, direction, _)) = kin.first() else { return Ok(()) };
    let home = |vertex: Vertex| layout.graph.demands.home(vertex);
    let centre = |vertex: Vertex| layout.vertices[vertex].centre();
    let line = |vertex: Vertex| progress(centre(vertex), direction);
    kin.lean_sort_by(|a, b| home(a.0).cmp(&home(b.0)).then(line(a.0).total_cmp(&line(b.0))));
    for rank in
        kin.chunk_by_mut(|a, b| home(a.0) == home(b.0) && layout.are_level([a.0, b.0], direction))
    {
        rank.lean_sort_by_key(|member| member.2);
        let across = |vertex: Vertex| centre(vertex)[1 - axis_of(direction)];
        if let Some(pair) = rank.windows(2).find(|pair| across(pair[0].0) > across(pair[1].0)) {
            let [first, second] = [0, 1].map_each(|at| layout.graph.name(pair[at].0));
            let fault = format!("lists {first} before {second}, and they lie the other way round");
            return Err(layout.vertex_fault(vertex, &fault));
        }
    }
    Ok(())
}
