//! The editor's way: a graph that starts from an earlier drawing.

use hashbrown::HashMap;

use crate::base::arrays::MapEach;
use crate::base::error::{Error, ErrorKind, Result};
use crate::graph::Vertex;
use crate::{Drawing, Graph, Rectangle};

impl Graph {
    /// Makes the drawing of an earlier version of this graph its [sketch](Graph::set_sketch), so
    /// that the next drawing moves little.
    ///
    /// Vertices are matched by [id](Graph::set_id), and edges by their ends, parallel ones in
    /// order. Those that match take their position or route from the drawing, and a vertex without
    /// a size takes the one that `earlier` was given. The others stay as they are, and are fitted
    /// in. To move a vertex, set its position after this call.
    ///
    /// ```
    /// use orthobend::{Graph, Options};
    ///
    /// let earlier = Graph::from_arrays(3, &[0, 1, 1, 2], None)?;
    /// let drawing = orthobend::draw(&earlier, &Options::new())?;
    /// let mut edited = earlier.clone();
    /// let leaf = edited.add_vertices(1)?;
    /// edited.add_edge(1, leaf)?;
    /// edited.start_from(&earlier, &drawing)?;
    /// assert!(edited.position(1).is_some() && edited.position(leaf).is_none());
    /// # Ok::<(), orthobend::Error>(())
    /// ```
    pub fn start_from(&mut self, earlier: &Graph, drawing: &Drawing) -> Result<()> {
        let drawn = (drawing.positions().len(), drawing.turns().len());
        let given = (earlier.rotations.vertex_count(), earlier.rotations.edge_count());
        if drawn != given {
            let message = format!(
                "the drawing is not of the earlier graph: it has {} vertices and {} edges, and \
                 the graph {} and {}",
                drawn.0, drawn.1, given.0, given.1
            );
            return Err(Error::new(ErrorKind::InvalidArgument, message));
        }
        let by_id: HashMap<_, _> =
            earlier.rotations.vertices().filter_map(|v| Some((earlier.id(v.0)?, v))).collect();
        let matches: Vec<Option<Vertex>> =
            (0..self.vertex_count()).map(|v| by_id.get(&self.id(v)?).copied()).collect();
        for (vertex, old) in (0..).zip(&matches) {
            let Some(old) = *old else { continue };
            let size = self.size(vertex).or(earlier.size(old.0)).unwrap_or_default();
            self.set_size(vertex, size[0], size[1])?;
            // The box may have grown or been resized since; its middle stays.
            let (corner, grown) = (drawing.positions()[old], drawing.sizes()[old]);
            let x = f64::from(corner.x) + (f64::from(grown.width) - size[0]) / 2.0;
            let y = f64::from(corner.y) + (f64::from(grown.height) - size[1]) / 2.0;
            self.set_position(vertex, x, y)?;
        }
        let mut unclaimed: HashMap<[u32; 2], Vec<u32>> = HashMap::new();
        for edge in (0..earlier.edge_count()).rev() {
            unclaimed.entry(earlier.ends(edge).unwrap_or_default()).or_default().push(edge);
        }
        for edge in 0..self.edge_count() {
            let ends = self.ends(edge).unwrap_or_default().map_each(|end| matches[end as usize]);
            let [Some(source), Some(target)] = ends else { continue };
            let old = unclaimed.get_mut(&[source.0, target.0]).and_then(Vec::pop);
            let Some(points) = old.and_then(|old| drawing.polyline(old)) else { continue };
            let route: Vec<_> =
                points.iter().map(|point| [point.x.into(), point.y.into()]).collect();
            self.set_route(edge, &route)?;
        }
        let groups = 0..earlier.group_count();
        let frames: HashMap<_, _> =
            groups.map(|g| earlier.group_id(g)).zip(drawing.frames()).collect();
        for group in 0..self.group_count() {
            if let Some(&&Rectangle { corner, size }) = frames.get(&self.group_id(group)) {
                let size = [size.width, size.height].map_each(f64::from);
                self.places.set_frame(group, [corner.x, corner.y].map_each(f64::from), size);
            }
        }
        self.set_sketch(true);
        Ok(())
    }
}
