//! Coordinates for a skeleton whose nodes are rectangles and whose edges are strips.
//!
//! The skeleton is first drawn with points. Making each column and row as wide as its widest run
//! turns that into a valid drawing of blocks, which is then tightened.

use super::check_extent;
use super::longest_paths::Separation;
use super::points::PointScene;
use super::skeleton::{Node, Skeleton};
use super::skyline::{NOTHING, Skyline};
use super::tight::{Coordinates, SWEEP_WORK, Scene, tighten};
use crate::base::error::Result;
use crate::base::heading::{Axis, Heading};

/// What a frame pays for each unit by which it is too large, in units of edge length.
const FRAME_WEIGHT: i32 = 1 << 12;

/// An edge of the skeleton. Across its direction it lies within both of its blocks.
#[derive(Clone, Copy, Default)]
pub(crate) struct Strip {
    pub(crate) width: i64,
    /// From the low border of the block at each end to the low border of the strip.
    pub(crate) insets: [i64; 2],
    /// The number of edges that run in it.
    pub(crate) weight: i32,
}

/// A rectangular face that should be of exactly this size, and is never smaller.
pub(crate) struct Frame {
    /// The top-left and the bottom-right corner.
    pub(crate) corners: [Node; 2],
    pub(crate) size: [i64; 2],
    /// Blocks on the frame, each with the distance from the top-left corner that it should have.
    pub(crate) ports: Vec<(Node, Axis, i64)>,
}

/// One connected drawing of blocks and strips, which keep `spacing` apart.
#[derive(Default)]
pub(crate) struct Blocks {
    skeleton: Skeleton,
    sizes: Vec<[i64; 2]>,
    /// By node and axis: the strip that leaves upwards, with the inset at this node first.
    strips: Vec<[Strip; 2]>,
    pub(crate) frames: Vec<Frame>,
}

/// The result of [`Blocks::place`].
pub(crate) struct Placement {
    /// By node: the top-left corner.
    pub(crate) corners: Vec<[i64; 2]>,
    /// With the spacing after the last block.
    pub(crate) extent: [i64; 2],
    pub(crate) length: i64,
}

impl Blocks {
    pub(crate) fn add(&mut self, size: [i64; 2]) -> Node {
        self.sizes.push(size);
        self.strips.push(Default::default());
        self.skeleton.add_node()
    }

    pub(crate) fn size(&self, node: Node) -> [i64; 2] {
        self.sizes[node]
    }

    pub(crate) fn count(&self) -> usize {
        self.sizes.len()
    }

    pub(crate) fn connect(&mut self, from: Node, heading: Heading, to: Node, mut strip: Strip) {
        self.skeleton.link(from, heading, to);
        if !heading.is_ascending() {
            strip.insets.reverse();
        }
        self.strips[if heading.is_ascending() { from } else { to }][1 - heading.across()] = strip;
    }

    pub(crate) fn place(&self, spacing: i64, work: u64) -> Result<Placement> {
        let points = PointScene::new(&self.skeleton);
        let lines = points.compact(work / 2);
        let mut scene = BlockScene::new(self, &points, spacing);
        let mut at = [scene.spread(&lines[0], 0)?, scene.spread(&lines[1], 1)?];
        scene.add_frames();
        // Whole columns waste too much room to leave them so, even in a fast drawing.
        let mut work = work / 2 + 2 * SWEEP_WORK * self.count() as u64;
        let mut other = at.clone();
        let score = tighten(&scene, &mut at, 0, &mut work);
        if tighten(&scene, &mut other, 1, &mut work) < score {
            at = other;
        }
        let corner = |node| [0, 1].map(|axis| scene.corner(&at, node, axis));
        Ok(Placement {
            corners: self.skeleton.nodes().map(corner).collect(),
            extent: [0, 1].map(|axis| scene.extent(&at, axis).into()),
            length: scene.length(&at),
        })
    }

    /// The strips along an axis, each with its low and its high block.
    fn strips(&self, axis: Axis) -> impl Iterator<Item = (Node, Node, Strip)> {
        self.skeleton.nodes().filter_map(move |low| {
            Some((low, self.skeleton.neighbour(low, Heading::along(axis))?, self.strips[low][axis]))
        })
    }
}

/// The blocks of a run are rigidly joined. The run's coordinate is the lowest border of any of them.
struct BlockScene<'a> {
    blocks: &'a Blocks,
    /// By node and axis.
    run: &'a [[u32; 2]],
    /// By node and axis: from the run's coordinate to the block's low border.
    offsets: Vec<[i64; 2]>,
    reach: [Vec<i64>; 2],
    pull: [Vec<i32>; 2],
    base_length: i64,
    frame_sizes: [Vec<Separation>; 2],
    wishes: [Vec<Separation>; 2],
    spacing: i64,
}

impl<'a> BlockScene<'a> {
    fn new(blocks: &'a Blocks, points: &'a PointScene, spacing: i64) -> Self {
        let count = |axis| points.segments.count(axis);
        let mut scene = Self {
            blocks,
            run: &points.segments.of,
            offsets: vec![[0; 2]; blocks.count()],
            reach: [0, 1].map(|axis| vec![0; count(axis)]),
            pull: [0, 1].map(|axis| vec![0; count(axis)]),
            base_length: 0,
            frame_sizes: Default::default(),
            wishes: Default::default(),
            spacing,
        };
        for axis in [0, 1] {
            scene.align_runs(axis);
            for (low, high, strip) in blocks.strips(axis) {
                scene.add_pull(axis, [low, high], strip.weight, blocks.sizes[low][axis]);
            }
        }
        scene
    }

    fn align_runs(&mut self, axis: Axis) {
        let (skeleton, onward) = (&self.blocks.skeleton, Heading::along(1 - axis));
        for first in
            skeleton.nodes().filter(|&n| skeleton.neighbour(n, onward.opposite()).is_none())
        {
            let members = || std::iter::successors(Some(first), |&n| skeleton.neighbour(n, onward));
            let (mut offset, mut least) = (0, 0);
            for node in members() {
                self.offsets[node][axis] = offset;
                least = least.min(offset);
                let [here, there] = self.blocks.strips[node][1 - axis].insets;
                offset += here - there;
            }
            let reach = &mut self.reach[axis][self.run[first][axis] as usize];
            for node in members() {
                self.offsets[node][axis] -= least;
                *reach = (*reach)
                    .max(self.offsets[node][axis] + self.blocks.sizes[node][axis] + self.spacing);
            }
        }
    }

    /// Charges `weight` for each unit by which two blocks' low borders are more than `free` apart.
    fn add_pull(&mut self, axis: Axis, [low, high]: [Node; 2], weight: i32, free: i64) {
        self.pull[axis][self.run[low][axis] as usize] -= weight;
        self.pull[axis][self.run[high][axis] as usize] += weight;
        self.base_length +=
            i64::from(weight) * (self.offsets[high][axis] - self.offsets[low][axis] - free);
    }

    fn add_frames(&mut self) {
        for frame in &self.blocks.frames {
            for axis in [0, 1] {
                self.add_pull(axis, frame.corners, FRAME_WEIGHT, frame.size[axis]);
                self.frame_sizes[axis].push(self.apart(axis, frame.corners, frame.size[axis]));
            }
            for &(port, axis, distance) in &frame.ports {
                self.wishes[axis].push(self.apart(axis, [frame.corners[0], port], distance));
            }
        }
    }

    /// The separation of runs that puts the low borders of two blocks `distance` apart.
    fn apart(&self, axis: Axis, [low, high]: [Node; 2], distance: i64) -> Separation {
        let gap = (distance + self.offsets[low][axis] - self.offsets[high][axis]) as i32;
        Separation { low: self.run[low][axis], high: self.run[high][axis], gap }
    }

    /// Widens the grid lines of a drawing of points. All later drawings are about as small or
    /// smaller, so this is where the size is checked.
    fn spread(&self, lines: &[i32], axis: Axis) -> Result<Vec<i32>> {
        let mut starts = vec![0; lines.len() + 1];
        let runs = lines.iter().copied().zip(self.reach[axis].iter().copied());
        let frames = self.blocks.frames.iter();
        let frames = frames.map(|f| (lines[self.run[f.corners[0]][axis] as usize], f.size[axis]));
        for (line, width) in runs.chain(frames) {
            starts[line as usize + 1] = width.max(starts[line as usize + 1]);
        }
        for line in 1..starts.len() {
            starts[line] += starts[line - 1];
        }
        check_extent(starts[lines.len()])?;
        Ok(lines.iter().map(|&line| starts[line as usize] as i32).collect())
    }

    fn corner(&self, at: &Coordinates, node: Node, axis: Axis) -> i64 {
        i64::from(at[axis][self.run[node][axis] as usize]) + self.offsets[node][axis]
    }
}

/// A block or a strip as a sweep meets it.
struct Obstacle {
    run: u32,
    /// Its borders along the sweep, from the run's coordinate.
    sides: [i32; 2],
    /// What it covers across the sweep.
    span: [i32; 2],
}

impl Scene for BlockScene<'_> {
    fn pull(&self, axis: Axis) -> &[i32] {
        &self.pull[axis]
    }

    /// Each block counts as longer by the spacing, and a strip fills the rest between its blocks.
    /// Strips along the sweep need no obstacle: what could hit one would hit the block at its end.
    fn separations(&self, at: &Coordinates, axis: Axis) -> Vec<Separation> {
        let (sizes, across) = (&self.blocks.sizes, 1 - axis);
        let start = |node| self.corner(at, node, across);
        let end = |node: Node| start(node) + sizes[node][across] + self.spacing;
        let obstacle = |node: Node, inset: i64, width: i64, span: [i64; 2]| {
            let low = self.offsets[node][axis] + inset;
            let sides = [low, low + width + self.spacing].map(|side| side as i32);
            Obstacle { run: self.run[node][axis], sides, span: span.map(|end| end as i32) }
        };
        let blocks = self
            .blocks
            .skeleton
            .nodes()
            .map(|n| obstacle(n, 0, sizes[n][axis], [start(n), end(n)]));
        let strips = self.blocks.strips(across);
        let strips = strips
            .map(|(low, high, s)| obstacle(low, s.insets[0], s.width, [end(low), start(high)]));
        let mut obstacles: Vec<_> =
            blocks.chain(strips).filter(|o| o.span[0] < o.span[1]).collect();
        obstacles.sort_unstable_by_key(|o| (at[axis][o.run as usize] + o.sides[0], o.span[0]));

        let mut ends: Vec<(i32, u32)> = obstacles.iter().flat_map(|o| o.span).zip(0..).collect();
        ends.sort_unstable();
        let mut ranks = vec![0; ends.len()];
        for (rank, equal) in (0..).zip(ends.chunk_by(|a, b| a.0 == b.0)) {
            equal.iter().for_each(|&(_, end)| ranks[end as usize] = rank);
        }

        let mut skyline = Skyline::new(ends.len() as u32);
        let mut separations = self.frame_sizes[axis].clone();
        for ((index, high), span) in (0..).zip(&obstacles).zip(ranks.chunks_exact(2)) {
            skyline.cover(span[0], span[1], index, |seen| {
                if seen != NOTHING {
                    let low = &obstacles[seen as usize];
                    separations.push(Separation {
                        low: low.run,
                        high: high.run,
                        gap: low.sides[1] - high.sides[0],
                    });
                }
            });
        }
        // Two runs see each other once for each of their blocks; the widest gap is the one that counts.
        separations.sort_unstable_by_key(|s| (s.low, s.high, -s.gap));
        separations.dedup_by_key(|s| (s.low, s.high));
        separations
    }

    fn reach(&self, axis: Axis, run: usize) -> i32 {
        self.reach[axis][run] as i32
    }

    fn wishes(&self, axis: Axis) -> &[Separation] {
        &self.wishes[axis]
    }

    fn base_length(&self) -> i64 {
        self.base_length
    }
}
