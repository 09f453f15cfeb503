"""The benchmark counts what it says it does, and notices a wrong answer."""

import subprocess
import sys
import unittest

from programs import BUILD, ROOT, ProgramTest


class Bench(ProgramTest):
    def bench(self, k6_value):
        self.write("known.tsv", f"name\tgraph6\tcrossing_number\nK5\tD~{{\t1\nK6; exit\tE~~w\t{k6_value}\n")
        command = [sys.executable, "-B", ROOT / "bench/run.py", "known.tsv", "--build", BUILD, "--proofs", "--relabel",
                   "--baseline", "test {name} = K5 && echo K5 1 1 1.0 1 2.5 || echo K6 3 0 2.0 1 10"]
        return subprocess.run(command, cwd=self.folder, capture_output=True, text=True)

    def test_reports_both_programs(self):
        done = self.bench(3)
        self.assertEqual(done.returncode, 0, done.stdout + done.stderr)
        self.assertRegex(done.stdout,
                         r"\| all \| 2 \|.*\| 2 \(100\.0%\) \| 0 \(0\.0%\) \| 0 \(0\.0%\) \| 1 \(50\.0%\) \|")
        self.assertIn("2 of 2 accepted", done.stdout)

    def test_fails_on_a_contradiction(self):
        done = self.bench(2)
        self.assertEqual(done.returncode, 1)
        self.assertIn("WRONG K6", done.stdout)

    def test_methods_stand_side_by_side(self):
        for value, status in (2, 0), (3, 1):
            self.write("known.tsv", f"name\tgraph6\tcrossing_number\nPetersen\tIheA@GUAo\t{value}\n")
            done = subprocess.run([sys.executable, "-B", ROOT / "bench/methods.py", "known.tsv", "--build", BUILD,
                                   "--time-limit", "60"], cwd=self.folder, capture_output=True, text=True)
            self.assertEqual(done.returncode, status, done.stdout + done.stderr)
            self.assertRegex(done.stdout, r"\| ordering \|.*\| 1 \(100\.0%\) \| [\d.]+ \| 75 \|")

    def test_an_earlier_build_stands_beside_this_one(self):
        self.write("known.tsv", "name\tgraph6\tcrossing_number\nK5\tD~{\t1\nK6\tE~~w\t3\n")
        (self.folder / "old").mkdir()
        for k6, status, said in (3, 0, "Other bounds: K5 1..3 to 1..1"), (2, 1, "WRONG K6"):
            self.write("old/uncross", f"#!/bin/sh\necho '{{\"vertices\":6,\"lower_bound\":1,\"upper_bound\":{k6}}}'\n")
            (self.folder / "old/uncross").chmod(0o755)
            done = subprocess.run([sys.executable, "-B", ROOT / "bench/compare.py", "old", "known.tsv",
                                   "--build", BUILD], cwd=self.folder, capture_output=True, text=True)
            self.assertEqual(done.returncode, status, done.stdout + done.stderr)
            self.assertIn(said, done.stdout)

    def test_the_heuristic_stands_beside_the_optimum(self):
        self.write("known.tsv", "name\tgraph6\nK5\tD~{\nK6\tE~~w\n")
        output = subprocess.check_output([sys.executable, "-B", ROOT / "bench/heuristic.py", "known.tsv", "--minor",
                                          "--build", BUILD], cwd=self.folder, text=True)
        self.assertIn("The optimum on 2 of the 2", output)
        self.assertIn("Minor: 3 crossings against 4, a saving of 25.0%", output)

    def test_dense_graphs_stand_beside_their_goals(self):
        output = subprocess.check_output([sys.executable, "-B", ROOT / "bench/dense.py", BUILD, "--build", BUILD,
                                          "--graphs", "K3,24", "--seeds", "1", "--complete", "400"], text=True)
        self.assertRegex(output, r"\| K3,24 \| 132 \|.*\| 132 in [\d.]+ s \| 1 of 1 \|")
        self.assertIn("2 of 2 complete", output)

    def test_a_census_is_counted_from_its_proofs(self):
        for counts, status in (["1", "1", "0", "1"], 0), (["1", "2"], 1):
            done = subprocess.run([sys.executable, "-B", ROOT / "bench/census.py", "--build", BUILD, "--relabel", "1",
                                   "--baseline", BUILD, "--expect", *counts], input="C~\nD~{\nE~~w\n",  # K4, K5, K6
                                  capture_output=True, text=True)
            self.assertEqual(done.returncode, status, done.stdout + done.stderr)
            self.assertIn("from 0 up: 1, 1, 0, 1", done.stdout)

    def test_straight_lines_stand_beside_graphviz(self):
        self.write("known.tsv", "name\tgraph6\tcrossing_number\nPetersen\tIheA@GUAo\t2\n")
        output = subprocess.check_output([sys.executable, "-B", ROOT / "bench/straight.py", "known.tsv", "--build",
                                          BUILD, "--time-limit", "60"], cwd=self.folder, text=True)
        self.assertRegex(output, r"(?s)\| uncross \| 2 \| 1.000 .*\| neato .*1 of 1 are proven")

    def test_both_methods_for_the_minor_crossing_number_agree(self):
        output = subprocess.check_output([sys.executable, "-B", ROOT / "bench/minor.py", "--graphs", "3",
                                          "--split", "1", "--build", BUILD], text=True)
        self.assertIn("The program settles 3,", output)

    def test_circuits_stand_beside_the_paper(self):
        self.write("k33.bench", "".join(f"{gate} = AND(a, b, c)\n" for gate in "xyz"))
        self.write("paper.csv", "file,fix_phcr,var_phcr,fix_thcr,var_thcr\nk33.bench,3,2,0,5\n")
        output = subprocess.check_output([sys.executable, "-B", ROOT / "bench/circuits.py", "paper.csv", "--build",
                                          BUILD], cwd=self.folder, text=True)
        self.assertIn("| total | 1 | 1 | 2 | 1 | 1 | 0 |", output)
        self.assertIn("0 point-based, 1 tree-based", output)


if __name__ == "__main__":
    unittest.main()
