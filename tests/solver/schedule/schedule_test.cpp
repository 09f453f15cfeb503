#include "solver/schedule/schedule.hpp"

#include <gtest/gtest.h>

#include <deque>
#include <string>

namespace uncross::test {
namespace {

// Writes its letter for each call, and proves one more each time.
class Counter : public Prover {
 public:
  Counter(std::string& log, char letter, Demand demand, int in_a_row = 1)
      : log_(log), letter_(letter), demand_(demand), in_a_row_(in_a_row) {}

  [[nodiscard]] Demand demand() const override { return demand_; }
  [[nodiscard]] int slices_per_turn() const override { return in_a_row_; }
  void prove(Slice& slice) override {
    log_ += letter_;
    raise_to(slice.lower_bound() + 1);
  }

 private:
  std::string& log_;
  char letter_;
  Demand demand_;
  int in_a_row_;
};

// Starts at 20, and finds one less each time until `best`.
class Countdown : public Drawer {
 public:
  explicit Countdown(Cost best) : best_(best) {}

  void start(const Stop& /*stop*/) override { cost_ = 20; }
  std::int64_t improve(int /*thread*/, std::int64_t work, const Guide* /*guide*/, const Stop& /*stop*/) override {
    cost_ = std::max(cost_ - 1, best_);
    return work;
  }
  [[nodiscard]] Cost upper_bound() const override { return cost_; }
  [[nodiscard]] std::int64_t crossings() const override { return cost_; }

 private:
  Cost best_;
  Cost cost_ = kInfinite;
};

Result scheduled(const std::vector<Part*>& parts, const Options& options = {}) {
  Schedule schedule(options, Stop());
  for (Part* const part : parts) schedule.add(*part);
  schedule.start();
  schedule.finish();
  return schedule.result();
}

TEST(Schedule, ProversThatItHasNeverSeenTakeTurnsUntilTheBoundsMeet) {
  std::string log;
  Part part(10, 1, 9);
  part.add<Counter>(log, 'a', Demand::kSlices);
  part.add<Counter>(log, 'b', Demand::kSlices, 3);
  part.add<Counter>(log, 'n', Demand::kNothing);
  part.add<Counter>(log, 'q', Demand::kQuickCall);
  EXPECT_EQ(scheduled({&part}).lower_bound, 9);
  EXPECT_EQ(log, "qaabbbabb");
}

TEST(Schedule, PartsAddUpAndStopOnceTheQuestionIsDecided) {
  std::string log;
  Part first(10, 1, 2);
  Part second(10, 1, 50);
  first.add<Counter>(log, 'a', Demand::kSlices);
  second.add<Counter>(log, 'b', Demand::kSlices);
  const Result result = scheduled({&first, &second}, {.at_least = 6});
  EXPECT_EQ(log, "ababbb");
  EXPECT_EQ(std::pair(result.lower_bound, result.upper_bound), std::pair(Cost{6}, Cost{52}));
}

TEST(Schedule, EveryDrawerGetsWorkAndALongCallComesOnceAfterThem) {
  std::string log;
  Part part(kSmallEdges + 1, 1);
  part.add<Countdown>(15);
  part.add<Countdown>(7);
  part.add<Counter>(log, 'l', Demand::kLongCall);
  const Result result = scheduled({&part});
  EXPECT_EQ(log, "l");
  EXPECT_EQ(std::pair(result.lower_bound, result.upper_bound), std::pair(Cost{1}, Cost{7}));
}

// Each needs `room` once it has worked, and throws if there is not that much. It finishes in 20 slices in a row.
class Hungry : public Prover {
 public:
  explicit Hungry(int& free, int room) : free_(free), room_(room) {}

  [[nodiscard]] Demand demand() const override { return Demand::kSlices; }
  void prove(Slice& /*slice*/) override {
    if (steps_ == 0 && free_ < room_) throw std::bad_alloc();
    free_ -= steps_ == 0 ? room_ : 0;
    raise_to(++steps_);
  }
  void release() override { free_ += std::exchange(steps_, 0) > 0 ? room_ : 0; }

 private:
  int& free_;
  int room_;
  int steps_ = 0;
};

TEST(Schedule, PartsThatDoNotFitTogetherWaitTheirTurn) {
  int free = 5;
  std::deque<Part> parts;
  std::vector<Part*> all;
  for (int i = 0; i < 7; ++i) {
    all.push_back(&parts.emplace_back(10, 1, 20));
    parts.back().add<Hungry>(free, 2);
  }
  const Result result = scheduled(all);
  EXPECT_EQ(result.lower_bound, 140);
  EXPECT_TRUE(result.notes.empty());
}

TEST(Schedule, APartThatDoesNotFitAtAllKeepsItsDrawingAndCostsTheOthersNothing) {
  int free = 5;
  Part large(10, 1);
  Part small(10, 1, 20);
  large.add<Countdown>(7);
  large.add<Hungry>(free, 6);
  small.add<Hungry>(free, 2);
  const Result result = scheduled({&small, &large});
  EXPECT_EQ(std::pair(result.lower_bound, result.upper_bound), std::pair(Cost{20}, Cost{27}));
  EXPECT_EQ(result.notes.size(), 1);
}

}  // namespace
}  // namespace uncross::test
