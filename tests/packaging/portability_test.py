"""The programs do not depend on which Linux, LAPACK or SQLite a machine has, or else say so."""

import os
import re
import subprocess
import unittest

from served import ServedTest
from source_files import sources

ONLY_LINUX = (r'"/proc/|"/sys/|<linux/|<malloc\.h>|<sys/(epoll|eventfd|inotify|prctl|signalfd|syscall|sysinfo)\.h>|'
              r"\b(accept4|close_range|dup3|gettid|memfd_create|pipe2|prlimit|renameat2|sched_\w+|syncfs|\w+_np)\(|"
              r"O_TMPFILE")
# As OpenBLAS on a machine with 64 times as many cores.
GREEDY = """
#define _GNU_SOURCE
#include <sched.h>
#include <sys/mman.h>
__attribute__((constructor)) static void start(void) {
  cpu_set_t cores;
  sched_getaffinity(0, sizeof cores, &cores);
  for (int i = 64; i < 64 * CPU_COUNT(&cores); ++i) mmap(0, 136 << 20, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
}
"""
OLD_SQLITE = 'int sqlite3_libversion_number() { return 3037002; } const char* sqlite3_libversion() { return "3.37.2"; }'


class Portability(ServedTest):
    def preloading(self, code):
        subprocess.run([os.environ.get("CC", "cc"), "-shared", "-fPIC", self.write("mock.c", code), "-o", "mock.so"],
                       cwd=self.folder, check=True)
        return os.environ | {"LD_PRELOAD": str(self.folder / "mock.so")}

    def test_calls_that_only_linux_has_are_in_one_file(self):
        self.assertEqual([name for name, text in sources().items() if re.search(ONLY_LINUX, text)],
                         ["src/base/platform.cpp"])

    def test_join_has_the_header_that_newer_releases_of_fmt_need(self):
        self.assertEqual([name for name, text in sources().items()
                          if "fmt::join" in text and "<fmt/ranges.h>" not in text], [])

    @unittest.skipIf(len(os.sched_getaffinity(0)) < 2, "needs two cores")
    def test_a_library_that_reserves_memory_for_each_core_stops_no_job(self):
        server = self.serve("--max-memory", "150", env=self.preloading(GREEDY))
        status, job = server.call("/api/jobs", {"graph": "K7"})
        self.assertLess(status, 300, job)
        self.assertEqual(server.wait(job)["upper_bound"], 9)
        self.assertEqual(os.sched_getaffinity(server.process.pid), os.sched_getaffinity(0))

    def test_an_old_sqlite_is_named(self):
        done = self.run_program("uncross", "serve", "--port", "0", status=2, env=self.preloading(OLD_SQLITE))
        self.assertIn("needs SQLite 3.38 or later, not 3.37.2", done.stderr)


if __name__ == "__main__":
    unittest.main()
