"""What is installed or packaged works away from the checkout."""

import os
import shutil
import site
import subprocess
import sys
import unittest

from programs import BUILD, ROOT, ProgramTest

PROGRAM = """
#include <uncross/layout.hpp>
#include <uncross/solve.hpp>
int main() {
  uncross::Graph graph{.vertices = 6};
  for (int v = 0; v < 6; ++v) for (int u = 0; u < v; ++u) graph.edges.push_back({u, v});
  return uncross::lay_out(graph, *uncross::solve(graph).drawing).crossings.size() == 3 ? 0 : 1;
}
"""
PROJECT = """
cmake_minimum_required(VERSION 3.25)
project(user CXX)
find_package(uncross 0.1 REQUIRED)
add_executable(user user.cpp)
target_link_libraries(user uncross::uncross)
"""
OLDER_PROJECT = """
cmake_minimum_required(VERSION 3.25)
project(user NONE)
find_package(uncross 0.0 QUIET)
message(STATUS "found: ${uncross_FOUND}, of ${uncross_CONSIDERED_VERSIONS}")
"""
IS_DEBIANS_PYTHON = "/usr/lib/python3/dist-packages" in site.getsitepackages()
SOLVE = "import uncross; print(uncross.crossing_number('K6'))"


class Install(ProgramTest):
    def shell(self, *command, **variables):
        done = subprocess.run(command, cwd=self.folder, capture_output=True, text=True, env=os.environ | variables)
        self.assertEqual(done.returncode, 0, done.stdout + done.stderr)
        return done.stdout

    def assert_has_notices(self, folder):
        for name in "NOTICES.md", "third-party-licences.txt":
            self.assertRegex((folder / name).read_text(), "(?s)CLI11.*Eigen.*Highway.*pybind11")

    def test_cmake_package_manual_and_completion(self):
        self.shell("cmake", "--install", BUILD, "--prefix", self.folder / "usr")
        self.write("user.cpp", PROGRAM)
        self.write("CMakeLists.txt", PROJECT)
        self.shell("cmake", "-S", ".", "-B", "out", "-G", "Ninja", f"-DCMAKE_PREFIX_PATH={self.folder}/usr")
        self.shell("cmake", "--build", "out")
        self.shell("out/user")
        self.assertIn(r"\-\-time\-limit SECONDS", (self.folder / "usr/share/man/man1/uncross.1").read_text())
        for words, offered in [("co", "convert completion"), ("solve --ti", "--time-limit"),
                               ("solve --variant b", "bimodal")]:
            script = (f"source usr/share/bash-completion/completions/uncross; COMP_WORDS=(uncross {words}); "
                      f"COMP_CWORD={len(words.split())}; _uncross; echo ${{COMPREPLY[*]}}")
            self.assertEqual(self.shell("bash", "-c", script).strip(), offered)

    def test_a_program_for_another_minor_version_is_not_given_this_library(self):
        self.shell("cmake", "--install", BUILD, "--prefix", self.folder / "usr")
        self.write("CMakeLists.txt", OLDER_PROJECT)
        self.assertIn("found: 0, of 0.", self.shell("cmake", "-S", ".", "-B", "out", "-G", "Ninja",
                                                    f"-DCMAKE_PREFIX_PATH={self.folder}/usr"))

    def test_python_finds_the_package_in_each_usual_prefix(self):
        home = {"HOME": str(self.folder), "PYTHONPATH": ""}
        self.shell("cmake", "--install", BUILD, "--component", "python", "--prefix", self.folder / ".local", **home)
        self.assertEqual(self.shell(sys.executable, "-c", SOLVE, **home), "3\n")
        for number, prefix in enumerate([sys.prefix] + ["/usr/local"] * IS_DEBIANS_PYTHON):
            stage = self.folder / f"stage{number}"
            self.shell("cmake", "--install", BUILD, "--component", "python", "--prefix", prefix, DESTDIR=stage)
            [package] = stage.rglob("__init__.py")
            self.assertIn(f"/{package.parents[1].relative_to(stage)}", site.getsitepackages())

    @unittest.skipUnless(IS_DEBIANS_PYTHON and shutil.which("dpkg-deb"), "not built with Debian's packages")
    def test_debian_package(self):
        self.shell("cpack", "--config", BUILD / "CPackConfig.cmake", "-D", "CPACK_DEBIAN_COMPRESSION_TYPE=gzip")
        [package] = self.folder.glob("*.deb")
        self.assertIn("libnauty2", self.shell("dpkg-deb", "--field", package, "Depends"))
        self.shell("dpkg-deb", "--extract", package, "root")
        self.assert_has_notices(self.folder / "root/usr/share/doc/uncross")
        self.shell("root/usr/bin/uncross", "solve", "K6", "--proof", "k6.proof")
        self.assertIn("crossing number 3", self.shell("root/usr/bin/uncross", "explain", "k6.proof"))
        self.assertEqual(self.shell(sys.executable, "-c", SOLVE, PYTHONPATH="root/usr/lib/python3/dist-packages"),
                         "3\n")

    def test_wheel(self):
        pip = [sys.executable, "-m", "pip"]
        self.shell(*pip, "wheel", "--no-index", "--config-settings", f"built={BUILD}", ROOT,
                   PYTHONDONTWRITEBYTECODE="1")
        self.shell(*pip, "install", "--no-index", "--target", "site", *self.folder.glob("*.whl"))
        self.assertEqual(self.shell(sys.executable, "-c", SOLVE, PYTHONPATH="site"), "3\n")
        self.assertIn("crossing number 3", self.shell("site/bin/uncross", "solve", "K6"))
        self.assert_has_notices(*self.folder.glob("site/*.dist-info"))


if __name__ == "__main__":
    unittest.main()
