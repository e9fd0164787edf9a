/*
 * Planarity tests, embeddings and Kuratowski subgraphs, each in linear time.
 *
 * An embedding is an array `clockwise` that gives, for each dart, the next one around its tail.
 */
#ifndef GRAPH_PLANARITY_H
#define GRAPH_PLANARITY_H

#include "graph/graph.h"

/* A workspace for one thread. Using it for many graphs saves allocations. */
struct planarity;

struct planarity *planarity_new(void);
void planarity_free(struct planarity *planarity);

/*
 * Whether `graph`, which has no loops or parallel edges, is planar. If it is, and `clockwise`
 * is not NULL, that receives an embedding; otherwise it is left as it was.
 */
bool planarity_test_simple(struct planarity *planarity, const struct graph *graph,
                           dart_id *clockwise);

/* The same for any graph. Parallel edges come out side by side, and a loop encloses nothing. */
bool planarity_test(struct planarity *planarity, const struct graph *graph, dart_id *clockwise);

/*
 * Stores the edges of a subdivided K5 or K3,3 of the non-planar `graph`, in rising order, and
 * returns their number. `edges` has room for all edges of the graph.
 */
edge_id planarity_obstruction(struct planarity *planarity, const struct graph *graph,
                              edge_id *edges);

#endif
