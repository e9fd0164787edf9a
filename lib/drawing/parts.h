/* A drawing taken apart at the cut vertices of its graph, and put together again. */
#ifndef DRAWING_PARTS_H
#define DRAWING_PARTS_H

#include "drawing/drawing.h"
#include "graph/blocks.h"

/* One block, numbered as blocks_extract() does it. */
struct part {
	struct graph graph;
	struct drawing drawing;
};

/*
 * A part for each of `blocks`, which are those of the drawn graph. Each is drawn as it is in
 * `drawing`, without the crossings with other blocks. Linear time.
 */
struct part *parts_split(const struct drawing *drawing, const struct blocks *blocks);

/* Replaces all of `drawing` but its loops by the parts, side by side. Linear time. */
void parts_join(struct drawing *drawing, const struct blocks *blocks, const struct part *parts);

void parts_free(struct part *parts, block_id count);

#endif
