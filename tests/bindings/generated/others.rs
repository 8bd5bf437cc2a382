//! The enums and keys of C++, Python and JavaScript, and the manual's table.

use orthobend::{Home, Setting};

use super::Files;
use super::header::{Enum, Header};
use super::spelling::{
    by_type, camel, comment, constant, description, indented, is_in_files, pascal,
};

pub fn write(header: &Header, files: &mut Files) {
    files.region("include/orthobend.hpp", &cpp(header));
    files.region("bindings/python/orthobend/_values.py", &python(header));
    let errors = header
        .find("status")
        .unwrap()
        .values
        .iter()
        .filter(|it| !["ok", "io"].contains(&&*it.name));
    let errors = errors.map(|it| format!("{}: {}Error,\n", it.code, pascal(&it.name)));
    files.region("bindings/python/orthobend/_errors.py", &errors.collect::<String>());
    files.whole("bindings/javascript/src/names.js", &javascript(header));
    files.region("docs/settings.md", &manual());
}

fn cpp(header: &Header) -> String {
    let doc = |text: &str| comment(text, ["/// ", "/// ", ""]);
    let mut text = String::new();
    for all in header.enums.iter().filter(|all| !["property", "node_kind"].contains(&&*all.name)) {
        text += &format!("{}enum class {} : std::uint32_t {{\n", doc(&all.doc), pascal(&all.name));
        // Success is no error, and no direction is an empty `optional`.
        for value in all.values.iter().filter(|it| !["ok", "none"].contains(&&*it.name)) {
            let code = format!("orthobend_{}_{}", all.name, value.name).to_uppercase();
            text += &format!("    {} = {code},\n", pascal(&value.name));
        }
        text += "};\n\n";
    }
    let key = |class: &str, setting: Setting| {
        let of = by_type(setting, ["bool", "std::uint32_t", "double", "std::string"]);
        let code = format!("orthobend_{class}_{}", constant(setting)).to_uppercase();
        format!(
            "{}static constexpr Key<{of}> {}{{{code}}};\n",
            doc(&description(setting)),
            pascal(&constant(setting))
        )
    };
    let properties: String = header.properties().map(|(_, it)| key("property", it)).collect();
    let settings: String = Setting::all().map(|it| key("setting", it)).collect();
    for (class, setter, keys) in
        [("Property", "set", properties), ("Setting", "set_setting", settings)]
    {
        text += &format!(
            "/// The keys for Graph::{setter}.\nstruct {class} : detail::{class}Base {{\n"
        );
        text += &format!("{}}};\n\n", indented("    ", &keys));
    }
    text
}

/// The words that stand for the values of an enum in Python and JavaScript, in the order of their codes.
fn words(all: &Enum, property: fn(&str) -> String) -> Vec<String> {
    if all.name == "sides" {
        // By their bits.
        return all
            .values
            .iter()
            .filter(|it| it.code.is_power_of_two())
            .map(|it| it.name.clone())
            .collect();
    }
    let word = |name: &str| match (&*all.name, name) {
        ("property", _) => property(name),
        ("format", "edge_list") => "csv".into(),
        ("quantity", "input_bytes") => "bytes".into(),
        ("solver", "automatic") => "auto".into(),
        _ => name.replace('_', "-"),
    };
    all.in_order().map(|value| word(&value.name)).collect()
}

/// On one line if it fits, as the formatters have it.
fn list(before: &str, words: &[String], after: &str, margin: &str) -> String {
    let quoted: Vec<_> = words.iter().map(|word| format!("\"{word}\"")).collect();
    let line = format!("{before}[{}]{after}\n", quoted.join(", "));
    let tall = || format!("{before}[\n{}]{after}\n", indented(margin, &(quoted.join(",\n") + ",")));
    if line.len() <= 100 { line } else { tall() }
}

fn setting_names() -> Vec<String> {
    Setting::all().map(|setting| setting.to_string()).collect()
}

fn python(header: &Header) -> String {
    let enums = header.enums.iter().filter(|all| all.name != "status").map(|all| {
        let name = match &*all.name {
            "side" => "Hand".into(),
            "sides" => "Side".into(),
            name => pascal(name),
        };
        (name, words(all, str::to_owned))
    });
    let all = enums.chain([("Setting".into(), setting_names())]);
    all.map(|(name, words)| list(&format!("{name} = Literal"), &words, "", "    ")).collect()
}

fn javascript(header: &Header) -> String {
    let enums = header.enums.iter().map(|all| {
        let name = match &*all.name {
            "side" => "hands".into(),
            "status" => "statuses".into(),
            name if name.ends_with('s') => name.into(),
            name => name.strip_suffix('y').map_or(format!("{name}s"), |stem| format!("{stem}ies")),
        };
        (name.to_uppercase(), words(all, camel))
    });
    let constant = |(name, words): (String, Vec<String>)| {
        list(&format!("export const {name} = /** @type {{const}} */ ("), &words, ");", "  ")
    };
    let constants: String =
        enums.chain([("SETTINGS".into(), setting_names())]).map(constant).collect();
    format!(
        "// The names of each enumeration, in the order of their numbers in the C API.\n\n{constants}"
    )
}

fn manual() -> String {
    let mut settings: Vec<_> = Setting::all().collect();
    settings.sort_by_key(|&it| (!is_in_files(it), it.row().owner as u8, it.row().key));
    let line = |setting: Setting| {
        let row = setting.row();
        let default = row.default.map(|number| format!("`{}`", row.value_type.decode(number)));
        let home = match row.home {
            Home::Layout => "`layout`",
            Home::Bare => "`layout`, or bare",
            Home::Calls => "by id",
            Home::Caller => "never",
        };
        format!(
            "| `{setting}` | {} | {} | {home} | {} |\n",
            row.value_type,
            default.unwrap_or_default(),
            row.text
        )
    };
    let lines: String = settings.into_iter().map(line).collect();
    format!("\n| Name | Takes | Default | In JSON | Meaning |\n|---|---|---|---|---|\n{lines}\n")
}
