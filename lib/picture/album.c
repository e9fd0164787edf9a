#include "picture/album.h"

#include "picture/tikz.h"

/* Moves the one panel of `single` to its place on the common sheet. */
static void
paste(struct album *album, size_t place, struct sheet *single)
{
	pthread_mutex_lock(&album->lock);
	while (album->sheet.panels.count <= place)
		ARRAY_PUSH(album->sheet.panels, (struct panel){ 0 });
	album->sheet.panels.items[place] = single->panels.items[0];
	pthread_mutex_unlock(&album->lock);
	ARRAY_FREE(single->panels);
}

void
album_add(struct album *album, size_t place, const struct record *record, struct text *out,
          struct text *notes)
{
	struct picture picture = picture_of(record, &album->options, notes);

	if (album->format == FORMAT_TIKZ) {
		tikz_write(&picture, out);
	} else {
		struct sheet single = { 0 };

		svg_add(&single, &picture);
		if (album->separate)
			svg_finish(&single, out);
		else
			paste(album, place, &single);
	}
	picture_free(&picture);
}

void
album_close(struct album *album, struct text *out)
{
	if (album->format == FORMAT_SVG && !album->separate)
		svg_finish(&album->sheet, out);
}
