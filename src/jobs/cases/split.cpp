// The two steps that search: the first one, and that on a case.
#include "base/processor.hpp"
#include "base/size.hpp"
#include "graph/planarization.hpp"
#include "jobs/cases/case_file.hpp"
#include "jobs/cases/cases.hpp"
#include "solver/problems.hpp"
#include "solver/validate.hpp"

namespace uncross {
namespace {

void commit_steps(ProofStream& stream) {
  if (const std::string failure = stream.commit(); !failure.empty()) throw std::runtime_error(failure);
}

// Takes a better drawing that another case has left in the folder. Returns the cost.
Cost adopt_best(CaseFile& file, const CaseFolder& folder) {
  const Cost own = file.drawing ? cost_of(file.graph, *file.drawing) : kInfinite;
  const std::optional<Lists> crossings = folder.best_of(file.core);
  try {
    std::optional<Drawing> other = crossings ? std::optional(saved_drawing(file.graph, *crossings)) : std::nullopt;
    if (other && cost_of(file.graph, *other) < own) file.drawing = std::move(other);
  } catch (const std::runtime_error&) {
    return own;  // it belongs to another search, whose cases were put in the same place
  }
  return file.drawing ? cost_of(file.graph, *file.drawing) : kInfinite;
}

Leg search_case(CaseFile file, const CaseFolder& folder, const Options& options, int count, const Stop& stop) {
  const Tag tag;
  const Cost before = adopt_best(file, folder);
  ProofStream stream(folder.steps_file(tag.name), tag.first_node);
  Statements proof(&stream);
  const CoreSetup setup = core_setup(options, stop);
  CorePart solver(file.graph, proof, file.core + 1, setup);
  solver.incumbent.offer(std::move(file.drawing));
  solver.count_as_old();
  solver.search().resume(std::move(file.copies), file.nodes);
  file.nodes = Numbers({});
  while (!solver.is_solved() && !stop.reached()) solver.advance(kSlice, true, stop);
  const bool has_gained = solver.upper_bound() < before;
  Leg leg = write_cases(solver, file.core, count, folder, tag.name);
  leg.steps = tag.name;
  commit_steps(stream);
  file.drawing.reset();
  if (has_gained && adopt_best(file, folder) > solver.upper_bound()) folder.write_best(leg.core, *leg.crossings);
  return leg;
}

}  // namespace

void split_search(const std::string& name, const Graph& graph, const Options& options, int count,
                  const CaseFolder& folder) {
  validate(graph, options);
  if (folder.has_plan()) throw std::runtime_error(folder.path().string() + " holds a search already");
  std::filesystem::create_directories(folder.path());
  const Tag tag;
  const double start = processor_seconds(true);
  Plan plan{name, graph, options.vertex_names, tag.name};
  ProofStream stream(folder.steps_file(tag.name));
  try {
    solve_until_split(graph, options, count, stream, [&](std::deque<CorePart>& solvers) {
      for (int core = 0; core < size_of(solvers); ++core) {
        CorePart& solver = solvers[core];
        plan.cores.push_back({solver.graph, solver.lower_bound(),
                              write_cases(solver, core, count, folder, tag.name + "-" + std::to_string(core))});
      }
    });
  } catch (const Stopped&) {
    throw std::runtime_error("there was no time to reduce the graph");
  }
  commit_steps(stream);
  if (!plan.cores.empty()) plan.cores[0].first.seconds = processor_seconds(true) - start;
  folder.write(plan);
}

Leg work_on_case(const std::filesystem::path& file, const Options& options, int count) {
  const Stop stop(options.time_limit, options.interrupt);
  const bool has_threads = threads_or_cores(options.threads) > 1;
  const double start = processor_seconds(has_threads);
  const CaseFolder folder(file.parent_path());
  const std::string name = file.stem().string();
  if (std::optional<Leg> done = folder.result_of(name)) return std::move(*done);
  Leg leg = search_case(read_case(file), folder, options, count, stop);
  leg.seconds = processor_seconds(has_threads) - start;
  folder.write_result(name, leg);
  return leg;
}

}  // namespace uncross
