"""A batch ends with the count for each value and the highest graphs, also if it keeps nothing else."""

import json
import re
import shutil
import subprocess
import unittest

import networkx as nx

from programs import ROOT, ProgramTest, nauty

# Connected cubic graphs on 16 vertices by crossing number, from the search by LP. They need three blocks.
COUNTS = {0: 681, 1: 1858, 2: 1347, 3: 172, 4: 2}


class Census(ProgramTest):
    @classmethod
    def setUpClass(cls):
        cls.graphs = subprocess.check_output([nauty("geng"), "-q", "-c", "-d3", "-D3", "16"], text=True)

    def batch(self, *arguments, **options):
        return self.run_program("uncross", "batch", "-", *arguments, **{"stdin": self.graphs} | options)

    def assert_whole(self, summary):
        self.assertEqual({int(value): int(count) for value, count in re.findall(r"(\d+) +(\d+)  #", summary)}, COUNTS)
        codes = re.findall(r"stdin#(\d+)  (\S+)", summary.partition("The highest is 4, for 2 graphs:")[2])
        self.assertEqual([code for _, code in codes], [self.graphs.split()[int(number) - 1] for number, _ in codes])
        self.assertTrue(any(nx.is_isomorphic(nx.from_graph6_bytes(code.encode()), nx.moebius_kantor_graph())
                            for _, code in codes))

    def test_a_batch_ends_with_counts_and_the_highest_graphs(self):
        self.assert_whole(self.batch("-o", "r.jsonl").stdout)

    def test_counts_resume_and_merge(self):
        for shard in "12":
            self.batch("--counts-only", "--shard", f"{shard}/2", "--threads", "1", "-o", f"{shard}.jsonl")
        lines = (self.folder / "1.jsonl").read_text().splitlines(keepends=True)
        self.assertEqual([json.loads(line).get("index") for line in lines], [None, 0, 2, None])
        self.write("1.jsonl", "".join(lines[:2]) + lines[2][:30])
        merge = ("uncross", "merge", "1.jsonl", "2.jsonl")
        self.assertIn("1 of 3 blocks are missing: 3", self.run_program(*merge, status=2).stderr)
        resume = ("--counts-only", "--shard", "1/2", "-o", "1.jsonl")
        self.assertIn("not those in", self.batch(*resume, stdin=self.graphs.partition("\n")[2], status=2).stderr)
        self.assertIn("other options", self.batch(*resume[1:], status=2).stderr)
        self.batch(*resume)
        self.assertTrue((self.folder / "1.jsonl").read_text().startswith("".join(lines[:2])))
        self.assert_whole(self.run_program(*merge, "-o", "all.jsonl").stdout)
        self.assert_whole(self.run_program("uncross", "merge", "all.jsonl").stdout)
        self.assertIn("--counts-only", self.run_program(*merge, "--csv", "t.csv", status=2).stderr)

    def test_counts_keep_the_open_graphs_and_the_errors(self):
        hard = nx.to_graph6_bytes(nx.random_regular_graph(6, 30, 1), header=False).decode()
        graphs = "D~{\n" + hard + "D~\n"
        done = self.batch("--counts-only", "--time-limit", "0.1", "-o", "r.jsonl", stdin=graphs, status=2)
        self.assertIn("3 graphs: 1 proven, 1 with open bounds, 1 error", done.stdout)
        self.assertIn(f"Open:\n  stdin#2  {hard.strip()}  crossing number between", done.stdout)
        self.assertIn("line 3", done.stderr)
        self.assertIn("--proof", self.batch("--counts-only", "--proof", "p", "-o", "s.jsonl", status=2).stderr)

    def test_stored_counts_open(self):
        shutil.copy(ROOT / "tests/fixtures/batch-v2.jsonl", self.folder / "r.jsonl")
        self.assert_whole(self.run_program("uncross", "merge", "r.jsonl").stdout)

    def test_the_checker_takes_many_proofs_and_gives_the_worst_status(self):
        self.solve("K5", "K6", "--proof", "p")
        self.write("bad.proof", "uncross-proof 3")
        said = self.run_program("uncross-verify", "p/K5.proof", "bad.proof", "p/K6.proof", status=1).stdout
        self.assertEqual([re.sub(r" .*((p/K.|bad).proof).*?(cr = .)?$", r" \1 \3", line) for line in said.splitlines()],
                         ["accepted: p/K5.proof cr = 1", "rejected: bad.proof ", "accepted: p/K6.proof cr = 3"])


if __name__ == "__main__":
    unittest.main()
