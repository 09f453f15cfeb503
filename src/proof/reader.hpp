// Reads the text of a proof file back. It checks nothing: that is the job of uncross-verify.
#pragma once

#include <filesystem>
#include <functional>
#include <optional>
#include <string_view>

#include "uncross/graph.hpp"

namespace uncross {

// Each passes on what it reads until `take` returns false, and throws std::runtime_error if the file is unreadable.
using TextSink = std::function<bool(std::string_view)>;
void read_bytes(const std::filesystem::path& path, const TextSink& take);
void read_tokens(const std::filesystem::path& path, const TextSink& take);

// The graph that the proof is about, if it is unweighted and has at most `limit` vertices and edges.
[[nodiscard]] std::optional<Graph> read_small_graph(const std::filesystem::path& path, int limit);

// The value of a token; -1 unless it is a number.
[[nodiscard]] std::int64_t number_in(std::string_view token);

}  // namespace uncross
