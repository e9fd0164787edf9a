/*
 * Rotations that are being built. The darts around a vertex form a ring in an array `clockwise`.
 * A ring is held by its last dart, or by NO_DART while it is empty.
 */
#ifndef GRAPH_ROTATION_H
#define GRAPH_ROTATION_H

#include "graph/graph.h"

/* Appends the ring that ends in `more` to the one that ends in `*last`. */
static inline void
rotation_join(dart_id *clockwise, dart_id *last, dart_id more)
{
	if (more == NO_DART)
		return;
	if (*last != NO_DART) {
		dart_id first = clockwise[*last];

		clockwise[*last] = clockwise[more];
		clockwise[more] = first;
	}
	*last = more;
}

/* Appends the one dart `d`. */
static inline void
rotation_append(dart_id *clockwise, dart_id *last, dart_id d)
{
	clockwise[d] = d;
	rotation_join(clockwise, last, d);
}

#endif
