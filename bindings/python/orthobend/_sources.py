"""Turns what `draw` accepts into a graph."""

import os
import re
from collections.abc import Hashable, Iterable, Mapping, Sequence
from collections.abc import Set as AbstractSet
from itertools import chain
from pathlib import Path
from typing import Any, NamedTuple

from ._adjacency import from_adjacency, is_adjacency
from ._documents import Attributes, is_elk, node_ids, node_record, record, to_graph
from ._edges import EdgeList, from_frame, from_rows, is_frame, refuse_lookalikes
from ._graph import Graph
from ._values import Format


class Source(NamedTuple):
    graph: Graph
    nodes: Sequence[Hashable] | None = None
    """The caller's keys. `None` where they are the ids of a document."""
    edge_keys: Sequence[Hashable] | None = None
    """Those of a networkx multigraph."""
    is_undirected: bool = False
    """Whether the caller's edges have no direction, even if they are drawn with arrowheads."""
    warnings: Sequence[str] = ()


def read(source: Any, format: Format, is_directed: bool) -> Source:
    if isinstance(source, Graph):
        return Source(source.copy())
    if isinstance(source, str) and re.search(r"[{\n]", source) and not os.path.exists(source):
        raise FileNotFoundError("a str is a path; pass the content of a file as bytes")
    if isinstance(source, str | os.PathLike):
        return Source(Graph.read(Path(source).read_bytes(), format))
    # Before all that goes by attributes: each column of a frame is one.
    if is_frame(source):
        return _from_edges(from_frame(source))
    if isinstance(source, bytes | bytearray) or callable(getattr(source, "read", None)):
        return Source(Graph.read(source, format))
    refuse_lookalikes(source)
    # The `edges` of a networkx graph are both.
    if isinstance(source, Mapping) and not isinstance(source, AbstractSet):
        if format == "elk" or format == "detect" and is_elk(source):
            return Source(to_graph(source, "elk"))
        if format != "json" and is_adjacency(source):
            return _from_edges(from_adjacency(source, is_directed))
        return Source(to_graph(source))
    if hasattr(source, "is_multigraph"):
        return _from_networkx(source)
    if isinstance(source, Iterable):
        return _from_edges(from_rows(source))
    kinds = "a networkx graph, an edge list, a dict, a data frame, a file or a path"
    raise TypeError(f"a graph is {kinds}, not {type(source).__name__}")


def _from_networkx(graph: Any) -> Source:
    ids = node_ids(graph)
    nodes = [node_record(ids[key], attributes) for key, attributes in graph.nodes(data=True)]
    keys, is_directed = None, graph.is_directed()
    if hasattr(graph, "neighbors_cw_order"):
        rows, is_directed = _embed(graph, nodes), False
    elif graph.is_multigraph():
        keys = [key for _, _, key in graph.edges(keys=True)]
        rows = graph.edges(data=True)
    else:
        rows = graph.edges(data=True)
    edges = [record(data, source=ids[u], target=ids[v]) for u, v, data in rows]
    document = record(graph.graph, nodes=nodes, edges=edges, links=None, directed=is_directed)
    return Source(to_graph(document), list(ids), keys, is_undirected=not is_directed)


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


def _from_edges(found: EdgeList) -> Source:
    ends = (end for edge in found.edges for end in edge[:2])
    ids = node_ids(dict.fromkeys(chain(found.nodes, ends)))
    document = {
        "nodes": [{"id": id} for id in ids.values()],
        "edges": [record(data, source=ids[u], target=ids[v]) for u, v, data in found.edges],
    }
    return Source(to_graph(document), list(ids), found.keys, warnings=found.warnings)
