"""Whatever ends a run, the user keeps the best answer so far, or is told what is missing."""

import contextlib
import json
import os
import pty
import resource
import signal
import subprocess
import unittest
from pathlib import Path

import networkx as nx

from programs import BUILD, ProgramTest, needs_address_space


class Endings(ProgramTest):
    def start(self, *arguments, stdout=subprocess.PIPE, **options):
        """Returns once the search shows its progress, with the far end of its terminal."""
        screen, terminal = pty.openpty()
        process = subprocess.Popen([BUILD / "uncross", "solve", "--no-theorems", *arguments],
                                   stdout=stdout or terminal, stderr=terminal, cwd=self.folder, **options)
        self.addCleanup(process.communicate)
        self.addCleanup(process.kill)
        os.close(terminal)
        screen = self.enterContext(open(screen, "rb", buffering=0))
        self.assertIn(b"<= cr <=", screen.read(1000))
        self.assertIsNone(process.poll())
        return process, screen

    def assert_proven(self, answer):
        verdict = self.verify("p.proof")
        self.assertEqual(*([bounds[key] for key in ("lower_bound", "upper_bound")] for bounds in (verdict, answer)))
        self.assertEqual(len({crossing for along in answer["crossings"] for crossing in along}), answer["upper_bound"])

    def test_each_warning_signal_keeps_the_answer_and_its_proof(self):
        for number in signal.SIGHUP, signal.SIGTERM, signal.SIGXCPU, signal.SIGUSR1, signal.SIGUSR2:
            process, _ = self.start("K13", "--json", "--proof", "p.proof")
            process.send_signal(number)
            self.assert_proven(json.loads(process.stdout.read()))
            self.assertEqual((process.wait(), os.listdir(self.folder)), (0, ["p.proof"]))

    def test_nohup_keeps_its_meaning(self):
        process, screen = self.start("K13", preexec_fn=lambda: signal.signal(signal.SIGHUP, signal.SIG_IGN))
        process.send_signal(signal.SIGHUP)
        for _ in range(4):
            self.assertIn(b"<= cr <=", screen.read(1000))
        self.assertIsNone(process.poll())

    def test_an_answer_that_a_lost_terminal_or_pipe_cannot_take_is_saved(self):
        for stdout in None, subprocess.PIPE:
            process, screen = self.start("K13", "--proof", "p.proof", stdout=stdout)
            screen.close()
            if stdout:
                process.stdout.close()
                process.stdout = None
            process.send_signal(signal.SIGHUP)
            self.assertEqual(process.wait(), 2)
            self.assert_proven(json.loads((self.folder / f"uncross-answer-{process.pid}.json").read_text()))

    def test_a_kill_leaves_the_old_proof_and_nothing_else(self):
        self.write("p.proof", "old")
        process, _ = self.start("K13", "--proof", "p.proof")
        process.kill()
        self.assertEqual(process.wait(), -signal.SIGKILL)
        self.assertEqual({path.name: path.read_text() for path in self.folder.iterdir()}, {"p.proof": "old"})

    @needs_address_space
    def test_running_out_of_memory_keeps_the_drawing_the_bounds_and_the_proof(self):
        both = nx.disjoint_union(nx.complete_graph(13), nx.complete_graph(12))  # 225 and 150 crossings
        self.write("g.edges", "".join(f"{u} {v}\n" for u, v in both.edges))
        process, screen = self.start("g.edges", "--json", "--proof", "p.proof", "--threads", "1")
        mapped = int(Path(f"/proc/{process.pid}/statm").read_text().split()[0]) * resource.getpagesize()
        resource.prlimit(process.pid, resource.RLIMIT_AS, (mapped, mapped))
        with contextlib.suppress(OSError):  # the terminal closes when the run has ended by itself
            while screen.read(1000):
                pass
        answer = json.loads(process.stdout.read())
        self.assertIn("memory ran short", answer["notes"][0])
        self.assertTrue(0 < answer["lower_bound"] < 375 <= answer["upper_bound"])
        self.assert_proven(answer)

    def test_a_search_that_outgrows_the_memory_limit_ends_with_its_bound(self):
        [answer] = self.answers("Q6", "--memory-limit", "16", "--proof", "p.proof")
        self.assertIn("memory ran short", answer["notes"][0])
        self.assert_proven(answer)


if __name__ == "__main__":
    unittest.main()
