#include "heuristic/cactus.h"

#include "base/sets.h"
#include "graph/frontier.h"

struct cactus {
	struct graph graph; /* the edges in order of precedence */
	struct adjacency adjacency;
	uint32_t *components;
	edge_id *from_hub; /* to each vertex from the one being looked at, or NO_EDGE */
	bool *taken;
};

/*
 * Lists the edges vertex by vertex, where the next vertex is always one with the most edges to
 * those before. Short cycles then close first, and a greedy subgraph grows as one patch.
 */
static void
list_by_growth(const struct graph *graph, struct rng *rng, edge_id *list)
{
	struct adjacency adjacency = adjacency_of(graph);
	struct frontier frontier = frontier_new(graph->vertex_count, rng);
	bool *listed = NEW_ZEROED(bool, graph->vertex_count);

	for (vertex_id v = rng_below(rng, graph->vertex_count); v != NO_VERTEX;
	     v = frontier_take(&frontier)) {
		listed[v] = true;
		FOR_DARTS_AT (d, &adjacency, v) {
			if (listed[dart_head(graph, *d)])
				*list++ = *d / 2;
			else
				frontier_link(&frontier, dart_head(graph, *d));
		}
	}
	free(listed);
	frontier_free(&frontier);
	adjacency_free(&adjacency);
}

/* Moves the edges that weigh more than 1 to the front, heaviest first. Stable. */
static void
sort_by_weight(const struct graph *graph, edge_id *list)
{
	struct heap heavy = { 0 };
	edge_id light = graph->edge_count;

	for (edge_id i = graph->edge_count; i-- > 0;) {
		cost w = graph->edges[list[i]].weight;

		if (w > 1)
			heap_push(&heavy, i - (w << 32), list[i]);
		else
			list[--light] = list[i];
	}
	for (edge_id i = 0; i < light; i++)
		list[i] = heap_pop(&heavy).index;
	ARRAY_FREE(heavy.entries);
}

static void
take(struct cactus *cactus, edge_id e)
{
	cactus->taken[e] = true;
	sets_unite(cactus->components, cactus->graph.edges[e].end[0],
	           cactus->graph.edges[e].end[1]);
}

/*
 * Takes the edge of `spine`, which leaves the hub, with `tips` triangles on it, if all their
 * vertices can be had from different components. One tip makes a triangle, and two a diamond.
 */
static void
try_spine(struct cactus *cactus, dart_id spine, size_t tips)
{
	const struct graph *graph = &cactus->graph;
	vertex_id v = dart_head(graph, spine);
	uint32_t hub = sets_find(cactus->components, dart_tail(graph, spine));
	uint32_t own = sets_find(cactus->components, v), last = own;
	dart_id sides[2];
	size_t found = 0;

	if (own == hub)
		return;
	FOR_DARTS_AT (d, &cactus->adjacency, v) {
		uint32_t tip;

		if (cactus->from_hub[dart_head(graph, *d)] == NO_EDGE)
			continue;
		tip = sets_find(cactus->components, dart_head(graph, *d));
		if (tip == hub || tip == own || tip == last)
			continue;
		last = tip;
		sides[found++] = *d;
		if (found == tips)
			break;
	}
	if (found < tips)
		return;
	take(cactus, spine / 2);
	for (size_t i = 0; i < tips; i++) {
		take(cactus, sides[i] / 2);
		take(cactus, cactus->from_hub[dart_head(graph, sides[i])]);
	}
}

/* Tries each edge from its end of higher degree, so that only the shorter list is scanned. */
static void
take_figures(struct cactus *cactus, size_t tips)
{
	const struct graph *graph = &cactus->graph;
	const struct adjacency *adjacency = &cactus->adjacency;

	for (dart_id first = 0; first < 2 * graph->edge_count; first++) {
		vertex_id hub = dart_tail(graph, first);

		if (adjacency->darts[adjacency->start[hub]] != first)
			continue;
		FOR_DARTS_AT (d, adjacency, hub)
			cactus->from_hub[dart_head(graph, *d)] = *d / 2;
		FOR_DARTS_AT (d, adjacency, hub)
			if (adjacency_degree(adjacency, dart_head(graph, *d)) <=
			    adjacency_degree(adjacency, hub))
				try_spine(cactus, *d, tips);
		FOR_DARTS_AT (d, adjacency, hub)
			cactus->from_hub[dart_head(graph, *d)] = NO_EDGE;
	}
}

edge_id
cactus_order(const struct graph *graph, struct rng *rng, edge_id *order)
{
	edge_id count = graph->edge_count, *list = NEW(edge_id, count), taken = 0, rest;
	struct cactus cactus = {
		.graph.vertex_count = graph->vertex_count,
		.components = sets_new(graph->vertex_count),
		.from_hub = NEW_UNSET(edge_id, graph->vertex_count),
		.taken = NEW_ZEROED(bool, count),
	};

	list_by_growth(graph, rng, list);
	sort_by_weight(graph, list);
	for (edge_id i = 0; i < count; i++)
		graph_add_edge(&cactus.graph, graph->edges[list[i]].end[0],
		               graph->edges[list[i]].end[1], 1);
	cactus.adjacency = adjacency_of(&cactus.graph);

	take_figures(&cactus, 2);
	take_figures(&cactus, 1);
	for (edge_id i = 0; i < count; i++) {
		const vertex_id *end = cactus.graph.edges[i].end;

		cactus.taken[i] |= sets_unite(cactus.components, end[0], end[1]);
		if (cactus.taken[i])
			order[taken++] = list[i];
	}
	rest = taken;
	for (edge_id i = 0; i < count; i++)
		if (!cactus.taken[i])
			order[rest++] = list[i];

	graph_free(&cactus.graph);
	adjacency_free(&cactus.adjacency);
	free(cactus.components);
	free(cactus.from_hub);
	free(cactus.taken);
	free(list);
	return taken;
}
