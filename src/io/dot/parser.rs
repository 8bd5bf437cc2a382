//! The statements of DOT: which nodes and edges exist, and which attributes each has.
//!
//! Subgraphs nest on an explicit stack. A subgraph's nodes are ranges of the log of all mentions,
//! so nesting copies nothing.

use std::borrow::Cow;
use std::ops::Range;

use hashbrown::HashMap;

use super::lexer::{LexError, Lexer, Token, TokenKind};
use super::slips::{self, Slip};
use super::statements::{Binding, DotSettings, EdgeStatement, Statements, Subgraph};
use super::typos;
use crate::base::arrays::MapEach;
use crate::base::messages::quote;
use crate::base::sort::LeanSort;
use crate::graph::Vertex;
use crate::graph::ids::Id;
use crate::io::builder::Builder;
use crate::io::interchange::draft::{Census, Counted, LATER_GRAPHS};
use crate::{Error, Result, limits};

/// What an edge takes in memory until the graph is built.
const EDGE_BYTES: u64 = 128;

/// One side of an edge operator.
enum Operand {
    /// With the place in the range and the port of each node that has one.
    Nodes(Range<usize>, Vec<(usize, u32)>),
    Subgraph(usize),
}

/// An open pair of braces.
#[derive(Default)]
struct Scope {
    subgraph: usize,
    first_mention: usize,
    /// The assignments in force, for nodes and for edges.
    defaults: [Vec<u32>; 2],
    /// The same as chains, once they are needed.
    chains: [Option<DotSettings>; 2],
    /// The statement so far, and where it starts.
    operands: Vec<Operand>,
    at: usize,
}

pub(super) fn parse<'a>(builder: &mut Builder<'a>) -> Result<Statements<'a>> {
    let mut parser = DotParser {
        lexer: Lexer::new(builder.text),
        token: Token::NONE,
        previous_end: 0,
        builder,
        statements: Statements { subgraphs: vec![Subgraph::default()], ..Statements::default() },
        census: Census::default(),
        is_strict: false,
        scope: Scope::default(),
        enclosing: Vec::new(),
        named_subgraphs: HashMap::new(),
        named_edges: HashMap::new(),
    };
    parser.advance()?;
    parser.header()?;
    while !(parser.token.is("}") && parser.enclosing.is_empty()) {
        parser.statement()?;
    }
    parser.trailer()?;
    Ok(parser.statements)
}

struct DotParser<'a, 'b> {
    lexer: Lexer<'a>,
    /// The next token.
    token: Token<'a>,
    previous_end: usize,
    builder: &'b mut Builder<'a>,
    statements: Statements<'a>,
    census: Census,
    is_strict: bool,
    scope: Scope,
    enclosing: Vec<Scope>,
    /// By parent and name.
    named_subgraphs: HashMap<(usize, Cow<'a, str>), usize>,
    /// The edges that a later statement may mean again: by their ends and their `key`.
    named_edges: HashMap<([Vertex; 2], Cow<'a, str>), usize>,
}

/// Tokens.
impl<'a> DotParser<'a, '_> {
    fn advance(&mut self) -> Result<Token<'a>> {
        let next = self.lexer.next().map_err(|fault| self.failure(fault.0, fault))?;
        let at = self.token.at;
        match slips::find(self.builder.text, &self.token, &next) {
            Some(Slip::Error(cause)) => return Err(self.failure(at, (at, cause.into()))),
            Some(Slip::Warning(text)) => self.builder.warnings.add_at(at, text),
            None => {}
        }
        self.previous_end = self.token.end();
        Ok(std::mem::replace(&mut self.token, next))
    }

    /// The error for a text that cannot be read at `at`: a typo before it, or else this fault.
    fn failure(&self, at: usize, fault: LexError) -> Error {
        let (at, cause) = typos::find(self.builder.text, at).unwrap_or(fault);
        self.builder.error(at, &cause)
    }

    fn accept(&mut self, symbol: &str) -> Result<bool> {
        Ok(self.token.is(symbol) && self.advance().map(|_| true)?)
    }

    fn accept_keyword(&mut self, keyword: &str) -> Result<bool> {
        Ok(self.token.is_keyword(keyword) && self.advance().map(|_| true)?)
    }

    fn expect(&mut self, symbol: &str) -> Result<()> {
        if self.accept(symbol)? { Ok(()) } else { Err(self.missing(symbol)) }
    }

    fn id(&mut self, what: &str) -> Result<Token<'a>> {
        if self.token.is_id() { self.advance() } else { Err(self.missing(what)) }
    }

    /// The id that starts a statement or an attribute.
    fn first_id(&mut self, what: &str) -> Result<Token<'a>> {
        if self.token.is_id() { self.advance() } else { Err(self.unexpected(what)) }
    }

    fn optional_id(&mut self) -> Result<Option<Cow<'a, str>>> {
        self.token.is_id().then(|| self.advance().map(|token| token.text)).transpose()
    }

    fn unexpected(&self, expected: &str) -> Error {
        let found = match self.token.kind {
            TokenKind::End => "the end; the file is cut short".into(),
            TokenKind::Word if !self.token.is_id() => {
                format!("the keyword {}; as a name it needs quotes", self.token.text)
            }
            _ => quote(&self.token.text),
        };
        let at = self.token.at;
        self.failure(at, (at, format!("expected {expected}, not {found}")))
    }

    /// What a line lacks at its end is reported there, and not on the next.
    fn missing(&self, expected: &str) -> Error {
        let Token { at, kind, .. } = self.token;
        // A keyword in the place of a name is the typo itself.
        let is_keyword = kind == TokenKind::Word && !self.token.is_id() && expected != "{";
        if is_keyword
            || kind == TokenKind::End
            || !self.builder.text[self.previous_end..at].contains('\n')
        {
            return self.unexpected(expected);
        }
        self.failure(
            at,
            (self.previous_end, format!("expected {expected} at the end of this line")),
        )
    }

    fn charge(&mut self, count: usize, bytes: u64) -> Result<()> {
        self.builder.charge(self.scope.at, (count as u64).saturating_mul(bytes))
    }
}

/// The grammar.
impl<'a> DotParser<'a, '_> {
    fn header(&mut self) -> Result<()> {
        self.is_strict = self.accept_keyword("strict")?;
        let is_directed = self.accept_keyword("digraph")?;
        if !is_directed && !self.accept_keyword("graph")? {
            return Err(self.unexpected("graph or digraph"));
        }
        self.builder.graph.set_directed(is_directed);
        self.statements.subgraphs[0].name = self.optional_id()?;
        self.expect("{")
    }

    fn trailer(&mut self) -> Result<()> {
        self.advance()?;
        self.accept(";")?;
        if ["strict", "graph", "digraph"].iter().any(|keyword| self.token.is_keyword(keyword)) {
            self.builder.warnings.add_at(self.token.at, LATER_GRAPHS);
        } else if self.token.kind != TokenKind::End {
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
        let first = self.first_id("a statement or }")?;
        if self.accept("=")? {
            let setting = self.assignment(first.text)?;
            return self.set_defaults(None, vec![setting]);
        }
        self.node_list(first)?;
        self.rest_of_statement()
    }

    /// Goes on after an operand.
    fn rest_of_statement(&mut self) -> Result<()> {
        let is_directed = self.builder.graph.is_directed();
        while self.accept(if is_directed { "->" } else { "--" })? {
            if self.open_subgraph()? {
                return Ok(());
            }
            let first = self.id("a node")?;
            self.node_list(first)?;
        }
        if self.token.is("->") || self.token.is("--") {
            let cause = "a digraph joins nodes with ->, and a graph with --";
            return Err(self.failure(self.token.at, (self.token.at, cause.into())));
        }
        let settings = self.attribute_lists()?;
        match &std::mem::take(&mut self.scope.operands)[..] {
            [Operand::Nodes(range, _)] => range.clone().try_for_each(|mention| {
                self.charge(settings.len(), 8)?;
                let node = self.statements.mentions[mention];
                let chain = self.statements.nodes[node].1;
                self.statements.nodes[node].1 = self.statements.extend(chain, &settings);
                Ok(())
            }),
            // As in Graphviz, a list after a subgraph sets nothing.
            [Operand::Subgraph(_)] => Ok(()),
            operands => operands.windows(2).try_for_each(|pair| self.join(pair, &settings)),
        }
    }

    fn node_list(&mut self, first: Token<'a>) -> Result<()> {
        let (start, mut id, mut ports) = (self.statements.mentions.len(), first, Vec::new());
        loop {
            let place = self.statements.mentions.len() - start;
            self.mention(id)?;
            ports.extend(self.port()?.map(|port| (place, port)));
            if !self.accept(",")? {
                let range = start..self.statements.mentions.len();
                self.scope.operands.push(Operand::Nodes(range, ports));
                return Ok(());
            }
            id = self.id("a node")?;
        }
    }

    /// Reads `:port:compass` as two assignments, to `tailport` and `headport`. Returns the first.
    fn port(&mut self) -> Result<Option<u32>> {
        if !self.accept(":")? {
            return Ok(None);
        }
        let mut value = self.id("a port")?;
        while self.accept(":")? {
            let part = self.id("a port")?;
            value.text.to_mut().extend([":", &part.text]);
        }
        let assignment = |key: &'a str| Binding { key: key.into(), value: value.clone() };
        self.statements.assignments.extend(["tailport", "headport"].map_each(assignment));
        Ok(Some(self.statements.assignments.len() as u32 - 2))
    }

    fn attribute_lists(&mut self) -> Result<Vec<u32>> {
        let mut settings = Vec::new();
        while self.accept("[")? {
            while !self.accept("]")? {
                let key = self.first_id("an attribute or ]")?;
                self.expect("=")?;
                settings.push(self.assignment(key.text)?);
                let _ = self.accept(",")? || self.accept(";")?;
            }
        }
        Ok(settings)
    }

    fn assignment(&mut self, key: Cow<'a, str>) -> Result<u32> {
        let value = self.id("a value")?;
        self.statements.assignments.push(Binding { key, value });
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
            return Err(self.builder.too_deep(at));
        }
        let (parent, mut subgraph) = (self.scope.subgraph, self.statements.subgraphs.len());
        if let Some(name) = &name {
            subgraph = *self.named_subgraphs.entry((parent, name.clone())).or_insert(subgraph);
        }
        if subgraph == self.statements.subgraphs.len() {
            let settings = self.statements.subgraphs[parent].settings;
            let new =
                Subgraph { at, name, parent, settings, inherited: settings, ..Subgraph::default() };
            self.statements.subgraphs.push(new);
        }
        let own = &self.statements.subgraphs[subgraph].defaults;
        let defaults =
            [0, 1].map_each(|kind| [&self.scope.defaults[kind][..], &own[kind]].concat());
        self.charge(defaults[0].len() + defaults[1].len(), 4)?;
        let first_mention = self.statements.mentions.len();
        let scope = Scope { subgraph, first_mention, defaults, at, ..Scope::default() };
        self.enclosing.push(std::mem::replace(&mut self.scope, scope));
        Ok(true)
    }

    fn close_subgraph(&mut self) {
        let closed = std::mem::replace(&mut self.scope, self.enclosing.pop().unwrap_or_default());
        self.statements.subgraphs[closed.subgraph]
            .mentions
            .push(closed.first_mention..self.statements.mentions.len());
        self.scope.operands.push(Operand::Subgraph(closed.subgraph));
    }
}

/// What statements do.
impl<'a> DotParser<'a, '_> {
    fn mention(&mut self, id: Token<'a>) -> Result<()> {
        let name = Id::numeric(&id.text);
        let node = match self.statements.names.find(name) {
            Some(node) => node,
            None => {
                self.census.count(self.builder, id.at, Counted::Vertex)?;
                let defaults = self.defaults(0)?;
                self.statements.names.push(name);
                self.statements.nodes.push((id.at as u32, defaults));
                Vertex::new(self.statements.nodes.len() - 1)
            }
        };
        self.statements.mentions.push(node);
        Ok(())
    }

    /// Those in force for nodes (0) or edges (1).
    fn defaults(&mut self, kind: usize) -> Result<DotSettings> {
        if let Some(chain) = self.scope.chains[kind] {
            return Ok(chain);
        }
        self.charge(self.scope.defaults[kind].len(), 8)?;
        let chain = self.statements.extend(DotSettings::default(), &self.scope.defaults[kind]);
        Ok(*self.scope.chains[kind].insert(chain))
    }

    /// `kind` is 0 for nodes, 1 for edges, and `None` for the graph or subgraph itself.
    fn set_defaults(&mut self, kind: Option<usize>, settings: Vec<u32>) -> Result<()> {
        let Some(kind) = kind else {
            let chain = self.statements.subgraphs[self.scope.subgraph].settings;
            let chain = self.statements.extend(chain, &settings);
            self.statements.subgraphs[self.scope.subgraph].settings = chain;
            return Ok(());
        };
        self.scope.chains[kind] = None;
        for setting in settings {
            self.charge(self.scope.defaults[kind].len(), 1)?;
            let key = |setting: u32| &self.statements.assignments[setting as usize].key;
            let own = &mut self.statements.subgraphs[self.scope.subgraph].defaults[kind];
            for defaults in [own, &mut self.scope.defaults[kind]] {
                defaults.retain(|&earlier| key(earlier) != key(setting));
                defaults.push(setting);
            }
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
        for (tail, head) in tails.iter().flat_map(|tail| heads.iter().map(move |head| (tail, head)))
        {
            let (ends, mut edge) = ([tail.0, head.0], self.statements.edges.len());
            if let Some(key) = &key {
                let mut ends = ends;
                if !self.builder.graph.is_directed() {
                    ends.lean_sort();
                }
                edge = *self.named_edges.entry((ends, key.clone())).or_insert(edge);
            }
            if edge == self.statements.edges.len() {
                self.census.count(self.builder, self.scope.at, Counted::Edge)?;
                let settings = self.defaults(1)?;
                self.statements.edges.push(EdgeStatement {
                    at: self.scope.at as u32,
                    ends,
                    settings,
                });
            }
            // An edge that is named again may be named from its other end.
            let EdgeStatement { ends: first, settings: chain, .. } = self.statements.edges[edge];
            let ports = if first == ends { [tail.1, head.1] } else { [head.1, tail.1] };
            let ports: Vec<u32> =
                (0..).zip(ports).filter_map(|(end, port)| Some(port? + end)).collect();
            let chain = self.statements.extend(chain, &ports);
            self.statements.edges[edge].settings = self.statements.extend(chain, settings);
        }
        Ok(())
    }

    /// The nodes of an operand, each with its port.
    fn members(&mut self, operand: &Operand) -> Result<Vec<(Vertex, Option<u32>)>> {
        let mentions = |range: &Range<usize>| {
            self.statements.mentions[range.clone()].iter().map(|&node| (node, None))
        };
        match *operand {
            Operand::Nodes(ref range, ref ports) => {
                let mut members: Vec<_> = mentions(range).collect();
                ports.iter().for_each(|&(place, port)| members[place].1 = Some(port));
                Ok(members)
            }
            Operand::Subgraph(subgraph) => {
                let ranges = &self.statements.subgraphs[subgraph].mentions;
                let count: usize = ranges.iter().map(|range| range.len() + 1).sum();
                self.builder.charge(self.scope.at, 4 * count as u64)?;
                let mut members: Vec<_> = ranges.iter().flat_map(mentions).collect();
                members.lean_sort();
                members.dedup();
                Ok(members)
            }
        }
    }
}
