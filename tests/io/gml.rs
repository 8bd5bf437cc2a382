use orthobend::ErrorKind;
use orthobend::io::Format;
use serde_json::json;

use super::{as_json, assert_refused, convert, edges, ids, read, shown};

#[test]
fn positions_are_centres_and_anchors_move_the_ends() {
    let graph = read(
        r#"Creator "yFiles" graph [ directed 1
          edge [ source 0 target 1.0
            graphics [ Line [ point [ x 50 y 35 ] point [ x 210 y 35 ] point [ x 210 y 110 ] ] ]
            edgeAnchor [ xSource 1.0 yTarget -1.0 ] ]
          node [ id 0 graphics [ x 5e1 y "35" w 80.0 h 30 ] LabelGraphics [ text "A" ] ]
          node [ id "1" graphics [ x 210 y 110 w 20 h 20 ] ] ]"#,
    );
    assert!(graph.is_directed());
    assert_eq!(shown(&graph), ["A", "1"]);
    assert_eq!((graph.position(0), graph.size(0)), (Some([10.0, 20.0]), Some([80.0, 30.0])));
    assert_eq!(graph.route(0), [[90.0, 35.0], [210.0, 35.0], [210.0, 100.0]]);
    assert_eq!(graph.warnings(), [""; 0]);
}

#[test]
fn repeated_labels_and_edges_are_ordinary() {
    let graph = read(
        "# comment\ngraph [ node [ id 1 label \"None\" ] node [ id 2 label \"None\" ] node [ id 3 ]
         edge [ source 1 target 2 ] edge [ source 1 target 2 ] ]",
    );
    assert_eq!(edges(&graph), "1-2 1-2");
    assert_eq!([0, 1, 2].map(|vertex| graph.size(vertex).is_some()), [true, true, false]);
}

#[test]
fn a_backslash_escapes_only_in_files_of_ogdf() {
    let file =
        |creator, label| format!("Creator \"{creator}\" graph [ node [ id 0 label {label} ] ]");
    let label = r#""&quot;caf&eacute; &#x41;&#66; AT&T; C:\""#;
    assert_eq!(shown(&read(&file("igraph", label))), [r#""café AB AT&T; C:\"#]);
    assert_eq!(shown(&read(&file("ogdf::GraphIO::writeGML", r#""\"q\" \\""#))), [r#""q" \"#]);
}

#[test]
fn lists_and_repeated_keys_pass_through() {
    let text = r#"graph [ node [ id 0 tag "a" place [ lat -1.5 of [ n 1 n 2 ] ] tag "b" ] ]"#;
    for text in [text, &convert(text, Format::Gml)] {
        let node = &as_json(text)["nodes"][0];
        assert_eq!((&node["id"], &node["tag"]), (&json!(0), &json!(["a", "b"])));
        assert_eq!(node["place"], json!({"lat": -1.5, "of": {"n": [1, 2]}}));
    }
}

#[test]
fn a_quote_after_a_backslash_is_text_if_nothing_else_makes_sense() {
    let graph = read(r#"graph [ node [ id 1 label "the \"best\" one" ] ]"#);
    assert_eq!(shown(&graph), [r#"the "best" one"#]);
}

#[test]
fn a_node_that_no_edge_names_needs_no_id() {
    let graph = read(
        r#"graph [ node [ label "hermit" ] node [ id 0 ] node [ id 1 ] edge [ source 0 target 1 ] ]"#,
    );
    assert_eq!((ids(&graph).join(" "), edges(&graph)), ("2 0 1".into(), "0-1".into()));
}

#[test]
fn the_names_of_igraph_are_shown_where_no_node_has_a_label() {
    let file =
        |more| format!(r#"graph [ node [ id 0 name "Eve" ] node [ id 1 name "Max" {more} ] ]"#);
    assert_eq!(shown(&read(&file(""))), ["Eve", "Max"]);
    assert_eq!(shown(&read(&file("label \"boss\""))), ["0", "boss"]);
}

#[test]
fn a_labelled_drawing_of_points_is_judged_as_points() {
    let graph = read(
        r#"graph [ node [ id 0 label "a" graphics [ x 0 y 0 ] ] node [ id 1 label "b" graphics [ x 1 y 0 ] ]
           edge [ source 0 target 1 ] ]"#,
    );
    assert_eq!(orthobend::verify_layout(&graph).unwrap().minimum, Some(0));
}

#[test]
fn a_plain_label_may_be_the_html_of_yed() {
    let graph = read(
        r#"Creator "yFiles" graph [ node [ id 0 label "<html><i>Help</i><br>line</html>" gid 2 ]
           node [ id 1 label "<HTML>R&amp;amp;D" LabelGraphics [ fontSize 12 ] ]
           node [ id 2 isGroup 1 label "<html><b>Staff" ]
           edge [ source 0 target 1 label "<html>asks<br>often" ] ]"#,
    );
    assert_eq!(shown(&graph), ["Help\nline", "R&D"]);
    assert_eq!([0, 1].map(|label| graph.label_text(label).unwrap()), ["Staff", "asks\noften"]);
    let tags = r#"graph [ node [ id 0 label "<html>" ] node [ id 1 label "<html>a<br>b" ] ]"#;
    assert_eq!(shown(&read(tags)), ["<html>", "a\nb"]);
}

#[test]
fn errors_give_the_place_and_the_cause() {
    #[rustfmt::skip]
    let cases = [
        ("graph [\n node [ id 1 ]", "line 1, column 7: this [ is not closed; the file is cut short"),
        ("graph [ ] ]", "line 1, column 11: this ] closes nothing"),
        ("graph [ node [ id ] ]", r#"line 1, column 16: "id" has no value"#),
        ("graph [ label \"a ]", "line 1, column 15: this string is not closed"),
        ("graph [ node [ id 1 id 2 ] ]", "line 1, column 21: this node has a second id; is a ] missing?"),
        ("graph [ node [ id 1 ] edge [ source 1 target 2 ] ]",
         "line 1, column 23: no node has the id 2; add the node or correct the edge"),
    ];
    for (text, message) in cases {
        assert_refused(text, ErrorKind::Parse, message);
    }
}
