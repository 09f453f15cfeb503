#include "formats/text/unicode.hpp"

#include <utf8proc.h>

#include <array>
#include <cstdlib>
#include <memory>
#include <new>

#include "base/text.hpp"

namespace uncross {
namespace {

constexpr unsigned kFolding = UTF8PROC_COMPAT | UTF8PROC_CASEFOLD | UTF8PROC_IGNORE;

const utf8proc_uint8_t* bytes_of(std::string_view text) {
  return reinterpret_cast<const utf8proc_uint8_t*>(text.data());
}

// Putting accents in order takes quadratic time, and Unicode's stream-safe text has at most 30 in a row.
bool has_too_many_accents(std::string_view text) {
  constexpr int kMostAccents = 30;
  for (int run = 0; !text.empty();) {
    const utf8proc_property_t* property = utf8proc_get_property(static_cast<utf8proc_int32_t>(take_character(text)));
    const bool is_starter = property->combining_class == 0 && property->ignorable == 0 &&
                            property->category != UTF8PROC_CATEGORY_MN && property->category != UTF8PROC_CATEGORY_LM;
    run = is_starter ? 0 : run + 1;
    if (run > kMostAccents) return true;
  }
  return false;
}

std::string normalized(std::string_view text, unsigned options) {
  if (has_too_many_accents(text)) return std::string(text);
  utf8proc_uint8_t* result = nullptr;
  const utf8proc_ssize_t size = utf8proc_map(bytes_of(text), std::ssize(text), &result,
                                             static_cast<utf8proc_option_t>(options | UTF8PROC_COMPOSE));
  const std::unique_ptr<utf8proc_uint8_t, decltype(&std::free)> owner(result, std::free);
  if (size == UTF8PROC_ERROR_NOMEM) throw std::bad_alloc();
  return size < 0 ? std::string(text) : std::string(result, result + size);
}

}  // namespace

bool is_utf8(std::string_view text) {
  for (utf8proc_int32_t code = 0; !text.empty();) {
    const auto length = *bytes_of(text) < 0x80 ? 1 : utf8proc_iterate(bytes_of(text), std::ssize(text), &code);
    if (length < 0) return false;
    text.remove_prefix(length);
  }
  return true;
}

void append_character(std::string& text, char32_t code) {
  const auto point = static_cast<utf8proc_int32_t>(code);
  std::array<utf8proc_uint8_t, 4> bytes{};
  const auto length = utf8proc_encode_char(point > 0 && utf8proc_codepoint_valid(point) ? point : 0xFFFD, bytes.data());
  text.append(bytes.begin(), bytes.begin() + length);
}

std::string composed(std::string_view text) { return is_ascii(text) ? std::string(text) : normalized(text, 0); }

std::string folded(std::string_view text) { return is_ascii(text) ? lower_case(text) : normalized(text, kFolding); }

std::string plainly_spelled(std::string_view text) {
  return is_ascii(text) ? lower_case(text) : normalized(text, kFolding | UTF8PROC_STRIPMARK | UTF8PROC_LUMP);
}

}  // namespace uncross
