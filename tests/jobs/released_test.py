"""What the release a0ad20e stored still opens, whole. Its proofs are checked with those of every format."""

import json
import shutil
import unittest

from programs import ROOT
from served import ServedTest

STORED = ROOT / "tests/fixtures/a0ad20e"


class Released(ServedTest):
    def uncross(self, *arguments, **options):
        return self.run_program("uncross", *arguments, **options)

    def test_saved_answers_keep_their_drawings(self):
        self.uncross("draw", STORED / "answers.jsonl", "-o", "pictures", "--draw-format", "json")
        for saved in map(json.loads, (STORED / "answers.jsonl").read_text().splitlines()):
            drawn = json.loads((self.folder / f"pictures/{saved['name']}.json").read_text())
            kept = saved.keys() - {"seconds", "nodes", "variables", "notes", "proof", "proof_covers"}
            self.assertEqual({key: drawn[key] for key in kept}, {key: saved[key] for key in kept})

    def test_a_proof_is_explained_and_drawn(self):
        proof = STORED / "petersen.2.2.proof"
        self.assertIn("crossing number 2", self.uncross("explain", proof).stdout)
        self.assertIn("2 crossings", self.uncross("draw", proof, "-o", "p.svg").stdout)

    def test_a_witness_is_accepted(self):
        self.assertIn("2", self.run_program("uncross-witness", STORED / "k34-witness.json").stdout)

    def test_a_half_done_batch_resumes_with_its_options_and_no_others(self):
        shutil.copy(STORED / "half-done-batch.jsonl", self.folder / "r.jsonl")
        batch = ("batch K5 K3,3 K3,4 -o r.jsonl --variant minor --split 0,1 --split 2 --method ordering --columns none "
                 "--time-limit 30.5 --at-least 1 --seed 7 --constraints").split()
        self.assertIn("other options", self.uncross(*batch, "triangle", status=2).stderr)
        self.uncross(*batch, "triangle,edge-symmetry")
        lines = (self.folder / "r.jsonl").read_text().splitlines()
        self.assertEqual(lines[:2], (STORED / "half-done-batch.jsonl").read_text().splitlines()[:2])
        self.assertEqual([json.loads(line)["holds"] for line in lines[1:-1]], [True] * 3)

    def test_a_folder_of_cases_goes_on(self):
        shutil.copytree(STORED / "cases", self.folder / "search")
        self.uncross("work", "search")
        self.assertIn("crossing number 8 (optimal", self.uncross("join", "search").stdout)  # K4,5

    def test_a_job_database_keeps_its_answers_and_runs_its_queue(self):
        shutil.copytree(STORED / "jobs", self.folder / "data")
        self.serve()
        jobs = [self.server.wait({"id": path.name, "status": "queued"})
                for path in (self.folder / "data/jobs").iterdir()]
        by_name = {job["name"]: job for job in jobs}
        self.assertEqual({job["status"] for job in jobs}, {"done"})
        # K5 with every weight 2 costs 4, and Hill's drawing of K13 is the best there is.
        self.assertEqual([by_name[name]["upper_bound"] for name in ("K3,3", "heavy")], [1, 4])
        self.assertGreaterEqual(by_name["K13"]["upper_bound"], 225)
        self.assertEqual(self.server.call(f"/api/jobs/{by_name['K3,3']['id']}/marked.svg")[0], 200)


if __name__ == "__main__":
    unittest.main()
