//! Reads a graph, or a drawing of one, from JSON.

use super::pending::Pending;
use super::records::Record;
use super::syntax::{checked, members, quote_non_finite};
use super::values::{
    array, as_number, boolean, compact, dropped, edge_index, fault, fields, find_node, long_array,
    mismatch, number, point, record_fields, string, with_id,
};
use super::{forms, waived};
use crate::base::arrays::MapEach;
use crate::exact::embed::Components;
use crate::graph::attributes::{Owner, Value};
use crate::graph::ids::Id;
use crate::graph::kinds::Kind;
use crate::graph::{Edge, RotationSystem, Vertex};
use crate::io::ReadOptions;
use crate::io::builder::Builder;
use crate::{Embedding, Error, ErrorKind, Graph, Method, Nodes, Result, Side};

/// Edges and rotations reach all over the graph's arrays. Applied in batches, with no parsing in
/// between, their cache misses overlap.
const BATCH: usize = 256;

/// The keys by which other programs' JSON is known.
const FOREIGN_KEYS: [&str; 4] = ["adjacency", "objects", "_subgraph_cnt", "elements"];

pub(in crate::io) fn read(builder: Builder, options: &ReadOptions) -> Result<Graph> {
    let quoted = quote_non_finite(builder.text);
    let mut builder = builder.with_quoted(quoted.as_deref());
    let (text, warnings) = (builder.text, builder.warnings.clone());
    // The kinds of demand that only pass through, and why.
    let (mut as_data, mut causes) = (Vec::new(), Vec::new());
    loop {
        let pending = read_plain_graph(&mut builder)?;
        let given_way = pending.waived;
        match pending.read(&mut builder, &as_data) {
            Ok(()) => {
                let Builder { graph, ids, warnings, .. } = &mut builder;
                given_way.into_iter().for_each(|json| waived::read(graph, json, ids, warnings));
                break;
            }
            Err((_, error)) if options.lenient => {
                as_data.extend(Kind::demands());
                causes.push(format!("the demands only pass through: {error}"));
            }
            Err((Some(kind), error)) if error.kind() != ErrorKind::Limit => {
                as_data.push(kind);
                causes.push(format!("the {} only pass through: {error}", kind.name()));
            }
            Err((_, error)) => return Err(error),
        }
        // Some of the demands are in the graph by now.
        builder = Builder::new(text, warnings.clone(), options)?;
    }
    let mut graph = builder.finish();
    // They stay, since a drawing with other options may have room for them.
    let checks = [graph.check_groups(), graph.check_ports(Nodes::AsGiven)];
    for (kind, check) in [Kind::Groups, Kind::Ports].into_iter().zip(checks) {
        let fault = check.err().filter(|_| !graph.annotations.ignored.contains(&kind));
        causes.extend(
            fault.map(|error| format!("the {} may have to give way: {error}", kind.name())),
        );
    }
    graph.annotations.warnings.append(&mut causes);
    Ok(graph)
}

/// Returns the members that may be demands.
fn read_plain_graph<'a>(b: &mut Builder<'a>) -> Result<Pending<'a>> {
    let text = b.text.trim_ascii_start();
    if text.starts_with(['/', '#']) {
        return Err(fault(b, text, "JSON has no comments"));
    }
    let mut pending = Pending::default();
    let mut others = Vec::new();
    let keys = ["nodes", "edges", "links", "outer", "spacing", "directed", "summary"];
    let [nodes, edges, links, outer, spacing, directed, summary] = if is_list_of_lists(text) {
        [None, Some(checked(b, text)?), None, None, None, None, None]
    } else {
        fields(b, text, "the graph", keys, |b, key, value| {
            others.extend(FOREIGN_KEYS.into_iter().find(|&k| k == key).map(|key| (key, value)));
            pending.member(b, Owner::Graph, key, value)
        })?
    };
    if let (Some(_), Some(links)) = (edges, links) {
        return Err(fault(b, links, "the graph has both \"edges\" and \"links\"; keep one"));
    }
    let other = |key| others.iter().find(|other| other.0 == key).map(|other| other.1);
    let edges = edges.or(links);
    if nodes.is_none() && (edges.is_none() || other("objects").is_some()) {
        let cause = if other("objects").or(other("_subgraph_cnt")).is_some() {
            "this is the JSON of Graphviz; give the DOT file, or export with -Tdot"
        } else if other("elements").is_some() {
            "this is the JSON of Cytoscape; export GraphML"
        } else {
            r#"the graph has no "nodes"; the form is {"nodes": [...], "edges": [...]}"#
        };
        return Err(fault(b, text, cause));
    }
    if let Some(directed) = directed {
        let value = boolean(b, directed, "\"directed\"")?;
        b.graph.set_directed(value);
    }
    let mut rotations = Vec::new();
    if let Some(nodes) = nodes {
        long_array(b, nodes, "\"nodes\"", |b, node| {
            read_node(b, node, &mut rotations, &mut pending)
        })?;
    }
    if let Some(edges) = edges {
        read_edges(b, edges, nodes.is_none(), &mut pending)?;
    } else if let Some(lists) = other("adjacency").filter(|lists| is_adjacency(b, lists)) {
        read_adjacency(b, lists, &mut pending)?;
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
    if let Some(summary) = summary {
        read_summary(b, summary, &mut pending)?;
    }
    Ok(pending)
}

/// Whether a value starts as an array of arrays or objects.
fn is_list_of_lists(value: &str) -> bool {
    value.strip_prefix('[').is_some_and(|rest| rest.trim_ascii_start().starts_with(['[', '{']))
}

/// `rotations` collects the text of each node's rotation, which must wait for the edges.
fn read_node<'a>(
    b: &mut Builder<'a>,
    node: Record<'a, '_>,
    rotations: &mut Vec<&'a str>,
    pending: &mut Pending<'a>,
) -> Result<()> {
    let index = b.graph.vertex_count();
    let keys = ["id", "rotation", "x", "y", "width", "height", "label"];
    let [id, rotation, x, y, width, height, label] =
        record_fields(b, node, "a node", keys, |b, key, value| {
            pending.member(b, Owner::Node(index), key, value)
        })?;
    // d3 lets edges refer to nodes by their index.
    let vertex = match id {
        Some(id) => with_id(b, id, |b, parsed| b.add_node(b.offset(id), parsed))?,
        None => b.add_node(b.offset(node.text), Id::Number(index.into()))?,
    };
    if rotations.len() != if rotation.is_some() { vertex.index() } else { 0 } {
        let cause = "\"rotation\" must be on all nodes or on none, and this node differs from \
                     those before it";
        let error = Error::new(ErrorKind::InvalidEmbedding, cause).at_vertex(vertex);
        return Err(b.locate(b.offset(node.text), error));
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

/// Without a list of nodes, an edge `adds_nodes` that it is the first to name.
fn read_edges<'a>(
    b: &mut Builder<'a>,
    edges: &'a str,
    adds_nodes: bool,
    pending: &mut Pending<'a>,
) -> Result<()> {
    let mut batch = Vec::with_capacity(BATCH);
    long_array(b, edges, "\"edges\"", |b, record| {
        let edge = record.text;
        let owner = Owner::Edge(b.graph.edge_count() + batch.len() as u32);
        let other = |b: &mut _, key: &str, value| pending.member(b, owner, key, value);
        let parts = if edge.starts_with('[') {
            read_tuple(b, edge, other)?
        } else {
            record_fields(b, record, "an edge", ["source", "target", "points"], other)?
        };
        let [Some(source), Some(target), points] = parts else {
            return Err(fault(b, edge, "an edge needs a \"source\" and a \"target\""));
        };
        let ends = [read_end(b, source, adds_nodes)?, read_end(b, target, adds_nodes)?];
        batch.push(PendingEdge { at: b.offset(edge), ends, points });
        if batch.len() == BATCH { add_edges(b, &mut batch) } else { Ok(()) }
    })?;
    add_edges(b, &mut batch)
}

/// An edge as Python lists it: `[source, target]`, and perhaps a weight or an object of attributes.
fn read_tuple<'a>(
    b: &mut Builder<'a>,
    tuple: &'a str,
    mut other: impl FnMut(&mut Builder<'a>, &str, &'a str) -> Result<()>,
) -> Result<[Option<&'a str>; 3]> {
    let (mut parts, mut count) = ([None; 3], 0);
    array(b, tuple, "an edge", |b, value| {
        count += 1;
        match count {
            1 | 2 => parts[count - 1] = Some(value),
            3 if value.starts_with('{') => {
                [parts[2]] = fields(b, value, "an edge", ["points"], &mut other)?
            }
            3 => other(b, "weight", value)?,
            _ => return Err(mismatch(b, tuple, "an edge", "[source, target]")),
        }
        Ok(())
    })?;
    Ok(parts)
}

fn read_end(b: &mut Builder, value: &str, adds_nodes: bool) -> Result<Vertex> {
    let at = b.offset(value);
    with_id(b, value, |b, id| match find_node(&b.ids, id) {
        Some(vertex) => Ok(vertex),
        None if adds_nodes => b.add_node(at, id),
        None => Err(b.unknown_node(at, id)),
    })
}

/// Whether a value is networkx's `adjacency`: for each node, a list of objects that name nodes.
fn is_adjacency<'a>(b: &mut Builder<'a>, lists: &'a str) -> bool {
    let mut count = 0;
    let outcome = array(b, lists, "", |b, list| {
        count += 1;
        array(b, list, "", |b, entry| {
            let [id] = fields(b, entry, "", ["id"], |_, _, _| Ok(()))?;
            read_end(b, id.unwrap_or(entry), false).map(drop)
        })
    });
    outcome.is_ok() && count == b.graph.vertex_count()
}

fn read_adjacency<'a>(
    b: &mut Builder<'a>,
    lists: &'a str,
    pending: &mut Pending<'a>,
) -> Result<()> {
    let mut sources = (0..).map(Vertex);
    b.attributes.set_dormant(Owner::Graph, "adjacency", Value("null"));
    array(b, lists, "\"adjacency\"", |b, list| {
        let source = sources.next().unwrap_or_default();
        array(b, list, "a node's neighbours", |b, entry| {
            let [id] = fields(b, entry, "a neighbour", ["id"], |_, _, _| Ok(()))?;
            let target = read_end(b, id.unwrap_or(entry), false)?;
            // An undirected edge is listed at both its ends.
            if b.graph.is_directed() || source <= target {
                let owner = Owner::Edge(b.add_edge(b.offset(entry), source, target)?);
                fields(b, entry, "a neighbour", ["id"], |b, key, value| {
                    pending.member(b, owner, key, value)
                })?;
            }
            Ok(())
        })
    })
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
        array(b, points, "\"points\"", |b, value| point(b, value).map(|p| route.push(p)))?;
        b.edit(b.offset(points), |graph| graph.set_route(index, &route))?;
    }
    Ok(())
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
        let [Some(edge), Some(side)] =
            fields(b, entry, "an outer face", ["edge", "side"], dropped)?
        else {
            return Err(mismatch(b, entry, "an outer face", r#"like {"edge": 0, "side": "left"}"#));
        };
        let side = match &*string(b, side, "\"side\"")?.trim().to_ascii_lowercase() {
            "left" => Side::Left,
            "right" => Side::Right,
            _ => return Err(mismatch(b, side, "\"side\"", "\"left\" or \"right\"")),
        };
        let index = edge_index(b, edge, "\"edge\"")?;
        places.push((Edge(index), b.offset(entry)));
        b.edit(b.offset(edge), |graph| graph.set_outer_face(index, side))
    })?;
    if places.len() < 2 {
        return Ok(());
    }
    let components = Components::new(&b.graph.rotations);
    let mut named: Vec<Option<Edge>> = vec![None; components.count()];
    for (later, at) in places {
        let component = components.of[b.graph.rotations.tail[later.forward()]];
        if let Some(Edge(earlier)) = named[component as usize].replace(later) {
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
fn read_summary<'a>(
    b: &mut Builder<'a>,
    summary: &'a str,
    pending: &mut Pending<'a>,
) -> Result<()> {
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
            _ if key == "format" && as_number(value).is_some() => b.take_mark(value),
            _ if key == "method" => {
                if forms::word(value, [Method::SeriesParallel, Method::Flow].map_each(Method::name))
                    .is_some()
                {
                    b.know_as_ours();
                }
            }
            _ if key == "minimum" => {}
            _ if key == "waived" && value.starts_with('{') => pending.waived = Some(value),
            _ if key == "ignored" && value.starts_with('[') => {
                let is_listed = |kind: &Kind| value.contains(&format!("\"{}\"", kind.name()));
                b.graph.annotations.ignored = Kind::all().filter(is_listed).collect();
            }
            _ => b.warnings.add(REPLACED),
        }
        Ok(())
    })
}
