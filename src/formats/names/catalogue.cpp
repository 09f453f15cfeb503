#include "formats/names/catalogue.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <map>

#include "base/input_error.hpp"
#include "formats/names/operations.hpp"
#include "formats/readers/readers.hpp"

namespace uncross {
namespace family {
namespace {

using N = const Numbers&;
constexpr int kAny = 1 << 20;

Graph product_of(N sizes, Graph (*factor)(int)) {
  std::int64_t vertices = 1;
  for (const int size : sizes) require_size(vertices *= size, 0);
  Graph graph = empty(1);
  for (const int size : sizes) {
    if (size != 1) graph = cartesian_product(graph, factor(size));
  }
  return graph;
}

// Of the projective plane with this difference set.
Graph incidences(int points, N differences) {
  std::vector<RingEdges> edges;
  for (const int difference : differences) edges.push_back({0, 1, difference});
  return rings(points, edges);
}

// Five pentagons and five pentagrams, as Robertson built it.
Graph hoffman_singleton(N /*none*/) {
  std::vector<RingEdges> edges;
  for (int h = 0; h < 5; ++h) {
    edges.insert(edges.end(), {{h, h, 1}, {5 + h, 5 + h, 2}});
    for (int i = 0; i < 5; ++i) edges.push_back({h, 5 + i, h * i});
  }
  return rings(5, edges);
}

Graph holt(N /*none*/) {
  Graph graph = empty(27);
  for (VertexId v = 0; v < 27; ++v) {
    for (const int step : {1, 8}) graph.edges.push_back({v, (v / 9 + 1) % 3 * 9 + (4 * v + step) % 9});
  }
  return graph;
}

Graph shrikhande(N /*none*/) {
  std::vector<RingEdges> edges;
  for (int r = 0; r < 4; ++r) edges.insert(edges.end(), {{r, r, 1}, {r, (r + 1) % 4, 0}, {r, (r + 1) % 4, 1}});
  return rings(4, edges);
}

// K5 with each edge subdivided and each vertex doubled.
Graph folkman(N /*none*/) {
  std::vector<RingEdges> edges;
  for (const int twin : {0, 1}) edges.insert(edges.end(), {{twin, 2, 0}, {twin, 2, 1}, {twin, 3, 0}, {twin, 3, 2}});
  return rings(5, edges);
}

Graph robertson(N /*none*/) {
  Graph graph = cycle(19);
  VertexId v = 0;
  for (const int shift : {8, 4, 7, 4, 8, 5, 7, 4, 7, 8, 4, 5, 7, 8, 4, 8, 4, 8, 4}) {
    graph.edges.push_back({v, (v + shift) % 19});
    ++v;
  }
  return graph;
}

// The skew ones among the 27 lines: a double six, and a line for each pair of six.
Graph schlaefli(N /*none*/) {
  std::vector<unsigned> lines;  // pairs among 6 + 2 things
  for (int b = 1; b < 8; ++b) {
    for (int a = 0; a < std::min(b, 6); ++a) lines.push_back(1U << a | 1U << b);
  }
  return graph_where(27, [&](VertexId u, VertexId v) {
    const bool is_mixed = (lines[u] < 64) != (lines[v] < 64);
    return std::popcount(lines[u] & lines[v]) == (is_mixed ? 0 : 1);
  });
}

// Each vertex of the Petersen graph becomes a K3,4, and a perfect matching is doubled.
Graph meredith(N /*none*/) {
  std::vector<RingEdges> edges{{0, 1, 1}, {7, 8, 2}, {2, 9, 0}, {3, 10, 0}};
  for (const int side : {0, 7}) {
    for (int i = 0; i < 12; ++i) edges.push_back({side + i / 3, side + 4 + i % 3, 0});
  }
  return rings(5, edges);
}

Graph by_name(std::string_view spelling) {
  return std::ranges::find_if(
             graph_names(),
             [&](const GraphName& name) { return name.spellings.substr(0, name.spellings.find('|')) == spelling; })
      ->build({});
}

Graph cage(N n) {
  const int degree = n[0];
  const int girth = n[1];
  if (degree == 2) return cycle(girth);
  if (degree > 2 && girth == 3) return complete(degree + 1);
  if (degree > 2 && girth == 4) return multipartite({degree, degree});
  if (n == Numbers{4, 6}) return incidences(13, {0, 1, 3, 9});
  if (n == Numbers{5, 6}) return incidences(21, {0, 1, 4, 14, 16});
  if (n == Numbers{6, 6}) return incidences(31, {0, 1, 3, 8, 12, 18});
  const std::map<Numbers, const char*> unique{
      {{3, 5}, "Petersen"},         {{3, 6}, "Heawood"},        {{3, 7}, "McGee"},     {{3, 8}, "Tutte-Coxeter"},
      {{3, 11}, "Balaban-11-cage"}, {{3, 12}, "Tutte-12-cage"}, {{4, 5}, "Robertson"}, {{7, 5}, "Hoffman-Singleton"}};
  if (!unique.contains(n)) throw InputError("there are several such cages, or none that has a name here");
  return by_name(unique.at(n));
}

// clang-format off
constexpr auto kGraphNames = std::to_array<GraphName>({
  {"K|complete|clique", 1, 1, [](N n) { return complete(n[0]); }, true},
  {"K|complete|complete-bipartite|bipartite|biclique", 2, 2, multipartite, true},
  {"K|complete|complete-multipartite|multipartite|complete-tripartite", 3, kAny, multipartite},
  {"complete-multipartite|multipartite", 2, 2, multipartite, true},
  {"C|cycle", 1, 1, [](N n) { return cycle(n[0]); }, true},
  {"P|path", 1, 1, [](N n) { return path(n[0]); }},
  {"Q|hypercube|cube", 1, 1, [](N n) { return hamming(n[0], 2); }, true},
  {"empty|edgeless|null", 1, 1, [](N n) { return empty(n[0]); }},
  {"GP|P|generalized-Petersen|generalised-Petersen|Petersen|GPG", 2, 2, [](N n) { return generalized_petersen(n[0], n[1]); }},
  {"circulant|Ci|circ", 2, kAny, circulant},
  {"Kneser|KG", 2, 2, [](N n) { return subsets(n[0], n[1], 0); }, true},
  {"Johnson|J", 2, 2, [](N n) { return subsets(n[0], n[1], n[1] - 1); }, true},
  {"odd", 1, 1, [](N n) { return subsets(2 * n[0] - 1, n[0] - 1, 0); }, true},
  {"triangular", 1, 1, [](N n) { return line_graph(complete(n[0])); }, true},
  {"Hamming", 2, 2, [](N n) { return hamming(n[0], n[1]); }, true},
  {"folded-cube|FQ", 1, 1, [](N n) { return folded_cube(n[0]); }, true, "folded-cube(n) has degree n"},
  {"Paley", 1, 1, [](N n) { return paley(n[0]); }, true},
  {"crown", 1, 1, [](N n) { return tensor_product(complete(2), complete(n[0])); }, true, "crown(n) has 2n vertices"},
  {"cocktail-party", 1, 1, [](N n) { return turan(2 * n[0], n[0]); }, true},
  {"Turan", 2, 2, [](N n) { return turan(n[0], n[1]); }},
  {"flower-snark|flower|flower-J|flower-snark-J|J", 1, 1, [](N n) { return flower_snark(n[0]); }},
  {"Goldberg-snark|Goldberg", 1, 1, [](N n) { return goldberg_snark(n[0]); }},
  {"Moebius-ladder|Moebius|Mobius-ladder|Mobius|Moebius-ladder-M|Mobius-ladder-M", 1, 1, [](N n) { return moebius_ladder(n[0]); },
   false, "Moebius-ladder(n) has n vertices"},
  {"Knoedel|Knodel", 2, 2, [](N n) { return knoedel(n[0], n[1]); }},
  {"path-power", 2, 2, [](N n) { return power_of(path(n[0]), n[1]); }},
  {"cycle-power", 2, 2, [](N n) { return power_of(cycle(n[0]), n[1]); }},
  {"wheel|W", 1, 1, [](N n) { return join_of(empty(1), cycle(n[0] - 1)); }, false,
   "wheel(n) has n vertices; Cn+K1 has n spokes"},
  {"star", 1, 1, [](N n) { return multipartite({1, n[0]}); }, true, "star(n) is K1,n"},
  {"ladder", 1, 1, [](N n) { return cartesian_product(path(2), path(n[0])); }},
  {"prism|circular-ladder", 1, 1, [](N n) { return generalized_petersen(n[0], 1); }},
  {"antiprism", 1, 1, [](N n) { return power_of(cycle(2 * n[0]), 2); }},
  {"sunlet", 1, 1, [](N n) { return rings(cycle(n[0]).vertices, {{0, 0, 1}, {0, 1, 0}}); }},
  {"friendship", 1, 1, [](N n) { return join_of(empty(1), cartesian_product(empty(n[0]), path(2))); }},
  {"grid|grid-2d", 2, kAny, [](N n) { return product_of(n, path); }},
  {"torus|torus-grid|toroidal-grid", 2, kAny, [](N n) { return product_of(n, cycle); }},
  {"king|kings", 2, 2, [](N n) { return strong_product(path(n[0]), path(n[1])); }},
  {"rook|rooks", 2, 2, [](N n) { return product_of(n, complete); }},
  {"queen|queens", 2, 2, [](N n) { return queen(n[0], n[1]); }},
  {"knight|knights|knight-tour|knights-tour", 2, 2, [](N n) { return knight(n[0], n[1]); }},
  {"cage", 2, 2, cage},

  {"triangle", 0, 0, [](N) { return complete(3); }, true},
  {"claw", 0, 0, [](N) { return multipartite({1, 3}); }, true},
  {"paw", 0, 0, [](N) { return join_of(empty(1), disjoint_union(path(2), empty(1))); }},
  {"diamond", 0, 0, [](N) { return multipartite({1, 1, 2}); }},
  {"butterfly|bowtie", 0, 0, [](N) { return join_of(empty(1), disjoint_union(path(2), path(2))); }},
  {"bull", 0, 0, [](N) { return Graph{5, {{0, 1}, {1, 2}, {2, 0}, {1, 3}, {2, 4}}}; }},
  {"house", 0, 0, [](N) { return complement_of(path(5)); }},
  {"utility|Thomsen", 0, 0, [](N) { return multipartite({3, 3}); }, true},
  {"tetrahedron|tetrahedral", 0, 0, [](N) { return complete(4); }, true},
  {"cube|cubical|hexahedron|hexahedral", 0, 0, [](N) { return hamming(3, 2); }, true},
  {"octahedron|octahedral", 0, 0, [](N) { return multipartite({2, 2, 2}); }, true},
  {"dodecahedron|dodecahedral|F20A", 0, 0, [](N) { return generalized_petersen(10, 2); }, true},
  {"icosahedron|icosahedral", 0, 0, [](N) { return rings(3, {{0, 0, 1}, {0, 1, 0}, {0, 2, -1}, {0, 2, 0}, {1, 2, -1},
   {1, 2, 0}, {1, 3, -1}, {1, 3, 0}, {2, 3, 0}, {3, 3, 1}}); }, true},
  {"cuboctahedron|cuboctahedral", 0, 0, [](N) { return line_graph(hamming(3, 2)); }, true},
  {"icosidodecahedron|icosidodecahedral", 0, 0, [](N) { return line_graph(generalized_petersen(10, 2)); }, true},
  {"truncated-tetrahedron|truncated-tetrahedral", 0, 0, [](N) { return lcf({2, 6, -2}, 4); }},
  {"truncated-cube|truncated-cubical", 0, 0, [](N) { return lcf({2, 9, -2, 2, -9, -2}, 4); }},
  {"truncated-octahedron|truncated-octahedral", 0, 0, [](N) { return lcf({3, -7, 7, -3}, 6); }},
  {"tesseract", 0, 0, [](N) { return hamming(4, 2); }, true},
  {"Balaban-10-cage|Balaban10", 0, 0, [](N) { return lcf({-9, -25, -19, 29, 13, 35, -13, -29, 19, 25, 9, -29, 29, 17, 33,
   21, 9, -13, -31, -9, 25, 17, 9, -31, 27, -9, 17, -19, -29, 27, -17, -9, -29, 33, -25, 25, -21, 17, -17, 29, 35, -29,
   17, -17, 21, -25, 25, -33, 29, 9, 17, -27, 29, 19, -17, 9, -27, 31, -9, -17, -25, 9, 31, 13, -9, -21, -33, -17, -29,
   29}, 1); }},
  {"Balaban-11-cage|Balaban11", 0, 0, [](N) { return lcf({44, 26, -47, -15, 35, -39, 11, -27, 38, -37, 43, 14, 28, 51,
   -29, -16, 41, -11, -26, 15, 22, -51, -35, 36, 52, -14, -33, -26, -46, 52, 26, 16, 43, 33, -15, 17, -53, 23, -42, -35,
   -28, 30, -22, 45, -44, 16, -38, -16, 50, -55, 20, 28, -17, -43, 47, 34, -26, -41, 11, -36, -23, -16, 41, 17, -51, 26,
   -33, 47, 17, -11, -20, -30, 21, 29, 36, -43, -52, 10, 39, -28, -17, -52, 51, 26, 37, -17, 10, -10, -45, -34, 17, -26,
   27, -21, 46, 53, -10, 29, -50, 35, 15, -47, -29, -41, 26, 33, 55, -17, 42, -26, -36, 16}, 1); }},
  {"Bidiakis-cube|Bidiakis", 0, 0, [](N) { return lcf({6, 4, -4}, 4); }},
  {"Biggs-Smith|F102|F102A", 0, 0, [](N) { return rings(17, {{0, 0, 1}, {1, 1, 4}, {2, 2, 2}, {3, 3, 8}, {4, 0, 0},
   {4, 1, 0}, {5, 2, 0}, {5, 3, 0}, {4, 5, 0}}); }, true},
  {"Brinkmann", 0, 0, [](N) { return rings(7, {{0, 0, 2}, {1, 0, 0}, {1, 0, 1}, {1, 2, 1}, {1, 2, -1}, {2, 2, 3}}); }},
  {"Chvatal", 0, 0, [](N) { return decoded_graph6("Ks_HIGZKQSm_"); }},
  {"Clebsch|Greenwood-Gleason", 0, 0, [](N) { return folded_cube(5); }, true,
   "this is the Clebsch graph of degree 5; complement(Clebsch) has degree 10"},
  {"Coxeter|F28|F28A", 0, 0, [](N) { return rings(7, {{0, 0, 1}, {1, 1, 2}, {2, 2, 3}, {3, 0, 0}, {3, 1, 0}, {3, 2, 0}}); },
   true},
  {"Desargues|F20B", 0, 0, [](N) { return generalized_petersen(10, 3); }, true},
  {"double-star-snark", 0, 0, [](N) { return rings(5, {{0, 1, 0}, {0, 2, 0}, {1, 2, 2}, {1, 2, -2}, {0, 3, 0}, {3, 4, 0},
   {3, 5, 0}, {4, 5, 1}, {4, 5, -1}}); }},
  {"Duerer|Durer", 0, 0, [](N) { return generalized_petersen(6, 2); }},
  {"Dyck|F32|F32A", 0, 0, [](N) { return lcf({5, -5, 13, -13}, 8); }, true},
  {"Errera", 0, 0, [](N) { return decoded_graph6("PThAIHAO[_P@KSIK_p_iTAhW"); }},
  {"F26|F26A", 0, 0, [](N) { return lcf({-7, 7}, 13); }, true},
  {"F38|F38A", 0, 0, [](N) { return lcf({15, -15}, 19); }, true},
  {"F40|F40A", 0, 0, [](N) { return lcf({15, 9, -9, -15}, 10); }, true},
  {"F48|F48A", 0, 0, [](N) { return generalized_petersen(24, 5); }, true},
  {"Folkman", 0, 0, folkman, true},
  {"Foster|F90|F90A", 0, 0, [](N) { return lcf({17, -9, 37, -37, 9, -17}, 15); }, true},
  {"Franklin", 0, 0, [](N) { return lcf({5, -5}, 6); }},
  {"Frucht", 0, 0, [](N) { return lcf({-5, -2, -4, 2, 5, -2, 2, 5, -2, -5, 4, 2}, 1); }},
  {"Goldner-Harary", 0, 0, [](N) { return decoded_graph6("J??CrJVjzv_"); }},
  {"Golomb", 0, 0, [](N) { return decoded_graph6("I?C]dPcww"); }},
  {"Gray", 0, 0, [](N) { return lcf({-25, 7, -7, 13, -13, 25}, 9); }, true},
  {"Groetzsch|Grotzsch", 0, 0, [](N) { return mycielskian(cycle(5)); }},
  {"Harries", 0, 0, [](N) { return lcf({-29, -19, -13, 13, 21, -27, 27, 33, -13, 13, 19, -21, -33, 29}, 5); }},
  {"Harries-Wong", 0, 0, [](N) { return lcf({9, 25, 31, -17, 17, 33, 9, -29, -15, -9, 9, 25, -25, 29, 17, -9, 9, -27, 35,
   -9, 9, -17, 21, 27, -29, -9, -25, 13, 19, -9, -33, -17, 19, -31, 27, 11, -25, 29, -33, 13, -13, 21, -29, -21, 25, 9,
   -11, -19, 29, 9, -27, -19, -13, -35, -9, 9, 17, 25, -9, 9, 27, -27, -21, 15, -9, 29, -29, 33, -9, -25}, 1); }},
  {"Heawood|F14|F14A", 0, 0, [](N) { return lcf({5, -5}, 7); }, true},
  {"Herschel", 0, 0, [](N) { return decoded_graph6("JQQCA?tIo{?"); }},
  {"Hoffman", 0, 0, [](N) { return decoded_graph6("Os_????PpJAsQoIWBSBg?"); }},
  {"Hoffman-Singleton", 0, 0, hoffman_singleton, true},
  {"Holt|Doyle", 0, 0, holt, true},
  {"Krackhardt-kite", 0, 0, [](N) { return decoded_graph6("I_O_hWZLw"); }},
  {"Ljubljana", 0, 0, [](N) { return lcf({47, -23, -31, 39, 25, -21, -31, -41, 25, 15, 29, -41, -19, 15, -49, 33, 39, -35,
   -21, 17, -33, 49, 41, 31, -15, -29, 41, 31, -15, -25, 21, 31, -51, -25, 23, 9, -17, 51, 35, -29, 21, -51, -39, 33, -9,
   -51, 51, -47, -33, 19, 51, -21, 29, 21, -31, -39}, 2); }, true},
  {"McGee", 0, 0, [](N) { return lcf({12, 7, -7}, 8); }},
  {"Meredith", 0, 0, meredith},
  {"Moebius-Kantor|Mobius-Kantor|F16|F16A", 0, 0, [](N) { return generalized_petersen(8, 3); }, true},
  {"Moser-spindle|Moser", 0, 0, [](N) { return decoded_graph6("F`o~_"); }},
  {"Nauru|F24|F24A", 0, 0, [](N) { return generalized_petersen(12, 5); }, true},
  {"Pappus|F18|F18A", 0, 0, [](N) { return lcf({5, 7, -7, 7, -7, -5}, 3); }, true},
  {"Petersen|F10|F10A", 0, 0, [](N) { return generalized_petersen(5, 2); }, true},
  {"Robertson", 0, 0, robertson},
  {"Schlaefli|Schlafli", 0, 0, schlaefli, true},
  {"Shrikhande", 0, 0, shrikhande, true},
  {"Tietze|Tietzes", 0, 0, [](N) { return flower_snark(3); }},
  {"Tutte", 0, 0, [](N) { return decoded_graph6(
   R"(:m_OGCSHCc@xOeNJfahKiUMcbWw}OKecHxAWMgcyp]iWhDHkyq\mFjXys\cS[eLHERPSi]E^POsAECEPoOiUAAA^)"); }},
  {"Tutte-12-cage|Tuttes-12-cage|Benson", 0, 0, [](N) { return lcf({17, 27, -13, -59, -35, 35, -11, 13, -53, 53, -27, 21,
   57, 11, -21, -57, 59, -17}, 7); }, true},
  {"Tutte-Coxeter|Tutte-8-cage|Tuttes-8-cage|Tutte-eight-cage|Levi|F30|F30A", 0, 0,
   [](N) { return lcf({-13, -9, 7, -7, 9, 13}, 5); }, true},
  {"Wagner", 0, 0, [](N) { return moebius_ladder(8); }},
});

constexpr auto kGraphOperations = std::to_array<GraphOperation>({
  {"complement|graph-complement|co|overline|bar", complement_of},
  {"line|L", line_graph},
  {"Mycielskian|Mycielski", mycielskian},
  {"Cartesian|Cartesian-product|product|box", nullptr, cartesian_product},
  {"tensor|tensor-product|direct|direct-product|Kronecker", nullptr, tensor_product},
  {"strong|strong-product", nullptr, strong_product},
  {"lexicographic|lexicographic-product|lex", nullptr, lexicographic_product},
  {"join|graph-join", nullptr, join_of},
  {"union|disjoint-union|graph-disjoint-union", nullptr, disjoint_union},
});
// clang-format on

}  // namespace
}  // namespace family

std::span<const GraphName> graph_names() { return family::kGraphNames; }
std::span<const GraphOperation> graph_operations() { return family::kGraphOperations; }

}  // namespace uncross
