// A small graph that a prover has solved on the side. Its proof is kept apart, and included only if it is needed.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <string>

#include "base/stop.hpp"
#include "proof/theorems.hpp"
#include "uncross/graph.hpp"

namespace uncross {

class Errand {
 public:
  virtual ~Errand() = default;

  // Returns the work done, which is at least 1.
  virtual std::int64_t run(std::int64_t work, const Stop& stop) = 0;
  [[nodiscard]] virtual Cost lower_bound() const = 0;
  [[nodiscard]] virtual Cost upper_bound() const = 0;
  [[nodiscard]] bool is_settled() const { return lower_bound() == upper_bound(); }
  // That the proof names.
  [[nodiscard]] virtual Theorems theorems() const = 0;
  // Ends the work. Returns a whole proof of the lower bound, as compressed frames; nothing if no proof is written.
  [[nodiscard]] virtual std::string finish() = 0;
};

// Takes a simple graph of at most kMaxExactEdges edges. Different threads may call it at once.
using OpenErrand = std::function<std::unique_ptr<Errand>(const Graph&, const Stop&)>;

}  // namespace uncross
