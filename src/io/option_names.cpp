#include "io/option_names.hpp"

#include <array>
#include <initializer_list>
#include <sstream>
#include <stdexcept>

#include "io/text.hpp"

namespace uncross {
namespace {

template <class Value>
Value look_up(const std::string& option, const std::string& name,
              std::initializer_list<std::pair<const char*, Value>> table) {
  std::string known;
  for (const auto& [key, value] : table) {
    if (name == key) return value;
    known += (known.empty() ? "" : ", ") + std::string(key);
  }
  throw std::invalid_argument(option + ": " + quote(name) + " is not one of " + known);
}

}  // namespace

std::string_view name_of(Method method) {
  constexpr std::array<std::string_view, 4> kNames{"auto", "heuristic", "ordering", "subdivision"};
  return kNames.at(static_cast<std::size_t>(method));
}

Method method_named(const std::string& name) {
  const auto entry = [](Method method) { return std::pair(name_of(method).data(), method); };
  return look_up<Method>(
      "--method", name,
      {entry(Method::kAuto), entry(Method::kOrdering), entry(Method::kSubdivision), entry(Method::kHeuristic)});
}

Variant variant_named(const std::string& name) {
  const auto entry = [](Variant variant) { return std::pair(name_of(variant).data(), variant); };
  return look_up<Variant>("--variant", name,
                          {entry(Variant::kPlain), entry(Variant::kMinor), entry(Variant::kHypergraphTree),
                           entry(Variant::kHypergraphPoint), entry(Variant::kBimodal), entry(Variant::kSimultaneous)});
}

Columns columns_named(const std::string& name) {
  return look_up<Columns>("--columns", name,
                          {{"none", Columns::kNone},
                           {"algebraic", Columns::kAlgebraic},
                           {"combinatorial", Columns::kCombinatorial},
                           {"sparse", Columns::kCombinatorial},
                           {"homogeneous", Columns::kHomogeneous}});
}

Constraints constraints_named(const std::string& names) {
  Constraints sum;
  bool all = false;
  std::istringstream list(names);
  for (std::string name; std::getline(list, name, ',');) {
    const auto part = look_up<Constraints>("--constraints", name,
                                           {{"triangle", {.triangle = true}},
                                            {"extended-triangle", {.extended_triangle = true}},
                                            {"parity", {.parity = true}},
                                            {"subgraphs", {.subgraphs = true}},
                                            {"vertex-symmetry", {.symmetry = Symmetry::kVertices}},
                                            {"edge-symmetry", {.symmetry = Symmetry::kEdges}},
                                            {"all", {true, true, true, true}},
                                            {"none", {}}});
    if (part.symmetry != Symmetry::kNone && sum.symmetry != Symmetry::kNone && part.symmetry != sum.symmetry) {
      throw std::invalid_argument("--constraints: vertex-symmetry and edge-symmetry exclude each other");
    }
    all = all || name == "all";
    sum = {sum.triangle || part.triangle, sum.extended_triangle || part.extended_triangle, sum.parity || part.parity,
           sum.subgraphs || part.subgraphs, std::max(sum.symmetry, part.symmetry)};
  }
  if (all && sum.symmetry == Symmetry::kNone) sum.symmetry = Symmetry::kVertices;
  return sum;
}

}  // namespace uncross
