"""The Python package, from the build tree."""

import multiprocessing
import pickle
import doctest
import math
import os
import signal
import sys
import threading
import unittest

import igraph
import networkx as nx

from programs import BUILD, ROOT, ProgramTest

sys.path += [str(BUILD / "python"), str(ROOT / "bench")]
import ink  # noqa: E402
import uncross  # noqa: E402


class Python(ProgramTest):
    def test_takes_each_kind_of_graph(self):
        petersen = nx.petersen_graph()
        nx.write_gml(petersen, self.folder / "p.gml")
        for graph in (petersen, igraph.Graph.Famous("petersen"), list(petersen.edges), iter(petersen.edges), "petersen",
                      self.folder / "p.gml", petersen.edges):
            self.assertEqual(uncross.crossing_number(graph), 2)
        self.assertEqual(uncross.crossing_number([]), 0)
        self.assertEqual(uncross.crossing_number(nx.MultiGraph(2 * list(nx.complete_graph(5).edges))), 4)
        self.assertEqual(doctest.testmod(uncross), (0, 2))

    def test_positions_and_bends_draw_the_users_own_vertices(self):
        graph = nx.grid_2d_graph(3, 3, periodic=True)
        graph.add_nodes_from([1, "1"])
        result = uncross.solve(graph)
        self.assertEqual((result.lower_bound, result.upper_bound, result.status), (3, 3, "optimal"))
        self.assertEqual((list(result.positions), result.edges), (list(graph), list(graph.edges)))
        at = {vertex: complex(*point) for vertex, point in result.positions.items()}
        lines = [[at[u], *(complex(*point) for point in bends), at[v]]
                 for (u, v), bends in zip(result.edges, result.bends)]
        found = ink.examine(ink.Picture([(point, 3) for point in at.values()], lines))
        self.assertEqual((sorted(found.pairs.elements()), found.faults), (sorted(result.crossing_pairs), set()))
        self.assertEqual(len(ink.examine(ink.read_svg(result._repr_svg_())).angles), 3)

    def test_the_proof_is_accepted(self):
        result = uncross.solve(nx.complete_graph(6))
        result.save_proof(self.folder / "k6.proof")
        result.draw(self.folder / "k6.pdf")
        self.assertEqual(self.verify("k6.proof")["lower_bound"], 3)
        self.assertTrue((self.folder / "k6.pdf").read_bytes().startswith(b"%PDF"))
        self.assertIsNone(uncross.solve("K5", proof=False).proof)
        self.assertRaises(FileNotFoundError, result.draw, self.folder / "none/k6.svg")

    def test_weights(self):
        pairs = list(nx.complete_graph(5).edges)
        self.assertEqual(uncross.crossing_number([(u, v, 3) for u, v in pairs], weight="weight"), 9)
        graph = nx.Graph([(u, v, {"w": 2.0, "fixed": True}) for u, v in pairs])
        self.assertEqual([uncross.crossing_number(graph), uncross.crossing_number(graph, weight="w")], [1, 4])
        self.assertEqual(uncross.solve(graph, uncrossable="fixed").status, "no_drawing")

    def test_variants(self):
        minor = uncross.solve(nx.complete_graph(6), variant="minor")
        self.assertEqual(minor.proof_covers, "bounds")
        self.assertEqual(minor.upper_bound, 2)
        self.assertIsInstance(list(minor.positions)[6], uncross.Part)
        self.assertEqual(uncross.solve(nx.complete_graph(6), variant="minor", split=[]).upper_bound, 3)
        nets = uncross.solve({net: [1, 2, 3] for net in "xyz"}, variant="hypergraph-point")
        self.assertEqual((nets.upper_bound, nets.vertices[3]), (1, uncross.Hyperedge("x")))
        wheel = nx.DiGraph(["ha", "bh", "hc", "dh", "ab", "bc", "cd", "da"])
        bimodal = uncross.solve(wheel, variant="bimodal")
        self.assertEqual((bimodal.upper_bound, list(bimodal.positions)), (1, list(wheel)))
        self.assertEqual(uncross.crossing_number([nx.complete_graph(5)] * 2, variant="simultaneous"), 2)

    def test_a_result_survives_pickling(self):
        for options in {}, {"variant": "minor"}, {"variant": "bimodal"}, {"method": "ordering", "columns": "none"}:
            result = uncross.solve([(u, v) for v in range(6) for u in range(v)], **options)
            copy = pickle.loads(pickle.dumps(pickle.loads(pickle.dumps(uncross.Interrupted(result))).result))
            for field in "lower_bound", "upper_bound", "vertices", "edges", "crossings", "proof":
                self.assertEqual(getattr(copy, field), getattr(result, field))
            self.assertEqual(copy.picture(mark_crossings=True).count(b'class="crossing"'), result.upper_bound)
            self.assertEqual(list(copy.positions), result.vertices)
        with multiprocessing.Pool(1) as pool:
            self.assertEqual([result.upper_bound for result in pool.map(uncross.solve, ["K5", "K6"])], [1, 3])

    def test_bad_input_raises(self):
        for graph, options in [([(1, 2, 3)], {}), ([(1, 2, 0.5)], {"weight": "w"}), ([(1, 2)], {"weight": "w"}),
                               ("no such graph", {}), ("K5", {"method": "best"}), ("K5", {"time_limit": math.nan}),
                               (nx.path_graph(3), {"variant": "bimodal"}), ("K5", {"variant": "minor", "split": [9]})]:
            self.assertRaises(ValueError, uncross.solve, graph, **options)
        for graph in 5, ["ab"], {1: [2]}:
            self.assertRaises(TypeError, uncross.solve, graph)
        self.assertRaises(TimeoutError, uncross.crossing_number, "K13", time_limit=0.05, no_theorems=True)

    def test_a_theorem_is_named_and_can_be_ruled_out(self):
        result = pickle.loads(pickle.dumps(uncross.solve("K12")))
        self.assertEqual((result.lower_bound, result.theorems), (150, ["harary-hill"]))
        self.assertIn("unrefereed", repr(result))
        self.assertEqual(uncross.solve("K12", time_limit=0.05, no_theorems=True).theorems, [])
        with self.assertWarnsRegex(UserWarning, "unrefereed"):
            self.assertEqual(uncross.crossing_number("K12"), 150)

    def test_another_thread_runs_and_its_ctrl_c_keeps_the_best_answer(self):
        threading.Timer(0.5, os.kill, (os.getpid(), signal.SIGINT)).start()
        with self.assertRaises(KeyboardInterrupt) as caught:
            uncross.solve("K15", no_theorems=True)
        self.assertEqual(caught.exception.result.status, "bounds")
        self.assertIsNotNone(caught.exception.result.crossings)


if __name__ == "__main__":
    unittest.main()
