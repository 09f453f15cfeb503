#include "web/store.hpp"

#include <fcntl.h>
#include <sqlite3.h>
#include <unistd.h>

#include <stdexcept>

namespace uncross {
namespace {

namespace fs = std::filesystem;

constexpr int kSchemaVersion = 1;

void flush_to_disk(const fs::path& path) {
  const int descriptor = ::open(path.c_str(), O_RDONLY | O_CLOEXEC);
  if (descriptor < 0) return;
  const int cause = ::fsync(descriptor) == 0 ? 0 : errno;
  ::close(descriptor);
  if (cause != 0) throw std::system_error(cause, std::generic_category(), "cannot write a job's files");
}

}  // namespace

Store::Store(const fs::path& folder) : jobs_(fs::absolute(folder) / "jobs"), database_(nullptr, sqlite3_close) {
  if (sqlite3_libversion_number() < 3'038'000)  // the first with the operator ->>
    throw std::runtime_error(std::string("the service needs SQLite 3.38 or later, not ") + sqlite3_libversion());
  if (fs::create_directories(folder)) fs::permissions(folder, fs::perms::owner_all);  // ids are secrets
  fs::create_directories(jobs_);
  sqlite3* opened = nullptr;
  sqlite3_open((jobs_.parent_path() / "jobs.sqlite").c_str(), &opened);
  database_.reset(opened);
  query("PRAGMA locking_mode = EXCLUSIVE");
  query("BEGIN EXCLUSIVE");
  const int version = std::stoi(query("PRAGMA user_version").at(0).at(0));
  if (version > kSchemaVersion) throw std::runtime_error("the job database is from a later release of uncross");
  if (version == 0) {
    query(
        "CREATE TABLE jobs (id TEXT UNIQUE NOT NULL, status TEXT NOT NULL, key TEXT NOT NULL, source TEXT NOT NULL, "
        "facts TEXT NOT NULL)");
    query("CREATE INDEX jobs_by_key ON jobs (key, status)");
    query("PRAGMA user_version = 1");
  }
  query("COMMIT");
  query("PRAGMA journal_mode = WAL");
}

std::vector<Store::Row> Store::query(const char* sql, const Row& values) {
  const std::scoped_lock lock(mutex_);
  sqlite3_stmt* prepared = nullptr;
  int status = sqlite3_prepare_v2(database_.get(), sql, -1, &prepared, nullptr);
  const std::unique_ptr<sqlite3_stmt, decltype(&sqlite3_finalize)> statement(prepared, sqlite3_finalize);
  for (int i = 0; i < std::ssize(values) && status == SQLITE_OK; ++i)
    status = sqlite3_bind_text(prepared, i + 1, values[i].c_str(), -1, nullptr);
  std::vector<Row> rows;
  while ((status == SQLITE_OK || status == SQLITE_ROW) && (status = sqlite3_step(prepared)) == SQLITE_ROW) {
    Row& row = rows.emplace_back(sqlite3_column_count(prepared));
    for (int i = 0; i < std::ssize(row); ++i) row[i] = reinterpret_cast<const char*>(sqlite3_column_text(prepared, i));
  }
  if (status == SQLITE_BUSY) throw std::runtime_error("another server is using this folder");
  if (status != SQLITE_DONE)
    throw std::runtime_error(std::string("the job database: ") + sqlite3_errmsg(database_.get()));
  return rows;
}

std::vector<Job> Store::jobs_where(const std::string& condition, const Row& values) {
  std::vector<Job> jobs;
  for (const Row& row : query(("SELECT id, status, key, source, facts FROM jobs WHERE " + condition).c_str(), values))
    jobs.push_back({row[0], row[1], row[2], row[3], nlohmann::json::parse(row[4])});
  return jobs;
}

void Store::save(const Job& job) {
  std::error_code ignored;
  for (const fs::directory_entry& file : fs::directory_iterator(folder_of(job.id), ignored)) flush_to_disk(file.path());
  flush_to_disk(folder_of(job.id));
  query(
      "INSERT INTO jobs VALUES (?1, ?2, ?3, ?4, ?5) ON CONFLICT (id) DO UPDATE SET status = ?2, source = ?4, facts = "
      "?5",
      {job.id, job.status, job.key, job.source, job.facts.dump()});
}

std::optional<Job> Store::find(const std::string& id) {
  const std::vector<Job> jobs = jobs_where("id = ?", {id});
  return jobs.empty() ? std::nullopt : std::optional(jobs[0]);
}

std::optional<Job> Store::solved_with(const std::string& key, bool no_theorems) {
  const std::vector<Job> jobs = jobs_where(
      "key = ? AND key != '' AND status = 'done' AND facts ->> 'result' = 'optimal' "
      "ORDER BY facts ->> 'theorems' IS NOT NULL, rowid DESC LIMIT 1",
      {key});
  return jobs.empty() || (no_theorems && jobs[0].facts.contains("theorems")) ? std::nullopt : std::optional(jobs[0]);
}

std::vector<Job> Store::finished_before(const std::string& time) {
  return jobs_where("status != 'queued' AND json_extract(facts, '$.created') < ?", {time});
}

void Store::remove(const std::string& id) {
  fs::remove_all(folder_of(id));
  query("DELETE FROM jobs WHERE id = ?", {id});
}

std::vector<Job> Store::queued() { return jobs_where("status = 'queued' ORDER BY rowid", {}); }

}  // namespace uncross
