/*
 * Distances in the dual, from some faces to those around them, by Dijkstra's algorithm.
 * The time, that of flood_clear() too, follows the faces reached and not the drawing.
 */
#ifndef DRAWING_FLOOD_H
#define DRAWING_FLOOD_H

#include "base/heap.h"
#include "drawing/drawing.h"

/* A zeroed flood is clear. */
struct flood {
	/* Each is the length of a real path, or INFINITE_COST; exact within the radius covered. */
	ARRAY(cost) distance;
	ARRAY(face_id) queue;  /* reached as a source or over an edge of weight 1 */
	struct heap heavy;     /* reached over a heavier one, and still to be visited */
	ARRAY(face_id) others; /* with a distance, but perhaps not in the queue */
};

/* Starts from face `f`, or from all faces around the placed vertex `v`. The flood is clear. */
void flood_from_face(struct flood *flood, const struct drawing *drawing, face_id f);
void flood_from_vertex(struct flood *flood, const struct drawing *drawing, vertex_id v);

/* Finds the distance of every face within `radius`. */
void flood_within(struct flood *flood, const struct drawing *drawing, cost radius);

/* Goes on until it meets `v`, and returns a nearest corner of it; NO_HALF if it never does. */
half_id flood_to_vertex(struct flood *flood, const struct drawing *drawing, vertex_id v);

/* Sets the distance of a face that was made or renumbered after the flood. */
void flood_assign(struct flood *flood, face_id f, cost distance);

void flood_clear(struct flood *flood);
void flood_free(struct flood *flood);

#endif
