"""What is installed or packaged works away from the checkout."""

import os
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
SOLVE = "import uncross; print(uncross.crossing_number('K6'))"


class Install(ProgramTest):
    def shell(self, *command, **variables):
        done = subprocess.run(command, cwd=self.folder, capture_output=True, text=True, env=os.environ | variables)
        self.assertEqual(done.returncode, 0, done.stdout + done.stderr)
        return done.stdout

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

    def test_debian_package(self):
        self.shell("cpack", "--config", BUILD / "CPackConfig.cmake", "-D", "CPACK_DEBIAN_COMPRESSION_TYPE=gzip")
        [package] = self.folder.glob("*.deb")
        self.assertIn("libnauty2", self.shell("dpkg-deb", "--field", package, "Depends"))
        self.shell("dpkg-deb", "--extract", package, "root")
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


if __name__ == "__main__":
    unittest.main()
