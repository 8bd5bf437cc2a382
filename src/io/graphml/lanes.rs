//! The rows or columns of yEd's tables, such as swimlanes and BPMN pools, which become lanes.
//!
//! A table is a group. Only its place tells which row a member is in.

use hashbrown::HashMap;

use super::tree::XmlTag;
use crate::graph::attributes::Owner;
use crate::io::interchange::draft::{Draft, Sheet};
use crate::io::interchange::{Site, yed};
use crate::{Direction, Result, Setting};

/// By the axis along which they follow each other: the element, its length, and the inset at its end.
const STRIPES: [[&str; 3]; 2] = [["Column", "width", "right"], ["Row", "height", "bottom"]];

/// A row or a column.
struct Stripe {
    id: String,
    title: Option<String>,
    /// The one that it is part of, which comes earlier.
    parent: Option<usize>,
    /// How far it ends before the table does. Headers take the room at the start, so that is the
    /// end to count from.
    margin: f64,
}

pub(super) struct LaneTable {
    pub(super) node: u32,
    axis: usize,
    stripes: Vec<Stripe>,
}

/// The row or column that a label is the title of.
pub(super) fn titled(label: XmlTag<'_>) -> Option<&str> {
    let names = ["ColumnNodeLabelModelParameter", "RowNodeLabelModelParameter"];
    label.all().find(|tag| names.contains(&tag.name()))?.get("id")
}

impl LaneTable {
    /// `name` is the id of the table's node.
    pub(super) fn read(draft: &mut Draft, node: u32, name: &str, data: XmlTag) -> Option<Self> {
        let realizer = data.all().find(|tag| tag.name() == "TableNode")?;
        let table = realizer.children().find(|tag| tag.name() == "Table")?;
        let labels = realizer.children().filter(|tag| !tag.text().trim().is_empty());
        let titles: HashMap<_, _> =
            labels.filter_map(|label| Some((titled(label)?, label.text()))).collect();
        let mut both = [0, 1].map(|axis| stripes(table, axis, name, &titles));
        // A table has at least one of each, and a lone one without a title divides nothing.
        let worth = |stripes: &[Stripe]| {
            let titled = stripes.iter().filter(|stripe| stripe.title.is_some()).count();
            (stripes.len() > 1, titled)
        };
        let axis = usize::from(worth(&both[1]) >= worth(&both[0]));
        if worth(&both[1 - axis]) > (false, 0) {
            let text = "of a table's rows and columns only one kind becomes lanes, and the other is dropped";
            draft.builder.warnings.add_name(text, name);
        }
        let stripes = std::mem::take(&mut both[axis]);
        (worth(&stripes) > (false, 0)).then_some(Self { node, axis, stripes })
    }

    /// Adds the lanes once the members of the table are known, and moves those into them.
    pub(super) fn divide(self, draft: &mut Draft, at: usize) -> Result<()> {
        let Self { node, axis, stripes } = self;
        let (first, table) = (draft.nodes.len(), &mut draft.nodes[node as usize]);
        let end =
            table.centre[axis].zip(table.size[axis]).map(|(centre, size)| centre + size / 2.0);
        if !table.is_group {
            draft.builder.warnings.add_at(at, "a table that holds no graph has no lanes");
            return Ok(());
        }
        let mut is_leaf = vec![true; stripes.len()];
        stripes.iter().filter_map(|stripe| stripe.parent).for_each(|outer| is_leaf[outer] = false);
        let leaves: Vec<_> = (0..stripes.len()).filter(|&stripe| is_leaf[stripe]).collect();
        for member in draft.nodes[node as usize..].iter_mut().filter(|it| it.parent == Some(node)) {
            let margin = end.zip(member.centre[axis]).map_or(f64::MAX, |(end, at)| end - at);
            let before = leaves.partition_point(|&leaf| stripes[leaf].margin > margin);
            member.parent = Some((first + leaves[before.min(leaves.len() - 1)]) as u32);
        }
        for Stripe { id, title, parent, .. } in stripes {
            let index = draft.add_node(at, None);
            let lane = &mut draft.nodes[index as usize];
            (lane.is_group, lane.id) = (true, Some(id));
            lane.parent = Some(parent.map_or(node, |outer| (first + outer) as u32));
            draft.settings.push((Owner::Node(index), Setting::LANE, 1.0));
            let (mut sheet, warnings) = (Sheet::default(), &mut draft.builder.warnings);
            sheet.captions.extend(title.map(|it| yed::caption(&it, Site::Beside, "", warnings)));
            draft.describe(at, Owner::Node(index), sheet)?;
        }
        // Lanes run to the right unless they are told otherwise.
        if axis == 0 && draft.builder.graph.direction().is_none() {
            draft.builder.graph.set_direction(Some(Direction::Down));
        }
        Ok(())
    }
}

/// Each before its parts, and else from the left or the top.
fn stripes(table: XmlTag, axis: usize, name: &str, titles: &HashMap<&str, &str>) -> Vec<Stripe> {
    let [kind, length, inset] = STRIPES[axis];
    let number = |tag: XmlTag, key| tag.number(key).filter(|number| *number >= 0.0).unwrap_or(0.0);
    let (mut stripes, mut due) = (Vec::new(), vec![(table, None, 0.0)]);
    while let Some((tag, parent, mut margin)) = due.pop() {
        if tag.name() == kind {
            let own = tag.get("id").map_or_else(|| stripes.len().to_string(), String::from);
            let title = titles.get(&*own).map(|&title| title.into());
            stripes.push(Stripe { id: format!("{name}::{own}"), title, parent, margin });
        }
        let insets = tag.children().find(|inner| inner.name() == "Insets");
        margin += insets.map_or(0.0, |insets| number(insets, inset));
        // The parts stand in a list such as `Rows`, or by themselves.
        let is_list = |inner: &XmlTag| inner.name().strip_suffix('s') == Some(kind);
        let listed = tag.children().filter(is_list).flat_map(XmlTag::children);
        let parts: Vec<_> = listed.chain(tag.children()).filter(|it| it.name() == kind).collect();
        for &part in parts.iter().rev() {
            due.push((part, stripes.len().checked_sub(1), margin));
            margin += number(part, length);
        }
    }
    stripes
}
