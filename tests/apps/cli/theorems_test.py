"""A bound that rests on an unrefereed theorem says so wherever it is shown."""

import csv
import json
import unittest

from programs import ProgramTest

CAVEAT = "Harary-Hill theorem, from an unrefereed preprint"


class Theorems(ProgramTest):
    def test_the_answer_the_checker_and_explain(self):
        self.assertIn(CAVEAT, self.solve("K12", "--proof", "p.proof").stdout)
        self.assertEqual(self.verify("p.proof")["theorems"], ["harary-hill"])
        self.assertIn(CAVEAT, self.run_program("uncross-verify", "p.proof").stdout)
        self.assertIn("--no-theorems", self.verify("p.proof", "--no-theorems", status=1)["error"])
        self.assertEqual(self.run_program("uncross", "explain", "p.proof").stdout.count(CAVEAT), 2)

    def test_a_picture_in_json_from_an_answer_or_a_proof(self):
        self.write("a.json", self.solve("K11", "--json", "--proof", "p.proof").stdout)
        for source in "a.json", "p.proof":
            self.run_program("uncross", "draw", source, "-o", "picture.json", "--time-limit", "0")
            self.assertEqual(json.loads((self.folder / "picture.json").read_text())["theorems"], ["harary-hill"])

    def test_without_them_and_where_they_are_not_needed(self):
        for arguments in ["K12", "--no-theorems", "--time-limit", "0.2"], ["K7"]:
            [answer] = self.answers(*arguments, "--proof", "p.proof")
            self.assertNotIn("theorems", answer)
            self.assertNotIn("theorems", self.verify("p.proof", "--no-theorems"))

    def test_a_batch_also_when_it_is_resumed_or_merged(self):
        batch = "batch", "K12", "K5", "K8,8", "-o", "r.jsonl"
        for command in batch, batch, ("merge", "r.jsonl"):
            summary = self.run_program("uncross", *command, "--csv", "r.csv", "--plot", "r.svg").stdout
            for text in summary, (self.folder / "r.svg").read_text():
                self.assertIn("2 lower bounds rest on the Harary-Hill and Zarankiewicz theorems, from unrefereed", text)
            rows = csv.DictReader((self.folder / "r.csv").read_text().splitlines())
            self.assertEqual([row["unrefereed_theorems"] for row in rows], ["harary-hill", "", "zarankiewicz"])
        self.assertIn("other options", self.run_program("uncross", *batch, "--no-theorems", status=2).stderr)

    def test_a_stored_lemma_does_not_bring_one_in(self):
        self.assertIn("Zarankiewicz", self.solve("K5,5", "--method", "heuristic", "--lemmas", "lemmas").stdout)
        [answer] = self.answers("K5,6", "--lemmas", "lemmas", "--proof", "p.proof", "--threads", "1")
        self.assertIn("was not used: it rests on", answer["notes"][0])
        self.assertEqual(self.verify("p.proof", "--no-theorems")["lower_bound"], 24)

    def test_one_that_serves_as_a_lemma_is_named_too(self):
        self.assertIn(CAVEAT, self.solve("K2,1,1,1,1,1,1,1,1,1,1,1", "--proof", "p.proof").stdout)  # K13 less an edge
        self.assertIn(CAVEAT, self.run_program("uncross", "explain", "p.proof").stdout)
        self.assertEqual(self.verify("p.proof")["lower_bound"], 210)
        self.verify("p.proof", "--no-theorems", status=1)

    def test_a_split_search_uses_none(self):
        self.run_program("uncross", "split", "K12", "search", "--time-limit", "0.2")
        self.assertNotIn("theorems", json.loads(self.run_program("uncross", "join", "search", "--json").stdout))
        self.assertTrue(self.verify("search/joined.proof", "--no-theorems")["valid"])


if __name__ == "__main__":
    unittest.main()
