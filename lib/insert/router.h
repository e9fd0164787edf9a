/* The workspace of edge and star insertion in one drawing. */
#ifndef INSERT_ROUTER_H
#define INSERT_ROUTER_H

#include "base/run.h"
#include "drawing/drawing.h"

struct router;

/*
 * Between insertions, the drawing may be changed in any way, even reloaded, as long as it
 * remains one of the same graph. Ties are broken by the random numbers of `run`.
 */
struct router *router_new(struct drawing *drawing, struct run *run);
void router_free(struct router *router);

#endif
