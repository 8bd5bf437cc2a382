//! Where more boxes are free than pinned, the usual placers draw them, with the boxes that they hang
//! on. That *draft* is moved to its pins, and stays whole if it fits there.

use hashbrown::HashSet;

use super::floorplan::{Floorplan, PlacedShape, ShapeId};
use super::place::{Leanings, TANGLING, radii, ring};
use super::rectangles::{distance, middle, widened, with_corner};
use crate::base::arrays::MapEach;
use crate::base::error::{ErrorKind, Result};
use crate::base::progress::Progress;
use crate::base::sort::LeanSort;
use crate::diagram::model::{Bounds, Place, union};
use crate::drawing::{Drawing, Point, Rectangle};
use crate::graph::attributes::Owner;
use crate::graph::kinds::Kind;
use crate::graph::subgraph::Renumbering;
use crate::graph::{Edge, Embedding, Graph, Setting};

/// Fewer boxes do better one by one than as a block that has to stand aside.
const LEAST_BLOCK: usize = 6;

/// Draws a graph that has no pins.
pub(crate) type Drafter<'a> = &'a mut dyn FnMut(&Graph, &mut Progress) -> Result<Drawing>;

/// Strays that edges, frames or rank sets hold together, and the placed boxes that they hang on.
#[derive(Default)]
struct Flock {
    strays: Vec<ShapeId>,
    anchors: Vec<ShapeId>,
    /// Those that are drafted with them.
    frames: Vec<ShapeId>,
}

struct DraftDrawing {
    drawing: Drawing,
    numbers: Renumbering,
}

impl Floorplan {
    /// Places the flocks that fit, and returns the drafted middles of the others.
    pub(super) fn place_flocks(
        &mut self,
        graph: &Graph,
        drafter: Drafter,
        progress: &mut Progress,
    ) -> Result<Leanings> {
        let (flocks, mut drafted) = (self.flocks(), Leanings::new());
        if flocks.is_empty() {
            return Ok(drafted);
        }
        let draft = self.draft(graph, &flocks, drafter, progress)?;
        for flock in &flocks {
            // They will be fitted round the flock, and are not in its way.
            for &frame in &flock.frames {
                if self.frames[frame].given.is_none() {
                    self.set_bounds(frame, None);
                    self.make_stale(Some(frame));
                }
            }
            match self.shift_for(flock, &draft) {
                Some(shift) => self.adopt(flock, &draft, shift),
                None => {
                    let all = flock.strays.iter().chain(&flock.anchors);
                    drafted.extend(all.map(|&it| (it, middle(self.drafted(it, &draft, [0; 2])))));
                    self.clear_the_way();
                }
            }
        }
        Ok(drafted)
    }

    /// Those with more strays than anchors. All that have nothing to go to are one, and so is all if only
    /// one box has a place.
    fn flocks(&self) -> Vec<Flock> {
        let (mut seen, mut flocks, mut adrift) = (HashSet::new(), Vec::new(), Flock::default());
        let is_stray = |it: ShapeId| self.shapes[it].bounds.is_none();
        let is_alone = || {
            self.shapes[self.frames.len()..]
                .iter()
                .filter(|it| it.bounds.is_some())
                .nth(1)
                .is_none()
        };
        let is_loose = |frame: ShapeId| {
            let boxes = self.frames[frame].members.iter().filter(|&&it| !self.is_frame(it));
            boxes.map(|&it| if is_stray(it) { 1 } else { -1 }).sum::<i64>() >= 0
        };
        let roots: Vec<_> = self.agenda.strays.iter().copied().filter(|&it| is_stray(it)).collect();
        let is_one = roots.len() > 1 && is_alone();
        let everything = (0..if is_one { self.shapes.len() } else { 0 }).map(ShapeId::new);
        let everything = everything.filter(|&it| self.is_frame(it) || !is_stray(it));
        for root in roots.into_iter().chain(everything) {
            let (mut flock, mut open) = (Flock::default(), vec![root]);
            while let Some(shape) = open.pop() {
                if !seen.insert(shape) {
                    continue;
                }
                let PlacedShape { parent, rank_mate, .. } = self.shapes[shape];
                let rank_mate = rank_mate.filter(|&it| !self.shapes[it].is_removed);
                let is_tied = |it: &ShapeId| is_stray(shape) || is_stray(*it);
                open.extend(self.neighbours_of(shape).chain(rank_mate).filter(is_tied));
                open.extend(parent.filter(|_| is_stray(shape)));
                match (self.is_frame(shape), is_stray(shape)) {
                    (true, _) if !is_one && !is_loose(shape) => {}
                    (true, _) => {
                        open.extend(
                            self.frames[shape]
                                .members
                                .iter()
                                .chain(&self.pool_of(shape))
                                .chain(&parent),
                        );
                        flock.frames.push(shape);
                    }
                    (false, true) => flock.strays.push(shape),
                    (false, false) => flock.anchors.push(shape),
                }
            }
            let has_home = |&it: &ShapeId| self.around(it).any(|frame| !is_stray(frame));
            if is_one || flock.anchors.is_empty() && !flock.strays.iter().any(has_home) {
                adrift.strays.append(&mut flock.strays);
                adrift.anchors.append(&mut flock.anchors);
                adrift.frames.append(&mut flock.frames);
            } else {
                flocks.push(flock);
            }
        }
        flocks.push(adrift);
        flocks.retain(|flock| flock.strays.len() > flock.anchors.len().max(1));
        flocks
    }

    /// Those at its strays, and those between its frames and its anchors.
    fn edges_of_flock(&self, flock: &Flock) -> Vec<Edge> {
        let others: HashSet<_> = flock.anchors.iter().chain(&flock.frames).copied().collect();
        let is_within = |&edge: &Edge| self.ends(edge).iter().all(|end| others.contains(end));
        let within = flock
            .anchors
            .iter()
            .chain(&flock.frames)
            .flat_map(|&it| self.edges_at(it))
            .filter(is_within);
        flock.strays.iter().flat_map(|&stray| self.edges_at(stray)).chain(within).collect()
    }

    fn draft(
        &self,
        graph: &Graph,
        flocks: &[Flock],
        drafter: Drafter,
        progress: &mut Progress,
    ) -> Result<DraftDrawing> {
        let mut stays = HashSet::new();
        for flock in flocks {
            let mut shapes = [&flock.strays[..], &flock.anchors, &flock.frames].concat();
            for edge in self.edges_of_flock(flock) {
                stays.insert(Owner::Edge(edge.0));
                let named = graph.ends(edge.0).into_iter().flatten().map(|it| self.shape_of(it));
                shapes.extend(named.chain(self.ends(edge)));
            }
            for shape in shapes {
                let outward = std::iter::once(shape).chain(self.around(shape));
                outward.take_while(|&it| stays.insert(self.owner_of(it))).count();
            }
        }
        let (mut part, numbers) = graph.subgraph(&|owner| stays.contains(&owner));
        part.set_embedding(Embedding::Automatic);
        part.lift(Kind::PINNED);
        // Two anchors or more say which way up the draft is to lie.
        let is_sketch = flocks.iter().any(|flock| flock.anchors.len() > 1);
        part.set_sketch(is_sketch);
        for (old, new) in (0..).zip(&numbers.vertices).filter_map(|(old, new)| Some((old, (*new)?)))
        {
            let PlacedShape { bounds, size, .. } = self.shapes[self.shape_of(old)];
            part.clear_position(new)?;
            // It may be a box for edges that the draft leaves out.
            if bounds.is_some()
                || part.rotations.degree[new as usize] < graph.rotations.degree[old as usize]
            {
                part.set_size(new, size[0] as f64, size[1] as f64)?;
            }
            if let Some([[x, y], _]) = bounds {
                part.settings.put(Setting::FIXED_SIZE, new, Some(1.0));
                is_sketch.then(|| part.set_position(new, x as f64, y as f64)).transpose()?;
            }
        }
        (0..part.edge_count()).try_for_each(|edge| part.set_route(edge, &[]))?;
        part.settings.put(Setting::SPACING, 0, Some(self.gaps.spacing as f64));
        // Ports that fit a box may not fit the point that it is without the other edges.
        let drawing = match drafter(&part, progress) {
            Err(error) if error.kind() != ErrorKind::Cancelled && part.has(Kind::Ports) => {
                part.lift(Kind::Ports);
                drafter(&part, progress)
            }
            drawing => drawing,
        };
        Ok(DraftDrawing { drawing: drawing?, numbers })
    }

    fn drafted(&self, shape: ShapeId, draft: &DraftDrawing, shift: Place) -> Bounds {
        let number = draft.numbers.owner(self.owner_of(shape)).expect("it is in the draft");
        let (drawing, at) = (&draft.drawing, number.index() as usize);
        if self.is_frame(shape) {
            return shifted(drawing.frames()[at], shift);
        }
        let (corner, size) = (drawing.positions()[at], drawing.sizes()[at]);
        let bounds = shifted(Rectangle { corner, size }, shift);
        // A flow makes boxes of some points, which need none among pins.
        if self.shapes[shape].size == [0; 2] { [middle(bounds); 2] } else { bounds }
    }

    /// How far to move the draft of a flock, if it fits somewhere as it is.
    fn shift_for(&self, flock: &Flock, draft: &DraftDrawing) -> Option<Place> {
        let bounds = |shape: &ShapeId| self.drafted(*shape, draft, [0; 2]);
        let [low, high] = flock.strays.iter().map(bounds).reduce(union)?;
        let offset = |to: Place, from: Place| [to[0] - from[0], to[1] - from[1]];
        let shifts =
            flock.anchors.iter().map(|it| offset(middle(self.bounds(*it)), middle(bounds(it))));
        let [least, most] = shifts
            .map(|shift| [shift; 2])
            .reduce(union)
            .unwrap_or_else(|| [offset(self.vicinity(flock.strays[0]), middle([low, high])); 2]);
        let (best, extent) = (middle([least, most]), distance(low, high));
        if 3 * distance(least, most) > extent {
            return None;
        }
        let fits = |shift: &Place| {
            let is_roomy = |&stray: &ShapeId| {
                let price = self.vacancy(stray, self.drafted(stray, draft, *shift));
                price.is_some_and(|price| price < TANGLING * self.tariff.bend)
            };
            let mut is_empty = true;
            // Without an anchor it has no business among the others.
            if flock.anchors.is_empty() && self.shapes[flock.strays[0]].parent.is_none() {
                let block =
                    [low, high].map_each(|corner| [0, 1].map_each(|it| corner[it] + shift[it]));
                self.index.visit(widened(block, self.apart), &mut |_, _| is_empty = false);
            }
            is_empty && flock.strays.iter().all(is_roomy)
        };
        let step = (extent / 16).max(self.gaps.nodes);
        let rings = match flock.anchors.len() {
            0 => 64,
            _ if flock.strays.len() < LEAST_BLOCK => 0,
            _ => 12,
        };
        let mut steps: Vec<Place> = radii().take(rings).flat_map(ring).chain([[0; 2]]).collect();
        // Of two ways to stand aside, it takes that away from its anchors.
        let away = flock
            .anchors
            .first()
            .map_or([1, 2], |it| offset(middle([low, high]), middle(bounds(it))));
        steps.lean_sort_by_key(|&it| (distance(it, [0; 2]), -(it[0] * away[0] + it[1] * away[1])));
        steps.into_iter().map(|it| [0, 1].map_each(|axis| best[axis] + it[axis] * step)).find(fits)
    }

    /// Takes over the boxes of a flock, and those of its frames, routes and labels that are right.
    fn adopt(&mut self, flock: &Flock, draft: &DraftDrawing, shift: Place) {
        let mut labels: Vec<u32> = Vec::new();
        for &stray in &flock.strays {
            let bounds = self.drafted(stray, draft, shift);
            self.shapes[stray].size = [0, 1].map_each(|axis| bounds[1][axis] - bounds[0][axis]);
            self.move_box(stray, Some(bounds));
        }
        let edges = self.edges_of_flock(flock);
        for &frame in &flock.frames {
            let drafted = self.drafted(frame, draft, shift);
            self.frames[frame].given.get_or_insert(drafted);
            self.make_stale(Some(frame));
        }
        let shapes = flock.strays.iter().chain(&flock.anchors).chain(&flock.frames);
        labels.extend(shapes.flat_map(|&shape| &self.shapes[shape].labels));
        self.clear_the_way();
        let place = |point: &Point| [i64::from(point.x) + shift[0], i64::from(point.y) + shift[1]];
        for edge in edges {
            let points = draft.numbers.edges[edge].and_then(|it| draft.drawing.polyline(it));
            self.offer_route(edge, points.unwrap_or_default().iter().map(place).collect());
            labels.extend(&self.connectors[edge].labels);
        }
        for label in labels {
            let number = draft.numbers.labels[label as usize];
            let place = number.map(|it| shifted(draft.drawing.labels()[it as usize], shift));
            place.into_iter().for_each(|place| self.offer_label(label, place));
        }
    }
}

fn shifted(Rectangle { corner, size }: Rectangle, by: Place) -> Bounds {
    let corner = [i64::from(corner.x) + by[0], i64::from(corner.y) + by[1]];
    with_corner(corner, [size.width.into(), size.height.into()])
}
