//! What follows from `src/ffi` and the table of settings: the C header, the enums and constants of
//! each binding, the declarations of C#, and the manual's table. `scripts/generate` writes it.

mod csharp;
mod header;
mod java;
mod others;
mod spelling;

use std::collections::BTreeMap;
use std::fs;

use crate::project_file;
use header::Header;

const NOTICE: &str = "Written by scripts/generate";
const END: &str = "End of what scripts/generate wrote";

/// By path: the text that a file should have.
#[derive(Default)]
struct Files(BTreeMap<String, String>);

impl Files {
    fn whole(&mut self, path: &str, text: &str) {
        self.0.insert(path.into(), format!("// {NOTICE}. Do not edit.\n\n{text}"));
    }

    /// Replaces the lines between the two marks of a file that is otherwise written by hand. They get
    /// the indentation of the marks.
    fn region(&mut self, path: &str, text: &str) {
        let old = fs::read_to_string(project_file(path)).unwrap();
        let lines: Vec<&str> = old.lines().collect();
        let [start, end] = [NOTICE, END].map(|mark| {
            let found = lines.iter().position(|line| line.contains(mark));
            found.unwrap_or_else(|| panic!("{path} lacks the line `{mark}`"))
        });
        let margin = &lines[end][..lines[end].len() - lines[end].trim_start().len()];
        let inside = spelling::indented(margin, text);
        let new = format!("{}\n{inside}{}\n", lines[..=start].join("\n"), lines[end..].join("\n"));
        self.0.insert(path.into(), new);
    }
}

#[test]
fn the_generated_files_are_current() {
    let text = header::generate();
    let (header, mut files) = (Header::parse(&text), Files::default());
    files.0.insert("include/orthobend.h".into(), text);
    csharp::write(&header, &mut files);
    java::write(&header, &mut files);
    others::write(&header, &mut files);
    let mut stale = Vec::new();
    for (path, text) in files.0 {
        if fs::read_to_string(project_file(&path)).is_ok_and(|committed| committed == text) {
            continue;
        }
        match std::env::var("INSTA_UPDATE").is_ok_and(|mode| mode == "always") {
            true => fs::write(project_file(&path), text).unwrap(),
            false => stale.push(path),
        }
    }
    assert!(stale.is_empty(), "run scripts/generate, as these are out of date: {stale:?}");
}
