// The commands of uncross. Each returns the exit status.
#pragma once

#include "jobs/answer.hpp"
#include "jobs/request.hpp"

namespace uncross {

inline constexpr int kAnswered = 0;
inline constexpr int kProofRejected = 1;
inline constexpr int kBadInput = 2;

int run_solve(const Request& request);
int run_draw(const Request& request);
int run_explain(const Request& request);
int run_convert(const Request& request);
int run_planarize(const Request& request);
int run_kuratowski(const Request& request);
int run_export(const Request& request);
int run_serve(const Request& request);
int run_batch(const Request& request);
int run_merge(const Request& request);
int run_split(const Request& request);
int run_cases(const Request& request);
int run_work(const Request& request);
int run_join(const Request& request);

// To standard error, made printable.
void complain(const std::string& message);
// To the file, or to standard output if `path` is empty or "-". Throws std::system_error.
void write_output(const std::string& path, const std::string& text);
// To standard output. Throws std::runtime_error, after saving an answer that took some time in a file.
void print_answer(const Answer& answer, bool as_json);

}  // namespace uncross
