//! Groups: nested frames around vertices.

use std::borrow::Cow;

use super::demands::Group;
use super::ids::Id;
use super::{Graph, Vertex, check_count, check_index, set_sparse};
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::limits;

impl Graph {
    /// Adds an empty group, directly inside `parent` if there is one, and returns its number.
    pub fn add_group(&mut self, parent: Option<u32>) -> Result<u32> {
        check_count("groups", u64::from(self.group_count()) + 1, self.limits.groups)?;
        let group = Group(self.group_count());
        let parent = self.parent_for(group, parent)?;
        self.demands.parents.push(parent);
        Ok(group.0)
    }

    /// The number of groups.
    pub fn group_count(&self) -> u32 {
        self.demands.parents.len() as u32
    }

    /// Moves a group, with all that it holds, directly inside another or out of all.
    pub fn set_group_parent(&mut self, group: u32, parent: Option<u32>) -> Result<()> {
        let group = self.group(group)?;
        self.demands.parents[group] = self.parent_for(group, parent)?;
        Ok(())
    }

    /// The group directly around a group.
    pub fn group_parent(&self, group: u32) -> Option<u32> {
        self.demands.parents.get(group as usize)?.map(|parent| parent.0)
    }

    /// Moves a vertex directly inside a group, or out of all.
    pub fn set_group(&mut self, vertex: u32, group: Option<u32>) -> Result<()> {
        let vertex = self.vertex(vertex)?;
        let group = group.map(|group| self.group(group)).transpose().map_err(|error| {
            Error::new(error.kind(), format!("at {}: {error}", self.name(vertex))).at_vertex(vertex)
        })?;
        set_sparse(&mut self.demands.homes, vertex.index(), group);
        Ok(())
    }

    /// The group directly around a vertex.
    pub fn group_of(&self, vertex: u32) -> Option<u32> {
        self.demands.home(Vertex(vertex)).map(|group| group.0)
    }

    /// Gives a group an id, for files and messages. No other group may have been given the same.
    pub fn set_group_id(&mut self, group: u32, id: &str) -> Result<()> {
        self.name_group(group, Id::Text(id))
    }

    /// The id that a group has in files, if it exists: the one it was given, or a number.
    pub fn group_id(&self, group: u32) -> Option<Cow<'_, str>> {
        Some(self.id_of_group(self.group(group).ok()?).into_text())
    }

    pub(crate) fn group(&self, index: u32) -> Result<Group> {
        check_index("group", index, self.group_count()).map(Group)
    }

    pub(crate) fn name_group(&mut self, group: u32, id: Id) -> Result<()> {
        self.group(group)?;
        if self.annotations.group_ids.set(0, group, id) {
            return Ok(());
        }
        let message = format!("a second group has the id {}; give each its own", id.quoted());
        Err(Error::new(ErrorKind::InvalidArgument, message))
    }

    pub(crate) fn id_of_group(&self, group: Group) -> Id<'_> {
        self.annotations.group_ids.get(0, group.0)
    }

    /// How a message names a group: `group "storage"`.
    pub(crate) fn group_name(&self, group: Group) -> String {
        format!("group {}", self.id_of_group(group).quoted())
    }

    /// Refuses a parent that would close a cycle, so that the groups are a forest at all times.
    fn parent_for(&self, group: Group, parent: Option<u32>) -> Result<Option<Group>> {
        let Some(parent) = parent else { return Ok(None) };
        let parent = self.group(parent)?;
        let around = std::iter::successors(Some(parent), |&inner| self.demands.parents[inner]);
        for (depth, outer) in (2..).zip(around) {
            if outer == group {
                let (group, parent) = (self.group_name(group), self.group_name(parent));
                let message = format!("{group} cannot lie in {parent}: that is a cycle of groups");
                return Err(Error::new(ErrorKind::InvalidArgument, message));
            }
            if depth > limits::GROUP_DEPTH {
                return Err(self.too_deep(group));
            }
        }
        Ok(Some(parent))
    }

    /// Moving a group takes those inside it deeper, unseen by [`Graph::parent_for`].
    pub(crate) fn check_group_depth(&self) -> Result<()> {
        let parents = &self.demands.parents;
        let (mut depths, mut path) = (vec![0; parents.len()], Vec::new());
        for group in (0..parents.len()).map(Group::new) {
            let around = std::iter::successors(Some(group), |&inner| parents[inner]);
            path.extend(around.take_while(|&outer| depths[outer] == 0));
            while let Some(group) = path.pop() {
                depths[group] = parents[group].map_or(0, |parent| depths[parent]) + 1;
                if depths[group] > limits::GROUP_DEPTH {
                    return Err(self.too_deep(group));
                }
            }
        }
        Ok(())
    }

    fn too_deep(&self, group: Group) -> Error {
        let (group, limit) = (self.group_name(group), limits::GROUP_DEPTH);
        Error::new(ErrorKind::Limit, format!("{group} lies too deep; the limit is {limit} levels"))
    }
}
