// The character references of HTML 4, which GML's strings use.
#pragma once

#include <string>
#include <string_view>

namespace uncross {

// Expands those such as &uuml;, &#252; and &#xFC;. Any other & stays.
[[nodiscard]] std::string without_entities(std::string_view text);

}  // namespace uncross
