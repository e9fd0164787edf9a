/*
 * A walk mixes two moves. A star goes to any face that is not much dearer than its own. A region
 * is ruined and rebuilt, its stars settle, and the result is kept unless it is much dearer.
 * The first is cheap and shakes the whole drawing; the second can flip or shift a part at once.
 * Non-simple crossings are left alone: the next move of either edge removes them anyway.
 */
#include "heuristic/search/walker.h"

#include "base/limits.h"
#include "graph/lengthwise.h"
#include "heuristic/stars.h"
#include "heuristic/subgraph.h"
#include "insert/edge.h"
#include "insert/star.h"

enum {
	SETTLING_PASSES = 3,
	LONG_LEVELS = 8,  /* a graph is long if it has this many, and more than it is wide */
	FRONT_LEVELS = 2, /* that may still move while it grows */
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

/* A new start is the walk's best so far, or if it failed, gives way to the old one. */
static void
end_start(struct walker *walker, bool succeeded)
{
	if (succeeded)
		copy(walker, &walker->best, &walker->drawing);
	else
		copy(walker, &walker->drawing, &walker->best);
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
	end_start(walker, ccm(&simplifier, &ignored) && mim(&simplifier, ENDPOINT_BOTH, &ignored));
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
random_region_size(struct walker *walker, uint32_t most)
{
	uint32_t half = walker->drawing.graph->vertex_count / 2, least;

	most = half < most ? half : most;
	least = most / 4 > 2 ? most / 4 : 2;
	return least + rng_below(&walker->run.rng, most - least + 1);
}

static void
move_region(struct walker *walker, vertex_id seed, const struct pace *pace)
{
	struct drawing *drawing = &walker->drawing;
	cost limit = drawing->cost + random_slack(walker, pace->temperature);
	double margin = MARGIN_CROSSINGS * (double)drawing->cost / drawing->crossing_count;

	copy(walker, &walker->backup, drawing);
	region_ruin(&walker->region, seed, random_region_size(walker, pace->region_size));
	margin += MARGIN_SHARE * (double)(limit - drawing->cost);
	if (region_rebuild(&walker->region, limit + at_most(margin, MAX_COST - limit)))
		settle(walker, limit);
	if (drawing->pending_count > walker->backup.pending_count || drawing->cost > limit)
		copy(walker, drawing, &walker->backup);
}

/* One move at `v`, of the kind whose turn it is. */
static void
move(struct walker *walker, vertex_id v, const struct pace *pace)
{
	uint64_t before = walker->router->work++;

	if (walker->region_credit <= 0) {
		move_star(walker, v, random_slack(walker, STAR_HEAT * pace->temperature));
	} else {
		if (star_is_crossed(&walker->drawing, v))
			move_region(walker, v, pace);
		walker->region_credit -= (double)(walker->router->work - before);
	}
	walker->region_credit += pace->region_share * (double)(walker->router->work - before);
}

void
walker_walk(struct walker *walker, const struct pace *pace)
{
	while (walker->router->work < pace->work && walker->best.cost > pace->goal &&
	       !run_must_stop(&walker->run)) {
		move(walker, walker->order[walker->next++], pace);
		walker->next %= walker->drawing.graph->vertex_count;
		if (walker->drawing.cost < walker->best.cost)
			copy(walker, &walker->best, &walker->drawing);
	}
}

static bool
grow(struct walker *walker, const struct pace *pace, const vertex_id *order, uint32_t front)
{
	struct drawing *drawing = &walker->drawing;
	struct router *router = walker->router;
	vertex_id count = drawing->graph->vertex_count;

	drawing_reset(drawing, drawing->graph);
	edge_insert_fixed(router, router->adjacency.darts[router->adjacency.start[order[0]]] / 2);
	for (vertex_id placed = 1; placed <= count; placed++) {
		uint32_t movable = front < placed ? front : placed;

		/* Without time to mend its front, a wide drawing cracks, and grows dear. */
		if (router->work > 2 * pace->work || run_must_stop(&walker->run) ||
		    !star_insert(router, order[placed - 1], MAX_COST))
			return false;
		while (drawing->cost > 0 && router->work < pace->work / count * placed &&
		       !run_must_stop(&walker->run))
			move(walker, order[placed - 1 - rng_below(&walker->run.rng, movable)],
			     pace);
	}
	return true;
}

bool
walker_regrow(struct walker *walker, const struct pace *pace)
{
	const struct graph *graph = walker->drawing.graph;
	vertex_id *order = NEW(vertex_id, graph->vertex_count);
	uint32_t levels =
	    graph_lengthwise(graph, &walker->router->adjacency, walker->order[0], order);
	uint32_t width = graph->vertex_count / levels + 1;
	bool is_long = levels >= LONG_LEVELS && levels > width;

	if (is_long)
		end_start(walker, grow(walker, pace, order, FRONT_LEVELS * width));
	free(order);
	return is_long;
}
