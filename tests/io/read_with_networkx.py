"""Prints what networkx finds in the [format, text] pairs on standard input."""

import json
import sys
import warnings
from typing import Any

import networkx as nx


def parse(name: str, text: str) -> Any:
    if name == "json":
        return nx.node_link_graph(json.loads(text), edges="edges")
    if name == "graphml":
        return nx.parse_graphml(text)
    return nx.parse_gml(text, label="id")


def describe(graph: Any) -> dict[str, Any]:
    index = {node: number for number, node in enumerate(graph)}
    pairs = [[index[source], index[target]] for source, target in graph.edges()]
    for _, data in graph.nodes(data=True):
        place = data.get("graphics", data)
        if "x" not in place or "y" not in place:
            raise SystemExit(f"a node has no position: {data}")
    directed = graph.is_directed()
    labels = [data.get("label", str(node)) for node, data in graph.nodes(data=True)]
    edges = sorted(pair if directed else sorted(pair) for pair in pairs)
    return {"directed": directed, "labels": labels, "edges": edges}


if __name__ == "__main__":
    warnings.filterwarnings("ignore", "GraphML port tag")
    files = json.loads(sys.stdin.buffer.read())
    json.dump([describe(parse(name, text)) for name, text in files], sys.stdout)
