//! Java: the enums, the keys, the exception of each status, and the ELK provider's options.

use orthobend::Setting;

use super::Files;
use super::header::Header;
use super::spelling::{by_type, comment, constant, description, indented, pascal};
use crate::project_file;

fn javadoc(text: &str) -> String {
    comment(text, ["/** ", " * ", " */"])
}

fn path(class: &str) -> String {
    format!("bindings/java/src/orthobend/{class}.java")
}

pub fn write(header: &Header, files: &mut Files) {
    for all in header.enums.iter().filter(|all| all.name != "property") {
        let name = pascal(&all.name);
        match &*all.name {
            "sides" => {
                let constants = all.values.iter().map(|it| {
                    let (doc, name) = (javadoc(&it.doc), it.name.to_uppercase());
                    format!("{doc}public static final Sides {name} = new Sides({});\n", it.code)
                });
                files.region(&path(&name), &constants.collect::<String>());
            }
            "status" => {
                let classes =
                    all.values.iter().filter(|it| !["ok", "io", "internal"].contains(&&*it.name));
                let cases = classes.map(|it| {
                    format!(
                        "case {} -> new {}(message, vertex, edge);\n",
                        it.code,
                        pascal(&it.name)
                    )
                });
                files.region(&path("OrthobendException"), &cases.collect::<String>());
            }
            _ => {
                let values = all
                    .in_order()
                    .map(|it| format!("{}{},\n", javadoc(&it.doc), it.name.to_uppercase()));
                let (doc, values) =
                    (javadoc(&all.doc), indented("    ", &values.collect::<String>()));
                files.whole(
                    &path(&name),
                    &format!("package orthobend;\n\n{doc}public enum {name} {{\n{values}}}\n"),
                );
            }
        }
    }
    let types =
        [["Boolean", "flag"], ["Integer", "whole"], ["Double", "real"], ["String", "named"]];
    let key = |class: &str, setting: Setting, argument: String| {
        let ([of, make], doc) = (by_type(setting, types), javadoc(&description(setting)));
        let name = constant(setting).to_uppercase();
        format!("{doc}public static final {class}<{of}> {name} = {make}({argument});\n")
    };
    let properties =
        header.properties().map(|(code, setting)| key("Property", setting, code.to_string()));
    files.region(&path("Property"), &properties.collect::<String>());
    let settings = Setting::all().map(|setting| key("Setting", setting, format!("\"{setting}\"")));
    files.region(&path("Setting"), &settings.collect::<String>());
    files.region("bindings/elk/src/orthobend/elk/OrthobendMetaData.java", &elk_options());
}

/// The table is private, so its rows are taken from the source.
fn elk_options() -> String {
    let source = std::fs::read_to_string(project_file("src/io/elk/options.rs")).unwrap();
    let table = source.split_once("\ntable! {\n").unwrap().1.split_once("\n}").unwrap().0;
    let rows = table.lines().filter(|line| !line.starts_with("     "));
    let ids = rows.filter_map(|row| row.split('"').nth(1));
    // These are for ELK's engine and for its exporter.
    let followed = ids.filter(|id| *id != "algorithm" && !id.starts_with("json."));
    followed.map(|id| format!("\"{id}\",\n")).collect()
}
