#!/usr/bin/env python3
"""Runs the exact methods and their column generation schemes side by side, each on one thread.

Exits with 1 if a bound contradicts another method or the reference.
"""

import argparse
import statistics
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import graph_sets
import measure
import report

METHODS: dict[str, list[str]] = {
    "auto": [],
    "ordering": ["--method", "ordering"],
    **{f"subdivision, {columns}": ["--method", "subdivision", "--columns", columns]
       for columns in ("combinatorial", "homogeneous", "algebraic", "none")},
}
Runs = dict[str, measure.Outcome]  # of one graph, by method


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    graph_sets.declare_arguments(parser)
    parser.add_argument("--time-limit", type=float, default=60, metavar="SECONDS")
    parser.add_argument("--subdivision-limit", type=float, metavar="SECONDS", help="a shorter one for that method")
    parser.add_argument("--jobs", type=int, default=1, help="graphs at a time")
    parser.add_argument("--build", type=Path, default=Path(__file__).resolve().parents[1] / "build")
    return parser.parse_args()


def print_comparison(graphs: list[Runs], limits: dict[str, float]) -> None:
    times = sorted({time for time in (0.1, 1) if time < min(limits.values())} | set(limits.values()))
    common = [runs for runs in graphs if all(run.proven for run in runs.values())]
    columns = [*(f"proven in {time:g} s" for time in times), "seconds", "variables"]
    print(f"| method | {' | '.join(columns)} |\n|{'---|' * (len(columns) + 1)}")
    for method, limit in limits.items():
        shares = report.shares([runs[method] for runs in graphs], times)
        cells = [share if time <= limit else "" for share, time in zip(shares, times)]
        seconds = statistics.geometric_mean([runs[method].seconds for runs in common] or [1])
        variables = statistics.fmean([runs[method].variables for runs in common] or [0])
        print(f"| {method} | {' | '.join(cells)} | {seconds:.4f} | {variables:,.0f} |")
    print(f"\nOf {len(graphs)} graphs. Seconds (geometric mean) and variables (mean) are over the {len(common)} "
          "that every method proves.")


def print_ratio(graphs: list[Runs], fast: str, slow: str, least: float, equal_limits: bool = True) -> None:
    pairs = [(runs[fast], runs[slow]) for runs in graphs if runs[fast].proven and runs[slow].seconds >= least]
    both = [pair for pair in pairs if pair[1].proven]
    for title, chosen in ("both prove", both), ("the first proves", pairs if equal_limits else []):
        if chosen:
            ratio = statistics.geometric_mean(b.seconds / a.seconds for a, b in chosen)
            variables = sum(b.variables for _, b in chosen) / max(sum(a.variables for a, _ in chosen), 1)
            print(f"[{fast}] is {ratio:.2f} times as fast as [{slow}], which has {variables:.2f} times the variables, "
                  f"on {len(chosen)} graphs that {title} and that take the second {least:g} s or more")


def main() -> int:
    arguments = parse_arguments()
    limits = {method: (method.startswith("subdivision") and arguments.subdivision_limit) or arguments.time_limit
              for method in METHODS}

    def run_all(sample: graph_sets.Sample) -> Runs:
        return {method: measure.solve(arguments.build, sample.file,
                                      [*options, "--threads", "1", "--time-limit", str(limits[method])])
                for method, options in METHODS.items()}

    with tempfile.TemporaryDirectory() as folder, ThreadPoolExecutor(arguments.jobs) as pool:
        chosen = graph_sets.choose(arguments, Path(folder))
        graphs = list(pool.map(run_all, chosen))
    if not graphs:
        sys.exit("there is no graph to run")
    print_comparison(graphs, limits)
    print_ratio(graphs, "auto", "ordering", 1)
    print_ratio(graphs, "ordering", "subdivision, combinatorial", 0.1, not arguments.subdivision_limit)
    print_ratio(graphs, "subdivision, combinatorial", "subdivision, homogeneous", 0.1)
    print_ratio(graphs, "subdivision, combinatorial", "subdivision, algebraic", 0.1)
    wrong = [f"WRONG {sample.name}" for sample, runs in zip(chosen, graphs)
             if max(sample.at_least, *(run.lower for run in runs.values()))
             > min(sample.at_most, *(run.upper for run in runs.values()))]
    print("\n".join(wrong) or "No bound contradicts another.")
    return 1 if wrong else 0


if __name__ == "__main__":
    sys.exit(main())
