// A graph as a user gave it, and the ways in which reading one can fail.
#pragma once

#include <atomic>
#include <cstdint>
#include <functional>
#include <new>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "base/input_error.hpp"
#include "graph/looks.hpp"

namespace uncross {

inline constexpr int kMaxInputSize = 20'000'000;                     // vertices, and edges
inline constexpr int kMaxNesting = 1000;                             // of brackets in DOT, JSON and literals
inline constexpr std::size_t kMaxInputBytes = std::size_t{1} << 30;  // held at once

// Whether it means anything which end of an edge is its first.
enum class Directions { kAsWritten, kDeclared, kDisclaimed, kMixed, kNone };

struct InputGraph {
  Graph graph;
  std::vector<std::string> vertex_names;
  std::vector<std::string> notes;  // what the user should know about how it was read
  Directions directions = Directions::kAsWritten;
  std::optional<int> hyperedges;     // of a hypergraph: they are the last vertices, each joined to its members
  std::string format;                // as it was read: one of format_names(), or "name"
  std::vector<std::string> columns;  // of a table: the headings of the two ends, or their numbers from 1
  Looks looks;                       // it is also directed if `directions` says so
  // "pos" as in DOT, perhaps "pin", and "drawn" for a position that an editor has to give every vertex.
  AttributeList places;
};

struct ReadOptions {
  std::string format;                            // empty: by extension and content
  std::string weights;                           // the edge attribute that holds weights; empty: all are 1
  std::string uncrossable;                       // the edge attribute that marks uncrossable edges
  std::optional<bool> header;                    // whether an edge list starts with a header row; detected if not set
  bool hypergraph = false;                       // whether one is expected, so that a plain list is one of hyperedges
  bool merge_output_gates = false;               // of a netlist
  const std::atomic<bool>* interrupt = nullptr;  // ends the wait for a pipe
  std::string names;                             // the vertex attribute that holds names; empty: as the format suggests
  bool simple = false;                           // whether to drop loops, and all but the first of parallel edges
  std::string ends;                              // the two columns of a table that hold an edge's ends; empty: detected
  std::string separator;                         // of a table's cells; empty: detected
  std::optional<bool> comments;                  // whether # and % start comments in a table; detected if not set
  std::string sheet;                             // of a workbook
  bool may_be_edgeless = false;                  // whether lone names alone are an edge list
};

// Receives each graph of a file in turn, or what is wrong with it. Returns false to stop reading.
using GraphOrError = std::variant<InputGraph, InputError>;
using GraphSink = std::function<bool(GraphOrError)>;

// Runs `action`, and adds `line` to the InputError that it throws.
template <class Action>
auto at_line(std::int64_t line, Action action) {
  try {
    return action();
  } catch (const InputError& error) {
    throw InputError(line, error.what());
  }
}

inline constexpr std::string_view kLackOfMemory = "there is not enough memory to read this graph";
inline InputError lack_of_memory() { return InputError(std::string(kLackOfMemory)); }

// Passes on the result of `read`, or the InputError that it throws.
template <class Read>
bool deliver(const GraphSink& sink, Read read) {
  GraphOrError entry;
  try {
    entry = read();
  } catch (const InputError& error) {
    entry = error;
  } catch (const std::bad_alloc&) {
    entry = lack_of_memory();
  }
  return sink(std::move(entry));
}

}  // namespace uncross
