//! The C API and the languages above it.
//!
//! Each language has a *player*: a program that runs the commands of a fixture through its own API
//! and prints the results from its own types. All players must equal the same snapshots. The Rust
//! and C players run in `cargo test`; `scripts/test` builds the others from the installed package.

#![cfg(feature = "formats")]

mod c_programs;
mod costs;
mod demands;
mod editor;
mod elk;
mod fixture;
mod generated;
mod player;
mod released_api;
mod snippets;

use std::path::{Path, PathBuf};
use std::process::Command;

use fixture::Fixture;

fn project_file(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

/// Runs every fixture through a player, which maps commands to its output.
fn replay(player: impl Fn(&str) -> String) {
    for fixture in Fixture::all() {
        let commands = fixture.commands();
        let transcript = fixture.transcript(&player(&commands));
        // While snapshots are being rewritten, this is what keeps a wrong player from writing one.
        let reference = fixture.transcript(&player::play(&commands));
        for (line, (found, expected)) in (1..).zip(transcript.lines().zip(reference.lines())) {
            assert_eq!(found, expected, "line {line} of {} differs from Rust's", fixture.name);
        }
        assert_eq!(transcript, reference);
        insta::with_settings!({ prepend_module_to_snapshot => false, omit_expression => true }, {
            insta::assert_snapshot!(fixture.name.as_str(), transcript);
        });
    }
}

#[test]
fn rust_equals_the_snapshots() {
    replay(player::play);
}

#[test]
fn c_equals_the_snapshots() {
    let program = c_programs::compile("tests/bindings/c/player.c");
    replay(|commands| c_programs::run(c_programs::valgrind(&program), commands));
}

fn installed_player(commands: &str) -> String {
    let words = std::env::var("ORTHOBEND_PLAYER").expect("the player's command, one word a line");
    let mut words = words.lines();
    let mut player = Command::new(words.next().unwrap());
    player.args(words);
    c_programs::run(player, commands)
}

#[test]
#[ignore = "needs the installed package: scripts/test runs it for C++, Java and C#"]
fn an_installed_binding_equals_the_snapshots() {
    replay(installed_player);
}

/// A drawing may have become better since, so only the `=` lines count.
#[test]
#[ignore = "needs the files of a release: scripts/test-toolchains and scripts/test-web run it"]
fn a_released_player_gets_what_its_fixtures_expect() {
    let folder = std::env::var("ORTHOBEND_FIXTURES").expect("the folder of the release's fixtures");
    for fixture in Fixture::in_folder(Path::new(&folder)) {
        fixture.transcript(&installed_player(&fixture.commands()));
    }
}
