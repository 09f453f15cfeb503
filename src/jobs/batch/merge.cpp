#include "jobs/batch/merge.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <fstream>
#include <set>

#include "base/atomic_file.hpp"

namespace uncross {
namespace {

// Names the first few of the numbers from 1 to `last` that are missing.
template <class IsThere>
void report_missing(const char* what, std::int64_t last, std::int64_t present, IsThere is_there,
                    std::vector<std::string>& problems) {
  constexpr std::size_t kListed = 10;
  std::vector<std::int64_t> some;
  for (std::int64_t number = 1; number <= last && some.size() < kListed; ++number) {
    if (!is_there(number)) some.push_back(number);
  }
  if (some.empty()) return;
  problems.push_back(fmt::format("{} of {} {} are missing: {}{}", last - present, last, what, fmt::join(some, ", "),
                                 last - present > std::ssize(some) ? ", ..." : ""));
}

void absorb(Results& all, Results part, const std::string& path) {
  if (part.header->settings != all.header->settings || part.header->shards != all.header->shards ||
      part.header->block != all.header->block)
    throw std::runtime_error(fmt::format("{}: its options ({}, {} shards) are not those of the files before it", path,
                                         part.header->settings, part.header->shards));
  if (part.end && all.end && *part.end != *all.end)
    throw std::runtime_error(path + ": its input graphs are not those of the files before it");
  if (part.end) all.end = part.end;
  all.records.merge(part.records);
  if (part.records.empty()) return;
  const auto& [index, record] = *part.records.begin();
  throw std::runtime_error(
      fmt::format("doubled work: {} is in both {} and {}", record.name, all.records.at(index).file, path));
}

}  // namespace

BatchOutcome merge_results(const std::vector<std::string>& paths) {
  BatchOutcome merged;
  Results& all = merged.results;
  std::set<std::int64_t> shards;
  for (const std::string& path : paths) {
    Results part = read_results(path);
    if (!part.header) throw std::runtime_error(path + ": it is empty");
    if (!all.header) all.header = part.header;
    if (!part.end) merged.problems.push_back(path + " is not finished; run its batch again to resume it");
    shards.insert(part.header->shard);
    absorb(all, std::move(part), path);
  }
  report_missing(
      "shards", all.header->shards, std::ssize(shards), [&](std::int64_t shard) { return shards.contains(shard); },
      merged.problems);
  const auto is_done = [&](std::int64_t number) {
    return all.records.contains(number - 1) && !all.records.at(number - 1).is_interrupted;
  };
  const auto done = std::count_if(all.records.begin(), all.records.end(),
                                  [](const auto& entry) { return !entry.second.is_interrupted; });
  if (all.end)
    report_missing(all.header->block > 1 ? "blocks" : "graphs", all.header->lines_for(all.end->graphs), done, is_done,
                   merged.problems);
  all.header->shard = all.header->shards = 1;
  if (!merged.problems.empty()) all.end.reset();
  return merged;
}

void write_results(const Results& results, const std::filesystem::path& path) {
  AtomicFile out(path);
  out.write(header_line(*results.header));
  std::map<std::string, std::ifstream> open;
  std::string line;
  for (const auto& [index, record] : results.records) {
    constexpr std::size_t kMostOpenFiles = 200;
    if (open.size() > kMostOpenFiles) open.clear();
    std::ifstream& file = open.try_emplace(record.file, record.file, std::ios::binary).first->second;
    if (!std::getline(file.seekg(record.offset), line)) throw std::runtime_error("cannot read " + record.file);
    out.write(line + "\n");
  }
  if (results.end) out.write(end_line(*results.end));
  out.commit();
}

}  // namespace uncross
