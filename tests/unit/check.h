/* What the unit programs share. */
#ifndef UNIT_CHECK_H
#define UNIT_CHECK_H

#include <err.h>

/* Exits 1, and names the condition, unless it holds. */
#define CHECK(condition) ((condition) ? (void)0 : errx(1, "line %d: %s", __LINE__, #condition))

#endif
