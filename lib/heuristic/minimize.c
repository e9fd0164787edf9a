/*
 * Each block is drawn by a quick heuristic and then improved by races of annealed walks. A walk
 * is at its best only when it has cooled, so a long search is a series of rounds, each several
 * times as long as the one before. Whenever it is stopped, a good result is at hand.
 */
#include "heuristic/minimize.h"

#include <math.h>

#include "drawing/parts.h"
#include "graph/blocks.h"
#include "graph/girth.h"
#include "heuristic/bounds.h"
#include "heuristic/search/race.h"
#include "heuristic/srm.h"
#include "heuristic/stars.h"
#include "heuristic/subgraph.h"

enum {
	ROUND_GROWTH = 8,
	FLAT_GAIN = 50,   /* a descent is flat if it gains less than one part in this many, */
	FLAT_DENSITY = 2, /* with more crossings than this for each edge */
};

/* The default effort, in a router's work. */
static const double WORK_PER_PAIR = 100; /* of an edge with an edge or a crossing */
static const double EASY_SIZE = 125,
                    MOST_FOR_SIZE = 1.45; /* in edges and crossings; and a factor */
static const double MOST_THOROUGH = 13e6;
static const double LEAST_DESCENTS = 2;

/* Of the time that is left, what a last round plans to use. */
static const double TIME_SHARE = 0.97;

struct outlook {
	cost floor;     /* a lower bound */
	double descent; /* the work that its first descent took */
	bool is_flat;   /* as a race has it */
	double work;    /* that it is due for one unit of effort */
};

struct search {
	struct drawing *drawing;
	struct run *run;
	const struct search_plan *plan;
	struct error *error;
	struct parts parts;
	struct outlook *outlooks; /* one for each part */

	const struct part *racing; /* the part being improved */
	cost others;               /* the cost of all the rest */
	bool unsaved;              /* the parts are better than `drawing` */
	bool failed;
};

/* Part 0 has all blocks that are too thin to be non-planar. Each other block is a part. */
static struct parts
find_parts(const struct graph *graph)
{
	struct parts parts = { 1, .of_edge = NEW_UNSET(part_id, graph->edge_count) };
	struct blocks blocks = { 0 };

	blocks_find(&blocks, graph);
	for (const struct block *block = blocks.list; block < blocks.list + blocks.count; block++) {
		part_id p = block_is_thin(block) ? 0 : parts.count++;

		for (edge_id i = 0; i < block->edge_count; i++)
			parts.of_edge[block->edges[i]] = p;
	}
	blocks_free(&blocks);
	return parts;
}

/* Completes the drawing by mim, descends by srm unless no effort is wanted, and notes how it went.
 */
static bool
descend(struct search *search, struct drawing *drawing, struct outlook *outlook)
{
	struct simplifier simplifier = simplifier_new(router_new(drawing, search->run));
	bool ok;

	simplify_all(&simplifier);
	ok = ccm(&simplifier, search->error) && mim(&simplifier, ENDPOINT_BOTH, search->error);
	if (ok && search->plan->effort > 0) {
		cost start = drawing->cost;

		srm_descend(&simplifier, UINT64_MAX);
		outlook->is_flat =
		    start - drawing->cost < start / FLAT_GAIN &&
		    drawing->crossing_count > FLAT_DENSITY * drawing->graph->edge_count;
	}
	outlook->descent = (double)simplifier.router->work + 1;
	router_free(simplifier.router);
	simplifier_free(&simplifier);
	return ok;
}

/*
 * The work of the default effort: enough to solve a small graph, and a few descents of a large one.
 * Without short cycles, little guides a rebuilding, and good drawings are rare.
 */
static double
default_work(const struct drawing *drawing, uint32_t girth, double descent)
{
	double edges = drawing->graph->edge_count,
	       size = edges + fmin(drawing->crossing_count, 0.7 * edges);
	double for_size = fmin(fmax(size * size / (EASY_SIZE * EASY_SIZE), 1), MOST_FOR_SIZE);
	double for_girth = girth > 4 ? (girth - 3.0) * (girth - 3.0) : 1;
	double thorough = WORK_PER_PAIR * edges * size * for_size * for_girth;

	return fmax(fmin(thorough, MOST_THOROUGH), LEAST_DESCENTS * descent);
}

static void
assess(const struct drawing *drawing, struct outlook *outlook)
{
	struct graph simple = { 0 };
	uint32_t girth;

	graph_merge_parallels(drawing->graph, &simple, NULL);
	girth = graph_girth(&simple);
	outlook->floor = lower_bound(&simple, girth);
	outlook->work = default_work(drawing, girth, outlook->descent) / DEFAULT_EFFORT;
	graph_free(&simple);
}

/* Replaces a complete drawing if a fresh descent beats it. The descent also tells of the graph. */
static void
challenge(struct search *search, struct drawing *drawing, struct outlook *outlook)
{
	struct drawing fresh = { 0 };

	drawing_reset(&fresh, drawing->graph);
	planar_subgraph(&fresh, search->run, false);
	search->run->is_optional = true;
	if (fresh.pending_count > 0 && search->plan->effort > 0)
		descend(search, &fresh, outlook);
	search->run->is_optional = false;
	if (fresh.pending_count == 0 && fresh.cost < drawing->cost)
		drawing_copy(drawing, &fresh);
	drawing_free(&fresh);
}

/* Draws all of the part. If it is planar, it ends without crossings. */
static bool
start_part(struct search *search, part_id p)
{
	struct drawing *drawing = &search->parts.list[p].drawing;
	struct outlook *outlook = &search->outlooks[p];

	if (drawing->cost > 0) {
		if (!insert_stars(drawing, search->run, ENDPOINT_BOTH, search->error))
			return false;
		challenge(search, drawing, outlook);
	} else if (drawing->pending_count > 0) {
		planar_subgraph(drawing, search->run, false);
		if (drawing->pending_count > 0 && !descend(search, drawing, outlook))
			return false;
	}
	if (drawing->cost > 0)
		assess(drawing, outlook);
	return true;
}

static cost
total_cost(const struct search *search)
{
	cost total = 0;

	for (part_id p = 0; p < search->parts.count; p++)
		total += search->parts.list[p].drawing.cost;
	return total;
}

static void
assemble(struct search *search)
{
	if (search->unsaved)
		parts_join(&search->parts, search->drawing);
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

	for (part_id p = 0; p < search->parts.count; p++) {
		struct drawing *drawing = &search->parts.list[p].drawing;
		struct race_plan plan = { .report = report, .listener = search };

		if (total <= target || search->failed || run_must_stop(search->run))
			return false;
		if (drawing->cost <= search->outlooks[p].floor)
			continue;
		search->racing = &search->parts.list[p];
		search->others = total - drawing->cost;
		plan.work = effort * search->outlooks[p].work;
		plan.descent = search->outlooks[p].descent;
		plan.is_flat = search->outlooks[p].is_flat;
		plan.goal = target - search->others > search->outlooks[p].floor
		                ? target - search->others
		                : search->outlooks[p].floor;
		race(drawing, search->run, &plan);
		total = search->others + drawing->cost;
		hopeful |= drawing->cost > search->outlooks[p].floor;
	}
	return hopeful;
}

/* The effort that the first descents were worth. */
static double
effort_so_far(const struct search *search)
{
	double descents = 0, work = 0;

	for (part_id p = 0; p < search->parts.count; p++) {
		descents += search->outlooks[p].descent;
		work += search->outlooks[p].work;
	}
	return work > 0 ? descents / work : 0;
}

/* Against the clock, a round is made to fit, at the speed of what came before it. */
static void
run_rounds(struct search *search)
{
	const struct run *run = search->run;
	double left = (double)search->plan->effort, wanted = DEFAULT_EFFORT;
	double effort = effort_so_far(search), started = run->started;

	for (; left > 0; left -= effort, wanted *= ROUND_GROWTH) {
		double now = clock_seconds(), room = left;

		if (run->deadline > 0)
			room = fmin(
			    left,
			    fmax(TIME_SHARE * effort * (run->deadline - now) / (now - started), 1));
		/* A last round that is short would add nothing, so the one before takes it in. */
		effort = 2 * wanted < room ? wanted : room;
		started = now;
		if (!run_round(search, effort))
			return;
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
	search.parts = find_parts(drawing->graph);
	parts_split(&search.parts, drawing);
	search.outlooks = NEW_ZEROED(struct outlook, search.parts.count);
	for (part_id p = 0; !search.failed && p < search.parts.count; p++)
		search.failed = !start_part(&search, p);
	if (!search.failed && save(&search))
		run_rounds(&search);
	if (!search.failed)
		assemble(&search);

	parts_free(&search.parts);
	free(search.outlooks);
	return !search.failed && check_growth(drawing, error);
}
