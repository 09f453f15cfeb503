#include "cli/progress_line.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <cstdio>

#include "base/text.hpp"
#include "proof/theorems.hpp"

namespace uncross {
namespace {

void put(const std::string& text) { static_cast<void>(std::fputs(text.c_str(), stderr)); }

}  // namespace

void ProgressLine::show(const Progress& progress) {
  const std::string bounds = progress.upper_bound == kInfinite
                                 ? fmt::format("{} <= cr, no drawing yet", progress.lower_bound)
                                 : fmt::format("{} <= cr <= {}, gap {}", progress.lower_bound, progress.upper_bound,
                                               progress.upper_bound - progress.lower_bound);
  const std::string text =
      fmt::format("{}: {}, {} nodes, {:.1f} s{}", printable(name_), bounds, progress.nodes, progress.seconds,
                  progress.theorems.empty() ? "" : "; by " + describe_theorems(progress.theorems));
  if (::isatty(STDERR_FILENO) != 0) {
    put("\r\x1b[K\x1b[?7l" + text + "\x1b[?7h");  // with wrapping off, a long line stays one line
    shown_ = true;
  } else if (progress.seconds >= next_log_seconds_) {
    put(text + "\n");
    next_log_seconds_ *= 2;
  }
}

void ProgressLine::clear() {
  if (shown_) put("\r\x1b[K");
  shown_ = false;
}

}  // namespace uncross
