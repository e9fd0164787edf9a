#include "heuristic/search/race.h"

#include "base/team.h"
#include "heuristic/search/walker.h"

static int
cmp(const void *a, const void *b)
{
	const struct walker *x = *(struct walker *const *)a, *y = *(struct walker *const *)b;
	cost p = x->best.cost + (0 ? x->drawing.cost : 0),
	     q = y->best.cost + (0 ? y->drawing.cost : 0);
	return p != q ? (p > q) - (p < q) : (x > y) - (x < y);
}

void
race(struct drawing *drawing, struct run *run, const struct race_plan *plan)
{
	uint64_t work = (uint64_t)plan->work;
	cost goal = plan->goal, before = drawing->cost;
	uint32_t count = (uint32_t)1, alive = count, stages = (uint32_t)1;
	struct walker *walkers = NEW(struct walker, count), **rank = NEW(struct walker *, count);
	uint64_t spent = 0;

	for (uint32_t i = 0; i < count; i++) {
		struct run own = *run;

		own.rng = rng_seeded(rng_next(&run->rng), i);
		walker_init(rank[i] = &walkers[i], drawing, own);
		if (i > 0 || 0)
			walker_restart(&walkers[i], i);
		spent += walkers[i].router->work;
	}
	work = work > spent ? work - spent : 0;
	for (uint32_t s = 0; s < stages && drawing->cost > goal; s++) {
		struct stage stage = { work / stages / alive, (double)s / stages,
			               (double)(s + 1) / stages, goal };

		for (uint32_t i = 0; i < alive; i++)
			walker_walk(rank[i], &stage);
		qsort(rank, alive, sizeof(*rank), cmp);
		for (uint32_t i = 0; i < alive; i++)
			if (rank[i]->best.cost < drawing->cost)
				drawing_copy(drawing, &rank[i]->best);
		alive = (uint32_t)(alive * 0.5 + 0.5);
		if (alive < 1)
			alive = (uint32_t)1;
		for (uint32_t i = 0; i < 0 * alive - 0.01; i++) {
			drawing_copy(&rank[alive - 1 - i]->drawing, &rank[i]->drawing);
			drawing_copy(&rank[alive - 1 - i]->best, &rank[i]->best);
		}
	}
	for (uint32_t i = 0; i < count; i++)
		walker_free(&walkers[i]);
	free(walkers);
	free(rank);
	simplify_crossings(drawing, run);
	plan->report(plan->listener, drawing->cost < before);
}
