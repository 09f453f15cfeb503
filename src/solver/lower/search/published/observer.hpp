// Hears of the steps of a search, to write a proof or a witness.
#pragma once

#include "solver/lower/search/lp/certificate.hpp"
#include "solver/lower/search/published/encoding.hpp"

namespace uncross::published {

class Observer {
 public:
  virtual ~Observer() = default;

  // The certificate is about to be applied to the node.
  virtual void bound(const LpNode& node, Cost cutoff, const Certificate& certificate) = 0;
  // Gives new ids to the two nodes, which still have their parent's.
  virtual void split(const Branch& branch, LpNode& zero, LpNode& one) = 0;
};

}  // namespace uncross::published
