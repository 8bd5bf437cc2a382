//! The angles that a caller has fixed, and those that follow from them.

use super::{Dart, Graph, Setting, Vertex};
use crate::base::error::{Error, ErrorKind, Result};

/// By the end of an edge.
pub(crate) const ANGLE_SETTINGS: [Setting; 2] = [Setting::SOURCE_ANGLE, Setting::TARGET_ANGLE];

impl Graph {
    /// The quarter turns that are asked for on the left of a dart.
    pub(crate) fn fixed_angle(&self, dart: Dart) -> Option<u8> {
        let setting = ANGLE_SETTINGS[usize::from(!dart.is_forward())];
        self.settings.given(setting, dart.edge().0).map(|angle| angle as u8)
    }

    /// By dart: the angle on its left if there is no choice, and else 0. Needs a degree of at most 4.
    pub(crate) fn settled_angles(&self) -> Result<Vec<u8>> {
        let rotations = &self.rotations;
        let mut angles: Vec<u8> =
            rotations.darts().map(|dart| self.fixed_angle(dart).unwrap_or(0)).collect();
        // By vertex: its open corners, and the quarter turns that are left if those are right angles.
        let mut rests: Vec<[i8; 2]> =
            rotations.degree.iter().map(|&degree| [degree as i8, 4 - degree as i8]).collect();
        for (&angle, &vertex) in angles.iter().zip(&rotations.tail).filter(|pair| *pair.0 > 0) {
            let [open, spare] = rests[vertex];
            rests[vertex] = [open - 1, spare - (angle as i8 - 1)];
        }
        for (angle, &vertex) in angles.iter_mut().zip(&rotations.tail) {
            match rests[vertex] {
                [open, spare] if spare < 0 || open == 0 && spare > 0 => {
                    return Err(self.no_full_turn(vertex, open, spare));
                }
                [open, spare] if *angle == 0 && (open == 1 || spare == 0) => {
                    *angle = 1 + spare as u8;
                }
                _ => {}
            }
        }
        Ok(angles)
    }

    fn no_full_turn(&self, vertex: Vertex, open: i8, spare: i8) -> Error {
        let (least, total) = (if open > 0 { "at least " } else { "" }, 4 - spare);
        let message = format!(
            "the angles at {} add up to {least}{total} quarter turns, and must make 4",
            self.name(vertex)
        );
        Error::new(ErrorKind::InvalidArgument, message).at_vertex(vertex)
    }
}
