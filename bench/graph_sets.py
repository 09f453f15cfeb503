"""Loads the graphs of a benchmark, with what is known about them."""

import argparse
import csv
import math
import random
from dataclasses import dataclass
from pathlib import Path


@dataclass
class Sample:
    name: str
    file: Path
    # The crossing number is known to lie between these.
    at_least: int = 0
    at_most: float = math.inf


def read_table(path: Path) -> list[dict[str, str]]:
    with path.open(encoding="utf-8") as file:
        return list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))


def known_range(row: dict[str, str]) -> tuple[int, float]:
    proven = row.get("peer_crossings") if row.get("experiment_proven") == "1" else None
    value = row.get("crossing_number") or row.get("minor_crossing_number") or proven
    upper = value or row.get("best_upper") or row.get("peer_crossings")
    return int(value or row.get("best_lower") or 0), int(upper) if upper else math.inf


def relabelled(graph6: str, rng: random.Random) -> str:
    size = 4 if graph6.startswith("~") else 1
    bits = "".join(f"{ord(c) - 63:06b}" for c in graph6)
    order = int(bits[6 if size > 1 else 0:6 * size], 2)
    label = rng.sample(range(order), order)
    pairs = [sorted((label[u], label[v])) for v in range(order) for u in range(v)]
    body = "".join(bits[6 * size + v * (v - 1) // 2 + u] for u, v in pairs)
    return graph6[:size] + "".join(chr(63 + int(body[i:i + 6].ljust(6, "0"), 2)) for i in range(0, len(body), 6))


def load(source: Path, reference: Path | None, scratch: Path, rng: random.Random | None) -> list[Sample]:
    """`source` is a folder of graph files, or a table with the columns name and graph6, which `rng` relabels."""
    if source.is_dir():
        known = {row["name"]: known_range(row) for row in read_table(reference)} if reference else {}
        return [Sample(file.stem, file, *known.get(file.stem, (0, math.inf))) for file in sorted(source.iterdir())]
    samples = []
    for number, row in enumerate(read_table(source)):
        file = scratch / f"{number}.g6"
        file.write_text((relabelled(row["graph6"], rng) if rng else row["graph6"]) + "\n")
        samples.append(Sample(row["name"], file, *known_range(row)))
    return samples


def declare_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("graphs", type=Path, help="a folder of graph files, or a TSV table with name and graph6")
    parser.add_argument("--reference", type=Path, help="for a folder: a TSV table with name and peer_crossings")
    parser.add_argument("--crossings", type=int, nargs=2, metavar=("LOW", "HIGH"),
                        help="only the graphs whose known upper bound is in this range")
    parser.add_argument("--settled", action="store_true", help="only those whose crossing number the reference gives")
    parser.add_argument("--every", type=int, default=1, metavar="K", help="only every K-th of those")
    parser.add_argument("--relabel", action="store_true", help="shuffle the vertices of a table's graphs")


def choose(arguments: argparse.Namespace, scratch: Path, seed: int = 1) -> list[Sample]:
    chosen = load(arguments.graphs, arguments.reference, scratch, random.Random(seed) if arguments.relabel else None)
    if arguments.crossings:
        chosen = [sample for sample in chosen if arguments.crossings[0] <= sample.at_most <= arguments.crossings[1]]
    if arguments.settled:
        chosen = [sample for sample in chosen if sample.at_least == sample.at_most]
    return chosen[::arguments.every]
