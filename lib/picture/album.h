/* The pictures of a stream of records. */
#ifndef PICTURE_ALBUM_H
#define PICTURE_ALBUM_H

#include <pthread.h>

#include "picture/svg.h"

enum picture_format {
	FORMAT_SVG,
	FORMAT_TIKZ
};

/* Threads may share one. With `lock` set and `sheet` zeroed, it is empty. */
struct album {
	enum picture_format format;
	struct picture_options options;
	bool separate; /* an SVG document for each record, in place of one for all */
	pthread_mutex_t lock;
	struct sheet sheet;
};

/* Draws the record with this place in the input, and appends to `out` what can be written yet. */
void album_add(struct album *album, size_t place, const struct record *record, struct text *out,
               struct text *notes);

/* Appends the rest. */
void album_close(struct album *album, struct text *out);

#endif
