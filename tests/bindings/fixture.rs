//! The files in `fixtures/`.
//!
//! ```text
//! # a comment
//! label 0 | text     a command: its name, numbers or names of enum values, and perhaps a text
//! = bends 4          words that the last command must print, whichever optimal drawing comes out
//! ```
//!
//! A command that fails must have an `= error` line. A player gets one command a line, as
//! `name numbers|text`, and prints `%%` on a line after the output of each.

use std::fs;
use std::path::{Path, PathBuf};

use crate::project_file;

/// Names of enum values, each at the index that is its number in the C API.
const ENUMS: [&[&str]; 12] = [
    &["left", "right"],
    &["given", "chosen"],
    &["tight", "fast"],
    &["automatic", "flow"],
    &["as-given", "points", "boxes"],
    &["detect", "json", "svg", "graphml", "gml", "dot", "edge-list", "elk"],
    &["no", "yes"],
    &["input-bytes", "vertices", "edges", "ports", "labels", "groups", "crossings"],
    &["on-vertex", "on-edge", "at-source", "at-target", "on-group"],
    &["any-rank", "first", "last", "first-alone", "last-alone"],
    &["anyhow", "upwards", "rightwards", "downwards", "leftwards"],
    &[
        "group",
        "port-order",
        "parent",
        "source-port",
        "target-port",
        "source-frame",
        "target-frame",
        "bend-cost",
        "straight",
        "free",
        "min-length",
        "source-angle",
        "target-angle",
    ],
];

/// Sets of sides, and the number that stands for no port or group.
const CONSTANTS: [(&str, i32); 7] = [
    ("north", 1),
    ("east", 2),
    ("south", 4),
    ("west", 8),
    ("east-west", 10),
    ("any", 15),
    ("none", -1),
];

pub struct Fixture {
    pub name: String,
    text: String,
}

fn is_command(line: &str) -> bool {
    line.starts_with(|first: char| first.is_ascii_lowercase())
}

fn for_player(command: &str) -> String {
    let (head, text) = command.split_once(" | ").unwrap_or((command, ""));
    let numbered = ENUMS.iter().flat_map(|names| names.iter().copied().zip(0..)).chain(CONSTANTS);
    let code = |word| numbered.clone().find(|&(name, _)| name == word).map(|(_, code)| code);
    let mut words = head.split_whitespace();
    let mut line = words.next().unwrap().to_string();
    for word in words {
        line += &format!(" {}", code(word).map_or(word.into(), |code| code.to_string()));
    }
    format!("{line}|{text}\n")
}

fn has_words(output: &str, words: &str) -> bool {
    let goes_on = |rest: &str| rest.starts_with(char::is_alphanumeric);
    output.match_indices(words).any(|(start, _)| !goes_on(&output[start + words.len()..]))
}

impl Fixture {
    pub fn all() -> Vec<Self> {
        Self::in_folder(&project_file("tests/bindings/fixtures"))
    }

    pub fn in_folder(folder: &Path) -> Vec<Self> {
        let entries = fs::read_dir(folder).unwrap();
        let mut paths: Vec<_> = entries.map(|entry| entry.unwrap().path()).collect();
        paths.sort();
        assert!(!paths.is_empty());
        let read = |path: PathBuf| Self {
            name: path.file_stem().unwrap().to_str().unwrap().into(),
            text: fs::read_to_string(path).unwrap(),
        };
        paths.into_iter().map(read).collect()
    }

    pub fn commands(&self) -> String {
        self.text.lines().filter(|line| is_command(line)).map(for_player).collect()
    }

    /// Sets each command above its output, and checks the `=` lines.
    pub fn transcript(&self, output: &str) -> String {
        let mut outputs = output.split_terminator("%%\n");
        let (mut transcript, mut last) = (String::new(), "");
        let mut lines = (1..).zip(self.text.lines()).peekable();
        while let Some((number, line)) = lines.next() {
            let place = format!("{}.txt:{number}", self.name);
            if let Some(words) = line.strip_prefix("= ") {
                assert!(has_words(last, words), "{place}: `{words}` is not in\n{last}");
            } else if is_command(line) {
                last = outputs.next().unwrap_or_else(|| panic!("{place}: the player stopped"));
                let may_fail = lines.peek().is_some_and(|next| next.1.starts_with("= error"));
                assert!(may_fail || !last.starts_with("error"), "{place}: {last}");
                transcript += &format!("> {line}\n{last}");
            } else {
                transcript += &format!("{line}\n");
            }
        }
        assert_eq!(outputs.next(), None);
        transcript
    }
}
