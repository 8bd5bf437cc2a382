//! Ports, and what the ends of edges are attached to.

use std::borrow::Cow;

use super::demands::{Port, PortId, Sides};
use super::geometry::check_length;
use super::ids::Id;
use super::{Dart, Graph, check_count, check_index};
use crate::base::error::{Error, ErrorKind, Result};

/// One of the two ends of an edge.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum End {
    /// Where it starts.
    Source,
    /// Where it stops.
    Target,
}

/// What an end of an edge meets.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Attachment {
    /// Its vertex, anywhere.
    #[default]
    Vertex,
    /// This port of its vertex. Edges joined by shared ports are a *net*, and may run together.
    Port(u32),
    /// The frame of this group in place of its vertex, which need not be a member. The edge comes
    /// from inside if its other end lies in the group, and else from outside.
    Frame(u32),
}

impl Graph {
    /// Adds a port that lies on one of these sides of a vertex, and returns its number.
    ///
    /// `offset` is its distance from the left or the top of the box. Without it the layout chooses.
    pub fn add_port(&mut self, vertex: u32, sides: Sides, offset: Option<f64>) -> Result<u32> {
        let vertex = self.vertex(vertex)?;
        check_count("ports", u64::from(self.port_count()) + 1, self.limits.ports)?;
        if let Some(offset) = offset {
            check_length(offset, || format!("the offset of a port of {}", self.name(vertex)))
                .map_err(|error| error.at_vertex(vertex))?;
        }
        self.demands.are_only_read = false;
        self.demands.ports.push(Port { vertex, sides, offset });
        Ok(self.port_count() - 1)
    }

    /// The number of ports.
    pub fn port_count(&self) -> u32 {
        self.demands.ports.len() as u32
    }

    /// The vertex of a port, if the port exists.
    pub fn port_vertex(&self, port: u32) -> Option<u32> {
        Some(self.demands.ports.get(port as usize)?.vertex.0)
    }

    /// The sides that a port may lie on, if it exists.
    pub fn port_sides(&self, port: u32) -> Option<Sides> {
        Some(self.demands.ports.get(port as usize)?.sides)
    }

    /// The offset set for a port.
    pub fn port_offset(&self, port: u32) -> Option<f64> {
        self.demands.ports.get(port as usize)?.offset
    }

    /// Gives a port an id, for files and messages. No other port of its vertex may have been
    /// given the same.
    pub fn set_port_id(&mut self, port: u32, id: &str) -> Result<()> {
        self.name_port(port, Id::Text(id))
    }

    /// The id that a port has in files, if it exists: the one it was given, or a number.
    pub fn port_id(&self, port: u32) -> Option<Cow<'_, str>> {
        Some(self.id_of_port(self.port(port).ok()?).into_text())
    }

    /// Says what an end of an edge meets. A later call for the same end replaces an earlier one.
    pub fn attach(&mut self, edge: u32, end: End, to: Attachment) -> Result<()> {
        let edge = self.edge(edge)?;
        let refusal = |message| Error::new(ErrorKind::InvalidArgument, message).at_edge(edge);
        let named = |error: Error| refusal(format!("at {}: {error}", self.edge_name(edge)));
        let (dart, end) = (Dart(2 * edge.0 + end as u32), end as usize);
        let (port, frame) = match to {
            Attachment::Vertex => (None, None),
            Attachment::Port(port) => (Some(self.port(port).map_err(named)?), None),
            Attachment::Frame(group) => (None, Some(self.group(group).map_err(named)?)),
        };
        if let Some(port) = port
            && self.demands.ports[port].vertex != self.rotations.tail[dart]
        {
            let (end, edge, port) =
                (["source", "target"][end], self.edge_name(edge), self.port_name(port));
            return Err(refusal(format!("the {end} of {edge} cannot lie at {port}")));
        }
        let demands = self.attachments_mut(edge);
        (demands.ports[end], demands.frames[end]) = (port, frame);
        Ok(())
    }

    /// What an end of an edge meets, if the edge exists.
    pub fn attachment(&self, edge: u32, end: End) -> Option<Attachment> {
        let dart = Dart(2 * self.edge(edge).ok()?.0 + end as u32);
        let port = self.demands.port(dart).map(|port| Attachment::Port(port.0));
        let frame = self.demands.frame(dart).map(|group| Attachment::Frame(group.0));
        Some(port.or(frame).unwrap_or_default())
    }

    pub(crate) fn port(&self, index: u32) -> Result<PortId> {
        check_index("port", index, self.port_count()).map(PortId)
    }

    pub(crate) fn name_port(&mut self, port: u32, id: Id) -> Result<()> {
        let vertex = self.demands.ports[self.port(port)?].vertex;
        if self.annotations.port_ids.set(vertex.0, port, id) {
            return Ok(());
        }
        let (node, id) = (self.name(vertex), id.quoted());
        let message = format!("a second port of {node} has the id {id}; give each its own");
        Err(Error::new(ErrorKind::InvalidArgument, message).at_vertex(vertex))
    }

    pub(crate) fn id_of_port(&self, port: PortId) -> Id<'_> {
        self.annotations.port_ids.get(self.demands.ports[port].vertex.0, port.0)
    }

    /// How a message names a port: `port "in" of node "a"`.
    pub(crate) fn port_name(&self, port: PortId) -> String {
        let node = self.name(self.demands.ports[port].vertex);
        format!("port {} of {node}", self.id_of_port(port).quoted())
    }
}
