// Everything that a user can ask for. options.cpp has the name and the help of each field.
#pragma once

#include <string>
#include <vector>

#include "formats/input_graph.hpp"
#include "uncross/variants.hpp"

namespace uncross {

// For improving a layout, unless the user says otherwise. Only thousands of vertices and crossings need that long.
inline constexpr double kPictureSeconds = 30;
inline constexpr int kMaxCases = 10'000;  // of one split

struct PictureRequest {
  std::string path;    // empty for no pictures
  std::string format;  // empty: by the path's extension, and svg in a folder
  bool mark_crossings = false;
  bool no_labels = false;
  double time_limit = kPictureSeconds;
};

struct ServeSettings {
  std::string host = "127.0.0.1";
  int port = 8080;
  std::string data = "uncross-data";
  std::string token;
  int workers = 0;  // 0: one for each core
  int threads = 1;  // of a job
  int max_seconds = 600;
  int max_memory = 2048;  // MiB
  int max_upload = 16;    // MiB
  int max_queue = 1000;
  int max_rate = 600;  // submissions a minute from one address
  int keep_days = 0;   // 0: for ever
  bool no_reuse = false;
};

struct Request {
  std::string input;
  std::vector<std::string> inputs;
  std::string filename;  // of an upload
  ReadOptions read;
  Variant variant = Variant::kPlain;
  std::vector<std::string> splittable;
  std::string pins = "auto";
  std::string positions;  // a table
  Options solve;
  bool no_vector = false;
  PictureRequest picture;
  bool json = false;
  std::string output;
  std::string output_format;
  std::string shard = "1/1";
  bool counts_only = false;
  std::string csv;
  std::string plot;
  std::string folder;  // of a search in case files
  int first_cases = 64;
  int further_cases = 8;
  ServeSettings serve;

  // The options for reading, with what the variant implies.
  [[nodiscard]] ReadOptions reading(const std::atomic<bool>* interrupt) const;
  // Throws std::invalid_argument if some options do not go together.
  void validate() const;
};

}  // namespace uncross
