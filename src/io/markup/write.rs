//! Writes markup as the HTML of Graphviz, with nothing in it that the parser did not understand.

use std::fmt::{Result, Write};

use super::{Align, Markup, Panel, PanelKind, Typeface, Typeset};
use crate::base::arrays::MapEach;

impl Markup {
    /// With a layout and its font size, the cells get the sizes that they have there.
    pub(in crate::io) fn html(&self, set: Option<(&Typeset, f64)>) -> String {
        let mut writer = HtmlWriter { panels: &self.panels, set, out: String::new() };
        writer.all().expect("a string takes any text");
        writer.out
    }
}

impl Align {
    /// The tag that ends a line which is aligned so.
    pub(in crate::io) fn line_break(self) -> &'static str {
        ["<br align=\"left\"/>", "<br/>", "<br align=\"right\"/>"][self as usize]
    }
}

struct HtmlWriter<'a> {
    panels: &'a [Panel],
    set: Option<(&'a Typeset, f64)>,
    out: String,
}

impl HtmlWriter<'_> {
    fn all(&mut self) -> Result {
        // The open panels, each with the number of its children that are written.
        let mut open = vec![(0, 0)];
        while let Some((index, done)) = open.pop() {
            let panel = &self.panels[index];
            // Graphviz takes only one text or table in a cell.
            let is_stack = panel.kind == PanelKind::Cell && panel.children.len() > 1;
            let row = |child: usize| self.panels[panel.children[child]].first[1];
            let is_last = done == panel.children.len();
            let between = match (panel.kind, done) {
                (PanelKind::Table, 0) => "<tr>",
                (PanelKind::Table, _) if is_last => "</tr></table>",
                (PanelKind::Table, _) if row(done) != row(done - 1) => "</tr><tr>",
                _ if !is_stack => "",
                (_, 0) => r#"<table border="0" cellspacing="0" cellpadding="0"><tr><td>"#,
                _ if is_last => "</td></tr></table>",
                _ => "</td></tr><tr><td>",
            };
            self.out.push_str(between);
            if !is_last {
                open.extend([(index, done + 1), (panel.children[done], 0)]);
                self.start(panel.children[done])?;
            } else if panel.kind == PanelKind::Cell && index > 0 {
                self.out.push_str("</td>");
            }
        }
        Ok(())
    }

    fn start(&mut self, index: usize) -> Result {
        let (panel, out) = (&self.panels[index], &mut self.out);
        // A table's cells take after its first.
        let usual = |table: &Panel| {
            let first = &self.panels[table.children[0]];
            [first.border, first.gap]
        };
        match panel.kind {
            PanelKind::Text => return self.text(panel),
            PanelKind::Table => {
                let ([cell_border, padding], Panel { border, gap, .. }) = (usual(panel), panel);
                write!(out, "<table border=\"{border}\" cellborder=\"{cell_border}\"")?;
                write!(out, " cellspacing=\"{gap}\" cellpadding=\"{padding}\"")?;
            }
            PanelKind::Cell => {
                out.push_str("<td");
                let [border, gap] = usual(&self.panels[panel.parent]);
                let [columns, rows] = panel.more.map_each(|more| more as f64 + 1.0);
                let numbers = [
                    ("border", panel.border, border),
                    ("cellpadding", panel.gap, gap),
                    ("colspan", columns, 1.0),
                    ("rowspan", rows, 1.0),
                ];
                for (key, value, _) in numbers.iter().filter(|(_, value, usual)| value != usual) {
                    write!(out, " {key}=\"{value}\"")?;
                }
                let mut lines = panel.children.iter().flat_map(|&child| &self.panels[child].lines);
                if lines.any(|line| line.align != Align::Middle) {
                    out.push_str(" align=\"text\"");
                }
            }
        }
        let size = self.set.map_or(panel.least, |(layout, _)| {
            let [low, high] = layout.places[index];
            [0, 1].map_each(|axis| (high[axis] - low[axis]).floor())
        });
        let [width, height] = size.map_each(|side| (side > 0.0).then(|| side.to_string()));
        let letters = |sides: crate::Sides| {
            (0..)
                .zip("trbl".chars())
                .filter(|(bit, _)| sides.0 >> bit & 1 != 0)
                .map(|(_, c)| c)
                .collect()
        };
        let attributes = [
            ("port", panel.port.clone()),
            ("width", width),
            ("height", height),
            ("bgcolor", panel.fill.map(|colour| colour.to_string())),
            ("color", panel.colour.map(|colour| colour.to_string())),
            ("sides", panel.sides.map(letters)),
            (
                "valign",
                [Some("top"), None, Some("bottom")][panel.valign as usize].map(String::from),
            ),
        ];
        for (key, value) in attributes.iter().filter_map(|(key, v)| Some((key, v.as_ref()?))) {
            write!(out, " {key}=\"")?;
            escape(value, out)?;
            out.push('"');
        }
        out.write_char('>')
    }

    fn text(&mut self, panel: &Panel) -> Result {
        for (index, line) in panel.lines.iter().enumerate() {
            for (text, face) in &line.spans {
                self.span(text, face)?;
            }
            let is_open = index + 1 == panel.lines.len() && !line.spans.is_empty();
            if !is_open || line.align != Align::Middle {
                self.out.push_str(line.align.line_break());
            }
        }
        Ok(())
    }

    fn span(&mut self, text: &str, face: &Typeface) -> Result {
        let out = &mut self.out;
        let scaled = |(layout, usual): (&Typeset, f64)| face.size.unwrap_or(usual) * layout.scale;
        let size = self.set.map(scaled).or(face.size).map(|size| size.floor().max(1.0));
        let size = size.map(|size| format!(" point-size=\"{size}\""));
        let colour = face.colour.map(|colour| format!(" color=\"{colour}\""));
        let font: String = size.into_iter().chain(colour).collect();
        let tags = [
            ("font", !font.is_empty()),
            ("b", face.is_bold),
            ("i", face.is_italic),
            ("u", face.is_underlined),
            ("s", face.is_struck),
            (if face.drop > 0 { "sub" } else { "sup" }, face.drop != 0),
        ];
        let tags = tags.into_iter().filter_map(|(tag, is_used)| is_used.then_some(tag));
        for tag in tags.clone() {
            write!(out, "<{tag}{}>", if tag == "font" { &font } else { "" })?;
        }
        escape(text, out)?;
        tags.rev().try_for_each(|tag| write!(out, "</{tag}>"))
    }
}

/// Also spells out the spaces that a parser would drop, and the backslash, which DOT would resolve.
fn escape(text: &str, out: &mut String) -> Result {
    let mut previous = ' ';
    text.char_indices().try_for_each(|(index, character)| {
        let is_loose = character == ' ' && (previous == ' ' || index + 1 == text.len());
        previous = character;
        match character {
            '&' => out.write_str("&amp;"),
            '<' => out.write_str("&lt;"),
            '>' => out.write_str("&gt;"),
            '"' => out.write_str("&quot;"),
            '\\' | '\0'..' ' => write!(out, "&#{};", u32::from(character)),
            _ if is_loose => out.write_str("&#32;"),
            _ => out.write_char(character),
        }
    })
}
