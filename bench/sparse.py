#!/usr/bin/env python3
"""Compares this build with an earlier commit on hard sparse graphs, with shuffled labels and checked proofs.

Graphs are drawn until enough of each family take the earlier commit between the two limits, on one thread.
Exits with 1 if a proof is not accepted, or if the values differ.
"""

import argparse
import itertools
import math
import random
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Iterator

import earlier
import families
import measure


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("commit", help="or a build folder")
    parser.add_argument("--files", type=Path, nargs="*", default=[], help="further families, as lines of sparse6")
    parser.add_argument("--each", type=int, default=6, help="graphs of a family")
    parser.add_argument("--seconds", type=float, nargs=2, default=(2, 60), metavar=("LEAST", "MOST"))
    parser.add_argument("--two-threads", type=float, default=math.inf, metavar="SECONDS",
                        help="also run on two threads the graphs that take this build so long on one")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--build", type=Path, default=earlier.ROOT / "build")
    return parser.parse_args()


def regular(rng: random.Random, degree: int, least: int) -> Iterator[families.Edges]:
    for _ in range(1000):
        yield families.random_regular(rng, degree, least + 2 * rng.randrange(5))


def from_file(rng: random.Random, file: Path, build: Path) -> Iterator[families.Edges]:
    codes = [line for line in file.read_text().split() if len(line) > 80]  # shorter ones are easy or dense
    for code in rng.sample(codes, len(codes)):
        text = subprocess.check_output([build / "uncross", "convert", "-", "--to", "dimacs"], input=code, text=True,
                                       stderr=subprocess.DEVNULL)
        yield [(int(line.split()[1]) - 1, int(line.split()[2]) - 1) for line in text.splitlines() if line[0] == "e"]


def mean(ratios: list[float]) -> str:
    return f"{statistics.geometric_mean(ratios):.2f}" if ratios else "-"


class Bench:
    def __init__(self, arguments: argparse.Namespace, graph: Path) -> None:
        self.arguments = arguments
        self.graph = graph
        self.baseline = earlier.build_of(arguments.commit)
        self.rng = random.Random(arguments.seed)
        self.ratios: list[float] = []
        self.thread_ratios: list[float] = []
        self.wrong: list[str] = []

    def solve(self, build: Path, threads: int) -> measure.Outcome:
        proof = self.graph.with_suffix(".proof")
        answer = measure.solve(build, self.graph, ["--threads", str(threads), "--proof", proof,
                                                   "--time-limit", str(self.arguments.seconds[1])])
        check = measure.verify(build, proof) if build != self.baseline else answer
        if check is None or (check.lower, check.upper) != (answer.lower, answer.upper) or answer.theorems:
            self.wrong.append("WRONG: a proof is not accepted, or rests on a theorem")
        return answer

    def compare(self, name: str, graphs: Iterator[families.Edges], crossings: range) -> Iterator[float]:
        """Only graphs whose first drawings have so many `crossings` are tried, as others are seldom in range."""
        for edges in graphs:
            self.graph.write_text(families.as_text(families.shuffled(self.rng, edges)))
            quick = measure.solve(self.baseline, self.graph, ["--method", "heuristic", "--threads", "1"])
            if quick.upper not in crossings:
                continue
            old = self.solve(self.baseline, 1)
            if not old.proven or old.seconds < self.arguments.seconds[0]:
                continue
            new = self.solve(self.arguments.build, 1)
            if not new.lower <= old.upper <= new.upper:
                self.wrong.append(f"WRONG: the values differ on a graph of {name}")
            if new.seconds >= self.arguments.two_threads:
                self.thread_ratios.append(new.seconds / self.solve(self.arguments.build, 2).seconds)
            print(f"{name}: {old.upper:g} crossings, {old.seconds:.1f} s and {new.seconds:.1f} s", file=sys.stderr)
            yield old.seconds / new.seconds

    def show(self, name: str, graphs: Iterator[families.Edges], crossings: range) -> None:
        ratios = list(itertools.islice(self.compare(name, graphs, crossings), self.arguments.each))
        self.ratios += ratios
        print(f"| {name} | {len(ratios)} | {mean(ratios)} |", flush=True)


def main() -> int:
    arguments = parse_arguments()
    print("| family | graphs | times as fast |\n|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(arguments, Path(folder, "graph.edges"))
        bench.show("random cubic", regular(bench.rng, 3, 72), range(28, 31))
        bench.show("random 4-regular", regular(bench.rng, 4, 34), range(32, 36))
        for file in arguments.files:
            bench.show(file.parent.name, from_file(bench.rng, file, arguments.build), range(36, 42))
    print(f"| all | {len(bench.ratios)} | {mean(bench.ratios)} |\n")
    if bench.thread_ratios:
        print(f"Two threads are {mean(bench.thread_ratios)} times as fast, on {len(bench.thread_ratios)} graphs.")
    print("\n".join(bench.wrong) or "Every proof is accepted, and the values agree.")
    return 1 if bench.wrong else 0


if __name__ == "__main__":
    sys.exit(main())
