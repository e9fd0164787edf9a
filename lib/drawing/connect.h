/* Tells which of some vertices lie in the same connected piece of a drawing. */
#ifndef DRAWING_CONNECT_H
#define DRAWING_CONNECT_H

#include "drawing/drawing.h"

/* A workspace. A zeroed one is ready for use. */
struct piece_finder {
	ARRAY(uint32_t) finder; /* for each half-edge, the search that came to it */
	ARRAY(half_id) queue;
	ARRAY(uint32_t) open; /* for each group of searches, its half-edges in the queue */
};

/*
 * Sets `piece[i]` to the first j for which `vertices[j]` is in the piece of `vertices[i]`.
 * The vertices are placed and distinct. Searches from all of them in step, and stops when they
 * have met or all pieces but one are exhausted.
 */
void find_pieces_of(struct piece_finder *workspace, const struct drawing *drawing,
                    const vertex_id *vertices, uint32_t count, uint32_t *piece);

void piece_finder_free(struct piece_finder *workspace);

#endif
