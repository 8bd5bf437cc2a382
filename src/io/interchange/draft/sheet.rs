//! All that a file says of one item, and how its plain data and its graphics are reconciled.
//!
//! Graphics are what an editor shows and changes, so they win. Data that they contradict is kept
//! under its name with an underscore.

use std::borrow::Cow;

use super::demands::OwnDemands;
use super::{Draft, Sizing, is_coordinate};
use crate::base::arrays::MapEach;
use crate::base::messages::Warnings;
use crate::base::sort::LeanSort;
use crate::graph::attributes::{Owner, Value, substitute};
use crate::graph::font;
use crate::io::interchange::own::{self, DEMANDS_KEY, FORMAT_KEY, GROUP_KEY, ID_KEY, POINT_KEY};
use crate::io::interchange::values::json_string;
use crate::io::interchange::{Site, yed};
use crate::io::markup::{self, Markup};
use crate::io::settings;
use crate::io::style::{DIR_KEY, NodeShape, Style};
use crate::{Result, limits};

#[derive(Default)]
pub(in crate::io) struct FileLabel {
    pub text: String,
    pub site: Site,
    pub markup: Option<Markup>,
    pub size: Option<[f64; 2]>,
    /// Of its top-left corner.
    pub place: Option<[f64; 2]>,
    /// Whether it lies with its width and height exchanged.
    pub is_turned: bool,
}

impl FileLabel {
    pub fn from_markup(markup: Markup, site: Site) -> Self {
        let text = markup.text();
        Self { text, site, markup: (!markup.is_plain()).then_some(markup), ..Self::default() }
    }

    pub fn from_html(html: &str, site: Site, warnings: &mut Warnings) -> Self {
        Self::from_html_in("", html, site, warnings)
    }

    /// The same with the colours of a `colorscheme`.
    pub fn from_html_in(scheme: &str, html: &str, site: Site, warnings: &mut Warnings) -> Self {
        let mut dropped =
            |name: &str| warnings.add_name("these parts of HTML labels are dropped", name);
        Self::from_markup(Markup::parse_in(scheme, html, &mut dropped), site)
    }

    fn is_blank(&self) -> bool {
        self.text.trim().is_empty() && !self.markup.as_ref().is_some_and(Markup::has_table)
    }
}

#[derive(Default)]
pub(in crate::io) struct Sheet<'k> {
    /// Keys and JSON values. Of two with one key the later holds, and an empty value is none.
    pub data: Vec<(Cow<'k, str>, String)>,
    /// What the graphics say. A node's size and centre go to the draft directly.
    pub style: Style,
    pub captions: Vec<FileLabel>,
}

impl<'k> Sheet<'k> {
    pub fn get(&self, key: &str) -> Option<Cow<'_, str>> {
        let (_, json) = self.data.iter().rfind(|(found, _)| found == key)?;
        (!json.is_empty()).then(|| Value(json).text())
    }

    pub fn set(&mut self, key: impl Into<Cow<'k, str>>, text: &str) {
        self.data.push((key.into(), json_string(text)));
    }

    /// What the data say.
    pub fn data_style(&self) -> Style {
        Style::new(self.data.iter().map(|(key, json)| (&**key, Value(json).text())))
    }

    pub fn take(&mut self, key: &str) -> Option<String> {
        let text = self.get(key)?.into_owned();
        self.data.retain(|(found, _)| found != key);
        Some(text)
    }

    fn numbers(&self, keys: [&str; 2]) -> Option<[f64; 2]> {
        let [first, second] = keys.map_each(|key| self.get(key)?.trim().parse().ok());
        Some([first?, second?])
    }

    /// Moves the data under a key out of the way.
    fn displace(&mut self, key: &str, warnings: &mut Warnings) {
        if self.get(key).is_none_or(|text| text.is_empty()) {
            return;
        }
        let substitute = substitute(key, |name| self.get(name).is_some());
        let text = "data that the graphics contradict is renamed";
        warnings.add_name(text, &format!("{key} to {substitute}"));
        let entries = self.data.iter_mut().filter(|(found, _)| found == key);
        entries.for_each(|(found, _)| *found = substitute.clone().into());
    }

    /// Spells out as data what only the graphics say.
    fn merge_style(&mut self, is_directed: bool, warnings: &mut Warnings) {
        if self.style == Style::default() {
            return;
        }
        let (data, usual) =
            (yed::shown(self.data_style()), if is_directed { "forward" } else { "none" });
        let dirs = [&self.style, &data].map_each(|style| style.dir(is_directed));
        let dir = dirs[0].filter(|&dir| dir != dirs[1].unwrap_or(usual)).map(String::from);
        let pairs = self.style.spelled(is_directed).into_iter().zip(data.spelled(is_directed));
        let news = pairs.filter(|(shown, known)| shown != known).map(|(shown, _)| shown);
        for (key, text) in news.chain([(DIR_KEY, dir)]) {
            if let Some(text) = text {
                let stored = self.style.fill_digits.clone();
                let stored = stored
                    .filter(|digits| key == "fillcolor" && digits.eq_ignore_ascii_case(&text));
                self.displace(key, warnings);
                self.set(key, &stored.unwrap_or(text));
            }
        }
    }

    /// Keeps the markup of the captions as data.
    fn store_markup(&mut self) {
        let marked = self.captions.iter().filter_map(|caption| caption.markup.as_ref());
        for (index, markup) in marked.enumerate() {
            let number = if index == 0 { String::new() } else { (index + 1).to_string() };
            let key = format!("label{number}{}", markup::SUFFIX);
            // What we wrote ourselves may say more than the graphics could.
            let spells = |html: Cow<str>| Markup::parse(&html, &mut |_| {}).text() == markup.text();
            if index > 0
                || !self
                    .data
                    .iter()
                    .any(|(found, json)| *found == key && spells(Value(json).text()))
            {
                self.data.push((key.into(), json_string(&markup.html(None))));
            }
        }
    }
}

/// The size of a box whose outline holds a label.
pub(in crate::io) fn fitted_size(text: &str, markup: Option<&Markup>, style: &Style) -> [f64; 2] {
    let inner = markup.map_or_else(
        || font::extent(text).map_each(|ems| ems * style.font_size()),
        |markup| markup.size(style.font_size()),
    );
    let outer = style.size_around(inner);
    match markup {
        Some(markup) if markup.has_table() => {
            let least = if text.is_empty() { 1.0 } else { 20.0 };
            outer.map_each(|side| side.ceil().clamp(least, limits::SIZE.into()))
        }
        _ => font::box_for(outer).map_each(f64::from),
    }
}

impl Draft<'_> {
    /// Uses what has a meaning here, and passes the data on.
    pub fn describe(&mut self, at: usize, owner: Owner, mut sheet: Sheet) -> Result<()> {
        let own = sheet.get(DEMANDS_KEY).map(Cow::into_owned).unwrap_or_default();
        let own = OwnDemands::parse(&own).inspect(|_| drop(sheet.take(DEMANDS_KEY)));
        if let Owner::Node(node) = owner {
            self.take_identity(node, &mut sheet);
            self.take_geometry(node, &mut sheet);
            // We write the font size that a label was shrunk to. That is no style.
            if let ([Some(width), Some(height)], Some(first)) =
                (self.nodes[node as usize].size, sheet.captions.first())
            {
                let is_shrunk =
                    |size: &mut f64| *size == font::whole_fit(&first.text, [width, height]);
                sheet.style.font_size.take_if(is_shrunk);
            }
        }
        sheet.merge_style(self.builder.graph.is_directed(), &mut self.builder.warnings);
        sheet.store_markup();
        match owner {
            Owner::Graph => self.take_graph(at, &mut sheet)?,
            Owner::Node(node) if !self.nodes[node as usize].is_group => {
                self.take_text(node, &mut sheet)
            }
            _ => {
                own.iter().for_each(|own| own.restore_sites(&mut sheet.captions));
                self.take_plain_label(&mut sheet)
            }
        }
        if let Some(own) = &own {
            self.take_demands(owner, own, &mut sheet.captions);
        }
        self.take_labels(owner, &mut sheet);
        for (key, json) in &sheet.data {
            self.builder.attributes.set(owner, key, Value(json));
        }
        Ok(())
    }

    fn take_graph(&mut self, at: usize, sheet: &mut Sheet) -> Result<()> {
        sheet.take(FORMAT_KEY).into_iter().for_each(|format| self.builder.take_mark(&format));
        if let Some(spacing) = sheet.get("spacing").and_then(|text| text.trim().parse().ok()) {
            if spacing >= 0.0 {
                self.builder.edit(at, |graph| graph.set_spacing(spacing))?;
                sheet.take("spacing");
            } else {
                self.ignore::<()>("spacing", &spacing.to_string());
            }
        }
        // In JSON, networkx looks for the graph's attributes under `graph`.
        let mut members: Vec<_> = sheet.data.iter().rev().collect();
        members.lean_sort_by(|a, b| a.0.cmp(&b.0));
        members.dedup_by(|earlier, last| earlier.0 == last.0);
        let members = members.iter().filter(|(key, json)| {
            !json.is_empty() && settings::of_attribute(Owner::Graph, key).is_none()
        });
        let members: Vec<_> =
            members.map(|(key, json)| format!("{}:{json}", json_string(key))).collect();
        if !members.is_empty() && sheet.get("graph").is_none() {
            sheet.data.push(("graph".into(), format!("{{{}}}", members.join(","))));
        }
        Ok(())
    }

    fn take_identity(&mut self, node: u32, sheet: &mut Sheet) {
        let node = &mut self.nodes[node as usize];
        sheet.take(GROUP_KEY);
        if let Some(id) = sheet.take(ID_KEY) {
            node.id = Some(own::percent_decode(&id));
        }
        if sheet.take(POINT_KEY).is_some_and(|text| text == "true" || text == "1") {
            (node.sizing, sheet.style.shape) = (Sizing::Point, NodeShape::Box);
        }
    }

    /// Data named like geometry stands in where the graphics have none. It may as well be a
    /// longitude or a height in metres, so it also stays, unless the drawing will repeat it.
    fn take_geometry(&mut self, node: u32, sheet: &mut Sheet) {
        let node = &mut self.nodes[node as usize];
        let is_size = |side: &f64| (0.0..=limits::SIZE.into()).contains(side);
        let centre =
            sheet.numbers(["x", "y"]).filter(|pair| pair.iter().all(|&v| is_coordinate(v)));
        let size = sheet.numbers(["width", "height"]).filter(|pair| pair.iter().all(is_size));
        let is_whole = size.is_some_and(|size| size.iter().all(|side| side.fract() == 0.0));
        let kinds = [
            (["x", "y"], centre, &mut node.centre, self.has_plain_layout),
            (["width", "height"], size, &mut node.size, self.has_plain_layout || is_whole),
        ];
        for (keys, data, known, is_only_geometry) in kinds {
            let Some(data) = data.map(|pair| pair.map_each(Some)) else { continue };
            if *known == data || *known == [None; 2] && is_only_geometry {
                keys.into_iter().for_each(|key| drop(sheet.take(key)));
            }
            if *known == [None; 2] {
                *known = data;
            }
        }
    }

    /// Finds the text inside a node. A first caption stands for it wherever it lies.
    fn take_text(&mut self, index: u32, sheet: &mut Sheet) {
        let mut captions = std::mem::take(&mut sheet.captions).into_iter();
        let mut inside = Vec::from_iter(captions.next());
        let has_graphics = !inside.is_empty();
        for caption in captions {
            if caption.site == Site::Inside { &mut inside } else { &mut sheet.captions }
                .push(caption);
        }
        inside.retain(|caption| !caption.text.is_empty() || caption.markup.is_some());
        let shown = inside.iter().map(|caption| &*caption.text).collect::<Vec<_>>().join("\n");
        let repeats = |text: Cow<str>| text == shown || inside.iter().any(|part| part.text == text);
        if !shown.is_empty() && !sheet.get("label").is_none_or(repeats) {
            sheet.displace("label", &mut self.builder.warnings);
        }
        let data = sheet.take("label").filter(|_| shown.is_empty());
        let label = data.or(has_graphics.then_some(shown));
        if let Some(name) = sheet.get("name").filter(|_| label.is_none()) {
            self.titles.push((index, name.into_owned()));
        }
        let node = &mut self.nodes[index as usize];
        if let Some(text) = &label {
            let markup =
                inside.first().filter(|_| inside.len() == 1).and_then(|only| only.markup.as_ref());
            node.fitted =
                node.fitted.or_else(|| Some(fitted_size(text, markup, &sheet.data_style())));
        }
        node.label = label;
    }

    /// The plain `label` of an edge or a group is an attribute, and also one of its captions.
    fn take_plain_label(&mut self, sheet: &mut Sheet) {
        for caption in sheet.captions.iter_mut().filter(|caption| caption.site == Site::Inside) {
            caption.site = Site::Beside;
        }
        sheet.captions.retain(|caption| !caption.is_blank());
        let first = sheet.captions.iter().find(|caption| caption.site == Site::Beside);
        match (sheet.get("label").map(Cow::into_owned), first.map(|first| first.text.clone())) {
            (Some(data), _) if sheet.captions.iter().any(|caption| caption.text == data) => {}
            (_, Some(shown)) if sheet.get("xlabel").is_some_and(|data| data == shown) => {}
            (_, Some(shown)) => {
                sheet.displace("label", &mut self.builder.warnings);
                sheet.set("label", &shown);
            }
            (Some(text), None) if !text.trim().is_empty() => {
                sheet
                    .captions
                    .insert(0, FileLabel { text, site: Site::Beside, ..FileLabel::default() });
            }
            _ => {}
        }
    }

    fn take_labels(&mut self, owner: Owner, sheet: &mut Sheet) {
        if sheet.captions.is_empty() {
            return;
        }
        let style = sheet.data_style();
        for mut caption in sheet.captions.drain(..).filter(|c| c.size.is_some() || !c.is_blank()) {
            let font_size = style.label_font_size(caption.site != Site::Beside);
            let marked = caption.markup.take().map(|markup| markup.size(font_size));
            let marked =
                marked.map(|size| size.map_each(|side| (side + 2.0).min(limits::SIZE.into())));
            caption.size =
                caption.size.or(marked).or_else(|| Some(font::room_for(&caption.text, font_size)));
            self.labels.push((owner, caption));
        }
    }
}
