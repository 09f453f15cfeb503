#!/usr/bin/env python3
"""Runs the heuristic alone, on one thread and until it stops by itself, beside the peer's figures and the optimum.

Exits with 1 if a drawing has fewer crossings than a proven bound.
"""

import argparse
import sys
import tempfile
from pathlib import Path

import earlier
import graph_sets
import measure


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    graph_sets.declare_arguments(parser)
    parser.add_argument("--time-limit", type=float, default=10, metavar="SECONDS", help="for finding the optimum")
    parser.add_argument("--minor", action="store_true", help="also report the saving of the minor crossing number")
    parser.add_argument("--baseline", metavar="COMMIT", help="or a build folder. It runs in turn with this build")
    parser.add_argument("--build", type=Path, default=Path(__file__).resolve().parents[1] / "build")
    return parser.parse_args()


def main() -> int:
    arguments = parse_arguments()

    def run_all(*options: str) -> list[measure.Outcome]:
        return [measure.solve(arguments.build, sample.file, options) for sample in chosen]

    with tempfile.TemporaryDirectory() as folder:
        chosen = graph_sets.choose(arguments, Path(folder))
        builds = [arguments.build] + ([earlier.build_of(arguments.baseline)] if arguments.baseline else [])
        ours, *before = zip(*([measure.solve(build, sample.file, ["--method", "heuristic", "--threads", "1"])
                               for build in builds] for sample in chosen))
        exact = run_all("--time-limit", str(arguments.time_limit))
        minor = run_all("--method", "heuristic", "--threads", "1", "--variant", "minor") if arguments.minor else []
    total = sum(run.upper for run in ours)
    print(f"Ours: {total} crossings on {len(ours)} graphs, in {sum(run.seconds for run in ours):.1f} s "
          f"({sum(run.process.seconds for run in ours):.1f} s with the start of each process)")
    for runs in before:
        seconds = sum(run.seconds for run in runs)
        print(f"The baseline: {sum(run.upper for run in runs)} crossings in {seconds:.1f} s, "
              f"{seconds / sum(run.seconds for run in ours):.2f} times as long")
    if arguments.reference:
        names = {sample.name for sample in chosen}
        peer = [row for row in graph_sets.read_table(arguments.reference) if row["name"] in names]
        print(f"The peer: {sum(int(row['peer_crossings']) for row in peer)} crossings, "
              f"in {sum(float(row['peer_seconds']) for row in peer):.1f} s")
    for title, least in ("proven", 0), ("proven, with 2 or more crossings", 2):
        hits = [run.upper == best.upper for run, best in zip(ours, exact) if best.proven and best.upper >= least]
        print(f"The optimum on {sum(hits)} of the {len(hits)} that are {title} ({sum(hits) / max(len(hits), 1):.1%})")
    if minor:
        best = sum(min(run.upper, other.upper) for run, other in zip(ours, exact))
        split = sum(run.upper for run in minor)
        print(f"Minor: {split} crossings against {best}, a saving of {1 - split / max(best, 1):.1%}, "
              f"in {sum(run.seconds for run in minor):.1f} s")
    wrong = [f"WRONG {sample.name}" for sample, run, best in zip(chosen, ours, exact) if run.upper < best.lower]
    print("\n".join(wrong) or "No bound contradicts another.")
    return 1 if wrong else 0


if __name__ == "__main__":
    sys.exit(main())
