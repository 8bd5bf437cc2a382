"""What a user of networkx passes to `draw`, and how they look up its edges."""

import copy
import pickle
import subprocess
import sys
from importlib import import_module
from typing import Any

import networkx as nx
import numpy as np
import orthobend
import pytest
from orthobend import Graph, Layout, OrthobendWarning, draw

# It has no types of its own.
pd: Any = import_module("pandas")

KINDS = [nx.Graph, nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph]


def sample(kind: Any) -> Any:
    graph = kind()
    graph.add_edges_from([("a", "b"), ("b", "a"), ("b", "c"), ("c", "c")], km=2)
    graph.add_edge("c", "a", km=5)
    if graph.is_multigraph():
        graph.add_edge("a", "b", key="ferry", km=9)
    return graph


def data(layout: Layout) -> list[dict[str, Any]]:
    own = ("source", "target", "points")
    edges = layout.to_dict()["edges"]
    return [{key: edge[key] for key in edge if key not in own} for edge in edges]


@pytest.mark.parametrize("arrows", [None, True])
def test_an_undirected_edge_is_found_from_both_ends(arrows: bool | None) -> None:
    first = draw(nx.cycle_graph(3), directed=arrows).routes
    for routes in (
        first,
        first.copy(),
        copy.copy(first),
        pickle.loads(pickle.dumps(first)),
    ):
        assert list(routes) == [(0, 1), (0, 2), (1, 2)]
        for u, v in routes:
            assert (v, u) in routes
            assert routes[v, u] == routes.get((v, u)) == routes[u, v][::-1]
        absent: Any
        for absent in [(0, 0), (1, 0, 1), (0,), (), 0, "ab", (1, 0, 0, 0)]:
            assert absent not in routes and routes.get(absent, "none") == "none"


def test_a_directed_edge_is_found_from_its_source() -> None:
    routes = draw(nx.DiGraph([(0, 1), (1, 2), (2, 1)])).routes
    assert (1, 0) not in routes and routes.get((1, 0)) is None
    assert routes[2, 1] != routes[1, 2][::-1]


def test_the_key_0_may_be_left_out() -> None:
    routes = draw(sample(nx.MultiGraph)).routes
    assert routes["b", "a"] == routes["a", "b", 0][::-1]
    assert routes["b", "a", "ferry"] == routes["a", "b", "ferry"][::-1]
    routes = draw([(7, 8), (7, 8), (8, 7)]).routes
    assert routes[7, 8, 0] == routes[7, 8] != routes[7, 8, 1]
    assert routes[8, 7, 0] == routes[8, 7] != routes[7, 8][::-1]


@pytest.mark.parametrize("kind", [nx.MultiGraph, nx.MultiDiGraph])
def test_the_views_of_a_multigraph_keep_its_keys(kind: Any) -> None:
    graph = sample(kind)
    full = [each for *_, each in graph.edges(data=True)]
    views = [
        (graph.edges, [{}] * 6),
        (graph.edges(keys=True), [{}] * 6),
        (graph.edges("abc", keys=True), [{}] * 6),
        (graph.edges(keys=True, data=True), full),
        (graph.edges(keys=True, data="km"), full),
        (list(graph.edges(keys=True, data=True)), full),
    ]
    for view, expected in views:
        layout = draw(view)
        assert (list(layout.routes), data(layout)) == (list(graph.edges), expected)


@pytest.mark.parametrize("kind", KINDS)
def test_a_view_names_its_attribute(kind: Any) -> None:
    graph = sample(kind)
    full = [each for *_, each in graph.edges(data=True)]
    assert data(draw(graph.edges(data=True))) == full
    assert data(draw(graph.edges(data="km"))) == full
    assert data(draw(graph.edges())) == [{}] * len(full)


@pytest.mark.parametrize("kind", KINDS)
def test_views_of_whole_graphs(kind: Any) -> None:
    graph = sample(kind)
    views = [graph.subgraph("ab"), graph.to_undirected(as_view=True)]
    for view in views + ([graph.reverse(copy=False)] if graph.is_directed() else []):
        assert list(draw(view).routes) == list(view.edges)
    if graph.is_directed():
        assert list(draw(graph.in_edges).routes) == list(graph.in_edges)


@pytest.mark.parametrize("kind", KINDS)
def test_adjacency_makes_the_graph_that_it_came_from(kind: Any) -> None:
    graph = sample(kind)
    graph.add_node("alone")
    whole = draw(graph)
    for source in (graph.adj, dict(graph.adjacency()), nx.to_dict_of_dicts(graph)):
        layout = draw(source, directed=graph.is_directed())
        assert (layout.positions, layout.routes) == (whole.positions, whole.routes)
        assert data(layout) == data(whole)


@pytest.mark.parametrize(
    "source",
    [
        {},
        {1: [2, 3], 2: [1], 3: [3, 1], 4: []},
        {"a": {"b"}, "c": ("a", "d")},
        {0: np.array([1, 2]), 1: range(1)},
        nx.to_dict_of_lists(nx.grid_2d_graph(2, 2)),
        {"nodes": ["links"], "links": ["nodes", "x"]},
        {"links": [], "home": ["links"]},
        {"source": ["a"], "a": ["target"], "target": ["a"]},
    ],
)
def test_lists_of_neighbours_mean_what_they_do_in_networkx(source: Any) -> None:
    graph: Any
    for graph in (nx.Graph(source), nx.DiGraph(source)):
        layout = draw(source, directed=graph.is_directed())
        assert list(layout.positions) == list(graph)
        assert len(layout.routes) == len(graph.edges)
        assert all(edge in layout.routes for edge in graph.edges)


def test_both_ends_describe_an_edge() -> None:
    source: Any = {1: {2: {"km": 3}, 3: 0.5}, 2: {1: {"toll": 1}}}
    assert data(draw(source)) == [{"km": 3, "toll": 1}, {"weight": 0.5}]
    assert source[1][2] == {"km": 3}


def test_a_document_stays_one() -> None:
    edges = {"edges": [("a", "b")], "tables": ["edges"]}
    assert list(draw(edges).routes) == [("a", "b")]
    with pytest.raises(orthobend.ParseError, match='no "nodes"'):
        draw({"a": ["b"]}, format="json")


def test_a_data_frame_has_an_edge_in_each_row() -> None:
    columns = {
        "km": [1.5, None, 3],
        "Target": [2, 3, 2],
        "source": [1, 2, 1],
        "read": pd.array([None, 7, None], dtype="Int64"),
    }
    layout = draw(pd.DataFrame(columns, index=[9, 4, 4]))
    assert repr(list(layout.routes)) == "[(1, 2), (2, 3), (1, 2, 1)]"
    assert data(layout) == [{"km": 1.5}, {"read": 7}, {"km": 3}]
    graph = sample(nx.DiGraph)
    layout = draw(nx.to_pandas_edgelist(graph), directed=True)
    assert layout.routes == draw(graph).routes


def test_arrays_are_not_the_keys_of_a_table() -> None:
    assert Graph(3, pd.DataFrame([(1, 2), (2, 0)])).ends() == [(1, 2), (2, 0)]
    graph: Any = Graph(2)
    with pytest.raises(TypeError, match="only its keys"):
        graph.set_positions({0: (5, 5), 1: (6, 6)})


GRID = nx.grid_2d_graph(2, 2)
FRAME = pd.DataFrame({"source": [1, 2], "target": [2, 3]})


@pytest.mark.parametrize(
    ("source", "words"),
    [
        (GRID.nodes, "NodeView does not list edges"),
        (GRID.nodes(data="x"), "NodeDataView does not"),
        (GRID.degree, "DegreeView does not"),
        (GRID[0, 0], "AtlasView does not"),
        (GRID.adjacency(), "neighbours as a dict"),
        (nx.to_numpy_array(GRID), "from_numpy_array"),
        (type("Sparse", (list,), {"tocoo": None})(), "from_scipy_sparse_array"),
        ([(0, 1, "k", {}), (1, 2)], "edge 1: give a key for every edge"),
        ([(1, 2), (0, 1, "k", {})], "edge 1: give a key for every edge"),
        ([(0, 1, "k", {})] * 2, "listed twice"),
        ({"a": "bc"}, "'a' has 'bc' in place of a list"),
        ({(0, 1): 3}, "has 3 in place of a list"),
        ({(0, 1): {"weight": 3}}, "keys look like edges"),
        ({"a": {"color": "red"}}, "not a dict of attributes or a weight"),
        ({"a": [("b", 3)], "b": []}, "for a weight"),
        ({"Nodes": [{"id": 1}]}, 'not hashable; a dict has "nodes"'),
        ({"elements": {"nodes": []}}, "Cytoscape"),
        (FRAME.to_dict("list"), "look like columns"),
        (FRAME.to_dict(), "look like columns"),
        (FRAME.itertuples(), "pass the frame itself"),
        (FRAME.to_records(), "pass the frame itself"),
        (dict(GRID.edges), "keys look like edges"),
        (FRAME.iterrows(), "not hashable"),
        (FRAME.rename(columns={"target": "to"}), "column 'target'.*'to'"),
        (FRAME[["source", "target", "target"]], "two columns of one name"),
        (FRAME.where(FRAME < 3), "row 1 .* lacks an end"),
        (nx.to_pandas_adjacency(nx.path_graph(2)), "from_pandas_adjacency"),
    ],
)
def test_what_only_looks_like_a_graph_is_refused(source: Any, words: str) -> None:
    with pytest.raises((TypeError, ValueError), match=words):
        draw(source)


@pytest.mark.parametrize(
    ("source", "words", "edges"),
    [
        (list(sample(nx.MultiGraph).edges), "'ferry', is read as a weight", 6),
        (nx.to_numpy_array(nx.path_graph(3)), "from_numpy_array", 3),
        ({1: [2, 2]}, "lists 2 twice", 1),
        ({1: {2: 5}, 2: {1: 6}}, "directed=True", 1),
    ],
)
def test_a_doubtful_reading_gets_a_warning(source: Any, words: str, edges: int) -> None:
    with pytest.warns(OrthobendWarning, match=words) as caught:
        assert len(draw(source).routes) == edges
    assert [each.filename for each in caught] == [__file__]


def test_no_other_package_is_imported() -> None:
    script = """
import io, pickle, sys, orthobend
for source in ({1: [2]}, [(1, 2)], io.StringIO("1,2")):
    pickle.loads(pickle.dumps(orthobend.draw(source))).save(io.BytesIO(), "svg")
assert not {"networkx", "numpy", "pandas", "typing_extensions"} & set(sys.modules)
"""
    subprocess.run([sys.executable, "-c", script], check=True)
