//! All levels of a laid-out ELK graph as one drawing, for the writers of the other formats.

use hashbrown::HashMap;

use super::level::side_toward;
use super::model::{
    ElkElement, ElkModel, NodeNumber, PieceEnd, ROOT, Xy, minus, plus, site_on_edge,
};
use super::options::ElkOption;
use crate::base::arrays::MapEach;
use crate::base::heading::Heading;
use crate::diagram::model::straighten;
use crate::graph::pins::on_grid;
use crate::{Attachment, Embedding, End, Graph, LabelSite, Result, Setting, Sides};

fn whole(place: Xy) -> Xy {
    on_grid(place).map_each(|at| at as f64)
}

/// A sketch that places everything. Ports have no size, and those of compound nodes are ends at frames.
pub(super) fn sketch(model: &ElkModel) -> Result<Graph> {
    let (mut graph, corners) = (Graph::new(), model.corners());
    graph.set_embedding(Embedding::Automatic);
    graph.set_sketch(true);
    let bounds = |node: NodeNumber| {
        let low = whole(corners[node]);
        let size = minus(whole(plus(corners[node], model.nodes[node].element.size)), low);
        [low, size.map_each(|side| side.max(2.0))]
    };
    let add_label = |graph: &mut Graph, site, label: &ElkElement, base: Xy| {
        let number = graph.add_label(site, &label.id, Some(label.size))?;
        graph.places.set_label(number, plus(base, label.at), false);
        Ok(())
    };
    let is_framed = |node| model.edges.iter().any(|edge| edge.ends.iter().any(|end| end.0 == node));
    let (mut numbers, mut nodes) = (HashMap::new(), vec![ROOT]);
    while let Some(node) = nodes.pop() {
        let (element, [corner, size]) = (&model.nodes[node].element, bounds(node));
        let around = numbers.get(&model.nodes[node].parent).copied();
        nodes.extend(model.nodes[node].children.iter().rev());
        let mut labels = model.shown(element);
        let site = if node == ROOT && !is_framed(ROOT) {
            continue;
        } else if model.is_compound(node) || node == ROOT {
            numbers.insert(node, graph.add_group(around)?);
            if node != ROOT {
                graph.set_group_id(numbers[&node], &element.id)?;
            }
            graph.places.set_frame(numbers[&node], corner, size);
            LabelSite::Group(numbers[&node])
        } else {
            let vertex = graph.add_vertices(1)?;
            numbers.insert(node, vertex);
            graph.set_id(vertex, &element.id)?;
            graph.set_size(vertex, size[0], size[1])?;
            graph.set_position(vertex, corner[0], corner[1])?;
            graph.set_group(vertex, around)?;
            model.text(node).into_iter().try_for_each(|text| graph.set_label(vertex, text))?;
            labels.retain(|&label| !model.is_within(node, label));
            LabelSite::Vertex(vertex)
        };
        labels
            .into_iter()
            .try_for_each(|it| add_label(&mut graph, site, &model.labels[it], corners[node]))?;
    }
    let mut ports = HashMap::new();
    for (number, own) in model.edges.iter().enumerate() {
        let is_box = |node: NodeNumber| !model.is_compound(node) && node != ROOT;
        let vertices = own.ends.map_each(|(node, _)| if is_box(node) { numbers[&node] } else { 0 });
        let edge = graph.add_edge(vertices[0], vertices[1])?;
        let route = model.route(own, &corners).into_iter();
        let mut route: Vec<_> = route.map(|it| whole(plus(it, corners[own.container]))).collect();
        for (at, end) in [End::Source, End::Target].into_iter().enumerate() {
            let (node, piece) = (own.ends[at].0, own.pieces[at * (own.pieces.len() - 1)]);
            let (met, [corner, size]) = (model.pieces[piece].ends[at], bounds(node));
            let outward = side_toward(route[0], route[1]);
            let side: Heading = if node == own.container { outward.opposite() } else { outward };
            let (along, far) = (side.across(), plus(corner, size));
            route[0][1 - along] = if side.is_ascending() { far } else { corner }[1 - along];
            let place = route[0][along].clamp(corner[along], far[along]);
            let mut end_point = route[0];
            end_point[along] = place;
            route.insert(0, end_point);
            let to = match met {
                _ if !is_box(node) => Attachment::Frame(numbers[&node]),
                PieceEnd::Port(_) => {
                    let key = (node, side.index(), place as i64);
                    if !ports.contains_key(&key) {
                        let offset = Some(place - corner[along]);
                        ports.insert(key, graph.add_port(vertices[at], Sides::only(side), offset)?);
                    }
                    Attachment::Port(ports[&key])
                }
                _ => Attachment::Vertex,
            };
            graph.attach(edge, end, to)?;
            route.reverse();
        }
        let mut route: Vec<_> = route.into_iter().map(on_grid).collect();
        straighten(&mut route);
        if let [[x, y]] = route[..] {
            route.push([x + 1, y]);
        }
        graph.set_route(
            edge,
            &route.iter().map(|it| it.map_each(|at| at as f64)).collect::<Vec<_>>(),
        )?;
        for label in model.shown(&own.element) {
            let (piece, end) = model.site(number, label);
            let site = site_on_edge(edge, end);
            add_label(&mut graph, site, &model.labels[label], corners[model.pieces[piece].level])?;
            let is_inline = model.labels[label].options.is_on(ElkOption::Inline);
            graph.set_each(Setting::INLINE, edge, [is_inline])?;
        }
    }
    Ok(graph)
}
