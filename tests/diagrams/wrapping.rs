//! Flows that come near their aspect with `wrap`, and aspects that nothing comes near.

use orthobend::Direction::{Down, Right};
use orthobend::{Drawing, Graph, Setting};

use super::{boxes, flow, middles, verified};

fn wrapped(graph: &Graph, aspect: f64) -> Drawing {
    let mut graph = graph.clone();
    graph.set(Setting::WRAP, true).unwrap();
    graph.set_aspect(aspect).unwrap();
    let drawing = verified(&graph);
    let misfit = f64::from(drawing.width()) / f64::from(drawing.height()) / aspect;
    assert!((0.6..1.6).contains(&misfit), "{misfit} times {aspect}");
    drawing
}

#[test]
fn a_long_chain_is_cut_into_lines_in_reading_order() {
    let graph = flow(60, Right, (1..60).map(|step| [step - 1, step]));
    for aspect in [0.7, 1.5, 4.0] {
        let at = middles(&wrapped(&graph, aspect));
        for pair in at.windows(2) {
            let goes_on = pair[1][1] == pair[0][1] && pair[1][0] > pair[0][0];
            assert!(goes_on || pair[1][1] > pair[0][1] && pair[1][0] == at[0][0], "{pair:?}");
        }
    }
}

#[test]
fn leaves_are_stacked_in_columns_without_a_crossing() {
    for leaves in [14, 25, 40, 100] {
        let graph = flow(leaves + 1, Down, (1..=leaves).map(|leaf| [0, leaf]));
        let drawing = wrapped(&graph, 1.5);
        for pair in middles(&drawing)[1..].windows(2) {
            let goes_on = pair[1][0] == pair[0][0] && pair[1][1] > pair[0][1];
            assert!(goes_on || pair[1][0] >= pair[0][0] + 160, "{leaves}: {pair:?}");
        }
        assert_eq!(drawing.crossings(), 0, "{leaves}");
    }
}

#[test]
fn unconnected_parts_fill_shelves_as_listed() {
    let at = middles(&wrapped(&flow(60, Down, (0..30).map(|part| [2 * part, 2 * part + 1])), 1.5));
    let starts: Vec<_> = at.iter().step_by(2).map(|&[x, y]| (y, x)).collect();
    assert!(starts.is_sorted());
}

#[test]
fn without_wrap_a_rank_is_one_row_at_any_aspect() {
    let mut graph = flow(201, Down, (1..=200).map(|leaf| [0, leaf]));
    graph.set_aspect(0.5).unwrap();
    let at = middles(&verified(&graph));
    assert!(at[1..].iter().all(|leaf| leaf[1] == at[1][1]));
}

#[test]
fn the_most_extreme_aspects_give_a_drawing_that_leans_their_way() {
    let edges = || (1..12).map(|step| [step / 2, step]).chain([[3, 8], [5, 7], [12, 13]]);
    let mut wrapping = flow(14, Right, edges());
    wrapping.set(Setting::WRAP, true).unwrap();
    for mut graph in [boxes(14, [40.0, 30.0], edges()), boxes(14, [0.0; 2], edges()), wrapping] {
        let [tall, wide] = [f64::MIN_POSITIVE, f64::MAX].map(|aspect| {
            graph.set_aspect(aspect).unwrap();
            let drawing = verified(&graph);
            f64::from(drawing.width()) / f64::from(drawing.height())
        });
        assert!(tall < wide, "{tall} and {wide}");
    }
}
