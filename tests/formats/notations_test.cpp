// What people paste and export, one small case for each rule. The graph is mostly the paw: ab, bc, ca and cd.
#include "formats/named_graphs.hpp"
#include "support/reading.hpp"

namespace uncross::test {
namespace {

using namespace std::string_literals;
using Texts = std::initializer_list<const char*>;

constexpr const char* kPaw = "a-b a-c b-c c-d";
constexpr const char* kNumberedPaw = "0-1 0-2 1-2 2-3";

void expect_graph(const char* edges, Texts texts, const ReadOptions& options = {}, const char* extension = "") {
  for (const char* text : texts) EXPECT_EQ(named_edges(text, options, extension), edges) << text;
}

void expect_refusal(const char* cause, Texts texts, const ReadOptions& options = {}, const char* extension = "") {
  for (const char* text : texts) EXPECT_TRUE(refused(read(text, options, extension), cause)) << text;
}

TEST(Literals, AreReadAsPythonSageGapAndMathematicaWriteThem) {
  expect_graph(
      kPaw,
      {"[('a', 'b'), ('b', 'c'), ('c', 'a'), ('c', 'd')]", "EdgeView([('a', 'b'), ('b', 'c'), ('c', 'a'), ('c', 'd')])",
       "edges = [\n  ('a', 'b'),  # first\n  ('b', 'c'),\n  ('c', 'a'), ('c', 'd'),\n]",
       "import networkx as nx\nG = nx.Graph()\nG.add_edges_from([('a','b'), ('b','c'), ('c','a'), ('c','d')])",
       "{'a': ['b', 'c'], 'b': ['a', 'c'], 'c': ['a', 'b', 'd'], 'd': ['c']}",
       "{'a': {'b': {}, 'c': {}}, 'b': {'c': {'weight': 2}}, 'c': {'d': {}}}",
       "{'a': [('b', 3), ('c', 1)], 'b': [('c', 2)], 'c': [('d', 1)]}",
       "{'a': {'b', 'c'}, 'b': {'c'}, 'c': {'d'}, 'd': set()}",
       "[{'u': 'a', 'v': 'b'}, {'u': 'b', 'v': 'c'}, {'u': 'c', 'v': 'a'}, {'u': 'c', 'v': 'd'}]",
       "V = {a, b, c, d}\nE = {{a,b}, {b,c}, {c,a}, {c,d}}",
       "Graph[{a, b, c, d}, {a <-> b, b <-> c, c <-> a, c <-> d}, VertexLabels -> \"Name\"]",
       "{a \\[UndirectedEdge] b, UndirectedEdge[b, c], c -> a, c\uF3D4d}",
       R"([["a", "b"], ("b", "c"), ["c", "a"], ["c", "d"],])"});
  expect_graph(
      kNumberedPaw,
      {"[(0, 1, None), (1, 2, None), (2, 0, None), (2, 3, None)]", "Graph({0: [1, 2], 1: [2], 2: [3]})",
       "gap> edges := [ [ 0, 1 ], [ 1, 2 ], \n  [ 2, 0 ], [ 2, 3 ] ];;", "(0,1) (1,2) (2,0) (2,3)",
       "(0, 1)\n(1, 2)\n(2, 0)\n(2, 3)", "[0, 1],\n[1, 2],\n[2, 0],\n[2, 3]", "[0 1; 1 2; 2 0; 2 3]",
       "[[0 1]\n [1 2]\n [2 0]\n [2 3]]", "array([[0., 1., 1., 0.], [1., 0., 1., 0.], [1, 1, 0, 1], [0, 0, 1, 0]])",
       "[0 1 1 0]\n[1 0 1 0]\n[1 1 0 1]\n[0 0 1 0]", "[(np.int64(0), np.int64(1)), (1, 2), (2, 0), (2, 3)]",
       "Out[3]= {0 <-> 1, 1 <-> 2, 2 <-> 0, 2 <-> 3}", "Graph([[0, 1, 2, 3], [(0,1), (1,2), (2,0), (2,3)]])",
       "0: [1, 2]\n1: [0, 2]\n2: [0, 1, 3]\n3: [2]", "'Cx'", "b'>>graph6<<Cx\\n'", "Graph('Cx')",
       "```python\n[(0, 1), (1, 2), (2, 0), (2, 3)]\n```"});
  expect_graph("1-2 1-3 2-3 3-4", {"Digraph([[2, 3], [3], [4], []])"});
  expect_graph("(0, 0)-(0, 1) (0, 0)-(1, 0)",
               {"[((0, 0), (0, 1)), ((0, 0), (1, 0))]", "(0, 0) (0, 1) {}\n(0, 0) (1, 0) {}"});
  EXPECT_EQ(read("[(1, 2, {'weight': 3}), (2, 3, 4)]", {.weights = "weight"}), "1 2 3 | 0-1*3 1-2*4");
}

TEST(Literals, AreRefusedWhereTheyCouldMeanTwoGraphs) {
  expect_refusal("--format",
                 {"[[0,1,1],[1,0,0],[1,0,0]]", "[[1,3],[0,2],[1,3],[0,2]]", "[[1,2,3,4],[2],[3],[4],[]]",
                  "(0,1) (0,2)\n(0,3) (1,2)", "(0, 0) (0, 1) (1, 0)\n(0, 1) (1, 1)", "[('a','b','c'), ('b','c','d')]"});
  expect_graph("0-1 0-2", {"[[0,1,1],[1,0,0],[1,0,0]]"}, {.format = "matrix"});
  expect_graph("0-1 0-3 1-2 2-3", {"[[1,3],[0,2],[1,3],[0,2]]"}, {.format = "adjlist"});
  expect_refusal("--simple", {"{0: [1, 2], 1: [0, 2]}", "Graph([(0, 1), (1, 0)])"});
  expect_refusal("cut short", {"[(0, 1), (0, 2), ..., (3, 4)]"});
  expect_refusal("twice", {"{0: [1], 0: [2]}", R"({"a": ["b"], "a": ["c"]})"});
  expect_refusal("line 2", {"[(0, 1),\n(New York, 2)]", "[(0, 1),\n(1, 2)"});
  expect_refusal("not known", {"g = LineGraphOf([(0, 1)])", "Graph([(0, 1)], format='seidel')"});
}

TEST(Arrows, ComeInChainsAndLists) {
  expect_graph(kPaw, {"a -> b\nb -> c\nc -> a\nc -> d", "a--b;\nb--c;\nc--a;\nc--d [color=red];", "a-b, b-c, c-a, c-d",
                      "a → b → c → a\nd <- c # last", "a - b\nb – c\nc - a\nc - d", "a -> b, c\nb -> c\nc -> d",
                      "a-b b-c c-a c-d", "- a <-> b\n- b <-> c\n- c <-> a\n- c <-> d", "a-b-c-a\nc-d"});
  expect_graph("New York-Saint-Malo", {"New York -> Saint-Malo", "New York - Saint-Malo"});
  expect_graph("0-0-0-1 0-0-1-0", {"0-0 0-1\n0-0 1-0"});
  expect_refusal("--format", {"0 -> 1 2\n1 -> 2", "a -> b : 3\nb -> c : 4", "a -> b 3\nb -> a 4", "1-2 5\n2-3 6\n3-1 7",
                              "0 -> 1 -> 2\n1 -> 0 -> 2\n2 -> 0 -> 1", "a -> b, 3\nb -> c, 4"});
  expect_refusal("--header", {"My roads\na -> b\nb -> c", "from -> to\na -> b\nb -> c"});
  EXPECT_EQ(read("b <- a\n"), "b a | 1-0");
}

TEST(Mermaid, HasShapesLabelsAndGroups) {
  expect_graph(kPaw,
               {"graph TD; a-->b; b-.->c; c==>a; c---d",
                "Text.\n\n```mermaid\nflowchart LR\n  %% a --> z\n  a[\"x --> y]\"] -- to --> b((b)) -->|no| c{c?}\n"
                "  subgraph s [Two]\n  c:::red --o a & d>flag]\n  end\n  style a fill:#f9f\n  a ~~~ d\n```\nMore."});
  expect_refusal("subgraph", {"flowchart LR\nsubgraph s\na --- b\nend\nc --- s"});
  expect_refusal("line 3", {"flowchart LR\na --- b\na b"});
}

TEST(Json, HoldsTablesAndNeighbours) {
  expect_graph(kPaw,
               {R"({"from": ["a","b","c","c"], "to": ["b","c","a","d"], "w": [1,1,2,2]})",
                R"({"source": {"0":"a","1":"b","2":"c","3":"c"}, "target": {"0":"b","1":"c","2":"a","3":"d"}})",
                R"({"columns": ["src","dst"], "index": [0,1,2,3], "data": [["a","b"],["b","c"],["c","a"],["c","d"]]})",
                R"([{"u":"a","v":"b"},{"u":"b","v":"c"},{"u":"c","v":"a"},{"u":"c","v":"d"}])",
                "[\"a\",\"b\"]\n[\"b\",\"c\"]\n[\"c\",\"a\"]\n[\"c\",\"d\"]\n",
                R"({"edges": {"a": ["b","c"], "b": ["a","c"], "c": ["a","b","d"], "d": ["c"]}})",
                R"([{"id":"a","neighbors":["b","c"]},{"id":"b","neighbors":["c"]},{"id":"c","neighbors":["d"]}])"});
  expect_graph(kNumberedPaw, {"[[1,2],[0,2],[0,1,3],[2]]", R"({"edge_index": [[0,1,2,2],[1,2,0,3]]})"});
  expect_refusal("--ends", {R"({"p": [1,2,3], "q": [2,3,1]})", R"([{"p":1,"q":2,"r":3},{"p":2,"q":3,"r":4}])"});
  expect_graph("1-2 1-3 2-3", {R"({"p": [1,2,3], "q": [2,3,1]})"}, {.ends = "p,q"});
  expect_refusal("no graph", {R"({"message": "Not Found", "status": 404})", R"({"a": {"b": 1}, "c": {"d": 2}})"});
  expect_refusal("null", {"[[1, null], [2, null]]"});
  EXPECT_EQ(read("[[1,2,3],[2,3,4]]", {.hypergraph = true}), "1 2 3 4 edge 1 edge 2 | 0-4 1-4 2-4 1-5 2-5 3-5");
}

TEST(Tables, HaveAnyHeaderAnIndexAndFurtherColumns) {
  expect_graph(
      kPaw,
      {"Protein A,Protein B\na,b\nb,c\nc,a\nc,d", "kind,:END_ID,:START_ID\nx,b,a\nx,c,b\ny,a,c\ny,d,c",
       "who,whom,since\na,b,1999\nb,c,2000\nc,a,2001\nc,d,2002", ",0,1\n0,a,b\n1,b,c\n2,c,a\n3,c,d",
       "  source target\n0  a  b\n1  b  c\n2  c  a\n3  c  d", "#,from,to\n1,a,b\n2,b,c\n3,c,a\n4,c,d",
       "from,to,tags\na,b,x;y\nb,c,x;z\nc,a,y;z\nc,d,z;z", ",,a,b\n,,b,c\n,,c,a\n,,c,d",
       "from,to,note\na,b,\"x,y\nq,r\"\nb,c,\"\"\"\n\"\nc,a,see # 3\nc,d,", "a b;\nb c;\nc a;\nc d",
       "from,to\na,b\nb,c\n\uFEFFfrom,to\nc,a\nc,d",
       "# Roads\n\nThese:\n\n| one | other |\n|:-:|---|\n| a | b |\n| b | c |\n| c | a |\n| c | d |\n\nThat is all.",
       " x | y \n---+---\n a | b\n b | c\n c | a\n c | d\n(4 rows)",
       ",a,b,c,d\na,-,1,1,0\nb,1,-,1,0\nc,1,1,-,1\nd,0,0,1,-"});
  const char* const dated = "who,whom,start,end\na,b,1,5\nb,c,2,6\nc,a,3,7\nc,d,4,8";
  expect_refusal("--ends 1,2", {dated, "name,town,age\nAnn,Ulm,31\nBob,Rio,45\nCy,Ava,7"});
  expect_refusal("--ends 2,3", {"1 1 2\n2 2 3\n3 3 1\n4 3 4", "e 1 2\ne 1 3\ne 2 3\ne 3 4"});
  expect_graph(kPaw, {dated}, {.ends = "who,WHOM"});
  expect_graph(kPaw, {dated, "a,b,red,x\nb,c,red,y\nc,a,blue,x\nc,d,red,x"}, {.ends = "1,2"});
  expect_graph(kPaw, {"a/b\nb/c\nc/a\nc/d"}, {.separator = "/"});
  expect_refusal("--ends is for tables", {"graph { a -- b }"}, {.ends = "1,2"});
}

TEST(Tables, TellCommentsFromNames) {
  expect_graph("#1-#2 #1-#3 #2-#3",
               {"#1,#2\n#2,#3\n#3,#1", "# list\n#1 #2\n#1 #3\n#2 #3", "from,to\n#1,#2\n#1,#3\n#2,#3"});
  expect_graph("C#-F# C#-G F#-G", {"C#,F#\nF#,G\nG,C#"});
  expect_graph("Room #1-Room #2 Room #2-Room #3", {"Room #1,Room #2\nRoom #2,Room #3"});
  expect_graph(kPaw, {"a,b # one, two\nb,c\n#a,d\nc,a\nc,d # last", "a b #one\nb c\nc a\n#second part\nc d"});
  const char* const tags = "a,b\n#x,a\nb,c";
  expect_refusal("--comments", {tags, "a,x # y\nb,z # y\na,b"});
  expect_graph("#x-a a-b b-c", {tags}, {.comments = false});
  expect_graph("a-b b-c", {tags}, {.comments = true});
}

TEST(Tables, AskAboutAFirstRowThatMayBeNoEdge) {
  for (const std::string first : {"4", "4 4", "Roads", "Town Neighbour", "Graph 1", "Edges:", "4\n4"}) {
    const std::string text = first + "\n0 1\n1 2\n2 0\n2 3\n";
    EXPECT_TRUE(refused(read(text), "--header")) << text;
    EXPECT_EQ(named_edges(text, {.header = true}), kNumberedPaw) << text;
  }
  expect_refusal("--header", {"source,target", "4 3\n1 2 3\n2 4\n3\n4", "from,to\nfrom,a\nto,a",
                              "0,1\nAsh,Elm\nElm,Oak", "0,1\n0,1\n1,2\n2,0", "Tree,Other\nAsh,Elm\nElm,Oak"});
  expect_graph("v1-v2 v3-v4 v4-v5", {"v1 v2\nv3 v4\nv4 v5"});
}

TEST(Tables, RefuseWhatIsNoListOfEdges) {
  expect_refusal("no graph", {"404: Not Found", "Access denied", "name: demo\nversion: two", "1\n2\n3", "x1\ny2"});
  expect_refusal("--format", {"1 2\n2,3\n3 1", "1 2\n2 3\nEND", "1 2\n2 3\n3 1\n-1 -1", "0 1 2\n1 2\n2",
                              "0 1 3\n1 0 2\n2 1 3\n3 0 2", "1 2 3 4\n2 1 3 4\n3 1 2 4\n4 1 2 3", "a b\nb c\nc [d",
                              "1 2\n2 3\n... ...\n3 1", "1 2 0,5\n2 3 0,5\n3 1 1,5", "0: 1(5) 2(3)\n1: 2(4)",
                              "from,to\na,\"b, c\"\nb,c\nc,a"});
  expect_refusal("\"yes\"", {",a,b,c\na,0,yes,0\nb,1,0,1\nc,0,1,0"});
  expect_refusal("yosys -p", {"// adder\nmodule m(input a, output b);\n  assign b = a;\nendmodule\n"});
  expect_graph("1-2 2-3", {"1 2\n2 3\nEND"}, {.format = "edgelist"});
}

TEST(Notations, ThatAreMixedOrNumberedAreNotTakenForOthers) {
  expect_graph(kPaw, {"a b, b c, c a, c d", "a,b b,c c,a c,d", "a--b b--c c--a c--d",
                      "|x1|x2|\n|-|-|\n|a|b|\n|b|c|\n|c|a|\n|c|d|", "a -> b, c\nb -> a, c\nc -> a, b, d\nd -> c",
                      "G.add_edge('a','b')\nG.add_edge('b','c')\nG.add_edge('c','a')\nG.add_edge('c','d')"});
  expect_graph(kNumberedPaw, {"A = [0 1 1 0\n1 0 1 0\n1 1 0 1\n0 0 1 0]", "0: 1 2.\n1: 0 2.\n2: 0 1 3.\n3: 2."});
  expect_refusal(" --", {"1) a - b\n2) b - c\n3) c - a", "a --knows--> b\nb --knows--> c", "a - b - 3\nb - c - 4",
                         "e1 1 2\ne2 2 3\ne3 3 1\ne4 3 4\ne5 4 1", "1: 1 2\n2: 2 3\n3: 3 1\n4: 3 4",
                         "1: 2 3 0\n2: 1 3 0\n3: 1 2 0", "1: 1 2\n2: 2 1 3\n3: 1 2", "3 vertices\n1 2\n2 3\n3 1",
                         "from,to\nint,int\n1,2\n2,3", "from,to\nAsh,Elm\nElm,Oak\nEnd of report", "0.5 1.5\n0.25 3.1",
                         "D~{,10\nE~~w,15"});
}

TEST(Lists, WithARowForEachNeighbourAreNoEdgeLists) {
  expect_graph(kPaw, {"# a\nb\nc\n# b\nc\n# c\nd", "# a\nb 1\nc 2\n# b\nc 3\n# c\nd 4",
                      "a 2\nb {}\nc {}\nb 1\nc {}\nc 1\nd {}\nd 0"});
  expect_graph("1-2 1-3 2-3", {"# 1\n1 2\n1 3\n# 2\n2 3"});
}

TEST(Plantri, CodesAreReadOrRefusedWhole) {
  const std::string triangle = "1 2 3 | 0-1 0-2 1-2";
  EXPECT_EQ(read(">>planar_code<<\3\2\3\0\3\1\0\1\2\0"s), "1 2 3 | 0-1 0-2 1-2");
  EXPECT_EQ(read(">>planar_code be<<\0\0\2\0\2\0\0\0\1\0\0"s), "1 2 | 0-1");
  EXPECT_EQ(read(">>planar_code le<<\0\2\0\2\0\0\0\1\0\0\0"s), "1 2 | 0-1");
  EXPECT_EQ(read("\3\2\3\0\3\0\3\2\3\0\3\0"s), triangle + " / " + triangle);
  EXPECT_EQ(read("3 bc,ca,ab\n3 aab,ac,b"), "a b c | 0-1 0-2 1-2 / a b c | 0-0 0-1 1-2");
  EXPECT_TRUE(refused(read(">>planar_code<<\3\2\3\0\3\1\0\1"s), "cut off"));
  EXPECT_TRUE(refused(read(">>planar_code<<\3\2\3\0\3\0\1\2\0"s), "both its ends"));
  EXPECT_TRUE(refused(read("\x89PNG\r\n\x1A\n\0\0\0\rIHDR"s), "not a text file"));
}

TEST(Names, ThatUnicodeCallsEqualAreOneVertex) {
  EXPECT_EQ(read("Z\u00FCrich a\nZu\u0308rich b\n"), "Z\u00FCrich a b | 0-1 0-2");
  EXPECT_EQ(read("\u1112\u1161\u11AB a\n\uD55C b\n"), "\u1112\u1161\u11AB a b | 0-1 0-2");
  for (const std::string other : {"ÅR 1", "År  1", "År1", "År\u00A01", "År 1\u200B", "År ¹", "År 1."}) {
    const InputGraph input = first_graph("År 1,b\nb," + other + "\n");
    EXPECT_EQ(input.graph.vertices, 3);
    EXPECT_TRUE(input.notes.at(0).ends_with("\"År 1\" and \"" + other + "\"")) << input.notes[0];
  }
}

TEST(Dot, LeavesNoStateForTheNextFile) {
  for (const char* broken :
       {"graph { a } /* open", "graph { a [label=\"open", "graph { a [label=<<b>", "graph { a } @ graph { b }"}) {
    EXPECT_TRUE(refused(read(broken), "not valid DOT")) << broken;
    EXPECT_EQ(read("graph { a -- b } /* */ graph { \"c\" }"), "a b | 0-1 / c |") << broken;
  }
  EXPECT_EQ(read(R"(digraph { "%a" -> "%1" -> "5%"; "%" + "a" -> <%b> })"), "%a %1 5% %b | 0-1 1-2 0-3");
}

TEST(Xml, HasAGraphForEachDocument) {
  const std::string graphml = "<?xml version='1.0'?><graphml><graph><node id='a'/></graph></graphml>\n";
  const std::string gexf = "<?xml version='1.0'?><gexf><graph><nodes><node id='a'/></nodes></graph></gexf>\n";
  EXPECT_EQ(read(graphml + graphml), "a | / a |");
  EXPECT_EQ(read(gexf + gexf), "a | / a |");
  EXPECT_TRUE(refused(read(graphml + gexf, {}, ".graphml"), "line 2"));
}

TEST(Directions, OfSingleEdgesCount) {
  const auto graphml = [](const std::string& usual, const std::string& first, const std::string& second) {
    return first_graph("<graphml><graph edgedefault='" + usual + "'><node id='a'/><edge source='a' target='a' " +
                       first + "/><edge source='a' target='a' " + second + "/></graph></graphml>")
        .directions;
  };
  EXPECT_EQ(graphml("directed", "directed='false'", ""), Directions::kMixed);
  EXPECT_EQ(graphml("directed", "directed='false'", "directed='false'"), Directions::kDisclaimed);
  EXPECT_EQ(graphml("undirected", "directed='true'", "directed='true'"), Directions::kDeclared);
  for (const char* text :
       {"*Vertices 2\n*Arcs\n1 2\n*Edges\n1 2\n", "p edge 2 2\na 1 2\ne 1 2\n", "a -> b\nb -- c",
        "<gexf><graph defaultedgetype='directed'><nodes><node id='a'/></nodes><edges><edge source='a' "
        "target='a'/><edge source='a' target='a' type='undirected'/></edges></graph></gexf>"})
    EXPECT_EQ(first_graph(text).directions, Directions::kMixed) << text;
}

TEST(Gml, ExpandsTheEntitiesOfHtml) {
  EXPECT_EQ(read("graph [ node [ id 1 label \"&uuml;&Ntilde;&alpha;&euro;&#x4E2D;&amp;lt; R&D <&no;>\" ] ]"),
            "üÑα€中&lt; R&D <&no;> |");
}

TEST(Limits, HoldForLiteralsAndExpressions) {
  EXPECT_TRUE(refused(read(std::string(5000, '(')), "nested"));
  std::string group = "v0";
  for (int i = 1; i < 5000; ++i) group += " & v" + std::to_string(i);
  EXPECT_TRUE(refused(read("graph LR\n" + group + " --- " + group), "20000000 edges"));
  std::string chain = "K1";
  for (int i = 0; i < 200; ++i) chain += "xK1";
  for (const std::string& name :
       {std::string(200, '(') + "K1" + std::string(200, ')'), chain, std::string(200, '~') + "K1", "Q40"s,
        "complement(P9000)"s, "line(K1,9000)"s, "Kneser(60,30)"s, "Paley(100049)"s, "[5,-5]^9999999"s,
        "Ci19999999(1,2,3)"s, "queen(900,900)"s, "P99999^99999"s})
    EXPECT_THROW(std::ignore = named_graph(name), InputError) << name;
}

}  // namespace
}  // namespace uncross::test
