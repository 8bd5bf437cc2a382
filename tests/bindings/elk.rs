//! What the ELK provider of Java and `orthobend/elk` of JavaScript are held to.

use std::fs;

use orthobend::io::{self, Format};

use crate::project_file;

/// Both must give each `NAME.json` the coordinates of `NAME.laid.json`.
#[test]
fn the_laid_out_graphs_are_current() {
    let entries = fs::read_dir(project_file("tests/bindings/elk/same")).unwrap();
    let mut inputs: Vec<_> = entries.map(|entry| entry.unwrap().path()).collect();
    inputs.retain(|path| !path.to_string_lossy().ends_with(".laid.json"));
    assert!(!inputs.is_empty());
    for input in inputs {
        let graph = io::read(&fs::read(&input).unwrap(), Some(Format::Elk)).unwrap();
        let drawing = orthobend::draw(&graph, &orthobend::Options::new()).unwrap();
        let (mut text, snapshot) = (Vec::new(), input.with_extension("laid.json"));
        io::write(&graph, &drawing, Format::Elk, &mut text).unwrap();
        if std::env::var("INSTA_UPDATE").is_ok_and(|mode| mode == "always") {
            fs::write(&snapshot, &text).unwrap();
        }
        let is_current = fs::read(&snapshot).is_ok_and(|committed| committed == text);
        assert!(is_current, "run scripts/update-snapshots, as {snapshot:?} is out of date");
    }
}
