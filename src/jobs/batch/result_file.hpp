// The result file of a batch: JSON Lines that are only ever appended. See docs/cluster.md.
#pragma once

#include <cstdint>
#include <filesystem>
#include <map>
#include <memory>
#include <mutex>
#include <optional>
#include <string>

#include "base/stop.hpp"
#include "jobs/answer.hpp"
#include "jobs/batch/tally.hpp"

namespace uncross {

struct BatchHeader {
  std::string settings;  // all that could change an answer
  int shard = 1;
  int shards = 1;
  int block = 1;  // graphs in a line. Of more than one, just their tally is kept

  [[nodiscard]] std::int64_t lines_for(std::int64_t graphs) const { return (graphs + block - 1) / block; }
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
  std::string file;
  std::int64_t offset = 0;
  Theorems theorems;
  std::shared_ptr<const Tally> block;  // then the status is "counted"
};

[[nodiscard]] Record record_of(const Answer& answer);
// Without graph6.
[[nodiscard]] Tally tally_of(const Record& record);
// For graph6_for_lists(), from the record's line. Empty if that cannot be read.
[[nodiscard]] std::string graph6_of(const Record& record);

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
  // For any thread. They throw std::system_error, and then leave the file as it was.
  void add(std::int64_t index, const std::string& fingerprint, bool is_interrupted, const Answer& answer);
  void add_error(std::int64_t index, const std::string& fingerprint, const std::string& name, const std::string& error);
  void add_block(std::int64_t index, const std::string& fingerprint, Tally tally);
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
