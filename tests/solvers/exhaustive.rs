//! Every connected rotation system of degree at most 4 with few edges, loops and parallel edges
//! included.

use std::collections::BTreeMap;

use orthobend::{ErrorKind, Options};

use super::{judge, oracle};
use crate::support::{Builder, Plane};

const MOST_EDGES: usize = 8;

/// One of each, up to renumbering, by number of edges from 1.
fn rotation_systems() -> Vec<Vec<Plane>> {
    let mut level = vec![Builder::edge()];
    let mut all = Vec::new();
    loop {
        all.push(level.iter().map(|graph| graph.plane(0)).collect::<Vec<_>>());
        if all.len() == MOST_EDGES {
            break;
        }
        let larger = level.iter().flat_map(extensions).map(|graph| (canonical_code(&graph), graph));
        level = larger.collect::<BTreeMap<_, _>>().into_values().collect();
    }
    // All others grow from an edge of a spanning tree.
    all[0].push(Plane::new([[0, 1]], vec![0]));
    all[1].extend([[0, 1, 2, 3], [0, 2, 1, 3]].map(|star| Plane::new([star], vec![0])));
    all
}

/// All ways to add a leaf or an edge.
fn extensions(graph: &Builder) -> Vec<Builder> {
    let mut larger = Vec::new();
    for from in (0..graph.dart_count()).filter(|&dart| graph.room(dart) > 0) {
        larger.push(graph.clone());
        larger.last_mut().unwrap().sprout(from);
        let fits = |&to: &u32| graph.room(to) > usize::from(graph.tail(to) == graph.tail(from));
        for to in (0..=from).filter(fits) {
            larger.push(graph.clone());
            larger.last_mut().unwrap().join(from, to);
        }
    }
    larger
}

/// Numbers the darts breadth first from each root, and keeps the least list of their neighbours.
fn canonical_code(graph: &Builder) -> Vec<u8> {
    let code_from = |root| {
        let (mut order, mut code) = (vec![root], Vec::new());
        for i in 0..graph.dart_count() as usize {
            for dart in [graph.next(order[i]), order[i] ^ 1] {
                let number = order.iter().position(|&known| known == dart);
                code.push(number.unwrap_or(order.len()) as u8);
                order.extend(number.is_none().then_some(dart));
            }
        }
        code
    };
    (0..graph.dart_count()).map(code_from).min().unwrap()
}

fn is_planar(plane: &Plane) -> bool {
    plane.vertex_count() + plane.faces().len() as u32 == plane.edge_count() + 2
}

/// Names the case that a failing test was at.
struct Case<'a>(&'a Plane);

impl Drop for Case<'_> {
    fn drop(&mut self) {
        if std::thread::panicking() {
            eprintln!("with {:?}", self.0);
        }
    }
}

#[test]
fn every_small_rotation_system_is_solved_or_refused() {
    let systems = rotation_systems();
    let planar = systems.iter().map(|level| level.iter().filter(|p| is_planar(p)).count());
    // Two edges make a path, a digon, a loop with a leaf, or two loops.
    assert_eq!(planar.take(2).collect::<Vec<_>>(), [2, 4]);
    let (planar, others): (Vec<_>, Vec<_>) = systems.into_iter().flatten().partition(is_planar);
    assert!(planar.iter().any(oracle::has_k4_minor) && !others.is_empty());
    planar.iter().for_each(is_solved_with_every_outer_face);
    others.iter().for_each(is_refused);
}

fn is_solved_with_every_outer_face(plane: &Plane) {
    for face in plane.faces() {
        let plane = plane.with_outer(&face[..1]);
        let case = Case(&plane);
        judge::against_oracle(case.0);
        // The dart that names the face is the solver's reference edge.
        let bends = orthobend::count_bends(&plane.graph(), &Options::new());
        for &dart in &face[1..] {
            let drawing = judge::verified(&plane.with_outer(&[dart]).graph(), &Options::new());
            assert_eq!(Ok(drawing.bends()), bends, "outer dart {dart}");
        }
    }
    let case = Case(plane);
    let chosen = judge::verified(&case.0.with_outer(&[]).graph(), &Options::new());
    assert_eq!(chosen.bends(), oracle::fewest_bends_of_any_face(plane));
}

fn is_refused(plane: &Plane) {
    let options = Options::new();
    for graph in [plane.graph(), plane.with_outer(&[]).graph()] {
        let errors = [
            orthobend::count_bends(&graph, &options).err(),
            orthobend::shape(&graph, &options).err(),
            orthobend::draw(&graph, &options).err(),
            orthobend::explain(&graph, &options).err(),
        ];
        let kinds = errors.map(|error| error.map(|error| error.kind()));
        assert_eq!(kinds, [Some(ErrorKind::NotPlanar); 4], "{plane:?}");
    }
    // A vertex is blamed only if another order there makes more faces.
    if let Some(blamed) = orthobend::shape(&plane.graph(), &options).unwrap_err().vertex() {
        let faces_after = |[a, b]: [usize; 2]| {
            let mut stars: Vec<_> = plane.stars().map(<[_]>::to_vec).collect();
            let star = &mut stars[blamed as usize];
            let moved = star.remove(a % star.len());
            star.insert(b % star.len(), moved);
            Plane::new(stars, Vec::new()).faces().len()
        };
        let most = (0..16).map(|pair| faces_after([pair / 4, pair % 4])).max();
        assert!(most > Some(plane.faces().len()), "{plane:?}");
    }
}
