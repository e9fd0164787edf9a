/*
 * Each block is drawn by a quick heuristic and then improved by races of annealed walks. A walk
 * is at its best only when it has cooled, so a long search is a series of rounds, each several
 * times as long as the one before. Whenever it is stopped, a good result is at hand.
 */
#include "heuristic/minimize.h"

#include "drawing/parts.h"
#include "heuristic/bounds.h"
#include "heuristic/search/race.h"
#include "heuristic/srm.h"
#include "heuristic/stars.h"
#include "heuristic/subgraph.h"

enum {
	ROUND_GROWTH = 8
};

struct search {
	struct drawing *drawing;
	struct run *run;
	const struct search_plan *plan;
	struct error *error;
	struct blocks blocks;
	struct part *parts;
	cost *floor;  /* a lower bound for each part */
	double *work; /* that each is due for one unit of effort */

	const struct part *racing; /* the part being improved */
	cost others;               /* the cost of all the rest */
	bool unsaved;              /* the parts are better than `drawing` */
	bool failed;
};

/* Draws all of the part. If it is planar, it ends without crossings. */
static bool
start_part(struct search *search, block_id b)
{
	struct drawing *drawing = &search->parts[b].drawing;
	struct drawing given = { 0 };
	bool is_complete = drawing->pending_count == 0, ok = true;

	if (is_complete && drawing->cost == 0)
		return true;
	if (is_complete)
		drawing_copy(&given, drawing);
	planar_subgraph(drawing, search->run, false);
	if (drawing->pending_count > 0) {
		if (is_complete)
			drawing_copy(drawing, &given);
		ok = insert_stars(drawing, search->run, ENDPOINT_BOTH, search->error);
		search->floor[b] = lower_bound(drawing->graph);
		search->work[b] = 0.4 * drawing->graph->edge_count *
		                  (drawing->graph->edge_count + drawing->crossing_count);
	}
	drawing_free(&given);
	return ok;
}

static cost
total_cost(const struct search *search)
{
	cost total = 0;

	for (block_id b = 0; b < search->blocks.count; b++)
		total += search->parts[b].drawing.cost;
	return total;
}

static void
assemble(struct search *search)
{
	if (search->unsaved)
		parts_join(search->drawing, &search->blocks, search->parts);
	search->unsaved = false;
}

static bool
save(struct search *search)
{
	const struct search_plan *plan = search->plan;

	if (plan->save == NULL || !search->unsaved || !plan->save_is_due(plan->keeper))
		return true;
	assemble(search);
	search->failed = !plan->save(plan->keeper, search->error);
	return !search->failed;
}

/* Called now and then during a race. */
static bool
report(void *argument, bool improved)
{
	struct search *search = argument;

	search->unsaved |= improved;
	run_progress(search->run, "best", search->others + search->racing->drawing.cost);
	return save(search);
}

/* Spends `effort` on every part that may yet improve. Returns whether there is reason to go on. */
static bool
run_round(struct search *search, double effort)
{
	cost total = total_cost(search), target = search->plan->target;
	bool hopeful = false;

	for (block_id b = 0; b < search->blocks.count; b++) {
		struct drawing *drawing = &search->parts[b].drawing;
		struct race_plan plan = { .report = report, .listener = search };

		if (total <= target || search->failed || run_must_stop(search->run))
			return false;
		if (drawing->cost <= search->floor[b])
			continue;
		search->racing = &search->parts[b];
		search->others = total - drawing->cost;
		plan.work = effort * search->work[b];
		plan.goal = target - search->others > search->floor[b] ? target - search->others
		                                                       : search->floor[b];
		race(drawing, search->run, &plan);
		total = search->others + drawing->cost;
		hopeful |= drawing->cost > search->floor[b];
	}
	return hopeful;
}

static void
run_rounds(struct search *search)
{
	double left = (double)search->plan->effort, deadline = search->run->deadline;
	double effort = DEFAULT_EFFORT;

	while (left > 0) {
		double started = clock_seconds(), now, affordable;

		/* A last round that is short would add nothing, so the one before takes it in. */
		effort = 2 * effort < left ? effort : left;
		if (!run_round(search, effort))
			return;
		left -= effort;
		now = clock_seconds();
		affordable = 0.97 * effort * (deadline - now) / (now - started);
		effort *= ROUND_GROWTH;
		if (search->plan->effort == UNLIMITED_EFFORT && deadline > 0 &&
		    2 * effort > affordable)
			effort = affordable > 1 ? affordable : 1;
	}
}

bool
minimize_crossings(struct drawing *drawing, struct run *run, const struct search_plan *plan,
                   struct error *error)
{
	struct search search = { drawing, run, plan, error, .unsaved = true };

	if (!check_drawable(drawing->graph, error))
		return false;
	drawing_draw_loops(drawing);
	blocks_find(&search.blocks, drawing->graph);
	search.parts = parts_split(drawing, &search.blocks);
	search.floor = NEW_ZEROED(cost, search.blocks.count);
	search.work = NEW_ZEROED(double, search.blocks.count);
	for (block_id b = 0; !search.failed && b < search.blocks.count; b++)
		search.failed = !start_part(&search, b);
	if (!search.failed && save(&search))
		run_rounds(&search);
	if (!search.failed)
		assemble(&search);

	parts_free(search.parts, search.blocks.count);
	blocks_free(&search.blocks);
	free(search.floor);
	free(search.work);
	return !search.failed && check_growth(drawing, error);
}
