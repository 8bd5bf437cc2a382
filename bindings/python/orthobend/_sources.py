"""Turns what `draw` accepts into a graph.

Objects go through the library's JSON, so that their attributes mean what they mean in a file.
"""

import json
import math
import os
import re
from collections.abc import Hashable, Iterable, Mapping, Sequence
from collections.abc import Set as AbstractSet
from pathlib import Path
from typing import Any, NamedTuple

from ._errors import Error, InvalidArgumentError
from ._graph import Graph
from ._values import Format

Attributes = Mapping[Any, Any]


class Source(NamedTuple):
    graph: Graph
    nodes: Sequence[Hashable] | None = None
    """The caller's keys. `None` where they are the ids of a document."""
    edge_keys: Sequence[Hashable] | None = None
    """Those of a networkx multigraph."""


def read(source: Any, format: Format) -> Source:
    if isinstance(source, Graph):
        return Source(source.copy())
    if isinstance(source, bytes):
        return Source(Graph.read(source, format))
    if isinstance(source, str) and re.search(r"[{\n]", source) and not os.path.exists(source):
        raise FileNotFoundError("a str is a path; pass the content of a file as bytes")
    if isinstance(source, str | os.PathLike):
        return Source(Graph.read(Path(source).read_bytes(), format))
    # The `edges` of a networkx graph are both.
    if isinstance(source, Mapping) and not isinstance(source, AbstractSet):
        return Source(_from_document(source))
    if hasattr(source, "is_multigraph"):
        return _from_networkx(source)
    if isinstance(source, Iterable):
        return _from_edges(source)
    kind = type(source).__name__
    raise TypeError(f"a graph is a networkx graph, an edge list, a dict or a path, not {kind}")


def _plain(value: Any) -> Any:
    """A value as JSON can hold it. NaN counts as absent, and an unknown object as its text."""
    if value is None or isinstance(value, str | int):
        return value
    if isinstance(value, float):
        return value if math.isfinite(value) else None if math.isnan(value) else str(value)
    if isinstance(value, Mapping):
        return {str(key): _plain(each) for key, each in value.items()}
    if isinstance(value, list | tuple):
        return [_plain(each) for each in value]
    if isinstance(value, set | frozenset):
        return sorted(map(_plain, value), key=repr)
    return _plain(value.tolist()) if hasattr(value, "tolist") else str(value)


def _from_document(document: Attributes) -> Graph:
    try:
        return Graph.read(json.dumps(_plain(document)), "json")
    except Error as error:
        # The place is in a text that the caller has never seen.
        error.args = (re.sub(r"^line \d+, column \d+: ", "", str(error)),)
        raise


def _record(attributes: Attributes, **own: object) -> dict[Any, Any]:
    """An attribute whose name the format reserves gets a trailing underscore, as in a file."""
    return own | {f"{key}_" if key in own else key: each for key, each in attributes.items()}


def _ids(keys: Iterable[Hashable]) -> dict[Hashable, str | int]:
    """The same key gets the same id in every graph, so that an earlier drawing can be matched."""
    ids: dict[Hashable, str | int] = {}
    taken: set[str | int] = set()
    for key in keys:
        plain = _plain(key)
        name: str | int = plain if type(plain) is int and abs(plain) < 1 << 53 else str(key)
        # Objects of one class often print alike.
        while name in taken:
            name = f"{name} ({len(ids)})"
        taken.add(name)
        ids[key] = name
    return ids


def _node(id: str | int, attributes: Attributes) -> dict[Any, Any]:
    record = _record(attributes, id=id)
    place = _plain(record.get("pos"))
    is_point = isinstance(place, list) and [type(each) in (int, float) for each in place] == [1, 1]
    if is_point and "x" not in record and "y" not in record:
        del record["pos"]
        record["x"], record["y"] = place
    return record


def _from_networkx(graph: Any) -> Source:
    ids = _ids(graph)
    nodes = [_node(ids[key], attributes) for key, attributes in graph.nodes(data=True)]
    keys, is_directed = None, graph.is_directed()
    if hasattr(graph, "neighbors_cw_order"):
        rows, is_directed = _embed(graph, nodes), False
    elif graph.is_multigraph():
        keys = [key for _, _, key in graph.edges(keys=True)]
        rows = graph.edges(data=True)
    else:
        rows = graph.edges(data=True)
    edges = [_record(data, source=ids[u], target=ids[v]) for u, v, data in rows]
    document = _record(graph.graph, nodes=nodes, edges=edges, links=None, directed=is_directed)
    return Source(_from_document(document), list(ids), keys)


def _embed(embedding: Any, nodes: list[dict[Any, Any]]) -> list[tuple[Any, Any, Attributes]]:
    """Gives each node its rotation, and returns an edge for each pair of half-edges."""
    edges: list[tuple[Any, Any, Attributes]] = []
    numbers = {}
    for u, v, data in embedding.edges(data=True):
        if (u, v) not in numbers:
            numbers[u, v] = numbers[v, u] = len(edges)
            edges.append((u, v, {key: data[key] for key in data if key not in ("cw", "ccw")}))
    for u, node in zip(embedding, nodes, strict=True):
        node["rotation"] = [numbers[u, v] for v in embedding.neighbors_cw_order(u)]
    return edges


def _from_edges(rows: Any) -> Source:
    edges: list[tuple[Hashable, Hashable, Attributes]] = []
    for row in rows.tolist() if hasattr(rows, "tolist") else rows:
        is_row = isinstance(row, Iterable) and not isinstance(row, str | bytes | Mapping)
        items = list(row) if is_row else []
        if len(items) not in (2, 3):
            forms = "(source, target), perhaps with a dict of attributes or a weight"
            raise InvalidArgumentError(f"edge {len(edges)} is {row!r}, not {forms}")
        data = items[2] if len(items) == 3 else {}
        edges.append((items[0], items[1], data if isinstance(data, Mapping) else {"weight": data}))
    ids = _ids(dict.fromkeys(end for edge in edges for end in edge[:2]))
    document = {
        "nodes": [{"id": id} for id in ids.values()],
        "edges": [_record(data, source=ids[u], target=ids[v]) for u, v, data in edges],
    }
    return Source(_from_document(document), list(ids))
