#!/usr/bin/env python3
"""Has many clients submit jobs to the web service, kills it midway, and starts it again.

The answers stand beside those of the command line. Exits with 1 if an accepted job is lost or has another value.
"""

import argparse
import http.client
import statistics
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

import graph_sets
import measure
from client import Server


class Load:
    def __init__(self, server: Server) -> None:
        self.server = server
        self.finished = 0
        self.latencies: list[float] = []

    def call(self, path: str, body: bytes | None = None) -> Any:
        """Tries again while the server is down."""
        while True:
            try:
                start = time.perf_counter()
                status, answer = self.server.call(path, body)
            except (OSError, http.client.HTTPException):
                time.sleep(0.05)
                continue
            if body is None:
                self.latencies.append(time.perf_counter() - start)
            if status >= 400:
                raise RuntimeError(f"{path}: {status} {answer}")
            return answer

    def solve(self, file: Path) -> Any:
        job = self.call(f"/api/jobs?filename={file.name}", file.read_bytes())
        while job["status"] in ("queued", "running"):
            time.sleep(0.1)
            job = self.call(f"/api/jobs/{job['id']}")
        self.finished += 1
        return job


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    graph_sets.declare_arguments(parser)
    parser.add_argument("--jobs", type=int, default=200)
    parser.add_argument("--clients", type=int, default=20)
    parser.add_argument("--build", type=Path, default=Path(__file__).resolve().parents[1] / "build")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder, ThreadPoolExecutor(arguments.clients) as clients:
        chosen = graph_sets.choose(arguments, Path(folder))[:arguments.jobs]
        plain = [measure.solve(arguments.build, sample.file, ["--threads", "1"]) for sample in chosen]
        data = Path(folder, "data")
        load = Load(Server(arguments.build, data))
        start = time.perf_counter()
        futures = [clients.submit(load.solve, sample.file) for sample in chosen]
        while load.finished < len(chosen) // 2 and not all(future.done() for future in futures):
            time.sleep(0.01)
        load.server.kill()
        killed_at = load.finished
        load.server = Server(arguments.build, data, port=load.server.port)
        try:
            jobs = [future.result() for future in futures]
        finally:
            load.server.kill()
    print(f"{len(jobs)} jobs from {arguments.clients} clients in {time.perf_counter() - start:.1f} s, "
          f"killed after {killed_at}; the command line solves them in {sum(run.seconds for run in plain):.1f} s")
    waits = [1000 * seconds for seconds in load.latencies] * 2
    print(f"{len(load.latencies)} status requests: median {statistics.median(waits):.1f} ms, "
          f"99% within {statistics.quantiles(waits, n=100, method='inclusive')[-1]:.1f} ms, "
          f"longest {max(waits):.1f} ms")
    wrong = [f"WRONG {sample.name}: {job}" for sample, run, job in zip(chosen, plain, jobs)
             if (job["status"], job["lower_bound"], job["upper_bound"]) != ("done", run.lower, run.upper)]
    print("\n".join(wrong) or "Every accepted job has the right answer.")
    return 1 if wrong else 0


if __name__ == "__main__":
    sys.exit(main())
