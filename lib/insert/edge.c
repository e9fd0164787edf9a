#include "insert/edge.h"

static bool
in_one_piece(struct router *router, edge_id e)
{
	const struct drawing *drawing = router->drawing;
	const vertex_id *end = drawing->graph->edges[e].end;
	uint32_t piece[2] = { 0, 0 };

	if (!vertex_is_placed(drawing, end[0]) || !vertex_is_placed(drawing, end[1]))
		return false;
	if (drawing->piece_count > 1)
		find_pieces_of(&router->pieces, drawing, end, 2, piece);
	return piece[0] == piece[1];
}

void
edge_insert_fixed(struct router *router, edge_id e)
{
	struct drawing *drawing = router->drawing;
	const vertex_id *end = drawing->graph->edges[e].end;
	struct leg legs[] = { { .terminal.vertex = end[0], .corner = NO_HALF },
		              { .terminal.vertex = end[1], .corner = NO_HALF } };

	if (router_probe(router, legs, 2)) {
		drawing_draw_edge(drawing, 2 * e, legs[0].corner, legs[1].corner);
	} else if (!in_one_piece(router, e)) {
		drawing_draw_edge(drawing, 2 * e, drawing->at_vertex[end[0]],
		                  drawing->at_vertex[end[1]]);
	} else {
		/* The flood starts at the head, which is best the end with fewer faces. */
		dart_id dart = 2 * e + (adjacency_degree(&router->adjacency, end[0]) <
		                        adjacency_degree(&router->adjacency, end[1]));
		half_id corner;

		flood_from_vertex(&router->flood, drawing, end[!(dart % 2)]);
		corner = flood_to_vertex(&router->flood, drawing, end[dart % 2]);
		router_descend(router, dart, corner, false);
		flood_clear(&router->flood);
	}
}
