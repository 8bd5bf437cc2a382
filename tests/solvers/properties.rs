//! Seeded random graphs of every family.

use orthobend::{Compaction, Method, Options, Solver};
use proptest::prelude::*;

use super::judge::{self, options, seeded, verified};
use super::oracle;
use crate::support::{Family, Plane, Random, grid};

/// A family, a size and a seed: short enough to be a failure's reproducer.
type Recipe = (Family, u32, u64);

fn recipes(sizes: std::ops::Range<u32>) -> impl Strategy<Value = Recipe> {
    (prop::sample::select(&Family::ALL), sizes, any::<u64>())
}

fn make((family, size, seed): Recipe) -> Plane {
    family.generate(size, seed)
}

/// The parts and some isolated vertices as one graph.
fn union(parts: &[Recipe], isolated: usize, seed: u64) -> Plane {
    let parts = parts.iter().copied().map(make).chain(vec![grid(1, 1); isolated]);
    parts.fold(Plane::default(), |all, part| all.beside(&part)).shuffled(&mut Random::new(seed))
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn bends_equal_the_oracles(recipe in recipes(2..90)) {
        judge::against_oracle(&make(recipe));
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn components_are_solved_each_on_its_own(
        parts in prop::collection::vec(recipes(2..20), 0..6),
        isolated in 0..4usize,
        seed: u64,
    ) {
        judge::against_oracle(&union(&parts, isolated, seed));
    }

    #[test]
    fn small_graphs_get_their_best_outer_faces(
        parts in prop::collection::vec(recipes(2..20), 1..3),
        seed: u64,
    ) {
        let best = parts.iter().map(|&part| oracle::fewest_bends_of_any_face(&make(part))).sum();
        judge::has_bends(&union(&parts, 1, seed).with_outer(&[]), best);
    }

    #[test]
    fn the_same_input_gives_the_same_drawing(recipe in recipes(2..200), has_outer: bool) {
        let plane = make(recipe);
        let plane = if has_outer { plane } else { plane.with_outer(&[]) };
        let draw = || orthobend::draw(&plane.graph(), &Options::new()).unwrap();
        prop_assert_eq!(draw(), draw());
    }

    #[test]
    fn planar_edges_alone_are_drawn_without_crossings(recipe in recipes(2..90)) {
        prop_assert!(verified(&make(recipe).unembedded(), &Options::new()).is_minimum());
    }

    #[test]
    fn a_drawing_fed_back_keeps_its_bends(recipe in recipes(2..90)) {
        let plane = make(recipe);
        let first = verified(&plane.graph(), &Options::new());
        let placed = crate::support::placed(plane.unembedded(), &first);
        let verdict = orthobend::verify_layout(&placed).unwrap();
        prop_assert_eq!((verdict.bends, verdict.minimum), (first.bends(), Some(first.bends())));
        prop_assert_eq!(verified(&placed, &Options::new()).bends(), first.bends());
    }

    #[test]
    fn points_keep_their_spacing(recipe in recipes(2..60), spacing in 0.0..50.0) {
        let mut graph = make(recipe).graph();
        graph.set_spacing(spacing).unwrap();
        prop_assert!(verified(&graph, &Options::new()).is_minimum());
    }
}

proptest! {
    #![proptest_config(seeded(40))]

    /// Too large for the oracle, but each drawing carries its proof.
    #[test]
    fn the_solvers_agree_on_larger_graphs(recipe in recipes(500..6000)) {
        let graph = make(recipe).graph();
        let automatic = verified(&graph, &options(Solver::Automatic, Compaction::Tight));
        let flow = verified(&graph, &options(Solver::Flow, Compaction::Fast));
        prop_assert_eq!(automatic.bends(), flow.bends());
        prop_assert_eq!(flow.method(), Method::Flow);
        prop_assert_eq!(orthobend::count_bends(&graph, &Options::new()), Ok(flow.bends()));
    }
}

/// The other tests and the benchmark would be weaker than they look if a generator drifted.
#[test]
fn the_families_are_what_their_names_say() {
    for family in Family::ALL {
        let plane = family.generate(400, 0);
        let (vertices, edges) = (plane.vertex_count(), plane.edge_count());
        assert!((320..480).contains(&vertices), "{family:?} has {vertices} vertices");
        assert_eq!(vertices + plane.faces().len() as u32, edges + 2, "{family:?}");
        let is_rigid = matches!(family, Family::General | Family::Regular | Family::Grid);
        assert_eq!(oracle::has_k4_minor(&plane), is_rigid, "{family:?}");
        assert_eq!(edges == 2 * vertices, family == Family::Regular, "{family:?}");
        assert_eq!(edges + 1 == vertices, family == Family::Tree, "{family:?}");
        let has_loop = plane.ends.chunks(2).any(|ends| ends[0] == ends[1]);
        assert_eq!(has_loop, family == Family::Cut, "{family:?}");
    }
}

/// Too large for the oracle, and large enough to be renumbered for the cache.
#[test]
fn large_rigid_graphs_prove_their_bends() {
    let plane = Family::General.generate(50_000, 1).beside(&Family::Regular.generate(5_000, 1));
    let graph = plane.graph();
    let [folded, whole] = [Solver::Automatic, Solver::Flow]
        .map(|solver| verified(&graph, &options(solver, Compaction::Fast)));
    assert!(folded.is_minimum() && whole.is_minimum());
    assert_eq!(folded.bends(), whole.bends());
}
