/*
 * The whole dual as one flat list of walks: along both sides of each edge, and around each vertex.
 * Going forwards on the left and backwards on the right takes every dual edge in both directions.
 */
#ifndef DRAWING_TOUR_H
#define DRAWING_TOUR_H

#include "drawing/drawing.h"

enum {
	FAR = INT16_MAX
};

/* The faces beside a segment, or twice the face in a corner of a vertex. */
struct stride {
	face_id left, right;
	/*
	 * Of what lies between this stride and the one before, up to FAR; FAR where a walk starts.
	 * It is there twice, which is quicker to spread over a vector.
	 */
	int16_t weight[2];
};

/* A zeroed one is ready for use. One more stride follows the last, with the weight FAR. */
struct tour {
	ARRAY(struct stride) strides;
	ARRAY(struct stride) drafts;
};

/* Replaces `tour` by one of a few `shares` of that of `drawing`. Linear time. */
void tour_plan(struct tour *tour, const struct drawing *drawing, uint32_t share, uint32_t shares);
void tour_free(struct tour *tour);

#endif
