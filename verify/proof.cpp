#include "proof.hpp"

#include <algorithm>
#include <deque>
#include <map>
#include <memory>
#include <new>

#include "drawing.hpp"
#include "piece.hpp"
#include "search.hpp"

namespace verify {
namespace {

constexpr int kDeepestPiece = 16;

// The input graph, or a piece.
struct Part {
  Graph graph;
  int parent = 0;
  int depth = 0;
  std::vector<bool> used;  // the edges that are in its own pieces
  Integer bound = 0;
  Integer bound_of_pieces = 0;
  std::unique_ptr<Search> search;
};

class Checker {
 public:
  explicit Checker(std::istream& file) : in_(file) {}

  Statement run() {
    try {
      read_input();
      while (!in_.accept("claim")) check_step();
      check_claim();
    } catch (const Rejection& rejection) {
      throw Rejection(place() + rejection.what());
    } catch (const std::bad_alloc&) {
      parts_.clear();
      throw Rejection(place() + "checking needs more memory than the limit allows (see --memory-limit)");
    }
    return std::move(statement_);
  }

 private:
  [[nodiscard]] std::string place() const { return "line " + std::to_string(in_.line()) + " (" + step_ + "): "; }
  bool begins(const char* step) {
    step_ = step;
    return in_.accept(step);
  }

  void read_input() {
    require(in_.accept("uncross-proof"), "this is not an uncross proof");
    require(in_.number(0, kLargestNumber) == 1, "this version of the format is unknown; try a newer checker");
    require(begins("graph"), "expected the graph");
    add_part(read_graph(in_), 0, 0);
    if (!begins("names")) return;
    for (int v = 0; v < parts_[0].graph.vertices; ++v) {
      const std::string_view name = in_.word();
      require(name.starts_with('\''), "expected a name");
      statement_.names.emplace_back(name.substr(1));
    }
  }

  void check_step() {
    if (begins("bound")) {
      const Integer id = in_.number(0, kLargestNumber);
      Part& part = take_case(id);
      if (!part.search->bound(in_, id)) open_case(id, part);
      if (part.search->is_over()) end_search(part);
    } else if (begins("split")) {
      const Integer id = in_.number(0, kLargestNumber);
      Part& part = take_case(id);
      for (const Integer child : part.search->split(in_, id)) open_case(child, part);
    } else if (begins("search")) {
      Part& part = read_piece_number();
      require(!part.search, "the piece is being searched already");
      const Integer root = in_.number(0, kLargestNumber);
      part.search = std::make_unique<Search>(part.graph, root);
      open_case(root, part);
    } else if (begins("piece")) {
      const int parent = in_.index(parts_.size());
      require(parts_[parent].depth < kDeepestPiece, "pieces are nested too deeply");
      add_part(check_piece(in_, parts_[parent].graph, parts_[parent].used), parent, parts_[parent].depth + 1);
    } else if (begins("euler")) {
      Part& part = read_piece_number();
      part.bound = std::max(part.bound, euler_bound(part.graph));
    } else if (begins("drawing")) {
      require(drawing_cost_ == kInfinite, "there are two drawings");
      drawing_cost_ = check_drawing(in_, parts_[0].graph);
    } else {
      step_ = "next step";
      throw Rejection(in_.at_end() ? "the proof ends without a claim" : "unknown step");
    }
  }

  void check_claim() {
    step_ = "claim";
    statement_.lower_bound = in_.number_or_inf(0, kLargestNumber);
    statement_.upper_bound = in_.number_or_inf(0, kLargestNumber);
    // Pieces come after their parents, and those of one parent share no edge.
    for (std::size_t number = parts_.size(); number-- > 0;) {
      Part& part = parts_[number];
      if (part.search) end_search(part);
      part.bound = std::max(part.bound, part.bound_of_pieces);
      Integer& sum = parts_[part.parent].bound_of_pieces;
      if (number == 0 || sum == kInfinite) continue;
      require(part.bound == kInfinite || part.bound <= kLargestNumber - sum, "the bound is too large");
      sum = part.bound == kInfinite ? kInfinite : sum + part.bound;
    }
    if (statement_.lower_bound > parts_[0].bound) {
      throw Rejection("the steps prove a lower bound of only " + std::to_string(parts_[0].bound) +
                      (cases_.empty() ? "" : "; case " + std::to_string(cases_.begin()->first) + " is still open"));
    }
    require(statement_.upper_bound == drawing_cost_, "the upper bound is not the cost of the drawing");
    require(in_.at_end(), "text follows the claim");
    statement_.graph = std::move(parts_[0].graph);
  }

  void add_part(Graph graph, int parent, int depth) {
    std::vector<bool> used(graph.edges.size(), false);
    parts_.push_back({std::move(graph), parent, depth, std::move(used), 0, 0, nullptr});
  }
  Part& read_piece_number() { return parts_[in_.number(1, static_cast<Integer>(parts_.size()) - 1)]; }
  void open_case(Integer id, Part& part) { require(cases_.emplace(id, &part).second, "a case number is in use"); }
  Part& take_case(Integer id) {
    const auto entry = cases_.extract(id);
    require(!entry.empty(), "no such case is open");
    return *entry.mapped();
  }
  static void end_search(Part& part) {
    part.bound = std::max(part.bound, part.search->lower_bound());
    part.search.reset();
  }

  Tokens in_;
  const char* step_ = "header";
  std::deque<Part> parts_;
  std::map<Integer, Part*> cases_;  // the open ones
  Integer drawing_cost_ = kInfinite;
  Statement statement_;
};

}  // namespace

Statement check_proof(std::istream& file) { return Checker(file).run(); }

}  // namespace verify
