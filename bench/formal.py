#!/usr/bin/env python3
"""Times uncross-verify-lean against uncross-verify, on proofs of graphs with shuffled labels. Prints a Markdown table.

Run scripts/formal first. Exits with 1 if either checker does not confirm the known value.
"""

import argparse
import random
import sys
import tempfile
from pathlib import Path

import earlier
import families
import measure

GRAPHS: dict[str, tuple[families.Edges, int]] = {
    "C8xC8": (families.torus(8, 8), 48),
    "Q5": (families.hypercube(5), 56),
    "GP(18,5)": ([e for v in range(18) for e in ((v, (v + 1) % 18), (v, 18 + v), (18 + v, 18 + (v + 5) % 18))], 14),
    "complement(C11)": ([(u, v) for v in range(11) for u in range(v) if v - u not in (1, 10)], 36),
}


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--graphs", nargs="*", choices=GRAPHS, default=list(GRAPHS))
    parser.add_argument("--seeds", type=int, default=3)
    parser.add_argument("--repeats", type=int, default=3, help="the fastest run of each checker counts")
    parser.add_argument("--build", type=Path, default=earlier.ROOT / "build")
    return parser.parse_args()


def confirms(process: measure.Process, value: int) -> bool:
    return process.status == 0 and measure.outcome_of(process).lower == value == measure.outcome_of(process).upper


def compare(arguments: argparse.Namespace, name: str, seed: int, folder: Path) -> bool:
    """Prints one row, and says whether both checkers confirm the value."""
    edges, value = GRAPHS[name]
    graph, proof = folder / "graph.edges", folder / "graph.proof"
    graph.write_text(families.as_text(families.shuffled(random.Random(seed), edges)))
    measure.solve(arguments.build, graph, ["--no-theorems", "--proof", proof])
    cpp, lean = (min((measure.run([arguments.build / program, "--json", proof]) for _ in range(arguments.repeats)),
                     key=lambda process: process.seconds) for program in ("uncross-verify", "uncross-verify-lean"))
    print(f"| {name} | {seed} | {proof.stat().st_size / 1e6:.2f} MB | {cpp.seconds:.3f} s | {lean.seconds:.3f} s | "
          f"{lean.seconds / cpp.seconds:.1f} | {lean.megabytes:.0f} MB |", flush=True)
    failures = [process.output.strip() for process in (cpp, lean) if not confirms(process, value)]
    for output in failures:
        print(f"NOT CONFIRMED: {name}, seed {seed}: {output}", file=sys.stderr)
    return not failures


def main() -> int:
    arguments = parse_arguments()
    print("| graph | seed | proof | uncross-verify | Lean | ratio | Lean's memory |\n" + "|---" * 7 + "|")
    with tempfile.TemporaryDirectory() as folder:
        confirmed = [compare(arguments, name, seed, Path(folder))
                     for name in arguments.graphs for seed in range(1, arguments.seeds + 1)]
    return 0 if all(confirmed) else 1


if __name__ == "__main__":
    sys.exit(main())
