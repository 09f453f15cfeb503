"""The Lean checker agrees with uncross-verify wherever its rules are verified. `scripts/formal --test` runs this."""

import json
import os
import random
import re
import subprocess
import unittest

from programs import BUILD, ROOT, ProgramTest

ZSTD = ROOT / "build-lean/env/bin/zstd"
TESTS_WITH_PROOFS = "Checker*:Coset.*:Averaging.*:StraightLine.*"


def is_refusal(verdict):
    return not verdict["valid"] and "not verified" in verdict["error"]


def bounds(verdict):
    return verdict.get("lower_bound"), verdict.get("upper_bound")


class Agreement(ProgramTest):
    def verdicts(self, proofs, program="uncross-verify-lean"):
        """By file. There is one for each, so a crash does not pass for a rejection."""
        done = subprocess.run([BUILD / program, "--json", *proofs], capture_output=True, text=True, cwd=self.folder)
        verdicts = [json.loads(line) for line in done.stdout.splitlines()]
        self.assertEqual(len(verdicts), len(proofs), done.stderr)
        self.assertEqual(done.returncode, int(not all(verdict["valid"] for verdict in verdicts)))
        return dict(zip(proofs, verdicts))

    def prove(self, graph):
        """Leaves the file p.proof, and returns its text."""
        self.solve(graph, "--no-theorems", "--threads", "1", "--proof", "p.proof")
        return subprocess.check_output([ZSTD, "-dc", self.folder / "p.proof"], text=True)

    def test_published_values_are_accepted_and_one_more_is_not(self):
        for graph, value in ("C8xC8", 48), ("Q5", 56), ("GP(18,5)", 14), ("complement(C11)", 36):
            with self.subTest(graph):
                steps = self.prove(graph).rpartition("claim")[0]
                raised = self.write("raised.proof", f"{steps}claim {value + 1} {value}")
                verdicts = self.verdicts(["p.proof", raised])
                self.assertEqual(bounds(verdicts["p.proof"]), (value, value), verdicts)
                self.assertIn(f"only {value}", verdicts[raised]["error"])

    def test_the_proofs_of_the_cpp_tests(self):
        self.run_program("uncross-tests", f"--gtest_filter={TESTS_WITH_PROOFS}",
                         env=os.environ | {"UNCROSS_SAVE_PROOFS": str(self.folder)})
        bad = self.verdicts(sorted(path.name for path in self.folder.glob("*.rejected")))
        self.assertGreater(len(bad), 300)
        self.assertEqual([(self.folder / name).read_bytes()[:2000] for name in bad if bad[name]["valid"]], [])

        good = self.verdicts(sorted(path.name for path in self.folder.glob("*.accepted")))
        covered = [name for name in good if not is_refusal(good[name])]
        self.assertGreater(len(covered), 50)
        for name, expected in self.verdicts(covered, "uncross-verify").items():
            self.assertEqual(bounds(good[name]), bounds(expected), good[name])

    def test_mutated_proofs(self):
        rng = random.Random(1)
        mutants = []
        for graph in "K5", "K6", "petersen", "K3,4", "C3xC4", "K7":
            tokens = self.prove(graph).split()
            numbers = [place for place, token in enumerate(tokens) if token.isdigit()]
            for place in rng.choices(numbers, k=300):
                changed = str(abs(int(tokens[place]) + rng.choice([-2, -1, 1, 2])))
                mutants.append(self.write(f"{len(mutants)}", " ".join([*tokens[:place], changed, *tokens[place + 1:]])))
        expected = self.verdicts(mutants, "uncross-verify")
        for name, verdict in self.verdicts(mutants).items():
            if not is_refusal(verdict):
                self.assertEqual(bounds(verdict), bounds(expected[name]), (verdict, expected[name]))

    def test_the_example_of_the_specification_and_its_exit_statuses(self):
        [example] = re.findall(r"```\n(uncross-proof 1\n.*?)```", (ROOT / "docs/proof-format.md").read_text(), re.S)
        self.assertIn("cr = 1", self.run_program("uncross-verify-lean", "-", stdin=example).stdout)
        self.run_program("uncross-verify-lean", "-", stdin=example.replace("1  7 5", "1  5 7"), status=1)
        self.run_program("uncross-verify-lean", "missing.proof", status=2)

    def test_a_rule_that_is_not_verified_is_named(self):
        self.solve("K6", "--variant", "straight-line", "--proof", "p.proof")
        self.assertIn("`variant` is not verified", self.verdicts(["p.proof"])["p.proof"]["error"])

    def test_it_needs_no_environment(self):
        self.prove("K5")
        self.run_program("uncross-verify-lean", "p.proof", env={"PATH": "/usr/bin:/bin"})


if __name__ == "__main__":
    unittest.main()
