"""Checks a witness of Chimani and Wiedera (2016): a lower bound on the crossing number of the graph in it.

Exits with 0 if it is accepted, 1 if it is rejected, and 2 if it cannot be checked.
"""

import argparse
import json
import sys
import tempfile
from pathlib import Path

import cases
import document
import glpk
from document import Rejection, Witness, require
from program import Program

MOST_BYTES = 2**29


def check_trivial(witness: Witness) -> None:
    euler = max(len(witness.edges) - 3 * witness.vertices + 6, 0) if witness.vertices >= 3 else 0
    require(witness.claim <= euler, f"the claim of {witness.claim} is not trivial: Euler's formula gives {euler}")


def check_bound(program: Program, file: Path, scratch: Path) -> None:
    partial = file.with_suffix(".partial")
    partial.write_text(program.text())
    partial.replace(file)
    for exact in (False, True):
        bound = program.bound(glpk.duals(file, scratch, exact)[1:])
        if bound > program.witness.claim - 1:
            return
    raise Rejection(f"its LP proves only {float(bound):.6g}, and the claim needs over {program.witness.claim - 1}")


def check(witness: Witness, export: Path | None) -> None:
    """The paper's Algorithm 2."""
    if witness.trivial:
        return check_trivial(witness)
    cases.check_coverage(witness.leaves)
    full = cases.full_expansions(witness)
    if export:
        export.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder)
        for place, leaf in enumerate(witness.leaves):
            file = export / f"leaf{place}.lp" if export else scratch / "leaf.lp"
            try:
                check_bound(Program(witness, leaf, full), file, scratch)
            except Rejection as rejection:
                raise Rejection(f"leaf {place}: {rejection}") from None


def report(witness: Witness, as_json: bool) -> str:
    if as_json:
        return json.dumps({"valid": True, "vertices": witness.vertices, "edges": len(witness.edges),
                           "lower_bound": witness.claim, "upper_bound": None, "leaves": len(witness.leaves)})
    kind = "weighted" if any(edge.cost != 1 for edge in witness.edges) else "unweighted"
    return (f"accepted: for the {kind} graph in the witness ({witness.vertices} vertices, {len(witness.edges)} edges), "
            f"cr >= {witness.claim}")


def main() -> int:
    parser = argparse.ArgumentParser(prog="uncross-witness", description=__doc__)
    parser.add_argument("witness", type=Path, metavar="WITNESS", help="a JSON file")
    parser.add_argument("--export", type=Path, metavar="DIR", help="keep the LP of each leaf there, as leafN.lp")
    parser.add_argument("--json", action="store_true", help="print the verdict as JSON")
    arguments = parser.parse_args()
    try:
        with arguments.witness.open("rb") as file:
            data = file.read(MOST_BYTES + 1)
        require(len(data) <= MOST_BYTES, f"the file is larger than {MOST_BYTES // 2**20} MiB")
        witness = document.read(data)
        check(witness, arguments.export)
    except Rejection as rejection:
        print(json.dumps({"valid": False, "error": str(rejection)}) if arguments.json
              else f"rejected: {arguments.witness}: {rejection}")
        return 1
    except (OSError, MemoryError, KeyboardInterrupt) as error:
        cause = error if isinstance(error, OSError) else "interrupted, or out of memory"
        print(f"uncross-witness: {arguments.witness}: not checked: {cause}", file=sys.stderr)
        return 2
    print(report(witness, arguments.json))
    return 0


if __name__ == "__main__":
    sys.exit(main())
