#include "jobs/cases/folder.hpp"

#include <fstream>
#include <nlohmann/json.hpp>
#include <stdexcept>

#include "base/atomic_file.hpp"

namespace uncross {
namespace {

namespace fs = std::filesystem;
using Json = nlohmann::json;

Json graph_as_json(const Graph& graph) {
  Json edges = Json::array();
  for (const Edge& edge : graph.edges) edges.push_back({edge.u, edge.v, edge.crossable() ? edge.weight : 0});
  return {{"vertices", graph.vertices}, {"edges", std::move(edges)}};
}

Graph graph_from(const Json& json) {
  Graph graph{.vertices = json.at("vertices")};
  for (const Json& edge : json.at("edges"))
    graph.edges.push_back({edge.at(0), edge.at(1), edge.at(2) == 0 ? kUncrossable : edge.at(2).get<Weight>()});
  return graph;
}

Json lists_as_json(const Lists& lists) {
  Json json = Json::array();
  for (int i = 0; i < lists.size(); ++i) json.push_back(std::vector<int>(lists[i].begin(), lists[i].end()));
  return json;
}

Lists lists_from(const Json& json) {
  Lists lists;
  for (const Json& list : json) {
    for (const int item : list) lists.push(item);
    lists.close();
  }
  return lists;
}

std::string file_name_from(const Json& json) {
  std::string name = json;
  if (name.find_first_not_of("0123456789abcdef-") != std::string::npos)
    throw std::runtime_error("a name in it is no file of ours");
  return name;
}

Json leg_as_json(const Leg& leg) {
  Json cases = Json::array();
  for (const OpenCase& open : leg.cases) cases.push_back({{"name", open.name}, {"lower_bound", open.lower_bound}});
  return {{"core", leg.core},
          {"steps", leg.steps},
          {"crossings", leg.crossings ? lists_as_json(*leg.crossings) : Json()},
          {"cases", std::move(cases)},
          {"seconds", leg.seconds},
          {"nodes", leg.nodes}};
}

Leg leg_from(const Json& json) {
  Leg leg{.core = json.at("core"),
          .steps = file_name_from(json.at("steps")),
          .seconds = json.at("seconds"),
          .nodes = json.at("nodes")};
  if (!json.at("crossings").is_null()) leg.crossings = lists_from(json["crossings"]);
  for (const Json& open : json.at("cases"))
    leg.cases.push_back({file_name_from(open.at("name")), open.at("lower_bound")});
  return leg;
}

void write_versioned(const fs::path& path, Json json) {
  json["version"] = kCasesVersion;
  write_whole_file(path, json.dump(-1, ' ', false, Json::error_handler_t::replace) + "\n");
}

// Nullopt if there is no such file.
template <class Parse>
auto read_versioned(const fs::path& path, Parse parse) -> std::optional<decltype(parse(Json()))> {
  if (!fs::exists(path)) return std::nullopt;
  try {
    const Json json = Json::parse(std::ifstream(path));
    if (json.at("version") != kCasesVersion) throw std::runtime_error("it is from a later release of uncross");
    return parse(json);
  } catch (const std::exception& error) {
    throw std::runtime_error("cannot read " + path.string() + ": " + error.what());
  }
}

}  // namespace

bool CaseFolder::has_plan() const { return fs::exists(path_ / "plan.json"); }

Plan CaseFolder::plan() const {
  std::optional<Plan> plan = read_versioned(path_ / "plan.json", [](const Json& json) {
    Plan read{json.at("name"), graph_from(json.at("graph")), json.at("vertex_names"), file_name_from(json.at("steps"))};
    for (const Json& core : json.at("cores"))
      read.cores.push_back({graph_from(core.at("graph")), core.at("lower_bound"), leg_from(core.at("first"))});
    return read;
  });
  if (!plan) throw std::runtime_error(path_.string() + ": this is no folder that uncross split made");
  return std::move(*plan);
}

void CaseFolder::write(const Plan& plan) const {
  Json cores = Json::array();
  for (const Plan::Core& core : plan.cores)
    cores.push_back(
        {{"graph", graph_as_json(core.graph)}, {"lower_bound", core.lower_bound}, {"first", leg_as_json(core.first)}});
  write_versioned(path_ / "plan.json", {{"name", plan.name},
                                        {"graph", graph_as_json(plan.graph)},
                                        {"vertex_names", plan.vertex_names},
                                        {"steps", plan.steps},
                                        {"cores", std::move(cores)}});
}

std::optional<Leg> CaseFolder::result_of(const std::string& name) const { return leg_in(path_ / (name + ".result")); }

void CaseFolder::write_result(const std::string& name, const Leg& leg) const {
  write_versioned(path_ / (name + "." + leg.steps + ".leg"), leg_as_json(leg));
  write_versioned(path_ / (name + ".result"), leg_as_json(leg));
}

std::optional<Lists> CaseFolder::best_of(int core) const {
  return read_versioned(path_ / (std::to_string(core) + ".best"),
                        [](const Json& json) { return lists_from(json.at("crossings")); });
}

void CaseFolder::write_best(int core, const Lists& crossings) const {
  write_versioned(path_ / (std::to_string(core) + ".best"), {{"crossings", lists_as_json(crossings)}});
}

std::optional<Leg> CaseFolder::leg_in(const fs::path& file) { return read_versioned(file, leg_from); }

}  // namespace uncross
