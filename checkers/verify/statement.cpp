#include "statement.hpp"

#include <algorithm>
#include <utility>

namespace verify {
namespace {

constexpr std::size_t kMostListed = 20;  // in the text

using Numbers = std::vector<int>;

std::string json(Integer bound) { return bound == kInfinite ? "null" : std::to_string(bound); }

template <class Spell>
std::string listed(const Numbers& items, Spell spell, std::size_t most = SIZE_MAX) {
  std::string text;
  for (std::size_t i = 0; i < std::min(items.size(), most); ++i) text += (i == 0 ? "" : ", ") + spell(items[i]);
  return items.size() > most ? text + " and " + std::to_string(items.size() - most) + " more (see --json)" : text;
}

std::string listed(const Numbers& items) { return listed(items, json); }

template <class Test>
Numbers numbers_where(std::size_t count, Test test) {
  Numbers found;
  for (int i = 0; i < static_cast<int>(count); ++i) {
    if (test(i)) found.push_back(i);
  }
  return found;
}

Numbers bits_of(Integer mask) {
  return numbers_where(62, [&](int i) { return (mask >> i & 1) != 0; });
}

// The edges that are not like all others.
struct Exceptions {
  explicit Exceptions(const Statement& proven) {
    const std::vector<Edge>& edges = proven.graph.edges;
    const std::vector<Integer>& members = proven.variant.members;
    heavy = numbers_where(edges.size(), [&](int e) { return edges[e].weight > 1 && edges[e].weight != kInfinite; });
    uncrossable = numbers_where(edges.size(), [&](int e) { return edges[e].weight == kInfinite; });
    shared = numbers_where(members.size(), [&](int e) { return (members[e] & (members[e] - 1)) != 0; });
    for (const Integer mask : members) graphs |= mask;
  }

  Numbers heavy;
  Numbers uncrossable;
  Numbers shared;
  Integer graphs = 0;
};

void print_conditions(std::ostream& out, const Statement& proven) {
  const auto name = [&](int v) {
    std::string text = proven.names.empty() ? std::to_string(v) : proven.names[v];
    for (std::size_t at = 0; (at = text.find("%20", at)) != std::string::npos;) text.replace(at, 3, " ");
    return text;
  };
  const auto ends = [&](int e) { return name(proven.graph.edges[e].u) + " -- " + name(proven.graph.edges[e].v); };
  const auto line = [&](const std::string& label, const Numbers& items, auto spell) {
    out << "  " << label << ": " << (items.empty() ? "none" : listed(items, spell, kMostListed)) << '\n';
  };
  const Variant& variant = proven.variant;
  const Exceptions edges(proven);
  if (variant.name == "hypergraph-point") line("hyperedges, drawn as stars", variant.marked, name);
  if (variant.name == "hypergraph-tree") line("hyperedges, drawn as trees", variant.marked, name);
  if (variant.name == "minor" && std::ssize(variant.marked) == proven.graph.vertices) {
    out << "  every vertex may be split\n";
  } else if (variant.name.ends_with("minor")) {
    line("may be split", variant.marked, name);
  }
  if (variant.name == "bimodal") out << "  around each vertex, the edges that enter it are consecutive\n";
  if (variant.name == "straight-line")
    out << "  pins are no part of the problem, and the lower bound holds for curves too\n";
  if (variant.name == "simultaneous") {
    for (const int i : bits_of(edges.graphs)) {
      line("only in graph " + std::to_string(i),
           numbers_where(variant.members.size(), [&](int e) { return variant.members[e] == Integer{1} << i; }), ends);
    }
    line("shared", edges.shared, [&](int e) { return ends(e) + " (in " + listed(bits_of(variant.members[e])) + ")"; });
  }
  if (!edges.heavy.empty())
    line("weights", edges.heavy, [&](int e) { return ends(e) + " (" + json(proven.graph.edges[e].weight) + ")"; });
  if (!edges.uncrossable.empty()) line("may not be crossed", edges.uncrossable, ends);
}

}  // namespace

void print_json(std::ostream& out, const Statement& proven, bool has_ignored_weights) {
  out << R"({"valid": true, "vertices": )" << proven.graph.vertices << R"(, "edges": )" << proven.graph.edges.size()
      << R"(, "lower_bound": )" << json(proven.lower_bound) << R"(, "upper_bound": )" << json(proven.upper_bound);
  const auto field = [&](const char* name, const Numbers& items, auto spell) {
    out << R"(, ")" << name << R"(": [)" << listed(items, spell) << ']';
  };
  const auto ends = [&](int e) { return listed({proven.graph.edges[e].u, proven.graph.edges[e].v}); };
  const Variant& variant = proven.variant;
  const Exceptions edges(proven);
  const bool is_restricted = variant.name == "restricted-minor";
  // Its drawings bound the minor crossing number too, but its lower bounds do not.
  const std::string name = is_restricted && proven.lower_bound == 0 ? "minor" : variant.name;
  if (name != "plain") out << R"(, "variant": ")" << name << '"';
  if (is_restricted) out << R"(, "restricted": true)";
  if (variant.has_trees()) field("splittable", variant.marked, json);
  if (name.starts_with("hypergraph")) field("hyperedges", variant.marked, json);
  if (name == "simultaneous") {
    field("members", numbers_where(variant.members.size(), [](int) { return true; }),
          [&](int e) { return "[" + ends(e) + ", [" + listed(bits_of(variant.members[e])) + "]]"; });
  }
  if (is_weighted(proven.graph)) out << R"(, "weighted": true)";
  if (!edges.heavy.empty())
    field("weights", edges.heavy,
          [&](int e) { return "[" + ends(e) + ", " + json(proven.graph.edges[e].weight) + "]"; });
  if (!edges.uncrossable.empty()) field("uncrossable", edges.uncrossable, [&](int e) { return "[" + ends(e) + "]"; });
  if (has_ignored_weights) out << R"(, "ignored_weights": true)";
  const char* before = R"(, "theorems": [")";
  for (const std::string& theorem : proven.theorems) out << std::exchange(before, R"(", ")") << theorem;
  out << (proven.theorems.empty() ? "" : R"("])") << "}\n";
}

void print_text(std::ostream& out, const Statement& proven, const std::string& place, bool has_ignored_weights) {
  const Numbers& marked = proven.variant.marked;
  out << "accepted: for the " << (is_weighted(proven.graph) ? "weighted" : "unweighted") << " graph in " << place
      << " (" << proven.graph.vertices << " vertices, " << proven.graph.edges.size() << " edges"
      << (has_ignored_weights ? "; its third column is ignored" : "");
  if (proven.variant.name.starts_with("hypergraph")) out << "; " << marked.size() << " vertices are hyperedges";
  if (proven.variant.name == "restricted-minor") {
    out << "; only " << marked.size() << " of the vertices may be split"
        << (marked.empty() || marked.size() > kMostListed ? "" : ", numbered " + listed(marked));
  }
  out << "), ";
  const std::string number = proven.variant.name == "plain" ? "cr" : proven.variant.name + " cr";
  if (proven.lower_bound == kInfinite) {
    out << "every " << (proven.variant.name == "plain" ? "" : proven.variant.name + " ")
        << "drawing crosses an uncrossable edge\n";
  } else if (proven.lower_bound == proven.upper_bound) {
    out << number << " = " << proven.lower_bound << '\n';
  } else {
    out << proven.lower_bound << " <= " << number
        << (proven.upper_bound == kInfinite ? "" : " <= " + json(proven.upper_bound)) << '\n';
  }
  print_conditions(out, proven);
  for (const std::string& theorem : proven.theorems) {
    out << "the lower bound rests on the " << (theorem == "harary-hill" ? "Harary-Hill" : "Zarankiewicz")
        << " theorem, from an unrefereed preprint of 2026\n";
  }
}

}  // namespace verify
