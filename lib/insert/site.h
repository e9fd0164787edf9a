/* The choice of a face for a star's centre, as both searches see it. */
#ifndef INSERT_SITE_H
#define INSERT_SITE_H

#include "base/random.h"
#include "drawing/drawing.h"

/* A neighbour of the centre. */
struct terminal {
	vertex_id vertex;
	weight weight; /* of all edges between the two */
};

/* The terminals that lie in one piece: two or more. */
struct star {
	const struct terminal *terminals;
	uint32_t count;
	cost weight; /* of all of them */
};

/* A search offers faces, and this keeps one of the cheapest, at random. */
struct site {
	cost bound;    /* dearer faces are of no interest; it falls as faces are offered */
	bool lenient;  /* if so, the bound stays, and any face within it is as good as another */
	uint32_t ties; /* faces offered at the bound */
	face_id face;  /* NO_FACE until one is kept */
	cost radius;   /* no terminal is farther from it */
	struct rng *rng;
};

static inline void
site_offer(struct site *site, face_id f, cost price, cost radius)
{
	if (price > site->bound)
		return;
	if (price < site->bound && !site->lenient) {
		site->bound = price;
		site->ties = 0;
	}
	site->ties++;
	if (site->ties == 1 || rng_below(site->rng, site->ties) == 0) {
		site->face = f;
		site->radius = radius;
	}
}

/* `sum` + `w` * `distance`, or INFINITE_COST if that is less. */
static inline cost
cost_add(cost sum, cost w, cost distance)
{
	cost product;

	if (__builtin_mul_overflow(w, distance, &product) || product >= INFINITE_COST - sum)
		return INFINITE_COST;
	return sum + product;
}

#endif
