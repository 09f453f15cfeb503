"""A part of the source can include what it may use, and nothing else."""

import json
import shlex
import subprocess
import unittest

from programs import BUILD, ProgramTest

SEARCH, READ, FIGURE = "solver/lower/search/search.hpp", "formats/read.hpp", "picture/render/figure.hpp"
VISIBLE = {  # for each target, headers that it sees and headers that it does not
    "graph": (["base/stop.hpp"], ["proof/stream.hpp", "uncross/solve.hpp"]),
    "formats": (["graph/basics.hpp"], [SEARCH, FIGURE, "uncross/solve.hpp", "jobs/answer.hpp"]),
    "upper": (["graph/incumbent.hpp"], [SEARCH, "proof/stream.hpp"]),
    "lower": (["proof/stream.hpp"], ["solver/upper/annealer.hpp", "solver/schedule/part.hpp", READ]),
    "render": (["uncross/layout.hpp"], [SEARCH, READ, "jobs/answer.hpp"]),
    "jobs": ([SEARCH, READ, FIGURE], ["cli/commands.hpp"]),
    "cli": (["jobs/options.hpp"], [SEARCH, FIGURE, "web/server.hpp"]),
    "web": (["jobs/options.hpp"], [SEARCH, "cli/commands.hpp"]),
}


class Parts(ProgramTest):
    def test_a_wrong_include_is_not_found(self):
        entries = json.loads((BUILD / "compile_commands.json").read_text())
        commands = [shlex.split(entry["command"]) for entry in entries]
        for target, (seen, unseen) in VISIBLE.items():
            words = next(words for words in commands if f"/uncross_{target}.dir/" in words[words.index("-o") + 1])
            asked = "".join(f'#if __has_include("{header}")\n"{header}"\n#endif\n' for header in seen + unseen)
            found = subprocess.run([words[0], *(word for word in words if word.startswith("-I")), "-E", "-P",
                                    "-xc++", "-"], input=asked, capture_output=True, text=True, cwd=self.folder)
            self.assertEqual(shlex.split(found.stdout), seen, target)


if __name__ == "__main__":
    unittest.main()
