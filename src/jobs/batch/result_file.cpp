#include "jobs/batch/result_file.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/file.h>
#include <unistd.h>

#include <fstream>
#include <nlohmann/json.hpp>

namespace uncross {
namespace {

using OrderedJson = nlohmann::ordered_json;

constexpr int kBatchVersion = 1;

std::string as_line(const OrderedJson& json) {
  return json.dump(-1, ' ', false, OrderedJson::error_handler_t::replace) + "\n";
}

// Without the lists that hold the drawing, and are most of it.
nlohmann::json head_of(const std::string& line) {
  using Event = nlohmann::json::parse_event_t;
  bool keeps_list = false;
  return nlohmann::json::parse(line, [&](int /*depth*/, Event event, nlohmann::json& value) {
    if (event == Event::key) keeps_list = value.get_ref<const std::string&>() == "theorems";
    return event != Event::array_start || keeps_list;
  });
}

Record record_from(const nlohmann::json& json) {
  Record record{json.at("fingerprint"), json.at("name"), json.at("status"), json.value("error", ""),
                json.value("interrupted", false)};
  if (record.status == "error") return record;
  const auto bound = [&](const char* name) { return json.at(name).is_null() ? kInfinite : json.at(name).get<Cost>(); };
  record.vertices = json.at("vertices");
  record.edges = json.at("edges");
  record.lower_bound = bound("lower_bound");
  record.upper_bound = bound("upper_bound");
  record.seconds = json.at("seconds");
  record.theorems = json.value("theorems", Theorems());
  record.has_proof = json.contains("proof");
  record.has_picture = json.contains("picture");
  return record;
}

void take_line_of_results(const nlohmann::json& json, const std::filesystem::path& path, Results& results) {
  if (!results.header) {
    if (!json.contains("uncross_batch")) throw std::runtime_error("this is no result file of uncross batch");
    if (json["uncross_batch"] != kBatchVersion) throw std::runtime_error("this is from a later release of uncross");
    results.header = {json.at("settings"), json.at("shard"), json.at("shards")};
    if (results.header->shard < 1 || results.header->shard > results.header->shards)
      throw std::runtime_error("there is no such shard");
  } else if (json.contains("digest")) {
    results.end = {json.at("graphs"), json.at("digest")};
  } else {
    const auto [entry, is_new] = results.records.try_emplace(json.at("index").get<std::int64_t>());
    if (!is_new && !entry->second.is_interrupted && !json.contains("again"))
      throw std::runtime_error("a second result for " + entry->second.name);
    entry->second = record_from(json);
    entry->second.file = path;
    entry->second.offset = results.whole_bytes;
  }
}

}  // namespace

Results read_results(const std::filesystem::path& path) {
  std::ifstream file(path, std::ios::binary);
  if (!file) throw std::runtime_error("cannot read " + path.string());
  Results results;
  std::string line;
  for (std::int64_t number = 1; std::getline(file, line); ++number) {
    // A kill can cut the last line off, but a file of some other kind must not be taken for that.
    if (file.eof() && (results.header || line.starts_with("{\"uncross_batch\""))) break;
    try {
      take_line_of_results(head_of(line), path, results);
    } catch (const nlohmann::json::exception&) {
      throw std::runtime_error(fmt::format("{}: line {}: this is no line of uncross batch", path.string(), number));
    } catch (const std::runtime_error& error) {
      throw std::runtime_error(fmt::format("{}: line {}: {}", path.string(), number, error.what()));
    }
    results.whole_bytes += std::ssize(line) + 1;
  }
  return results;
}

std::string header_line(const BatchHeader& header) {
  return as_line({{"uncross_batch", kBatchVersion},
                  {"settings", header.settings},
                  {"shard", header.shard},
                  {"shards", header.shards}});
}

std::string end_line(const BatchEnd& end) { return as_line({{"graphs", end.graphs}, {"digest", end.digest}}); }

ResultFile::ResultFile(const std::filesystem::path& path, const BatchHeader& header)
    : path_(path), descriptor_(::open(path.c_str(), O_WRONLY | O_CREAT | O_APPEND | O_CLOEXEC, 0666)) {
  if (descriptor_ < 0) throw std::system_error(errno, std::generic_category(), "cannot write " + path.string());
  try {
    if (!std::filesystem::is_regular_file(path))
      throw std::runtime_error(path.string() + ": the results must go to a regular file");
    if (::flock(descriptor_, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK)
      throw std::runtime_error(path.string() + ": another batch is writing it");
    earlier_ = read_results(path);
    if (const auto& old = earlier_.header; old && *old != header) {
      throw std::runtime_error(
          fmt::format("{}: it is from a batch with other options ({}, shard {}/{}); give those, or another file",
                      path.string(), old->settings, old->shard, old->shards));
    }
    std::filesystem::resize_file(path, size_ = earlier_.whole_bytes);
    if (!earlier_.header) append(header_line(header));
  } catch (...) {
    ::close(descriptor_);
    throw;
  }
}

ResultFile::~ResultFile() {
  ::fdatasync(descriptor_);
  ::close(descriptor_);
}

void ResultFile::add(std::int64_t index, const std::string& fingerprint, bool is_interrupted, const Answer& answer) {
  const Question& question = answer.question;
  const Result& result = answer.found.result;
  const bool is_again = earlier_.records.contains(index);
  if (is_interrupted && is_again && !earlier_.records.at(index).is_interrupted) return;  // the earlier answer is better
  Record record{fingerprint,
                question.name,
                std::string(answer.status()),
                "",
                is_interrupted,
                question.vertices(),
                question.edges(),
                result.lower_bound,
                result.upper_bound,
                result.seconds};
  record.theorems = result.theorems;
  add(index, std::move(record),
      as_json(answer,
              fmt::format(R"("index": {}, "fingerprint": "{}", {}{})", index, fingerprint,
                          is_again ? R"("again": true, )" : "", is_interrupted ? R"("interrupted": true, )" : "")));
}

void ResultFile::add_error(std::int64_t index, const std::string& fingerprint, const std::string& name,
                           const std::string& error) {
  if (earlier_.records.contains(index) && !earlier_.records.at(index).is_interrupted) return;
  add(index, {fingerprint, name, "error", error},
      as_line({{"index", index}, {"fingerprint", fingerprint}, {"name", name}, {"status", "error"}, {"error", error}}));
}

void ResultFile::add(std::int64_t index, Record record, std::string_view line) {
  const std::scoped_lock lock(mutex_);
  append(line);
  added_[index] = std::move(record);
}

Results ResultFile::finish(const std::optional<BatchEnd>& end) {
  if (end && earlier_.end != end) append(end_line(*end));
  added_.merge(earlier_.records);
  return {.end = end, .records = std::move(added_)};
}

void ResultFile::append(std::string_view line) {
  constexpr double kSecondsBetweenSyncs = 5;
  for (std::string_view rest = line; !rest.empty();) {
    const ssize_t written = ::write(descriptor_, rest.data(), rest.size());
    if (const int cause = errno; written < 0) {
      std::filesystem::resize_file(path_, size_);
      throw std::system_error(cause, std::generic_category(), "cannot write " + path_.string());
    }
    rest.remove_prefix(written);
  }
  size_ += std::ssize(line);
  if (since_sync_.elapsed() < kSecondsBetweenSyncs) return;
  ::fdatasync(descriptor_);
  since_sync_ = Stop();
}

}  // namespace uncross
