//! Labels and least lengths on a plane graph of points take room, and no bends.

use orthobend::{Compaction, Graph, LabelSite, Options, count_bends, verify, verify_layout};

use super::{read, write};
use crate::support::{Family, Random};

#[track_caller]
fn assert_keeps_its_minimum(graph: &Graph, options: &Options, name: &str) {
    let fewest = count_bends(graph, options).unwrap();
    let drawing = orthobend::draw(graph, options).unwrap();
    let verdict = verify(graph, &drawing).unwrap_or_else(|error| panic!("{name}: {error}"));
    assert_eq!((drawing.bends(), verdict.minimum), (fewest, Some(fewest)), "{name}");
    assert_eq!(drawing.notes(), [""; 0], "{name}");
    let stored = verify_layout(&read(&write(graph, &drawing)));
    assert_eq!(stored.unwrap_or_else(|error| panic!("{name}: {error}")).minimum, Some(fewest));
}

#[test]
fn a_label_on_one_edge_or_on_each_costs_no_bend_even_in_a_strict_drawing() {
    for (family, strict) in Family::ALL.into_iter().flat_map(|f| [(f, false), (f, true)]) {
        let (mut graph, mut options) = (family.generate(60, 1).graph(), Options::new());
        options.strict = strict;
        for edges in [0..1, 1..graph.edge_count()] {
            for edge in edges {
                graph.add_label(LabelSite::Edge(edge), &format!("edge {edge}"), None).unwrap();
            }
            assert_keeps_its_minimum(&graph, &options, &family.name());
        }
    }
}

#[test]
fn any_labels_and_lengths_fit_at_any_spacing() {
    for seed in 0..600 {
        let random = &mut Random::new(seed);
        let family = Family::ALL[seed as usize % Family::ALL.len()];
        let mut graph = family.generate(random.within(4..=24), seed).graph();
        let mut options = Options::new();
        options.compaction = if seed % 3 == 0 { Compaction::Tight } else { Compaction::Fast };
        if random.percent(60) {
            graph.set_spacing(f64::from(random.within(1..=120)) / 2.0).unwrap();
        }
        let (mut sites, chance) = (Vec::new(), random.within(5..=100));
        sites.extend((0..graph.vertex_count()).flat_map(|vertex| [LabelSite::Vertex(vertex); 4]));
        for edge in 0..graph.edge_count() {
            let places = [LabelSite::Edge, LabelSite::Source, LabelSite::Target];
            sites.extend(places.into_iter().flat_map(|place| [place(edge); 3]));
            if random.percent(20) {
                graph.set_min_length(edge, f64::from(random.below(900)) / 3.0).unwrap();
            }
        }
        for site in sites {
            if random.percent(chance) {
                let size = [400, 120].map(|most| f64::from(random.within(1..=most)) / 4.0);
                graph.add_label(site, "", Some(size)).unwrap();
            }
        }
        assert_keeps_its_minimum(&graph, &options, &format!("seed {seed}"));
    }
}
