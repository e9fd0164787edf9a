/* The workspace of edge and star insertion in one drawing. */
#ifndef INSERT_ROUTER_H
#define INSERT_ROUTER_H

#include "base/run.h"
#include "drawing/connect.h"
#include "drawing/edit.h"
#include "drawing/flood.h"
#include "insert/local.h"
#include "insert/plain.h"

enum star_search {
	SEARCH_BY_DENSITY,
	SEARCH_LOCAL,
	SEARCH_HUB,
	SEARCH_PLAIN
};

/* The edges from a star's centre to one neighbour. */
struct leg {
	struct terminal terminal;
	dart_id darts;  /* that leave the neighbour, linked through `next_dart` */
	half_id corner; /* of the neighbour, where they will start; NO_HALF until that is known */
	uint32_t piece; /* legs in one piece have the same number */
};

struct router {
	struct drawing *drawing;
	struct run *run;
	struct adjacency adjacency;
	enum star_search search; /* all find faces of the same cost */

	uint64_t work; /* done so far, in steps of a few nanoseconds; the same on every machine */

	struct flood flood;
	struct piece_finder pieces;
	struct local_search local;
	struct plain_search plain;
	ARRAY(struct leg) legs;
	ARRAY(struct terminal) terminals;
	ARRAY(uint32_t) numbers;
	uint32_t *leg_of; /* each vertex; valid only if that leg names the vertex in turn */
	dart_id *next_dart;
};

/*
 * Between insertions, the drawing may be changed in any way, even reloaded, as long as it
 * remains one of the same graph. Ties are broken by the random numbers of `run`.
 */
struct router *router_new(struct drawing *drawing, struct run *run);
void router_free(struct router *router);

/*
 * Draws the pending edge of `dart` from `corner` of its tail, downhill in the router's flood to
 * a face at distance 0, and there to its head. The head is on that face, unplaced, or `apart`:
 * in another piece. Both parts of a face that the edge splits keep its distance, so further
 * edges can go downhill without crossing this one.
 */
void router_descend(struct router *router, dart_id dart, half_id corner, bool apart);

/*
 * Looks for one of the first few small faces at the first leg that has all `count` legs on it.
 * If there is one, sets their corners in it and returns true. It saves walking around a vertex
 * of huge degree, so it looks only if there is one.
 */
bool router_probe(const struct router *router, struct leg *legs, uint32_t count);

#endif
