"""`draw`, and its result in the caller's own terms."""

from __future__ import annotations

import json
import os
import warnings
from collections import Counter
from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from . import _files as files
from . import _sources as sources
from ._errors import Error, InvalidArgumentError, OrthobendWarning
from ._graph import Graph
from ._results import Drawing, pairs
from ._routes import Route, Routes
from ._values import Direction, Format, Options, Setting, SettingValue

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from typing_extensions import Unpack

_EXTENSIONS: dict[str, Format] = {
    ".svg": "svg",
    ".json": "json",
    ".elkj": "elk",
    ".graphml": "graphml",
    ".gml": "gml",
    ".dot": "dot",
    ".gv": "dot",
}


def draw(
    graph: Iterable[Any] | Mapping[str, Any] | os.PathLike[str] | files.Readable | Graph,
    *,
    format: Format = "detect",
    direction: Direction | None = None,
    spacing: float | None = None,
    aspect: float | None = None,
    directed: bool | None = None,
    sketch: bool | None = None,
    merge: bool | None = None,
    settings: Mapping[Setting, SettingValue] | None = None,
    start_from: Layout | None = None,
    progress: Callable[[float], object] | None = None,
    **options: Unpack[Options],
) -> Layout:
    """Draws a networkx graph, its edges, an edge list, a data frame, a dict, or a file.

    A dict is in our JSON or ELK's, or maps each node to its neighbours. A file is a path, an open
    file or bytes.

    A keyword that is left out keeps what the graph says. Ctrl-C cancels the call.

    Args:
        format: That of a file. By default its content tells.
        direction: The way in which edges run from source to target.
        spacing: The least distance from a node to another or to an edge.
        aspect: The width over the height to come near.
        directed: Whether edges get arrowheads, and two nodes that list each other get two edges.
        sketch: Keep what the given positions have left of and above what.
        merge: Let three or more edges into or out of one node run together.
        settings: Any settings by name, such as {"edge_spacing": 12}.
        start_from: The layout of an earlier version of the graph, to stay close to.
        progress: Is told the fraction that is done, and cancels by returning False.
        options: See `Options`.
    """
    source = sources.read(graph, format, bool(directed))
    _warn([*source.warnings, *source.graph.warnings])
    if start_from is not None:
        source.graph.start_from(start_from.graph, start_from.drawing)
    attributes = {
        "direction": direction,
        "spacing": spacing,
        "aspect": aspect,
        "directed": directed,
        "sketch": sketch,
        "merge_fans": merge,
    }
    for name, value in attributes.items():
        if value is not None:
            setattr(source.graph, name, value)
    for setting, chosen in (settings or {}).items():
        source.graph.set_setting(setting, chosen)
    return Layout(source, source.graph.draw(progress=progress, **options))


def _warn(lines: list[str]) -> None:
    for line in lines:
        warnings.warn(line, OrthobendWarning, stacklevel=3)


def _format_of(name: object) -> Format:
    if not isinstance(name, str | os.PathLike):
        raise InvalidArgumentError('give a format, such as "svg", for a file without a name')
    file = Path(name)
    if file.suffix.lower() not in _EXTENSIONS:
        known = ", ".join(_EXTENSIONS)
        raise InvalidArgumentError(f"give a format, or let {file.name!r} end in one of {known}")
    return _EXTENSIONS[file.suffix.lower()]


def _hashable(id: Any) -> Any:
    return tuple(map(_hashable, id)) if isinstance(id, list) else id


class Layout:
    """A drawing by the caller's own node keys. x grows to the right and y downwards."""

    def __init__(self, source: sources.Source, drawing: Drawing) -> None:
        self._source = source
        self.graph = source.graph
        """The graph by number, in the order of `positions` and `routes`."""
        self.drawing = drawing
        """The drawing in arrays, with its ports, labels and frames."""
        self.bends = drawing.bends
        self.crossings = drawing.crossings
        self.width = drawing.width
        self.height = drawing.height
        self.is_minimum = drawing.is_minimum
        """Whether `bends` is a proven minimum for the embedding drawn."""
        self.notes = drawing.notes
        """Remarks on the input, such as positions that could not be used."""

    def __getstate__(self) -> dict[str, Any]:
        # The keys of a file take a call that would draw an unpickled layout again. That call
        # fails if the caller has added to `graph` since.
        with suppress(Error):
            return vars(self) | {"_keys": self._keys}
        return vars(self)

    @property
    def origin(self) -> tuple[int, int]:
        """The smallest x and y, from which `width` and `height` count. 0 without a pinned node."""
        return self.drawing.origin

    @cached_property
    def _keys(self) -> list[Any]:
        if self._source.nodes is not None:
            return list(self._source.nodes)
        nodes = self.to_dict()["nodes"]
        ids = [_hashable(node.get("id", number)) for number, node in enumerate(nodes)]
        # Only the document tells a number from a text. But it lists all levels of ELK's JSON,
        # of which the graph is the outermost.
        typed = {number: id for number, id in enumerate(ids) if not isinstance(id, str)}
        vertices = range(self.graph.vertex_count)
        return [typed[vertex] if vertex in typed else self.graph.id(vertex) for vertex in vertices]

    @cached_property
    def positions(self) -> dict[Any, tuple[int, int]]:
        """Each node's point, or the top-left corner of its box."""
        return dict(zip(self._keys, pairs(self.drawing.positions), strict=True))

    @cached_property
    def sizes(self) -> dict[Any, tuple[int, int]]:
        """Each node's width and height, which are 0 for a point."""
        return dict(zip(self._keys, pairs(self.drawing.sizes), strict=True))

    @cached_property
    def centres(self) -> dict[Any, tuple[float, float]]:
        """The middle of each node, as networkx takes for `pos`."""
        boxes = zip(self.positions.items(), self.sizes.values(), strict=True)
        return {key: (x + width / 2, y + height / 2) for (key, (x, y)), (width, height) in boxes}

    @cached_property
    def routes(self) -> dict[tuple[Any, ...], Route]:
        """The ends and bends of each edge `(u, v)`, or `(u, v, key)` in a networkx multigraph.

        Elsewhere, further edges from u to v are `(u, v, 1)` and so on, and the key 0 may be
        given or left out. An edge that is not directed can also be looked up from its other end.
        """
        routes = Routes(is_directed=self.graph.directed and not self._source.is_undirected)
        keys, seen = self._source.edge_keys, Counter[tuple[int, int]]()
        for edge, ends in enumerate(self.graph.ends()):
            key = (keys[edge],) if keys else (seen[ends],) if seen[ends] else ()
            seen[ends] += 1
            routes[(*(self._keys[end] for end in ends), *key)] = self.drawing.polyline(edge)
        return routes

    def to_dict(self) -> dict[str, Any]:
        """The drawing in the JSON format, with every attribute of the graph."""
        return dict(json.loads(self.graph.write(self.drawing).text))

    def write(self, format: Format = "svg") -> str:
        """The text of a file. What the format cannot hold gets an `OrthobendWarning`."""
        text, dropped = self.graph.write(self.drawing, format)
        _warn(dropped)
        return text

    def save(
        self, path: str | os.PathLike[str] | files.Writable, format: Format | None = None
    ) -> None:
        """Writes to a path or an open file. By default the name's extension tells the format."""
        is_path = isinstance(path, str | os.PathLike)
        if not is_path and not hasattr(path, "write"):
            raise TypeError(f"expected a path or an open file, not {type(path).__name__}")
        format = format or _format_of(path if is_path else getattr(path, "name", None))
        text, dropped = self.graph.write(self.drawing, format)
        if isinstance(path, str | os.PathLike):
            Path(path).write_bytes(text.encode())
        else:
            files.write(path, text)
        _warn(dropped)

    def plot(self, axes: Axes | None = None, *, labels: bool = True) -> Axes:
        """Draws onto matplotlib axes, by default the current ones, in the layout's coordinates."""
        from ._plot import plot

        return plot(self.graph, self.drawing, axes, labels)

    def _repr_svg_(self) -> str:
        return self.graph.write(self.drawing, "svg").text

    def __repr__(self) -> str:
        counts = f"nodes={self.graph.vertex_count} edges={self.graph.edge_count}"
        return f"<orthobend.Layout {counts} bends={self.bends} crossings={self.crossings}>"
