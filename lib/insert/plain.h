/* The search for a star's best face that suits dense drawings. */
#ifndef INSERT_PLAIN_H
#define INSERT_PLAIN_H

#include "drawing/flood.h"
#include "insert/site.h"

/* A workspace. A zeroed one is ready for use. */
struct plain_search {
	struct flood flood;
	ARRAY(cost) sums;
};

void plain_search(struct plain_search *search, const struct drawing *drawing,
                  const struct star *star, struct site *site);

void plain_search_free(struct plain_search *search);

#endif
