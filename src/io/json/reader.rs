//! Reads a graph, or a drawing of one, from JSON.

use super::syntax::members;
use super::values::{
    array, boolean, compact, edge_index, fault, fields, mismatch, number, string, with_id,
};
use crate::embed::Components;
use crate::graph::attributes::{Owner, Value};
use crate::graph::ids::Id;
use crate::graph::{Edge, RotationSystem, Vertex};
use crate::io::builder::{Builder, whole_number};
use crate::{Embedding, Error, ErrorKind, Graph, Result, Side};

/// Edges and rotations reach all over the graph's arrays. Applied in batches, with no parsing in
/// between, their cache misses overlap.
const BATCH: usize = 256;

pub(in crate::io) fn read(mut builder: Builder) -> Result<Graph> {
    let b = &mut builder;
    let text = b.text.trim_ascii_start();
    if text.starts_with(['/', '#']) {
        return Err(fault(b, text, "JSON has no comments"));
    }
    let keys = ["nodes", "edges", "links", "outer", "spacing", "directed", "summary"];
    let [nodes, edges, links, outer, spacing, directed, summary] =
        fields(b, text, "the graph", keys, Some(Owner::Graph))?;
    if let (Some(_), Some(links)) = (edges, links) {
        return Err(fault(b, links, "the graph has both \"edges\" and \"links\"; keep one"));
    }
    let Some(nodes) = nodes else {
        let cause = r#"the graph has no "nodes"; the form is {"nodes": [...], "edges": [...]}"#;
        return Err(fault(b, text, cause));
    };
    let mut rotations = Vec::new();
    array(b, nodes, "\"nodes\"", |b, node| read_node(b, node, &mut rotations))?;
    if let Some(edges) = edges.or(links) {
        read_edges(b, edges)?;
    } else if b.graph.vertex_count() > 1 {
        b.warnings.add("the graph has neither \"edges\" nor \"links\"; its nodes stand alone");
    }
    read_rotations(b, &rotations)?;
    if let Some(outer) = outer {
        read_outer_faces(b, outer)?;
    }
    if let Some(spacing) = spacing {
        let value = number(b, spacing, "\"spacing\"")?;
        b.edit(b.offset(spacing), |graph| graph.set_spacing(value))?;
    }
    if let Some(directed) = directed {
        let value = boolean(b, directed, "\"directed\"")?;
        b.graph.set_directed(value);
    }
    if let Some(summary) = summary {
        read_summary(b, summary)?;
    }
    Ok(builder.finish())
}

/// `rotations` collects the text of each node's rotation, which must wait for the edges.
fn read_node<'a>(b: &mut Builder<'a>, node: &'a str, rotations: &mut Vec<&'a str>) -> Result<()> {
    let index = b.graph.vertex_count();
    let keys = ["id", "rotation", "x", "y", "width", "height", "label"];
    let [id, rotation, x, y, width, height, label] =
        fields(b, node, "a node", keys, Some(Owner::Node(index)))?;
    // d3 lets edges refer to nodes by their index.
    let vertex = match id {
        Some(id) => with_id(b, id, |b, parsed| b.add_node(b.offset(id), parsed))?,
        None => b.add_node(b.offset(node), Id::Number(index.into()))?,
    };
    if rotations.len() != if rotation.is_some() { vertex.index() } else { 0 } {
        let cause = "\"rotation\" must be on all nodes or on none, and this node differs from \
                     those before it";
        let error = Error::new(ErrorKind::InvalidEmbedding, cause).at_vertex(vertex);
        return Err(b.locate(b.offset(node), error));
    }
    rotations.extend(rotation);
    if let Some(first) = width.or(height) {
        let side = |value: Option<&str>, key| value.map_or(Ok(0.0), |value| number(b, value, key));
        let (width, height) = (side(width, "\"width\"")?, side(height, "\"height\"")?);
        b.edit(b.offset(first), |graph| graph.set_size(index, width, height))?;
    }
    if let (Some(first), Some(y)) = (x, y) {
        let (x, y) = (number(b, first, "\"x\"")?, number(b, y, "\"y\"")?);
        b.edit(b.offset(first), |graph| graph.set_position(index, x, y))?;
    } else if let Some(alone) = x.or(y) {
        b.warnings.add_at(b.offset(alone), "a position that lacks x or y is ignored");
    }
    label.map_or(Ok(()), |label| read_label(b, index, label))
}

fn read_label(b: &mut Builder, vertex: u32, label: &str) -> Result<()> {
    if label.starts_with('"') {
        let text = string(b, label, "\"label\"")?;
        return b.graph.set_label(vertex, &text);
    }
    // A number stays a number in the output.
    let json = compact(b, label)?;
    b.attributes.set(Owner::Node(vertex), "label", Value(&json));
    b.graph.set_label(vertex, &json)
}

/// An edge that is parsed but not yet added.
struct PendingEdge<'a> {
    at: usize,
    ends: [Vertex; 2],
    points: Option<&'a str>,
}

fn read_edges<'a>(b: &mut Builder<'a>, edges: &'a str) -> Result<()> {
    let mut batch = Vec::with_capacity(BATCH);
    array(b, edges, "\"edges\"", |b, edge| {
        let owner = Some(Owner::Edge(b.graph.edge_count() + batch.len() as u32));
        let keys = ["source", "target", "points"];
        let [Some(source), Some(target), points] = fields(b, edge, "an edge", keys, owner)? else {
            return Err(fault(b, edge, "an edge needs a \"source\" and a \"target\""));
        };
        let ends = [find_node(b, source)?, find_node(b, target)?];
        batch.push(PendingEdge { at: b.offset(edge), ends, points });
        if batch.len() == BATCH { add_edges(b, &mut batch) } else { Ok(()) }
    })?;
    add_edges(b, &mut batch)
}

fn add_edges<'a>(b: &mut Builder<'a>, batch: &mut Vec<PendingEdge<'a>>) -> Result<()> {
    let first = b.graph.edge_count();
    for &PendingEdge { at, ends: [source, target], .. } in &*batch {
        b.add_edge(at, source, target)?;
    }
    let mut route = Vec::new();
    for (index, edge) in (first..).zip(batch.drain(..)) {
        let Some(points) = edge.points else { continue };
        route.clear();
        array(b, points, "\"points\"", |b, point| read_point(b, point).map(|p| route.push(p)))?;
        b.edit(b.offset(points), |graph| graph.set_route(index, &route))?;
    }
    Ok(())
}

fn read_point<'a>(b: &mut Builder<'a>, point: &'a str) -> Result<[f64; 2]> {
    let (mut coordinates, mut count) = ([None; 2], 0);
    if point.starts_with('{') {
        coordinates = fields(b, point, "a point", ["x", "y"], None)?;
    } else {
        array(b, point, "a point", |_, value| {
            coordinates[count % 2] = Some(value);
            count += 1;
            Ok(())
        })?;
    }
    match coordinates {
        [Some(x), Some(y)] if count <= 2 => Ok([number(b, x, "x")?, number(b, y, "y")?]),
        _ => Err(mismatch(b, point, "a point", "[x, y]")),
    }
}

fn read_rotations<'a>(b: &mut Builder<'a>, rotations: &[&'a str]) -> Result<()> {
    let (mut edges, mut bounds) = (Vec::new(), vec![0]);
    for (first, batch) in (0..).step_by(BATCH).zip(rotations.chunks(BATCH)) {
        edges.clear();
        bounds.truncate(1);
        for rotation in batch {
            array(b, rotation, "\"rotation\"", |b, edge| {
                edge_index(b, edge, "an entry of a rotation").map(|edge| edges.push(edge))
            })?;
            bounds.push(edges.len());
        }
        // Loads what `set_rotation` will need, in a loop without a branch to wait for.
        let RotationSystem { tail, rank, .. } = &b.graph.rotations;
        for dart in edges.iter().map(|&edge| (edge as usize).wrapping_mul(2)) {
            std::hint::black_box((tail.get(dart).copied(), rank.get(dart).copied()));
        }
        for ((vertex, rotation), bounds) in (first..).zip(batch).zip(bounds.windows(2)) {
            let edges = &edges[bounds[0]..bounds[1]];
            b.edit(b.offset(rotation), |graph| graph.set_rotation(vertex, edges))?;
        }
        b.graph.set_embedding(Embedding::Given);
    }
    Ok(())
}

fn read_outer_faces<'a>(b: &mut Builder<'a>, outer: &'a str) -> Result<()> {
    let mut places = Vec::new();
    array(b, outer, "\"outer\"", |b, entry| {
        let [Some(edge), Some(side)] = fields(b, entry, "an outer face", ["edge", "side"], None)?
        else {
            return Err(mismatch(b, entry, "an outer face", r#"like {"edge": 0, "side": "left"}"#));
        };
        let side = match &*string(b, side, "\"side\"")?.trim().to_ascii_lowercase() {
            "left" => Side::Left,
            "right" => Side::Right,
            _ => return Err(mismatch(b, side, "\"side\"", "\"left\" or \"right\"")),
        };
        let index = edge_index(b, edge, "\"edge\"")?;
        places.push(b.offset(entry));
        b.edit(b.offset(edge), |graph| graph.set_outer_face(index, side))
    })?;
    if places.len() < 2 {
        return Ok(());
    }
    let components = Components::new(&b.graph.rotations);
    let mut named: Vec<Option<Edge>> = vec![None; components.count()];
    for (&dart, at) in b.graph.outer.iter().zip(places) {
        let component = components.of[b.graph.rotations.tail[dart]];
        if let Some(Edge(earlier)) = named[component as usize].replace(dart.edge()) {
            let later = dart.edge();
            let cause = format!(
                "\"outer\" names edges {earlier} and {} of one connected component; keep one entry",
                later.0
            );
            return Err(b.locate(at, Error::new(ErrorKind::InvalidEmbedding, cause).at_edge(later)));
        }
    }
    Ok(())
}

/// Keeps the totals that a drawing claims, for the verifier.
fn read_summary<'a>(b: &mut Builder<'a>, summary: &'a str) -> Result<()> {
    const REPLACED: &str = "\"summary\" holds more than a drawing's totals, and is replaced";
    const TOTALS: [&str; 5] = ["bends", "crossings", "width", "height", "length"];
    if !summary.starts_with('{') {
        b.warnings.add(REPLACED);
        return Ok(());
    }
    members(b, summary, |b, key, value| {
        let key = string(b, key, "a key")?;
        match (TOTALS.into_iter().find(|&total| total == key), value.parse()) {
            (Some(total), Ok(value)) => b.graph.annotations.totals.push((total, value)),
            _ if key == "method" || key == "minimum" => {}
            _ => b.warnings.add(REPLACED),
        }
        Ok(())
    })
}

/// Finds a node by its id, and failing that takes `12` for `"12"` and the reverse.
fn find_node(b: &mut Builder, value: &str) -> Result<Vertex> {
    let at = b.offset(value);
    with_id(b, value, |b, id| {
        let by_other_type = || match id {
            Id::Text(text) => b.ids.find(whole_number(text).map_or(Id::Literal(text), Id::Number)),
            _ => b.ids.find(Id::Text(&id.into_text())),
        };
        b.ids.find(id).or_else(by_other_type).ok_or_else(|| b.unknown_node(at, id))
    })
}
