//! What follows from styles for the layout: the outlines of nodes, room for the tips of edges, and
//! which edges look alike.

use hashbrown::HashMap;

use super::{SCHEME_KEY, Style, Tip};
use crate::Graph;
use crate::base::arrays::MapEach;
use crate::graph::attributes::Owner;

/// The bare line that shows behind a tip.
const SHAFT: f64 = 4.0;

/// The attributes that bear on any of it.
#[rustfmt::skip]
const KEYS: [&str; 14] = [
    "shape", "sides", "skew", "distortion", "orientation",
    "dir", "arrowhead", "arrowtail", "arrowsize", "penwidth", "style", "color", "pencolor", SCHEME_KEY,
];

/// Visits only the nodes and edges that have such attributes.
pub(in crate::io) fn imply_settings(mut graph: Graph) -> Graph {
    let plain = Style::default();
    let mut looks = HashMap::new();
    let mut number = |style: &Style, is_directed| {
        let next = looks.len() as u32;
        *looks.entry(look(style, is_directed)).or_insert(next)
    };
    let plain = [false, true].map_each(|is_directed| number(&plain, is_directed));
    let mut entries = graph.annotations.attributes.with_keys(&KEYS).peekable();
    while let Some(&(owner, ..)) = entries.peek() {
        let own = std::iter::from_fn(|| entries.next_if(|entry| entry.0 == owner));
        let style = Style::new(own.map(|(_, key, value)| (key, value.text())));
        match owner {
            Owner::Node(vertex) if style.has_tips() => graph.implied.give_tips(vertex),
            Owner::Edge(edge) => {
                let implied = [false, true].map_each(|is_directed| {
                    let look = number(&style, is_directed);
                    let look = if look == plain[usize::from(is_directed)] { 0 } else { look + 1 };
                    (end_room(&style, is_directed), look)
                });
                graph.implied.set_edge(edge, implied);
                if style.tips(true).iter().all(Option::is_some) {
                    graph.implied.give_two_tips(edge);
                }
            }
            _ => {}
        }
    }
    drop(entries);
    graph
}

/// All that tells the line of an edge from another.
fn look(style: &Style, is_directed: bool) -> Vec<u8> {
    let mut look = vec![u8::from(style.is_invisible), style.dash as u8];
    look.extend(style.line_width.unwrap_or(1.0).to_le_bytes());
    look.extend(style.tip_scale().to_le_bytes());
    // Black is what a file means by no colour.
    look.extend(style.line.unwrap_or(super::Colour::BLACK).0);
    for tip in style.tips(is_directed) {
        for part in tip.into_iter().flat_map(Tip::parts) {
            look.extend([part.mark as u8, part.is_hollow.into(), part.half.unwrap_or(' ') as u8]);
        }
        look.push(u8::MAX);
    }
    look
}

fn end_room(style: &Style, is_directed: bool) -> f32 {
    let tips = style.tips(is_directed).into_iter().flatten().filter(|_| !style.is_invisible);
    let longest = tips.map(Tip::length).reduce(f64::max);
    longest.map_or(0.0, |length| (length * style.tip_scale() + SHAFT).ceil() as f32)
}

#[cfg(all(test, feature = "formats"))]
mod tests {
    use crate::io::{self, Format};
    use crate::{Graph, Options, Setting, SettingValue, draw};

    fn read(text: &str) -> Graph {
        io::read(text.as_bytes(), None).unwrap()
    }

    fn values(graph: &Graph) -> (Vec<bool>, Vec<f64>) {
        let tips = (0..graph.vertex_count()).map(|vertex| graph.has_tips(vertex));
        (tips.collect(), (0..graph.edge_count()).map(|edge| graph.end_room(edge)).collect())
    }

    /// A stored drawing is held to what its file implies, so no format may change that.
    #[track_caller]
    fn implies(text: &str, tips: &[bool], rooms: &[f64]) {
        let graph = read(text);
        assert_eq!(values(&graph), (tips.to_vec(), rooms.to_vec()));
        assert!(!graph.has_demands());
        for setting in [Setting::OUTLINE, Setting::END_ROOM] {
            assert_eq!(graph.get(setting, 0), Ok(SettingValue::None));
        }
        let drawing = draw(&graph, &Options::new()).unwrap();
        for format in [Format::Json, Format::GraphMl, Format::Gml, Format::Dot] {
            let mut bytes = Vec::new();
            io::write(&graph, &drawing, format, &mut bytes).unwrap();
            let written = String::from_utf8(bytes).unwrap();
            assert!(!written.contains("end_room") && !written.contains("outline\""), "{written}");
            assert!(!written.contains("layout_outline"), "{written}");
            assert_eq!(values(&read(&written)), values(&graph), "{written}");
        }
    }

    #[test]
    fn shapes_imply_outlines() {
        let node = |shape| format!(r#"{{"shape": "{shape}", "width": 40, "height": 40}}"#);
        let nodes = ["circle", "Diamond", "cylinder", "star", "box"].map(node).join(",");
        let json =
            format!(r#"{{"nodes": [{nodes}, {{"width": 9, "height": 9}}], "edges": [[0, 1]]}}"#);
        implies(&json, &[true, true, false, true, false, false], &[0.0]);
        implies("graph { a -- b }", &[false; 2], &[0.0]);
        implies("graph { a [shape=diamond]; c [shape=box]; a -- b }", &[true, false, true], &[0.0]);
        let gml = r#"graph [ directed 1 node [ id 0 graphics [ type "ellipse" w 30 h 30 ] ]
            node [ id 1 graphics [ type "rectangle" w 30 h 30 ] ] edge [ source 0 target 1 ] ]"#;
        implies(gml, &[true, false], &[12.0]);
        let yed = r#"<graphml xmlns:y="http://www.yworks.com/xml/graphml">
            <key id="n" for="node" yfiles.type="nodegraphics"/>
            <key id="e" for="edge" yfiles.type="edgegraphics"/><graph edgedefault="directed">
            <node id="a"><data key="n"><y:ShapeNode><y:Geometry width="30" height="30"/>
            <y:Shape type="diamond"/></y:ShapeNode></data></node><node id="b"/>
            <edge source="a" target="b"><data key="e"><y:PolyLineEdge>
            <y:Arrows source="diamond" target="none"/></y:PolyLineEdge></data></edge>
            </graph></graphml>"#;
        implies(yed, &[true, false], &[16.0]);
    }

    #[test]
    fn arrowheads_imply_room() {
        let edges = [
            ("", 12.0),
            ("style=dashed", 12.0),
            ("dir=none", 0.0),
            ("style=invis", 0.0),
            ("arrowhead=none", 0.0),
            ("arrowtail=diamond", 12.0),
            ("arrowtail=diamond dir=both", 16.0),
            ("arrowhead=crowodot", 18.0),
            ("arrowhead=dot", 10.0),
            ("arrowhead=tee", 8.0),
            ("penwidth=5.5", 20.0),
            ("arrowsize=2", 20.0),
            ("arrowsize=0", 0.0),
            ("arrowsize=0.5 arrowhead=diamond", 10.0),
        ];
        for (attributes, room) in edges {
            implies(&format!("digraph {{ a -> b [{attributes}] }}"), &[false; 2], &[room]);
        }
        implies("graph { a -- b [dir=back]; a -- b [arrowhead=box] }", &[false; 2], &[12.0, 0.0]);
    }

    #[test]
    fn a_stated_value_holds_and_the_rest_follow_the_graph() {
        let mut graph = read(
            "digraph { a [shape=diamond layout_outline=box]; b [shape=box layout_outline=ellipse]
                       a -> b [layout_end_room=0]; a -> b [arrowhead=diamond]; a -> b }",
        );
        assert_eq!(values(&graph), (vec![false, true], vec![0.0, 16.0, 12.0]));
        graph.set(Setting::OUTLINE, SettingValue::None).unwrap();
        graph.set_directed(false);
        assert_eq!(values(&graph), (vec![true, false], vec![0.0; 3]));
    }
}
