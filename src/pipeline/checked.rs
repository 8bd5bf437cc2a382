//! The verifier as the last stage of a diagram.

use crate::base::error::{Error, ErrorKind, Result};
use crate::drawing::Drawing;
use crate::graph::Graph;
use crate::options::{Compaction, Options};
use crate::verify::verify;

/// A wrong drawing is our bug. The other compaction takes another way, and may not meet it.
pub(super) fn draw(
    graph: &Graph,
    options: &Options,
    attempt: &mut dyn FnMut(&Options) -> Result<Drawing>,
) -> Result<Drawing> {
    let drawing = attempt(options)?;
    let Err(fault) = verify(graph, &drawing) else { return Ok(drawing) };
    let other = attempt(&Options { compaction: Compaction::Fast, ..options.clone() })?;
    verify(graph, &other).map(|_| other).map_err(|_| {
        let message = format!("no right drawing was found, which is a bug in orthobend: {fault}");
        Error::new(ErrorKind::WrongDrawing, message)
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Draws a triangle, with a wrong total under these compactions.
    fn with_faults(faulty: &[Compaction]) -> Result<Drawing> {
        let graph = Graph::from_arrays(3, &[0, 1, 1, 2, 2, 0], None).unwrap();
        draw(&graph, &Options::new(), &mut |options| {
            let mut drawing = crate::draw(&graph, options)?;
            drawing.crossings += u64::from(faulty.contains(&options.compaction));
            Ok(drawing)
        })
    }

    #[test]
    fn a_wrong_drawing_is_replaced_or_refused() {
        assert_eq!(with_faults(&[Compaction::Tight]).unwrap().crossings, 0);
        let error = with_faults(&[Compaction::Tight, Compaction::Fast]).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::WrongDrawing);
    }
}
