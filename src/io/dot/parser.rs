//! The statements of DOT: which nodes and edges exist, and which attributes each has.
//!
//! Subgraphs nest on an explicit stack. A subgraph's nodes are ranges of the log of all mentions,
//! so nesting copies nothing.

use std::borrow::Cow;
use std::ops::Range;

use hashbrown::HashMap;

use super::lexer::{Kind, Lexer, Token};
use crate::base::messages::quote;
use crate::io::interchange::draft::{Draft, GROUPS_FLATTENED, LATER_GRAPHS, Name, PORTS_IGNORED};
use crate::{Error, Result, limits};

/// What an edge takes in memory until the graph is built.
const EDGE_BYTES: u64 = 128;

/// `key = value`.
pub(super) struct Assignment<'a> {
    pub(super) key: Cow<'a, str>,
    pub(super) value: Token<'a>,
}

/// Indices into [`Statements::assignments`]. Of two with one key, the later holds.
pub(super) type Settings = Vec<u32>;

/// The attributes of the draft's graph, nodes and edges.
#[derive(Default)]
pub(super) struct Statements<'a> {
    pub(super) name: Option<Cow<'a, str>>,
    pub(super) assignments: Vec<Assignment<'a>>,
    pub(super) graph: Settings,
    pub(super) nodes: Vec<(Cow<'a, str>, Settings)>,
    pub(super) edges: Vec<Settings>,
}

/// One side of an edge operator.
enum Operand {
    Nodes(Range<usize>),
    Subgraph(usize),
}

/// A subgraph that has a name may be opened again.
#[derive(Default)]
struct Subgraph {
    mentions: Vec<Range<usize>>,
    /// Those that it sets itself, for nodes and for edges.
    defaults: [Settings; 2],
}

/// An open pair of braces.
#[derive(Default)]
struct Scope {
    subgraph: usize,
    first_mention: usize,
    /// Those in force, for nodes and for edges.
    defaults: [Settings; 2],
    /// The statement so far, and where it starts.
    operands: Vec<Operand>,
    at: usize,
}

pub(super) fn parse<'a>(draft: &mut Draft<'a>) -> Result<Statements<'a>> {
    let mut parser = Parser {
        lexer: Lexer::new(draft.builder.text),
        token: Token { at: 0, kind: Kind::End, text: "".into() },
        draft,
        statements: Statements::default(),
        is_strict: false,
        scope: Scope::default(),
        enclosing: Vec::new(),
        subgraphs: vec![Subgraph::default()],
        named_subgraphs: HashMap::new(),
        named_edges: HashMap::new(),
        mentions: Vec::new(),
    };
    parser.advance()?;
    parser.header()?;
    while !(parser.token.is("}") && parser.enclosing.is_empty()) {
        parser.statement()?;
    }
    parser.trailer()?;
    Ok(parser.statements)
}

struct Parser<'a, 'd> {
    lexer: Lexer<'a>,
    /// The next token.
    token: Token<'a>,
    draft: &'d mut Draft<'a>,
    statements: Statements<'a>,
    is_strict: bool,
    scope: Scope,
    enclosing: Vec<Scope>,
    subgraphs: Vec<Subgraph>,
    /// By parent and name.
    named_subgraphs: HashMap<(usize, Cow<'a, str>), usize>,
    /// The edges that a later statement may mean again: by their ends and their `key`.
    named_edges: HashMap<([Name; 2], Cow<'a, str>), usize>,
    mentions: Vec<Name>,
}

/// Tokens.
impl<'a> Parser<'a, '_> {
    fn advance(&mut self) -> Result<Token<'a>> {
        let next = self.lexer.next().map_err(|(at, cause)| self.draft.builder.error(at, &cause))?;
        Ok(std::mem::replace(&mut self.token, next))
    }

    fn accept(&mut self, symbol: &str) -> Result<bool> {
        Ok(self.token.is(symbol) && self.advance().map(|_| true)?)
    }

    fn accept_keyword(&mut self, keyword: &str) -> Result<bool> {
        Ok(self.token.is_keyword(keyword) && self.advance().map(|_| true)?)
    }

    fn expect(&mut self, symbol: &str) -> Result<()> {
        if self.accept(symbol)? { Ok(()) } else { Err(self.unexpected(symbol)) }
    }

    fn id(&mut self, what: &str) -> Result<Token<'a>> {
        if self.token.is_id() { self.advance() } else { Err(self.unexpected(what)) }
    }

    fn optional_id(&mut self) -> Result<Option<Cow<'a, str>>> {
        self.token.is_id().then(|| self.advance().map(|token| token.text)).transpose()
    }

    fn unexpected(&self, expected: &str) -> Error {
        let found = match self.token.kind {
            Kind::End => "the end; the file is cut short".into(),
            Kind::Word if !self.token.is_id() => {
                format!("the keyword {}; as a name it needs quotes", self.token.text)
            }
            _ => quote(&self.token.text),
        };
        self.draft.builder.error(self.token.at, &format!("expected {expected}, not {found}"))
    }

    fn charge(&mut self, count: usize, bytes: u64) -> Result<()> {
        self.draft.builder.charge(self.scope.at, (count as u64).saturating_mul(bytes))
    }
}

/// The grammar.
impl<'a> Parser<'a, '_> {
    fn header(&mut self) -> Result<()> {
        self.is_strict = self.accept_keyword("strict")?;
        let is_directed = self.accept_keyword("digraph")?;
        if !is_directed && !self.accept_keyword("graph")? {
            return Err(self.unexpected("graph or digraph"));
        }
        self.draft.builder.graph.set_directed(is_directed);
        self.statements.name = self.optional_id()?;
        self.expect("{")
    }

    fn trailer(&mut self) -> Result<()> {
        self.advance()?;
        self.accept(";")?;
        if ["strict", "graph", "digraph"].iter().any(|keyword| self.token.is_keyword(keyword)) {
            self.draft.builder.warnings.add_at(self.token.at, LATER_GRAPHS);
        } else if self.token.kind != Kind::End {
            return Err(self.unexpected("nothing after the graph's closing }"));
        }
        Ok(())
    }

    /// Reads up to the end of a statement or the start of a subgraph.
    fn statement(&mut self) -> Result<()> {
        self.scope.at = self.token.at;
        if self.accept(";")? {
            return Ok(());
        }
        if self.accept("}")? {
            self.close_subgraph();
            return self.rest_of_statement();
        }
        for (keyword, kind) in [("node", Some(0)), ("edge", Some(1)), ("graph", None)] {
            if self.accept_keyword(keyword)? {
                if !self.token.is("[") {
                    return Err(self.unexpected(&format!("[ after the keyword {keyword}")));
                }
                let settings = self.attribute_lists()?;
                return self.set_defaults(kind, settings);
            }
        }
        if self.open_subgraph()? {
            return Ok(());
        }
        let first = self.id("a statement or }")?;
        if self.accept("=")? {
            let setting = self.assignment(first.text)?;
            return self.set_defaults(None, vec![setting]);
        }
        self.node_list(first)?;
        self.rest_of_statement()
    }

    /// Goes on after an operand.
    fn rest_of_statement(&mut self) -> Result<()> {
        let is_directed = self.draft.builder.graph.is_directed();
        while self.accept(if is_directed { "->" } else { "--" })? {
            if self.open_subgraph()? {
                return Ok(());
            }
            let first = self.id("a node")?;
            self.node_list(first)?;
        }
        if self.token.is("->") || self.token.is("--") {
            let cause = "a digraph joins nodes with ->, and a graph with --";
            return Err(self.draft.builder.error(self.token.at, cause));
        }
        let settings = self.attribute_lists()?;
        match &std::mem::take(&mut self.scope.operands)[..] {
            [Operand::Nodes(range)] => range.clone().try_for_each(|mention| {
                self.charge(settings.len(), 4)?;
                self.statements.nodes[self.mentions[mention]].1.extend(&settings);
                Ok(())
            }),
            [Operand::Subgraph(_)] => self.drop_settings(&settings),
            operands => operands.windows(2).try_for_each(|pair| self.join(pair, &settings)),
        }
    }

    fn node_list(&mut self, first: Token<'a>) -> Result<()> {
        let (start, mut id) = (self.mentions.len(), first);
        loop {
            self.mention(id)?;
            while self.token.is(":") {
                let colon = self.advance()?;
                self.draft.builder.warnings.add_at(colon.at, PORTS_IGNORED);
                self.id("a port")?;
            }
            if !self.accept(",")? {
                self.scope.operands.push(Operand::Nodes(start..self.mentions.len()));
                return Ok(());
            }
            id = self.id("a node")?;
        }
    }

    fn attribute_lists(&mut self) -> Result<Settings> {
        let mut settings = Settings::new();
        while self.accept("[")? {
            while !self.accept("]")? {
                let key = self.id("an attribute or ]")?;
                self.expect("=")?;
                settings.push(self.assignment(key.text)?);
                let _ = self.accept(",")? || self.accept(";")?;
            }
        }
        Ok(settings)
    }

    fn assignment(&mut self, key: Cow<'a, str>) -> Result<u32> {
        let value = self.id("a value")?;
        self.statements.assignments.push(Assignment { key, value });
        Ok(self.statements.assignments.len() as u32 - 1)
    }

    /// Opens a subgraph if one starts here.
    fn open_subgraph(&mut self) -> Result<bool> {
        let at = self.token.at;
        let name = match self.accept_keyword("subgraph")? {
            true => self.optional_id()?,
            false if self.token.is("{") => None,
            false => return Ok(false),
        };
        self.expect("{")?;
        if self.enclosing.len() + 1 == limits::NESTING as usize {
            return Err(self.draft.builder.too_deep(at));
        }
        let mut subgraph = self.subgraphs.len();
        if let Some(name) = name {
            if name.starts_with("cluster") {
                self.draft.builder.warnings.add_at(at, GROUPS_FLATTENED);
            }
            subgraph = *self.named_subgraphs.entry((self.scope.subgraph, name)).or_insert(subgraph);
        }
        if subgraph == self.subgraphs.len() {
            self.subgraphs.push(Subgraph::default());
        }
        let own = &self.subgraphs[subgraph].defaults;
        let defaults = [0, 1].map(|kind| [&self.scope.defaults[kind][..], &own[kind]].concat());
        self.charge(defaults[0].len() + defaults[1].len(), 4)?;
        let first_mention = self.mentions.len();
        let scope = Scope { subgraph, first_mention, defaults, operands: Vec::new(), at };
        self.enclosing.push(std::mem::replace(&mut self.scope, scope));
        Ok(true)
    }

    fn close_subgraph(&mut self) {
        let closed = std::mem::replace(&mut self.scope, self.enclosing.pop().unwrap_or_default());
        self.subgraphs[closed.subgraph].mentions.push(closed.first_mention..self.mentions.len());
        self.scope.operands.push(Operand::Subgraph(closed.subgraph));
    }
}

/// What statements do.
impl<'a> Parser<'a, '_> {
    fn mention(&mut self, id: Token<'a>) -> Result<()> {
        let name = self.draft.name(&id.text);
        if name.index() == self.statements.nodes.len() {
            self.charge(self.scope.defaults[0].len(), 4)?;
            self.draft.add_node(id.at, &id.text);
            self.statements.nodes.push((id.text, self.scope.defaults[0].clone()));
        }
        self.mentions.push(name);
        Ok(())
    }

    /// `kind` is 0 for nodes, 1 for edges, and `None` for the graph or subgraph itself.
    fn set_defaults(&mut self, kind: Option<usize>, settings: Settings) -> Result<()> {
        let Some(kind) = kind else {
            if !self.enclosing.is_empty() {
                return self.drop_settings(&settings);
            }
            self.statements.graph.extend(settings);
            return Ok(());
        };
        for setting in settings {
            self.charge(self.scope.defaults[kind].len(), 1)?;
            let key = |setting: u32| &self.statements.assignments[setting as usize].key;
            let own = &mut self.subgraphs[self.scope.subgraph].defaults[kind];
            for defaults in [own, &mut self.scope.defaults[kind]] {
                defaults.retain(|&earlier| key(earlier) != key(setting));
                defaults.push(setting);
            }
        }
        Ok(())
    }

    fn drop_settings(&mut self, settings: &[u32]) -> Result<()> {
        for &setting in settings {
            let key = &self.statements.assignments[setting as usize].key;
            self.draft.builder.warnings.add_name("attributes of subgraphs are dropped", key);
        }
        Ok(())
    }

    /// Adds an edge from each node of one operand to each of the next.
    fn join(&mut self, operands: &[Operand], settings: &[u32]) -> Result<()> {
        let (tails, heads) = (self.members(&operands[0])?, self.members(&operands[1])?);
        let assignments =
            settings.iter().map(|&index| &self.statements.assignments[index as usize]);
        let key = assignments.rev().find(|assignment| assignment.key == "key");
        let key =
            if self.is_strict { Some("".into()) } else { key.map(|key| key.value.text.clone()) };
        let inherited = self.scope.defaults[1].len() + settings.len();
        let bytes =
            EDGE_BYTES + 4 * inherited as u64 + key.as_ref().map_or(0, |key| key.len()) as u64;
        self.charge(tails.len().saturating_mul(heads.len()).max(1), bytes)?;
        for ends in tails.iter().flat_map(|&tail| heads.iter().map(move |&head| [tail, head])) {
            let mut edge = self.statements.edges.len();
            if let Some(key) = &key {
                let mut ends = ends;
                if !self.draft.builder.graph.is_directed() {
                    ends.sort();
                }
                edge = *self.named_edges.entry((ends, key.clone())).or_insert(edge);
            }
            if edge == self.statements.edges.len() {
                self.draft.add_edge(self.scope.at, ends);
                self.statements.edges.push(self.scope.defaults[1].clone());
            }
            self.statements.edges[edge].extend(settings);
        }
        Ok(())
    }

    fn members(&mut self, operand: &Operand) -> Result<Vec<Name>> {
        match *operand {
            Operand::Nodes(ref range) => Ok(self.mentions[range.clone()].to_vec()),
            Operand::Subgraph(subgraph) => {
                let ranges = self.subgraphs[subgraph].mentions.iter();
                self.charge(ranges.map(|range| range.len() + 1).sum(), 4)?;
                let ranges = self.subgraphs[subgraph].mentions.iter().cloned();
                let mut members: Vec<Name> =
                    ranges.flat_map(|r| &self.mentions[r]).copied().collect();
                members.sort_unstable();
                members.dedup();
                Ok(members)
            }
        }
    }
}
