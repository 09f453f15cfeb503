#include "jobs/request.hpp"

#include "jobs/question.hpp"
#include "solver/validate.hpp"

namespace uncross {

ReadOptions Request::reading(const std::atomic<bool>* interrupt) const {
  ReadOptions result = read;
  result.interrupt = interrupt;
  result.hypergraph = is_about_hypergraphs(variant);
  return result;
}

void Request::validate() const {
  uncross::validate(solve);
  if (!splittable.empty() && variant != Variant::kMinor) throw std::invalid_argument("--split is for --variant minor");
  if ((pins != "auto" || !positions.empty()) && variant != Variant::kStraightLine)
    throw std::invalid_argument("--pins and --positions are for --variant straight-line");
  if (!solve.lemmas.empty() && variant != Variant::kPlain)
    throw std::invalid_argument("--lemmas is for the plain crossing number");
  if (!folder.empty() && (variant != Variant::kPlain || solve.method != Method::kAuto || solve.at_least))
    throw std::invalid_argument(
        "--checkpoint is for the plain crossing number and the default method, without --at-least");
}

}  // namespace uncross
