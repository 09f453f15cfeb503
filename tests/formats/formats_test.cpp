#include <filesystem>
#include <fstream>

#include "base/rng.hpp"
#include "support/reading.hpp"

namespace uncross::test {
namespace {

// Each holds the same graph. An edge's weight, where there is one, is the name of its second end.
std::vector<std::pair<std::string, std::string>> kites() {
  std::vector<std::pair<std::string, std::string>> files;
  for (const auto& entry : std::filesystem::directory_iterator(UNCROSS_FIXTURES "/formats")) {
    std::ifstream file(entry.path());
    if (entry.path().stem() == "kite")
      files.emplace_back(entry.path().extension(), std::string(std::istreambuf_iterator(file), {}));
  }
  std::sort(files.begin(), files.end());
  return files;
}

std::string with_line_ends(std::string_view text, std::string_view end) {
  std::string result;
  for (const char c : text) result += c == '\n' ? end : std::string_view(&c, 1);
  return result;
}

std::string as_utf16(std::string_view text) {
  std::string result = "\xFF\xFE";
  for (const char c : text) result += {c, '\0'};
  return result;
}

TEST(Formats, GiveOneGraphByExtensionOrContentHoweverItWasSaved) {
  ASSERT_EQ(kites().size(), 15);
  for (const auto& [extension, text] : kites()) {
    SCOPED_TRACE(extension);
    for (const std::string& saved :
         {text, "\xEF\xBB\xBF" + text, as_utf16(text), with_line_ends(text, "\r\n"), with_line_ends(text, "\r"),
          with_line_ends(text, "  \n"), "\n" + text + "\n\n", text.substr(0, text.size() - 1)}) {
      EXPECT_EQ(read(saved, {}, extension), "1 2 3 4 5 | 0-1 0-2 1-2 2-3") << saved;
      EXPECT_EQ(read(saved), "1 2 3 4 5 | 0-1 0-2 1-2 2-3") << saved;
    }
    if (extension == ".lst" || extension == ".rome") continue;
    EXPECT_EQ(read(text, {.weights = "weight"}), "1 2 3 4 5 | 0-1*2 0-2*3 1-2*3 2-3*4");
  }
}

TEST(Formats, AnswerOrRefuseDamagedFiles) {
  Rng rng(1);
  for (const auto& [extension, sample] : kites()) {
    const auto place = [&](const std::string& text) { return rng.below(static_cast<int>(text.size())); };
    for (int trial = 0; trial < 400 && extension != ".dot"; ++trial) {  // cgraph leaks after a syntax error
      std::string text = sample;
      for (int edits = 1 + rng.below(3); edits > 0; --edits)
        text.replace(place(text), rng.below(4), rng.below(2), sample[place(sample)]);
      EXPECT_FALSE(read(text, {.weights = trial % 2 == 0 ? "weight" : ""}, trial % 3 == 0 ? "" : extension).empty());
    }
  }
}

TEST(Formats, NoticeThatAFileIsCutOff) {
  for (const auto& [text, extension] : {std::pair{"p edge 3 3\ne 1 2\ne 2 3\n", ".col"},
                                        {"3 3 2\n1 2\n", ".mtx"},
                                        {"3 2\n2\n1 3\n", ".graph"},
                                        {"0 1 1 1 1\n1 0 1 1 1\n", ".txt"},
                                        {"*Vertices 2\n*Matrix\n0 1\n", ".net"},
                                        {"LEDA.GRAPH\nvoid\nvoid\n2\n|{}|\n", ".gw"},
                                        {"{\"nodes\": [", ".json"},
                                        {"N=3\n1: 2 0\n2: 1 0\n", ""}}) {
    EXPECT_TRUE(refused(read(text, {}, extension), "line ")) << text;
  }
}

TEST(Formats, RefuseWhatIsPastTheLimits) {
  for (const char* text : {"p edge 99999999999 1\n",
                           "%%MatrixMarket matrix coordinate real general\n30000000 30000000 0\n", "*Vertices 1e12\n"})
    EXPECT_TRUE(refused(read(text), "to 20000000"));
  EXPECT_TRUE(refused(read(std::string(5000, '['), {}, ".json"), "nested"));
  EXPECT_TRUE(refused(read("graph " + std::string(5000, '{')), "nested"));
  std::string many;
  for (int i = 0; i < 2000; ++i) many += "v" + std::to_string(i) + " ";
  EXPECT_TRUE(refused(read("graph { {" + many + "} -- {" + many + "} }"), "2000000 edges"));
  EXPECT_TRUE(refused(read("graph { subgraph s {" + many + "} subgraph s {} -- subgraph s {} }"), "2000000 edges"));
  EXPECT_EQ(read("<!DOCTYPE g [<!ENTITY x SYSTEM \"" UNCROSS_FIXTURES
                 "/formats/kite.csv\">]><gexf><graph><nodes><node id='&x;'/></nodes></graph></gexf>"),
            "&x; |");
}

TEST(Matrix, ComesWithOrWithoutLabels) {
  const std::string path = " | 0-1 1-2 2-3";
  EXPECT_EQ(read("0 1 0 0\n1 0 1 0\n0 1 0 1\n0 0 1 0\n"), "0 1 2 3" + path);
  EXPECT_EQ(read("Graph 1, order 4.\n0100\n1010\n0101\n0010\n", {.format = "matrix"}), "0 1 2 3" + path);
  EXPECT_EQ(read("4\n0100\n1010\n0101\n0010\n"), "0 1 2 3" + path);
  EXPECT_EQ(read("a,b,c,d\n0,1,0,0\n1,0,1,0\n0,1,0,1\n0,0,1,0\n", {}, ".csv"), "a b c d" + path);
  EXPECT_EQ(read("Friends\nwho;a;b;c;d\na;;1,0;;\nb;1;;1;\nc;;1;;TRUE\nd;;;1;\n", {}, ".csv"), "a b c d" + path);
  EXPECT_EQ(read("a b\nb 1 0\na 0 1\n", {.format = "matrix"}), "a b | 0-1");
  EXPECT_EQ(read("0 1\n1 0\n\n1 1\n0 0\n", {}, ".mat"), "0 1 | 0-1 / 0 1 | 0-0 0-1");
  EXPECT_TRUE(refused(read("0 1\n1 0\n1 1\n", {}, ".mat"), "line 3"));
  EXPECT_EQ(read("source,target,weight\n1,2,1\n2,3,1\n3,1,1\n"), "1 2 3 | 0-1 1-2 2-0");
}

TEST(Detection, AsksWhereTwoReadingsDiffer) {
  for (const auto& [text, format, graph] : {std::tuple{"0 1 1\n1 0 0\n1 0 0\n", "matrix", "0 1 2 | 0-1 0-2"},
                                            {"3 2\n2\n1 3\n2\n", "metis", "1 2 3 | 0-1 1-2"},
                                            {"1 x\n2 y\n#\n1 2\n", "tgf", "x y | 0-1"}}) {
    EXPECT_TRUE(refused(read(text), std::string("--format ") + format));
    EXPECT_EQ(read(text, {.format = format}), graph);
    EXPECT_FALSE(read(text, {.format = "edgelist", .header = false}).starts_with("error"));
  }
  EXPECT_TRUE(refused(read("My graph\n1\n2\n#\n1 2\n", {}, ".tgf"), "--header"));
  EXPECT_EQ(read("a b\nb c\n#\na b\n"), "a b c | 0-1 1-2 0-1");
  EXPECT_EQ(read("000\n001\n010\n000 001\n"), "000 001 010 | 0-1");
  EXPECT_EQ(read("x 1 5\n1 2 3\n2 3 1\n"), "x 1 2 3 | 0-1 1-2 2-3");
  EXPECT_EQ(read("{1,2} {3,4}\n"), "{1,2} {3,4} | 0-1");
  EXPECT_EQ(read("graph tree {'weight': 2}\n"), "graph tree | 0-1");
}

TEST(AdjacencyList, HasSeveralDialects) {
  EXPECT_EQ(read("1: 2\n2: 1\n\n1:\n2:\n3: 3\n"), "1 2 | 0-1 / 1 2 3 | 2-2");
  EXPECT_EQ(read("\nGraph 1, order 2.\n  0 : 1;\n  1 : 0;\n"), "0 1 | 0-1");
  EXPECT_EQ(read("N=2\n0: 1 -1\n1: 0 -1\n"), "0 1 | 0-1");
  EXPECT_EQ(read("a b c\nb c\nc\n", {}, ".adjlist"), "a b c | 0-1 0-2 1-2");
}

TEST(Json, HasSeveralDialects) {
  for (const char* text : {R"([["a", "b"]])", R"({"a": ["b"], "b": ["a"]})", R"({"edges": [{"from": "a", "to": "b"}]})",
                           R"({"nodes": [{"name": "a"}, {"name": "b"}], "links": [{"source": 0, "target": 1}]})",
                           R"({"nodes": [{"id": "a"}, {"id": "b"}], "links": [{"source": 0, "target": 1}]})",
                           R"({"graph": {"nodes": {"a": {}, "b": {}}, "edges": [{"source": "a", "target": "b"}]}})",
                           R"({"vertex_names": ["a", "b"], "edge_list": [[0, 1]]})"}) {
    EXPECT_EQ(read(text), "a b | 0-1") << text;
  }
  EXPECT_EQ(read(R"({"nodes": [{"id": 1}, {"id": 0}], "links": [{"source": 0, "target": 1}]})"), "1 0 | 1-0");
  EXPECT_TRUE(refused(read(R"({"nodes": [{"id": 1}, {"id": 2}], "links": [{"source": 0, "target": 1}]})"), "edge 1"));
}

TEST(Readers, KeepSmallPrint) {
  EXPECT_EQ(read("&DI?AO?\n"), "0 1 2 3 4 | 0-2 0-4 3-1 3-4");  // the example of nauty's specification
  EXPECT_EQ(read("%%MatrixMarket matrix coordinate pattern general\n1 2 1\n1 2\n"), "r1 c1 c2 | 0-2");
  EXPECT_EQ(read("%%MatrixMarket matrix array real symmetric\n2 2\n0\n1\n0\n"), "1 2 | 1-0");
  EXPECT_EQ(read("% bip unweighted\n1 1 1 1999\n"), "r1 c1 | 0-1");
  EXPECT_EQ(read("*Vertices 3 1\n*Matrix\n1 1\n*Partition p\n*Vertices 3\n1\n1\n2\n*Network b\n*Vertices 1\n"),
            "1 2 3 | 0-1 0-2 / 1 |");
  EXPECT_EQ(read("digraph { a [label=x]; b [label=x]; a -> b -> c } strict graph { a -- b; b -- a }", {.names = "id"}),
            "a b c | 0-1 1-2 / a b | 0-1");
  EXPECT_EQ(read("graph { a [label=x]; b [label=x]; c [label=y]; d }", {.names = "label"}), "x (a) x (b) y d |");
  EXPECT_EQ(read("a b\nb a\nb b\nb c\n", {.simple = true}), "a b c | 0-1 1-2");
}

}  // namespace
}  // namespace uncross::test
