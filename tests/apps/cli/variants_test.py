"""The variants, as a user runs them. Drawings are checked from the JSON alone."""

import itertools
import unittest

from programs import K5, ProgramTest

WHEEL = "a b\nb c\nc d\nd a\nhub a\nb hub\nhub c\nd hub\n"
NETLIST = """# two outputs, of which one feeds a gate
INPUT(a)
input( b )
OUTPUT(y)
OUTPUT(z)
z = NAND(y, t, t)  # used before it is defined
y = OR(a, b)
t = DFF(a)
"""


class Variants(ProgramTest):
    def check_drawing(self, answer):
        """Returns the pairs of edges that cross, once their planarization is known to be planar."""
        edges_at = {}
        rows = []
        for e, ((u, v), along) in enumerate(zip(answer["edge_list"], answer["crossings"])):
            nodes = [f"v{u}", *(f"c{crossing}" for crossing in along), f"v{v}"]
            rows += [f"{a} {b}\n" for a, b in zip(nodes, nodes[1:])]
            for crossing in along:
                edges_at.setdefault(crossing, []).append(e)
        self.assertEqual(self.answers("-", stdin="".join(rows))[0]["upper_bound"], 0)
        self.assertEqual(len(answer["origin"]), len(answer["vertex_names"]))
        self.assertEqual(len(set(answer["vertex_names"])), len(answer["vertex_names"]))
        return list(edges_at.values())

    def contracted(self, answer):
        ends = (sorted(answer["origin"][end] for end in edge) for edge in answer["edge_list"])
        return sorted(tuple(answer["vertex_names"][end] for end in edge) for edge in ends if edge[0] != edge[1])

    def test_minor_splits_only_the_named_vertices(self):
        for split, value in ([], 2), (["--split", "0,1", "--split", "2"], 2), (["--split", "0"], 3):
            answer, = self.answers("--variant", "minor", *split, "K6", "--proof", "p")
            self.assertEqual((answer["lower_bound"], answer["upper_bound"], answer["vertices"]), (value, value, 6))
            self.assertEqual(len(self.check_drawing(answer)), value)
            self.assertEqual(self.contracted(answer), list(itertools.combinations("012345", 2)))
            self.assertLessEqual(set(answer["origin"][6:]), set(answer["splittable"]))
            self.assertEqual(answer["proof_covers"], "bounds")
            verdict = self.verify("p")
            self.assertEqual([verdict[key] for key in ("variant", "lower_bound", "upper_bound", "splittable")],
                             ["restricted-minor" if split else "minor", value, value, answer["splittable"]])
        self.assertIn('no vertex "x"', self.solve("K6", "--variant", "minor", "--split", "0,x", status=2).stderr)

    def test_the_papers_program_is_a_second_opinion_without_a_proof(self):
        arguments = "K6", "--variant", "minor", "--split", "0", "--method", "minor-ilp", "--proof", "p"
        answer, = self.answers(*arguments)
        self.assertEqual([answer[key] for key in ("lower_bound", "upper_bound", "proof_covers")], [3, 3, "drawing"])
        self.assertEqual(self.verify("p")["lower_bound"], 0)
        self.assertIn("proof of the drawing alone", self.solve(*arguments).stdout)
        for variant in "plain", "straight-line", "simultaneous":
            self.assertIn("for the variants minor and hypergraph-tree",
                          self.solve("K6", "--variant", variant, "--method", "minor-ilp", status=2).stderr)

    def test_a_witness_is_said_to_cover_the_lower_bound_alone(self):
        arguments = "K5", "--method", "subdivision", "--proof", "w.json"
        self.assertEqual(self.answers(*arguments)[0]["proof_covers"], "lower_bound")
        self.assertIn("proof of the lower bound alone", self.solve(*arguments).stdout)

    def test_the_checker_names_the_exact_problem(self):
        def statement(*arguments):
            self.solve(*arguments, "--proof", "p")
            return self.run_program("uncross-verify", "p").stdout, self.verify("p")

        text, verdict = statement(self.write("w.txt", "a b 3\nb c inf\nc a 1\n"), "--weights", "3")
        self.assertIn("  weights: a -- b (3)\n  may not be crossed: b -- c\n", text)
        self.assertEqual((verdict["weights"], verdict["uncrossable"]), ([[0, 1, 3]], [[1, 2]]))
        text, verdict = statement(self.write("a.txt", "a b\nb c\n"), self.write("b.txt", "b c\nc d\n"),
                                  "--variant", "simultaneous")
        self.assertIn("  only in graph 0: a -- b\n  only in graph 1: c -- d\n  shared: b -- c (in 0, 1)\n", text)
        self.assertEqual(verdict["members"], [[0, 1, [0]], [1, 2, [0, 1]], [2, 3, [1]]])
        text, verdict = statement(self.write("h.txt", "clock: a b c\n"), "--variant", "hypergraph-tree")
        self.assertIn("  hyperedges, drawn as trees: clock\n", text)
        self.assertEqual((verdict["hyperedges"], verdict["splittable"]), ([3], [3]))
        self.assertIn("  may be split: 1, 4\n", statement("K6", "--variant", "minor", "--split", "4,1")[0])
        self.assertIn("  every vertex may be split\n", statement("K6", "--variant", "minor")[0])

    def test_a_netlist_is_read_with_and_without_the_papers_rule(self):
        self.write("n.bench", NETLIST)
        natural, = self.answers("n.bench", "--variant", "hypergraph-point", "--proof", "p")
        self.assertEqual([natural[key] for key in ("vertices", "edges", "incidences", "proof_covers")],
                         [3, 5, 8, "bounds"])
        merged, = self.answers("-", "--variant", "hypergraph-tree", "--merge-output-gates", stdin=NETLIST)
        self.assertEqual(self.contracted(merged), [("net a", "net y"), ("net b", "net y"), ("net y", "net z"),
                                                   ("net z", "net t"), ("t", "net a"), ("t", "net t")])
        self.assertIn("--variant hypergraph-tree", self.solve("n.bench", status=2).stderr)

    def test_hypergraph_formats_agree(self):
        # Three hyperedges on the same five vertices are K3,5. Bokal, Fijavz and Mohar split only its three hubs.
        files = [self.write("a.hgr", "% sizes\n3 5 1\n" + "7 1 2 3 4 5\n" * 3),
                 self.write("b.txt", "x: a b c d e\ny: a b c d e\nz: e d c b a a\n"),
                 self.write("c.csv", "a,b,c,d,e\n" * 3)]
        for variant, value in ("hypergraph-point", 4), ("hypergraph-tree", 2):
            for answer in self.answers(*files, "--variant", variant):
                self.assertEqual([answer[key] for key in ("vertices", "edges", "lower_bound", "upper_bound")],
                                 [5, 3, value, value])
                self.assertEqual(len(self.check_drawing(answer)), value)
                self.assertLessEqual(set(answer["origin"][8:]), {5, 6, 7})
        weighted, = self.answers("a.hgr", "--variant", "hypergraph-point", "--weights", "weight")
        self.assertEqual(weighted["upper_bound"], 4 * 49)
        self.assertEqual(self.answers("K5", "--variant", "hypergraph-tree")[0]["lower_bound"], 1)

    def test_bad_hypergraphs_are_refused_with_their_line(self):
        for name, text, cause in (("a.bench", "INPUT(a)\ny = NOT(a\n", "line 2: expected INPUT"),
                                  ("a.bench", "y = NOT(a)\n\ny = NOT(b)\n", "line 3: \"y\" is defined twice"),
                                  ("a.bench", "y = AND(a,)\n", "line 1: \"\" is not the name"),
                                  ("a.hgr", "2 3\n1 2\n", "line 1: this announces 2 more rows"),
                                  ("a.hgr", "1 3\n1 4\n", "line 2: the vertex \"4\" is not"),
                                  ("a.txt", "2 3\n1 2\n2 3\n", "--format hmetis"),
                                  ("a.csv", "source,target\n1,2\n", "--header yes")):
            self.assertIn(cause, self.solve(self.write(name, text), "--variant", "hypergraph-tree", status=2).stderr)

    def test_bimodal_has_a_proof_of_both_bounds_about_the_directed_graph(self):
        answer, = self.answers(self.write("wheel.txt", WHEEL), "--variant", "bimodal", "--proof", "p")
        crossed, = self.check_drawing(answer)
        self.assertFalse(set(crossed) & set(answer["uncrossable"]))
        self.assertEqual(self.verify("p", "--graph", "wheel.txt"), {
            "valid": True, "vertices": 5, "edges": 8, "lower_bound": 1, "upper_bound": 1, "variant": "bimodal"})
        self.verify("p", "--graph", self.write("turned.txt", WHEEL.replace("b hub", "hub b")), status=1)
        self.assertIn("bimodal crossing number 1", self.run_program("uncross", "explain", "p").stdout)
        self.assertIn("needs directed edges", self.solve("K5", "--variant", "bimodal", status=2).stderr)

    def test_the_proof_of_a_variant_is_no_lemma(self):
        pairs = itertools.combinations(range(9), 2)
        self.write("k9.txt", "".join(f"{u} {v}\n" if (u + v) % 2 else f"{v} {u}\n" for u, v in pairs))
        (self.folder / "lemmas").mkdir()
        self.solve("k9.txt", "--variant", "bimodal", "--time-limit", "0.2", "--proof", "lemmas/k9.proof")
        answer, = self.answers("K11", "--lemmas", "lemmas", "--time-limit", "1", "--proof", "p", "--no-theorems")
        self.assertNotIn("notes", answer)
        self.assertLessEqual(self.verify("p")["lower_bound"], 100)

    def test_simultaneous_graphs_are_matched_by_name(self):
        files = self.write("a.txt", K5), self.write("b.txt", "x 4\n" + K5[::-1].strip()), self.write("c.txt", "0 x\n")
        answer, = self.answers(*files, "--variant", "simultaneous", "--proof", "p")
        self.assertEqual([answer[key] for key in ("name", "graphs", "vertices", "edges", "lower_bound")],
                         ["a+b+c", ["a", "b", "c"], 6, 12, 2])
        graphs = answer["edge_graphs"]
        self.assertEqual(sum(len(set(graphs[e]) & set(graphs[f])) for e, f in self.check_drawing(answer)), 2)
        self.assertEqual([self.verify("p")[key] for key in ("lower_bound", "upper_bound")], [2, 2])
        self.assertEqual(self.solve("a.txt", "missing.txt", "--variant", "simultaneous", status=2).stdout, "")


if __name__ == "__main__":
    unittest.main()
