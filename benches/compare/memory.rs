//! Time and peak memory of single large drawings through the C API.

use crate::Arguments;
use crate::programs::{Input, Program};
use crate::support::Family::*;
use crate::table::{self, duration, number, whole};

struct Run {
    seconds: f64,
    bends: f64,
    bytes_a_vertex: f64,
}

fn draw(program: &Program, compaction: &str, input: &Input) -> Run {
    let figures = program.run(compaction, 0, input).expect("there is no cap");
    let bytes_a_vertex = figures[2] / f64::from(input.vertex_count);
    Run { seconds: figures[0], bends: figures[1], bytes_a_vertex }
}

pub fn run_embedded(arguments: &Arguments) {
    let program = Program::memory();
    table::start("Peak memory", &["Graph", "Compaction", "Time", "Bytes a vertex"]);
    for &family in arguments.families(&[Sp, Deep]) {
        for &size in arguments.sizes(&[1_000_000, 10_000_000]) {
            let input = Input::embedded(&family.generate(size, 0));
            let compactions = if size <= 1_000_000 { &["fast", "tight"][..] } else { &["fast"] };
            for compaction in compactions {
                let Run { seconds, bytes_a_vertex, .. } = draw(&program, compaction, &input);
                let cells = [format!("`{compaction}`"), duration(seconds), whole(bytes_a_vertex)];
                table::row(&table::row_name(family, size), &cells);
            }
        }
    }
}

pub fn run_unembedded(arguments: &Arguments) {
    let program = Program::memory();
    let own = ["Graph", "Time", "Time a vertex", "Bytes a vertex"];
    let ratios = ["Time ÷ embedded", "Bends ÷ embedded"];
    table::start("Planar graphs with no embedding", &[&own[..], &ratios].concat());
    for &family in arguments.families(&[Sp, General]) {
        for &size in arguments.sizes(&[1_000, 10_000, 100_000, 1_000_000]) {
            let plane = family.generate(size, 0);
            let chosen = draw(&program, "fast", &Input::unembedded(&plane));
            let given = draw(&program, "fast", &Input::embedded(&plane));
            let cells = [
                duration(chosen.seconds),
                duration(chosen.seconds / f64::from(plane.vertex_count())),
                whole(chosen.bytes_a_vertex),
                number(chosen.seconds / given.seconds),
                table::ratio(chosen.bends, given.bends),
            ];
            table::row(&table::row_name(family, size), &cells);
        }
    }
}
