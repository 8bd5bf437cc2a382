//! Where a dart may leave its shape, and what that costs.

use super::floorplan::{ConnectorEnd, Floorplan};
use super::prices::{TOUCH, UNIT};
use super::rectangles::{contains, distance, middle, sides_of, start_of};
use crate::base::heading::Heading;
use crate::diagram::model::{Bounds, Place};
use crate::graph::Dart;

impl Floorplan {
    /// The stretch of a side that a dart's port allows.
    pub(super) fn stretch(&self, dart: Dart, side: Heading) -> Option<Bounds> {
        let (end, along) = (self.end(dart), side.across());
        let mut stretch = sides_of(self.bounds(end.shape))[side.index()];
        let [low, high] = [stretch[0][along], stretch[1][along]];
        // A corner belongs to two sides, and is only for a port that must lie there.
        let [least, most] = end.offsets;
        let inset = i64::from(high - low > 1 && most > 0 && low + least < high);
        stretch[0][along] = low + least.max(inset);
        stretch[1][along] = (high - inset).min(low + most);
        (end.sides.has(side) && stretch[0][along] <= stretch[1][along]).then_some(stretch)
    }

    /// What the routes at its own port, and at those before and after it, leave of that.
    pub(super) fn opening(&self, dart: Dart, side: Heading) -> Option<Bounds> {
        let (end, along) = (self.end(dart), side.across());
        let mut opening = self.stretch(dart, side)?;
        for (other, place) in self.mates(dart, side).filter(|_| end.is_port) {
            let ahead = match end.slot.zip(other.slot) {
                _ if other.terminal == end.terminal => 0,
                Some((own, other)) => own[0] - other[0],
                None => continue,
            };
            // The ports between the two need a unit each.
            if ahead >= 0 {
                opening[0][along] = opening[0][along].max(place[along] + ahead);
            }
            if ahead <= 0 {
                opening[1][along] = opening[1][along].min(place[along] + ahead);
            }
        }
        (opening[0][along] <= opening[1][along]).then_some(opening)
    }

    /// The ends of other edges on a side of a dart's shape, if the dart has to mind them.
    fn mates(&self, dart: Dart, side: Heading) -> impl Iterator<Item = (&ConnectorEnd, Place)> {
        let (end, link) = (self.end(dart), &self.connectors[dart.edge()].link);
        let minds = link.is_shared || end.slot.is_some();
        let all = if minds { &self.shapes[end.shape].darts[..] } else { &[] };
        all.iter().filter(move |other| other.edge() != dart.edge()).filter_map(move |&other| {
            let (place, heading) = start_of(&self.connectors[other.edge()].route, other)?;
            (heading == side).then(|| (self.end(other), place))
        })
    }

    /// Where on a side a dart would best start.
    pub(super) fn best_exit(&self, dart: Dart, side: Heading, opening: Bounds) -> Place {
        let (end, along) = (self.end(dart), side.across());
        let ([low, high], [slot, slots]) = (self.bounds(end.shape), end.slot.unwrap_or([0, 1]));
        let mut place = opening[0];
        place[along] = low[along] + (high[along] - low[along]) * (slot + 1) / (slots + 1);
        if let Some((_, shared)) = self.mates(dart, side).find(|it| it.0.shares_with(end)) {
            place = shared;
        }
        place[along] = place[along].clamp(opening[0][along], opening[1][along]);
        place
    }

    /// Lengths count from the middle of a box, or every edge would cling to a corner.
    pub(super) fn exit_price(&self, dart: Dart, side: Heading, place: Place) -> i64 {
        let (end, along, bend) = (self.end(dart), side.across(), self.tariff.bend);
        let ([low, high], shape) = (self.bounds(end.shape), &self.shapes[end.shape]);
        let to_corner = (place[along] - low[along]).min(high[along] - place[along]);
        let is_at_corner = to_corner < self.corner_room(high[along] - low[along]);
        let is_taken = |it: (&ConnectorEnd, Place)| it.1 == place && !it.0.shares_with(end);
        // A corner of a box is one place on two sides.
        let is_there = |it: &Heading| {
            *it == side || low != high && contains(sides_of([low, high])[it.index()], [place; 2])
        };
        let mut sides = Heading::ALL.into_iter().filter(is_there);
        let mut price = if sides.any(|it| self.mates(dart, it).any(is_taken)) { TOUCH } else { 0 };
        // Spreading will share the side evenly among its ends, wherever they lie now.
        let own = start_of(&self.connectors[dart.edge()].route, dart)
            .filter(|it| it.1 == side && end.terminal.is_none());
        let others = if self.is_frame(end.shape) {
            0
        } else {
            shape.loads[side.index()] - i64::from(own.is_some())
        };
        let gap = (high[along] - low[along]) / (others + 2);
        price +=
            if is_at_corner && others == 0 && end.offsets[0] < end.offsets[1] { bend } else { 0 };
        price += (bend / 16) * others.min(1);
        if others > 0 && gap < self.gaps.edges {
            price += bend * (self.gaps.edges - gap) / self.gaps.edges / 2
                + self.tariff.cramped * (self.tariff.tight - gap).max(0) * 2 / self.tariff.tight;
        }
        if self.is_frame(end.shape) {
            return price;
        }
        let middle = middle([low, high]);
        let off_centre = (place[along] - middle[along]).abs();
        price += UNIT * distance(place, middle);
        if !end.is_port {
            price += if others == 0 {
                (UNIT * off_centre / 2).min(bend / 4)
            } else {
                UNIT * off_centre / 8
            };
            price += if shape.has_tips && off_centre > 1 { 3 * bend / 2 } else { 0 };
        }
        let link = &self.connectors[dart.edge()].link;
        let is_bound = !link.is_free && self.end(dart.twin()).shape != end.shape;
        let ahead = self.flow.filter(|_| is_bound).map(|it| it.turned(2 * (dart.0 as i32 & 1)));
        price + ahead.map_or(0, |it| [0, bend / 3, bend, bend / 3][usize::from(it.turns_to(side))])
    }

    /// How far an end stays from the corners of a side of some length.
    pub(super) fn corner_room(&self, length: i64) -> i64 {
        self.gaps.ports.min(length / 4)
    }
}

impl ConnectorEnd {
    fn shares_with(&self, other: &Self) -> bool {
        self.terminal.is_some() && self.terminal == other.terminal
    }
}
