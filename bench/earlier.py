"""Builds an earlier commit of this repository, to measure against."""

import subprocess
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]


def build_of(commit: str) -> Path:
    """The folder with its programs, which is kept below build-earlier. A folder that has them is taken as it is."""
    if Path(commit, "uncross").is_file():
        return Path(commit).resolve()
    found = subprocess.run(["git", "-C", ROOT, "rev-parse", "--verify", "--quiet", "--end-of-options",
                            f"{commit}^{{commit}}"], capture_output=True, text=True)
    if found.returncode != 0:
        raise SystemExit(f"{commit} is neither a commit nor a folder with uncross in it")
    source = ROOT / "build-earlier" / found.stdout.strip()
    if not (source / "done").exists():
        source.mkdir(parents=True, exist_ok=True)
        archive = subprocess.check_output(["git", "-C", ROOT, "archive", source.name])
        subprocess.run(["tar", "-x", "-C", source], input=archive, check=True)
        subprocess.run([source / "scripts/run", "--version"], stdout=subprocess.DEVNULL, check=True)
        (source / "done").touch()
    return source / "build"
