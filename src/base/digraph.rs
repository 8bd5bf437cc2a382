//! Orders and cycles in a list of arcs.

use crate::base::lists::Lists;
use crate::base::sort::LeanSort;

/// By vertex: its place in an order that only the arcs run against which lead back in a depth-first
/// search from the sources.
pub(crate) fn depth_first(count: usize, arcs: &[[u32; 2]]) -> Vec<u32> {
    let heads = Lists::new(count, arcs.iter().map(|&[from, to]| (from, to)));
    let mut is_entered = vec![false; count];
    arcs.iter().for_each(|&[_, to]| is_entered[to as usize] = true);
    let sources = (0..count as u32).filter(|&vertex| !is_entered[vertex as usize]);
    let (mut place, mut left) = (vec![0; count], count as u32);
    search(&heads, &mut sources.chain(0..count as u32), &mut |vertex, _| {
        left -= 1;
        place[vertex as usize] = left;
    });
    place
}

/// By vertex: one vertex of its strong component.
pub(crate) fn cycles(count: usize, arcs: &[[u32; 2]]) -> Vec<u32> {
    let tails = Lists::new(count, arcs.iter().map(|&[from, to]| (to, from)));
    let (place, mut roots) = (depth_first(count, arcs), (0..count as u32).collect::<Vec<_>>());
    roots.lean_sort_by_key(|&vertex| place[vertex as usize]);
    let mut cycle = vec![0; count];
    search(&tails, &mut roots.into_iter(), &mut |vertex, root| cycle[vertex as usize] = root);
    cycle
}

/// Tells `finish` of each vertex, and its root, when all that it leads to is done.
pub(crate) fn search(
    heads: &Lists<u32>,
    roots: &mut dyn Iterator<Item = u32>,
    finish: &mut dyn FnMut(u32, u32),
) {
    let (mut is_reached, mut path) = (vec![false; heads.iter().count()], Vec::new());
    for root in roots {
        if !std::mem::replace(&mut is_reached[root as usize], true) {
            path.push((root, heads.of(root as usize).iter()));
        }
        while let Some((vertex, onward)) = path.last_mut() {
            if let Some(&next) = onward.find(|&&next| !is_reached[next as usize]) {
                is_reached[next as usize] = true;
                path.push((next, heads.of(next as usize).iter()));
            } else {
                finish(*vertex, root);
                path.pop();
            }
        }
    }
}
