"""Runs the built programs as a user would."""

import json
import os
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("UNCROSS_BUILD", ROOT / "build")).resolve()
K5 = "".join(f"{u} {v}\n" for v in range(5) for u in range(v))
needs_address_space = unittest.skipIf(BUILD.name in ("build-sanitize", "build-threads"), "a sanitizer needs all of it")


def nauty(program):
    """Debian gives nauty's programs a prefix."""
    return shutil.which(f"nauty-{program}") or program


class ProgramTest(unittest.TestCase):
    """Each test works in a folder of its own."""

    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)

    def write(self, name, text):
        (self.folder / name).write_text(text)
        return name

    def as_installed(self):
        return os.environ | {"PATH": f"{BUILD}:{os.environ['PATH']}", "HOME": str(self.folder)}

    def run_program(self, program, *arguments, status=0, stdin="", **options):
        done = subprocess.run([BUILD / program, *arguments], input=stdin, capture_output=True, text=True,
                              cwd=self.folder, timeout=250, **options)
        self.assertEqual(done.returncode, status, done.stdout[-1000:] + done.stderr[-3000:])
        return done

    def solve(self, *arguments, **options):
        return self.run_program("uncross", "solve", *arguments, **options)

    def answers(self, *arguments, **options):
        return [json.loads(line) for line in self.solve("--json", *arguments, **options).stdout.splitlines()]

    def verify(self, *arguments, **options):
        return json.loads(self.run_program("uncross-verify", "--json", *arguments, **options).stdout)
