/* The search for a star's best face that suits dense drawings. */
#ifndef INSERT_PLAIN_H
#define INSERT_PLAIN_H

#include "base/team.h"
#include "drawing/flood.h"
#include "insert/site.h"
#include "insert/sweep.h"

/* A workspace. A zeroed one is ready for use. */
struct plain_search {
	const struct sweeper *sweeper; /* NULL for the fastest that the processor has */
	struct tour tours[2];          /* two threads can plan that of a large drawing */
	ARRAY(struct field) fields;    /* one for every LANES terminals */
	ARRAY(cost) sums;
};

/*
 * Offers `site` every face that is as cheap for `star` as any, unless its bound is lower. If it
 * keeps one, the clear `flood` gets the distances from it along a shortest path to each terminal.
 * Visits all faces some tens of times for every LANES terminals, which `team` may share out.
 * Returns the work, on the scale of local_search().
 */
size_t plain_search(struct plain_search *search, const struct drawing *drawing,
                    const struct star *star, struct site *site, struct flood *flood,
                    struct team *team);

void plain_search_free(struct plain_search *search);

#endif
