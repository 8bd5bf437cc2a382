"""Reads [format, text] pairs as JSON from standard input, and prints what networkx finds in each."""

import json
import sys
from typing import Any

import networkx as nx


def parse(name: str, text: str) -> Any:
    if name == "json":
        return nx.node_link_graph(json.loads(text), edges="edges")
    return nx.parse_graphml(text) if name == "graphml" else nx.parse_gml(text, label="id")


def describe(graph: Any) -> dict[str, Any]:
    index = {node: number for number, node in enumerate(graph)}
    pairs = [[index[source], index[target]] for source, target in graph.edges()]
    for _, data in graph.nodes(data=True):
        place = data.get("graphics", data)
        if "x" not in place or "y" not in place:
            raise SystemExit(f"a node has no position: {data}")
    return {
        "directed": graph.is_directed(),
        "labels": [data.get("label", str(node)) for node, data in graph.nodes(data=True)],
        "edges": sorted(pair if graph.is_directed() else sorted(pair) for pair in pairs),
    }


if __name__ == "__main__":
    files = json.loads(sys.stdin.buffer.read())
    json.dump([describe(parse(name, text)) for name, text in files], sys.stdout)
