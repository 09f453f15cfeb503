#include "graph/obstruction.h"

#include <planarity/graph.h>

static int isolate(graphP suite, int vertices, int edges, int* ends) {
  if (gp_InitGraph(suite, vertices) != OK) return -1;
  const int first = gp_GetFirstVertex(suite);
  for (int i = 0; i < 2 * edges; i += 2) {
    if (gp_AddEdge(suite, first + ends[i], 0, first + ends[i + 1], 0) != OK) return -1;
  }
  const int outcome = gp_Embed(suite, EMBEDFLAGS_PLANAR);
  if (outcome == OK) return 0;
  if (outcome != NONEMBEDDABLE || gp_SortVertices(suite) != OK) return -1;

  int filled = 0;
  for (int v = 0; v < vertices; ++v) {
    for (int arc = gp_GetFirstArc(suite, first + v); gp_IsArc(arc); arc = gp_GetNextArc(suite, arc)) {
      const int w = gp_GetNeighbor(suite, arc) - first;
      if (w < v) continue;
      ends[filled++] = v;
      ends[filled++] = w;
    }
  }
  return filled / 2;
}

int uncross_obstruction(int vertices, int edges, int* ends) {
  graphP suite = gp_New();
  if (suite == NULL) return -1;
  const int found = isolate(suite, vertices, edges, ends);
  gp_Free(&suite);
  return found;
}
