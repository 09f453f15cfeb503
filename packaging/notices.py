"""Collects the licence texts of the parts that NOTICES.md lists, from the packages that they were installed with.

Usage: notices.py OUTPUT INCLUDE_FOLDER...
"""

import json
import re
import shutil
import subprocess
import sys
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

NOTICES = Path(__file__).resolve().parents[1] / "NOTICES.md"
RULE = "=" * 100


@dataclass(frozen=True)
class Part:
    name: str
    licence: str
    header: str
    libraries: tuple[str, ...]


def listed_parts() -> list[Part]:
    rows = re.findall(r"^\| (.+?) \| (.+?) \|(.*?)\|(.*?)\|$", NOTICES.read_text(), re.MULTILINE)
    return [Part(name, licence, header.strip(" `"), tuple(libraries.replace("`", "").split()))
            for name, licence, header, libraries in rows if name != "part"]


def conda_record(file: Path) -> dict[str, Any] | None:
    prefix = next((folder for folder in file.parents if (folder / "conda-meta").is_dir()), None)
    return None if prefix is None else conda_records(prefix).get(str(file.relative_to(prefix)))


@cache
def conda_records(prefix: Path) -> dict[str, dict[str, Any]]:
    records = (json.loads(path.read_text()) for path in prefix.glob("conda-meta/*.json"))
    return {name: record for record in records for name in record["files"]}


def conda_notice(record: dict[str, Any]) -> str:
    unpacked = Path(record.get("extracted_package_dir") or record["link"]["source"])
    texts = [path.read_text(errors="replace") for path in sorted(unpacked.glob("info/licenses/**/*")) if path.is_file()]
    if record.get("license") == "blessing":  # SQLite's
        texts.append("It is in the public domain.")
    return "\n\n".join([f"conda-forge's {record['name']} {record['version']}, under {record.get('license')}. "
                        "The recipe in that package names its source.", *texts])


def debian_owners(files: Sequence[Path]) -> dict[Path, str]:
    if not files or shutil.which("dpkg-query") is None:
        return {}
    # /lib is a link to /usr/lib, and dpkg knows each file by one of its two names.
    names = {name: file for file in files for name in (str(file), str(file).removeprefix("/usr"))}
    found = subprocess.run(["dpkg-query", "--search", *names], capture_output=True, text=True, check=False).stdout
    return {names[name]: package for package, name in re.findall(r"^(\S+?)(?:, .*)?: (/.*)$", found, re.MULTILINE)
            if name in names}


def debian_notice(package: str) -> str:
    source = subprocess.check_output(["dpkg-query", "--show", "-f", "${source:Package}=${source:Version}", package],
                                     text=True)
    notice = Path("/usr/share/doc", package.partition(":")[0], "copyright")
    text = notice.read_text(errors="replace") if notice.exists() else ""
    return f"Debian's {package}. Its source: apt-get source {source}\n\n{text}".strip()


def licence_texts(files: dict[str, Path]) -> str:
    """For each title, the notice of the package that holds the file. Says so, here and on stderr, if there is none."""
    files = {title: file.resolve() for title, file in files.items()}
    owners = debian_owners(list(files.values()))
    titles: dict[str, list[str]] = {}
    for title, file in files.items():
        record = conda_record(file)
        notice = conda_notice(record) if record else debian_notice(owners[file]) if file in owners else ""
        if "\n" not in notice:
            print(f"No licence text was found for {title}. Add it before you pass this build on.", file=sys.stderr)
            notice += "\nNo licence text was found."
        titles.setdefault(notice, []).append(title)
    for name in sorted(set(re.findall(r"/usr/share/common-licenses/[\w.-]*\w", "\n".join(titles)))):
        if Path(name).is_file():
            titles.setdefault(Path(name).read_text(), []).append(name)
    return "".join(f"{RULE}\n{', '.join(names)}\n{RULE}\n{notice}\n\n" for notice, names in titles.items())


def compiled_in(include_folders: Iterable[str]) -> dict[str, Path]:
    """A header of each part that the compiler finds in these folders."""
    folders = [Path(folder) for folder in include_folders if folder]
    return {part.name: header for part in listed_parts() if part.header
            for header in [folder / part.header for folder in folders if (folder / part.header).is_file()][:1]}


if __name__ == "__main__":
    Path(sys.argv[1]).write_text(licence_texts(compiled_in(sys.argv[2:])), encoding="utf-8")
