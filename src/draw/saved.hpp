// Reads drawings back from answers and proofs.
#pragma once

#include <filesystem>
#include <nlohmann/json_fwd.hpp>
#include <string>

#include "io/question.hpp"

namespace uncross {

struct SavedAnswer {
  std::string name;
  Question question;
  VariantResult found;
};

// From what write_json() wrote. Throws InputError, or std::invalid_argument, unless the crossings are those of a
// drawing at the cost stated.
[[nodiscard]] SavedAnswer answer_in_json(const nlohmann::json& json);

[[nodiscard]] bool looks_like_proof(const std::filesystem::path& path);
// Has uncross-verify check it first. Throws std::runtime_error if it is rejected.
[[nodiscard]] SavedAnswer answer_in_proof(const std::filesystem::path& path);

}  // namespace uncross
