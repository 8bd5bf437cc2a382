"""The results of the C API, and the layouts of their views."""

import zlib
from array import array
from ctypes import (
    POINTER,
    Structure,
    c_bool,
    c_char_p,
    c_double,
    c_int32,
    c_size_t,
    c_uint32,
    c_uint64,
    c_void_p,
)
from typing import Any, get_args

from ._native import Handle, lines, optional
from ._recipes import Origin
from ._values import Cycle, Method, NodeKind, TreeNode, Verdict


def fields(*groups: tuple[Any, str]) -> list[tuple[str, Any]]:
    return [(name, kind) for kind, names in groups for name in names.split()]


class _DrawingView(Structure):
    _fields_ = fields(
        (c_uint64, "bends crossings length"),
        (c_int32, "width height"),
        (c_uint32, "vertex_count edge_count method"),
        (c_bool, "is_minimum"),
        (c_void_p, "positions sizes points point_offsets turns angles certificate"),
        (c_char_p, "notes"),
        (c_uint32, "port_count label_count group_count junction_count"),
        (c_void_p, "ports labels frames junctions"),
        (c_int32, "left top"),
    )


class _ShapeView(Structure):
    _fields_ = fields(
        (c_uint64, "bends"),
        (c_uint32, "method edge_count"),
        (c_void_p, "turns angles ranks outer_darts"),
        (c_size_t, "outer_dart_count"),
        (c_void_p, "certificate"),
    )


class _Cycle(Structure):
    _fields_ = fields(
        (c_uint64, "bends"),
        (POINTER(c_uint32), "vertices edges"),
        (c_uint32, "length"),
        (c_bool, "reflex"),
    )


class _TreeNode(Structure):
    _fields_ = fields(
        (c_uint32, "kind parent source target"),
        (c_double, "min_spirality max_spirality spirality"),
        (c_uint64, "budget"),
    )


class _ExplanationView(Structure):
    _fields_ = fields(
        (c_uint64, "bends"),
        (POINTER(_Cycle), "cycles"),
        (c_size_t, "cycle_count"),
        (POINTER(_TreeNode), "tree"),
        (c_size_t, "tree_node_count"),
    )


class _Verdict(Structure):
    _fields_ = fields((c_uint64, "bends crossings minimum"), (c_bool, "has_minimum"))


class _FindingsView(Structure):
    _fields_ = fields((_Verdict, "verdict"), (c_uint64, "backward_edges bent_edges unmet_demands"))


def _integers(handle: Handle, address: int | None, count: int) -> memoryview:
    return handle.borrow(address, 4 * count).cast("i")


class _Arrays:
    """A result with views, which Python neither pickles nor copies."""

    def __getstate__(self) -> tuple[dict[str, Any], dict[str, Any]]:
        others, arrays = vars(self).copy(), {}
        for name, value in vars(self).items():
            if isinstance(value, memoryview):
                arrays[name] = array(value.format, others.pop(name).tobytes())
        return others, arrays

    def __setstate__(self, state: tuple[dict[str, Any], dict[str, Any]]) -> None:
        others, arrays = state
        views = {name: memoryview(values).toreadonly() for name, values in arrays.items()}
        vars(self).update(others | views)


class _Solved:
    """A result that can be passed back to the library."""

    def __init__(self, origin: Origin) -> None:
        self._origin = origin
        self._read(origin.handle())

    def _read(self, handle: Handle) -> None:
        raise NotImplementedError

    @property
    def _handle(self) -> Handle:
        return self._origin.handle()


class Drawing(_Arrays, _Solved):
    """An orthogonal drawing, by vertex and edge number. x grows to the right and y downwards.

    Its arrays are flat, read-only views of the library's memory. `numpy.asarray` takes them
    without a copy.
    """

    # Also the value of a drawing that an earlier release pickled.
    origin: tuple[int, int] = (0, 0)
    """The smallest x and y, from which `width` and `height` count. 0 unless a node is pinned."""

    def _read(self, handle: Handle) -> None:
        view = handle.view(_DrawingView)
        darts = 2 * view.edge_count
        self.bends: int = view.bends
        self.crossings: int = view.crossings
        self.length: int = view.length
        self.origin = (view.left, view.top)
        self.width: int = view.width
        self.height: int = view.height
        self.method: Method = get_args(Method)[view.method]
        self.is_minimum: bool = view.is_minimum
        """Whether `bends` is a proven minimum for the embedding drawn."""
        self.notes = lines(view.notes.decode())
        """Remarks on the input, such as positions that could not be used."""
        self.positions = _integers(handle, view.positions, 2 * view.vertex_count)
        """By vertex: x and y of its point, or of the top-left corner of its box."""
        self.sizes = _integers(handle, view.sizes, 2 * view.vertex_count)
        """By vertex: its width and height, which are 0 for a point."""
        self.point_offsets = _integers(handle, view.point_offsets, view.edge_count + 1)
        """At which point each edge starts in `points`, and lastly their number."""
        self.points = _integers(handle, view.points, 2 * self.point_offsets[-1])
        """x and y of the ends and bends of all edges."""
        self.turns = _integers(handle, view.turns, darts)
        """By edge: its turns to the left and to the right."""
        self.angles = handle.borrow(view.angles, darts)
        """By dart: the angle on its left, in quarter turns."""
        self.certificate = _integers(handle, view.certificate, darts if view.certificate else 0)
        """By dart: the proof of minimality. Empty unless `is_minimum`."""
        self.ports = _integers(handle, view.ports, 2 * view.port_count)
        """By port: x and y."""
        self.labels = _integers(handle, view.labels, 4 * view.label_count)
        """By added label: x, y, width and height."""
        self.frames = _integers(handle, view.frames, 4 * view.group_count)
        """By group: x, y, width and height."""
        self.junctions = _integers(handle, view.junctions, 2 * view.junction_count)
        """x and y of the points at which the edges of a net part."""

    @staticmethod
    def _digest(handle: Handle) -> int:
        drawing, checksum = Drawing.__new__(Drawing), 0
        drawing._read(handle)
        for name in ("positions", "sizes", "points", "ports", "labels", "frames", "junctions"):
            checksum = zlib.crc32(getattr(drawing, name), checksum)
        return checksum

    def polyline(self, edge: int) -> list[tuple[int, int]]:
        """The ends and bends of an edge, from source to target."""
        edge = range(len(self.point_offsets) - 1)[edge]
        return pairs(self.points[2 * self.point_offsets[edge] : 2 * self.point_offsets[edge + 1]])


def pairs(values: memoryview) -> list[tuple[int, int]]:
    return list(zip(values[::2], values[1::2], strict=True))


class Shape(_Arrays):
    """The angles and bends of a drawing of points, in arrays like those of `Drawing`."""

    def __init__(self, handle: Handle) -> None:
        view = handle.view(_ShapeView)
        self.bends: int = view.bends
        self.method: Method = get_args(Method)[view.method]
        self.turns = _integers(handle, view.turns, 2 * view.edge_count)
        self.angles = handle.borrow(view.angles, 2 * view.edge_count)
        self.ranks = handle.borrow(view.ranks, 2 * view.edge_count)
        """By dart: its place in the clockwise order at the vertex that it leaves."""
        self.outer_darts = _integers(handle, view.outer_darts, view.outer_dart_count)
        """For each component with an edge, a dart that has the outer face on its left."""
        darts = 2 * view.edge_count if view.certificate else 0
        self.certificate = _integers(handle, view.certificate, darts)
        """By dart: the proof that no shape is cheaper. Empty without `keep_demands`."""


class Explanation(_Solved):
    """The reasons for the bends of a drawing of points."""

    def _read(self, handle: Handle) -> None:
        view = handle.view(_ExplanationView)
        self.bends: int = view.bends
        self.cycles = [
            Cycle(each.bends, each.vertices[: each.length], each.edges[: each.length], each.reflex)
            for each in view.cycles[: view.cycle_count]
        ]
        """They share no edge, and their bends add up to the total."""
        self.tree = [
            TreeNode(
                get_args(NodeKind)[node.kind],
                optional(node.parent),
                *(getattr(node, name) for name in TreeNode._fields[2:]),
            )
            for node in view.tree[: view.tree_node_count]
        ]
        """The SPQ*-trees of the series-parallel parts, in preorder."""

    @staticmethod
    def _digest(handle: Handle) -> int:
        explanation = Explanation.__new__(Explanation)
        explanation._read(handle)
        return zlib.crc32(repr((explanation.cycles, explanation.tree)).encode())


def verdict(findings: Handle) -> Verdict:
    view = findings.view(_FindingsView)
    found = view.verdict
    minimum = found.minimum if found.has_minimum else None
    verdict = Verdict(found.bends, found.crossings, minimum, view.backward_edges, view.bent_edges)
    verdict.unmet_demands = view.unmet_demands
    return verdict
