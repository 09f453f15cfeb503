// The library's one call: a graph in; bounds on its crossing number, a drawing and a proof out.
#pragma once

#include <atomic>
#include <cstdint>
#include <filesystem>
#include <functional>
#include <limits>
#include <optional>
#include <string>
#include <vector>

#include "uncross/drawing.hpp"
#include "uncross/graph.hpp"

namespace uncross {

enum class Method {
  kAuto,       // the fastest exact method
  kHeuristic,  // a drawing, and only cheap lower bounds
  // The published formulations, which are exact but far slower. See docs/methods.md.
  kOrdering,
  kSubdivision,
  kMinorIlp,  // for Variant::kMinor and kHypergraphTree alone
};

// How a published formulation generates its columns. kOrdering has kNone and kCombinatorial.
enum class Columns { kNone, kAlgebraic, kCombinatorial, kHomogeneous };

enum class Symmetry { kNone, kVertices, kEdges };

// What a published formulation may use besides its own rows.
struct Constraints {
  bool triangle = false;  // these two are rows of kOrdering, and do nothing in kSubdivision
  bool extended_triangle = false;
  bool parity = false;     // Kleitman's, of the whole graph
  bool subgraphs = false;  // their crossing numbers, which the same method finds first
  Symmetry symmetry = Symmetry::kNone;

  bool operator==(const Constraints&) const = default;
};

enum class Status {
  kOptimal,    // the bounds meet
  kBounds,     // they do not
  kNoDrawing,  // every drawing crosses an uncrossable edge
};

struct Progress {
  Cost lower_bound = 0;
  Cost upper_bound = kInfinite;
  std::int64_t nodes = 0;  // of the search trees
  double seconds = 0;
  std::vector<std::string> theorems;  // as in Result
};

inline constexpr int kMaxThreads = 1024;

struct Options {
  double time_limit = std::numeric_limits<double>::infinity();  // seconds of wall clock
  int threads = 0;                                              // 0: all cores
  std::uint64_t seed = 1;  // with one thread, a run that ends before its time limit repeats exactly
  Method method = Method::kAuto;
  // Stop as soon as it is known whether the crossing number is at least this.
  std::optional<Cost> at_least;
  // A folder of earlier proofs, to build on those about subgraphs. Each is first checked by uncross-verify, which is
  // looked for beside this program and on the PATH.
  std::filesystem::path lemmas;
  std::filesystem::path proof;            // where to write a proof; empty for none
  std::vector<std::string> vertex_names;  // recorded in the proof: none, or one per vertex
  // Set it, from any thread or a signal handler, to get the best answer so far.
  const std::atomic<bool>* interrupt = nullptr;
  // Called on the calling thread, about ten times a second.
  std::function<void(const Progress&)> on_progress;
  // For kOrdering and kSubdivision. The default is kCombinatorial, but kHomogeneous for kSubdivision with a proof,
  // which is then a witness for uncross-witness and allows no constraints.
  std::optional<Columns> columns;
  Constraints constraints;
  // MiB that the whole process should stay within; 0 for what the machine, the container and ulimit allow. Near the
  // limit, cores take turns and searches are cut short. It is checked about ten times a second.
  int memory_limit = 0;
  bool sync_proof = true;    // whether the proof is on the disk, and not only in its cache, before it gets its name
  bool no_theorems = false;  // use none of those in Result::theorems
};

struct Result {
  Cost lower_bound = 0;          // kInfinite if there is no drawing
  Cost upper_bound = kInfinite;  // kInfinite if none was found
  // Of the input graph, at the cost `upper_bound`. Missing if that is kInfinite, or if a note says so.
  std::optional<Drawing> drawing;
  std::vector<std::string> notes;  // for the user: what limited this answer
  std::string proof_error;         // why no proof was written, if writing failed on the way
  std::int64_t nodes = 0;
  double seconds = 0;
  std::int64_t variables = 0;  // the most that the LP of one node had, summed over the cores
  // Those of "harary-hill" and "zarankiewicz" that the lower bound rests on. They are from unrefereed preprints of
  // 2026, so say this wherever you show the bound.
  std::vector<std::string> theorems;

  [[nodiscard]] Status status() const {
    if (lower_bound == kInfinite) return Status::kNoDrawing;
    return lower_bound == upper_bound ? Status::kOptimal : Status::kBounds;
  }
};

// Takes any multigraph whose weights are within the limits of graph.hpp. Calls may run at the same time.
// Throws std::invalid_argument for a bad graph or option, and std::system_error if the proof cannot be created.
[[nodiscard]] Result solve(const Graph& graph, const Options& options = {});

}  // namespace uncross
