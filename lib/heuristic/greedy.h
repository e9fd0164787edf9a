/* The greedy planar subgraph: each edge in turn is kept if it leaves those before it planar. */
#ifndef HEURISTIC_GREEDY_H
#define HEURISTIC_GREEDY_H

#include "graph/planarity.h"

/* A workspace. Set `planarity`, and zero the rest. */
struct greedy {
	struct planarity *planarity;
	struct graph kept;
};

/*
 * Sets `keep[e]` for each edge of the simple `graph`, whose first `known` edges are planar.
 * When it has dropped `patience` edges, it drops the rest untried.
 * Takes O(log m) planarity tests for each edge dropped, and never more than a few an edge.
 */
void greedy_select(struct greedy *greedy, const struct graph *graph, edge_id known,
                   edge_id patience, bool *keep);

#endif
