// The one table of options. The command line with its help, the web service, Python and a batch's header all read it.
#pragma once

#include <string>
#include <variant>
#include <vector>

#include "jobs/request.hpp"

namespace uncross {

namespace use {

// Who takes an option, as bits: a command, the web service or Python.
enum : unsigned {
  kSolve = 1U << 0,
  kDraw = 1U << 1,
  kExplain = 1U << 2,
  kConvert = 1U << 3,
  kExport = 1U << 4,
  kServe = 1U << 5,
  kBatch = 1U << 6,
  kMerge = 1U << 7,
  kSplit = 1U << 8,
  kCases = 1U << 9,
  kWork = 1U << 10,
  kJoin = 1U << 11,
  kWeb = 1U << 12,
  kPython = 1U << 13,
  kRequired = 1U << 14,
  kStored = 1U << 15,                  // it could change an answer, so a batch resumes only with the same value
  kAlwaysStored = 1U << 16 | kStored,  // also at its default. No new option may be, or stored batches would not resume
  kPlanarize = 1U << 17,
  kKuratowski = 1U << 18,
};

}  // namespace use

struct Option {
  using Field = std::variant<bool*, std::optional<bool>*, int*, std::uint64_t*, std::optional<Cost>*, double*,
                             std::string*, std::filesystem::path*, std::vector<std::string>*, Method*, Variant*,
                             std::optional<Columns>*, Constraints*>;

  std::string name;   // in capitals for an argument without a flag
  const char* value;  // as the help calls it; null for a flag
  unsigned uses;
  Field field;
  std::string help;
  std::vector<std::string> choices;  // if not empty, the only values
  int least = 1;                     // for an int
  int most = 1'000'000;
  const char* also = nullptr;      // other names on the command line
  std::vector<std::string> hints;  // for completion, if there are other values too

  // Throws std::invalid_argument, which names the option. A list gets one more item.
  void set(const std::string& text) const;
  // Its value. None if it is not set, and several for a list.
  [[nodiscard]] std::vector<std::string> texts() const;
};

// Those with any of these uses, which fill `request`.
[[nodiscard]] std::vector<Option> options_of(Request& request, unsigned uses);

// `name` may have underscores for its hyphens. Throws std::invalid_argument, also if there is no such option.
void set_option(Request& request, unsigned uses, const std::string& name, const std::string& text);

// The stored options as one line, which is the same for equal values.
[[nodiscard]] std::string stored_options(Request request);

// In the order of their enumerations.
[[nodiscard]] std::vector<std::string> names_of_methods();
[[nodiscard]] std::vector<std::string> names_of_variants();
[[nodiscard]] std::vector<std::string> names_of_columns();
// Throws std::invalid_argument, with the names that there are.
[[nodiscard]] Variant variant_named(const std::string& name);

}  // namespace uncross
