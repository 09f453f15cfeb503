"""Turns the wheel that pip built on Debian into one that holds all it needs. Run it with a Python that has auditwheel.

Usage: bundle_wheel.py WHEEL OUTPUT_FOLDER
"""

import json
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import auditwheel.main  # type: ignore[import]
import auditwheel.policy  # type: ignore[import]
from auditwheel.libc import Libc  # type: ignore[import]
from auditwheel.wheeltools import InWheel  # type: ignore[import]

from libraries import SYSTEM, loaded_by, plain_name, require_listed
from notices import licence_texts

EXTRAS = Path(__file__).resolve().parent / "wheel"
FONT = Path("/usr/share/fonts/truetype/liberation2/LiberationSans-Regular.ttf")


def is_compiled(file: Path) -> bool:
    return file.is_file() and file.read_bytes().startswith(b"\x7fELF")


def move_programs(tree: Path) -> None:
    """auditwheel would do this too, but its launchers fail after `pip install --user`."""
    (tree / "uncross/bin").mkdir()
    for program in filter(is_compiled, list(tree.glob("*.data/scripts/*"))):
        program.rename(tree / "uncross/bin" / program.name)
        shutil.copy(EXTRAS / "launcher.py", program)
        program.chmod(0o755)


def add_pango(tree: Path) -> None:
    """The programs load it only when needed, so auditwheel would not see it."""
    folder = tree / "uncross.libs"
    folder.mkdir()
    shutil.copy(FONT, folder)
    flags = subprocess.check_output(["pkg-config", "--cflags", "--libs", "pangocairo", "fontconfig"], text=True).split()
    subprocess.run(["cc", "-shared", "-fPIC", "-O1", "-s", "-Wl,--no-as-needed", EXTRAS / "pango.c", *flags,
                    "-o", folder / "libuncross-pango.so"], check=True)


def add_notices(tree: Path) -> None:
    libraries = loaded_by(filter(is_compiled, tree.rglob("*")))
    require_listed(libraries)
    [texts] = tree.glob("*.dist-info/third-party-licences.txt")
    with texts.open("a", encoding="utf-8") as file:
        file.write(licence_texts(libraries | {FONT.name: FONT}))


def assume_only_system_libraries(scratch: Path) -> None:
    """manylinux takes GLib and X11 for granted, which servers often lack. auditwheel has no option for that."""
    files = auditwheel.policy._POLICY_JSON_MAP
    policies = json.loads(files[Libc.GLIBC].read_text())
    for policy in policies:
        policy["lib_whitelist"] = [name for name in policy["lib_whitelist"] if plain_name(name) in SYSTEM]
    files[Libc.GLIBC] = scratch / "policy.json"
    files[Libc.GLIBC].write_text(json.dumps(policies))


def bundle(wheel: Path, output_folder: Path, scratch: Path) -> None:
    with InWheel(wheel, scratch / wheel.name) as tree:
        move_programs(tree)
        add_pango(tree)
        add_notices(tree)
    assume_only_system_libraries(scratch)
    sys.argv = ["auditwheel", "repair", "--wheel-dir", str(output_folder), str(scratch / wheel.name)]
    sys.exit(auditwheel.main.main())


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        bundle(Path(sys.argv[1]), Path(sys.argv[2]), Path(temporary))
