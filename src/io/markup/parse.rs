//! Reads the HTML of Graphviz's and yEd's labels. Like a browser, it refuses nothing.

use super::entities::unescape;
use super::{Align, Markup, Panel, PanelKind, TextLine, Typeface};
use crate::Sides;
use crate::io::style::{self, Colour};

/// Bounds the work that a short tag can ask for.
const LONGEST_SPAN: f64 = 64.0;

impl Markup {
    /// `dropped` is told the tags and attributes that mean nothing here.
    pub(in crate::io) fn parse(html: &str, dropped: &mut dyn FnMut(&str)) -> Self {
        Self::parse_in("", html, dropped)
    }

    /// The same with the colours of a `colorscheme`.
    pub(in crate::io) fn parse_in(scheme: &str, html: &str, dropped: &mut dyn FnMut(&str)) -> Self {
        let (panels, open) = (vec![Panel::default()], vec![OpenPanel::default()]);
        let mut parser = HtmlParser { scheme, panels, open, ..HtmlParser::default() };
        let mut rest = html;
        while let Some((text, markup)) = rest.split_once('<') {
            parser.text(text);
            let close = if markup.starts_with("!--") { "-->" } else { ">" };
            let (tag, after) = markup.split_once(close).unwrap_or((markup, ""));
            parser.tag(tag, dropped);
            rest = after;
        }
        parser.text(rest);
        while parser.open.len() > 1 {
            parser.close();
        }
        Self { panels: parser.panels }
    }
}

/// A cell or table that is not closed yet.
#[derive(Default)]
struct OpenPanel {
    panel: usize,
    /// Of the lines in a cell.
    align: Align,
    /// Of the cells in a table.
    cell_border: f64,
    cell_padding: f64,
    /// By axis: whether a rule comes before each cell, and whether before the next.
    has_rules: [bool; 2],
    is_ruled: [bool; 2],
    /// The column and the row of the next cell.
    next: [usize; 2],
    /// By column: the first row that no cell reaches down to.
    heights: Vec<usize>,
}

#[derive(Default)]
struct HtmlParser<'a> {
    scheme: &'a str,
    panels: Vec<Panel>,
    /// Cells and tables in turn.
    open: Vec<OpenPanel>,
    faces: Vec<Typeface>,
    /// Whether text goes on in the last line.
    is_in_line: bool,
    has_space: bool,
    /// Inside `<style>` and its like.
    is_hidden: bool,
}

impl HtmlParser<'_> {
    fn top(&mut self) -> &mut OpenPanel {
        self.open.last_mut().expect("the first cell stays open")
    }

    fn is_in_table(&self) -> bool {
        self.open.len().is_multiple_of(2)
    }

    fn text(&mut self, text: &str) {
        for (index, word) in text.split(|c: char| c.is_ascii_whitespace()).enumerate() {
            self.has_space |= index > 0;
            if word.is_empty() || self.is_hidden {
                continue;
            }
            let space =
                if std::mem::take(&mut self.has_space) && self.is_in_line { " " } else { "" };
            let face = self.faces.last().copied().unwrap_or_default();
            let spans = &mut self.line().spans;
            match spans.last_mut().filter(|(_, last)| *last == face) {
                Some((text, _)) => text.extend([space, &unescape(word)]),
                None => spans.push(([space, &unescape(word)].concat(), face)),
            }
        }
    }

    /// The line that text goes to.
    fn line(&mut self) -> &mut TextLine {
        if self.is_in_table() {
            self.cell(&[], &mut |_| {});
        }
        let (cell, align) = (self.top().panel, self.top().align);
        let last = self.panels.len() - 1;
        if self.panels[last].kind != PanelKind::Text || self.panels[last].parent != cell {
            let valign = self.panels[cell].valign;
            self.stack(Panel { kind: PanelKind::Text, valign, ..Panel::default() });
        }
        let last = self.panels.len() - 1;
        let lines = &mut self.panels[last].lines;
        if !std::mem::replace(&mut self.is_in_line, true) {
            lines.push(TextLine { spans: Vec::new(), align });
        }
        lines.last_mut().expect("one was begun")
    }

    fn tag(&mut self, tag: &str, dropped: &mut dyn FnMut(&str)) {
        let (is_end, tag) = tag.strip_prefix('/').map_or((false, tag), |tag| (true, tag));
        let length = tag.find(|c: char| !c.is_ascii_alphanumeric()).unwrap_or(tag.len());
        let (name, attributes) = (tag[..length].to_ascii_lowercase(), attributes(&tag[length..]));
        match (&*name, is_end) {
            ("table", false) => self.table(&attributes, dropped),
            ("table" | "tr" | "td" | "th", _) if self.open.len() > 1 => {
                if !self.is_in_table() {
                    self.close();
                }
                match (&*name, is_end) {
                    ("table", _) => self.close(),
                    ("tr", _) if self.top().next[0] > 0 => {
                        let table = self.top();
                        (table.next, table.is_ruled) = ([0, table.next[1] + 1], [false; 2]);
                    }
                    ("td" | "th", false) => self.cell(&attributes, dropped),
                    _ => {}
                }
            }
            ("hr" | "vr", false) if self.is_in_table() => {
                self.top().is_ruled[usize::from(name == "hr")] = true;
            }
            ("br", false) if !self.is_in_table() => {
                let line = self.line();
                let align = attributes.iter().find(|(key, _)| key == "align");
                line.align = align.and_then(|(_, name)| Align::parse(name)).unwrap_or(line.align);
                self.is_in_line = false;
            }
            ("p" | "div" | "li" | "hr" | "tr" | "h1" | "h2" | "h3", _) => self.is_in_line = false,
            ("b" | "strong" | "i" | "em" | "u" | "s" | "sub" | "sup" | "font", true) => {
                _ = self.faces.pop()
            }
            ("b" | "strong" | "i" | "em" | "u" | "s" | "sub" | "sup" | "font", _)
                if !tag.ends_with('/') =>
            {
                self.face(&name, &attributes, dropped);
            }
            ("style" | "script" | "title", _) => self.is_hidden = !is_end,
            ("" | "html" | "head" | "body" | "center" | "tbody" | "thead", _) | (_, true) => {}
            _ => dropped(&name),
        }
    }

    fn face(&mut self, tag: &str, attributes: &[(String, String)], dropped: &mut dyn FnMut(&str)) {
        let mut face = self.faces.last().copied().unwrap_or_default();
        face.is_bold |= matches!(tag, "b" | "strong");
        face.is_italic |= matches!(tag, "i" | "em");
        face.is_underlined |= tag == "u";
        face.is_struck |= tag == "s";
        face.drop = (face.drop + i8::from(tag == "sub") - i8::from(tag == "sup")).signum();
        for (key, value) in attributes {
            match &**key {
                "color" => face.colour = Colour::parse_in(self.scheme, value).or(face.colour),
                "point-size" => face.size = style::font_size(value).or(face.size),
                _ => dropped(key),
            }
        }
        self.faces.push(face);
    }

    fn table(&mut self, attributes: &[(String, String)], dropped: &mut dyn FnMut(&str)) {
        if self.is_in_table() {
            self.cell(&[], dropped);
        }
        let mut table = Panel { kind: PanelKind::Table, border: 1.0, gap: 2.0, ..Panel::default() };
        let (mut open, mut cell_border) =
            (OpenPanel { cell_padding: 2.0, ..OpenPanel::default() }, None);
        for (key, value) in attributes {
            match &**key {
                "cellborder" => cell_border = length(value),
                "cellpadding" => open.cell_padding = length(value).unwrap_or(2.0),
                "cellspacing" => table.gap = length(value).unwrap_or(2.0),
                "columns" | "rows" => open.has_rules[usize::from(key == "rows")] = true,
                _ => table.take(self.scheme, key, value, dropped),
            }
        }
        open.cell_border = cell_border.unwrap_or(table.border);
        open.panel = self.stack(table);
        self.open.push(open);
    }

    fn cell(&mut self, attributes: &[(String, String)], dropped: &mut dyn FnMut(&str)) {
        let (scheme, table) = (self.scheme, self.top());
        let (border, gap) = (table.cell_border, table.cell_padding);
        let (mut cell, mut aligns) = (Panel { border, gap, ..Panel::default() }, [None; 2]);
        for (key, value) in attributes {
            let more =
                || length(value).map_or(0, |span| span.clamp(1.0, LONGEST_SPAN) as usize - 1);
            match &**key {
                "colspan" | "rowspan" => cell.more[usize::from(key == "rowspan")] = more(),
                "align" | "balign" => aligns[usize::from(key == "align")] = Align::parse(value),
                "cellpadding" => cell.gap = length(value).unwrap_or(gap),
                _ => cell.take(scheme, key, value, dropped),
            }
        }
        let [mut column, row] = table.next;
        while table.heights.get(column).is_some_and(|&height| height > row) {
            column += 1;
        }
        (cell.first, table.next[0]) = ([column, row], column + cell.more[0] + 1);
        table.heights.resize(table.heights.len().max(table.next[0]), 0);
        table.heights[column..table.next[0]].fill(row + cell.more[1] + 1);
        // A rule is a border on one side of the cells after it.
        for (axis, side) in [Sides::LEFT, Sides::TOP].into_iter().enumerate() {
            if table.is_ruled[axis] || table.has_rules[axis] && cell.first[axis] > 0 {
                let drawn = if cell.border > 0.0 { cell.sides.unwrap_or(Sides::ANY) } else { side };
                (cell.border, cell.sides) = (cell.border.max(1.0), Some(drawn | side));
            }
        }
        table.is_ruled[0] = false;
        let parent = table.panel;
        cell.colour = cell.colour.or(self.panels[parent].colour);
        let (panel, align) = (self.add(cell), aligns[0].or(aligns[1]).unwrap_or_default());
        self.open.push(OpenPanel { panel, align, ..OpenPanel::default() });
    }

    /// Adds a panel to the open cell, below those that it holds.
    fn stack(&mut self, panel: Panel) -> usize {
        let cell = self.top().panel;
        self.add(Panel { first: [0, self.panels[cell].children.len()], ..panel })
    }

    fn add(&mut self, panel: Panel) -> usize {
        let (parent, index) = (self.top().panel, self.panels.len());
        self.panels[parent].children.push(index);
        self.panels.push(Panel { parent, ..panel });
        self.is_in_line = false;
        index
    }

    fn close(&mut self) {
        // Graphviz refuses a table without a cell.
        if self.is_in_table() && self.top().heights.is_empty() {
            self.cell(&[], &mut |_| {});
            self.open.pop();
        }
        self.open.pop();
        self.is_in_line = false;
    }
}

impl Panel {
    /// Takes an attribute that tables and cells share.
    fn take(&mut self, scheme: &str, key: &str, value: &str, dropped: &mut dyn FnMut(&str)) {
        match key {
            "border" => self.border = length(value).unwrap_or(self.border),
            "width" => self.least[0] = length(value).unwrap_or(0.0),
            "height" => self.least[1] = length(value).unwrap_or(0.0),
            "bgcolor" => self.fill = Colour::parse_in(scheme, value),
            "color" => self.colour = Colour::parse_in(scheme, value),
            "port" => self.port = Some(value.to_owned()),
            "valign" => self.valign = Align::parse(value).unwrap_or_default(),
            "sides" => {
                let has = |letter| value.to_ascii_lowercase().contains(letter);
                let bits = (0..).zip(['t', 'r', 'b', 'l']).map(|(bit, c)| u8::from(has(c)) << bit);
                self.sides = Some(Sides(bits.sum())).filter(|sides| sides.0 != 0);
            }
            "align" | "cellspacing" | "fixedsize" => {}
            _ => dropped(key),
        }
    }
}

fn length(text: &str) -> Option<f64> {
    text.trim().parse().ok().filter(|length| (0.0..=65535.0).contains(length)).map(f64::round)
}

/// The keys of a tag in lower case, with their values.
fn attributes(mut rest: &str) -> Vec<(String, String)> {
    let mut all = Vec::new();
    while let Some((before, after)) = rest.split_once('=') {
        let key = before.split_whitespace().next_back().unwrap_or_default().to_ascii_lowercase();
        let after = after.trim_start();
        let value;
        (value, rest) = match after.chars().next() {
            Some(quote @ ('"' | '\'')) => after[1..].split_once(quote).unwrap_or((&after[1..], "")),
            _ => after.split_once([' ', '\n', '/']).unwrap_or((after, "")),
        };
        all.push((key, unescape(value).into_owned()));
    }
    all
}
