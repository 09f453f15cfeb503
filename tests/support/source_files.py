"""The product's C and C++ files."""

from programs import ROOT


def sources():
    """The text of each, by its path."""
    return {str(path.relative_to(ROOT)): path.read_text() for folder in ("apps", "checkers", "include", "src")
            for path in (ROOT / folder).rglob("*") if path.suffix in (".c", ".cpp", ".h", ".hpp")}
