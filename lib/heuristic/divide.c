/*
 * The parts are unions of blocks of the planarization with the pending edges added. Each is
 * copied out as a drawing of its own. Parts meet only at cut vertices, so splicing their
 * rotations there gives a plane graph again.
 */
#include "heuristic/divide.h"

#include "base/sets.h"
#include "drawing/planarization.h"
#include "graph/blocks.h"
#include "heuristic/bounds.h"

typedef block_id part_id; /* the least of its blocks */

struct parted_edge {
	part_id part;
	edge_id next;     /* in the same part, or NO_EDGE */
	segment_id first; /* in the whole, and once its part is done in the pool; or NO_SEGMENT */
};

/* A vertex or a crossing of the whole. */
struct parted_node {
	part_id copied_to; /* the last part that had it */
	vertex_id copy;    /* its number there */
	dart_id anchor;    /* one that leaves it in the pool, or NO_DART */
};

struct division {
	const struct graph *graph;
	struct planarization whole;
	struct planarization pool; /* the finished parts, end to end */
	struct parted_edge *edges;
	struct parted_node *nodes;
	segment_id *renumbered; /* each segment, as it is copied */
	edge_id *first_edge;    /* of each part, or NO_EDGE */
	part_id limit, count;

	struct graph part_graph;
	struct drawing part;
	struct planarization flat;
	ARRAY(vertex_id) part_vertices;
	ARRAY(edge_id) part_edges;
};

/* The segments of `e`, which start at `first`. */
#define FOR_SEGMENTS(s, planarization, e, first) \
	for (segment_id s = (first);             \
	     s < (planarization)->plane.edge_count && (planarization)->owner[s] == (e); s++)

/* Makes `outline` the plane graph followed by the pending edges, and notes where each edge is. */
static void
make_outline(struct division *division, struct graph *outline, edge_id *in_outline)
{
	const struct graph *plane = &division->whole.plane;

	graph_reset(outline, plane->vertex_count);
	for (segment_id s = 0; s < plane->edge_count; s++) {
		edge_id e = division->whole.owner[s];

		graph_add_edge(outline, plane->edges[s].end[0], plane->edges[s].end[1], 1);
		if (in_outline[e] == NO_EDGE)
			in_outline[e] = division->edges[e].first = s;
	}
	for (edge_id e = 0; e < division->graph->edge_count; e++)
		if (in_outline[e] == NO_EDGE)
			in_outline[e] = graph_add_edge(outline, division->graph->edges[e].end[0],
			                               division->graph->edges[e].end[1], 1);
}

/* Sets of blocks, united wherever they share a node from `first_shared` on. */
static uint32_t *
unite_blocks(const struct blocks *blocks, vertex_id node_count, vertex_id first_shared)
{
	uint32_t *sets = sets_new(blocks->count);
	block_id *seen_in = NEW_UNSET(block_id, node_count);

	for (block_id b = 0; b < blocks->count; b++) {
		for (vertex_id i = 0; i < blocks->list[b].vertex_count; i++) {
			vertex_id v = blocks->list[b].vertices[i];

			if (v >= first_shared && seen_in[v] != NO_BLOCK)
				sets_unite(sets, seen_in[v], b);
			seen_in[v] = b;
		}
	}
	free(seen_in);
	return sets;
}

static void
find_parts(struct division *division, enum partition partition)
{
	edge_id *in_outline = NEW_UNSET(edge_id, division->graph->edge_count);
	struct graph outline = { 0 };
	struct blocks blocks = { 0 };
	uint32_t *sets;

	division->edges = NEW_UNSET(struct parted_edge, division->graph->edge_count);
	make_outline(division, &outline, in_outline);
	blocks_find(&blocks, &outline);
	sets = unite_blocks(&blocks, outline.vertex_count,
	                    partition == BY_BLOCK ? division->graph->vertex_count : 0);
	division->limit = blocks.count;
	division->first_edge = NEW_UNSET(edge_id, division->limit);
	for (edge_id e = division->graph->edge_count; e-- > 0;) {
		struct parted_edge *edge = &division->edges[e];

		if (edge_is_loop(division->graph, e))
			continue;
		edge->part = sets_find(sets, blocks.of_edge[in_outline[e]]);
		edge->next = division->first_edge[edge->part];
		division->first_edge[edge->part] = e;
		division->count += edge->next == NO_EDGE;
	}
	free(sets);
	blocks_free(&blocks);
	graph_free(&outline);
	free(in_outline);
}

/* Makes each dart of the whole lead to the next of its own part around its tail. */
static void
separate_rotations(struct division *division)
{
	dart_id *clockwise = division->whole.clockwise, *last = NEW(dart_id, division->limit);
	bool *done = NEW_ZEROED(bool, division->whole.plane.vertex_count);
	ARRAY(dart_id) ring = { 0 };

	for (dart_id first = 0; first < 2 * division->whole.plane.edge_count; first++) {
		dart_id d = first;

		if (done[dart_tail(&division->whole.plane, first)])
			continue;
		done[dart_tail(&division->whole.plane, first)] = true;
		ring.count = 0;
		do {
			last[division->edges[division->whole.owner[d / 2]].part] = d;
			ARRAY_PUSH(ring, d);
		} while ((d = clockwise[d]) != first);
		for (size_t i = 0; i < ring.count; i++) {
			dart_id *previous =
			    &last[division->edges[division->whole.owner[ring.items[i] / 2]].part];

			clockwise[*previous] = ring.items[i];
			*previous = ring.items[i];
		}
	}
	ARRAY_FREE(ring);
	free(done);
	free(last);
}

/* The number of node `v` in `part`, where it is added if it is new. */
static vertex_id
copy_node(struct division *division, part_id part, vertex_id v)
{
	struct parted_node *node = &division->nodes[v];

	if (node->copied_to != part) {
		node->copied_to = part;
		node->copy = (vertex_id)division->part_vertices.count;
		ARRAY_PUSH(division->part_vertices, v);
	}
	return node->copy;
}

static void
copy_graph(struct division *division, part_id part)
{
	division->part_vertices.count = division->part_edges.count = 0;
	graph_reset(&division->part_graph, 0);
	for (edge_id e = division->first_edge[part]; e != NO_EDGE; e = division->edges[e].next) {
		const struct edge *edge = &division->graph->edges[e];
		vertex_id u = copy_node(division, part, edge->end[0]);
		vertex_id v = copy_node(division, part, edge->end[1]);

		graph_add_edge(&division->part_graph, u, v, edge->weight);
		ARRAY_PUSH(division->part_edges, e);
	}
	division->part_graph.vertex_count = (vertex_id)division->part_vertices.count;
}

/* Gives the copy of segment `s` the links of the original. */
static void
copy_links(const struct division *division, const struct planarization *from, segment_id s,
           struct planarization *to)
{
	for (dart_id side = 0; side < 2; side++) {
		dart_id next = from->clockwise[2 * s + side];

		to->clockwise[2 * division->renumbered[s] + side] =
		    2 * division->renumbered[next / 2] + (next & 1);
	}
}

static void
take_out(struct division *division, part_id part)
{
	const struct planarization *whole = &division->whole;

	copy_graph(division, part);
	planarization_reset(&division->flat, 0);
	for (edge_id i = 0; i < division->part_graph.edge_count; i++) {
		edge_id e = division->part_edges.items[i];

		FOR_SEGMENTS (s, whole, e, division->edges[e].first) {
			vertex_id u = copy_node(division, part, whole->plane.edges[s].end[0]);
			vertex_id v = copy_node(division, part, whole->plane.edges[s].end[1]);

			division->renumbered[s] =
			    planarization_add(&division->flat, &division->part_graph, i, u, v);
		}
	}
	division->flat.plane.vertex_count = (vertex_id)division->part_vertices.count;
	for (edge_id e = division->first_edge[part]; e != NO_EDGE; e = division->edges[e].next) {
		FOR_SEGMENTS (s, whole, e, division->edges[e].first)
			copy_links(division, whole, s, &division->flat);
		division->edges[e].first = NO_SEGMENT;
	}
	drawing_reset(&division->part, &division->part_graph);
	drawing_load(&division->part, &division->flat);
}

/* Splices the rotation of the pool's dart `d` into that of the earlier parts at its tail. */
static void
splice(struct division *division, dart_id d)
{
	struct parted_node *node = &division->nodes[dart_tail(&division->pool.plane, d)];
	dart_id *clockwise = division->pool.clockwise, next = clockwise[d];

	if (node->copied_to == NO_BLOCK)
		return; /* this part was spliced in already */
	node->copied_to = NO_BLOCK;
	if (node->anchor == NO_DART)
		node->anchor = d;
	clockwise[d] = clockwise[node->anchor];
	clockwise[node->anchor] = next;
}

static void
put_back(struct division *division)
{
	const struct planarization *flat = &division->flat;
	struct planarization *pool = &division->pool;
	dart_id dart_base = 2 * pool->plane.edge_count;

	drawing_flatten(&division->part, &division->flat);
	division->part_vertices.count = division->part_graph.vertex_count;
	while (division->part_vertices.count < flat->plane.vertex_count)
		ARRAY_PUSH(division->part_vertices, pool->plane.vertex_count++);
	for (segment_id s = 0; s < flat->plane.edge_count; s++) {
		const vertex_id *end = flat->plane.edges[s].end,
		                *nodes = division->part_vertices.items;
		edge_id e = division->part_edges.items[flat->owner[s]];
		segment_id copy =
		    planarization_add(pool, division->graph, e, nodes[end[0]], nodes[end[1]]);

		if (division->edges[e].first == NO_SEGMENT)
			division->edges[e].first = copy;
	}
	for (dart_id d = 0; d < 2 * flat->plane.edge_count; d++)
		pool->clockwise[dart_base + d] = dart_base + flat->clockwise[d];
	for (dart_id d = dart_base; d < 2 * pool->plane.edge_count; d++)
		if (dart_tail(&pool->plane, d) < division->graph->vertex_count)
			splice(division, d);
}

/* Loads the pool, with its segments in the order of their edges. */
static void
load_pool(struct division *division, struct drawing *drawing)
{
	const struct planarization *pool = &division->pool;

	RESIZE(division->renumbered, pool->plane.edge_count);
	planarization_reset(&division->whole, pool->plane.vertex_count);
	for (edge_id e = 0; e < division->graph->edge_count; e++)
		FOR_SEGMENTS (s, pool, e, division->edges[e].first)
			division->renumbered[s] = planarization_add(
			    &division->whole, division->graph, e, pool->plane.edges[s].end[0],
			    pool->plane.edges[s].end[1]);
	for (segment_id s = 0; s < pool->plane.edge_count; s++)
		copy_links(division, pool, s, &division->whole);
	drawing_load(drawing, &division->whole);
}

static bool
work_on_each(struct division *division, part_work *work, void *argument, struct error *error)
{
	struct drawing totals = { .graph =
		                      division->graph }; /* only its cost and its crossing count */

	division->nodes = NEW_UNSET(struct parted_node, division->whole.plane.vertex_count);
	division->renumbered = NEW(segment_id, division->whole.plane.edge_count);
	planarization_reset(&division->pool, division->graph->vertex_count);
	separate_rotations(division);
	for (part_id part = 0; part < division->limit; part++) {
		if (division->first_edge[part] == NO_EDGE)
			continue;
		take_out(division, part);
		if (!work(argument, &division->part, error))
			return false;
		totals.cost += division->part.cost;
		totals.crossing_count += division->part.crossing_count;
		if (!check_growth(&totals, error))
			return false;
		put_back(division);
	}
	return true;
}

static void
division_free(struct division *division)
{
	planarization_free(&division->whole);
	planarization_free(&division->pool);
	free(division->edges);
	free(division->nodes);
	free(division->renumbered);
	free(division->first_edge);
	graph_free(&division->part_graph);
	drawing_free(&division->part);
	planarization_free(&division->flat);
	ARRAY_FREE(division->part_vertices);
	ARRAY_FREE(division->part_edges);
}

bool
work_on_parts(struct drawing *drawing, enum partition partition, part_work *work, void *argument,
              struct error *error)
{
	struct division division = { .graph = drawing->graph };
	bool ok;

	drawing_flatten(drawing, &division.whole);
	find_parts(&division, partition);
	if (division.count < 2) {
		division_free(&division);
		return work(argument, drawing, error);
	}
	ok = work_on_each(&division, work, argument, error);
	if (ok)
		load_pool(&division, drawing);
	division_free(&division);
	return ok;
}
