// Reads drawings back from answers and proofs.
#pragma once

#include <filesystem>
#include <nlohmann/json_fwd.hpp>

#include "jobs/answer.hpp"

namespace uncross {

// From what write_json() wrote. Throws InputError, or std::invalid_argument, unless the crossings are those of a
// drawing at the cost stated.
[[nodiscard]] Answer answer_in_json(const nlohmann::json& json);
[[nodiscard]] Answer answer_in_file(const std::filesystem::path& path);

[[nodiscard]] bool looks_like_proof(const std::filesystem::path& path);
// Has uncross-verify check it first. Throws std::runtime_error if it is rejected.
[[nodiscard]] Answer answer_in_proof(const std::filesystem::path& path);

}  // namespace uncross
