#include "formats/named_inputs.hpp"

#include <fmt/core.h>

#include "base/processor.hpp"
#include "formats/read.hpp"

namespace uncross {

void read_named(const std::string& argument, const ReadOptions& options, const std::function<bool(NamedInput)>& take) {
  const std::string stem = graph_name_of(argument);
  const std::string place = place_of(argument);
  const auto take_numbered = [&](NamedInput input, std::int64_t number) {
    input.name = fmt::format("{}#{}", stem, number);
    input.is_one_of_several = true;
    if (std::holds_alternative<InputGraph>(input.content)) input.place = input.name;
    return take(std::move(input));
  };
  std::optional<NamedInput> first;
  std::int64_t count = 0;
  double start = processor_seconds();
  read_graphs(argument, options, [&](GraphOrError content) {
    NamedInput input{stem, place, false, std::move(content), processor_seconds() - start};
    bool goes_on = true;
    if (++count == 1) {
      first = std::move(input);
    } else {
      goes_on = (count > 2 || take_numbered(std::move(*first), 1)) && take_numbered(std::move(input), count);
    }
    start = processor_seconds();
    return goes_on;
  });
  if (count == 1) take(std::move(*first));
}

}  // namespace uncross
