"""The API of the web service, its guards, and what it keeps."""

import contextlib
import gzip
import random
import resource
import shutil
import socket
import sqlite3
import subprocess
import sys
import time
import unittest

import networkx as nx

from programs import BUILD, K5, ROOT
from served import ServedTest

TOKEN = "0123456789abcdef"


class Web(ServedTest):
    def submit(self, graph, status=201, headers=None, **options):
        code, job = self.server.call("/api/jobs", {"graph": graph} | options, headers)
        self.assertEqual(code, status, job)
        return job

    def solved(self, graph, **options):
        return self.server.wait(self.submit(graph, **options))

    def file(self, job, name):
        status, content = self.server.call(f"/api/jobs/{job['id']}/{name}")
        self.assertEqual(status, 200, content)
        return content

    def test_a_job_has_its_answer_pictures_and_proof(self):
        self.serve()
        job = self.solved("K6")
        self.assertEqual([job[key] for key in ("status", "result", "lower_bound", "upper_bound")],
                         ["done", "optimal", 3, 3])
        self.assertEqual(sum(map(len, self.file(job, "answer.json")["crossings"])), 6)
        self.assertEqual(self.file(job, "marked.svg").count(b'class="crossing"'), 3)
        self.assertTrue(self.file(job, "picture.pdf").startswith(b"%PDF"))
        proof = self.file(job, "proof")
        for content, valid in (proof, True), (proof[:-9], False):
            self.assertEqual(self.server.wait(self.server.call("/api/checks", content)[1])["valid"], valid)
        upload = self.server.call("/api/jobs?filename=../mine.edges.gz&variant=minor", gzip.compress(K5.encode()))[1]
        self.assertEqual((upload["name"], self.server.wait(upload)["upper_bound"]), ("mine", 1))

    def test_an_isomorphic_graph_passes_the_queue_and_has_its_own_names(self):
        self.serve("--workers", "1")
        first = self.solved("C4xC4")
        self.submit("K15", no_theorems=True)
        rng = random.Random(1)
        edges = [rng.sample(edge, 2) for edge in nx.grid_2d_graph(4, 4, periodic=True).edges]
        text = "".join("{}.{} {}.{}\n".format(*u, *v) for u, v in rng.sample(edges, len(edges)))
        job = self.submit(text)
        self.assertEqual((job["lower_bound"], job["upper_bound"]), (8, 8))
        job = self.server.wait(job)
        self.assertNotIn(first["id"], str(job))
        (self.folder / "p.proof").write_bytes(self.file(job, "proof"))
        self.assertEqual(self.verify("p.proof", "--graph", self.write("g.edges", text))["lower_bound"], 8)
        answer = self.file(job, "answer.json")
        self.assertEqual("".join("{} {}\n".format(*(answer["vertex_names"][v] for v in e))
                                 for e in answer["edge_list"]), text)
        plane = nx.Graph()
        for (u, v), along in zip(answer["edge_list"], answer["crossings"]):
            nx.add_path(plane, [u, *(-1 - crossing for crossing in along), v])
        self.assertEqual((nx.check_planarity(plane)[0], len(plane)), (True, 24))

    def test_nobody_learns_what_another_sender_had_solved(self):
        self.serve("--workers", "1")
        self.server.wait(self.submit("K6", headers={"X-Forwarded-For": "first"}))
        self.submit("K15", no_theorems=True)
        self.assertNotIn("upper_bound", self.submit("K6", headers={"X-Forwarded-For": "second"}))
        self.assertNotIn("upper_bound", self.submit("K6"))
        again = self.server.wait(self.submit("K6", headers={"X-Forwarded-For": "first"}))
        self.assertEqual((again["upper_bound"], again["notes"]), (3, []))

    def test_an_answer_by_a_theorem_says_so_and_is_reused_only_where_theorems_are_allowed(self):
        self.serve()
        for job in self.solved("K12"), self.solved("K12"):
            self.assertEqual((job["lower_bound"], job["theorems"]), (150, ["harary-hill"]))
            self.assertIn("unrefereed preprint", job["notes"][0])
            self.assertEqual(self.server.call(f"/api/jobs/{job['id']}/answer.json")[1]["theorems"], ["harary-hill"])
        check = self.server.call("/api/checks", self.server.call(f"/api/jobs/{job['id']}/proof")[1])[1]
        self.assertEqual(self.server.wait(check)["theorems"], ["harary-hill"])
        own = self.solved("K12", no_theorems=True, time_limit=0.1)
        self.assertEqual((own["result"], "theorems" in own, own["notes"]), ("bounds", False, []))

    def test_a_graph_whose_canonical_form_takes_long_is_not_held_up(self):
        self.serve()
        job = self.submit("K1,4999")
        self.server.kill()
        with contextlib.closing(sqlite3.connect(self.folder / "data/jobs.sqlite")) as database:
            self.assertEqual(database.execute("SELECT id, key FROM jobs").fetchall(), [(job["id"], "")])

    def test_ranges_stay_within_the_file(self):
        self.serve()
        job = self.solved("K5")
        for path in f"/api/jobs/{job['id']}/proof", "/app.js":
            whole = self.server.call(path)[1]
            for asked, answer in [("0-1048575", (206, whole)), ("5-9", (206, whole[5:10])), ("5-", (206, whole[5:])),
                                  ("-4", (206, whole[-4:])), ("-9999999", (206, whole)),
                                  ("0-1,3-999999", (200, whole))]:
                self.assertEqual(self.server.call(path, None, {"Range": f"bytes={asked}"}), answer, asked)
            self.assertEqual(self.server.call(path, None, {"Range": f"bytes={len(whole)}-"})[0], 416)
        for path, status in ("/none", 404), (f"/api/jobs/{'0' * 32}", 404):
            self.assertEqual(self.server.call(path, None, {"Range": "bytes=0-99999"})[0], status)

    def test_jobs_are_deleted_on_request_and_with_age(self):
        self.serve("--workers", "1")
        jobs = [self.solved(name) for name in ("K5", "K3,3", "K6")]
        gone, old, young = (f"/api/jobs/{job['id']}" for job in jobs)
        running = "/api/jobs/" + self.submit("K13", no_theorems=True)["id"]
        self.assertEqual(self.server.call(gone, None, {"Origin": "http://other.example"}, "DELETE")[0], 403)
        self.assertEqual([self.server.call(path, method="DELETE")[0] for path in (running, gone, gone)],
                         [409, 200, 404])
        self.server.kill()
        with contextlib.closing(sqlite3.connect(self.folder / "data/jobs.sqlite")) as database, database:
            database.execute("UPDATE jobs SET facts = json_set(facts, '$.created', '2020-01-01T00:00:00Z') "
                             "WHERE id != ?", [jobs[2]["id"]])
        self.serve("--keep-days", "7")
        while self.server.call(old)[0] != 404:
            time.sleep(0.01)
        self.assertEqual([self.server.call(path)[0] for path in (young, running)], [200, 200])
        self.assertEqual(len(list((self.folder / "data/jobs").iterdir())), 2)

    def test_endless_and_slow_headers_are_cut_off(self):
        self.serve()
        for line, pause, most in (b"X: " + b"x" * 4000 + b"\r\n", 0, 5000), (b"X: x\r\n", 0.25, 120):
            with socket.create_connection(("127.0.0.1", self.server.port)) as client, self.assertRaises(OSError):
                client.sendall(b"GET / HTTP/1.1\r\n")
                for _ in range(most):
                    client.sendall(line)
                    time.sleep(pause)
        self.assertEqual(self.server.call("/")[0], 200)

    def test_a_proof_that_needs_too_much_memory_is_not_called_false(self):
        self.serve("--max-memory", "200")
        proof = b"uncross-proof 2 variant bimodal graph 20000000 0 claim 0 inf"
        job = self.server.wait(self.server.call("/api/checks", proof)[1])
        self.assertEqual((job["status"], "valid" in job), ("failed", False))
        self.assertIn("memory", job["error"])

    def test_cancelling_keeps_the_best_answer(self):
        self.serve("--workers", "1")
        running, waiting = self.submit("K12", no_theorems=True), self.submit("K13", no_theorems=True)
        self.assertEqual(self.server.wait(running, "upper_bound")["status"], "running")
        self.assertEqual(self.server.call(f"/api/jobs/{waiting['id']}/cancel", b"")[1]["status"], "cancelled")
        self.assertEqual(self.server.call(f"/api/jobs/{waiting['id']}/proof")[0], 409)
        job = self.server.wait(self.server.call(f"/api/jobs/{running['id']}/cancel", b"")[1])
        self.assertEqual((job["status"], job["result"]), ("cancelled", "bounds"))
        self.assertTrue(job["lower_bound"] <= 150 <= job["upper_bound"])

    def test_bad_input_is_refused_at_once_and_leaves_nothing(self):
        self.serve()
        for graph, options, cause in [("a b\nb c d e\n", {}, "line 2"), ("A_\nA_\n", {}, "more than 1 graph"),
                                      (str(ROOT / "tests/fixtures/formats/kite.csv"), {}, "no edge"),
                                      ("K5", {"variant": "x"}, "not one of"), ("K5", {"time_limit": 601}, "600"),
                                      ("K5", {"colour": 1}, "no option"), (5, {}, "graph"),
                                      ("K5", {"names": [1]}, "values")]:
            self.assertIn(cause, self.submit(graph, 400, **options)["error"])
        self.assertEqual(list((self.folder / "data/jobs").iterdir()), [])
        self.assertEqual([self.server.call(path)[0] for path in (f"/api/jobs/{'0' * 32}", "/api/jobs", "/none.js")],
                         [404] * 3)

    def test_other_sites_cannot_submit(self):
        self.serve()
        for headers, status in [({"Origin": "http://other.example"}, 403), ({"Sec-Fetch-Site": "same-site"}, 403),
                                ({"Host": "other.example"}, 403), ({"Content-Type": "text/plain"}, 415),
                                ({"Origin": f"http://127.0.0.1:{self.server.port}"}, 201)]:
            self.submit("K5", status, headers)

    def test_a_token_is_needed_beyond_loopback_and_then_everywhere(self):
        self.assertIn("token", self.run_program("uncross", "serve", "--host", "0.0.0.0", status=2).stderr)
        self.serve("--token", TOKEN)
        cookie = {"Cookie": f"uncross_token={TOKEN}"}
        for headers in {}, {"Authorization": f"Bearer {TOKEN}{TOKEN}"}, cookie:
            self.submit("K5", 401, headers)
        path = "/api/jobs/" + self.submit("K5", 201, {"Authorization": f"Bearer {TOKEN}"})["id"]
        self.assertEqual([self.server.call(path)[0], self.server.call(path, None, cookie)[0], self.server.call("/")[0]],
                         [401, 200, 200])

    def test_limits_have_clear_refusals(self):
        self.serve("--workers", "1", "--max-queue", "1", "--max-rate", "4", "--max-upload", "1", "--max-memory", "300")
        self.assertIn("1 MiB", self.submit("a b\n" * 300_000, 413)["error"])
        self.submit("K5", 411, {"Content-Encoding": "gzip"})
        self.assertIn("300 MiB", self.submit("K6000", 400)["error"])
        self.server.wait(self.submit("K12", no_theorems=True), "phase")
        self.submit("K13", no_theorems=True)
        self.assertIn("queue is full", self.submit("K14", 503)["error"])
        self.assertIn("4 jobs a minute", self.submit("K14", 429)["error"])

    def test_a_full_disk_harms_no_job(self):
        self.serve(stderr=subprocess.DEVNULL)
        job = self.solved("K6")
        for room in 1, 4000:  # for no file, and for all but the database
            resource.prlimit(self.server.process.pid, resource.RLIMIT_FSIZE, (room, resource.RLIM_INFINITY))
            self.assertIn("disk", self.submit("K7", 507)["error"])
        self.server.kill()
        self.assertEqual(self.serve().call(f"/api/jobs/{job['id']}"), (200, job))
        self.assertEqual((self.solved("K7")["upper_bound"], self.file(job, "answer.json")["upper_bound"]), (9, 3))

    def test_jobs_survive_a_kill(self):
        self.write("known.tsv", "name\tgraph6\n" + "".join(
            f"{seed}\t{nx.to_graph6_bytes(nx.gnm_random_graph(11, 25, seed), header=False).decode()}"
            for seed in range(24)))
        output = subprocess.check_output([sys.executable, "-B", ROOT / "bench/service.py", "known.tsv",
                                          "--build", BUILD],
                                         cwd=self.folder, text=True)
        self.assertIn("24 jobs", output)

    def test_stored_jobs_open_and_a_later_or_busy_database_is_refused(self):
        shutil.copytree(ROOT / "tests/fixtures/jobs-v1", self.folder / "data")
        database = sqlite3.connect(self.folder / "data/jobs.sqlite")
        self.addCleanup(database.close)
        database.executescript((self.folder / "data/jobs.sql").read_text())
        self.serve()
        jobs = [self.server.wait({"id": path.name, "status": "queued"})
                for path in (self.folder / "data/jobs").iterdir()]
        self.assertEqual(sorted((job["name"], self.file(job, "answer.json")["lower_bound"]) for job in jobs),
                         [("K5", 1), ("K6", 3)])
        again = "uncross", "serve", "--port", "0", "--data", "data"
        self.assertIn("another server", self.run_program(*again, status=2).stderr)
        self.server.process.terminate()
        self.assertEqual(self.server.process.wait(), 0)
        database.execute("PRAGMA user_version = 2")
        database.close()
        self.assertIn("later release", self.run_program(*again, status=2).stderr)


if __name__ == "__main__":
    unittest.main()
