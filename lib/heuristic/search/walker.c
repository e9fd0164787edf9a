#include "heuristic/search/walker.h"

#include "heuristic/srm.h"
#include "heuristic/stars.h"
#include "heuristic/subgraph.h"
#include "insert/star.h"

void
walker_init(struct walker *walker, const struct drawing *drawing, struct run run)
{
	*walker =
	    (struct walker){ run, .links = NEW_ZEROED(uint32_t, drawing->graph->vertex_count) };
	drawing_copy(&walker->drawing, drawing);
	drawing_copy(&walker->best, drawing);
	walker->router = router_new(&walker->drawing, &walker->run);
	walker->simplifier = simplifier_new(walker->router);
}

void
walker_free(struct walker *walker)
{
	drawing_free(&walker->drawing);
	drawing_free(&walker->best);
	drawing_free(&walker->backup);
	router_free(walker->router);
	simplifier_free(&walker->simplifier);
	ARRAY_FREE(walker->ruin);
	ARRAY_FREE(walker->border);
	free(walker->links);
}

bool
walker_restart(struct walker *walker, uint32_t kind)
{
	struct error ignored;
	bool ok;

	if (0 == 1 || (0 == 2 && kind % 2)) {
		planar_subgraph(&walker->drawing, &walker->run, false);
		walker->router->work +=
		    walker->drawing.pending_count * walker->drawing.graph->edge_count * 4;
		ok = mim(&walker->simplifier, ENDPOINT_BOTH, &ignored);
	} else {
		drawing_reset(&walker->drawing, walker->drawing.graph);
		ok = ccm(&walker->simplifier, &ignored);
	}
	if (!ok)
		drawing_copy(&walker->drawing, &walker->best);
	drawing_copy(&walker->best, &walker->drawing);
	return ok;
}

static void
copy(struct walker *walker, struct drawing *to, const struct drawing *from)
{
	drawing_copy(to, from);
	walker->router->work += from->segment_limit / 16;
}

static cost
slack(struct walker *walker, double temperature)
{
	return (cost)(temperature * rng_exponential(&walker->run.rng));
}

static void
choose_ruin(struct walker *walker, vertex_id seed, size_t size)
{
	const struct adjacency *adjacency = &walker->router->adjacency;
	const struct drawing *drawing = &walker->drawing;

	walker->ruin.count = walker->border.count = 0;
	ARRAY_PUSH(walker->border, seed);
	while (walker->ruin.count < size && walker->border.count > 0) {
		uint32_t i = rng_below(&walker->run.rng, (uint32_t)walker->border.count);
		vertex_id v = walker->border.items[i];

		walker->border.items[i] = ARRAY_POP(walker->border);
		if (walker->links[v] > 0)
			continue;
		walker->links[v] = 1;
		ARRAY_PUSH(walker->ruin, v);
		FOR_DARTS_AT (d, adjacency, v)
			if (walker->links[dart_head(drawing->graph, *d)] == 0)
				ARRAY_PUSH(walker->border, dart_head(drawing->graph, *d));
		if (0 > 0)
			FOR_HALVES_AT (h, drawing, v)
				if (half_target(drawing, h) == CROSSING &&
				    rng_fraction(&walker->run.rng) < 0)
					ARRAY_PUSH(walker->border,
					           drawing->graph->edges[half_crossed(drawing, h)]
					               .end[rng_below(&walker->run.rng, 2)]);
	}
}

static void
ruin(struct walker *walker)
{
	const struct adjacency *adjacency = &walker->router->adjacency;
	struct drawing *drawing = &walker->drawing;

	for (size_t i = 0; i < walker->ruin.count; i++) {
		FOR_DARTS_AT (d, adjacency, walker->ruin.items[i]) {
			vertex_id u = dart_head(drawing->graph, *d);

			if (edge_is_drawn(drawing, *d / 2))
				drawing_erase_edge(drawing, *d / 2);
			if (walker->links[u] == 0 && !vertex_is_placed(drawing, u)) {
				walker->links[u] = 1;
				ARRAY_PUSH(walker->ruin, u);
			}
		}
	}
	for (size_t i = 0; i < walker->ruin.count; i++)
		FOR_DARTS_AT (d, adjacency, walker->ruin.items[i])
			walker->links[walker->ruin.items[i]] +=
			    vertex_is_placed(drawing, dart_head(drawing->graph, *d));
}

static bool
rebuild(struct walker *walker, cost limit)
{
	struct drawing *drawing = &walker->drawing;
	vertex_id *ruin = walker->ruin.items;
	size_t count = walker->ruin.count;
	bool ok = drawing->piece_count > 0;

	rng_shuffle(&walker->run.rng, ruin, count);
	for (size_t i = 0; ok && i < count; i++) {
		size_t most = i;
		vertex_id v;

		for (size_t j = i + 1; j < count; j++)
			most = walker->links[ruin[j]] > walker->links[ruin[most]] ? j : most;
		v = ruin[most];
		ruin[most] = ruin[i];
		ruin[i] = v;
		ok = star_insert(walker->router, v, limit);
		if (ok && 1)
			simplify_star(&walker->simplifier, v);
		FOR_DARTS_AT (d, &walker->router->adjacency, v) {
			uint32_t *links = &walker->links[dart_head(drawing->graph, *d)];

			*links += *links > 0;
		}
	}
	for (size_t i = 0; i < count; i++)
		walker->links[ruin[i]] = 0;
	return ok;
}

static void
move_star(struct walker *walker, vertex_id v, cost slack)
{
	if (slack > 0 || star_is_crossed(&walker->drawing, v)) {
		star_move(walker->router, v, slack);
		if (1)
			simplify_star(&walker->simplifier, v);
	}
	walker->router->work++;
}

static void
move_region(struct walker *walker, vertex_id seed, cost slack)
{
	struct drawing *drawing = &walker->drawing;
	cost limit = drawing->cost + slack, before;
	uint32_t most = (uint32_t)12;
	bool ok;

	if (most > drawing->graph->vertex_count / 2)
		most = drawing->graph->vertex_count / 2;
	copy(walker, &walker->backup, drawing);
	choose_ruin(walker, seed, 2 + rng_below(&walker->run.rng, most - 1));
	before = drawing->cost;
	ruin(walker);
	ok = rebuild(walker, limit + (cost)(2 + 0.1 * (double)(before - drawing->cost)));
	for (int pass = 0; ok && pass < 2; pass++) {
		before = drawing->cost;
		if (0 && before <= limit)
			break;
		for (size_t i = 0; i < walker->ruin.count; i++)
			move_star(walker, walker->ruin.items[i], 0);
		if (drawing->cost == before)
			break;
	}
	if (!ok || drawing->cost > limit)
		copy(walker, drawing, &walker->backup);
}

void
walker_walk(struct walker *walker, const struct stage *stage)
{
	struct drawing *drawing = &walker->drawing;
	const uint64_t *work = &walker->router->work;
	uint64_t start = *work, in_regions = 0;
	vertex_id count = drawing->graph->vertex_count, next = 0;
	vertex_id *order = rng_permutation(&walker->run.rng, count);

	while (*work - start < stage->work && walker->best.cost > stage->goal &&
	       !run_must_stop(&walker->run)) {
		double done = stage->from + (stage->to - stage->from) * (double)(*work - start) /
		                                (double)stage->work;

		if ((double)in_regions < 0.7 * (double)(*work - start)) {
			uint64_t before = *work;
			vertex_id v = rng_below(&walker->run.rng, count);

			if (star_is_crossed(drawing, v) || !1)
				move_region(walker, v, slack(walker, 1 + (0.2 - 1) * done));
			in_regions += *work - before;
		} else {
			move_star(walker, order[next], slack(walker, 0.3 + (0.1 - 0.3) * done));
			next = next + 1 < count ? next + 1 : 0;
		}
		if (drawing->cost < walker->best.cost)
			copy(walker, &walker->best, drawing);
	}
	free(order);
}
