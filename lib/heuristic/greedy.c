#include "heuristic/greedy.h"

#include <string.h>

/* Keeps `count` more edges from `first` on if that is planar, and says whether it was. */
static bool
try_edges(struct greedy *greedy, const struct graph *graph, edge_id first, edge_id count)
{
	struct graph *kept = &greedy->kept;

	for (edge_id e = first; e < first + count; e++)
		graph_add_edge(kept, graph->edges[e].end[0], graph->edges[e].end[1], 1);
	if (planarity_test_simple(greedy->planarity, kept, NULL))
		return true;
	kept->edge_count -= count;
	return false;
}

void
greedy_select(struct greedy *greedy, const struct graph *graph, edge_id known, edge_id patience,
              bool *keep)
{
	edge_id count = graph->edge_count, next = known, run_start = known, step = count;
	edge_id doomed = 0; /* if not 0, one of this many edges from `next` on must go */

	graph_reset(&greedy->kept, graph->vertex_count);
	for (edge_id e = 0; e < known; e++)
		graph_add_edge(&greedy->kept, graph->edges[e].end[0], graph->edges[e].end[1], 1);
	memset(keep, true, count);
	/* Gallop to a batch that fails, and bisect it. The next gallop starts at the last pace. */
	while (next < count && patience > 0) {
		edge_id batch = doomed > 0 ? doomed / 2 : step < count - next ? step : count - next;

		if (doomed == 1) {
			step = (next - run_start) / 2 + 1;
			keep[next++] = false;
			run_start = next;
			patience--;
			doomed = 0;
		} else if (greedy->kept.edge_count + 6 == 3 * graph->vertex_count) {
			break;
		} else if (!try_edges(greedy, graph, next, batch)) {
			doomed = batch;
		} else {
			next += batch;
			doomed -= doomed > 0 ? batch : 0;
			step = 2 * batch;
		}
	}
	memset(keep + next, false, count - next);
}
