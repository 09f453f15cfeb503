#include "base/colour.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <sstream>
#include <string>

#include "base/text.hpp"

namespace uncross {
namespace {

// Where X11 and SVG differ, these are X11's, as in Graphviz.
constexpr std::string_view kNamedColours =
    " "
    "aliceblue#f0f8ff antiquewhite#faebd7 aqua#00ffff aquamarine#7fffd4 azure#f0ffff beige#f5f5dc bisque#ffe4c4 "
    "black#000000 blanchedalmond#ffebcd blue#0000ff blueviolet#8a2be2 brown#a52a2a burlywood#deb887 "
    "cadetblue#5f9ea0 chartreuse#7fff00 chocolate#d2691e coral#ff7f50 cornflowerblue#6495ed cornsilk#fff8dc "
    "crimson#dc143c cyan#00ffff darkblue#00008b darkcyan#008b8b darkgoldenrod#b8860b darkgray#a9a9a9 "
    "darkgreen#006400 darkkhaki#bdb76b darkmagenta#8b008b darkolivegreen#556b2f darkorange#ff8c00 darkorchid#9932cc "
    "darkred#8b0000 darksalmon#e9967a darkseagreen#8fbc8f darkslateblue#483d8b darkslategray#2f4f4f "
    "darkturquoise#00ced1 darkviolet#9400d3 deeppink#ff1493 deepskyblue#00bfff dimgray#696969 dodgerblue#1e90ff "
    "firebrick#b22222 floralwhite#fffaf0 forestgreen#228b22 fuchsia#ff00ff gainsboro#dcdcdc ghostwhite#f8f8ff "
    "gold#ffd700 goldenrod#daa520 gray#c0c0c0 green#00ff00 greenyellow#adff2f honeydew#f0fff0 hotpink#ff69b4 "
    "indianred#cd5c5c indigo#4b0082 ivory#fffff0 khaki#f0e68c lavender#e6e6fa lavenderblush#fff0f5 lawngreen#7cfc00 "
    "lemonchiffon#fffacd lightblue#add8e6 lightcoral#f08080 lightcyan#e0ffff lightgoldenrod#eedd82 "
    "lightgoldenrodyellow#fafad2 lightgray#d3d3d3 lightgreen#90ee90 lightpink#ffb6c1 lightsalmon#ffa07a "
    "lightseagreen#20b2aa lightskyblue#87cefa lightslateblue#8470ff lightslategray#778899 lightsteelblue#b0c4de "
    "lightyellow#ffffe0 lime#00ff00 limegreen#32cd32 linen#faf0e6 magenta#ff00ff maroon#b03060 "
    "mediumaquamarine#66cdaa mediumblue#0000cd mediumorchid#ba55d3 mediumpurple#9370db mediumseagreen#3cb371 "
    "mediumslateblue#7b68ee mediumspringgreen#00fa9a mediumturquoise#48d1cc mediumvioletred#c71585 "
    "midnightblue#191970 mintcream#f5fffa mistyrose#ffe4e1 moccasin#ffe4b5 navajowhite#ffdead navy#000080 "
    "navyblue#000080 oldlace#fdf5e6 olive#808000 olivedrab#6b8e23 orange#ffa500 orangered#ff4500 orchid#da70d6 "
    "palegoldenrod#eee8aa palegreen#98fb98 paleturquoise#afeeee palevioletred#db7093 papayawhip#ffefd5 "
    "peachpuff#ffdab9 peru#cd853f pink#ffc0cb plum#dda0dd powderblue#b0e0e6 purple#a020f0 red#ff0000 "
    "rosybrown#bc8f8f royalblue#4169e1 saddlebrown#8b4513 salmon#fa8072 sandybrown#f4a460 seagreen#2e8b57 "
    "seashell#fff5ee sienna#a0522d silver#c0c0c0 skyblue#87ceeb slateblue#6a5acd slategray#708090 snow#fffafa "
    "springgreen#00ff7f steelblue#4682b4 tan#d2b48c teal#008080 thistle#d8bfd8 tomato#ff6347 turquoise#40e0d0 "
    "violet#ee82ee violetred#d02090 wheat#f5deb3 white#ffffff whitesmoke#f5f5f5 yellow#ffff00 yellowgreen#9acd32 ";

// `share(i)` is from 0 to 1, for red, green and blue.
template <class Share>
Colour mixed(Share share) {
  Colour colour = 0;
  for (int i = 0; i < 3; ++i)
    colour = colour << 8 | static_cast<Colour>(std::lround(255 * std::clamp(share(i), 0.0, 1.0)));
  return colour;
}

double share_of(Colour colour, int i) { return (colour >> (16 - 8 * i) & 0xFF) / 255.0; }

// What is transparent shows the white of the paper.
std::optional<Colour> hexadecimal_colour(std::string_view digits) {
  std::string full(digits);
  if (digits.size() == 3) full = {digits[0], digits[0], digits[1], digits[1], digits[2], digits[2]};
  if (full.size() == 6) full += "ff";
  std::uint32_t value = 0;
  if (full.size() != 8 || std::from_chars(full.data(), full.data() + 8, value, 16).ptr != full.data() + 8)
    return std::nullopt;
  return mixed([&](int i) { return 1 - (1 - share_of(value >> 8, i)) * (value & 0xFF) / 255; });
}

std::optional<Colour> hsv_colour(std::string text) {
  std::ranges::replace(text, ',', ' ');
  double hue = 0;
  double saturation = 0;
  double value = 0;
  if (!(std::istringstream(text) >> hue >> saturation >> value)) return std::nullopt;
  return mixed([&](int i) {
    const double sextant = std::fmod(5 - 2 * i + 6 * std::clamp(hue, 0.0, 1.0), 6);
    return value * (1 - std::clamp(saturation, 0.0, 1.0) * std::clamp(std::min(sextant, 4 - sextant), 0.0, 1.0));
  });
}

}  // namespace

std::optional<Colour> colour_named(std::string_view text) {
  std::string name = lower_case(trimmed(text.substr(0, text.find_first_of(":;"))));
  if (name.starts_with('#')) return hexadecimal_colour(name.substr(1));
  if (name.empty() || name[0] < 'a') return hsv_colour(name);
  std::erase(name, ' ');
  if (const std::size_t grey = name.find("grey"); grey != std::string::npos) name[grey + 2] = 'a';
  const std::size_t letters = name.find_last_not_of("0123456789") + 1;
  const double shade = parse_number(name.substr(letters)).value_or(-1);
  name.resize(letters);
  const std::size_t place = kNamedColours.find(" " + name + "#");
  if (place == std::string_view::npos) return std::nullopt;
  const Colour plain = hexadecimal_colour(kNamedColours.substr(place + letters + 2, 6)).value_or(0);
  if (name == "gray" && shade >= 0) return mixed([&](int /*i*/) { return shade / 100; });
  if (shade < 1 || shade > 4) return plain;
  constexpr std::array kShades{1.0, 0.933, 0.804, 0.545};
  const double brightest = std::max({share_of(plain, 0), share_of(plain, 1), share_of(plain, 2), 0.01});
  return mixed([&](int i) { return kShades[static_cast<int>(shade) - 1] * share_of(plain, i) / brightest; });
}

}  // namespace uncross
