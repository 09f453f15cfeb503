// ISCAS netlists: lines INPUT(x), OUTPUT(x) and y = TYPE(x1, ..., xk). Gates are vertices, and signals are hyperedges.
#include <fmt/core.h>

#include <algorithm>
#include <unordered_map>

#include "base/text.hpp"
#include "formats/hypergraph_builder.hpp"
#include "formats/readers/readers.hpp"

namespace uncross {
namespace {

std::string_view signal_name(std::string_view text) {
  text = trimmed(text);
  if (text.empty() || text.find_first_of("()= \t") != std::string_view::npos)
    throw InputError(fmt::format("{} is not the name of a signal", quote(text)));
  return text;
}

class Netlist {
 public:
  explicit Netlist(const ReadOptions& options) : options_(options), builder_(options) {}

  void read(std::string_view line) {
    const std::size_t open = line.find('(');
    if (open == std::string_view::npos || !line.ends_with(')')) throw InputError(kExpected);
    const std::string_view head = trimmed(line.substr(0, open));
    const std::string_view arguments = trimmed(line.substr(open + 1, line.size() - open - 2));
    if (const std::size_t equals = head.find('='); equals != std::string_view::npos) {
      add_gate(signal_name(head.substr(0, equals)), arguments);
    } else if (equal_ignoring_case(head, "input")) {
      signal(signal_name(arguments)).is_driven = true;
    } else if (equal_ignoring_case(head, "output")) {
      signal(signal_name(arguments)).is_output = true;
    } else {
      throw InputError(kExpected);
    }
  }

  InputGraph finish() {
    if (signals_.empty()) throw InputError("there is no signal in it");
    for (const auto& [name, inputs] : gates_) {
      const Signal& output = signal(name);
      if (options_.merge_output_gates && output.is_output) {
        for (const int input : inputs) builder_.join(input, output.hyperedge);
        continue;
      }
      const VertexId gate = builder_.vertex(name);
      builder_.add_member(output.hyperedge, gate);
      for (const int input : inputs) builder_.add_member(input, gate);
    }
    InputGraph result = builder_.finish();
    if (const auto loose = std::ranges::count_if(signals_, [](const auto& entry) { return !entry.second.is_driven; }))
      result.notes.push_back(fmt::format("signals that no gate or INPUT drives count as inputs; there are {}", loose));
    return result;
  }

 private:
  static constexpr const char* kExpected = "expected INPUT(x), OUTPUT(x) or y = TYPE(x1, ..., xk)";

  struct Signal {
    int hyperedge = 0;
    bool is_driven = false;
    bool is_output = false;
  };

  Signal& signal(std::string_view name) {
    const auto [entry, is_new] = signals_.try_emplace(name);
    if (is_new) entry->second.hyperedge = builder_.add_hyperedge(fmt::format("net {}", name));
    return entry->second;
  }

  void add_gate(std::string_view name, std::string_view arguments) {
    if (std::exchange(signal(name).is_driven, true)) throw InputError(fmt::format("{} is defined twice", quote(name)));
    std::vector<int>& inputs = gates_.emplace_back(name, std::vector<int>()).second;
    for (std::size_t start = 0; !arguments.empty() && start <= arguments.size();) {
      const std::size_t end = std::min(arguments.find(',', start), arguments.size());
      inputs.push_back(signal(signal_name(arguments.substr(start, end - start))).hyperedge);
      start = end + 1;
    }
  }

  const ReadOptions& options_;
  HypergraphBuilder builder_;
  std::unordered_map<std::string_view, Signal> signals_;
  std::vector<std::pair<std::string_view, std::vector<int>>> gates_;
};

}  // namespace

void read_bench(Source& source, const ReadOptions& options, const GraphSink& sink) {
  if (!options.weights.empty()) throw InputError("a netlist has no weights");
  const std::string text = source.whole();
  Netlist netlist(options);
  std::int64_t number = 1;
  for (std::string_view rest = text; !rest.empty(); ++number) {
    const std::string_view line = take_line(rest);
    if (const std::string_view code = trimmed(line.substr(0, line.find('#'))); !code.empty())
      at_line(number, [&] { netlist.read(code); });
  }
  sink(netlist.finish());
}

}  // namespace uncross
