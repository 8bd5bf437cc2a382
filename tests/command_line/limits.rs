//! Inputs that would exhaust a careless reader, under caps that end a run with a signal.

use crate::Shell;

/// 400 MB of address space, 20 s of processor time and a 256 KiB stack.
const CAPS: &str = "ulimit -v 400000; ulimit -t 20; ulimit -s 256;";

#[track_caller]
fn assert_refused(input: &str, cause: &str) {
    let message = Shell::new().refusal(&format!("{CAPS} orthobend draw"), input);
    assert!(message.contains(cause) && message.len() < 300, "{message}");
}

/// `verify` reads the whole input before it finds that there is no drawing.
#[track_caller]
fn assert_read(input: &str) {
    let message = Shell::new().refusal(&format!("{CAPS} orthobend verify -q"), input);
    assert!(message.contains("has no position"), "{message}");
}

fn numbered(count: u32, item: impl Fn(u32) -> String) -> String {
    (0..count).map(item).collect()
}

#[test]
fn a_million_nested_brackets() {
    let nest = |open: &str, close: &str| open.repeat(1_000_000) + &close.repeat(1_000_000);
    let inputs = [
        format!("{{\"nodes\": [], \"deep\": {}}}", nest("[", "]")),
        format!("{{\"nodes\": [{{\"id\": {}}}]}}", nest("[", "]")),
        format!("<graphml><graph>{}</graph></graphml>", nest("<a>", "</a>")),
        format!("graph [ {} ]", nest("a [ ", "] ")),
        format!("graph {}", nest("{", "}")),
    ];
    for input in inputs {
        assert_refused(&input, "nested deeper than the limit of 200 levels");
    }
    assert_refused(&format!("{{\"nodes\": {}", "[".repeat(1_000_000)), "the file is cut short");
    assert_read(&format!("graph {{ a [label={}] }}", nest("<", ">")));
}

#[test]
fn nesting_up_to_the_limit_is_read() {
    let nest =
        |open: &str, inside: &str, close: &str| open.repeat(198) + inside + &close.repeat(198);
    assert_read(&format!("{{\"nodes\": [{{\"deep\": {}}}]}}", nest("[", "", "]")));
    assert_read(&format!("graph [ node [ id 0 {} ] ]", nest("a [ ", "", "] ")));
    assert_read(&format!("graph {{ {} }}", nest("{", "a", "}")));
}

#[test]
fn short_texts_that_expand() {
    let set = |name: &str| numbered(30_000, |index| format!("{name}{index} "));
    let long = "x".repeat(100_000);
    let nodes = numbered(30_000, |index| format!("<node id='{index}'/>"));
    let inputs = [
        format!("digraph {{ {{{}}} -> {{{}}} }}", set("a"), set("b")),
        format!(
            "strict graph {{ subgraph s {{{}}} {} }}",
            set("a"),
            "subgraph s {} -- {} ".repeat(30_000)
        ),
        format!("graph {{ node [tooltip={long}] {} }}", set("a")),
        format!("graph {{ node [{}] {} }}", numbered(20_000, |key| format!("k{key}=1 ")), set("a")),
        format!("graph {{ {long} [label=\"{}\"] }}", "\\N".repeat(100_000)),
        format!("graph {{ edge [label=\"\\E\"] {long} -- {{{}}} }}", set("a")),
        format!(
            "<graphml><key id='k'><default>{long}</default></key><graph>{nodes}</graph></graphml>"
        ),
    ];
    for input in inputs {
        assert_refused(&input, "expand the input past the limit");
    }
}

#[test]
fn sizes_and_positions_out_of_range() {
    let hints = |value: &str| {
        let node =
            format!("<node id='a'><data key='g'><y:Geometry height='{value}'/></data></node>");
        [
            format!("graph [ node [ id 0 graphics [ h {value} ] ] ]"),
            format!("graph {{ a [width=\"{value}\"] }}"),
            format!("<graphml><graph>{node}</graph></graphml>"),
        ]
    };
    for (value, cause) in
        [("NaN", "a number of 0 or more"), ("-5", "0 or more"), ("1e300", "the limit is")]
    {
        assert_refused(&format!("{{\"nodes\": [{{\"width\": \"{value}\"}}]}}"), cause);
        let cause = if value == "1e300" { cause } else { "a number from 0 to 1000000" };
        assert_refused(&format!("{{\"nodes\": [], \"spacing\": \"{value}\"}}"), cause);
    }
    hints("1e300").iter().for_each(|input| assert_refused(input, "the limit is"));
    let places = ["graph { a [pos=\"1e999,0\"] }", "graph { a -- b [pos=\"0,0 nan,1\"] }"];
    for input in [hints("NaN"), hints("-5")].concat().iter().map(|input| &**input).chain(places) {
        let outcome = Shell::new().run(&format!("{CAPS} orthobend draw"), input);
        assert_eq!(outcome.status, Some(0), "{input}");
        assert!(outcome.stderr.contains("values that cannot be used are ignored"), "{input}");
    }
}

/// Collected before they are counted, these would take more memory than there is.
#[test]
fn nodes_and_edges_are_counted_as_they_are_read() {
    let cases = [
        ("vertices", "echo 'graph{'; seq 4000000; echo '}'"),
        ("edges", "echo 'graph{'; yes a--b | head -n 8000000; echo '}'"),
        ("vertices", "echo 'graph['; yes 'node[id 1]' | head -n 4000000; echo ']'"),
        ("edges", "echo 'graph['; yes 'edge[]' | head -n 6000000; echo ']'"),
        ("vertices", "echo '<graphml><graph>'; yes '<node id=\"1\"/>' | head -n 3000000"),
        ("edges", "echo '{\"edges\": ['; yes '[1,2],' | head -n 5000000; echo '[1,2]]}'"),
        ("edges", "yes 'a -> b' | head -n 5000000"),
    ];
    for (name, input) in cases {
        let script = format!("({input}) > big; {CAPS} orthobend draw --limit {name}=1000 big");
        let message = Shell::new().refusal(&script, "");
        assert!(message.ends_with(&format!("1001 {name}; the limit is 1000\n")), "{message}");
    }
}

#[test]
fn a_file_past_the_limit_is_not_read() {
    let shell = Shell::new();
    let file = std::fs::File::create(shell.0.path().join("huge")).unwrap();
    file.set_len(orthobend::limits::INPUT_BYTES + 1).unwrap();
    assert_eq!(
        shell.refusal(&format!("{CAPS} orthobend draw huge"), ""),
        "error: huge: the file has 4000000001 bytes; the limit is 4000000000\n"
    );
}

/// Time or memory that grew with the square of these sizes would pass the caps many times over.
#[test]
fn large_inputs_are_read_in_step_with_their_size() {
    const COUNT: u32 = 200_000;
    let each = |item: fn(u32) -> String| numbered(COUNT, item);
    assert_read(&format!(
        "{{\"nodes\": [{}{{}}]}}",
        each(|i| format!("{{\"id\": \"{i}\", \"k{i}\": 1}},"))
    ));
    assert_read(&format!("{{\"nodes\": [{{{}\"id\": 0}}]}}", each(|i| format!("\"k{i}\": 1,"))));
    assert_read(&format!("graph [ node [ id 0 {} ] ]", each(|i| format!("k{i} 1 same 2 "))));
    assert_read(&format!(
        "graph [ {} ]",
        each(|i| format!("node [ id {i} ] edge [ source {i} target 0 ] "))
    ));
    assert_read(&format!(
        "graph {{ {} }}",
        each(|i| format!("node [color=c{i}] {i} -- 0 a [k{i}=1] "))
    ));
    let graphml = |inside: String| format!("<graphml><graph>{inside}</graph></graphml>");
    assert_read(&graphml(each(|i| format!("<node id='{i}'><port/></node><hyperedge/>"))));
    assert_read(&graphml(format!("<node id='a' {}/>", each(|i| format!("k{i}='1' ")))));
}

#[test]
fn a_caller_may_set_lower_limits() {
    let shell = crate::Shell::new();
    let diagram = r#"{"nodes": [{"id": 0, "ports": [{"id": 1}, {"id": 2}], "labels": [{"text": 1}, {"text": 2}]},
        {"id": 1}], "edges": [[0, 1], [0, 1]], "groups": [{"id": 1, "members": [1]}, {"id": 2}]}"#;
    for name in ["vertices", "edges", "ports", "labels", "groups"] {
        shell.output(&format!("orthobend draw -q --limit {name}=2,crossings=99999999999"), diagram);
        let refusal = shell.refusal(&format!("orthobend draw --limit {name}=1"), diagram);
        assert!(refusal.ends_with(&format!("2 {name}; the limit is 1\n")), "{refusal}");
    }
    let refusal = shell.refusal("yes | orthobend verify --limit bytes=100", "");
    assert!(refusal.contains("the limit of 100 bytes"), "{refusal}");
    assert!(
        shell
            .refusal("orthobend draw --limit vertices=2", crate::TRIANGLE)
            .contains("the limit is 2")
    );
    assert_eq!(shell.run("orthobend draw --limit faces=1", diagram).status, Some(2));
}
