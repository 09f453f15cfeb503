#!/usr/bin/env python3
"""Measures straight-line drawings beside those of Graphviz. It counts all crossings itself, from the coordinates.

Exits with 1 if its count, the answer and the checker do not agree.
"""

import argparse
import json
import math
import random
import statistics
import sys
import tempfile
from pathlib import Path

import drawings
import earlier
import families
import graph_sets
import measure
import readability
from families import Edges, Point

Points = list[Point] | dict[int, Point]
COMPLETE = {8: 19, 11: 102, 13: 229, 15: 447}  # OEIS A014540


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    graph_sets.declare_arguments(parser)
    parser.add_argument("--time-limit", type=float, default=1, metavar="SECONDS")
    parser.add_argument("--seeds", type=int, default=1, help="for the graphs 'complete' and 'large', which it makes")
    parser.add_argument("--only", default="", metavar="TEXT", help="of those, the ones with this in their name")
    parser.add_argument("--threads", type=int)
    parser.add_argument("--build", type=Path, default=earlier.ROOT / "build")
    return parser.parse_args()


def draw(arguments: argparse.Namespace, file: Path, scratch: Path) -> tuple[Edges, list[Point], measure.Outcome]:
    proof = scratch / "proof"
    threads = ["--threads", str(arguments.threads)] if arguments.threads else []
    process = measure.run([arguments.build / "uncross", "solve", "--json", "--variant", "straight-line", *threads,
                           "--no-theorems", "--time-limit", str(arguments.time_limit), "--proof", proof, file], -1)
    outcome, check = measure.outcome_of(process), measure.verify(arguments.build, proof)
    answer = json.loads(process.output)
    edges, points = [(u, v) for u, v in answer["edge_list"]], [(x, y) for x, y in answer["coordinates"]]
    if not check or (check.lower, check.upper) != (outcome.lower, families.straight_crossings(edges, points)) \
            or check.upper != outcome.upper:
        sys.exit(f"WRONG: the counts differ on {file}")
    return edges, points, outcome


def show_samples(arguments: argparse.Namespace, scratch: Path) -> None:
    samples = graph_sets.choose(arguments, scratch)
    rows: dict[str, list[tuple[int, readability.Measures]]] = {"uncross": [], "neato": [], "sfdp": []}
    outcomes = []
    for sample in samples:
        edges, ours, outcome = draw(arguments, sample.file, scratch)
        outcomes.append(outcome)
        for name, row in rows.items():
            points: Points = ours if name == "uncross" else drawings.graphviz_points(name, edges)
            row.append((families.straight_crossings(edges, points), readability.measures(edges, points)))
    reference = sum(sample.at_most for sample in samples)
    print("| layout | crossings | times the reference | nearest vertex | nearest edge | narrowest angle |")
    print("|---" * 6 + "|")
    for name, row in rows.items():
        total = sum(crossings for crossings, _ in row)
        vertex, edge, angle = (statistics.median(values) for values in zip(*(measures for _, measures in row)))
        print(f"| {name} | {total:,} | {total / reference:.3f} | {vertex:.2f} | {edge:.2f} | "
              f"{math.degrees(angle):.0f} |")
    print(f"\n{sum(outcome.proven for outcome in outcomes)} of {len(samples)} are proven optimal. The reference has "
          f"{reference:,} crossings. The median time is {statistics.median(run.seconds for run in outcomes):.2f} s.")


def show_made(arguments: argparse.Namespace, scratch: Path) -> None:
    is_large = arguments.graphs.name == "large"
    print(f"| graph | uncross | {'`sfdp`' if is_large else 'optimum'} | longest run (s) |\n|---|---|---|---|")
    file = scratch / "graph.edges"
    names = list(drawings.GRAPHS) if is_large else [f"K{n}" for n in COMPLETE]
    for name in (name for name in names if arguments.only in name):
        runs, theirs = [], []
        for seed in range(arguments.seeds):
            rng = random.Random(seed)
            edges = drawings.GRAPHS[name](rng)[0] if is_large else families.complete_multipartite(*[1] * int(name[1:]))
            edges = families.shuffled(rng, edges)
            file.write_text(families.as_text(edges))
            runs.append(draw(arguments, file, scratch)[2])
            theirs.append(drawings.sfdp_crossings(edges) if is_large else COMPLETE[int(name[1:])])
        print(f"| {name} | {drawings.listed([run.upper for run in runs])} | {drawings.listed([*theirs])} | "
              f"{max(run.process.seconds for run in runs):.1f} |", flush=True)


def main() -> None:
    arguments = parse_arguments()
    with tempfile.TemporaryDirectory() as folder:
        (show_made if str(arguments.graphs) in ("complete", "large") else show_samples)(arguments, Path(folder))


if __name__ == "__main__":
    main()
