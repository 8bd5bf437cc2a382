//! A drawing that was made without some of its graph's demands.
//!
//! Callers index its arrays by the numbers of their own ports, labels and groups, so it has a blank
//! for each. Writers and the verifier see neither the demands nor the blanks.

use std::borrow::Cow;

use super::{Drawing, Rectangle};
use crate::graph::Graph;
use crate::graph::kinds::Kind;

impl Drawing {
    /// Turns a drawing of `graph` less these demands into one of `graph`.
    pub(crate) fn ignore(&mut self, graph: &Graph, kinds: Vec<Kind>) {
        if kinds.contains(&Kind::Ports) {
            self.put_ports_on_vertices(graph);
        }
        self.labels.resize(graph.demands.labels.len(), Rectangle::default());
        self.frames.resize(graph.demands.parents.len(), Rectangle::default());
        self.ignored = kinds;
    }

    pub(crate) fn put_ports_on_vertices(&mut self, graph: &Graph) {
        self.ports = graph.demands.ports.iter().map(|port| self.positions[port.vertex]).collect();
    }

    /// Undoes [`Drawing::ignore`]: the graph as it was drawn, and the drawing of that.
    pub(crate) fn as_drawn<'a>(&'a self, graph: &'a Graph) -> (Cow<'a, Graph>, Cow<'a, Self>) {
        let mut drawing = Cow::Borrowed(self);
        for kind in &self.ignored {
            match kind {
                Kind::Ports => drawing.to_mut().ports.clear(),
                Kind::Labels => drawing.to_mut().labels.clear(),
                Kind::Groups => drawing.to_mut().frames.clear(),
                _ => {}
            }
        }
        let mut graph = graph.without(&self.ignored);
        if !self.gaps.is_empty() {
            graph.to_mut().assume(&self.gaps);
        }
        (graph, drawing)
    }
}
