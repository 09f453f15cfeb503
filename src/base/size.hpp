// The size of a container as an int, the type of every index in the solver.
#pragma once

namespace uncross {

template <class Container>
constexpr int size_of(const Container& items) {
  return static_cast<int>(items.size());
}

}  // namespace uncross
