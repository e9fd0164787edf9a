/*
 * A search finds the face whose distances to the neighbours, times the weights of their edges,
 * have the least sum. One flood from that face then leads every edge of the spider downhill.
 */
#include "insert/star.h"

#include "insert/hub.h"

/* Where the two searches take about as long, on graphs from sparse to complete. */
enum {
	STRIDES_PER_SQUARED_RADIUS = 26
};

/* What the drawing may cost with the star in it. */
struct limit {
	cost cost;
	bool lenient;     /* any face that keeps to it will do */
	double crossings; /* that an edge of the star is likely to have */
};

/* Adds the edge of `dart`, which leaves a neighbour, to that neighbour's leg. */
static inline void
add_to_leg(struct router *router, dart_id dart)
{
	const struct graph *graph = router->drawing->graph;
	vertex_id u = dart_tail(graph, dart);
	uint32_t i = router->leg_of[u];
	struct leg *leg;

	if (i >= router->legs.count || router->legs.items[i].terminal.vertex != u) {
		i = router->leg_of[u] = (uint32_t)router->legs.count;
		ARRAY_PUSH(router->legs, (struct leg){ { u, 0 }, NO_DART, NO_HALF, 0 });
	}
	leg = &router->legs.items[i];
	leg->terminal.weight += graph->edges[dart / 2].weight;
	router->next_dart[dart / 2] = leg->darts;
	leg->darts = dart;
}

/* One of the corners of `u` that are lowest in the flood. */
static half_id
lowest_corner(const struct router *router, vertex_id u)
{
	const struct drawing *drawing = router->drawing;
	uint64_t noise = rng_next(&router->run->rng), least = UINT64_MAX;
	cost lowest = INFINITE_COST;
	half_id corner = NO_HALF;

	FOR_HALVES_AT (h, drawing, u) {
		cost height = router->flood.distance.items[drawing->halves[h].face];
		bool better = (height < lowest) | ((height == lowest) & (noise < least));

		corner = better ? h : corner;
		lowest = better ? height : lowest;
		least = better ? noise : least;
		noise *= UINT64_C(0xd1342543de82ef95);
	}
	return corner;
}

/* The half-edge with which the drawn `dart` leaves its tail. */
static half_id
first_half(const struct drawing *drawing, dart_id dart)
{
	half_id first = drawing->at_edge[dart / 2];

	if (dart % 2 == 1)
		FOR_HALVES_OF_EDGE (h, drawing, dart / 2)
			first = h ^ 1;
	return first;
}

/* Draws the edges of a leg side by side. The first may be the one that joins the centre's piece. */
static void
draw_leg(struct router *router, const struct leg *leg, bool apart)
{
	half_id corner = leg->corner;
	dart_id dart = leg->darts;

	if (corner == NO_HALF)
		corner = lowest_corner(router, leg->terminal.vertex);
	router_descend(router, dart, corner, apart);
	for (dart_id next; (next = router->next_dart[dart / 2]) != NO_DART; dart = next)
		router_descend(router, next, first_half(router->drawing, dart), false);
}

/* A leg that has its piece to itself, or whose neighbour is not placed, crosses nothing. */
static void
draw_lone_leg(struct router *router, const struct leg *leg, vertex_id v)
{
	struct drawing *drawing = router->drawing;
	half_id from = drawing->at_vertex[leg->terminal.vertex], to = drawing->at_vertex[v];

	for (dart_id dart = leg->darts; dart != NO_DART; dart = router->next_dart[dart / 2]) {
		drawing_draw_edge(drawing, dart, from, to);
		from = first_half(drawing, dart);
		to = drawing->halves[from].next;
	}
}

/*
 * Each wave of the local search covers a disc as wide as the star's edges have crossings.
 * The plain search covers the whole tour, with many terminals at a time.
 */
static bool
suits_local_search(const struct router *router, const struct star *star, double crossings)
{
	double disc = STRIDES_PER_SQUARED_RADIUS * (crossings + 1) * (crossings + 1);
	const struct drawing *drawing = router->drawing;
	double strides = drawing->segment_limit + 2.5 * drawing->graph->edge_count;
	uint32_t passes = 2 + star->count / LANES;

	if (star->count > LOCAL_MAX_TERMINALS)
		return false;
	if (router->search != SEARCH_BY_DENSITY)
		return router->search == SEARCH_LOCAL;
	return star->count * disc < passes * strides;
}

/* Chooses the face, and floods from it as far as the legs need. */
static void
find_site(struct router *router, const struct leg *legs, uint32_t count, double crossings,
          struct site *site)
{
	struct star star = { .count = count };

	ARRAY_RESERVE(router->terminals, count);
	star.terminals = router->terminals.items;
	for (uint32_t i = 0; i < count; i++) {
		router->terminals.items[i] = legs[i].terminal;
		star.weight += legs[i].terminal.weight;
	}
	if (suits_local_search(router, &star, crossings)) {
		router->work += local_search(&router->local, router->drawing, &star, site);
	} else if ((count > LOCAL_MAX_TERMINALS || router->search == SEARCH_HUB) &&
	           hub_search(&router->flood, router->drawing, &star, site)) {
		router->work += router->drawing->face_limit;
	} else {
		router->work += plain_search(&router->plain, router->drawing, &star, site,
		                             &router->flood, router->run->team);
		return;
	}
	if (site->face != NO_FACE) {
		flood_from_face(&router->flood, router->drawing, site->face);
		flood_within(&router->flood, router->drawing, site->radius);
	}
}

/* Draws the legs that lie in one piece, unless that would raise the cost above the limit. */
static bool
draw_spider(struct router *router, vertex_id v, struct leg *legs, uint32_t count,
            struct limit limit)
{
	struct drawing *drawing = router->drawing;
	struct site site = { limit.cost - drawing->cost, limit.lenient, .face = NO_FACE,
		             .rng = &router->run->rng };
	uint32_t crossings = drawing->crossing_count;

	if (count == 1) {
		draw_lone_leg(router, legs, v);
		return true;
	}
	if (router_probe(router, legs, count)) {
		site.face = drawing->halves[legs[0].corner].face;
		flood_from_face(&router->flood, drawing, site.face);
	} else {
		find_site(router, legs, count, limit.crossings, &site);
	}
	if (site.face == NO_FACE)
		return false;
	for (uint32_t i = 0; i < count; i++)
		draw_leg(router, &legs[i], i == 0);
	router->work +=
	    router->flood.queue.count / 2 + 8 * (count + drawing->crossing_count - crossings);
	flood_clear(&router->flood);
	return true;
}

static int
compare_pieces(const void *left, const void *right)
{
	const struct leg *a = left, *b = right;

	if (a->piece != b->piece)
		return a->piece < b->piece ? -1 : 1;
	return (a->darts > b->darts) - (a->darts < b->darts);
}

/* Sorts the legs, whose neighbours are placed, by their pieces. */
static void
sort_by_piece(struct router *router, struct leg *legs, uint32_t count)
{
	uint32_t *vertices, *piece, last = 0;

	ARRAY_RESERVE(router->numbers, 2 * (size_t)count);
	vertices = router->numbers.items;
	piece = vertices + count;
	for (uint32_t i = 0; i < count; i++)
		vertices[i] = legs[i].terminal.vertex;
	find_pieces_of(&router->pieces, router->drawing, vertices, count, piece);
	for (uint32_t i = 0; i < count; i++)
		last |= legs[i].piece = piece[i];
	if (last > 0)
		qsort(legs, count, sizeof(*legs), compare_pieces);
}

/* Draws all legs. If `together`, the placed neighbours are known to lie in one piece. */
static bool
draw_legs(struct router *router, vertex_id v, bool together, struct limit limit)
{
	struct leg *legs = router->legs.items;
	uint32_t count = (uint32_t)router->legs.count, placed = 0;

	router->legs.count = 0;
	for (uint32_t i = 0; i < count; i++) {
		struct leg leg = legs[i];

		if (vertex_is_placed(router->drawing, leg.terminal.vertex)) {
			legs[i] = legs[placed];
			legs[placed++] = leg;
		}
	}
	if (!together && placed > 1 && router->drawing->piece_count > 1)
		sort_by_piece(router, legs, placed);
	for (uint32_t first = 0, end = 0; first < placed; first = end) {
		while (end < placed && legs[end].piece == legs[first].piece)
			end++;
		limit.lenient &= end == placed;
		if (!draw_spider(router, v, legs + first, end - first, limit))
			return false;
	}
	for (uint32_t i = placed; i < count; i++)
		draw_lone_leg(router, &legs[i], v);
	return true;
}

void
star_move(struct router *router, vertex_id v, cost slack)
{
	struct drawing *drawing = router->drawing;
	struct limit limit = { .cost = drawing->cost + slack, .lenient = slack > 0 };
	uint32_t crossings = drawing->crossing_count;
	uint32_t pieces = drawing->piece_count;
	bool together = true;

	FOR_DARTS_AT (d, &router->adjacency, v) {
		if (edge_is_drawn(drawing, *d / 2)) {
			add_to_leg(router, *d ^ 1);
			drawing_erase_edge(drawing, *d / 2);
			together &= drawing->piece_count == pieces;
		}
	}
	limit.crossings =
	    (crossings - drawing->crossing_count) / ((double)router->legs.count + 0.1);
	draw_legs(router, v, together, limit);
}

cost
star_reinsert(struct router *router, vertex_id v)
{
	cost before = router->drawing->cost;

	star_move(router, v, 0);
	return before - router->drawing->cost;
}

bool
star_insert(struct router *router, vertex_id v, cost limit)
{
	struct drawing *drawing = router->drawing;
	double crossings = 2.0 * drawing->crossing_count /
	                   (drawing->graph->edge_count - drawing->pending_count + 1);

	FOR_DARTS_AT (d, &router->adjacency, v)
		if (vertex_is_placed(drawing, dart_head(drawing->graph, *d)))
			add_to_leg(router, *d ^ 1);
	FOR_DARTS_AT (d, &router->adjacency, v)
		if (edge_is_drawn(drawing, *d / 2))
			drawing_erase_edge(drawing, *d / 2);
	return draw_legs(router, v, false, (struct limit){ limit, false, crossings });
}

bool
star_is_crossed(const struct drawing *drawing, vertex_id v)
{
	FOR_HALVES_AT (h, drawing, v)
		if (half_target(drawing, h) == CROSSING)
			return true;
	return false;
}
