/*
 * Each connected piece is arranged on its own mesh, and its nodes and curves are read off. The
 * pieces are then put in rows, the tallest first, and the whole is scaled to points.
 */
#include "picture/layout.h"

#include <string.h>

#include "picture/arrange.h"
#include "picture/curves.h"
#include "picture/pieces.h"
#include "picture/shelves.h"

#define UNIT 40.0       /* points, at least */
#define USUAL_ROOM 20.0 /* points of room that half of the nodes have, at least */
#define PIECE_GAP 1.0   /* units */
#define TOLERANCE 1e-3  /* of the clearance: how far rounding may move a point */

struct range {
	uint32_t first, count;
};

/* A layout while its pieces still lie on top of each other. */
struct draft {
	struct layout layout;
	struct pieces pieces;
	bool curved;
	ARRAY(struct point) via;
	struct range *ranges; /* of `via`, for each segment */
	struct box *boxes;    /* around each piece */
	double clearance;
};

/* Follows the segment that starts with `a` through its bends. */
static struct range
trace(struct draft *draft, const struct mesh *mesh, const struct point *handles, arc_id a)
{
	uint32_t first = (uint32_t)draft->via.count;

	for (;; a = arc_next_solid(mesh, a ^ 1)) {
		enum node_kind tail = node_kind(mesh, arc_tail(mesh, a));
		enum node_kind head = node_kind(mesh, arc_head(mesh, a));

		if (handles != NULL && (tail != NODE_VERTEX || head != NODE_VERTEX)) {
			ARRAY_PUSH(draft->via, handles[a]);
			ARRAY_PUSH(draft->via, handles[a ^ 1]);
		}
		if (head != NODE_BEND)
			return (struct range){ first, (uint32_t)draft->via.count - first };
		ARRAY_PUSH(draft->via, node_at(mesh, arc_head(mesh, a)));
	}
}

/* Lays out one piece, wherever it comes to lie, and returns the box around it. */
static struct box
draft_piece(struct draft *draft, const struct piece *piece)
{
	const struct graph *plane = &draft->pieces.planarization->plane;
	struct box box = EMPTY_BOX;
	size_t first_via = draft->via.count;

	if (piece->segment_count == 0) {
		draft->layout.room[piece->nodes[0]] = PIECE_GAP;
		return (struct box){ { 0, 0 }, { 0, 0 } };
	}

	struct mesh mesh = pieces_mesh(&draft->pieces, piece, !draft->curved);

	/* Parallel segments can far outnumber the nodes, and each of them brings a bend. */
	arrange(&mesh, (size_t)greater(plane->vertex_count, plane->edge_count / 2.0),
	        draft->curved);

	struct point *handles = draft->curved ? curves_fit(&mesh) : NULL;

	for (node_id v = 0; v < piece->node_count; v++) {
		draft->layout.nodes[piece->nodes[v]] = node_at(&mesh, v);
		draft->layout.room[piece->nodes[v]] = curves_room(&mesh, handles, v, PIECE_GAP);
		box_include(&box, node_at(&mesh, v));
	}
	for (link_id l = 0; l < piece->segment_count; l++)
		draft->ranges[piece->segments[l]] = trace(draft, &mesh, handles, 2 * l);
	for (size_t i = first_via; i < draft->via.count; i++)
		box_include(&box, draft->via.items[i]);
	draft->clearance = lesser(draft->clearance, mesh_clearance(&mesh));
	free(handles);
	mesh_free(&mesh);
	return box;
}

static void
move_piece(struct draft *draft, const struct piece *piece, struct point shift, double scale)
{
	struct layout *layout = &draft->layout;

	for (node_id i = 0; i < piece->node_count; i++) {
		vertex_id v = piece->nodes[i];

		layout->nodes[v] = times(scale, plus(layout->nodes[v], shift));
		layout->room[v] *= scale;
	}
	for (link_id l = 0; l < piece->segment_count; l++) {
		segment_id s = piece->segments[l];

		for (uint32_t i = 0; i < draft->ranges[s].count; i++)
			layout->via[layout->first_via[s] + i] =
			    times(scale, plus(draft->via.items[draft->ranges[s].first + i], shift));
	}
}

static int
compare_tiles(const void *left, const void *right)
{
	const struct tile *a = left, *b = right;

	if (a->size.y != b->size.y)
		return a->size.y > b->size.y ? -1 : 1;
	return (a->id > b->id) - (a->id < b->id);
}

static void
pack(struct draft *draft, double scale)
{
	size_t count = draft->pieces.list.count;
	struct tile *tiles = NEW(struct tile, count);
	struct point gap = { PIECE_GAP, PIECE_GAP };

	for (size_t i = 0; i < count; i++)
		tiles[i] = (struct tile){ .size = plus(box_size(draft->boxes[i]), gap), .id = i };
	qsort(tiles, count, sizeof(*tiles), compare_tiles);

	struct point size = shelves_fill(tiles, count);

	for (size_t i = 0; i < count; i++) {
		struct box box = draft->boxes[tiles[i].id];
		struct point corner = plus(tiles[i].corner, times(0.5, gap));
		struct point shift = { corner.x - box.low.x, size.y - corner.y - box.high.y };

		move_piece(draft, &draft->pieces.list.items[tiles[i].id], shift, scale);
	}
	draft->layout.size = times(scale, size);
	free(tiles);
}

static struct layout
lay_out(const struct planarization *planarization, vertex_id vertex_count, bool curved)
{
	const struct graph *plane = &planarization->plane;
	struct draft draft = {
		.layout.nodes = NEW_ZEROED(struct point, plane->vertex_count),
		.layout.room = NEW(double, plane->vertex_count),
		.layout.first_via = NEW_ZEROED(uint32_t, (size_t)plane->edge_count + 1),
		.pieces = pieces_find(planarization, vertex_count),
		.curved = curved,
		.ranges = NEW_ZEROED(struct range, plane->edge_count),
		.clearance = PIECE_GAP,
	};
	struct layout *layout = &draft.layout;

	ARRAY_RESERVE(draft.via, (size_t)plane->edge_count + 1);
	draft.boxes = NEW(struct box, draft.pieces.list.count);
	for (size_t i = 0; i < draft.pieces.list.count; i++)
		draft.boxes[i] = draft_piece(&draft, &draft.pieces.list.items[i]);
	for (segment_id s = 0; s < plane->edge_count; s++)
		layout->first_via[s + 1] = layout->first_via[s] + draft.ranges[s].count;
	layout->via = NEW(struct point, draft.via.count);

	double scale =
	    greater(UNIT, USUAL_ROOM / layout_common_room(layout, plane->vertex_count, 0.5));

	pack(&draft, scale);
	layout->decimals = tenfolds(TOLERANCE * scale * draft.clearance, 0.5);
	pieces_free(&draft.pieces);
	ARRAY_FREE(draft.via);
	free(draft.ranges);
	free(draft.boxes);
	return *layout;
}

struct layout
layout_straight(const struct planarization *planarization, vertex_id vertex_count)
{
	return lay_out(planarization, vertex_count, false);
}

struct layout
layout_curved(const struct planarization *planarization, vertex_id vertex_count)
{
	return lay_out(planarization, vertex_count, true);
}

static int
compare_rooms(const void *left, const void *right)
{
	const double *a = left, *b = right;

	return (*a > *b) - (*a < *b);
}

double
layout_common_room(const struct layout *layout, vertex_id count, double fraction)
{
	if (count == 0)
		return INFINITY;

	double *rooms = memcpy(NEW(double, count), layout->room, count * sizeof(double));

	qsort(rooms, count, sizeof(*rooms), compare_rooms);

	double room = rooms[(size_t)(fraction * count)];

	free(rooms);
	return room;
}

void
layout_free(struct layout *layout)
{
	free(layout->nodes);
	free(layout->room);
	free(layout->via);
	free(layout->first_via);
}
