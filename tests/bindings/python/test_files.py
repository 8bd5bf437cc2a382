"""Open files, for reading and writing."""

import codecs
import gzip
import io
import json
import pickle
import tempfile
from functools import partial
from pathlib import Path
from typing import Any

import orthobend
import pytest
from orthobend import Graph, draw

EDGES = [("é", "b"), ("b", "c")]


@pytest.mark.parametrize("name", ["a.json", "a.graphml", "a.gml", "a.dot"])
@pytest.mark.parametrize("mode", [{"mode": "w+", "encoding": "utf-8"}, {"mode": "w+b"}])
def test_a_file_is_written_and_read(tmp_path: Path, name: Any, mode: Any) -> None:
    layout = draw(EDGES)
    with open(tmp_path / name, **mode) as file:
        layout.save(file)
        file.seek(0)
        assert list(draw(file).routes) == EDGES
        file.seek(0)
        assert Graph.read(file).id(0) == "é"
    assert (tmp_path / name).read_text("utf-8") == layout.write(name[2:])


@pytest.mark.parametrize(
    "opened",
    [
        io.StringIO,
        io.BytesIO,
        tempfile.SpooledTemporaryFile,
        partial(tempfile.TemporaryFile, buffering=0),
        partial(tempfile.NamedTemporaryFile, "w+", encoding="utf-8"),
    ],
)
def test_a_file_whose_name_says_nothing(opened: Any) -> None:
    layout = draw(EDGES)
    with opened() as file:
        with pytest.raises(ValueError, match="give a format"):
            layout.save(file)
        layout.save(file, "json")
        with pytest.raises(orthobend.ParseError, match=r"seek\(0\)"):
            draw(file)
        file.seek(0)
        assert list(draw(file).routes) == EDGES


def test_compressed_files(tmp_path: Path) -> None:
    with gzip.open(tmp_path / "a.gz", "wb") as output:
        draw(EDGES).save(output, "dot")
    with gzip.open(tmp_path / "a.gz", "rt", encoding="utf-8") as file:
        assert list(draw(file).routes) == EDGES


def test_a_raw_file_that_takes_a_little_at_a_time() -> None:
    taken = bytearray()

    class Slow(io.RawIOBase):
        def writable(self) -> bool:
            return True

        def write(self, data: Any) -> int:
            taken.extend(memoryview(data)[:9])
            return min(len(data), 9)

    layout = draw(EDGES)
    layout.save(Slow(), "svg")
    assert taken.decode() == layout.write()


@pytest.mark.parametrize(
    "text",
    [
        'graph { charset="latin1"; "é" }',
        '<?xml version="1.0" encoding="latin1"?><graphml><graph><node id="é"/></graph></graphml>',
    ],
)
def test_a_text_is_not_decoded_twice(text: str) -> None:
    latin = text.encode("latin-1")
    for source in (io.StringIO(text), io.BytesIO(latin), bytearray(latin)):
        assert list(draw(source).positions) == ["é"]
    assert Graph.read(text).id(0) == "é"


def test_a_file_in_another_encoding_is_not_garbled(tmp_path: Path) -> None:
    with open(tmp_path / "a.json", "w", encoding="cp1252") as file:
        with pytest.raises(ValueError, match="the file is cp1252"):
            draw(EDGES).save(file)
        assert file.tell() == 0
        draw([("a", "b")]).save(file)
    assert list(draw(tmp_path / "a.json").routes) == [("a", "b")]
    with pytest.raises(ValueError, match="the file is latin_1"):
        draw(EDGES).save(codecs.getwriter("latin-1")(io.BytesIO()), "json")


def test_what_is_no_file_is_refused() -> None:
    nothing: Any = None
    with pytest.raises(TypeError, match="a path or an open file, not NoneType"):
        draw(EDGES).save(nothing, "svg")
    with pytest.raises(orthobend.ParseError, match="empty"):
        draw(io.StringIO())


def test_the_json_of_elk_is_drawn_from_a_dict_or_a_file(tmp_path: Path) -> None:
    inner = [{"id": id, "width": 40, "height": 30} for id in ("a", "b")]
    document = {
        "id": "root",
        "children": [
            {"id": "g", "children": inner},
            {"id": 7, "width": 20, "height": 20},
        ],
        "edges": [{"id": "e", "sources": ["g"], "targets": [7]}],
    }
    layout = draw(document)
    assert list(layout.positions) == ["g", "7"]
    assert list(layout.routes) == [("g", "7")]
    layout.save(tmp_path / "a.elkj")
    group = json.loads((tmp_path / "a.elkj").read_bytes())["children"][0]
    assert [child["x"] >= 12 for child in group["children"]] == [True, True]
    assert draw(tmp_path / "a.elkj").sizes == layout.sizes
    assert pickle.loads(pickle.dumps(layout)).write("elk") == layout.write("elk")
    assert draw({"id": "empty"}, format="elk").positions == {}
