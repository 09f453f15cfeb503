"""`uncross solve` from the outside."""

import json
import os
import pty
import signal
import subprocess
import unittest
from collections import Counter

from programs import BUILD, K5, ProgramTest


class Solve(ProgramTest):
    def test_a_named_graph_needs_no_file(self):
        self.assertRegex(self.solve("K6").stdout, r"^K6: crossing number 3 \(optimal; 6 vertices, 15 edges, ")

    def test_json_describes_the_graph_as_given(self):
        [answer] = self.answers(self.write("my.graph.txt", K5 + '4 4\n4 "a\\b"\nalone\n'))
        self.assertEqual((answer["name"], answer["vertices"], answer["edges"]), ("my.graph", 7, 12))
        self.assertEqual((answer["lower_bound"], answer["upper_bound"], answer["status"]), (1, 1, "optimal"))
        self.assertEqual(answer["vertex_names"][5:], ["a\\b", "alone"])
        self.assertEqual(answer["edge_list"][10:], [[4, 4], [4, 5]])
        self.assertEqual(len(answer["crossings"]), 12)
        self.assertEqual(Counter(sum(answer["crossings"], [])), {0: 2})
        self.assertNotIn("weights", answer)

    def test_weights_count_only_when_asked_for(self):
        name = self.write("heavy.txt", K5.replace("\n", " 3\n"))
        self.assertRegex(self.solve(name).stdout, r"crossing number 1 .*\n  note: .*--weights weight")
        [answer] = self.answers(name, "--weights", "weight")
        self.assertEqual((answer["upper_bound"], answer["weights"]), (9, [3] * 10))

    def test_no_drawing_is_an_answer(self):
        [answer] = self.answers("-", "--weights", "w", stdin=K5.replace("\n", " inf\n"))
        self.assertEqual((answer["status"], answer["upper_bound"], answer["crossings"]), ("no_drawing", None, None))
        self.assertEqual(answer["uncrossable"], list(range(10)))

    def test_one_bad_graph_among_many_is_reported_and_the_others_are_solved(self):
        done = self.solve("--json", self.write("many.g6", "D~{\nD?\nE~~w\n"), "missing.gml", "K3,3", status=2)
        answers = [json.loads(line) for line in done.stdout.splitlines()]
        self.assertEqual([(a["name"], a["upper_bound"]) for a in answers], [("many#1", 1), ("many#3", 3), ("K3,3", 1)])
        self.assertIn("many.g6: line 2: the graph6 string is cut off", done.stderr)
        self.assertIn("missing.gml: no such file", done.stderr)

    def test_at_least_answers_yes_no_or_unknown(self):
        answers = self.answers("K6", "petersen", "--at-least", "3")
        self.assertEqual([(a["at_least"], a["holds"]) for a in answers], [(3, True), (3, False)])
        hurried = self.solve("K13", "--at-least", "200", "--time-limit", "0", "--no-theorems")
        self.assertIn("K13: at least 200: unknown; ", hurried.stdout)

    def test_bad_usage_has_status_2(self):
        for arguments in (["--time-limit", "-1"], ["--time-limit", "nan"], ["--threads", "0"], ["--method", "magic"],
                          ["--format", "png"], ["--seed", "-3"], ["--unknown"]):
            self.assertIn(arguments[0], self.solve("K5", *arguments, status=2).stderr)

    def test_numbers_are_decimal_despite_leading_zeros(self):
        for text, value in ("010", 10), ("08", 8), ("0x10", 16):
            self.assertEqual(self.answers("K5", "--at-least", text, "--threads", text, "--seed", text)[0]["at_least"],
                             value)

    def test_names_cannot_steer_the_terminal(self):
        self.assertTrue(self.solve(self.write("a\x1b[2J.txt", K5)).stdout.startswith("a\\x1b[2J: "))

    def test_a_full_disk_is_an_error(self):
        with open("/dev/full", "w") as full:
            done = subprocess.run([BUILD / "uncross", "solve", "K5"], stdout=full, stderr=subprocess.PIPE, text=True)
        self.assertEqual(done.returncode, 2)
        self.assertIn("No space left", done.stderr)

    def test_a_terminal_shows_progress_and_ctrl_c_keeps_the_answer_and_its_proof(self):
        screen, terminal = pty.openpty()
        self.addCleanup(os.close, screen)
        self.addCleanup(os.close, terminal)
        command = [BUILD / "uncross", "solve", "K13", "K5", "--no-theorems", "--json", "--proof", "proofs"]
        with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=terminal, cwd=self.folder) as process:
            shown = os.read(screen, 1000)
            process.send_signal(signal.SIGINT)
            [answer] = [json.loads(line) for line in process.stdout]
        self.assertRegex(shown.decode(), r"K13: \d+ <= cr <= \d+, gap \d+")
        self.assertEqual((process.returncode, answer["status"]), (0, "bounds"))
        verdict = self.verify("proofs/K13.proof")
        self.assertEqual([verdict[key] for key in ("lower_bound", "upper_bound")],
                         [answer[key] for key in ("lower_bound", "upper_bound")])
        self.assertEqual(os.listdir(self.folder / "proofs"), ["K13.proof"])

    def test_slips_in_a_table_are_pointed_out(self):
        for text, note in [("1 2\n2.0 3\n", '"2" and "2.0"'), ("1 2\n2 3\n3 4\n4 n/a\n", 'except "n/a"'),
                           ("a b\nb a\nb c\nc b\n", "--simple")]:
            self.assertIn(note, self.solve("-", stdin=text).stdout)
        self.assertIn("line 2", self.solve("-", stdin="1,2\n#REF!,3\n", status=2).stderr)


if __name__ == "__main__":
    unittest.main()
