#include <charconv>
#include <stdexcept>

#include "base/size.hpp"
#include "base/text.hpp"
#include "jobs/options.hpp"
#include "jobs/saved.hpp"
#include "proof/checker_process.hpp"
#include "proof/reader.hpp"
#include "solver/variants/bimodal.hpp"
#include "solver/variants/blocks.hpp"
#include "straight/exact/crossings.hpp"

namespace uncross {
namespace {

// The tokens before the first step, and those of the drawing. The proof has been accepted, and so is well-formed.
class ProofParts {
 public:
  explicit ProofParts(const std::filesystem::path& path) {
    int depth = 0;  // of included proofs
    bool is_kept = true;
    bool has_drawing = false;
    read_tokens(path, [&](std::string_view token) {
      if (token[0] >= 'a' && token != "inf") {
        if (has_drawing) return false;
        depth += static_cast<int>(token == "include") - static_cast<int>(token == "claim");
        has_drawing = depth == 0 && (token == "drawing" || token == "coordinates");
        is_kept = has_drawing || (is_kept && is_heading(token));
      }
      if (is_kept) tokens_.emplace_back(token);
      return true;
    });
  }

  bool take(std::string_view word) { return next_ < tokens_.size() && tokens_[next_] == word && ++next_ > 0; }
  const std::string& token() { return tokens_.at(next_++); }
  int index() { return static_cast<int>(number_in(token())); }

  Graph graph() {
    Graph graph{.vertices = index()};
    graph.edges.resize(index());
    for (Edge& edge : graph.edges) edge = {index(), index(), take("inf") ? kUncrossable : number_in(token())};
    return graph;
  }

  std::string name() {
    const std::string& coded = token();
    std::string name;
    for (std::size_t i = 1; i < coded.size(); ++i) {
      unsigned byte = static_cast<unsigned char>(coded[i]);
      if (byte == '%' && i + 2 < coded.size()) {
        std::from_chars(&coded[i + 1], &coded[i + 3], byte, 16);
        i += 2;
      }
      name += static_cast<char>(byte);
    }
    return name;
  }

  Drawing drawing(int edges) {
    Drawing drawing{.clockwise = std::vector<DartId>(2 * edges), .crossings = std::vector<Crossing>(index())};
    for (Crossing& crossing : drawing.crossings) crossing = {index(), index()};
    for (EdgeId e = 0; e < edges; ++e, drawing.along.close()) {
      for (int left = index(); left > 0; --left) drawing.along.push(index());
    }
    for (DartId& next : drawing.clockwise) next = index();
    return drawing;
  }

 private:
  [[nodiscard]] bool is_heading(std::string_view word) const {
    return is_one_of(word, {"uncross-proof", "variant", "graph", "names", "marked", "expansion", "members"}) ||
           (!tokens_.empty() && tokens_.back() == "variant");
  }

  std::vector<std::string> tokens_;
  std::size_t next_ = 2;  // after the version
};

void read_marks(ProofParts& parts, Question& question) {
  Instance& instance = question.instance;
  if (parts.take("marked")) {
    for (VertexId v = 0; v < instance.graph.vertices; ++v) instance.marked.push_back(parts.index() == 1);
    if (is_about_hypergraphs(instance.variant))
      question.hyperedges = std::count(instance.marked.begin(), instance.marked.end(), true);
  }
  if (!parts.take("members")) return;
  for (EdgeId e = 0; e < instance.graph.edge_count(); ++e) {
    instance.members.push_back(number_in(parts.token()));
    while (instance.members.back() >> question.graph_names.size() != 0)
      question.graph_names.push_back("graph " + std::to_string(question.graph_names.size() + 1));
  }
}

}  // namespace

bool looks_like_proof(const std::filesystem::path& path) {
  bool is_proof = false;
  try {
    if (std::filesystem::is_regular_file(path))
      read_tokens(path, [&](std::string_view token) { return is_proof = token == "uncross-proof", false; });
  } catch (const std::runtime_error&) {
    return path.extension() == ".proof";
  }
  return is_proof;
}

Answer answer_in_proof(const std::filesystem::path& path) {
  const Verdict verdict = run_checker(path, Stop());
  if (!verdict.rejection.empty()) throw std::runtime_error("the proof is rejected: " + verdict.rejection);
  if (verdict.upper_bound == kInfinite) throw std::runtime_error("this proof has no drawing");
  ProofParts parts(path);
  Answer saved{{path.stem().string()}};
  Instance& instance = saved.question.instance;
  if (parts.take("variant")) instance.variant = variant_named(parts.token());
  parts.take("graph");
  instance.graph = parts.graph();
  const bool has_names = parts.take("names");
  for (VertexId v = 0; v < instance.graph.vertices; ++v)
    saved.question.vertex_names.push_back(has_names ? parts.name() : std::to_string(v));
  read_marks(parts, saved.question);
  VariantResult& found = saved.found =
      instance.variant == Variant::kBimodal ? split_by_direction(instance.graph) : unsplit(instance.graph);
  if (parts.take("expansion")) {
    found.drawn = parts.graph();
    while (size_of(found.origin) < found.drawn.vertices) found.origin.push_back(parts.index());
  }
  found.result = {verdict.lower_bound, verdict.upper_bound};
  if (parts.take("coordinates")) {
    while (size_of(found.coordinates) < found.drawn.vertices)
      found.coordinates.push_back({number_in(parts.token()), number_in(parts.token())});
    found.result.drawing = drawing_at(found.drawn, found.coordinates);
  } else {
    parts.take("drawing");
    found.result.drawing = parts.drawing(found.drawn.edge_count());
  }
  found.result.theorems = verdict.theorems;
  return saved;
}

}  // namespace uncross
