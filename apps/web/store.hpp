// The jobs on disk: an SQLite table, and a folder of files for each.
#pragma once

#include <filesystem>
#include <memory>
#include <mutex>
#include <nlohmann/json.hpp>
#include <optional>
#include <string>
#include <vector>

struct sqlite3;

namespace uncross {

struct Job {
  std::string id;
  std::string status =
      "queued";        // or done, cancelled or failed. A running job is stored as queued, and so starts again
  std::string key;     // equal for graphs that are known to be isomorphic; or empty
  std::string source;  // a finished job with the same key, or empty
  nlohmann::json facts = nlohmann::json::object();  // what the API tells about it
};

// For any thread. Members throw std::runtime_error, and then have changed nothing.
class Store {
 public:
  // Creates the folder if need be. Refuses one that another server is using, or that a later release wrote.
  explicit Store(const std::filesystem::path& folder);

  [[nodiscard]] std::filesystem::path folder_of(const std::string& id) const { return jobs_ / id; }
  // Its files are on the disk first.
  void save(const Job& job);
  [[nodiscard]] std::optional<Job> find(const std::string& id);
  // One that rests on no theorem is preferred.
  [[nodiscard]] std::optional<Job> solved_with(const std::string& key, bool no_theorems);
  // Those that are over, and were created before this time.
  [[nodiscard]] std::vector<Job> finished_before(const std::string& time);
  // Its files go first, so that a full disk does not prevent it.
  void remove(const std::string& id);
  // The oldest first.
  [[nodiscard]] std::vector<Job> queued();

 private:
  using Row = std::vector<std::string>;
  std::vector<Row> query(const char* sql, const Row& values = {});
  std::vector<Job> jobs_where(const std::string& condition, const Row& values);

  std::filesystem::path jobs_;
  std::mutex mutex_;
  std::unique_ptr<sqlite3, int (*)(sqlite3*)> database_;
};

}  // namespace uncross
