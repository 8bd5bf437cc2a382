//! Diagrams with ports, a direction and groups beside ELK Layered, and small edits of diagrams.

use orthobend::{Graph, Options};

use crate::boxes::{Figures, add, lines, measure};
use crate::elk::{Elk, PLACEMENTS};
use crate::support::{Flow, Random};
use crate::table::{self, duration, number, whole};
use crate::{Arguments, timing};

const EDITED_BOXES: u32 = 200;

pub fn run(arguments: &Arguments) {
    let elk = (!arguments.ours).then(Elk::fetch);
    let columns = ["Diagrams", "Layout", "Time", "Crossings", "Bends", "Length", "Area"];
    table::start("Diagrams: our totals, and ours ÷ ELK's", &columns);
    if let Some(path) = &arguments.graphs {
        let diagrams = lines(path);
        let name =
            format!("{} of {}", diagrams.len(), path.file_name().unwrap_or_default().display());
        compare(&name, &diagrams, elk.as_ref(), arguments.cap);
        return;
    }
    let mut growth = Vec::new();
    let names = &arguments.diagrams;
    let is_wanted = |flow: &Flow| names.is_empty() || names.iter().any(|name| name == flow.name());
    for flow in Flow::ALL.into_iter().filter(is_wanted) {
        let (mut elk, mut before) = (elk.as_ref(), None);
        for &size in arguments.sizes(&[100, 1_000, 10_000]) {
            let count = (2_000 / size).clamp(1, 10);
            let diagrams: Vec<_> =
                (0..count).map(|seed| flow.generate(size, seed.into()).to_string()).collect();
            let name = format!("{count} `{}` of {}", flow.name(), whole(size.into()));
            let (seconds, has_finished) = compare(&name, &diagrams, elk, arguments.cap);
            elk = elk.filter(|_| has_finished);
            let each = seconds / f64::from(count);
            let factor = before.replace(each).map_or(String::new(), |before| number(each / before));
            growth.push((
                format!("`{}` {}", flow.name(), whole(size.into())),
                [duration(each), factor],
            ));
        }
    }
    table::start("Diagrams: growth", &["Diagram", "Time of one", "÷ the size before"]);
    growth.iter().for_each(|(name, cells)| table::row(name, cells));
    let title = format!("Diagrams: one more box on {EDITED_BOXES}");
    table::start(&title, &["Diagram", "Afresh", "From the last drawing", "Edit ÷ afresh"]);
    Flow::ALL.into_iter().filter(is_wanted).for_each(edit);
}

fn read(text: &str) -> Graph {
    orthobend::io::read(text.as_bytes(), None).unwrap_or_else(|error| panic!("{error}"))
}

/// Our seconds, and whether ELK stayed below the cap with some placement.
fn compare(name: &str, diagrams: &[String], elk: Option<&Elk>, cap: u32) -> (f64, bool) {
    let ours: Vec<Figures> = diagrams.iter().map(|text| measure(&read(text))).collect();
    let mut totals = [0.0; 5];
    ours.iter().for_each(|figures| add(&mut totals, figures));
    let row = |name: &str, layout: String, cells: [String; 5]| {
        table::row(name, &[&[layout][..], &cells].concat());
    };
    row(name, "orthobend".into(), crate::boxes::cells(totals));
    let (mut has_finished, warm_up) = (false, Flow::Mixed.generate(50, 0).to_string());
    for (elk, (title, placement)) in elk.into_iter().flat_map(|elk| PLACEMENTS.map(|p| (elk, p))) {
        let theirs = elk.run(placement, cap, &warm_up, diagrams);
        let [mut our_sum, mut their_sum] = [[0.0; 5]; 2];
        for (ours, theirs) in ours.iter().zip(&theirs).filter_map(|(a, b)| Some((a, b.as_ref()?))) {
            add(&mut our_sum, ours);
            add(&mut their_sum, theirs);
        }
        let mut cells = std::array::from_fn(|i| table::ratio(our_sum[i], their_sum[i]));
        cells[0] = format!("{:.3}", our_sum[0] / their_sum[0]);
        let mut layout = format!("÷ ELK, {title}");
        let compared = theirs.iter().flatten().count();
        if let Some(stopped) = ours.get(theirs.len()) {
            cells = Default::default();
            cells[0] =
                format!("below {:.3}", (our_sum[0] + stopped[0]) / (their_sum[0] + f64::from(cap)));
        } else if compared == 0 {
            cells = ["ELK failed", "", "", "", ""].map(String::from);
        } else {
            has_finished = true;
            if compared < ours.len() {
                layout += &format!(", on the {compared} that it could draw");
            }
        }
        row("", layout, cells);
    }
    (totals[0], has_finished)
}

fn edit(flow: Flow) {
    let draw = |graph: &Graph| orthobend::draw(graph, &Options::new()).expect("it is drawn");
    let (mut afresh, mut edited) = (0.0, 0.0);
    const DIAGRAMS: u32 = 5;
    for seed in (0..DIAGRAMS).map(u64::from) {
        let earlier = read(&flow.generate(EDITED_BOXES, seed).to_string());
        let drawing = draw(&earlier);
        let graph =
            with_a_leaf(&earlier, Random::new(seed).below(EDITED_BOXES)).expect("it may grow");
        afresh += timing::fastest(|| draw(&graph)).0;
        let (seconds, (graph, next)) = timing::fastest(|| {
            let mut graph = graph.clone();
            graph.start_from(&earlier, &drawing).expect("the drawing is of that graph");
            let next = draw(&graph);
            (graph, next)
        });
        orthobend::verify(&graph, &next).expect("the drawing is right");
        edited += seconds;
    }
    let [first, second] = [afresh, edited].map(|seconds| duration(seconds / f64::from(DIAGRAMS)));
    table::row(&format!("`{}`", flow.name()), &[first, second, number(edited / afresh)]);
}

fn with_a_leaf(earlier: &Graph, parent: u32) -> orthobend::Result<Graph> {
    let mut graph = earlier.clone();
    let leaf = graph.add_vertices(1)?;
    graph.set_size(leaf, 60.0, 40.0)?;
    graph.set_group(leaf, graph.group_of(parent))?;
    graph.add_edge(parent, leaf)?;
    Ok(graph)
}
