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
constexpr int kVersionWithBlocks = 2;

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

Record block_record(const std::string& fingerprint, std::int64_t index, Tally tally) {
  return {.fingerprint = fingerprint,
          .name = fmt::format("block {}", index + 1),
          .status = "counted",
          .block = std::make_shared<Tally>(std::move(tally))};
}

Record record_from(const nlohmann::json& json, const BatchHeader& header) {
  if (header.block > 1) return block_record(json.at("fingerprint"), json.at("index"), read_tally(json));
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
    if (json["uncross_batch"] != kBatchVersion && json["uncross_batch"] != kVersionWithBlocks)
      throw std::runtime_error("this is from a later release of uncross");
    results.header = {json.at("settings"), json.at("shard"), json.at("shards")};
    if (json["uncross_batch"] == kVersionWithBlocks) results.header->block = std::max(json.at("block").get<int>(), 2);
    if (results.header->shard < 1 || results.header->shard > results.header->shards)
      throw std::runtime_error("there is no such shard");
  } else if (json.contains("digest")) {
    results.end = {json.at("graphs"), json.at("digest")};
  } else {
    const auto [entry, is_new] = results.records.try_emplace(json.at("index").get<std::int64_t>());
    if (!is_new && !entry->second.is_interrupted && !json.contains("again"))
      throw std::runtime_error("a second result for " + entry->second.name);
    entry->second = record_from(json, *results.header);
    entry->second.file = path.string();
    entry->second.offset = results.whole_bytes;
  }
}

}  // namespace

Record record_of(const Answer& answer) {
  const Result& result = answer.found.result;
  return {.name = answer.question.name,
          .status = std::string(answer.status()),
          .vertices = answer.question.vertices(),
          .edges = answer.question.edges(),
          .lower_bound = result.lower_bound,
          .upper_bound = result.upper_bound,
          .seconds = result.seconds,
          .theorems = result.theorems};
}

Tally tally_of(const Record& record) {
  if (record.block) return *record.block;
  Tally tally{.graphs = 1,
              .proven = record.status == "optimal" || record.status == "no_drawing" ? 1 : 0,
              .errors = record.status == "error" ? 1 : 0,
              .resting = record.theorems.empty() ? 0 : 1,
              .theorems = record.theorems,
              .seconds = record.seconds,
              .slowest = record.name,
              .longest = record.seconds};
  const ListedGraph graph{record.name, "", record.lower_bound, record.upper_bound};
  if (tally.proven + tally.errors == 0) tally.open = {graph};
  if (record.status == "optimal") {
    tally.values[record.upper_bound] = 1;
    tally.highest = {graph};
  }
  return tally;
}

std::string graph6_of(const Record& record) {
  constexpr std::int64_t kMostEdges = 2000;
  std::ifstream file(record.file, std::ios::binary);
  std::string line;
  if (record.edges > kMostEdges || !std::getline(file.seekg(record.offset), line)) return "";
  try {
    const auto json = nlohmann::json::parse(line);
    const bool is_plain = !json.contains("variant") && !json.contains("weights") && !json.contains("uncrossable");
    if (!is_plain || !json.value("format", "").ends_with('6')) return "";  // any other graph has a file to look at
    Graph graph{.vertices = json.at("vertices"), .edges = {}};
    for (const auto& ends : json.at("edge_list")) {
      const Edge& edge = graph.edges.emplace_back(Edge{ends.at(0), ends.at(1)});
      if (std::min(edge.u, edge.v) < 0 || std::max(edge.u, edge.v) >= graph.vertices) return "";
    }
    return graph6_for_lists(graph);
  } catch (const nlohmann::json::exception&) {
    return "";
  }
}

Results read_results(const std::filesystem::path& path) {
  std::ifstream file(path, std::ios::binary);
  if (!file) throw std::runtime_error("cannot read " + path.string());
  Results results;
  std::string line;
  for (std::int64_t number = 1; std::getline(file, line); ++number) {
    // A kill can cut the last line off, but a file of some other kind must not be taken for that.
    if (file.eof() && (results.header || line.starts_with("{\"uncross_batch\""))) break;
    try {
      const bool has_blocks = results.header && results.header->block > 1;
      take_line_of_results(has_blocks ? nlohmann::json::parse(line) : head_of(line), path, results);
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
  OrderedJson line{{"uncross_batch", header.block > 1 ? kVersionWithBlocks : kBatchVersion},
                   {"settings", header.settings},
                   {"shard", header.shard},
                   {"shards", header.shards}};
  if (header.block > 1) line["block"] = header.block;
  return as_line(line);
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
  const bool is_again = earlier_.records.contains(index);
  if (is_interrupted && is_again && !earlier_.records.at(index).is_interrupted) return;  // the earlier answer is better
  Record record = record_of(answer);
  record.fingerprint = fingerprint;
  record.is_interrupted = is_interrupted;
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

void ResultFile::add_block(std::int64_t index, const std::string& fingerprint, Tally tally) {
  OrderedJson line{{"index", index}, {"fingerprint", fingerprint}};
  write_tally(tally, line);
  add(index, block_record(fingerprint, index, std::move(tally)), as_line(line));
}

void ResultFile::add(std::int64_t index, Record record, std::string_view line) {
  record.file = path_.string();
  const std::scoped_lock lock(mutex_);
  record.offset = size_;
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
