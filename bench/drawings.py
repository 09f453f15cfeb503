#!/usr/bin/env python3
"""Counts the crossings on large graphs, beside the drawing that each was made from, Graphviz and an earlier commit.

Exits with 1 if the checker does not confirm a drawing.
"""

import argparse
import random
import subprocess
import sys
import tempfile
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from typing import Callable

import earlier
import families
import measure
from families import Edges

Known = tuple[Edges, int]  # a graph, and the crossings of a drawing of it


def on_lattice(edges: Edges, rows: int, columns: int) -> Known:
    return edges, families.straight_crossings(edges, families.lattice_points(rows, columns))


def knights(rng: random.Random, rows: int, columns: int, chords: int) -> Known:
    return on_lattice(families.grid_with_chords(rng, rows, columns, chords), rows, columns)


def nearest(rng: random.Random, count: int, k: int) -> Known:
    points = families.random_points(rng, count)
    edges = families.nearest_neighbours(points, k)
    return edges, families.straight_crossings(edges, points)


# A torus is drawn as nested rings. The figures for the hypercubes are the published records.
GRAPHS: dict[str, Callable[[random.Random], Known]] = {
    "120x120 grid, 40 knight's moves": lambda rng: knights(rng, 120, 120, 40),
    "6x2000 grid, 100 knight's moves": lambda rng: knights(rng, 6, 2000, 100),
    "120x120 grid, 40 long chords": lambda rng: on_lattice(families.grid_with_long_chords(rng, 120, 40), 120, 120),
    "king's graph 86x86": lambda rng: (families.kings(86, 86), 85 * 85),
    "king's graph 8x900": lambda rng: (families.kings(8, 900), 7 * 899),
    "10,000 points, 5 nearest": lambda rng: nearest(rng, 10_000, 5),
    "2,000 points, 4 nearest": lambda rng: nearest(rng, 2_000, 4),
    "C30xC60": lambda rng: (families.torus(30, 60), 28 * 60),
    "C100xC150": lambda rng: (families.torus(100, 150), 98 * 150),
    "Q7": lambda rng: (families.hypercube(7), 1744),
    "Q8": lambda rng: (families.hypercube(8), 8128),
}

# Each has about 30,000 edges at the first size, and ten times as many at the second.
MESHES: dict[str, tuple[Callable[[random.Random, int], Known], int, int]] = {
    "grid with knight's moves": (lambda rng, side: knights(rng, side, side, side**2 // 360), 123, 388),
    "king's graph": (lambda rng, side: (families.kings(side, side), (side - 1) ** 2), 87, 275),
    "5 nearest": (lambda rng, count: nearest(rng, count, 5), 10_000, 100_000),
    "torus": (lambda rng, side: (families.torus(side, side), (side - 2) * side), 122, 386),
}


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("commit", nargs="?", help="or a build folder: the baseline, which runs on the first seed")
    parser.add_argument("--seeds", type=int, default=3)
    parser.add_argument("--time-limit", type=float, default=10, metavar="SECONDS")
    parser.add_argument("--only", default="", metavar="TEXT", help="the graphs with this in their name")
    parser.add_argument("--scaling", action="store_true",
                        help="instead, the time and memory until a mesh is within 5%% of its own drawing")
    parser.add_argument("--build", type=Path, default=Path(__file__).resolve().parents[1] / "build")
    return parser.parse_args()


def graphviz_points(program: str, edges: Edges) -> dict[int, families.Point]:
    text = "graph { node [shape=point]\n" + "".join(f"{u} -- {v}\n" for u, v in edges) + "}"
    plain = subprocess.run([program, "-Tplain", "-Goverlap=true", "-Gsplines=none"], input=text, capture_output=True,
                           text=True, check=True).stdout
    nodes = (line.split() for line in plain.splitlines() if line.startswith("node"))
    return {int(node[1]): (float(node[2]), float(node[3])) for node in nodes}


def sfdp_crossings(edges: Edges) -> int:
    return families.straight_crossings(edges, graphviz_points("sfdp", edges))


def draw(build: Path, file: Path, options: list[str]) -> measure.Outcome:
    proof = file.with_suffix(".proof")
    run = measure.solve(build, file, [*options, "--proof", proof])
    check = measure.verify(build, proof)
    if not check or (check.lower, check.upper) != (run.lower, run.upper):
        sys.exit("WRONG: the checker does not confirm the bounds")
    return run


def listed(numbers: list[float]) -> str:
    return " / ".join(f"{number:,}" for number in numbers)


def print_crossings(arguments: argparse.Namespace, file: Path) -> None:
    baseline = earlier.build_of(arguments.commit) if arguments.commit else None
    limit = ["--time-limit", str(arguments.time_limit)]
    print("| graph | edges | known | uncross | worst ratio | `sfdp` | baseline |\n|---|---|---|---|---|---|---|")
    for name in (name for name in GRAPHS if arguments.only in name):
        known: list[float] = []
        ours, sfdp = [], []
        before = ""
        for seed in range(arguments.seeds):
            rng = random.Random(seed)
            edges, crossings = GRAPHS[name](rng)
            edges = families.shuffled(rng, edges)
            file.write_text(families.as_text(edges))
            known.append(crossings)
            ours.append(draw(arguments.build, file, limit).upper)
            sfdp.append(sfdp_crossings(edges))
            if baseline and seed == 0:
                before = f"{measure.solve(baseline, file, limit).upper:,}"
        ratio = max(found / given for found, given in zip(ours, known))
        print(f"| {name} | {len(edges):,} | {listed(known if len(set(known)) > 1 else known[:1])} | {listed(ours)} "
              f"| {ratio:.3f} | {listed([*sfdp])} | {before} |", flush=True)


def write_mesh(name: str, size: int, seed: int, file: Path) -> int:
    make, *sizes = MESHES[name]
    rng = random.Random(seed)
    edges, crossings = make(rng, sizes[size])
    file.write_text(families.as_text(families.shuffled(rng, edges)))
    return crossings


def print_scaling(arguments: argparse.Namespace, file: Path) -> None:
    print("| mesh | seconds | times | MB | times | worst ratio |\n|---|---|---|---|---|---|")
    for name in (name for name in MESHES if arguments.only in name):
        seconds, megabytes, ratio = [0.0, 0.0], [0.0, 0.0], 0.0
        for seed in range(arguments.seeds):
            for i in range(2):
                with ProcessPoolExecutor(1) as pool:  # or this process's memory would count as the solver's
                    crossings = pool.submit(write_mesh, name, i, seed, file).result()
                # The question ends with the first drawing that has fewer crossings than this.
                run = draw(arguments.build, file, ["--at-least", str(int(1.05 * crossings) + 1),
                                                   "--time-limit", str(15 ** i * arguments.time_limit)])
                seconds[i] += run.process.seconds / arguments.seeds
                megabytes[i] += run.process.megabytes / arguments.seeds
                ratio = max(ratio, run.upper / crossings)
        print(f"| {name} | {seconds[0]:.2f} and {seconds[1]:.2f} | {seconds[1] / seconds[0]:.1f} "
              f"| {megabytes[0]:.0f} and {megabytes[1]:.0f} | {megabytes[1] / megabytes[0]:.1f} "
              f"| {ratio:.3f} |", flush=True)


def main() -> None:
    arguments = parse_arguments()
    with tempfile.TemporaryDirectory() as folder:
        (print_scaling if arguments.scaling else print_crossings)(arguments, Path(folder) / "graph.edges")


if __name__ == "__main__":
    main()
