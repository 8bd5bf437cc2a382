"""Objects go through the library's JSON, so that their attributes mean what they mean in a file."""

import json
import math
import re
from collections.abc import Hashable, Iterable, Mapping
from typing import Any

from ._errors import Error
from ._graph import Graph
from ._values import Format

Attributes = Mapping[Any, Any]


def plain(value: Any) -> Any:
    """A value as JSON can hold it. NaN counts as absent, and an unknown object as its text."""
    if value is None or isinstance(value, str | int):
        return value
    if isinstance(value, float):
        return value if math.isfinite(value) else None if math.isnan(value) else str(value)
    if isinstance(value, Mapping):
        return {str(key): plain(each) for key, each in value.items()}
    if isinstance(value, list | tuple):
        return [plain(each) for each in value]
    if isinstance(value, set | frozenset):
        return sorted(map(plain, value), key=repr)
    return plain(value.tolist()) if hasattr(value, "tolist") else str(value)


def is_elk(document: Attributes) -> bool:
    """Records as `children` are neither a node's neighbours nor part of the JSON format."""
    children = document.get("children")
    has_records = isinstance(children, list) and any(isinstance(each, dict) for each in children)
    return has_records and "nodes" not in document and "links" not in document


def to_graph(document: Attributes, format: Format = "json") -> Graph:
    try:
        return Graph.read(json.dumps(plain(document)), format)
    except Error as error:
        # The place is in a text that the caller has never seen.
        error.args = (re.sub(r"^line \d+, column \d+: ", "", str(error)),)
        raise


def record(attributes: Attributes, **own: object) -> dict[Any, Any]:
    """An attribute whose name the format reserves gets a trailing underscore, as in a file."""
    return own | {f"{key}_" if key in own else key: each for key, each in attributes.items()}


def node_ids(keys: Iterable[Hashable]) -> dict[Hashable, str | int]:
    """The same key gets the same id in every graph, so that an earlier drawing can be matched."""
    ids: dict[Hashable, str | int] = {}
    taken: set[str | int] = set()
    for key in keys:
        value = plain(key)
        name: str | int = value if type(value) is int and abs(value) < 1 << 53 else str(key)
        # Objects of one class often print alike.
        while name in taken:
            name = f"{name} ({len(ids)})"
        taken.add(name)
        ids[key] = name
    return ids


def node_record(id: str | int, attributes: Attributes) -> dict[Any, Any]:
    node = record(attributes, id=id)
    place = plain(node.get("pos"))
    is_point = isinstance(place, list) and [type(each) in (int, float) for each in place] == [1, 1]
    if is_point and "x" not in node and "y" not in node:
        del node["pos"]
        node["x"], node["y"] = place
    return node
