#include "formats/values/json_values.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <nlohmann/json.hpp>
#include <numeric>

#include "base/text.hpp"
#include "formats/json_documents.hpp"

namespace uncross {
namespace {

void sort_members(Value& object) {
  const auto key = [&](int i) -> const std::string& { return object.key(i).text; };
  bool is_sorted = true;
  for (int i = 1; i < object.size(); ++i) is_sorted = is_sorted && key(i - 1) < key(i);
  if (is_sorted) return;
  std::vector<int> order(object.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, {}, key);
  std::vector<Value> sorted;
  sorted.reserve(object.items.size());
  for (const int i : order) {
    if (!sorted.empty() && sorted.end()[-2].text == key(i)) {
      if (!sorted.back().items.empty() || is_one_of(key(i), {"id", "source", "target", "from", "to"}))
        throw InputError(fmt::format("an object has the key {} twice", quote(key(i))));
      sorted.resize(sorted.size() - 2);
    }
    for (const int at : {2 * i, 2 * i + 1}) sorted.push_back(std::move(object.items[at]));
  }
  object.items = std::move(sorted);
}

// Hears from nlohmann's parser.
class ValueEvents {
 public:
  ValueEvents(std::string_view text, std::int64_t line) : text_(text), line_(line) {}

  Value result() { return std::move(open_[0].items.at(0)); }

  bool null() { return add(Value::Kind::kNull, ""); }
  bool boolean(bool value) { return add(Value::Kind::kText, value ? "true" : "false"); }
  bool number_integer(std::int64_t value) { return add(Value::Kind::kNumber, std::to_string(value)); }
  bool number_unsigned(std::uint64_t value) { return add(Value::Kind::kNumber, std::to_string(value)); }
  // 1.0 is 1, but a whole number that is too long for a double keeps its digits.
  bool number_float(double value, const std::string& spelled) {
    const bool is_whole = spelled.find_first_of(".eE") == std::string::npos;
    return add(Value::Kind::kNumber, is_whole ? spelled : fmt::format("{}", value));
  }
  bool string(std::string& text) { return add(Value::Kind::kText, std::move(text)); }
  bool key(std::string& text) { return string(text); }
  static bool binary(nlohmann::json::binary_t& /*bytes*/) { return false; }
  bool start_object(std::size_t /*size*/) { return open(Value::Kind::kMap); }
  bool start_array(std::size_t /*size*/) { return open(Value::Kind::kList); }
  bool end_object() { return sort_members(open_.back()), end_array(); }
  bool end_array() {
    open_.end()[-2].items.push_back(std::move(open_.back()));
    open_.pop_back();
    return true;
  }
  [[nodiscard]] bool parse_error(std::size_t byte, const std::string& /*token*/, const std::exception& error) const {
    throw invalid_json(text_, line_, byte, error.what());
  }

 private:
  bool add(Value::Kind kind, std::string text) { return open_.back().items.push_back({kind, std::move(text)}), true; }
  bool open(Value::Kind kind) { return open_.push_back({kind}), true; }

  std::string_view text_;
  std::int64_t line_;
  std::vector<Value> open_ = std::vector<Value>(1);
};

}  // namespace

Value json_value(std::string_view text, std::int64_t line) {
  ValueEvents events(text, line);
  nlohmann::json::sax_parse(text, &events, nlohmann::json::input_format_t::json, true, true);
  return events.result();
}

}  // namespace uncross
