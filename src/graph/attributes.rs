//! Attributes that pass from the input to the output without being understood.

use std::borrow::Cow;
use std::ops::Range;

use hashbrown::{HashMap, HashSet};

use crate::base::messages::Warnings;
use crate::base::sort::FastSort;

/// What an attribute belongs to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Owner {
    Graph,
    Node(u32),
    Edge(u32),
    Port(u32),
    Label(u32),
    Group(u32),
}

/// The value of an attribute as compact JSON, whatever format it came from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Value<'a>(pub(crate) &'a str);

impl<'a> Value<'a> {
    /// The text of a string, and the JSON of anything else.
    pub(crate) fn text(self) -> Cow<'a, str> {
        json_string(self.0).unwrap_or(self.0.into())
    }
}

#[derive(Clone, Debug)]
struct Entry {
    owner: Owner,
    key: usize,
    value: Range<usize>,
    /// It was read as a demand, and passes through only once that is lifted.
    is_dormant: bool,
}

/// The attributes of a graph and its parts.
#[derive(Clone, Debug, Default)]
pub(crate) struct Attributes {
    /// In the order of their first use.
    keys: Vec<Box<str>>,
    values: String,
    /// Sorted by owner and key.
    entries: Vec<Entry>,
}

impl Attributes {
    /// The attributes that a writer passes on. A node's `label` is not one: it only remembers that
    /// the label was no string in JSON.
    pub(crate) fn passing(&self, owner: Owner) -> impl Iterator<Item = (&str, Value<'_>)> {
        self.of(owner).filter(move |&(key, _)| !is_label(owner, key))
    }

    fn of(&self, owner: Owner) -> impl Iterator<Item = (&str, Value<'_>)> {
        let first = self.entries.partition_point(|entry| entry.owner < owner);
        let entries = self.entries[first..].iter().take_while(move |entry| entry.owner == owner);
        entries.filter(|entry| !entry.is_dormant).map(|entry| self.resolve(entry))
    }

    pub(crate) fn get(&self, owner: Owner, key: &str) -> Option<Value<'_>> {
        self.of(owner).find(|&(found, _)| found == key).map(|(_, value)| value)
    }

    pub(crate) fn remove(&mut self, is_gone: impl Fn(Owner) -> bool) {
        self.entries.retain(|entry| !is_gone(entry.owner));
    }

    pub(crate) fn forget(&mut self, owner: Owner, key: &str) {
        self.entries.retain(|entry| entry.owner != owner || *self.keys[entry.key] != *key);
    }

    /// The owners that stay must keep their order.
    pub(crate) fn renumber(&mut self, new: &dyn Fn(Owner) -> Option<Owner>) {
        self.entries.retain_mut(|entry| new(entry.owner).map(|it| entry.owner = it).is_some());
    }

    /// Lets the dormant attributes with such keys pass through. `false` if there are none.
    pub(crate) fn wake(&mut self, is_woken: impl Fn(Owner, &str) -> bool) -> bool {
        let mut is_any = false;
        for entry in self.entries.iter_mut().filter(|entry| entry.is_dormant) {
            entry.is_dormant = !is_woken(entry.owner, &self.keys[entry.key]);
            is_any |= !entry.is_dormant;
        }
        is_any
    }

    /// Puts a member back into an attribute that is an object, and lets that pass through.
    pub(crate) fn add_member(&mut self, owner: Owner, object: &str, key: &str, json: &str) {
        let first = self.entries.partition_point(|entry| entry.owner < owner);
        let mut own = self.entries[first..].iter_mut().take_while(|entry| entry.owner == owner);
        let Some(entry) = own.find(|entry| *self.keys[entry.key] == *object) else { return };
        let (start, inside) = (self.values.len(), entry.value.start..entry.value.end - 1);
        let comma = if inside.len() > 1 { "," } else { "" };
        self.values.extend_from_within(inside);
        self.values.extend([comma, "\"", key, "\":", json, "}"]);
        (entry.value, entry.is_dormant) = (start..self.values.len(), false);
    }

    /// Offers each attribute whose key has a prefix, without that. Those that are taken become dormant.
    #[cfg(feature = "formats")]
    pub(crate) fn offer(
        &mut self,
        prefix: &str,
        mut takes: impl FnMut(Owner, &str, Value) -> bool,
    ) {
        if self.keys.iter().any(|key| key.starts_with(prefix)) {
            for entry in &mut self.entries {
                let Some(key) = self.keys[entry.key].strip_prefix(prefix) else { continue };
                entry.is_dormant =
                    takes(entry.owner, key, Value(&self.values[entry.value.clone()]));
            }
        }
    }

    /// What [`Attributes::passing`] gives, for all owners.
    pub(crate) fn all(&self) -> impl Iterator<Item = (Owner, &str, Value<'_>)> {
        self.entries.iter().filter_map(|entry| {
            let (key, value) = self.resolve(entry);
            (!entry.is_dormant && !is_label(entry.owner, key)).then_some((entry.owner, key, value))
        })
    }

    /// Those with one of these keys, by owner. If no owner has one, no entry is read.
    pub(crate) fn with_keys(
        &self,
        keys: &[&str],
    ) -> impl Iterator<Item = (Owner, &str, Value<'_>)> {
        let is_wanted: Vec<_> = self.keys.iter().map(|key| keys.contains(&&**key)).collect();
        let entries = if is_wanted.contains(&true) { &self.entries[..] } else { &[] };
        entries.iter().filter(move |entry| is_wanted[entry.key] && !entry.is_dormant).map(|entry| {
            let (key, value) = self.resolve(entry);
            (entry.owner, key, value)
        })
    }

    /// Finds other keys for the attributes whose own keys mean something else in a format, except
    /// those that are `harmless` with their values.
    pub(crate) fn renaming(
        &self,
        is_reserved: fn(Owner, &str) -> bool,
        is_harmless: &dyn Fn(Owner, &str, Value) -> bool,
        warnings: &mut Warnings,
    ) -> Renaming<'_> {
        let mut substitutes = HashMap::new();
        let mut taken: HashSet<&str> = HashSet::new();
        let reserved = self.all().filter(|&(owner, key, _)| is_reserved(owner, key));
        for (_, key, _) in reserved.filter(|&(owner, key, value)| !is_harmless(owner, key, value)) {
            substitutes.entry(key).or_insert_with(|| {
                if taken.is_empty() {
                    taken.extend(self.keys.iter().map(|key| &**key));
                }
                let substitute = substitute(key, |name| taken.contains(name));
                warnings.add_name(RENAMED, &format!("{key} to {substitute}"));
                substitute
            });
        }
        Renaming { is_reserved, substitutes }
    }

    fn resolve(&self, entry: &Entry) -> (&str, Value<'_>) {
        (&self.keys[entry.key], Value(&self.values[entry.value.clone()]))
    }
}

pub(crate) const RENAMED: &str = "attributes whose names the format reserves are renamed";

/// A key with as many underscores after it as make it a new one.
pub(crate) fn substitute(key: &str, is_taken: impl Fn(&str) -> bool) -> String {
    let mut substitute = format!("{key}_");
    while is_taken(&substitute) {
        substitute.push('_');
    }
    substitute
}

fn is_label(owner: Owner, key: &str) -> bool {
    matches!(owner, Owner::Node(_)) && key == "label"
}

/// The keys under which attributes are written.
pub(crate) struct Renaming<'a> {
    is_reserved: fn(Owner, &str) -> bool,
    substitutes: HashMap<&'a str, String>,
}

impl Renaming<'_> {
    pub(crate) fn key<'k>(&'k self, owner: Owner, key: &'k str) -> &'k str {
        (self.is_reserved)(owner, key)
            .then(|| self.substitutes.get(key))
            .flatten()
            .map_or(key, |it| it)
    }
}

/// Collects attributes in any order. The last value of a key holds, and an empty one, which is no
/// JSON, withdraws the earlier.
#[derive(Default)]
pub(crate) struct AttributeCollector {
    attributes: Attributes,
    key_numbers: HashMap<String, usize>,
}

impl AttributeCollector {
    pub(crate) fn set(&mut self, owner: Owner, key: &str, value: Value) {
        let Attributes { keys, values, entries } = &mut self.attributes;
        let key = *self.key_numbers.entry_ref(key).or_insert_with(|| {
            keys.push(key.into());
            keys.len() - 1
        });
        let start = values.len();
        values.push_str(value.0);
        entries.push(Entry { owner, key, value: start..values.len(), is_dormant: false });
    }

    /// Keeps the text of a demand, so that nothing is lost if the demand is lifted.
    pub(crate) fn set_dormant(&mut self, owner: Owner, key: &str, value: Value) {
        self.set(owner, key, value);
        self.attributes.entries.last_mut().expect("it was just set").is_dormant = true;
    }

    /// Gives the attributes of each node to another owner.
    #[cfg(feature = "formats")]
    pub(crate) fn move_nodes(&mut self, owner: impl Fn(u32) -> Owner) {
        for entry in &mut self.attributes.entries {
            if let Owner::Node(node) = entry.owner {
                entry.owner = owner(node);
            }
        }
    }

    pub(crate) fn finish(mut self) -> Attributes {
        let entries = &mut self.attributes.entries;
        entries.fast_sort_by_key(|entry| (entry.owner, entry.key));
        entries.dedup_by(|later, kept| {
            let is_repeated = (later.owner, later.key) == (kept.owner, kept.key);
            if is_repeated {
                *kept = later.clone();
            }
            is_repeated
        });
        entries.retain(|entry| !entry.value.is_empty());
        self.attributes
    }
}

/// The text of a JSON string. `None` for any other value, or if half a surrogate pair is missing.
pub(crate) fn json_string(value: &str) -> Option<Cow<'_, str>> {
    let inside = value.strip_prefix('"')?.strip_suffix('"')?;
    if inside.as_bytes().contains(&b'\\') {
        serde_json::from_str::<String>(value).ok().map(Cow::from)
    } else {
        Some(inside.into())
    }
}
