"""What nauty, networkx, a spreadsheet library and Yosys write is read as the graph that they were given."""

import gzip
import json
import re
import resource
import shutil
import subprocess
import unittest
import zipfile

import networkx as nx
import openpyxl

from programs import BUILD, K5, ProgramTest, nauty

COUNTER = """
module half(input a, b, output s, c);
  assign s = a ^ b;
  assign c = a & b;
endmodule
module counter(input clock, step, output reg [1:0] q, output carry, same, one);
  wire [1:0] next;
  wire between;
  half low(q[0], step, next[0], between);
  half high(q[1], between, next[1], carry);
  always @(posedge clock) q <= next;
  assign same = carry;
  assign one = 1;
endmodule
"""


def edges_of(answer):
    return sorted(sorted(answer["vertex_names"][v] for v in edge) for edge in answer["edge_list"])


def listed(edges, first=0):
    return sorted(sorted(str(v + first if first else v) for v in edge) for edge in edges)


class Exports(ProgramTest):
    def read(self, *arguments, **options):
        return self.answers(*arguments, "--time-limit", "0", **options)

    def run_tool(self, *command, given=b""):
        return subprocess.run(command, input=given, capture_output=True, check=True, cwd=self.folder).stdout

    def test_listg_in_its_styles(self):
        graphs = [nx.gnm_random_graph(n, m, seed=n) for n, m in [(7, 9), (30, 90), (5, 0), (6, 8)]]
        codes = b"".join(nx.to_graph6_bytes(graph, header=False) for graph in graphs)
        for style in "-l20", "-q", "-t", "-d", "-e", "-eq", "-a", "-A", "-y":
            answers = self.read("-", stdin=self.run_tool(nauty("listg"), style, given=codes).decode())
            self.assertEqual(list(map(edges_of, answers)), [listed(graph.edges) for graph in graphs], style)
        for style in "-c", "-M", "-H", "-G", "-s":
            self.solve("-", stdin=self.run_tool(nauty("listg"), style, given=codes).decode(), status=2)

    def test_planar_code_with_one_byte_and_with_two(self):
        graphs = [nx.convert_node_labels_to_integers(nx.grid_2d_graph(n, n)) for n in (3, 20)]
        codes = b"".join(nx.to_sparse6_bytes(graph, header=False) for graph in graphs)
        (self.folder / "grids").write_bytes(self.run_tool(nauty("planarg"), "-p", given=codes))
        self.assertEqual(list(map(edges_of, self.read("grids"))), [listed(graph.edges, 1) for graph in graphs])

    def test_what_networkx_prints_and_writes(self):
        for graph in nx.petersen_graph(), nx.grid_2d_graph(3, 4), nx.MultiGraph(nx.florentine_families_graph()):
            texts = [repr(graph.edges), str(list(graph.edges(data=True))), str(nx.to_dict_of_lists(graph)),
                     str(nx.to_dict_of_dicts(graph)) if not graph.is_multigraph() else repr(graph.adj),
                     str(nx.node_link_data(graph)), str(nx.adjacency_data(graph)),
                     "\n".join(nx.generate_edgelist(graph)), "\n".join(nx.generate_multiline_adjlist(graph))]
            answers = self.read(*(self.write(f"{i}.txt", text) for i, text in enumerate(texts)))
            for text, answer in zip(texts, answers, strict=True):
                found = [[name.replace("'", '"') for name in edge] for edge in edges_of(answer)]
                self.assertEqual(found, listed(edge[:2] for edge in graph.edges), text)

    def test_workbooks(self):
        book = openpyxl.Workbook()
        book.active.title = "People"
        for row in ["name", "age"], ["Ann", 30], ["Bob", 40]:
            book.active.append(row)
        sheet = book.create_sheet("Links")
        for row in [None, "Friends"], [], [None, "To", "From", "weight"], [None, "Ann", 7, 2], [None, 7.0, "é", 3]:
            sheet.append(row)
        matrix = book.create_sheet("Matrix")
        for row in [None, *"abc"], ["a", None, 1], ["b", 1, None, True], ["c", None, 1]:
            matrix.append(row)
        book.save(self.folder / "a.xlsx")
        [answer] = self.read("a.xlsx", "--weights", "weight")
        self.assertEqual((edges_of(answer), answer["weights"], answer["format"], answer["columns"]),
                         ([["7", "Ann"], ["7", "é"]], [2, 3], "xlsx", ["From", "To"]))
        self.assertEqual(edges_of(self.read("a.xlsx", "--sheet", "matrix")[0]), [["a", "b"], ["b", "c"]])
        self.assertIn('"People", "Links"', self.solve("a.xlsx", "--sheet", "x", status=2).stderr)
        for cell, cause in ("=B4", "line 6: a formula"), ("#N/A", "error value"):
            sheet["B6"], sheet["C6"] = "Ann", cell
            book.save(self.folder / "a.xlsx")
            self.assertIn(cause, self.solve("a.xlsx", status=2).stderr)

    def test_a_workbook_that_unpacks_too_far_is_refused(self):
        with zipfile.ZipFile(self.folder / "a.xlsx", "w") as archive:
            archive.writestr("xl/_rels/workbook.xml.rels", "<a/>")
            archive.filelist[0].file_size = 2 ** 29
        self.assertIn("256 MiB", self.solve("a.xlsx", status=2).stderr)

    @unittest.skipIf("sanitize" in BUILD.name, "the sanitizers need more memory")
    def test_too_many_edges_or_too_little_memory_is_said(self):
        (self.folder / "a.gz").write_bytes(gzip.compress(b"1 2\n" * 10 ** 6) * 52)
        for mebibytes, cause in (2000, "more than 20000000 edges"), (400, "not enough memory"):
            done = self.solve("a.gz", "--threads", "1", status=2, preexec_fn=lambda: resource.setrlimit(
                resource.RLIMIT_AS, (mebibytes << 20,) * 2))
            self.assertRegex(done.stderr, f"a.gz: .*{cause}")

    def test_the_answer_says_how_it_was_read(self):
        self.assertIn('  read as: edgelist, columns "from" and "to"\n', self.solve("-", stdin="from to\n" + K5).stdout)
        self.assertEqual(self.solve("-", stdin="D~{\nD~{\n").stdout.count("\n"), 2)
        self.assertEqual([answer["format"] for answer in self.answers("-", stdin="D~{\n:BcN\n")], ["graph6", "sparse6"])
        self.assertIn("undirected", self.solve("-", "--variant", "bimodal", stdin="a -> b\nb -- c", status=2).stderr)

    def shape_of(self, name, *options):
        [answer] = self.read(name, "--variant", "hypergraph-point", *options)
        return answer["vertices"], answer["edges"], answer["incidences"]

    @unittest.skipUnless(shutil.which("yosys"), "no Yosys")
    def test_the_command_for_verilog_gives_a_circuit_that_is_read(self):
        self.write("FILE.v", COUNTER)
        script = re.search("yosys -p '(.*)' FILE.v", self.solve("FILE.v", status=2).stderr)[1]
        self.run_tool("yosys", "-p", f"{script}; write_blif a.blif; write_blif -icells -conn -cname b.blif", "FILE.v")
        # Four gates and two flip-flops have three pins each. The nets are their outputs, the clock and the step.
        for name in "netlist.json", "a.blif", "b.blif":
            self.assertEqual(self.shape_of(name), (6, 8, 18), name)
            self.assertEqual(self.shape_of(name, "--merge-output-gates")[0], 3, name)
        cells = json.loads((self.folder / "netlist.json").read_text())["modules"]["counter"]["cells"]
        expected = nx.Graph((name, bit) for name, cell in cells.items() for [bit] in cell["connections"].values())
        for answer in self.read("netlist.json", "a.blif", "--variant", "hypergraph-point"):
            self.assertTrue(nx.is_isomorphic(nx.Graph(map(tuple, answer["edge_list"])), expected))
        self.run_tool("yosys", "-p", "prep -top counter; techmap; opt_clean; write_json deep.json; "
                      "write_blif deep.blif", "FILE.v")
        self.assertEqual([self.shape_of(name) for name in ("deep.json", "deep.blif")], [(4, 8, 14)] * 2)

    def test_blif_by_hand(self):
        text = ".model m\n.inputs a \\\n b # two\n.outputs y\n.names a b t\n11 1\n.names t y\n1 1\n.latch y q 0\n.end\n"
        self.assertEqual(self.shape_of(self.write("m.txt", text)), (3, 5, 7))
        for old, new, cause in ("y q", "y t", "line 9: \"t\" is defined twice"), (".end", ".kiss", ".kiss"):
            self.assertIn(cause, self.solve(self.write("m.blif", text.replace(old, new)), status=2).stderr)


if __name__ == "__main__":
    unittest.main()
