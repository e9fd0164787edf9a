/* Pieces are found by breadth-first search. Parallel segments are told by merging them. */
#include "picture/pieces.h"

/* The lengths that links would like: with no crossing at their ends, with one, and with two. */
static const float segment_length[] = { 1, 0.75F, 0.55F };

#define LOOP_PART_LENGTH 0.4F

static void
visit(struct pieces *pieces, struct piece *piece, vertex_id v)
{
	if (pieces->node_of[v] == NO_VERTEX) {
		pieces->nodes[piece->nodes - pieces->nodes + piece->node_count] = v;
		pieces->node_of[v] = piece->node_count++;
	}
}

/* Adds the piece of `root`. `leaving` holds a dart for each node, or NO_DART. */
static void
gather(struct pieces *pieces, struct piece *piece, const dart_id *leaving, vertex_id root)
{
	const struct planarization *planarization = pieces->planarization;
	segment_id *segments = pieces->segments + (piece->segments - pieces->segments);

	visit(pieces, piece, root);
	for (node_id i = 0; i < piece->node_count && leaving[root] != NO_DART; i++) {
		dart_id first = leaving[piece->nodes[i]], d = first;

		do {
			visit(pieces, piece, dart_head(&planarization->plane, d));
			if (d % 2 == 0) {
				segments[piece->segment_count] = d / 2;
				pieces->link_of[d / 2] = piece->segment_count++;
			}
			d = planarization->clockwise[d];
		} while (d != first);
	}
	ARRAY_PUSH(pieces->list, *piece);
}

struct pieces
pieces_find(const struct planarization *planarization, vertex_id vertex_count)
{
	const struct graph *plane = &planarization->plane;
	dart_id *leaving = NEW_UNSET(dart_id, plane->vertex_count);
	struct pieces pieces = {
		.planarization = planarization,
		.vertex_count = vertex_count,
		.nodes = NEW(vertex_id, plane->vertex_count),
		.segments = NEW(segment_id, plane->edge_count),
		.node_of = NEW_UNSET(node_id, plane->vertex_count),
		.link_of = NEW(link_id, plane->edge_count),
	};
	struct piece piece = { pieces.nodes, pieces.segments, 0, 0 };

	for (dart_id d = 2 * plane->edge_count; d-- > 0;)
		leaving[dart_tail(plane, d)] = d;
	for (vertex_id v = 0; v < plane->vertex_count; v++) {
		if (pieces.node_of[v] != NO_VERTEX)
			continue;
		gather(&pieces, &piece, leaving, v);
		piece = (struct piece){ piece.nodes + piece.node_count,
			                piece.segments + piece.segment_count, 0, 0 };
	}
	free(leaving);
	return pieces;
}

static void
copy_segment(const struct pieces *pieces, struct mesh *mesh, segment_id s)
{
	const struct planarization *planarization = pieces->planarization;
	size_t crossings = 0;

	for (dart_id d = 2 * s; d < 2 * s + 2; d++) {
		vertex_id tail = dart_tail(&planarization->plane, d);
		dart_id next = planarization->clockwise[d];
		arc_id a = 2 * pieces->link_of[s] + d % 2;
		arc_id clockwise = 2 * pieces->link_of[next / 2] + next % 2;

		mesh->arcs.items[a].tail = pieces->node_of[tail];
		mesh->arcs.items[a].clockwise = clockwise;
		mesh->arcs.items[clockwise].counter = a;
		mesh->nodes.items[pieces->node_of[tail]].arc = a;
		crossings += tail >= pieces->vertex_count;
	}
	ARRAY_PUSH(mesh->links, (struct link){ LINK_SOLID, segment_length[crossings] });
}

static void
bend(struct mesh *mesh, link_id l, unsigned bends, float length)
{
	mesh->links.items[l].length = length;
	while (bends-- > 0)
		mesh_subdivide(mesh, l);
}

static void
make_simple(struct mesh *mesh, bool sparing)
{
	struct graph graph = { .vertex_count = (vertex_id)mesh->nodes.count }, simple = { 0 };
	edge_id *bundle = NEW(edge_id, mesh->links.count), bundles_seen = 0;

	for (link_id l = 0; l < mesh->links.count; l++)
		graph_add_edge(&graph, arc_tail(mesh, 2 * l), arc_head(mesh, 2 * l), 1);
	graph_merge_parallels(&graph, &simple, bundle);
	for (link_id l = 0; l < graph.edge_count; l++) {
		bool first = bundle[l] == bundles_seen;

		if (bundle[l] == NO_EDGE)
			bend(mesh, l, sparing ? 2 : 3, LOOP_PART_LENGTH);
		else if (sparing ? !first : simple.edges[bundle[l]].weight > 1)
			bend(mesh, l, 1, 0.6F * mesh->links.items[l].length);
		bundles_seen += first;
	}
	graph_free(&graph);
	graph_free(&simple);
	free(bundle);
}

struct mesh
pieces_mesh(const struct pieces *pieces, const struct piece *piece, bool sparing)
{
	struct mesh mesh = { 0 };

	for (node_id v = 0; v < piece->node_count; v++)
		mesh_add_node(&mesh,
		              piece->nodes[v] < pieces->vertex_count ? NODE_VERTEX : NODE_CROSSING);
	mesh.arcs.count = mesh.arcs.capacity = 2 * (size_t)piece->segment_count;
	mesh.arcs.items = NEW(struct arc, mesh.arcs.count);
	for (link_id l = 0; l < piece->segment_count; l++)
		copy_segment(pieces, &mesh, piece->segments[l]);
	make_simple(&mesh, sparing);
	return mesh;
}

void
pieces_free(struct pieces *pieces)
{
	ARRAY_FREE(pieces->list);
	free(pieces->nodes);
	free(pieces->segments);
	free(pieces->node_of);
	free(pieces->link_of);
}
