//! Makes room in a drawing of points by widening the gaps between its grid lines.
//!
//! That changes no angle and no bend, so the minimum and its certificate survive.
//!
//! ```text
//!   o--o--o        o--o---------o
//!   |  |  |   ->   |  | a label |
//!   o--o--o        o--o---------o
//! ```

mod cell;
mod labels;
mod lengths;
mod seats;

use crate::base::arrays::MapEach;
use crate::base::error::Result;
use crate::base::heading::{Axis, Heading};
use crate::drawing::{Drawing, Point, Rectangle, Size};
use crate::exact::compact::check_extent;
use crate::graph::kinds::Kind;
use crate::graph::{Graph, Setting};
use labels::Labels;

/// Takes a drawing on the unit grid to the graph's spacing, least lengths and labels.
pub(crate) fn stretch(graph: &Graph, drawing: &mut Drawing) -> Result<()> {
    let (spacing, least) = (spacing(graph), least_gap(graph));
    if least == 1 && !graph.has(Kind::Labels) && !graph.has(Kind::MIN_LENGTH) {
        return Ok(());
    }
    let mut gaps = LineGaps::new(drawing, least);
    let labels = Labels::seat(graph, drawing, spacing, &mut gaps);
    lengths::widen(graph, drawing, &mut gaps);
    let mut lines = gaps.lines();
    let mut corners = labels.corners(&lines);
    for axis in [0, 1] {
        // The outermost gaps hold labels, and are not always full.
        let least = corners.iter().map(|corner| corner[axis]).fold(lines[axis][1], i64::min);
        check_extent(lines[axis][lines[axis].len() - 1] - least)?;
        lines[axis].iter_mut().for_each(|line| *line -= least);
        corners.iter_mut().for_each(|corner| corner[axis] -= least);
    }
    for point in drawing.positions.iter_mut().chain(&mut drawing.points) {
        let [x, y] = line_numbers(*point);
        *point = Point { x: lines[0][x] as i32, y: lines[1][y] as i32 };
    }
    let rectangle = |([x, y], [width, height]): ([i64; 2], [i64; 2])| Rectangle {
        corner: Point { x: x as i32, y: y as i32 },
        size: Size { width: width as i32, height: height as i32 },
    };
    drawing.labels = corners.into_iter().zip(labels::sizes(graph)).map(rectangle).collect();
    drawing.measure();
    Ok(())
}

/// About how wide and how high the cells of the grid will come out.
pub(crate) fn pitch(graph: &Graph) -> [i64; 2] {
    if !graph.has(Kind::Labels) {
        return [1, 1];
    }
    // A label widens a whole row and a whole column, of which there are about √n.
    let lines = i64::from(graph.vertex_count().isqrt().max(graph.label_count()));
    [0, 1].map_each(|axis| {
        least_gap(graph) + labels::sizes(graph).map(|size| size[axis]).sum::<i64>() / lines
    })
}

/// Between two grid lines. Nodes and edges lie on the same lines, so the larger spacing holds for both.
fn least_gap(graph: &Graph) -> i64 {
    let edges = graph.settings.given(Setting::EDGE_SPACING, 0).unwrap_or(0.0);
    spacing(graph).max(edges.ceil() as i64)
}

fn spacing(graph: &Graph) -> i64 {
    graph.whole_spacing(graph.has(Kind::Labels))
}

/// Line 0 lies before the drawing, and the last line after it.
fn line_numbers(point: Point) -> [usize; 2] {
    [point.x as usize + 1, point.y as usize + 1]
}

/// By axis: the distance from each grid line to the next.
struct LineGaps([Vec<i64>; 2]);

impl LineGaps {
    fn new(drawing: &Drawing, spacing: i64) -> Self {
        let between = |extent: i32| [&[0][..], &vec![spacing; extent as usize], &[0]].concat();
        Self([drawing.width(), drawing.height()].map_each(between))
    }

    fn widen(&mut self, axis: Axis, gap: usize, least: i64) {
        self.0[axis][gap] = self.0[axis][gap].max(least);
    }

    /// By axis: the coordinate of each line.
    fn lines(&self) -> [Vec<i64>; 2] {
        self.0.each_ref().map_each(|gaps| {
            let mut lines = vec![0];
            gaps.iter().for_each(|gap| lines.push(lines[lines.len() - 1] + gap));
            lines
        })
    }
}

/// A piece of an edge from one grid line to the next.
#[derive(Clone, Copy)]
struct UnitStep {
    /// The line numbers of its top or left end.
    start: [usize; 2],
    /// The axis that it runs along.
    axis: Axis,
}

impl UnitStep {
    /// The one that comes after `count` others on the way from a point.
    fn after(point: Point, heading: Heading, count: u32) -> Self {
        let (mut start, axis) = (line_numbers(point), 1 - heading.across());
        start[axis] = match heading.is_ascending() {
            true => start[axis] + count as usize,
            false => start[axis] - count as usize - 1,
        };
        Self { start, axis }
    }
}

/// A straight part of an edge on the unit grid.
#[derive(Clone, Copy)]
struct GridSegment {
    from: Point,
    heading: Heading,
    steps: u32,
}

impl GridSegment {
    fn new(from: Point, to: Point) -> Self {
        let heading = Heading::between([from.x, from.y], [to.x, to.y]);
        Self { from, heading, steps: from.x.abs_diff(to.x) + from.y.abs_diff(to.y) }
    }

    fn all(polyline: &[Point]) -> impl Iterator<Item = Self> + Clone {
        polyline.windows(2).map(|ends| Self::new(ends[0], ends[1]))
    }

    fn step(self, index: u32) -> UnitStep {
        UnitStep::after(self.from, self.heading, index)
    }
}
