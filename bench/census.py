#!/usr/bin/env python3
"""Counts the graphs on standard input (graph6) by crossing number, from what the checker says of their proofs.

They go through `uncross batch` in parts, and each part's proofs are deleted once they are checked. TMPDIR says where.
Exits with 1 if a proof is rejected, a graph stays open, or a count is not as expected or as the baseline's.
"""

import argparse
import itertools
import json
import random
import shlex
import sys
import tempfile
from collections import Counter
from dataclasses import dataclass, field
from pathlib import Path

import earlier
import graph_sets
import measure

PART = 50_000


@dataclass
class Side:
    build: Path
    seconds: float = 0
    check_seconds: float = 0
    counts: Counter[int | None] = field(default_factory=Counter)  # None for a graph without an accepted value


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--baseline", metavar="COMMIT", help="or a build folder, to run on each part too")
    parser.add_argument("--relabel", type=int, metavar="SEED", help="shuffle the vertices")
    parser.add_argument("--expect", type=int, nargs="*", metavar="COUNT", help="from crossing number 0 up")
    parser.add_argument("--options", type=shlex.split, default=[], help="for batch, as in --options='--threads 1'")
    parser.add_argument("--build", type=Path, default=earlier.ROOT / "build")
    return parser.parse_args()


def value_in(verdict: str) -> int | None:
    said = json.loads(verdict)
    is_value = said["valid"] and said["lower_bound"] == said["upper_bound"] and "theorems" not in said
    return int(said["lower_bound"]) if is_value else None


def run_part(side: Side, graphs: list[str], arguments: argparse.Namespace, scratch: Path) -> None:
    scratch.mkdir()
    (scratch / "g.g6").write_text("\n".join(graphs) + "\n")
    proofs = scratch / "proofs"
    side.seconds += measure.run([side.build / "uncross", "batch", scratch / "g.g6", "-o", scratch / "r.jsonl",
                                 "--proof", proofs, *arguments.options]).seconds
    check = measure.run(["find", proofs, "-name", "*.proof", "-exec", arguments.build / "uncross-verify", "--json",
                         "{}", "+"], -1)
    side.check_seconds += check.seconds
    verdicts = Counter(check.output.splitlines())
    for verdict, count in verdicts.items():
        side.counts[value_in(verdict)] += count
    side.counts[None] += len(graphs) - verdicts.total()


def main() -> int:
    arguments = parse_arguments()
    sides = [Side(arguments.build.resolve())]
    if arguments.baseline:
        sides.append(Side(earlier.build_of(arguments.baseline)))
    rng = random.Random(arguments.relabel)
    while part := [line.strip() for line in itertools.islice(sys.stdin, PART)]:
        if arguments.relabel is not None:
            part = [graph_sets.relabelled(graph, rng) for graph in part]
        with tempfile.TemporaryDirectory() as folder:
            for number, side in enumerate(sides):
                run_part(side, part, arguments, Path(folder, str(number)))
    ours = sides[0]
    counts = [ours.counts[value] for value in range(max((value or 0 for value in ours.counts), default=0) + 1)]
    print(f"{ours.counts.total()} graphs in {ours.seconds:.1f} s, and checked in {ours.check_seconds:.1f} s")
    print("By crossing number, from 0 up:", ", ".join(map(str, counts)))
    for side in sides[1:]:
        print(f"The baseline takes {side.seconds:.1f} s: {side.seconds / ours.seconds:.1f} times as long")
    is_right = (ours.counts[None] == 0 and arguments.expect in (None, counts)
                and all(side.counts == ours.counts for side in sides))
    print("Every value is accepted." if is_right else "WRONG: a value is missing, or the counts differ")
    return 0 if is_right else 1


if __name__ == "__main__":
    sys.exit(main())
