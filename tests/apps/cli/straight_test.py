"""Straight lines, pins, the user's looks, planarizations and Kuratowski subgraphs, from the command line."""

import json
import re
import subprocess
import sys
import unittest
from xml.etree import ElementTree

import networkx as nx

from programs import K5, ROOT, ProgramTest

sys.path.append(str(ROOT / "bench"))
from families import straight_crossings  # noqa: E402

WHEEL = "a -- b -- c -- d -- a; hub -- {a b c d}"
STYLED = """digraph { a [label="Start &amp; <go>" shape=box style=filled color=gold]
             b [label=<<b>B</b>ee> fillcolor="#102030"]
             c [shape=diamond "on\\"load"="x"]; a -> b [color=red label=yes style=dashed]; b -> c [dir=both]
             c -> a [arrowhead=none] }"""
YED = """<graphml xmlns:y="http://www.yworks.com/xml/graphml"><key id="g" for="node" yfiles.type="nodegraphics"/>
<key id="x" for="node" attr.name="x"/><key id="y" for="node" attr.name="y"/><key id="c" for="node" attr.name="color"/>
<graph edgedefault="directed"><node id="n0"><data key="g"><y:ShapeNode><y:Geometry x="0" y="0" width="30" height="30"/>
<y:Fill color="#FFCC00"/><y:NodeLabel>first</y:NodeLabel><y:Shape type="hexagon"/></y:ShapeNode></data></node>
<node id="n1"><data key="x">-2.5</data><data key="y">7</data><data key="c">gray50</data></node><node id="n2"/>
<edge source="n0" target="n1"/><edge source="n1" target="n2" directed="false"/></graph></graphml>"""


class Straight(ProgramTest):
    def straight(self, *arguments, **options):
        return self.answers("--variant", "straight-line", *arguments, **options)[0]

    def pins(self, answer):
        return {answer["vertex_names"][v]: tuple(value / answer["scale"] for value in answer["coordinates"][v])
                for v in answer.get("pinned", [])}

    def svg(self, kind, name="p.svg"):
        return [element for element in ElementTree.parse(self.folder / name).iter()
                if kind in (element.get("class"), element.tag.partition("}")[2])]

    def test_coordinates_proof_and_saved_answer_agree(self):
        answer = self.answers("C4xC4", "--variant", "rectilinear", "--proof", "p.proof")[0]
        self.assertEqual((answer["variant"], answer["status"], answer["upper_bound"]), ("straight-line", "optimal", 8))
        self.assertTrue(all(type(value) is int for point in answer["coordinates"] for value in point))
        self.assertEqual(straight_crossings(list(map(tuple, answer["edge_list"])), answer["coordinates"]), 8)
        self.assertEqual(self.verify("p.proof")["variant"], "straight-line")
        for saved in "p.proof", self.write("a.json", json.dumps(answer)):
            self.assertIn("8 crossings", self.run_program("uncross", "draw", saved, "-o", "p.svg").stdout)
            self.assertTrue(all(" L" in edge.get("d") for edge in self.svg("edge")))
        answer["coordinates"][0] = answer["coordinates"][1]
        self.write("a.json", json.dumps(answer))
        self.assertIn("lies on", self.run_program("uncross", "draw", "a.json", "-o", "p.svg", status=2).stderr)

    def test_a_gap_says_between(self):
        said = self.solve("K8", "--variant", "straight-line").stdout
        self.assertIn("straight-line crossing number between 18 and 19", said)

    def test_dot_comes_back_ready_for_neato_with_its_pins(self):
        self.write("g.dot", f'graph {{ a [pos="0,0!"]; b [pos="2.5,0" pin=true]; c [pos="9,9"]; {WHEEL} }}')
        answer = self.straight("g.dot", "--draw", "out.dot")
        self.assertEqual((self.pins(answer), answer["lower_bound_for"]), ({"a": (0, 0), "b": (2.5, 0)}, "free"))
        self.assertIn('"b" [pos="2.5,0"', (self.folder / "out.dot").read_text())
        plain = subprocess.check_output(["neato", "-n", "-Tplain", "out.dot"], cwd=self.folder, text=True)
        at = {words[1]: (float(words[2]), float(words[3])) for words in map(str.split, plain.splitlines())
              if words[0] == "node"}
        names = answer["vertex_names"]
        self.assertEqual(straight_crossings([(names[u], names[v]) for u, v in answer["edge_list"]], at), 0)
        self.assertEqual(self.pins(self.straight("g.dot", "--pins", "all")).keys(), {"a", "b", "c"})
        self.assertEqual(self.pins(self.straight("g.dot", "--pins", "none")), {})

    def test_pins_from_graphml_and_tables(self):
        self.assertEqual(self.pins(self.straight(self.write("g.graphml", YED))), {"n1": (-2.5, 7)})
        self.write("g.dot", f"graph {{ {WHEEL} }}")
        for table in "a 0 0\nc 1.5 -2\n", "\ufeffPins;;\r\nY;Node;X\r\n0;a;0\r\n\u22122;c;1,5\r\n;b;\r\n":
            answer = self.straight("g.dot", "--positions", self.write("t.csv", table))
            self.assertEqual(self.pins(answer), {"a": (0, 0), "c": (1.5, -2)})
        for table, cause in [("a 0 0\nz 1 1\n", "t.csv: line 2: the graph has no"), ("a 0 nan\n", "two numbers"),
                             ('a,"1,000",4.5\n', "ambiguous"), ("a;1.000;4,5\n", "ambiguous"), ("id,x,y\n", "no pos"),
                             ("a 0 0\nb 0 0\n", "pinned at one place"), ("a 0 0\nb 2 2\nd 1 1\n", "on the edge")]:
            self.write("t.csv", table)
            done = self.solve("g.dot", "--variant", "straight-line", "--positions", "t.csv", status=2)
            self.assertIn(cause, done.stderr)
        self.assertIn("straight-line", self.solve("g.dot", "--positions", "t.csv", status=2).stderr)

    def test_every_variant_keeps_labels_colours_shapes_and_arrows(self):
        self.write("g.dot", STYLED)
        for variant in "plain", "straight-line", "minor", "bimodal", "simultaneous", "hypergraph-point":
            with self.subTest(variant):
                self.write("a.json", self.solve("g.dot", "--variant", variant, "--json").stdout)
                self.run_program("uncross", "draw", "a.json", "-o", "p.svg")
                self.assertLessEqual({"Start & <go>", "Bee", "c"}, {text.text for text in self.svg("text")})
                self.assertEqual([(mark.get("fill"), len(mark.get("points", "").split()))
                                  for mark in self.svg("vertex")[:3]], [("#ffd700", 4), ("#102030", 0), ("#ffffff", 4)])
                self.assertEqual(len(self.svg("arrow")), 3)
        self.solve("g.dot", "--draw", "p.svg")
        self.assertEqual((self.svg("edge")[0].get("stroke"), self.svg("arrow")[0].get("fill")), ("#ff0000", "#ff0000"))
        self.assertIn("yes", [text.text for text in self.svg("text")])
        self.straight("g.dot", "--draw", "out.dot")
        again = self.answers("out.dot")[0]
        self.assertEqual((again["vertex_attributes"][2]['on"load'], again["edge_attributes"][1]["dir"]), ("x", "both"))
        self.solve(self.write("g.graphml", YED), "--draw", "p.svg")
        self.assertEqual([(mark.get("fill"), len(mark.get("points", "").split())) for mark in self.svg("vertex")[:2]],
                         [("#ffcc00", 6), ("#808080", 0)])
        self.assertEqual((len(self.svg("arrow")), self.svg("text")[0].text), (1, "first"))

    def test_a_planarization_is_planar_and_has_a_vertex_for_each_crossing(self):
        self.run_program("uncross", "planarize", "K6", "p.graphml")
        graph = nx.read_graphml(self.folder / "p.graphml")
        self.assertEqual((nx.check_planarity(graph)[0], len(graph), [graph.degree[f"x{c}"] for c in "123"]),
                         (True, 9, [4, 4, 4]))
        clashing = self.run_program("uncross", "planarize", "-", stdin=K5.replace("4", "x1")).stdout
        self.assertEqual(len(set(clashing.split())), 6)

    def test_a_kuratowski_subgraph_is_a_minimal_non_planar_subgraph(self):
        for seed in range(5):
            graph = nx.relabel_nodes(nx.gnm_random_graph(12, 32, seed), str)
            nx.write_edgelist(graph, self.folder / "g.edges", data=False)
            said = self.run_program("uncross", "kuratowski", "g.edges", "k.edges").stdout
            part = nx.read_edgelist(self.folder / "k.edges")
            self.assertFalse(nx.check_planarity(part)[0])
            for edge in part.edges:
                self.assertTrue(graph.has_edge(*edge) and nx.check_planarity(nx.restricted_view(part, [], [edge]))[0])
            self.assertEqual(len(re.findall(r"^    ", said, re.M)), 10 if "of K5" in said else 9)
        self.assertIn("planar, so", self.run_program("uncross", "kuratowski", "K4").stdout)


if __name__ == "__main__":
    unittest.main()
