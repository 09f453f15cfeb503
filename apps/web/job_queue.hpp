// Accepts jobs, and runs them a few at a time.
#pragma once

#include <condition_variable>
#include <deque>
#include <map>
#include <semaphore>
#include <thread>

#include "jobs/request.hpp"
#include "web/child.hpp"
#include "web/store.hpp"

namespace uncross {

// For any thread. Members throw Refusal, or what the store throws.
class JobQueue {
 public:
  // Goes on with the jobs that an earlier server left. `settings` outlives the queue.
  explicit JobQueue(const ServeSettings& settings);
  JobQueue(const JobQueue&) = delete;
  JobQueue& operator=(const JobQueue&) = delete;
  // Jobs that are running start again next time.
  ~JobQueue();

  // `request` has the kind, solve or check, and the options. Once this returns the id, the job survives a crash.
  // It may get the answer of an earlier job of the same `sender`, and no other, or senders would learn of each other.
  [[nodiscard]] std::string submit(const nlohmann::json& request, std::string_view input, const std::string& sender);
  [[nodiscard]] nlohmann::json describe(const std::string& id);
  // A running job ends with its best answer so far.
  void cancel(const std::string& id);
  // With its files. It has to be over.
  void remove(const std::string& id);
  // One of a finished job's files. A picture is made if need be.
  [[nodiscard]] std::filesystem::path file_of(const std::string& id, const std::string& name);

 private:
  struct Live {
    Job job;
    bool is_running = false;
    bool is_cancelled = false;
  };
  using Lane = std::deque<std::string>;

  void read_input(Job& job, const std::string& sender, bool no_theorems);
  void remove_old_jobs();
  // A short task that a client waits for. Returns what it reported.
  nlohmann::json run_now(const std::string& task, const std::string& id, double seconds);
  void enqueue(Job job);
  void work(Lane& lane);
  void run(Live& live);
  void retire(Live& live);

  const ServeSettings& settings_;
  Store store_;
  std::counting_semaphore<> short_tasks_;
  std::mutex mutex_;
  std::condition_variable changed_;
  std::map<std::string, Live> live_;  // jobs that are not finished, or whose end could not be stored
  Lane to_solve_;
  Lane to_copy_;  // those do not wait for long jobs
  std::atomic<bool> is_closing_ = false;
  std::vector<std::jthread> threads_;
};

}  // namespace uncross
