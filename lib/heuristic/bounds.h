/* What any drawing of a graph must cost, and whether it can stay within the limits. */
#ifndef HEURISTIC_BOUNDS_H
#define HEURISTIC_BOUNDS_H

#include "base/error.h"
#include "drawing/drawing.h"

/*
 * Fails if the crossing lemma shows that every drawing of `graph` has more than MAX_CROSSINGS.
 * A heuristic that draws pending edges asks this first. Linear time.
 */
bool check_drawable(const struct graph *graph, struct error *error);

/* Fails if `drawing` has outgrown MAX_CROSSINGS or MAX_COST. Ask after each insertion. */
bool check_growth(const struct drawing *drawing, struct error *error);

/* Fails as that does for the cost. */
bool fail_costly(struct error *error);

/*
 * A cost that no drawing of a simple, connected, non-planar graph is below: that of the cheapest
 * crossing, times the edges that Euler's formula and the girth leave no room for.
 */
cost lower_bound(const struct graph *simple, uint32_t girth);

#endif
