#include "formats/circuits/netlist.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/text.hpp"
#include "formats/text/unicode.hpp"

namespace uncross {

Netlist::Netlist(const ReadOptions& options) : options_(options), builder_(options) {
  if (!options.weights.empty()) throw InputError("a netlist has no weights");
}

Netlist::Signal Netlist::signal(std::string_view name) {
  const auto [entry, is_new] = signal_of_.try_emplace(composed(name));
  if (is_new) {
    entry->second = builder_.add_hyperedge(fmt::format("net {}", name));
    signals_.emplace_back();
  }
  return entry->second;
}

void Netlist::add_gate(Gate gate) {
  for (const Signal signal : gate.has_directions ? gate.outputs : gate.inputs) signals_[signal].is_driven = true;
  gates_.push_back(std::move(gate));
}

InputGraph Netlist::finish() {
  if (signals_.empty()) throw InputError("there is no signal in it");
  VertexId next = 0;
  for (const auto& [name, outputs, inputs, has_directions] : gates_) {
    if (options_.merge_output_gates && !has_directions)
      throw InputError(fmt::format("--merge-output-gates needs to know the outputs of the gate {}", quote(name)));
    if (options_.merge_output_gates && outputs.size() == 1 && signals_[outputs[0]].is_output) {
      for (const Signal input : inputs) builder_.join(input, outputs[0]);
      continue;
    }
    const VertexId gate = builder_.vertex(name);
    if (gate != next++) throw InputError(fmt::format("two gates have the name {}", quote(name)));
    for (const Signal output : outputs) builder_.add_member(output, gate);
    for (const Signal input : inputs) builder_.add_member(input, gate);
  }
  InputGraph result = builder_.finish();
  if (const auto loose = std::ranges::count(signals_, false, &State::is_driven))
    result.notes.push_back(fmt::format("signals that no gate or INPUT drives count as inputs; there are {}", loose));
  return result;
}

std::string note_on_instances(int count) {
  return fmt::format("{} as one gate each; Yosys's flatten opens them",
                     counted(count, "instance of another module counts", "instances of other modules count"));
}

}  // namespace uncross
