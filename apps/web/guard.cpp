#include "web/guard.hpp"

#include <arpa/inet.h>
#include <fmt/core.h>

#include <algorithm>

#include "base/text.hpp"
#include "web/refusal.hpp"

namespace uncross {
namespace {

bool is_loopback(const std::string& name) {
  in_addr address{};
  return is_one_of(name, {"localhost", "::1", "[::1]"}) ||
         (::inet_pton(AF_INET, name.c_str(), &address) == 1 && ntohl(address.s_addr) >> 24 == 127);
}

// The time does not depend on where they differ.
bool is_the_secret(std::string_view given, std::string_view secret) {
  std::size_t difference = given.size() ^ secret.size();
  for (std::size_t i = 0; i < given.size(); ++i)
    difference |= static_cast<unsigned char>(given[i] ^ secret[i % secret.size()]);
  return difference == 0;
}

std::string_view token_in_cookie(std::string_view cookie) {
  constexpr std::string_view kName = "uncross_token=";
  const std::size_t at = cookie.find(kName);
  if (at == std::string_view::npos) return {};
  cookie.remove_prefix(at + kName.size());
  return cookie.substr(0, cookie.find(';'));
}

}  // namespace

Guard::Guard(const ServeSettings& settings) : settings_(settings) {
  constexpr std::size_t kShortestToken = 16;
  const std::string& token = settings.token;
  const auto fits_cookie = [](unsigned char c) {
    return c > ' ' && c <= '~' && std::string_view("\",;\\").find(static_cast<char>(c)) == std::string_view::npos;
  };
  if (token.empty() && !is_loopback(settings.host))
    throw std::invalid_argument(
        "to listen beyond this machine, set a token: UNCROSS_TOKEN=$(openssl rand -hex 16), or --token");
  if (!token.empty() && (token.size() < kShortestToken || !std::ranges::all_of(token, fits_cookie)))
    throw std::invalid_argument(
        "a token is 16 or more ASCII characters, without spaces, quotes, commas, semicolons or backslashes");
}

// Another site can point its own name at this machine, and would then count as the same origin.
void Guard::require_own_name(const Caller& caller) const {
  const std::string name = caller.host.ends_with(']') ? caller.host : caller.host.substr(0, caller.host.rfind(':'));
  if (settings_.token.empty() && !is_loopback(name))
    throw Refusal(403, "without a token, this server answers only to localhost and 127.0.0.1");
}

void Guard::require_access(const Caller& caller, bool changes_something) const {
  require_own_name(caller);
  // Browsers say where a request comes from in one of two ways. The first also holds behind a proxy.
  const bool is_foreign = caller.fetch_site.empty()
                              ? !caller.origin.empty() && caller.origin != "http://" + caller.host &&
                                    caller.origin != "https://" + caller.host
                              : !is_one_of(caller.fetch_site, {"same-origin", "none"});
  if (changes_something && is_foreign) throw Refusal(403, "pages of other sites cannot use this server");
  if (settings_.token.empty() || is_the_secret(caller.authorization, "Bearer " + settings_.token)) return;
  // A cookie goes along with whatever the browser asks for, so it is good only for links to files.
  if (changes_something || !is_the_secret(token_in_cookie(caller.cookie), settings_.token))
    throw Refusal(401, "this server needs its token, as \"Authorization: Bearer TOKEN\"");
}

void Guard::count_submission(const std::string& address) {
  constexpr double kMinute = 60;
  const std::scoped_lock lock(mutex_);
  const double now = clock_.elapsed();
  const double most = settings_.max_rate;
  std::erase_if(allowances_, [&](const auto& entry) { return entry.second.time < now - kMinute; });
  Allowance& allowance = allowances_.try_emplace(address, Allowance{most, now}).first->second;
  allowance = {std::min(most, allowance.left + (now - allowance.time) * most / kMinute), now};
  if (allowance.left < 1)
    throw Refusal(429, fmt::format("one address may submit {} jobs a minute; try again shortly", settings_.max_rate));
  allowance.left -= 1;
}

}  // namespace uncross
