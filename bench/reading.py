#!/usr/bin/env python3
"""Measures how the processor time to read a graph grows with its file, for each format."""

import argparse
import json
import resource
import subprocess
import tempfile
import zipfile
from pathlib import Path
from typing import Callable

Edges = list[tuple[int, int]]


def rows(row: str, before: str = "", after: str = "", between: str = "\n") -> Callable[[Edges], str]:
    """In `row`, {0} and {1} are the ends, and {2} counts the edges."""
    return lambda edges: before + between.join(row.format(u, v, i) for i, (u, v) in enumerate(edges)) + after + "\n"


def neighbours(edges: Edges) -> dict[int, list[int]]:
    lists: dict[int, list[int]] = {}
    for u, v in edges:
        lists.setdefault(u, []).append(v)
        lists.setdefault(v, []).append(u)
    return lists


def with_nodes(node: str, edge: str, before: str, after: str) -> Callable[[Edges], str]:
    return lambda edges: rows(edge, before + "".join(map(node.format, neighbours(edges))), after)(edges)


FORMS: dict[str, Callable[[Edges], str]] = {
    "edges.txt": rows("{0} {1}"),
    "table.csv": rows('{2},"é {0}","é {1}",a # b', ",from,to,note\n"),
    "markdown.md": rows("| v{0} | v{1} |", "| one | other |\n|---|---|\n"),
    "workbook.xlsx": rows("<row><c><v>{0}</v></c><c><v>{1}</v></c></row>", "<worksheet><sheetData>",
                          "</sheetData></worksheet>"),
    "tuples.txt": rows("({0}, {1})", "[", "]", ", "),
    "dictionary.txt": lambda edges: str(neighbours(edges)),
    "arrows.txt": rows("v{0} -> v{1}"),
    "mermaid.mmd": rows("v{0} --- v{1}", "flowchart LR\n"),
    "records.json": rows('{{"source": {0}, "target": {1}}}', "[", "]", ","),
    "lists.lst": lambda edges: "".join(f"{v}: {' '.join(map(str, near))}\n" for v, near in neighbours(edges).items()),
    "graphml.graphml": with_nodes('<node id="{}"/>', '<edge source="{0}" target="{1}"/>', "<graphml><graph>",
                                  "</graph></graphml>"),
    "gml.gml": with_nodes("node [ id {} ]\n", "edge [ source {0} target {1} ]", "graph [\n", "]"),
    "dot.gv": rows("{0} -- {1}", "graph {\n", "}"),
    "circuit.blif": lambda edges: rows(".names n{0} g{2}\n0 1", ".model m\n", "\n.end")(edges[::2]),
    "yosys.json": lambda edges: json.dumps({"modules": {"m": {"cells": {
        f"g{i}": {"type": "$_NOT_", "connections": {"A": [u], "Y": [v]}} for i, (u, v) in enumerate(edges[::2])}}}}),
}


def save(path: Path, text: str) -> None:
    if path.suffix != ".xlsx":
        path.write_text(text, encoding="utf-8")
        return
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as book:
        book.writestr("xl/_rels/workbook.xml.rels", '<Relationships><Relationship Id="1" Target="a"/></Relationships>')
        book.writestr("xl/workbook.xml", '<workbook><sheets><sheet name="a" r:id="1"/></sheets></workbook>')
        book.writestr("xl/a", text)


def processor_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def seconds_to_read(program: Path, path: Path) -> float:
    """`convert` reads the graph, and then writes it as sparse6, or refuses it if it is a circuit."""
    start = processor_seconds()
    done = subprocess.run([program, "convert", path, "--to", "sparse6"], capture_output=True, text=True)
    if done.returncode != 0 and "this is a hypergraph" not in done.stderr:
        raise SystemExit(done.stderr)
    return processor_seconds() - start


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("forms", nargs="*", default=FORMS, help=f"some of {', '.join(FORMS)}")
    parser.add_argument("--build", type=Path, default=Path(__file__).resolve().parents[1] / "build")
    parser.add_argument("--edges", type=int, nargs=2, default=[100_000, 1_000_000])
    options = parser.parse_args()
    print(f"| file | {options.edges[0]:,} edges | {options.edges[1]:,} edges | ratio |\n|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        for name in options.forms:
            seconds = []
            for count in options.edges:
                order = count // 4
                edges = [(v, (v + step) % order) for v in range(order) for step in (1, 2, 5, 7)]
                save(Path(folder, name), FORMS[name](edges))
                seconds.append(seconds_to_read(options.build / "uncross", Path(folder, name)))
            print(f"| {name} | {seconds[0]:.2f} s | {seconds[1]:.2f} s | {seconds[1] / seconds[0]:.1f} |", flush=True)


if __name__ == "__main__":
    main()
