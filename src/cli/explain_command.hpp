// `uncross explain`: a summary of a proof for people, and a sentence to cite.
#pragma once

#include <string>

namespace uncross {

// Only a proof that uncross-verify accepts is explained. Returns the exit status.
int run_explain(const std::string& path);

}  // namespace uncross
