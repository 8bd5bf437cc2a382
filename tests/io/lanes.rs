//! yEd's tables.

use orthobend::io::Format;
use orthobend::{Direction, Graph, Setting, verify_layout};

use super::{convert, read};

/// A table at (100, 100) of 400 by 330, with a node centred at each place and a path through them.
fn pool(titles: &[(&str, &str)], stripes: &str, places: &[[i32; 2]]) -> String {
    let title = |(id, text): &(&str, &str)| {
        let kind = if id.starts_with('r') { "Row" } else { "Column" };
        format!(
            "<y:NodeLabel modelName='custom'>{text}<y:LabelModel/><y:ModelParameter>
             <y:{kind}NodeLabelModelParameter id='{id}'/></y:ModelParameter></y:NodeLabel>"
        )
    };
    let node = |(index, [x, y]): (usize, &[i32; 2])| {
        format!(
            "<node id='n{index}'><data key='g'><y:ShapeNode><y:Geometry x='{}' y='{}' width='40'
             height='20'/></y:ShapeNode></data></node>",
            x - 20,
            y - 10
        )
    };
    let edge = |index| format!("<edge source='n{}' target='n{index}'/>", index - 1);
    format!(
        "<graphml xmlns:y='http://www.yworks.com/xml/graphml'>
         <key id='g' for='node' yfiles.type='nodegraphics'/><graph edgedefault='directed'>
         <node id='pool' yfiles.foldertype='group'><data key='g'>
         <y:TableNode configuration='com.yworks.bpmn.Pool'>
         <y:Geometry x='100' y='100' width='400' height='330'/><y:NodeLabel>Shop</y:NodeLabel>{}
         <y:Table><y:Insets top='30' left='0' right='0' bottom='0'/>{stripes}</y:Table>
         </y:TableNode></data><graph>{}</graph></node>{}</graph></graphml>",
        String::from_iter(titles.iter().map(title)),
        String::from_iter(places.iter().enumerate().map(node)),
        String::from_iter((1..places.len()).map(edge)),
    )
}

/// By node: the titles of the groups around it, from the innermost, with a `*` for a lane.
fn homes(graph: &Graph) -> Vec<String> {
    let document = super::as_json(&super::write(graph, &super::draw(graph), Format::Json).0);
    let title = |group: u32| {
        let is_lane = graph.get(Setting::LANE, group) == Ok(true.into());
        let text = document["groups"][group as usize]["label"].as_str().unwrap_or_default();
        format!("{text}{}", if is_lane { "*" } else { "" })
    };
    let home = |vertex| {
        let around = std::iter::successors(graph.group_of(vertex), |&it| graph.group_parent(it));
        around.map(title).collect::<Vec<_>>().join(" ")
    };
    (0..graph.vertex_count()).map(home).collect()
}

const ONE_COLUMN: &str = "<y:Columns><y:Column id='c0' width='400'/></y:Columns>";

#[test]
fn rows_become_lanes_with_the_nodes_that_lie_in_them() {
    let rows =
        "<y:Rows><y:Row id='r0' height='100'/><y:Row id='r1' height='200'><y:Insets left='20'/>
        <y:Row id='r2' height='80'/><y:Row id='r3' height='120'/></y:Row></y:Rows>";
    let titles = [("r1", "Store"), ("r0", "Desk"), ("r2", "Pick"), ("r3", "Pack")];
    let places = [[150, 220], [250, 240], [350, 320], [450, 140]];
    let text = pool(&titles, &[ONE_COLUMN, rows].concat(), &places);
    let graph = read(&text);
    assert_eq!(
        homes(&graph),
        ["Desk* Shop", "Pick* Store* Shop", "Pack* Store* Shop", "Desk* Shop"]
    );
    assert_eq!((graph.direction(), graph.label_count(), graph.warnings()), (None, 5, &[][..]));
    let again = read(&convert(&text, Format::GraphMl));
    assert_eq!(homes(&again), homes(&graph));
    verify_layout(&again).unwrap();
}

#[test]
fn columns_become_lanes_that_run_down() {
    let columns =
        "<y:Columns><y:Column id='c0' width='150'/><y:Column id='c1' width='250'/></y:Columns>
        <y:Rows><y:Row id='r0' height='300'/></y:Rows>";
    let (titles, places) = ([("c0", "Ask"), ("c1", "Answer")], [[260, 200], [240, 300]]);
    let graph = read(&pool(&titles, columns, &places));
    assert_eq!(homes(&graph), ["Answer* Shop", "Ask* Shop"]);
    assert_eq!((graph.direction(), graph.warnings()), (Some(Direction::Down), &[][..]));

    let grid = columns.replace("height='300'/>", "height='150'/><y:Row id='r1' height='150'/>");
    let graph = read(&pool(&titles, &grid, &places));
    assert_eq!(homes(&graph), ["Answer* Shop", "Ask* Shop"]);
    let dropped =
        "of a table's rows and columns only one kind becomes lanes, and the other is dropped";
    assert_eq!(graph.warnings(), [format!("{dropped}: pool")]);
}

#[test]
fn a_table_of_one_cell_is_a_group() {
    let cell = format!("{ONE_COLUMN}<y:Rows><y:Row id='r0' height='300'/></y:Rows>");
    assert_eq!(homes(&read(&pool(&[], &cell, &[[200, 200]]))), ["Shop"]);
}
