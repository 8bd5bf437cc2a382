"""The graph of the C API."""

from __future__ import annotations

import json
import math
from collections.abc import Callable, Iterable
from ctypes import POINTER, Structure, byref, c_bool, c_double, c_size_t, c_uint32, c_uint64
from itertools import accumulate, chain
from typing import TYPE_CHECKING, Any, Generic, TypeVar, cast, get_args

from . import _files as files
from . import _native as native
from . import _recipes as recipes
from ._errors import InvalidArgumentError
from ._history import GraphHandle
from ._native import NONE, NULL, Handle, call, create, indices, joined, reals, sized
from ._recipes import native_options
from ._results import Drawing, Explanation, Shape, fields, verdict
from ._values import (
    Direction,
    Document,
    Embedding,
    Format,
    Hand,
    Label,
    Options,
    Port,
    Property,
    Quantity,
    RankPlace,
    RankSet,
    Setting,
    SettingValue,
    Side,
    Site,
    Verdict,
    code,
    side_bits,
)

if TYPE_CHECKING:
    from typing_extensions import Unpack

T = TypeVar("T")

Indices = Iterable[int] | Iterable[Iterable[int]]
Reals = Iterable[float] | Iterable[Iterable[float]]

_FLAGS = ("port_order", "straight", "free")


class _Port(Structure):
    _fields_ = fields((c_uint32, "vertex sides"), (c_double, "offset"))


class _Label(Structure):
    _fields_ = fields((c_uint32, "site owner"), (c_double, "width height"))


class _Attribute(Generic[T]):
    """An attribute that stands for `orthobend_graph_get_NAME` and `orthobend_graph_set_NAME`."""

    def __init__(self, kind: Any, enumeration: object = None) -> None:
        self._kind = kind
        self._enumeration = enumeration

    def __set_name__(self, owner: type, name: str) -> None:
        self._name = name

    def __get__(self, graph: Graph | None, owner: type) -> T:
        if graph is None:
            return cast(T, self)
        value = graph._get(self._name, self._kind)
        if self._enumeration:
            return cast(T, get_args(self._enumeration)[value])
        return cast(T, None if math.isnan(value) else value)

    def __set__(self, graph: Graph, value: T) -> None:
        number = code(self._enumeration, value) if self._enumeration else value
        graph._change(f"set_{self._name}", self._kind(number))


def _checked(value: T, kind: type) -> T:
    """The library would take one kind of object for another."""
    if not isinstance(value, kind):
        raise TypeError(f"expected {kind.__name__}, not {type(value).__name__}")
    return value


def _terminated(name: str) -> object:
    """A name as C takes it. A NUL within must not end it."""
    return sized(str.replace(name, "\0", "?"))[0]


def _parsed(text: str) -> SettingValue:
    try:
        return cast(SettingValue, json.loads(text))
    except ValueError:
        return text


def _handle(result: Drawing | Explanation, kind: type) -> Handle:
    return _checked(result, kind)._handle


class Graph:
    """A graph whose vertices, edges, ports, labels and groups count from 0 as they are added.

    It keeps its embedding: the clockwise order of the edges at each vertex. For a plain edge list,
    set `embedding` to "automatic". An array is a buffer, such as NumPy's, or any iterable, and may
    be flat or have a row for each entry. A call that fails changes nothing.
    """

    embedding = _Attribute[Embedding](c_uint32, Embedding)
    direction = _Attribute[Direction](c_uint32, Direction)
    spacing = _Attribute[float | None](c_double)
    aspect = _Attribute[float | None](c_double)
    directed = _Attribute[bool](c_bool)
    sketch = _Attribute[bool](c_bool)
    merge_fans = _Attribute[bool](c_bool)

    def __init__(
        self, vertex_count: int = 0, ends: Indices = (), rotations: Indices | None = None
    ) -> None:
        """`ends` has each edge's source and target, `rotations` each vertex's clockwise edges."""
        edges = indices(ends, 2)
        order = None if rotations is None else indices(rotations)
        if order and order.rows != 2 * edges.rows:
            raise InvalidArgumentError(f"rotations has {order.rows} entries for {edges.rows} edges")
        arrays = (c_size_t(edges.rows), edges.data, order.data if order else NULL)
        self._handle = GraphHandle()
        self._handle.build(vertex_count, *arrays)

    @classmethod
    def read(cls, content: bytes | str | files.Readable, format: Format = "detect") -> Graph:
        """Reads an open file, or the content of one. By default the content tells the format."""
        graph = cls()
        graph.load(content, format)
        return graph

    def load(self, content: bytes | str | files.Readable, format: Format = "detect") -> None:
        """Like `read`, but replaces all of this graph except its limits."""
        self._change("load", *sized(files.content(content)), code(Format, format))

    def copy(self) -> Graph:
        graph = Graph()
        graph._handle = self._handle.clone()
        return graph

    __copy__ = copy

    def _change(self, name: str, *arguments: object) -> None:
        self._handle.change(name, *arguments)

    def _add(self, name: str, *arguments: object) -> int:
        first = c_uint32()
        self._handle.change(f"add_{name}", *arguments, output=byref(first))
        return first.value

    def _get(self, name: str, kind: Any, *arguments: object) -> Any:
        value = kind()
        call(f"graph_get_{name}", self._handle, *arguments, byref(value))
        return getattr(value, "value", value)

    def _count(self, item: str) -> int:
        return int(self._get(f"{item}_count", c_uint32))

    def _all(self, name: str, kind: Any, count: int) -> list[Any]:
        return list(self._get(name, kind * count, 0, count))

    def _pairs(self, name: str, kind: Any, count: int) -> list[tuple[Any, Any]]:
        return [(row[0], row[1]) for row in self._all(name, kind * 2, count)]

    def _text(self, name: str, *arguments: object) -> Handle:
        return create("text", name, self._handle, *arguments)

    @property
    def warnings(self) -> list[str]:
        """A line for each thing that reading the graph dropped."""
        return self._text("graph_get_warnings").lines()

    def limit(self, quantity: Quantity) -> int:
        return int(self._get("limit", c_uint64, code(Quantity, quantity)))

    def set_limit(self, quantity: Quantity, most: int) -> None:
        """Bounds what a stranger's graph can cost."""
        self._change("set_limit", code(Quantity, quantity), c_uint64(native.index(most, 64)))

    # Vertices and edges

    @property
    def vertex_count(self) -> int:
        return self._count("vertex")

    @property
    def edge_count(self) -> int:
        return self._count("edge")

    def add_vertices(self, count: int) -> int:
        """Returns the number of the first."""
        return self._add("vertices", count)

    def add_edge(self, source: int, target: int) -> int:
        """Adds an edge, last in the clockwise order at both ends."""
        return self._add("edge", source, target)

    def ends(self) -> list[tuple[int, int]]:
        return self._pairs("ends", c_uint32, self.edge_count)

    def set_rotation(self, vertex: int, edges: Iterable[int]) -> None:
        """Sets the clockwise order of the edges at a vertex. A loop appears twice."""
        order = indices(edges)
        self._change("set_rotation", vertex, order.data, c_size_t(order.rows))

    def set_outer_face(self, edge: int, side: Hand) -> None:
        """Says on which side of an edge, from source to target, its component's outer face lies."""
        self._change("set_outer_face", edge, code(Hand, side))

    # Geometry and text. Each setter starts at the vertex or edge `first`.

    def sizes(self) -> list[tuple[float, float]]:
        return self._pairs("sizes", c_double, self.vertex_count)

    def set_sizes(self, sizes: Reals, first: int = 0) -> None:
        """Makes vertices boxes of at least this width and height, or points with 0 by 0."""
        data, count = reals(sizes, 2)
        self._change("set_sizes", first, count, data)

    def positions(self) -> list[tuple[float, float]]:
        """NaN for a vertex that was not placed."""
        return self._pairs("positions", c_double, self.vertex_count)

    def set_positions(self, positions: Reals, first: int = 0) -> None:
        """Sets x and y of points, or of the top-left corners of boxes."""
        data, count = reals(positions, 2)
        self._change("set_positions", first, count, data)

    def clear_position(self, vertex: int) -> None:
        """Takes away the position of a vertex, and its pin."""
        self._change("clear_position", vertex)

    def route(self, edge: int) -> list[tuple[float, float]]:
        points = POINTER(c_double * 2)()
        with self._handle.using():
            count = self._get("route", c_size_t, edge, byref(points))
            return [(x, y) for x, y in points[:count]]

    def set_routes(self, routes: Iterable[Iterable[Iterable[float]]], first: int = 0) -> None:
        """Sets the points that edges run through."""
        lists = [[tuple(point) for point in route] for route in routes]
        offsets = indices(accumulate(map(len, lists), initial=0))
        points = reals(chain.from_iterable(lists), 2)
        self._change("set_routes", first, len(lists), offsets.data, points.data)

    def id(self, vertex: int) -> str:
        return self._text("graph_get_id", vertex).text()

    def set_ids(self, ids: Iterable[str], first: int = 0) -> None:
        """Names vertices for files, messages and `start_from`."""
        self._change("set_ids", first, *joined(ids))

    def label(self, vertex: int) -> str | None:
        text = self._text("graph_get_label", vertex)
        return text.text() if text.pointer else None

    def set_labels(self, labels: Iterable[str], first: int = 0) -> None:
        """Sets the texts shown inside vertices."""
        self._change("set_labels", first, *joined(labels))

    # Demands. Each call that adds returns the number of the first.

    def add_ports(self, ports: Iterable[Port]) -> int:
        rows = []
        for vertex, sides, offset in ports:
            bits = side_bits(sides)
            rows.append(_Port(native.index(vertex), bits, math.nan if offset is None else offset))
        return self._add("ports", len(rows), (_Port * len(rows))(*rows))

    def ports(self) -> list[Port]:
        return [
            Port(
                port.vertex,
                tuple(side for bit, side in enumerate(get_args(Side)) if port.sides >> bit & 1),
                None if math.isnan(port.offset) else port.offset,
            )
            for port in self._all("ports", _Port, self._count("port"))
        ]

    def port_id(self, port: int) -> str:
        return self._text("graph_get_port_id", port).text()

    def set_port_id(self, port: int, id: str) -> None:
        self._change("set_port_id", port, *sized(id))

    def add_labels(self, labels: Iterable[Label]) -> int:
        rows, texts = [], []
        for site, owner, text, size in labels:
            width, height = (math.nan, math.nan) if size is None else size
            rows.append(_Label(code(Site, site), native.index(owner), width, height))
            texts.append(text)
        count, offsets, data = joined(texts)
        return self._add("labels", count, (_Label * count)(*rows), offsets, data)

    def added_labels(self) -> list[Label]:
        """With their sizes as given or measured."""
        return [
            Label(
                get_args(Site)[label.site],
                label.owner,
                self._text("graph_get_label_text", number).text(),
                (label.width, label.height),
            )
            for number, label in enumerate(self._all("added_labels", _Label, self._count("label")))
        ]

    @property
    def group_count(self) -> int:
        return self._count("group")

    def add_groups(self, parents: Iterable[int | None]) -> int:
        """Adds an empty group inside each parent. The property "group" puts vertices into it."""
        data, count = indices(NONE if parent is None else parent for parent in parents)
        return self._add("groups", count, data)

    def group_id(self, group: int) -> str:
        return self._text("graph_get_group_id", group).text()

    def set_group_id(self, group: int, id: str) -> None:
        self._change("set_group_id", group, *sized(id))

    def add_rank_set(
        self, members: Iterable[int], place: RankPlace = "any", ordered: bool = False
    ) -> int:
        """Asks that vertices share a rank. A graph with rank sets and no direction runs down."""
        data, count = indices(members)
        return self._add("rank_set", data, c_size_t(count), code(RankPlace, place), c_bool(ordered))

    def rank_sets(self) -> list[RankSet]:
        place, ordered, members, sets = c_uint32(), c_bool(), POINTER(c_uint32)(), []
        with self._handle.using():
            for number in range(self._count("rank_set")):
                outputs = byref(place), byref(ordered), byref(members)
                count = self._get("rank_set", c_size_t, number, *outputs)
                name = get_args(RankPlace)[place.value]
                sets.append(RankSet(tuple(members[:count]), name, ordered.value))
        return sets

    def set_setting(self, name: Setting, value: SettingValue) -> None:
        """Sets a setting of the graph, or gives one value to all its vertices, edges or groups."""
        self.set_settings(name, [value], NONE)

    def set_settings(self, name: Setting, values: Iterable[SettingValue], first: int = 0) -> None:
        """Sets a setting of the vertices, edges or groups from `first`. `None` is the default."""
        self._change("set_settings", _terminated(name), first, *joined(map(str, values)))

    def setting(self, name: Setting, index: int = 0) -> SettingValue:
        """A setting of the graph, or of one vertex, edge or group."""
        return self.settings(name, index, 1)[0]

    def settings(
        self, name: Setting, first: int = 0, count: int | None = None
    ) -> list[SettingValue]:
        """A setting of vertices, edges or groups: by default, of all from `first`."""
        count = NONE if count is None else count
        lines = self._text("graph_get_settings", _terminated(name), first, count).lines()
        return [_parsed(line) for line in lines]

    def set(self, name: Property, values: Iterable[float | None], first: int = 0) -> None:
        """Sets a property of vertices, edges or groups. `None` stands for no port or group."""
        data, count = reals(NONE if value is None else value for value in values)
        self._change("set_properties", code(Property, name), first, count, data)

    def get(self, name: Property, first: int = 0, count: int | None = None) -> list[float | None]:
        """A property of vertices, edges or groups: by default, of all from `first`."""
        item = {"group": "vertex", "port_order": "vertex", "parent": "group"}.get(name, "edge")
        count = max(self._count(item) - first, 0) if count is None else native.index(count)
        values = list(self._get("properties", c_double * count, code(Property, name), first, count))
        if name == "min_length":
            return values
        return [bool(each) if name in _FLAGS else native.optional(int(each)) for each in values]

    @property
    def has_demands(self) -> bool:
        found = c_bool()
        call("graph_has_demands", self._handle, byref(found))
        return found.value

    def clear_demands(self) -> None:
        self._change("clear_demands")

    def keep_strict_demands(self) -> list[str]:
        """Removes the demands that a strict drawing cannot have, and returns their JSON keys."""
        removed = Handle("text")
        self._handle.change("keep_strict_demands", output=removed.out)
        return removed.lines()

    def start_from(self, earlier: Graph, drawing: Drawing) -> None:
        """Makes the drawing of an earlier version the sketch. Vertices are matched by id."""
        origin = _checked(drawing, Drawing)._origin
        self._handle.start_from(_checked(earlier, Graph)._handle, origin)

    # Solving

    def draw(
        self, *, progress: Callable[[float], object] | None = None, **options: Unpack[Options]
    ) -> Drawing:
        """`progress` is told the fraction that is done, and cancels by returning False."""
        return Drawing(recipes.solve("drawing", Drawing._digest, self._handle, options, progress))

    def count_bends(self, **options: Unpack[Options]) -> int:
        """The fewest bends of a drawing of points."""
        bends = c_uint64()
        call("count_bends", self._handle, native_options(options), byref(bends))
        return bends.value

    def shape(self, **options: Unpack[Options]) -> Shape:
        """Angles and bends. Sizes are ignored, and so are demands without `keep_demands`."""
        return Shape(create("shape", "solve_shape", self._handle, native_options(options)))

    def explain(self, **options: Unpack[Options]) -> Explanation:
        return Explanation(recipes.solve("explanation", Explanation._digest, self._handle, options))

    def verify(self, drawing: Drawing | None = None) -> Verdict:
        """Checks a drawing, or else the graph's own positions and routes."""
        drawn = NULL if drawing is None else _handle(drawing, Drawing)
        return verdict(create("findings", "judge", self._handle, drawn))

    def write(self, drawing: Drawing, format: Format = "json") -> Document:
        text = Handle("text")
        warnings = self._text("write", _handle(drawing, Drawing), code(Format, format), text.out)
        return Document(text.text(), warnings.lines())

    def write_explanation(self, explanation: Explanation, tree: bool = False) -> str:
        """Tells a person the cycles, and the SPQ*-trees if `tree` is true."""
        return self._text(
            "write_explanation", _handle(explanation, Explanation), c_bool(tree)
        ).text()

    def write_explanation_svg(self, drawing: Drawing, explanation: Explanation) -> str:
        """A picture of the cycles over a drawing of points."""
        return self._text(
            "write_explanation_svg", _handle(drawing, Drawing), _handle(explanation, Explanation)
        ).text()
