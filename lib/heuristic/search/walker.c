/*
 * A walk mixes two moves. A star goes to any face that is not much dearer than its own. A region
 * is ruined and rebuilt, its stars settle, and the result is kept unless it is much dearer.
 * The first is cheap and shakes the whole drawing; the second can flip or shift a part at once.
 * Non-simple crossings are left alone: the next move of either edge removes them anyway.
 */
#include "heuristic/search/walker.h"

#include "base/limits.h"
#include "heuristic/stars.h"
#include "heuristic/subgraph.h"
#include "insert/star.h"

enum {
	LEAST_REGION = 6,
	MOST_REGION = 24,
	SETTLING_PASSES = 3
};

/* A star moves at this share of the temperature. */
static const double STAR_HEAT = 0.4;

/* What a rebuilt region may win back as it settles: some crossings, and a share of its own cost. */
static const double MARGIN_CROSSINGS = 4, MARGIN_SHARE = 0.2;

void
walker_init(struct walker *walker, const struct drawing *drawing, struct run run)
{
	*walker = (struct walker){ .run = run };
	drawing_copy(&walker->drawing, drawing);
	drawing_copy(&walker->best, drawing);
	walker->router = router_new(&walker->drawing, &walker->run);
	walker->region = region_new(walker->router);
	walker->order = rng_local_permutation(&walker->run.rng, drawing->graph->vertex_count);
}

void
walker_free(struct walker *walker)
{
	drawing_free(&walker->drawing);
	drawing_free(&walker->best);
	drawing_free(&walker->backup);
	router_free(walker->router);
	region_free(&walker->region);
	free(walker->order);
}

static void
copy(struct walker *walker, struct drawing *to, const struct drawing *from)
{
	drawing_copy(to, from);
	walker->router->work += from->segment_limit / 16;
}

void
walker_restart(struct walker *walker, bool by_ccm)
{
	struct drawing *drawing = &walker->drawing;
	struct simplifier simplifier = simplifier_new(walker->router);
	struct error ignored;

	if (by_ccm)
		drawing_reset(drawing, drawing->graph);
	else
		planar_subgraph(drawing, &walker->run, false);
	if (ccm(&simplifier, &ignored) && mim(&simplifier, ENDPOINT_BOTH, &ignored))
		copy(walker, &walker->best, drawing);
	else
		copy(walker, drawing, &walker->best);
	simplifier_free(&simplifier);
}

void
walker_follow(struct walker *walker, const struct walker *leader)
{
	copy(walker, &walker->drawing, &leader->drawing);
	copy(walker, &walker->best, &leader->best);
}

static cost
at_most(double amount, cost room)
{
	return amount < (double)room ? (cost)amount : room;
}

static cost
random_slack(struct walker *walker, double temperature)
{
	return at_most(temperature * rng_exponential(&walker->run.rng),
	               MAX_COST - walker->drawing.cost);
}

static void
move_star(struct walker *walker, vertex_id v, cost slack)
{
	if (slack > 0 || star_is_crossed(&walker->drawing, v))
		star_move(walker->router, v, slack);
	walker->router->work++;
}

/* Reinserts the stars of the region while that helps and the cost is above `limit`. */
static void
settle(struct walker *walker, cost limit)
{
	const struct drawing *drawing = &walker->drawing;

	for (int pass = 0; pass < SETTLING_PASSES; pass++) {
		cost before = drawing->cost;

		for (size_t i = 0; i < walker->region.vertices.count; i++)
			move_star(walker, walker->region.vertices.items[i], 0);
		if (drawing->cost == before || drawing->cost <= limit)
			return;
	}
}

static uint32_t
random_region_size(struct walker *walker)
{
	uint32_t half = walker->drawing.graph->vertex_count / 2;
	uint32_t most = half < MOST_REGION ? half : MOST_REGION;
	uint32_t least = most > LEAST_REGION ? LEAST_REGION : 2;

	return least + rng_below(&walker->run.rng, most - least + 1);
}

static void
move_region(struct walker *walker, vertex_id seed, cost slack)
{
	struct drawing *drawing = &walker->drawing;
	cost limit = drawing->cost + slack;
	double margin = MARGIN_CROSSINGS * (double)drawing->cost / drawing->crossing_count;

	copy(walker, &walker->backup, drawing);
	region_ruin(&walker->region, seed, random_region_size(walker));
	margin += MARGIN_SHARE * (double)(limit - drawing->cost);
	if (region_rebuild(&walker->region, limit + at_most(margin, MAX_COST - limit)))
		settle(walker, limit);
	if (drawing->pending_count > 0 || drawing->cost > limit)
		copy(walker, drawing, &walker->backup);
}

void
walker_walk(struct walker *walker, const struct pace *pace)
{
	struct drawing *drawing = &walker->drawing;
	vertex_id count = drawing->graph->vertex_count;
	const uint64_t *work = &walker->router->work;

	while (*work < pace->work && walker->best.cost > pace->goal &&
	       !run_must_stop(&walker->run)) {
		uint64_t before = *work;

		if (walker->region_credit > 0) {
			vertex_id seed = rng_below(&walker->run.rng, count);

			if (star_is_crossed(drawing, seed))
				move_region(walker, seed, random_slack(walker, pace->temperature));
			walker->region_credit -= (double)(++walker->router->work - before);
		} else {
			move_star(walker, walker->order[walker->next++],
			          random_slack(walker, STAR_HEAT * pace->temperature));
			walker->next %= count;
		}
		walker->region_credit += pace->region_share * (double)(*work - before);
		if (drawing->cost < walker->best.cost)
			copy(walker, &walker->best, drawing);
	}
}
