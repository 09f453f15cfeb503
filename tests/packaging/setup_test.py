"""scripts/run says little, and takes its packages from where it can. Every tool that it calls is a stand-in here."""

import re
import shutil
import subprocess
import unittest

from programs import ROOT, ProgramTest

CHATTY = 'echo "${0##*/} $*" >>"$HOME/calls"; seq 200; seq 200 >&2; [[ ${0##*/} != "$FAILING" ]] || exit 1\n'
STAND_INS = {
    "dpkg-query": "exit 1",
    "sudo": '[[ $FAILING != apt-get ]] && exec "$@"',
    "apt-get": CHATTY,
    "cmake": CHATTY + 'echo "compiler ${CXX:-}" >>"$HOME/calls"; touch "$4/build.ninja"',
    "ninja": "[[ -e $2/uncross ]] && echo 'ninja: no work to do.' && exit\nprintf '[%s/50] Building\\n' {1..50}\n"
             + CHATTY + 'ln -s "$(type -P echo)" "$2/uncross"',
}
REAL = "bash cat dirname echo env flock grep id ln mkdir nproc readlink rm sed seq tee touch uname"


class SetUp(ProgramTest):
    def setUp(self):
        super().setUp()
        shutil.copytree(ROOT / "scripts", self.folder / "a checkout/scripts")
        (self.folder / "bin").mkdir()
        for name in REAL.split():
            (self.folder / "bin" / name).symlink_to(shutil.which(name))
        for name, script in STAND_INS.items():
            self.stand_in(name, script)

    def stand_in(self, name, script):
        (self.folder / self.write(f"bin/{name}", f"#!/usr/bin/env bash\n{script}\n")).chmod(0o755)

    def run_script(self, failing="", **variables):
        self.write("calls", "")
        done = subprocess.run([self.folder / "a checkout/scripts/run", "answer"], capture_output=True, text=True,
                              env={"PATH": self.folder / "bin", "HOME": self.folder, "FAILING": failing} | variables)
        self.calls = (self.folder / "calls").read_text()
        self.assertEqual(done.stdout, "" if done.returncode else "answer\n")
        return done

    def test_the_first_run_shows_two_lines(self):
        done = self.run_script()
        self.assertRegex(done.stderr, r"\AInstalling \d+ Debian packages ...\nBuilding.*\n\Z")
        self.assertRegex(self.calls, r"apt-get install .* libfmt-dev")

    def test_a_step_that_fails_shows_its_log(self):
        for tool in "cmake", "ninja":
            done = self.run_script(failing=tool)
            self.assertEqual(done.returncode, 1)
            self.assertIn("\n199\n200\n", done.stderr)

    def test_without_apt_it_uses_conda_forge_and_stays_with_it(self):
        self.stand_in("micromamba", CHATTY)
        self.assertEqual(self.run_script(failing="apt-get").returncode, 0)
        self.assertRegex(self.calls, r"micromamba create .* --channel conda-forge .* coin-or-clp")
        self.assertIn("a checkout/build-conda/env/bin/g++", self.calls)
        done = self.run_script()
        self.assertEqual((done.returncode, done.stderr, self.calls), (0, "", ""))

    def test_on_another_linux_it_uses_conda_forge(self):
        (self.folder / "bin/dpkg-query").unlink()
        self.stand_in("conda", CHATTY)
        self.assertEqual(self.run_script(failing="conda").returncode, 1)
        self.assertRegex(self.run_script().stderr, r"\AInstalling packages from conda-forge.*\nBuilding.*\n\Z")
        self.assertRegex(self.calls, r"\Aconda create")

    def test_with_neither_it_says_what_to_do(self):
        done = self.run_script(failing="apt-get")
        self.assertEqual(done.returncode, 1)
        self.assertIn("put micromamba, mamba or conda on the PATH", done.stderr)
        self.assertIn("apt, conda or none", self.run_script(UNCROSS_PACKAGES="yum").stderr)

    def test_other_packages_mean_another_configuration(self):
        self.stand_in("micromamba", CHATTY)
        self.run_script(UNCROSS_PACKAGES="conda")
        self.run_script(UNCROSS_PACKAGES="none")
        self.assertRegex(self.calls, r"\Acmake .*\ncompiler \n\Z")

    def test_conda_forge_and_the_recipe_have_every_library(self):
        script = 'source scripts/setup.sh; for p in "${build_packages[@]}"; do echo "$p ${on_conda_forge[$p]}"; done'
        recipe = (ROOT / "packaging/conda/recipe.yaml").read_text()
        for line in subprocess.check_output(["bash", "-uc", script], cwd=ROOT, text=True).splitlines():
            debian, conda = re.split("[ =]", line)[:2]
            if debian.endswith("-dev"):
                self.assertRegex(recipe, rf"\n    - {conda}\s")
        [version] = re.findall(r"project\(uncross VERSION (\S+)", (ROOT / "CMakeLists.txt").read_text())
        self.assertIn(f"version: {version}\n", recipe)


if __name__ == "__main__":
    unittest.main()
