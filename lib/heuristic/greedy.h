/* The greedy planar subgraph: each edge in turn is kept if it leaves those before it planar. */
#ifndef HEURISTIC_GREEDY_H
#define HEURISTIC_GREEDY_H

#include "graph/planarity.h"

/* Set `planarity` and `budget`, and zero the rest. */
struct greedy {
	struct planarity *planarity;
	uint64_t budget;   /* edges that may still go into planarity tests */
	struct graph kept; /* a workspace */
};

/*
 * Sets `keep[e]` for each edge of the simple `graph`, whose first `known` edges are planar.
 * Takes O(log m) planarity tests for each edge dropped, and never more than a few an edge.
 * Returns false if the budget ran out, and then drops the edges that were not tried.
 */
bool greedy_select(struct greedy *greedy, const struct graph *graph, edge_id known, bool *keep);

/*
 * The same for a large graph, in about linear time if its obstructions to planarity are small.
 * They are removed in overlapping windows of growing size, where tests are cheap. That may drop
 * an edge for the sake of one that is dropped later, so the result need not be maximal.
 * The edges kept connect what the graph connects.
 */
void greedy_select_by_windows(struct greedy *greedy, const struct graph *graph, edge_id known,
                              bool *keep);

#endif
