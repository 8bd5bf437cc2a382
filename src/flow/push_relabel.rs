//! The primal step: excess moves downhill along arcs of zero reduced cost.

use std::collections::VecDeque;

use super::network::BLOCKED;
use super::residual::Residual;

/// Discharges the active nodes in turn, until there is none or `work` is used up.
pub(super) fn run(residual: &mut Residual, active: &mut VecDeque<u32>, work: u64) {
    let limit = residual.work + work;
    let mut fetched = 0;
    while residual.work < limit
        && let Some(node) = active.pop_front()
    {
        if fetched == 0 {
            fetched = residual.fetch(active.iter(), |half| residual.outlets[half].dart);
        }
        fetched = fetched.saturating_sub(1);
        discharge(residual, active, node as usize);
    }
}

/// Pushes a node's excess on. If some is left, the node is relabelled, and its potential falls as far
/// as it must to give it a way out.
fn discharge(residual: &mut Residual, active: &mut VecDeque<u32>, index: usize) {
    let (node, mut excess) = (residual.nodes[index], residual.excess[index]);
    // The least reduced cost above the least label, in one number.
    let mut way_out = u64::MAX;
    for position in residual.leaving(index) {
        residual.work += 1;
        let (other, mut outlet) = (residual.halves[position].head, residual.outlets[position]);
        let head = residual.nodes[other as usize];
        let rise = head.potential - node.potential;
        if (i64::from(outlet.cost) == rise) & (outlet.cost != BLOCKED) & (head.label < node.label) {
            let amount = residual.send(outlet.dart, excess);
            let received = &mut residual.excess[other as usize];
            *received += amount;
            if (1..=amount).contains(received) {
                active.push_back(other);
            }
            excess -= amount;
            if excess == 0 {
                residual.excess[index] = 0;
                return;
            }
            outlet = residual.outlets[position];
        }
        let reduced = (i64::from(outlet.cost) - rise).min(u32::MAX.into()) as u64;
        let key = reduced << 32 | u64::from(head.label);
        way_out = way_out.min(if outlet.cost == BLOCKED { u64::MAX } else { key });
    }
    residual.excess[index] = excess;
    residual.nodes[index].potential -= (way_out >> 32) as i64;
    residual.nodes[index].label = (way_out as u32).saturating_add(1);
    active.push_back(index as u32);
}
