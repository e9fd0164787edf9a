/*
 * The parts are unions of blocks of the planarization with the pending edges added. Each is
 * copied out as a drawing of its own. Parts meet only at cut vertices, so splicing their
 * rotations there gives a plane graph again.
 */
#include "heuristic/parts.h"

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

struct parts {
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
make_outline(struct parts *parts, struct graph *outline, edge_id *in_outline)
{
	const struct graph *plane = &parts->whole.plane;

	graph_reset(outline, plane->vertex_count);
	for (segment_id s = 0; s < plane->edge_count; s++) {
		edge_id e = parts->whole.owner[s];

		graph_add_edge(outline, plane->edges[s].end[0], plane->edges[s].end[1], 1);
		if (in_outline[e] == NO_EDGE)
			in_outline[e] = parts->edges[e].first = s;
	}
	for (edge_id e = 0; e < parts->graph->edge_count; e++)
		if (in_outline[e] == NO_EDGE)
			in_outline[e] = graph_add_edge(outline, parts->graph->edges[e].end[0],
			                               parts->graph->edges[e].end[1], 1);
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
find_parts(struct parts *parts, enum partition partition)
{
	edge_id *in_outline = NEW_UNSET(edge_id, parts->graph->edge_count);
	struct graph outline = { 0 };
	struct blocks blocks = { 0 };
	uint32_t *sets;

	parts->edges = NEW_UNSET(struct parted_edge, parts->graph->edge_count);
	make_outline(parts, &outline, in_outline);
	blocks_find(&blocks, &outline);
	sets = unite_blocks(&blocks, outline.vertex_count,
	                    partition == BY_BLOCK ? parts->graph->vertex_count : 0);
	parts->limit = blocks.count;
	parts->first_edge = NEW_UNSET(edge_id, parts->limit);
	for (edge_id e = parts->graph->edge_count; e-- > 0;) {
		struct parted_edge *edge = &parts->edges[e];

		if (edge_is_loop(parts->graph, e))
			continue;
		edge->part = sets_find(sets, blocks.of_edge[in_outline[e]]);
		edge->next = parts->first_edge[edge->part];
		parts->first_edge[edge->part] = e;
		parts->count += edge->next == NO_EDGE;
	}
	free(sets);
	blocks_free(&blocks);
	graph_free(&outline);
	free(in_outline);
}

/* Makes each dart of the whole lead to the next of its own part around its tail. */
static void
separate_rotations(struct parts *parts)
{
	dart_id *clockwise = parts->whole.clockwise, *last = NEW(dart_id, parts->limit);
	bool *done = NEW_ZEROED(bool, parts->whole.plane.vertex_count);
	ARRAY(dart_id) ring = { 0 };

	for (dart_id first = 0; first < 2 * parts->whole.plane.edge_count; first++) {
		dart_id d = first;

		if (done[dart_tail(&parts->whole.plane, first)])
			continue;
		done[dart_tail(&parts->whole.plane, first)] = true;
		ring.count = 0;
		do {
			last[parts->edges[parts->whole.owner[d / 2]].part] = d;
			ARRAY_PUSH(ring, d);
		} while ((d = clockwise[d]) != first);
		for (size_t i = 0; i < ring.count; i++) {
			dart_id *previous =
			    &last[parts->edges[parts->whole.owner[ring.items[i] / 2]].part];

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
copy_node(struct parts *parts, part_id part, vertex_id v)
{
	struct parted_node *node = &parts->nodes[v];

	if (node->copied_to != part) {
		node->copied_to = part;
		node->copy = (vertex_id)parts->part_vertices.count;
		ARRAY_PUSH(parts->part_vertices, v);
	}
	return node->copy;
}

static void
copy_graph(struct parts *parts, part_id part)
{
	parts->part_vertices.count = parts->part_edges.count = 0;
	graph_reset(&parts->part_graph, 0);
	for (edge_id e = parts->first_edge[part]; e != NO_EDGE; e = parts->edges[e].next) {
		const struct edge *edge = &parts->graph->edges[e];
		vertex_id u = copy_node(parts, part, edge->end[0]);
		vertex_id v = copy_node(parts, part, edge->end[1]);

		graph_add_edge(&parts->part_graph, u, v, edge->weight);
		ARRAY_PUSH(parts->part_edges, e);
	}
	parts->part_graph.vertex_count = (vertex_id)parts->part_vertices.count;
}

/* Gives the copy of segment `s` the links of the original. */
static void
copy_links(const struct parts *parts, const struct planarization *from, segment_id s,
           struct planarization *to)
{
	for (dart_id side = 0; side < 2; side++) {
		dart_id next = from->clockwise[2 * s + side];

		to->clockwise[2 * parts->renumbered[s] + side] =
		    2 * parts->renumbered[next / 2] + (next & 1);
	}
}

static void
take_out(struct parts *parts, part_id part)
{
	const struct planarization *whole = &parts->whole;

	copy_graph(parts, part);
	planarization_reset(&parts->flat, 0);
	for (edge_id i = 0; i < parts->part_graph.edge_count; i++) {
		edge_id e = parts->part_edges.items[i];

		FOR_SEGMENTS (s, whole, e, parts->edges[e].first) {
			vertex_id u = copy_node(parts, part, whole->plane.edges[s].end[0]);
			vertex_id v = copy_node(parts, part, whole->plane.edges[s].end[1]);

			parts->renumbered[s] =
			    planarization_add(&parts->flat, &parts->part_graph, i, u, v);
		}
	}
	parts->flat.plane.vertex_count = (vertex_id)parts->part_vertices.count;
	for (edge_id e = parts->first_edge[part]; e != NO_EDGE; e = parts->edges[e].next) {
		FOR_SEGMENTS (s, whole, e, parts->edges[e].first)
			copy_links(parts, whole, s, &parts->flat);
		parts->edges[e].first = NO_SEGMENT;
	}
	drawing_reset(&parts->part, &parts->part_graph);
	drawing_load(&parts->part, &parts->flat);
}

/* Splices the rotation of the pool's dart `d` into that of the earlier parts at its tail. */
static void
splice(struct parts *parts, dart_id d)
{
	struct parted_node *node = &parts->nodes[dart_tail(&parts->pool.plane, d)];
	dart_id *clockwise = parts->pool.clockwise, next = clockwise[d];

	if (node->copied_to == NO_BLOCK)
		return; /* this part was spliced in already */
	node->copied_to = NO_BLOCK;
	if (node->anchor == NO_DART)
		node->anchor = d;
	clockwise[d] = clockwise[node->anchor];
	clockwise[node->anchor] = next;
}

static void
put_back(struct parts *parts)
{
	const struct planarization *flat = &parts->flat;
	struct planarization *pool = &parts->pool;
	dart_id dart_base = 2 * pool->plane.edge_count;

	drawing_flatten(&parts->part, &parts->flat);
	parts->part_vertices.count = parts->part_graph.vertex_count;
	while (parts->part_vertices.count < flat->plane.vertex_count)
		ARRAY_PUSH(parts->part_vertices, pool->plane.vertex_count++);
	for (segment_id s = 0; s < flat->plane.edge_count; s++) {
		const vertex_id *end = flat->plane.edges[s].end,
		                *nodes = parts->part_vertices.items;
		edge_id e = parts->part_edges.items[flat->owner[s]];
		segment_id copy =
		    planarization_add(pool, parts->graph, e, nodes[end[0]], nodes[end[1]]);

		if (parts->edges[e].first == NO_SEGMENT)
			parts->edges[e].first = copy;
	}
	for (dart_id d = 0; d < 2 * flat->plane.edge_count; d++)
		pool->clockwise[dart_base + d] = dart_base + flat->clockwise[d];
	for (dart_id d = dart_base; d < 2 * pool->plane.edge_count; d++)
		if (dart_tail(&pool->plane, d) < parts->graph->vertex_count)
			splice(parts, d);
}

/* Loads the pool, with its segments in the order of their edges. */
static void
load_pool(struct parts *parts, struct drawing *drawing)
{
	const struct planarization *pool = &parts->pool;

	RESIZE(parts->renumbered, pool->plane.edge_count);
	planarization_reset(&parts->whole, pool->plane.vertex_count);
	for (edge_id e = 0; e < parts->graph->edge_count; e++)
		FOR_SEGMENTS (s, pool, e, parts->edges[e].first)
			parts->renumbered[s] = planarization_add(&parts->whole, parts->graph, e,
			                                         pool->plane.edges[s].end[0],
			                                         pool->plane.edges[s].end[1]);
	for (segment_id s = 0; s < pool->plane.edge_count; s++)
		copy_links(parts, pool, s, &parts->whole);
	drawing_load(drawing, &parts->whole);
}

static bool
work_on_each(struct parts *parts, part_work *work, void *argument, struct error *error)
{
	struct drawing totals = { .graph =
		                      parts->graph }; /* only its cost and its crossing count */

	parts->nodes = NEW_UNSET(struct parted_node, parts->whole.plane.vertex_count);
	parts->renumbered = NEW(segment_id, parts->whole.plane.edge_count);
	planarization_reset(&parts->pool, parts->graph->vertex_count);
	separate_rotations(parts);
	for (part_id part = 0; part < parts->limit; part++) {
		if (parts->first_edge[part] == NO_EDGE)
			continue;
		take_out(parts, part);
		if (!work(argument, &parts->part, error))
			return false;
		totals.cost += parts->part.cost;
		totals.crossing_count += parts->part.crossing_count;
		if (!check_growth(&totals, error))
			return false;
		put_back(parts);
	}
	return true;
}

static void
parts_free(struct parts *parts)
{
	planarization_free(&parts->whole);
	planarization_free(&parts->pool);
	free(parts->edges);
	free(parts->nodes);
	free(parts->renumbered);
	free(parts->first_edge);
	graph_free(&parts->part_graph);
	drawing_free(&parts->part);
	planarization_free(&parts->flat);
	ARRAY_FREE(parts->part_vertices);
	ARRAY_FREE(parts->part_edges);
}

bool
work_on_parts(struct drawing *drawing, enum partition partition, part_work *work, void *argument,
              struct error *error)
{
	struct parts parts = { .graph = drawing->graph };
	bool ok;

	drawing_flatten(drawing, &parts.whole);
	find_parts(&parts, partition);
	if (parts.count < 2) {
		parts_free(&parts);
		return work(argument, drawing, error);
	}
	ok = work_on_each(&parts, work, argument, error);
	if (ok)
		load_pool(&parts, drawing);
	parts_free(&parts);
	return ok;
}
