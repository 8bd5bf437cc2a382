//! The table of settings. Files, flags, the C API and the bindings all follow from it.

use super::Setting;
use super::value::ValueType::{self, Flag, Length, Ratio, Reference, Whole, Word};
use crate::base::limits;
use crate::graph::kinds::Kind;
use Home::{Bare, Caller, Calls, Layout};
use OwnerKind::{Edge, Graph, Group, Node};
use Role::{Demand, Distance, InRanks, PartOf, Picture, Wish};

/// What has a value of a setting.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OwnerKind {
    /// The graph as a whole.
    Graph,
    /// Each vertex.
    Node,
    /// Each edge.
    Edge,
    /// Each group.
    Group,
}

/// What becomes of a setting when demands are cleared or give way.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    Demand,
    /// Cleared with the demands, but it is none for [`crate::Graph::has_demands`].
    Wish,
    /// Every drawing can keep it, so it stays.
    Distance,
    /// It acts only in a drawing in ranks and asks nothing of any other, so it stays.
    InRanks,
    /// Only the SVG shows it, so it stays.
    Picture,
    /// It goes when this does.
    PartOf(Kind),
}

/// Where files hold a setting.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Home {
    /// Under `layout`, or as `layout_NAME`. This is the place for every new one.
    Layout,
    /// There, or under its bare name as in release 0.2.
    Bare,
    /// Nowhere: it is the number of a port or a group, and files name those by id.
    Calls,
    /// Nowhere: it is for the caller to allow, and not for whoever wrote the file.
    Caller,
}

impl Home {
    pub(crate) fn is_in_files(self) -> bool {
        matches!(self, Layout | Bare)
    }
}

/// A line of the table.
#[derive(Clone, Copy, Debug)]
pub struct SettingRow {
    /// What has a value of it.
    pub owner: OwnerKind,
    /// Its key, which is unique for that owner.
    pub key: &'static str,
    /// What it takes.
    pub value_type: ValueType,
    /// The number that stands for it while it is not set, unless that depends on the graph.
    pub default: Option<f64>,
    /// Where files hold it.
    pub home: Home,
    /// What it means.
    pub text: &'static str,
    pub(crate) role: Role,
}

macro_rules! table {
    ($($(#[doc = $text:literal])+
        $constant:ident: $owner:ident $key:literal, $type:expr, $default:expr, $role:expr, $home:expr;)+) => {
        #[allow(non_camel_case_types, clippy::upper_case_acronyms)]
        enum RowNumber { $($constant),+ }

        impl Setting {
            $($(#[doc = $text])+ pub const $constant: Self = Self(RowNumber::$constant as u8);)+
        }

        pub(super) const ROWS: &[SettingRow] = &[$(SettingRow {
            owner: $owner, key: $key, value_type: $type, default: $default, role: $role, home: $home,
            text: concat!($($text),+).trim_ascii(),
        }),+];
    };
}

const OFF: Option<f64> = Some(0.0);
const DIRECTIONS: ValueType = Word(&["up", "right", "down", "left"]);
const ORDERS: ValueType = Word(&["auto", "given", "incoming"]);
const TITLES: ValueType =
    Word(&["top-left", "top", "top-right", "bottom-left", "bottom", "bottom-right"]);

table! {
    /// The least distance from a node to another node or to a foreign edge. By default it is 1 in
    /// a drawing of points, and 20 in one with boxes, labels or frames.
    SPACING: Graph "spacing", Length, None, Distance, Bare;
    /// The least distance between edges that run side by side, and between their ends on a box,
    /// which grows for them. Nodes keep it too, where the spacing is less. Ports with offsets may
    /// bring the edges of their node closer. By default it is half the spacing, and less for edges
    /// with a common end.
    EDGE_SPACING: Graph "edge_spacing", Length, None, Distance, Layout;
    /// The way in which edges run from source to target, as far as cycles allow.
    DIRECTION: Graph "direction", DIRECTIONS, None, Demand, Bare;
    /// Three or more edges into, or out of, one node run together as a net if they have the same
    /// tips, line and colour. Edges at ports or frames are left alone.
    MERGE: Graph "merge", Flag, OFF, Demand, Bare;
    /// The edge is exempt from the direction.
    FREE: Edge "free", Flag, OFF, PartOf(Kind::DIRECTION), Bare;
    /// The least length of the edge.
    MIN_LENGTH: Edge "min_length", Length, Some(0.0), Demand, Bare;
    /// The edge has no bend. Where that cannot be had, the drawing has a note, and a strict one is
    /// refused.
    STRAIGHT: Edge "straight", Flag, OFF, Demand, Bare;
    /// What each bend of the edge counts.
    BEND_COST: Edge "bend_cost", Whole(1, limits::BEND_COST), Some(1.0), Demand, Bare;
    /// In a drawing of points with given rotations, the angle on the left of the edge at its
    /// source: the quarter turns clockwise from the edge before it. With 0 it is free.
    SOURCE_ANGLE: Edge "source_angle", Whole(0, 4), Some(0.0), PartOf(Kind::Angles), Layout;
    /// The same at its target: the quarter turns clockwise from the edge before it there.
    TARGET_ANGLE: Edge "target_angle", Whole(0, 4), Some(0.0), PartOf(Kind::Angles), Layout;
    /// The positions are the user's mental map, crossings or not: the drawing keeps what is left of
    /// and above what, as far as it can, and fits in the nodes that have none.
    SKETCH: Graph "sketch", Flag, OFF, Wish, Bare;
    /// The width over the height that the drawing should come near. By default it is 1.5.
    ASPECT: Graph "aspect", Ratio, None, Wish, Bare;
    /// The ports of the node lie clockwise in the order in which they were added, starting at its
    /// top-left corner.
    PORT_ORDER: Node "port_order", Flag, OFF, PartOf(Kind::Ports), Bare;
    /// The port of its source at which the edge starts, in place of any frame. Edges joined by
    /// shared ports are a net, and may run together.
    SOURCE_PORT: Edge "source_port", Reference, None, PartOf(Kind::Ports), Calls;
    /// The port of its target at which the edge ends, in place of any frame.
    TARGET_PORT: Edge "target_port", Reference, None, PartOf(Kind::Ports), Calls;
    /// The group at whose frame the edge starts, in place of its source and of any port.
    SOURCE_FRAME: Edge "source_frame", Reference, None, PartOf(Kind::Groups), Calls;
    /// The group at whose frame the edge ends, in place of its target and of any port.
    TARGET_FRAME: Edge "target_frame", Reference, None, PartOf(Kind::Groups), Calls;
    /// The group directly around the node.
    GROUP: Node "group", Reference, None, PartOf(Kind::Groups), Calls;
    /// The group directly around the group. A cycle is refused.
    PARENT: Group "parent", Reference, None, PartOf(Kind::Groups), Calls;
    /// In a drawing in ranks, a long flow is cut into lines in reading order, and the leaves of a
    /// wide rank are stacked, to come near the aspect. An edge from one line to the next may run
    /// backward.
    WRAP: Graph "wrap", Flag, OFF, InRanks, Layout;
    /// In a drawing in ranks, the least length of the edge's first and last segment. By default it
    /// is what its arrowheads need.
    END_ROOM: Edge "end_room", Length, None, InRanks, Layout;
    /// In a drawing in ranks, edges meet a diamond or an ellipse at its four tips while those
    /// suffice. By default it follows the shape that a file gives the node.
    OUTLINE: Node "outline", Word(&["box", "diamond", "ellipse"]), None, InRanks, Layout;
    /// In a drawing in ranks, the least gap between one rank and the next. The spacing is then the
    /// gap within a rank, and either may be the smaller.
    RANK_SPACING: Graph "rank_spacing", Length, None, InRanks, Layout;
    /// In a drawing in ranks, a foreign edge may come so near to a node, where that is less than the
    /// spacing. Without an edge spacing, edges then keep four fifths of it from each other.
    CLEARANCE: Graph "clearance", Length, None, InRanks, Layout;
    /// In a drawing in ranks, `given` puts the children of each node as its edges are listed, even
    /// at the price of crossings, and `incoming` does so with its parents. Otherwise the listing
    /// breaks ties.
    ORDER: Graph "order", ORDERS, None, InRanks, Layout;
    /// The same for one node, in place of the graph's.
    NODE_ORDER: Node "order", ORDERS, None, InRanks, Layout;
    /// In a drawing in ranks, a heavier edge is kept shorter and straighter, so a path of heavy
    /// edges is one line.
    WEIGHT: Edge "weight", Length, Some(1.0), InRanks, Layout;
    /// In a drawing in ranks, the least number of ranks that the edge advances. With 0 it may lie
    /// within a rank.
    MIN_RANKS: Edge "min_ranks", Whole(0, limits::MIN_RANKS), Some(1.0), InRanks, Layout;
    /// In a drawing in ranks, the edge places its nodes but is not meant to be seen. It has a route,
    /// and leaves the best places to other edges.
    HIDDEN: Edge "hidden", Flag, OFF, InRanks, Layout;
    /// In a drawing in ranks, a cycle is cut at one of its edges with the lowest priority.
    PRIORITY: Edge "priority", Whole(0, limits::PRIORITY), Some(0.0), InRanks, Layout;
    /// In a drawing in ranks, the labels in the middle of the edge lie on it. Those of a loop, or of
    /// an edge within a rank, may lie beside it.
    INLINE: Edge "inline", Flag, OFF, InRanks, Layout;
    /// In a drawing in ranks, the least distance from a corner of a box to the ends of its edges,
    /// where the side has the room. Ports, and labels outside the box, come first.
    END_MARGIN: Graph "end_margin", Length, Some(0.0), InRanks, Layout;
    /// In a drawing in ranks, the least distance between unconnected parts, where that is more than
    /// the spacing.
    PART_SPACING: Graph "part_spacing", Length, Some(0.0), InRanks, Layout;
    /// In a drawing in ranks, frames keep the spacing from the nodes and frames outside them, as
    /// nodes do. Lanes need not.
    SPACE_FRAMES: Graph "space_frames", Flag, OFF, InRanks, Layout;
    /// In a drawing in ranks, whether a narrow picture or straight edges count for more than usual.
    PREFER: Graph "prefer", Word(&["narrow", "straight"]), None, InRanks, Layout;
    /// The box does not grow, and its ends lie closer together if they must.
    FIXED_SIZE: Node "fixed_size", Flag, OFF, Distance, Layout;
    /// The group is a swimlane. Lanes with one parent lie side by side as listed, and start and end
    /// together. Without a direction they run to the right.
    LANE: Group "lane", Flag, OFF, PartOf(Kind::Groups), Layout;
    /// The way in which the edges within the group run, in place of the graph's.
    GROUP_DIRECTION: Group "direction", DIRECTIONS, None, PartOf(Kind::Groups), Layout;
    /// The least distance from the frame to what it holds.
    PADDING: Group "padding", Length, None, PartOf(Kind::Groups), Layout;
    /// The least width of the frame.
    MIN_WIDTH: Group "min_width", Length, Some(0.0), PartOf(Kind::Groups), Layout;
    /// The least height of the frame.
    MIN_HEIGHT: Group "min_height", Length, Some(0.0), PartOf(Kind::Groups), Layout;
    /// Where the group's title lies. By default that is the top left, and for a lane its start.
    TITLE: Group "title", TITLES, None, PartOf(Kind::Groups), Layout;
    /// The node keeps its position and its size, and the drawing is in the caller's coordinates.
    PINNED: Node "pinned", Flag, OFF, Demand, Layout;
    /// The edge keeps its route. Its ends must be pinned too.
    EDGE_PINNED: Edge "pinned", Flag, OFF, PartOf(Kind::PINNED), Layout;
    /// In the SVG, a horizontal edge hops over each edge that it crosses.
    HOPS: Graph "hops", Flag, OFF, Picture, Layout;
    /// In the SVG, the bends of edges are rounded with this radius, where they have the room.
    CORNER_RADIUS: Graph "corner_radius", Length, Some(0.0), Picture, Layout;
    /// The SVG names the fonts that the file does.
    FONTS: Graph "fonts", Flag, OFF, Picture, Layout;
    /// The SVG has the file's tooltips, and its links if they are relative, `http` or `https`.
    LINKS: Graph "links", Flag, OFF, Picture, Caller;
}
