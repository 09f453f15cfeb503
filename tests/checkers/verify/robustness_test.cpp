#include <gtest/gtest.h>
#include <zstd.h>

#include <iterator>
#include <map>
#include <sstream>

#include "support/graphs.hpp"
#include "support/oracle.hpp"
#include "support/proofs.hpp"
#include "verify/proof.hpp"

namespace uncross::test {
namespace {

std::string mutated(std::vector<std::string> tokens, Rng& rng) {
  for (int edits = 1 + rng.below(2); edits > 0; --edits) {
    const int size = static_cast<int>(tokens.size());
    std::string& token = tokens[rng.below(size)];
    const bool is_number =
        token.find_first_not_of("0123456789") == std::string::npos && !token.empty() && token.size() < 18;
    const int kind = rng.below(8);
    if (kind < 4 && is_number) {
      token = std::to_string(kind == 0 ? std::stoll(token) * 2 : std::stoll(token) + rng.below(5) - 2);
    } else if (kind == 4) {
      token = std::vector<std::string>{"", "inf", "4611686018427387904", "0 0"}[rng.below(4)];
    } else {
      std::string& other = tokens[rng.below(size)];
      kind == 5 ? token.swap(other) : void(token = other);
    }
  }
  std::string text;
  for (const std::string& token : tokens) text += token + " ";
  return text;
}

// Half of the mutants also claim one more, which the mutation would have to pay for.
TEST(Checker, WhatItAcceptsOfMutatedProofsIsTrueByBruteForce) {
  Rng rng(1);
  std::map<std::string, Cost> truth;
  int accepted_mutants = 0;
  for (int proofs = 0; proofs < 16;) {
    std::string proof;
    const Result result = solve_and_check(random_messy(6, 13, rng), {.threads = 1}, &proof);
    if (result.lower_bound == 0 || result.lower_bound > 3) continue;
    ++proofs;
    std::istringstream stream(proof);
    std::vector<std::string> tokens(std::istream_iterator<std::string>(stream), {});
    for (int trial = 0; trial < 600; ++trial) {
      tokens[tokens.size() - 2] = std::to_string(result.lower_bound + trial % 2);
      std::istringstream file(mutated(tokens, rng));
      try {
        const verify::Statement proven = verify::check_proof(file);
        Graph graph{.vertices = proven.graph.vertices, .edges = {}};
        for (const auto& [u, v, weight] : proven.graph.edges) graph.edges.push_back({u, v, weight});
        if (!truth.contains(spelled(graph))) truth[spelled(graph)] = brute_force(graph, 4);
        ASSERT_LE(proven.lower_bound, truth[spelled(graph)]);
        ASSERT_GE(proven.upper_bound, truth[spelled(graph)]);
        ++accepted_mutants;
      } catch (const verify::Rejection& rejection) {
        ASSERT_TRUE(std::string_view(rejection.what()).starts_with("line "));
      }
    }
  }
  EXPECT_GT(accepted_mutants, 20);
}

TEST(Checker, RefusesEveryCutOffOrDamagedFile) {
  const ScratchFile file;
  ASSERT_EQ(solve(named("petersen"), {.threads = 1, .proof = file.path}).lower_bound, 2);
  const std::string bytes = bytes_of(file.path);
  for (std::size_t size = 0; size<bytes.size(); size += size + 50> bytes.size() ? 1 : 7) {
    EXPECT_TRUE(verdict(bytes.substr(0, size)).starts_with("line ")) << size;
    std::string damaged = bytes;
    damaged[size] = static_cast<char>(~damaged[size]);
    EXPECT_TRUE(verdict(damaged).starts_with("line ")) << size;
  }
}

TEST(Checker, RefusesEnormousAndDeeplyNestedFiles) {
  const auto says = [](const std::string& proof, const char* cause) {
    return verdict(proof).find(cause) != std::string::npos;
  };
  EXPECT_TRUE(says("uncross-proof 1 graph 99999999999 1", "out of range"));
  EXPECT_TRUE(says("uncross-proof 1 graph 5 20000000 0 1 1", "ends too soon"));
  EXPECT_TRUE(says("uncross-proof 1 graph " + std::string(1'000'000, '1'), "too large"));
  EXPECT_TRUE(says("uncross-proof 1" + std::string(1'000'000, ' '), "white space"));
  EXPECT_TRUE(says("uncross-proof 1 graph 1 0 names '" + std::string(1'000'000, 'a'), "too long"));
  std::string nested = "uncross-proof 1 graph 3 1 0 1 1 ";
  for (int depth = 0; depth < 1000; ++depth) nested += "piece " + std::to_string(depth) + " 3 1 0 1 1 0 1 2 1 0 1 ";
  EXPECT_TRUE(says(nested, "nested too deeply"));
  nested.clear();
  for (int depth = 0; depth < 100'000; ++depth) nested += "uncross-proof 1 graph 0 0 include ";
  EXPECT_TRUE(says(nested, "nested too deeply"));
}

TEST(Checker, RefusesACompressionBomb) {
  const auto packed = [](const std::string& text) {
    std::string frame(ZSTD_compressBound(text.size()), '\0');
    frame.resize(ZSTD_compress(frame.data(), frame.size(), text.data(), text.size(), 1));
    return frame;
  };
  std::string filler;
  while (filler.size() < 4'000'000) filler += "euler 1" + std::string(4000, ' ');
  std::string bomb = packed("uncross-proof 1 graph 3 1 0 1 1 piece 0 3 1 0 1 1 0 1 2 1 0 1 ");
  const std::string frame = packed(filler);
  for (int i = 0; i < 5000; ++i) bomb += frame;
  EXPECT_NE(verdict(bomb).find("expands"), std::string::npos);
}

// A file name tells the bounds, with "inf" for none: NAME.LOWER.UPPER.proof.
TEST(Checker, AcceptsTheProofsOfEveryReleasedFormat) {
  int count = 0;
  for (const auto& entry : std::filesystem::recursive_directory_iterator(UNCROSS_FIXTURES)) {
    if (entry.path().extension() != ".proof") continue;
    const std::filesystem::path stem = entry.path().stem();
    EXPECT_EQ(verdict(bytes_of(entry.path())),
              "accepted " + stem.stem().extension().string().substr(1) + " " + stem.extension().string().substr(1));
    ++count;
  }
  EXPECT_GE(count, 6);
}

}  // namespace
}  // namespace uncross::test
