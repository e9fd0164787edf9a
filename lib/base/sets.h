/* Disjoint sets of indices of any kind, as an array of parents. Logarithmic amortized time. */
#ifndef BASE_SETS_H
#define BASE_SETS_H

#include <stdbool.h>
#include <stdint.h>

#include "base/alloc.h"

/* `count` sets of one index each. The caller frees the array. */
static inline uint32_t *
sets_new(uint32_t count)
{
	uint32_t *parent = NEW(uint32_t, count);

	for (uint32_t i = 0; i < count; i++)
		parent[i] = i;
	return parent;
}

/* The smallest index in the set of `i`. */
static inline uint32_t
sets_find(uint32_t *parent, uint32_t i)
{
	while (parent[i] != i)
		i = parent[i] = parent[parent[i]];
	return i;
}

/* Unites the sets of `a` and `b`. Returns false if they were one already. */
static inline bool
sets_unite(uint32_t *parent, uint32_t a, uint32_t b)
{
	a = sets_find(parent, a);
	b = sets_find(parent, b);
	parent[a > b ? a : b] = a > b ? b : a;
	return a != b;
}

#endif
