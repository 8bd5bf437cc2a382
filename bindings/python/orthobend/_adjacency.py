"""Reads a dict from each node to its neighbours, as networkx does."""

import reprlib
from collections.abc import Collection, Hashable, Iterable, Iterator, Mapping
from numbers import Number
from typing import Any, NoReturn

from ._documents import Attributes, plain
from ._edges import Edge, EdgeList, is_hashable, networkx_classes
from ._errors import ParseError

# By these the reader of JSON knows its own format, and those of Cytoscape and Graphviz.
_DOCUMENT_KEYS = ("nodes", "edges", "links", "elements", "objects", "_subgraph_cnt")

Neighbours = dict[Hashable, list[tuple[Any, Any]]]


def is_adjacency(source: Mapping[Any, Any]) -> bool:
    """Not a document. A node may have the name of a document's key, if it is a neighbour too."""
    if networkx_classes(source):
        return True
    reserved = [key for key in _DOCUMENT_KEYS if key in source]
    if not reserved:
        return True
    if not all(_is_collection(each) for each in source.values()):
        return False
    if not all(isinstance(each, str | int) for key in reserved for each in source[key]):
        return False
    return any(_is_neighbour(key, source) for key in reserved)


def _is_collection(value: object) -> bool:
    is_scalar = isinstance(value, str | bytes) or getattr(value, "ndim", None) == 0
    return isinstance(value, Collection) and not is_scalar


def _is_neighbour(name: str, source: Mapping[Any, Any]) -> bool:
    lists = filter(_is_collection, source.values())
    return any(isinstance(each, str) and each == name for items in lists for each in items)


def _refuse(cause: str) -> NoReturn:
    forms = 'a dict has "nodes" and "edges", or maps each node to its neighbours'
    raise ParseError(f"{cause}; {forms}")


def from_adjacency(source: Mapping[Any, Any], is_directed: bool) -> EdgeList:
    neighbours = {node: list(_entries(node, source)) for node in source}
    _refuse_lookalikes(source, neighbours)
    has_keys = _has_keys(source, neighbours)
    found: dict[tuple[Hashable, Hashable, Hashable], dict[Any, Any]] = {}
    listed, warnings = set(), {}
    for u, entries in neighbours.items():
        for v, value in entries:
            if (u, v) in listed:
                warnings["repeat"] = (
                    f"{u!r} lists {v!r} twice, which makes one edge; "
                    "for parallel edges pass an edge list"
                )
            listed.add((u, v))
            for key, data in value.items() if has_keys else [(None, _attributes(u, v, value))]:
                is_back = not is_directed and (v, u, key) in found
                known = found.setdefault((v, u, key) if is_back else (u, v, key), {})
                if any(plain(known[name]) != plain(data[name]) for name in known if name in data):
                    warnings["conflict"] = (
                        f"{u!r} and {v!r} give their edge different attributes, and the later "
                        "ones count; for two edges pass directed=True"
                    )
                known.update(data)
    edges: list[Edge] = [(u, v, data) for (u, v, _), data in found.items()]
    keys = [key for _, _, key in found] if has_keys else None
    return EdgeList(edges, keys, neighbours, list(warnings.values()))


def _entries(node: Hashable, source: Mapping[Any, Any]) -> Iterator[tuple[Hashable, Any]]:
    """Each neighbour, and what is said of the edge to it."""
    others = source[node]
    if isinstance(others, Mapping):
        yield from others.items()
        return
    if not isinstance(others, Iterable) or isinstance(others, str | bytes):
        _refuse(f"{node!r} has {reprlib.repr(others)} in place of a list of neighbours")
    for other in others.tolist() if hasattr(others, "tolist") else others:
        if not is_hashable(other):
            _refuse(f"the neighbour {reprlib.repr(other)} of {node!r} is not hashable")
        yield other, None


def _attributes(u: Hashable, v: Hashable, value: object) -> Attributes:
    if value is None or isinstance(value, Mapping):
        return value or {}
    if not isinstance(value, Number):
        _refuse(f"{u!r} has {reprlib.repr(value)} for {v!r}, not a dict of attributes or a weight")
    return {"weight": value}


def _has_keys(source: Mapping[Any, Any], neighbours: Neighbours) -> bool:
    """Whether each neighbour has a dict from the keys of parallel edges to their attributes."""
    if classes := networkx_classes(source):
        return "MultiAdjacencyView" in classes
    return all(
        isinstance(value, Mapping)
        and value
        and all(isinstance(each, Mapping) for each in value.values())
        for entries in neighbours.values()
        for _, value in entries
    )


def _refuse_lookalikes(source: Mapping[Any, Any], neighbours: Neighbours) -> None:
    """Other dicts of collections would make a graph that nobody meant."""
    entries = [entry for each in neighbours.values() for entry in each]
    for other, _ in entries:
        is_pair = isinstance(other, tuple) and len(other) == 2 and other not in neighbours
        if is_pair and other[0] in neighbours:
            _refuse(f"{other!r} is no key; for a weight write {{neighbour: weight}}")
    if any(other in neighbours for other, _ in entries):
        return
    if neighbours.get("source") and len(neighbours["source"]) == len(neighbours.get("target", ())):
        _refuse('"source" and "target" look like columns; pass a data frame, or zip them')
    has_edges = all(
        isinstance(key, tuple) and len(key) in (2, 3) and isinstance(value, Mapping)
        for key, value in source.items()
    )
    has_attributes = all(
        isinstance(name, str) and not isinstance(value, Mapping) for name, value in entries
    )
    if source and has_edges and has_attributes and not networkx_classes(source):
        _refuse("the keys look like edges; pass a list of (u, v, attributes)")
