// `uncross draw`: makes pictures of saved answers and proofs.
#include <fmt/core.h>

#include "base/interrupt.hpp"
#include "base/text.hpp"
#include "cli/commands.hpp"
#include "formats/json_documents.hpp"
#include "formats/source.hpp"
#include "jobs/picture_files.hpp"
#include "jobs/saved.hpp"

namespace uncross {
namespace {

class DrawCommand {
 public:
  explicit DrawCommand(const Request& request)
      : request_(request), interrupted_(catch_interrupts()), pictures_(request.picture, request.inputs, false) {}

  int run() {
    for (const std::string& input : request_.inputs) {
      const std::string place = input == "-" ? "standard input" : input;
      if (!interrupted_)
        guarded(place,
                [&] { looks_like_proof(input) ? draw(answer_in_proof(input), false) : draw_answers(input, place); });
    }
    return status_;
  }

 private:
  template <class Action>
  void guarded(const std::string& place, Action action) {
    try {
      action();
    } catch (const std::bad_alloc&) {
      complain(place + ": out of memory");
      status_ = kBadInput;
    } catch (const std::exception& error) {
      complain(place + ": " + error.what());
      status_ = kBadInput;
    }
  }

  void draw_answers(const std::string& input, const std::string& place) {
    const std::string text = Source::open(input, &interrupted_).whole();
    if (!trimmed(text).starts_with('{'))
      throw InputError(
          R"(this is neither a proof nor an answer of "uncross solve --json"; to draw a graph, use "uncross solve --draw")");
    int count = 0;
    for_each_json(text, [&](const nlohmann::json& /*json*/, std::int64_t /*line*/) { return ++count < 2; });
    for_each_json(text, [&](const nlohmann::json& json, std::int64_t line) {
      guarded(fmt::format("{}: line {}", place, line), [&] { draw(answer_in_json(json), count > 1); });
      return !interrupted_;
    });
  }

  void draw(const Answer& saved, bool one_of_several) {
    const std::filesystem::path path = pictures_.next(saved.question.name, one_of_several);
    const bool is_rough = pictures_.write(saved, path, request_.picture.time_limit, &interrupted_);
    if (!std::filesystem::is_regular_file(path)) return;
    fmt::print("{}: {}{}\n", printable(path.string()),
               counted(std::ssize(saved.found.result.drawing->crossings), "crossing", "crossings"),
               is_rough ? " (rough, for lack of time)" : "");
  }

  const Request& request_;
  const std::atomic<bool>& interrupted_;
  PictureFiles pictures_;
  int status_ = kAnswered;
};

}  // namespace

int run_draw(const Request& request) { return DrawCommand(request).run(); }

}  // namespace uncross
