"""Layouts, planarizations and Kuratowski subgraphs in the Python package."""

import math
import pickle
import random
import sys
import unittest

import igraph
import networkx as nx

from programs import BUILD, ROOT, ProgramTest

sys.path += [str(BUILD / "python"), str(ROOT / "bench")]
import readability  # noqa: E402
import uncross  # noqa: E402
from families import straight_crossings  # noqa: E402


class Layout(ProgramTest):
    def test_has_few_crossings_and_repeats(self):
        graph = nx.relabel_nodes(nx.petersen_graph(), lambda v: (v, "v"))
        pos = uncross.layout(graph, seed=3)
        self.assertEqual((list(pos), straight_crossings(list(graph.edges), pos)), (list(graph), 2))
        self.assertEqual(pos, uncross.layout(graph, seed=3))

    def test_a_planar_graph_is_readable(self):
        graph = nx.dodecahedral_graph()
        pos = uncross.layout(graph)
        self.assertEqual(straight_crossings(list(graph.edges), pos), 0)
        for measure, least in zip(readability.measures(list(graph.edges), pos), (0.4, 0.3, math.radians(25))):
            self.assertGreater(measure, least)

    def test_takes_what_spring_layout_takes(self):
        weighted = nx.MultiDiGraph([(0, 1, {"weight": 0.5}), (1, 0), (1, 1), (2, "2")])
        for graph in nx.Graph(), nx.empty_graph(1), nx.empty_graph(5), weighted, ["a", "b"], igraph.Graph.Ring(4):
            pos = uncross.layout(graph, k=0.1, iterations=9, scale=2, center=(5, 5), seed=random.Random(1))
            self.assertEqual(len(set(pos.values())), graph.vcount() if hasattr(graph, "vcount") else len(graph))
            self.assertAlmostEqual(max((abs(value - 5) for point in pos.values() for value in point), default=0),
                                   2 if len(pos) > 1 else 0)
        self.assertRaises(ValueError, uncross.layout, weighted, dim=3)
        self.assertRaises(ValueError, uncross.layout, weighted, fixed=[0])

    def test_fixed_vertices_stay_even_where_they_clash(self):
        graph = nx.wheel_graph(6)
        for pos in ({1: (math.pi, 1e-3), 2: [0, 1], 3: (9, 9)}, {1: (0, 0), 2: (0, 0)}, {1: (4e9, 0), 2: (4e9, 1)},
                    {1: (7, 7)}):
            fixed = [v for v in pos if v < 3]
            found = uncross.layout(graph, pos=pos, fixed=fixed)
            self.assertEqual([found[v] for v in fixed], [tuple(pos[v]) for v in fixed])
            self.assertEqual(len(found), 6)
            if pos.get(2) != pos[1]:
                self.assertEqual(straight_crossings(list(graph.edges), found), 0)

    def test_a_result_has_coordinates_a_planarization_and_arrows(self):
        graph = nx.DiGraph(list(nx.complete_graph(5).edges))
        result = pickle.loads(pickle.dumps(uncross.solve(graph, variant="straight-line")))
        self.assertEqual((result.status, straight_crossings(result.edges, result.coordinates)), ("optimal", 1))
        self.assertEqual(result.picture().count(b'class="arrow"'), 10)
        planar = nx.Graph(result.planarization)
        self.assertEqual((nx.check_planarity(planar)[0], planar.degree[uncross.Crossing(0)]), (True, 4))
        self.assertNotIn(b'class="arrow"', uncross.solve(list(graph.edges)).picture())

    def test_kuratowski_names_the_users_vertices(self):
        found = uncross.kuratowski(nx.complete_bipartite_graph("abc", "xyz"))
        self.assertEqual((found.kind, found.branch_vertices, len(found.edges)), ("K3,3", list("abcxyz"), 9))
        self.assertIsNone(uncross.kuratowski("K4"))


if __name__ == "__main__":
    unittest.main()
