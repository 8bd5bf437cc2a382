"""An exception for each status of the C API."""


class Error(Exception):
    """A call failed. `vertex` and `edge` are the numbers of those at fault, if any."""

    def __init__(self, message: str, vertex: int | None = None, edge: int | None = None) -> None:
        super().__init__(message)
        self.vertex = vertex
        self.edge = edge


class InvalidArgumentError(Error, ValueError):
    """An index is out of range, a value makes no sense, or demands contradict each other."""


class InvalidEmbeddingError(Error, ValueError):
    """A rotation does not list its vertex's edges, or a component has two outer faces."""


class NotPlanarError(Error):
    """The given rotations are not planar, or the graph needs a crossing and may not have one."""


class NeedsBoxError(Error):
    """A vertex needs a box and may not have one."""


class LimitError(Error):
    """The input is past a limit."""


class ParseError(Error, ValueError):
    """A text is not a graph in its format."""


class CancelledError(Error):
    """The progress callback asked to stop."""


class WrongDrawingError(Error):
    """The verifier found a fault in a drawing."""


class InternalError(Error):
    """A bug in the library."""


class OrthobendWarning(UserWarning):
    """Reading or writing a graph dropped something."""


BY_STATUS: dict[int, type[Error]] = {
    # Written by scripts/generate
    1: InvalidArgumentError,
    2: InvalidEmbeddingError,
    3: NotPlanarError,
    4: NeedsBoxError,
    5: LimitError,
    6: ParseError,
    7: CancelledError,
    8: WrongDrawingError,
    10: InternalError,
    # End of what scripts/generate wrote
}
