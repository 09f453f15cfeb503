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
FIXTURES = ROOT / "tests/fixtures"

# In K7, edges 5 and 14 cross edge 0, and a K3,3 has both crossings as nodes.
SUBDIVISION = "3 0 2 5 14 5 1 0 14 1 0 9 1 0 0 2 2 0 5 0 1 12 0 1 1 1 1 0 2 1 29 0 2 37 0 11 1 1 33 0 1 39 0"
# Rows of K7, each with the variables that are 1 in a least assignment that breaks it, and those that are 0.
BROKEN_ROWS = {
    "order 0 5 9 14": (["y 0 5 9", "y 0 9 14"], ["y 0 5 14"]),
    "needs 0 5 9": (["t 0 5 9"], ["x 0 5"]),
    "either 0 5 9": (["x 0 5", "x 0 9"], ["t 0 5 9", "t 0 9 5"]),
    "cyclic 0 5 9 14": (["t 0 5 9", "t 0 9 14", "t 0 14 5"], []),
    "triangle 0 2 1 9 20 1 28":
        (["t 0 9 20", "x 2 9", "x 1 20"], ["x 2 20", "x 1 9", "x 9 20", "x 0 14", "x 1 14", "x 2 14"]),
    "triangle 0 2 1 9 14 0": (["t 0 9 14", "x 2 9", "x 1 14"], ["x 2 14", "x 1 9"]),
    f"kuratowski {SUBDIVISION}": (["x 0 5", "x 0 14", "y 0 5 14"], []),
    f"shadow {SUBDIVISION}": (["t 0 5 14"], []),
}


def search_of_k7():
    graph = "7 21 " + " ".join(f"{u} {v} 1" for v in range(7) for u in range(v))
    return f"uncross-proof 3 graph {graph} lemma {graph} search 1 0"


def closing(row, ones, zeros):
    """Steps that are valid if the row closes the case with these decisions, since they use its number again."""
    steps = [f"split {case} {name} " + (f"{case + 100} {case + 1}" if name in ones else f"{case + 1} {case + 100}")
             for case, name in enumerate(ones + zeros)]
    case = len(steps)
    if SUBDIVISION in row:  # no other crossing
        edges = "21 " + " ".join(map(str, range(21)))
        steps.append(f"cap {case} {edges} {edges} 0 0 200 {case + 1}")
        case += 1
    return " ".join([*steps, f"bound {case} 9 1 0 1 100 {row} split 100 x 5 20 {case} 201 claim 0 inf"])


def mutations(rng, text, count):
    """Copies of the text, each with one number changed a little."""
    tokens = text.split()
    numbers = [place for place, token in enumerate(tokens) if token.isdigit()]
    for place in rng.choices(numbers, k=count):
        changed = str(abs(int(tokens[place]) + rng.choice([-2, -1, 1, 2])))
        yield " ".join([*tokens[:place], changed, *tokens[place + 1:]])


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

    def expect_agreement(self, texts):
        """Both checkers give each text the same bounds, or none. Returns the verdicts."""
        proofs = [self.write(str(number), text) for number, text in enumerate(texts)]
        expected = self.verdicts(proofs, "uncross-verify")
        verdicts = self.verdicts(proofs)
        for name, verdict in verdicts.items():
            self.assertEqual(bounds(verdict), bounds(expected[name]), (verdict, expected[name]))
        return list(verdicts.values())

    def prove(self, graph, *options):
        """Leaves the file p.proof, and returns its text."""
        self.solve(graph, *options, "--no-theorems", "--threads", "1", "--proof", "p.proof")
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
        texts = [self.prove(graph) for graph in ("K5", "K6", "petersen", "K3,4", "C3xC4", "K7")]
        texts += [self.prove(graph, "--method", "ordering") for graph in ("petersen", "K3,6", "K2,3,3")]
        self.expect_agreement(mutant for text in texts for mutant in mutations(rng, text, 300))

    def test_proofs_with_orders_along_edges_are_accepted(self):
        names = "v1/k7-lemmas-by-hand.7.inf", "v2/k45-sorted.8.8", "v2/weighted-shadows.33.33", "v2/k7-odd.9.9"
        self.prove("K7", "--method", "ordering", "--constraints", "all")
        proofs = ["p.proof", *(FIXTURES / f"{name}.proof" for name in names)]
        self.assertEqual([bounds(verdict)[0] for verdict in self.verdicts(proofs).values()], [9, 7, 8, 33, 9])

    def test_a_row_about_orders_closes_just_the_case_that_breaks_it(self):
        for row, (ones, zeros) in BROKEN_ROWS.items():
            with self.subTest(row):
                cases = [(ones, zeros)]
                cases += [([other for other in ones if other != name], [*zeros, name]) for name in ones]
                cases += [([*ones, name], [other for other in zeros if other != name]) for name in zeros]
                verdicts = self.expect_agreement(f"{search_of_k7()} {closing(row, *case)}" for case in cases)
                self.assertEqual([verdict["valid"] for verdict in verdicts], [True] + [False] * len(cases[1:]))

    def test_mutated_rows_about_orders(self):
        rng = random.Random(1)
        self.expect_agreement(f"{search_of_k7()} {closing(row, *case).replace(row, mutant)}"
                              for row, case in BROKEN_ROWS.items() for mutant in mutations(rng, row, 4 * len(row)))

    def test_an_average_leaves_orders_as_they_are(self):
        rows = f"{len(BROKEN_ROWS)} " + " ".join(f"1 {row}" for row in BROKEN_ROWS)
        [verdict] = self.expect_agreement([f"{search_of_k7()} average 1 1 1 2 3 4 5 6 0 1 {rows} claim 0 inf"])
        self.assertTrue(verdict["valid"], verdict)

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
