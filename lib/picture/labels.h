/* Names beside their vertices. */
#ifndef PICTURE_LABELS_H
#define PICTURE_LABELS_H

#include "picture/picture.h"

/* In points, at FONT_SIZE. */
struct label_widths {
	double mean, most;
};

struct label_widths labels_measure(const struct record *record);

/*
 * Puts each name near its disc, clear of all discs and other names, and of the edges if it can.
 * A name shrinks if it must, and is left out if that does not help. Widens the picture's box to
 * hold them. Linear time.
 */
void labels_place(struct picture *picture);

#endif
