#!/usr/bin/env python3
"""Solves a graph in one piece and in cases, on one thread each, and estimates the speed-up on many cores.

Exits with 1 if the joined proof is rejected or has another value.
"""

import argparse
import heapq
import json
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

import measure


def makespan(folder: Path, first: list[Any], seconds: dict[str, float], cores: int) -> float:
    """Each case starts on the next free core, once the case that it comes from has ended."""
    ready = [(0.0, number, case["name"]) for number, case in enumerate(first)]
    free = [0.0] * cores
    while ready:
        start, number, name = heapq.heappop(ready)
        end = max(start, free[0]) + seconds[name]
        heapq.heapreplace(free, end)
        for case in json.loads((folder / f"{name}.result").read_text())["cases"]:
            heapq.heappush(ready, (end, number, case["name"]))
    return max(free)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("graph")
    parser.add_argument("--cases", default="64")
    parser.add_argument("--time-limit", default="600", metavar="SECONDS", help="after which a case is split again")
    parser.add_argument("--jobs", type=int, default=1, help="cases at a time")
    parser.add_argument("--build", type=Path, default=Path(__file__).resolve().parents[1] / "build")
    arguments = parser.parse_args()
    program = arguments.build / "uncross"

    def work(file: str) -> float:
        done = measure.run([program, "work", file, "--threads", "1", "--time-limit", arguments.time_limit])
        if done.status != 0:
            raise RuntimeError(f"{file} failed")
        return done.seconds

    with tempfile.TemporaryDirectory() as scratch, ThreadPoolExecutor(arguments.jobs) as pool:
        folder = Path(scratch, "cases")
        whole = measure.solve(arguments.build, arguments.graph, ["--threads", "1", "--proof", Path(scratch, "proof")])
        split = measure.run([program, "split", arguments.graph, folder, "--cases", arguments.cases, "--threads", "1"])
        seconds: dict[str, float] = {}
        while files := measure.run([program, "cases", folder], -1).output.splitlines():
            seconds |= zip((Path(file).stem for file in files), pool.map(work, files))
        joined = measure.outcome_of(measure.run([program, "join", folder, "--json"], -1))
        total = split.seconds + sum(seconds.values())
        print(f"In one piece: {whole.lower} crossings in {whole.seconds:.1f} s")
        print(f"Split in {split.seconds:.1f} s; {len(seconds)} cases of up to "
              f"{max(seconds.values(), default=0):.1f} s; "
              f"{total:.1f} s in all, {total / whole.seconds:.2f} times as much")
        print(f"Joined and accepted in {joined.process.seconds:.1f} s, "
              f"with {(folder / 'joined.proof').stat().st_size / 1e6:.0f} MB")
        first = [case for core in json.loads((folder / "plan.json").read_text())["cores"]
                 for case in core["first"]["cases"]]
        for cores in 64, 1024:
            print(f"Estimated speed-up on {cores} cores: "
                  f"{whole.seconds / (split.seconds + makespan(folder, first, seconds, cores)):.1f}")
    return 0 if joined.proven and joined.lower == whole.lower else 1


if __name__ == "__main__":
    sys.exit(main())
