//! The room that a compound node keeps around its children.

use super::labels::LabelStack;
use super::model::{ElkModel, NodeNumber, Xy, cover, minus, plus};
use super::options::ElkOption;
use crate::base::arrays::MapEach;
use crate::base::heading::Heading;

impl ElkModel {
    /// By heading, with the titles and the labels of ports that lie inside.
    pub(super) fn padding(&self, node: NodeNumber) -> [f64; 4] {
        let usual = [if self.is_fixed(node) { 15.0 } else { 12.0 }; 4];
        let given = self.options(node).get(ElkOption::Padding).unwrap_or(usual);
        let [top, bottom] = self.title_strips(node);
        Heading::ALL.map_each(|side| {
            given[side.index()] + [top, 0.0, bottom, 0.0][side.index()] + self.inward(node, side)
        })
    }

    pub(super) fn title(&self, node: NodeNumber) -> Option<LabelStack> {
        let inside = self.stacks(node).into_iter().filter(|stack| stack.outside.is_none());
        inside.min_by_key(|stack| stack.cell[1])
    }

    /// It always holds its title.
    pub(super) fn least_compound_size(&self, node: NodeNumber) -> Xy {
        let (asked, labels) =
            (self.least_size(node).unwrap_or_default(), self.size_for_labels(node));
        [0, 1].map_each(|axis| asked[axis].max(labels[axis]))
    }

    /// Gives a level its size, and returns where contents of some size start in it.
    pub(super) fn enclose(&mut self, node: NodeNumber, contents: Xy) -> Xy {
        let ([top, right, bottom, left], least) =
            (self.padding(node), self.least_compound_size(node));
        let (mut start, mut size) = ([left, top], plus(contents, [left + right, top + bottom]));
        for (axis, words) in [["H_CENTER", "H_RIGHT"], ["V_CENTER", "V_BOTTOM"]].iter().enumerate()
        {
            let halves =
                words.iter().position(|it| self.options(node).is(ElkOption::ContentAlignment, it));
            start[axis] += (least[axis] - size[axis]).max(0.0)
                * halves.map_or(0.0, |it| (it + 1) as f64 / 2.0);
            size[axis] = size[axis].max(least[axis]);
        }
        self.resize(node, size);
        start
    }

    /// Children that stay, and the edges among them, may reach out of their parent.
    pub(super) fn cover_contents(&self, node: NodeNumber, mut all: [Xy; 2]) -> [Xy; 2] {
        for child in self.nodes[node].children.iter().map(|&child| &self.nodes[child]) {
            let [low, high] = child.outline;
            all = cover(all, plus(child.element.at, low), minus(high, low));
        }
        let points = self.nodes[node].pieces.iter().flat_map(|&piece| &self.pieces[piece].points);
        points.fold(all, |all, &point| cover(all, point, [0.0; 2]))
    }

    /// Its ports come before its edges, which are routed among what is there.
    pub(super) fn fit_round_fixed_children(&mut self, node: NodeNumber) {
        let children = self.nodes[node].children.iter().map(|&child| &self.nodes[child].element);
        let far = children.map(|child| plus(child.at, child.size));
        let far = far.fold([0.0; 2], |all: Xy, far| [0, 1].map_each(|it| all[it].max(far[it])));
        self.enclose(node, far);
        self.place_ports(node);
    }
}
