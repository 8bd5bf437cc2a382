use orthobend::ErrorKind;
use orthobend::io::{self, Format};
use serde_json::json;

use super::{as_json, draw, edges, ids, read};

#[test]
fn any_separator_with_a_header_or_none_gives_the_same_edges() {
    let cases = [
        "oak,elm\nelm,ash\n",
        "oak;elm\r\nelm;ash",
        "oak\telm\nelm\tash\n",
        "  oak   elm # first\n\n#comment here\nelm\t ash 1\n% more\nash\n",
        "oak -> elm -> ash;\n",
        "oak -- elm\nelm -- ash\n",
        "\"oak\", \"elm\"\n\"elm\", \"ash\"\n",
        "Source,Target\noak,elm\n,\nelm,ash,,\n",
        "\u{feff}sep=;\nto_id;From ID\nelm;oak\nash;elm\n",
        ",source,target\n0,oak,elm\n1,elm,ash\n",
        "tree|neighbour|metres\noak|elm|3\nelm|ash|4.5\n",
        "source target kind\noak elm near\nelm ash far\n",
        "# From\tTo\noak\telm\nelm\tash\n",
    ];
    for text in cases {
        let graph = read(text);
        assert_eq!((&*edges(&graph), graph.warnings()), ("oak-elm elm-ash", &[][..]), "{text}");
    }
}

#[test]
fn names_keep_their_spaces_commas_and_zeros() {
    let graph = read("New York,\"Paris, Texas\"\n#tag,007\n7,New York\nalone,\ngraph,7");
    assert_eq!(ids(&graph), ["New York", "Paris, Texas", "#tag", "007", "7", "alone", "graph"]);
    assert_eq!(edges(&read("graph,a\na,strict\n")), "graph-a a-strict");
    assert_eq!(edges(&read("start,end\nend,start\n")), "start-end end-start");
}

#[test]
fn further_columns_are_attributes_of_one_type_each() {
    let text = "from,to,km,zip,Label,km\na,b,1.5,01234,road,1\nb,c,NA,99999,,2\nc,a,2,5,rail,3\n";
    let column = |document: &serde_json::Value, key: &str| {
        json!(Vec::from_iter(document["edges"].as_array().unwrap().iter().map(|edge| &edge[key])))
    };
    let document = as_json(text);
    assert_eq!(column(&document, "km"), json!([1.5, null, 2]));
    assert_eq!(column(&document, "km_6"), json!([1, 2, 3]));
    assert_eq!(column(&document, "zip"), json!(["01234", "99999", "5"]));
    assert_eq!(
        [0, 1].map(|label| read(text).label_text(label).unwrap().to_owned()),
        ["road", "rail"]
    );
    assert_eq!(column(&as_json("1 2 0.5\n2 3 4\n"), "weight"), json!([0.5, 4]));
    let from_networkx = as_json("a b {'weight': 3, 'kind': 'True love', 'ok': True}\nb c {}\n");
    assert_eq!(column(&from_networkx, "kind"), json!(["True love", null]));
    assert_eq!(column(&from_networkx, "ok"), json!([true, null]));
}

#[test]
fn a_decimal_comma_is_read_where_it_can_be_nothing_else() {
    let first = |text: &str| as_json(text)["edges"][0]["km"].take();
    assert_eq!(first("from;to;km\na;b;1,250\nb;c;-0,5\nc;d;7\n"), 1.25);
    for text in ["from;to;km\na;b;1,250\nb;c;7\n", "from,to,km\na,b,\"1,250\"\nb,c,\"1,5\"\n"] {
        assert_eq!(first(text), "1,250");
        assert!(read(text).warnings()[0].starts_with("these columns are read as text"));
    }
}

#[test]
fn edges_point_where_the_file_says_so() {
    let cases = [
        ("a,b\n", false),
        ("a -> b\n", true),
        ("from,to\na,b\n", true),
        ("node1,node2\na,b\n", false),
        ("Source,Target,Type\na,b,Undirected\n", false),
    ];
    for (text, is_directed) in cases {
        assert_eq!(read(text).is_directed(), is_directed, "{text}");
    }
    let mixed = as_json("Source,Target,Type\na,b,Undirected\nb,c,Directed\n");
    assert_eq!((&mixed["directed"], &mixed["edges"][0]["dir"]), (&json!(true), &json!("none")));
}

#[test]
fn a_guess_is_a_warning() {
    let cases = [
        ("worker,boss\nAnn,Bob\nBob,Cy\n", "line 1, column 1: this row is read as an edge", 3),
        ("Roads of 2020\n\nfrom,to\na,b\n", "line 1, column 1: the rows above the header", 1),
        ("from,to,km\na,,3\n", "line 2, column 1: a row that lacks its source or target", 0),
    ];
    for (text, warning, edges) in cases {
        let graph = read(text);
        assert!(graph.warnings()[0].starts_with(warning), "{:?}", graph.warnings());
        assert_eq!(graph.edge_count(), edges);
    }
}

#[test]
fn an_edge_list_is_not_written() {
    let graph = read("a,b");
    let error = io::write(&graph, &draw(&graph), Format::EdgeList, Vec::new()).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::InvalidArgument);
}
