//! A graph that was copied from Markdown, with the fence of its code block.

use super::encoding::lines;
use crate::base::messages::Warnings;

/// The first code block, after as many line ends as came before it, so that errors keep their
/// places.
pub(super) fn content(text: &[u8], warnings: &mut Warnings) -> Option<Vec<u8>> {
    /// Prose before the block is short, and a huge edge list should not be searched.
    const LOOKED_AT: usize = 100;
    let first = lines(text).take(LOOKED_AT).position(is_fence)? + 1;
    let count = lines(text).skip(first).position(is_fence)?;
    let mut outside = lines(text).take(first - 1).chain(lines(text).skip(first + count + 1));
    if outside.any(|line| !line.trim_ascii().is_empty()) {
        warnings.add("only the first code block of this Markdown is read");
    }
    let inside = lines(text).skip(first).take(count).flatten().copied();
    Some(std::iter::repeat_n(b'\n', first).chain(inside).collect())
}

/// It may name a language, as in `json-lines` or `{dot}`. With a separator it is a row of a list.
fn is_fence(line: &[u8]) -> bool {
    let line = line.trim_ascii();
    let is_plain = |&byte: &u8| byte.is_ascii_alphanumeric() || b"`~ {}._-".contains(&byte);
    (line.starts_with(b"```") || line.starts_with(b"~~~")) && line.iter().all(is_plain)
}
