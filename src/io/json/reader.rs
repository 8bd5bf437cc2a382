//! Reads a graph, or a drawing of one, from JSON.

use std::borrow::Cow;

use super::syntax::{self, items, members};
use crate::embedding::Components;
use crate::graph::{Edge, Vertex};
use crate::io::attributes::{Owner, Value};
use crate::io::builder::{Builder, whole_number};
use crate::io::ids::Id;
use crate::io::messages::{excerpt, quote};
use crate::{Embedding, Error, ErrorKind, Graph, Result, Side, limits};

pub(in crate::io) fn read(mut builder: Builder) -> Result<Graph> {
    let b = &mut builder;
    let text = b.text.trim_ascii_start();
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
        let mut route = Vec::new();
        array(b, edges, "\"edges\"", |b, edge| read_edge(b, edge, &mut route))?;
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

/// `route` is a buffer.
fn read_edge<'a>(b: &mut Builder<'a>, edge: &'a str, route: &mut Vec<[f64; 2]>) -> Result<()> {
    let owner = Some(Owner::Edge(b.graph.edge_count()));
    let [source, target, points] =
        fields(b, edge, "an edge", ["source", "target", "points"], owner)?;
    let (Some(source), Some(target)) = (source, target) else {
        return Err(fault(b, edge, "an edge needs a \"source\" and a \"target\""));
    };
    let (source, target) = (find_node(b, source)?, find_node(b, target)?);
    let index = b.add_edge(b.offset(edge), source, target)?;
    let Some(points) = points else { return Ok(()) };
    route.clear();
    array(b, points, "\"points\"", |b, point| read_point(b, point).map(|point| route.push(point)))?;
    b.edit(b.offset(points), |graph| graph.set_route(index, route))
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
    let mut edges = Vec::new();
    for (vertex, rotation) in (0..).zip(rotations) {
        edges.clear();
        array(b, rotation, "\"rotation\"", |b, edge| {
            edge_index(b, edge, "an entry of a rotation").map(|edge| edges.push(edge))
        })?;
        b.edit(b.offset(rotation), |graph| graph.set_rotation(vertex, &edges))?;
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
        let side = match &*string(b, side, "\"side\"")?.to_ascii_lowercase() {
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

/// The values of `keys` in an object; `null` counts as absent. Other keys become attributes of
/// `owner`.
fn fields<'a, const N: usize>(
    b: &mut Builder<'a>,
    object: &'a str,
    what: &str,
    keys: [&str; N],
    owner: Option<Owner>,
) -> Result<[Option<&'a str>; N]> {
    if !object.starts_with('{') {
        return Err(mismatch(b, object, what, "an object in { }"));
    }
    let mut values = [None; N];
    members(b, object, |b, quoted, value| {
        let key = string(b, quoted, "a key")?;
        match (keys.iter().position(|&known| known == key), owner) {
            (Some(index), _) if values[index].is_some() => {
                return Err(fault(b, quoted, &format!("{what} has {} twice", quote(&key))));
            }
            (Some(index), _) => values[index] = (value != "null").then_some(value),
            (None, Some(owner)) => {
                let json = compact(b, value)?;
                b.attributes.set(owner, &key, Value(&json));
            }
            (None, None) => b.warnings.add_name("keys of points and outer faces are dropped", &key),
        }
        Ok(())
    })?;
    Ok(values)
}

fn array<'a>(
    b: &mut Builder<'a>,
    value: &'a str,
    what: &str,
    item: impl FnMut(&mut Builder<'a>, &'a str) -> Result<()>,
) -> Result<()> {
    if !value.starts_with('[') {
        return Err(mismatch(b, value, what, "an array in [ ]"));
    }
    items(b, value, item)
}

fn with_id<T>(
    b: &mut Builder,
    value: &str,
    then: impl FnOnce(&mut Builder, Id) -> Result<T>,
) -> Result<T> {
    if value.starts_with('"') {
        let text = string(b, value, "an id")?;
        return then(b, Id::Text(&text));
    }
    if let Some(number) = whole_number(value) {
        return then(b, Id::Number(number));
    }
    if value.starts_with('{') {
        return Err(mismatch(b, value, "an id", "a string or an integer"));
    }
    let json = compact(b, value)?;
    then(b, Id::Literal(json.strip_suffix(".0").unwrap_or(&json)))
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

fn string<'v>(b: &Builder, value: &'v str, what: &str) -> Result<Cow<'v, str>> {
    syntax::string(value).ok_or_else(|| mismatch(b, value, what, "a string of valid Unicode"))
}

fn unquoted(value: &str) -> &str {
    value.strip_prefix('"').map_or(value, |rest| rest.trim_end_matches('"').trim_ascii())
}

fn number(b: &Builder, value: &str, what: &str) -> Result<f64> {
    unquoted(value).parse().map_err(|_| mismatch(b, value, what, "a number"))
}

fn edge_index(b: &Builder, value: &str, what: &str) -> Result<u32> {
    let index = whole_number(unquoted(value)).and_then(|index| index.try_into().ok());
    index.ok_or_else(|| mismatch(b, value, what, "an index into \"edges\""))
}

fn boolean(b: &Builder, value: &str, what: &str) -> Result<bool> {
    match &*unquoted(value).to_ascii_lowercase() {
        "true" | "1" => Ok(true),
        "false" | "0" => Ok(false),
        _ => Err(mismatch(b, value, what, "true or false")),
    }
}

fn compact<'v>(b: &Builder, value: &'v str) -> Result<Cow<'v, str>> {
    syntax::compact(value, limits::NESTING).ok_or_else(|| b.too_deep(b.offset(value)))
}

fn mismatch(b: &Builder, value: &str, what: &str, expected: &str) -> Error {
    fault(b, value, &format!("{what} must be {expected}, not {}", excerpt(value.trim_ascii_end())))
}

fn fault(b: &Builder, value: &str, cause: &str) -> Error {
    b.error(b.offset(value), cause)
}
