use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::*;

const NODES: u32 = 12;

/// The ends, the least flow, and the pieces.
type ConvexArc = ([u32; 2], i32, Vec<(i32, i32)>);

/// An arc with a flow that it can carry.
fn loaded_arc() -> impl Strategy<Value = (ConvexArc, i32)> {
    let steps = vec((0..4i32, 1..1000i32), 1..4);
    (0..NODES, 1..NODES, 0..9i32, 0..9i32, -999..999, steps).prop_map(
        |(from, to, zero, load, cost, steps)| {
            let width = steps.iter().map(|step| step.0).sum::<i32>();
            let least = -zero.min(width);
            let rising = |last: &mut (i32, i32), step: &(i32, i32)| {
                *last = (last.0 + step.0, last.1 + step.1);
                Some(*last)
            };
            let pieces = steps.iter().scan((least, cost), rising).collect();
            (([from, (from + to) % NODES], least, pieces), least + load.min(width))
        },
    )
}

fn network(arcs: &[(ConvexArc, i32)]) -> Network {
    let mut network = Network::new(NODES as usize);
    for ((ends, least, pieces), flow) in arcs {
        let cost = network.add_cost(*least, pieces.iter().copied());
        network.add_convex_arc(*ends, cost);
        network.add_supply(ends[0], *flow);
        network.add_supply(ends[1], -flow);
    }
    network
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 2000, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default()
    })]

    #[test]
    fn the_potentials_prove_the_flow_cheapest(
        arcs in vec(loaded_arc(), 0..40),
        limit in prop_oneof![Just(None), (0..300u64).prop_map(Some)],
    ) {
        let network = network(&arcs);
        let Flow { flow, potential } = Progress::unheard(|progress| {
            let Some(limit) = limit else { return solve(&network, progress) };
            // The rounds take over wherever single paths stop.
            let mut residual =
                Residual::new(&network, std::iter::repeat(0), Sense::Forward, progress)?;
            serve_all(&mut residual, [limit, u64::MAX], progress)?;
            Ok(Flow { flow: residual.flows(), potential: residual.potentials() })
        });
        let mut left = network.supply.clone();
        for ((([from, to], least, pieces), _), &flow) in arcs.iter().zip(&flow) {
            left[*from as usize] -= flow;
            left[*to as usize] += flow;
            let (rise, mut start) = (potential[*to as usize] - potential[*from as usize], *least);
            for &(end, cost) in pieces {
                prop_assert!(start == end || flow >= end || rise <= i64::from(cost));
                prop_assert!(start == end || flow <= start || rise >= i64::from(cost));
                start = end;
            }
            prop_assert!((*least..=start).contains(&flow));
        }
        prop_assert_eq!(left, [0; NODES as usize]);
    }
}

#[test]
fn potentials_stay_feasible_wherever_the_work_ends() {
    // Neighbours must be 3 apart, and the two ends pull towards each other.
    let mut network = Network::new(1000);
    (1..1000).for_each(|node| network.add_arc(node, node - 1, 0..=UNBOUNDED, -3));
    network.add_supply(999, 1);
    network.add_supply(0, -1);
    let spans = [0, 2500, u64::MAX].map(|steps| {
        let at = Progress::unheard(|progress| {
            improve_potentials(&network, (0..).step_by(5), &mut Effort::of_steps(steps), progress)
        });
        assert!(at.windows(2).all(|pair| pair[1] - pair[0] >= 3));
        at[999] - at[0]
    });
    assert_eq!(spans, [5 * 999, 3 * 999, 3 * 999]);
}
