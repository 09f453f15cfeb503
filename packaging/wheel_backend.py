"""Builds the wheel with CMake, for pip (PEP 517). Debian 12 has no scikit-build-core, and this needs no download."""

import base64
import hashlib
import os
import re
import subprocess
import sys
import sysconfig
import tarfile
import tempfile
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
VERSION = re.findall(r"project\(uncross VERSION (\S+)", (ROOT / "CMakeLists.txt").read_text())[0]
STEM = f"uncross-{VERSION}"
Settings = dict[str, str] | None


def metadata() -> bytes:
    head = (f"Metadata-Version: 2.1\nName: uncross\nVersion: {VERSION}\nRequires-Python: >=3.10\n"
            "License: MIT. NOTICES.md lists the licences of the parts by others\n"
            "Summary: The crossing number of a graph, with a drawing and a proof\n"
            "Description-Content-Type: text/markdown\n\n")
    return head.encode() + (ROOT / "README.md").read_bytes()


def compile_into(build: Path) -> None:
    try:
        subprocess.run(["cmake", "-S", str(ROOT), "-B", str(build), "-DUNCROSS_PYTHON=ON", "-DCMAKE_UNITY_BUILD=ON",
                        "-DCMAKE_UNITY_BUILD_BATCH_SIZE=0", f"-DPython_EXECUTABLE={sys.executable}"], check=True)
    except (OSError, subprocess.CalledProcessError) as error:
        raise SystemExit(f"{error}\nOn Debian, scripts/install-packages installs what the build needs.") from None
    subprocess.run(["cmake", "--build", str(build), "--parallel", str(len(os.sched_getaffinity(0)))], check=True)


def installed_files(build: Path, stage: Path) -> dict[str, bytes]:
    for component in "python", "programs":
        subprocess.run(["cmake", "--install", str(build), "--prefix", str(stage), "--component", component, "--strip"],
                       check=True)
    [core] = stage.rglob("_core" + sysconfig.get_config_var("EXT_SUFFIX"))
    files = {f"uncross/{path.name}": path.read_bytes() for path in core.parent.iterdir()}
    files |= {f"{STEM}.dist-info/{path.name}": path.read_bytes() for path in (stage / "share/doc/uncross").iterdir()}
    return files | {f"{STEM}.data/scripts/{path.name}": path.read_bytes() for path in (stage / "bin").iterdir()}


def build_wheel(wheel_directory: str, config_settings: Settings = None, metadata_directory: str | None = None) -> str:
    """The setting `built` names a folder in which CMake has already built everything for this Python."""
    python = f"cp{sys.version_info.major}{sys.version_info.minor}"
    tag = f"{python}-{python}{sys.abiflags}-{re.sub('[-.]', '_', sysconfig.get_platform())}"
    with tempfile.TemporaryDirectory() as scratch:
        built = (config_settings or {}).get("built")
        if built is None:
            compile_into(Path(scratch, "build"))
        files = installed_files(Path(built or Path(scratch, "build")), Path(scratch, "stage"))
    info = f"{STEM}.dist-info"
    files[f"{info}/METADATA"] = metadata()
    files[f"{info}/LICENSE"] = (ROOT / "LICENSE").read_bytes()
    files[f"{info}/WHEEL"] = f"Wheel-Version: 1.0\nGenerator: uncross\nRoot-Is-Purelib: false\nTag: {tag}\n".encode()
    record = "".join(f"{name},sha256={base64.urlsafe_b64encode(hashlib.sha256(content).digest()).decode().rstrip('=')},"
                     f"{len(content)}\n" for name, content in files.items())
    files[f"{info}/RECORD"] = f"{record}{info}/RECORD,,\n".encode()
    wheel = Path(wheel_directory, f"{STEM}-{tag}.whl")
    with zipfile.ZipFile(wheel, "w") as archive:
        for name, content in files.items():
            entry = zipfile.ZipInfo(name)
            entry.external_attr = (0o100755 if "/scripts/" in name else 0o100644) << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return wheel.name


def build_sdist(sdist_directory: str, config_settings: Settings = None) -> str:
    sdist = Path(sdist_directory, f"{STEM}.tar.gz")
    with tarfile.open(sdist, "w:gz") as archive, tempfile.NamedTemporaryFile() as info:
        for name in ("CMakeLists.txt LICENSE NOTICES.md README.md pyproject.toml apps checkers cluster cmake docs "
                     "include packaging scripts src").split():
            archive.add(ROOT / name, f"{STEM}/{name}", filter=lambda item: None if "__pycache__" in item.name else item)
        Path(info.name).write_bytes(metadata())
        archive.add(info.name, f"{STEM}/PKG-INFO")
    return sdist.name
