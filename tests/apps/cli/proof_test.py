"""`--proof`, `uncross-verify` and `uncross explain` from the outside."""

import hashlib
import os
import re
import resource
import shutil
import unittest

from programs import BUILD, K5, ROOT, ProgramTest


class Proof(ProgramTest):
    def test_the_checker_states_what_is_proven(self):
        self.solve(self.write("k5.txt", K5), "--proof", "k5.proof")
        self.assertEqual(self.verify("k5.proof", "--graph", "k5.txt"),
                         {"valid": True, "vertices": 5, "edges": 10, "lower_bound": 1, "upper_bound": 1})
        text = self.run_program("uncross-verify", "k5.proof", "--graph", self.write("k5.g6", "D~{\n")).stdout
        self.assertRegex(text, r"^accepted: .*5 vertices, 10 edges.*cr = 1\n")

    def test_exit_statuses(self):
        self.solve("K5", "--proof", "k5.proof")
        other = self.write("other.g6", "D~w\n")
        self.assertIn("another graph", self.verify("k5.proof", "--graph", other, status=1)["error"])
        self.assertFalse(self.verify(self.write("empty.proof", ""), status=1)["valid"])
        for arguments in ([], ["missing.proof"], ["."], ["k5.proof", "--graph"], ["k5.proof", "--memory-limit", "x"],
                          ["k5.proof", "--graph", self.write("cut.g6", "D~\n")]):
            self.assertTrue(self.run_program("uncross-verify", *arguments, status=2).stderr)

    def test_several_graphs_get_a_folder_and_equal_names_do_not_collide(self):
        self.solve(self.write("K5.g6", "E~~w\n"), "K5", "-", "--proof", "out", stdin="Bw\nD~{\n")
        values = {name: self.verify(f"out/{name}")["lower_bound"] for name in os.listdir(self.folder / "out")}
        self.assertEqual(values, {"K5.proof": 3, "K5~2.proof": 1, "stdin#1.proof": 0, "stdin#2.proof": 1})

    def test_a_proof_that_cannot_be_finished_leaves_the_old_file_and_the_answer(self):
        self.write("old.proof", "old")
        done = self.solve("Q4", "--proof", "old.proof", status=2,
                          preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (500, 500)))
        self.assertIn("crossing number 8", done.stdout)
        self.assertIn("cannot write old.proof", done.stderr)
        self.assertEqual({path.name: path.read_text() for path in self.folder.iterdir()}, {"old.proof": "old"})

    def test_a_proof_never_replaces_the_input(self):
        self.solve(self.write("k5.txt", K5), "--proof", "./k5.txt", status=2)
        self.assertEqual((self.folder / "k5.txt").read_text(), K5)

    def test_the_checker_keeps_to_its_memory_limit(self):
        proof = self.write("big.proof", "uncross-proof 1 graph 20000000 0 drawing 0 claim 0 0")
        self.assertIn("memory", self.verify(proof, "--memory-limit", "16", status=1)["error"])

    def test_a_restricted_minor_crossing_number_is_never_called_the_minor_crossing_number(self):
        # K7 has crossing number 9, and minor crossing number 3.
        self.write("g.edges", "".join(f"{u} {v}\n" for v in range(7) for u in range(v)) + "0 7\n")
        solved = self.solve("g.edges", "--variant", "minor", "--split", "7", "--proof", "g.proof").stdout
        verdict = self.verify("g.proof")
        self.assertEqual([verdict[key] for key in ("variant", "restricted", "splittable", "lower_bound")],
                         ["restricted-minor", True, [7], 9])
        explained = self.run_program("uncross", "explain", "g.proof").stdout
        self.assertIn("if only the vertices numbered 7 may be split, has restricted-minor crossing number 9", explained)
        for text in solved, explained, self.run_program("uncross-verify", "g.proof").stdout:
            self.assertIn("restricted-minor cr", text)
            self.assertNotIn(" minor cr", text)
        self.solve("petersen", "--variant", "minor", "--split", "0", "--proof", "p.proof")  # no vertex could gain
        self.assertEqual(self.verify("p.proof"), {"valid": True, "vertices": 10, "edges": 15, "lower_bound": 2,
                                                  "upper_bound": 2, "variant": "minor", "splittable": [0]})

    def test_weights_are_stated_whether_they_count_or_not(self):
        self.write("k5.txt", K5.replace("\n", " 2\n"))
        self.solve("k5.txt", "--weights", "weight", "--proof", "heavy.proof")
        self.solve("K5", "--proof", "plain.proof")
        self.assertTrue(self.verify("heavy.proof", "--graph", "k5.txt")["weighted"])
        self.assertTrue(self.verify("plain.proof", "--graph", "k5.txt")["ignored_weights"])

    def test_uncross_gives_the_checker_all_the_memory_and_a_lack_of_it_is_no_rejection(self):
        shutil.copy(BUILD / "uncross", self.folder)
        self.write("uncross-verify",
                   f'#!/bin/sh\necho "$3" >limit\nexec "{BUILD}/uncross-verify" "$@" --memory-limit 16\n')
        (self.folder / "uncross-verify").chmod(0o755)
        proof = self.write("big.proof", "uncross-proof 1 graph 20000000 0 drawing 0 claim 0 0")
        said = self.run_program(self.folder / "uncross", "explain", proof, status=2).stderr
        self.assertIn("too little memory to check", said)
        self.assertGreater(int((self.folder / "limit").read_text()), 1024)

    def test_explain_summarises_an_accepted_proof_only(self):
        self.solve(self.write("g.txt", K5.replace("0 1\n", "0 a\na 1\n")), "--proof", "g.proof")
        text = self.run_program("uncross", "explain", "g.proof").stdout
        self.assertIn("1 core with 5 vertices and 10 edges", text)
        self.assertIn("The graph with 6 vertices and 11 edges has crossing number 1", text)
        self.assertIn(hashlib.sha256((self.folder / "g.proof").read_bytes()).hexdigest(), text)
        bad = self.write("bad.proof", "uncross-proof 1 graph 1 0 claim 1 inf")
        self.assertEqual(self.run_program("uncross", "explain", bad, status=1).stdout, "")

    def test_a_later_run_builds_on_checked_lemmas_and_its_proof_stands_alone(self):
        # K5,5 with its sides on the even and the odd vertices.
        edges = "".join(f"{u} {v}\n" for u in range(0, 10, 2) for v in range(1, 10, 2))
        self.solve(self.write("k55.txt", edges), "--lemmas", "library", "--threads", "1")
        honest = self.run_program("uncross", "explain", "library/k55.proof").stdout
        self.assertIn("crossing number 16", honest)
        self.write("library/junk.proof", "junk")
        self.write("library/a-lie.proof", "uncross-proof 1 graph 10 25 " + edges.replace("\n", " 1 ") + "claim 17 inf")
        [answer] = self.answers("K5,6", "--lemmas", "library", "--proof", "k56.proof", "--threads", "1")
        self.assertEqual((answer["lower_bound"], answer["upper_bound"]), (24, 24))
        self.assertEqual(sorted(re.search(r"library/(.*).proof was not used", note)[1] for note in answer["notes"]),
                         ["a-lie", "junk"])
        shutil.rmtree(self.folder / "library")
        self.assertRegex(self.run_program("uncross", "explain", "k56.proof").stdout, r"(?s)number 24.*include 1")

    def test_the_example_in_the_specification_is_accepted(self):
        specification = (ROOT / "docs/proof-format.md").read_text()
        example = re.search(r"```\n(uncross-proof 1\ngraph \d.*?)```", specification, re.S)
        verdict = self.verify("-", stdin=example[1])
        self.assertEqual((verdict["lower_bound"], verdict["upper_bound"]), (1, 1))


if __name__ == "__main__":
    unittest.main()
