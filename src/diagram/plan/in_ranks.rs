//! Which graphs are flows, and what becomes of their rotations.

use super::Commission;
use crate::base::arrays::MapEach;
use crate::base::error::Result;
use crate::base::heading::Heading;
use crate::base::limits::too_dense;
use crate::base::progress::Progress;
use crate::base::threads::Threads;
use crate::diagram::layered;
use crate::diagram::model::{Picture, crossings};
use crate::diagram::reduce::stated_flow;
use crate::graph::demands::Sides;
use crate::graph::{Dart, Edge, Embedding, Graph, Setting};

/// The direction, or else the side by which more than half of the edges leave a port for one on the
/// opposite side, or for none. Ranks cannot promise that an edge from a port on a flank is straight,
/// so then there is no flow, unless more than a direction asks for them.
pub(super) fn flow(graph: &Graph) -> Option<Heading> {
    let (demands, edges) = (&graph.demands, || graph.rotations.edges());
    let runs = |edge: Edge, side: Heading| {
        let [from, to] = [edge.forward(), edge.forward().twin()]
            .map_each(|dart| demands.port(dart).map(|port| demands.ports[port].sides));
        from == Some(Sides::only(side)) && to.is_none_or(|to| to == Sides::only(side.opposite()))
    };
    let is_faced =
        |&side: &Heading| 2 * edges().filter(|&edge| runs(edge, side)).count() > edges().count();
    let flow = stated_flow(graph).or_else(|| Heading::ALL.into_iter().find(is_faced))?;
    let is_level = |dart: Dart| {
        let sides = demands.port(dart).map(|port| demands.ports[port].sides);
        graph.is_straight(dart.edge().0)
            && sides.is_some_and(|sides| !sides.has(flow) && !sides.has(flow.opposite()))
    };
    let needs_ranks = !demands.ranks.is_empty()
        || [Setting::LANE, Setting::GROUP_DIRECTION].iter().any(|&it| graph.settings.has(it));
    (needs_ranks || !graph.rotations.darts().any(is_level)).then_some(flow)
}

impl Commission<'_> {
    /// `None` if ranks cannot keep the embedding or the outer faces. An embedding may come by itself,
    /// as when a drawing is fed back, and else its rotations are imposed.
    pub(super) fn in_ranks(
        &self,
        flow: Heading,
        progress: &mut Progress,
    ) -> Result<Option<Picture>> {
        let (whole, threads) = (self.whole, Threads::new(self.options.threads));
        let keeps_embedding = whole.parameters.keeps_embedding;
        let imposes: &[bool] = match self.graph.embedding() {
            Embedding::Given if keeps_embedding => &[false, true],
            Embedding::Given if whole.rank_sets.is_empty() => &[true],
            _ => &[false],
        };
        for &imposes in imposes {
            let mut diagram = whole.clone();
            diagram.ends.iter_mut().for_each(|end| end.turn = end.turn.filter(|_| imposes));
            let picture =
                layered::draw(Some(self.graph), diagram, flow, threads, self.effort(), progress)?;
            let most = whole.parameters.most_crossings;
            if crossings(whole, &picture.layout) > most.into() {
                return Err(too_dense(most));
            }
            let is_bound = keeps_embedding || whole.owes_outer_faces();
            if !is_bound || whole.keeps_embedding(&picture.layout) {
                return Ok(Some(picture));
            }
        }
        Ok(None)
    }
}
