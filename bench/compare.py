#!/usr/bin/env python3
"""Runs this build and an earlier commit in turn on the same graphs, and compares their values and times.

Exits with 1 if their bounds contradict each other or the reference.
"""

import argparse
import math
import shlex
import statistics
import sys
import tempfile
from pathlib import Path

import earlier
import graph_sets
import measure


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("commit", help="or a build folder")
    graph_sets.declare_arguments(parser)
    parser.add_argument("--rounds", type=int, default=1, help="each has a seed of its own")
    parser.add_argument("--time-limit", type=float, default=10, metavar="SECONDS")
    parser.add_argument("--options", type=shlex.split, default=[], help="for solve, as in --options='--threads 1'")
    parser.add_argument("--slow", type=float, default=0.05, metavar="SECONDS",
                        help="the geometric mean is over the graphs that take the earlier commit longer than this")
    parser.add_argument("--build", type=Path, default=earlier.ROOT / "build")
    return parser.parse_args()


def in_turn(builds: list[Path], turn: int) -> list[tuple[int, Path]]:
    """Each goes first as often as the other."""
    return list(enumerate(builds))[::1 if turn % 2 == 0 else -1]


def compare_samples(arguments: argparse.Namespace, builds: list[Path], scratch: Path) -> list[str]:
    runs = []
    for seed in range(1, arguments.rounds + 1):
        options = ["--time-limit", str(arguments.time_limit), "--seed", str(seed), *arguments.options]
        for turn, sample in enumerate(graph_sets.choose(arguments, scratch, seed)):
            both = {side: measure.solve(build, sample.file, options) for side, build in in_turn(builds, turn)}
            runs.append((sample, both[0], both[1]))
    for title, outcomes in ("Earlier", [old for _, old, _ in runs]), ("Now", [new for _, _, new in runs]):
        print(f"{title}: {sum(run.proven for run in outcomes)} of {len(runs)} proven; the bounds add up to "
              f"{sum(run.lower for run in outcomes)} and {sum(run.upper for run in outcomes)}, "
              f"in {sum(run.process.seconds for run in outcomes):.2f} s")
    print("Other bounds:", ", ".join(f"{sample.name} {old.lower}..{old.upper} to {new.lower}..{new.upper}"
                                     for sample, old, new in runs
                                     if (old.lower, old.upper) != (new.lower, new.upper)) or "none")
    closed = [(old.process.seconds, new.process.seconds) for _, old, new in runs if old.proven and new.proven]
    if closed:
        print(f"On the {len(closed)} that both prove: "
              f"{sum(old for old, _ in closed) / sum(new for _, new in closed):.3f} times as fast in total")
    if ratios := [old / new for old, new in closed if old > arguments.slow]:
        print(f"On the {len(ratios)} of those over {arguments.slow:g} s: "
              f"{math.exp(statistics.fmean(map(math.log, ratios))):.3f} times as fast (geometric mean)")
    return [f"WRONG {sample.name}" for sample, old, new in runs
            if max(sample.at_least, old.lower, new.lower) > min(sample.at_most, old.upper, new.upper)]


def main() -> int:
    arguments = parse_arguments()
    builds = [earlier.build_of(arguments.commit), arguments.build]
    with tempfile.TemporaryDirectory() as folder:
        wrong = compare_samples(arguments, builds, Path(folder))
    print("\n".join(wrong) or "No bound contradicts another.")
    return 1 if wrong else 0


if __name__ == "__main__":
    sys.exit(main())
