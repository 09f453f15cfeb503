"""The table of results is sound in itself, and its script confirms a row only if the checker does."""

import csv
import os
import shutil
import subprocess
import unittest

import networkx as nx

from programs import BUILD, ROOT, ProgramTest

TABLE = (ROOT / "results/values.tsv").read_text()
ROWS = list(csv.DictReader(TABLE.splitlines(), delimiter="\t", quoting=csv.QUOTE_NONE))


class Results(ProgramTest):
    def script(self, *names, root=ROOT, build=BUILD):
        return subprocess.run([root / "scripts/results", *names], capture_output=True, text=True,
                              env=os.environ | {"UNCROSS_BUILD": str(build)})

    def test_no_row_contradicts_what_was_published(self):
        self.assertEqual(len({row["name"] for row in ROWS}), len(ROWS))
        for row in ROWS:
            with self.subTest(row["name"]):
                self.assertLessEqual(int(row["earlier_lower"] or 0), int(row["upper_bound"]))
                self.assertLessEqual(int(row["lower_bound"]), int(row["earlier_upper"] or row["upper_bound"]))
                self.assertEqual("--no-theorems" in row["options"], not row["theorems"])
                self.assertIn(row["lean"], [""] if row["theorems"] else ["", "checked"])

    def test_rows_hold_the_graphs_that_they_name(self):
        graphs = {row["name"]: nx.from_graph6_bytes(row["graph6"].encode()) for row in ROWS}
        for name, graph in {"Q5": nx.hypercube_graph(5), "C8xC8": nx.grid_2d_graph(8, 8, periodic=True),
                            "complement(C11)": nx.complement(nx.cycle_graph(11))}.items():
            self.assertTrue(nx.is_isomorphic(graphs[name], graph), name)

    def test_the_script_confirms_true_rows_and_no_others(self):
        done = self.script("P9^5", "Crown6")
        self.assertEqual((done.returncode, done.stdout.count(": confirmed")), (0, 2), done.stdout + done.stderr)
        self.assertEqual(self.script("K5").returncode, 2)
        shutil.copytree(ROOT / "scripts", self.folder / "scripts")
        (self.folder / "results").mkdir()
        self.write("results/values.tsv", TABLE.splitlines()[0] + "\nK5\tD~{\t2\t2\t\t0.1\t\t\t\t\n")
        done = self.script(root=self.folder)
        self.assertEqual(done.returncode, 1)
        self.assertIn("NOT CONFIRMED", done.stdout)

    def test_the_lean_checker_may_refuse_a_rule_but_not_reject_a_proof(self):
        for program in "uncross", "uncross-verify":
            (self.folder / program).symlink_to(BUILD / program)
        for verdict, status, said in (('"lower_bound": 13, "upper_bound": 13', 0, "also in Lean"),
                                      ("the rule is not verified", 0, "does not cover"),
                                      ("a lower bound of only 12", 1, "NOT CONFIRMED")):
            self.write("uncross-verify-lean", f"#!/bin/sh\necho '{verdict}'\n")
            (self.folder / "uncross-verify-lean").chmod(0o755)
            done = self.script("P9^5", build=self.folder)
            self.assertEqual((done.returncode, said in done.stdout), (status, True), done.stdout)


if __name__ == "__main__":
    unittest.main()
