//! Rotations without an outer face.

use orthobend::{Graph, verify};

use super::{bends, drawn};
use crate::support::{Family, Plane, Random, grid};

fn fewest_of_all_faces(plane: &Plane) -> u64 {
    plane.faces().iter().map(|face| bends(&plane.with_outer(&face[..1]).graph())).min().unwrap()
}

#[test]
fn a_small_graph_gets_the_face_with_the_fewest_bends() {
    for (family, seed) in Family::ALL.into_iter().flat_map(|f| (0..12).map(move |seed| (f, seed))) {
        let plane = family.generate(4 + 8 * seed as u32, seed);
        let chosen = drawn(&plane.with_outer(&[]).graph()).bends();
        assert_eq!(chosen, fewest_of_all_faces(&plane), "{family:?} {seed}");
    }
}

#[test]
fn so_does_each_small_component_of_a_large_graph() {
    let parts: Vec<Plane> = (0..40).map(|seed| Family::General.generate(20, seed)).collect();
    let whole = parts.iter().fold(Plane::default(), |whole, part| whole.beside(part));
    assert_eq!(
        bends(&whole.with_outer(&[]).graph()),
        parts.iter().map(fewest_of_all_faces).sum::<u64>()
    );
}

#[test]
fn a_large_graph_gets_a_long_face() {
    for side in [40, 300] {
        let plane = grid(side, side).shuffled(&mut Random::new(1));
        assert_eq!(bends(&plane.with_outer(&[]).graph()), 0);
    }
}

#[test]
fn the_last_face_given_wins_and_other_components_are_chosen() {
    let plane = grid(3, 3).beside(&grid(3, 3));
    let inside_out = bends(&grid(3, 3).with_outer(&[1]).graph());
    assert!(inside_out > 0);
    assert_eq!(bends(&plane.with_outer(&[0, 1]).graph()), inside_out);
    assert_eq!(bends(&plane.with_outer(&[1, 0]).graph()), 0);
}

#[test]
fn the_choice_does_not_depend_on_where_rotations_start() {
    for seed in 0..30 {
        let plane = Family::Multi.generate(16, seed).with_outer(&[]);
        let turned = Plane::new(plane.stars().map(|s| [&s[1..], &s[..1]].concat()), vec![]);
        let outside = |graph: &Graph| {
            let drawing = drawn(graph);
            let is_outside =
                |&dart: &u32| verify(&plane.with_outer(&[dart]).graph(), &drawing).is_ok();
            (0..2 * plane.edge_count()).find(is_outside).unwrap()
        };
        assert_eq!(outside(&plane.graph()), outside(&turned.graph()), "{seed}");
    }
}
