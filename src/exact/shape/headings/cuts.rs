//! The cheapest shape under costs on headings, by a few minimum cuts.
//!
//! Every shape of an embedding comes from any other by turning each dart a whole number of times.
//! One cut finds the best way to turn each by 0 to 4: it has a node "turns by k or more" for each
//! dart and each k. The cost is submodular in the turns and the same after four more of all, so a
//! shape that no such step improves is the cheapest.

use super::compass::Compass;
use crate::base::arrays::MapEach;
use crate::base::effort::Effort;
use crate::base::error::Result;
use crate::base::heading::Heading;
use crate::base::progress::Progress;
use crate::flow::{Choice, FORBIDDEN};
use crate::graph::{Dart, Edge};

/// What a shape costs. The one that the search starts from must have nothing that is forbidden.
pub(super) trait Prices {
    /// Of a dart that leaves its tail in a heading; `None` if it may not.
    fn leaving(&self, dart: Dart, heading: Heading) -> Option<i64>;

    /// Of a bend between a heading and the one to its left, walking from source to target.
    fn bend(&self, edge: Edge, heading: Heading) -> i64;

    /// Whether an edge may turn left, and right.
    fn may_turn(&self, edge: Edge) -> [bool; 2];

    /// Whether the angle on the left of a dart may change.
    fn is_hinge(&self, _dart: Dart) -> bool {
        true
    }

    /// The best angle on the left of a dart, and the price of each quarter turn more or less.
    fn angle(&self, _dart: Dart) -> Option<(u8, i64)> {
        None
    }

    /// The best net turns of an edge, and the price of each more or less.
    fn turns(&self, _edge: Edge) -> Option<(i32, i64)> {
        None
    }

    /// Pairs of darts at one vertex. Clockwise from the first to the second, north is not passed
    /// or reached.
    fn spans(&self) -> &[[Dart; 2]] {
        &[]
    }
}

/// Improves a shape until it is the cheapest or the effort runs out. No dart turns without need.
pub(super) fn descend(
    compass: &mut Compass,
    prices: &impl Prices,
    effort: &mut Effort,
    progress: &mut Progress,
) -> Result<()> {
    let (classes, count) = rigid_classes(compass, prices);
    // How many cuts there will be is not known, so each takes a part of what is left.
    let mut done = 0.0;
    while !effort.is_spent() {
        let choice = CutNetwork { compass, classes: &classes, choice: Choice::new(4 * count) }
            .priced(prices);
        let chosen = choice.cheapest(effort, &mut progress.step(done, 1.0))?;
        let Some(chosen) = chosen.filter(|chosen| chosen.contains(&true)) else { break };
        let turns = |class: u32| chosen[4 * class as usize..][..4].iter().filter(|&&is| is).count();
        compass.turn(|dart| turns(classes[dart]) as i32);
        done += (1.0 - done) / 4.0;
    }
    Ok(())
}

/// By dart: a number for the darts that can only turn together. Also how many numbers there are.
fn rigid_classes(compass: &Compass, prices: &impl Prices) -> (Vec<u32>, usize) {
    const UNSEEN: u32 = u32::MAX;
    let rotations = &*compass.plane.rotations;
    let after = compass.stars.clockwise();
    let is_rigid =
        |dart: Dart| rotations.degree[rotations.tail[dart]] == 4 || !prices.is_hinge(dart);
    let (mut classes, mut count, mut pending) = (vec![UNSEEN; after.len()], 0, Vec::new());
    for first in rotations.darts() {
        let is_new = classes[first] == UNSEEN;
        pending.push(first);
        while let Some(dart) = pending.pop() {
            if classes[dart] == UNSEEN {
                classes[dart] = count;
                pending.extend((prices.may_turn(dart.edge()) == [false; 2]).then_some(dart.twin()));
                pending.extend(is_rigid(dart).then_some(compass.before[dart]));
                pending.extend(is_rigid(after[dart]).then_some(after[dart]));
            }
        }
        count += u32::from(is_new);
    }
    (classes, count as usize)
}

/// The network of one cut.
struct CutNetwork<'a> {
    compass: &'a Compass<'a>,
    classes: &'a [u32],
    choice: Choice,
}

/// That a dart turns by so much or more.
type Threshold = (Dart, i32);

impl CutNetwork<'_> {
    fn priced(mut self, prices: &impl Prices) -> Choice {
        let Compass { plane, before, shape, headings, .. } = self.compass;
        let mut classes_seen = 0;
        for dart in plane.rotations.darts() {
            if self.classes[dart] == classes_seen {
                classes_seen += 1;
                (1..4).for_each(|k| self.link((dart, k + 1), (dart, k), [FORBIDDEN, 0]));
            }
            let leaving = |k: i32| prices.leaving(dart, headings[dart].turned(k));
            for k in 1..=4 {
                let rise = leaving(k).unwrap_or(0) - leaving(k - 1).unwrap_or(0);
                self.choice.add_cost(4 * self.classes[dart] + k as u32 - 1, rise);
                if leaving(k).is_none() {
                    self.link((dart, k), (dart, k + 1), [FORBIDDEN, 0]);
                }
            }
            let angle = i32::from(shape.angles[dart]);
            self.differ([before[dart], dart], angle - 1, |_| [FORBIDDEN, 0]);
            if let Some((best, price)) = prices.angle(dart) {
                self.differ([before[dart], dart], angle - i32::from(best), |_| [price; 2]);
            }
            if dart.is_forward() {
                let (edge, may_turn) = (dart.edge(), prices.may_turn(dart.edge()));
                self.differ([dart, dart.twin()], shape.net_turns(dart), |k| {
                    let price = prices.bend(edge, headings[dart].turned(k));
                    may_turn.map_each(|may| if may { price } else { FORBIDDEN })
                });
                if let Some((best, price)) = prices.turns(edge) {
                    self.differ([dart, dart.twin()], shape.net_turns(dart) - best, |_| [price; 2]);
                }
            }
        }
        for span in prices.spans() {
            let [first, last] = span.map_each(|dart| (dart, 4 - headings[dart].index() as i32));
            self.link(last, first, [FORBIDDEN, 0]);
        }
        self.choice
    }

    /// Prices each level k between the turns of one dart and those of another plus `offset`: where
    /// the first has more, and where it has fewer.
    fn differ(&mut self, [first, second]: [Dart; 2], offset: i32, price: impl Fn(i32) -> [i64; 2]) {
        if self.classes[first] != self.classes[second] {
            let further = (offset + 1..=offset + 4).filter(|k| !(1..=4).contains(k));
            for k in (1..=4).chain(further) {
                self.link((first, k), (second, k - offset), price(k));
            }
        }
    }

    /// Prices that only the first level is reached, and that only the second is.
    fn link(&mut self, first: Threshold, second: Threshold, prices: [i64; 2]) {
        // Every dart reaches level 0, and none level 5.
        let node = |(dart, k): Threshold| match k {
            1..=4 => Ok(4 * self.classes[dart] + k as u32 - 1),
            _ => Err(k <= 0),
        };
        match (node(first), node(second)) {
            (Ok(first), Ok(second)) => self.choice.add_link([first, second], prices),
            (Ok(node), Err(is_reached)) => {
                self.choice.add_cost(node, if is_reached { -prices[1] } else { prices[0] });
            }
            (Err(is_reached), Ok(node)) => {
                self.choice.add_cost(node, if is_reached { -prices[0] } else { prices[1] });
            }
            (Err(_), Err(_)) => {}
        }
    }
}
