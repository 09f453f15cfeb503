"""The Lean checker knows every keyword of the proof format. This reads its sources, and needs no Lean."""

import re
import unittest

from programs import ROOT

SOURCES = ROOT / "checkers/lean/Uncross"
UNCOVERED = SOURCES / "Uncovered.lean"


def keywords(text):
    return set(re.findall(r'"([a-z][a-z-]*)"', text))


def code_of(path):
    return re.sub(r"/-.*?-/|--[^\n]*", "", path.read_text(), flags=re.DOTALL)


class Coverage(unittest.TestCase):
    def setUp(self):
        page = (ROOT / "docs/proof-format.md").read_text()
        self.specified = keywords(" ".join(re.findall(r"```.*?```|`[^`]*`", page, flags=re.DOTALL)))
        self.specified |= set(re.findall(r"^\| `([a-z])(?: [a-z])+` \|", page, flags=re.MULTILINE))  # the variables
        self.refused = keywords(code_of(UNCOVERED))

    def test_each_keyword_is_read_or_refused_by_name(self):
        self.assertLessEqual({"graph", "ear", "bound", "variant", "x"}, self.specified)
        read = keywords(" ".join(code_of(path) for path in SOURCES.rglob("*.lean") if path != UNCOVERED))
        self.assertEqual(self.specified - read - self.refused, set(), f"verify these, or list them in {UNCOVERED}")

    def test_each_refused_keyword_is_in_the_format(self):
        self.assertEqual(self.refused - self.specified, set())


if __name__ == "__main__":
    unittest.main()
