// The two theorems of 2026, which a lower bound may rest on only if it says so.
#pragma once

#include <string>
#include <vector>

namespace uncross {

inline constexpr const char* kHararyHill = "harary-hill";
inline constexpr const char* kZarankiewicz = "zarankiewicz";

using Theorems = std::vector<std::string>;  // sorted, and each once

void add_theorems(Theorems& all, const Theorems& more);

// Such as "the Harary-Hill theorem, from an unrefereed preprint of 2026". Requires one at least.
[[nodiscard]] std::string describe_theorems(const Theorems& theorems);

}  // namespace uncross
