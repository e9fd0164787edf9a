/* One annealed walk among the complete drawings of a biconnected graph. */
#ifndef HEURISTIC_SEARCH_WALKER_H
#define HEURISTIC_SEARCH_WALKER_H

#include "heuristic/simplify.h"

/* Its parts point to each other, so a walker stays where it is. */
struct walker {
	struct run run;
	struct drawing drawing;
	struct drawing best; /* that it has seen; simple after walker_walk() */
	struct drawing backup;
	struct router *router;
	struct simplifier simplifier;
	ARRAY(vertex_id) ruin, border;
	uint32_t *links; /* of each ruined vertex to placed ones, plus 1; 0 for the others */
};

/* A stretch of a walk. */
struct stage {
	uint64_t work;
	double from, to; /* how far the cooling has come at its start and its end, from 0 to 1 */
	cost goal;       /* the walk ends early at this cost */
};

/* Starts at a copy of `drawing`. */
void walker_init(struct walker *walker, const struct drawing *drawing, struct run run);
void walker_free(struct walker *walker);

/* Jumps to a new drawing, made from nothing. Returns false if that failed at the limits. */
bool walker_restart(struct walker *walker, uint32_t kind);

void walker_walk(struct walker *walker, const struct stage *stage);

#endif
