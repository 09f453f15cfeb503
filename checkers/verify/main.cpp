// uncross-verify: checks a proof, and prints what it has shown or the first step that fails.
#include <algorithm>
#include <charconv>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <optional>

#include "memory_limit.hpp"
#include "same_graph.hpp"
#include "statement.hpp"

namespace {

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

int check(const std::string& path, const Arguments& arguments) {
  std::ifstream proof = path == "-" ? std::ifstream() : open(path);
  std::ifstream graph = arguments.graph ? open(*arguments.graph) : std::ifstream();
  try {
    const verify::Statement proven = verify::check_proof(path == "-" ? std::cin : proof, arguments.allows_theorems);
    const bool has_ignored_weights = arguments.graph && verify::require_same_graph(proven, graph);
    const std::string place = arguments.graph.value_or(arguments.proofs.size() > 1 ? path : "the proof");
    arguments.json ? verify::print_json(std::cout, proven, has_ignored_weights)
                   : verify::print_text(std::cout, proven, place, has_ignored_weights);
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
