//! What a graph carries for people and files: ids, labels and direction.

use std::borrow::Cow;

use super::{Graph, Vertex, set_sparse};
use crate::error::Result;

#[derive(Clone, Debug, Default)]
pub(crate) struct Annotations {
    /// By vertex, up to the last one that has a label.
    labels: Vec<Option<Box<str>>>,
    directed: bool,
}

impl Graph {
    /// Sets the text shown for a vertex.
    pub fn set_label(&mut self, vertex: u32, label: &str) -> Result<()> {
        let vertex = self.vertex(vertex)?;
        set_sparse(&mut self.annotations.labels, vertex.index(), Some(label.into()));
        Ok(())
    }

    /// The text set for a vertex.
    pub fn label(&self, vertex: u32) -> Option<&str> {
        self.annotations.labels.get(vertex as usize)?.as_deref()
    }

    /// Says whether edges point from source to target. This changes the pictures, not the layout.
    pub fn set_directed(&mut self, directed: bool) {
        self.annotations.directed = directed;
    }

    /// Whether edges point from source to target.
    pub fn is_directed(&self) -> bool {
        self.annotations.directed
    }

    /// How a message names a vertex, such as `vertex 3`.
    pub(crate) fn name(&self, vertex: Vertex) -> String {
        format!("vertex {}", vertex.0)
    }

    /// The width and height of a box that fits the text shown for a vertex.
    pub(crate) fn label_size(&self, vertex: Vertex) -> [u32; 2] {
        let text = self.label(vertex.0).map_or_else(|| Cow::Owned(vertex.0.to_string()), Cow::from);
        let columns = text.lines().map(|line| line.chars().count()).max().unwrap_or(0);
        [(8 * columns + 16) as u32, (16 * text.lines().count() + 14) as u32]
    }
}
