/* Edge insertion in a variable embedding. */
#ifndef INSERT_VARIABLE_H
#define INSERT_VARIABLE_H

#include "insert/router.h"

/*
 * Draws the pending edge `e`, which is not a loop, as cheaply as any embedding of the
 * planarization allows. Crossings stay crossings, or vanish if they turn into touches.
 * `router` is that of `drawing`, whose ids may all change. Takes the time of a few searches
 * of the whole drawing at most.
 */
void edge_insert_variable(struct drawing *drawing, struct router *router, edge_id e);

#endif
