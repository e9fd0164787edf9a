/* A drawing taken apart at cut vertices of its graph, and put together again. */
#ifndef DRAWING_PARTS_H
#define DRAWING_PARTS_H

#include "drawing/drawing.h"

typedef uint32_t part_id;
#define NO_PART UINT32_MAX

/* Its edges keep their order, their direction and their weight. */
struct part {
	struct graph graph;
	struct drawing drawing;
};

struct parts {
	part_id count;
	part_id *of_edge; /* each part is a union of blocks; NO_PART for a loop */
	struct part *list;
};

/*
 * Makes the `list` of `parts`, whose other fields are set. Each is drawn as it is in `drawing`,
 * without the crossings with other parts. Linear time.
 */
void parts_split(struct parts *parts, const struct drawing *drawing);

/* Replaces all of `drawing` but its loops by the parts, side by side. Linear time. */
void parts_join(const struct parts *parts, struct drawing *drawing);

/* Frees `of_edge` too. */
void parts_free(struct parts *parts);

#endif
