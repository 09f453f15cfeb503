"""Starts the web service on loopback, and calls its API."""

import http.client
import json
import re
import subprocess
import time
from pathlib import Path
from typing import Any


class Server:
    def __init__(self, build: Path, data: Path, *options: str, port: int = 0, **popen: Any) -> None:
        self.process = subprocess.Popen([build / "uncross", "serve", "--port", str(port), "--data", data, *options],
                                        stdout=subprocess.PIPE, text=True, **popen)
        assert self.process.stdout
        self.port = int(re.findall(r":(\d+)/", self.process.stdout.readline())[0])
        self.process.stdout.close()
        self.headers: dict[str, str] = {}

    def kill(self) -> None:
        self.process.kill()
        self.process.wait()

    def call(self, path: str, body: bytes | dict[str, Any] | None = None,
             headers: dict[str, str] | None = None, method: str = "") -> tuple[int, Any]:
        """By default a POST if there is a body. Returns the status, and JSON or bytes."""
        kind = {"Content-Type": "application/json" if isinstance(body, dict) else "application/octet-stream"}
        connection = http.client.HTTPConnection("127.0.0.1", self.port, timeout=100)
        try:
            connection.request(method or ("GET" if body is None else "POST"), path,
                               json.dumps(body) if isinstance(body, dict) else body,
                               kind | self.headers | (headers or {}))
            response = connection.getresponse()
            content = response.read()
        finally:
            connection.close()
        is_json = response.getheader("Content-Type") == "application/json"
        return response.status, json.loads(content) if is_json else content

    def wait(self, job: dict[str, Any], until: str = "") -> dict[str, Any]:
        """Until the job is over, or has the field `until`."""
        while job["status"] in ("queued", "running") and until not in job:
            time.sleep(0.02)
            job = self.call(f"/api/jobs/{job['id']}")[1]
        return job
