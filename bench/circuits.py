#!/usr/bin/env python3
"""Draws netlists as hypergraphs under the rule of Chimani and Gutwenger (2007), beside the best of their figures.

Exits with 1 if the checker does not confirm the bounds.
"""

import argparse
import csv
import sys
import tempfile
from pathlib import Path

import measure

STYLES = {"hypergraph-point": "phcr", "hypergraph-tree": "thcr"}


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("table", type=Path, help="a CSV table beside the netlists, with the columns file, "
                                                 "fix_phcr, var_phcr, fix_thcr and var_thcr")
    parser.add_argument("--time-limit", type=float, default=10, metavar="SECONDS")
    parser.add_argument("--method", default="heuristic")
    parser.add_argument("--only", nargs="+", metavar="CIRCUIT")
    parser.add_argument("--no-theorems", action="store_true")
    parser.add_argument("--build", type=Path, default=Path(__file__).resolve().parents[1] / "build")
    return parser.parse_args()


def draw(arguments: argparse.Namespace, name: str, variant: str) -> tuple[int, int]:
    with tempfile.TemporaryDirectory() as folder:
        proof = Path(folder) / "proof"
        run = measure.solve(arguments.build, arguments.table.parent / name,
                            ["--variant", variant, "--merge-output-gates", "--method", arguments.method,
                             "--time-limit", str(arguments.time_limit), "--proof", proof,
                             *["--no-theorems"] * arguments.no_theorems])
        check = measure.verify(arguments.build, proof)
    if not check or (check.lower, check.upper) != (run.lower, run.upper):
        sys.exit(f"WRONG {name}: the checker does not confirm the bounds")
    return int(run.lower), int(run.upper)


def main() -> None:
    arguments = parse_arguments()
    with arguments.table.open(encoding="utf-8") as file:
        rows = [row for row in csv.DictReader(file) if not arguments.only or Path(row["file"]).stem in arguments.only]
    print("| circuit | point-based: at least | drawn | the paper | tree-based: at least | drawn | the paper |")
    print("|---" * 7 + "|")
    table = []
    for row in rows:
        cells: list[int] = []
        for variant, column in STYLES.items():
            published = min(int(row[f"{way}_{column}"]) for way in ("fix", "var"))
            cells += [*draw(arguments, row["file"], variant), published]
        table.append(cells)
        print(f"| {Path(row['file']).stem} | {' | '.join(map(str, cells))} |", flush=True)
    print(f"| total | {' | '.join(str(sum(numbers)) for numbers in zip(*table))} |\n")
    print(f"Worse than the paper: {sum(cells[1] > cells[2] for cells in table)} point-based, "
          f"{sum(cells[4] > cells[5] for cells in table)} tree-based")


if __name__ == "__main__":
    main()
