//! Clusters, which become groups.

use hashbrown::HashMap;

use super::positions;
use super::reader::DotReader;
use super::statements::{AttributeList, DotSettings, Subgraph};
use super::steering::Surroundings;
use crate::Result;
use crate::base::arrays::MapEach;
use crate::graph::attributes::Owner;

/// What a cluster takes over from the graphs around it.
#[rustfmt::skip]
const INHERITED: &[&str] = &[
    "label", "style", "color", "fillcolor", "pencolor", "penwidth", "fontcolor", "fontsize",
    "labelloc", "labeljust", "colorscheme", "fontname",
];

impl<'a, 's> DotReader<'a, 's> {
    /// Adds the clusters after the nodes, and returns each by its name.
    pub(super) fn clusters(&mut self) -> Result<HashMap<&'s str, u32>> {
        let statements = self.statements;
        // By subgraph: what holds inside it.
        let (mut insides, mut named) = (vec![self.outermost()], HashMap::new());
        for subgraph in &statements.subgraphs[1..] {
            let (own, outer) =
                (statements.list(subgraph.settings, subgraph.inherited), insides[subgraph.parent]);
            let name = subgraph.name.as_deref();
            let prefix = name.and_then(|name| name.get(..7)).unwrap_or_default();
            let is_cluster =
                prefix.eq_ignore_ascii_case("cluster") || own.flag("cluster") == Some(true);
            self.steer_members(subgraph, &own, is_cluster, outer)?;
            let inside = if is_cluster { self.cluster(subgraph, &own, outer)? } else { outer };
            if let Some((name, cluster)) = name.zip(inside.cluster).filter(|_| is_cluster) {
                named.entry(name).or_insert(cluster);
            }
            insides.push(inside);
        }
        Ok(named)
    }

    fn cluster(
        &mut self,
        subgraph: &Subgraph,
        own: &AttributeList<'s, 'a>,
        around: Surroundings,
    ) -> Result<Surroundings> {
        let outer = around.cluster;
        let mut settings = self.statements.list(subgraph.inherited, DotSettings::default());
        self.draft.builder.charge(subgraph.at, settings.0.len() as u64)?;
        settings.0.retain(|found| INHERITED.contains(&&*found.key));
        settings.0.extend(&own.0);
        let name = subgraph.name.as_deref();
        let index = self.draft.add_node(subgraph.at, None);
        let node = &mut self.draft.nodes[index as usize];
        (node.is_group, node.parent, node.id) = (true, outer, name.map(String::from));
        let bounds = settings
            .text("bb")
            .and_then(|bb| positions::coordinates(bb).collect::<Option<Vec<_>>>());
        if let Some(&[left, bottom, right, top]) = bounds.as_deref() {
            node.centre = [(left + right) / 2.0, (bottom + top) / 2.0].map_each(Some);
            node.size = [right - left, top - bottom].map_each(Some);
        }
        let members =
            subgraph.mentions.iter().flat_map(|range| &self.statements.mentions[range.clone()]);
        for &member in members {
            let node = &mut self.draft.nodes[member];
            if node.parent == outer {
                node.parent = Some(index);
            } else if node.parent != Some(index) {
                let text = "a node that is in two clusters stays in the first";
                self.draft.builder.warnings.add_name(text, &self.statements.name(member));
            }
        }
        let names = [('G', name.unwrap_or_default())];
        let mut sheet = self.sheet(&settings, &["cluster"], &names)?;
        sheet.captions.extend(self.slot_caption(&settings, 0, &names)?);
        self.draft.describe(subgraph.at, Owner::Node(index), sheet)?;
        Ok(self.steer_cluster(index, [own, &settings], around))
    }

    /// Whether a node lies in a cluster, at any depth.
    pub(super) fn holds(&self, cluster: u32, node: u32) -> bool {
        let parent = |&inner: &u32| self.draft.nodes[inner as usize].parent;
        std::iter::successors(parent(&node), parent).any(|outer| outer == cluster)
    }
}
