"""Pictures have the crossings of the answer, in every format and variant."""

import cmath
import json
import random
import re
import struct
import sys
import unittest
from xml.etree import ElementTree

from programs import BUILD, K5, ROOT, ProgramTest

sys.path.append(str(ROOT / "bench"))
import ink  # noqa: E402

WHEEL = "h a\nb h\nh c\nd h\na b\nb c\nc d\nd a\n"
NETS = "a b c d\na b c d\na b c d\nd e\n"
VARIANTS = [("minor", ["K7"], ""), ("hypergraph-tree", ["-"], NETS * 2), ("hypergraph-point", ["-"], NETS),
            ("bimodal", ["-"], WHEEL), ("simultaneous", ["K5", "K3,3", "C6"], "")]


class Draw(ProgramTest):
    def check(self, name, answer):
        found = ink.examine(ink.read(self.folder / name))
        self.assertEqual((found.pairs, found.faults), (ink.pairs_of(answer["crossings"]), set()), name)
        return found

    def draw(self, *arguments, **options):
        return self.run_program("uncross", "draw", *arguments, **options)

    def test_the_measure_sees_crossings_and_covered_vertices(self):
        corners = [0, 40, 40 + 40j, 40j]
        square = ink.Picture([(corner, 3) for corner in corners], [[a, b] for a in corners for b in corners if
                                                                   corners.index(a) < corners.index(b)])
        self.assertEqual(ink.examine(square), ink.Findings({(1, 4): 1}, [90], set()))
        square.vertices.append((20 + 2j, 3))
        self.assertEqual(ink.examine(square).faults, {"edge 0 runs through vertex 4"})

    def test_every_format_has_the_published_number_at_wide_angles(self):
        for graph, crossings in ("petersen", 2), ("K6", 3), ("K4,4", 4), ("C4xC4", 8):
            for extension in "svg", "tikz", "dot", "graphml", "json":
                [answer] = self.answers(graph, "--draw", f"p.{extension}")
                angles = self.check(answer["picture"], answer).angles
                self.assertEqual(len(angles), crossings)
                self.assertGreater(min(angles), 45)

    def test_random_multigraphs(self):
        rng = random.Random(1)
        for number in range(40):
            size = rng.randint(1, 14)
            self.write(f"{number}.edges", "".join(f"v{v}\n" for v in range(size)) + "".join(
                f"v{rng.randrange(size)} v{rng.randrange(size)}\n" for _ in range(rng.randrange(3 * size))))
        for answer in self.answers(*self.folder.glob("*.edges"), "--method", "heuristic", "--draw", "all"):
            self.check(answer["picture"], answer)

    def test_a_picture_without_time_is_rough_and_right(self):
        for graph in "K9", "C3xP40":
            saved = self.solve(graph, "--method", "heuristic", "--json").stdout
            self.assertIn("rough", self.draw("-", "-o", "p.svg", "--time-limit", "0", stdin=saved).stdout)
            self.check("p.svg", json.loads(saved))

    def test_each_variant_is_drawn_from_answer_proof_and_picture(self):
        for variant, graphs, text in VARIANTS:
            saved = self.solve(*graphs, "--variant", variant, "--json", "--proof", "p.proof", "--draw", "p.json",
                               stdin=text).stdout
            self.check("p.json", json.loads(saved))
            for source in self.write("answer.json", saved), "p.proof", "p.json":
                self.draw(source, "-o", "p.svg")
                self.check("p.svg", json.loads(saved))

    def test_a_bimodal_picture_keeps_incoming_edges_together(self):
        self.solve("-", "--variant", "bimodal", "--draw", "p.json", stdin=WHEEL)
        picture = ink.read(self.folder / "p.json")
        hub = picture.vertices[0][0]
        spokes = [(line[1], "o") if line[0] == hub else (line[-2], "i") for line in picture.edges[:4]]
        around = "".join(way for _, way in sorted(spokes, key=lambda s: cmath.phase(s[0] - hub)))
        self.assertEqual(len(picture.vertices), 5)
        self.assertIn("iioo", around * 2)

    def test_stored_proofs_are_drawn(self):
        for proof, crossings in ("v1/k33-by-hand.1.1", 1), ("v1/petersen.2.2", 2), ("v2/k6-minor.0.2", 2):
            self.draw(ROOT / f"tests/fixtures/{proof}.proof", "-o", "p.svg")
            self.assertEqual(len(ink.examine(ink.read(self.folder / "p.svg")).angles), crossings)

    def test_names_stay_text(self):
        names = ["<script>&amp;", "\\input{x}$%", 'a"b\\', "ü中"]
        self.write("g.json", json.dumps([names[:2], names[2:]]))
        self.solve("g.json", "--proof", "p.proof")
        for extension in "svg", "tikz", "dot", "graphml":
            self.draw("p.proof", "-o", f"p.{extension}")
        self.assertEqual([text.text for text in ElementTree.parse(self.folder / "p.svg").iterfind(".//{*}text")], names)
        self.assertIn(r"{\textbackslash{}input\{x\}\$\%}", (self.folder / "p.tikz").read_text())
        self.assertIn(r'xlabel="\\input{x}$%"', (self.folder / "p.dot").read_text())
        self.assertEqual([a["vertices"] for a in self.answers("p.dot", "p.graphml")], [4, 4])

    def test_marks_and_labels_follow_the_options(self):
        self.solve("K6", "--draw", "p.svg", "--mark-crossings", "--no-labels")
        root = ElementTree.parse(self.folder / "p.svg")
        self.assertEqual(root.findall(".//{*}text"), [])
        marks = [complex(float(c.get("cx")), float(c.get("cy"))) for c in root.iterfind(".//*[@class='crossing']")]
        edges = ink.read(self.folder / "p.svg").edges
        self.assertEqual([sum(min(ink.distance(mark, a, b) for a, b in zip(line, line[1:])) < 0.1 for line in edges)
                          for mark in marks], [2, 2, 2])

    @unittest.skipIf("sanitize" in BUILD.name, "Pango's caches count as leaks")
    def test_pdf_and_png(self):
        self.solve("K5", "K0", "--draw", "out", "--draw-format", "png")
        self.solve("K5", "--draw", "p.PDF")
        png = (self.folder / "out/K5.png").read_bytes()
        self.assertEqual(png[1:4], b"PNG")
        self.assertGreater(min(struct.unpack(">II", png[16:24])), 300)
        self.assertRegex((self.folder / "p.PDF").read_bytes(), rb"(?s)^%PDF.*/Font.*%%EOF")

    def test_refusals_name_their_cause(self):
        good = json.loads(self.solve("-", "--json", stdin=K5).stdout)
        for change, cause in [({"crossings": [[]] * 10}, "in the plane"), ({"upper_bound": 0}, "upper_bound"),
                              ({"edge_list": [[0, 9]]}, "edge_list"), ({"crossings": None}, "no drawing"),
                              ({"version": 2}, "later release")]:
            self.assertIn(cause, self.draw("-", "-o", "p.svg", stdin=json.dumps(good | change), status=2).stderr)
        self.assertIn("solve --draw", self.draw(self.write("k5.edges", K5), "-o", "p.svg", status=2).stderr)
        self.write("p.proof", "uncross-proof 2 graph")
        self.assertIn("rejected", self.draw("p.proof", "-o", "p.svg", status=2).stderr)
        self.assertIn("svg, pdf", self.solve("K5", "--draw", "p.jpg", status=2).stderr)
        self.assertIn("cannot write", self.solve("K5", "--draw", "none/p.svg", status=2).stderr)
        self.write("g.dot", "graph {a}")
        self.assertIn("replace the input", self.solve("g.dot", "--draw", "g.dot", status=2).stderr)
        self.assertFalse((self.folder / "p.svg").exists())

    def test_a_saved_name_cannot_leave_the_folder(self):
        good = json.loads(self.solve("K5", "--json").stdout)
        self.draw("-", "-o", "out/", stdin=json.dumps(good | {"name": "../escaped"}))
        self.assertEqual([path.name for path in self.folder.iterdir()], ["out"])

    def test_labels_are_not_placed_one_by_one_once_the_time_is_over(self):
        [answer] = self.answers("P110xP110", "--draw", "p.svg", "--time-limit", "0")
        self.assertIn("rough", answer["notes"][0])
        text = (self.folder / "p.svg").read_text()
        across = [sorted(map(float, re.findall(pattern + '="([^"]*)"', text)))
                  for pattern in ("<text x", '"vertex" cx')]
        self.assertLess(max(abs(a - b) for a, b in zip(*across, strict=True)), 0.01)  # each is above its vertex


if __name__ == "__main__":
    unittest.main()
