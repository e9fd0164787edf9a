#include "picture/album.h"

#include "picture/tikz.h"

void
album_add(struct album *album, const struct record *record, struct text *out, struct text *notes)
{
	struct picture picture = picture_of(record, &album->options, notes);

	if (album->format == FORMAT_TIKZ) {
		tikz_write(&picture, out);
	} else {
		svg_add(&album->sheet, &picture);
		if (album->separate)
			svg_finish(&album->sheet, out);
	}
	picture_free(&picture);
}

void
album_close(struct album *album, struct text *out)
{
	if (album->format == FORMAT_SVG && !album->separate)
		svg_finish(&album->sheet, out);
}
