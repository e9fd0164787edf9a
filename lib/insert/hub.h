/* The search for the best face of a star that has very many edges and few crossings. */
#ifndef INSERT_HUB_H
#define INSERT_HUB_H

#include "drawing/flood.h"
#include "insert/site.h"

/*
 * Offers `site` every face that is as cheap for `star` as any, unless its bound is lower.
 * Takes a few floods, and leaves `flood` clear. Returns false, with `site` as it was, if it
 * would take more.
 */
bool hub_search(struct flood *flood, const struct drawing *drawing, const struct star *star,
                struct site *site);

#endif
