"""What `uncross convert` writes, networkx reads as the same graph, and so do we."""

import gzip
import json
import random
import unittest

import networkx as nx

from programs import K5, ProgramTest


def edges_of(answer):
    return sorted(sorted(answer["vertex_names"][v] for v in edge) for edge in answer["edge_list"])


def listed(graph):
    return sorted(sorted(map(str, edge)) for edge in graph.edges())


class Convert(ProgramTest):
    def convert(self, *arguments, **options):
        return self.run_program("uncross", "convert", *arguments, **options)

    def test_names_weights_loops_and_parallels_survive(self):
        names = ["a b", 'say "x"', "<é&中>", "#1", "p,q;r", "alone"]
        edges = [[names[u], names[v], w] for u, v, w in [(0, 1, 2), (1, 0, 3), (2, 2, 1), (3, 4, 1), (2, 3, 5)]]
        self.write("g.json", json.dumps({"nodes": names, "edges": edges}))
        for extension in "graphml", "gml", "dot", "json", "edges", "csv", "tsv":
            self.convert("g.json", f"out.{extension}", "--weights", "weight")
            [answer] = self.answers(f"out.{extension}", "--weights", "weight")
            self.assertEqual((sorted(answer["vertex_names"]), edges_of(answer), answer["weights"]),
                             (sorted(names), sorted(sorted(edge[:2]) for edge in edges), [2, 3, 1, 1, 5]), extension)
        for graph in nx.read_graphml(self.folder / "out.graphml"), nx.read_gml(self.folder / "out.gml"):
            self.assertEqual((list(graph), listed(graph), graph.size("weight")), (names, edges_of(answer), 12))

    def test_graph6_and_sparse6_agree_with_networkx(self):
        rng = random.Random(1)
        graphs = [nx.gnm_random_graph(n, rng.randint(0, 2 * n), rng) for n in [*range(1, 18), 62, 63, 64] * 8]
        self.write("all.g6", "".join(nx.to_graph6_bytes(graph, header=False).decode() for graph in graphs))
        self.assertEqual(self.convert("all.g6", "--to", "graph6").stdout, (self.folder / "all.g6").read_text())
        lines = self.convert("all.g6", "--to", "sparse6").stdout.split()
        self.assertEqual([listed(nx.from_sparse6_bytes(line.encode())) for line in lines], list(map(listed, graphs)))

    def test_files_from_networkx_are_read(self):
        graph = nx.relabel_nodes(nx.petersen_graph(), "v{}".format)
        for name, write in [("a.gexf", nx.write_gexf), ("a.net", nx.write_pajek), ("a.adjlist", nx.write_adjlist),
                            ("a.gml.gz", nx.write_gml), ("a.graphml.gz", nx.write_graphml)]:
            write(graph, str(self.folder / name))
            [answer] = self.answers(name)
            self.assertEqual((answer["name"], edges_of(answer)), ("a", listed(graph)), name)
        for data in nx.node_link_data(graph), nx.cytoscape_data(graph), nx.to_dict_of_lists(graph):
            self.assertEqual(edges_of(self.answers("-", stdin=json.dumps(data))[0]), listed(graph))

    def test_gzip_that_is_cut_off_or_endless_is_refused(self):
        packed = gzip.compress(K5.encode())
        (self.folder / "two.gz").write_bytes(packed + gzip.compress(b"5 6\n"))
        self.assertEqual(self.answers("two.gz")[0]["edges"], 11)
        (self.folder / "cut.gz").write_bytes(packed[:-4])
        self.assertIn("cut off", self.solve("cut.gz", status=2).stderr)
        (self.folder / "bomb.gz").write_bytes(gzip.compress(b"a b\n" * 2 ** 20) * 2000)
        self.assertIn("256 MiB", self.solve("bomb.gz", status=2).stderr)

    def test_formulas_stay_text(self):
        done = self.convert("-", "--to", "csv", stdin="=1+1 -2\n@x y\n")
        self.assertEqual(done.stdout, "source,target\n'=1+1,-2\n'@x,y\n")
        self.assertIn("apostrophe", done.stderr)

    def test_what_a_format_cannot_hold_is_refused_and_nothing_is_written(self):
        self.assertIn("--simple", self.convert("-", "out.g6", stdin="a b\nb a\n", status=2).stderr)
        self.assertIn("several graphs", self.convert("-", "out.csv", stdin="A_\nA_\n", status=2).stderr)
        self.assertIn("--to", self.convert("K5", status=2).stderr)
        self.assertEqual(list(self.folder.iterdir()), [])
        done = self.convert("-", "--to", "g6", "--simple", stdin="a b\nb a\n")
        self.assertEqual(done.stdout, "A_\n")
        self.assertIn("holds no names", done.stderr)


if __name__ == "__main__":
    unittest.main()
