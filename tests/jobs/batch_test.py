"""A batch gives the values of one plain run, however it is killed, resumed or sharded."""

import csv
import json
import random
import resource
import shutil
import signal
import subprocess
import time
import unittest
from xml.etree import ElementTree

import networkx as nx

from programs import BUILD, K5, ROOT, ProgramTest


class Batch(ProgramTest):
    def setUp(self):
        super().setUp()
        rng = random.Random(1)
        self.write("all.g6", "".join(nx.to_graph6_bytes(nx.gnm_random_graph(12, rng.randint(15, 26), rng), header=False)
                                     .decode() for _ in range(60)))

    def batch(self, *arguments, **options):
        return self.run_program("uncross", "batch", *arguments, **options)

    def merge(self, *arguments, **options):
        return self.run_program("uncross", "merge", *arguments, **options)

    def records(self, name):
        lines = map(json.loads, (self.folder / name).read_text().splitlines())
        return sorted((line for line in lines if "index" in line), key=lambda line: line["index"])

    def assert_plain(self, name):
        self.assertEqual(*([(a["name"], a["lower_bound"], a["upper_bound"]) for a in answers]
                           for answers in (self.records(name), self.answers("all.g6"))))

    def start(self, *arguments):
        run = subprocess.Popen([BUILD / "uncross", "batch", *arguments, "-o", "r.jsonl"], cwd=self.folder,
                               stdin=subprocess.PIPE, stdout=subprocess.DEVNULL)
        self.addCleanup(run.communicate)
        self.addCleanup(run.kill)
        return run

    def wait_for_lines(self, count):
        results = self.folder / "r.jsonl"
        while not results.exists() or results.read_bytes().count(b"\n") < count:
            time.sleep(0.01)

    def test_a_killed_batch_resumes(self):
        graphs = (self.folder / "all.g6").read_bytes()
        run = self.start("-")
        run.stdin.write(graphs[:graphs.index(b"\n", len(graphs) // 2) + 1])
        run.stdin.flush()
        self.wait_for_lines(20)
        self.assertIn("another batch", self.batch("all.g6", "-o", "r.jsonl", status=2).stderr)
        run.kill()
        self.assertEqual(run.wait(), -signal.SIGKILL)
        kept = (self.folder / "r.jsonl").read_bytes()
        (self.folder / "r.jsonl").write_bytes(kept + b'{"index": 59, "finger')
        self.assertIn("not finished", self.merge("r.jsonl", status=2).stderr)
        self.assertIn("60 graphs: 60 proven", self.batch("-", "-o", "r.jsonl", stdin=graphs.decode()).stdout)
        self.assertTrue((self.folder / "r.jsonl").read_bytes().startswith(kept))
        self.assertEqual([r["upper_bound"] for r in self.records("r.jsonl")],
                         [a["upper_bound"] for a in self.answers("all.g6")])

    def test_an_interrupt_keeps_the_bounds_so_far_and_that_graph_stays_open(self):
        run = self.start("K15", "K5", "--no-theorems", "--threads", "2", "--csv", "r.csv")
        self.wait_for_lines(2)
        run.send_signal(signal.SIGINT)
        self.assertEqual(run.wait(), 2)
        self.assertIn(",interrupted\n", (self.folder / "r.csv").read_text())
        self.assertEqual([(r["status"], "interrupted" in r) for r in self.records("r.jsonl")],
                         [("bounds", True), ("optimal", False)])

    def test_four_shards_merge_and_mistakes_are_noticed(self):
        shards = [f"{i}.jsonl" for i in range(1, 5)]
        for i, name in enumerate(shards, 1):
            self.batch("all.g6", "--shard", f"{i}/4", "-o", name, "--proof", "proofs")
        self.merge(*shards, "-o", "r.jsonl", "--plot", "p.svg")
        self.assert_plain("r.jsonl")
        self.assertEqual(self.verify("proofs/all#7.proof")["upper_bound"], self.records("r.jsonl")[6]["upper_bound"])
        self.assertIn("60 graphs", "".join(ElementTree.parse(self.folder / "p.svg").getroot().itertext()))
        self.assertIn("1 of 4 shards are missing: 3", self.merge(*shards[:2], shards[3], status=2).stderr)
        self.assertIn("doubled work", self.merge(*shards, shards[0], status=2).stderr)
        self.batch("K5", "K6", "--shard", "1/4", "-o", "other.jsonl")
        self.assertIn("input graphs", self.merge(*shards[1:], "other.jsonl", status=2).stderr)

    def test_another_input_options_or_file_is_refused(self):
        self.batch("K5", "K6", "-o", "r.jsonl")
        self.write("notes.txt", "my notes")
        before = {file: file.read_bytes() for file in self.folder.iterdir()}
        for arguments, cause in [(["K5", "K7", "-o", "r.jsonl"], "graph 2"), (["K5", "-o", "r.jsonl"], "more graphs"),
                                 (["K5", "K6", "--time-limit", "9", "-o", "r.jsonl"], "other options"),
                                 (["K5", "-o", "notes.txt"], "line 1"), (["all.g6", "-o", "all.g6"], "overwritten"),
                                 (["K5", "-o", "x", "--shard", "0/4"], "from 1 to 4")]:
            self.assertIn(cause, self.batch(*arguments, status=2).stderr)
        self.assertEqual({file: file.read_bytes() for file in self.folder.iterdir()}, before)

    def test_a_folder_with_a_bad_file_and_a_formula_for_a_name(self):
        (self.folder / "in/below").mkdir(parents=True)
        for name, text in ("=cmd(1).edges", K5), ("below/bad.gml", "graph ["), (".hidden", "a"), ("README.md", "Hello"):
            self.write(f"in/{name}", text)
        for _ in range(2):  # its own output is no input
            self.assertIn("2 graphs", self.batch("in", "-o", "in/r.jsonl", "--csv", "in/r.csv", status=2).stdout)
        with open(self.folder / "in/r.csv") as file:
            rows = list(csv.DictReader(file))
        self.assertEqual([(row["name"], row["upper_bound"], row["status"]) for row in rows],
                         [("'=cmd(1)", "1", "optimal"), ("bad", "", "error")])
        self.assertIn("in/below/bad.gml: line 1", rows[1]["error"])

    def test_a_full_disk_loses_nothing(self):
        done = self.batch("all.g6", "-o", "r.jsonl", status=2,
                          preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (5000, 5000)))
        self.assertIn("cannot write", done.stderr)
        self.batch("all.g6", "-o", "r.jsonl")
        self.assert_plain("r.jsonl")

    def test_resuming_makes_the_proofs_and_pictures_that_are_missing(self):
        batch = "K5", "Q4", "-o", "r.jsonl"
        self.batch(*batch)
        self.batch(*batch, "--proof", "proofs", status=2,
                   preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (4000, 4000)))
        self.assertEqual([path.name for path in (self.folder / "proofs").iterdir()], ["K5.proof"])
        self.batch(*batch, "--proof", "proofs")
        self.assertEqual(self.verify("proofs/Q4.proof")["lower_bound"], 8)
        (self.folder / "proofs/K5.proof").unlink()
        self.assertIn("2 graphs: 2 proven", self.batch(*batch, "--proof", "proofs", "--draw", "pictures").stdout)
        self.assertEqual(sorted(path.name for path in self.folder.glob("p*/*")),
                         ["K5.proof", "K5.svg", "Q4.proof", "Q4.svg"])
        finished = (self.folder / "r.jsonl").read_bytes()
        self.batch(*batch, "--proof", "proofs")
        self.assertEqual((self.folder / "r.jsonl").read_bytes(), finished)
        self.assertIn("2 graphs: 2 proven", self.merge("r.jsonl").stdout)

    def test_a_stored_result_file_resumes(self):
        shutil.copy(ROOT / "tests/fixtures/batch-v1.jsonl", self.folder / "r.jsonl")
        self.batch("K5", "petersen", "K6", "-o", "r.jsonl")
        self.assertEqual([r["upper_bound"] for r in self.records("r.jsonl")], [1, 2, 3])

    def test_the_recipe_for_gnu_parallel(self):
        subprocess.run([ROOT / "cluster/parallel-batch", "3", "my results", "all.g6"], cwd=self.folder, check=True,
                       env=self.as_installed())
        self.assert_plain("my results/all.jsonl")


if __name__ == "__main__":
    unittest.main()
