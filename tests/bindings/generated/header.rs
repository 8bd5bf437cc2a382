//! The C header as `src/ffi` generates it, and its declarations.

use std::fs;

use orthobend::Setting;

use super::spelling::{comment, constant, description};
use crate::project_file;

pub fn generate() -> String {
    let mut config = cbindgen::Config::from_file(project_file("src/ffi/cbindgen.toml")).unwrap();
    let preamble = fs::read_to_string(project_file("src/ffi/preamble.h")).unwrap();
    config.header = Some(preamble.trim_end().into());
    let parts = [
        ("MAJOR", env!("CARGO_PKG_VERSION_MAJOR")),
        ("MINOR", env!("CARGO_PKG_VERSION_MINOR")),
        ("PATCH", env!("CARGO_PKG_VERSION_PATCH")),
    ];
    let versions = parts.map(|(name, value)| format!("\n#define ORTHOBEND_VERSION_{name} {value}"));
    let settings = Setting::all().map(|setting| {
        let (doc, name) = (comment(&description(setting), ["// ", "// ", ""]), constant(setting));
        format!("\n\n{doc}#define ORTHOBEND_SETTING_{} \"{setting}\"", name.to_uppercase())
    });
    config.after_includes = Some(versions.into_iter().chain(settings).collect());
    let builder = cbindgen::Builder::new().with_src(project_file("src/ffi/mod.rs"));
    let mut header = Vec::new();
    builder.with_config(config).generate().unwrap().write(&mut header);
    String::from_utf8(header).unwrap()
}

/// Names are in lower case, and without `orthobend_`.
#[derive(Default)]
pub struct Header {
    pub enums: Vec<Enum>,
    /// Each with its fields.
    pub structs: Vec<(String, Vec<Variable>)>,
    /// Each with its parameters.
    pub functions: Vec<(Variable, Vec<Variable>)>,
}

pub struct Enum {
    pub name: String,
    pub doc: String,
    pub values: Vec<EnumValue>,
}

pub struct EnumValue {
    pub name: String,
    pub doc: String,
    pub code: u32,
}

pub struct Variable {
    pub name: String,
    pub base_type: String,
    pub is_const: bool,
    pub stars: usize,
}

impl Variable {
    fn parse(text: &str) -> Self {
        let spaced = text.replace(['*', ';'], " ").replace("orthobend_", "");
        let words: Vec<_> = spaced.split_whitespace().collect();
        let [.., base_type, name] = words[..] else { panic!("{text} declares nothing") };
        let (is_const, stars) = (words[0] == "const", text.matches('*').count());
        Self { name: name.into(), base_type: base_type.into(), is_const, stars }
    }
}

impl Header {
    pub fn parse(text: &str) -> Self {
        let (mut header, mut doc) = (Self::default(), Vec::new());
        let mut lines = text.lines().map(str::trim).skip_while(|line| !line.starts_with("#ifndef"));
        while let Some(line) = lines.next() {
            if let Some(words) = line.strip_prefix("//") {
                doc.push(words.trim());
                continue;
            }
            let doc = std::mem::take(&mut doc).join(" ");
            if let Some(name) = line.strip_prefix("enum orthobend_") {
                header.enums.push(Enum { name: name.into(), doc, values: Vec::new() });
            } else if let Some((name, code)) = line.split_once(" = ") {
                let all = header.enums.last_mut().unwrap();
                let name = name["ORTHOBEND__".len() + all.name.len()..].to_lowercase();
                all.values.push(EnumValue {
                    name,
                    doc,
                    code: code.trim_end_matches(',').parse().unwrap(),
                });
            } else if line == "typedef struct {" {
                let mut fields = Vec::new();
                let mut members = lines.by_ref().filter(|line| !line.starts_with("//"));
                let end = members.find(|line| {
                    fields.extend((!line.starts_with('}')).then(|| Variable::parse(line)));
                    line.starts_with('}')
                });
                header.structs.push((Variable::parse(end.unwrap()).name, fields));
            } else if line.contains('(') && !line.starts_with(['#']) && !line.starts_with("typedef")
            {
                let mut whole = line.to_owned();
                while !whole.ends_with(';') {
                    whole += lines.next().unwrap();
                }
                let (head, list) = whole.trim_end_matches([')', ';']).split_once('(').unwrap();
                let parameters =
                    list.split(',').filter(|&text| text != "void").map(Variable::parse);
                header.functions.push((Variable::parse(head), parameters.collect()));
            }
        }
        header
    }

    pub fn find(&self, name: &str) -> Option<&Enum> {
        self.enums.iter().find(|found| found.name == name)
    }

    /// The entries of `orthobend_property`, each with its code and its row.
    pub fn properties(&self) -> impl Iterator<Item = (u32, Setting)> {
        let values = &self.find("property").unwrap().values;
        values.iter().map(|value| (value.code, Setting::named(&value.name).unwrap()))
    }
}

impl Enum {
    /// The names, for a language that knows a value by its place among them.
    pub fn in_order(&self) -> impl Iterator<Item = &EnumValue> {
        assert!(
            self.values.iter().zip(0..).all(|(value, place)| value.code == place),
            "{}",
            self.name
        );
        self.values.iter()
    }
}
