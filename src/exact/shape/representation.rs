//! The value that the shape stage returns: an orthogonal representation.

use crate::base::error::{Error, ErrorKind};
use crate::base::heading::Heading;
use crate::drawing::{Method, Turns};
use crate::exact::embed::{Faces, PlaneGraph};
use crate::graph::{Dart, Edge, Stars};

/// The angles and bends of a drawing of points, without its coordinates.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Shape {
    pub(crate) angles: Vec<u8>,
    pub(crate) ranks: Vec<u8>,
    pub(crate) turns: Vec<Turns>,
    /// By edge: the certificate's number on its left face less that on its right face.
    pub(crate) steps: Vec<i8>,
    pub(crate) outer: Vec<u32>,
    /// By outer dart: its heading. Empty if the drawing may lie any way up.
    pub(crate) headings: Vec<Heading>,
    pub(crate) bends: u64,
    pub(crate) method: Method,
    pub(crate) certificate: Option<Vec<i32>>,
}

impl Shape {
    /// As yet without steps, headings and a certificate.
    pub(super) fn new(
        plane: &PlaneGraph,
        angles: Vec<u8>,
        turns: Vec<Turns>,
        method: Method,
    ) -> Self {
        let shape = Self {
            angles,
            ranks: plane.rotations.rank.iter().map(|&rank| rank as u8).collect(),
            bends: turns.iter().map(|turns| u64::from(turns.count())).sum(),
            turns,
            steps: Vec::new(),
            outer: plane.outer.iter().map(|&Dart(dart)| dart).collect(),
            headings: Vec::new(),
            method,
            certificate: None,
        };
        debug_assert_eq!(shape.check(plane), Ok(()));
        shape
    }

    /// Numbers the faces from 0 outside. `step` is the number on a dart's left less that on its right.
    pub(crate) fn certify(
        &mut self,
        plane: &PlaneGraph,
        stars: &Stars,
        step: impl Fn(&Self, Dart) -> i64,
    ) -> Result<(), Error> {
        const UNSEEN: i32 = i32::MIN;
        let clockwise = stars.clockwise();
        let mut numbers = vec![UNSEEN; clockwise.len()];
        let mut pending: Vec<_> = plane.outer.iter().map(|&dart| (dart, 0)).collect();
        while let Some((mut dart, number)) = pending.pop() {
            if i64::abs(number) > i32::MAX.into() {
                let message = "the bend costs make a certificate whose numbers exceed 32 bits";
                return Err(Error::new(ErrorKind::Limit, message));
            }
            while numbers[dart] == UNSEEN {
                numbers[dart] = number as i32;
                if numbers[dart.twin()] == UNSEEN {
                    pending.push((dart.twin(), number - step(self, dart)));
                }
                dart = clockwise[dart.twin()];
            }
        }
        self.certificate = Some(numbers);
        Ok(())
    }

    /// The number of bends: the minimum for the embedding, or the cheapest under demands that were
    /// [kept](crate::Options::keep_demands).
    pub fn bends(&self) -> u64 {
        self.bends
    }

    /// Which solver found the shape.
    pub fn method(&self) -> Method {
        self.method
    }

    /// The bends of each edge. No edge turns both ways.
    pub fn turns(&self) -> &[Turns] {
        &self.turns
    }

    /// By dart: the angle on its left at the vertex that it leaves, in quarter turns from 1 to 4.
    /// That is the clockwise sweep from the dart before it.
    pub fn angles(&self) -> &[u8] {
        &self.angles
    }

    /// By dart: its place in the clockwise order at the vertex that it leaves. This is the
    /// embedding that was given or chosen.
    pub fn ranks(&self) -> &[u8] {
        &self.ranks
    }

    /// For each component with an edge, a dart that has the outer face on its left.
    pub fn outer_darts(&self) -> &[u32] {
        &self.outer
    }

    /// By dart: the number of the face on its left, in the proof that no shape is cheaper. Only
    /// [`keep_demands`](crate::Options::keep_demands) gives one, which the verifier has checked.
    pub fn certificate(&self) -> Option<&[i32]> {
        self.certificate.as_deref()
    }

    /// Right turns less left turns along a dart.
    pub(crate) fn net_turns(&self, dart: Dart) -> i32 {
        let net = self.turns[dart.edge()].net();
        if dart.is_forward() { net } else { -net }
    }

    pub(crate) fn set_net_turns(&mut self, dart: Dart, net: i32) {
        self.turns[dart.edge()] = Turns::from_net(if dart.is_forward() { net } else { -net });
    }

    /// Whether it has the same angles, bends and headings.
    pub(crate) fn is_like(&self, other: &Self) -> bool {
        (&self.angles, &self.turns, &self.headings)
            == (&other.angles, &other.turns, &other.headings)
    }

    /// The angles, turns and steps of a component whose edges are numbered as listed.
    pub(crate) fn part(&self, edges: &[Edge]) -> Self {
        let darts = edges.iter().flat_map(|edge| edge.darts());
        let turns: Vec<_> = edges.iter().map(|&edge| self.turns[edge]).collect();
        Self {
            angles: darts.map(|dart| self.angles[dart]).collect(),
            steps: edges.iter().map(|&edge| self.steps[edge]).collect(),
            bends: turns.iter().map(|turns| u64::from(turns.count())).sum(),
            turns,
            ranks: Vec::new(),
            outer: Vec::new(),
            headings: Vec::new(),
            method: self.method,
            certificate: None,
        }
    }

    /// Checks that the angles fill each vertex and that each face closes up.
    pub(crate) fn check(&self, plane: &PlaneGraph) -> Result<(), String> {
        let rotations = &*plane.rotations;
        let stars = rotations.stars();
        for vertex in rotations.vertices().filter(|&vertex| rotations.degree[vertex] > 0) {
            let angles = || stars.of(vertex).iter().map(|&dart| u32::from(self.angles[dart]));
            if angles().sum::<u32>() != 4 || angles().any(|angle| angle == 0) {
                return Err(format!("the angles at vertex {} do not make a full turn", vertex.0));
            }
        }
        let faces = Faces::of_stars(&stars);
        let mut needed = vec![4; faces.count()];
        for &dart in &plane.outer {
            needed[faces.left[dart]] = -4;
        }
        for face in faces.iter() {
            let leftwards = |&dart: &Dart| 2 - i32::from(self.angles[dart]) - self.net_turns(dart);
            let total: i32 = faces.walk(face).iter().map(leftwards).sum();
            if total != needed[face] {
                let dart = faces.walk(face)[0].0;
                return Err(format!("the face left of dart {dart} makes {total} left turns"));
            }
        }
        Ok(())
    }
}
