//! Gives edges their least lengths.

use super::{GridSegment, LineGaps, line_numbers};
use crate::base::arrays::MapEach;
use crate::base::sort::LeanSort;
use crate::drawing::{Drawing, Point};
use crate::graph::{Graph, Setting};

/// Short edges come first, since what they add may be enough for the long ones beside them. Edges
/// of about one length go together, so that the lines are summed only O(log n) times.
pub(super) fn widen(graph: &Graph, drawing: &Drawing, gaps: &mut LineGaps) {
    let polyline = |edge: u32| drawing.polyline(edge).unwrap_or_default();
    let steps =
        |edge| GridSegment::all(polyline(edge)).map(|part| u64::from(part.steps)).sum::<u64>();
    let asked =
        graph.settings.owners(Setting::MIN_LENGTH).filter(|&edge| graph.min_length(edge) > 0.0);
    let mut edges: Vec<_> = asked.map(|edge| (steps(edge).ilog2(), edge)).collect();
    edges.lean_sort();
    for round in edges.chunk_by(|a, b| a.0 == b.0) {
        let lines = gaps.lines();
        for &(_, edge) in round {
            let lack = graph.min_length(edge).ceil() as i64 - length(polyline(edge), &lines);
            let longest = GridSegment::all(polyline(edge)).max_by_key(|segment| segment.steps);
            let Some(step) = longest.map(|segment| segment.step(segment.steps / 2)) else {
                continue;
            };
            let (lines, gap) = (&lines[step.axis], step.start[step.axis]);
            gaps.widen(step.axis, gap, lines[gap + 1] - lines[gap] + lack);
        }
    }
}

fn length(polyline: &[Point], lines: &[Vec<i64>; 2]) -> i64 {
    let distance = |ends: &[Point]| {
        let [from, to] = [ends[0], ends[1]].map_each(line_numbers);
        (0..2).map(|axis| (lines[axis][from[axis]] - lines[axis][to[axis]]).abs()).sum::<i64>()
    };
    polyline.windows(2).map(distance).sum()
}
