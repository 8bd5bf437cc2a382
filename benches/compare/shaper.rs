//! The shape step inside OGDF: from a `PlanRep` to an `OrthoRep`, conversions included.

use crate::programs::{Input, Program};
use crate::support::Family::{General, Sp};
use crate::table::{self, duration, number, whole};
use crate::timing::Time;
use crate::{Arguments, sample};

const SIZES: [u32; 3] = [100, 1_000, 10_000];

/// Edges for each 100 vertices, in OGDF's random planar graphs.
const DENSITIES: [u32; 2] = [175, 250];

pub fn run(arguments: &Arguments) {
    let program = Program::shaper();
    let columns = ["Graph", "OgdfShaper", "OrthoShaper", "OrthoShaper ÷ ours", "Our bends ÷ its"];
    table::start("In place of OrthoShaper", &columns);
    for &size in arguments.sizes(&SIZES) {
        for density in DENSITIES {
            let random = |seed| Input::random_planar(size, size / 100 * density, seed);
            let name =
                format!("{} edges a vertex, {}", f64::from(density) / 100.0, whole(size.into()));
            measure(&program, &name, &[0, 1, 2].map(random), arguments);
        }
        for &family in arguments.families(&[Sp, General]) {
            let inputs: Vec<_> = sample(family, size).iter().map(Input::embedded).collect();
            measure(&program, &table::row_name(family, size), &inputs, arguments);
        }
    }
}

fn measure(program: &Program, name: &str, inputs: &[Input], arguments: &Arguments) {
    let mean = |mode: &str| {
        inputs.iter().try_fold([0.0; 2], |[seconds, bends], input| {
            let figures = program.run(mode, arguments.cap, input)?;
            Some([seconds + figures[0] / inputs.len() as f64, bends + figures[1]])
        })
    };
    let [ours, our_bends] = mean("ours").expect("our shaper keeps the cap");
    let theirs = (!arguments.ours).then(|| mean("theirs"));
    let time = theirs.map_or(Time::NotRun, |found| {
        let least = f64::from(arguments.cap) / inputs.len() as f64;
        found.map_or(Time::Over(least), |[seconds, _]| Time::Seconds(seconds))
    });
    let bends = theirs.flatten().map_or(String::new(), |[_, bends]| number(our_bends / bends));
    table::row(
        name,
        &[duration(ours), time.cell(duration), time.cell(|s| number(s / ours)), bends],
    );
}
