"""NOTICES.md lists all that is compiled in or loaded, and the build finds the licence texts."""

import re
import shutil
import sys
import unittest

from programs import BUILD, ROOT
from source_files import sources

sys.path.append(str(ROOT / "packaging"))
from libraries import loaded_by, require_listed, unlisted  # noqa: E402
from notices import listed_parts  # noqa: E402

POSIX = ("arpa dirent dlfcn fcntl iconv linux malloc netdb netinet poll pthread sched spawn stddef stdint stdlib "
         "string sys termios unistd").split()


def family(header):
    """Its folder, or the first word of its name."""
    return re.match(r"[A-Z]+(?=/)|[A-Za-z][a-z0-9]*", header)[0]


class Notices(unittest.TestCase):
    def test_every_included_library_is_listed(self):
        included = {header for text in sources().values() for header in re.findall(r"#include <(.*[./].*)>", text)}
        self.assertIn("CLI/CLI.hpp", included)
        known = {family(part.header) for part in listed_parts() if part.header} | {"uncross", *POSIX}
        self.assertEqual([header for header in included if family(header) not in known], [])

    def test_what_is_compiled_in_has_its_licence_text(self):
        texts = (BUILD / "packaging/third-party-licences.txt").read_text()
        for part in listed_parts():
            if part.header:
                self.assertRegex(texts, rf"=\n(.*, )?{re.escape(part.name)}(, .*)?\n=")
        for words in "University of Cincinnati", "Wenzel Jakob", "Mozilla Public License", "Niels Lohmann", "McKay":
            self.assertIn(words, texts)

    def test_no_part_is_under_the_plain_gpl(self):
        licences = [part.licence for part in listed_parts()]
        self.assertTrue(any("EPL" in licence for licence in licences))
        self.assertEqual([name for name in licences if re.search(r"\bA?GPL", name) and " WITH " not in name], [])

    def test_cliquer_is_refused(self):
        require_listed(["libClp.so.1", "libpango-1.0.so.0"])
        with self.assertRaisesRegex(SystemExit, "libcliquer.so.1"):
            require_listed(["libClp.so.1", "libcliquer.so.1"])

    def test_debians_libraries_are_listed_but_for_what_its_nauty_loads(self):
        libraries = loaded_by([BUILD / "uncross", BUILD / "uncross-serve"])
        if not shutil.which("dpkg") or not str(libraries["libClp.so.1"]).startswith(("/lib", "/usr/lib")):
            self.skipTest("not built with Debian's packages")
        others = [name for name in unlisted(libraries) if "openblas" not in name]  # the machine's choice of LAPACK
        self.assertEqual(others, ["libcliquer.so.1"])


if __name__ == "__main__":
    unittest.main()
