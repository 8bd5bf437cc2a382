"""Pickles, copies and process pools."""

import copy
import multiprocessing
import pickle
import subprocess
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any

import networkx as nx
import numpy as np
import orthobend
import pytest
from orthobend import Graph, Label, Layout, Port, draw

K4 = [(0, 1), (0, 2), (0, 3), (1, 2), (1, 3), (2, 3)]
FORMATS: list[Any] = ["json", "svg", "graphml", "gml", "dot"]
CLUSTERS = b"""digraph { rankdir=LR; subgraph cluster_x { label=X; a; b }
    subgraph cluster_y { c } a:e -> b [label=calls, color=red]; b -> c; c -> a; d -> a }"""

Twin = Callable[[Any], Any]


def pickled(value: Any, protocol: int | None = None) -> Any:
    return pickle.loads(pickle.dumps(value, protocol))


TWINS: dict[str, Twin] = {
    "pickle": pickled,
    "twice": lambda value: pickled(pickled(value, 0), 2),
    "copy": copy.copy,
    "deepcopy": copy.deepcopy,
}
every_twin = pytest.mark.parametrize("twin", TWINS.values(), ids=TWINS)


def public(result: object) -> dict[str, Any]:
    return {name: each for name, each in vars(result).items() if name[0] != "_"}


def assert_same(twin: Layout, layout: Layout) -> None:
    for name in ("positions", "sizes", "centres", "routes", "bends", "notes"):
        assert getattr(twin, name) == getattr(layout, name)
    for format in FORMATS:
        written = layout.graph.write(layout.drawing, format)
        assert twin.graph.write(twin.drawing, format) == written
    assert twin.graph.verify(twin.drawing) == layout.graph.verify(layout.drawing)


@every_twin
@pytest.mark.parametrize(
    ("graph", "options"),
    [
        ([], {}),
        (K4, {"compaction": "fast", "nodes": "boxes", "spacing": 33}),
        (nx.petersen_graph(), {"threads": 2}),
        (nx.MultiGraph([((0, 1), "a"), ("a", (0, 1))]), {}),
        (CLUSTERS, {"merge": True}),
        (CLUSTERS.decode().encode("utf-16"), {}),
    ],
)
def test_a_layout_keeps_its_abilities(twin: Twin, graph: Any, options: Any) -> None:
    layout = draw(graph, **options)
    other = twin(layout)
    assert_same(other, layout)
    assert_same(draw(graph, start_from=other), draw(graph, start_from=layout))


@every_twin
def test_results_outlive_changes_to_their_graph(twin: Twin) -> None:
    ends = np.array(K4, dtype=np.uint32)
    graph = Graph(4, ends)
    graph.embedding = "automatic"
    drawing, shape, explanation = graph.draw(), graph.shape(), graph.explain()
    before = graph.copy()
    ends[:] = 0
    graph.add_edge(0, graph.add_vertices(1))
    for result in (drawing, shape, explanation):
        assert public(twin(result)) == public(result)
    assert twin(drawing).positions.readonly
    picture = before.write_explanation_svg(drawing, explanation)
    assert (
        twin(before).write_explanation_svg(twin(drawing), twin(explanation)) == picture
    )


@every_twin
def test_a_graph_keeps_all_that_it_was_told(twin: Twin) -> None:
    graph = Graph.read("lost,words\n1,2", "csv")
    graph.set_limit("edges", 7)
    graph.load('{"nodes": [{"id": "z", "price": 3}, {"id": "y"}]}')
    graph.add_vertices(2)
    for source, target in [(0, 1), (0, 2), (0, 3), (1, 2)]:
        graph.add_edge(source, target)
    with pytest.raises(orthobend.InvalidArgumentError):
        graph.add_edge(0, 9)
    graph.direction = "up"
    graph.keep_strict_demands()
    graph.embedding, graph.spacing, graph.directed = "given", 25, True
    graph.set_rotation(0, [0, 2, 1])
    graph.set_outer_face(3, "left")
    graph.set_sizes([(50, 30)] * 4)
    graph.set_sizes([(70, 20)], 1)
    graph.set_sizes([(60, 40)] * 4)
    graph.set_labels(["a\0b", "é"])
    graph.set_port_id(graph.add_ports([Port(0, "top")]), "in")
    graph.set("source_port", [0])
    graph.set_setting("edge_spacing", 33)
    graph.set_settings("edge.min_length", [80.5], 2)
    graph.add_labels([Label("edge", 1, "measured")])
    other = twin(graph)
    assert other.write(other.draw()) == graph.write(graph.draw())
    assert (other.limit("edges"), other.warnings) == (7, graph.warnings)
    assert (other.setting("edge_spacing"), other.setting("edge.min_length", 2)) == (
        33,
        80.5,
    )
    other.add_vertices(1)
    assert (pickled(other).vertex_count, pickled(graph).vertex_count) == (5, 4)


@every_twin
def test_values_and_errors(twin: Twin) -> None:
    layout = draw(K4)
    graph, explanation = layout.graph, layout.graph.explain()
    values = [graph.verify(layout.drawing), graph.write(layout.drawing), Port(1)]
    for value in [*values, explanation.cycles[0], Label("edge", 0, "a")]:
        assert (type(twin(value)), twin(value)) == (type(value), value)
    with pytest.raises(orthobend.NeedsBoxError) as caught:
        draw(nx.star_graph(5), strict=True)
    error = twin(caught.value)
    assert (type(error), str(error)) == (caught.type, str(caught.value))
    assert (error.vertex, error.edge) == (0, None)


def test_only_a_call_to_the_library_draws_again(monkeypatch: Any) -> None:
    layout = draw(CLUSTERS)
    other = pickled(layout)
    # As if another version had drawn it.
    origin = other.drawing._origin
    origin._recipe = origin._recipe._replace(options={"nodes": "points"}, version="0.0")
    assert (other.positions, other.routes) == (layout.positions, layout.routes)
    with pytest.raises(orthobend.Error, match="pickled by orthobend 0.0"):
        other.write()
    data = pickle.dumps(layout)
    monkeypatch.setattr("orthobend._history.MACHINE", "16-bit")
    with pytest.raises(orthobend.Error, match="cannot be built on a 16-bit"):
        pickle.loads(data)


def test_a_pickle_does_not_grow_with_each_edit() -> None:
    layout, graph, sizes = draw(K4), Graph(4, K4), set()
    for _ in range(50):
        layout = draw([(9, 0), *K4], start_from=layout)
        graph.set_positions([(1, 2)] * 4)
        graph.spacing = 3
        sizes.add(len(pickle.dumps((layout, graph))))
    assert max(sizes) < min(sizes) + 200
    assert_same(pickled(layout), layout)
    edited = draw([(0, 7), (7, 1), (1, 2), (8, 2)], start_from=layout)
    assert repr(pickled(edited.graph).positions()) == repr(edited.graph.positions())
    assert_same(pickled(edited), edited)


def test_edits_of_a_graph_with_groups() -> None:
    layout = draw(CLUSTERS)
    for _ in range(32):
        layout = draw(CLUSTERS, start_from=layout)
    assert_same(pickled(layout), layout)
    for _ in range(2):
        layout = draw(CLUSTERS, start_from=layout)
        with pytest.raises(pickle.PicklingError, match="32 start_from in a row"):
            pickle.dumps(layout)
    assert_same(copy.deepcopy(layout), layout)


def test_a_graph_that_starts_from_itself_keeps_its_frames() -> None:
    graph = Graph(2, [(0, 1)])
    graph.set_sizes([(40, 20)] * 2)
    graph.set("group", [graph.add_groups([None]), None])
    graph.start_from(graph, graph.draw())
    other = pickled(graph)
    assert other.verify() == graph.verify()
    other.set_positions([(900, 900)])
    other.set_routes([[]])
    with pytest.raises(orthobend.WrongDrawingError):
        other.verify()


def test_rank_sets() -> None:
    graph = Graph(3, [(0, 1)])
    graph.add_rank_set([2, 0], "first-alone", ordered=True)
    graph.add_rank_set(range(1, 2))
    expected = [orthobend.RankSet((2, 0), "first-alone", True), orthobend.RankSet((1,))]
    assert pickled(graph).rank_sets() == copy.deepcopy(graph).rank_sets() == expected
    graph.clear_demands()
    assert pickled(graph).rank_sets() == []


def test_an_interrupted_change_is_not_passed_over(monkeypatch: Any) -> None:
    def interrupt(*_: object) -> None:
        raise KeyboardInterrupt

    graph = Graph()
    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr("orthobend._history.call", interrupt)
        graph.add_vertices(1)
    with pytest.raises(pickle.PicklingError, match="interrupted"):
        pickle.dumps(graph)


POOLS = """
import multiprocessing, sys
from concurrent.futures import ProcessPoolExecutor
from functools import partial
import orthobend

if __name__ == "__main__":
    context = multiprocessing.get_context(sys.argv[1])
    ring, star = [("a", "b"), ("b", "c"), ("c", "a")], [(0, v) for v in range(1, 6)]
    here = orthobend.draw(ring)
    with context.Pool(1) as pool:
        assert pool.map(orthobend.Layout.write, [here]) == [here.write()]
        drawing = pool.apply(here.graph.draw)
        assert here.graph.verify(drawing).bends == 1
    with ProcessPoolExecutor(1, context) as pool:
        error = pool.submit(partial(orthobend.draw, strict=True), star).exception()
        assert (type(error), error.vertex) == (orthobend.NeedsBoxError, 0)
        layouts = list(pool.map(orthobend.draw, [ring]))
    assert layouts[0].write() == here.write()
    assert layouts[0].routes["b", "a"] == here.routes["a", "b"][::-1]
    print(layouts)
"""


@pytest.mark.parametrize("method", multiprocessing.get_all_start_methods())
def test_process_pools(method: str, tmp_path: Path) -> None:
    script = tmp_path / "pools.py"
    script.write_text(POOLS)
    command = [sys.executable, str(script), method]
    printed = subprocess.check_output(command, text=True, timeout=120)
    assert printed == "[<orthobend.Layout nodes=3 edges=3 bends=1 crossings=0>]\n"
