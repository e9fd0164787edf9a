/* Several walks from different starts, of which the better ones go on. */
#ifndef HEURISTIC_SEARCH_RACE_H
#define HEURISTIC_SEARCH_RACE_H

#include "base/run.h"
#include "drawing/drawing.h"

struct race_plan {
	double work;    /* for all walks together, as a router counts it */
	double descent; /* the work of one run of mim-srm */
	bool is_flat;   /* its srm gained next to nothing, though the drawing is dense */
	cost goal;      /* the race ends at this cost or below */
	/* Called a few times a second, with the drawing at its best. False ends the race. */
	bool (*report)(void *listener, bool improved);
	void *listener;
};

/*
 * Replaces `drawing`, which is complete, simple and of a biconnected graph, by any simple one
 * of lower cost that is found. The result does not depend on the run's team.
 */
void race(struct drawing *drawing, struct run *run, const struct race_plan *plan);

#endif
