#include "heuristic/bounds.h"

#include "base/limits.h"

/* Ackerman's form of the crossing lemma: a simple graph with m >= 6.95 n has cr >= m^3 / 29 n^2. */
static double
crossing_lemma(const struct graph *graph)
{
	double n = graph->vertex_count, m = graph->edge_count;

	return m > 0 && m >= 7 * n ? m * m * m / (29 * n * n) : 0;
}

bool
check_drawable(const struct graph *graph, struct error *error)
{
	struct graph simple = { 0 };
	double least;

	if (crossing_lemma(graph) <= MAX_CROSSINGS)
		return true;
	graph_merge_parallels(graph, &simple, NULL);
	least = crossing_lemma(&simple);
	graph_free(&simple);
	return least <= MAX_CROSSINGS ||
	       fail(error, 0,
	            "every drawing of this graph has %.0f crossings or more, over the limit of %d",
	            least, MAX_CROSSINGS);
}

bool
fail_costly(struct error *error)
{
	return fail(error, 0, "the cost outgrew the limit of 2^61; scale the weights down");
}

bool
check_growth(const struct drawing *drawing, struct error *error)
{
	if (drawing->crossing_count > MAX_CROSSINGS)
		return fail(error, 0, "the drawing outgrew the limit of %d crossings",
		            MAX_CROSSINGS);
	return drawing->cost <= MAX_COST || fail_costly(error);
}

/* Some optimal drawing is simple, and has its parallel edges side by side. */
static cost
cheapest_crossing(const struct graph *simple)
{
	edge_id lightest = 0;
	cost least = INFINITE_COST;

	for (edge_id e = 0; e < simple->edge_count; e++)
		lightest = simple->edges[e].weight < simple->edges[lightest].weight ? e : lightest;
	for (edge_id e = 0; e < simple->edge_count; e++)
		if (e != lightest && simple->edges[e].weight < least)
			least = simple->edges[e].weight;
	return least * simple->edges[lightest].weight;
}

cost
lower_bound(const struct graph *simple, uint32_t girth)
{
	cost excess = simple->edge_count - (cost)girth * (simple->vertex_count - 2) / (girth - 2);

	return (excess > 1 ? excess : 1) * cheapest_crossing(simple);
}
