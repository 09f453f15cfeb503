#!/usr/bin/env python3
"""Measures how soon dense and symmetric graphs reach their bounds, with shuffled labels and checked proofs. An earlier
commit runs on the first seed. Prints a Markdown table.

Exits with 1 if a proof is not accepted with the answer's lower bound, or if a bound passes a known drawing.
"""

import argparse
import math
import random
import shlex
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

import earlier
import families
from measure import Checked, solve_and_check


@dataclass
class Goal:
    edges: families.Edges
    bound: int
    seconds: float
    has_theorems: bool = False
    is_value: bool = True  # the bound is the crossing number, so a drawing has to match it


def halves(r: int) -> int:
    return r // 2 * ((r - 1) // 2)


def complete(n: int) -> families.Edges:
    return families.complete_multipartite(*[1] * n)


GOALS = {
    "K9,9,9": Goal(families.complete_multipartite(9, 9, 9), 1728, 10, has_theorems=True, is_value=False),
    "K5,7": Goal(families.complete_multipartite(5, 7), 36, 60),
    "K3,24": Goal(families.complete_multipartite(3, 24), 132, 60),
    "C13xC15": Goal(families.torus(13, 15), 165, 60),
    "K12": Goal(complete(12), 142, 60, is_value=False),
    "Paley29": Goal(families.paley(29), 535, 60, is_value=False),
    "K11": Goal(complete(11), 100, 3600),
}


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("commit", help="or a build folder")
    parser.add_argument("--graphs", nargs="*", choices=GOALS, default=list(GOALS))
    parser.add_argument("--complete", type=int, default=0, metavar="EVERY",
                        help="also one in so many of the complete and complete bipartite graphs up to 50 vertices")
    parser.add_argument("--seeds", type=int, default=3)
    parser.add_argument("--baseline-limit", type=float, default=60, metavar="SECONDS")
    parser.add_argument("--options", type=shlex.split, default=[], help="for solve, as in --options='--threads 1'")
    parser.add_argument("--build", type=Path, default=earlier.ROOT / "build")
    return parser.parse_args()


class Bench:
    def __init__(self, arguments: argparse.Namespace, graph: Path) -> None:
        self.arguments = arguments
        self.graph = graph
        self.wrong: list[str] = []

    def attempt(self, name: str, goal: Goal, seed: int, baseline: Path | None = None) -> Checked:
        self.graph.write_text(families.as_text(families.shuffled(random.Random(seed), goal.edges)))
        seconds = min(goal.seconds, self.arguments.baseline_limit if baseline else math.inf)
        options = ["--time-limit", str(seconds), *self.arguments.options]
        options += [] if goal.is_value else ["--at-least", str(goal.bound)]
        options += [] if goal.has_theorems or baseline else ["--no-theorems"]
        run = solve_and_check(baseline or self.arguments.build, self.graph, options)
        if run.check is None or run.check.lower != run.answer.lower or (goal.is_value and run.check.lower > goal.bound):
            self.wrong.append(f"WRONG: {name}, seed {seed}")
        return run

    def show_goal(self, name: str) -> None:
        goal = GOALS[name]
        old = self.attempt(name, goal, 1, earlier.build_of(self.arguments.commit)).answer
        runs = [self.attempt(name, goal, seed) for seed in range(1, self.arguments.seeds + 1)]
        reached = " / ".join(f"{run.answer.lower:g} in {run.answer.seconds:.1f} s" for run in runs)
        met = sum(run.answer.proven if goal.is_value else run.answer.lower >= goal.bound for run in runs)
        checking = max((run.check.seconds for run in runs if run.check), default=0)
        print(f"| {name} | {goal.bound} | {old.lower:g} in {old.seconds:.1f} s | {reached} | {met} of {len(runs)} | "
              f"{checking:.1f} s |", flush=True)

    def show_complete(self) -> None:
        """Every other one is subdivided."""
        graphs = [(f"K{n}", complete(n), halves(n) * halves(n - 2) // 4) for n in range(5, 51)]
        graphs += [(f"K{m},{n}", families.complete_multipartite(m, n), halves(m) * halves(n))
                   for m in range(3, 26) for n in range(m, 51 - m)]
        answers = {}
        for seed, (name, edges, value) in enumerate(graphs[::self.arguments.complete]):
            edges = families.subdivided(random.Random(seed), edges) if seed % 2 else edges
            answers[name] = self.attempt(name, Goal(edges, value, 5, has_theorems=True), seed).answer
        still_open = [name for name, answer in answers.items() if not answer.proven]
        slowest = max(answers, key=lambda name: answers[name].seconds)
        print(f"\n{len(answers) - len(still_open)} of {len(answers)} complete and complete bipartite graphs are "
              f"optimal in 5 s. The slowest is {slowest}, in {answers[slowest].seconds:.1f} s. "
              f"Open: {' '.join(still_open) or 'none'}")


def main() -> int:
    arguments = parse_arguments()
    print("| graph | goal | earlier | now, by seed | met | longest check |\n" + "|---" * 6 + "|")
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(arguments, Path(folder, "graph.edges"))
        for name in arguments.graphs:
            bench.show_goal(name)
        if arguments.complete:
            bench.show_complete()
    print("\n".join(bench.wrong) or "\nEvery proof is accepted, and no bound passes a known drawing.")
    return 1 if bench.wrong else 0


if __name__ == "__main__":
    sys.exit(main())
