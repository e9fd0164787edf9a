/* The length of a shortest cycle. */
#ifndef GRAPH_GIRTH_H
#define GRAPH_GIRTH_H

#include "graph/graph.h"

/* The girth of a simple graph that has a cycle; or 3, if a few million steps do not find it. */
uint32_t graph_girth(const struct graph *graph);

#endif
