"""Tests that talk to a server of their own, on loopback."""

import sys

from programs import BUILD, ROOT, ProgramTest

sys.path.append(str(ROOT / "bench"))
from client import Server  # noqa: E402


class ServedTest(ProgramTest):
    def serve(self, *options, **popen):
        self.server = Server(BUILD, self.folder / "data", *options, **popen)
        self.addCleanup(self.server.kill)
        return self.server
