//! The commands, flags and values of the releases. Add to these lists, and never take from them.

use crate::Shell;

const INPUT: [&str; 7] = [
    "--no-demands",
    "--limit bytes=999,vertices=9,nodes=9,edges=9,ports=9,labels=9,groups=9,crossings=9",
    "-j 1",
    "--threads 0",
    "-q",
    "--quiet",
    "-",
];
const OUTPUT: [&str; 2] = ["-o -", "--output -"];
const METHOD: [&str; 2] = ["--compaction fast|tight", "--solver auto|automatic|flow"];
const DRAW: [&str; 8] = [
    "--to json|jsonl|ndjson|svg|graphml|gml|dot|gv|SVG",
    "--nodes points|boxes",
    "--spacing 1|1000000",
    "--strict",
    "--direction down|right|up|left|LEFT",
    "--sketch",
    "--aspect 1.5|16:9",
    "--merge",
];
const EXPLAIN: [&str; 2] = ["--to text|svg", "--tree"];

#[test]
fn every_released_flag_is_accepted() {
    let shell = Shell::new();
    let drawing = shell.output("orthobend draw", "[[1, 2]]");
    let commands = [
        ("draw", [&INPUT[..], &OUTPUT, &METHOD, &DRAW].concat()),
        ("explain", [&INPUT[..], &OUTPUT, &METHOD, &EXPLAIN].concat()),
        ("verify", INPUT.to_vec()),
        ("", vec!["completions bash|elvish|fish|powershell|zsh", "man", "--version", "--help"]),
    ];
    for (command, flags) in commands {
        for (flag, values) in flags.iter().map(|flag| flag.split_once(' ').unwrap_or((flag, ""))) {
            for value in values.split('|') {
                let script = format!("orthobend {command} {flag} {value}");
                let outcome = shell.run(&script, &drawing);
                assert!(
                    outcome.status == Some(0) && !outcome.stdout.is_empty(),
                    "{script}: {outcome:?}"
                );
            }
        }
    }
}

#[test]
fn every_released_name_of_an_input_format_is_accepted() {
    let files = [
        ("json jsonl JSON", "[[1, 2]]"),
        ("graphml", "<graphml><graph><node id='a'/></graph></graphml>"),
        ("gml", "graph [ node [ id 1 ] ]"),
        ("dot gv", "graph { a }"),
        ("csv tsv edges edgelist", "a b"),
    ];
    for (names, file) in files {
        for name in names.split(' ') {
            let drawing = Shell::new().output(&format!("orthobend draw --from {name}"), file);
            assert!(drawing.contains(r#""bends": 0"#), "{name}");
        }
    }
}
