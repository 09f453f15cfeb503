"""Has GLPK solve an LP file. Nothing that it says is trusted."""

import subprocess
from fractions import Fraction
from pathlib import Path


def duals(program: Path, scratch: Path, exact: bool) -> list[Fraction]:
    """One per row, or none if GLPK fails. With `exact` it finishes in rational arithmetic, which is slower."""
    solution = scratch / "solution"
    solution.unlink(missing_ok=True)
    command = ["glpsol", "--lp", str(program.resolve()), "--dual", "--nopresol", "--write", str(solution)]
    try:
        subprocess.run(command + ["--xcheck"] * exact, stdin=subprocess.DEVNULL, capture_output=True, check=False)
    except FileNotFoundError:
        raise OSError("GLPK's glpsol is not installed; Debian has it in glpk-utils") from None
    try:
        return [Fraction(line.split()[4]) for line in solution.read_text().splitlines() if line.startswith("i ")]
    except (FileNotFoundError, ValueError, IndexError):
        return []
