#include "formats/read.hpp"

#include <gtest/gtest.h>

#include "base/rng.hpp"
#include "formats/named_graphs.hpp"
#include "support/reading.hpp"

namespace uncross::test {
namespace {

using namespace std::string_literals;

TEST(Graph6, ReadsTheExamplesOfItsSpecification) {
  EXPECT_EQ(read("DQc\n"), "0 1 2 3 4 | 0-2 1-3 0-4 3-4");
  EXPECT_EQ(read(">>sparse6<<:Fa@x^\r\n"), "0 1 2 3 4 5 6 | 0-1 0-2 1-2 5-6");
  EXPECT_EQ(read("?\n@\n\nA_"), "| / 0 | / 0 1 | 0-1");
  EXPECT_EQ(read(":A_"), "0 1 | 0-1 0-1 0-1");
}

TEST(Graph6, RefusesOneBadLineAndReadsTheOthers) {
  EXPECT_TRUE(refused(read("D?"), "line 1: the graph6 string is cut off"));
  EXPECT_TRUE(refused(read("D?_?"), "line 1: the graph6 string is too long"));
  EXPECT_TRUE(refused(read("~~~~~~~~"), "more than"));
  EXPECT_TRUE(refused(read("~?"), "cut off"));
  EXPECT_TRUE(refused(read("A`"), "bits set"));
  EXPECT_TRUE(read("A_\nD?\nA?\n").ends_with("not 1 / 0 1 |"));
}

TEST(EdgeList, GivesOneGraphHoweverItWasSaved) {
  for (const std::string& text :
       {"a b\nb c\n"s, "a,b\r\nb,c"s, "a;b;\rb;c;\r;;\r"s,
        "\xEF\xBB\xBF"
        "a\tb\n\nb\tc\n"s,
        "# title\n a   b # why\n% more\nb c\n"s, "\"a\",\"b\"\n\"b\" , c\n"s, "Source,Target\na,b\nb,c\n"s,
        "My graph\n\nid;TO;FROM\n1;b;a\n2;c;b\n"s, "sep=|\na|b\nb|c\n"s,
        "a b {}\nb c {'weight': 3, 'colour': 'red'}\n"s, "a b 2.5\nb c 7\n"s,
        "\xFF\xFE"
        "a\0 \0b\0\n\0b\0 \0c\0"s}) {
    EXPECT_EQ(read(text), "a b c | 0-1 1-2") << text;
  }
  EXPECT_EQ(read("caf\xE9 b\n"), "café b | 0-1");
  EXPECT_EQ(read("New York,\"Rome, \"\"IT\"\"\"\n"), "New York Rome, \"IT\" | 0-1");
  EXPECT_EQ(read("(0, 1) (0, 2)\n"), "(0, 1) (0, 2) | 0-1");
}

TEST(EdgeList, KeepsLoopsParallelsAndIsolatedVertices) {
  EXPECT_EQ(read("z\na a\na b\nb a\n"), "z a b | 1-1 1-2 2-1");
  EXPECT_EQ(read("", {}, ".edges"), "|");
  EXPECT_EQ(read("u v\nv w\n"), "u v w | 0-1 1-2");
}

TEST(EdgeList, CountsWeightsOnlyWhenAsked) {
  EXPECT_EQ(read("a b 2\nb c\nc a inf\n", {.weights = "weight"}), "a b c | 0-1*2 1-2 2-0!");
  EXPECT_EQ(read("a b {'w': 3.0}\n", {.weights = "w"}), "a b | 0-1*3");
  EXPECT_EQ(read("from,to,fixed,w\na,b,yes,2\nb,c,no,3\n", {.weights = "w", .uncrossable = "fixed"}),
            "a b c | 0-1! 1-2*3");
  for (const char* weight : {"0", "-1", "2.5", "1e7", "1.000"}) {
    EXPECT_TRUE(refused(read("a b 1\nb c "s + weight, {.weights = "weight"}), "line 2: the weight"));
  }
  EXPECT_TRUE(refused(read("a b\n", {.weights = "weight"}), "no edge has the attribute"));
}

TEST(EdgeList, AsksWhereItWouldHaveToGuess) {
  EXPECT_TRUE(refused(read("left right\n1 2\n2 3\n"), "--header"));
  EXPECT_TRUE(refused(read("3 2\n0 1\n1 2\n"), "--header"));
  EXPECT_EQ(read("3 2\n0 1\n1 2\n", {.header = true}), "0 1 2 | 0-1 1-2");
  EXPECT_EQ(read("3 2\n0 1\n1 2\n", {.header = false}), "3 2 0 1 | 0-1 2-3 3-1");
  EXPECT_TRUE(refused(read("0 1 1\n1 0 1\n1 1 0\n"), "matrix"));
  EXPECT_TRUE(refused(read("a b\nb c d e\n"), "line 2"));
  EXPECT_TRUE(refused(read("from,to,weight\na,b,2\nTotal,,2\n"), "line 3: the second vertex is missing"));
  EXPECT_TRUE(refused(read("PK\x03\x04\x14\0\0\0"s), "not a text file"));
}

TEST(GraphMl, ReadsNestedGraphsDefaultsAndSeveralGraphs) {
  const std::string text = R"(<?xml version="1.0"?><graphml>
    <key id="d0" for="edge" attr.name="w"><default>2</default></key>
    <graph><edge source="a&amp;b" target="c"/><node id="a&amp;b"><graph><node id="c"/></graph></node>
      <edge source="c" target="c"><data key="d0"> 5 </data></edge></graph>
    <graph/></graphml>)";
  EXPECT_EQ(read(text), "a&b c | 0-1 1-1 / |");
  EXPECT_EQ(read(text, {.weights = "w"}), "a&b c | 0-1*2 1-1*5 / |");
  EXPECT_EQ(read("<?xml version='1.0' encoding='ISO-8859-2'?><graphml><graph><node id='\xB3'/></graph></graphml>"),
            "ł |");
}

TEST(GraphMl, NamesTheLineOfAMistake) {
  EXPECT_TRUE(refused(read("<graphml><graph>\n<node id='a'/>\n<edge source='a' target='b'/></graph></graphml>"),
                      "line 3: an edge's target \"b\""));
  EXPECT_TRUE(refused(read("<graphml><graph><node id='a'/>\n<node id='a'/></graph></graphml>"), "line 2: two nodes"));
  EXPECT_TRUE(refused(read("<graphml>\n<graph>"), "line 2: this is not well-formed"));
  EXPECT_TRUE(refused(read("<svg/>"), "not GraphML"));
  EXPECT_TRUE(refused(read("<graphml/>"), "no graph"));
}

TEST(Gml, ReadsLabelsWeightsAndDeepLists) {
  const std::string text =
      "Creator \"x ] y\" graph [ # comment\n edge [source 7 target 3 value 4 graphics [ w 1 ]]\n"
      "node [id 3 label \"&#233;\"] node[id 7 label \"b\"]]";
  EXPECT_EQ(read(text), "é b | 1-0");
  EXPECT_EQ(read(text, {.weights = "value"}), "é b | 1-0*4");
  EXPECT_EQ(read("graph [ node [id 1 label \"x\"] node [id 2 label \"x\"] ]"), "1 2 |");
  std::string deep = "graph [";
  for (int i = 0; i < 100'000; ++i) deep += " a [";
  EXPECT_TRUE(refused(read(deep), "a ] is missing"));
  EXPECT_TRUE(refused(read("graph [ node [id 1]\nedge [source 1] ]"), "line 2: an edge has no target"));
}

TEST(Readers, AnswerOrRefuseDamagedFiles) {
  Rng rng(1);
  for (const std::string& sample :
       {"IheA@GUAo\n:Fa@x^\n"s, "from,to,w\n\"a\",b,2\nb,c,inf\n"s, "a b {'w': 1}\nb c\n"s,
        R"(graph [ node [ id 1 label "&amp;" ] edge [ source 1 target 1 w 2 ] ])"s,
        "<graphml><graph><node id='a'/><edge source='a' target='a'><data key='w'>2</data></edge></graph></graphml>"s}) {
    for (int trial = 0; trial < 2000; ++trial) {
      std::string text = sample;
      for (int edits = 1 + rng.below(3); edits > 0 && !text.empty(); --edits) {
        const char byte =
            rng.below(4) == 0 ? static_cast<char>(rng.below(256)) : sample[rng.below(static_cast<int>(sample.size()))];
        text.replace(rng.below(static_cast<int>(text.size())), rng.below(4), rng.below(2), byte);
      }
      EXPECT_FALSE(read(text, {.weights = trial % 2 == 0 ? "w" : ""}).empty());
    }
  }
}

TEST(NamedGraphs, HaveTheSizesOfTheirDefinitions) {
  for (const auto& [name, vertices, edges] : {std::tuple{"K7", 7, 21},
                                              {"k4,5", 9, 20},
                                              {"K1,2,3", 6, 11},
                                              {"C4xC5", 20, 40},
                                              {"Q4", 16, 32},
                                              {"Petersen", 10, 15},
                                              {"GP(8,3)", 16, 24},
                                              {"K1,3xP5", 20, 31},
                                              {"K0", 0, 0}}) {
    EXPECT_EQ(named_graph(name)->vertices, vertices) << name;
    EXPECT_EQ(named_graph(name)->edge_count(), edges) << name;
  }
  for (const char* name : {"", "K", "K4,", "C4x", "graph.txt", "K-1"}) EXPECT_FALSE(named_graph(name)) << name;
  for (const char* name : {"C2", "K99999999999", "C9999xC9999", "GP(4,2)"})
    EXPECT_THROW(std::ignore = named_graph(name), InputError);
}

}  // namespace
}  // namespace uncross::test
