"""The routes of a layout, by edge."""

from typing import Any

Route = list[tuple[int, int]]


class Routes(dict[tuple[Any, ...], Route]):
    """Lists each edge once, and finds it under every name that networkx has for it."""

    def __init__(self, *items: Any, is_directed: bool = False) -> None:
        super().__init__(*items)
        self._is_directed = is_directed

    def _find(self, edge: object) -> Route | None:
        if not isinstance(edge, tuple) or len(edge) not in (2, 3):
            return None
        u, v, *key = edge
        # The first of parallel edges has the key 0, which may be left out.
        keys = [key, [0]] if not key else [key, []] if key == [0] else [key]
        for each in keys:
            if (route := super().get((u, v, *each))) is not None:
                return route
        for each in () if self._is_directed else keys:
            if (route := super().get((v, u, *each))) is not None:
                return route[::-1]
        return None

    def __missing__(self, edge: tuple[Any, ...]) -> Route:
        route = self._find(edge)
        if route is None:
            raise KeyError(edge)
        return route

    def __contains__(self, edge: object) -> bool:
        return super().__contains__(edge) or self._find(edge) is not None

    def get(self, edge: tuple[Any, ...], default: Any = None, /) -> Any:
        return self[edge] if edge in self else default  # noqa: SIM401 (this is `get`)

    def copy(self) -> "Routes":
        return Routes(self, is_directed=self._is_directed)
