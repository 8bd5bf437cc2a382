"""Draws the corpora and the real files, and has `orthobend verify` judge every drawing.

verify_shared.py COMMAND SHARED_FOLDER
"""

import csv
import json
import os
import subprocess
import sys
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path
from xml.etree import ElementTree

Check = tuple[str, Callable[[], None]]


class Fault(Exception):
    """Something that the product got wrong."""


def run(command: list[str], text: bytes = b"") -> bytes:
    done = subprocess.run(
        command, input=text, capture_output=True, timeout=120, check=False
    )
    if done.returncode != 0:
        raise Fault(
            f"{command[1]} gave {done.returncode}: {done.stderr.decode().strip()}"
        )
    return done.stdout


def check_graph(orthobend: str, graph: bytes) -> None:
    for compaction in ("tight", "fast"):
        run(
            [orthobend, "verify"],
            run([orthobend, "draw", "--compaction", compaction], graph),
        )


def flattened_groups(path: Path) -> int:
    """The GraphML nodes that hold a graph and end no edge: counts.tsv has them, a drawing not."""
    content = path.read_bytes()
    if b"<graphml" not in content:
        return 0
    document = ElementTree.fromstring(content)
    ends = {
        e.get(end)
        for e in document.iterfind(".//{*}edge")
        for end in ("source", "target")
    }
    groups = document.iterfind(".//{*}node/{*}graph/..")
    return sum(group.get("id") not in ends for group in groups)


def check_file(orthobend: str, path: Path, nodes: int, edges: int) -> None:
    text = run([orthobend, "draw", str(path)])
    run([orthobend, "verify"], text)
    drawing = json.loads(text)
    found = (len(drawing["nodes"]), len(drawing.get("edges", drawing.get("links"))))
    expected = (nodes - flattened_groups(path), edges)
    if found != expected:
        raise Fault(f"{found} nodes and edges, not {expected}")
    try:
        ElementTree.fromstring(run([orthobend, "draw", str(path), "--to", "svg"]))
    except ElementTree.ParseError as error:
        raise Fault(f"the SVG is not XML: {error}") from error


def checks(orthobend: str, shared: Path) -> Iterator[Check]:
    for corpus in sorted(shared.glob("corpus/*.jsonl")):
        for number, graph in enumerate(corpus.read_bytes().splitlines(), 1):
            yield f"{corpus.name}:{number}", partial(check_graph, orthobend, graph)
    table = (shared / "files/counts.tsv").read_text(encoding="utf-8").splitlines()
    counts = {row["file"]: row for row in csv.DictReader(table, delimiter="\t")}
    for name, row in counts.items():
        path = shared / "files" / name
        yield (
            name,
            partial(check_file, orthobend, path, int(row["nodes"]), int(row["edges"])),
        )


def holds(check: Check) -> bool:
    name, call = check
    try:
        call()
    except (Fault, subprocess.TimeoutExpired) as fault:
        print(f"{name}: {fault}")
        return False
    return True


def main() -> int:
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        results = list(pool.map(holds, checks(sys.argv[1], Path(sys.argv[2]))))
    print(f"{results.count(True)} passed, {results.count(False)} failed")
    return 0 if results and all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
