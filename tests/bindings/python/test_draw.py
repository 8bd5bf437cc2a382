"""`orthobend.draw` and its result."""

import subprocess
import sys
from importlib import metadata
from itertools import pairwise
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

import networkx as nx
import numpy as np
import orthobend
import pytest
from matplotlib.figure import Figure
from orthobend import draw

K4 = [(0, 1), (0, 2), (0, 3), (1, 2), (1, 3), (2, 3)]


def test_petersen() -> None:
    layout = draw(nx.petersen_graph())
    assert (layout.crossings, list(layout.positions)) == (2, list(range(10)))
    assert layout.graph.verify(layout.drawing).crossings == 2


def test_positions_and_routes_go_by_the_callers_keys() -> None:
    keys = [(0, "a"), frozenset([1]), 1, "1", 2.5, object, 10**30, "(0, 'a')", "𝒜\n<b>"]
    layout = draw(nx.cycle_graph(keys))
    assert (list(layout.positions), layout.bends) == (keys, 0)
    for u, v in pairwise(keys):
        assert layout.routes[u, v] == [layout.positions[u], layout.positions[v]]
        assert layout.routes[v, u] == layout.routes[u, v][::-1]
    with pytest.raises(KeyError):
        layout.routes[1, 2.5]


def test_parallel_edges_keep_their_routes() -> None:
    multigraph: Any = nx.MultiDiGraph()
    multigraph.add_edges_from(
        [("a", "b", "x", {}), ("a", "b", "y", {}), ("b", "b", 0, {})]
    )
    routes = draw(multigraph).routes
    assert list(routes) == [("a", "b", "x"), ("a", "b", "y"), ("b", "b", 0)]
    with pytest.raises(KeyError):
        routes["b", "a", "x"]
    assert list(draw([(7, 8), (7, 8), (8, 7)]).routes) == [(7, 8), (7, 8, 1), (8, 7)]


@pytest.mark.parametrize("order", ["nesw", "nwse", "nsew"])
def test_a_planar_embedding_is_kept(order: str) -> None:
    embedding: nx.PlanarEmbedding[str] = nx.PlanarEmbedding()
    embedding.set_data({"hub": list(order)} | {leaf: ["hub"] for leaf in order})
    layout = draw(embedding)
    x, y = layout.positions["hub"]
    ends = {leaf: layout.routes["hub", leaf][1] for leaf in order}
    clockwise = sorted(
        order, key=lambda leaf: np.arctan2(ends[leaf][1] - y, ends[leaf][0] - x)
    )
    assert order in "".join(clockwise) * 2
    assert (len(layout.routes), layout.graph.directed) == (4, False)


def test_attributes_mean_what_they_do_in_json() -> None:
    graph: nx.DiGraph[str] = nx.DiGraph(direction="down", links=3, nodes="many")
    graph.add_node(
        "a", width=np.int64(80), height=np.float32(40), id=7, score=float("nan")
    )
    graph.add_node("b", width=60, height=30, tags={2, 1}, file=Path("x"))
    graph.add_edge("a", "b", label="calls", source="survey")
    layout = draw(graph)
    assert layout.sizes == {"a": (80, 40), "b": (60, 30)}
    assert layout.centres["a"][1] < layout.centres["b"][1]
    document = layout.to_dict()
    (a, b), (edge,) = document["nodes"], document["edges"]
    assert (a["id_"], b["tags"], b["file"], edge["source_"]) == (
        7,
        [1, 2],
        "x",
        "survey",
    )
    assert (document["links_"], document["nodes_"]) == (3, "many")
    assert edge["labels"][0]["text"] == "calls"


def test_pos_is_a_sketch() -> None:
    graph: nx.Graph[int] = nx.path_graph(3)
    for flip in (1, -1):
        nx.set_node_attributes(
            graph, {v: np.array([0, flip * v / 2]) for v in graph}, "pos"
        )
        positions = draw(graph, sketch=True).positions
        assert sorted(graph, key=lambda v: flip * positions[v][1]) == [0, 1, 2]


def test_every_kind_of_input(tmp_path: Path) -> None:
    file = tmp_path / "k4.csv"
    file.write_text("".join(f"{u},{v}\n" for u, v in K4))
    document = {"nodes": [{}] * 4, "edges": [{"source": u, "target": v} for u, v in K4]}
    weighted = [(u, v, 0.5) for u, v in K4]
    inputs: list[Any] = [
        K4,
        iter(K4),
        np.array(K4),
        weighted,
        document,
        nx.Graph(K4).edges,
    ]
    for graph in [*inputs, file, str(file), file.read_bytes()]:
        layout = draw(graph, nodes="points")
        assert (layout.bends, layout.is_minimum) == (4, True)
        assert [str(key) for key in layout.positions] == ["0", "1", "2", "3"]
    assert list(
        draw({"nodes": [{"id": (1, 2)}, {"id": 5}], "edges": []}).positions
    ) == [(1, 2), 5]
    assert draw([]).positions == draw(nx.Graph()).positions == {}


def test_options() -> None:
    layout = draw(
        [("a", "b")], direction="left", spacing=70, nodes="boxes", directed=True
    )
    assert (
        layout.positions["a"][0] - layout.positions["b"][0] - layout.sizes["b"][0] >= 70
    )
    with pytest.raises(orthobend.NotPlanarError):
        draw(nx.complete_graph(5), strict=True)


def test_settings() -> None:
    twice = [("a", "b"), ("a", "b")]
    layout = draw(twice, direction="down", nodes="boxes", settings={"edge_spacing": 90})
    assert layout.graph.setting("edge_spacing") == 90
    assert min(layout.sizes["a"]) < 90 <= max(layout.sizes["a"])
    misspelt: Any = {"edge_spaceing": 9}
    with pytest.raises(orthobend.InvalidArgumentError, match="edge_spacing"):
        draw(twice, settings=misspelt)


def test_an_edit_starts_from_the_last_layout() -> None:
    for way in ("left", "right"):
        before = draw(nx.path_graph("abc"), direction=way, nodes="boxes")
        after = draw(nx.path_graph("zabc"), start_from=before, nodes="boxes")
        assert (after.positions["a"][0] < after.positions["c"][0]) == (way == "right")


@pytest.mark.parametrize(
    ("graph", "options", "error", "words"),
    [
        (5, {}, TypeError, "not int"),
        (["ab"], {}, ValueError, "edge 0 is 'ab'"),
        ("graph { a }", {}, FileNotFoundError, "as bytes"),
        ("absent.dot", {}, FileNotFoundError, "absent.dot"),
        (b"graph {\n a -- }", {}, orthobend.ParseError, "^line 2"),
        (
            {"nodes": [{"id": "a", "width": -1}]},
            {},
            orthobend.Error,
            "^(?!line).*width",
        ),
        (K4, {"direction": "south"}, ValueError, "'south' is not one of .*'down'"),
        (K4, {"spaceing": 3}, TypeError, "spaceing"),
        (K4, {"threads": -1}, ValueError, "-1"),
    ],
)
def test_refusals(graph: Any, options: Any, error: type[Exception], words: str) -> None:
    with pytest.raises(error, match=words):
        draw(graph, **options)


def test_what_is_dropped_gets_a_warning(tmp_path: Path) -> None:
    with pytest.warns(orthobend.OrthobendWarning, match="neither"):
        draw({"nodes": [{}, {}]})
    with pytest.warns(orthobend.OrthobendWarning, match="mauvish") as caught:
        draw([(0, 1, {"color": "mauvish", "price": 3})]).save(tmp_path / "a.svg")
    assert not any("price" in str(warning.message) for warning in caught)


def test_saves_every_format(tmp_path: Path) -> None:
    layout = draw([("é", "<b>"), ("<b>", "c"), ("c", "é")])
    for name in ("a.json", "a.GraphML", "a.gml", "a.dot", "a.gv", "a.elkj"):
        layout.save(tmp_path / name)
        assert set(draw(tmp_path / name).positions) == {"é", "<b>", "c"}
    layout.save(tmp_path / "picture", "svg")
    assert (
        (tmp_path / "picture").read_text("utf-8")
        == layout._repr_svg_()
        == layout.write()
    )
    assert "<b>" in "".join(ElementTree.fromstring(layout._repr_svg_()).itertext())
    with pytest.raises(ValueError, match="a.png"):
        layout.save(tmp_path / "a.png")
    assert not (tmp_path / "a.png").exists()


def test_plots(tmp_path: Path) -> None:
    nodes: list[dict[str, object]] = [
        {"id": r"$\bad$", "width": 60, "height": 30},
        {"id": r"$\worse$"},
        {"id": " "},
    ]
    edges = [
        {"source": node["id"], "target": " ", "label": "two\nlines"} for node in nodes
    ]
    layout = draw({"nodes": nodes, "edges": edges, "directed": True})
    figure = Figure()
    axes: Any = layout.plot(figure.add_subplot())
    figure.savefig(tmp_path / "plot.png")
    (lines,) = (each for each in axes.collections if hasattr(each, "get_segments"))
    assert [list(map(tuple, each)) for each in lines.get_segments()] == [
        *layout.routes.values()
    ]
    (left, right), (bottom, top) = axes.get_xlim(), axes.get_ylim()
    assert left <= 0 and top <= 0 and right >= layout.width and bottom >= layout.height
    assert axes.texts[0].get_text() == r"$\worse$"


def test_the_wheel() -> None:
    wheel = metadata.distribution("orthobend")
    assert wheel.version == orthobend.__version__
    assert all("extra ==" in requirement for requirement in wheel.requires or [])
    assert "Tag: py3-none-" in (wheel.read_text("WHEEL") or "")
    names = {file.name for file in wheel.files or []}
    assert {"py.typed", "LICENSE-MIT", "LICENSE-APACHE", "THIRD-PARTY-NOTICES"} <= names
    command = [str(Path(sys.executable).with_name("orthobend")), "--version"]
    assert subprocess.check_output(command, text=True).split() == [
        "orthobend",
        wheel.version,
    ]
