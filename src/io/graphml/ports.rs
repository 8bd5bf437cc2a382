//! The `<port>` elements, and the edges that name them.

use hashbrown::HashMap;

use crate::Sides;
use crate::base::arrays::MapEach;
use crate::io::interchange::draft::{Anchors, Draft, DraftPort};

/// A port of yEd Live within this share of its node's side lies on that side.
const NEAR: f64 = 0.05;

pub(super) struct Declared {
    pub(super) node: u32,
    pub(super) name: String,
    /// Where yEd Live has it, in shares of the node's width and height.
    pub(super) ratio: Option<[f64; 2]>,
}

#[derive(Default)]
pub(super) struct GraphmlPorts {
    pub(super) declared: Vec<Declared>,
    /// The edge, its end, and the port's name.
    pub(super) uses: Vec<(u32, usize, String)>,
}

impl GraphmlPorts {
    /// yEd Live gives every end a port. One inside its node, as most are, asks for nothing.
    pub(super) fn attach(self, draft: &mut Draft, is_live: bool) {
        // By node and name: the id of the port that it became, and its place from the centre.
        let (mut found, mut fixed) = (HashMap::new(), HashMap::new());
        for Declared { node, name, ratio } in &self.declared {
            let owner = &draft.nodes[*node as usize];
            let size = owner.size[0].zip(owner.size[1]).map(<[f64; 2]>::from);
            let placed =
                ratio.zip(size).filter(|(ratio, _)| ratio.iter().all(|share| share.abs() < 2.0));
            let anchor = placed
                .map(|(ratio, size)| [0, 1].map_each(|axis| (ratio[axis] - 0.5) * size[axis]));
            let (id, sides, offset) = match placed.and_then(on_border) {
                Some((sides, offset)) => (
                    Some(*fixed.entry((node, sides.0, offset as i64)).or_insert(name)),
                    sides,
                    Some(offset),
                ),
                None => ((!is_live).then_some(name), by_name(name), None),
            };
            found.insert((owner.name, name), (id, anchor));
            draft.ports.extend(id.map(|id| DraftPort {
                node: *node,
                id: id.clone(),
                sides,
                offset,
                place: None,
            }));
        }
        for (edge, end, name) in &self.uses {
            let edge = &mut draft.edges[*edge as usize];
            let (id, anchor) =
                found.get(&(edge.ends[*end], name)).copied().unwrap_or((Some(name), None));
            if let Some(id) = id {
                edge.asked().ports[*end].get_or_insert_with(|| id.clone());
            }
            if let Some(anchor) = anchor
                && let Anchors::Absolute(ends) =
                    edge.anchors.get_or_insert(Anchors::Absolute([[0.0; 2]; 2]))
            {
                ends[*end] = anchor;
            }
        }
    }
}

/// The side that a place lies on, and its offset there, clear of the corners.
fn on_border(([x, y], [width, height]): ([f64; 2], [f64; 2])) -> Option<(Sides, f64)> {
    let sides = [
        (Sides::LEFT, x, y, height),
        (Sides::RIGHT, 1.0 - x, y, height),
        (Sides::TOP, y, x, width),
        (Sides::BOTTOM, 1.0 - y, x, width),
    ];
    let (side, _, share, length) =
        sides.into_iter().find(|&(_, depth, _, length)| depth <= NEAR && length >= 2.0)?;
    Some((side, (share * length).round().min(length.floor() - 1.0).max(1.0)))
}

/// GraphML gives a port no side, but its primer names ports by the compass.
fn by_name(name: &str) -> Sides {
    let names = ["north", "east", "south", "west"].into_iter().chain(Sides::NAMES);
    let index = names.into_iter().position(|known| known.eq_ignore_ascii_case(name));
    index.map_or(Sides::ANY, |index| Sides(1 << (index % 4)))
}
