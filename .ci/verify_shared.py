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
        command, input=text, capture_output=True, timeout=600, check=False
    )
    if done.returncode != 0:
        raise Fault(
            f"{command[1]} gave {done.returncode}: {done.stderr.decode().strip()}"
        )
    return done.stdout


def check_corpus(orthobend: str, corpus: Path, compaction: str) -> None:
    drawings = run([orthobend, "draw", str(corpus), "--compaction", compaction])
    verdicts = run([orthobend, "verify"], drawings).splitlines()
    if len(verdicts) != len(corpus.read_bytes().splitlines()):
        raise Fault(f"only {len(verdicts)} drawings were judged")


def check_labelled(orthobend: str, corpus: Path, labelled: int | None) -> None:
    """With a label on so many edges, or on all, each graph keeps its proven minimum."""
    graphs = [json.loads(line) for line in corpus.read_bytes().splitlines()]
    for graph in graphs:
        for number, edge in enumerate(graph["edges"][:labelled]):
            edge["label"] = f"edge {number}"
    text = run([orthobend, "draw"], "\n".join(map(json.dumps, graphs)).encode())
    verdicts = run([orthobend, "verify"], text).decode().splitlines()
    for graph, line, verdict in zip(graphs, text.splitlines(), verdicts, strict=True):
        drawing = json.loads(line)
        summary = drawing["summary"]
        if not all("x" in edge["labels"][0] for edge in drawing["edges"][:labelled]):
            raise Fault(f"{graph['name']} has a label without a place")
        is_proven = summary["minimum"] and "the proven minimum" in verdict
        if not is_proven or summary["bends"] != graph["expect"]["bends"]:
            raise Fault(f"{graph['name']} has lost its minimum: {verdict}")


def check_file(orthobend: str, path: Path, nodes: int, edges: int) -> None:
    text = run([orthobend, "draw", str(path)])
    drawing = json.loads(text)
    # counts.tsv takes the groups of GraphML for nodes.
    groups = drawing.get("groups", []) if path.suffix == ".graphml" else []
    ids = {str(item["id"]) for item in drawing["nodes"] + groups}
    found, expected = (len(ids), len(drawing["edges"])), (nodes, edges)
    if found != expected:
        raise Fault(f"{found} nodes and edges, not {expected}")
    verdict = run([orthobend, "verify"], text)
    for name in ("graphml", "gml", "dot"):
        written = run([orthobend, "draw", str(path), "--to", name])
        if run([orthobend, "verify"], written) != verdict:
            raise Fault(f"as {name} it reads back as another drawing")
    try:
        ElementTree.fromstring(run([orthobend, "draw", str(path), "--to", "svg"]))
    except ElementTree.ParseError as error:
        raise Fault(f"the SVG is not XML: {error}") from error


def checks(orthobend: str, shared: Path) -> Iterator[Check]:
    for corpus in sorted(shared.glob("corpus/*.jsonl")):
        for compaction in ("tight", "fast"):
            call = partial(check_corpus, orthobend, corpus, compaction)
            yield f"{corpus.name}, {compaction}", call
    for labelled in (1, None):
        call = partial(
            check_labelled, orthobend, shared / "corpus/paper.jsonl", labelled
        )
        yield f"paper.jsonl, with {labelled or 'all'} labelled", call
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
