use orthobend::ErrorKind;
use orthobend::io::Format;
use serde_json::json;

use super::{as_json, assert_refused, convert, edges, ids, read, shown};

const YED: &str = r##"<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns" xmlns:y="http://www.yworks.com/xml/graphml">
  <key for="node" id="d0" yfiles.type="nodegraphics"/>
  <key for="edge" id="d1" yfiles.type="edgegraphics"/>
  <graph edgedefault="directed" id="G">
    <node id="n0"><data key="d0"><y:ShapeNode>
      <y:Geometry height="30.0" width="80.0" x="10.0" y="20.0"/>
      <y:Fill color="#FF0000"/><y:BorderStyle type="dashed"/>
      <y:NodeLabel>R&amp;D<![CDATA[ <lab>]]><y:LabelModel/>
      </y:NodeLabel>
    </y:ShapeNode></data></node>
    <node id="n1"><data key="d0"><y:GenericNode>
      <y:Geometry height="20" width="20" x="200" y="100"/>
      <y:NodeLabel>&lt;html&gt;&lt;b&gt;Two&lt;/b&gt;&lt;br&gt;lines</y:NodeLabel>
    </y:GenericNode></data></node>
    <edge id="e0" source="n0" target="n1"><data key="d1"><y:PolyLineEdge>
      <y:Path sx="40" sy="0" tx="0" ty="-10"><y:Point x="210" y="35"/></y:Path>
      <y:Arrows source="standard" target="none"/><y:EdgeLabel>uses</y:EdgeLabel>
    </y:PolyLineEdge></data></edge>
  </graph>
</graphml>"##;

#[test]
fn yed_gives_corners_ports_labels_and_arrows() {
    let graph = read(YED);
    assert_eq!(shown(&graph), ["R&D <lab>", "Two\nlines"]);
    assert_eq!((graph.position(0), graph.size(0)), (Some([10.0, 20.0]), Some([80.0, 30.0])));
    assert_eq!(graph.route(0), [[90.0, 35.0], [210.0, 35.0], [210.0, 100.0]]);
    assert_eq!(orthobend::verify_layout(&graph).unwrap().bends, 1);
    assert_eq!(graph.warnings(), [""; 0]);
    let output = convert(YED, Format::GraphMl);
    for kept in
        ["#FF0000", "dashed", r#"<edge id="e0""#, r#"source="standard" target="none""#, ">uses<"]
    {
        assert!(output.contains(kept), "{kept} in {output}");
    }
}

#[test]
fn a_label_that_is_blank_or_looks_like_html_stays_text() {
    let text = r#"{"nodes": [{"label": "<html><b>&\nx"}, {"label": " "}], "edges": []}"#;
    assert_eq!(shown(&read(&convert(text, Format::GraphMl))), ["<html><b>&\nx", " "]);
}

#[test]
fn plain_data_gives_centres_sizes_and_typed_attributes() {
    let text = r#"<graphml>
      <key id="a" for="node" attr.name="x" attr.type="string"/><key id="b" attr.name="y"/>
      <key id="width" for="node"/><key id="height" for="node"/><key id="bends" for="edge"/>
      <key id="w" for="edge" attr.name="weight" attr.type="double"><default>+2.</default></key>
      <key id="w" for="node" attr.name="id" attr.type="boolean"/>
      <graph>
        <edge source="p" target="q"><data key="bends">1 2 3e1 4.0 </data></edge>
        <edge source="p" target="q"><data key="w">7</data></edge>
        <node id="p"><data key="a"> 50 </data><data key="b">1e2</data>
          <data key="width">20</data><data key="height">10</data></node>
        <node id="q"><data key="w">True</data></node>
      </graph></graphml>"#;
    let graph = read(text);
    assert_eq!(edges(&graph), "p-q p-q");
    assert_eq!((graph.position(0), graph.size(1)), (Some([40.0, 95.0]), None));
    assert_eq!(graph.route(0), [[1.0, 2.0], [30.0, 4.0]]);
    let document = as_json(text);
    assert_eq!(
        [0, 1].map(|edge| document["edges"][edge]["weight"].clone()),
        [json!(2.0), json!(7.0)]
    );
    assert_eq!(document["nodes"][1]["id_"], json!(true));
}

#[test]
fn a_label_gets_a_box_that_fits_wide_scripts() {
    let width = |label| {
        let text = format!(
            r#"<graphml><graph><node id="a"><data key="label">{label}</data></node></graph></graphml>"#
        );
        read(&text).size(0).unwrap()[0]
    };
    assert!(width("東京都千代田区丸の内") >= 120.0);
    assert!(width("iiiiiiiiii") < width("nnnnnnnnnn") && width("nnnnnnnnnn") < width("WWWWWWWWWW"));
    assert_eq!(width(&"e\u{301}".repeat(10)), width(&"e".repeat(10)));
}

#[test]
fn nothing_is_lost_silently() {
    let text = r#"<graphml><graph edgedefault="undirected">
<node id="g"><data key="k">of g</data><graph><node id="a"><data key="k">of a</data></node></graph></node>
<node id="h"><graph><node id="b"><port name="north"/></node></graph></node>
<edge source="a" target="h"/><hyperedge><endpoint node="a"/></hyperedge><hyperedge/><tag/>
</graph><graph><node id="a"/></graph></graphml>"#;
    let graph = read(text);
    assert_eq!((ids(&graph).join(" "), edges(&graph)), ("a b".into(), "a-b".into()));
    let document = as_json(text);
    assert_eq!([&document["nodes"][0]["k"], &document["groups"][0]["k"]], ["of a", "of g"]);
    assert_eq!(
        graph.warnings(),
        [
            "line 4, column 30: a hyperedge is dropped (2 times)",
            "unknown elements are dropped: tag",
            "line 5, column 9: only the first graph of the file is read",
        ]
    );
}

#[test]
fn no_dtd_is_read_and_no_entity_expanded() {
    let doctype =
        r#"<!DOCTYPE graphml SYSTEM "missing.dtd" [<!ENTITY a "aa"><!ENTITY b "&a;&a;">]>"#;
    let file = |node| format!("{doctype}\n<graphml><graph>{node}</graph></graphml>");
    assert_eq!(ids(&read(&file(r#"<node id="&lt;&#233;"/>"#))), ["<é"]);
    assert_refused(
        &file(r#"<node id="a"><data key="k">&b;</data></node>"#),
        ErrorKind::Parse,
        "line 2, column 44: the entity &b; is not expanded; write its text in its place",
    );
}

#[test]
fn errors_give_the_place_and_the_cause() {
    #[rustfmt::skip]
    let cases = [
        ("<html/>", "line 1, column 1: this XML is not GraphML: its root is <html>"),
        ("<graphml/>", "line 1, column 1: <graphml> holds no <graph>"),
        ("<graphml><graph>\n<node/>", r#"line 2, column 1: <node> needs the attribute "id""#),
        ("<graphml><graph>", "line 1, column 17: an element is not closed; the file is cut short"),
        ("<graphml><graph>\n</graphml>",
         "line 2, column 1: this is not well-formed XML: ill-formed document: expected `</graph>`, but `</graphml>` was found"),
        ("<graphml><graph><node id='a'/>\n<edge source='a' target='b'/></graph></graphml>",
         r#"line 2, column 1: no node has the id "b"; add the node or correct the edge"#),
        ("<graphml><graph><node id='a'/>\n<node id='a'/></graph></graphml>",
         r#"line 2, column 1: a second node has the id "a"; give each its own"#),
    ];
    for (text, message) in cases {
        assert_refused(text, ErrorKind::Parse, message);
    }
    assert_refused(
        &YED.replace(r#"width="80.0""#, r#"width="1e9""#),
        ErrorKind::Limit,
        r#"line 6, column 5: the width of node "n0" is 1000000000.0; the limit is 1000000"#,
    );
}

#[test]
fn a_group_has_the_look_that_is_active() {
    for (active, title) in [("0", "Open"), ("1", "Shut"), ("7", "Open")] {
        let graph = read(&format!(
            "<graphml><graph><node id='g'><data key='d'><y:ProxyAutoBoundsNode>
             <y:Realizers active='{active}'><y:GroupNode><y:NodeLabel>Open</y:NodeLabel></y:GroupNode>
             <y:GroupNode><y:NodeLabel>Shut</y:NodeLabel></y:GroupNode></y:Realizers>
             </y:ProxyAutoBoundsNode></data><graph><node id='a'/></graph></node></graph></graphml>"
        ));
        assert_eq!(graph.label_text(0), Some(title));
    }
}

#[test]
fn a_port_of_a_group_is_a_warning() {
    let graph = read(
        "<graphml><graph><node id='g'><port name='west'/><graph><node id='a'/></graph></node>
         <node id='b'/><edge source='b' target='g' targetport='west'/>
         <edge source='g' sourceport='undeclared' target='b'/></graph></graphml>",
    );
    let warning = "ports of groups are ignored, and their edges end anywhere on the frame";
    assert_eq!(graph.warnings(), [format!("{warning}: west, undeclared")]);
}
