//! XML as a stream of elements and text. No DTD is read, so no entity is fetched or expanded.

use std::borrow::Cow;

use quick_xml::escape::resolve_xml_entity;
use quick_xml::events::{BytesStart, Event as XmlEvent};
use quick_xml::{Reader, XmlVersion};

use crate::base::messages::excerpt;
use crate::io::builder::Builder;
use crate::{Error, Result, limits};

/// The encoding that the XML declaration names.
pub(in crate::io) fn declared_encoding(bytes: &[u8]) -> Option<String> {
    let bytes = bytes.trim_ascii_start();
    let declaration = str::from_utf8(bytes.split_inclusive(|&byte| byte == b'>').next()?).ok()?;
    match Reader::from_str(declaration).read_event().ok()? {
        XmlEvent::Decl(declaration) => Some(declaration.encoding()?.ok()?.into_owned()),
        _ => None,
    }
}

/// A start tag.
pub(super) struct Element<'a> {
    pub(super) at: usize,
    tag: BytesStart<'a>,
}

impl Element<'_> {
    /// Without its prefix: files that lack the namespace are common.
    pub(super) fn name(&self) -> &str {
        self.tag.local_name().into_inner()
    }

    pub(super) fn get(&self, builder: &Builder, key: &str) -> Result<Option<Cow<'_, str>>> {
        let mut value = None;
        for attribute in self.tag.attributes() {
            let attribute = attribute.map_err(|error| malformed(builder, self.at, &error))?;
            if attribute.key.0 == key {
                let text =
                    attribute.normalized_value_with(XmlVersion::Implicit1_0, 1, resolve_xml_entity);
                value = Some(text.map_err(|error| malformed(builder, self.at, &error))?);
            }
        }
        Ok(value)
    }

    pub(super) fn require(&self, builder: &Builder, key: &str) -> Result<Cow<'_, str>> {
        let cause = || format!("<{}> needs the attribute \"{key}\"", self.name());
        self.get(builder, key)?.ok_or_else(|| builder.error(self.at, &cause()))
    }

    /// The attributes that are neither `known` nor about XML itself.
    pub(super) fn others(&self, builder: &Builder, known: &[&str]) -> Result<Vec<[String; 2]>> {
        let mut others = Vec::new();
        for attribute in self.tag.attributes().flatten() {
            let key = attribute.key.0;
            let is_syntax = ["xml", "xsi:", "parse.", "yfiles."].iter().any(|p| key.starts_with(p));
            if !is_syntax && !known.contains(&key) {
                let text =
                    attribute.normalized_value_with(XmlVersion::Implicit1_0, 1, resolve_xml_entity);
                let text = text.map_err(|error| malformed(builder, self.at, &error))?;
                others.push([key.to_owned(), text.into_owned()]);
            }
        }
        Ok(others)
    }
}

enum Event<'a> {
    Start(Element<'a>),
    Text(Cow<'a, str>),
    /// Of an element or of the file.
    End,
}

pub(super) struct Events<'a> {
    reader: Reader<&'a [u8]>,
    /// The number of open elements.
    pub(super) depth: u32,
}

impl<'a> Events<'a> {
    pub(super) fn new(text: &'a str) -> Self {
        let mut reader = Reader::from_str(text);
        reader.config_mut().expand_empty_elements = true;
        Self { reader, depth: 0 }
    }

    /// Enters the next child of the open element. At its end, leaves it and returns `None`.
    pub(super) fn child(&mut self, builder: &Builder) -> Result<Option<Element<'a>>> {
        loop {
            match self.next(builder)? {
                Event::Start(element) => return Ok(Some(element)),
                Event::Text(_) => {}
                Event::End => return Ok(None),
            }
        }
    }

    /// Like [`Events::child`], and also returns the text that comes first.
    pub(super) fn text(&mut self, builder: &Builder) -> Result<(String, Option<Element<'a>>)> {
        let mut text = String::new();
        loop {
            match self.next(builder)? {
                Event::Start(element) => return Ok((text, Some(element))),
                Event::Text(part) => text.push_str(&part),
                Event::End => return Ok((text, None)),
            }
        }
    }

    /// The text of the open element up to its first child. Leaves the element.
    pub(super) fn leading_text(&mut self, builder: &Builder) -> Result<String> {
        let outside = self.depth - 1;
        let (text, _) = self.text(builder)?;
        self.leave_to(builder, outside)?;
        Ok(text)
    }

    /// Leaves the open element.
    pub(super) fn skip(&mut self, builder: &Builder) -> Result<()> {
        self.leave_to(builder, self.depth - 1)
    }

    pub(super) fn leave_to(&mut self, builder: &Builder, depth: u32) -> Result<()> {
        while self.depth > depth {
            self.next(builder)?;
        }
        Ok(())
    }

    fn next(&mut self, builder: &Builder) -> Result<Event<'a>> {
        loop {
            let at = self.reader.buffer_position() as usize;
            let event = self.reader.read_event();
            let failed_at = self.reader.error_position() as usize;
            return Ok(
                match event.map_err(|error| malformed(builder, failed_at.max(at), &error))? {
                    XmlEvent::Start(_) if self.depth == limits::NESTING => {
                        return Err(builder.too_deep(at));
                    }
                    XmlEvent::Start(tag) => {
                        self.depth += 1;
                        Event::Start(Element { at, tag })
                    }
                    XmlEvent::End(_) => {
                        self.depth -= 1;
                        Event::End
                    }
                    XmlEvent::Text(text) => Event::Text(text.into_inner()),
                    XmlEvent::CData(text) => Event::Text(text.into_inner()),
                    XmlEvent::GeneralRef(name) => Event::Text(match name.resolve_char_ref() {
                        Ok(Some(character)) => character.to_string().into(),
                        Ok(None) => resolve_xml_entity(&name)
                            .ok_or_else(|| unknown_entity(builder, at, &name))?
                            .into(),
                        Err(error) => return Err(malformed(builder, at, &error)),
                    }),
                    XmlEvent::Eof if self.depth == 0 => Event::End,
                    XmlEvent::Eof => {
                        return Err(
                            builder.error(at, "an element is not closed; the file is cut short")
                        );
                    }
                    _ => continue,
                },
            );
        }
    }
}

fn unknown_entity(builder: &Builder, at: usize, name: &str) -> Error {
    let name = excerpt(name);
    builder.error(at, &format!("the entity &{name}; is not expanded; write its text in its place"))
}

fn malformed(builder: &Builder, at: usize, error: &dyn std::error::Error) -> Error {
    const LONGEST: usize = 200;
    let cause = error.to_string();
    let cause: String = cause.chars().filter(|c| !c.is_control()).take(LONGEST).collect();
    builder.error(at, &format!("this is not well-formed XML: {cause}"))
}
