//! One picture from those of the parts.

use super::Picture;
use crate::base::arrays::MapEach;
use crate::base::error::Result;
use crate::diagram::model::{Bounds, Diagram, Layout, Place, union};
use crate::exact::compact::{check_extent, pack};
use crate::graph::{Edge, Vertex};

/// Each part comes with what its nodes and edges are in the whole.
pub(crate) fn pack_parts(
    whole: &Diagram,
    parts: Vec<(Picture, Vec<Vertex>, Vec<Edge>)>,
) -> Result<Picture> {
    let bounds = |picture: &Picture| {
        picture.labels.iter().map(|label| label.1).fold(picture.layout.bounds(), union)
    };
    let bounds: Vec<Bounds> = parts.iter().map(|part| bounds(&part.0)).collect();
    let size = |[low, high]: &Bounds| {
        [0, 1].map_each(|axis| high[axis] - low[axis] + whole.parameters.node_gap(axis))
    };
    let corners = pack(&bounds.iter().map(size).collect::<Vec<_>>(), whole.parameters.aspect);
    let layout = Layout {
        boxes: vec![Bounds::default(); whole.nodes.len()],
        routes: vec![Vec::new(); whole.links.len()],
    };
    let mut all = Picture { layout, labels: Vec::new() };
    for (((mut picture, nodes, edges), bounds), corner) in
        parts.into_iter().zip(bounds).zip(corners)
    {
        (0..2).try_for_each(|axis| check_extent(corner[axis] + size(&bounds)[axis]))?;
        let shift = |place: &mut Place| {
            *place = [0, 1].map_each(|axis| place[axis] - bounds[0][axis] + corner[axis])
        };
        picture
            .layout
            .places_mut()
            .chain(picture.labels.iter_mut().flat_map(|label| &mut label.1))
            .for_each(shift);
        nodes
            .into_iter()
            .zip(picture.layout.boxes)
            .for_each(|(node, bounds)| all.layout.boxes[node] = bounds);
        edges
            .into_iter()
            .zip(picture.layout.routes)
            .for_each(|(edge, route)| all.layout.routes[edge] = route);
        all.labels.append(&mut picture.labels);
    }
    Ok(all)
}
