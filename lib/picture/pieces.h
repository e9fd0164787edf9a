/* The connected pieces of a planarization, each as a simple plane graph. */
#ifndef PICTURE_PIECES_H
#define PICTURE_PIECES_H

#include "drawing/planarization.h"
#include "picture/mesh.h"

/* The first nodes and links of a piece's mesh stand for those listed here, in order. */
struct piece {
	const vertex_id *nodes;
	const segment_id *segments; /* a link is the first part of its segment, in its direction */
	node_id node_count;
	link_id segment_count;
};

struct pieces {
	const struct planarization *planarization;
	vertex_id vertex_count;
	ARRAY(struct piece) list; /* in the order of their first nodes */

	vertex_id *nodes; /* piece after piece */
	segment_id *segments;
	node_id *node_of; /* each node's number in its piece */
	link_id *link_of;
};

/* The first `vertex_count` nodes are vertices. Linear time. */
struct pieces pieces_find(const struct planarization *planarization, vertex_id vertex_count);

/*
 * The unfinished mesh of a piece, with bends in loops and parallel segments. If `sparing`, there
 * are as few as can be; otherwise enough to look round and symmetric. Linear time.
 */
struct mesh pieces_mesh(const struct pieces *pieces, const struct piece *piece, bool sparing);

void pieces_free(struct pieces *pieces);

#endif
