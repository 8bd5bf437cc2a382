"""Open files, which may take text or bytes."""

import codecs
import io
import re
from contextlib import suppress
from typing import Any, Protocol

from ._errors import InvalidArgumentError, ParseError


class Readable(Protocol):
    def read(self) -> str | bytes: ...


class Writable(Protocol):
    def write(self, content: Any, /) -> object: ...


def content(source: bytes | str | Readable) -> bytes | str:
    """What is left of a file, or the content itself."""
    data = _rest(source) if hasattr(source, "read") else source
    # A text is decoded already. The mark overrules the encoding that GraphML or DOT declares.
    if isinstance(data, str) and re.search("encoding|charset", data):
        return "\ufeff" + data.removeprefix("\ufeff")
    return data


def _rest(file: Any) -> bytes | str:
    data: bytes | str = file.read()
    with suppress(AttributeError, OSError):
        if not data and file.tell():
            raise ParseError("the file is at its end; call seek(0) to read it from the start")
    return data


def write(file: Writable, text: str) -> None:
    data = text.encode()
    if _takes_text(file):
        _check_encoding(_encoding(file), text, data)
        file.write(text)
    elif isinstance(file, io.RawIOBase):
        # Without a buffer, a file may take only a part.
        buffered = io.BufferedWriter(file)
        buffered.write(data)
        buffered.detach()
    else:
        file.write(data)


def _takes_text(file: Writable) -> bool:
    """Wrappers such as those of `tempfile` and `codecs` show it neither by class nor by mode."""
    try:
        file.write("")
    except TypeError:
        return False
    return True


def _encoding(file: Writable) -> str:
    # A writer of `codecs` names it only by its module.
    package, _, module = type(file).__module__.partition(".")
    return module if package == "encodings" else getattr(file, "encoding", None) or "utf-8"


def _check_encoding(encoding: str, text: str, data: bytes) -> None:
    """Every format is read as UTF-8, so other bytes would come back as other letters."""
    is_utf8 = codecs.lookup(encoding).name.startswith("utf-8")
    if not is_utf8 and text.encode(encoding, "replace") != data:
        advice = 'open it with encoding="utf-8" or in binary mode'
        raise InvalidArgumentError(f"the output is UTF-8, and the file is {encoding}; {advice}")
