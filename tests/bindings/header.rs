//! The committed header is the one that `src/ffi` generates.

use std::fs;

use crate::project_file;

fn generate() -> String {
    let mut config = cbindgen::Config::from_file(project_file("src/ffi/cbindgen.toml")).unwrap();
    let preamble = fs::read_to_string(project_file("src/ffi/preamble.h")).unwrap();
    config.header = Some(preamble.trim_end().into());
    let parts = [
        ("MAJOR", env!("CARGO_PKG_VERSION_MAJOR")),
        ("MINOR", env!("CARGO_PKG_VERSION_MINOR")),
        ("PATCH", env!("CARGO_PKG_VERSION_PATCH")),
    ];
    let defines = parts.map(|(name, value)| format!("\n#define ORTHOBEND_VERSION_{name} {value}"));
    config.after_includes = Some(defines.concat());
    let builder = cbindgen::Builder::new().with_src(project_file("src/ffi/mod.rs"));
    let mut header = Vec::new();
    builder.with_config(config).generate().unwrap().write(&mut header);
    String::from_utf8(header).unwrap()
}

#[test]
fn the_header_is_current() {
    let (path, header) = (project_file("include/orthobend.h"), generate());
    let is_current = || fs::read_to_string(&path).is_ok_and(|committed| committed == header);
    if !is_current() && std::env::var("INSTA_UPDATE").is_ok_and(|mode| mode == "always") {
        fs::write(&path, &header).unwrap();
    }
    assert!(is_current(), "include/orthobend.h is out of date: run scripts/update-snapshots");
}
