//! The flags that set demands, and those before which a file's demands give way.

use serde_json::{Value, json};

use crate::{Shell, TRIANGLE};

const GROUPED: &str = r#"{"direction": "down", "groups": [{"id": "g", "members": ["a"]}],
    "edges": [{"source": "a", "target": "b", "label": "x", "bend_cost": 2}, ["b", "c"], ["c", "a"]]}"#;

fn parse(text: &str) -> Value {
    serde_json::from_str(text).unwrap()
}

#[test]
fn flags_take_the_place_of_what_the_file_says() {
    let script = "orthobend draw --direction LEFT --sketch --aspect 16:8 --merge -q";
    let drawing = parse(&Shell::new().output(script, GROUPED));
    let found = ["direction", "sketch", "aspect", "merge"].map(|key| drawing[key].clone());
    assert_eq!(found, [json!("left"), json!(true), json!(2), json!(true)]);
    for aspect in ["0", "1:0", "nan", "wide"] {
        let outcome = Shell::new().run(&format!("orthobend draw --aspect {aspect}"), TRIANGLE);
        assert_eq!(outcome.status, Some(2), "{aspect}");
    }
}

#[test]
fn any_setting_is_set_by_name() {
    let script =
        "orthobend draw -q --set edge_spacing=12 --set direction=up --set edge.bend_cost=7";
    let drawing = parse(&Shell::new().output(script, GROUPED));
    assert_eq!(
        (&drawing["layout"], &drawing["direction"]),
        (&json!({"edge_spacing": 12}), &json!("up"))
    );
    assert!(drawing["edges"].as_array().unwrap().iter().all(|edge| edge["bend_cost"] == 7));
    for (setting, cause) in [
        ("edge-spacing=12", "the nearest is \"edge_spacing\""),
        ("direction=rihgt", "the nearest is \"right\""),
        ("bend_cost=0", "from 1 to 1000"),
        ("merge", "NAME=VALUE"),
    ] {
        let outcome = Shell::new().run(&format!("orthobend draw --set {setting}"), TRIANGLE);
        assert_eq!(outcome.status, Some(2), "{setting}");
        assert!(outcome.stderr.contains(cause), "{}", outcome.stderr);
    }
}

#[test]
fn demands_that_are_switched_off_pass_through() {
    let shell = Shell::new();
    let text = shell.output("orthobend draw --no-demands", GROUPED);
    assert_eq!(parse(&text)["groups"], parse(GROUPED)["groups"]);
    assert_eq!(parse(&text)["summary"]["ignored"], json!(["groups", "direction", "bend_cost"]));
    let verdict = "valid, 1 bend, 0 crossings: the proven minimum for this embedding\n";
    assert_eq!(shell.output("orthobend verify", &text), verdict);
}

#[test]
fn demands_give_way_to_a_strict_drawing() {
    let outcome = Shell::new().run("orthobend draw --strict", GROUPED);
    let warning =
        "warning: standard input: a strict drawing ignores these demands: groups, direction\n";
    assert_eq!((outcome.status, &*outcome.stderr), (Some(0), warning));
    let drawing = parse(&outcome.stdout);
    assert_eq!(
        (&drawing["edges"][0]["label"], &drawing["summary"]["bends"]),
        (&json!("x"), &json!(1))
    );
    assert!(Shell::new().output("orthobend explain -q", GROUPED).starts_with("1 bend"));
}

#[test]
fn unsound_demands_pass_through_with_any_flags() {
    let (shell, groups) =
        (Shell::new(), json!([{"id": 1, "members": ["a"]}, {"id": 2, "members": ["a"]}]));
    let overlapping = json!({"edges": [["a", "b"]], "groups": groups}).to_string();
    for flag in ["", "--no-demands", "--strict"] {
        let outcome = shell.run(&format!("orthobend draw {flag}"), &overlapping);
        let words = ["only pass through: line 1", "both group 1 and group 2"];
        assert!(words.iter().all(|words| outcome.stderr.contains(words)), "{outcome:?}");
        assert_eq!(parse(&outcome.stdout)["groups"], groups);
        shell.output("orthobend verify -q", &outcome.stdout);
    }
    shell.output("orthobend explain -q", &overlapping);
}
