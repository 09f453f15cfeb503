// What Yosys's write_json writes. The top module is the circuit, or else each that no other one uses.
#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <unordered_set>

#include "formats/circuits/netlist.hpp"
#include "formats/readers/readers.hpp"
#include "formats/text/characters.hpp"
#include "formats/values/shapes.hpp"

namespace uncross {
namespace {

// An empty map if it is missing.
const Value& part_of(const Value& object, std::string_view key) {
  static const Value kNothing{Value::Kind::kMap};
  const Value* found = object.member({key});
  return found != nullptr && !found->is_scalar() && found->is_map() == (key != "bits") ? *found : kNothing;
}

bool has_flag(const Value& module, std::string_view name) {
  const Value* flag = part_of(module, "attributes").member({name});
  return flag != nullptr && has(flag->text, "1");
}

std::string_view text_in(const Value& object, std::string_view key) {
  const Value* found = object.member({key});
  return found == nullptr ? "" : std::string_view(found->text);
}

class YosysCircuit {
 public:
  YosysCircuit(const std::unordered_set<std::string_view>& modules, const ReadOptions& options)
      : modules_(modules), netlist_(options) {}

  InputGraph read(const Value& module) {
    const Value& ports = part_of(module, "ports");
    const Value& wires = part_of(module, "netnames");
    for (int i = 0; i < ports.size(); ++i) name_bits(ports.key(i).text, ports.at(i));
    for (const std::string_view is_hidden : {"0", "1"}) {
      for (int i = 0; i < wires.size(); ++i) {
        if (text_in(wires.at(i), "hide_name") == is_hidden) name_bits(wires.key(i).text, wires.at(i));
      }
    }
    for_each_item(ports, "port", [&](const Value& port, int /*index*/) {
      for (const Netlist::Signal signal : signals(part_of(port, "bits")))
        text_in(port, "direction") == "output" ? netlist_.add_output(signal) : netlist_.add_input(signal);
    });
    const Value& cells = part_of(module, "cells");
    for_each_item(cells, "cell", [&](const Value& cell, int index) { add_cell(cells.key(index).text, cell); });
    InputGraph result = netlist_.finish();
    result.format = "yosys";
    if (uses_constants_) result.notes.emplace_back(kNoteOnConstants);
    if (instances_ > 0) result.notes.push_back(note_on_instances(instances_));
    return result;
  }

 private:
  void name_bits(const std::string& name, const Value& wire) {
    const Value& bits = part_of(wire, "bits");
    const double offset = parse_number(text_in(wire, "offset")).value_or(0);
    for (int i = 0; i < bits.size(); ++i) {
      if (!bits.at(i).is_number() || name_of_bit_.contains(bits.at(i).text)) continue;
      const int place = text_in(wire, "upto") == "1" ? bits.size() - 1 - i : i;
      const std::string own = bits.size() == 1 ? name : fmt::format("{}[{}]", name, offset + place);
      if (taken_.insert(own).second) name_of_bit_[bits.at(i).text] = own;
    }
  }

  // Bits are numbers, and constants are text.
  std::vector<Netlist::Signal> signals(const Value& bits) {
    std::vector<Netlist::Signal> found;
    for (const Value& bit : bits.items) {
      if (!bit.is_number() && !is_one_of(bit.text, {"0", "1", "x", "z"}))
        throw InputError("expected the number of a signal, or a constant");
      uses_constants_ = uses_constants_ || !bit.is_number();
      if (bit.is_number())
        found.push_back(netlist_.signal(name_of_bit_.try_emplace(bit.text, "bit " + bit.text).first->second));
    }
    return found;
  }

  void add_cell(const std::string& name, const Value& cell) {
    if (text_in(cell, "type") == "$scopeinfo") return;  // where a flattened module was
    instances_ += modules_.contains(text_in(cell, "type")) ? 1 : 0;
    const Value& connections = part_of(cell, "connections");
    const Value& directions = part_of(cell, "port_directions");
    std::unordered_set<std::string_view> outputs;
    for (int i = 0; i < directions.size(); ++i) {
      if (directions.at(i).text != "input") outputs.insert(directions.key(i).text);
    }
    Netlist::Gate gate{.name = name, .has_directions = directions.size() > 0};
    for (int i = 0; i < connections.size(); ++i)
      std::ranges::copy(signals(connections.at(i)),
                        std::back_inserter(outputs.contains(connections.key(i).text) ? gate.outputs : gate.inputs));
    netlist_.add_gate(std::move(gate));
  }

  const std::unordered_set<std::string_view>& modules_;
  Netlist netlist_;
  std::unordered_map<std::string_view, std::string> name_of_bit_;
  std::unordered_set<std::string> taken_;
  bool uses_constants_ = false;
  int instances_ = 0;
};

}  // namespace

bool is_yosys_design(const Value& document) {
  const Value& modules = part_of(document, "modules");
  return modules.size() > 0 && modules.at(0).member({"cells", "ports"}) != nullptr;
}

bool read_yosys_design(const Value& design, const ReadOptions& options, const GraphSink& sink) {
  const Value& modules = part_of(design, "modules");
  std::unordered_set<std::string_view> defined;
  std::unordered_set<std::string_view> used;
  bool has_top = false;
  for (int i = 0; i < modules.size(); ++i) {
    if (!has_flag(modules.at(i), "blackbox") && !has_flag(modules.at(i), "whitebox"))
      defined.insert(modules.key(i).text);
    has_top = has_top || has_flag(modules.at(i), "top");
    for_each_item(part_of(modules.at(i), "cells"), "cell",
                  [&](const Value& cell, int /*index*/) { used.insert(text_in(cell, "type")); });
  }
  for (int i = 0; i < modules.size(); ++i) {
    const std::string& name = modules.key(i).text;
    if (has_top ? !has_flag(modules.at(i), "top") : used.contains(name) || !defined.contains(name)) continue;
    if (!deliver(sink, [&] { return YosysCircuit(defined, options).read(modules.at(i)); })) return false;
  }
  return true;
}

}  // namespace uncross
