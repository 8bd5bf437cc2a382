//! Shapes under straight edges, bend costs and fixed angles.

use orthobend::{
    Embedding, ErrorKind, Graph, Options, Setting, Shape, Side, Turns, count_bends, draw, shape,
    verify, verify_layout,
};

use super::oracle::{fewest_bends, least_cost};
use crate::support::{Family, Plane, Random, placed};

const ANGLES: [Setting; 2] = [Setting::SOURCE_ANGLE, Setting::TARGET_ANGLE];

fn keeping() -> Options {
    let mut options = Options::new();
    options.keep_demands = true;
    options
}

fn fix(graph: &mut Graph, dart: u32, angle: u32) {
    graph.set_each(ANGLES[dart as usize % 2], dart / 2, [angle]).unwrap();
}

fn cycle(length: u32) -> Graph {
    let ends: Vec<_> = (0..length).flat_map(|vertex| [vertex, (vertex + 1) % length]).collect();
    Graph::from_arrays(length, &ends, None).unwrap()
}

fn cost(graph: &Graph, turns: &[Turns]) -> u64 {
    (0..).zip(turns).map(|(e, it)| u64::from(graph.bend_cost(e) * (it.left + it.right))).sum()
}

/// The least cost that a certificate proves, by the formula of the manual.
fn proven(plane: &Plane, graph: &Graph, angles: &[Option<i32>], shape: &Shape) -> u64 {
    let number = |dart: u32| i64::from(shape.certificate().unwrap()[dart as usize]);
    for edge in (0..plane.edge_count()).filter(|&edge| !graph.is_straight(edge)) {
        assert!(number(2 * edge).abs_diff(number(2 * edge + 1)) <= graph.bend_cost(edge).into());
    }
    assert!(plane.outer.iter().all(|&dart| number(dart) == 0));
    let mut bound = 0;
    for face in plane.faces() {
        assert!(face.iter().all(|&dart| number(dart) == number(face[0])));
        bound += (face.len() as i64 - 4) * number(face[0]);
    }
    for star in plane.stars() {
        let (mut spare, mut greatest) = (4 - star.len() as i64, None);
        for &dart in star {
            match angles[dart as usize].map(|angle| i64::from(angle - 1)) {
                Some(more) => (bound, spare) = (bound - more * number(dart), spare - more),
                None => greatest = greatest.max(Some(number(dart))),
            }
        }
        bound -= spare * greatest.unwrap_or(0);
    }
    bound as u64
}

/// A graph with demands, and by dart its fixed angle. One in ten has an angle chosen blindly.
fn demanding(plane: &Plane, random: &mut Random) -> (Graph, Vec<Option<i32>>) {
    let (mut graph, mut angles) = (plane.graph(), vec![None; plane.ends.len()]);
    let [fixed, straight, dear] = [100, 50, 60].map(|most| random.below(most));
    for star in plane.stars().filter(|star| !star.is_empty()) {
        let mut full_turn = vec![1; star.len()];
        (star.len()..4).for_each(|_| full_turn[random.below(star.len() as u32) as usize] += 1);
        for (&dart, angle) in star.iter().zip(full_turn) {
            angles[dart as usize] = random.percent(fixed).then_some(angle);
        }
    }
    if random.percent(10) {
        angles[random.below(2 * plane.edge_count()) as usize] = Some(random.within(1..=4) as i32);
    }
    (0..).zip(&angles).for_each(|(dart, angle)| fix(&mut graph, dart, angle.unwrap_or(0) as u32));
    for edge in 0..plane.edge_count() {
        graph.set_straight(edge, random.percent(straight)).unwrap();
        if random.percent(dear) {
            graph.set_bend_cost(edge, [2, 3, 7, 1000][random.below(4) as usize]).unwrap();
        }
    }
    (graph, angles)
}

fn small_plane(seed: u64, random: &mut Random) -> Plane {
    let mut part = || Family::ALL[random.below(11) as usize].generate(random.within(4..=20), seed);
    if seed.is_multiple_of(5) { part().beside(&part()) } else { part() }
}

#[test]
fn shapes_and_drawings_cost_what_a_plain_flow_does() {
    let (mut solved, mut at_vertices, mut at_faces) = (0, 0, 0);
    for seed in 0..3000 {
        let random = &mut Random::new(seed);
        let plane = small_plane(seed, random);
        let (graph, angles) = demanding(&plane, random);
        let price =
            |e: usize| (!graph.is_straight(e as u32)).then(|| graph.bend_cost(e as u32) as i32);
        let least = least_cost(&plane, price, |dart| angles[dart]);
        assert_eq!(shape(&graph, &Options::new()).unwrap().bends(), fewest_bends(&plane));
        let found = match shape(&graph, &keeping()) {
            Ok(found) => found,
            Err(error) => {
                assert_eq!((least, error.kind()), (None, ErrorKind::InvalidArgument), "{seed}");
                let can_bend = least_cost(&plane, |_| Some(1), |dart| angles[dart]).is_some();
                assert_eq!(error.vertex().is_none(), can_bend, "{seed}: {error}");
                assert_eq!(error.edge().is_some_and(|edge| graph.is_straight(edge)), can_bend);
                *(if can_bend { &mut at_faces } else { &mut at_vertices }) += 1;
                continue;
            }
        };
        assert_eq!(Some(cost(&graph, found.turns())), least, "{seed}");
        assert_eq!(Some(proven(&plane, &graph, &angles, &found)), least, "{seed}");
        assert_eq!(count_bends(&graph, &keeping()), Ok(found.bends()));
        let drawing = draw(&graph, &Options::new()).unwrap();
        assert_eq!(Some(cost(&graph, drawing.turns())), least, "{seed}");
        verify(&graph, &drawing).unwrap_or_else(|fault| panic!("{seed}: {fault}"));
        for made in [found.angles(), drawing.angles()] {
            assert!(made.iter().zip(&angles).all(|(&a, b)| b.is_none_or(|b| b == i32::from(a))));
        }
        solved += 1;
    }
    assert!(
        solved > 1000 && at_vertices > 50 && at_faces > 50,
        "{solved} {at_vertices} {at_faces}"
    );
}

#[test]
fn large_shapes_are_proven_or_refused() {
    let mut outcomes = [0; 2];
    for (seed, family) in (0..22).zip(Family::ALL.iter().cycle()) {
        let plane = family.generate(5000, seed);
        let (mut graph, angles) = demanding(&plane, &mut Random::new(seed));
        for _ in 0..2 {
            match shape(&graph, &keeping()) {
                Ok(found) => {
                    assert_eq!(
                        proven(&plane, &graph, &angles, &found),
                        cost(&graph, found.turns())
                    );
                    outcomes[1] += 1;
                }
                Err(error) => {
                    assert_eq!(error.kind(), ErrorKind::InvalidArgument);
                    outcomes[0] += 1;
                }
            }
            graph.set(Setting::STRAIGHT, false).unwrap();
        }
    }
    assert!(outcomes[0] > 5 && outcomes[1] > 20, "{outcomes:?}");
}

#[test]
fn only_a_request_keeps_an_edge_straight() {
    for free in 0..3 {
        let mut triangle = cycle(3);
        let plain = shape(&triangle, &Options::new()).unwrap();
        triangle.set_each(Setting::STRAIGHT, 0, (0..3).map(|edge| edge != free)).unwrap();
        assert_eq!(shape(&triangle, &Options::new()).unwrap(), plain);
        let turns = shape(&triangle, &keeping()).unwrap().turns()[free];
        assert_eq!(turns.left + turns.right, 1);
    }
}

#[test]
fn a_graph_without_demands_keeps_its_solver_and_gains_a_certificate() {
    for family in Family::ALL {
        let plane = family.generate(300, 1);
        let graph = plane.graph();
        let [plain, kept] = [Options::new(), keeping()].map(|it| shape(&graph, &it).unwrap());
        assert_eq!((plain.method(), plain.turns()), (kept.method(), kept.turns()));
        assert_eq!(proven(&plane, &graph, &vec![None; plane.ends.len()], &kept), plain.bends());
        assert_eq!(plain.certificate(), None);
    }
}

#[test]
fn a_refusal_names_the_vertex_or_the_face() {
    let mut square = cycle(4);
    [(2, 3), (1, 2)].into_iter().for_each(|(dart, angle)| fix(&mut square, dart, angle));
    for error in
        [shape(&square, &keeping()).unwrap_err(), draw(&square, &Options::new()).unwrap_err()]
    {
        assert_eq!(
            error.to_string(),
            "the angles at vertex 1 add up to 5 quarter turns, and must make 4"
        );
        assert_eq!(error.vertex(), Some(1));
    }
    // Somewhere in a large graph, a triangle is to be straight.
    let plane = Family::Regular.generate(2000, 0);
    let is_inner = |face: &&Vec<u32>| face.len() == 3 && !face.contains(&plane.outer[0]);
    for face in plane.faces().iter().filter(is_inner).step_by(50) {
        let mut graph = plane.graph();
        face.iter().for_each(|dart| graph.set_straight(dart / 2, true).unwrap());
        let error = shape(&graph, &keeping()).unwrap_err();
        let is_right = error.to_string().starts_with("the face on the right of edge");
        assert!(face.contains(&(2 * error.edge().unwrap() + u32::from(is_right))), "{error}");
    }
}

#[test]
fn angles_choose_the_outer_face_that_was_left_open() {
    for end in 0..2 {
        let mut square = cycle(4);
        square.set(ANGLES[end], 3).unwrap();
        square.set(Setting::STRAIGHT, true).unwrap();
        assert_eq!(shape(&square, &keeping()).unwrap().outer_darts(), [end as u32]);
        assert_eq!(draw(&square, &Options::new()).unwrap().bends(), 0);
        square.set_outer_face(0, [Side::Right, Side::Left][end]).unwrap();
        assert!(shape(&square, &keeping()).is_err());
    }
}

#[test]
fn angles_stay_when_a_drawing_is_its_own_sketch() {
    let mut kept = 0;
    for seed in 0..1000 {
        let random = &mut Random::new(seed);
        let (graph, _) = demanding(&small_plane(seed, random), random);
        let Ok(drawing) = shape(&graph, &keeping()).and_then(|_| draw(&graph, &Options::new()))
        else {
            continue;
        };
        let mut sketch = placed(graph, &drawing);
        sketch.set_sketch(true);
        let again = draw(&sketch, &Options::new()).unwrap();
        verify(&sketch, &again).unwrap_or_else(|fault| panic!("{seed}: {fault}"));
        assert!(again.notes().iter().all(|note| !note.contains("ignored")), "{seed}");
        assert_eq!(again.angles(), drawing.angles(), "{seed}");
        assert_eq!(again.positions(), drawing.positions(), "{seed}");
        kept += 1;
    }
    assert!(kept > 300, "{kept}");
}

#[test]
fn a_sketch_yields_to_an_angle_that_is_fixed_later() {
    let square = cycle(4);
    let mut sketch = placed(square.clone(), &draw(&square, &Options::new()).unwrap());
    sketch.set_sketch(true);
    fix(&mut sketch, 0, 2);
    let drawing = draw(&sketch, &Options::new()).unwrap();
    verify(&sketch, &drawing).unwrap();
    assert_eq!((drawing.angles()[0], drawing.bends()), (2, 1));
}

#[test]
fn angles_give_way_with_a_note_where_they_mean_nothing() {
    let changes: [fn(&mut Graph); 3] = [
        |graph| graph.set_size(0, 30.0, 30.0).unwrap(),
        |graph| graph.set_embedding(Embedding::Automatic),
        |graph| _ = graph.add_port(0, orthobend::Sides::TOP, None).unwrap(),
    ];
    for change in changes {
        let mut square = cycle(4);
        square.set(Setting::SOURCE_ANGLE, 2).unwrap();
        change(&mut square);
        let drawing = draw(&square, &Options::new()).unwrap();
        assert!(drawing.notes()[0].starts_with("these demands are ignored: angles;"));
        verify(&square, &drawing).unwrap();
    }
}

#[test]
fn the_verifier_holds_a_drawing_to_its_angles() {
    let mut graph = cycle(3);
    graph.set_outer_face(0, Side::Left).unwrap();
    let drawing = draw(&graph, &Options::new()).unwrap();
    fix(&mut graph, 0, 2);
    for fault in [verify(&graph, &drawing), verify_layout(&placed(graph.clone(), &drawing))] {
        assert!(fault.unwrap_err().to_string().contains("an angle of 3 quarter turns, and not 2"));
    }
}
