//! Places the components of a drawing side by side.

/// The top-left corner for each rectangle, so that none overlap and the whole is roughly square.
/// The sizes must include the gap.
pub(crate) fn pack(sizes: &[[i64; 2]]) -> Vec<[i64; 2]> {
    let mut order: Vec<usize> = (0..sizes.len()).collect();
    order.sort_by_key(|&i| (-sizes[i][1], -sizes[i][0]));
    let area: u128 = sizes.iter().map(|size| size[0] as u128 * size[1] as u128).sum();
    let widest = sizes.iter().map(|size| size[0]).max().unwrap_or(0);
    let side = (area.isqrt() as i64).max(widest);
    let attempts = (8..=16).map(|eighths| shelve(sizes, &order, side * eighths / 8));
    // The perimeter favours both a small area and a square.
    let best = attempts.min_by_key(|&([width, height], _)| (width + height, height));
    best.map(|(_, corners)| corners).unwrap_or_default()
}

/// Fills shelves of a given width, tallest first. Low rectangles are stacked within a shelf.
fn shelve(sizes: &[[i64; 2]], order: &[usize], width: i64) -> ([i64; 2], Vec<[i64; 2]>) {
    let mut corners = vec![[0; 2]; sizes.len()];
    let (mut top, mut bottom, mut used_width) = (0, 0, 0);
    let (mut left, mut right, mut y) = (0, 0, 0);
    for &i in order {
        let [w, h] = sizes[i];
        if y + h > bottom || left + w > width {
            if right + w > width || bottom == 0 {
                (top, bottom, right) = (bottom, bottom + h, 0);
            }
            (left, y) = (right, top);
        }
        corners[i] = [left, y];
        (right, y) = (right.max(left + w), y + h);
        used_width = used_width.max(right);
    }
    ([used_width, bottom], corners)
}
