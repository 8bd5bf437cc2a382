//! The attributes that steer `dot`, and the direction that a digraph implies.

use orthobend::RankPlace::{self, Any, First, FirstAlone, Last, LastAlone};
use orthobend::io::Format;
use orthobend::{Direction, Drawing, Graph, Nodes, Options, Setting, Sides, verify, verify_layout};

use super::{as_json, convert, draw, picture, read, write};

const STEERED: &str = r#"digraph { ranksep="0.25 equally"; nodesep=0.5; concentrate=true; owner=ops
    subgraph cluster_a { label=A; margin=12; labelloc=b; labeljust=r; rankdir=LR; a -> b
        subgraph cluster_b { rankdir=LR; c } }
    node [group=main]; d [ordering=in]; e [fixedsize=true width=1 height=1]
    { rank=sink; f; g } { rank=same; layout_ordered=true; e; h }
    b -> d [minlen=3]; d -> e [weight=2]; e -> f [style="bold, invis"]; c -> d [constraint=false] }"#;

/// Such as `weight 1=200`: all that is not at its default, of the settings that files hold.
fn settings(graph: &Graph) -> Vec<String> {
    let mut blank = Graph::from_arrays(1, &[0, 0], None).unwrap();
    blank.add_group(None).unwrap();
    let mut found = Vec::new();
    for setting in Setting::all().filter(|it| it.row().home != orthobend::Home::Calls) {
        let values = (0..).map_while(|index| Some((index, graph.get(setting, index).ok()?)));
        let values = values.filter(|(_, value)| Ok(value) != blank.get(setting, 0).as_ref());
        found.extend(values.map(|(index, value)| format!("{setting} {index}={value}")));
    }
    found.sort();
    found
}

fn rank_sets(graph: &Graph) -> Vec<(Vec<u32>, RankPlace, bool)> {
    (0..).map_while(|set| graph.rank_set(set)).collect()
}

fn runs_down(graph: &Graph, drawing: &Drawing) -> bool {
    (0..graph.edge_count()).filter_map(|edge| graph.ends(edge)).all(|ends| {
        let [source, target] = ends.map(|end| end as usize);
        drawing.positions()[source].y + drawing.sizes()[source].height
            < drawing.positions()[target].y
    })
}

#[test]
fn each_attribute_becomes_its_setting() {
    let graph = read(STEERED);
    #[rustfmt::skip]
    assert_eq!(settings(&graph), [
        "direction 0=down", "edge.free 4=true", "edge.hidden 3=true", "edge.min_length 1=54",
        "edge.min_ranks 1=3", "edge.weight 2=200", "edge.weight 3=100", "group.direction 0=right",
        "group.padding 0=12", "group.padding 1=12", "group.title 0=bottom-right",
        "group.title 1=bottom-right", "merge 0=true", "node.fixed_size 4=true",
        "node.order 3=incoming", "rank_spacing 0=18", "spacing 0=36",
    ]);
    assert_eq!(graph.warnings(), [""; 0]);
    #[rustfmt::skip]
    let cases: [(&str, &[&str]); 10] = [
        ("nodesep=\"1in\"", &["rank_spacing 0=36", "spacing 0=72"]),
        ("ranksep=equally; margin=0; subgraph cluster { rankdir=TB; labeljust=c; a }", &[]),
        ("nodesep=1; spacing=5; ranksep=1; layout_rank_spacing=9", &["rank_spacing 0=9", "spacing 0=5"]),
        ("ordering=out; a [ordering=in]", &["order 0=given"]),
        ("a; { ordering=out; b { c } }", &["node.order 1=given", "node.order 2=given"]),
        ("a -> b [weight=heavy minlen=0]; a -> b [weight=-1]", &["edge.min_ranks 0=0"]),
        ("a -> b [weight=1e9]; a -> b [weight=5 layout_weight=1]", &["edge.weight 0=1000000"]),
        ("a [group=x]; b [group=y]; a -> b -> c -> d; ratio=0.5", &["aspect 0=2"]),
        ("labeljust=l; subgraph cluster { a }", &["group.title 0=top-left"]),
        ("subgraph cluster { layout_lane=true; a }", &["direction 0=down", "group.lane 0=true"]),
    ];
    for (body, expected) in cases {
        let graph = read(&format!("digraph {{ {body} }}"));
        assert_eq!(settings(&graph), expected, "{body}");
        assert_eq!(graph.warnings(), [""; 0], "{body}");
    }
}

#[test]
fn rank_subgraphs_become_sets() {
    let sets = |body: &str| rank_sets(&read(&format!("digraph {{ a; b; c; {body} }}")));
    let forms =
        [("same", Any), ("min", First), ("source", FirstAlone), ("max", Last), ("sink", LastAlone)];
    for (form, place) in forms {
        let body = format!("{{ c -> a; {{ c }} rank={form} }}");
        assert_eq!(sets(&body), [(vec![2, 0], place, false)]);
    }
    let reopened = "subgraph s { rank=max; a } subgraph s { b } { rank=min }";
    assert_eq!(sets(reopened), [(vec![0, 1], Last, false)]);
    assert_eq!(sets("{ a } rank=min; { b c }"), [(vec![1, 2], First, false)]);
    assert_eq!(sets("{ rank=same; layout_ordered=true; c b }"), [(vec![2, 1], Any, true)]);
    assert_eq!(sets("subgraph cluster { rank=min; a }"), []);
    assert_eq!(sets("newrank=true; subgraph cluster { rank=min; a }"), [(vec![0], Any, false)]);
    assert_eq!(sets("subgraph cluster { c { rank=sink; a b } }"), [(vec![0, 1], Any, false)]);
}

#[test]
fn only_what_changes_the_meaning_gets_a_warning() {
    let warnings = |body: &str| read(&format!("digraph {{ {body} }}")).warnings().to_vec();
    let quiet = "directed=true; splines=ortho; overlap=false; layout=dot; { label=x; a [pin=false regular=true] }";
    assert_eq!(warnings(quiet), [""; 0]);
    assert!(!convert(&format!("digraph {{ {quiet} }}"), Format::Json).contains("directed_"));
    assert_eq!(
        warnings("subgraph cluster { { rank=min; a } }"),
        ["in a cluster these only keep their nodes in one rank: rank=min"]
    );
    assert_eq!(
        warnings(
            "nodesep=500; { rank=level; a } subgraph cluster_x { rank=same; b } a -> b [samehead=1]"
        ),
        [
            "values that cannot be used are ignored: nodesep=\"500\", rank=\"level\"",
            "as in dot, the rank of a cluster needs newrank=true; these are ignored: cluster_x",
            "these layout hints are ignored: samehead",
        ]
    );
}

#[test]
fn our_dot_keeps_the_settings_the_sets_and_the_attributes() {
    let (mut graph, text) = (read(STEERED), convert(STEERED, Format::Dot));
    let again = read(&text);
    // A drawing states the gaps that it took from habit.
    graph.set(orthobend::Setting::CLEARANCE, 10).unwrap();
    assert_eq!((settings(&again), rank_sets(&again)), (settings(&graph), rank_sets(&graph)));
    verify_layout(&again).unwrap();
    let kept = ["ranksep=\"0.25 equally\"", "minlen=\"3\"", "group=\"main\"", "margin=\"12\""];
    for part in
        kept.into_iter().chain(["rankdir=\"LR\"", "owner=\"ops\"", "{ rank=sink; \"f\"; \"g\"; }"])
    {
        assert!(text.contains(part), "{part} is not in {text}");
    }
}

#[test]
fn in_a_file_of_ours_such_attributes_are_only_data() {
    let json = r#"{"nodes": [{"id": "a", "width": 40, "height": 20, "group": 1}, {"id": "b", "group": 1}],
        "edges": [{"source": "a", "target": "b", "weight": 7, "minlen": 9}], "nodesep": 3,
        "groups": [{"members": ["a"], "margin": 90, "labelloc": "b"}]}"#;
    let marked = convert(json, Format::Dot);
    // Releases 0.1 and 0.2 wrote no mark.
    let unmarked = marked.replace("orthobendFormat", "other");
    for text in [marked, unmarked] {
        assert_eq!(settings(&read(&text)), [""; 0], "{text}");
        assert_eq!(verify_layout(&read(&text)).unwrap().unmet_demands, 0);
    }
}

const RING: &str = "a -> b -> c -> d; a -> e -> d";

#[test]
fn a_digraph_of_boxes_runs_down_without_saying_so() {
    let mut graph = read(&format!("digraph {{ {RING} }}"));
    let drawing = draw(&graph);
    assert!(runs_down(&graph, &drawing) && graph.direction().is_none() && !graph.has_demands());
    assert_eq!(drawing.positions()[1].y - drawing.sizes()[0].height, 18);
    assert!(!write(&graph, &drawing, Format::Json).0.contains("direction"));
    graph.set_spacing(50.0).unwrap();
    verify(&graph, &draw(&graph)).unwrap();
    let upward = r#"digraph { a [pos="0,0"]; b [pos="0,99"]; a -> b [pos="0,15 0,84"] }"#;
    verify_layout(&read(upward)).unwrap();
    assert!(!runs_down(&read(upward), &draw(&read(upward))));
}

#[test]
fn no_direction_gives_the_picture_of_an_undirected_graph() {
    let plain = draw(&read(&format!("graph {{ {} }}", RING.replace("->", "--"))));
    let mut graph = read(&format!("digraph {{ {RING}; {{ rank=same; b e }} }}"));
    let mut bare = graph.clone();
    bare.clear_demands();
    graph.set_direction(None);
    for drawing in [draw(&graph), draw(&bare)] {
        assert_eq!((drawing.positions(), drawing.points()), (plain.positions(), plain.points()));
    }
    graph.set_direction(Some(Direction::Down));
    let drawing = draw(&graph);
    assert_eq!(drawing.positions()[1].y, drawing.positions()[4].y);
}

#[test]
fn points_keep_their_minimum() {
    let body = format!("concentrate=true; nodesep=1; {RING}; a -> f; {{ rank=same; a c }}");
    for (shape, nodes, strict) in [
        ("box", Nodes::Points, false),
        ("box", Nodes::Points, true),
        ("point", Nodes::AsGiven, false),
    ] {
        let graph = read(&format!("digraph {{ node [shape={shape}]; {body} }}"));
        let mut options = Options::new();
        (options.nodes, options.strict) = (nodes, strict);
        let drawing = orthobend::draw(&graph, &options).unwrap();
        assert_eq!(verify(&graph, &drawing).unwrap().minimum, Some(0), "{shape} {strict}");
    }
}

#[test]
fn a_cell_is_met_at_the_side_that_faces_its_edge() {
    let sides = |body: &str| -> Vec<Sides> {
        let graph = read(&format!("digraph {{ node [shape=record]; {body} }}"));
        (0..).map_while(|port| graph.port_sides(port)).collect()
    };
    let (ends, long) = ([Sides::RIGHT, Sides::LEFT], Sides::TOP | Sides::BOTTOM);
    assert_eq!(sides(r#"rankdir=LR; node [label="{<p>|x|<q>}"]; a:q -> b:p"#), ends);
    assert_eq!(sides(r#"node [label="<p>|x|<q>"]; { rank=same; a:q -> b:p }"#), ends);
    assert_eq!(sides(r#"node [label="<p>|x|<q>"]; a:q -> b:p"#), [long; 2]);
    assert_eq!(sides(r#"rankdir=LR; node [label="{<p>|x|<q>}"]; a:p -> b:q"#), [long; 2]);
    // One that is the whole node, or all but a rim, joins no edges into a net.
    assert_eq!(sides(r#"node [label="<p> all"]; a:p -> b:p"#), []);
    let rim = "<tr><td></td><td></td><td></td></tr>";
    let cell = r#"<tr><td></td><td port="p" width="90" height="60"></td><td></td></tr>"#;
    let rimmed =
        format!("a [shape=plain label=<<table>{rim}{cell}{rim}</table>>]; a:p -> {{ b c }}");
    assert_eq!(sides(&rimmed), [Sides::BOTTOM; 2]);
}

#[test]
fn an_empty_label_needs_no_room() {
    let graph = read(
        r#"digraph { node [label=""]; a [width=1 height=0.125]; b [height=0.25]; c [shape=circle width=0.125]
           d [shape=plain label=<<table border="0" cellspacing="0" width="50" height="9"><tr><td></td></tr></table>>] }"#,
    );
    let sizes = [0, 1, 2, 3].map(|node| graph.size(node).unwrap());
    assert_eq!(sizes, [[72.0, 9.0], [30.0, 18.0], [9.0, 9.0], [50.0, 9.0]]);
}

#[test]
fn a_table_without_text_keeps_its_room_and_its_look() {
    let table = |colour, width| {
        format!(
            r#"<<table bgcolor="{colour}" width="{width}" height="30"><tr><td></td></tr></table>>"#
        )
    };
    let (middle, head) = (table("#112233", 70), table("#445566", 20));
    let text = format!("digraph {{ a -> b [label={middle} headlabel={head}] }}");
    for text in [convert(&text, Format::Dot), convert(&text, Format::Json), text] {
        let labels = &as_json(&text)["edges"][0]["labels"];
        assert_eq!([&labels[0]["width"], &labels[1]["width"]], [72, 22], "{text}");
        assert!(labels[1]["at"] == "target" && labels[2].is_null(), "{text}");
        let svg = picture::of(&text);
        assert_eq!(["#112233", "#445566"].map(|fill| svg.matches(fill).count()), [1; 2], "{svg}");
    }
    assert_eq!(read("digraph { a -> b [label=\"\"] }").label_count(), 0);
}
