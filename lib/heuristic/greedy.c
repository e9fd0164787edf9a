#include "heuristic/greedy.h"

#include <string.h>

#include "base/array.h"

enum {
	FIRST_WINDOW = 96,
	WINDOW_GROWTH = 8
}; /* in edges */

/* Keeps `count` more edges from `first` on if that is planar, and says whether it was. */
static bool
try_edges(struct greedy *greedy, const struct graph *graph, edge_id first, edge_id count)
{
	struct graph *kept = &greedy->kept;

	for (edge_id e = first; e < first + count; e++)
		graph_add_edge(kept, graph->edges[e].end[0], graph->edges[e].end[1], 1);
	greedy->budget -= kept->edge_count < greedy->budget ? kept->edge_count : greedy->budget;
	if (planarity_test_simple(greedy->planarity, kept, NULL))
		return true;
	kept->edge_count -= count;
	return false;
}

bool
greedy_select(struct greedy *greedy, const struct graph *graph, edge_id known, bool *keep)
{
	edge_id count = graph->edge_count, next = known, run_start = known, step = count;
	edge_id doomed = 0; /* if not 0, one of this many edges from `next` on must go */

	graph_reset(&greedy->kept, graph->vertex_count);
	for (edge_id e = 0; e < known; e++)
		graph_add_edge(&greedy->kept, graph->edges[e].end[0], graph->edges[e].end[1], 1);
	memset(keep, true, count);
	/* Gallop to a batch that fails, and bisect it. The next gallop starts at the last pace. */
	while (next < count && greedy->budget > 0) {
		edge_id batch = doomed > 0 ? doomed / 2 : step < count - next ? step : count - next;

		if (doomed == 1) {
			step = (next - run_start) / 2 + 1;
			keep[next++] = false;
			run_start = next;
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
	return next == count || greedy->budget > 0;
}

struct windows {
	struct greedy *greedy;
	const struct graph *graph;
	struct adjacency adjacency;
	edge_id known;
	bool *keep;
	bool *covered;    /* the vertices that have been well inside a window of this size */
	vertex_id *place; /* of each vertex in the window, or NO_VERTEX */
	ARRAY(vertex_id) vertices;
	ARRAY(edge_id) edges;
	struct graph part;
	bool *keep_in_part;
};

static void
admit(struct windows *windows, vertex_id v)
{
	windows->place[v] = (vertex_id)windows->vertices.count;
	ARRAY_PUSH(windows->vertices, v);
}

/* Collects about `size` of the kept edges nearest to `centre`. A hub would fill it, so is a leaf.
 */
static void
open_window(struct windows *windows, vertex_id centre, size_t size)
{
	windows->edges.count = 0;
	admit(windows, centre);
	for (vertex_id i = 0; i < windows->vertices.count && windows->edges.count < size; i++) {
		vertex_id u = windows->vertices.items[i];

		windows->covered[u] |= windows->edges.count < size / 4;
		if (adjacency_degree(&windows->adjacency, u) > size / 4)
			continue;
		FOR_DARTS_AT (d, &windows->adjacency, u) {
			vertex_id v = dart_head(windows->graph, *d);

			if (!windows->keep[*d / 2])
				continue;
			if (windows->place[v] == NO_VERTEX)
				admit(windows, v);
			if (windows->place[v] > i ||
			    adjacency_degree(&windows->adjacency, v) > size / 4)
				ARRAY_PUSH(windows->edges, *d / 2);
		}
	}
}

static int
compare_edges(const void *left, const void *right)
{
	edge_id a = *(const edge_id *)left, b = *(const edge_id *)right;

	return (a > b) - (a < b);
}

/* Copies the window's edges to `part`, and returns how many of them are known to be planar. */
static edge_id
extract_window(struct windows *windows)
{
	edge_id known = 0;

	graph_reset(&windows->part, (vertex_id)windows->vertices.count);
	for (size_t i = 0; i < windows->edges.count; i++) {
		const vertex_id *end = windows->graph->edges[windows->edges.items[i]].end;

		graph_add_edge(&windows->part, windows->place[end[0]], windows->place[end[1]], 1);
		known += windows->edges.items[i] < windows->known;
	}
	return known;
}

/* Drops edges until the window is planar, and closes it. */
static void
clean_window(struct windows *windows)
{
	extract_window(windows);
	if (!planarity_test_simple(windows->greedy->planarity, &windows->part, NULL)) {
		qsort(windows->edges.items, windows->edges.count, sizeof(edge_id), compare_edges);
		if (greedy_select(windows->greedy, &windows->part, extract_window(windows),
		                  windows->keep_in_part))
			for (size_t i = 0; i < windows->edges.count; i++)
				windows->keep[windows->edges.items[i]] = windows->keep_in_part[i];
	}
	while (windows->vertices.count > 0)
		windows->place[ARRAY_POP(windows->vertices)] = NO_VERTEX;
}

static void
clean_windows(struct windows *windows, size_t size)
{
	const struct graph *graph = windows->graph;

	memset(windows->covered, false, graph->vertex_count);
	for (dart_id d = 0; d < 2 * graph->edge_count && windows->greedy->budget > 0; d++) {
		if (!windows->covered[dart_tail(graph, d)]) {
			open_window(windows, dart_tail(graph, d), size);
			clean_window(windows);
		}
	}
}

/* Makes the window all that is kept. */
static void
open_all(struct windows *windows)
{
	windows->edges.count = 0;
	for (vertex_id v = 0; v < windows->graph->vertex_count; v++)
		admit(windows, v);
	for (edge_id e = 0; e < windows->graph->edge_count; e++)
		if (windows->keep[e])
			ARRAY_PUSH(windows->edges, e);
}

void
greedy_select_by_windows(struct greedy *greedy, const struct graph *graph, edge_id known,
                         bool *keep)
{
	struct windows windows = {
		.greedy = greedy,
		.graph = graph,
		.adjacency = adjacency_of(graph),
		.known = known,
		.keep = keep,
		.covered = NEW(bool, graph->vertex_count),
		.place = NEW_UNSET(vertex_id, graph->vertex_count),
		.keep_in_part = NEW(bool, graph->edge_count),
	};
	uint64_t reserve = greedy->budget / 2; /* for the graph as a whole */
	bool planar;

	greedy->budget -= reserve;
	memset(keep, true, graph->edge_count);
	for (size_t size = FIRST_WINDOW;; size *= WINDOW_GROWTH) {
		open_all(&windows);
		extract_window(&windows);
		planar = planarity_test_simple(greedy->planarity, &windows.part, NULL);
		if (planar || size > graph->edge_count / WINDOW_GROWTH || greedy->budget == 0)
			break;
		while (windows.vertices.count > 0)
			windows.place[ARRAY_POP(windows.vertices)] = NO_VERTEX;
		clean_windows(&windows, size);
	}
	greedy->budget += reserve;
	if (!planar) {
		greedy_select(greedy, &windows.part, known, windows.keep_in_part);
		for (size_t i = 0; i < windows.edges.count; i++)
			keep[windows.edges.items[i]] = windows.keep_in_part[i];
	}
	adjacency_free(&windows.adjacency);
	free(windows.covered);
	free(windows.place);
	free(windows.keep_in_part);
	ARRAY_FREE(windows.vertices);
	ARRAY_FREE(windows.edges);
	graph_free(&windows.part);
}
