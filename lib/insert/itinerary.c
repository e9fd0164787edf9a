/*
 * A cheapest path runs through the blocks between its ends, and in each of them through the
 * shortest chain of SPQR nodes from one that contains its first vertex to one that contains its
 * last. It crosses edges only in R nodes. Since every node can be mirrored alone, each is searched
 * alone, from both sides of the bone by which the path enters to both of that by which it leaves.
 */
#include "insert/itinerary.h"

/* The part of a path within one block. */
struct block_leg {
	block_id block;
	vertex_id from, to;
};

/* Climbs the forest of blocks from both ends until they meet. Returns whether they do. */
static bool
find_legs(struct itinerary *itinerary, vertex_id from, vertex_id to)
{
	const struct blocks *blocks = &itinerary->search.tree->blocks;

	itinerary->legs.count = itinerary->last_legs.count = 0;
	while (from != to) {
		block_id a = blocks->of_vertex[from].parent, b = blocks->of_vertex[to].parent;
		struct block_leg leg = { a < b ? a : b, from, to };

		if (leg.block == NO_BLOCK)
			return false;
		if (b < a) {
			to = leg.from = blocks->list[b].vertices[0];
			ARRAY_PUSH(itinerary->last_legs, leg);
		} else {
			from = leg.to = a < b ? blocks->list[a].vertices[0] : to;
			ARRAY_PUSH(itinerary->legs, leg);
		}
	}
	while (itinerary->last_legs.count > 0)
		ARRAY_PUSH(itinerary->legs, ARRAY_POP(itinerary->last_legs));
	return true;
}

/* Lists the bone by which the tree's path between two nodes leaves each but the last. */
static void
find_exits(struct itinerary *itinerary, node_id from, node_id to)
{
	const struct con_tree *tree = itinerary->search.tree;
	const struct spqr_node *nodes = tree->nodes.items;

	itinerary->exits.count = 0;
	while (from != to) {
		if (from > to) {
			ARRAY_PUSH(itinerary->exits, nodes[from].first);
			from = nodes[from].parent;
		} else {
			ARRAY_PUSH(itinerary->last_exits, tree->bones.items[nodes[to].first].twin);
			to = nodes[to].parent;
		}
	}
	while (itinerary->last_exits.count > 0)
		ARRAY_PUSH(itinerary->exits, ARRAY_POP(itinerary->last_exits));
}

static bool
bone_ends_in(const struct con_tree *tree, bone_id b, vertex_id v)
{
	return tree->bones.items[b].end[0] == v || tree->bones.items[b].end[1] == v;
}

/* Adds the pass between two ports. `link` is LINK_STRAIGHT for any link within a block. */
static void
add_pass(struct itinerary *itinerary, struct port from, struct port to, enum link link, weight w)
{
	const struct con_tree *tree = itinerary->search.tree;
	const struct spqr_node *node = &tree->nodes.items[dart_node(tree, from.dart)];

	if (node->kind != P_NODE) {
		skeleton_route(&itinerary->search, &from, &to);
	} else if (!from.is_vertex) {
		vertex_id pole = tree->bones.items[node->first].end[0];

		from.dart = bone_dart(tree, from.dart / 2, pole) ^ 1;
		to.dart = bone_dart(tree, to.dart / 2, pole);
	}
	if (link == LINK_STRAIGHT &&
	    from.dart == twin_dart(tree, ARRAY_LAST(itinerary->passes).out))
		link = LINK_TWISTED;
	ARRAY_PUSH(itinerary->passes, (struct pass){ from.dart, to.dart, link, w });
}

static void
add_leg(struct itinerary *itinerary, struct block_leg leg, enum link link, weight w)
{
	const struct con_tree *tree = itinerary->search.tree;
	struct port from = { con_tree_dart_at(tree, leg.block, leg.from), true };
	struct port to = { con_tree_dart_at(tree, leg.block, leg.to), true };
	const bone_id *exits;
	size_t first = 0, end;

	find_exits(itinerary, dart_node(tree, from.dart), dart_node(tree, to.dart));
	exits = itinerary->exits.items;
	end = itinerary->exits.count;
	while (first < end && bone_ends_in(tree, exits[first], leg.from))
		from.dart = twin_dart(tree, bone_dart(tree, exits[first++], leg.from));
	while (first < end && bone_ends_in(tree, exits[end - 1], leg.to))
		to.dart = bone_dart(tree, exits[--end], leg.to);
	for (size_t i = first; i < end; i++) {
		add_pass(itinerary, from, (struct port){ 2 * exits[i], false }, link, w);
		from = (struct port){ twin_dart(tree, 2 * exits[i]), false };
		link = LINK_STRAIGHT;
	}
	add_pass(itinerary, from, to, link, w);
}

void
itinerary_add(struct itinerary *itinerary, const struct edge *edge)
{
	if (!find_legs(itinerary, edge->end[0], edge->end[1]))
		return;
	for (size_t i = 0; i < itinerary->legs.count; i++)
		add_leg(itinerary, itinerary->legs.items[i], i == 0 ? LINK_NONE : LINK_CUT_VERTEX,
		        edge->weight);
}

void
itinerary_reset(struct itinerary *itinerary, const struct con_tree *tree)
{
	itinerary->passes.count = 0;
	skeleton_search_reset(&itinerary->search, tree);
}

void
itinerary_free(struct itinerary *itinerary)
{
	ARRAY_FREE(itinerary->passes);
	skeleton_search_free(&itinerary->search);
	ARRAY_FREE(itinerary->legs);
	ARRAY_FREE(itinerary->last_legs);
	ARRAY_FREE(itinerary->exits);
	ARRAY_FREE(itinerary->last_exits);
}
