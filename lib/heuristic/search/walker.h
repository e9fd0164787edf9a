/* One annealed walk among the complete drawings of a biconnected graph. */
#ifndef HEURISTIC_SEARCH_WALKER_H
#define HEURISTIC_SEARCH_WALKER_H

#include "heuristic/search/region.h"

/* Its parts point to each other, so a walker stays where it is. */
struct walker {
	struct run run;
	struct drawing drawing;
	struct drawing best;   /* that the walk has passed */
	struct drawing backup; /* from before the move at hand */
	struct router *router;
	struct region region;
	vertex_id *order, next; /* of the star moves */
	uint64_t region_work;   /* the share of the router's that went into regions */
};

/* Starts at a copy of `drawing`. */
void walker_init(struct walker *walker, const struct drawing *drawing, struct run run);
void walker_free(struct walker *walker);

/* Starts afresh from a drawing by mim, unless that fails at the limits. */
void walker_restart(struct walker *walker);

/* Goes on from where `leader` is, with its past. */
void walker_follow(struct walker *walker, const struct walker *leader);

/*
 * Walks until the router has done `work` in all, the cost is `goal`, or the run must stop.
 * A move may raise the cost by a random amount, whose mean follows the `temperature`.
 */
void walker_walk(struct walker *walker, uint64_t work, double temperature, cost goal);

#endif
