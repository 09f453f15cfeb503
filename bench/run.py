#!/usr/bin/env python3
"""Runs uncross on a set of graphs, one at a time, and prints the share proven by time, size and crossing number.

Exits with 1 if a bound contradicts another run or the reference, or a proof is not accepted.
"""

import argparse
import dataclasses
import json
import sys
import tempfile
from pathlib import Path

import graph_sets
import measure
import report


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    graph_sets.declare_arguments(parser)
    parser.add_argument("--time-limit", type=float, default=10, metavar="SECONDS")
    parser.add_argument("--variant", default="plain")
    parser.add_argument("--threads", type=int)
    parser.add_argument("--no-theorems", action="store_true", help="measure the search alone")
    parser.add_argument("--proofs", nargs="?", const="both", choices=("both", "only"),
                        help="write and check proofs: in a second run of each graph (both), or in the only one")
    parser.add_argument("--baseline", metavar="COMMAND",
                        help="a shell command to run on each graph too, with {name}, {file} and {limit} filled in; "
                             "it prints a JSON answer, or 'name upper proven root nodes seconds'")
    parser.add_argument("--slow", type=float, default=0.05, metavar="SECONDS",
                        help="compare speed on the graphs that take the baseline longer than this")
    parser.add_argument("--records", type=Path, help="write every measurement to this file, as JSON lines")
    parser.add_argument("--build", type=Path, default=Path(__file__).resolve().parents[1] / "build")
    return parser.parse_args()


def run_sample(sample: graph_sets.Sample, arguments: argparse.Namespace, scratch: Path) -> report.Record:
    options: list[str | Path] = ["--time-limit", str(arguments.time_limit), "--variant", arguments.variant]
    if arguments.threads:
        options += ["--threads", str(arguments.threads)]
    if arguments.no_theorems:
        options.append("--no-theorems")
    proof = scratch / "proof"
    with_proof = measure.solve(arguments.build, sample.file, [*options, "--proof", proof]) if arguments.proofs else None
    only = with_proof if arguments.proofs == "only" else None
    ours = only or measure.solve(arguments.build, sample.file, options)
    record = report.Record(sample, ours, with_proof=with_proof)
    if with_proof:
        record.check = measure.verify(arguments.build, proof)
        record.proof_bytes = proof.stat().st_size
        proof.unlink()
    if arguments.baseline:
        record.baseline = measure.baseline(arguments.baseline, sample.name, sample.file, arguments.time_limit)
    return record


def main() -> int:
    arguments = parse_arguments()
    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder)
        records = [run_sample(sample, arguments, scratch) for sample in graph_sets.choose(arguments, scratch)]
    if not records:
        sys.exit("there is no graph to run")
    if arguments.records:
        arguments.records.write_text("".join(json.dumps(dataclasses.asdict(r), default=str) + "\n" for r in records))
    report.print_report(records, arguments.time_limit, arguments.slow)
    runs = [(record.sample.name, record.with_proof or record.ours) for record in records]
    print("Open:", ", ".join(f"{name} {run.lower}..{run.upper}" for name, run in runs if not run.proven) or "none")
    wrong = [f"WRONG {record.sample.name}: {fault}" for record in records for fault in report.faults(record)]
    print("\n".join(wrong) or "No bound contradicts another.")
    return 1 if wrong else 0


if __name__ == "__main__":
    sys.exit(main())
