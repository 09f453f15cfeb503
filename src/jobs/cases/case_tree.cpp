// Follows the results in a folder from case to case.
#include <algorithm>
#include <map>
#include <stdexcept>
#include <unordered_set>

#include "jobs/cases/folder.hpp"

namespace uncross {
namespace {

class CaseTree {
 public:
  explicit CaseTree(const CaseFolder& folder) : folder_(folder) {
    for (const std::filesystem::directory_entry& entry : std::filesystem::directory_iterator(folder.path())) {
      if (entry.path().extension() == ".leg") copies_.emplace(entry.path().stem().stem().string(), entry.path());
    }
  }

  // Appends the cases that a leg left, and all that came from them.
  void add_below(const Leg& leg, int core, int round, std::vector<CaseState>& found) {
    std::vector<CaseState> pending;
    const auto add = [&](const Leg& from, int next_round) {
      for (auto open = from.cases.rbegin(); open != from.cases.rend(); ++open) {
        if (!seen_.insert(open->name).second)
          throw std::runtime_error(folder_.path().string() + ": two results list the case " + open->name);
        pending.push_back({core, *open, next_round});
      }
    };
    for (add(leg, round); !pending.empty();) {
      CaseState state = std::move(pending.back());
      pending.pop_back();
      const std::vector<Leg> legs = legs_of(state.open.name);
      if (legs.size() > 1) {
        add_furthest(legs, state, found);
        continue;
      }
      if (!legs.empty()) add(state.leg.emplace(legs[0]), state.round + 1);
      found.push_back(std::move(state));
    }
  }

 private:
  [[nodiscard]] std::vector<Leg> legs_of(const std::string& name) const {
    std::optional<Leg> last = folder_.result_of(name);
    if (!last) return {};
    std::vector<Leg> legs{std::move(*last)};
    for (auto [copy, end] = copies_.equal_range(name); copy != end; ++copy) {
      if (copy->second.stem().extension() != "." + legs[0].steps)
        legs.push_back(CaseFolder::leg_in(copy->second).value());
    }
    return legs;
  }

  // The highest bound, and then the most work. So working on the open cases never makes another leg count.
  static std::pair<Cost, double> reach_of(const std::vector<CaseState>& cases) {
    std::pair<Cost, double> reach{kInfinite, 0};
    for (const CaseState& state : cases) {
      if (state.leg) reach.second += state.leg->seconds;
      if (!state.leg) reach.first = std::min(reach.first, state.open.lower_bound);
    }
    return reach;
  }

  void add_furthest(const std::vector<Leg>& legs, CaseState state, std::vector<CaseState>& found) {
    std::vector<std::vector<CaseState>> ways;
    for (const Leg& leg : legs) {
      state.leg = leg;
      add_below(leg, state.core, state.round + 1, ways.emplace_back(1, state));
    }
    std::vector<Lists> drawings;
    for (const std::vector<CaseState>& way : ways) {
      for (const CaseState& below : way) {
        if (below.leg && below.leg->crossings) drawings.push_back(*below.leg->crossings);
        drawings.insert(drawings.end(), below.other_drawings.begin(), below.other_drawings.end());
      }
    }
    std::vector<CaseState>& best = *std::ranges::max_element(ways, {}, reach_of);
    best.front().other_drawings = std::move(drawings);
    found.insert(found.end(), best.begin(), best.end());
  }

  const CaseFolder& folder_;
  std::multimap<std::string, std::filesystem::path> copies_;  // by case
  std::unordered_set<std::string> seen_;
};

}  // namespace

std::vector<CaseState> CaseFolder::cases(const Plan& plan) const {
  std::vector<CaseState> found;
  CaseTree tree(*this);
  for (int core = 0; core < std::ssize(plan.cores); ++core) tree.add_below(plan.cores[core].first, core, 0, found);
  return found;
}

}  // namespace uncross
