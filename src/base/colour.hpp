// Colours, as DOT and GraphML write them.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

namespace uncross {

using Colour = std::uint32_t;  // 0xRRGGBB

// A name of X11 or SVG, #RGB, #RRGGBB, #RRGGBBAA, or "H S V"; the first of a list with colons. Numbered shades such as
// red3 are close to those of X11. Nullopt for anything else.
[[nodiscard]] std::optional<Colour> colour_named(std::string_view text);

[[nodiscard]] constexpr bool is_dark(Colour colour) {
  return 3 * (colour >> 16) + 6 * (colour >> 8 & 0xFF) + (colour & 0xFF) < 1150;
}

}  // namespace uncross
