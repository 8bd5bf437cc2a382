//! Ports, labels, groups and a direction, in and out of DOT, GraphML and GML.

use orthobend::io::Format;
use orthobend::{Attachment, Direction, Drawing, End, Graph, LabelSite, Sides};

use super::picture::{self, group, texts};
use super::{draw, edges, graphml, read, shown, write};

pub const DIAGRAM: &str = r#"digraph { rankdir=LR; compound=true; node [shape=box]
    subgraph cluster_plant { label="Plant"; boiler
        subgraph cluster_yard { label="Yard"; tank [xlabel="full"] } }
    meter [shape=record, label="<hot> hot|<cold> cold"]
    well:s -> tank:w [label="water", taillabel="1", headlabel="0..n"]
    tank -> boiler [minlen=4]; boiler -> meter:hot; meter:cold -> well [constraint=false]
    meter -> boiler [lhead=cluster_plant] }"#;

/// The demands of a graph in words, one on each line and sorted.
pub fn described(graph: &Graph) -> Vec<String> {
    let node = |vertex| graph.id(vertex).unwrap();
    let group = |group| graph.group_id(group).unwrap();
    let edge = |edge| graph.ends(edge).unwrap().map(node).join("-");
    let mut lines = Vec::from_iter(graph.direction().map(|way| format!("runs {}", way.name())));
    for vertex in 0..graph.vertex_count() {
        lines.extend(graph.group_of(vertex).map(|g| format!("{} in {}", node(vertex), group(g))));
    }
    for inner in 0..graph.group_count() {
        lines
            .extend(graph.group_parent(inner).map(|g| format!("{} in {}", group(inner), group(g))));
    }
    for label in 0..graph.label_count() {
        let site = match graph.label_site(label).unwrap() {
            LabelSite::Vertex(vertex) => format!("beside {}", node(vertex)),
            LabelSite::Edge(index) => format!("along {}", edge(index)),
            LabelSite::Source(index) => format!("at the source of {}", edge(index)),
            LabelSite::Target(index) => format!("at the target of {}", edge(index)),
            LabelSite::Group(index) => format!("atop {}", group(index)),
            site => panic!("{site:?}"),
        };
        lines.push(format!("{:?} {site}", graph.label_text(label).unwrap()));
    }
    for index in 0..graph.edge_count() {
        let (name, length) = (edge(index), graph.min_length(index));
        lines.extend(graph.is_free(index).then(|| format!("{name} is free")));
        lines.extend((length > 0.0).then(|| format!("{name} is {length} long")));
        for (end, verb) in [(End::Source, "starts"), (End::Target, "ends")] {
            let place = match graph.attachment(index, end) {
                Some(Attachment::Frame(frame)) => group(frame).into_owned(),
                Some(Attachment::Port(port)) => port_place(graph, port),
                _ => continue,
            };
            lines.push(format!("{name} {verb} at {place}"));
        }
    }
    lines.sort();
    lines
}

fn port_place(graph: &Graph, port: u32) -> String {
    let sides = [Sides::TOP, Sides::RIGHT, Sides::BOTTOM, Sides::LEFT].into_iter();
    let names = sides.zip(["top", "right", "bottom", "left"]);
    let names = names.filter(|&(side, _)| graph.port_sides(port).unwrap().contains(side));
    let offset = graph.port_offset(port).map(|offset| format!(" {offset}")).unwrap_or_default();
    Vec::from_iter(names.map(|(_, name)| name)).join("/") + &offset
}

fn verified(graph: &Graph) -> Drawing {
    let drawing = draw(graph);
    orthobend::verify(graph, &drawing).unwrap();
    drawing
}

#[test]
fn dot_has_a_word_for_each() {
    let graph = read(DIAGRAM);
    assert_eq!(graph.warnings(), [""; 0]);
    assert_eq!(
        described(&graph),
        [
            "\"0..n\" at the target of well-tank",
            "\"1\" at the source of well-tank",
            "\"Plant\" atop cluster_plant",
            "\"Yard\" atop cluster_yard",
            "\"full\" beside tank",
            "\"water\" along well-tank",
            "boiler in cluster_plant",
            "boiler-meter ends at right/left 12",
            "cluster_yard in cluster_plant",
            "meter-boiler ends at cluster_plant",
            "meter-well is free",
            "meter-well starts at right/left 38",
            "runs right",
            "tank in cluster_yard",
            "tank-boiler is 80 long",
            "well-tank ends at left",
            "well-tank starts at bottom",
        ]
    );
    assert_eq!(read("digraph { a -> b }").direction(), None);
    assert_eq!(read("digraph { rankdir=BT }").direction(), Some(Direction::Up));
}

#[test]
fn every_format_gives_the_demands_and_their_places_back() {
    let graph = read(DIAGRAM);
    let drawing = verified(&graph);
    for format in [Format::Json, Format::GraphMl, Format::Gml, Format::Dot] {
        let text = write(&graph, &drawing, format).0;
        let again = read(&text);
        assert_eq!(
            (described(&again), shown(&again)),
            (described(&graph), shown(&graph)),
            "{text}"
        );
        orthobend::verify_layout(&again).unwrap_or_else(|error| panic!("{error}\n{text}"));
    }
}

#[test]
fn the_picture_has_every_frame_and_label() {
    let svg = picture::of(DIAGRAM);
    assert_eq!(group(&svg, "groups").len(), 2);
    for label in ["Plant", "Yard", "full", "water", "1", "0..n"] {
        assert!(texts(&svg).contains(&label), "{label} in {svg}");
    }
}

#[test]
fn edges_there_and_back_have_room_for_all_their_labels() {
    let pair =
        |n| format!("desk -> {n} [label=\"call {n}\"]; {n} -> desk [label=\"answer {n}\"]; ");
    let source = format!("digraph {{ {} }}", (0..6).map(pair).collect::<String>());
    verified(&read(&source));
    assert_eq!(texts(&picture::of(&source)).len(), 7 + 12);
}

#[test]
fn edges_end_on_the_sides_that_they_name_and_are_as_long_as_asked() {
    let drawing = verified(&read("digraph { a:w -> b:e [minlen=5]; b:n -> c:n; c:s -> a:s }"));
    let heading = |from: orthobend::Point, to: orthobend::Point| {
        [(to.x - from.x).signum(), (to.y - from.y).signum()]
    };
    for (edge, expected) in (0..).zip([[[-1, 0], [1, 0]], [[0, -1]; 2], [[0, 1]; 2]]) {
        let (line, last) = drawing.polyline(edge).map(|line| (line, line.len() - 1)).unwrap();
        assert_eq!([heading(line[0], line[1]), heading(line[last], line[last - 1])], expected);
    }
    let steps = drawing.polyline(0).unwrap().windows(2);
    assert!(steps.map(|s| (s[1].x - s[0].x).abs() + (s[1].y - s[0].y).abs()).sum::<i32>() >= 100);
}

#[test]
fn a_flowchart_runs_down_from_its_start_in_its_own_shapes() {
    let step = |n: u32| {
        format!("q{n} [shape=diamond]; q{n} -> do{n} [label=y]; q{n} -> q{} [label=n];", n + 1)
    };
    let steps: String = (0..4).map(step).collect();
    let source = format!("digraph {{ rankdir=TB; go; node [shape=box]; go -> q0; {steps} }}");
    let drawing = verified(&read(&source));
    assert!(drawing.positions().iter().all(|corner| corner.y >= drawing.positions()[0].y));
    for edge in 0..9 {
        assert!(drawing.polyline(edge).unwrap().is_sorted_by_key(|point| point.y), "{edge}");
    }
    let svg = picture::of(&source);
    assert_eq!(["<ellipse", "<polygon"].map(|tag| svg.matches(tag).count()), [1, 4]);
    assert_eq!(texts(&svg).iter().filter(|text| text.len() == 1).count(), 8);
}

#[test]
fn graphml_nests_graphs_and_declares_ports() {
    let text = graphml(
        &[],
        "<node id='site' yfiles.foldertype='group'><data key='g'><y:ProxyAutoBoundsNode>
           <y:Realizers><y:GroupNode><y:NodeLabel>Site</y:NodeLabel></y:GroupNode>
           <y:GroupNode><y:NodeLabel>Folder 1</y:NodeLabel></y:GroupNode></y:Realizers>
           </y:ProxyAutoBoundsNode></data>
           <graph><node id='hall'><graph><node id='a'><port name='West'/></node></graph></node></graph>
         </node><node id='b'/>
         <edge source='b' target='a' targetport='West'><data key='g'><y:PolyLineEdge>
           <y:EdgeLabel modelName='six_pos' modelPosition='thead'>in</y:EdgeLabel>
         </y:PolyLineEdge></data></edge><edge source='b' target='hall'/>",
    );
    assert_eq!(
        described(&read(&text)),
        [
            "\"Site\" atop site",
            "\"in\" at the target of b-a",
            "a in hall",
            "b-a ends at hall",
            "b-a ends at left",
            "hall in site"
        ]
    );
    verified(&read(&text));
}

#[test]
fn yed_live_gives_labels_sizes_groups_and_ports() {
    let names = ["NodeLabels", "NodeGeometry", "EdgeLabels", "PortLocationParameter"];
    let keys = names.map(|name| [name, "all", name, "string"]);
    let label = |key, text| {
        format!(
            "<data key='{key}'><x:List><y:Label><y:Label.Text>{text}</y:Label.Text></y:Label></x:List></data>"
        )
    };
    let node = |id, x, ratio| {
        format!(
            "<node id='{id}'><data key='NodeLabels'><x:List><y:Label Text='Till {id}'/></x:List></data>
             <data key='NodeGeometry'><y:RectD X='{x}' Y='0' Width='90' Height='40'/></data>
             <port name='p0'><data key='PortLocationParameter'>
             <y:FreeNodePortLocationModelParameter Ratio='{ratio}'/></data></port></node>"
        )
    };
    let (title, along) = (label("NodeLabels", "Shop"), label("EdgeLabels", "cash"));
    let (first, second) = (node("a", 0, "1,0.25"), node("b", 200, "0.5,0.5"));
    let graph = read(&graphml(
        &keys,
        &format!(
            "<node id='g'>{title}<graph>{first}</graph></node>{second}
             <edge source='a' target='b' sourceport='p0' targetport='p0'>{along}</edge>"
        ),
    ));
    assert_eq!(shown(&graph), ["Till a", "Till b"]);
    assert_eq!((graph.position(1), graph.size(1)), (Some([200.0, 0.0]), Some([90.0, 40.0])));
    assert_eq!(
        described(&graph),
        ["\"Shop\" atop g", "\"cash\" along a-b", "a in g", "a-b starts at right 10"]
    );
    verified(&graph);
}

#[test]
fn gml_has_the_groups_of_yed_and_the_clusters_of_ogdf() {
    let yed = r#"graph [ node [ id 0 isGroup 1 label "Team" ] node [ id 1 gid 0 ] node [ id 2 gid 7 ]
        edge [ source 1 target 2 label "asks" ] ]"#;
    assert_eq!(described(&read(yed)), ["\"Team\" atop 0", "\"asks\" along 1-2", "1 in 0"]);
    let ogdf = r#"graph [ node [ id 0 ] node [ id 1 ] ]
        rootcluster [ vertex "0" cluster [ id 5 cluster [ id 6 vertex "1" ] ] ]"#;
    assert_eq!(described(&read(ogdf)), ["1 in 6", "6 in 5"]);
}

#[test]
fn without_its_frame_a_group_at_which_an_edge_ends_is_a_node() {
    let nested = "<node id='g'><graph><node id='a'/></graph></node><node id='b'/>";
    let mut graph = read(&graphml(&[], &format!("{nested}<edge source='b' target='g'/>")));
    graph.clear_demands();
    assert_eq!((&*edges(&graph), graph.has_demands()), ("b-g", false));
    verified(&graph);
}
