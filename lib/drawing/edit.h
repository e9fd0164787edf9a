/*
 * The operations that change a drawing. Each keeps it valid, with its counts and its cost.
 * Where faces split or merge, the time is that of walking around the smaller one.
 */
#ifndef DRAWING_EDIT_H
#define DRAWING_EDIT_H

#include "drawing/drawing.h"

/*
 * Draws an edge one segment at a time: pen_down(), any number of pen_cross(), pen_up().
 * A corner of a vertex is named by the half-edge that leaves it with that corner on its left.
 * A vertex that is not placed has the one corner NO_HALF.
 */
struct pen {
	struct drawing *drawing;
	dart_id dart;   /* the edge, and the direction in which it is being drawn */
	vertex_id node; /* where the pen is: at the dart's tail, and then at a CROSSING */
	half_id corner; /* its corner there */
	face_id split;  /* the face that the last segment cut off the one it ran in, or NO_FACE */
};

/* Starts the pending edge of `dart` in a corner of its tail. */
struct pen pen_down(struct drawing *drawing, dart_id dart, half_id corner);

/* Draws across the pen's face and over its half-edge `h`, into the face of the twin. */
void pen_cross(struct pen *pen, half_id h);

/* Ends the edge in a corner of its head: one in the pen's face, or any in another piece. */
void pen_up(struct pen *pen, half_id corner);

/* Makes the drawn edge `e` pending. That may leave its ends unplaced, or split its piece. */
void drawing_erase_edge(struct drawing *drawing, edge_id e);

/*
 * Removes the crossing at which `h` starts by turning it into a touch, and pulling that apart.
 * `h` joins the next half-edge clockwise, and the other two join each other. The caller has
 * given each pair to one edge, and accounts for the cost.
 */
void drawing_uncross(struct drawing *drawing, half_id h);

/*
 * Two edges run from one point to a common crossing: `a` and `b` leave the point, and `last_a`
 * and `last_b` reach the crossing. Exchanges the two stretches, which removes that crossing,
 * and the point too if it is one. Neither edge crosses itself. Linear in the edges' crossings.
 */
void drawing_swap_stretches(struct drawing *drawing, half_id a, half_id last_a, half_id b,
                            half_id last_b);

#endif
