/* The second half of reading a record: from rotations and crossing lists to a drawing. */
#ifndef FORMAT_PLZ_DRAWING_H
#define FORMAT_PLZ_DRAWING_H

#include "format/record.h"

/* What is left to read of a line. */
struct line_rest {
	struct span text;
	size_t line;
};

struct drawing_text {
	size_t header_line;
	ARRAY(struct line_rest) rotations; /* of the vertices that have a line, which come first */
	ARRAY(struct line_rest) routes;    /* the crossings of each edge */
	bool *drawn;                       /* for each edge */
};

/* Sets the drawing of `record`, whose graph and names are complete. */
bool plz_read_drawing(struct record *record, const struct drawing_text *text, struct error *error);

#endif
