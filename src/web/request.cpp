#include "web/request.hpp"

#include <fmt/core.h>

#include "io/text.hpp"
#include "web/refusal.hpp"

namespace uncross {
namespace {

nlohmann::json checked_value(const std::string& name, const std::string& text, const ServeSettings& settings) {
  constexpr std::size_t kLongestValue = 255;
  if (name == "time_limit") {
    const double seconds = parse_number(text).value_or(0);
    if (seconds <= 0 || seconds > settings.max_seconds)
      throw Refusal(400, fmt::format("time_limit must be above 0, and at most {} seconds", settings.max_seconds));
    return seconds;
  }
  if (name == "header" || name == "simple" || name == "merge_output_gates") {
    if (!is_one_of(text, {"yes", "no", "true", "false"})) throw Refusal(400, name + " must be true or false");
    return is_one_of(text, {"yes", "true"}) ? "yes" : "no";
  }
  if (name == "method" && text != "auto" && text != "heuristic") throw Refusal(400, "method must be auto or heuristic");
  if (!is_one_of(name, {"filename", "format", "variant", "method", "weights", "uncrossable", "names"}))
    throw Refusal(400, "there is no option " + quote(name));
  if (text.size() > kLongestValue) throw Refusal(400, name + " is too long");
  return text;
}

}  // namespace

nlohmann::json checked_request(const nlohmann::json& given, const ServeSettings& settings) {
  constexpr int kUsualSeconds = 60;
  nlohmann::json request{{"version", 1},
                         {"kind", "solve"},
                         {"variant", "plain"},
                         {"method", "auto"},
                         {"time_limit", std::min(kUsualSeconds, settings.max_seconds)}};
  for (const auto& [name, value] : given.items()) {
    if (value.is_structured()) throw Refusal(400, quote(name) + " must be text, a number, true or false");
    const std::string text = value.is_string() ? value.get<std::string>() : value.dump();
    if (!value.is_null() && !text.empty()) request[name] = checked_value(name, text, settings);
  }
  return request;
}

}  // namespace uncross
