//! What must hold for every plane graph, whichever way it is solved.

use orthobend::{Compaction, Drawing, Graph, Method, Options, Shape, Solver};
use proptest::test_runner::{Config, RngSeed};

use super::{explanations, oracle};
use crate::support::Plane;

/// The same cases on every run.
pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}

pub fn options(solver: Solver, compaction: Compaction) -> Options {
    let mut options = Options::new();
    (options.solver, options.compaction) = (solver, compaction);
    options
}

/// A drawing that the verifier accepts.
#[track_caller]
pub fn verified(graph: &Graph, options: &Options) -> Drawing {
    let drawing = orthobend::draw(graph, options).unwrap();
    let verdict = orthobend::verify(graph, &drawing).unwrap();
    assert_eq!(verdict.minimum, drawing.is_minimum().then_some(drawing.bends()));
    drawing
}

/// Judges a plane graph with all its outer faces given.
pub fn against_oracle(plane: &Plane) {
    has_bends(plane, oracle::fewest_bends(plane));
}

/// Every entry point, solver and compaction gives so many bends, and proves it.
pub fn has_bends(plane: &Plane, bends: u64) {
    let graph = plane.graph();
    let expected = if oracle::has_k4_minor(plane) { Method::Flow } else { Method::SeriesParallel };
    for solver in [Solver::Automatic, Solver::Flow] {
        let tight = options(solver, Compaction::Tight);
        assert_eq!(orthobend::count_bends(&graph, &tight), Ok(bends), "{solver:?}");
        let shape = orthobend::shape(&graph, &tight).unwrap();
        assert_eq!(shape.bends(), bends, "{solver:?}");
        let plane = plane.with_outer(shape.outer_darts());
        check_shape(&plane, &shape);
        if solver == Solver::Automatic {
            assert_eq!(shape.method(), expected);
        }
        for options in [&tight, &options(solver, Compaction::Fast)] {
            let drawing = verified(&graph, options);
            assert_eq!((drawing.bends(), drawing.method()), (bends, shape.method()), "{options:?}");
            assert!(drawing.is_minimum());
        }
        explanations::check(&plane, &orthobend::explain(&graph, &tight).unwrap(), &shape);
    }
}

/// The shape is an orthogonal representation of this embedding, by Tamassia's conditions.
fn check_shape(plane: &Plane, shape: &Shape) {
    let angle = |dart: &u32| i64::from(shape.angles()[*dart as usize]);
    for star in plane.stars().filter(|star| !star.is_empty()) {
        assert!(star.iter().all(|dart| angle(dart) >= 1));
        assert_eq!(star.iter().map(angle).sum::<i64>(), 4);
        assert!((0..).zip(star).all(|(rank, &dart)| shape.ranks()[dart as usize] == rank));
    }
    let left_turns = |dart: &u32| {
        let turns = shape.turns()[*dart as usize / 2];
        assert!(turns.left == 0 || turns.right == 0);
        let along = i64::from(turns.left) - i64::from(turns.right);
        2 - angle(dart) + if dart.is_multiple_of(2) { along } else { -along }
    };
    for face in plane.faces() {
        let is_outer = plane.outer.iter().any(|dart| face.contains(dart));
        assert_eq!(face.iter().map(left_turns).sum::<i64>(), if is_outer { -4 } else { 4 });
    }
    let bends = shape.turns().iter().map(|turns| u64::from(turns.left + turns.right));
    assert_eq!(bends.sum::<u64>(), shape.bends());
}
