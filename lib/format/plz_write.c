#include "format/plz.h"

#include "base/limits.h"

/* How often the edge being written crosses another. */
struct tally {
	uint32_t crossings;
	uint32_t labelled; /* of them, so far */
};

struct writer {
	const struct record *record;
	const struct drawing *drawing;
	struct text *out;
	size_t line_start, longest_line;
	half_id *forward;    /* of each segment, the half-edge that runs like its edge */
	half_id *sides;      /* for each crossing of each edge in turn, the half-edge on the left */
	uint32_t *sides_end; /* of each edge */
	uint32_t *label;     /* of the crossing that each segment leads to; made when needed */
	struct tally *tally;
};

static inline void
add_field(struct text *out, const struct names *names, name_id id)
{
	text_add_char(out, ' ');
	text_add_name(out, names, id);
}

static inline void
end_line(struct writer *writer)
{
	size_t length = writer->out->length - writer->line_start;

	writer->longest_line = length > writer->longest_line ? length : writer->longest_line;
	text_add_char(writer->out, '\n');
	writer->line_start = writer->out->length;
}

static void
write_header(struct writer *writer)
{
	text_add_string(writer->out, "planarization 1 ");
	text_add(writer->out, text_span(&writer->record->name));
	end_line(writer);
	if (writer->record->has_seed) {
		text_add_string(writer->out, "seed ");
		text_add_number(writer->out, writer->record->seed);
		end_line(writer);
	}
}

static void
write_vertex(struct writer *writer, vertex_id v)
{
	const struct drawing *drawing = writer->drawing;
	half_id first = drawing->at_vertex[v];

	text_add_string(writer->out, "vertex");
	add_field(writer->out, &writer->record->vertex_names, v);
	FOR_HALVES_AT (h, drawing, v)
		first = half_edge(drawing, h) < half_edge(drawing, first) ? h : first;
	for (half_id h = first; h != NO_HALF;) {
		add_field(writer->out, &writer->record->edge_names, half_edge(drawing, h));
		h = half_clockwise(drawing, h);
		h = h == first ? NO_HALF : h;
	}
	end_line(writer);
}

static void
trace_edges(struct writer *writer)
{
	const struct drawing *drawing = writer->drawing;
	uint32_t count = 0;

	for (edge_id e = 0; e < drawing->graph->edge_count; e++) {
		FOR_HALVES_OF_EDGE (h, drawing, e) {
			writer->forward[h / 2] = h;
			if (half_target(drawing, h) == CROSSING)
				writer->sides[count++] = drawing->halves[h].next;
		}
		writer->sides_end[e] = count;
	}
}

/* The first visit to a crossing numbers it, and leaves the number for the second. */
static uint32_t
label_of(struct writer *writer, half_id side, struct tally *tally)
{
	const struct drawing *drawing = writer->drawing;
	segment_id mine = drawing->halves[side].prev / 2, theirs = side / 2;

	if (writer->label == NULL)
		writer->label = NEW_ZEROED(uint32_t, drawing->segment_limit);
	if (writer->forward[theirs] == side)
		theirs = half_onward(drawing, side ^ 1) / 2;
	if (writer->label[mine] == 0)
		writer->label[mine] = writer->label[theirs] = ++tally->labelled;
	return writer->label[mine];
}

static void
write_crossings(struct writer *writer, edge_id e)
{
	const struct drawing *drawing = writer->drawing;
	const half_id *start = writer->sides + (e > 0 ? writer->sides_end[e - 1] : 0);
	const half_id *end = writer->sides + writer->sides_end[e];

	for (const half_id *side = start; side < end; side++)
		writer->tally[half_edge(drawing, *side)].crossings++;
	for (const half_id *side = start; side < end; side++) {
		edge_id f = half_edge(drawing, *side);

		/* The other edge passes from left to right if it runs backwards to our left. */
		text_add(writer->out,
		         (struct span){ writer->forward[*side / 2] == *side ? " -" : " +", 2 });
		text_add_name(writer->out, &writer->record->edge_names, f);
		if (writer->tally[f].crossings > 1) {
			text_add_char(writer->out, '/');
			text_add_number(writer->out, label_of(writer, *side, &writer->tally[f]));
		}
	}
	for (const half_id *side = start; side < end; side++)
		writer->tally[half_edge(drawing, *side)] = (struct tally){ 0 };
}

static void
write_edge(struct writer *writer, edge_id e)
{
	const struct record *record = writer->record;
	const struct edge *edge = &record->graph.edges[e];

	text_add_string(writer->out, "edge");
	add_field(writer->out, &record->edge_names, e);
	add_field(writer->out, &record->vertex_names, edge->end[0]);
	add_field(writer->out, &record->vertex_names, edge->end[1]);
	text_add_char(writer->out, ' ');
	text_add_number(writer->out, edge->weight);
	if (edge_is_drawn(writer->drawing, e))
		text_add_string(writer->out, " drawn");
	else
		text_add_string(writer->out, " pending");
	if (writer->drawing->crossing_count > 0)
		write_crossings(writer, e);
	end_line(writer);
}

static void
write_edges(struct writer *writer)
{
	const struct drawing *drawing = writer->drawing;
	edge_id count = drawing->graph->edge_count;

	if (drawing->crossing_count > 0) {
		writer->forward = NEW(half_id, drawing->segment_limit);
		writer->sides = NEW(half_id, 2 * (size_t)drawing->crossing_count);
		writer->sides_end = NEW(uint32_t, count);
		writer->tally = NEW_ZEROED(struct tally, count);
		trace_edges(writer);
	}
	for (edge_id e = 0; e < count; e++)
		write_edge(writer, e);
	free(writer->forward);
	free(writer->sides);
	free(writer->sides_end);
	free(writer->label);
	free(writer->tally);
}

bool
plz_write(const struct record *record, struct text *out, struct error *error)
{
	size_t start = out->length;
	struct writer writer = {
		.record = record, .drawing = &record->drawing, .out = out, .line_start = start
	};

	write_header(&writer);
	for (vertex_id v = 0; v < record->graph.vertex_count; v++)
		write_vertex(&writer, v);
	write_edges(&writer);
	text_add(out, text_span(&record->npc_lines));
	text_add(out, text_span(&record->user_lines));
	text_add_string(out, "end\n");
	if (writer.longest_line <= MAX_LINE_BYTES && out->length - start <= MAX_RECORD_BYTES)
		return true;
	out->length = start;
	return fail(error, 0, "the result is over the limit of 64 MiB a line or 2 GiB a record");
}
