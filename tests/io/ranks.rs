//! Rank sets, and the settings for ranks and groups, in every format.

use orthobend::io::Format;
use orthobend::{Direction, Graph, Options, RankPlace, Setting, SettingValue};
use serde_json::{Value, json};

use super::{as_json, convert, draw, ids, read, write};

const FORMATS: [Format; 4] = [Format::Json, Format::GraphMl, Format::Gml, Format::Dot];

/// The members by their ids.
fn sets(graph: &Graph) -> Vec<(Vec<String>, RankPlace, bool)> {
    let ids = ids(graph);
    let all = (0..).map_while(|set| graph.rank_set(set));
    all.map(|(members, place, is_ordered)| {
        (members.iter().map(|&it| ids[it as usize].clone()).collect(), place, is_ordered)
    })
    .collect()
}

fn with_sets(list: Value) -> String {
    let nodes = ["a", "b", "c"].map(|id| json!({"id": id, "width": 40, "height": 20}));
    json!({"nodes": nodes, "edges": [["a", "b"]], "layout": {"ranks": list}}).to_string()
}

#[test]
fn sets_survive_every_format_whatever_their_ids() {
    let ids = [json!(7), json!("a \"b\\"), json!("100%41\n\u{fffe}"), json!([1, 2]), json!("é<&")];
    let nodes = ids.clone().map(|id| json!({"id": id, "width": 40, "height": 20}));
    let list = json!([
        {"members": [ids[2], ids[0]], "at": "first", "alone": true, "ordered": true},
        {"members": [ids[1], ids[3]]},
        {"members": [ids[4]], "at": "last"},
    ]);
    let text = json!({"nodes": nodes, "edges": [], "layout": {"ranks": list}}).to_string();
    let graph = read(&text);
    assert_eq!(graph.rank_set(0), Some((vec![2, 0], RankPlace::FirstAlone, true)));
    assert_eq!((graph.rank_set_count(), graph.warnings()), (3, &[][..]));
    assert_eq!(as_json(&text)["layout"], json!({"ranks": list}));
    for format in FORMATS {
        let written = convert(&convert(&text, format), format);
        assert_eq!(
            (sets(&read(&written)), read(&written).warnings()),
            (sets(&graph), &[][..]),
            "{written}"
        );
    }
}

#[test]
fn a_wrong_entry_gets_a_warning_and_passes_through() {
    for (entry, cause) in [
        (json!({"members": ["a", "z"]}), r#"no node has the id "z""#),
        (json!({"members": "a"}), "members must be a list of ids"),
        (json!({"members": []}), "a rank set needs a member"),
        (json!({"members": ["a"], "at": "top"}), "at must be first or last"),
        (json!({"members": ["a"], "alone": true}), "only a first or a last rank set can be alone"),
        (json!({"members": ["a"], "ordered": "yes"}), "ordered must be true or false"),
        (json!({"members": ["a"], "name": 1}), r#""name" is none of"#),
        (json!(["a", "b"]), "it must be like"),
    ] {
        for list in [json!([entry]), json!([{"members": ["a", "c"]}, entry])] {
            let (text, count) =
                (with_sets(list.clone()), list.as_array().unwrap().len() as u32 - 1);
            assert!(
                read(&text).warnings().join("\n").contains(cause),
                "{:?}",
                read(&text).warnings()
            );
            assert_eq!(read(&text).rank_set_count(), count);
            assert_eq!(as_json(&text)["layout"]["ranks"], list);
        }
    }
    let text = with_sets(json!([{"members": ["a", "c"]}, {"members": ["ghost"]}]));
    for format in FORMATS {
        let written = convert(&text, format);
        assert!(written.contains("ghost") && read(&written).rank_set_count() == 1, "{written}");
    }
    assert_eq!(as_json(&with_sets(json!("tiers")))["layout"]["ranks"], "tiers");
    assert!(
        read(r#"{"edges": [[0, 1]], "layout": {"rank": []}}"#).warnings()[0]
            .contains("nearest: ranks")
    );
}

#[test]
fn a_bare_key_stays_data() {
    let text = r#"{"edges": [[0, 1]], "ranks": [{"members": [0, 1]}], "layout_ranks": "[{\"members\": [0]}]"}"#;
    assert_eq!(as_json(text)["ranks"], json!([{"members": [0, 1]}]));
    for format in FORMATS {
        assert_eq!(read(&convert(text, format)).rank_set_count(), 0);
    }
}

#[test]
fn lifted_sets_pass_through_and_a_copy_keeps_them() {
    let list = json!([{"members": ["a", "c"], "at": "first"}]);
    let graph = read(&with_sets(list.clone()));
    let mut edited = graph.clone();
    edited.start_from(&graph, &draw(&graph)).unwrap();
    assert!(edited.has_demands() && sets(&edited) == sets(&graph));
    let (mut cleared, mut strict) = (graph.clone(), graph.clone());
    cleared.clear_demands();
    assert_eq!(strict.keep_strict_demands(), ["ranks"]);
    for lifted in [cleared, strict] {
        assert!(!lifted.has_demands() && lifted.rank_set_count() == 0);
        let written: Value =
            serde_json::from_str(&write(&lifted, &draw(&lifted), Format::Json).0).unwrap();
        assert_eq!(
            (&written["layout"]["ranks"], &written["summary"]["ignored"]),
            (&list, &json!(["ranks"]))
        );
    }
    let points = read(r#"{"edges": [[0, 1]], "layout": {"ranks": [{"members": [0, 1]}]}}"#);
    let mut options = Options::new();
    options.strict = true;
    let drawing = orthobend::draw(&points, &options).unwrap();
    assert!(drawing.is_minimum() && drawing.notes()[0].contains("ignored: ranks"));
}

#[test]
fn a_call_refuses_a_wrong_set_and_changes_nothing() {
    let mut graph = read(&with_sets(json!([])));
    for members in [&[][..], &[0, 3]] {
        assert_eq!(
            graph.add_rank_set(members, RankPlace::First, true).unwrap_err().kind(),
            orthobend::ErrorKind::InvalidArgument
        );
    }
    assert_eq!(graph.add_rank_set(&[2, 0, 2], RankPlace::Any, false), Ok(0));
    assert_eq!(
        (graph.rank_set(0), graph.rank_set(1)),
        (Some((vec![2, 0], RankPlace::Any, false)), None)
    );
}

/// Two keys have two owners each, with a different value for each.
const SETTINGS: &str = r#"{
    "direction": "down", "layout": {"order": "given", "rank_spacing": 45},
    "nodes": [{"id": "a", "width": 40, "height": 20, "layout": {"order": "incoming", "fixed_size": true}},
              {"id": "b", "width": 40, "height": 20}],
    "edges": [{"source": "a", "target": "b", "layout": {"weight": 2.5, "min_ranks": 0, "hidden": true}}],
    "groups": [{"id": "g", "members": ["a", "b"], "layout": {"lane": true, "direction": "left", "padding": 7,
                "min_width": 90, "min_height": 80, "title": "bottom-right"}}]}"#;

fn values(graph: &Graph) -> Vec<(Setting, SettingValue)> {
    Setting::all().map(|setting| (setting, graph.get(setting, 0).unwrap())).collect()
}

#[test]
fn the_settings_for_ranks_and_groups_survive_every_format() {
    let graph = read(SETTINGS);
    assert_eq!(graph.warnings(), [""; 0]);
    let words = ["order", "node.order", "direction", "group.direction"];
    let found = words.map(|name| graph.get(Setting::named(name).unwrap(), 0).unwrap());
    assert_eq!(found, ["given", "incoming", "down", "left"].map(SettingValue::from));
    for format in FORMATS {
        let (written, mut warnings) = write(&graph, &draw(&graph), format);
        warnings.retain(|line| !line.starts_with("igraph does not read the nodes inside groups"));
        let again = read(&written);
        assert_eq!(
            (values(&again), warnings, again.warnings()),
            (values(&graph), vec![], &[][..]),
            "{written}"
        );
    }
}

#[test]
fn the_direction_of_a_group_gives_way_with_the_groups_and_not_with_that_of_the_graph() {
    for format in FORMATS {
        let mut graph = read(&convert(SETTINGS, format));
        graph.set_direction(Some(Direction::Up));
        let again = read(&write(&graph, &draw(&graph), format).0);
        assert_eq!(
            (again.direction(), again.get(Setting::GROUP_DIRECTION, 0)),
            (Some(Direction::Up), Ok("left".into()))
        );
        graph.clear_demands();
        assert_eq!(
            (graph.group_count(), graph.get(Setting::NODE_ORDER, 0)),
            (0, Ok("incoming".into()))
        );
    }
}
