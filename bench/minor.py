#!/usr/bin/env python3
"""Compares the default method for the minor crossing number with the integer program of the 2007 paper.

The graphs are small and random, and a few vertices of degree 4 or 5 may be split.
Exits with 1 if the default method's proof is not accepted, or if the bounds of the two methods contradict each other.
"""

import argparse
import itertools
import random
import statistics
import sys
import tempfile
from collections import Counter
from pathlib import Path

import measure


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--graphs", type=int, default=60)
    parser.add_argument("--split", type=int, default=3, help="how many vertices may be split, at most")
    parser.add_argument("--time-limit", type=float, default=20, metavar="SECONDS")
    parser.add_argument("--build", type=Path, default=Path(__file__).resolve().parents[1] / "build")
    arguments = parser.parse_args()
    values: Counter[float] = Counter()
    seconds = []
    gains = 0
    with tempfile.TemporaryDirectory() as folder:
        file, proof = Path(folder) / "graph.edges", Path(folder) / "proof"
        for seed in itertools.count():
            if sum(values.values()) == arguments.graphs:
                break
            rng = random.Random(seed)
            vertices = rng.randint(7, 10)
            edges = rng.sample(list(itertools.combinations(range(vertices), 2)), vertices + rng.randint(9, 11))
            file.write_text("".join(f"v{u} v{v}\n" for u, v in edges))
            split = [f"v{v}" for v, degree in Counter(itertools.chain(*edges)).items() if degree in (4, 5)]
            common = ["--threads", "1", "--time-limit", str(arguments.time_limit)]
            plain = measure.solve(arguments.build, file, common)
            if plain.upper < 2 or not split:
                continue
            options = [*common, "--variant", "minor", "--split", ",".join(split[:arguments.split])]
            ours = measure.solve(arguments.build, file, [*options, "--proof", proof])
            check = measure.verify(arguments.build, proof)
            theirs = measure.solve(arguments.build, file, [*options, "--method", "minor-ilp"])
            if not check or not theirs.lower <= check.lower == ours.lower == ours.upper == check.upper <= theirs.upper:
                sys.exit(f"WRONG on seed {seed}")
            values[ours.upper] += 1
            gains += ours.upper < plain.upper
            if theirs.lower == theirs.upper:
                seconds.append((ours.seconds, theirs.seconds))
    print(f"{arguments.graphs} graphs, of which {gains} gain by the trees. By value:",
          ", ".join(f"{count} with {value:g}" for value, count in sorted(values.items())))
    print(f"The program settles {len(seconds)}, each with the default method's value.")
    for name, times in zip(("default", "minor-ilp"), zip(*seconds)):
        print(f"{name}: {statistics.median(times):.3f} s in the median, and {max(times):.2f} s at most")


if __name__ == "__main__":
    main()
