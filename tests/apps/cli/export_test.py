"""Another solver reads the exported models, and finds a true bound."""

import re
import subprocess
import unittest

from programs import K5, ProgramTest


class Export(ProgramTest):
    def optimum(self, file, *arguments):
        self.run_program("uncross", "export", "-o", file, *arguments)
        reader = "--lp" if file.endswith("lp") else "--freemps"
        subprocess.run(["glpsol", reader, file, "-o", "out"], cwd=self.folder, capture_output=True, check=True)
        report = (self.folder / "out").read_text()
        self.assertIn("INTEGER OPTIMAL", report)
        return int(re.search(r"crossings = (\d+)", report)[1])

    def test_every_scheme_in_both_formats_gives_the_petersen_graphs_value(self):
        schemes = [("ordering", "none"), ("ordering", "combinatorial")]
        schemes += [("subdivision", name) for name in ("none", "algebraic", "sparse", "homogeneous")]
        for method, columns in schemes:
            for file in "m.lp", "m.MPS":
                self.assertEqual(self.optimum(file, "petersen", "--method", method, "--columns", columns), 2)

    def test_parallel_edges_become_weights(self):
        self.assertEqual(self.optimum("m.lp", self.write("g.txt", "0 0\n" + K5 + K5)), 4)
        self.assertNotIn("x_0_", (self.folder / "m.lp").read_text())

    def test_constraints_enter_the_model(self):
        self.run_program("uncross", "export", "K7", "-o", "m.lp", "--constraints", "subgraphs")
        self.assertEqual((self.folder / "m.lp").read_text().count(">= 3\n"), 7)

    def test_bad_requests_leave_no_file(self):
        for arguments, cause in [(["K4", "-o", "m.lp"], "planar"), (["K5", "-o", "m.txt"], ".lp or .mps"),
                                 (["K5", "-o", "m.lp", "--method", "auto"], "ordering and subdivision"),
                                 (["K5", "-o", "m.lp", "--columns", "algebraic"], "combinatorial or none"),
                                 (["K5", "-o", "m.lp", "--constraints", "square"], "not one of"),
                                 (["-", "-o", "m.lp"], "several"), (["K5", "-o", "no/m.lp"], "no/m.lp")]:
            self.assertIn(cause, self.run_program("uncross", "export", *arguments, stdin="D~{\nD~{\n", status=2).stderr)
        self.assertEqual(list(self.folder.iterdir()), [])


if __name__ == "__main__":
    unittest.main()
