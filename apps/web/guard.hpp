// Who may ask, and how often.
#pragma once

#include <map>
#include <mutex>
#include <string>

#include "base/stop.hpp"
#include "jobs/request.hpp"

namespace uncross {

// The headers that matter; each is empty if it is missing.
struct Caller {
  std::string host;
  std::string origin;
  std::string fetch_site;
  std::string authorization;
  std::string cookie;
};

// For any thread. Members throw Refusal.
class Guard {
 public:
  // `settings` outlives the guard. Throws std::invalid_argument if they need a token and have no good one.
  explicit Guard(const ServeSettings& settings);

  // For the page, which holds nothing secret.
  void require_own_name(const Caller& caller) const;
  void require_access(const Caller& caller, bool changes_something) const;
  void count_submission(const std::string& address);

 private:
  struct Allowance {
    double left = 0;
    double time = 0;
  };

  const ServeSettings& settings_;
  std::mutex mutex_;
  Stop clock_;
  std::map<std::string, Allowance> allowances_;
};

}  // namespace uncross
