"""Plain values. The names of an enumeration stand in the order of their numbers in the C API."""

from collections.abc import Sequence
from typing import Literal, NamedTuple, TypedDict, get_args

from ._errors import InvalidArgumentError

# Written by scripts/generate
Method = Literal["series-parallel", "flow"]
NodeKind = Literal["root", "series", "parallel", "chain"]
Compaction = Literal["tight", "fast"]
Direction = Literal["none", "up", "right", "down", "left"]
Embedding = Literal["given", "automatic"]
Format = Literal["detect", "json", "svg", "graphml", "gml", "dot", "csv", "elk"]
Nodes = Literal["as-given", "points", "boxes"]
Property = Literal[
    "group",
    "port_order",
    "parent",
    "source_port",
    "target_port",
    "source_frame",
    "target_frame",
    "bend_cost",
    "straight",
    "free",
    "min_length",
    "source_angle",
    "target_angle",
]
Quantity = Literal["bytes", "vertices", "edges", "ports", "labels", "groups", "crossings"]
RankPlace = Literal["any", "first", "last", "first-alone", "last-alone"]
Hand = Literal["left", "right"]
Side = Literal["top", "right", "bottom", "left"]
Site = Literal["vertex", "edge", "source", "target", "group"]
Solver = Literal["auto", "flow"]
Setting = Literal[
    "spacing",
    "edge_spacing",
    "direction",
    "merge",
    "edge.free",
    "edge.min_length",
    "edge.straight",
    "edge.bend_cost",
    "edge.source_angle",
    "edge.target_angle",
    "sketch",
    "aspect",
    "node.port_order",
    "edge.source_port",
    "edge.target_port",
    "edge.source_frame",
    "edge.target_frame",
    "node.group",
    "group.parent",
    "wrap",
    "edge.end_room",
    "node.outline",
    "rank_spacing",
    "clearance",
    "order",
    "node.order",
    "edge.weight",
    "edge.min_ranks",
    "edge.hidden",
    "edge.priority",
    "edge.inline",
    "end_margin",
    "part_spacing",
    "space_frames",
    "prefer",
    "node.fixed_size",
    "group.lane",
    "group.direction",
    "group.padding",
    "group.min_width",
    "group.min_height",
    "group.title",
    "node.pinned",
    "edge.pinned",
    "hops",
    "corner_radius",
    "fonts",
    "links",
]
# End of what scripts/generate wrote

SettingValue = bool | float | str | None


def code(enumeration: object, name: object) -> int:
    """The number of a name in the C API."""
    names = get_args(enumeration)
    if name not in names:
        raise InvalidArgumentError(f"{name!r} is not one of {', '.join(map(repr, names))}")
    return names.index(name)


def side_bits(sides: Side | Sequence[Side]) -> int:
    names = {sides} if isinstance(sides, str) else set(sides)
    return sum(1 << code(Side, name) for name in names)


class Options(TypedDict, total=False):
    """The keywords of every call that solves."""

    compaction: Compaction
    """Shrink area and edge length ("tight", the default), or take linear time."""
    solver: Solver
    """Use the linear-time solver where it applies ("auto", the default), or flow throughout."""
    nodes: Nodes
    """Draw all vertices as points or as boxes. By default, one with a size is a box."""
    strict: bool
    """Refuse a graph that would need a crossing or a box."""
    threads: int
    """The most threads to use: 1 by default, and 0 for one on each core."""
    keep_demands: bool
    """`shape` and `count_bends` keep the straight edges, bend costs and fixed angles."""


class Port(NamedTuple):
    """A place on the border of a vertex. `offset` counts from the left or the top of the box."""

    vertex: int
    sides: Side | Sequence[Side] = ("top", "right", "bottom", "left")
    offset: float | None = None


class RankSet(NamedTuple):
    """Vertices that share a rank. If `ordered`, they lie as listed, from the left or the top."""

    members: Sequence[int]
    place: RankPlace = "any"
    ordered: bool = False


class Label(NamedTuple):
    """A text with room of its own. Without a size, the text is measured."""

    site: Site
    owner: int
    text: str
    size: tuple[float, float] | None = None


class Document(NamedTuple):
    """A written file, and a line for each thing that its format could not hold."""

    text: str
    warnings: list[str]


class _VerdictTuple(NamedTuple):
    bends: int
    crossings: int
    minimum: int | None
    """The fewest bends of the same embedding, for a plane drawing of points."""
    backward_edges: int
    bent_edges: int
    """Those that were to be straight."""


class Verdict(_VerdictTuple):
    """What the verifier found in a drawing that has no fault."""

    # No item of the tuple, which callers may unpack.
    unmet_demands: int = 0
    """The kinds of demand that gave way singly, or that a drawing of 0.1 or 0.2 does not meet."""


class Cycle(NamedTuple):
    """A cycle that has `bends` in every drawing of the embedding. It is listed clockwise."""

    bends: int
    vertices: list[int]
    edges: list[int]
    reflex: bool
    """Whether it is short of reflex corners, not of convex ones."""


class TreeNode(NamedTuple):
    """A node of an SPQ*-tree."""

    kind: NodeKind
    parent: int | None
    source: int
    target: int
    min_spirality: float
    max_spirality: float
    spirality: float
    budget: int
