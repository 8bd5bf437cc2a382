use orthobend::{Attachment, Direction, End, ErrorKind, Graph, LabelSite, Result, Sides, limits};

use super::{draw, read, write};

fn path() -> Graph {
    Graph::from_arrays(3, &[0, 1, 1, 2], None).unwrap()
}

#[track_caller]
fn assert_refused<T>(outcome: Result<T>, message: &str) {
    assert_eq!(outcome.err().map(|error| error.to_string()).as_deref(), Some(message));
}

#[test]
fn what_is_set_is_read_back_and_cleared() {
    let mut graph = path();
    let port = graph.add_port(1, Sides::LEFT | Sides::TOP, Some(3.0)).unwrap();
    let outer = graph.add_group(None).unwrap();
    let inner = graph.add_group(Some(outer)).unwrap();
    let label = graph.add_label(LabelSite::Target(1), "two\nlines", None).unwrap();
    graph.set_group(2, Some(inner)).unwrap();
    graph.attach(0, End::Target, Attachment::Port(port)).unwrap();
    graph.attach(1, End::Source, Attachment::Port(port)).unwrap();
    graph.attach(1, End::Source, Attachment::Frame(outer)).unwrap();
    graph.set_min_length(1, 7.0).unwrap();
    graph.set_direction(Some(Direction::Left));
    assert_eq!((graph.port_vertex(port), graph.port_offset(port)), (Some(1), Some(3.0)));
    assert_eq!(graph.attachment(0, End::Target), Some(Attachment::Port(port)));
    assert_eq!(graph.attachment(1, End::Source), Some(Attachment::Frame(outer)));
    assert_eq!(
        (graph.group_parent(inner), graph.group_of(2), graph.group_of(1)),
        (Some(outer), Some(inner), None)
    );
    assert_eq!(
        (graph.label_site(label), graph.label_extent(label)),
        (Some(LabelSite::Target(1)), Some([33.0, 30.0]))
    );
    assert_eq!(
        (graph.min_length(0), graph.min_length(1), graph.direction()),
        (0.0, 7.0, Some(Direction::Left))
    );
    graph.clear_demands();
    assert!(!graph.has_demands());
    assert_eq!(write(&graph, &draw(&graph)), write(&path(), &draw(&path())));
}

#[test]
fn bad_values_are_refused_by_name() {
    let mut graph = read(r#"{"edges": [["a", "b"]]}"#);
    let (port, edge) =
        (graph.add_port(0, Sides::ANY, None).unwrap(), r#"edge 0 (from node "a" to node "b")"#);
    assert_refused(
        graph.add_port(1, Sides::ANY, Some(-1.0)),
        r#"the offset of a port of node "b" is -1.0; it must be a number of 0 or more"#,
    );
    assert_refused(
        graph.attach(0, End::Target, Attachment::Port(port)),
        &format!(r#"the target of {edge} cannot lie at port 0 of node "a""#),
    );
    assert_refused(
        graph.attach(0, End::Target, Attachment::Frame(0)),
        &format!("at {edge}: group 0 does not exist; the graph has 0"),
    );
    assert_refused(
        graph.set_bend_cost(0, 0),
        &format!("the bend_cost of {edge} is 0; it must be a whole number from 1 to 1000"),
    );
    assert_refused(
        graph.add_label(LabelSite::Edge(0), "", Some([1.0, 1e9])),
        &format!("the height of a label of {edge} is 1000000000.0; the limit is 1000000"),
    );
    assert_refused(graph.set_aspect(f64::NAN), "the aspect is NaN; it must be a number above 0");
    assert_refused(graph.set_id(1, "a"), r#"a second node has the id "a"; give each its own"#);
    assert_eq!(
        (graph.port_count(), graph.label_count(), graph.attachment(0, End::Target)),
        (1, 0, Some(Attachment::Vertex))
    );
}

#[test]
fn groups_stay_a_forest_of_bounded_depth() {
    let mut graph = path();
    let mut innermost = graph.add_group(None).unwrap();
    for _ in 1..limits::GROUP_DEPTH {
        innermost = graph.add_group(Some(innermost)).unwrap();
    }
    assert_eq!(graph.add_group(Some(innermost)).unwrap_err().kind(), ErrorKind::Limit);
    graph.set_group_id(0, "root").unwrap();
    assert_refused(
        graph.set_group_parent(0, Some(5)),
        r#"group "root" cannot lie in group 5: that is a cycle of groups"#,
    );
}

#[test]
fn ids_that_were_not_given_avoid_those_that_were() {
    let mut graph = path();
    graph.add_group(None).and_then(|_| graph.add_group(None)).unwrap();
    graph.set_group_id(0, "1").unwrap();
    graph.set_id(0, "2").unwrap();
    graph.set_group(2, Some(1)).unwrap();
    let again = read(&write(&graph, &draw(&graph)));
    assert_eq!(
        (again.ends(1), again.group_of(2), again.group_of(0)),
        (Some([1, 2]), Some(1), None)
    );
    assert_ne!(again.id(0), again.id(2));
}

#[test]
fn an_edited_graph_starts_from_the_earlier_drawing() {
    let earlier = read(
        r#"{"nodes": [{"id": "gone"}, {"id": "a", "width": 40, "height": 20}, {"id": "b", "width": 40, "height": 20}],
        "edges": [["gone", "a"], ["a", "b"], ["a", "b"]]}"#,
    );
    let drawing = draw(&earlier);
    let mut edited = Graph::from_arrays(3, &[1, 0, 0, 2, 1, 0, 1, 0], None).unwrap();
    (0..).zip(["b", "a", "new"]).for_each(|(vertex, id)| edited.set_id(vertex, id).unwrap());
    edited.start_from(&earlier, &drawing).unwrap();
    let place = |point: &orthobend::Point| [f64::from(point.x), f64::from(point.y)];
    assert_eq!(
        [0, 1, 2].map(|v| edited.position(v)),
        [Some(place(&drawing.positions()[2])), Some(place(&drawing.positions()[1])), None]
    );
    assert_eq!(
        (edited.size(0), edited.size(2), edited.is_sketch()),
        (Some([40.0, 20.0]), None, true)
    );
    let route = |edge| drawing.polyline(edge).unwrap().iter().map(place).collect::<Vec<_>>();
    assert_eq!([0, 1, 2, 3].map(|edge| edited.route(edge)), [&route(1)[..], &[], &route(2), &[]]);
    assert_eq!(
        edited.start_from(&path(), &drawing).unwrap_err().kind(),
        ErrorKind::InvalidArgument
    );
}
