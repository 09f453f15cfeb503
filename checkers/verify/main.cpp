// uncross-verify: checks a proof, and prints what it has shown or the first step that fails.
#include <algorithm>
#include <charconv>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <optional>
#include <utility>

#include "memory_limit.hpp"
#include "same_graph.hpp"

namespace {

using verify::Integer;
using verify::kInfinite;

constexpr std::string_view kUsage =
    R"(Usage: uncross-verify PROOF... [--graph FILE] [--json] [--no-theorems] [--memory-limit MIB]

Checks a proof written by `uncross solve --proof`. PROOF may be - for standard input. Several get an answer each,
in order, and the worst exit status.
  --graph FILE        also check that the proof is about this graph (graph6, or lines "u v [weight]")
  --json              print one JSON object
  --no-theorems       reject a proof that rests on the Harary-Hill or the Zarankiewicz theorem
  --memory-limit MIB  refuse a proof that needs more memory than this (default 1024)
Exit status: 0 accepted, 1 rejected, 2 bad input or usage.
)";

struct Arguments {
  std::vector<std::string> proofs;
  std::optional<std::string> graph;
  bool json = false;
  bool help = false;
  bool allows_theorems = true;
  unsigned mebibytes = 1024;
};

Arguments parse(const std::vector<std::string>& words) {
  Arguments arguments;
  for (std::size_t i = 0; i < words.size(); ++i) {
    const bool has_value = i + 1 < words.size();
    if (words[i] == "--json") {
      arguments.json = true;
    } else if (words[i] == "--no-theorems") {
      arguments.allows_theorems = false;
    } else if (words[i] == "--help" || words[i] == "-h") {
      arguments.help = true;
    } else if (words[i] == "--graph" && has_value) {
      arguments.graph = words[++i];
    } else if (words[i] == "--memory-limit" && has_value) {
      const std::string& value = words[++i];
      const auto [end, error] = std::from_chars(value.data(), value.data() + value.size(), arguments.mebibytes);
      if (error != std::errc() || *end != '\0' || arguments.mebibytes < 8) {
        throw std::invalid_argument("--memory-limit needs a whole number, 8 or more");
      }
    } else if (!words[i].starts_with("--")) {
      arguments.proofs.push_back(words[i]);
    } else {
      throw std::invalid_argument("unexpected or incomplete argument " + words[i] + "; see --help");
    }
  }
  if (arguments.proofs.empty() && !arguments.help) throw std::invalid_argument("no proof is given; see --help");
  return arguments;
}

std::ifstream open(const std::string& path) {
  std::ifstream file(path, std::ios::binary);
  if (!file || std::filesystem::is_directory(path)) throw std::invalid_argument(path + ": cannot read this file");
  return file;
}

std::string json(Integer bound) { return bound == kInfinite ? "null" : std::to_string(bound); }

std::string listed(const std::vector<int>& vertices) {
  std::string text;
  for (const int v : vertices) text += (text.empty() ? "" : ", ") + std::to_string(v);
  return text;
}

// Whatever makes the number differ from the plain one of the plain graph is said with it.
void print_json(const verify::Statement& proven, bool has_ignored_weights) {
  std::cout << R"({"valid": true, "vertices": )" << proven.graph.vertices << R"(, "edges": )"
            << proven.graph.edges.size() << R"(, "lower_bound": )" << json(proven.lower_bound) << R"(, "upper_bound": )"
            << json(proven.upper_bound);
  const bool is_restricted = proven.variant.name == "restricted-minor";
  // Its drawings bound the minor crossing number too, but its lower bounds do not.
  const std::string variant = is_restricted && proven.lower_bound == 0 ? "minor" : proven.variant.name;
  if (variant != "plain") std::cout << R"(, "variant": ")" << variant << '"';
  if (is_restricted) std::cout << R"(, "restricted": true, "splittable": [)" << listed(proven.variant.marked) << ']';
  if (verify::is_weighted(proven.graph)) std::cout << R"(, "weighted": true)";
  if (has_ignored_weights) std::cout << R"(, "ignored_weights": true)";
  const char* before = R"(, "theorems": [")";
  for (const std::string& theorem : proven.theorems) std::cout << std::exchange(before, R"(", ")") << theorem;
  std::cout << (proven.theorems.empty() ? "" : R"("])") << "}\n";
}

void print_text(const verify::Statement& proven, const std::string& place, bool has_ignored_weights) {
  constexpr std::size_t kMostListed = 20;
  const std::vector<int>& marked = proven.variant.marked;
  std::cout << "accepted: for the " << (verify::is_weighted(proven.graph) ? "weighted" : "unweighted") << " graph in "
            << place << " (" << proven.graph.vertices << " vertices, " << proven.graph.edges.size() << " edges"
            << (has_ignored_weights ? "; its third column is ignored" : "");
  if (proven.variant.name.starts_with("hypergraph")) std::cout << "; " << marked.size() << " vertices are hyperedges";
  if (proven.variant.name == "restricted-minor") {
    std::cout << "; only " << marked.size() << " of the vertices may be split"
              << (marked.empty() || marked.size() > kMostListed ? "" : ", numbered " + listed(marked));
  }
  std::cout << "), ";
  const std::string number = proven.variant.name == "plain" ? "cr" : proven.variant.name + " cr";
  if (proven.lower_bound == kInfinite) {
    std::cout << "every " << (proven.variant.name == "plain" ? "" : proven.variant.name + " ")
              << "drawing crosses an uncrossable edge\n";
  } else if (proven.lower_bound == proven.upper_bound) {
    std::cout << number << " = " << proven.lower_bound << '\n';
  } else {
    std::cout << proven.lower_bound << " <= " << number
              << (proven.upper_bound == kInfinite ? "" : " <= " + json(proven.upper_bound)) << '\n';
  }
  for (const std::string& theorem : proven.theorems) {
    std::cout << "the lower bound rests on the " << (theorem == "harary-hill" ? "Harary-Hill" : "Zarankiewicz")
              << " theorem, from an unrefereed preprint of 2026\n";
  }
}

int check(const std::string& path, const Arguments& arguments) {
  std::ifstream proof = path == "-" ? std::ifstream() : open(path);
  std::ifstream graph = arguments.graph ? open(*arguments.graph) : std::ifstream();
  try {
    const verify::Statement proven = verify::check_proof(path == "-" ? std::cin : proof, arguments.allows_theorems);
    const bool has_ignored_weights = arguments.graph && verify::require_same_graph(proven, graph);
    const std::string place = arguments.graph.value_or(arguments.proofs.size() > 1 ? path : "the proof");
    arguments.json ? print_json(proven, has_ignored_weights) : print_text(proven, place, has_ignored_weights);
    return 0;
  } catch (const verify::Rejection& rejection) {
    // A rejection never quotes the proof, so it needs no escaping.
    if (arguments.json) {
      std::cout << R"({"valid": false, "error": ")" << rejection.what() << '"'
                << (rejection.is_for_memory ? R"(, "out_of_memory": true)" : "") << "}\n";
    } else {
      std::cout << "rejected: " << path << ": " << rejection.what() << '\n';
    }
    return 1;
  } catch (const std::invalid_argument& error) {
    throw std::invalid_argument(arguments.graph.value_or("") + ": " + error.what());
  }
}

}  // namespace

int main(int argc, char** argv) {
  try {
    const Arguments arguments = parse({argv + 1, argv + argc});
    if (arguments.help) return std::cout << kUsage, 0;
    verify::set_memory_limit(std::size_t{arguments.mebibytes} << 20);
    int status = 0;
    for (const std::string& path : arguments.proofs) status = std::max(status, check(path, arguments));
    return status;
  } catch (const std::exception& error) {
    std::cerr << "uncross-verify: " << error.what() << '\n';
    return 2;
  }
}
