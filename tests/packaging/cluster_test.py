"""The scripts in cluster/, with a stand-in for Slurm. tests/platforms/slurm runs them on the real one."""

import subprocess
import unittest

from programs import BUILD, ROOT, ProgramTest

STAND_INS = {
    "scontrol": r"printf 'MaxArraySize   = %s\nSchedulerParameters = %s\n' $SIZE $PARAMETERS",
    "sbatch": r"""
        while [[ $1 != /dev/stdin ]]; do
          [[ $1 != --array=* ]] || array=${1#*=}
          [[ $1 != --cpus-per-task=* ]] || export SLURM_CPUS_PER_TASK=${1#*=}
          shift
        done
        ((${array#*-} < 2)) || { echo 'Invalid job array specification' >&2; exit 1; }
        task=$(cat)
        for id in $(seq "${array%-*}" "${array#*-}"); do SLURM_ARRAY_TASK_ID=$id bash -c "$task" "$@"; done""",
    "uncross": f'echo "${{SLURM_CPUS_PER_TASK:-}} cores: $*" >>calls; exec "{BUILD}/uncross" "$@"',
}
GRAPHS = ["K5", "K6", "K7", "petersen", "K3,4"]


class Cluster(ProgramTest):
    def recipe(self, name, *arguments, status=0, size=2, parameters="none"):
        for tool, script in STAND_INS.items():
            (self.folder / self.write(tool, f"#!/usr/bin/env bash\n{script}\n")).chmod(0o755)
        variables = self.as_installed() | {"SIZE": str(size), "PARAMETERS": parameters}
        variables["PATH"] = f"{self.folder}:{variables['PATH']}"
        self.write("calls", "")
        done = subprocess.run([ROOT / "cluster" / name, *arguments], cwd=self.folder, env=variables, text=True,
                              stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
        self.assertEqual(done.returncode, status, done.stdout)
        self.calls = (self.folder / "calls").read_text()
        return done.stdout

    def test_more_shards_than_an_array_holds(self):
        for folder, limits in ("a", {}), ("b", {"size": 1001, "parameters": "defer,max_array_tasks=2"}):
            self.recipe("slurm-batch", "5", folder, *GRAPHS, **limits)
            self.assertEqual(len((self.folder / folder / "all.csv").read_text().splitlines()), 6)

    def test_a_task_runs_as_many_threads_as_it_has_cores(self):
        for options, cores in ([], 1), (["--threads", "3"], 3), (["--threads=2"], 2):
            self.recipe("slurm-batch", "1", f"results{cores}", "K5", *options)
            self.assertRegex(self.calls, f"{cores} cores: batch .*--threads {cores} ")
        self.recipe("parallel-batch", "1", "results", "K5", "--threads", "2")

    def test_more_cases_than_an_array_holds(self):
        self.write("three.txt", "".join(f"a{n}_{u} b{n}_{v}\n" for n in (5, 6, 7) for u in range(4) for v in range(n)))
        self.run_program("uncross", "split", "three.txt", "search", "--time-limit", "0")
        self.assertGreater(len(self.run_program("uncross", "cases", "search").stdout.splitlines()), 2)
        self.assertIn("crossing number 38 (optimal", self.recipe("slurm-cases", "search"))  # 8 + 12 + 18

    def test_mistakes_are_named_before_anything_is_submitted(self):
        self.assertIn("not 'K5'", self.recipe("slurm-batch", "K5", "results", status=2))
        self.assertIn("no job arrays", self.recipe("slurm-batch", "2", "results", "K5", status=2, size=0))


if __name__ == "__main__":
    unittest.main()
