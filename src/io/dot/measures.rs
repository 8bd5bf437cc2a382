//! The sizes that Graphviz measured, which our plugin hands over in place of a node's label.

use super::reader::DotReader;
use crate::Sides;
use crate::base::arrays::MapEach;
use crate::io::interchange::draft::Sizing;
use crate::io::markup::CellPort;

/// Holds `width,height` in points, and then `left,top,right,bottom,sides` for each cell at which an
/// edge ends. A cell is named by its place in that list, and has the bits of [`Sides`].
pub(super) const MEASURES_KEY: &str = "orthobendMeasures";

fn numbers<const N: usize>(text: &str) -> Option<[f64; N]> {
    let number = |text: &str| text.parse().ok().filter(|number: &f64| number.is_finite());
    text.split(',').map(number).collect::<Option<Vec<_>>>()?.try_into().ok()
}

impl DotReader<'_, '_> {
    pub(super) fn take_measures(&mut self, node: u32, text: &str) -> Option<()> {
        let mut words = text.split(' ');
        // A node of no size is still no point to Graphviz.
        let size = numbers::<2>(words.next()?)?.map_each(|side| side.max(1.0));
        for (number, word) in words.enumerate() {
            let [left, top, right, bottom, sides] = numbers(word)?;
            let place = [[left, top], [right, bottom]]
                .map_each(|at| [0, 1].map_each(|axis| at[axis].min(size[axis] - 1.0).max(0.0)));
            let (name, borders) = (number.to_string(), Sides(sides as u8 & Sides::ANY.0));
            // A cell that is on no side is reached across its row.
            self.ports.add_cell(
                node,
                size,
                &CellPort::new(&name, place, borders, borders.0 == 0, size),
            );
        }
        let node = &mut self.draft.nodes[node as usize];
        (node.size, node.sizing) = (size.map_each(Some), Sizing::Exact);
        Some(())
    }
}
