//! Gives the attributes of DOT their meaning.

use hashbrown::HashMap;

use super::labels::{self, Escapes};
use super::lexer::{Token, TokenKind};
use super::measures::MEASURES_KEY;
use super::ports::DotPorts;
use super::statements::{AttributeList, Binding, DotSettings, EdgeStatement, Statements};
use super::{
    LABEL_SLOTS, LAYOUT_HINTS, LAYOUT_RESULTS, OWN_FONT_SIZE, POINTS_PER_INCH, UNHEEDED, parser,
    pins, positions, rankdir,
};
use crate::base::arrays::MapEach;
use crate::graph::attributes::Owner;
use crate::graph::kinds::Kind;
use crate::graph::ranks::RankSet;
use crate::graph::{Author, Vertex};
use crate::io::builder::Builder;
use crate::io::interchange::Site;
use crate::io::interchange::draft::{Draft, FileLabel, Sheet, Sizing, fitted_size};
use crate::io::interchange::own::DEMANDS_KEY;
use crate::io::markup::Markup;
use crate::io::style::{Colour, DOT_SIZE_KEY, NodeShape, SCHEME_KEY, UNFILLED, X11};
use crate::{Direction, Graph, Result, limits};

pub(in crate::io) fn read(mut builder: Builder) -> Result<Graph> {
    let statements = parser::parse(&mut builder)?;
    let is_ogdf = positions::is_ogdf(&statements);
    if is_ogdf {
        builder.warnings.add("the file looks like OGDF's, so its sizes are not read as inches");
    }
    // How every release has started its files. Release 0.1 went on with `];`.
    let defaults = builder.text.split_once("\n  node [shape=box, fixedsize=true");
    let defaults = defaults.filter(|_| builder.text.contains("\n  graph [bb=\"0,0,"));
    let is_always_filled = defaults.is_some_and(|(_, rest)| rest.starts_with("];"));
    if defaults.is_some() {
        builder.know_as_ours();
    }
    let (draft, ports) = (Draft::new(builder), DotPorts::default());
    let usual_shape = usual_shape(&statements);
    let mut reader = DotReader {
        draft,
        statements: &statements,
        is_ogdf,
        is_always_filled,
        usual_shape,
        is_shaped: Vec::new(),
        ports,
        chains: Vec::new(),
        least_gap: None,
        is_ordered: false,
        ranks_clusters: false,
        ranks: Vec::new(),
        pins: Vec::new(),
    };
    let is_compound = reader.graph()?;
    for (node, &(at, settings)) in (0..).zip(&statements.nodes) {
        reader.node(at as usize, &statements.name(Vertex(node)), settings)?;
    }
    let clusters = reader.clusters()?;
    for link in &statements.edges {
        reader.edge(link, is_compound.then_some(&clusters))?;
    }
    let courses = reader.courses();
    let outermost = statements.list(statements.subgraphs[0].settings, DotSettings::default());
    let has_pins = reader.scale_pins(outermost.text("inputscale"));
    let DotReader { mut draft, ports, ranks, .. } = reader;
    ports.attach(&mut draft, &|edge| *courses.get(edge as usize)?);
    if !is_ogdf {
        positions::turn_y_down(&mut draft, has_pins);
    }
    let mut graph = draft.finish(false)?;
    pins::keep_centres(&mut graph)?;
    // The nodes came first, so each is the vertex of its number.
    graph.habits.for_boxes.extend((!ranks.is_empty()).then_some(Kind::Ranks));
    graph.demands.ranks.extend(ranks);
    Ok(graph)
}

/// Graphviz draws a node without a shape as an ellipse. A box suits our edges better, unless the
/// file has shapes that tell its nodes apart.
fn usual_shape(statements: &Statements) -> Option<&'static str> {
    let shapes = statements.assignments.iter().filter(|found| found.key == "shape");
    let is_outline =
        |name: &str| !matches!(NodeShape::parse(name), Some(NodeShape::Point | NodeShape::Plain));
    let mut names = shapes.map(|found| &*found.value.text);
    names.any(|name| !name.is_empty() && is_outline(name)).then_some("ellipse")
}

pub(super) struct DotReader<'a, 's> {
    pub(super) draft: Draft<'a>,
    pub(super) statements: &'s Statements<'a>,
    is_ogdf: bool,
    /// Release 0.1 wrote a `fillcolor` without the `style` that Graphviz needs for it.
    is_always_filled: bool,
    usual_shape: Option<&'static str>,
    /// By node: whether its outline lies inside its box.
    is_shaped: Vec<bool>,
    pub(super) ports: DotPorts<'s>,
    /// By node: its `group`.
    pub(super) chains: Vec<Option<&'s str>>,
    /// The smaller of the gaps within and between ranks, if the file gives one.
    pub(super) least_gap: Option<f64>,
    /// Whether the graph has an `ordering`, which overrides any other.
    pub(super) is_ordered: bool,
    /// Whether a cluster's `rank` counts.
    pub(super) ranks_clusters: bool,
    pub(super) ranks: Vec<RankSet>,
    /// The centres of the pinned nodes, as the file has them.
    pub(super) pins: Vec<[f64; 2]>,
}

impl<'a, 's> DotReader<'a, 's> {
    fn graph_name(&self) -> &'s str {
        self.statements.subgraphs[0].name.as_deref().unwrap_or_default()
    }

    /// Returns whether edges may end at clusters.
    fn graph(&mut self) -> Result<bool> {
        let settings =
            self.statements.list(self.statements.subgraphs[0].settings, DotSettings::default());
        if let Some(text) = settings.text("rankdir") {
            let direction = rankdir(text, &mut self.draft.builder.warnings);
            self.draft.builder.graph.set_direction(Some(direction));
        }
        let names = [('G', self.graph_name())];
        let mut sheet = self.sheet(&settings, &["charset", "rankdir"], &names)?;
        // Some tools repeat the kind of graph, under a key that JSON needs for just that.
        if settings.flag("directed") == Some(self.draft.builder.graph.is_directed()) {
            sheet.take("directed");
        }
        if !matches!(self.graph_name(), "" | "G") && sheet.get("name").is_none() {
            sheet.set("name", self.graph_name());
            sheet.data.rotate_right(1);
        }
        sheet.captions.extend(self.slot_caption(&settings, 0, &names)?);
        self.draft.describe(0, Owner::Graph, sheet)?;
        self.steer_graph(&settings);
        self.ranks_clusters = settings.flag("newrank") == Some(true);
        Ok(settings.flag("compound") == Some(true))
    }

    fn node(&mut self, at: usize, name: &str, settings: DotSettings) -> Result<()> {
        let (index, settings) = (
            self.draft.add_node(at, Some(name)),
            self.statements.list(settings, DotSettings::default()),
        );
        let names = [('N', name), ('G', self.graph_name())];
        let mut sheet =
            self.sheet(&settings, &["label", "pos", "width", "height", "fixedsize"], &names)?;
        self.steer_node(index, &settings);
        let is_placed = self.place(index, &settings);
        if sheet.take(MEASURES_KEY).is_some_and(|text| self.take_measures(index, &text).is_some()) {
            self.is_shaped.push(false);
            return self.draft.describe(at, Owner::Node(index), sheet);
        }
        let shape = settings.text("shape").unwrap_or_default();
        let is_record = ["record", "Mrecord"].iter().any(|name| name.eq_ignore_ascii_case(shape));
        let is_point = NodeShape::parse(shape) == Some(NodeShape::Point);
        // That is how we write a vertex that is a point. Any other point shows no text.
        let is_named_point = is_point
            && is_placed
            && settings.get("xlp").is_none()
            && settings.get("xlabel").is_some();
        let is_ours = self.draft.builder.graph.annotations.author != Author::Other;
        let lacks_label = settings.text("label").is_none_or(|text| matches!(text, "" | "\\N"));
        let is_named_outside = is_named_point || is_point && lacks_label && !is_ours;
        let label = settings.get("xlabel").filter(|_| is_named_outside).or(settings.get("label"));
        let usual = Token {
            at,
            length: 0,
            kind: TokenKind::Quoted,
            text: if is_point { "" } else { "\\N" }.into(),
        };
        let caption = self.caption(label.unwrap_or(&usual), Site::Inside, is_record, &names)?;
        let has_table = caption.markup.as_ref().is_some_and(Markup::has_table);
        if is_named_point {
            sheet.take("xlabel");
        }
        if is_named_point || is_record || shape == "box" {
            sheet.take("shape");
        } else if let Some(usual) = self.usual_shape.filter(|_| shape.is_empty() && !has_table) {
            sheet.set("shape", usual);
        }
        if NodeShape::parse(shape) == Some(NodeShape::Rounded) {
            add_style(&mut sheet, "rounded");
        }

        let style = sheet.data_style();
        self.is_shaped.push(style.shape != NodeShape::Box && !is_point && !self.is_ogdf);
        let fitted = fitted_size(&caption.text, caption.markup.as_ref(), &style);
        let (size, sizing, mut fitted) = self.size(&settings, fitted, is_placed);
        if caption.text.trim().is_empty() && !has_table {
            // An empty label needs no room.
            fitted = [0, 1].map_each(|axis| size[axis].unwrap_or(fitted[axis]));
        }
        if let Some(markup) = caption.markup.as_ref().filter(|_| !is_point) {
            let side = |axis: usize| match (size[axis], sizing) {
                (Some(given), Sizing::Exact) => given,
                (given, _) => fitted[axis].max(given.unwrap_or(0.0)),
            };
            let room = [side(0), side(1)];
            let layout = markup.lay_out_in(&style, room);
            markup.ports(&layout).iter().for_each(|cell| self.ports.add_cell(index, room, cell));
        }
        let least = size.into_iter().flatten().reduce(f64::min);
        if let Some(least) = least.filter(|_| is_point && !is_ours && !is_placed) {
            sheet.set(DOT_SIZE_KEY, &least.to_string());
        }
        let node = &mut self.draft.nodes[index as usize];
        (node.size, node.fitted) = (size, Some(fitted));
        node.sizing = if is_point { Sizing::Point } else { sizing };
        sheet.captions.push(caption);
        if !is_named_point {
            sheet.captions.extend(self.slot_caption(&settings, 1, &names)?);
        }
        self.draft.describe(at, Owner::Node(index), sheet)?;
        self.draft.nodes[index as usize].label.take_if(|label| label == name);
        Ok(())
    }

    /// The size that is given, how it is meant, and the one that fits the label.
    fn size(
        &mut self,
        settings: &AttributeList,
        fitted: [f64; 2],
        is_placed: bool,
    ) -> ([Option<f64>; 2], Sizing, [f64; 2]) {
        const USUAL: [f64; 2] = [54.0, 36.0];
        let mut size = ["width", "height"].map_each(|key| {
            let length = self.draft.length(key, positions::leading_number(settings.text(key)?))?;
            // Rounded, since a whole number of points has no short decimal in inches.
            Some(if self.is_ogdf {
                length
            } else {
                (length * POINTS_PER_INCH * 100.0).round() / 100.0
            })
        });
        let shape = settings.text("shape").unwrap_or_default().to_ascii_lowercase();
        let is_regular = shape.ends_with("circle") || shape.ends_with("square");
        // In a finished layout the boxes have grown already.
        let is_finished = is_placed && size[0].and(size[1]).is_some();
        if is_regular && size[0].xor(size[1]).is_some() {
            size = [size[0].or(size[1]); 2];
        }
        if is_finished || settings.flag("fixedsize") == Some(true) {
            let usual = |axis| if is_regular { USUAL[1] } else { USUAL[axis] };
            return (
                [0, 1].map_each(|axis| size[axis].or(Some(usual(axis)))),
                Sizing::Exact,
                fitted,
            );
        }
        if !is_regular {
            return (size, Sizing::AtLeast, fitted);
        }
        // A circle needs the diagonal of its text, which is less than the axis of a flat ellipse.
        // `hypot` would ask for a newer glibc.
        let side = match shape.ends_with("circle") {
            true => {
                (((fitted[0] * fitted[0] + fitted[1] * fitted[1]) / 2.0).sqrt() / 10.0).ceil()
                    * 10.0
            }
            false => fitted[0].max(fitted[1]),
        };
        (size, Sizing::AtLeast, [side.min(limits::SIZE.into()); 2])
    }

    /// `clusters` are those at which it may end.
    fn edge(&mut self, link: &EdgeStatement, clusters: Option<&HashMap<&str, u32>>) -> Result<()> {
        let at = link.at as usize;
        let index = self.draft.add_edge(at, link.ends.map_each(|node| self.draft.nodes[node].name));
        let settings = self.statements.list(link.settings, DotSettings::default());
        self.steer_edge(index, link.ends, &settings);
        if settings.0.is_empty() {
            return Ok(());
        }
        let [tail, head] = link.ends.map_each(|node| self.statements.name(node));
        let mut both = String::new();
        if settings.0.iter().any(|found| found.value.text.contains("\\E")) {
            let operator = if self.draft.builder.graph.is_directed() { "->" } else { "--" };
            both = [&*tail, &head].join(operator);
        }
        let names = [('T', &*tail), ('H', &head), ('E', &both), ('G', self.graph_name())];
        let mut sheet = self.sheet(&settings, &["pos"], &names)?;
        for slot in 0..LABEL_SLOTS.len() {
            sheet.captions.extend(self.slot_caption(&settings, slot, &names)?);
        }
        if let Some(pos) = settings.text("pos") {
            self.draft.builder.charge(at, 4 * pos.len() as u64)?;
            let route =
                positions::route(pos, self.is_ogdf).or_else(|| self.draft.ignore("pos", pos));
            self.draft.edges[index as usize].route = self.clipped(route.unwrap_or_default(), link);
        }
        self.edge_ends(index, link, &settings, clusters);
        self.draft.describe(at, Owner::Edge(index), sheet)
    }

    /// The layout knows only boxes, so a route ends at those.
    fn clipped(&self, mut route: Vec<[f64; 2]>, link: &EdgeStatement) -> Vec<[f64; 2]> {
        let Some(last) = route.len().checked_sub(1).filter(|&last| last > 0) else { return route };
        for (node, [end, next]) in link.ends.into_iter().zip([[0, 1], [last, last - 1]]) {
            let moved = positions::on_border(&self.draft.nodes[node], route[end], route[next]);
            route[end] = moved.filter(|_| self.is_shaped[node]).unwrap_or(route[end]);
        }
        route
    }

    fn edge_ends(
        &mut self,
        index: u32,
        link: &EdgeStatement,
        settings: &AttributeList<'s, 'a>,
        clusters: Option<&HashMap<&str, u32>>,
    ) {
        // Our own files may say what Graphviz cannot, and list their ports in full.
        let is_ours = settings.get(DEMANDS_KEY).is_some();
        for (end, (port, frame)) in
            [("tailport", "ltail"), ("headport", "lhead")].into_iter().enumerate()
        {
            let [node, other] = [link.ends[end].0, link.ends[1 - end].0];
            let is_sound = |&cluster: &u32| {
                is_ours || self.holds(cluster, node) && !self.holds(cluster, other)
            };
            let cluster = settings.text(frame).map(|name| {
                (name, clusters.and_then(|all| all.get(name).copied()).filter(is_sound))
            });
            if let Some((_, Some(cluster))) = cluster {
                let (name, edge) = (
                    self.draft.nodes[cluster as usize].name,
                    &mut self.draft.edges[index as usize],
                );
                edge.asked().members[end] = Some(std::mem::replace(&mut edge.ends[end], name));
                continue;
            }
            if let Some((name, None)) = cluster {
                let text = "lhead and ltail need compound=true and a cluster around that end alone; \
                            these are ignored";
                self.draft.builder.warnings.add_name(text, name);
            }
            if let Some(text) = settings.text(port).filter(|_| !is_ours) {
                self.ports.add_use(index, end, node, text);
            }
        }
    }

    /// The attributes that pass through: all but those that are `used`.
    pub(super) fn sheet(
        &mut self,
        settings: &AttributeList<'s, 'a>,
        used: &[&str],
        names: &Escapes,
    ) -> Result<Sheet<'s>> {
        let mut sheet = Sheet::default();
        for Binding { key, value } in settings.0.iter().copied() {
            self.draft.builder.charge_attribute(value.at, key, &value.text)?;
            let is_own = key == "fontsize" && value.text.ends_with(OWN_FONT_SIZE);
            if UNHEEDED.contains(&&**key)
                && !value.text.is_empty()
                && settings.flag(key) != Some(false)
            {
                self.draft.builder.warnings.add_name("these layout hints are ignored", key);
            }
            if is_own || [used, LAYOUT_RESULTS, LAYOUT_HINTS].iter().any(|it| it.contains(&&**key))
            {
                continue;
            }
            if value.text.is_empty() {
                sheet.data.push(((&**key).into(), String::new()));
            } else if value.kind == TokenKind::Html || LABEL_SLOTS.iter().any(|slot| slot.0 == key)
            {
                sheet.set(&**key, &self.caption(value, Site::Beside, false, names)?.text);
            } else {
                sheet.set(&**key, &value.text);
            }
        }
        // Other formats name colours as CSS does. Our own files say where they do not.
        let differs = |text: &str| Colour::parse(text) != Colour::parse_in(X11, text);
        if sheet.get(SCHEME_KEY).is_none()
            && self.draft.builder.graph.annotations.author == Author::Other
            && settings.0.iter().any(|it| it.key.ends_with("color") && differs(&it.value.text))
        {
            sheet.set(SCHEME_KEY, X11);
        }
        let is_filled = |style: &str| {
            ["filled", "radial", "striped", "wedged"].iter().any(|word| style.contains(word))
        };
        if sheet.get("fillcolor").is_some()
            && !self.is_always_filled
            && !sheet.get("style").is_some_and(|style| is_filled(&style))
            && settings.text("shape") != Some("point")
        {
            add_style(&mut sheet, UNFILLED);
        }
        Ok(sheet)
    }

    /// The label under one of [`LABEL_SLOTS`].
    pub(super) fn slot_caption(
        &mut self,
        settings: &AttributeList,
        slot: usize,
        names: &Escapes,
    ) -> Result<Option<FileLabel>> {
        let (key, _, site) = LABEL_SLOTS[slot];
        settings.get(key).map(|label| self.caption(label, site, false, names)).transpose()
    }

    fn caption(
        &mut self,
        label: &Token,
        site: Site,
        is_record: bool,
        names: &Escapes,
    ) -> Result<FileLabel> {
        let builder = &mut self.draft.builder;
        for &(letter, name) in names {
            let uses = label.text.split('\\').skip(1).filter(|rest| rest.starts_with(letter));
            builder.charge(label.at, uses.count() as u64 * name.len() as u64)?;
        }
        let is_html = label.kind == TokenKind::Html;
        let html = if is_record {
            let is_column =
                matches!(builder.graph.direction(), Some(Direction::Left | Direction::Right));
            labels::decode_record(&label.text, names, is_html, is_column)
        } else if is_html {
            labels::decode_html(&label.text, names)
        } else {
            let lines = labels::decode(&label.text, names);
            let markup = Markup::aligned(lines.iter().map(|(text, align)| (&**text, *align)));
            return Ok(FileLabel::from_markup(markup, site));
        };
        builder.charge(label.at, html.len() as u64)?;
        Ok(FileLabel::from_html_in(X11, &html, site, &mut builder.warnings))
    }
}

fn add_style(sheet: &mut Sheet, word: &str) {
    let words = sheet.get("style").map_or_else(|| word.into(), |style| format!("{style},{word}"));
    sheet.set("style", &words);
}
