#include "base/sort.h"

#include <string.h>

#include "base/alloc.h"

enum {
	DIGIT_BITS = 6,
	DIGITS = 1 << DIGIT_BITS
};

void
sort_by_key(uint32_t *items, size_t count, const uint32_t *key)
{
	uint32_t *copy = NEW(uint32_t, count), differing = 0;

	for (size_t i = 0; i < count; i++)
		differing |= key[items[i]] ^ key[items[0]];
	for (unsigned shift = 0; shift < 32 && differing >> shift != 0; shift += DIGIT_BITS) {
		size_t next[DIGITS + 1] = { 0 };

		memcpy(copy, items, count * sizeof(*items));
		for (size_t i = 0; i < count; i++)
			next[(key[copy[i]] >> shift) % DIGITS + 1]++;
		for (size_t digit = 1; digit < DIGITS; digit++)
			next[digit] += next[digit - 1];
		for (size_t i = 0; i < count; i++)
			items[next[(key[copy[i]] >> shift) % DIGITS]++] = copy[i];
	}
	free(copy);
}
