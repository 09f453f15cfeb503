"""Checks against public data, if a folder `shared` lies beside the checkout."""

import csv
import json
import subprocess
import unittest

import igraph
import networkx as nx

from programs import BUILD, ROOT, ProgramTest

DATA = ROOT.parent / "shared/data"


def rows(path):
    with open(DATA / path, encoding="utf-8") as file:
        return list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))


@unittest.skipUnless(DATA.is_dir(), "no public data beside the checkout")
class SharedData(ProgramTest):
    def test_public_files_have_the_expected_counts(self):
        for row in rows("formats/expected.tsv"):
            with self.subTest(row["file"]):
                variant = "hypergraph-point" if row["format"] == "hmetis" else "plain"
                answers = self.answers(DATA / "formats" / row["file"], "--time-limit", "0", "--variant", variant)
                self.assertEqual([len(answers)] + [sum(a[key] for a in answers) for key in ("vertices", "edges")],
                                 [int(row[key]) for key in ("graphs", "vertices", "edges")])
                if row["simple_edges"]:
                    pairs = [{frozenset(edge) for edge in a["edge_list"] if edge[0] != edge[1]} for a in answers]
                    self.assertEqual(sum(map(len, pairs)), int(row["simple_edges"]))
                if row["planar"]:
                    self.assertEqual(answers[0]["upper_bound"] == 0, row["planar"] == "yes")

    def test_typed_graphs_have_their_stated_outcomes(self):
        causes = {"may be a header": "--header", "which columns are the ends": "which columns are the ends",
                  "may be the number of vertices": "number of vertices", "matrix or adjacency list": "adjacency list",
                  "Verilog is not read": "Verilog is not read", "no graph in it": "no graph in it"}
        for row in rows("typed/expected.tsv"):
            with self.subTest(row["file"]):
                path = DATA / "typed" / row["file"]
                graph = path.read_text().strip() if path.suffix == ".arg" else path
                done = subprocess.run([BUILD / "uncross", "solve", "--json", graph, *row["options"].split()],
                                      capture_output=True, text=True)
                if done.returncode != 0:
                    self.assertEqual(done.returncode, 2)
                    self.assertIn(causes[row["also_right"].removeprefix("a refusal: ")], done.stderr)
                    continue
                answer = json.loads(done.stdout)
                if row["also_right"] == "a note naming both spellings":
                    self.assertIn('"Elm" and "elm"', answer["notes"][0])
                else:
                    self.assertEqual([answer[key] for key in ("vertices", "edges", "lower_bound", "upper_bound")],
                                     [int(row[key]) for key in ("vertices", "edges", *["crossing_number"] * 2)])

    def test_each_name_in_the_tables_is_one_argument(self):
        known = [row for table in ("known", "hard", "minor", "open") for row in rows(f"known/{table}.tsv")]
        answers = self.answers(*(row["name"] for row in known), "--time-limit", "0", "--method", "heuristic")
        for row, answer in zip(known, answers, strict=True):
            expected = igraph.Graph.from_networkx(nx.from_graph6_bytes(row["graph6"].encode()))
            self.assertTrue(igraph.Graph(answer["vertices"], answer["edge_list"]).isomorphic(expected), row["name"])

    def test_bounds_enclose_the_published_values(self):
        known = rows("known/known.tsv")
        answers = self.answers("-", "--time-limit", "0.1", stdin="".join(row["graph6"] + "\n" for row in known))
        for row, answer in zip(known, answers, strict=True):
            self.assertTrue(answer["lower_bound"] <= int(row["crossing_number"]) <= answer["upper_bound"], row["name"])

    def test_rome_graphs_have_the_values_that_the_experiment_proved(self):
        easy = [row for row in rows("rome/sample.tsv") if row["experiment_proven"] == "1"
                and float(row["experiment_seconds"]) < 0.03]
        answers = self.answers(*(DATA / f"rome/sample/{row['name']}.graphml" for row in easy))
        self.assertEqual([(a["lower_bound"], a["upper_bound"]) for a in answers],
                         [(int(row["peer_crossings"]),) * 2 for row in easy])

    def test_circuits_have_the_sizes_of_the_paper(self):
        with open(DATA / "circuits/paper.csv", encoding="utf-8") as file:
            table = list(csv.DictReader(file))
        answers = self.answers(*(DATA / "circuits" / row["file"] for row in table), "--variant", "hypergraph-tree",
                               "--merge-output-gates", "--time-limit", "0.02")
        self.assertEqual([[a[key] for key in ("vertices", "edges", "incidences")] for a in answers],
                         [[int(row[key]) for key in ("vertices", "hyperedges", "incidences")] for row in table])

    def test_published_minor_crossing_numbers_are_proven(self):
        known = rows("known/minor.tsv")
        answers = self.answers("-", "--variant", "minor", stdin="".join(row["graph6"] + "\n" for row in known))
        self.assertEqual([(a["lower_bound"], a["upper_bound"]) for a in answers],
                         [(int(row["minor_crossing_number"]),) * 2 for row in known])

    def test_the_authors_witnesses_are_judged_for_their_real_reasons(self):
        for name, bound in ("job10", 1), ("job109", 11), ("job74", 8):
            self.assertIn(f"cr >= {bound}\n",
                          self.run_program("uncross-witness", DATA / f"witnesses/valid/{name}.json").stdout)
        for name, cause in [("invalid-crossing", "not required"), ("missing-constraint", "proves only 6.99"),
                            ("missing-path", "needs 9 paths"), ("non-trivial", "not trivial")]:
            self.assertIn(cause,
                          self.run_program("uncross-witness", DATA / f"witnesses/invalid/{name}.json", status=1).stdout)


if __name__ == "__main__":
    unittest.main()
