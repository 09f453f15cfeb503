// A bridge to the Edge Addition Planarity Suite, whose headers are not valid C++.
#pragma once

#ifdef __cplusplus
extern "C" {
#endif

// `ends` holds the two vertices of each edge of a simple graph with at most 3 * vertices - 5 edges.
// Overwrites it with the edges of a Kuratowski subdivision and returns their number: 0 if planar, -1 on failure.
int uncross_obstruction(int vertices, int edges, int* ends);

#ifdef __cplusplus
}
#endif
