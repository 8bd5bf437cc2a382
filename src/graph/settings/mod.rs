//! Settings: single values that the graph, a node, an edge or a group has, each a row of one table.

mod habits;
mod implied;
mod references;
mod store;
mod table;
mod typed;
mod value;

use std::fmt;

pub(crate) use habits::Habits;
pub(crate) use implied::Implied;
pub(crate) use store::SettingColumns;
pub(crate) use table::Role;
pub use table::{Home, OwnerKind, SettingRow};
pub use typed::Direction;
pub use value::{SettingValue, ValueType};

use super::attributes::Owner;
use super::kinds::Kind;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::messages::{edit_distance, quote};
use table::ROWS;

/// Something that the graph, or each node, edge or group, can be given with
/// [`Graph::set`](crate::Graph::set).
///
/// `Display` writes its full name: the key alone for a setting of the graph, and else like
/// `edge.bend_cost`.
///
/// ```
/// use orthobend::{Graph, Setting, SettingValue};
///
/// let mut graph = Graph::from_arrays(3, &[0, 1, 1, 2], None)?;
/// graph.set(Setting::named("direction")?, "down")?;
/// graph.set_each(Setting::BEND_COST, 1, [5])?;
/// assert_eq!(graph.get(Setting::BEND_COST, 1)?, SettingValue::Number(5.0));
/// # Ok::<(), orthobend::Error>(())
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Setting(u8);

impl Setting {
    pub(crate) const COUNT: usize = ROWS.len();

    /// All settings.
    pub fn all() -> impl Iterator<Item = Self> + Clone {
        (0..Self::COUNT as u8).map(Self)
    }

    /// The setting with a full name, or else the first with that key. An error names the nearest.
    pub fn named(name: &str) -> Result<Self> {
        let (owner, key) = name.split_once('.').map_or((None, name), |(o, key)| (Some(o), key));
        let is_owned = |row: &SettingRow| owner.is_none_or(|owner| owner == row.owner.name());
        Self::all().find(|found| found.row().key == key && is_owned(found.row())).ok_or_else(|| {
            let (name, nearest) = (quote(name), Self::nearest(key, None));
            let message = format!("there is no setting {name}; the nearest is \"{nearest}\"");
            Error::new(ErrorKind::InvalidArgument, message)
        })
    }

    /// Its row of the table.
    #[doc(hidden)]
    pub fn row(self) -> &'static SettingRow {
        &ROWS[self.index()]
    }

    pub(crate) fn index(self) -> usize {
        self.0.into()
    }

    /// The setting that a file may give to an owner under a key.
    pub(crate) fn in_file(owner: Owner, key: &str) -> Option<Self> {
        let is_it = |row: &SettingRow| row.key == key && row.home.is_in_files();
        Self::all().find(|found| is_it(found.row()) && Some(found.row().owner) == owner.kind())
    }

    /// The setting whose key is most like a wrong one. With an `owner`, that stood in a file.
    pub(crate) fn nearest(key: &str, owner: Option<Owner>) -> Self {
        let known = Self::all().filter(|known| owner.is_none() || known.row().home.is_in_files());
        let distance = |known: &Self| {
            let row = known.row();
            (edit_distance(key, row.key), Some(row.owner) != owner.and_then(Owner::kind))
        };
        known.min_by_key(distance).expect("the table has rows")
    }

    /// The kind of demand with which it is lifted.
    pub(crate) fn kind(self) -> Kind {
        if let Role::PartOf(kind) = self.row().role { kind } else { Kind::Setting(self) }
    }
}

impl fmt::Display for Setting {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match *self.row() {
            SettingRow { owner: OwnerKind::Graph, key, .. } => out.write_str(key),
            SettingRow { owner, key, .. } => write!(out, "{}.{key}", owner.name()),
        }
    }
}

impl fmt::Debug for Setting {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(self, out)
    }
}

impl OwnerKind {
    /// `graph`, `node`, `edge` or `group`.
    pub fn name(self) -> &'static str {
        ["graph", "node", "edge", "group"][self as usize]
    }
}

impl Owner {
    /// `None` if no setting can belong to it.
    pub(crate) fn kind(self) -> Option<OwnerKind> {
        match self {
            Self::Graph => Some(OwnerKind::Graph),
            Self::Node(_) => Some(OwnerKind::Node),
            Self::Edge(_) => Some(OwnerKind::Edge),
            Self::Group(_) => Some(OwnerKind::Group),
            Self::Port(_) | Self::Label(_) => None,
        }
    }

    /// Its number among those of its kind.
    pub(crate) fn index(self) -> u32 {
        match self {
            Self::Graph => 0,
            Self::Node(at)
            | Self::Edge(at)
            | Self::Group(at)
            | Self::Port(at)
            | Self::Label(at) => at,
        }
    }
}
