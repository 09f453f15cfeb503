#include "support/proofs.hpp"

#include <gtest/gtest.h>
#include <unistd.h>
#include <zstd.h>

#include <cstdlib>
#include <fstream>
#include <sstream>

#include "support/oracle.hpp"
#include "verify/proof.hpp"

namespace uncross::test {
namespace {

std::string spelled_cost(Cost cost) { return cost == kInfinite ? "inf" : std::to_string(cost); }

// Lets the tests of the Lean checker use the proofs of these tests.
void save_on_request(const std::string& proof, const std::string& outcome) {
  const char* folder = std::getenv("UNCROSS_SAVE_PROOFS");
  if (folder == nullptr) return;
  const std::string name = std::to_string(std::hash<std::string>{}(proof)) + "." + outcome;
  std::ofstream(std::filesystem::path(folder) / name, std::ios::binary) << proof;
}

}  // namespace

ScratchFile::ScratchFile() {
  std::string name = std::filesystem::temp_directory_path() / "uncross-test-XXXXXX";
  ::close(::mkstemp(name.data()));
  path = name;
}

ScratchFile::~ScratchFile() {
  std::error_code ignored;
  std::filesystem::remove(path, ignored);
}

std::string bytes_of(const std::filesystem::path& path) {
  std::ostringstream bytes;
  bytes << std::ifstream(path, std::ios::binary).rdbuf();
  return bytes.str();
}

std::string unpacked(const std::string& proof) {
  std::string text;
  for (std::size_t at = 0; at < proof.size();) {
    const std::size_t frame = ZSTD_findFrameCompressedSize(&proof[at], proof.size() - at);
    std::string part(ZSTD_getFrameContentSize(&proof[at], frame), '\0');
    ZSTD_decompress(part.data(), part.size(), &proof[at], frame);
    text += part;
    at += frame;
  }
  return text;
}

std::string spelled(const Graph& graph) {
  std::ostringstream text;
  text << graph.vertices << ' ' << graph.edges.size() << '\n';
  for (const Edge& edge : graph.edges) text << edge.u << ' ' << edge.v << ' ' << spelled_cost(edge.weight) << '\n';
  return text.str();
}

std::string spelled(const Drawing& drawing) {
  std::ostringstream text;
  text << "drawing " << drawing.crossings.size() << '\n';
  for (const auto [e, f] : drawing.crossings) text << e << ' ' << f << '\n';
  for (EdgeId e = 0; e < drawing.along.size(); ++e) {
    text << drawing.along.length(e);
    for (const int crossing : drawing.along[e]) text << ' ' << crossing;
    text << '\n';
  }
  for (const DartId dart : drawing.clockwise) text << dart << ' ';
  return text.str();
}

std::string verdict(const std::string& proof, std::vector<std::string>* theorems) {
  std::istringstream file(proof);
  try {
    const verify::Statement proven = verify::check_proof(file);
    if (theorems != nullptr) theorems->assign(proven.theorems.begin(), proven.theorems.end());
    save_on_request(proof, "accepted");
    return accepted(proven.lower_bound, proven.upper_bound);
  } catch (const verify::Rejection& rejection) {
    save_on_request(proof, "rejected");
    return rejection.what();
  }
}

std::string accepted(Cost lower_bound, Cost upper_bound) {
  return "accepted " + spelled_cost(lower_bound) + " " + spelled_cost(upper_bound);
}

Result solve_and_check(const Graph& graph, Options options, std::string* proof) {
  const ScratchFile file;
  options.proof = file.path;
  Result result = solve(graph, options);
  std::vector<std::string> theorems;
  EXPECT_EQ(verdict(bytes_of(file.path), &theorems), accepted(result.lower_bound, result.upper_bound));
  EXPECT_EQ(theorems, result.theorems);
  EXPECT_EQ(result.drawing.has_value(), result.upper_bound != kInfinite);
  if (result.drawing) expect_drawing(graph, *result.drawing, result.upper_bound);
  if (proof != nullptr) *proof = unpacked(bytes_of(file.path));
  return result;
}

}  // namespace uncross::test
