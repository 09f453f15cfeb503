"""A search that is split, stopped, killed or moved still ends in one accepted proof."""

import json
import os
import pty
import shutil
import signal
import subprocess
import unittest

from programs import BUILD, ROOT, ProgramTest

GRAPH, VALUE = "K5xC3", 27  # Zheng, Lin, Yang and Deng (2008). Its search needs lemmas and a hundred cases


class Cases(ProgramTest):
    def uncross(self, *arguments, **options):
        return self.run_program("uncross", *arguments, **options)

    def open_cases(self):
        return self.uncross("cases", "search").stdout.splitlines()

    def joined(self):
        answer = json.loads(self.uncross("join", "search", "--json", "--proof", "p.proof").stdout)
        verdict = self.verify("p.proof")
        bounds = answer["lower_bound"], answer["upper_bound"]
        self.assertEqual((verdict["lower_bound"], verdict["upper_bound"]), bounds)
        return bounds

    def split(self, graph=GRAPH, *options):
        self.uncross("split", graph, "search", "--cases", "4", "--threads", "1", *options)

    def test_cases_are_solved_elsewhere_and_split_again(self):
        self.split()
        self.assertEqual(len(self.open_cases()), 4)
        lower, upper = self.joined()
        self.assertTrue(lower < VALUE <= upper)
        for limit in "0", "0.02", "200":
            for file in self.open_cases():
                away = self.folder / "away"
                away.mkdir()
                self.uncross("work", shutil.move(self.folder / file, away), "--time-limit", limit, "--cases", "2")
                shutil.copytree(away, self.folder / "search", dirs_exist_ok=True)
                shutil.rmtree(away)
        self.assertEqual((self.open_cases(), self.joined()), ([], (VALUE, VALUE)))

    def test_a_poor_first_drawing_is_improved_in_the_cases(self):
        # C4xC4 has 8 crossings and K3,3 has 1, which weights of 2 make 4.
        self.write("g.edges", "".join(f"a{v} a{(v + 4) % 16} 1\na{v} a{v - v % 4 + (v + 1) % 4} 1\n" for v in range(16))
                   + "".join(f"c{u} d{v} 2\n" for u in range(3) for v in range(3)) + "a0 c0 5\na0 a0 1\n")
        self.split("g.edges", "--time-limit", "0", "--weights", "weight")
        self.assertGreater(self.joined()[1], 12)
        self.uncross("work", "search")
        self.assertEqual(self.joined(), (12, 12))
        self.verify("p.proof", "--graph", "g.edges")

    def test_an_easy_graph_has_no_cases(self):
        for graph, value in ("K6", 3), ("C5", 0):
            self.split(graph)
            self.assertEqual((self.open_cases(), self.joined()), ([], (value, value)))
            self.assertIn("already", self.uncross("split", graph, "search", status=2).stderr)
            shutil.rmtree(self.folder / "search")

    def test_a_checkpoint_survives_a_time_limit_and_a_kill(self):
        self.assertEqual(self.answers("K5,5", "--checkpoint", "search", "--time-limit", "0")[0]["status"], "bounds")
        self.assertTrue(self.open_cases())
        screen, terminal = pty.openpty()
        self.addCleanup(os.close, screen)
        self.addCleanup(os.close, terminal)
        with subprocess.Popen([BUILD / "uncross", "solve", "K5,5", "--checkpoint", "search"], cwd=self.folder,
                              stderr=terminal) as run:
            self.assertIn(b"<= cr <=", os.read(screen, 1000))  # the progress of the first case
            run.kill()
        self.assertEqual(run.returncode, -signal.SIGKILL)
        self.assertTrue(self.open_cases())
        self.assertIn("another graph", self.solve("K5", "--checkpoint", "search", status=2).stderr)
        [answer] = self.answers("K5,5", "--checkpoint", "search", "--proof", "p.proof")
        self.assertEqual((answer["lower_bound"], self.verify("p.proof")["lower_bound"]), (16, 16))

    def test_doing_a_case_again_loses_nothing(self):
        self.split("K4,5", "--time-limit", "0")
        away = self.folder / "away"
        away.mkdir()
        case = shutil.copy(self.folder / self.open_cases()[0], away)
        self.uncross("work", "search")
        self.assertIn("split into", self.uncross("work", case, "--time-limit", "0").stdout)
        shutil.copytree(away, self.folder / "search", dirs_exist_ok=True)
        self.assertEqual((self.open_cases(), self.joined()), ([], (8, 8)))

    def test_damage_and_false_results_are_noticed(self):
        self.split("K4,5", "--time-limit", "0")
        case = self.folder / self.open_cases()[0]
        whole = case.read_bytes()
        case.write_bytes(whole[:-20])
        self.assertIn(case.name, self.uncross("work", case, status=2).stderr)
        case.write_bytes(whole)
        self.uncross("work", case)
        steps = json.loads(case.with_suffix(".result").read_text())["steps"]
        self.write(f"search/{steps}.steps", "")
        self.assertIn("rejected", self.uncross("join", "search", status=1).stderr)

    def test_a_stored_search_goes_on(self):
        shutil.copytree(ROOT / "tests/fixtures/cases-v1", self.folder / "search")
        self.uncross("work", "search")
        self.assertEqual(self.joined(), (8, 8))  # K4,5

    def test_the_recipe_for_gnu_parallel(self):
        self.split("K4,5", "--time-limit", "0")
        done = subprocess.run([ROOT / "cluster/parallel-cases", "search"], cwd=self.folder, capture_output=True,
                              text=True, env=self.as_installed())
        self.assertIn("crossing number 8 (optimal", done.stdout, done.stderr)


if __name__ == "__main__":
    unittest.main()
