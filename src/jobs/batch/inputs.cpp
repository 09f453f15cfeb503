#include "jobs/batch/inputs.hpp"

#include <algorithm>
#include <filesystem>
#include <set>

#include "base/rng.hpp"
#include "base/text.hpp"

namespace uncross {

std::vector<std::string> files_in(const std::vector<std::string>& arguments, const std::vector<std::string>& outputs) {
  namespace fs = std::filesystem;
  const auto resolved = [](const fs::path& path) { return (fs::weakly_canonical(fs::absolute(path)) / "").string(); };
  std::set<std::string> ours;
  for (const std::string& output : outputs) {
    if (!output.empty()) ours.insert(resolved(output));
  }
  std::vector<std::string> files;
  for (const std::string& argument : arguments) {
    if (std::error_code ignored; argument == "-" || !fs::is_directory(argument, ignored)) {
      files.push_back(argument);
      continue;
    }
    const auto first = std::ssize(files);
    for (auto entry = fs::recursive_directory_iterator(argument); entry != fs::end(entry); ++entry) {
      const fs::path& path = entry->path();
      const bool is_ours = ours.contains(resolved(path));
      if (is_ours || path.filename().string().starts_with('.') || is_one_of(path.stem().string(), {"readme"})) {
        entry.disable_recursion_pending();
      } else if (entry->is_regular_file()) {
        files.push_back(path.string());
      }
    }
    std::sort(files.begin() + first, files.end());
  }
  return files;
}

std::uint64_t fingerprint_of(const GraphOrError& content) {
  const auto* input = std::get_if<InputGraph>(&content);
  if (input == nullptr) return 0;
  std::uint64_t hash = 1;
  const auto add = [&](std::int64_t value) { hash = mix(hash + static_cast<std::uint64_t>(value)); };
  for (const std::string& name : input->vertex_names) {
    add(std::ssize(name));
    for (const unsigned char byte : name) add(byte);
  }
  for (const Edge& edge : input->graph.edges) {
    for (const std::int64_t value : {std::int64_t{edge.u}, std::int64_t{edge.v}, edge.weight}) add(value);
  }
  return hash;
}

}  // namespace uncross
