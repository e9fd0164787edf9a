/*
 * The walkers cool together, in laps. After every few laps the worst of them leave their own
 * drawings and go on from those of the best. Laps are measured in work, so threads change nothing.
 *
 * Where descents hardly differ, heat and regions only do harm. What helps on such flat ground is
 * many starts, each followed across its plateaus.
 */
#include "heuristic/search/race.h"

#include <math.h>

#include "base/team.h"
#include "heuristic/search/walker.h"
#include "heuristic/simplify.h"

enum {
	MAX_WALKERS = 64,
	REGION_SIZE = 24,
	GROWTH_REGION_SIZE = 8,
	LEAST_LAPS = 32,
	SELECTIONS = 4,         /* in a race */
	MAX_LAP_WORK = 1 << 23, /* about a tenth of a second */
};

/*
 * The temperature falls from hot to cold, in units of the mean crossing's cost. Edges with many
 * crossings make for wider steps between drawings, so they need more heat, up to a point. Many
 * vertices need more cold, until none of them is out of place at one time.
 */
static const double HOT = 1, HEAT_PER_DENSITY = 2.5, MAX_DENSITY = 4;
static const double COLD = 0.17, WARM_VERTICES = 13;
static const double REGION_SHARE = 0.6;
static const double GROWTH_HEAT = 0.1, GROWTH_SHARE = 0.6, MAX_GROWTH_WORK = 1e8;

struct race {
	struct walker *walkers;
	struct walker *ranking[MAX_WALKERS];
	uint32_t count;
	bool is_flat;
	struct pace growth; /* of a start that grows along the graph */
	struct pace pace;   /* of this lap */
};

/* The first walker goes on from the best drawing known. */
static void
start_walker(void *argument, uint32_t i)
{
	struct race *race = argument;
	struct walker *walker = &race->walkers[i];

	if (i == 0 || run_must_stop(&walker->run))
		return;
	if (i % 2 == 0 || !walker_regrow(walker, &race->growth))
		walker_restart(walker, race->is_flat || i % 4 == 3);
}

static void
run_lap(void *argument, uint32_t i)
{
	struct race *race = argument;

	walker_walk(&race->walkers[i], &race->pace);
}

static int
compare_walkers(const void *left, const void *right)
{
	const struct walker *a = *(struct walker *const *)left, *b = *(struct walker *const *)right;

	if (a->best.cost != b->best.cost)
		return a->best.cost < b->best.cost ? -1 : 1;
	return (a > b) - (a < b);
}

static void
replace_losers(struct race *race)
{
	qsort(race->ranking, race->count, sizeof(struct walker *), compare_walkers);
	for (uint32_t i = 0; i < race->count / 4; i++)
		walker_follow(race->ranking[race->count - 1 - i], race->ranking[i]);
}

/* Takes over a new best drawing, and returns whether there was one. */
static bool
collect(const struct race *race, struct drawing *drawing, struct run *run)
{
	const struct drawing *best = drawing;

	for (uint32_t i = 0; i < race->count; i++)
		best = race->walkers[i].best.cost < best->cost ? &race->walkers[i].best : best;
	if (best == drawing)
		return false;
	drawing_copy(drawing, best);
	if (count_non_simple(drawing) > 0)
		simplify_crossings(drawing, run);
	return true;
}

/* The longer the race, the more walkers; but a large graph needs long walks more than many. */
static uint32_t
count_walkers(const struct race_plan *plan, const struct graph *graph, const struct run *run)
{
	bool is_flat = plan->outlook->is_flat;
	double descents = plan->work / plan->outlook->descent, needed = is_flat ? 6 : 4;
	double growth = is_flat ? 2 : fmin(fmax(graph->vertex_count / 16.0, 2.5), 16);
	uint32_t count = 1;

	for (; count < MAX_WALKERS && descents >= needed; count *= 2)
		needed *= growth * (count < 4 ? 1 : 4);
	/* Against the clock, the result depends on the machine anyway. */
	while (run->deadline > 0 && count < team_size(run->team) && count < MAX_WALKERS)
		count++;
	return count;
}

static void
start_race(struct race *race, const struct drawing *drawing, struct run *run)
{
	race->walkers = NEW(struct walker, race->count);
	for (uint32_t i = 0; i < race->count; i++) {
		struct run own = *run;

		own.rng = rng_seeded(rng_next(&run->rng), i);
		own.team = race->count == 1 ? run->team : NULL;
		own.progress = NULL;
		own.is_optional = true;
		walker_init(race->ranking[i] = &race->walkers[i], drawing, own);
	}
	team_run(run->team, start_walker, race, race->count);
}

void
race(struct drawing *drawing, struct run *run, const struct race_plan *plan)
{
	bool is_flat = plan->outlook->is_flat;
	struct race race = {
		.count = count_walkers(plan, drawing->graph, run),
		.is_flat = is_flat,
		.pace = { .goal = plan->goal,
		          .region_share = is_flat ? 0 : REGION_SHARE,
		          .region_size = REGION_SIZE },
	};
	double share = fmin(plan->work / race.count, 0x1p62);
	double unit = is_flat ? 0 : (double)drawing->cost / drawing->crossing_count;
	double density =
	    fmin((double)drawing->crossing_count / drawing->graph->edge_count, MAX_DENSITY);
	double hot = HOT + HEAT_PER_DENSITY * density;
	double cold = fmin(COLD + WARM_VERTICES / drawing->graph->vertex_count, HOT / 2);
	uint64_t laps = LEAST_LAPS * (1 + (uint64_t)(share / LEAST_LAPS / MAX_LAP_WORK));

	race.growth =
	    (struct pace){ (uint64_t)fmin(GROWTH_SHARE * share, MAX_GROWTH_WORK), plan->goal,
		           GROWTH_HEAT * unit, REGION_SHARE, GROWTH_REGION_SIZE };
	start_race(&race, drawing, run);
	for (uint64_t lap = 1; lap <= laps; lap++) {
		double left = 1 - (double)lap / (double)laps;

		race.pace.work = (uint64_t)(share * (1 - left));
		race.pace.temperature = unit * (cold + (hot - cold) * left * left);
		team_run(run->team, run_lap, &race, race.count);
		if (!plan->report(plan->listener, collect(&race, drawing, run)) ||
		    drawing->cost <= plan->goal || run_must_stop(run))
			break;
		if (lap % (laps / SELECTIONS) == 0)
			replace_losers(&race);
	}
	for (uint32_t i = 0; i < race.count; i++)
		walker_free(&race.walkers[i]);
	free(race.walkers);
}
