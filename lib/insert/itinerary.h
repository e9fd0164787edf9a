/*
 * The insertion path of an edge that is cheapest over all embeddings (Gutwenger, Mutzel and
 * Weiskircher), as the nodes of the con-tree that it passes and the faces that it uses in each.
 */
#ifndef INSERT_ITINERARY_H
#define INSERT_ITINERARY_H

#include "insert/skeleton.h"

/* How a pass follows the one before it. */
enum link {
	LINK_NONE,       /* it starts a path */
	LINK_CUT_VERTEX, /* from another block */
	LINK_STRAIGHT,   /* the faces meet if both passes are mirrored, or neither */
	LINK_TWISTED,    /* the faces meet if one of them is mirrored */
};

/*
 * A path's way through one skeleton: from the face left of `in` to that left of `out`. Each is a
 * dart of a virtual bone or, at the ends of the way through a block, one that leaves a vertex.
 * In a P node, `in` enters the first end of the node's first bone, and `out` leaves that vertex.
 */
struct pass {
	dart_id in, out;
	enum link link;
	weight weight; /* of the edge */
};

/* A zeroed one is ready for use. */
struct itinerary {
	ARRAY(struct pass) passes; /* of any number of paths, end to end */

	struct skeleton_search search;
	ARRAY(struct block_leg) legs, last_legs;
	ARRAY(bone_id) exits, last_exits;
};

/* Drops all passes. The skeletons of `tree` must stay as they are while paths are added. */
void itinerary_reset(struct itinerary *itinerary, const struct con_tree *tree);
void itinerary_free(struct itinerary *itinerary);

/* Adds the passes of a new edge: none if its ends are not connected. Time O(n log n) at most. */
void itinerary_add(struct itinerary *itinerary, const struct edge *edge);

#endif
