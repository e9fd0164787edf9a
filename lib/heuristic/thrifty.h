/* A planar subgraph of a graph that is too large for a planarity test an edge. */
#ifndef HEURISTIC_THRIFTY_H
#define HEURISTIC_THRIFTY_H

#include "heuristic/greedy.h"

/*
 * Sets `keep[e]` for each edge of `graph`, which is simple and connected, and whose edges come in
 * order of precedence. Those kept span it. The time is O(m log m), plus some seconds at most.
 */
void thrifty_select(struct greedy *greedy, const struct graph *graph, bool *keep);

#endif
