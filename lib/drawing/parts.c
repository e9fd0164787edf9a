#include "drawing/parts.h"

#include "drawing/planarization.h"

/* Gives `ring` the darts of the ring through `d` too, after its own. It may be NO_DART. */
static void
splice(dart_id *clockwise, dart_id *ring, dart_id d)
{
	if (*ring != NO_DART) {
		dart_id first = clockwise[*ring];

		clockwise[*ring] = clockwise[d];
		clockwise[d] = first;
	}
	*ring = d;
}

/* Splits each rotation into one for each block. A crossing of two blocks becomes two touches. */
static void
separate_rotations(struct planarization *whole, const struct blocks *blocks)
{
	dart_id *ring = NEW_UNSET(dart_id, blocks->count), *clockwise = whole->clockwise;
	bool *done = NEW_ZEROED(bool, whole->plane.vertex_count);

	for (dart_id first = 0; first < 2 * whole->plane.edge_count; first++) {
		vertex_id node = dart_tail(&whole->plane, first);
		dart_id d = first;

		if (done[node])
			continue;
		done[node] = true;
		do {
			dart_id *own = &ring[blocks->of_edge[whole->owner[d / 2]]],
			        next = clockwise[d];

			if (*own != NO_DART && dart_tail(&whole->plane, *own) != node)
				*own = NO_DART;
			clockwise[d] = d;
			splice(clockwise, own, d);
			d = next;
		} while (d != first);
	}
	free(done);
	free(ring);
}

/* The first segment of each edge, and of the one after the last. The caller frees them. */
static segment_id *
first_segments(const struct planarization *planarization, edge_id edge_count)
{
	segment_id *first = NEW(segment_id, (size_t)edge_count + 1), s = 0;

	for (edge_id e = 0; e <= edge_count; e++) {
		while (s < planarization->plane.edge_count && planarization->owner[s] < e)
			s++;
		first[e] = s;
	}
	return first;
}

/* Copies edges from one planarization to another. */
struct transfer {
	const struct planarization *from;
	segment_id *first;   /* of each edge there */
	segment_id *segment; /* what each has become */
	vertex_id *node;     /* likewise for the crossings, or NO_VERTEX */
};

static struct transfer
transfer_new(const struct planarization *from, edge_id edge_count)
{
	return (struct transfer){ from, first_segments(from, edge_count),
		                  NEW(segment_id, from->plane.edge_count),
		                  NEW_UNSET(vertex_id, from->plane.vertex_count) };
}

static void
transfer_free(struct transfer *transfer)
{
	free(transfer->first);
	free(transfer->segment);
	free(transfer->node);
}

/* Adds the segments of edge `old` to `to`, as those of edge `e` of `graph`. */
static void
transfer_edge(struct transfer *transfer, edge_id old, struct planarization *to,
              const struct graph *graph, edge_id e)
{
	vertex_id tail = graph->edges[e].end[0];

	for (segment_id s = transfer->first[old]; s < transfer->first[old + 1]; s++) {
		vertex_id head = graph->edges[e].end[1];

		if (s + 1 < transfer->first[old + 1]) {
			vertex_id *node = &transfer->node[transfer->from->plane.edges[s].end[1]];

			head = *node = *node != NO_VERTEX ? *node : to->plane.vertex_count++;
		}
		transfer->segment[s] = planarization_add(to, graph, e, tail, head);
		tail = head;
	}
}

/* Adds the rotations at those segments, once all edges that they touch are there. */
static void
transfer_turns(struct transfer *transfer, edge_id old, struct planarization *to)
{
	for (dart_id d = 2 * transfer->first[old]; d < 2 * transfer->first[old + 1]; d++) {
		dart_id next = transfer->from->clockwise[d];

		to->clockwise[2 * transfer->segment[d / 2] + d % 2] =
		    2 * transfer->segment[next / 2] + next % 2;
		transfer->node[dart_tail(&transfer->from->plane, d)] = NO_VERTEX;
	}
}

struct part *
parts_split(const struct drawing *drawing, const struct blocks *blocks)
{
	struct part *parts = NEW_ZEROED(struct part, blocks->count);
	struct planarization whole = { 0 }, own = { 0 };
	struct transfer transfer;

	drawing_flatten(drawing, &whole);
	separate_rotations(&whole, blocks);
	transfer = transfer_new(&whole, drawing->graph->edge_count);
	for (block_id b = 0; b < blocks->count; b++) {
		const struct block *block = &blocks->list[b];

		blocks_extract(blocks, drawing->graph, b, &parts[b].graph);
		planarization_reset(&own, block->vertex_count);
		for (edge_id e = 0; e < block->edge_count; e++)
			transfer_edge(&transfer, block->edges[e], &own, &parts[b].graph, e);
		for (edge_id e = 0; e < block->edge_count; e++)
			transfer_turns(&transfer, block->edges[e], &own);
		drawing_reset(&parts[b].drawing, &parts[b].graph);
		drawing_load(&parts[b].drawing, &own);
	}
	transfer_free(&transfer);
	planarization_free(&whole);
	planarization_free(&own);
	return parts;
}

/* Joins the rotations that the blocks have at each cut vertex. */
static void
join_rotations(struct planarization *whole, const struct graph *graph, const struct blocks *blocks)
{
	dart_id *ring = NEW_UNSET(dart_id, graph->vertex_count);
	bool *joined = NEW_ZEROED(bool, 2 * (size_t)whole->plane.edge_count);

	for (dart_id d = 0; d < 2 * whole->plane.edge_count; d++) {
		vertex_id v = dart_tail(&whole->plane, d);

		if (v >= graph->vertex_count || !is_cut_vertex(blocks, v) || joined[d])
			continue;
		for (dart_id other = d; !joined[other]; other = whole->clockwise[other])
			joined[other] = true;
		splice(whole->clockwise, &ring[v], d);
	}
	free(joined);
	free(ring);
}

void
parts_join(struct drawing *drawing, const struct blocks *blocks, const struct part *parts)
{
	const struct graph *graph = drawing->graph;
	struct planarization whole = { 0 }, *flat = NEW_ZEROED(struct planarization, blocks->count);
	struct transfer *transfers = NEW(struct transfer, blocks->count);
	edge_id *added = NEW_ZEROED(edge_id, blocks->count);

	for (block_id b = 0; b < blocks->count; b++) {
		drawing_flatten(&parts[b].drawing, &flat[b]);
		transfers[b] = transfer_new(&flat[b], parts[b].graph.edge_count);
	}
	planarization_reset(&whole, graph->vertex_count);
	for (edge_id e = 0; e < graph->edge_count; e++) {
		block_id b = blocks->of_edge[e];

		if (b != NO_BLOCK)
			transfer_edge(&transfers[b], added[b]++, &whole, graph, e);
	}
	for (block_id b = 0; b < blocks->count; b++) {
		for (edge_id e = 0; e < added[b]; e++)
			transfer_turns(&transfers[b], e, &whole);
		transfer_free(&transfers[b]);
		planarization_free(&flat[b]);
	}
	join_rotations(&whole, graph, blocks);
	drawing_load(drawing, &whole);

	planarization_free(&whole);
	free(flat);
	free(transfers);
	free(added);
}

void
parts_free(struct part *parts, block_id count)
{
	for (block_id b = 0; b < count; b++) {
		drawing_free(&parts[b].drawing);
		graph_free(&parts[b].graph);
	}
	free(parts);
}
