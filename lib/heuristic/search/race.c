/*
 * The walkers cool together, in laps. After every few laps the worst of them leave their own
 * drawings and go on from those of the best. Laps are measured in work, so threads change nothing.
 */
#include "heuristic/search/race.h"

#include <math.h>

#include "base/team.h"
#include "heuristic/search/walker.h"
#include "heuristic/simplify.h"

enum {
	MAX_WALKERS = 64,
	LEAST_LAPS = 32,
	MAX_LAP_WORK = 1 << 23, /* about a tenth of a second */
};

struct race {
	struct walker *walkers;
	struct walker *ranking[MAX_WALKERS];
	uint32_t count;
	cost goal;
	uint64_t work; /* that each walker has done at the end of this lap */
	double temperature;
};

static void
start_walker(void *argument, uint32_t i)
{
	struct race *race = argument;

	if (i > 0 && !run_must_stop(&race->walkers[i].run))
		walker_restart(&race->walkers[i]);
	race->walkers[i].region_work = (uint64_t)(0.7 * (double)race->walkers[i].router->work);
}

static void
run_lap(void *argument, uint32_t i)
{
	struct race *race = argument;

	walker_walk(&race->walkers[i], race->work, race->temperature, race->goal);
}

static int
compare_walkers(const void *left, const void *right)
{
	const struct walker *a = *(struct walker *const *)left, *b = *(struct walker *const *)right;
	cost lead = 1 * (a->best.cost - b->best.cost) + 1 * (a->drawing.cost - b->drawing.cost);

	return lead != 0 ? (lead > 0) - (lead < 0) : (a > b) - (a < b);
}

static void
replace_losers(struct race *race)
{
	qsort(race->ranking, race->count, sizeof(*race->ranking), compare_walkers);
	for (uint32_t i = 0; race->count > 1 && i < 0.25 * race->count; i++)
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

static uint32_t
count_walkers(const struct race_plan *plan)
{
	uint32_t count = 1;

	while (count < MAX_WALKERS && 2 * 4 * count * count * plan->descent <= plan->work)
		count *= 2;
	return getenv("POP") ? (uint32_t)1 : count;
}

void
race(struct drawing *drawing, struct run *run, const struct race_plan *plan)
{
	struct race race = { .count = count_walkers(plan), .goal = plan->goal };
	double share = plan->work / race.count,
	       unit = (double)drawing->cost / drawing->crossing_count;
	double density = (double)drawing->crossing_count / drawing->graph->edge_count;
	double hot = 1.5 + 2 * (density < 4 ? density : 4), cold = 0.3;
	uint64_t laps = LEAST_LAPS * (1 + (uint64_t)(share / LEAST_LAPS / MAX_LAP_WORK));

	race.walkers = NEW(struct walker, race.count);
	for (uint32_t i = 0; i < race.count; i++) {
		struct run own = *run;

		own.rng = rng_seeded(rng_next(&run->rng), i);
		own.team = race.count == 1 ? run->team : NULL;
		own.progress = NULL;
		walker_init(race.ranking[i] = &race.walkers[i], drawing, own);
	}
	team_run(run->team, start_walker, &race, race.count);
	for (uint64_t lap = 1; lap <= laps; lap++) {
		double left = 1 - (double)lap / (double)laps;

		race.work = (uint64_t)(share * (1 - left));
		race.temperature = unit * (cold + (hot - cold) * pow(left, 2));
		team_run(run->team, run_lap, &race, race.count);
		if (!plan->report(plan->listener, collect(&race, drawing, run)) ||
		    drawing->cost <= plan->goal || run_must_stop(run))
			break;
		if (lap % (laps / (uint64_t)8) == 0)
			replace_losers(&race);
	}
	for (uint32_t i = 0; i < race.count; i++)
		walker_free(&race.walkers[i]);
	free(race.walkers);
}
