//! The shape step, from a filled graph to angles and bends.

use orthobend::Options;

use crate::plot::{self, Panel};
use crate::programs::{Peer, Program};
use crate::support::Family::{self, *};
use crate::support::Plane;
use crate::table::{self, duration, number};
use crate::timing::{self, Time};
use crate::{Arguments, sample};

const FAMILIES: [Family; 6] = [Sp, Deep, Spiral, Cut, General, Regular];
const SIZES: [u32; 5] = [100, 1_000, 10_000, 100_000, 1_000_000];
const SERIES: [&str; 5] =
    ["orthobend", "Face walk", "LEMON NetworkSimplex", "LEMON CostScaling", "OGDF OrthoShaper"];

pub fn run(arguments: &Arguments) {
    let (lemon, ogdf) = (!arguments.ours).then(|| (Program::lemon(), Program::ogdf())).unzip();
    let ratios = ["Ours ÷ walk", "Better LEMON ÷ ours", "OGDF ÷ ours"];
    table::start("Shape step", &[&["Graph"][..], &SERIES, &ratios].concat());
    let mut panels = Vec::new();
    for &family in arguments.families(&FAMILIES) {
        let mut peers = [(&lemon, "simplex"), (&lemon, "scaling"), (&ogdf, "shape")]
            .map(|(program, mode)| Peer::new(program.as_ref(), mode, arguments));
        let sizes = arguments.sizes(&SIZES).iter();
        let rows = sizes.map(|&size| (size, measure(family, size, &mut peers))).collect();
        if matches!(family, Sp | General) {
            panels.push(Panel { title: format!("Shape step, family {}", family.name()), rows });
        }
    }
    // A partial run must not replace the manual's picture.
    if !arguments.ours && panels.len() == 2 && arguments.sizes.is_empty() {
        plot::write("docs/images/benchmark.svg", &SERIES, &panels);
    }
}

/// Prints a row, and returns its times in the order of `SERIES`.
fn measure(family: Family, size: u32, peers: &mut [Peer; 3]) -> Vec<Time> {
    let planes = sample(family, size);
    let graphs: Vec<_> = planes.iter().map(Plane::graph).collect();
    let shape = |graph: &_| orthobend::shape(graph, &Options::new()).expect("the graph is plane");
    let (ours, shapes) = timing::mean(&graphs, shape);
    let bends: Vec<_> = shapes.into_iter().map(|shape| shape.bends()).collect();
    let walk = face_walk(&planes);
    let [simplex, scaling, ogdf] = peers.each_mut().map(|peer| peer.time(size, &planes, &bends));
    let times = vec![Time::Seconds(ours), Time::Seconds(walk), simplex, scaling, ogdf];
    let mut cells: Vec<_> = times.iter().map(|time| time.cell(duration)).collect();
    cells.push(number(ours / walk));
    cells.extend([simplex.better(scaling), ogdf].map(|time| time.cell(|s| number(s / ours))));
    table::row(&table::row_name(family, size), &cells);
    times
}

/// The mean time of a walk round all faces.
pub fn face_walk(planes: &[Plane]) -> f64 {
    let clockwise: Vec<_> = planes.iter().map(Plane::clockwise).collect();
    timing::mean(&clockwise, |next| walk_faces(next)).0
}

/// Numbers the face left of each dart: the floor that memory sets for any algorithm.
fn walk_faces(clockwise: &[u32]) -> Vec<u32> {
    let (mut face, mut count) = (vec![0; clockwise.len()], 0);
    for mut dart in 0..clockwise.len() {
        count += u32::from(face[dart] == 0);
        while face[dart] == 0 {
            face[dart] = count;
            dart = clockwise[dart ^ 1] as usize;
        }
    }
    face
}
