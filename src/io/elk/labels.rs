//! The labels of nodes and ports, which lie where their options say.

use super::model::{ElkModel, NodeNumber, PortNumber, Xy, cover, minus};
use super::options::ElkOption::{
    LabelLabel, LabelNode, LabelPortHorizontal, LabelPortVertical, NodeLabelPadding,
    NodeLabelPlacement, PortLabelPlacement,
};
use crate::base::arrays::MapEach;
use crate::base::heading::Heading;
use crate::base::sort::LeanSort;

/// As `cell` and `outside` of a stack.
type LabelCell = ([usize; 2], Option<usize>);

/// The labels of a node that lie below one another in one place.
pub(super) struct LabelStack {
    pub(super) labels: Vec<usize>,
    pub(super) size: Xy,
    /// By axis: 0 at the start, 1 in the middle and 2 at the end.
    pub(super) cell: [usize; 2],
    /// The side beyond which it lies.
    pub(super) outside: Option<Heading>,
}

impl ElkModel {
    /// A label without a placement stays where it is, but on a compound node it is the title.
    fn placement(&self, node: NodeNumber, label: usize) -> Option<LabelCell> {
        let own = &self.labels[label].options;
        let options = if own.get(NodeLabelPlacement).is_some() { own } else { self.options(node) };
        let has = |word| options.is(NodeLabelPlacement, word);
        let mut cell = [["H_LEFT", "H_RIGHT"], ["V_TOP", "V_BOTTOM"]]
            .map_each(|[first, last]| if has(first) { 0 } else { 1 + usize::from(has(last)) });
        if has("OUTSIDE") {
            let is_beside = cell[0] != 1 && (cell[1] == 1 || has("H_PRIORITY"));
            let side = if is_beside { 3 - cell[0] } else { cell[1] & 2 };
            return Some((cell, Some(side)));
        }
        if self.is_compound(node) {
            cell[1] &= 2;
        }
        let is_title = self.is_compound(node) && !self.is_fixed(node);
        has("INSIDE").then_some((cell, None)).or(is_title.then_some(([0, 0], None)))
    }

    fn stack_size(&self, labels: &[usize], gap: f64) -> Xy {
        let add = |[width, height]: Xy, size: Xy| [width.max(size[0]), height + gap + size[1]];
        labels.iter().map(|&label| self.labels[label].size).reduce(add).unwrap_or_default()
    }

    /// `share` is how far to the right the narrower ones lie, from 0 to 1.
    fn pile(&mut self, labels: &[usize], [x, mut y]: Xy, share: f64, gap: f64) {
        let width = self.stack_size(labels, gap)[0];
        for &label in labels {
            let label = &mut self.labels[label];
            label.at = [x + share * (width - label.size[0]), y];
            y += label.size[1] + gap;
        }
    }

    pub(super) fn stacks(&self, node: NodeNumber) -> Vec<LabelStack> {
        let shown = self.shown(&self.nodes[node].element).into_iter();
        let mut placed: Vec<_> =
            shown.filter_map(|it| Some((self.placement(node, it)?, it))).collect();
        placed.lean_sort();
        let gap = self.options(self.nodes[node].parent).spacing(LabelLabel);
        let stack = |alike: &[(LabelCell, usize)]| {
            let ((cell, side), labels) =
                (alike[0].0, alike.iter().map(|it| it.1).collect::<Vec<_>>());
            let (size, outside) = (self.stack_size(&labels, gap), side.map(|it| Heading::ALL[it]));
            LabelStack { labels, size, cell, outside }
        };
        placed.chunk_by(|a, b| a.0 == b.0).map(stack).collect()
    }

    pub(super) fn is_within(&self, node: NodeNumber, label: usize) -> bool {
        let (label, whole) = (&self.labels[label], [[0.0; 2], self.nodes[node].element.size]);
        cover(whole, label.at, label.size) == whole
    }

    /// That of its first label, unless that lies outside.
    pub(super) fn text(&self, node: NodeNumber) -> Option<&str> {
        let label = self.nodes[node].element.labels.clone().next();
        let is_inside = |&label: &usize| !self.labels[label].shows() || self.is_within(node, label);
        match label {
            Some(label) if is_inside(&label) => Some(&self.labels[label].id),
            Some(_) => Some(""),
            None => None,
        }
    }

    pub(super) fn has_labels_outside(&self, node: NodeNumber) -> bool {
        self.stacks(node).iter().any(|stack| stack.outside.is_some())
    }

    /// By heading. ELK asks the parent for it, and many programs tell the node.
    fn label_padding(&self, node: NodeNumber) -> [f64; 4] {
        let around = || self.options(self.nodes[node].parent).get(NodeLabelPadding);
        self.options(node).get(NodeLabelPadding).or_else(around).unwrap_or([5.0; 4])
    }

    /// The size of a node that just holds its labels. The middle ones stay in the middle.
    pub(super) fn size_for_labels(&self, node: NodeNumber) -> Xy {
        let (stacks, padding) = (self.stacks(node), self.label_padding(node));
        let (mut size, mut widths, mut heights) = ([0.0_f64; 2], [[0.0; 3]; 3], [0.0_f64; 3]);
        let line = |[first, middle, last]: [f64; 3]| {
            if middle > 0.0 { middle + 2.0 * first.max(last) } else { first + last }
        };
        for stack in &stacks {
            let [column, row] = stack.cell;
            if let Some(along) = stack.outside.map(Heading::across) {
                size[along] = size[along].max(stack.size[along]);
                continue;
            }
            (widths[row][column], heights[row]) = (stack.size[0], heights[row].max(stack.size[1]));
            size[0] = size[0].max(padding[3] + line(widths[row]) + padding[1]);
            size[1] = size[1].max(padding[0] + line(heights) + padding[2]);
        }
        size
    }

    /// How far the titles of a compound node reach in from its top, and from its bottom.
    pub(super) fn title_strips(&self, node: NodeNumber) -> [f64; 2] {
        let (stacks, padding) = (self.stacks(node), self.label_padding(node));
        [0, 2].map_each(|row| {
            let titles = stacks.iter().filter(|it| it.outside.is_none() && it.cell[1] == row);
            titles.map(|stack| padding[row] + stack.size[1]).fold(0.0, f64::max)
        })
    }

    /// `ports` has how far those reach out from each side.
    pub(super) fn place_node_labels(&mut self, node: NodeNumber, ports: [f64; 4]) {
        let (size, padding) = (self.nodes[node].element.size, self.label_padding(node));
        let spacings = self.options(self.nodes[node].parent);
        let (away, gap) = (spacings.spacing(LabelNode), spacings.spacing(LabelLabel));
        for stack in self.stacks(node) {
            let [top, right, bottom, left] =
                if stack.outside.is_some() { [0.0; 4] } else { padding };
            let spare = minus(minus(size, stack.size), [left + right, top + bottom]);
            let shares = stack.cell.map_each(|cell| cell as f64 / 2.0);
            let mut at = [left + shares[0] * spare[0], top + shares[1] * spare[1]];
            if let Some(side) = stack.outside {
                let (axis, away) = (1 - side.across(), away + ports[side.index()]);
                at[axis] =
                    if side.is_ascending() { size[axis] + away } else { -away - stack.size[axis] };
            }
            self.pile(&stack.labels, at, shares[0], gap);
        }
        // One without a size still gets a place that makes sense.
        for label in self.nodes[node].element.labels.clone() {
            if !self.labels[label].shows() && self.labels[label].is_laid_out() {
                let cell = self.placement(node, label).map(|it| it.0);
                let at = cell.map(|cell| [0, 1].map_each(|it| size[it] * cell[it] as f64 / 2.0));
                self.labels[label].at = at.unwrap_or(self.labels[label].at);
            }
        }
    }

    /// Beside the edge, or within the node. Without a placement, those that have a place keep it.
    pub(super) fn place_port_labels(&mut self, port: PortNumber, side: Heading) {
        let (node, size) = (self.ports[port].node, self.ports[port].element.size);
        let has = |word| self.options(node).is(PortLabelPlacement, word);
        let (is_inside, is_stated) =
            (has("INSIDE"), self.options(node).get(PortLabelPlacement).is_some());
        let is_placed = is_inside || has("OUTSIDE") || has("ALWAYS_SAME_SIDE");
        let mut labels = self.shown(&self.ports[port].element);
        labels.retain(|&label| is_placed || !is_stated && !self.labels[label].has_place);
        let spacings = self.options(self.nodes[node].parent);
        let away = [LabelPortHorizontal, LabelPortVertical].map_each(|it| spacings.spacing(it));
        let gap = spacings.spacing(LabelLabel);
        let (stack, along) = (self.stack_size(&labels, gap), side.across());
        let mut at = [0, 1].map_each(|axis| size[axis] + away[axis]);
        let is_before = side.is_ascending() == is_inside;
        if is_before {
            at[1 - along] = -away[1 - along] - stack[1 - along];
        }
        if is_inside && self.ports[port].degrees[1] == 0 {
            at[along] = (size[along] - stack[along]) / 2.0;
        }
        self.pile(&labels, at, if is_before && along == 1 { 1.0 } else { 0.0 }, gap);
    }
}
