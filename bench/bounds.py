#!/usr/bin/env python3
"""Measures the lower bounds on large generated graphs: of an earlier commit, of this build, and of this build with
--no-theorems. Prints a Markdown table of the means over the seeds.

Exits with 1 if a proof is not accepted with the answer's lower bound, or if bounds contradict each other.
"""

import argparse
import random
import shlex
import statistics
import sys
import tempfile
from pathlib import Path
from typing import Callable

import earlier
import families
from measure import Checked, solve_and_check

UP_TO_FOUR = [(down, right) for down in range(5) for right in range(-4, 5)
              if (down, right) > (0, 0) and 2 < down + abs(right) and down * down + right * right <= 16]

FAMILIES: dict[str, Callable[[random.Random], families.Edges]] = {
    "grid": lambda rng: families.grid_with_chords(rng, 60, 60, 25),
    "grid-longer": lambda rng: families.grid_with_chords(rng, 60, 60, 25, UP_TO_FOUR),
    "grid-crowded": lambda rng: families.grid_with_chords(rng, 25, 25, 25),
    "dense": lambda rng: families.random_graph(rng, 45, 450),
    "sparse": lambda rng: families.random_graph(rng, 500, 900),
    "cubic": lambda rng: families.random_regular(rng, 3, 666),
    "attachment": lambda rng: families.preferential_attachment(rng, 500, 3),
    "nearest": lambda rng: families.nearest_neighbours(families.random_points(rng, 1500), 4),
}


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("commit", help="or a build folder")
    parser.add_argument("--families", nargs="+", choices=FAMILIES, default=list(FAMILIES))
    parser.add_argument("--seeds", type=int, default=3)
    parser.add_argument("--time-limit", type=float, default=10, metavar="SECONDS")
    parser.add_argument("--options", type=shlex.split, default=[], help="for solve, as in --options='--threads 1'")
    parser.add_argument("--build", type=Path, default=earlier.ROOT / "build")
    return parser.parse_args()


def cell(runs: list[Checked]) -> str:
    answers = [run.answer for run in runs]
    shares = [100 * answer.lower / answer.upper for answer in answers]
    text = (f"{statistics.fmean(answer.lower for answer in answers):,.0f} of "
            f"{statistics.fmean(answer.upper for answer in answers):,.0f}: {statistics.fmean(shares):.0f}% "
            f"(least {min(shares):.0f}%)")
    if proven := [answer.seconds for answer in answers if answer.proven]:
        text += f"; {len(proven)} of {len(runs)} optimal within {max(proven):.1f} s"
    return text


def is_wrong(runs: list[Checked]) -> bool:
    return (any(run.check is None or run.check.lower != run.answer.lower for run in runs)
            or max(run.answer.lower for run in runs) > min(run.answer.upper for run in runs))


def main() -> int:
    arguments = parse_arguments()
    options = ["--time-limit", str(arguments.time_limit), *arguments.options]
    sides = [(earlier.build_of(arguments.commit), options), (arguments.build, options),
             (arguments.build, [*options, "--no-theorems"])]
    wrong = []
    print("| graphs | earlier | now | with `--no-theorems` | largest proof | longest check |\n" + "|---" * 6 + "|")
    with tempfile.TemporaryDirectory() as folder:
        graph = Path(folder, "graph.edges")
        for name in arguments.families:
            rows = []
            for seed in range(1, arguments.seeds + 1):
                rng = random.Random(seed)
                graph.write_text(families.as_text(families.shuffled(rng, FAMILIES[name](rng))))
                rows.append([solve_and_check(build, graph, flags) for build, flags in sides])
                if is_wrong(rows[-1]):
                    wrong.append(f"WRONG: {name}, seed {seed}")
            ours = [run for row in rows for run in row[1:]]
            checking = max((run.check.seconds for run in ours if run.check), default=0)
            print(f"| {name} | {' | '.join(cell(list(column)) for column in zip(*rows))} | "
                  f"{max(run.proof_bytes for run in ours) / 1e6:.1f} MB | {checking:.1f} s |", flush=True)
    print("\n".join(wrong) or "\nEvery proof is accepted, and no bound contradicts another.")
    return 1 if wrong else 0


if __name__ == "__main__":
    sys.exit(main())
