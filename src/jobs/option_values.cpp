// The values of options, from and to text.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <charconv>
#include <sstream>

#include "base/text.hpp"
#include "jobs/options.hpp"

namespace uncross {
namespace {

using Texts = std::vector<std::string>;

int place_among(const std::string& text, const Texts& names) {
  const auto found = std::ranges::find(names, text);
  if (found == names.end())
    throw std::invalid_argument(fmt::format("{} is not one of {}", quote(text), fmt::join(names, ", ")));
  return static_cast<int>(found - names.begin());
}

// Decimal, or hexadecimal after 0x.
std::uint64_t whole_in(const std::string& text, std::uint64_t least, std::uint64_t most) {
  std::string_view digits = trimmed(text);
  if (digits.starts_with('+')) digits.remove_prefix(1);
  const bool is_hex = equal_ignoring_case(digits.substr(0, 2), "0x");
  std::uint64_t value = 0;
  const char* const last = digits.data() + digits.size();
  const auto [end, error] = std::from_chars(digits.data() + (is_hex ? 2 : 0), last, value, is_hex ? 16 : 10);
  if (error != std::errc() || end != last || value < least || value > most)
    throw std::invalid_argument(fmt::format("{} is not a whole number from {} to {}", quote(text), least, most));
  return value;
}

Constraints constraints_in(const std::string& names) {
  Constraints sum;
  bool all = false;
  std::istringstream list(names);
  for (std::string name; std::getline(list, name, ',');) {
    place_among(name, {"triangle", "extended-triangle", "parity", "subgraphs", "vertex-symmetry", "edge-symmetry",
                       "all", "none"});
    all = all || name == "all";
    sum = {all || sum.triangle || name == "triangle", all || sum.extended_triangle || name == "extended-triangle",
           all || sum.parity || name == "parity", all || sum.subgraphs || name == "subgraphs", sum.symmetry};
    if (!name.ends_with("symmetry")) continue;
    const Symmetry kind = name == "edge-symmetry" ? Symmetry::kEdges : Symmetry::kVertices;
    if (sum.symmetry != Symmetry::kNone && sum.symmetry != kind)
      throw std::invalid_argument("vertex-symmetry and edge-symmetry exclude each other");
    sum.symmetry = kind;
  }
  if (all && sum.symmetry == Symmetry::kNone) sum.symmetry = Symmetry::kVertices;
  return sum;
}

struct Setter {
  const Option& option;
  const std::string& text;

  void operator()(bool* field) const {
    *field = place_among(lower_case(text), {"yes", "no", "true", "false"}) % 2 == 0;
  }
  void operator()(std::optional<bool>* field) const { (*this)(&field->emplace()); }
  void operator()(int* field) const { *field = static_cast<int>(whole_in(text, option.least, option.most)); }
  void operator()(std::uint64_t* field) const { *field = whole_in(text, 0, UINT64_MAX); }
  void operator()(std::optional<Cost>* field) const { *field = whole_in(text, 0, kInfinite / 2); }
  void operator()(double* field) const {
    *field = parse_number(text).value_or(-1);
    if (*field < 0) throw std::invalid_argument(quote(text) + " is not a number, 0 or more");
  }
  void operator()(std::string* field) const { *field = text; }
  void operator()(std::filesystem::path* field) const { *field = text; }
  void operator()(Texts* field) const { field->push_back(text); }
  void operator()(Method* field) const { *field = static_cast<Method>(place_among(text, names_of_methods())); }
  void operator()(Variant* field) const { *field = variant_named(text); }
  void operator()(std::optional<Columns>* field) const {
    *field = text == "sparse" ? Columns::kCombinatorial : static_cast<Columns>(place_among(text, names_of_columns()));
  }
  void operator()(Constraints* field) const { *field = constraints_in(text); }
};

// These are stored in the header of a batch, so they stay as they are.
struct Shower {
  template <class Value>
  Texts operator()(Value* field) const {
    return {fmt::to_string(*field)};
  }
  template <class Value>
  Texts operator()(std::optional<Value>* field) const {
    return *field ? (*this)(&**field) : Texts();
  }
  Texts operator()(std::filesystem::path* field) const { return {field->string()}; }
  Texts operator()(Texts* field) const { return *field; }
  Texts operator()(Method* field) const { return {names_of_methods()[static_cast<int>(*field)]}; }
  Texts operator()(Variant* field) const { return {std::string(name_of(*field))}; }
  Texts operator()(Columns* field) const { return {std::to_string(static_cast<int>(*field))}; }
  Texts operator()(Constraints* rows) const {
    return {fmt::format("{:d}{:d}{:d}{:d}{}", rows->triangle, rows->extended_triangle, rows->parity, rows->subgraphs,
                        static_cast<int>(rows->symmetry))};
  }
};

}  // namespace

Texts names_of_methods() { return {"auto", "heuristic", "ordering", "subdivision", "minor-ilp"}; }
Texts names_of_columns() { return {"none", "algebraic", "combinatorial", "homogeneous", "sparse"}; }

Texts names_of_variants() {
  Texts names{"plain"};
  for (int i = 1; name_of(static_cast<Variant>(i)) != names[0]; ++i)
    names.emplace_back(name_of(static_cast<Variant>(i)));
  names.emplace_back("rectilinear");
  return names;
}

Variant variant_named(const std::string& name) {
  return name == "rectilinear" ? Variant::kStraightLine : static_cast<Variant>(place_among(name, names_of_variants()));
}

void Option::set(const std::string& text) const {
  try {
    if (!choices.empty()) place_among(text, choices);
    std::visit(Setter{*this, text}, field);
  } catch (const std::invalid_argument& error) {
    throw std::invalid_argument("--" + name + ": " + error.what());
  }
}

Texts Option::texts() const { return std::visit(Shower(), field); }

}  // namespace uncross
