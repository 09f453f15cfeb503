// ISCAS netlists: lines INPUT(x), OUTPUT(x) and y = TYPE(x1, ..., xk).
#include <fmt/core.h>

#include <algorithm>

#include "base/text.hpp"
#include "formats/circuits/netlist.hpp"
#include "formats/readers/readers.hpp"

namespace uncross {
namespace {

std::string_view signal_name(std::string_view text) {
  text = trimmed(text);
  if (text.empty() || text.find_first_of("()= \t") != std::string_view::npos)
    throw InputError(fmt::format("{} is not the name of a signal", quote(text)));
  return text;
}

void add_bench_gate(std::string_view name, std::string_view arguments, Netlist& netlist) {
  Netlist::Gate gate{std::string(name), {netlist.signal(name)}};
  if (netlist.is_driven(gate.outputs[0])) throw InputError(fmt::format("{} is defined twice", quote(name)));
  for (std::size_t start = 0; !arguments.empty() && start <= arguments.size();) {
    const std::size_t end = std::min(arguments.find(',', start), arguments.size());
    gate.inputs.push_back(netlist.signal(signal_name(arguments.substr(start, end - start))));
    start = end + 1;
  }
  netlist.add_gate(std::move(gate));
}

void add_bench_line(std::string_view line, Netlist& netlist) {
  constexpr const char* kExpected = "expected INPUT(x), OUTPUT(x) or y = TYPE(x1, ..., xk)";
  const std::size_t open = line.find('(');
  if (open == std::string_view::npos || !line.ends_with(')')) throw InputError(kExpected);
  const std::string_view head = trimmed(line.substr(0, open));
  const std::string_view arguments = trimmed(line.substr(open + 1, line.size() - open - 2));
  if (const std::size_t equals = head.find('='); equals != std::string_view::npos) {
    add_bench_gate(signal_name(head.substr(0, equals)), arguments, netlist);
  } else if (equal_ignoring_case(head, "input")) {
    netlist.add_input(netlist.signal(signal_name(arguments)));
  } else if (equal_ignoring_case(head, "output")) {
    netlist.add_output(netlist.signal(signal_name(arguments)));
  } else {
    throw InputError(kExpected);
  }
}

}  // namespace

void read_bench(Source& source, const ReadOptions& options, const GraphSink& sink) {
  Netlist netlist(options);
  const std::string text = source.whole();
  std::int64_t number = 1;
  for (std::string_view rest = text; !rest.empty(); ++number) {
    const std::string_view line = take_line(rest);
    if (const std::string_view code = trimmed(line.substr(0, line.find('#'))); !code.empty())
      at_line(number, [&] { add_bench_line(code, netlist); });
  }
  sink(netlist.finish());
}

}  // namespace uncross
