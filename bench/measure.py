"""Runs one program on one graph, and measures it."""

import json
import math
import os
import shlex
import subprocess
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Sequence

WHOLE = -1  # as a limit of output


@dataclass
class Process:
    output: str
    status: int
    seconds: float
    megabytes: float


@dataclass
class Outcome:
    lower: float
    upper: float
    seconds: float  # as the program reports them
    process: Process
    vertices: int = 0
    variables: int = 0
    theorems: Sequence[str] = ()

    @property
    def proven(self) -> bool:
        return self.lower == self.upper


@dataclass
class Checked:
    answer: Outcome
    check: Outcome | None
    proof_bytes: int


def run(command: Sequence[str | Path], output_limit: int = 1000) -> Process:
    """Keeps only the start of the output: a child's peak memory counts what this process held when it forked."""
    with tempfile.TemporaryFile() as output:
        start = time.perf_counter()
        child = subprocess.Popen(command, stdout=output, stdin=subprocess.DEVNULL)
        _, status, usage = os.wait4(child.pid, 0)
        seconds = time.perf_counter() - start
        child.returncode = os.waitstatus_to_exitcode(status)
        output.seek(0)
        return Process(output.read(output_limit).decode(errors="replace"), child.returncode, seconds,
                       usage.ru_maxrss / 1024)


def outcome_of(process: Process) -> Outcome:
    """Reads a JSON answer, or a line "name upper proven root_bound nodes seconds"."""
    if process.status != 0 or not process.output:
        raise RuntimeError(f"the program ended with status {process.status} and output {process.output!r}")
    if process.output.startswith("{"):
        head, cut, _ = process.output.partition(', "vertex_names"')
        answer = json.loads(head + ("}" if cut else ""))
        lower, upper = (math.inf if answer[key] is None else answer[key] for key in ("lower_bound", "upper_bound"))
        return Outcome(lower, upper, answer.get("seconds", process.seconds), process, answer["vertices"],
                       answer.get("variables", 0), answer.get("theorems", ()))
    _, upper, proven, _, _, seconds = process.output.split()
    return Outcome(int(upper) if proven == "1" else 0, int(upper), float(seconds), process)


def solve(build: Path, graph: str | Path, options: Sequence[str | Path]) -> Outcome:
    return outcome_of(run([build / "uncross", "solve", "--json", *options, "--", graph]))


def verify(build: Path, proof: Path) -> Outcome | None:
    process = run([build / "uncross-verify", "--json", proof], WHOLE)
    return outcome_of(process) if process.status == 0 else None


def solve_and_check(build: Path, graph: Path, options: list[str]) -> Checked:
    proof = graph.with_suffix(".proof")
    answer = solve(build, graph, [*options, "--proof", proof])
    flags = [option for option in options if option == "--no-theorems"]
    process = run([build / "uncross-verify", "--json", *flags, proof], WHOLE)
    return Checked(answer, outcome_of(process) if process.status == 0 else None, proof.stat().st_size)


def baseline(template: str, name: str, file: Path, limit: float) -> Outcome:
    fields = {"name": name, "file": str(file), "limit": f"{limit:g}"}
    return outcome_of(run(["sh", "-c", template.format(**{key: shlex.quote(text) for key, text in fields.items()})]))
