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
walker_restart(struct walker *walker)
{
	struct simplifier simplifier = simplifier_new(walker->router);
	struct error ignored;
	bool ok;

	if (rng_fraction(&walker->run.rng) < 0) {
		drawing_reset(&walker->drawing, walker->drawing.graph);
		ok = ccm(&simplifier, &ignored);
	} else {
		planar_subgraph(&walker->drawing, &walker->run, false);
		walker->router->work += 4 * (uint64_t)walker->drawing.pending_count *
		                        walker->drawing.graph->vertex_count;
		ok = mim(&simplifier, ENDPOINT_BOTH, &ignored);
	}
	if (ok)
		copy(walker, &walker->best, &walker->drawing);
	else
		copy(walker, &walker->drawing, &walker->best);
	simplifier_free(&simplifier);
}

void
walker_follow(struct walker *walker, const struct walker *leader)
{
	copy(walker, &walker->drawing, &leader->drawing);
	copy(walker, &walker->best, &leader->best);
}

static cost
random_slack(struct walker *walker, double temperature)
{
	double slack = temperature * rng_exponential(&walker->run.rng);
	cost room = MAX_COST - walker->drawing.cost;

	return slack < (double)room ? (cost)slack : room;
}

static void
move_star(struct walker *walker, vertex_id v, cost slack)
{
	if (slack > 0 || star_is_crossed(&walker->drawing, v))
		star_move(walker->router, v, slack);
	walker->router->work++;
}

static void
move_region(struct walker *walker, vertex_id seed, double temperature)
{
	struct drawing *drawing = &walker->drawing;
	struct region *region = &walker->region;
	cost limit = drawing->cost + random_slack(walker, temperature), margin;
	uint32_t most = drawing->graph->vertex_count / 2;
	bool ok;

	most = most < 24 ? most : (uint32_t)24;
	copy(walker, &walker->backup, drawing);
	region_ruin(region, seed, 2 + rng_below(&walker->run.rng, most - 1));
	/* What the stars may hope to win back when they settle. */
	margin = (cost)(4 * ((double)walker->backup.cost / walker->backup.crossing_count) +
	                0.2 * (double)(limit - drawing->cost));
	ok = region_rebuild(region, limit + margin);
	for (int pass = 0; ok && pass < 1; pass++) {
		cost before = drawing->cost;
		for (size_t i = 0; ok && i < region->vertices.count; i++)
			move_star(walker, region->vertices.items[i], 0);
		if (drawing->cost == before || drawing->cost <= limit)
			break;
	}
	if (!ok || drawing->cost > limit)
		copy(walker, drawing, &walker->backup);
}

void
walker_walk(struct walker *walker, uint64_t work, double temperature, cost goal)
{
	struct drawing *drawing = &walker->drawing;
	const uint64_t *done = &walker->router->work;

	while (*done < work && walker->best.cost > goal && !run_must_stop(&walker->run)) {
		uint64_t before = *done;

		if ((double)walker->region_work < 0.7 * (double)before) {
			vertex_id seed = rng_below(&walker->run.rng, drawing->graph->vertex_count);

			if (star_is_crossed(drawing, seed))
				move_region(walker, seed, temperature);
			walker->region_work += *done - before;
		} else {
			move_star(walker, walker->order[walker->next++],
			          random_slack(walker, 0.5 * temperature));
			walker->next %= drawing->graph->vertex_count;
		}
		if (drawing->cost < walker->best.cost)
			copy(walker, &walker->best, drawing);
	}
}
