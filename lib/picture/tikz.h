/* Pictures as TikZ, for LaTeX. */
#ifndef PICTURE_TIKZ_H
#define PICTURE_TIKZ_H

#include "picture/picture.h"

/* Appends one tikzpicture environment, which needs no TikZ library. */
void tikz_write(const struct picture *picture, struct text *out);

#endif
