//! Threads change nothing, and a long run can be cancelled anywhere.

use std::ops::ControlFlow;

use orthobend::{Compaction, ErrorKind, Graph, Options, Solver};

use super::judge::{options, verified};
use crate::support::{Family, placed};

/// One large component and many small ones.
fn archipelago() -> Graph {
    let islands = (0..40).map(|seed| Family::ALL[seed % 9].generate(30, seed as u64));
    islands.fold(Family::General.generate(2_000, 0), |all, island| all.beside(&island)).graph()
}

#[test]
fn any_number_of_threads_gives_the_same_drawing() {
    let large = [Family::Sp, Family::Cut].map(|family| family.generate(60_000, 2).graph());
    let placed = placed(archipelago(), &verified(&archipelago(), &Options::new()));
    for graph in large.iter().chain([&archipelago(), &placed]) {
        for compaction in [Compaction::Fast, Compaction::Tight] {
            let mut options = options(Solver::Automatic, compaction);
            let alone = verified(graph, &options);
            for threads in [2, 5] {
                options.threads = threads;
                assert!(orthobend::draw(graph, &options).unwrap() == alone, "{threads} threads");
            }
        }
    }
}

#[test]
fn more_components_than_one_batch_are_all_drawn() {
    let ends: Vec<u32> = (0..30_000).flat_map(|v| [v, v / 3 * 3 + (v + 1) % 3]).collect();
    let mut options = Options::new();
    options.threads = 2;
    let drawing = verified(&Graph::from_arrays(30_001, &ends, None).unwrap(), &options);
    assert_eq!(drawing.bends(), 10_000);
}

#[test]
fn every_report_of_a_long_run_can_cancel_it() {
    let planes = [Family::General, Family::Cut].map(|family| family.generate(40_000, 0));
    for graph in [planes[0].graph(), planes[1].unembedded()] {
        let run = |last: usize| {
            let mut calls = 0;
            let result = orthobend::draw_with_progress(&graph, &Options::new(), |_| {
                calls += 1;
                if calls == last { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
            });
            (calls, result.err().map(|error| error.kind()))
        };
        let (reports, error) = run(0);
        assert!(reports > 300 && error.is_none(), "{reports} reports, {error:?}");
        for last in (1..reports).step_by(reports / 8) {
            assert_eq!(run(last), (last, Some(ErrorKind::Cancelled)));
        }
    }
}
