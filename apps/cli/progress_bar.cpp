#include "cli/progress_bar.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>

#include "cli/commands.hpp"

namespace uncross {
namespace {

constexpr double kSecondsBetweenBars = 0.1;
constexpr double kFirstLogLine = 15;

bool is_live() { return ::isatty(STDERR_FILENO) != 0; }

std::string clock_time(double seconds) {
  const auto whole = static_cast<std::int64_t>(seconds);
  return fmt::format("{}:{:02}:{:02}", whole / 3600, whole / 60 % 60, whole % 60);
}

}  // namespace

ProgressBar::ProgressBar() : next_(is_live() ? kSecondsBetweenBars : kFirstLogLine) {}

bool ProgressBar::wants_total() const { return is_live(); }

void ProgressBar::advance(int graphs, bool were_done_earlier) {
  constexpr int kWidth = 30;
  const std::scoped_lock lock(mutex_);
  done_ += graphs;
  done_now_ += were_done_earlier ? 0 : graphs;
  const double now = clock_.elapsed();
  if (now < next_) return;
  next_ = is_live() ? now + kSecondsBetweenBars : 2 * now;
  std::string text = fmt::format("{} done in {}", done_, clock_time(now));
  if (total_ > 0) {
    const std::string bar(kWidth * std::min(done_, total_) / total_, '#');
    const double left =
        now * static_cast<double>(total_ - done_) / static_cast<double>(std::max<std::int64_t>(done_now_, 1));
    text = fmt::format("[{:<{}}] {}/{} in {}{}", bar, kWidth, done_, total_, clock_time(now),
                       done_now_ > 0 && left > 0 ? ", about " + clock_time(left) + " left" : "");
  }
  static_cast<void>(std::fputs((is_live() ? "\r" + text + "\x1B[K" : text + "\n").c_str(), stderr));
}

void ProgressBar::say(const std::string& problem) {
  const std::scoped_lock lock(mutex_);
  if (is_live()) static_cast<void>(std::fputs("\r\x1B[K", stderr));
  if (!problem.empty()) complain(problem);
}

}  // namespace uncross
