"""Finds the shared libraries that programs load, and those among them whose licence nobody has looked at.

Usage: libraries.py FILE...     Fails if one of them loads a library that NOTICES.md does not list.
"""

import re
import subprocess
import sys
from collections.abc import Iterable
from pathlib import Path

from notices import listed_parts

# What every Linux with a C++ program on it has.
SYSTEM = {"libc", "libdl", "libgcc_s", "libm", "libpthread", "libresolv", "librt", "libstdc++"}


def plain_name(library: str) -> str:
    """libpango for libpango-1.0.so.0"""
    return re.sub(r"(-[\d.]+)?\.so.*", "", library)


def loaded_by(files: Iterable[Path]) -> dict[str, Path]:
    """By soname, directly or not, without the system's."""
    listing = subprocess.check_output(["ldd", *files], text=True)
    return {name: Path(path) for name, path in re.findall(r"^\t(\S+) => (.+?)(?: \(0x\w+\))?$", listing, re.MULTILINE)
            if plain_name(name) not in SYSTEM}


def unlisted(libraries: Iterable[str]) -> list[str]:
    listed = {library for part in listed_parts() for library in part.libraries}
    return sorted(library for library in libraries if plain_name(library) not in listed)


def require_listed(libraries: Iterable[str]) -> None:
    if strangers := unlisted(libraries):
        raise SystemExit(f"This build loads {', '.join(strangers)}, which NOTICES.md does not list.")


if __name__ == "__main__":
    require_listed(loaded_by(map(Path, sys.argv[1:])))
