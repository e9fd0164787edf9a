#include "insert/plain.h"

#include <string.h>

void
plain_search(struct plain_search *search, const struct drawing *drawing, const struct star *star,
             struct site *site)
{
	struct flood *flood = &search->flood;

	ARRAY_RESERVE(search->sums, drawing->face_limit);
	memset(search->sums.items, 0, drawing->face_limit * sizeof(cost));
	for (uint32_t i = 0; i < star->count; i++) {
		flood_from_vertex(flood, drawing, star->terminals[i].vertex);
		flood_within(flood, drawing, INFINITE_COST);
		for (face_id f = 0; f < drawing->face_limit; f++)
			search->sums.items[f] =
			    cost_add(search->sums.items[f], star->terminals[i].weight,
			             flood->distance.items[f]);
		flood_clear(flood);
	}
	for (face_id f = 0; f < drawing->face_limit; f++)
		site_offer(site, f, search->sums.items[f], INFINITE_COST);
}

void
plain_search_free(struct plain_search *search)
{
	flood_free(&search->flood);
	ARRAY_FREE(search->sums);
}
