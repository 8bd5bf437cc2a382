//! Labels that get room of their own: beside edges and vertices, and at the top of frames.

use super::attributes::Owner;
use super::demands::{Anchor, Label};
use super::geometry::check_length;
use super::{Graph, check_count, font};
use crate::base::error::{Error, Result};
use crate::base::sort::LeanSort;

/// Where a label lies.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum LabelSite {
    /// Outside this vertex. The text inside a box is set with [`Graph::set_label`].
    Vertex(u32),
    /// Beside this edge.
    Edge(u32),
    /// Beside the half of this edge that is next to its source.
    Source(u32),
    /// Beside the half of this edge that is next to its target.
    Target(u32),
    /// Inside the frame of this group, at the top.
    Group(u32),
}

impl Graph {
    /// Adds a label that nothing will overlap, and returns its number. Without a width and height
    /// it is measured from the text, in the font of the SVG.
    pub fn add_label(
        &mut self,
        site: LabelSite,
        text: &str,
        size: Option<[f64; 2]>,
    ) -> Result<u32> {
        let anchor = match site {
            LabelSite::Vertex(vertex) => Anchor::Vertex(self.vertex(vertex)?),
            LabelSite::Edge(edge) => Anchor::Middle(self.edge(edge)?),
            LabelSite::Source(edge) => Anchor::End(self.edge(edge)?.forward()),
            LabelSite::Target(edge) => Anchor::End(self.edge(edge)?.forward().twin()),
            LabelSite::Group(group) => Anchor::Group(self.group(group)?),
        };
        check_count("labels", u64::from(self.label_count()) + 1, self.limits.labels)?;
        let size = size.unwrap_or_else(|| font::room_for(text, font::SIZE));
        for (side, value) in ["width", "height"].into_iter().zip(size) {
            check_length(value, || format!("the {side} of a label of {}", self.owner_name(anchor)))
                .map_err(|error| anchor.blame(error))?;
        }
        self.demands.labels.push(Label { anchor, text: text.into(), size });
        Ok(self.label_count() - 1)
    }

    /// The number of labels that were added.
    pub fn label_count(&self) -> u32 {
        self.demands.labels.len() as u32
    }

    /// Where a label lies, if it exists.
    pub fn label_site(&self, label: u32) -> Option<LabelSite> {
        Some(match self.demands.labels.get(label as usize)?.anchor {
            Anchor::Vertex(vertex) => LabelSite::Vertex(vertex.0),
            Anchor::Middle(edge) => LabelSite::Edge(edge.0),
            Anchor::End(dart) if dart.is_forward() => LabelSite::Source(dart.edge().0),
            Anchor::End(dart) => LabelSite::Target(dart.edge().0),
            Anchor::Group(group) => LabelSite::Group(group.0),
        })
    }

    /// The text of a label, if it exists.
    pub fn label_text(&self, label: u32) -> Option<&str> {
        Some(&self.demands.labels.get(label as usize)?.text)
    }

    /// The width and height of a label, as given or measured, if it exists.
    pub fn label_extent(&self, label: u32) -> Option<[f64; 2]> {
        Some(self.demands.labels.get(label as usize)?.size)
    }

    /// How a message names what a label belongs to.
    pub(crate) fn owner_name(&self, anchor: Anchor) -> String {
        match anchor {
            Anchor::Vertex(vertex) => self.name(vertex),
            Anchor::Middle(edge) => self.edge_name(edge),
            Anchor::End(dart) => self.edge_name(dart.edge()),
            Anchor::Group(group) => self.group_name(group),
        }
    }
}

impl Anchor {
    /// The vertex, edge or group.
    pub(crate) fn owner(self) -> Owner {
        match self {
            Self::Vertex(vertex) => Owner::Node(vertex.0),
            Self::Middle(edge) => Owner::Edge(edge.0),
            Self::End(dart) => Owner::Edge(dart.edge().0),
            Self::Group(group) => Owner::Group(group.0),
        }
    }

    /// Points an error at the vertex or edge.
    pub(crate) fn blame(self, error: Error) -> Error {
        match self {
            Self::Vertex(vertex) => error.at_vertex(vertex),
            Self::Middle(edge) => error.at_edge(edge),
            Self::End(dart) => error.at_edge(dart.edge()),
            Self::Group(_) => error,
        }
    }
}

impl Graph {
    /// Whether each point has a corner for each of its labels. Among ports, one with two labels is a
    /// box, since its ports may count on that.
    pub(crate) fn labels_fit_points(&self, has_ports: bool) -> bool {
        let anchors = self.demands.labels.iter().map(|label| label.anchor);
        let mut anchors: Vec<_> = anchors.filter(|at| matches!(at, Anchor::Vertex(_))).collect();
        anchors.lean_sort();
        anchors.chunk_by(|a, b| a == b).all(|labels| labels.len() <= if has_ports { 1 } else { 4 })
    }

    /// By vertex: whether it has more than a point's four edges, or more than one label outside.
    pub(crate) fn outgrow_a_point(&self) -> Vec<bool> {
        let mut outgrows: Vec<bool> = self.rotations.degree.iter().map(|&d| d > 4).collect();
        let mut is_labelled = vec![false; outgrows.len()];
        for label in &self.demands.labels {
            if let Anchor::Vertex(vertex) = label.anchor {
                outgrows[vertex] |= std::mem::replace(&mut is_labelled[vertex], true);
            }
        }
        outgrows
    }
}
