//! Labels as rectangles on their hosts.

use crate::base::arrays::MapEach;
use crate::base::sort::LeanSort;
use crate::diagram::model::{Caption, Host};
use crate::graph::demands::Anchor;
use crate::graph::{Graph, Vertex};

pub(super) fn captions(graph: &Graph) -> Vec<Caption> {
    let host = |anchor: Anchor| match anchor {
        Anchor::Vertex(vertex) => Host::Node(vertex),
        Anchor::Group(group) => Host::Node(Vertex(graph.vertex_count() + group.0)),
        Anchor::Middle(edge) => Host::Middle(edge),
        Anchor::End(dart) => Host::End(dart),
    };
    let labels = (0..).zip(&graph.demands.labels);
    let mut labels: Vec<_> = labels
        .map(|(number, label)| {
            (host(label.anchor), number, label.size.map_each(|s| s.ceil() as i64))
        })
        .collect();
    labels.lean_sort();
    let row = |row: &[(Host, u32, [i64; 2])]| Caption {
        host: row[0].0,
        labels: row.iter().map(|&(_, number, size)| (number, size)).collect(),
    };
    labels.chunk_by(|a, b| a.0 == b.0).map(row).collect()
}
