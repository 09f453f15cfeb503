// Answers a graph from the answer and the proof of an isomorphic one.
#pragma once

#include <filesystem>
#include <string>

#include "jobs/answer.hpp"

namespace uncross {

// Equal for isomorphic graphs that are simple, unweighted and not huge; for others, only if they are numbered alike.
[[nodiscard]] std::string isomorphism_key(const Graph& graph);

// The graphs have the same key. The new proof keeps the other's numbering, with the question's names in their places.
// Throws std::exception if the graphs differ after all.
[[nodiscard]] Answer transported(const Answer& other, const std::filesystem::path& other_proof,
                                 const Question& question, const std::filesystem::path& proof);

}  // namespace uncross
