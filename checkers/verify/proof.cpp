#include "proof.hpp"

#include <algorithm>
#include <deque>
#include <map>
#include <memory>
#include <new>
#include <optional>

#include "average.hpp"
#include "coordinates.hpp"
#include "coset.hpp"
#include "counting.hpp"
#include "drawing.hpp"
#include "extension.hpp"
#include "parts.hpp"
#include "piece.hpp"
#include "routing.hpp"
#include "search.hpp"

namespace verify {
namespace {

constexpr int kDeepest = 16;  // pieces within pieces, and proofs within proofs
constexpr int kNoParent = -1;

// The input graph, a piece, a lemma, or the graph of an included proof.
struct Part {
  Graph graph;
  bool is_simple = false;
  int parent = kNoParent;
  int depth = 0;
  std::vector<bool> used;  // the edges that are in its own pieces
  Integer proven = 0;
  Integer proven_by_pieces = 0;
  std::optional<int> parity;
  std::unique_ptr<Search> search;

  void raise_to(Integer bound) { proven = std::max(proven, bound); }
  [[nodiscard]] Integer bound() const {
    const Integer best = std::max(proven, proven_by_pieces);
    return best != kInfinite && parity && best % 2 != parity ? best + 1 : best;
  }
};

Integer sum_of_bounds(Integer a, Integer b) {
  if (a == kInfinite || b == kInfinite) return kInfinite;
  require(b <= kLargestNumber - a, "the bound is too large");
  return a + b;
}

class Checker {
 public:
  // `step` is kept at the name of the step being checked.
  Checker(Tokens& in, const char*& step, int depth, bool allows_theorems)
      : in_(in), step_(step), depth_(depth), allows_theorems_(allows_theorems) {}

  Statement run() {
    read_input();
    while (!begins("claim")) check_step();
    check_claim();
    return std::move(statement_);
  }

 private:
  bool begins(const char* step) {
    step_ = step;
    return in_.accept(step);
  }

  void read_input() {
    require(begins("uncross-proof"), "this is not an uncross proof");
    version_ = in_.number(0, kLargestNumber);
    require(version_ >= 1 && version_ <= 3, "this version of the format is unknown; try a newer checker");
    if (version_ >= 2 && begins("variant")) statement_.variant = read_variant(in_);
    require(version_ >= 3 || statement_.variant.name != "straight-line", "unknown variant");
    require(begins("graph"), "expected the graph");
    Graph input = read_graph(in_);
    if (begins("names")) read_names(input.vertices);
    if (statement_.variant.name == "plain") {
      add_part(std::move(input), false);
    } else {
      step_ = "variant";
      add_part(derive_graph(in_, input, statement_.variant), false);
      statement_.graph = std::move(input);
    }
  }

  void read_names(int count) {
    for (int v = 0; v < count; ++v) {
      const std::string_view name = in_.word();
      require(name.starts_with('\''), "expected a name");
      statement_.names.emplace_back(name.substr(1));
    }
  }

  void check_step() {
    if (begins("bound")) return check_bound();
    if (begins("split")) return check_split(Search::On::kVariable);
    if (begins("orbit")) return check_split(Search::On::kOrbit);
    if (version_ >= 2 && begins("odd")) return check_split(Search::On::kOddSum);
    if (version_ >= 2 && begins("sort")) return check_sort();
    if (version_ >= 3 && check_step_of_version_3()) return;
    if (begins("search")) return start_search();
    if (begins("conclude")) return end_search(read_simple_part());
    if (begins("piece")) return add_piece();
    if (begins("include")) {
      auto [graph, bound] = read_included();
      add_part(std::move(graph), false).proven = bound;
    } else if (begins("lemma")) {
      add_part(read_simple_graph(in_), true);
    } else if (begins("euler")) {
      Part& part = read_simple_part();
      part.raise_to(euler_bound(part.graph));
    } else if (begins("parity")) {
      Part& part = read_simple_part();
      part.parity = fixed_parity(part.graph);
    } else if (begins("drawing")) {
      require(drawing_cost_ == kInfinite, "there are two drawings");
      require(statement_.variant.name != "straight-line", "a straight-line drawing needs coordinates");
      drawing_cost_ = check_drawing(in_, parts_[0].graph, statement_.variant.members);
    } else {
      step_ = "next step";
      throw Rejection(in_.at_end() ? "the proof ends without a claim" : "unknown step");
    }
  }

  // False if the next step is none of those.
  bool check_step_of_version_3() {
    if (begins("cap")) {
      check_split(Search::On::kCap);
    } else if (begins("theorem")) {
      apply_theorem();
    } else if (begins("route")) {
      check_route();
    } else if (begins("sum")) {
      check_sum();
    } else if (begins("average")) {
      Part& part = read_simple_part();
      part.raise_to(check_average(in_, part.graph, version_, known_reader()));
    } else if (begins("coordinates")) {
      require(drawing_cost_ == kInfinite, "there are two drawings");
      require(statement_.variant.name == "straight-line", "coordinates are for the variant straight-line");
      drawing_cost_ = check_coordinates(in_, parts_[0].graph);
    } else if (begins("coset")) {
      Part& part = read_simple_part();
      part.raise_to(check_coset(in_, part.graph));
    } else if (begins("part")) {
      check_variant_part();
    } else if (begins("extend")) {
      Part& part = read_simple_part();
      part.raise_to(check_extension(in_, part.graph));
    } else {
      return false;
    }
    return true;
  }

  void add_piece() {
    const int parent = in_.index(parts_.size());
    require(parts_[parent].depth < kDeepest, "pieces are nested too deeply");
    Part& piece = add_part(check_piece(in_, parts_[parent].graph, parts_[parent].used), true);
    piece.parent = parent;
    piece.depth = parts_[parent].depth + 1;
  }

  void check_variant_part() {
    require(statement_.variant.has_trees() || statement_.variant.name == "simultaneous", "this variant has no parts");
    if (!variant_parts_) variant_parts_.emplace(statement_.graph, statement_.variant);
    variant_bound_ = sum_of_bounds(variant_bound_, variant_parts_->check(in_, [&] { return read_included(); }));
  }

  std::pair<Graph, Integer> read_included() {
    const char* const outer_step = step_;
    require(depth_ < kDeepest, "proofs are nested too deeply");
    Statement included = Checker(in_, step_, depth_ + 1, allows_theorems_).run();
    statement_.theorems.merge(included.theorems);
    require(included.variant.name == "plain", "an included proof is about a variant");
    step_ = outer_step;
    return {std::move(included.graph), included.lower_bound};
  }

  bool cites(const char* theorem) {
    if (!in_.accept(theorem)) return false;
    require(allows_theorems_, "the proof rests on a theorem that --no-theorems rules out");
    statement_.theorems.insert(theorem);
    return true;
  }

  void apply_theorem() {
    Part& part = read_simple_part();
    if (cites("harary-hill")) return part.raise_to(harary_hill_bound(part.graph));
    require(cites("zarankiewicz"), "unknown theorem");
    part.raise_to(zarankiewicz_bound(part.graph));
  }

  void check_route() {
    Part& part = read_simple_part();
    if (cites("harary-hill")) return part.raise_to(check_routing(in_, part.graph, hill_number));
    const Part& base = parts_[in_.index(parts_.size())];
    part.raise_to(check_routing(in_, part.graph, [&](Integer k) { return counted_up(base.graph, base.bound(), k); }));
  }

  void check_sum() {
    Part& part = read_simple_part();
    EdgesByEnds unused = edges_by_ends(part.graph);
    Integer sum = 0;
    for (Integer left = in_.number(1, kLargestGraph); left > 0; --left) {
      const Part& term = parts_[in_.index(parts_.size())];
      const std::vector<int> images = read_embedding(in_, term.graph, part.graph, unused);
      for (std::size_t e = 0; e < images.size(); ++e)
        require(term.graph.edges[e].weight <= part.graph.edges[images[e]].weight, "an edge is heavier than its image");
      sum = sum_of_bounds(sum, term.bound());
    }
    part.raise_to(sum);
  }

  ReadKnown known_reader() {
    return [this](Tokens& in) {
      const Part& lemma = parts_[in.index(parts_.size())];
      return Known{lemma.graph, lemma.bound()};
    };
  }

  void start_search() {
    Part& part = read_simple_part();
    require(!part.search, "the graph is being searched already");
    const Integer root = in_.number(0, kLargestNumber);
    part.search = std::make_unique<Search>(part.graph, root, version_, known_reader());
    open_case(root, part);
  }

  void check_bound() {
    const Integer id = in_.number(0, kLargestNumber);
    Part& part = take_case(id);
    if (!part.search->bound(in_, id)) open_case(id, part);
    if (part.search->is_over()) end_search(part);
  }

  void check_split(Search::On on) {
    const Integer id = in_.number(0, kLargestNumber);
    Part& part = take_case(id);
    for (const Integer child : part.search->split(in_, id, on)) open_case(child, part);
  }

  void check_sort() {
    const Integer id = in_.number(0, kLargestNumber);
    Part& part = take_case(id);
    part.search->sort(in_, id);
    open_case(id, part);
  }

  void end_search(Part& part) {
    if (!part.search) return;
    part.raise_to(part.search->lower_bound());
    for (const Integer id : part.search->open_cases()) cases_.erase(id);
    part.search.reset();
  }

  void check_claim() {
    statement_.lower_bound = in_.number_or_inf(0, kLargestNumber);
    statement_.upper_bound = in_.number_or_inf(0, kLargestNumber);
    const std::string hint = cases_.empty() ? "" : "; case " + std::to_string(cases_.begin()->first) + " is still open";
    // Pieces come after their parents, and those of one parent share no edge.
    for (auto part = parts_.rbegin(); part != parts_.rend(); ++part) {
      end_search(*part);
      if (part->parent == kNoParent) continue;
      Integer& sum = parts_[part->parent].proven_by_pieces;
      sum = sum_of_bounds(sum, part->bound());
    }
    const Integer bound = std::max(variant_bound_, statement_.variant.has_lower_bound ? parts_[0].bound() : 0);
    require(statement_.lower_bound <= bound || statement_.lower_bound > parts_[0].bound(),
            "a lower bound on the drawn graph is none for this variant");
    if (statement_.lower_bound > bound)
      throw Rejection("the steps prove a lower bound of only " + std::to_string(bound) + hint);
    require(statement_.upper_bound == drawing_cost_, "the upper bound is not the cost of the drawing");
    if (statement_.variant.name == "plain") statement_.graph = std::move(parts_[0].graph);
  }

  Part& add_part(Graph graph, bool is_simple) {
    Part& part = parts_.emplace_back();
    part.used.assign(graph.edges.size(), false);
    part.graph = std::move(graph);
    part.is_simple = is_simple;
    return part;
  }
  Part& read_simple_part() {
    Part& part = parts_[in_.index(parts_.size())];
    require(part.is_simple, "this graph is neither a piece nor a lemma");
    return part;
  }
  void open_case(Integer id, Part& part) { require(cases_.emplace(id, &part).second, "a case number is in use"); }
  Part& take_case(Integer id) {
    const auto entry = cases_.extract(id);
    require(!entry.empty(), "no such case is open");
    return *entry.mapped();
  }

  Tokens& in_;
  const char*& step_;
  int depth_;
  bool allows_theorems_;
  Integer version_ = 0;
  std::deque<Part> parts_;
  std::map<Integer, Part*> cases_;  // the open ones
  Integer drawing_cost_ = kInfinite;
  Statement statement_;
  std::optional<Parts> variant_parts_;
  Integer variant_bound_ = 0;  // the sum of their bounds
};

}  // namespace

Statement check_proof(std::istream& file, bool allows_theorems) {
  Tokens in(file);
  const char* step = "";
  const auto place = [&] { return "line " + std::to_string(in.line()) + " (" + step + "): "; };
  try {
    Statement statement = Checker(in, step, 0, allows_theorems).run();
    require(in.at_end(), "text follows the claim");
    return statement;
  } catch (const Rejection& rejection) {
    throw Rejection(place() + rejection.what());
  } catch (const std::bad_alloc&) {
    Rejection rejection(place() + "checking needs more memory than the limit allows (see --memory-limit)");
    rejection.is_for_memory = true;
    throw Rejection(rejection);
  }
}

}  // namespace verify
