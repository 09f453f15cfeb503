#include "formats/text/encoding.hpp"

#include <iconv.h>

#include <algorithm>
#include <cstdint>
#include <utility>

#include "base/text.hpp"
#include "formats/input_graph.hpp"

namespace uncross {
namespace {

// Returns the text up to the first invalid byte, and whether that was all of it.
std::pair<std::string, bool> convert(std::string text, const std::string& encoding) {
  iconv_t converter = iconv_open("UTF-8", encoding.c_str());
  if (reinterpret_cast<std::intptr_t>(converter) == -1)
    throw InputError("the encoding " + quote(encoding) + " is unknown");
  std::string result(3 * text.size() + 4, '\0');
  char* in = text.data();
  char* out = result.data();
  std::size_t in_left = text.size();
  std::size_t out_left = result.size();
  iconv(converter, &in, &in_left, &out, &out_left);
  iconv_close(converter);
  result.resize(result.size() - out_left);
  return {std::move(result), in_left == 0};
}

}  // namespace

const char* wide_encoding(std::string_view start) {
  using namespace std::string_view_literals;
  if (start.starts_with("\xFF\xFE\0\0"sv)) return "UTF-32LE";
  if (start.starts_with("\0\0\xFE\xFF"sv)) return "UTF-32BE";
  if (start.starts_with("\xFF\xFE")) return "UTF-16LE";
  if (start.starts_with("\xFE\xFF")) return "UTF-16BE";
  // Without a byte-order mark, ASCII characters show it by their zero bytes.
  if (start.size() < 4 || (start[0] == 0) != (start[2] == 0) || (start[1] == 0) != (start[3] == 0)) return nullptr;
  if (start[0] != 0 && start[1] == 0) return "UTF-16LE";
  return start[0] == 0 && start[1] != 0 ? "UTF-16BE" : nullptr;
}

std::string to_utf8(std::string text, const std::string& encoding) {
  auto [result, whole] = convert(std::move(text), encoding);
  if (!whole)
    throw InputError(std::count(result.begin(), result.end(), '\n') + 1,
                     "the text is not valid " + printable(encoding));
  return std::move(result);
}

}  // namespace uncross
