//! From a shape to coordinates on the integer grid.

mod aim;
mod follow;
mod gather;
mod grid;
mod guide;
mod longest_paths;
mod pack;
mod points;
mod refine;
mod reshape;
mod segments;
mod skeleton;
mod tight;
mod trees;

pub(crate) use aim::Aim;
pub(crate) use gather::gathered;
pub(crate) use grid::Grid;
pub(crate) use longest_paths::Separation;
pub(crate) use pack::pack;
pub(crate) use reshape::reshape;
pub(crate) use skeleton::{Skeleton, SkeletonNode};
pub(crate) use trees::fold;

use crate::base::error::{Error, ErrorKind, Result};
use crate::base::limits;

/// Refuses a drawing that is too wide or too high for its coordinates.
pub(crate) fn check_extent(extent: i64) -> Result<()> {
    if extent <= i64::from(limits::EXTENT) {
        return Ok(());
    }
    let message = format!(
        "the drawing would be up to {extent} units across; the limit is {}. Use a smaller spacing or smaller boxes",
        limits::EXTENT
    );
    Err(Error::new(ErrorKind::Limit, message))
}
