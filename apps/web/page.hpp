// The files of the folder page, which the build puts into the program.
#pragma once

#include <string_view>

namespace uncross {

// Empty if there is no such file.
[[nodiscard]] std::string_view page_file(std::string_view name);

}  // namespace uncross
