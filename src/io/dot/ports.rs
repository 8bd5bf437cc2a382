//! Ports: the cells of records and tables, and the points of the compass.

use hashbrown::HashMap;

use crate::Sides;
use crate::base::arrays::MapEach;
use crate::base::heading::Heading;
use crate::base::sort::LeanSort;
use crate::io::interchange::draft::{Draft, DraftPort, Sizing, UNKNOWN_PORTS};
use crate::io::markup::CellPort;
use crate::io::style::SIDE_ONLY;

/// The first four are by heading.
pub(super) const COMPASS: [(&str, Sides); 10] = [
    ("n", Sides::TOP),
    ("e", Sides::RIGHT),
    ("s", Sides::BOTTOM),
    ("w", Sides::LEFT),
    ("ne", Sides(Sides::TOP.0 | Sides::RIGHT.0)),
    ("se", Sides(Sides::BOTTOM.0 | Sides::RIGHT.0)),
    ("sw", Sides(Sides::BOTTOM.0 | Sides::LEFT.0)),
    ("nw", Sides(Sides::TOP.0 | Sides::LEFT.0)),
    ("c", Sides::ANY),
    ("_", Sides::ANY),
];

const WIDE: Sides = Sides(Sides::LEFT.0 | Sides::RIGHT.0);

fn compass(name: &str) -> Option<Sides> {
    COMPASS.iter().find(|&&(known, _)| known == name).map(|&(_, sides)| sides)
}

#[derive(Clone, Copy)]
struct NamedCell {
    /// Those that it is met from as a rule.
    sides: Sides,
    /// Those of its node that it lies at.
    borders: Sides,
    /// The point to aim at.
    centre: [f64; 2],
    /// Whether it is all of the node, or all but a rim, and so stands for the node.
    is_whole: bool,
}

/// Collects the ports that edges name, and then makes them.
#[derive(Default)]
pub(super) struct DotPorts<'s> {
    /// By node and name.
    cells: HashMap<(u32, String), NamedCell>,
    /// The edge, its end, the node there, and the text after the node's name.
    uses: Vec<(u32, usize, u32, &'s str)>,
}

impl<'s> DotPorts<'s> {
    pub(super) fn add_cell(&mut self, node: u32, size: [f64; 2], cell: &CellPort) {
        // An edge to an inner cell passes others, whose text is mostly in the middle.
        let (share, [low, high]) = (if cell.is_buried { 0.2 } else { 0.5 }, cell.place);
        let centre = [0, 1].map_each(|axis| (low[axis] + share * (high[axis] - low[axis])).floor());
        let is_large = (0..2).all(|axis| 2.0 * (high[axis] - low[axis]) > size[axis]);
        let is_whole = cell.borders == Sides::ANY || cell.borders.0 == 0 && is_large;
        let named = NamedCell { sides: cell.sides, borders: cell.borders, centre, is_whole };
        self.cells.entry((node, cell.name.to_lowercase())).or_insert(named);
    }

    pub(super) fn add_use(&mut self, edge: u32, end: usize, node: u32, text: &'s str) {
        self.uses.push((edge, end, node, text));
    }

    /// `course` tells the way in which an edge is expected to run.
    pub(super) fn attach(mut self, draft: &mut Draft, course: &dyn Fn(u32) -> Option<Heading>) {
        // Those that name a side choose first.
        self.uses.lean_sort_by_key(|&(.., text)| !text.contains(':'));
        let mut made = MadePorts::default();
        for &(edge, end, node, text) in &self.uses {
            let cell = |name: &str| self.cells.get(&(node, name.to_lowercase())).copied();
            let (name, side) = match text.rsplit_once(':') {
                _ if cell(text).is_some() => (text, None),
                Some((name, side)) => (name, compass(side)),
                None => compass(text).map_or((text, None), |side| ("", Some(side))),
            };
            let (cell, side) = (cell(name), side.filter(|&sides| sides != Sides::ANY));
            if cell.is_none() && !name.is_empty() {
                draft.builder.warnings.add_name(UNKNOWN_PORTS, name);
            }
            let facing = course(edge).map(|way| if end == 0 { way } else { way.opposite() });
            draft.edges[edge as usize].asked().ports[end] = match (cell, side) {
                (Some(cell), _) if cell.is_whole => {
                    // A rim is not as wide on every side, and is meant for where the edges come.
                    let side = side.or(facing.filter(|_| cell.borders.0 == 0).map(Sides::only));
                    side.map(|sides| made.at_side(draft, node, sides))
                }
                (Some(NamedCell { sides, borders, centre, .. }), _) => {
                    // A first or last cell is also met at its end side, if that faces the edge.
                    let is_better = |&way: &Heading| borders.has(way) && !sides.has(way);
                    let facing = facing.filter(is_better).filter(|_| side.is_none());
                    let id = facing.map(|way| format!("{name}:{}", COMPASS[way.index()].0));
                    // A corner means the side on which the cell is met anyway.
                    let side = side.map(|side| {
                        Some(Sides(side.0 & sides.0)).filter(|s| s.0 != 0).unwrap_or(side)
                    });
                    let sides = side.map_or(sides, |side| Sides(1 << side.0.trailing_zeros()));
                    let sides = facing.map_or(sides, Sides::only);
                    Some(made.at_cell(draft, node, id.as_deref().unwrap_or(text), sides, centre))
                }
                (None, Some(sides)) => Some(made.at_side(draft, node, sides)),
                (None, None) => None,
            };
        }
    }
}

#[derive(Default)]
struct MadePorts {
    /// By node, side and offset: the port that may lie there.
    places: HashMap<(u32, u8, i64), usize>,
    /// By node and sides: how many ports ask for them alone.
    counts: HashMap<(u32, u8), u32>,
}

impl MadePorts {
    /// Two ports cannot lie in one place. The later takes the sides that are left, or joins the first.
    fn at_cell(
        &mut self,
        draft: &mut Draft,
        node: u32,
        id: &str,
        sides: Sides,
        centre: [f64; 2],
    ) -> String {
        let offset = centre[usize::from(WIDE.contains(sides))];
        let places =
            (0..4).filter(|side| sides.0 >> side & 1 != 0).map(|side| (node, side, offset as i64));
        let rivals: Vec<usize> =
            places.clone().filter_map(|place| self.places.get(&place).copied()).collect();
        let same = rivals.iter().find(|&&port| draft.ports[port].id == id);
        if let Some(&port) =
            same.or(rivals.first().filter(|_| rivals.len() == places.clone().count()))
        {
            return draft.ports[port].id.clone();
        }
        let mut free = 0;
        for place in places {
            self.places.entry(place).or_insert_with(|| {
                free |= 1 << place.1;
                draft.ports.len()
            });
        }
        draft.ports.push(DraftPort {
            node,
            id: id.into(),
            sides: Sides(free),
            offset: Some(offset),
            place: None,
        });
        id.into()
    }

    /// Edges that only share a side are no net, so each gets its own port. A point has no room for that.
    fn at_side(&mut self, draft: &mut Draft, node: u32, sides: Sides) -> String {
        let count = self.counts.entry((node, sides.0)).or_insert(0);
        *count = if draft.nodes[node as usize].sizing == Sizing::Point { 1 } else { *count + 1 };
        let name = COMPASS.iter().find(|&&(_, known)| known == sides).map_or("", |&(name, _)| name);
        let id = format!(
            "{SIDE_ONLY}{name}{}",
            if *count == 1 { String::new() } else { count.to_string() }
        );
        draft.ports.push(DraftPort { node, id: id.clone(), sides, offset: None, place: None });
        id
    }
}
