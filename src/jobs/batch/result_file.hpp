// The result file of a batch: JSON Lines that are only ever appended. See docs/cluster.md.
#pragma once

#include <cstdint>
#include <filesystem>
#include <map>
#include <mutex>
#include <optional>
#include <string>

#include "base/stop.hpp"
#include "jobs/answer.hpp"
#include "proof/theorems.hpp"

namespace uncross {

struct BatchHeader {
  std::string settings;  // all that could change an answer
  int shard = 1;
  int shards = 1;

  bool operator==(const BatchHeader&) const = default;
};

// Of all the inputs, in every shard.
struct BatchEnd {
  std::int64_t graphs = 0;
  std::string digest;

  bool operator==(const BatchEnd&) const = default;
};

// What a summary needs of a line.
struct Record {
  std::string fingerprint;
  std::string name;
  std::string status;  // of the answer, or "error"
  std::string error;
  bool is_interrupted = false;
  std::int64_t vertices = 0;
  std::int64_t edges = 0;
  Cost lower_bound = 0;
  Cost upper_bound = kInfinite;
  double seconds = 0;
  bool has_proof = false;
  bool has_picture = false;
  std::filesystem::path file;
  std::int64_t offset = 0;
  Theorems theorems;
};

struct Results {
  std::optional<BatchHeader> header;  // unless the file is empty
  std::optional<BatchEnd> end;
  std::map<std::int64_t, Record> records;  // by index, from 0
  std::int64_t whole_bytes = 0;            // before a last line that was cut off
};

// Throws std::runtime_error, also if a graph has two finished records.
[[nodiscard]] Results read_results(const std::filesystem::path& path);

// Each is a line.
[[nodiscard]] std::string header_line(const BatchHeader& header);
[[nodiscard]] std::string end_line(const BatchEnd& end);

class ResultFile {
 public:
  // Opens or creates it. Throws std::runtime_error if another batch is writing it, or if it has another header.
  ResultFile(const std::filesystem::path& path, const BatchHeader& header);
  ResultFile(const ResultFile&) = delete;
  ResultFile& operator=(const ResultFile&) = delete;
  ~ResultFile();

  [[nodiscard]] const Results& earlier() const { return earlier_; }
  // For any thread. Both throw std::system_error, and then leave the file as it was.
  void add(std::int64_t index, const std::string& fingerprint, bool is_interrupted, const Answer& answer);
  void add_error(std::int64_t index, const std::string& fingerprint, const std::string& name, const std::string& error);
  // Returns all records. `end` is missing if the batch is not over.
  Results finish(const std::optional<BatchEnd>& end);

 private:
  void add(std::int64_t index, Record record, std::string_view line);
  void append(std::string_view line);

  std::filesystem::path path_;
  int descriptor_;
  Results earlier_;
  std::map<std::int64_t, Record> added_;
  std::mutex mutex_;
  std::int64_t size_ = 0;
  Stop since_sync_;
};

}  // namespace uncross
