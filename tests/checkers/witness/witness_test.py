"""Witnesses that uncross writes are accepted, and each kind of wrong witness is rejected."""

import copy
import json
import re
import subprocess
import unittest

from programs import K5, ROOT, ProgramTest

K33 = [{"source": u, "target": v} for u in range(3) for v in range(3, 6)]
DISJOINT = [[{"edge": e, "segment": 0}, {"edge": f, "segment": 0}] for e in K33 for f in K33
            if e["source"] < f["source"] and e["target"] != f["target"]]


def k33_leaf(claim):
    paths = [[{"edge": edge, "start": -1, "end": claim, "keepDirection": True}] for edge in K33]
    return {"fixedVariables": [], "expansions": {},
            "constraints": [{"type": "K33", "requiredCrossings": [], "paths": paths}]}


def k33_witness(claim, leaves):
    edges = [{"id": number, **edge} for number, edge in enumerate(K33)]
    return copy.deepcopy({"graph": {"numberOfNodes": 6, "edges": edges, "claimedLowerBound": claim},
                          "solution": {"trivial": False, "leaves": leaves}})


class Witness(ProgramTest):
    def check(self, file, *options, status=0):
        return json.loads(self.run_program("uncross-witness", "--json", file, *options, status=status).stdout)

    def rejection(self, witness):
        return self.check(self.write("w.json", json.dumps(witness)), status=1)["error"]

    def prove(self, *arguments):
        [answer] = self.answers(*arguments, "--method", "subdivision", "--proof", "w.json")
        self.assertEqual(self.check("w.json")["lower_bound"], answer["lower_bound"])
        return answer["lower_bound"], answer["upper_bound"]

    def test_published_values(self):
        for name, value in ("K4", 0), ("K3,3", 1), ("K6", 3), ("petersen", 2), ("K4,5", 8):
            self.assertEqual(self.prove(name), (value, value), name)

    def test_it_is_about_the_users_graph_with_parallel_edges_merged(self):
        self.assertEqual(self.prove(self.write("g.txt", K5 + K5 + "0 0\n0 tail\n")), (4, 4))
        graph = json.loads((self.folder / "w.json").read_text())["graph"]
        self.assertEqual(([edge["cost"] for edge in graph["edges"]], graph["vertexNames"][5]), ([2] * 10 + [1], "tail"))

    def test_a_run_that_is_cut_short_leaves_a_witness_of_its_bound(self):
        for limit in "0", "0.3":
            lower, upper = self.prove("K8", "--time-limit", limit)
            self.assertLess(lower, 18)
        self.assertEqual(self.prove("K7", "--at-least", "7"), (7, 9))

    def test_what_a_witness_cannot_express_is_refused(self):
        for options in ["--columns", "none"], ["--constraints", "parity"]:
            self.assertIn("witness", self.solve("K5", "--method", "subdivision", "--proof", "w", *options,
                                                status=2).stderr)
        self.assertEqual(list(self.folder.iterdir()), [])

    def test_exported_leaves_have_the_claimed_value_for_another_solver(self):
        self.check(self.write("w.json", json.dumps(k33_witness(1, [k33_leaf(1)]))), "--export", "leaves")
        subprocess.run(["glpsol", "--lp", "leaves/leaf0.lp", "-o", "out"], cwd=self.folder, capture_output=True)
        self.assertRegex((self.folder / "out").read_text(), r"crossings = 1 \(MIN")

    def test_each_fault_is_caught(self):
        text = json.dumps(k33_witness(1, [k33_leaf(1)]))
        last = '"source": 2, "target": 5}, "start": -1, "end": 1'
        fixing = json.dumps({"crossing": DISJOINT[0], "value": 1})
        for right, wrong, cause in [
            ('"trivial": false', '"trivial": true', "not trivial"),
            ('"K33"', '"K5"', "needs 10 paths"),
            (last, last.replace("5", "4"), "do not form"),
            (last, last.replace("-1", "0"), "not required"),
            (last, last.replace("5", "1"), "no edge"),
            ('"requiredCrossings": []', f'"requiredCrossings": {json.dumps(DISJOINT[:1])}', "not disjoint"),
            ('"requiredCrossings": []', f'"requiredCrossings": {json.dumps(DISJOINT[:2])}', "two required"),
            ('"fixedVariables": []', f'"fixedVariables": [{fixing}]', "do not cover"),
            ('"id": 8,', '"id": 8, "cost": -1,', "cost is outside"),
            ('"id": 8,', '"id": 8, "cost": 0.5,', "whole number"),
            ('"id": 8,', '"id": 8, "id": 9,', "one key twice"),
            ('{"graph"', '{"version": 2, "graph"', "version"),
            ("]}}", "", "not JSON"),
        ]:
            self.assertIn(right, text)
            self.assertIn(cause, self.check(self.write("w.json", text.replace(right, wrong)), status=1)["error"])
        self.assertIn("proves only 1", self.rejection(k33_witness(2, [k33_leaf(2)])))
        self.assertIn("do not cover", self.rejection(k33_witness(1, [])))
        self.assertIn("not a witness", self.check(self.write("w.json", "[" * 100_000), status=1)["error"])

    def test_a_drawing_cannot_slip_between_leaves_that_expand_an_edge_differently(self):
        # Each leaf alone shows cr(K3,3) >= 2: a crossing on a first segment forces one on the last, or there is none.
        zeros = [{"crossing": crossing, "value": 0} for crossing in DISJOINT]
        leaves = [{"fixedVariables": zeros[:k] + [{"crossing": crossing, "value": 1}], "constraints": [],
                   "expansions": {str(e): 1 for e in range(9)}} for k, crossing in enumerate(DISJOINT)]
        leaves.append({**k33_leaf(2), "fixedVariables": zeros})
        self.assertIn("leaf 18: its LP proves only 1", self.rejection(k33_witness(2, leaves)))

    def test_stored_witnesses_stay_valid(self):
        files = list((ROOT / "tests/fixtures").glob("witness-v*/*.json"))
        self.assertTrue(files)
        for file in files:
            self.assertEqual(self.check(file)["lower_bound"], int(re.search(r"(\d+)\.json$", file.name)[1]))


if __name__ == "__main__":
    unittest.main()
