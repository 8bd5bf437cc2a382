"""Reads rows of edges: lists, arrays, the views of networkx, and data frames."""

import math
import reprlib
from collections.abc import Hashable, Iterable, Mapping, Sequence
from collections.abc import Set as AbstractSet
from typing import Any, NamedTuple

from ._documents import Attributes
from ._errors import InvalidArgumentError

Edge = tuple[Hashable, Hashable, Attributes]

_FORMS = "(source, target), perhaps with a dict of attributes or a weight"
_MATRIX = "an adjacency matrix must go through networkx.from_numpy_array"

# Their items can look like edges: a node of a grid is a pair, and so is a node with its degree.
_NOT_EDGES = ("NodeView", "NodeDataView", "DiDegreeView", "AtlasView")


class EdgeList(NamedTuple):
    edges: list[Edge]
    keys: list[Hashable] | None = None
    """Those of a multigraph."""
    nodes: Iterable[Hashable] = ()
    """Those that come first, with or without an edge."""
    warnings: Sequence[str] = ()


def networkx_classes(value: object) -> set[str]:
    """By name, since networkx need not be installed."""
    kinds = type(value).__mro__
    return {kind.__name__ for kind in kinds if kind.__module__.startswith("networkx.")}


def refuse_lookalikes(source: object) -> None:
    classes, kind = networkx_classes(source), type(source).__name__
    if classes.intersection(_NOT_EDGES) and "AdjacencyView" not in classes:
        raise TypeError(f"a {kind} does not list edges; pass the graph, its edges or its adj")
    fields = getattr(getattr(source, "dtype", None), "names", None) or ()
    if fields[:1] == ("index",):
        raise TypeError("the records start with the index of a data frame; pass the frame itself")
    if hasattr(source, "tocoo"):
        raise TypeError(f"a {kind} must go through networkx.from_scipy_sparse_array")


def is_hashable(value: object) -> bool:
    try:
        hash(value)
    except TypeError:
        return False
    return True


def from_rows(rows: Any) -> EdgeList:
    # Only a view knows whether a third item is a key, or which attribute it is.
    is_view = "OutEdgeDataView" in networkx_classes(rows)
    has_keys = "OutMultiEdgeView" in networkx_classes(rows) or (
        is_view and getattr(rows, "keys", None) is True
    )
    name = rows._data if is_view else "weight"
    edges: list[Edge] = []
    keys: list[Hashable] = []
    warnings = _matrix_warnings(rows)
    for number, row in enumerate(rows.tolist() if hasattr(rows, "tolist") else rows):
        u, v, *rest = _items(row, number, has_keys)
        if has_keys or len(rest) == 2:
            keys.append(rest.pop(0))
        if keys and len(keys) != number + 1:
            raise InvalidArgumentError(f"edge {number}: give a key for every edge or for none")
        data = rest[0] if rest else {}
        if not isinstance(data, Mapping) or (is_view and not isinstance(name, bool)):
            if not is_view and not warnings and not _is_weight(data):
                warnings.append(
                    f"the third item of edge {number}, {reprlib.repr(data)}, is read as a weight; "
                    "write (u, v, key, {}) for a key, and a dict for another attribute"
                )
            data = {name: data}
        edges.append((u, v, data))
    _refuse_repeated_keys(edges, keys)
    return EdgeList(edges, keys or None, warnings=warnings)


def _items(row: Any, number: int, has_keys: bool) -> list[Any]:
    # The common case, without the slow tests for abstract classes.
    if type(row) is tuple and len(row) == 2 and is_hashable(row):
        return list(row)
    is_row = isinstance(row, Iterable) and not isinstance(row, str | bytes | Mapping)
    items = list(row) if is_row else []
    is_keyed = len(items) == 4 and (has_keys or isinstance(items[3], Mapping))
    if getattr(row, "_fields", ())[:1] == ("Index",):
        fault = "which starts with the index of a data frame; pass the frame itself"
    elif len(items) not in (2, 3) and not is_keyed:
        fault = f"not {_FORMS}" + (f"; {_MATRIX}" if len(items) > 3 else "")
    elif not is_hashable(tuple(items[: 3 if is_keyed else 2])):
        fault = "whose ends or key are not hashable"
        if isinstance(items[1], Mapping | list | AbstractSet):
            fault += "; pass nodes with their neighbours as a dict"
    else:
        return items
    raise InvalidArgumentError(f"edge {number} is {reprlib.repr(row)}, {fault}")


def _is_weight(value: Any) -> bool:
    try:
        float(0 if value is None else value)
    except OverflowError:
        return True
    except (TypeError, ValueError):
        return False
    return True


def _matrix_warnings(rows: Any) -> list[str]:
    """A larger matrix has too many columns to pass for edges."""
    is_square = getattr(rows, "shape", None) in ((2, 2), (3, 3)) and hasattr(rows, "tolist")
    if is_square and all(row[number] == 0 for number, row in enumerate(rows.tolist())):
        return [f"each row of the square array is read as an edge; {_MATRIX}"]
    return []


def _refuse_repeated_keys(edges: list[Edge], keys: list[Hashable]) -> None:
    """One route would hide the other."""
    seen = set()
    for (u, v, _), key in zip(edges, keys, strict=False):
        if (u, v, key) in seen:
            raise InvalidArgumentError(f"the edge {(u, v, key)!r} is listed twice")
        seen.add((u, v, key))


def is_frame(source: object) -> bool:
    return hasattr(type(source), "columns") and hasattr(source, "__getitem__")


def from_frame(frame: Any) -> EdgeList:
    """A table of pandas, Polars or Arrow, by columns: rows would turn whole numbers into floats."""
    names = list(frame.column_names if hasattr(type(frame), "column_names") else frame.columns)
    if len(set(names)) < len(names):
        raise InvalidArgumentError(f"the data frame has two columns of one name: {names}")
    ends = [_end_column(names, end) for end in ("source", "target")]
    columns = {name: _values(frame[name]) for name in names}
    edges: list[Edge] = []
    for number, (u, v) in enumerate(zip(*map(columns.pop, ends), strict=True)):
        if u is None or v is None or not is_hashable((u, v)):
            raise InvalidArgumentError(
                f"row {number} of the data frame lacks an end, or has one that is not hashable"
            )
        cells = ((name, values[number]) for name, values in columns.items())
        edges.append((u, v, {name: cell for name, cell in cells if cell is not None}))
    return EdgeList(edges)


def _end_column(names: list[Any], end: str) -> Any:
    found = [end] if end in names else [name for name in names if str(name).lower() == end]
    if len(found) != 1:
        raise InvalidArgumentError(
            f"a data frame needs one column {end!r}, and this has {reprlib.repr(names)}; rename "
            "them, or pass an adjacency matrix through networkx.from_pandas_adjacency"
        )
    return found[0]


def _values(column: Any) -> list[Any]:
    """With `None` for every kind of missing value."""
    values = column.to_pylist() if hasattr(type(column), "to_pylist") else column.to_list()
    if hasattr(column, "isna"):
        gaps = column.isna().to_list()
    else:
        gaps = [isinstance(value, float) and math.isnan(value) for value in values]
    return [None if is_gap else value for value, is_gap in zip(values, gaps, strict=True)]
