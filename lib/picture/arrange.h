/* Good positions for one connected piece, in units of about the length of a short edge. */
#ifndef PICTURE_ARRANGE_H
#define PICTURE_ARRANGE_H

#include "picture/mesh.h"

/*
 * Chooses an outer face for `mesh`, a simple connected plane graph with a link, finishes the
 * mesh and places its nodes. With `bends`, links that gain by going around something are split.
 * The effort spent on each node falls as `total`, the nodes of all pieces, grows.
 */
void arrange(struct mesh *mesh, size_t total, bool bends);

#endif
