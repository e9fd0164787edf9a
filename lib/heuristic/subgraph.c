/*
 * Parallel edges stand or fall together, and a graph is planar if its blocks are. So the edges
 * are chosen in the simple graph, block by block, and embedded together at the end.
 */
#include "heuristic/subgraph.h"

#include <string.h>

#include "drawing/edit.h"
#include "drawing/planarization.h"
#include "graph/blocks.h"
#include "heuristic/cactus.h"
#include "heuristic/greedy.h"

/* What a large block may spend on planarity tests, in edges tested. */
enum {
	BUDGET_BASE = 100000000,
	BUDGET_PER_EDGE = 200
};

struct selector {
	struct run *run;
	bool maximal;
	bool gave_up; /* on maximality */
	struct greedy greedy;
	struct graph block, ordered;
};

/* Sets `keep` for the edges of `selector->block`, which are `ids` in the simple graph. */
static void
select_in_block(struct selector *selector, const edge_id *ids, bool *keep)
{
	const struct graph *block = &selector->block;
	struct graph *ordered = &selector->ordered;
	edge_id count = block->edge_count, *order = NEW(edge_id, count);
	edge_id known = cactus_order(block, &selector->run->rng, order);
	bool *kept = NEW(bool, count);

	graph_select_edges(block, order, count, ordered);
	if (selector->maximal || count <= MAXIMAL_UP_TO_EDGES) {
		selector->greedy.budget = UINT64_MAX;
		greedy_select(&selector->greedy, ordered, known, kept);
	} else {
		selector->greedy.budget =
		    BUDGET_BASE + BUDGET_PER_EDGE * (uint64_t)block->vertex_count;
		greedy_select_by_windows(&selector->greedy, ordered, known, kept);
		selector->gave_up = true;
	}
	for (edge_id i = 0; i < count; i++)
		keep[ids[order[i]]] = kept[i];
	free(kept);
	free(order);
}

static void
select_edges(struct selector *selector, const struct graph *simple, bool *keep)
{
	struct blocks blocks = { 0 };

	memset(keep, true, simple->edge_count);
	blocks_find(&blocks, simple);
	for (block_id b = 0; b < blocks.count; b++) {
		/* A subdivision of K5 or K3,3 has three more edges than vertices, at least. */
		if (blocks.list[b].edge_count < blocks.list[b].vertex_count + 3)
			continue;
		blocks_extract(&blocks, simple, b, &selector->block);
		select_in_block(selector, blocks.list[b].edges, keep);
	}
	blocks_free(&blocks);
}

/* Draws the pending edges whose ends share a face. Ends of high degree are not worth the search. */
static void
fill_faces(struct drawing *drawing)
{
	const struct graph *graph = drawing->graph;
	struct adjacency adjacency = adjacency_of(graph);
	half_id *corner_in = NEW_UNSET(half_id, (size_t)drawing->face_limit + graph->edge_count);

	for (edge_id e = 0; e < graph->edge_count; e++) {
		vertex_id u = graph->edges[e].end[0], v = graph->edges[e].end[1];

		if (edge_is_drawn(drawing, e) || adjacency_degree(&adjacency, u) > 64 ||
		    adjacency_degree(&adjacency, v) > 64)
			continue;
		FOR_HALVES_AT (h, drawing, u)
			corner_in[drawing->halves[h].face] = h;
		FOR_HALVES_AT (h, drawing, v) {
			half_id corner = corner_in[drawing->halves[h].face];

			if (corner != NO_HALF && drawing->halves[corner].origin == u &&
			    drawing->halves[corner].face == drawing->halves[h].face) {
				drawing_draw_edge(drawing, 2 * e, corner, h);
				break;
			}
		}
	}
	free(corner_in);
	adjacency_free(&adjacency);
}

void
planar_subgraph(struct drawing *drawing, struct run *run, bool maximal)
{
	const struct graph *graph = drawing->graph;
	struct selector selector = { run, maximal, .greedy.planarity = planarity_new() };
	struct planarization planarization = { 0 };
	struct graph simple = { 0 };
	edge_id *merged = NEW(edge_id, graph->edge_count);
	bool *keep = NEW(bool, graph->edge_count);

	graph_merge_parallels(graph, &simple, merged);
	select_edges(&selector, &simple, keep);

	planarization_reset(&planarization, graph->vertex_count);
	for (edge_id e = 0; e < graph->edge_count; e++)
		if (merged[e] != NO_EDGE && keep[merged[e]])
			planarization_add(&planarization, graph, e, graph->edges[e].end[0],
			                  graph->edges[e].end[1]);
	(simple.edge_count == graph->edge_count ? planarity_test_simple : planarity_test)(
	    selector.greedy.planarity, &planarization.plane, planarization.clockwise);
	drawing_load(drawing, &planarization);
	drawing_draw_loops(drawing);
	if (selector.gave_up)
		fill_faces(drawing);

	planarity_free(selector.greedy.planarity);
	graph_free(&selector.greedy.kept);
	graph_free(&selector.block);
	graph_free(&selector.ordered);
	planarization_free(&planarization);
	graph_free(&simple);
	free(merged);
	free(keep);
}
