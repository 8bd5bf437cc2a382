//! The outlines that are drawn from a table.
//!
//! A coordinate is a percentage of the box's side, and may add units: `100-8` is 8 before its end.
//! Units shrink in a small box. `~` marks the corner that a quarter of an ellipse cuts off. `|`
//! starts a line inside the outline. All run clockwise, so that a fill has no holes.

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Family {
    /// Of Graphviz, and nearly a box.
    Boxy,
    /// Of Graphviz, with so much of its box empty that edges should come at the middles of the sides.
    Pointed,
    /// Of Graphviz: a sign, whose edges end at its box.
    Symbol,
    /// Graphviz has no name for it.
    Flowchart,
}

pub(super) struct Figure {
    pub(super) name: &'static str,
    pub(super) family: Family,
    /// The top-left and the bottom-right corner of the room for text.
    pub(super) room: &'static str,
    pub(super) lines: &'static str,
}

use Family::{Boxy, Flowchart, Pointed, Symbol};

const fn figure(
    name: &'static str,
    family: Family,
    room: &'static str,
    lines: &'static str,
) -> Figure {
    Figure { name, family, room, lines }
}

pub(super) const WHOLE: &str = "0,0 100,100";
pub(super) const BOX: &str = "0,0 100,0 100,100 0,100";
pub(super) const DIAMOND: &str = "50,0 100,50 50,100 0,50";

const NARROWED: &str = "0+8,0 100-8,100";

/// Under the strand that a symbol of synthetic biology sits on.
const BELOW: &str = "0,50+4 100,100";

#[rustfmt::skip]
pub(super) const FIGURES: &[Figure] = &[
    figure("cylinder", Boxy, "0,0+11 100,100-3",
        "0,0+6 ~0,0 50,0 ~100,0 100,0+6 100,100-6 ~100,100 50,100 ~0,100 0,100-6\
         |100,0+6 ~100,0+12 50,0+12 ~0,0+12 0,0+6"),
    figure("note", Boxy, WHOLE, "0,0 100-8,0 100,0+8 100,100 0,100|100,0+8 100-8,0+8 100-8,0"),
    figure("tab", Boxy, "0,0+5 100,100", "0,0 0+14,0 0+14,0+5 100,0+5 100,100 0,100|0,0+5 0+14,0+5"),
    figure("folder", Boxy, "0,0+5 100,100", "0,0+5 100-24,0+5 100-21,0 100-3,0 100,0+5 100,100 0,100"),
    figure("box3d", Boxy, "0,0+5 100-5,100",
        "0,0+5 0+5,0 100,0 100,100-5 100-5,100 0,100|0,0+5 100-5,0+5 100-5,100|100-5,0+5 100,0"),
    figure("component", Boxy, "0+8,0 100,100",
        "0+4,0 100,0 100,100 0+4,100 0+4,100-5 0,100-5 0,100-10 0+4,100-10 0+4,0+10 0,0+10 0,0+5 0+4,0+5\
         |0+4,0+5 0+8,0+5 0+8,0+10 0+4,0+10|0+4,100-10 0+8,100-10 0+8,100-5 0+4,100-5"),
    figure("parallelogram", Boxy, NARROWED, "0+12,0 100,0 100-12,100 0,100"),
    figure("trapezium", Boxy, NARROWED, "0+12,0 100-12,0 100,100 0,100"),
    figure("invtrapezium", Boxy, NARROWED, "0,0 100,0 100-12,100 0+12,100"),
    figure("hexagon", Boxy, NARROWED, "0+12,0 100-12,0 100,50 100-12,100 0+12,100 0,50"),
    figure("octagon", Boxy, "0+3,0 100-3,100",
        "0+10,0 100-10,0 100,0+9 100,100-9 100-10,100 0+10,100 0,100-9 0,0+9"),
    figure("house", Boxy, "0,0+10 100,100", "50,0 100,0+13 100,100 0,100 0,0+13"),
    figure("invhouse", Boxy, "0,0 100,100-10", "0,0 100,0 100,100-13 50,100 0,100-13"),
    figure("msquare", Boxy, WHOLE,
        "0,0 100,0 100,100 0,100|0,0+8 0+8,0|100-8,0 100,0+8|100,100-8 100-8,100|0+8,100 0,100-8"),
    figure("cds", Boxy, "0,0 100-8,100", "0,0 100-12,0 100,50 100-12,100 0,100"),
    figure("signature", Boxy, "0+6,0 100,100-4",
        "0,0 100,0 100,100 0,100|0+3,100-4 100-3,100-4|0+3,50-2 0+7,50+2|0+3,50+2 0+7,50-2"),
    figure("rarrow", Boxy, "0,0+5 100-8,100-5",
        "0,0+6 100-14,0+6 100-14,0 100,50 100-14,100 100-14,100-6 0,100-6"),
    figure("larrow", Boxy, "0+8,0+5 100,100-5",
        "0,50 0+14,0 0+14,0+6 100,0+6 100,100-6 0+14,100-6 0+14,100"),
    figure("rpromoter", Boxy, "0,0+5 100-8,100-5",
        "0,0+6 100-14,0+6 100-14,0 100,50 100-14,100 100-14,100-6 0+12,100-6 0+12,100 0,100"),
    figure("lpromoter", Boxy, "0+8,0+5 100,100-5",
        "0,50 0+14,0 0+14,0+6 100,0+6 100,100 100-12,100 100-12,100-6 0+14,100-6 0+14,100"),
    figure("triangle", Pointed, "25,50 75,100", "50,0 100,100 0,100"),
    figure("invtriangle", Pointed, "25,0 75,50", "0,0 100,0 50,100"),
    figure("star", Pointed, "29,38 71,64", "50,0 62,38 100,38 69,62 81,100 50,76 19,100 31,62 0,38 38,38"),
    figure("egg", Pointed, "15,22 85,86", "50,0 ~88,0 100,62 ~100,100 50,100 ~0,100 0,62 ~12,0"),
    figure("mdiamond", Pointed, "17,33 83,67",
        "50,0 100,50 50,100 0,50|40,10 60,10|90,40 90,60|60,90 40,90|10,60 10,40"),
    figure("mcircle", Pointed, "15,15 85,85",
        "50,0 ~100,0 100,50 ~100,100 50,100 ~0,100 0,50 ~0,0|17.5,12 82.5,12|17.5,88 82.5,88"),
    figure("underline", Symbol, WHOLE, "|0,100 100,100"),
    figure("promoter", Symbol, BELOW,
        "50-10,50 50-10,50-12 50+4,50-12 50+4,50-15 50+12,50-10 50+4,50-5 50+4,50-8 50-6,50-8 50-6,50\
         |0,50 100,50"),
    figure("terminator", Symbol, BELOW,
        "50-2,50 50-2,50-8 50-8,50-8 50-8,50-12 50+8,50-12 50+8,50-8 50+2,50-8 50+2,50|0,50 100,50"),
    figure("utr", Symbol, BELOW, "50-9,50 50-9,50-4 50-4,50-9 50+4,50-9 50+9,50-4 50+9,50|0,50 100,50"),
    figure("primersite", Symbol, BELOW, "50-12,50-3 50-12,50-7 50+2,50-7 50+2,50-12 50+12,50-3|0,50 100,50"),
    figure("restrictionsite", Symbol, BELOW,
        "50-12,50-7 50-8,50-7 50-8,50-2 50+12,50-2 50+12,50+6 50+8,50+6 50+8,50+2 50-12,50+2\
         |0,50 50-12,50|50+12,50 100,50"),
    figure("fivepoverhang", Symbol, BELOW, "0,50-5 0+18,50-5 0+18,50+5 0+9,50+5 0+9,50 0,50|0+9,50 100,50"),
    figure("threepoverhang", Symbol, BELOW,
        "100-18,50-5 100,50-5 100,50 100-9,50 100-9,50+5 100-18,50+5|0,50 100-9,50"),
    figure("noverhang", Symbol, BELOW,
        "50-10,50-5 50+10,50-5 50+10,50+5 50-10,50+5|50,50-5 50,50+5|0,50 100,50"),
    figure("assembly", Symbol, BELOW, "50-10,50-5 50+10,50-5 50+10,50+5 50-10,50+5|0,50 100,50"),
    figure("insulator", Symbol, BELOW,
        "50-6,50-6 50+6,50-6 50+6,50+6 50-6,50+6|50-3,50-3 50+3,50-3 50+3,50+3 50-3,50+3 50-3,50-3\
         |0,50 50-6,50|50+6,50 100,50"),
    figure("ribosite", Symbol, BELOW,
        "|50-3,50-14 50+3,50-8|50-3,50-8 50+3,50-14|50,50-8 50,50-5|50,50-3 50,50|0,50 100,50"),
    figure("proteasesite", Symbol, BELOW, "|50-3,50-14 50+3,50-8|50-3,50-8 50+3,50-14|50,50-11 50,50|0,50 100,50"),
    figure("rnastab", Symbol, BELOW,
        "50,50-15 50+4,50-11 50,50-7 50-4,50-11|50,50-7 50,50-5|50,50-3 50,50|0,50 100,50"),
    figure("proteinstab", Symbol, BELOW, "50,50-15 50+4,50-11 50,50-7 50-4,50-11|50,50-7 50,50|0,50 100,50"),
    figure("document", Flowchart, "0,0 100,100-7",
        "0,0 100,0 100,100-4 ~88,100-8 75,100-8 ~62,100-8 50,100-4 ~38,100 25,100 ~12,100 0,100-4"),
    figure("papertape", Flowchart, "0,0+7 100,100-7",
        "0,0+4 ~12,0+8 25,0+8 ~38,0+8 50,0+4 ~62,0 75,0 ~88,0 100,0+4 \
         100,100-4 ~88,100-8 75,100-8 ~62,100-8 50,100-4 ~38,100 25,100 ~12,100 0,100-4"),
    figure("subroutine", Flowchart, "0+6,0 100-6,100", "0,0 100,0 100,100 0,100|0+6,0 0+6,100|100-6,0 100-6,100"),
    figure("internalstorage", Flowchart, "0+6,0+5 100,100", "0,0 100,0 100,100 0,100|0+6,0 0+6,100|0,0+6 100,0+6"),
    figure("manualinput", Flowchart, "0,0+8 100,100", "0,0+10 100,0 100,100 0,100"),
    figure("card", Flowchart, WHOLE, "0+10,0 100,0 100,100 0,100 0,0+10"),
    figure("looplimit", Flowchart, WHOLE, "0+9,0 100-9,0 100,0+9 100,100 0,100 0,0+9"),
    figure("looplimitend", Flowchart, WHOLE, "0,0 100,0 100,100-9 100-9,100 0+9,100 0,100-9"),
    figure("delay", Flowchart, "0,0 100-6,100", "0,0 100-15,0 ~100,0 100,50 ~100,100 100-15,100 0,100"),
    figure("display", Flowchart, NARROWED, "0,50 0+14,0 100-10,0 ~100,0 100,50 ~100,100 100-10,100 0+14,100"),
    figure("storeddata", Flowchart, "0+3,0 100-8,100",
        "0+8,0 100,0 ~100-8,0 100-8,50 ~100-8,100 100,100 0+8,100 ~0,100 0,50 ~0,0"),
    figure("directdata", Flowchart, "0+3,0 100-12,100",
        "0+6,0 100-6,0 ~100,0 100,50 ~100,100 100-6,100 0+6,100 ~0,100 0,50 ~0,0\
         |100-6,100 ~100-12,100 100-12,50 ~100-12,0 100-6,0"),
    figure("sequentialdata", Flowchart, "15,15 85,85",
        "50,0 ~100,0 100,50 ~100,72 82,88 100,88 100,100 50,100 ~0,100 0,50 ~0,0"),
    figure("cloud", Flowchart, "15,25 85,78",
        "15,30 ~15,0 42,0 ~58,0 64,14 ~90,0 88,36 ~100,40 100,58 ~100,86 76,84 ~70,100 50,100 ~34,100 28,85 \
         ~0,90 0,56 ~0,34"),
    figure("networkmessage", Flowchart, "0+10,0 100,100", "0,0 100,0 100,100 0,100 0+12,50"),
];
