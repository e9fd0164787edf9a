/* Radix sort of indices of any kind. */
#ifndef BASE_SORT_H
#define BASE_SORT_H

#include <stddef.h>
#include <stdint.h>

/* Sorts `items` by rising `key[item]`, keeping the order of equals. Linear time. */
void sort_by_key(uint32_t *items, size_t count, const uint32_t *key);

#endif
