#include "web/job_queue.hpp"

#include <fmt/chrono.h>
#include <fmt/format.h>
#include <fmt/ranges.h>
#include <unistd.h>

#include <array>

#include "base/atomic_file.hpp"
#include "base/processor.hpp"
#include "proof/sha256.hpp"
#include "web/refusal.hpp"
#include "web/request.hpp"

namespace uncross {
namespace {

using namespace std::chrono_literals;

constexpr int kShortTasks = 4;  // at a time
constexpr double kSecondsToRead = 10;
constexpr double kSecondsToDraw = 30;

std::string new_id() {
  std::array<unsigned char, 16> bytes{};
  if (::getentropy(bytes.data(), bytes.size()) != 0)
    throw std::system_error(errno, std::generic_category(), "no random numbers");
  return fmt::format("{:02x}", fmt::join(bytes, ""));
}

std::string timestamp(std::time_t time) { return fmt::format("{:%FT%TZ}", fmt::gmtime(time)); }

void remove_partial_files(const std::filesystem::path& folder) {
  std::error_code ignored;
  for (const auto& file : std::filesystem::directory_iterator(folder, ignored)) {
    if (file.path().extension() == ".part") std::filesystem::remove(file.path(), ignored);
  }
}

}  // namespace

JobQueue::JobQueue(const ServeSettings& settings)
    : settings_(settings), store_(settings.data), short_tasks_(kShortTasks) {
  for (Job& job : store_.queued()) enqueue(std::move(job));
  const int workers = settings.workers > 0 ? settings.workers : std::max(1, threads_or_cores(0) / settings.threads);
  for (int i = 0; i <= workers; ++i) threads_.emplace_back([this, i] { work(i == 0 ? to_copy_ : to_solve_); });
  if (settings.keep_days > 0) threads_.emplace_back([this] { remove_old_jobs(); });
}

JobQueue::~JobQueue() {
  const std::scoped_lock lock(mutex_);
  is_closing_ = true;
  changed_.notify_all();
}

void JobQueue::enqueue(Job job) {
  const std::string id = job.id;
  (job.source.empty() ? to_solve_ : to_copy_).push_back(id);
  live_[id] = {std::move(job)};
  changed_.notify_all();
}

nlohmann::json JobQueue::run_now(const std::string& task, const std::string& id, double seconds) {
  if (!short_tasks_.try_acquire_for(20s)) throw Refusal(503, "the server is busy; try again in a minute");
  nlohmann::json facts = nlohmann::json::object();
  const std::string failure = run_child(
      task, store_.folder_of(id), seconds, [&](const nlohmann::json& report) { facts.update(report); },
      [&] { return is_closing_ ? Wish::kDie : Wish::kGoOn; });
  short_tasks_.release();
  if (!failure.empty()) facts.emplace("error", failure);
  return facts;
}

void JobQueue::read_input(Job& job, const std::string& sender, bool no_theorems) {
  nlohmann::json facts = run_now("read", job.id, kSecondsToRead);
  if (!facts.contains("name")) throw Refusal(400, facts.value("error", "the graph cannot be read"));
  job.key = settings_.no_reuse ? "" : facts.value("key", "");
  if (!job.key.empty() && !sender.empty()) job.key = sha256_of(job.key + sender);
  facts.erase("key");
  facts.erase("error");  // finding the key may fail
  job.facts.update(facts);
  if (const std::optional<Job> known = store_.solved_with(job.key, no_theorems)) {
    job.source = known->id;
    job.facts["lower_bound"] = job.facts["upper_bound"] = known->facts["upper_bound"];
    if (known->facts.contains("theorems")) job.facts["theorems"] = known->facts["theorems"];
  }
}

std::string JobQueue::submit(const nlohmann::json& request, std::string_view input, const std::string& sender) {
  const auto require_room = [&] {
    if (std::ssize(to_solve_) + std::ssize(to_copy_) >= settings_.max_queue)
      throw Refusal(503, fmt::format("the queue is full, with {} jobs waiting; try again later", settings_.max_queue));
  };
  std::unique_lock lock(mutex_);
  require_room();
  lock.unlock();
  Job job{.id = new_id(), .facts = {{"kind", request.at("kind")}, {"created", timestamp(std::time(nullptr))}}};
  for (const char* name : {"variant", "time_limit"}) job.facts[name] = request.value(name, nlohmann::json());
  const std::filesystem::path folder = store_.folder_of(job.id);
  try {
    std::filesystem::create_directory(folder);
    write_whole_file(folder / "input", input);
    write_whole_file(folder / "request.json", request.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace));
    if (request["kind"] == "solve") read_input(job, sender, stored_request(request).solve.no_theorems);
    lock.lock();
    require_room();
    lock.unlock();
    store_.save(job);
  } catch (...) {
    std::error_code ignored;
    std::filesystem::remove_all(folder, ignored);
    throw;
  }
  lock.lock();
  enqueue(job);
  if (!job.source.empty()) changed_.wait_for(lock, 1s, [&] { return !live_.contains(job.id); });
  return job.id;
}

nlohmann::json JobQueue::describe(const std::string& id) {
  std::optional<Job> job;
  if (const std::scoped_lock lock(mutex_); live_.contains(id)) {
    const Live& live = live_.at(id);
    job = live.job;
    if (live.is_running) job->status = "running";
    const auto place = std::find(to_solve_.begin(), to_solve_.end(), id);
    if (place != to_solve_.end()) job->facts["ahead"] = place - to_solve_.begin();
  }
  if (!job) job = store_.find(id);
  if (!job) throw Refusal(404, "there is no such job");
  job->facts.update({{"id", id}, {"status", job->status}, {"url", "/jobs/" + id}});
  return job->facts;
}

void JobQueue::cancel(const std::string& id) {
  const std::scoped_lock lock(mutex_);
  const auto found = live_.find(id);
  if (found == live_.end() || found->second.job.status != "queued") return;
  Live& live = found->second;
  live.is_cancelled = true;
  if (live.is_running) return;
  std::erase(to_solve_, id);
  std::erase(to_copy_, id);
  live.job.status = "cancelled";
  store_.save(live.job);
  live_.erase(found);
}

void JobQueue::remove(const std::string& id) {
  const std::string status = describe(id)["status"];
  if (status == "queued" || status == "running") throw Refusal(409, "the job is not over; cancel it first");
  // One that is still among the live ones could not be stored.
  if (const std::scoped_lock lock(mutex_); live_.contains(id)) live_.erase(id);
  store_.remove(id);
}

void JobQueue::remove_old_jobs() {
  constexpr std::time_t kDay = 24 * 60 * 60;
  for (std::unique_lock lock(mutex_); !is_closing_; changed_.wait_for(lock, 1h, [&] { return is_closing_.load(); })) {
    lock.unlock();
    try {
      for (const Job& job : store_.finished_before(timestamp(std::time(nullptr) - kDay * settings_.keep_days))) {
        if (!is_closing_) store_.remove(job.id);
      }
    } catch (const std::runtime_error& error) {
      fmt::print(stderr, "uncross: old jobs could not be deleted: {}\n", error.what());
    }
    lock.lock();
  }
}

std::filesystem::path JobQueue::file_of(const std::string& id, const std::string& name) {
  const nlohmann::json facts = describe(id);
  const bool is_picture = name != "answer.json" && name != "proof";
  if (!facts.contains("result") || (is_picture && !facts.value("has_picture", false)))
    throw Refusal(409, "this job has no such file, or not yet");
  std::filesystem::path path = store_.folder_of(id) / name;
  const nlohmann::json made =
      is_picture && !std::filesystem::exists(path) ? run_now(name, id, kSecondsToDraw) : nlohmann::json::object();
  if (!std::filesystem::exists(path)) throw Refusal(500, made.value("error", "the file is no longer on the server"));
  return path;
}

void JobQueue::work(Lane& lane) {
  for (std::unique_lock lock(mutex_);;) {
    changed_.wait(lock, [&] { return is_closing_ || !lane.empty(); });
    if (is_closing_) return;
    Live& live = live_.at(lane.front());
    lane.pop_front();
    live.is_running = true;
    live.job.facts["phase"] = live.job.facts["kind"] == "check" ? "checking" : "solving";
    lock.unlock();
    run(live);
    lock.lock();
  }
}

// Only this thread changes a running job, so it may read it without the lock.
void JobQueue::run(Live& live) {
  constexpr double kSecondsToFinish = 60;
  const Job before = live.job;
  std::string task = before.facts["kind"];
  if (!before.source.empty()) task = "copy:" + before.source;
  const double limit = task == "solve" ? before.facts["time_limit"].get<double>() : settings_.max_seconds / 2.0;
  const auto on_report = [&](const nlohmann::json& report) {
    const std::scoped_lock lock(mutex_);
    live.job.facts.update(report);
    if (report.contains("theorems") && report["theorems"].empty()) live.job.facts.erase("theorems");
  };
  const auto wish = [&] {
    const std::scoped_lock lock(mutex_);
    if (is_closing_ || (live.is_cancelled && task != "solve")) return Wish::kDie;
    return live.is_cancelled ? Wish::kWrapUp : Wish::kGoOn;
  };
  const std::string failure =
      run_child(task, store_.folder_of(before.id), 2 * limit + kSecondsToFinish, on_report, wish);
  remove_partial_files(store_.folder_of(before.id));
  if (is_closing_) return;
  if (!failure.empty() && wish() == Wish::kGoOn) on_report({{"error", failure}});
  retire(live);
}

void JobQueue::retire(Live& live) {
  std::unique_lock lock(mutex_);
  Job job = live.job;
  job.facts.erase("phase");
  job.status = job.facts.contains("error") ? "failed" : "done";
  if (live.is_cancelled) job.status = "cancelled";
  if (job.status == "failed" && !job.source.empty()) {  // then it has to be solved after all
    job.source.clear();
    job.status = "queued";
    job.facts.erase("error");
    return enqueue(std::move(job));
  }
  // Bounds that the checker has not seen are not kept.
  if (!job.facts.contains("result") && !job.facts.contains("valid")) {
    job.facts["lower_bound"] = job.facts["upper_bound"] = nullptr;
    job.facts.erase("theorems");
  }
  lock.unlock();
  bool is_stored = true;
  try {
    store_.save(job);
  } catch (const std::runtime_error& error) {
    fmt::print(stderr, "uncross: a finished job could not be stored, and will run again after a restart: {}\n",
               error.what());
    is_stored = false;
  }
  lock.lock();
  live = {job};
  if (is_stored) live_.erase(job.id);
  changed_.notify_all();
}

}  // namespace uncross
