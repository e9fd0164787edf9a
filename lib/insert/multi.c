/*
 * Chimani and Hliněný, "A tighter insertion-based approximation of the crossing number".
 *
 * Each edge finds the path that would be best for it alone. That path has a preference at each
 * node of the con-tree that it passes: which way round an R node lies, which two bones of a P node
 * are neighbours, and which corners of two blocks meet at a cut vertex. Each node then does what
 * most of its voters want, with an edge's weight as its votes.
 *
 * A path's mirror image is as good as the path, so a preference is only relative to the path's
 * neighbouring pass. Nodes therefore vote from the root down, each in view of what was decided
 * above it. A path that loses a vote pays for one detour there, and goes on from its new side.
 */
#include "insert/multi.h"

#include "base/sets.h"
#include "drawing/planarization.h"
#include "insert/itinerary.h"

#define NOBODY SIZE_MAX

/* How a pass lies in the new embedding, compared with how it was found. */
enum stance {
	MIRRORED = -1,
	OPEN = 0,
	AS_FOUND = 1,
};

/* A pass, with the same number. */
struct voter {
	size_t next; /* in the same node, or NOBODY */
	enum stance stance;
};

struct election {
	struct planarization planarization;
	struct con_tree tree;
	struct itinerary itinerary;
	ARRAY(struct voter) voters;
	ARRAY(size_t) first_voter; /* of each node */
	ARRAY(struct ballot) ballots;
};

struct election *
election_new(void)
{
	return NEW_ZEROED(struct election, 1);
}

static const struct pass *
pass_of(const struct election *election, size_t voter)
{
	return &election->itinerary.passes.items[voter];
}

static enum node_kind
kind_of(const struct election *election, size_t voter)
{
	const struct con_tree *tree = &election->tree;

	return tree->nodes.items[dart_node(tree, pass_of(election, voter)->in)].kind;
}

static void
register_voters(struct election *election)
{
	size_t count = election->itinerary.passes.count;

	ARRAY_RESERVE(election->voters, count);
	ARRAY_RESERVE(election->first_voter, election->tree.nodes.count);
	election->voters.count = count;
	for (node_id node = 0; node < election->tree.nodes.count; node++)
		election->first_voter.items[node] = NOBODY;
	for (size_t i = 0; i < count; i++) {
		node_id node = dart_node(&election->tree, pass_of(election, i)->in);

		election->voters.items[i] =
		    (struct voter){ election->first_voter.items[node], OPEN };
		election->first_voter.items[node] = i;
	}
}

/* 1 if `voter` should take the stance of the one before it, -1 if the opposite, 0 if either. */
static int
coupling(const struct election *election, size_t voter)
{
	enum link link =
	    voter < election->voters.count ? pass_of(election, voter)->link : LINK_NONE;

	return (link == LINK_STRAIGHT) - (link == LINK_TWISTED);
}

/* The stance in which `voter` meets its neighbours, as far as they have taken theirs. */
static enum stance
preference(const struct election *election, size_t voter)
{
	const struct voter *voters = election->voters.items;
	int before = coupling(election, voter), after = coupling(election, voter + 1);

	if (before != 0 && voters[voter - 1].stance != OPEN)
		return before * voters[voter - 1].stance;
	return after != 0 ? after * voters[voter + 1].stance : OPEN;
}

/* A cycle has no choice to make, and both faces on offer: a pass there follows its neighbour. */
static void
follow_in_cycle(struct election *election, size_t voter)
{
	if (kind_of(election, voter) == S_NODE && election->voters.items[voter].stance == OPEN)
		election->voters.items[voter].stance = preference(election, voter);
}

static void
settle(struct election *election, size_t voter, enum stance stance)
{
	election->voters.items[voter].stance = stance;
	if (coupling(election, voter) != 0)
		follow_in_cycle(election, voter - 1);
	if (coupling(election, voter + 1) != 0)
		follow_in_cycle(election, voter + 1);
}

static void
vote_on_mirroring(struct election *election, node_id node)
{
	const struct voter *voters = election->voters.items;
	cost balance = 0;

	for (size_t i = election->first_voter.items[node]; i != NOBODY; i = voters[i].next)
		balance += preference(election, i) * (cost)pass_of(election, i)->weight;
	if (balance < 0)
		con_tree_mirror(&election->tree, node);
	for (size_t i = election->first_voter.items[node]; i != NOBODY; i = voters[i].next)
		settle(election, i, balance < 0 ? MIRRORED : AS_FOUND);
}

static int
by_darts(const void *left, const void *right)
{
	const dart_id *a = ((const struct ballot *)left)->dart;
	const dart_id *b = ((const struct ballot *)right)->dart;
	int i = a[0] == b[0];

	return (a[i] > b[i]) - (a[i] < b[i]);
}

static int
by_votes(const void *left, const void *right)
{
	const struct ballot *a = left, *b = right;

	if (a->votes != b->votes)
		return a->votes > b->votes ? -1 : 1;
	return by_darts(a, b);
}

static void
cast(struct election *election, dart_id a, dart_id b, weight votes)
{
	ARRAY_PUSH(election->ballots, (struct ballot){ { a, b }, votes });
}

/* Adds up equal ballots, and puts those with the most votes first. */
static void
tally(struct election *election)
{
	struct ballot *ballots = election->ballots.items;
	size_t count = 1;

	if (election->ballots.count < 2)
		return;
	qsort(ballots, election->ballots.count, sizeof(*ballots), by_darts);
	for (size_t i = 1; i < election->ballots.count; i++) {
		if (by_darts(&ballots[i], &ballots[count - 1]) == 0)
			ballots[count - 1].votes += ballots[i].votes;
		else
			ballots[count++] = ballots[i];
	}
	election->ballots.count = count;
	qsort(ballots, count, sizeof(*ballots), by_votes);
}

/* Makes `b` follow `a` around one end of a P node, and so precede it around the other. */
static void
put_side_by_side(struct con_tree *tree, dart_id a, dart_id b)
{
	tree->clockwise.items[a] = b;
	tree->clockwise.items[b ^ 1] = a ^ 1;
}

/* Grants each ballot that fits those before it. That makes chains of bones, which form the ring. */
static void
arrange_bones(struct election *election, const struct spqr_node *node)
{
	struct con_tree *tree = &election->tree;
	const dart_id *clockwise = tree->clockwise.items;
	vertex_id pole = tree->bones.items[node->first].end[0];
	uint32_t *chains = sets_new(node->count);
	dart_id first = NO_DART, last = NO_DART;

	for (dart_id d = 2 * node->first; d < 2 * (node->first + node->count); d++)
		tree->clockwise.items[d] = NO_DART;
	for (size_t i = 0; i < election->ballots.count; i++) {
		dart_id a = election->ballots.items[i].dart[0];
		dart_id b = election->ballots.items[i].dart[1];

		if (clockwise[a] == NO_DART && clockwise[b ^ 1] == NO_DART &&
		    sets_unite(chains, a / 2 - node->first, b / 2 - node->first))
			put_side_by_side(tree, a, b);
	}
	for (bone_id b = node->first; b < node->first + node->count; b++) {
		dart_id head = bone_dart(tree, b, pole);

		if (clockwise[head ^ 1] != NO_DART)
			continue;
		if (first == NO_DART)
			first = head;
		else
			put_side_by_side(tree, last, head);
		for (last = head; clockwise[last] != NO_DART;)
			last = clockwise[last];
	}
	put_side_by_side(tree, last, first);
	free(chains);
}

static void
vote_on_order(struct election *election, node_id node)
{
	const struct voter *voters = election->voters.items;
	const dart_id *clockwise = election->tree.clockwise.items;

	election->ballots.count = 0;
	for (size_t i = election->first_voter.items[node]; i != NOBODY; i = voters[i].next) {
		const struct pass *pass = pass_of(election, i);

		if (coupling(election, i) == 0)
			continue; /* from end to end, any face will do */
		if (preference(election, i) != MIRRORED)
			cast(election, pass->in ^ 1, pass->out, pass->weight);
		if (preference(election, i) != AS_FOUND)
			cast(election, pass->out, pass->in ^ 1, pass->weight);
	}
	if (election->ballots.count == 0)
		return;
	tally(election);
	arrange_bones(election, &election->tree.nodes.items[node]);
	for (size_t i = election->first_voter.items[node]; i != NOBODY; i = voters[i].next) {
		const struct pass *pass = pass_of(election, i);

		if (clockwise[pass->in ^ 1] == pass->out)
			settle(election, i, AS_FOUND);
		else if (clockwise[pass->out] == (pass->in ^ 1))
			settle(election, i, MIRRORED);
	}
}

/* The corner of the graph in which `voter` starts its block, or ends it. */
static dart_id
corner_of(const struct election *election, size_t voter, bool at_end)
{
	const dart_id *clockwise = election->tree.clockwise.items;
	const struct pass *pass = pass_of(election, voter);
	dart_id d = at_end ? pass->out : pass->in;

	if (kind_of(election, voter) == P_NODE)
		d = at_end ? clockwise[pass->in ^ 1] : pass->in;
	else if (election->voters.items[voter].stance == MIRRORED)
		d = clockwise[d];
	return con_tree_corner(&election->tree, d);
}

static void
vote_on_cut_vertices(struct election *election)
{
	election->ballots.count = 0;
	for (size_t i = 0; i < election->voters.count; i++) {
		if (pass_of(election, i)->link == LINK_CUT_VERTEX) {
			dart_id a = corner_of(election, i - 1, true);
			dart_id b = corner_of(election, i, false);

			cast(election, a < b ? a : b, a < b ? b : a, pass_of(election, i)->weight);
		}
	}
	tally(election);
}

static void
vote_on_skeletons(struct election *election)
{
	for (node_id node = 0; node < election->tree.nodes.count; node++) {
		switch (election->tree.nodes.items[node].kind) {
		case R_NODE:
			vote_on_mirroring(election, node);
			break;
		case P_NODE:
			vote_on_order(election, node);
			break;
		case S_NODE:
			break;
		}
	}
}

void
elect_embedding(struct election *election, struct drawing *drawing, const edge_id *edges,
                size_t count)
{
	struct planarization *planarization = &election->planarization;

	drawing_flatten(drawing, planarization);
	con_tree_build(&election->tree, &planarization->plane, planarization->clockwise);
	itinerary_reset(&election->itinerary, &election->tree);
	for (size_t i = 0; i < count; i++)
		itinerary_add(&election->itinerary, &drawing->graph->edges[edges[i]]);
	register_voters(election);
	vote_on_skeletons(election);
	vote_on_cut_vertices(election);
	con_tree_embed(&election->tree, election->ballots.items, election->ballots.count,
	               planarization->clockwise);
	drawing_load(drawing, planarization);
}

void
election_free(struct election *election)
{
	if (election == NULL)
		return;
	planarization_free(&election->planarization);
	con_tree_free(&election->tree);
	itinerary_free(&election->itinerary);
	ARRAY_FREE(election->voters);
	ARRAY_FREE(election->first_voter);
	ARRAY_FREE(election->ballots);
	free(election);
}
