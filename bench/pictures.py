#!/usr/bin/env python3
"""Draws each graph, times that beside the solving, and counts the crossings of the curves in the file.

Exits with 1 if they are not those of the answer, or an edge runs through a vertex.
"""

import argparse
import json
import statistics
import sys
import tempfile
from pathlib import Path

import graph_sets
import ink
import measure


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    graph_sets.declare_arguments(parser)
    parser.add_argument("--format", default="svg", choices=["svg", "tikz", "dot", "graphml", "json"])
    parser.add_argument("--build", type=Path, default=Path(__file__).resolve().parents[1] / "build")
    arguments = parser.parse_args()
    times: dict[str, list[float]] = {"solve --method heuristic": [], "draw": []}
    angles: list[float] = []
    wrong = []
    program = arguments.build / "uncross"
    with tempfile.TemporaryDirectory() as folder:
        chosen = graph_sets.choose(arguments, Path(folder))
        saved, picture = Path(folder, "answer"), Path(folder, f"picture.{arguments.format}")
        for sample in chosen:
            solved = measure.run([program, "solve", "--method", "heuristic", "--json", sample.file], -1)
            saved.write_text(solved.output)
            drawn = measure.run([program, "draw", saved, "-o", picture])
            times["solve --method heuristic"].append(solved.seconds)
            times["draw"].append(drawn.seconds)
            answer = json.loads(solved.output)
            found = ink.examine(ink.read(picture))
            angles += found.angles
            is_right = found.pairs == ink.pairs_of(answer["crossings"]) and len(found.angles) == answer["upper_bound"]
            if drawn.status != 0 or found.faults or not is_right:
                wrong.append(f"WRONG {sample.name}: {len(found.angles)} crossings, {found.faults}")
    print("| command | median (s) | longest (s) |\n|---|---|---|")
    for command, seconds in times.items():
        print(f"| {command} | {statistics.median(seconds):.3f} | {max(seconds):.3f} |")
    if angles:
        print(f"\n{len(angles)} crossings, at a median angle of {statistics.median(angles):.0f} degrees; "
              f"the narrowest has {min(angles):.0f}")
    print("\n".join(wrong) or f"All {len(chosen)} pictures have the crossings of their answers, and clear vertices.")
    return 1 if wrong else 0


if __name__ == "__main__":
    sys.exit(main())
