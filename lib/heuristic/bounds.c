#include "heuristic/bounds.h"

#include "base/limits.h"

enum {
	GIRTH_STEPS = 1 << 22
};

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

/* The shortest cycle of a simple graph that has one; or 3, if finding it would take too long. */
static uint32_t
girth(const struct graph *graph)
{
	struct adjacency adjacency = adjacency_of(graph);
	vertex_id *queue = NEW(vertex_id, graph->vertex_count);
	uint32_t *depth = NEW_UNSET(uint32_t, graph->vertex_count), shortest = graph->vertex_count;
	uint64_t steps = 0;

	for (vertex_id root = 0; root < graph->vertex_count && shortest > 3; root++) {
		vertex_id count = 0;

		depth[queue[count++] = root] = 0;
		for (vertex_id i = 0; i < count && 2 * depth[queue[i]] + 1 < shortest; i++) {
			uint32_t here = depth[queue[i]];

			steps += adjacency_degree(&adjacency, queue[i]);
			FOR_DARTS_AT (d, &adjacency, queue[i]) {
				uint32_t *there = &depth[dart_head(graph, *d)];

				if (*there == UINT32_MAX) {
					*there = here + 1;
					queue[count++] = dart_head(graph, *d);
				} else if (*there >= here && here + *there + 1 < shortest) {
					shortest = here + *there + 1;
				}
			}
		}
		while (count > 0)
			depth[queue[--count]] = UINT32_MAX;
		if (steps > GIRTH_STEPS)
			shortest = 3;
	}
	free(depth);
	free(queue);
	adjacency_free(&adjacency);
	return shortest;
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
lower_bound(const struct graph *graph)
{
	struct graph simple = { 0 };
	cost g, excess, bound;

	graph_merge_parallels(graph, &simple, NULL);
	g = girth(&simple);
	excess = simple.edge_count - g * (simple.vertex_count - 2) / (g - 2);
	bound = (excess > 1 ? excess : 1) * cheapest_crossing(&simple);
	graph_free(&simple);
	return bound;
}
