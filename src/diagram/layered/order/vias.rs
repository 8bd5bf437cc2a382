//! A pin on the face that looks the other way goes round its node, by one flank or the other.

use super::{Arrangement, HopEnd, PLAIN, Tangle};
use crate::base::error::Result;
use crate::base::progress::Progress;
use crate::diagram::layered::lattice::PinId;

impl Tangle<'_> {
    /// What a pin crosses at its own node on its way round a flank.
    pub(super) fn detour(&self, pin: PinId, via: usize) -> i64 {
        PLAIN * PLAIN * i64::from(self.seats.detours[pin][via])
    }

    /// Sends each by the better flank, and marks what it leads to. Returns whether any changed.
    pub(super) fn choose_vias(
        &self,
        order: &mut Arrangement,
        is_due: &mut [bool],
        progress: &mut Progress,
    ) -> Result<bool> {
        let mut has_changed = false;
        for &pin in &self.roundabout {
            let spokes = self.spokes.of(self.lattice.pins[pin].item.index());
            progress.tick(spokes.len())?;
            let end = |spoke: &HopEnd| (order.keys[spoke.far], self.slot(order, spoke.pins[1]));
            let cost = |via: usize| {
                let mut cost = self.detour(pin, via);
                for a in spokes.iter().filter(|a| a.pins[0] == pin.0 + 1) {
                    for b in
                        spokes.iter().filter(|b| b.course == a.course && b.pins[0] != a.pins[0])
                    {
                        let near = self.seats.slots[pin][via].cmp(&self.slot(order, b.pins[0]));
                        cost += i64::from(
                            a.weight
                                * b.weight
                                * i32::from(near.is_ne() && near == end(b).cmp(&end(a))),
                        );
                    }
                }
                cost
            };
            let via = usize::from(order.vias[pin]);
            if cost(1 - via) < cost(via) {
                (order.vias[pin], has_changed) = (1 - via as u8, true);
                spokes.iter().for_each(|spoke| is_due[spoke.far] = true);
            }
        }
        Ok(has_changed)
    }
}
