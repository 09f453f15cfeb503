"""Names and expressions give the graphs that networkx builds, or that have the published invariants."""

import itertools
import subprocess
import unittest

import igraph
import networkx as nx

from programs import ProgramTest, nauty

C, K, P = nx.cycle_graph, nx.complete_graph, nx.path_graph

# Vertices, edges, girth and the order of the automorphism group.
INVARIANTS = {
    "Balaban 10-cage": (70, 105, 10, 80), "Balaban 11-cage": (112, 168, 11, 64), "Bidiakis cube": (12, 18, 4, 8),
    "Biggs-Smith": (102, 153, 9, 2448), "Brinkmann": (21, 42, 5, 14), "Chvátal": (12, 24, 4, 8),
    "Clebsch": (16, 40, 4, 1920), "Coxeter": (28, 42, 7, 336), "double-star snark": (30, 45, 6, 80),
    "Dürer": (12, 18, 3, 12), "Dyck": (32, 48, 6, 192), "Errera": (17, 45, 3, 20), "F26A": (26, 39, 6, 78),
    "F38": (38, 57, 6, 114), "F40": (40, 60, 8, 480), "F48": (48, 72, 8, 288), "Folkman": (20, 40, 4, 3840),
    "Foster": (90, 135, 10, 4320), "Franklin": (12, 18, 4, 48), "Goldner-Harary": (11, 27, 3, 12),
    "Golomb": (10, 18, 3, 6), "Gray": (54, 81, 8, 1296), "Grötzsch": (11, 20, 4, 10), "Harries": (70, 105, 10, 120),
    "Harries-Wong": (70, 105, 10, 24), "Herschel": (11, 18, 4, 12), "Hoffman": (16, 32, 4, 48), "Holt": (27, 54, 5, 54),
    "Ljubljana": (112, 168, 10, 168), "McGee": (24, 36, 7, 32), "Meredith": (70, 140, 4, 38698352640),
    "Moser spindle": (7, 11, 3, 8), "Nauru": (24, 36, 6, 144), "Robertson": (19, 38, 5, 24),
    "Schläfli": (27, 216, 3, 51840), "Shrikhande": (16, 48, 3, 192), "Tietze's graph": (12, 18, 3, 12),
    "Tutte 12-cage": (126, 189, 12, 12096), "Tutte–Coxeter": (30, 45, 8, 1440), "Wagner": (8, 12, 4, 16),
    "cage(4,6)": (26, 52, 6, 11232), "(5,6)-cage": (42, 105, 6, 241920), "cage(6,6)": (62, 186, 6, 744000),
    "flower snark J5": (20, 30, 5, 20), "Paley(25)": (25, 150, 3, 600), "Paley81": (81, 1620, 3, 12960),
    "cuboctahedron": (12, 24, 3, 48), "icosidodecahedron": (30, 60, 3, 120), "truncated octahedron": (24, 36, 4, 48),
}


def subsets(n, k, common):
    return nx.Graph((a, b) for a, b in itertools.combinations(itertools.combinations(range(n), k), 2)
                    if len(set(a) & set(b)) == common)


def symmetries_of(graph):
    code = nx.to_graph6_bytes(graph.to_networkx(), header=False)
    printed = subprocess.run([nauty("countg"), "-q", "--a"], input=code, capture_output=True, check=True).stdout
    return round(float(printed.split(b"groupsize=")[1].split()[0]))


def moves(rows, columns, is_move):
    squares = itertools.product(range(rows), range(columns))
    return nx.Graph((a, b) for a, b in itertools.combinations(squares, 2)
                    if is_move(abs(a[0] - b[0]), abs(a[1] - b[1])))


BUILT = [
    (nx.complete_bipartite_graph(3, 3), "K_{3,3}", "K(3, 3)", "k3,3", "$K_{3,3}$", "K₃,₃", "K_3_3", "utility graph",
     "CompleteGraph[{3,3}]", "nx.complete_bipartite_graph(3, 3)", "complement(2K3)", "3K1+3K1", "~(K3 ∪ K3)"),
    (nx.petersen_graph(), "Kneser(5,2)", "P(5,2)", "graphs.PetersenGraph()", "the Petersen graph", "odd(3)",
     "complement of L(K5)", "\\overline{L(K_5)}", "cage(3,5)", "IheA@GUAo"),
    (nx.heawood_graph(), "HEAWOOD", "heawood_graph", "[5,-5]^7", "[5,−5]⁷", "LCF(14, [5, -5], 7)", "[5;-]7",
     'GraphData["HeawoodGraph"]', "Knoedel(3,14)"),
    (nx.hoffman_singleton_graph(), "Hoffman-Singleton", "hoffman singleton graph"),
    (nx.moebius_kantor_graph(), "Möbius–Kantor", "Moebius-Kantor", "mobius_kantor", "GP(8,3)(F16)"),
    (nx.circulant_graph(10, [1, 3, 5]), "Ci10(1,3,5)", "C(10;{1,3,5})", "circulant(10, [1, 3, 5, 7])", "C_{10}(1,3,5)"),
    (nx.circulant_graph(8, [1, 4]), "Moebius8", "Möbius ladder 8"),
    (nx.cartesian_product(C(3), P(4)), "C3 □ P4", "C_3 \\times P_4", "cartesian(C3, P4)", "(3-cycle)x(path(4))"),
    (nx.tensor_product(C(5), P(3)), "C5 ⊗ P3", "tensor(C5,P3)"),
    (nx.strong_product(P(3), P(4)), "P3 ⊠ P4", "King3x4", "3x4 king's graph"),
    (nx.lexicographic_product(C(5), P(3)), "lexicographic(C5, P3)"),
    (nx.wheel_graph(6), "C5+K1", "W6", "join(K1,C5)"),
    (nx.cartesian_product(nx.wheel_graph(5), P(3)), "(C4+K1)xP3"),
    (nx.complete_multipartite_graph(1, 1, 2, 2), "K6-2K2", "K1,1,2,2", "Turan(6,4)", "join(K2,2K1,2K1)"),
    (nx.complete_multipartite_graph(1, 1, 1, 2), "K5-e", "K5 minus an edge"),
    (nx.tensor_product(K(2), K(5)), "Crown5", "K5,5-5K2"),
    (nx.power(P(9), 4), "P9^4", "P_9^{4}"), (nx.lollipop_graph(4, 1), "K4 with a pendant edge"),
    (nx.Graph(nx.paley_graph(13)), "Paley13"), (nx.hypercube_graph(4), "Q4", "4-cube", "torus(4,4)", "Hamming(4,2)"),
    (nx.mycielski_graph(5), "Mycielskian(Groetzsch)"), (nx.grid_2d_graph(3, 5), "grid3x5", "3x5 grid"),
    (subsets(7, 3, 0), "Kneser(7,3)"), (subsets(6, 3, 2), "J(6,3)"),
    (moves(4, 5, lambda x, y: {x, y} == {1, 2}), "Knight4x5"), (moves(3, 4, lambda x, y: 0 in (x, y)), "rook(3,4)"),
    (moves(4, 4, lambda x, y: 0 in (x, y) or x == y), "Queen4x4"),
    (nx.Graph([*C(5).edges, *((v, v + 5) for v in range(5))]), "Sunlet5"),
    *((getattr(nx, f"{name}_graph")(), name) for name in (
        "bull chvatal cubical desargues diamond dodecahedral frucht house icosahedral krackhardt_kite octahedral "
        "pappus tetrahedral truncated_cube truncated_tetrahedron tutte").split()),
]


class GraphNames(ProgramTest):
    def graphs(self, names):
        answers = self.answers("--time-limit", "0", "--threads", "1", *names)
        self.assertEqual([answer["name"] for answer in answers], names)
        return [igraph.Graph(answer["vertices"], answer["edge_list"]) for answer in answers]

    def test_each_spelling_is_the_graph_that_networkx_builds(self):
        cases = [(name, graph) for graph, *names in BUILT for name in names]
        for (name, expected), graph in zip(cases, self.graphs([name for name, _ in cases]), strict=True):
            self.assertTrue(graph.is_simple() and graph.isomorphic(igraph.Graph.from_networkx(expected)), name)

    def test_famous_graphs_have_their_published_invariants(self):
        for (name, expected), graph in zip(INVARIANTS.items(), self.graphs(list(INVARIANTS)), strict=True):
            self.assertEqual((graph.vcount(), graph.ecount(), graph.girth(), symmetries_of(graph)), expected, name)

    def test_edges_may_be_an_argument_too(self):
        for text in "[(0,1),(1,2),(2,0)]", "0-1,1-2,2-0", "0 -> 1 -> 2 -> 0", "{0: [1, 2], 1: [2]}", "Bw", ":BcN":
            [answer] = self.answers(text)
            self.assertEqual((answer["vertices"], answer["edges"]), (3, 3), text)

    def test_what_names_no_graph_is_refused_with_help(self):
        for text, help in [("Heawod", "Heawood"), ("Peterson", "Petersen"), ("K3xCoxter", "Coxeter"),
                           ("Herschl", "Herschel"),  # which is valid graph6
                           ("kneser(5)", "Kneser(n,k)"), ("complment(C7)", "complement(G)"), ("P5-e", "which one"),
                           ("[5,-4]^7", "LCF"), ("Paley15", "prime power"), ("K3^2", "K3xK3"),
                           ("Dyck(F38)", "brackets"),
                           ("my-old-graph", "no such file"), ("K5.txt", "no such file"), ("K1x" * 4000, "10000")]:
            self.assertIn(help, self.solve(text, status=2).stderr, text)

    def test_the_solver_does_not_see_the_name(self):
        self.run_program("uncross", "convert", "Heawood", "plain.edges")
        named, listed = self.answers("Heawood", "plain.edges", "--threads", "1")
        self.assertEqual((named["format"], listed["format"]), ("name", "edgelist"))
        for key in "lower_bound", "nodes", "edge_list", "crossings":
            self.assertEqual(named[key], listed[key])


if __name__ == "__main__":
    unittest.main()
