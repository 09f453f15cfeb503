// The folder of a search that is split into cases. See docs/cluster.md.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "uncross/drawing.hpp"

namespace uncross {

inline constexpr int kCasesVersion = 1;

struct OpenCase {
  std::string name;  // of its file, without the extension
  Cost lower_bound = 0;
};

// What one piece of work on one core left behind.
struct Leg {
  int core = 0;
  std::string steps;               // the name of its file of proof steps; empty in the plan
  std::optional<Lists> crossings;  // of the best drawing, along each edge
  std::vector<OpenCase> cases;     // that are left
  double seconds = 0;              // of the processor
  std::int64_t nodes = 0;
};

struct Plan {
  struct Core {
    Graph graph;
    Cost lower_bound = 0;  // that holds whatever the cases show
    Leg first;
  };

  std::string name;
  Graph graph;
  std::vector<std::string> vertex_names;
  std::string steps;
  std::vector<Core> cores;
};

struct CaseState {
  int core = 0;
  OpenCase open;
  int round = 0;                      // how many cases it comes from
  std::optional<Leg> leg;             // unless it is still open
  std::vector<Lists> other_drawings;  // that were found when it was done more than once
};

// Members throw std::runtime_error, with the name of the file.
class CaseFolder {
 public:
  explicit CaseFolder(std::filesystem::path path) : path_(std::move(path)) {}

  [[nodiscard]] const std::filesystem::path& path() const { return path_; }
  [[nodiscard]] std::filesystem::path case_file(const std::string& name) const { return path_ / (name + ".case"); }
  [[nodiscard]] std::filesystem::path steps_file(const std::string& name) const { return path_ / (name + ".steps"); }

  [[nodiscard]] bool has_plan() const;
  [[nodiscard]] Plan plan() const;
  void write(const Plan& plan) const;
  // A result is written last, so work that was killed counts as not done. Before it comes a copy under a name that no
  // other leg has, so that it outlives being replaced by the result of doing the case again.
  [[nodiscard]] std::optional<Leg> result_of(const std::string& name) const;
  [[nodiscard]] static std::optional<Leg> leg_in(const std::filesystem::path& file);
  void write_result(const std::string& name, const Leg& leg) const;
  // The best drawing of a core that a case in this folder has found, as far as is known.
  [[nodiscard]] std::optional<Lists> best_of(int core) const;
  void write_best(int core, const Lists& crossings) const;

  // All the cases that belong to the plan, each directly before those that came from it. Of a case that was done
  // more than once, the leg counts that has got furthest.
  [[nodiscard]] std::vector<CaseState> cases(const Plan& plan) const;

 private:
  std::filesystem::path path_;
};

}  // namespace uncross
