#include "formats/values/value.hpp"

#include <algorithm>

#include "base/input_error.hpp"

namespace uncross {
namespace {

// A list as JSON has it, and a tuple as Python has it.
std::string spelled_out(const Value& value, bool quotes_text) {
  if (value.kind == Value::Kind::kNull) return "null";
  if (value.is_scalar()) return quotes_text && !value.is_number() ? '"' + value.text + '"' : value.text;
  if (!value.is_sequence()) throw InputError("a vertex must be a name, a number or a list of those");
  const bool is_tuple = value.kind == Value::Kind::kTuple;
  std::string text = is_tuple ? "(" : "[";
  for (const Value& item : value.items) {
    if (&item != value.items.data()) text += is_tuple ? ", " : ",";
    text += spelled_out(item, true);
  }
  return text + (is_tuple ? ')' : ']');
}

}  // namespace

bool Value::is_flat() const { return is_sequence() && std::ranges::all_of(items, &Value::is_scalar); }

const Value* Value::member(std::initializer_list<std::string_view> keys) const {
  for (const std::string_view wanted : keys) {
    for (int i = 0; is_map() && i < size(); ++i) {
      if (key(i).text == wanted && at(i).kind != Kind::kNull) return &at(i);
    }
  }
  return nullptr;
}

std::string Value::name() const {
  if (kind == Kind::kNull) throw InputError("a vertex is missing: there is a null in its place");
  return spelled_out(*this, false);
}

}  // namespace uncross
