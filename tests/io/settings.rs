//! Settings as the attributes `layout_NAME`.

use orthobend::io::Format;
use orthobend::{Graph, Setting, SettingValue};

use super::{convert, draw, read, write};

const FORMATS: [Format; 4] = [Format::Json, Format::GraphMl, Format::Gml, Format::Dot];

fn values(graph: &Graph) -> [SettingValue; 3] {
    [Setting::EDGE_SPACING, Setting::DIRECTION, Setting::BEND_COST]
        .map(|it| graph.get(it, 0).unwrap())
}

#[test]
fn settings_are_read_from_every_format_and_survive_every_other() {
    for text in [
        "digraph { layout_edge_spacing=12.5; rankdir=LR; layout_direction=up; a -> b [layout_bend_cost=3] }",
        r#"graph [ layout_edge_spacing 12.5 layout_direction "up" node [ id 0 ] node [ id 1 ]
            edge [ source 0 target 1 layout_bend_cost 3 ] ]"#,
        r#"<graphml><key id="a" for="graph" attr.name="layout_edge_spacing" attr.type="double"/>
            <key id="b" for="graph" attr.name="layout_direction"/><key id="c" for="edge" attr.name="layout_bend_cost"/>
            <graph><data key="a">12.5</data><data key="b">up</data><node id="a"/><node id="b"/>
            <edge source="a" target="b"><data key="c">3</data></edge></graph></graphml>"#,
    ] {
        let graph = read(text);
        assert_eq!(values(&graph), [12.5.into(), "up".into(), 3.into()], "{text}");
        assert_eq!(graph.warnings(), [""; 0]);
        for format in FORMATS {
            let (written, warnings) = write(&graph, &draw(&graph), format);
            assert_eq!((values(&read(&written)), warnings), (values(&graph), vec![]), "{written}");
            assert_eq!(written.matches("edge_spacing").count(), 1, "{written}");
        }
    }
    assert_eq!(read("source,target,layout_bend_cost\na,b,3\n").bend_cost(0), 3);
}

#[test]
fn a_wrong_attribute_gets_a_warning_and_passes_through() {
    let text = "graph { layout_edge_spacing=wide; layout_aspcet=2; edge_spacing=7; a -- b }";
    let warnings = read(text).warnings().join("\n");
    assert!(
        warnings.contains("aspcet (nearest: aspect)") && warnings.contains("edge_spacing=\"wide\"")
    );
    assert_eq!(read(text).get(Setting::EDGE_SPACING, 0), Ok(SettingValue::None));
    let written = convert(text, Format::Dot);
    for pair in ["layout_edge_spacing=\"wide\"", "layout_aspcet=\"2\"", " edge_spacing=\"7\""] {
        assert!(written.contains(pair), "{pair} is not in {written}");
    }
}

#[test]
fn data_of_json_does_not_become_a_setting_on_its_way() {
    for format in FORMATS {
        let written = convert(r#"{"layout_edge_spacing": 50, "edges": [[0, 1]]}"#, format);
        assert!(written.contains("layout_edge_spacing"));
        assert_eq!(read(&written).get(Setting::EDGE_SPACING, 0), Ok(SettingValue::None));
    }
}

#[test]
fn a_wrong_value_among_our_own_demands_gets_a_warning() {
    let graph =
        read(r#"graph { a -- b [orthobendDemands="{\"bend_cost\":0,\"straight\":true}"] }"#);
    assert_eq!((graph.bend_cost(0), graph.is_straight(0)), (1, true));
    assert_eq!(graph.warnings(), ["values that cannot be used are ignored: bend_cost=\"0\""]);
}

#[test]
fn a_setting_at_its_default_gets_no_warning() {
    let texts = [
        "source,target,layout_straight\na,b,true\nb,c,false\n",
        "graph { a -- b [layout_bend_cost=1] }",
        r#"{"edges": [{"source": 0, "target": 1, "layout": {"straight": false}}]}"#,
    ];
    for graph in texts.map(read) {
        assert_eq!(graph.warnings(), [""; 0]);
        assert_eq!(write(&graph, &draw(&graph), Format::Svg).1, [""; 0]);
    }
}

#[test]
fn data_that_only_starts_like_a_setting_needs_no_word_in_a_picture() {
    let graph = read(r#"{"edges": [{"source": 0, "target": 1, "layout_hint": 3, "layout": 4}]}"#);
    assert_eq!(write(&graph, &draw(&graph), Format::Svg).1, [""; 0]);
}
