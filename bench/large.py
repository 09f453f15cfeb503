#!/usr/bin/env python3
"""Measures time and memory on large inputs, and how well the time limit is kept on them."""

import argparse
import random
import tempfile
from pathlib import Path
from typing import Callable, Iterator

import measure

Edges = Iterator[tuple[int, int]]


def mesh(side: int, first: int = 0) -> Edges:
    """A triangulated square."""
    for row in range(side):
        for column in range(side):
            for down, right in ((0, 1), (1, 0), (1, 1)):
                if row + down < side and column + right < side:
                    yield first + row * side + column, first + (row + down) * side + column + right


def petersen_of_meshes(side: int) -> Edges:
    """Each edge of the Petersen graph leads through a mesh."""
    edges = [edge for v in range(5) for edge in ((v, (v + 1) % 5), (v, v + 5), (v + 5, (v + 2) % 5 + 5))]
    for number, (u, v) in enumerate(edges):
        first = 10 + number * side * side
        yield from mesh(side, first)
        yield from ((u, first), (first + side * side - 1, v))


def random_edges(vertices: int, count: int) -> Edges:
    rng = random.Random(1)
    return ((rng.randrange(vertices), rng.randrange(vertices)) for _ in range(count))


def mesh_with_chords(side: int, chords: int) -> Edges:
    yield from mesh(side)
    yield from random_edges(side * side, chords)


# A description, the edges, and the time limits to try. The first two need no limit.
INPUTS: list[tuple[str, Callable[[], Edges], list[float]]] = [
    ("planar mesh, 1,000,000 edges", lambda: mesh(578), [60, 0.1]),
    ("Petersen core in 100,000 vertices", lambda: petersen_of_meshes(82), [60, 0.1]),
    ("mesh of 10,000 vertices and 200 chords", lambda: mesh_with_chords(100, 200), [0.1, 2]),
    ("mesh of 100,000 vertices and 200 chords", lambda: mesh_with_chords(316, 200), [0.5, 5]),
    ("random, 500 vertices, 900 edges", lambda: random_edges(500, 900), [0.1, 3]),
    ("random, 10,000 vertices, 15,000 edges", lambda: random_edges(10_000, 15_000), [0.1, 3]),
    ("random, 300,000 vertices, 1,000,000 edges", lambda: random_edges(300_000, 1_000_000), [0.1, 3]),
    ("K45", lambda: ((u, v) for v in range(45) for u in range(v)), [0.1, 3]),
    ("K120", lambda: ((u, v) for v in range(120) for u in range(v)), [0.1, 3]),
    ("20,000 copies of K5", lambda: ((u, v) for v in range(100_000) for u in range(v - v % 5, v)), [0.1, 3]),
]


def print_first_drawings(build: Path, file: Path) -> None:
    """The heuristic stops at the first drawing with fewer crossings than any book drawing of these has."""
    print("\n| mesh with 200 chords | first drawing (s) | crossings |\n|---|---|---|")
    for side in 100, 316:
        file.write_text("".join(f"{u} {v}\n" for u, v in mesh_with_chords(side, 200)))
        run = measure.solve(build, file, ["--method", "heuristic", "--threads", "1", "--at-least", "1000000"])
        print(f"| {side * side:,} vertices | {run.process.seconds:.2f} | {run.upper} |", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--build", type=Path, default=Path(__file__).resolve().parents[1] / "build")
    build = parser.parse_args().build
    print("| input | limit (s) | wall clock (s) | memory (MB) | bounds | drawing |\n|---|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder) / "graph.edges"
        for description, edges, limits in INPUTS:
            with file.open("w") as out:
                out.writelines(f"{u} {v}\n" for u, v in edges())
            for limit in limits:
                run = measure.solve(build, file, ["--time-limit", str(limit)])
                drawing = "no" if "left out" in run.process.output or run.upper == float("inf") else "yes"
                print(f"| {description} | {limit:g} | {run.process.seconds:.2f} | {run.process.megabytes:.0f} "
                      f"| {run.lower} to {run.upper} | {drawing} |", flush=True)
        print_first_drawings(build, file)


if __name__ == "__main__":
    main()
