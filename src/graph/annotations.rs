//! What a graph carries for people and files: ids, labels, direction and other attributes.

use std::any::Any;
use std::borrow::Cow;
use std::fmt;
use std::panic::RefUnwindSafe;
use std::sync::Arc;

use hashbrown::HashMap;

use super::attributes::{Attributes, Owner};
use super::font;
use super::ids::{Id, Ids, Names};
use super::kinds::Kind;
use super::subgraph::{Renumbering, keep};
use super::{Graph, Vertex, set_sparse};
use crate::base::arrays::MapEach;
use crate::base::error::{Error, ErrorKind, Result};

#[derive(Clone, Debug, Default)]
pub(crate) struct Annotations {
    /// By vertex, up to the last one that has a label.
    labels: Vec<Option<Box<str>>>,
    /// `None` until someone says, so that a JSON document gains no key that it did not have.
    pub(crate) directed: Option<bool>,
    pub(crate) ids: Ids,
    /// Unique within their vertex.
    pub(crate) port_ids: Names,
    pub(crate) group_ids: Names,
    pub(crate) attributes: Attributes,
    /// By vertex: the size that a reader gave it for its label, where the file had none.
    fitted: Vec<Option<[u32; 2]>>,
    /// The ends that a file put at a group alone. Their vertex is just any of its members.
    pub(crate) stand_ins: Vec<super::Dart>,
    pub(crate) totals: Vec<(&'static str, f64)>,
    /// The demands that were lifted, and whose keys now pass through.
    pub(crate) lifted: Vec<Kind>,
    /// The demands that the drawing in a file says it was made without.
    pub(crate) ignored: Vec<Kind>,
    /// The single demands that it says gave way: the number of a rank set, or the owner of a setting.
    pub(crate) waived: Vec<(Kind, u32)>,
    /// What was read from each JSON object `layout`: keys, and their values as compact JSON.
    pub(crate) nested: HashMap<Owner, Vec<(&'static str, Box<str>)>>,
    /// The settings that a file has under `layout` or as `layout_NAME`, which release 0.2 left alone.
    pub(crate) from_layout: Vec<Kind>,
    /// The entries of a file's list of rank sets that were not understood, as JSON.
    pub(crate) unread_ranks: Vec<Box<str>>,
    pub(crate) author: Author,
    /// Whether the drawing in a file had to keep rotations that its format does not hold.
    pub(crate) had_rotations: bool,
    /// The y in a DOT file that became 0, for the way back of what is pinned.
    #[cfg(feature = "formats")]
    pub(crate) dot_top: f64,
    /// What a reader keeps for the writer of its format.
    pub(crate) source: Option<Arc<dyn ReaderState>>,
    pub(crate) warnings: Vec<String>,
}

pub(crate) trait ReaderState: Any + Send + Sync + RefUnwindSafe {}

impl fmt::Debug for dyn ReaderState {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str("..")
    }
}

impl Annotations {
    /// All but the ids. What a file said of its drawing goes.
    pub(super) fn keep(&mut self, new: &Renumbering) {
        keep(&mut self.labels, &new.vertices);
        keep(&mut self.fitted, &new.vertices);
        self.attributes.renumber(&|owner| new.owner(owner));
        for (owner, members) in std::mem::take(&mut self.nested) {
            new.owner(owner).map(|owner| self.nested.insert(owner, members));
        }
        (self.totals, self.waived, self.had_rotations) = Default::default();
        self.source.take_if(|_| {
            [&new.vertices, &new.edges, &new.groups].iter().any(|it| it.contains(&None))
        });
    }
}

/// The number by which our drawings say which rules they were made under.
pub(crate) const FORMAT: u32 = 3;

/// Who made the drawing in a file.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Author {
    /// Another program, or nobody.
    #[default]
    Other,
    /// Release 0.1 or 0.2, which wrote no [`FORMAT`]. What looks like a demand may have been data.
    Unmarked,
    Marked,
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

    /// The id that a vertex has in files, if the vertex exists.
    ///
    /// A vertex that was not read from a file has its own number, or a higher one if the file
    /// uses that.
    pub fn id(&self, vertex: u32) -> Option<Cow<'_, str>> {
        Some(self.annotations.ids.get(self.vertex(vertex).ok()?).into_text())
    }

    /// Gives a vertex an id, for files, messages and [`Graph::start_from`]. No other vertex may
    /// have been given the same.
    pub fn set_id(&mut self, vertex: u32, id: &str) -> Result<()> {
        self.set_ids(self.vertex(vertex)?, &[Id::Text(id)])
    }

    /// The same for the vertices from `first`, which must exist: for all of them, or for none.
    pub(crate) fn set_ids(&mut self, first: Vertex, ids: &[Id]) -> Result<()> {
        self.annotations.ids.rename(first, ids).map_err(|place| {
            let id = ids[place].quoted();
            let message = format!("a second node has the id {id}; give each its own");
            let vertex = Vertex::new(first.index() + place);
            Error::new(ErrorKind::InvalidArgument, message).at_vertex(vertex)
        })
    }

    /// Says whether edges point from source to target. Pictures then have arrowheads, for which a
    /// drawing in ranks leaves [room](crate::Setting::END_ROOM).
    pub fn set_directed(&mut self, directed: bool) {
        self.annotations.directed = Some(directed);
    }

    /// Whether edges point from source to target.
    pub fn is_directed(&self) -> bool {
        self.annotations.directed == Some(true)
    }

    /// What [`io::read`](crate::io::read) dropped, ignored or had to assume, one line each.
    pub fn warnings(&self) -> &[String] {
        &self.annotations.warnings
    }

    /// The totals that the `summary` of a JSON drawing claims, by key.
    pub(crate) fn stated_totals(&self) -> &[(&'static str, f64)] {
        &self.annotations.totals
    }

    /// Whether a vertex has its size only from its label. The file that it came from shows it as
    /// a point at the centre of that box.
    pub(crate) fn size_is_fitted(&self, vertex: Vertex) -> bool {
        let fitted = self.annotations.fitted.get(vertex.index()).copied().flatten();
        fitted.is_some_and(|size| self.size(vertex.0) == Some(size.map_each(f64::from)))
    }

    #[cfg(feature = "formats")]
    pub(crate) fn mark_fitted(&mut self, vertex: Vertex) {
        let size = self.size(vertex.0).map(|size| size.map_each(|side| side as u32));
        set_sparse(&mut self.annotations.fitted, vertex.index(), size);
    }

    /// The id of a node or a group. Nothing else has one that is unique.
    pub(crate) fn id_of(&self, owner: Owner) -> Id<'_> {
        match owner {
            Owner::Node(vertex) => self.annotations.ids.get(Vertex(vertex)),
            Owner::Group(group) => self.id_of_group(super::demands::Group(group)),
            _ => Id::Text(""),
        }
    }

    /// How a message names a vertex: `node "a"` if it was given an id, else `vertex 3`.
    pub(crate) fn name(&self, vertex: Vertex) -> String {
        let ids = &self.annotations.ids;
        if ids.is_given(vertex) {
            format!("node {}", ids.get(vertex).quoted())
        } else {
            format!("vertex {}", vertex.0)
        }
    }

    /// How a message names an edge: `edge 3 (from node "a" to node "b")`.
    pub(crate) fn edge_name(&self, edge: super::Edge) -> String {
        let [source, target] = edge.darts().map_each(|d| self.name(self.rotations.tail[d]));
        format!("edge {} (from {source} to {target})", edge.0)
    }

    /// The label of a vertex, or else its id.
    pub(crate) fn shown_text(&self, vertex: Vertex) -> Cow<'_, str> {
        self.label(vertex.0).map_or_else(|| self.annotations.ids.get(vertex).into_text(), Cow::from)
    }

    /// The width and height of a box that fits the text shown for a vertex.
    pub(crate) fn label_size(&self, vertex: Vertex) -> [u32; 2] {
        font::box_around(&self.shown_text(vertex), font::SIZE)
    }
}
