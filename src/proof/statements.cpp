#include "proof/statements.hpp"

#include "proof/reader.hpp"
#include "proof/theorems.hpp"

namespace uncross {
namespace {

constexpr int kFormatVersion = 3;
constexpr std::size_t kLongestName = 1000;  // in bytes; the checker limits the length of a token

std::string name_token(const std::string& name) {
  constexpr std::string_view kHex = "0123456789ABCDEF";
  std::string token = "'";
  for (const unsigned char byte : name.substr(0, kLongestName)) {
    if (byte > ' ' && byte <= '~' && byte != '%') {
      token += static_cast<char>(byte);
    } else {
      token += {'%', kHex[byte / 16], kHex[byte % 16]};
    }
  }
  return token;
}

}  // namespace

void Statements::input(const Graph& graph, std::span<const std::string> vertex_names, std::string_view variant) {
  if (stream_ == nullptr) return;
  text_.word("uncross-proof").number(kFormatVersion).end_line();
  if (!variant.empty()) text_.word("variant").word(variant).end_line();
  text_.word("graph");
  put_graph(graph);
  if (!vertex_names.empty()) text_.word("names");
  for (const std::string& name : vertex_names) {
    text_.word(name_token(name));
    end_line();
  }
  send();
}

void Statements::marked(const std::vector<bool>& marks) {
  if (stream_ == nullptr) return;
  text_.word("marked");
  for (const bool mark : marks) text_.number(mark ? 1 : 0);
  text_.end_line();
  send();
}

void Statements::expansion(const Graph& input, const Graph& drawn, std::span<const VertexId> origin) {
  if (stream_ == nullptr) return;
  text_.word("expansion");
  put_graph(drawn);
  put_numbers(origin.subspan(input.vertices));
  send();
}

void Statements::members(std::span<const std::uint64_t> members) {
  if (stream_ == nullptr) return;
  text_.word("members");
  for (const std::uint64_t bits : members) text_.number(static_cast<std::int64_t>(bits));
  text_.end_line();
  send();
}

int Statements::lemma(const Graph& graph) {
  if (stream_ != nullptr) {
    begin("lemma");
    put_graph(graph);
    send();
  }
  return ++pieces_;
}

void Statements::copy(const std::filesystem::path& proof, bool with_input) {
  bool is_copied = with_input;
  read_tokens(proof, [&](std::string_view token) {
    constexpr std::size_t kShortestLineStart = 3;  // longer words begin a step or an equation
    const bool starts_line = token.size() >= kShortestLineStart && token[0] >= 'a' && token != "inf" && token != "not";
    is_copied = is_copied || (starts_line && token != "uncross-proof" && token != "graph" && token != "names");
    if (!is_copied) return true;
    if (starts_line) end_line();
    text_.word(token);
    return true;
  });
  text_.end_line();
  send();
}

int Statements::include(const std::filesystem::path& proof) {
  if (stream_ != nullptr) {
    begin("include");
    copy(proof, true);
  }
  return ++pieces_;
}

int Statements::include_frames(std::string_view proof) {
  if (stream_ != nullptr) {
    begin("include").end_line();
    send();
    stream_->append_frames(proof);
  }
  return ++pieces_;
}

void Statements::theorem(int graph, std::string_view name) {
  if (stream_ == nullptr) return;
  begin("theorem").number(graph).word(name).end_line();
  send();
}

void Statements::route(int graph, std::optional<int> base, const Routing& routing) {
  if (stream_ == nullptr) return;
  begin("route").number(graph);
  (base ? text_.number(*base) : text_.word(kHararyHill)).number(routing.whole).number(routing.price).end_line();
  put_numbers(routing.terminals);
  text_.number(std::ssize(routing.batches)).end_line();
  for (const auto& [share, lengths, roots] : routing.batches) {
    text_.number(share);
    for (const int length : lengths) text_.number(length);
    text_.end_line().number(std::ssize(roots));
    put_numbers(roots);
  }
  send();
}

void Statements::sum(int graph, std::span<const Term> terms) {
  if (stream_ == nullptr) return;
  begin("sum").number(graph).number(std::ssize(terms)).end_line();
  for (const Term& term : terms) {
    text_.number(term.graph);
    put_numbers(term.images);
  }
  send();
}

void Statements::conclude(int graph) {
  if (stream_ == nullptr) return;
  begin("conclude").number(graph).end_line();
  send();
}

void Statements::euler(int graph) {
  if (stream_ == nullptr) return;
  begin("euler").number(graph).end_line();
  send();
}

void Statements::parity(int graph) {
  if (stream_ == nullptr) return;
  begin("parity").number(graph).end_line();
  send();
}

void Statements::coset(int graph, Cost bound) {
  if (stream_ == nullptr) return;
  begin("coset").number(graph).number(bound).end_line();
  send();
}

void Statements::extend(int graph, Cost crossings) {
  if (stream_ == nullptr) return;
  begin("extend").number(graph).number(crossings).end_line();
  send();
}

void Statements::average(int graph, const Average& average) {
  if (stream_ == nullptr) return;
  begin("average").number(graph).number(std::ssize(average.generators)).end_line();
  for (const Permutation& generator : average.generators) put_numbers(generator);
  text_.number(average.denominator)
      .number(std::ssize(average.multipliers) - std::ranges::count(average.multipliers, 0));
  end_line();
  for (std::size_t row = 0; row < average.multipliers.size(); ++row) {
    if (average.multipliers[row] == 0) continue;
    const ReasonView reason = average.rows[row].view();
    text_.number(average.multipliers[row]);
    average.lemmas.empty() ? text_.reason(reason)
                           : text_.reason(reason.first(1)).number(average.lemmas[row]).reason(reason.subspan(2));
    end_line();
  }
  send();
  if (average.has_parity) parity(graph);
}

void Statements::part(const Subdivision& part, std::optional<std::uint64_t> mask) {
  if (stream_ == nullptr) return;
  begin("part");
  if (mask) text_.number(static_cast<std::int64_t>(*mask));
  put_graph(part.graph);
  put_numbers(part.vertex_in_host);
  for (EdgeId e = 0; e < part.graph.edge_count(); ++e) {
    text_.number(part.paths.length(e));
    put_numbers(part.paths[e]);
  }
  send();
}

void Statements::count(std::span<const EdgeId> contracted) {
  if (stream_ == nullptr) return;
  begin("count").number(std::ssize(contracted));
  put_numbers(contracted);
  send();
}

void Statements::attach(EdgeId edge) {
  if (stream_ == nullptr) return;
  begin("attach").number(edge).end_line();
  send();
}

void Statements::flip(std::pair<EdgeId, EdgeId> pair) {
  if (stream_ == nullptr) return;
  begin("flip").number(pair.first).number(pair.second).end_line();
  send();
}

void Statements::pack(const std::vector<Pairs>& sets) {
  if (stream_ == nullptr) return;
  begin("pack").number(std::ssize(sets)).end_line();
  for (const Pairs& set : sets) {
    text_.number(std::ssize(set));
    for (const auto& [e, f] : set) text_.number(e).number(f);
    end_line();
  }
  send();
}

void Statements::drawing(const Drawing& drawing) {
  if (stream_ == nullptr) return;
  begin("drawing").number(static_cast<std::int64_t>(drawing.crossings.size())).end_line();
  for (const auto [first, second] : drawing.crossings) {
    text_.number(first).number(second);
    end_line();
  }
  for (EdgeId e = 0; e < drawing.along.size(); ++e) {
    text_.number(drawing.along.length(e));
    put_numbers(drawing.along[e]);
  }
  put_numbers(drawing.clockwise);
  whole_ = text_.size();  // it is sent with the claim
  is_half_sent_ = false;
}

// Moved so that none is negative.
void Statements::coordinates(std::span<const GridPoint> at) {
  if (stream_ == nullptr) return;
  GridPoint least;
  for (const auto [x, y] : at) least = {std::min(least.x, x), std::min(least.y, y)};
  begin("coordinates").end_line();
  for (const auto [x, y] : at) {
    text_.number(x - least.x).number(y - least.y);
    end_line();
  }
  send();
}

void Statements::claim(Cost lower_bound, Cost upper_bound) {
  if (stream_ == nullptr) return;
  begin("claim");
  put_cost(lower_bound);
  put_cost(upper_bound);
  text_.end_line();
  send();
}

ProofText& Statements::begin(std::string_view step) {
  if (is_half_sent_) stream_->spoil();
  text_.cut_to(whole_);
  return text_.word(step);
}

void Statements::send() {
  whole_ = 0;
  stream_->append(text_);
  is_half_sent_ = false;
}

void Statements::put_graph(const Graph& graph) {
  text_.number(graph.vertices).number(graph.edge_count()).end_line();
  for (const Edge& edge : graph.edges) {
    text_.number(edge.u).number(edge.v);
    put_cost(edge.weight);
    end_line();
  }
}

void Statements::put_numbers(std::span<const int> numbers) {
  for (const int number : numbers) text_.number(number);
  end_line();
}

void Statements::put_cost(Cost cost) { cost == kInfinite ? text_.word("inf") : text_.number(cost); }

void Statements::end_line() {
  constexpr std::size_t kFrameBytes = std::size_t{1} << 20;
  if (text_.end_line().size() <= kFrameBytes) return;
  is_half_sent_ = true;
  whole_ = 0;
  stream_->append(text_);
}

}  // namespace uncross
