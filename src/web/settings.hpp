// What `uncross serve` hands to the program uncross-serve, and that to its children, in the environment.
#pragma once

#include <nlohmann/json.hpp>
#include <string>

namespace uncross {

inline constexpr const char* kSettingsVariable = "UNCROSS_SERVE_SETTINGS";

struct ServeSettings {
  std::string host = "127.0.0.1";
  int port = 8080;
  std::string data = "uncross-data";
  std::string token;
  int workers = 0;  // 0: one for each core
  int threads = 1;  // of a job
  int max_seconds = 600;
  int max_memory = 2048;  // MiB
  int max_upload = 16;    // MiB
  int max_queue = 1000;
  int max_rate = 600;  // submissions a minute from one address
};

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(ServeSettings, host, port, data, token, workers, threads, max_seconds, max_memory,
                                   max_upload, max_queue, max_rate)

}  // namespace uncross
