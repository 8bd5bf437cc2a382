//! The ids that a file or a caller gives to nodes, ports and groups.

use std::borrow::Cow;
use std::hash::BuildHasher;

use hashbrown::{DefaultHashBuilder, HashMap, HashSet, HashTable};

use crate::base::limits;
use crate::base::messages::{excerpt, quote};
use crate::base::sort::LeanSort;
use crate::graph::{Vertex, set_sparse};

/// A node's id. JSON tells `1` from `"1"`, so this does too.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Id<'a> {
    Number(u64),
    Text(&'a str),
    /// The JSON of any other value: a negative or huge number, or one of networkx's tuples.
    Literal(&'a str),
}

impl<'a> Id<'a> {
    /// A number if the text is one, spelled as it would be printed.
    #[cfg(feature = "formats")]
    pub(crate) fn numeric(text: &'a str) -> Self {
        let number = text.parse().ok().filter(|&n: &u64| itoa::Buffer::new().format(n) == text);
        number.map_or(Self::Text(text), Self::Number)
    }

    pub(crate) fn into_text(self) -> Cow<'a, str> {
        match self {
            Self::Number(number) => number.to_string().into(),
            Self::Text(text) | Self::Literal(text) => text.into(),
        }
    }

    /// The id as part of a message.
    pub(crate) fn quoted(self) -> String {
        match self {
            Self::Text(text) => quote(text),
            _ => excerpt(&self.into_text()),
        }
    }
}

#[derive(Clone, Copy, Debug)]
enum IdType {
    Number,
    Text,
    Literal,
}

impl IdType {
    fn of(id: Id) -> Self {
        match id {
            Id::Number(_) => Self::Number,
            Id::Text(_) => Self::Text,
            Id::Literal(_) => Self::Literal,
        }
    }

    fn id(self, text: &str) -> Id<'_> {
        match self {
            Self::Number => Id::Number(text.parse().expect("it was written from a number")),
            Self::Text => Id::Text(text),
            Self::Literal => Id::Literal(text),
        }
    }
}

/// Ids that can be set in any order and searched. Each is unique, as text, within its `scope`.
#[derive(Clone, Debug, Default)]
pub(crate) struct Names {
    given: Vec<Option<(IdType, Box<str>)>>,
    owners: HashMap<(u32, Box<str>), u32>,
}

impl Names {
    /// `false`, and nothing changes, if another item has that id.
    pub(crate) fn set(&mut self, scope: u32, item: u32, id: Id) -> bool {
        let text: Box<str> = id.into_text().into();
        if *self.owners.entry((scope, text.clone())).or_insert(item) != item {
            return false;
        }
        let old = self.given.get_mut(item as usize).and_then(Option::take);
        if let Some((_, old)) = old.filter(|(_, old)| *old != text) {
            self.owners.remove(&(scope, old));
        }
        set_sparse(&mut self.given, item as usize, Some((IdType::of(id), text)));
        true
    }

    pub(crate) fn find(&self, scope: u32, text: &str) -> Option<u32> {
        self.owners.get(&(scope, text.into())).copied()
    }

    pub(crate) fn is_given(&self, item: u32) -> bool {
        self.given.get(item as usize).is_some_and(Option::is_some)
    }

    /// An item without an id has its own number, or a higher one if another item was given that.
    pub(crate) fn get(&self, scope: u32, item: u32) -> Id<'_> {
        const MORE_THAN_ANY_COUNT: u64 = 1_000_000_000;
        if let Some(Some((kind, text))) = self.given.get(item as usize) {
            return kind.id(text);
        }
        let mut number = u64::from(item);
        while !self.owners.is_empty() && self.find(scope, &number.to_string()).is_some() {
            number += MORE_THAN_ANY_COUNT;
        }
        Id::Number(number)
    }
}

/// By vertex: its id.
#[derive(Clone, Debug, Default)]
pub(crate) struct Ids {
    /// This many leading vertices have their own number as id, and take no memory.
    numbered: u32,
    /// The ids of the others, one after another.
    text: String,
    ends: Vec<usize>,
    kinds: Vec<IdType>,
    /// Vertex `v`, if added after reading, has the id `v + shift`.
    shift: u64,
    /// Takes the place of all the above once a caller sets an id.
    renamed: Option<Box<Names>>,
}

impl Ids {
    /// The number of vertices that came from a file.
    pub(crate) fn len(&self) -> usize {
        self.numbered as usize + self.ends.len()
    }

    pub(crate) fn is_given(&self, vertex: Vertex) -> bool {
        self.renamed.as_ref().map_or(vertex.index() < self.len(), |names| names.is_given(vertex.0))
    }

    /// Gives ids to the vertices from `first`, in that order. If one is taken by then, nothing
    /// changes, and its place in `ids` is the error.
    pub(crate) fn rename(&mut self, first: Vertex, ids: &[Id]) -> Result<(), usize> {
        let was_renamed = self.renamed.is_some();
        let mut names = self.renamed.take().unwrap_or_else(|| self.as_names());
        let mut given = HashSet::new();
        let clash = ids.iter().zip(first.0..).position(|(id, vertex)| {
            let owner = names.find(0, &id.into_text());
            owner.is_some_and(|owner| !(first.0..=vertex).contains(&owner))
                || ids.len() > 1 && !given.insert(id.into_text())
        });
        if clash.is_none() {
            ids.iter().zip(first.0..).for_each(|(&id, vertex)| _ = names.set(0, vertex, id));
        }
        self.renamed = (was_renamed || clash.is_none()).then_some(names);
        clash.map_or(Ok(()), Err)
    }

    fn as_names(&self) -> Box<Names> {
        let mut names = Box::<Names>::default();
        for old in (0..self.len()).map(Vertex::new) {
            // A file may have both `1` and `"1"`, and keeps both.
            let id = self.get(old);
            names.owners.insert((0, id.into_text().into()), old.0);
            names.given.push(Some((IdType::of(id), id.into_text().into())));
        }
        names
    }

    pub(crate) fn get(&self, vertex: Vertex) -> Id<'_> {
        if let Some(names) = &self.renamed {
            return names.get(0, vertex.0);
        }
        let Some(index) = vertex.index().checked_sub(self.numbered as usize) else {
            return Id::Number(vertex.0.into());
        };
        let Some(&end) = self.ends.get(index) else {
            return Id::Number(u64::from(vertex.0) + self.shift);
        };
        let text = &self.text[index.checked_sub(1).map_or(0, |before| self.ends[before])..end];
        self.kinds[index].id(text)
    }

    fn push(&mut self, id: Id) {
        let mut digits = itoa::Buffer::new();
        let (kind, text) = match id {
            Id::Number(number) => (IdType::Number, digits.format(number)),
            Id::Text(text) => (IdType::Text, text),
            Id::Literal(text) => (IdType::Literal, text),
        };
        self.text.push_str(text);
        self.ends.push(self.text.len());
        self.kinds.push(kind);
    }

    /// Finds a run of unused numbers that is long enough for all vertices yet to come.
    fn leave_room(&mut self) {
        let count = self.len() as u64;
        let number = |vertex| match self.get(Vertex(vertex)) {
            Id::Number(number) => Some(number),
            Id::Text(text) | Id::Literal(text) => text.parse().ok(),
        };
        let numbers = (self.numbered..count as u32).filter_map(number);
        let mut taken: Vec<u64> = numbers.filter(|&number| number >= count).collect();
        taken.lean_sort();
        let mut first_free = count;
        for number in taken {
            if number >= first_free + u64::from(limits::VERTICES) {
                break;
            }
            first_free = number + 1;
        }
        self.shift = first_free - count;
    }
}

/// [`Ids`] that can be searched, while a file is read.
#[derive(Default)]
pub(crate) struct IdIndex {
    ids: Ids,
    /// Each vertex with its id's hash, so that the table grows without reading ids.
    table: HashTable<(Vertex, u32)>,
    hasher: DefaultHashBuilder,
}

impl IdIndex {
    /// For a graph that is whole. Its reader has dropped the index that it had.
    #[cfg(feature = "formats")]
    pub(crate) fn of(graph: &super::Graph) -> Self {
        let mut index = Self::default();
        graph.rotations.vertices().for_each(|vertex| index.push(graph.annotations.ids.get(vertex)));
        index
    }

    #[cfg(feature = "formats")]
    pub(crate) fn get(&self, vertex: Vertex) -> Id<'_> {
        self.ids.get(vertex)
    }

    pub(crate) fn find(&self, id: Id) -> Option<Vertex> {
        if let Id::Number(number) = id
            && number < self.ids.numbered.into()
        {
            return Some(Vertex(number as u32));
        }
        if self.table.is_empty() {
            return None;
        }
        let hash = self.hasher.hash_one(id) as u32;
        let matches = |&(vertex, known): &_| known == hash && self.ids.get(vertex) == id;
        self.table.find(widen(hash), matches).map(|&(vertex, _)| vertex)
    }

    /// Gives the next vertex an id that is not yet in use.
    pub(crate) fn push(&mut self, id: Id) {
        if self.table.is_empty() && id == Id::Number(self.ids.numbered.into()) {
            self.ids.numbered += 1;
            return;
        }
        let (vertex, hash) = (Vertex::new(self.ids.len()), self.hasher.hash_one(id) as u32);
        self.table.insert_unique(widen(hash), (vertex, hash), |&(_, hash)| widen(hash));
        self.ids.push(id);
    }

    pub(crate) fn finish(mut self) -> Ids {
        self.ids.leave_room();
        self.ids
    }
}

/// The table reads both the lowest and the highest bits of a hash.
fn widen(hash: u32) -> u64 {
    u64::from(hash) << 32 | u64::from(hash)
}
