/*
 * Each crossing is mentioned twice, once on each of its edges. Pairing the mentions gives the
 * planarization as a graph. Its embedding comes from the rotations and signs if they are all
 * there, and from a planarity test if not.
 */
#include "format/plz_drawing.h"

#include "base/limits.h"
#include "drawing/planarization.h"
#include "graph/planarity.h"

typedef uint32_t mention_id;
#define NO_MENTION UINT32_MAX

struct mention {
	edge_id edge, other; /* on whose line it stands, and whom it names */
	segment_id segment;  /* that leads up to it */
	mention_id partner;
	int sign; /* 1, -1, or 0 for none */
};

/* A mention that takes more than the two edges to pair. */
struct labelled {
	edge_id low, high;
	uint64_t label;
	mention_id mention;
};

struct builder {
	struct record *record;
	const struct drawing_text *text;
	struct error *error;
	ARRAY(struct mention) mentions; /* in the order of the edges, and along each */
	ARRAY(struct labelled) labelled;
	segment_id *first_segment; /* of each edge, and of the one after the last */
	struct planarization planarization;
	bool embedded; /* as far as we have seen, the text gives the whole embedding */
};

static struct span
id_of(const struct builder *builder, edge_id e)
{
	return names_get(&builder->record->edge_names, e);
}

static bool
read_mention(struct builder *builder, edge_id e, segment_id *segment, struct span token)
{
	const struct graph *graph = &builder->record->graph;
	size_t line = builder->text->routes.items[e].line;
	int sign = (token.start[0] == '+') - (token.start[0] == '-');
	struct span id = span_after(token, sign != 0);
	edge_id f = names_find(&builder->record->edge_names, id);
	const char *slash = f == NO_NAME ? memchr(id.start, '/', id.length) : NULL;
	uint64_t label = 0;

	if (slash != NULL) {
		size_t length = (size_t)(slash - id.start);

		if (!span_to_number(span_after(id, length + 1), &label))
			return fail(builder->error, line, "the label in '%.*s' is not a number",
			            SHOWN(token));
		f = names_find(&builder->record->edge_names, (struct span){ id.start, length });
	}
	if (f == NO_NAME)
		return fail(builder->error, line,
		            "the crossing '%.*s' names no edge of this record", SHOWN(token));
	if (!builder->text->drawn[e] || !builder->text->drawn[f])
		return true;
	if (edge_is_loop(graph, e) || edge_is_loop(graph, f))
		return fail(builder->error, line, "edge %.*s is a loop, and a loop crosses nothing",
		            SHOWN(id_of(builder, edge_is_loop(graph, e) ? e : f)));
	if (builder->mentions.count >= 2 * (size_t)MAX_CROSSINGS)
		return fail(builder->error, line, "more than the limit of %d crossings",
		            MAX_CROSSINGS);
	if (slash != NULL || e == f)
		ARRAY_PUSH(builder->labelled,
		           (struct labelled){ e < f ? e : f, e < f ? f : e, label,
		                              (mention_id)builder->mentions.count });
	ARRAY_PUSH(builder->mentions, (struct mention){ e, f, (*segment)++, NO_MENTION, sign });
	builder->embedded &= sign != 0;
	return true;
}

static bool
read_mentions(struct builder *builder)
{
	const struct graph *graph = &builder->record->graph;
	segment_id segment = 0;

	for (edge_id e = 0; e < graph->edge_count; e++) {
		struct span rest = builder->text->routes.items[e].text, token;

		builder->first_segment[e] = segment;
		while ((token = span_take_field(&rest)).length > 0)
			if (!read_mention(builder, e, &segment, token))
				return false;
		segment += builder->text->drawn[e] && !edge_is_loop(graph, e);
	}
	builder->first_segment[graph->edge_count] = segment;
	return true;
}

static bool
reject_mention(const struct builder *builder, mention_id m, const char *problem)
{
	const struct mention *mention = &builder->mentions.items[m];

	return fail(builder->error, builder->text->routes.items[mention->edge].line,
	            "the crossing of %.*s and %.*s %s", SHOWN(id_of(builder, mention->edge)),
	            SHOWN(id_of(builder, mention->other)), problem);
}

static const char one_sided[] = "is not listed once on each of them, with the same label";
static const char repeated[] = "is listed twice; tell crossings apart by labels, as in +e2/1";

static bool
pair(struct builder *builder, mention_id a, mention_id b)
{
	struct mention *mentions = builder->mentions.items;

	if (mentions[a].edge != mentions[b].other)
		return reject_mention(builder, b, repeated);
	if (mentions[a].sign * mentions[b].sign > 0)
		return reject_mention(builder, b,
		                      "has the same sign on both; one must be + and one -");
	mentions[a].partner = b;
	mentions[b].partner = a;
	return true;
}

static int
compare_crossings(const struct labelled *a, const struct labelled *b)
{
	if (a->low != b->low)
		return a->low < b->low ? -1 : 1;
	if (a->high != b->high)
		return a->high < b->high ? -1 : 1;
	return (a->label > b->label) - (a->label < b->label);
}

static int
compare_labelled(const void *left, const void *right)
{
	const struct labelled *a = left, *b = right;
	int order = compare_crossings(a, b);

	return order != 0 ? order : (a->mention > b->mention) - (a->mention < b->mention);
}

static bool
pair_labelled(struct builder *builder)
{
	struct labelled *all = builder->labelled.items;
	size_t count = builder->labelled.count;

	if (count > 0)
		qsort(all, count, sizeof(*all), compare_labelled);
	for (size_t i = 0; i < count; i += 2) {
		if (i + 1 == count || compare_crossings(&all[i], &all[i + 1]) != 0)
			return reject_mention(builder, all[i].mention, one_sided);
		if (i + 2 < count && compare_crossings(&all[i], &all[i + 2]) == 0)
			return reject_mention(builder, all[i + 2].mention, repeated);
		if (!pair(builder, all[i].mention, all[i + 1].mention))
			return false;
	}
	return true;
}

/*
 * A mention of a later edge waits in that edge's list, linked through `partner`. When that
 * edge's turn comes, the list is spread over `waiting`, where its own mentions look it up.
 */
static bool
pair_plain(struct builder *builder, mention_id *list, mention_id *waiting)
{
	struct mention *mentions = builder->mentions.items;
	mention_id count = (mention_id)builder->mentions.count, listed = 0;

	for (mention_id m = 0; m < count; m++) {
		edge_id e = mentions[m].edge, f = mentions[m].other;
		mention_id first;

		while ((first = list[e]) != NO_MENTION) {
			list[e] = mentions[first].partner;
			mentions[first].partner = NO_MENTION;
			waiting[mentions[first].edge] = first;
		}
		if (mentions[m].partner != NO_MENTION)
			continue;
		if (f > e) {
			mentions[m].partner = list[f];
			list[f] = m;
			listed++;
			continue;
		}
		first = waiting[f];
		if (first == NO_MENTION || mentions[first].other != e)
			return reject_mention(builder, m, one_sided);
		if (mentions[first].partner != NO_MENTION)
			return reject_mention(builder, m, repeated);
		if (!pair(builder, first, m))
			return false;
		listed--;
	}
	for (mention_id m = 0; listed > 0 && m < count; m++)
		if (mentions[m].partner >= count || mentions[mentions[m].partner].partner != m)
			return reject_mention(builder, m, one_sided);
	return true;
}

static bool
pair_mentions(struct builder *builder)
{
	size_t edges = builder->record->graph.edge_count;
	mention_id *tables = NEW_UNSET(mention_id, 2 * edges);
	bool ok = pair_labelled(builder) && pair_plain(builder, tables, tables + edges);

	free(tables);
	return ok;
}

/* Lays out the segments, and turns those at each crossing as its signs say. */
static void
build_plane(struct builder *builder)
{
	const struct graph *graph = &builder->record->graph;
	const struct mention *mentions = builder->mentions.items;
	struct planarization *planarization = &builder->planarization;
	struct graph *plane = &planarization->plane;
	mention_id m = 0;

	planarization_reset(planarization, graph->vertex_count);
	for (edge_id e = 0; e < graph->edge_count; e++) {
		vertex_id from = graph->edges[e].end[0];
		segment_id s;

		if (builder->first_segment[e] == builder->first_segment[e + 1])
			continue;
		for (; m < builder->mentions.count && mentions[m].edge == e; m++) {
			segment_id theirs = mentions[mentions[m].partner].segment;
			vertex_id to = mentions[m].partner > m ? plane->vertex_count++
			                                       : plane->edges[theirs].end[1];

			planarization_add(planarization, graph, e, from, to);
			from = to;
		}
		s = planarization_add(planarization, graph, e, from, graph->edges[e].end[1]);
		planarization->clockwise[2 * builder->first_segment[e]] = NO_DART;
		planarization->clockwise[2 * s + 1] = NO_DART;
	}
	for (m = 0; m < builder->mentions.count; m++) {
		dart_id back = 2 * mentions[m].segment + 1;
		dart_id theirs = 2 * mentions[mentions[m].partner].segment + 1;

		planarization->clockwise[back] = theirs + (mentions[m].sign < 0);
		planarization->clockwise[back + 1] = theirs + (mentions[m].sign > 0);
	}
}

/* Links the darts that the line of `v` lists, and adds their number to `*listed`. */
static bool
read_rotation(struct builder *builder, vertex_id v, size_t *listed)
{
	const struct graph *graph = &builder->record->graph;
	struct line_rest rest = builder->text->rotations.items[v];
	dart_id *clockwise = builder->planarization.clockwise, first = NO_DART, last = NO_DART;
	struct span id;

	while ((id = span_take_field(&rest.text)).length > 0) {
		edge_id e = names_find(&builder->record->edge_names, id);
		const char *problem = NULL;
		dart_id d;

		if (e != NO_NAME && !builder->text->drawn[e])
			continue;
		if (e == NO_NAME)
			problem = "which is no edge of this record";
		else if (graph->edges[e].end[0] != v && graph->edges[e].end[1] != v)
			problem = "which does not end there";
		else if (edge_is_loop(graph, e))
			problem = "but loops are not listed";
		else if (d = graph->edges[e].end[0] == v ? 2 * builder->first_segment[e]
		                                         : 2 * builder->first_segment[e + 1] - 1,
		         clockwise[d] != NO_DART)
			problem = "which it has listed before";
		if (problem != NULL)
			return fail(builder->error, rest.line, "vertex %.*s lists '%.*s', %s",
			            SHOWN(names_get(&builder->record->vertex_names, v)), SHOWN(id),
			            problem);
		if (first == NO_DART)
			first = d;
		else
			clockwise[last] = d;
		clockwise[last = d] = first;
		++*listed;
	}
	return true;
}

static bool
read_rotations(struct builder *builder)
{
	size_t listed = 0;

	for (vertex_id v = 0; v < builder->text->rotations.count; v++)
		if (!read_rotation(builder, v, &listed))
			return false;
	builder->embedded &=
	    listed == 2 * (builder->planarization.plane.edge_count - builder->mentions.count);
	return true;
}

static bool
name_obstruction(struct builder *builder, struct planarity *planarity)
{
	const struct planarization *planarization = &builder->planarization;
	segment_id *segments = NEW(segment_id, planarization->plane.edge_count);
	segment_id count = planarity_obstruction(planarity, &planarization->plane, segments);
	struct text ids = { 0 };

	for (segment_id i = 0; i < count; i++) {
		edge_id e = planarization->owner[segments[i]];

		if (ids.length > sizeof(builder->error->message) - 256) {
			text_add_string(&ids, " ...");
			break;
		}
		if (i == 0 || e != planarization->owner[segments[i - 1]])
			text_printf(&ids, " %.*s", SHOWN(id_of(builder, e)));
	}
	fail(builder->error, builder->text->header_line,
	     "the drawn edges are not planar with the crossings listed; make one edge of this "
	     "Kuratowski subgraph pending:%.*s",
	     (int)ids.length, ids.bytes);
	text_free(&ids);
	free(segments);
	return false;
}

static bool
find_embedding(struct builder *builder)
{
	struct planarization *planarization = &builder->planarization;
	struct planarity *planarity = planarity_new();
	bool ok = planarity_test(planarity, &planarization->plane, planarization->clockwise) ||
	          name_obstruction(builder, planarity);

	planarity_free(planarity);
	return ok;
}

static bool
build(struct builder *builder)
{
	struct record *record = builder->record;
	size_t line = builder->text->header_line;

	if (!read_mentions(builder) || !pair_mentions(builder))
		return false;
	build_plane(builder);
	if (!read_rotations(builder) || (!builder->embedded && !find_embedding(builder)))
		return false;
	drawing_reset(&record->drawing, &record->graph);
	if (builder->planarization.plane.edge_count > 0 &&
	    !drawing_load(&record->drawing, &builder->planarization))
		return fail(builder->error, line,
		            "the rotations and signs fail Euler's formula; if an edit left old "
		            "rotations behind, drop them with awk '$1==\"vertex\" {NF=2} 1'");
	if (record->drawing.cost > MAX_COST)
		return fail(builder->error, line, "the cost is over the limit of 2^61");
	for (edge_id e = 0; e < record->graph.edge_count; e++)
		if (builder->text->drawn[e] && edge_is_loop(&record->graph, e))
			drawing_draw_loop(&record->drawing, e);
	return true;
}

bool
plz_read_drawing(struct record *record, const struct drawing_text *text, struct error *error)
{
	struct builder builder = {
		.record = record,
		.text = text,
		.error = error,
		.first_segment = NEW(segment_id, (size_t)record->graph.edge_count + 1),
		.embedded = true,
	};
	bool ok = build(&builder);

	ARRAY_FREE(builder.mentions);
	ARRAY_FREE(builder.labelled);
	free(builder.first_segment);
	planarization_free(&builder.planarization);
	return ok;
}
