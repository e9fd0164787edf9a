/* Smooth curves in place of the solid links of a sound mesh, which show the same drawing. */
#ifndef PICTURE_CURVES_H
#define PICTURE_CURVES_H

#include "picture/mesh.h"

/*
 * Gives each solid arc a handle: link l becomes the cubic Bézier curve with the control points
 * handles[2l] and handles[2l + 1]. Linear time. The caller frees the array.
 */
struct point *curves_fit(const struct mesh *mesh);

/*
 * A radius around node `v`, at most `limit`, in which only the links at `v` run. `handles` is
 * NULL if they are straight. Linear in the degree of `v`.
 */
double curves_room(const struct mesh *mesh, const struct point *handles, node_id v, double limit);

#endif
