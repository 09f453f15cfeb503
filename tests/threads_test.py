"""Everything that runs on several threads. `scripts/test --threads` runs this under ThreadSanitizer."""

import contextlib
import json
import unittest
from concurrent.futures import ThreadPoolExecutor

from served import ServedTest


class Threads(ServedTest):
    def bounds(self, *arguments):
        [answer] = self.answers(*arguments, "--threads", "3")
        return answer["lower_bound"], answer["upper_bound"]

    def test_the_search_with_its_drawers_and_its_proof(self):
        self.assertEqual(self.bounds("K4,5", "--proof", "p.proof"), (8, 8))
        self.assertEqual(self.verify("p.proof")["lower_bound"], 8)
        for graph, value in ("K5,7", 36), ("K11", 100), ("C7xC9", 45):  # lemmas, rotation systems and orbits
            lower, upper = self.bounds(graph, "--proof", "p.proof", "--time-limit", "2", "--no-theorems")
            self.assertTrue(self.verify("p.proof")["lower_bound"] == lower <= value <= upper)

    def test_pieces_and_routing(self):
        for graph in "K4xP111", "Q7":
            lower, _ = self.bounds(graph, "--proof", "p.proof", "--time-limit", "2", "--no-theorems")
            self.assertEqual(self.verify("p.proof")["lower_bound"], lower)

    def test_the_published_methods_and_the_witness(self):
        for options in ["ordering", "--proof", "p.proof"], ["subdivision", "--proof", "w.json"]:
            lower, upper = self.bounds("K4,5", "--time-limit", "1.5", "--method", *options)
            self.assertTrue(lower <= 8 <= upper)

    def test_drawers_alone_and_the_variants(self):
        self.assertGreaterEqual(self.bounds("K8", "--method", "heuristic", "--time-limit", "1")[1], 18)
        for graphs, variant in (["K10"], "minor"), (["K7", "K4,4"], "simultaneous"), (["K8"], "straight-line"), \
                (["C4xC4"], "minor"):
            lower, upper = self.bounds(*graphs, "--variant", variant, "--time-limit", "1.5")
            self.assertTrue(0 < lower <= upper)

    def test_a_batch_and_a_checkpoint(self):
        graphs = {"K5": 1, "K6": 3, "K3,4": 2, "petersen": 2, "C3xC4": 4, "K4,4": 4}
        self.run_program("uncross", "batch", *graphs, "-o", "r.jsonl", "--threads", "3", "--proof", "p", "--draw", "d")
        lines = map(json.loads, (self.folder / "r.jsonl").read_text().splitlines())
        self.assertEqual({line["name"]: line["lower_bound"] for line in lines if "index" in line}, graphs)
        self.run_program("uncross", "split", "K4,5", "search", "--time-limit", "0")
        self.assertEqual(self.bounds("K4,5", "--checkpoint", "search"), (8, 8))

    def test_the_server(self):
        server = self.serve("--workers", "2")

        def solve(name):
            job = server.wait(server.call("/api/jobs", {"graph": name})[1])
            self.assertEqual(server.call(f"/api/jobs/{job['id']}/proof")[0], 200)
            self.assertEqual(server.call(f"/api/jobs/{job['id']}", method="DELETE")[0], 200)
            return job["upper_bound"]

        with ThreadPoolExecutor(4) as clients:
            self.assertEqual(list(clients.map(solve, ["K5", "K3,3", "K3,4", "K5"] * 2)), [1, 1, 2, 1] * 2)
        server.process.terminate()
        with contextlib.suppress(OSError):  # ThreadSanitizer holds the signal back while the library waits for a client
            for _ in range(1000):
                server.call("/")
        self.assertEqual(server.process.wait(60), 0)


if __name__ == "__main__":
    unittest.main()
