// Nested data, as JSON, Python, Sage, GAP and Mathematica write it.
#pragma once

#include <cstdint>
#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

namespace uncross {

struct Value {
  enum class Kind : std::uint8_t {
    kNull,
    kNumber,
    kText,
    kList,
    kTuple,
    kMap,   // its items are keys and values in turn
    kLink,  // such as a -> b: its text is the arrow, and its items are the ends
    kCall,  // its text is the function; an argument with a keyword is a link "="
  };

  Kind kind = Kind::kNull;
  std::string text;
  std::vector<Value> items;

  [[nodiscard]] bool is_scalar() const { return kind == Kind::kNumber || kind == Kind::kText; }
  [[nodiscard]] bool is_number() const { return kind == Kind::kNumber; }
  [[nodiscard]] bool is_sequence() const { return kind == Kind::kList || kind == Kind::kTuple; }
  [[nodiscard]] bool is_map() const { return kind == Kind::kMap; }
  // A sequence of scalars.
  [[nodiscard]] bool is_flat() const;

  // Of a sequence or a map.
  [[nodiscard]] int size() const { return static_cast<int>(is_map() ? items.size() / 2 : items.size()); }
  [[nodiscard]] const Value& at(int index) const { return items[is_map() ? 2 * index + 1 : index]; }
  [[nodiscard]] const Value& key(int index) const { return items[2 * index]; }
  // The first of these members that it has, or null. Takes time in proportion to the map.
  [[nodiscard]] const Value* member(std::initializer_list<std::string_view> keys) const;

  // As the name of a vertex. Throws InputError if it cannot be one.
  [[nodiscard]] std::string name() const;
};

}  // namespace uncross
