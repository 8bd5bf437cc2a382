//! Edge lists as other programs write them.

use orthobend::io::{self, Format};
use serde_json::json;

use super::{as_json, convert, edges, ids, read};

#[track_caller]
fn assert_edges(texts: &[&str], expected: &str) {
    for text in texts {
        let graph = read(text);
        assert_eq!((&*edges(&graph), graph.warnings()), (expected, &[][..]), "{text}");
    }
}

/// Each case is a text, its edges and the start of its first warning.
#[track_caller]
fn assert_guessed(cases: &[(&str, &str, &str)]) {
    for &(text, expected, warning) in cases {
        let graph = read(text);
        assert_eq!(edges(&graph), expected, "{text}");
        let warnings = graph.warnings();
        assert!(
            warnings.first().is_some_and(|first| first.starts_with(warning)),
            "{text}{warnings:?}"
        );
    }
}

#[track_caller]
fn assert_refusals(cases: &[(&str, &str)]) {
    for &(text, start) in cases {
        let message = io::read(text.as_bytes(), None).expect_err(text).to_string();
        assert!(message.starts_with(start), "{text}{message}");
    }
}

#[test]
fn the_index_of_pandas_is_no_end() {
    let named = [
        ",tree,next\n0,oak,red elm\n1,red elm,ash\n",
        ",tree,next,km\n7,oak,red elm,1.5\n3,red elm,ash,2.0\n",
        ",tree,next\nfirst,oak,red elm\nsecond,red elm,ash\n",
        ",Unnamed: 0,tree,next\n0,0,oak,red elm\n1,1,red elm,ash\n",
        ",0,1\n0,oak,red elm\n1,red elm,ash\n",
        "0,1\noak,red elm\nred elm,ash\n",
        "index,u,v\n0,oak,red elm\n1,red elm,ash\n",
        "u,v\noak,red elm\nred elm,ash\n",
        " tree next\n0 oak \"red elm\"\n1 \"red elm\" ash\n",
        "      tree     next\n0      oak  red elm\n1  red elm      ash\n",
        "   tree    next  km\n    oak red elm 1.5\nred elm     ash 2.0",
    ];
    assert_edges(&named, "oak-red elm red elm-ash");
    let numbered = [",a,b\n0,5,6\n1,6,7\n", "   a  b\n0  5  6\n1  6  7"];
    assert_edges(&["   0  1\n0  5  6\n1  6  7\n2  7  5"], "5-6 6-7 7-5");
    assert_edges(&numbered, "5-6 6-7");
    assert_guessed(&[(
        "0,oak,elm\n1,elm,ash\n",
        "oak-elm elm-ash",
        "line 1, column 1: the first column is read as row numbers",
    )]);
    assert_refusals(&[
        ("  from  to\n0  5  6\n..  ...  ...\n99  6  7\n", "line 3, column 1: rows were left out"),
        ("  from  to\n0  oak  red elm\n1  elm  oak\n", "line 2, column 1: this row has too many"),
    ]);
}

#[test]
fn a_first_column_that_holds_the_sources_stays_one() {
    assert_edges(&[",next,km\noak,elm,1\nelm,ash,2\n"], "oak-elm elm-ash");
    assert_edges(&["1,2,road\n2,3,rail\n", ",next,weight\n1,2,5\n2,3,5\n"], "1-2 2-3");
    assert_edges(&["1,oak,owns\n2,oak,rents\n"], "1-oak 2-oak");
    assert_edges(&["V1,V2\nV100,V101\nV101,V2\n"], "V1-V2 V100-V101 V101-V2");
    assert_guessed(&[
        ("V1,V2\nalone\n", "V1-V2", "these rows make a node and no edge"),
        (
            "from to\n1 oak owl\n2 elm jay\n",
            "oak-owl elm-jay",
            "line 2, column 1: the first column",
        ),
    ]);
    for text in [
        "from,to\n1,2,3\n2,3,1\n",
        "from to\n1 2 2\n2 3 1\n",
        "\"from\",\"to\"\n\"1\",\"2\",\"x\"\n\"2\",\"3\",\"y\"",
    ] {
        assert_guessed(&[(text, "1-2 2-3", "line 2, column 1: this row has more cells")]);
    }
}

#[test]
fn the_row_names_of_r_are_no_end() {
    let texts = [
        "\"\",\"tree\",\"next\"\n\"1\",\"oak\",\"elm\"\n\"2\",\"elm\",\"ash\"\n",
        "\"\";\"tree\";\"next\";\"km\"\n\"1\";\"oak\";\"elm\";1,5\n\"2\";\"elm\";\"ash\";NA\n",
        "\"from\" \"to\"\n\"1\" \"oak\" \"elm\"\n\"2\" \"elm\" \"ash\"\n",
        "\"tree\",\"next\"\n\"e1\",\"oak\",\"elm\"\n\"e2\",\"elm\",\"ash\"\n",
        "\"\" \"tree\" \"next\"\n\"1\" \"oak\" \"elm\"\n\"2\" \"elm\" \"ash\"\n",
        "from\tto\tkm\n1\toak\telm\t3\n2\telm\tash\t4\n",
    ];
    assert_edges(&texts, "oak-elm elm-ash");
    assert_eq!(as_json(texts[1])["edges"][0]["km"], 1.5);
    assert_edges(&["\"from\" \"to\"\n\"1\" 5 6\n\"2\" 6 7\n"], "5-6 6-7");
    let escaped = "\"from\" \"to\"\n\"1\" \"the \\\"oak\\\"\" \"elm\"\n\"2\" \"elm\" \"ash\"\n";
    assert_edges(&[escaped], "the \"oak\"-elm elm-ash");
    let one_row = "\"from\" \"to\"\n\"1\" \"the \\\"oak\\\"\" \"elm\"\n";
    assert_guessed(&[
        (one_row, "the \"oak\"-elm", "line 2, column 1: the first column is read as row"),
        ("from to\n1 5 6\n2 6 7\n", "5-6 6-7", "line 2, column 1: the first column is read as row"),
        ("from,to\noak,NA\n", "oak-NA", "these are read as nodes, not as missing values: NA"),
    ]);
}

#[test]
fn a_column_of_floats_names_the_nodes_of_a_column_of_integers() {
    assert_edges(&["from,to\n4,5.0\n5,4.0\n", "from;to\n4,0;5\n5,0;4\n"], "4-5 5-4");
    assert_edges(&["4.0,5.0\n5.0,4.0\n"], "4.0-5.0 5.0-4.0");
    let alike = "names that look alike are different nodes";
    assert_guessed(&[
        ("4,4.0\n4,4.1\n", "4-4.0 4-4.1", alike),
        ("7,1e+05\n100000,7\n", "7-1e+05 100000-7", alike),
    ]);
    assert_eq!(ids(&read("from,to\n4,5.0\n5,\n6,\n")), ["4", "5", "6"]);
}

#[test]
fn a_tuple_is_one_node() {
    let texts = [
        "(0, 'a b') (1, 2) {}\n(1, 2) (3,) {'w': 1}\n",
        "(0, 'a b') (1, 2)\n(1, 2) (3,)\n",
        "(0, 'a b'),(1, 2),{}\n(1, 2),(3,),{}\n",
        "(0, 'a b')\t(1, 2)\t0.5\n(1, 2)\t(3,)\t2\n",
    ];
    assert_edges(&texts, "(0, 'a b')-(1, 2) (1, 2)-(3,)");
    assert_edges(&["(,)\n),(a\n"], "(-) )-(a");
}

#[test]
fn the_data_of_networkx_become_attributes() {
    let data =
        r#"{'w': np.float64(1.5), 'say': "it's, so", 'at': (1, -2e-3), 'q': 'a "b"', 'no': None}"#;
    for separator in [" ", ",", "\t"] {
        let edge = &as_json(&["oak", "elm", data].join(separator))["edges"][0];
        let values = ["w", "say", "at", "q"].map(|key| &edge[key]);
        assert_eq!(json!(values), json!([1.5, "it's, so", [1, -0.002], "a \"b\""]));
    }
    assert_eq!(as_json("oak elm {'by': <Saw>}")["edges"][0]["data"], "{'by': <Saw>}");
}

#[test]
fn the_numbers_of_networkx_keep_every_digit() {
    let (serial, share) = ("123456789012345678901234567890", "0.9999999999999999");
    let text = format!("oak elm {{'serial': {serial}, 'shares': ({share}, 1)}}");
    let written = convert(&text, Format::Json);
    let expected = format!(r#""serial": {serial}, "shares": [{share},1]"#);
    assert!(written.contains(&expected), "{written}");
}

#[test]
fn a_bare_space_in_a_name_does_not_pass_unseen() {
    assert_refusals(&[
        ("oak ash {}\noak red elm {}\n", "line 2, column 1: this row has too many cells"),
        ("oak ash 1\noak red elm 2\n", "line 2, column 1: this row has too many cells"),
    ]);
    assert_guessed(&[
        (
            "oak ash\noak red elm\n",
            "oak-ash oak-red",
            "line 2, column 1: the rows differ in length",
        ),
        ("from to\noak red elm\n", "oak-red", "line 2, column 1: this row has more cells"),
    ]);
}

#[test]
fn an_adjacency_list_gives_every_neighbour_an_edge() {
    let stamped = |rows: &str| format!("#make.py\n# GMT Mon Jan  4 10:00:00 2021\n# \n{rows}");
    assert_edges(&[&stamped("5 6 7\n6 7\n7\n"), &stamped("5,6,7\n6,7\n7\n")], "5-6 5-7 6-7");
    assert_guessed(&[
        ("5 6 7 8\n6 7\n7\n8\n", "5-6 5-7 5-8 6-7", "the rows are read as an adjacency list"),
        ("a b c d\nb\nc\nd\n", "a-b a-c a-d", "the rows are read as an adjacency list"),
        ("5 6 7\n6 7 5\n7 5 6\n9\n", "5-6 6-7 7-5", "these rows make a node and no edge"),
        ("5 6 7\n6 7\n7 5\n", "5-6 6-7 7-5", "line 2, column 1: the rows differ in length"),
    ]);
    assert_refusals(&[
        (&stamped("oak red elm\nred elm\n"), "line 4, column 1: \"elm\" has no row"),
        (&stamped("oak 1\nelm {'w': 1}\nelm 0\n"), "line 5, column 1: this is a multiline"),
    ]);
}

#[test]
fn the_files_of_cytoscape_have_the_interaction_in_the_middle() {
    let table = "\"SUID\",\"interaction\",\"name\",\"shared name\"\n\
                 \"71\",\"pp\",\"oak (pp) elm\",\"x\"\n\"72\",\"pp\",\"oak (pp) ash\",\"y\"\n\
                 \"73\",\"pd\",\"elm (pd) ash\",\"z\"\n";
    let texts = ["oak pp elm ash\nelm pd ash\n", "oak\tpp\telm\tash\nelm\tpd\tash\nash\n", table];
    assert_edges(&texts, "oak-elm oak-ash elm-ash");
    for text in texts {
        let document = as_json(text);
        assert_eq!(
            json!([document["directed"], document["edges"][2]["interaction"]]),
            json!([true, "pd"])
        );
    }
    assert_edges(&["red oak\tinteracts with\telm\n"], "red oak-elm");
    assert_edges(&["oak pr 5\nelm gl 6\noak gl 1\n"], "oak-pr elm-gl oak-gl");
    assert_guessed(&[
        ("oak shades elm\nelm shades ash\n", "oak-elm elm-ash", "the rows are read as Cytoscape's"),
        (
            "oak,shades,elm\nelm,shades,ash\n",
            "oak-shades elm-shades",
            "line 1, column 1: the second",
        ),
    ]);
    assert_refusals(&[
        ("SUID,name,shared name\n61,oak,oak\n", "line 1, column 1: this table of Cytoscape has no"),
        ("SUID,interaction,name\n71,pp,link\n", "line 2, column 1: the name of this edge is not"),
        ("oak - elm\nelm - ash\n", "line 1, column 1: \"-\" joins no nodes; write -> or --"),
    ]);
}

#[test]
fn the_rules_and_bars_of_a_table_are_no_nodes() {
    let texts = [
        "| from | to |\n|---|---|\n| oak | elm |\n| elm | ash |\n",
        "# Trees\n\n| tree | next |\n| :- | -: |\n| oak | elm |\n| elm | ash |\n",
        "tree | next\n-|-\noak | elm\nelm | ash\n",
        "|    | tree | next |\n|---:|:-----|:-----|\n|  0 | oak  | elm  |\n|  1 | elm  | ash  |",
        "+-----+-----+\n| oak | elm |\n+-----+-----+\n| elm | ash |\n+-----+-----+\n",
        "tree  next\n----  ----\noak   elm\nelm   ash\n",
        ",from,to\n,---,---\n,oak,elm\n,elm,ash\n",
        ",,oak,elm\n,,elm,ash\n",
    ];
    assert_edges(&texts, "oak-elm elm-ash");
    assert_edges(&["| from | to |\n|--|--|\n| a \\| b | c |\n"], "a | b-c");
    assert_edges(&["+,-\n-,=\n"], "+-- --=");
    assert_refusals(&[("┌───┬───┐\n│ a │ b │\n└───┴───┘\n", "the input is a table drawn with")]);
}

#[test]
fn an_open_quote_is_an_error_on_its_line() {
    let cases = [
        ("from,to\noak,elm\nelm,\"ash\nash,yew\n", "line 3, column 5"),
        ("\"oak\",\"elm\n\"elm\",\"ash\"\n", "line 1, column 7"),
        ("\"oak,\"elm\"\n\"elm\",\"ash\"\n", "line 1, column 1"),
        ("oak elm\n\"red elm ash\n\"red elm\" yew\n", "line 2, column 1"),
        ("oak -> elm\nelm -> \"ash\n", "line 2, column 8"),
        (&format!("{}oak;\"elm", "oak;ash\n".repeat(200)), "line 201, column 5"),
    ];
    for (text, place) in cases {
        assert_refusals(&[(text, &format!("{place}: this quote is not closed"))]);
    }
}

#[test]
fn a_quote_that_is_closed_or_within_a_name_is_none() {
    let graph =
        read("# 1,\"note\n\"two\nlines\",5\" pipe\n\"a \"\"b\"\"\", \"c, d\"\n\"e, f\" g,h\n");
    assert_eq!(ids(&graph), ["two\nlines", "5\" pipe", "a \"b\"", "c, d", "e, f g", "h"]);
    assert_eq!(ids(&read("\"a -> b\" -> \"c\";\nc -> d")), ["a -> b", "c", "d"]);
}

#[test]
fn no_separator_title_or_empty_row_changes_the_edges() {
    for separator in [",", ";", "\t", "|", " ", " , "] {
        for title in ["", "Trees\n\n", "Trees, all of 2020\n", "Links from oak trees to others\n"] {
            for end in ["\n", "\r\n", "\r"] {
                let rows = "from,to\noak,élm\n,\n\nélm,ash\n,\n".replace(',', separator);
                let graph = read(&format!("{title}{rows}").replace('\n', end));
                assert_eq!(edges(&graph), "oak-élm élm-ash", "{title}{rows}");
                assert_eq!(graph.warnings().len(), usize::from(!title.is_empty()), "{title}{rows}");
            }
        }
    }
    assert_guessed(&[
        ("Trees, 2020\noak,elm\n", "Trees-2020 oak-elm", "line 1, column 1: this row is read as"),
        ("from,to\na,b\nfrom,to\n", "a-b from-to", "line 3, column 1: this row repeats the header"),
    ]);
    let message = io::read(b"oak:elm\nelm:ash\n", None).unwrap_err().to_string();
    assert!(message.contains("Each row has one cell"), "{message}");
}

#[test]
fn a_list_that_is_cut_anywhere_is_read_or_refused_with_its_place() {
    let text =
        "\"\",\"é\"\"\",(0, 'ü'),{'a': \"\\\"\"}\n| a \\| ö |\n|---|\n  x  ÿ\n0 \"a\\\"\" -> b\n";
    for (start, _) in text.char_indices() {
        for (end, _) in text.char_indices().filter(|&(end, _)| end > start) {
            if let Err(error) = io::read(&text.as_bytes()[start..end], Some(Format::EdgeList)) {
                let message = error.to_string();
                assert!(
                    message.starts_with("line ") || message == "the input is empty",
                    "{message}"
                );
            }
        }
    }
}
