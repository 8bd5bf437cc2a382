//! The size of a node, and the sides and places of its ports.

use hashbrown::HashSet;

use super::model::{ElkModel, NodeNumber, PortNumber, Xy, cover, minus, plus};
use super::options::ElkOption::{self, PortConstraints, SizeConstraints};
use crate::base::arrays::MapEach;
use crate::base::heading::Heading;
use crate::base::sort::LeanSort;

/// By heading.
const ALIGNMENTS: [ElkOption; 4] = [
    ElkOption::NorthAlignment,
    ElkOption::EastAlignment,
    ElkOption::SouthAlignment,
    ElkOption::WestAlignment,
];

/// How much of a port's place the file decides.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Fixity {
    Free,
    Side,
    Order,
    Place,
}

impl ElkModel {
    pub(super) fn fixity(&self, port: PortNumber) -> Fixity {
        let port = &self.ports[port];
        let is =
            |word| port.element.json.is_some() && self.options(port.node).is(PortConstraints, word);
        let has_side = port.element.options.get(ElkOption::PortSide).is_some();
        match () {
            () if is("FIXED_POS") || is("FIXED_RATIO") => Fixity::Place,
            () if is("FIXED_ORDER") => Fixity::Order,
            () if is("FIXED_SIDE") && has_side => Fixity::Side,
            () => Fixity::Free,
        }
    }

    pub(super) fn side(&self, port: PortNumber) -> Heading {
        self.ports[port].side.expect("sides are chosen first")
    }

    /// Gives each port that has none its side, and its order there if that is fixed. One that says
    /// nothing goes with the flow.
    pub(super) fn choose_sides(&mut self, node: NodeNumber, flow: Heading) {
        let size = self.nodes[node].element.size;
        for (number, port) in self.nodes[node].ports.clone().into_iter().enumerate() {
            let (fixity, port) = (self.fixity(port), &mut self.ports[port]);
            if port.side.is_some() {
                continue;
            }
            let (options, (at, own)) =
                (&port.element.options, (port.element.at, port.element.size));
            // In parts of the node, so that its diagonals part the sides. The flow has the corners.
            let depth = |side: &Heading| {
                let axis = 1 - side.across();
                let depth =
                    if side.is_ascending() { size[axis] - at[axis] - own[axis] } else { at[axis] };
                match side.across() == flow.across() && depth <= 0.0 {
                    true => depth - 1e9,
                    false => depth / size[axis].max(1e-3),
                }
            };
            let natural = if port.outflow > 0 { flow } else { flow.opposite() };
            let sides = [0, 2, 1, 3].map_each(|turns| natural.turned(turns)).into_iter();
            let nearest = sides.min_by(|a, b| depth(a).total_cmp(&depth(b)));
            let stated = options.heading(ElkOption::PortSide).filter(|_| fixity > Fixity::Free);
            let side = stated.or(nearest.filter(|_| fixity == Fixity::Place)).unwrap_or(natural);
            let index = options.number(ElkOption::PortIndex).filter(|_| fixity == Fixity::Order);
            let clockwise = index.unwrap_or(1e9 + number as f64);
            port.order = match fixity {
                Fixity::Place => at[side.across()],
                Fixity::Order if side.index() >= 2 => -clockwise,
                _ => clockwise,
            };
            port.side = Some(side);
        }
        for port in self.nodes[node].ports.clone() {
            self.place_port_labels(port, self.side(port));
        }
    }

    /// Those on a side, as they lie along it.
    pub(super) fn ports_on(&self, node: NodeNumber, side: Heading) -> Vec<PortNumber> {
        let mut ports = self.nodes[node].ports.clone();
        ports.retain(|&port| self.side(port) == side);
        ports.lean_sort_by(|&a, &b| self.ports[a].order.total_cmp(&self.ports[b].order));
        ports
    }

    /// Where its edges end, from the corner of its node: by default in the middle of its far side.
    pub(super) fn anchor(&self, port: PortNumber) -> Xy {
        let (element, side) = (&self.ports[port].element, self.side(port));
        let mut usual = element.size.map_each(|length| length / 2.0);
        usual[1 - side.across()] *= if side.is_ascending() { 2.0 } else { 0.0 };
        plus(element.at, element.options.pair(ElkOption::PortAnchor).unwrap_or(usual))
    }

    /// How far along its side its anchor lies from its own corner.
    pub(super) fn inset(&self, port: PortNumber) -> f64 {
        minus(self.anchor(port), self.ports[port].element.at)[self.side(port).across()]
    }

    /// The corners of a port with its labels, from its own corner.
    fn outline_of(&self, port: PortNumber) -> [Xy; 2] {
        let element = &self.ports[port].element;
        let labels = self.shown(element).into_iter().map(|label| &self.labels[label]);
        labels.fold([[0.0; 2], element.size], |all, label| cover(all, label.at, label.size))
    }

    /// Where the room that a port takes along its side starts, from its corner, and its length.
    pub(super) fn slot(&self, port: PortNumber) -> Xy {
        let (node, along) = (self.ports[port].node, self.side(port).across());
        let [low, high] = match self.options(node).is(SizeConstraints, "PORT_LABELS") {
            true => self.outline_of(port),
            false => [[0.0; 2], self.ports[port].element.size],
        };
        [low[along], (high[along] - low[along]).ceil()]
    }

    /// The gap between two ports, and those before the first and after the last on a side.
    fn port_gaps(&self, node: NodeNumber, side: Heading) -> (f64, Xy) {
        let (own, around) = (self.options(node), self.options(self.nodes[node].parent));
        let gap = own.number(ElkOption::PortPort).unwrap_or(around.spacing(ElkOption::PortPort));
        let [top, right, bottom, left] =
            around.get(ElkOption::PortsSurrounding).unwrap_or_default();
        (gap, [[left, right], [top, bottom]][side.across()])
    }

    fn is_aligned(&self, node: NodeNumber, side: Heading, word: &str) -> bool {
        let (options, own) = (self.options(node), ALIGNMENTS[side.index()]);
        options.is(if options.get(own).is_some() { own } else { ElkOption::PortAlignment }, word)
    }

    /// How far the labels of the ports on a side reach into their node.
    pub(super) fn inward(&self, node: NodeNumber, side: Heading) -> f64 {
        let (ports, axis) = (self.ports_on(node, side).into_iter(), 1 - side.across());
        let reach = |port: PortNumber| {
            let ([low, high], size) = (self.outline_of(port), self.ports[port].element.size);
            if side.is_ascending() { -low[axis] } else { high[axis] - size[axis] }
        };
        ports.map(reach).fold(0.0, f64::max)
    }

    /// The size that its constraints ask for. `None` if it has none, and so keeps its own.
    pub(super) fn least_size(&self, node: NodeNumber) -> Option<Xy> {
        let options = self.options(node);
        options.number(SizeConstraints).filter(|&words| words > 0.0)?;
        let counts = |word| options.is(SizeConstraints, word);
        let mut size = if counts("NODE_LABELS") { self.size_for_labels(node) } else { [0.0; 2] };
        for side in Heading::ALL.into_iter().filter(|_| counts("PORTS")) {
            let (along, ports) = (side.across(), self.ports_on(node, side));
            let (gap, ends) = self.port_gaps(node, side);
            let is_spread = !["JUSTIFIED", "BEGIN", "CENTER", "END"]
                .iter()
                .any(|word| self.is_aligned(node, side, word));
            let ends = ends.map_each(|end| if is_spread { end.max(gap) } else { end });
            let (mut length, depth) = (ends[0] + ends[1] - gap, self.inward(node, side));
            for &port in &ports {
                let element = &self.ports[port].element;
                length += self.slot(port)[1] + gap;
                if options.is(PortConstraints, "FIXED_POS") {
                    length = element.at[along] + element.size[along] + ends[1];
                }
                size[along] = size[along].max(length);
            }
            // Labels inside keep to their half, and leave the middle to those of the node.
            let middle = if counts("NODE_LABELS") { self.size_for_labels(node) } else { [0.0; 2] };
            if counts("PORT_LABELS") && depth > 0.0 {
                size[1 - along] = size[1 - along].max(2.0 * depth + middle[1 - along]);
            }
        }
        let has_default = options.get(ElkOption::SizeOptions).is_none_or(|words| words[0] > 0.0);
        let least = options.pair(ElkOption::MinimumSize).unwrap_or_default();
        let least = least.map_each(|it| if it <= 0.0 && has_default { 20.0 } else { it });
        Some(
            [0, 1]
                .map_each(|it| size[it].max(if counts("MINIMUM_SIZE") { least[it] } else { 0.0 })),
        )
    }

    /// Ports whose place is given keep their distance from their side.
    pub(super) fn resize(&mut self, node: NodeNumber, size: Xy) {
        let old = std::mem::replace(&mut self.nodes[node].element.size, size);
        let keeps_ratio = self.options(node).is(PortConstraints, "FIXED_RATIO");
        for port in self.nodes[node].ports.clone() {
            let (side, at) = (self.side(port), &mut self.ports[port].element.at);
            let along = side.across();
            at[1 - along] += if side.is_ascending() { minus(size, old)[1 - along] } else { 0.0 };
            at[along] *=
                if keeps_ratio && old[along] > 0.0 { size[along] / old[along] } else { 1.0 };
        }
    }

    /// Sets a port against its side, with its anchor at a place along that.
    pub(super) fn put_port(&mut self, port: PortNumber, place: f64) {
        let (side, anchor) = (self.side(port), self.anchor(port));
        let (along, size) = (side.across(), self.nodes[self.ports[port].node].element.size);
        let element = &mut self.ports[port].element;
        let offset =
            element.options.number(ElkOption::BorderOffset).unwrap_or(0.0).clamp(-1e6, 1e6);
        element.at[along] += place - anchor[along];
        element.at[1 - along] = if side.is_ascending() {
            size[1 - along] + offset
        } else {
            -element.size[1 - along] - offset
        };
    }

    /// Gives a place to each port that is not settled.
    pub(super) fn place_ports(&mut self, node: NodeNumber) {
        for side in Heading::ALL {
            let (along, mut loose, mut taken) = (side.across(), Vec::new(), Vec::new());
            for port in self.ports_on(node, side) {
                let (element, is_settled) =
                    (&self.ports[port].element, self.ports[port].is_settled);
                if !is_settled && self.fixity(port) < Fixity::Place {
                    loose.push(port);
                    continue;
                }
                let start = element.at[along];
                taken.push([start, start + element.size[along]]);
                let has_offset = element.options.get(ElkOption::BorderOffset).is_some();
                if !is_settled && (has_offset || element.at == [0.0; 2]) {
                    self.put_port(port, self.anchor(port)[along]);
                }
            }
            taken.lean_sort_by(|a, b| a[0].total_cmp(&b[0]));
            let ((mut start, gap), mut taken) =
                (self.row(node, side, &loose), taken.into_iter().peekable());
            let (mut last, mut end) = (f64::MIN, f64::MIN);
            for port in loose {
                let [lead, length] = self.slot(port);
                while let Some([_, end]) = taken.next_if(|it| it[0] < start + length + 2.0) {
                    start = start.max(end + 2.0);
                }
                // Edges run on whole coordinates, and no two ports share one.
                let inset = self.inset(port) - lead;
                last = (start + inset).round().max((end + inset).ceil()).max(last + 1.0);
                end = last - inset + length;
                self.put_port(port, last);
                start += length + gap;
            }
            self.keep_ends_on(node, side);
        }
    }

    /// Ports may hang over a corner, but the end of an edge without one must meet the node. It takes
    /// the nearest place that no other has, while there is one.
    fn keep_ends_on(&mut self, node: NodeNumber, side: Heading) {
        let (along, ports) = (side.across(), self.ports_on(node, side));
        let place = |model: &Self, port| model.anchor(port)[along].round() as i64;
        let taken: HashSet<i64> = ports.iter().map(|&port| place(self, port)).collect();
        let most = self.nodes[node].element.size[along] as i64;
        let mut free = (0..=most).filter(|place| !taken.contains(place));
        for port in ports {
            let (own, now) = (&self.ports[port], place(self, port));
            if own.element.json.is_none() && !own.is_settled && !(0..=most).contains(&now) {
                let nearest = if now < 0 { free.next() } else { free.next_back() };
                self.put_port(port, nearest.unwrap_or(now.clamp(0, most)) as f64);
            }
        }
    }

    /// Where a row of ports starts on a side, and the gap between them. If the side is too short, they
    /// hang over both its ends.
    fn row(&self, node: NodeNumber, side: Heading, ports: &[PortNumber]) -> (f64, f64) {
        let (length, between) =
            (self.nodes[node].element.size[side.across()], ports.len() as f64 - 1.0);
        let spare = length - ports.iter().map(|&port| self.slot(port)[1]).sum::<f64>();
        let ((asked, [before, after]), is) =
            (self.port_gaps(node, side), |word| self.is_aligned(node, side, word));
        let inner = spare - before - after;
        if inner < between {
            let gap = (spare / (between + 2.0)).clamp(0.0, 1.0).ceil();
            return ((spare - between * gap) / 2.0, gap);
        }
        let widest = inner / between.max(1.0);
        let gap = match () {
            () if is("JUSTIFIED") => widest,
            () if is("BEGIN") || is("CENTER") || is("END") => asked.min(widest),
            () => widest.min(spare / (between + 2.0)),
        };
        let share = if is("BEGIN") { 0.0 } else { if is("END") { 1.0 } else { 0.5 } };
        (before + share * (inner - between * gap), gap)
    }

    /// All that a node needs to be a box. A compound node has its size from its level.
    pub(super) fn fit(&mut self, node: NodeNumber, flow: Option<Heading>) {
        self.choose_sides(node, flow.unwrap_or(Heading::EAST));
        if let Some(size) = self.least_size(node).filter(|_| !self.is_compound(node)) {
            self.resize(node, size);
        }
        self.place_ports(node);
        self.dress(node);
    }

    /// Places its labels, and finds its outline.
    pub(super) fn dress(&mut self, node: NodeNumber) {
        let size = self.nodes[node].element.size;
        let mut all = [[0.0; 2], size];
        for &port in &self.nodes[node].ports {
            let (at, [low, high]) = (self.ports[port].element.at, self.outline_of(port));
            // No edge may start at a corner of the box.
            let mut rim = [0.0; 2];
            rim[self.side(port).across()] = 1.0;
            all = cover(all, minus(self.anchor(port), rim), plus(rim, rim));
            all = cover(all, plus(at, low), minus(high, low));
        }
        if self.is_fixed(node) {
            all = self.cover_contents(node, all);
        }
        let [[left, top], [right, bottom]] = all;
        self.place_node_labels(node, [-top, right - size[0], bottom - size[1], -left]);
        let labels = self.shown(&self.nodes[node].element).into_iter();
        self.nodes[node].outline = labels
            .fold(all, |all, label| cover(all, self.labels[label].at, self.labels[label].size));
    }
}
