/* Work on the independent parts of a drawing one at a time, so that none pays for the others. */
#ifndef HEURISTIC_DIVIDE_H
#define HEURISTIC_DIVIDE_H

#include "base/error.h"
#include "drawing/drawing.h"

/* What makes a part, with the pending edges counted in. Edges that cross share a part. */
enum partition {
	BY_COMPONENT,
	BY_BLOCK, /* how the blocks lie at a cut vertex is not kept */
};

/* Changes `part`, a drawing of a graph of its own. Loops are to be left alone. */
typedef bool part_work(void *argument, struct drawing *part, struct error *error);

/*
 * Calls `work` on each part of `drawing`, and puts the results together. Fails if `work` does,
 * or if the whole outgrows the limits. Linear time, besides that of `work`.
 */
bool work_on_parts(struct drawing *drawing, enum partition partition, part_work *work,
                   void *argument, struct error *error);

#endif
