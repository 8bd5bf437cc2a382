//! Places for the boxes on the coarse grid, before any edge is routed.
//!
//! Each node gets a rough target, from a sketch or by stress. The nodes of each frame are then
//! put on *sites*, every other grid point, and annealed under an estimate of the measure. A frame
//! that is done is one large node of the frame around it.

mod anneal;
mod estimate;
mod field;
mod level;
mod stress;
mod targets;

pub(crate) use field::Field;

use crate::base::arrays::MapEach;
use crate::base::effort::Effort;
use crate::base::error::Result;
use crate::base::lists::Lists;
use crate::base::progress::Progress;
use crate::base::random::Random;
use crate::base::sort::LeanSort;
use crate::diagram::model::{Bounds, Diagram, Layout, TRACK_BITS, grown, union};
use crate::graph::Vertex;
use estimate::Estimator;
use level::{Level, on_lines};

/// The losses, in pitches, that annealing starts by accepting: for a first go, and for a second.
const HOT: f32 = 2.0;
const WARM: f32 = 1.0;

/// A layout without routes.
pub(crate) fn place(
    diagram: &Diagram,
    from_sketch: bool,
    random: &mut Random,
    effort: &mut Effort,
    progress: &mut Progress,
) -> Result<Layout> {
    let mut share = effort.share(1, 6);
    let targets = targets::targets(diagram, from_sketch, random, &mut share);
    effort.take_back(share);
    let covering = |(node, target): (Vertex, &[f32; 2])| {
        let sites = diagram.sites(node);
        let low =
            [0, 1].map_each(|axis| (target[axis] - (sites[axis] - 1) as f32 / 2.0).round() as i64);
        [low, [0, 1].map_each(|axis| low[axis] + sites[axis] - 1)]
    };
    let sites: Vec<Bounds> = diagram.graph.vertices().zip(&targets).map(covering).collect();
    let mut preorder: Vec<Vertex> = diagram.graph.vertices().collect();
    preorder.lean_sort_by_key(|&node| diagram.nodes[node].nest.start);
    let nested =
        diagram.graph.vertices().map(|v| (diagram.nodes[v].parent.map_or(0, |p| p.0 + 1), v));
    let children = Lists::new(diagram.nodes.len() + 1, nested.collect::<Vec<_>>().into_iter());
    let mut field = Field::new(diagram, sites.iter().copied().map(on_lines).collect());
    let mut placer =
        Placer { diagram, estimator: Estimator::new(diagram), sites, preorder, children };

    // Up from the innermost frames, which gives each its size; then down again, once each knows
    // where its neighbours are.
    let frames: Vec<_> =
        placer.preorder.iter().filter(|&&node| diagram.is_frame(node)).map(|&f| Some(f)).collect();
    let up = frames.iter().rev().chain([&None]).map(|&frame| (frame, true));
    let down = frames.iter().chain(frames.first().map(|_| &None)).map(|&frame| (frame, false));
    let weight = |frame: Option<Vertex>| placer.inside(frame).len();
    let rounds: Vec<_> =
        up.chain(down).map(|(frame, is_first)| (frame, is_first, weight(frame))).collect();
    let all = rounds.iter().map(|round| round.2).sum::<usize>();
    let mut left = all;
    for (frame, is_first, weight) in rounds {
        let mut level = Level::new(&placer, &mut field, frame, is_first);
        let mut share = effort.share(weight, left);
        let done = |left: usize| 1.0 - left as f64 / all as f64;
        let temperature = if is_first { HOT } else { WARM };
        anneal::anneal(
            &mut level,
            temperature,
            random,
            &mut share,
            &mut progress.step(done(left), done(left - weight)),
        )?;
        effort.take_back(share);
        left -= weight;
        let places = level.into_places();
        progress.report(done(left))?;
        placer.adopt(frame, &places, is_first);
    }
    let on_lines = |node: Vertex| {
        let [low, high] =
            placer.sites[node].map_each(|corner| corner.map_each(|site| (2 * site) << TRACK_BITS));
        match diagram.is_frame(node) {
            true => {
                [low, high].map_each(|corner| corner.map_each(|at| at + (1 << (TRACK_BITS - 1))))
            }
            false => [low, high.map_each(|at| at + (1 << TRACK_BITS) - 1)],
        }
    };
    Ok(Layout {
        boxes: diagram.graph.vertices().map(on_lines).collect(),
        routes: vec![Vec::new(); diagram.links.len()],
    })
}

struct Placer<'a> {
    diagram: &'a Diagram,
    estimator: Estimator,
    /// By node: the first and the last site that it covers.
    sites: Vec<Bounds>,
    preorder: Vec<Vertex>,
    children: Lists<Vertex>,
}

impl Placer<'_> {
    /// The nodes directly inside a frame, or in none.
    fn inside(&self, frame: Option<Vertex>) -> &[Vertex] {
        self.children.of(frame.map_or(0, |frame| frame.index() + 1))
    }

    /// A node and all inside it.
    fn nest(&self, node: Vertex) -> &[Vertex] {
        let nest = &self.diagram.nodes[node].nest;
        &self.preorder[nest.start as usize..nest.end as usize]
    }

    /// Moves the nodes directly inside a frame, each with all that it holds.
    fn adopt(&mut self, frame: Option<Vertex>, places: &[Bounds], sets_size: bool) {
        for (index, place) in places.iter().enumerate() {
            let node = self.inside(frame)[index];
            let shift = [0, 1].map_each(|axis| place[0][axis] - self.sites[node][0][axis]);
            for number in self.diagram.nodes[node].nest.clone() {
                let corners = &mut self.sites[self.preorder[number as usize]];
                *corners =
                    corners.map_each(|corner| [0, 1].map_each(|axis| corner[axis] + shift[axis]));
            }
        }
        if let Some(frame) = frame.filter(|_| sets_size) {
            let [low, _] = self.sites[frame];
            let held = places.iter().copied().reduce(union);
            self.sites[frame] =
                held.map_or([low, low.map_each(|site| site + 1)], |held| grown(held, 1));
        }
    }
}
