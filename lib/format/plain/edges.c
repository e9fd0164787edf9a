/*
 * Nearly any text splits into rows of two words or more, so most of the work here is to refuse
 * what is no edge list: names with unquoted spaces, adjacency lists, rows that start with their
 * number, mixed delimiters, prose. Linear time.
 */
#include "format/plain/edges.h"

#include "format/plain/heading.h"
#include "format/plain/words.h"

struct list {
	struct draft *draft;
	const struct table *table;
	struct heading heading;
	uint32_t weight_column;
	uint32_t narrowest, widest; /* of the rows that are edges */
	size_t lone_line;           /* of the first row that is a bare name alone, or 0 */
};

static bool
is_number(struct span cell)
{
	return span_number_kind(cell, NULL) != NOT_A_NUMBER;
}

/* Takes a key or a value of a Python dictionary off `*rest`, and the mark that follows it. */
static struct span
take_item(struct span *rest)
{
	struct span item = { rest->start, 0 };
	size_t depth = 0;
	char quote = 0;

	for (; item.length < rest->length; item.length++) {
		char c = item.start[item.length];

		if (quote != 0 && c == '\\' && item.length + 1 < rest->length)
			item.length++;
		else if (quote != 0 || is_one_of(c, "'\""))
			quote = (char)(quote == 0 ? c : quote == c ? 0 : quote);
		else if (depth == 0 && is_one_of(c, ":,}"))
			break;
		else
			depth += (size_t)(is_one_of(c, "([{") - is_one_of(c, ")]}"));
	}
	*rest = span_after(*rest, item.length + (item.length < rest->length));
	item = span_trim(item);
	if (item.length >= 2 && is_one_of(item.start[0], "'\""))
		return (struct span){ item.start + 1, item.length - 2 };
	return item;
}

static bool
read_dictionary(struct draft *draft, struct span cell)
{
	for (struct span rest = span_after(cell, 1); rest.length > 0;) {
		struct span key = take_item(&rest), value = take_item(&rest);

		if (draft_wants(draft, key))
			return draft_weigh(draft, draft->graph.edge_count - 1, value);
	}
	return true;
}

static bool
read_weight(struct list *list, struct span cell)
{
	/* Where semicolons separate cells, commas mark decimals, and points thousands. */
	if (list->table->delimiter == ';' && cell.length > 4 && cell.start[cell.length - 4] == '.')
		return DRAFT_FAIL(list->draft,
		                  "the point in the weight '%.*s' may mark thousands or decimals; "
		                  "write weights as plain digits",
		                  SHOWN(cell));
	return draft_weigh(list->draft, list->draft->graph.edge_count - 1, cell);
}

static bool
read_values(struct list *list, row_id r)
{
	for (uint32_t column = 0; column < table_width(list->table, r); column++) {
		struct span cell = table_cell(list->table, r, column);

		if (column == list->heading.end[0] || column == list->heading.end[1] ||
		    cell.length == 0)
			continue;
		if (cell_is_dictionary(cell)) {
			if (!read_dictionary(list->draft, cell))
				return false;
		} else if (column == list->weight_column) {
			if (!read_weight(list, cell))
				return false;
		} else if (list->draft->ignored == NULL) {
			list->draft->ignored =
			    column == 2 && table_width(list->table, r) == 3 ? "3" : "COLUMN";
		}
	}
	return true;
}

/* Refuses a bare name that shows its row to have been split in the wrong places. */
static bool
check_name(const struct list *list, struct span name, bool alone)
{
	struct draft *draft = list->draft;
	bool mixed = list->table->delimiter == ' ' && is_one_of(name.start[name.length - 1], ",;");

	for (size_t i = 0; alone && i < name.length; i++)
		mixed |= is_one_of(name.start[i], " \t,;");
	if (mixed && draft->options->delimiter == 0)
		return DRAFT_FAIL(draft,
		                  "'%.*s' is not separated like the other rows; put # before a "
		                  "comment, quote a name, or use graph-import --delimiter",
		                  SHOWN(name));
	if (cell_is_dictionary(name))
		return DRAFT_FAIL(draft, "an edge needs two names before '%.*s'", SHOWN(name));
	if (is_one_of(name.start[0], "#%") && list->table->tight_comment > 0)
		return DRAFT_FAIL(draft,
		                  "'%.*s' is a name, so line %zu may be an edge and no comment; "
		                  "quote the names that start with %c",
		                  SHOWN(name), list->table->tight_comment, name.start[0]);
	return true;
}

static bool
read_row(struct list *list, row_id r)
{
	const struct row *row = &list->table->rows.items[r];
	struct span from = table_cell(list->table, r, list->heading.end[0]);
	struct span to = table_cell(list->table, r, list->heading.end[1]);
	bool alone = to.length == 0 && row->width == list->heading.end[0] + 1;
	vertex_id u, v;

	if (from.length == 0 || (to.length == 0 && !alone))
		return DRAFT_FAIL(list->draft,
		                  "column %u is empty; if the ends of the edges are in other "
		                  "columns, name them with graph-import --columns",
		                  list->heading.end[from.length > 0] + 1);
	if (!row->quoted &&
	    (!check_name(list, from, alone) || (!alone && !check_name(list, to, false))))
		return false;
	if (!draft_vertex(list->draft, from, &u))
		return false;
	if (alone) {
		if (!row->quoted && list->lone_line == 0)
			list->lone_line = row->line;
		return true;
	}
	list->narrowest = row->width < list->narrowest ? row->width : list->narrowest;
	list->widest = row->width > list->widest ? row->width : list->widest;
	return draft_vertex(list->draft, to, &v) && draft_edge(list->draft, u, v) &&
	       read_values(list, r);
}

static bool
repeats_header(const struct list *list, row_id r)
{
	const struct heading *heading = &list->heading;

	for (int i = 0; i < 2; i++)
		if (heading->header == NO_ROW ||
		    table_word(list->table, r, heading->end[i]) !=
		        table_word(list->table, heading->header, heading->end[i]))
			return false;
	return true;
}

/* Refuses a row with more words than the others: a name with a delimiter in it, or prose. */
static bool
check_widths(const struct list *list)
{
	const struct table *table = list->table;
	uint32_t expected = list->narrowest;

	if (list->heading.header != NO_ROW && table_width(table, list->heading.header) > expected)
		expected = table_width(table, list->heading.header);
	for (row_id r = list->heading.body; r < table_height(table); r++) {
		for (uint32_t column = expected; column < table_width(table, r); column++) {
			struct span cell = table_cell(table, r, column);

			if (!is_number(cell) && !cell_is_dictionary(cell))
				return fail(list->draft->error, table_line(table, r),
				            "%u cells, where other rows have %u; quote names that "
				            "hold the delimiter, or use graph-import with "
				            "--columns=1,2 or --format=adjlist",
				            table_width(table, r), expected);
		}
	}
	return true;
}

/* Whether the first column counts the rows, from 0 or from 1. */
static bool
rows_are_numbered(const struct list *list)
{
	uint64_t first = 0, number;

	for (row_id r = list->heading.body; r < table_height(list->table); r++) {
		if (!span_to_number(table_cell(list->table, r, 0), &number))
			return false;
		if (r == list->heading.body)
			first = number;
		if (first > 1 || number != first + r - list->heading.body)
			return false;
	}
	return true;
}

/* Whether the header leaves a first column of row numbers unnamed, as R and pandas do. */
static bool
has_row_numbers(const struct list *list)
{
	row_id header = list->heading.header;

	if (header == NO_ROW || list->heading.end[0] > 0 || list->narrowest < 3)
		return false;
	return (table_word(list->table, header, 0) == EMPTY_CELL ||
	        table_width(list->table, header) < list->narrowest) &&
	       rows_are_numbered(list);
}

/* Whether the cells past the second look like further vertices rather than values. */
static bool
has_more_vertices(const struct list *list)
{
	const struct table *table = list->table;
	bool *starts_row = NEW_ZEROED(bool, table->words.count), repeats = false;
	size_t cells = 0, vertices = 0, words = 0;

	for (row_id r = list->heading.body; r < table_height(table); r++) {
		repeats |= starts_row[table_word(table, r, 0)];
		starts_row[table_word(table, r, 0)] = true;
		for (uint32_t column = list->heading.end[1] + 1; column < table_width(table, r);
		     column++) {
			struct span cell = table_cell(table, r, column);
			bool is_vertex = names_find(&list->draft->ids, cell) != NO_NAME;

			cells++;
			vertices += is_vertex;
			words += is_vertex && !is_number(cell);
		}
	}
	free(starts_row);
	if (2 * words > cells)
		return true;
	if (repeats || cells == 0)
		return false;
	if (list->narrowest < list->widest || list->lone_line > 0)
		return 2 * vertices > cells || list->widest > list->narrowest + 1;
	return list->widest > 3 && vertices == cells;
}

/* Whether wide rows join only two vertices, as those of a table of zeros and ones would. */
static bool
is_grid_of_bits(const struct list *list)
{
	const struct names *ids = &list->draft->ids;

	for (vertex_id v = 0; v < ids->count; v++)
		if (!span_is_among(names_get(ids, v), "0 1 0.0 1.0"))
			return false;
	return list->narrowest > 3 && list->widest > 0;
}

static bool
check_meaning(const struct list *list)
{
	struct draft *draft = list->draft;

	if (list->widest == 0 && list->lone_line > 0 && !draft->options->sure_of_format)
		return fail(
		    draft->error, list->lone_line,
		    "no line holds two names, and this one is not valid graph6 either; "
		    "if another character separates the names, use graph-import --delimiter");
	if (draft->options->columns != NULL)
		return true;
	if (has_row_numbers(list))
		return fail(draft->error, table_line(list->table, list->heading.header),
		            "the first column has no name and may only number the rows; use "
		            "graph-import with --columns=2,3 or --columns=1,2");
	if (!check_widths(list))
		return false;
	if (list->heading.certain || draft->options->sure_of_format || draft->weighed > 0)
		return true;
	if (is_grid_of_bits(list))
		return fail(draft->error, 0,
		            "this looks like a matrix, but is not square; if it lists edges, use "
		            "graph-import --format=edgelist");
	if (has_more_vertices(list))
		return fail(draft->error, 0,
		            "the cells past the second may be vertices too; use graph-import with "
		            "--format=adjlist if they are neighbours, or name the two ends, as in "
		            "--columns=1,2");
	return true;
}

bool
edge_list_read(struct draft *draft, const struct table *table)
{
	struct list list = { draft, table, .weight_column = NO_COLUMN, .narrowest = UINT32_MAX };
	const char *wanted = draft->options->weight;

	if (!heading_find(&list.heading, table, draft))
		return false;
	if (wanted != NULL)
		list.weight_column = heading_column(&list.heading, table, span_of(wanted));
	/* Without a header, a third column has no name but the obvious one. */
	if (wanted != NULL && list.heading.header == NO_ROW && strcmp(wanted, "weight") == 0)
		list.weight_column = 2;
	for (row_id r = list.heading.body; r < table_height(table); r++) {
		draft->line = table_line(table, r);
		if (!repeats_header(&list, r) && !read_row(&list, r))
			return false;
	}
	if (!check_meaning(&list))
		return false;
	if (list.lone_line > 0)
		draft_note(draft, "a name alone, as on line %zu, was read as a vertex",
		           list.lone_line);
	draft_merge_if_written_twice(draft);
	return true;
}

bool
adjacency_list_read(struct draft *draft, const struct table *table)
{
	for (row_id r = draft->options->header == HEADER_YES; r < table_height(table); r++) {
		struct span name = table_cell(table, r, 0);
		vertex_id u, v;

		draft->line = table_line(table, r);
		if (name.length > 1 && name.start[name.length - 1] == ':')
			name.length--;
		if (!draft_vertex(draft, name, &u))
			return false;
		for (uint32_t column = 1; column < table_width(table, r); column++) {
			name = table_cell(table, r, column);
			if (name.length > 0 && !span_is(name, ":") &&
			    (!draft_vertex(draft, name, &v) || !draft_edge(draft, u, v)))
				return false;
		}
	}
	draft_merge_if_written_twice(draft);
	return true;
}
