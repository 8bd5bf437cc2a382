"""The Python player: see ../main.rs."""

import json
import math
import sys
from collections.abc import Callable, Iterable
from itertools import pairwise
from typing import Any, cast

import orthobend
from orthobend import Drawing, Editor, Explanation, Graph, Label, Options, Port, Verdict

FORMATS: list[Any] = ["detect", "json", "svg", "graphml", "gml", "dot", "csv", "elk"]
DIRECTIONS: list[Any] = ["none", "up", "right", "down", "left"]
NODES: list[Any] = ["as-given", "points", "boxes"]
SIDES: list[Any] = ["top", "right", "bottom", "left"]
SITES: list[Any] = ["vertex", "edge", "source", "target", "group"]
PLACES: list[Any] = ["any", "first", "last", "first-alone", "last-alone"]
QUANTITIES: list[Any] = [
    "bytes",
    "vertices",
    "edges",
    "ports",
    "labels",
    "groups",
    "crossings",
]
PROPERTIES: list[Any] = ["group", "port_order", "parent", "source_port", "target_port"]
PROPERTIES += [
    "source_frame",
    "target_frame",
    "bend_cost",
    "straight",
    "free",
    "min_length",
    "source_angle",
    "target_angle",
]


def words(value: object) -> list[str]:
    if isinstance(value, str):
        return [value]
    if isinstance(value, Iterable):
        return [word for each in value for word in words(each)]
    if isinstance(value, float):
        return ["-" if math.isnan(value) else f"{value + 0.0:.1f}"]
    return [str(int(value))] if isinstance(value, int) else ["-1"]


def line(*values: object) -> None:
    print(*words(values))


def capitalized(name: str) -> str:
    return name.title().replace("-", "")


def real(value: float | None) -> float:
    return math.nan if value is None else value


def given(value: float) -> float | None:
    return None if math.isnan(value) else value


class Player:
    drawing: Drawing
    explanation: Explanation
    earlier: Graph
    editor: Editor

    def __init__(self) -> None:
        self.graph = Graph()
        self.options = Options()

    def run(self, command: str) -> None:
        head, text = command.split("|", 1)
        name, *numbers = head.split(" ")
        reals = [float(number) for number in numbers]
        whole = [0 if math.isnan(each) else int(each) for each in reals]
        try:
            self.build(name, whole, reals, text)
        except orthobend.Error as error:
            status = type(error).__name__.removesuffix("Error")
            line(
                "error",
                status,
                "vertex",
                error.vertex,
                "edge",
                f"{words(error.edge)[0]}:",
                str(error),
            )
        line("%%")

    def build(self, name: str, n: list[int], r: list[float], text: str) -> None:
        graph = self.graph
        match name:
            case "new":
                self.graph = Graph()
            case "arrays":
                self.graph = Graph(n[0], n[2 : 2 + 2 * n[1]], n[2 + 2 * n[1] :] or None)
            case "read":
                self.graph = Graph.read(text, FORMATS[n[0]])
            case "load":
                graph.load(text.encode(), FORMATS[n[0]])
            case "limit":
                graph.set_limit(QUANTITIES[n[0]], n[1])
                line("limits", map(graph.limit, QUANTITIES))
            case "clone":
                self.graph = graph.copy()
            case "vertices":
                line("first", graph.add_vertices(n[0]))
            case "edge":
                line("edge", graph.add_edge(n[0], n[1]))
            case "rotation":
                graph.set_rotation(n[0], n[1:])
            case "outer":
                graph.set_outer_face(n[0], "right" if n[1] else "left")
            case "embedding":
                graph.embedding = "automatic" if n[0] else "given"
            case "size" | "sizes":
                graph.set_sizes(r[1:], n[0])
            case "position" | "positions":
                graph.set_positions(r[1:], n[0])
            case "clear-position":
                graph.clear_position(n[0])
            case "route":
                graph.set_routes([zip(r[1::2], r[2::2], strict=True)], n[0])
            case "routes":
                points = list(zip(r[n[1] + 3 :: 2], r[n[1] + 4 :: 2], strict=True))
                graph.set_routes(
                    [points[a:b] for a, b in pairwise(n[2 : n[1] + 3])], n[0]
                )
            case "spacing":
                graph.spacing = r[0]
            case "label" | "labels":
                graph.set_labels([text] if name == "label" else text.split(" "), n[0])
            case "id" | "ids":
                graph.set_ids([text] if name == "id" else text.split(" "), n[0])
            case "directed":
                graph.directed = n[0] == 1
            case "editor-open":
                progress = (lambda _: n[0] == 1) if n else None
                self.editor = Editor(graph, progress=progress, **self.options)
            case _ if name.startswith("editor-"):
                self.edit(name.removeprefix("editor-"), n, r, text)
            case _:
                self.demand(name, n, r, text)

    def edit(self, name: str, n: list[int], r: list[float], text: str) -> None:
        editor, last = self.editor, n[-1] if n and n[-1] != -1 else None
        match name:
            case "add-vertex":
                line("vertex", editor.add_vertex(r[0], r[1]))
            case "remove-vertex":
                editor.remove_vertex(n[0])
            case "position":
                editor.set_position(n[0], r[1], r[2])
            case "clear-position":
                editor.clear_position(n[0])
            case "size":
                editor.set_size(n[0], r[1], r[2])
            case "label":
                editor.set_label(n[0], text)
            case "group":
                editor.set_group(n[0], last)
            case "add-port":
                sides = [side for bit, side in enumerate(SIDES) if n[1] >> bit & 1]
                line("port", editor.add_port(Port(n[0], sides, given(r[2]))))
            case "add-label":
                size = None if math.isnan(r[2]) else (r[2], r[3])
                line("label", editor.add_label(Label(SITES[n[0]], n[1], text, size)))
            case "add-edge":
                line("edge", editor.add_edge(n[0], n[1]))
            case "remove-edge":
                editor.remove_edge(n[0])
            case "attach":
                editor.attach(n[0], "target" if n[1] else "source", port=last)
            case "attach-to-frame":
                editor.attach(n[0], "target" if n[1] else "source", group=last)
            case "pin-route":
                editor.pin_route(n[0], r[1:])
            case "update":
                for kind, changed in editor.update()._asdict().items():
                    line(kind, changed)
            case "bounds":
                show_places(n, editor.bounds)
            case "labels":
                show_places(n, editor.label)
            case "frames":
                show_places(n, editor.frame)
            case "polylines":
                show_places(n, editor.polyline)
            case "snapshot":
                self.graph, self.drawing = editor.snapshot()
                show_drawing(self.drawing)
            case _:
                raise ValueError(f"unknown command editor-{name}")

    def demand(self, name: str, n: list[int], r: list[float], text: str) -> None:
        graph = self.graph
        match name:
            case "add-ports":
                sides = [
                    [s for bit, s in enumerate(SIDES) if bits >> bit & 1]
                    for bits in n[1::3]
                ]
                line(
                    "first",
                    graph.add_ports(map(Port, n[::3], sides, map(given, r[2::3]))),
                )
            case "add-labels":
                sites, sizes = (
                    [SITES[site] for site in n[::4]],
                    zip(r[2::4], r[3::4], strict=True),
                )
                line(
                    "first",
                    graph.add_labels(
                        map(Label, sites, n[1::4], text.split(" "), sizes)
                    ),
                )
            case "add-groups":
                line(
                    "first",
                    graph.add_groups(None if each == -1 else each for each in n),
                )
            case "add-rank-set":
                line("first", graph.add_rank_set(n[2:], PLACES[n[0]], n[1] == 1))
            case "port-id":
                graph.set_port_id(n[0], text)
            case "group-id":
                graph.set_group_id(n[0], text)
            case "set":
                is_number = n[0] < PROPERTIES.index("bend_cost")
                values = [None if is_number and each == -1 else each for each in r[2:]]
                graph.set(PROPERTIES[n[0]], values, n[1])
            case "get":
                line("values", graph.get(PROPERTIES[n[0]], n[1], n[2]))
            case "direction":
                graph.direction = DIRECTIONS[n[0]]
            case "sketch":
                graph.sketch = n[0] == 1
            case "aspect":
                graph.aspect = r[0]
            case "merge-fans":
                graph.merge_fans = n[0] == 1
            case "setting":
                setting, *texts = cast(list[Any], text.split(" "))
                if n:
                    graph.set_settings(setting, texts, n[0])
                elif texts:
                    graph.set_setting(setting, texts[0])
                line(
                    "values",
                    *(json.dumps(each).strip('"') for each in graph.settings(setting)),
                )
            case "clear-demands":
                graph.clear_demands()
            case "keep-strict-demands":
                for key in graph.keep_strict_demands():
                    line("removed", key)
            case "remember":
                self.earlier = graph.copy()
            case "start-from-earlier":
                graph.start_from(self.earlier, self.drawing)
            case "start-from-itself":
                graph.start_from(graph, self.drawing)
            case "show-demands":
                show_demands(graph)
            case _:
                self.solve(name, n)

    def solve(self, name: str, n: list[int]) -> None:
        graph, options = self.graph, self.options
        match name:
            case "options":
                self.options = Options(
                    compaction="fast" if n[0] else "tight",
                    solver="flow" if n[1] else "auto",
                    nodes=NODES[n[2]],
                    strict=n[3] == 1,
                    threads=n[4],
                )
            case "show":
                show_graph(graph)
            case "count":
                line("bends", graph.count_bends(**options))
            case "shape":
                show_shape(graph.shape(**options))
            case "kept-shape":
                show_shape(graph.shape(keep_demands=True))
            case "draw":
                self.drawing = graph.draw(**options)
                show_drawing(self.drawing)
            case "origin":
                line("origin", self.drawing.origin)
            case "progress":
                self.progress(goes_on=n[0] == 1)
            case "explain":
                self.explanation = graph.explain(**options)
                show_explanation(self.explanation)
            case "verify" | "judge":
                show_verdict(graph.verify(self.drawing), name)
            case "verify-layout" | "judge-layout":
                show_verdict(graph.verify(), name)
            case "write":
                document = graph.write(self.drawing, FORMATS[n[0]])
                for warning in document.warnings:
                    line("warning", warning)
                print(document.text, end="")
            case "write-explanation":
                print(graph.write_explanation(self.explanation, n[0] == 1), end="")
            case "write-cycles":
                print(
                    graph.write_explanation_svg(self.drawing, self.explanation), end=""
                )
            case _:
                raise ValueError(f"unknown command {name}")

    def progress(self, goes_on: bool) -> None:
        fractions: list[float] = []

        def note(fraction: float) -> bool:
            fractions.append(fraction)
            return goes_on

        bends = self.graph.draw(progress=note, **self.options).bends
        line(
            "rises", fractions == sorted(fractions), "to", fractions[-1], "bends", bends
        )


def show_places(indices: list[int], get: Callable[[int], object]) -> None:
    for index in indices:
        place = get(index)
        line(index, ("at", place) if place else "nowhere")


def show_graph(graph: Graph) -> None:
    line("counts", graph.vertex_count, graph.edge_count)
    line("chosen", graph.embedding == "automatic")
    line("directed", graph.directed)
    line("spacing", real(graph.spacing))
    line("ends", graph.ends())
    line("sizes", graph.sizes())
    line("positions", graph.positions())
    for edge in range(graph.edge_count):
        line("route", graph.route(edge))
    for vertex in range(graph.vertex_count):
        label = graph.label(vertex)
        line("id", graph.id(vertex), "label", "(none)" if label is None else label)
    for warning in graph.warnings:
        line("warning", warning)


def show_demands(graph: Graph) -> None:
    ports, labels = graph.ports(), graph.added_labels()
    line("counts", len(ports), len(labels), graph.group_count)
    line("demands", graph.has_demands)
    line("direction", DIRECTIONS.index(graph.direction))
    line("sketch", graph.sketch)
    line("aspect", real(graph.aspect))
    line("merges", graph.merge_fans)
    for number, (vertex, sides, offset) in enumerate(ports):
        bits = sum(1 << SIDES.index(side) for side in sides)
        line("port", graph.port_id(number), vertex, bits, real(offset))
    for site, owner, text, size in labels:
        line(
            "label",
            text,
            SITES.index(site),
            owner,
            [float(math.ceil(x)) for x in size or ()],
        )
    line("groups", map(graph.group_id, range(graph.group_count)))
    for members, place, ordered in graph.rank_sets():
        line("rank-set", PLACES.index(place), int(ordered), members)


def show_shape(shape: orthobend.Shape) -> None:
    line("bends", shape.bends)
    line("method", capitalized(shape.method))
    line("turns", shape.turns)
    line("angles", shape.angles)
    line("ranks", shape.ranks)
    line("outer", shape.outer_darts)
    line("certificate", shape.certificate)


def show_drawing(drawing: Drawing) -> None:
    for name in ("bends", "crossings", "length"):
        line(name, getattr(drawing, name))
    line("extent", drawing.width, drawing.height)
    line("method", capitalized(drawing.method))
    line("proven", drawing.is_minimum)
    line("positions", drawing.positions)
    line("sizes", drawing.sizes)
    for edge in range(len(drawing.turns) // 2):
        line("polyline", drawing.polyline(edge))
    line("points", drawing.points)
    line("offsets", drawing.point_offsets)
    for name in (
        "turns",
        "angles",
        "certificate",
        "ports",
        "labels",
        "frames",
        "junctions",
    ):
        line(name, getattr(drawing, name))
    for note in drawing.notes:
        line("note", note)


def show_explanation(explanation: Explanation) -> None:
    line("bends", explanation.bends)
    for cycle in explanation.cycles:
        line("cycle forces", cycle.bends, "reflex", cycle.reflex)
        line("vertices", cycle.vertices)
        line("edges", cycle.edges)
    for node in explanation.tree:
        place = (capitalized(node.kind), node.parent, node.source, node.target)
        line(
            "node",
            place,
            node.budget,
            node.min_spirality,
            node.max_spirality,
            node.spirality,
        )


def show_verdict(verdict: Verdict, command: str) -> None:
    line("bends", verdict.bends)
    line("crossings", verdict.crossings)
    line("minimum", verdict.minimum)
    if command.startswith("judge"):
        line("backward", verdict.backward_edges, "bent", verdict.bent_edges)
        line("unmet", verdict.unmet_demands)


if __name__ == "__main__":
    player = Player()
    for command in sys.stdin:
        player.run(command.removesuffix("\n"))
