//! Whole drawings of plane graphs, with both compactions.

use orthobend::{Compaction, Drawing, Graph, Options};

use crate::programs::{Peer, Program};
use crate::support::{Family, Plane};
use crate::table::{self, duration, number};
use crate::{Arguments, sample, shape, timing};

const COLUMNS: [&str; 9] = [
    "Graph",
    "`fast`",
    "`tight`",
    "OGDF OrthoLayout",
    "`fast` ÷ walk",
    "OGDF ÷ `fast`",
    "OGDF ÷ `tight`",
    "`tight` ÷ `fast`",
    "Area, `tight` ÷ `fast`",
];

pub fn run(arguments: &Arguments) {
    let ogdf = (!arguments.ours).then(Program::ogdf);
    table::start("Whole drawing", &COLUMNS);
    for &family in arguments.families(&[Family::Sp, Family::General]) {
        let mut peer = Peer::new(ogdf.as_ref(), "drawing", arguments);
        for &size in arguments.sizes(&[100, 1_000, 10_000, 100_000, 1_000_000]) {
            let planes = sample(family, size);
            let graphs: Vec<_> = planes.iter().map(Plane::graph).collect();
            let (fast, fast_area, bends) = measure(&graphs, Compaction::Fast);
            let (tight, tight_area, tight_bends) = measure(&graphs, Compaction::Tight);
            assert_eq!(bends, tight_bends);
            let theirs = peer.time(size, &planes, &bends);
            let cells = [
                duration(fast),
                duration(tight),
                theirs.cell(duration),
                number(fast / shape::face_walk(&planes)),
                theirs.cell(|seconds| number(seconds / fast)),
                theirs.cell(|seconds| number(seconds / tight)),
                number(tight / fast),
                number(tight_area / fast_area),
            ];
            table::row(&table::row_name(family, size), &cells);
        }
    }
}

/// The mean time, the total area, and the verified bends of each graph.
pub fn measure(graphs: &[Graph], compaction: Compaction) -> (f64, f64, Vec<u64>) {
    let mut options = Options::new();
    options.compaction = compaction;
    let draw = |graph: &_| orthobend::draw(graph, &options).expect("the graph is plane");
    let (seconds, drawings) = timing::mean(graphs, draw);
    let verdicts = graphs.iter().zip(&drawings).map(|(g, drawing)| orthobend::verify(g, drawing));
    let bends = verdicts.map(|verdict| verdict.expect("the drawing is right").bends).collect();
    (seconds, drawings.iter().map(area).sum(), bends)
}

/// The grid points that the bounding box covers.
pub fn area(drawing: &Drawing) -> f64 {
    (f64::from(drawing.width()) + 1.0) * (f64::from(drawing.height()) + 1.0)
}
