// The Berkeley Logic Interchange Format. Each model that no other one uses is a circuit.
#include <fmt/core.h>

#include <algorithm>
#include <unordered_set>
#include <utility>

#include "base/size.hpp"
#include "formats/circuits/netlist.hpp"
#include "formats/readers/readers.hpp"
#include "formats/text/characters.hpp"

namespace uncross {
namespace {

using Words = std::span<const std::string_view>;

struct BlifCommand {
  std::vector<std::string_view> words;
  std::int64_t line = 0;
  int cover_rows = 0;
  bool copies = false;  // whether the last row of its truth table is "1 1"
  std::string_view given_name;

  [[nodiscard]] Words arguments() const { return Words(words).subspan(1); }
};

struct BlifModel {
  std::vector<BlifCommand> commands;
  std::unordered_set<std::string_view> outputs;
  std::string_view name;
  bool is_black_box = false;
};

// Without comments, and with the lines that a backslash continues.
std::vector<std::string_view> take_blif_words(std::string_view& text, std::int64_t& line) {
  std::vector<std::string_view> words;
  for (bool goes_on = true; goes_on && !text.empty(); ++line) {
    std::string_view row = trimmed(take_line(text));
    row = trimmed(row.substr(0, row.starts_with('#') ? 0 : std::min(row.find(" #"), row.find("\t#"))));
    goes_on = row.ends_with('\\');
    std::ranges::copy(pieces(row.substr(0, row.size() - (goes_on ? 1 : 0))), std::back_inserter(words));
  }
  return words;
}

void add_blif_row(BlifCommand command, BlifModel& model) {
  const std::string_view word = command.words[0];
  BlifCommand* last = model.commands.empty() ? nullptr : &model.commands.back();
  if (word[0] != '.') {
    if (last == nullptr || last->words[0] != ".names" || word.find_first_not_of("01-") != std::string_view::npos)
      throw InputError("expected a command of BLIF such as .names, or a row of its truth table");
    ++last->cover_rows;
    last->copies = word == "1" && command.words.back() == "1";
  } else if (word == ".cname" && last != nullptr) {
    last->given_name = command.words.back();
  } else if (word == ".blackbox") {
    model.is_black_box = true;
  } else if (is_one_of(word,
                       {".inputs", ".outputs", ".clock", ".names", ".latch", ".subckt", ".gate", ".conn", ".barbuf"})) {
    if (word == ".outputs") model.outputs.insert(command.words.begin() + 1, command.words.end());
    model.commands.push_back(std::move(command));
  } else if (!is_one_of(word, {".attr", ".param", ".area", ".delay", ".cycle", ".clock_event"}) &&
             !has(word, "_load") && !has(word, "input_") && !has(word, "output_") && word != ".wire") {
    throw InputError(fmt::format("the command {} of BLIF is not supported", quote(word)));
  }
}

std::vector<BlifModel> blif_models(std::string_view text) {
  std::vector<BlifModel> models;
  bool is_open = false;
  bool is_dont_care = false;  // a second network, which only says what does not matter
  for (std::int64_t line = 1; !text.empty();) {
    BlifCommand command{.line = line};
    command.words = take_blif_words(text, line);
    if (command.words.empty() || command.words[0].starts_with("```")) continue;
    const std::string_view word = command.words[0];
    if (word == ".model" || models.empty()) models.push_back({.name = word == ".model" ? command.words.back() : ""});
    if (word != ".model" && !is_open && !models.back().commands.empty())
      throw InputError(command.line, "expected .model after .end");
    is_open = word != ".end";
    is_dont_care = word == ".exdc" || (is_dont_care && is_open && word != ".model");
    if (word != ".model" && is_open && !is_dont_care)
      at_line(command.line, [&] { add_blif_row(command, models.back()); });
  }
  return models;
}

class BlifCircuit {
 public:
  using Models = std::unordered_map<std::string_view, const BlifModel*>;

  BlifCircuit(const Models& models, bool is_from_yosys, const ReadOptions& options)
      : models_(models), is_from_yosys_(is_from_yosys), netlist_(options) {}

  InputGraph read(const BlifModel& model) {
    for (const BlifCommand& command : model.commands) note_wire(command);
    for (const BlifCommand& command : model.commands) at_line(command.line, [&] { add(command); });
    InputGraph result = netlist_.finish();
    if (uses_constants_) result.notes.emplace_back(kNoteOnConstants);
    if (instances_ > 0) result.notes.push_back(note_on_instances(instances_));
    return result;
  }

 private:
  // Yosys writes a second name of a wire as a buffer.
  [[nodiscard]] bool is_wire(const BlifCommand& command) const {
    return command.words.size() == 3 && (is_one_of(command.words[0], {".conn", ".barbuf"}) ||
                                         (is_from_yosys_ && command.cover_rows == 1 && command.copies));
  }
  static bool is_constant(const BlifCommand& command) {
    return command.words[0] == ".names" && command.words.size() == 2;
  }

  void note_wire(const BlifCommand& command) {
    if (is_constant(command)) constants_.insert(command.words[1]);
    if (!is_wire(command)) return;
    const std::string_view from = source_of(command.words[1]);
    if (const std::string_view to = source_of(command.words[2]); from != to) source_of_[to] = from;
  }

  std::string_view source_of(std::string_view name) {
    std::string_view source = name;
    while (source_of_.contains(source)) source = source_of_[source];
    while (name != source) name = std::exchange(source_of_[name], source);
    return source;
  }

  std::vector<Netlist::Signal> signals(Words names) {
    std::vector<Netlist::Signal> found;
    for (const std::string_view name : names) {
      const std::string_view source = source_of(name);
      const bool is_fixed = constants_.contains(source) || is_one_of(source, {"$true", "$false", "$undef"});
      uses_constants_ = uses_constants_ || is_fixed;
      if (!is_fixed) found.push_back(netlist_.signal(source));
    }
    return found;
  }

  void add_gate(std::string_view output, Words inputs) {
    Netlist::Gate gate{std::string(output), signals({&output, 1}), signals(inputs)};
    if (gate.outputs.empty() || netlist_.is_driven(gate.outputs[0]))
      throw InputError(fmt::format("{} is defined twice", quote(output)));
    netlist_.add_gate(std::move(gate));
  }

  void add_instance(const BlifCommand& command) {
    const std::string_view type = command.words[1];
    const auto model = models_.find(type);
    const bool is_known = model != models_.end();
    instances_ += is_known && !model->second->is_black_box ? 1 : 0;
    Netlist::Gate gate{command.given_name.empty() ? fmt::format("{} (line {})", type, command.line)
                                                  : std::string(command.given_name)};
    for (const std::string_view pin : command.arguments().subspan(1)) {
      const std::size_t equals = pin.find('=');
      if (equals == std::string_view::npos || equals + 1 == pin.size())
        throw InputError("expected PIN=SIGNAL, not " + quote(pin));
      const std::string_view formal = pin.substr(0, equals);
      const std::string_view actual = pin.substr(equals + 1);
      const bool is_output =
          is_known ? model->second->outputs.contains(formal)
                   : is_one_of(formal.substr(0, formal.find('[')), {"y", "q", "qn", "o", "z", "zn", "out"});
      std::ranges::copy(signals({&actual, 1}), std::back_inserter(is_output ? gate.outputs : gate.inputs));
    }
    gate.has_directions = is_known || !gate.outputs.empty();
    netlist_.add_gate(std::move(gate));
  }

  void add(const BlifCommand& command) {
    const std::string_view word = command.words[0];
    const Words arguments = command.arguments();
    if (is_wire(command) || is_constant(command)) return;
    if (is_one_of(word, {".inputs", ".clock", ".outputs"})) {
      for (const Netlist::Signal signal : signals(arguments))
        word == ".outputs" ? netlist_.add_output(signal) : netlist_.add_input(signal);
    } else if (arguments.size() < 2) {
      throw InputError(fmt::format("{} lacks its signals", quote(word)));
    } else if (word == ".names") {
      add_gate(arguments.back(), arguments.first(arguments.size() - 1));
    } else if (word == ".latch") {  // input, output, and perhaps a type and a clock, and a first value
      const std::array inputs{arguments[0], arguments.size() > 3 ? arguments[3] : "NIL"};
      add_gate(arguments[1], Words(inputs).first(inputs[1] == "NIL" ? 1 : 2));
    } else {
      add_instance(command);
    }
  }

  const Models& models_;
  bool is_from_yosys_;
  Netlist netlist_;
  std::unordered_map<std::string_view, std::string_view> source_of_;  // of a wire's further names
  std::unordered_set<std::string_view> constants_;
  bool uses_constants_ = false;
  int instances_ = 0;
};

}  // namespace

void read_blif(Source& source, const ReadOptions& options, const GraphSink& sink) {
  const std::string text = source.whole();
  const std::vector<BlifModel> models = blif_models(text);
  BlifCircuit::Models by_name;
  std::unordered_set<std::string_view> used;
  for (const BlifModel& model : models) {
    by_name[model.name] = &model;
    for (const BlifCommand& command : model.commands) {
      if (command.words.size() > 1 && is_one_of(command.words[0], {".subckt", ".gate"})) used.insert(command.words[1]);
    }
  }
  const bool is_from_yosys = has(text, "Generated by Yosys") || has(text, ".names $false");
  for (const BlifModel& model : models) {
    if (model.is_black_box || used.contains(model.name)) continue;
    if (!deliver(sink, [&] { return BlifCircuit(by_name, is_from_yosys, options).read(model); })) return;
  }
}

}  // namespace uncross
