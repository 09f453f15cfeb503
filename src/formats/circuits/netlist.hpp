// Collects a circuit as a hypergraph: gates are vertices, and signals are hyperedges.
#pragma once

#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "formats/hypergraph_builder.hpp"

namespace uncross {

// Members throw InputError without a line.
class Netlist {
 public:
  using Signal = int;

  struct Gate {
    std::string name;
    std::vector<Signal> outputs;
    std::vector<Signal> inputs;
    bool has_directions = true;  // if not, all its signals count as inputs, and may be driven by it
  };

  // `options` outlives the netlist.
  explicit Netlist(const ReadOptions& options);

  // Adds it if it is new.
  Signal signal(std::string_view name);
  void add_input(Signal signal) { signals_[signal].is_driven = true; }
  void add_output(Signal signal) { signals_[signal].is_output = true; }
  [[nodiscard]] bool is_driven(Signal signal) const { return signals_[signal].is_driven; }
  void add_gate(Gate gate);

  [[nodiscard]] InputGraph finish();

 private:
  struct State {
    bool is_driven = false;
    bool is_output = false;
  };

  const ReadOptions& options_;
  HypergraphBuilder builder_;
  std::unordered_map<std::string, Signal> signal_of_;
  std::vector<State> signals_;
  std::vector<Gate> gates_;
};

// What the answer says about instances of other modules, and about constants.
[[nodiscard]] std::string note_on_instances(int count);
inline constexpr const char* kNoteOnConstants = "constants need no wire, and were left out";

}  // namespace uncross
