/* Completing a drawing by star insertion: the chordless cycle and mixed insertion methods. */
#ifndef HEURISTIC_STARS_H
#define HEURISTIC_STARS_H

#include "base/error.h"
#include "heuristic/simplify.h"

/*
 * Which ends of a pending edge are reinserted, when neither is a cut vertex: both, one at random,
 * or the one of higher or lower degree, in the graph or among such edges.
 */
enum endpoint_rule {
	ENDPOINT_BOTH,
	ENDPOINT_RANDOM,
	ENDPOINT_HIGH_G,
	ENDPOINT_LOW_G,
	ENDPOINT_HIGH_F,
	ENDPOINT_LOW_F,
};

/* Draws all pending edges, and leaves the drawing simple. Fails at the limits of a drawing. */
bool insert_stars(struct drawing *drawing, struct run *run, enum endpoint_rule rule,
                  struct error *error);

/* Its two halves, for a simple drawing. */

/* ccm: adds the unplaced vertices one by one, each time one with the most placed neighbours. */
bool ccm(struct simplifier *simplifier, struct error *error);

/* mim: draws the pending edges, whose ends are placed, by reinserting those ends. */
bool mim(struct simplifier *simplifier, enum endpoint_rule rule, struct error *error);

#endif
