//! Each option has the meaning and the default of ELK's reference.

use serde_json::{Value, json};

use super::judge::overlap;
use super::{edge, graph, label, lay, node, port, try_lay, with};

const X: usize = 0;
const Y: usize = 1;

fn down(options: Value) -> Value {
    with(json!({"elk.direction": "DOWN"}), options)
}

#[test]
fn spacings_have_their_defaults_and_follow_the_base_value() {
    let gaps = |options| {
        let laid = lay(&graph("a b c z", "a>b a>c", down(options)));
        [laid.gap("a", "b", Y), laid.gap("b", "c", X), laid.gap("c", "z", X), laid.areas["a"][Y]]
    };
    assert_eq!(gaps(json!({})), [20.0, 20.0, 20.0, 12.0]);
    assert_eq!(gaps(json!({"spacing.baseValue": 40})), [40.0, 40.0, 40.0, 12.0]);
    let own = json!({"org.eclipse.elk.spacing.nodeNode": "100", "nodeNodeBetweenLayers": 25,
                     "elk.spacing.componentComponent": 150, "elk.padding": "[top=7,left=3]"});
    assert_eq!(gaps(own), [25.0, 100.0, 150.0, 7.0]);
}

#[test]
fn edges_keep_their_spacings_from_each_other_and_from_corners() {
    let mut fan =
        graph("a b", "", down(json!({"spacing.edgeEdge": 25, "spacing.portsSurrounding": "30"})));
    fan["edges"] = (0..4).map(|it| with(edge("a", "b"), json!({"id": it.to_string()}))).collect();
    (fan["children"][0]["width"], fan["children"][1]["width"]) = (json!(140), json!(140));
    let laid = lay(&fan);
    let starts = (0..4).map(|it| laid.routes[&it.to_string()][0][X] - laid.areas["a"][X]);
    assert_eq!(Vec::from_iter(starts), [30.0, 56.0, 83.0, 109.0]);
    let laid = lay(&graph("a", "a>a", json!({"spacing.nodeSelfLoop": 33})));
    let [start, bend, ..] = laid.routes["a>a"][..] else { panic!("a loop bends") };
    assert_eq!((bend[X] - start[X]).abs() + (bend[Y] - start[Y]).abs(), 33.0);
}

#[test]
fn a_node_changes_its_size_only_as_its_constraints_say() {
    let size = |more: Value| {
        let mut hub = graph(
            "hub a b c d e f g h",
            "hub>a hub>b hub>c hub>d hub>e hub>f hub>g hub>h",
            json!({}),
        );
        hub["children"][0] = with(node("hub"), more);
        lay(&hub).size("hub")
    };
    assert_eq!(size(json!({})), [60.0, 40.0]);
    assert_eq!(size(json!({"width": 0, "height": 3})), [0.0, 3.0]);
    let least = json!({"nodeSize.constraints": "MINIMUM_SIZE", "nodeSize.minimum": "(90, 0)"});
    assert_eq!(size(json!({"layoutOptions": least})), [90.0, 20.0]);
    let labels = [label("l", json!({"nodeLabels.placement": "[INSIDE, H_CENTER, V_CENTER]"}))];
    let options = json!({"nodeSize.constraints": "[NODE_LABELS]"});
    assert_eq!(size(json!({"labels": labels, "layoutOptions": options})), [54.0, 22.0]);
}

fn with_ports(ports: Vec<Value>, options: Value, edges: &str) -> Value {
    let mut document = graph("a b c d", edges, json!({}));
    document["children"][0] =
        with(node("a"), json!({"height": 100, "ports": ports, "layoutOptions": options}));
    document
}

fn east(count: u32) -> Vec<Value> {
    (0..count).map(|it| port(&format!("p{it}"), json!({"port.side": "EAST"}))).collect()
}

#[test]
fn ports_are_aligned_on_their_side() {
    let tops = |alignment: &str| {
        let options = json!({"portConstraints": "FIXED_ORDER", "portAlignment.east": alignment});
        let laid = lay(&with_ports(east(3), options, "p0>b p1>c p2>d"));
        ["p0", "p1", "p2"].map(|id| laid.offset("a", id)[Y])
    };
    assert_eq!(tops("DISTRIBUTED"), [19.0, 46.0, 73.0]);
    assert_eq!(tops("JUSTIFIED"), [0.0, 46.0, 92.0]);
    assert_eq!(tops("BEGIN"), [0.0, 18.0, 36.0]);
    assert_eq!(tops("CENTER"), [28.0, 46.0, 64.0]);
    assert_eq!(tops("END"), [56.0, 74.0, 92.0]);
}

#[test]
fn a_side_counts_only_under_constraints_and_a_free_order_avoids_crossings() {
    let north = || vec![port("p", json!({"port.side": "NORTH"}))];
    assert_eq!(lay(&with_ports(north(), json!({}), "p>b")).offset("a", "p"), [60.0, 46.0]);
    let sided = json!({"portConstraints": "FIXED_SIDE"});
    assert_eq!(lay(&with_ports(north(), sided.clone(), "p>b")).offset("a", "p"), [26.0, -8.0]);
    let mut twisted = with_ports(east(2), sided, "p0>q0 p1>q1");
    let ports = ["q0", "q1"].map(|id| port(id, json!({"side": "WEST"})));
    twisted["children"][1] =
        with(node("b"), json!({"ports": ports, "properties": {"portConstraints": "FIXED_ORDER"}}));
    let laid = lay(&twisted);
    assert!(laid.follow("q1 q0", Y) && laid.follow("p1 p0", Y));
}

#[test]
fn a_fixed_port_stays_and_its_edges_end_at_its_anchor() {
    let ports = vec![
        with(port("p", json!({"port.borderOffset": -4})), json!({"x": 56, "y": 10})),
        with(port("q", json!({"port.anchor": "(8, 1)"})), json!({"x": 60, "y": 70})),
    ];
    let laid = lay(&with_ports(ports, json!({"portConstraints": "FIXED_POS"}), "p>b q>c"));
    assert_eq!([laid.offset("a", "p"), laid.offset("a", "q")], [[56.0, 10.0], [60.0, 70.0]]);
    let start = |id: &str| [X, Y].map(|axis| laid.routes[id][0][axis] - laid.areas["a"][axis]);
    assert_eq!([start("p>b"), start("q>c")], [[64.0, 14.0], [68.0, 71.0]]);
}

#[test]
fn ports_and_their_labels_give_a_node_its_size() {
    let named = |(id, side)| {
        with(
            port(id, json!({"port.side": side})),
            json!({"labels": [label(&format!("{id} "), json!({}))]}),
        )
    };
    let ports = [("w", "WEST"), ("e", "EAST"), ("f", "EAST")].map(named);
    let options = json!({"portConstraints": "FIXED_SIDE", "nodeSize.constraints": "PORTS PORT_LABELS",
                         "portLabels.placement": "INSIDE"});
    let laid = lay(&with_ports(ports.into(), options, ""));
    assert_eq!(laid.size("a"), [90.0, 54.0]);
    assert_eq!([laid.offset("w", "w "), laid.offset("e", "e ")], [[9.0, -2.0], [-45.0, -2.0]]);
}

#[test]
fn labels_lie_where_they_ask_to() {
    let mut document = graph("a b", "a>b", down(json!({"spacing.edgeLabel": 9})));
    document["children"][1]["labels"] =
        json!([label("name", json!({"nodeLabels.placement": "OUTSIDE V_TOP H_CENTER"}))]);
    document["children"][0]["labels"] =
        json!([label("side", json!({"nodeLabels.placement": "OUTSIDE H_RIGHT V_CENTER"}))]);
    let laid = lay(&document);
    assert_eq!([laid.offset("b", "name"), laid.offset("a", "side")], [[8.0, -17.0], [65.0, 14.0]]);
    let is_crossed = |ends: &[[f64; 2]]| {
        let [[a, b], [c, d]] = [ends[0], ends[1]];
        overlap([a.min(c), b.min(d), a.max(c), b.max(d)], laid.areas["name"])
    };
    assert!(!laid.routes["a>b"].windows(2).any(is_crossed));
    let mut document = graph("a b", "a>b", down(json!({"spacing.edgeLabel": 9})));
    document["edges"][0]["labels"] = json!([
        label("on", json!({"edgeLabels.inline": true})),
        label("head", json!({"edgeLabels.placement": "HEAD"}))
    ]);
    let laid = lay(&document);
    let line = laid.routes["a>b"][0][X];
    assert_eq!([laid.middle("on")[X], laid.areas["head"][X]], [line, line + 9.0]);
    assert!(laid.follow("a on head b", Y));
}

/// `x`, and `g` with `a` and `b`.
fn nested(edges: &str, own: Value) -> Value {
    let mut document =
        graph("x", &format!("a>b {edges}"), down(json!({"hierarchyHandling": "INCLUDE_CHILDREN"})));
    let compound = with(json!({"id": "g", "children": [node("a"), node("b")]}), own);
    document["children"].as_array_mut().unwrap().push(compound);
    document
}

#[test]
fn a_compound_node_has_its_own_direction_padding_least_size_and_title() {
    for edges in ["x>g", "b>x"] {
        let options =
            json!({"elk.padding": "[top=60,left=20,bottom=20,right=20]", "direction": "RIGHT"});
        let laid = lay(&nested(edges, json!({"layoutOptions": options})));
        assert_eq!(
            [laid.offset("g", "a"), laid.size("g")],
            [[20.0, 60.0], [180.0, 120.0]],
            "{edges}"
        );
        let options =
            json!({"nodeSize.constraints": "MINIMUM_SIZE", "nodeSize.minimum": "(200, 300)"});
        let title = label("title", json!({"nodeLabels.placement": "INSIDE H_CENTER V_TOP"}));
        let laid = lay(&nested(edges, json!({"layoutOptions": options, "labels": [title]})));
        assert_eq!(
            [laid.offset("g", "title"), laid.size("g")],
            [[78.0, 5.0], [200.0, 300.0]],
            "{edges}"
        );
        assert!(laid.follow("title a b", Y));
        assert_eq!(laid.gap("x", "g", Y).max(laid.gap("g", "x", Y)), 20.0, "{edges}");
    }
}

#[test]
fn a_level_has_its_own_spacings_unless_an_edge_enters_it() {
    let own = || json!({"layoutOptions": {"spacing.baseValue": 70}});
    assert_eq!(lay(&nested("x>g g>g g>a", own())).gap("a", "b", Y), 70.0);
    let (laid, warnings) = try_lay(&nested("x>a", own())).unwrap();
    assert_eq!((laid.gap("a", "b", Y), warnings.len()), (20.0, 1));
    assert!(
        warnings[0].contains("elk.layered.spacing.baseValue is not followed in a compound node")
    );
}

#[test]
fn the_ports_of_a_compound_node_keep_their_sides_and_order() {
    let sides = [
        ("n0", "NORTH"),
        ("n1", "NORTH"),
        ("e0", "EAST"),
        ("e1", "EAST"),
        ("s", "SOUTH"),
        ("w0", "WEST"),
        ("w1", "WEST"),
    ];
    for direction in ["DOWN", "RIGHT", "UP", "LEFT"] {
        let ports = sides.map(|(id, side)| port(id, json!({"port.side": side})));
        let own = json!({"ports": ports, "layoutOptions": {"portConstraints": "FIXED_ORDER", "direction": direction}});
        let laid = lay(&nested("x>n0 n0>b n0>a n1>a b>e0 a>e1 e1>x b>s w0>a x>b", own));
        assert!(
            laid.follow("n0 n1", X) && laid.follow("e0 e1", Y) && laid.follow("w1 w0", Y),
            "{direction}"
        );
        assert!(laid.follow("w0 g e0", X) && laid.follow("n0 g s", Y), "{direction}");
        assert_eq!(laid.routes["n0>a"][0], laid.routes["n0>b"][0]);
    }
}

#[test]
fn an_edge_from_a_port_beside_the_flow_bends_once() {
    let own = json!({"ports": [port("p", json!({"port.side": "WEST"}))], "layoutOptions": {"portConstraints": "FIXED_SIDE"}});
    assert_eq!(lay(&nested("p>a", own)).routes["p>a"].len(), 3);
}

fn with_options(mut document: Value, key: &str, values: &[(usize, Value)]) -> Value {
    for (child, value) in values {
        document["children"][child]["layoutOptions"][key] = value.clone();
    }
    document
}

#[test]
fn layer_constraints_and_partitions_decide_the_ranks() {
    let chain =
        || graph("a b c x y", "a>b b>c x>c a>y", down(json!({"partitioning.activate": true})));
    let laid = lay(&with_options(
        chain(),
        "layerConstraint",
        &[(3, json!("FIRST_SEPARATE")), (4, json!("LAST"))],
    ));
    assert!(laid.follow("x a b y", Y) && laid.areas["y"][Y] == laid.areas["c"][Y]);
    let partitions = [(0, json!(1)), (1, json!(1)), (2, json!(1)), (3, json!(2)), (4, json!(0))];
    assert!(
        lay(&with_options(chain(), "partitioning.partition", &partitions)).follow("y a b c x", Y)
    );
    let laid =
        lay(&graph("a b c y", "a>b b>c a>y", down(json!({"layering.strategy": "LONGEST_PATH"}))));
    assert_eq!(laid.areas["y"][Y], laid.areas["c"][Y]);
}

#[test]
fn the_model_order_can_be_forced() {
    let options = |is_forced| down(json!({"forceNodeModelOrder": is_forced}));
    assert!(lay(&graph("t a b c", "t>c t>a t>b", options(false))).follow("c a b", X));
    assert!(lay(&graph("t a b c", "t>c t>a t>b", options(true))).follow("a b c", X));
    let placed = [(1, json!("(9, 0)")), (2, json!("(5, 0)")), (3, json!("(7, 0)"))];
    let fan = graph("t a b c", "t>a t>b t>c", down(json!({"semiInteractive": true})));
    assert!(lay(&with_options(fan, "position", &placed)).follow("b c a", X));
}

#[test]
fn a_cycle_is_cut_by_priority_or_by_the_model_order() {
    let ring = |options| graph("a b c", "a>c c>b b>a", down(options));
    assert!(lay(&ring(json!({}))).follow("a c b", Y));
    let mut firm = ring(json!({}));
    firm["edges"][2]["layoutOptions"] = json!({"priority.direction": 1000});
    firm["edges"][0]["layoutOptions"] = json!({"priority.direction": 500});
    assert!(lay(&firm).follow("b a c", Y));
    assert!(lay(&ring(json!({"cycleBreaking.strategy": "MODEL_ORDER"}))).follow("a b c", Y));
}

#[test]
fn fixed_nodes_stay_and_interactive_ones_keep_their_order() {
    let placed = |options| {
        let mut document = graph("t a b", "t>a t>b", options);
        for (child, [x, y]) in [[100.5, 0.0], [300.0, 200.0], [7.0, 210.0]].into_iter().enumerate()
        {
            document["children"][child] =
                with(document["children"][child].take(), json!({"x": x, "y": y}));
        }
        document
    };
    let laid = lay(&placed(json!({"algorithm": "fixed"})));
    assert_eq!(
        [laid.offset("root", "t"), laid.offset("root", "b"), laid.size("root")],
        [[100.5, 0.0], [7.0, 210.0], [390.0, 280.0]]
    );
    assert!(lay(&placed(down(json!({})))).follow("a b", X));
    assert!(lay(&placed(down(json!({"interactive": true})))).follow("b a", X));
    let mut aside = with_options(placed(json!({})), "noLayout", &[(1, json!(true))]);
    aside["edges"][0]["layoutOptions"] = json!({"noLayout": true});
    let laid = lay(&aside);
    assert_eq!(
        (&laid.json["children"][1], &laid.json["edges"][0]),
        (&aside["children"][1], &aside["edges"][0])
    );
}

#[test]
fn edges_meet_a_diamond_of_mermaid_at_its_tips() {
    let mut document = graph("a q b c", "a>q q>b q>c", down(json!({})));
    document["children"][1] =
        json!({"id": "q", "shape": "diamond", "width": 151.5, "height": 151.5});
    let laid = lay(&document);
    let ([x, y], [left, top, right, _]) = (laid.middle("q"), laid.areas["q"]);
    assert_eq!(laid.routes["a>q"].last(), Some(&[x, top]));
    for (id, side) in [("q>b", left), ("q>c", right)] {
        assert!(laid.routes[id][0][X] == side && (laid.routes[id][0][Y] - y).abs() <= 0.5);
    }
}

#[test]
fn what_is_not_followed_gets_one_warning() {
    let warnings = |options: Value| {
        let mut document = graph("a b", "a>b", options.clone());
        document["children"][0]["layoutOptions"] = options;
        try_lay(&document).unwrap().1
    };
    assert_eq!(
        warnings(json!({"algorithm": "layerd"})),
        [r#"the algorithm "layerd" is unknown; it is drawn in layers"#]
    );
    assert_eq!(
        warnings(json!({"algorithm": "elk.stress"})),
        [r#"the algorithm "elk.stress" is not followed; it is drawn without a direction"#]
    );
    assert_eq!(
        warnings(json!({"elk.commentBox": true, "elk.edgeRouting": "SPLINES"})),
        [
            r#"the option "elk.commentBox" is not followed"#,
            r#"the option elk.edgeRouting is "SPLINES", which is not followed"#
        ]
    );
    assert_eq!(
        warnings(json!({"padding": "[up=3]"})),
        [r#"the option elk.padding is "[up=3]", which is not followed"#]
    );
    let silent = json!({"elk.commentBox": false, "elk.layered.thoroughness": 9, "bk.fixedAlignment": "BALANCED"});
    assert_eq!(warnings(silent), [""; 0]);
}

#[test]
fn an_edge_without_a_port_finds_a_place_of_its_own_among_fixed_ports() {
    let at = |(id, y): (&str, u32)| json!({"id": id, "x": 60, "y": y, "width": 8, "height": 50});
    let ports = [("p", 0), ("q", 50)].map(at).into();
    let laid = lay(&with_ports(ports, json!({"portConstraints": "FIXED_POS"}), "p>b q>c a>d"));
    assert!(["p>b", "q>c"].iter().all(|&id| laid.routes[id][0][Y] != laid.routes["a>d"][0][Y]));
}

#[test]
fn siblings_keep_clear_of_what_reaches_out_of_a_fixed_level() {
    let far = with(node("a"), json!({"x": 0, "y": -200}));
    let fixed = json!({"id": "g", "layoutOptions": {"algorithm": "fixed"}, "children": [far]});
    let laid =
        lay(&with(graph("", "x>g", down(json!({}))), json!({"children": [node("x"), fixed]})));
    assert!(laid.follow("x a", Y));
}
