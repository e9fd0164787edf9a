/* The order in which a planar subgraph takes the edges of a graph. */
#ifndef HEURISTIC_CACTUS_H
#define HEURISTIC_CACTUS_H

#include "base/random.h"
#include "graph/graph.h"

/*
 * Puts all edges of `graph`, which is simple and connected, in `order`. First comes a spanning
 * cactus of diamonds, triangles and single edges, after Chalermsook and Schmid, which is planar;
 * the number of its edges is returned. Heavy edges have precedence there, and in the rest.
 * The time is that of sorting, and of listing triangles: linear for a sparse graph.
 */
edge_id cactus_order(const struct graph *graph, struct rng *rng, edge_id *order);

#endif
