//! The outlines of nodes. Each lies within the node's box, which is what the layout places.

use crate::base::arrays::MapEach;

use std::f64::consts::SQRT_2;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(in crate::io) enum NodeShape {
    #[default]
    Box,
    Rounded,
    Ellipse,
    Diamond,
    Cylinder,
    Note,
    /// A dot without text.
    Point,
    /// Text without an outline.
    Plain,
}

impl NodeShape {
    pub(in crate::io) fn parse(name: &str) -> Option<Self> {
        Some(match &*name.to_ascii_lowercase() {
            "box" | "rect" | "rectangle" | "square" | "record" => Self::Box,
            "mrecord" => Self::Rounded,
            "ellipse" | "oval" | "egg" | "circle" | "doublecircle" | "mcircle" => Self::Ellipse,
            "diamond" | "mdiamond" => Self::Diamond,
            "cylinder" => Self::Cylinder,
            "note" => Self::Note,
            "point" => Self::Point,
            "plain" | "plaintext" | "none" => Self::Plain,
            _ => return None,
        })
    }

    /// `None` for the two boxes, which need no `shape`.
    #[cfg(feature = "formats")]
    pub(in crate::io) fn name(self) -> Option<&'static str> {
        let names = ["", "", "ellipse", "diamond", "cylinder", "note", "point", "plaintext"];
        Some(names[self as usize]).filter(|name| !name.is_empty())
    }

    /// The radius of a rounded corner, half the height of a lid, or the side of a fold.
    pub(in crate::io) fn detail(self, [width, height]: [f64; 2]) -> f64 {
        match self {
            Self::Rounded => (width.min(height) / 3.0).min(10.0),
            Self::Cylinder => (height / 6.0).min(6.0),
            Self::Note => (width.min(height) / 3.0).min(8.0),
            _ => 0.0,
        }
    }

    /// The box is this many times as wide and as high as the text that fits the outline.
    pub(in crate::io) fn swelling(self) -> [f64; 2] {
        match self {
            Self::Ellipse => [SQRT_2; 2],
            // A flat diamond wastes less room around a line of text than one twice its size.
            Self::Diamond => [1.5, 3.0],
            Self::Cylinder => [1.0, 2.0],
            _ => [1.0; 2],
        }
    }

    /// How far an edge that meets the box at `point` must go on along `axis` to reach the outline.
    /// `point` counts from the top-left corner.
    pub(in crate::io) fn depth(self, size: [f64; 2], point: [f64; 2], axis: usize) -> f64 {
        let (across, detail) = (1 - axis, self.detail(size));
        let half = size.map_each(|side| side / 2.0);
        let from_corner = point[across].min(size[across] - point[across]).max(0.0);
        // Of a quarter ellipse with these radii in the corner.
        let arc = |radii: [f64; 2]| {
            let share = (1.0 - from_corner / radii[across]).max(0.0);
            radii[axis] * (1.0 - (1.0 - share * share).sqrt())
        };
        match self {
            _ if half[across] <= 0.0 => 0.0,
            Self::Rounded => arc([detail; 2]),
            Self::Ellipse | Self::Point => arc(half),
            Self::Cylinder => arc([half[0], detail]),
            Self::Diamond => half[axis] * (1.0 - from_corner / half[across]),
            Self::Note => (detail - (size[0] - point[0]) - point[1]).max(0.0),
            Self::Box | Self::Plain => 0.0,
        }
    }
}
