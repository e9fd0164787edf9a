/*
 * Tests are spent where they matter to the final drawing. A long planar prefix of the edges
 * is found by bisection and embedded. Each other edge is then drawn if its ends share a face, and
 * dropped if they are near, as it is cheap to insert. Only the far ones get planarity tests.
 */
#include "heuristic/thrifty.h"

#include "base/sets.h"
#include "drawing/edit.h"
#include "drawing/flood.h"
#include "drawing/planarization.h"

enum {
	BISECTIONS = 6,
	/* The work allowed for measuring, and again for testing, in visits to a face or a vertex.
	 */
	BUDGET = 40000000,
	BUDGET_PER_VERTEX = 100,
};

/* Lists a spanning tree, and then the other edges. Greed would keep those of the tree anyway. */
static void
list_tree_first(const struct graph *graph, edge_id *list)
{
	uint32_t *components = sets_new(graph->vertex_count);
	edge_id in_tree = 0, rest = graph->vertex_count - 1;

	for (edge_id e = 0; e < graph->edge_count; e++) {
		const vertex_id *end = graph->edges[e].end;

		list[sets_unite(components, end[0], end[1]) ? in_tree++ : rest++] = e;
	}
	free(components);
}

static void
draw_planar_prefix(struct planarity *planarity, struct drawing *drawing)
{
	const struct graph *graph = drawing->graph;
	struct planarization flat = { 0 };
	struct graph prefix = *graph;
	edge_id planar = graph->vertex_count - 1, too_long = graph->edge_count;

	too_long = too_long < 3 * planar ? too_long : 3 * planar;
	prefix.edge_count = too_long;
	for (int i = 0; i <= BISECTIONS && planar < too_long; i++) {
		if (planarity_test_simple(planarity, &prefix, NULL))
			planar = prefix.edge_count;
		else
			too_long = prefix.edge_count;
		prefix.edge_count = (planar + too_long) / 2;
	}
	planarization_reset(&flat, graph->vertex_count);
	for (edge_id e = 0; e < planar; e++)
		planarization_add(&flat, graph, e, graph->edges[e].end[0], graph->edges[e].end[1]);
	planarity_test_simple(planarity, &flat.plane, flat.clockwise);
	drawing_load(drawing, &flat);
	planarization_free(&flat);
}

/*
 * Draws `e` if its ends share a face, and returns whether they are far apart: so far that routing
 * it again and again, through a disc of that radius, would take longer than a test.
 */
static bool
measure(struct drawing *drawing, struct flood *flood, edge_id e, int64_t *budget)
{
	const vertex_id *end = drawing->graph->edges[e].end;
	half_id from = NO_HALF, to;
	cost distance;

	flood_from_vertex(flood, drawing, end[0]);
	to = flood_to_vertex(flood, drawing, end[1]);
	distance = flood->distance.items[drawing->halves[to].face];
	*budget -= (int64_t)flood->queue.count;
	flood_clear(flood);
	FOR_HALVES_AT (h, drawing, end[0])
		from = drawing->halves[h].face == drawing->halves[to].face ? h : from;
	if (from != NO_HALF)
		drawing_draw_edge(drawing, 2 * e, from, to);
	return 256 * distance * distance > drawing->graph->vertex_count;
}

/* Lists the drawn edges and then the far ones, and returns how many there are of both. */
static edge_id
list_drawn_and_far(struct drawing *drawing, int64_t budget, edge_id *list)
{
	const struct graph *graph = drawing->graph;
	struct flood flood = { 0 };
	ARRAY(edge_id) far = { 0 };
	edge_id count = 0;

	for (edge_id e = 0; e < graph->edge_count; e++) {
		if (!edge_is_drawn(drawing, e) && budget > 0 &&
		    measure(drawing, &flood, e, &budget))
			ARRAY_PUSH(far, e);
		if (edge_is_drawn(drawing, e))
			list[count++] = e;
	}
	for (size_t i = 0; i < far.count; i++)
		list[count++] = far.items[i];
	ARRAY_FREE(far);
	flood_free(&flood);
	return count;
}

void
thrifty_select(struct greedy *greedy, const struct graph *graph, bool *keep)
{
	int64_t budget = BUDGET + BUDGET_PER_VERTEX * (int64_t)graph->vertex_count;
	edge_id *first = NEW(edge_id, graph->edge_count), *second = NEW(edge_id, graph->edge_count);
	bool *kept = NEW(bool, graph->edge_count);
	struct graph ordered = { 0 }, hopeful = { 0 };
	struct drawing drawing = { 0 };
	edge_id count;

	list_tree_first(graph, first);
	graph_select_edges(graph, first, graph->edge_count, &ordered);
	for (edge_id e = 0; e < graph->edge_count; e++) {
		ordered.edges[e].weight = 1;
		keep[e] = false;
	}
	drawing_reset(&drawing, &ordered);
	draw_planar_prefix(greedy->planarity, &drawing);

	count = list_drawn_and_far(&drawing, budget, second);
	graph_select_edges(&ordered, second, count, &hopeful);
	greedy_select(greedy, &hopeful, graph->edge_count - drawing.pending_count,
	              (edge_id)(budget / graph->vertex_count / 4), kept);
	for (edge_id i = 0; i < count; i++)
		keep[first[second[i]]] = kept[i];

	drawing_free(&drawing);
	graph_free(&ordered);
	graph_free(&hopeful);
	free(first);
	free(second);
	free(kept);
}
