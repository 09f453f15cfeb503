// Works through a folder of cases on this machine.
#include <algorithm>
#include <future>
#include <map>
#include <thread>

#include "base/processor.hpp"
#include "base/stop.hpp"
#include "jobs/cases/cases.hpp"

namespace uncross {
namespace {

// A case is saved after this long, and sooner while a thread is idle. So little is lost if the program is killed.
constexpr double kSecondsPerLeg = 30;
constexpr double kShortestLeg = 1;

class LocalWork {
 public:
  LocalWork(const CaseFolder& folder, const Options& options)
      : folder_(folder),
        options_(options),
        stop_(options.time_limit, options.interrupt),
        lanes_(threads_or_cores(options.threads)) {
    for (const CaseState& state : folder.cases(folder.plan())) {
      if (!state.leg) waiting_.emplace(state.open.lower_bound, state.open.name);
    }
  }

  void run() {
    constexpr std::chrono::milliseconds kTick(20);
    constexpr double kSecondsPerReport = 2;
    for (double reported = -kSecondsPerReport; turn(); std::this_thread::sleep_for(kTick)) {
      if (!options_.on_progress || stop_.elapsed() < reported + kSecondsPerReport) continue;
      const Result so_far = join_search(folder_, "");
      options_.on_progress({so_far.lower_bound, so_far.upper_bound, so_far.nodes, reported = stop_.elapsed()});
    }
  }

  ~LocalWork() {
    for (Lane& lane : lanes_) lane.must_stop = true;
  }

 private:
  struct Lane {
    std::atomic<bool> must_stop = false;
    std::string name;
    double started = 0;
    std::future<Leg> leg;  // last, since it waits for its thread
  };

  // False when all is done.
  bool turn() {
    int busy = 0;
    for (Lane& lane : lanes_) {
      if (lane.leg.valid() && lane.leg.wait_for(std::chrono::seconds(0)) == std::future_status::ready) collect(lane);
      if (!lane.leg.valid() && !waiting_.empty() && !stop_.reached()) start(lane);
      busy += lane.leg.valid() ? 1 : 0;
    }
    const double longest = busy < std::ssize(lanes_) ? kShortestLeg : kSecondsPerLeg;
    for (Lane& lane : lanes_) {
      if (stop_.reached() || stop_.elapsed() > lane.started + longest) lane.must_stop = true;
    }
    return busy > 0 || (!waiting_.empty() && !stop_.reached());
  }

  void start(Lane& lane) {
    lane.name = waiting_.extract(waiting_.begin()).mapped();
    lane.must_stop = false;
    lane.started = stop_.elapsed();
    const Options options{.threads = 1, .seed = options_.seed, .interrupt = &lane.must_stop};
    lane.leg = std::async(std::launch::async, work_on_case, folder_.case_file(lane.name), options,
                          std::clamp<int>(lanes_.size(), 2, 8));
  }

  void collect(Lane& lane) {
    try {
      const Leg leg = lane.leg.get();
      for (const OpenCase& open : leg.cases) waiting_.emplace(open.lower_bound, open.name);
    } catch (const std::bad_alloc&) {
      throw std::runtime_error(folder_.case_file(lane.name).string() + ": out of memory; the case stays open");
    } catch (const std::exception& error) {
      throw std::runtime_error(folder_.case_file(lane.name).string() + ": " + error.what());
    }
    std::filesystem::remove(folder_.case_file(lane.name));
  }

  const CaseFolder& folder_;
  const Options& options_;
  Stop stop_;
  std::multimap<Cost, std::string> waiting_;  // the weakest bound first
  std::vector<Lane> lanes_;
};

}  // namespace

void work_on_folder(const CaseFolder& folder, const Options& options) { LocalWork(folder, options).run(); }

Result solve_with_checkpoint(const std::string& name, const Graph& graph, const Options& options,
                             const CaseFolder& folder) {
  const Stop stop(options.time_limit, options.interrupt);
  if (!folder.has_plan())
    split_search(name, graph, options, std::min(2 * threads_or_cores(options.threads), kMaxCases), folder);
  if (folder.plan().graph != graph)
    throw std::runtime_error(folder.path().string() + " holds the search of another graph");
  Options rest = options;
  rest.time_limit = std::max(0.0, stop.remaining());
  work_on_folder(folder, rest);
  Result result = join_search(folder, options.proof);
  result.seconds = stop.elapsed();
  return result;
}

}  // namespace uncross
