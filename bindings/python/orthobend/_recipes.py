"""How a result came about.

Only the library can make a drawing or an explanation, so one that was unpickled is solved again
when a call needs it. The same graph and options always give the same result.
"""

from __future__ import annotations

from collections.abc import Callable
from ctypes import c_bool
from typing import Any, NamedTuple

from ._errors import Error
from ._history import MACHINE, GraphHandle, Steps, check_machine, replay
from ._native import VERSION, Handle, call, create, watching
from ._values import Compaction, Nodes, Options, Solver, code


def native_options(options: Options) -> Handle:
    handle = create("options", "options_new")
    enumerations = {"compaction": Compaction, "solver": Solver, "nodes": Nodes}
    for name, value in options.items():
        if name not in Options.__annotations__:
            raise TypeError(f"there is no option {name!r}")
        if name in enumerations:
            value = code(enumerations[name], value)
        is_flag = name in ("strict", "keep_demands")
        call(f"options_set_{name}", handle, c_bool(bool(value)) if is_flag else value)
    return handle


def _solve(
    kind: str, graph: Handle, options: Options, progress: Callable[[float], object] | None = None
) -> Handle:
    if kind == "explanation":
        return create(kind, "explain", graph, native_options(options))
    with watching(progress) as callback:
        return create(kind, "draw_with_progress", graph, native_options(options), *callback)


class Recipe(NamedTuple):
    """All that it takes to get a result again, and to know that it is the same."""

    kind: str
    steps: Steps
    options: Options
    digest: Callable[[Handle], int]
    checksum: int | None = None
    version: str = VERSION
    machine: str = MACHINE

    def solve(self) -> Handle:
        check_machine(self.machine)
        handle = _solve(self.kind, replay(self.steps), self.options)
        if self.digest(handle) != self.checksum:
            raise Error(
                f"this {self.kind} was pickled by orthobend {self.version}, and {VERSION} does not "
                "arrive at the same one; its values can be read, but make a new one to do more"
            )
        return handle


class Origin:
    """The library's object behind a result. It never changes, so copies share it."""

    def __init__(self, recipe: Recipe, handle: Handle | None = None) -> None:
        self._recipe = recipe
        self._handle = handle

    def __reduce__(self) -> tuple[Any, ...]:
        return Origin, (self.sealed(),)

    def __deepcopy__(self, memo: object) -> Origin:
        return self

    def handle(self) -> Handle:
        if self._handle is None:
            self._handle = self._recipe.solve()
        return self._handle

    def sealed(self) -> Recipe:
        """The recipe with its checksum, which most results never need."""
        if self._recipe.checksum is None:
            self._recipe = self._recipe._replace(checksum=self._recipe.digest(self.handle()))
        return self._recipe


def solve(
    kind: str,
    digest: Callable[[Handle], int],
    graph: GraphHandle,
    options: Options,
    progress: Callable[[float], object] | None = None,
) -> Origin:
    with graph.using():
        recipe = Recipe(kind, graph.steps(), options, digest)
        return Origin(recipe, _solve(kind, graph, options, progress))
