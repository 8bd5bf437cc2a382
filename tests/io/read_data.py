"""Prints the labels, groups and numbers in the [library, format, text] triples on standard input."""

import json
import sys
import tempfile
import warnings
from pathlib import Path
from typing import Any

import igraph  # type: ignore[import-untyped]
import networkx as nx

Data = dict[str, Any]


def parse(library: str, name: str, text: str) -> tuple[str, list[Data], list[Data]]:
    """The graph's name, and the attributes of its nodes and edges."""
    if library == "networkx":
        graph = nx.parse_gml(text, "id") if name == "gml" else nx.parse_graphml(text)
        nodes = [{**data, "id": node} for node, data in graph.nodes(data=True)]
        return graph.name, nodes, [data for _, _, data in graph.edges(data=True)]
    # igraph warns that it skips yEd's graphics.
    with tempfile.TemporaryDirectory() as folder, warnings.catch_warnings():
        warnings.simplefilter("ignore", RuntimeWarning)
        path = Path(folder, "graph")
        path.write_text(text, encoding="utf-8")
        graph = igraph.read(str(path), name)
    nodes = [node.attributes() for node in graph.vs]
    return graph["name"], nodes, [edge.attributes() for edge in graph.es]


def describe(library: str, name: str, nodes: list[Data], edges: list[Data]) -> Data:
    for node in nodes:
        if "x" not in node.get("graphics", node) and library == "networkx":
            raise SystemExit(f"a node or group has no position: {node}")
    labels = {node["id"]: node["label"] for node in nodes}
    rows = [
        [
            node["label"],
            repr(node["risk"]),
            labels.get(node.get("orthobendGroup", node.get("gid"))),
        ]
        for node in nodes
        if node["label"] != "Firm"
    ]
    return {"name": name, "nodes": rows, "edges": [edge["label"] for edge in edges]}


if __name__ == "__main__":
    files = json.loads(sys.stdin.buffer.read())
    json.dump([describe(file[0], *parse(*file)) for file in files], sys.stdout)
