#include "drawing/tour.h"

#include <string.h>

/* The loads along one edge wait for each other, so several edges are followed at once. */
enum {
	STRANDS = 4
};

struct strand {
	half_id half; /* the next to note, or NO_HALF when no edge is left */
	weight crossed;
	struct stride *out;
};

static inline struct stride
stride_of(face_id left, face_id right, weight w)
{
	int16_t capped = (int16_t)(w < FAR ? w : FAR);

	return (struct stride){ left, right, { capped, capped } };
}

static inline void
start_edge(struct strand *strand, const struct drawing *drawing, edge_id *next, edge_id end)
{
	while (*next < end && !edge_has_segments(drawing, *next))
		++*next;
	strand->half = *next < end ? drawing->at_edge[(*next)++] : NO_HALF;
	strand->crossed = FAR;
}

static struct stride *
walk_edges(struct tour *tour, const struct drawing *drawing, edge_id next, edge_id end)
{
	struct stride *out = tour->strides.items;
	const struct half *halves = drawing->halves;
	struct strand strands[STRANDS];

	ARRAY_RESERVE(tour->drafts, (STRANDS - 1) * (size_t)drawing->segment_limit);
	for (size_t i = 0; i < STRANDS; i++) {
		strands[i].out =
		    i == 0 ? out : tour->drafts.items + (i - 1) * drawing->segment_limit;
		start_edge(&strands[i], drawing, &next, end);
	}
	for (bool busy = true; busy;) {
		busy = false;
#pragma GCC unroll 4
		for (size_t i = 0; i < STRANDS; i++) {
			struct strand *strand = &strands[i];
			half_id h = strand->half;

			if (h == NO_HALF)
				continue;
			busy = true;
			*strand->out++ =
			    stride_of(halves[h].face, halves[h ^ 1].face, strand->crossed);
			strand->crossed = drawing->segments[halves[h].next / 2].weight;
			strand->half = half_onward(drawing, h);
			if (strand->half == NO_HALF)
				start_edge(strand, drawing, &next, end);
		}
	}
	out = strands[0].out;
	for (size_t i = 1; i < STRANDS; i++) {
		const struct stride *draft = tour->drafts.items + (i - 1) * drawing->segment_limit;

		out = mempcpy(out, draft, (size_t)(strands[i].out - draft) * sizeof(*draft));
	}
	return out;
}

static struct stride *
walk_around(const struct drawing *drawing, vertex_id v, struct stride *out)
{
	const struct stride *first = out;
	weight crossed = FAR;

	FOR_HALVES_AT (h, drawing, v) {
		*out++ = stride_of(drawing->halves[h].face, drawing->halves[h].face, crossed);
		crossed = drawing->segments[h / 2].weight;
	}
	*out++ = stride_of(first->left, first->left, crossed);
	return out;
}

void
tour_plan(struct tour *tour, const struct drawing *drawing, uint32_t share, uint32_t shares)
{
	const struct graph *graph = drawing->graph;
	struct stride *out;

	ARRAY_RESERVE(tour->strides, (size_t)drawing->segment_limit +
	                                 2 * (size_t)graph->edge_count + graph->vertex_count + 1);
	out = walk_edges(tour, drawing, graph->edge_count * share / shares,
	                 graph->edge_count * (share + 1) / shares);
	for (vertex_id v = share; v < graph->vertex_count; v += shares)
		if (vertex_is_placed(drawing, v))
			out = walk_around(drawing, v, out);
	*out = stride_of(NO_FACE, NO_FACE, FAR);
	tour->strides.count = (size_t)(out - tour->strides.items);
}

void
tour_free(struct tour *tour)
{
	ARRAY_FREE(tour->strides);
	ARRAY_FREE(tour->drafts);
}
