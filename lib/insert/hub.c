/*
 * Each terminal that is not on a face adds at least its weight to the face's price. If one face
 * has nearly all of them, that rules out nearly all others, and the rest are priced one by one.
 */
#include "insert/hub.h"

enum {
	MAX_CANDIDATES = 8
};

/* The weight of the terminals on a face. */
struct touch {
	cost weight;
	uint32_t last; /* terminal to add to it, from 1 */
};

static cost
price_of(struct flood *flood, const struct drawing *drawing, const struct star *star, face_id f)
{
	cost price = 0;

	flood_from_face(flood, drawing, f);
	flood_within(flood, drawing, INFINITE_COST);
	for (uint32_t i = 0; i < star->count; i++) {
		cost nearest = INFINITE_COST;

		FOR_HALVES_AT (h, drawing, star->terminals[i].vertex)
			if (flood->distance.items[drawing->halves[h].face] < nearest)
				nearest = flood->distance.items[drawing->halves[h].face];
		price = cost_add(price, star->terminals[i].weight, nearest);
	}
	flood_clear(flood);
	return price;
}

/* Fills `touches`, and returns the face with the most. */
static face_id
count_touches(const struct drawing *drawing, const struct star *star, struct touch *touches)
{
	face_id most = 0;

	for (uint32_t i = 0; i < star->count; i++) {
		FOR_HALVES_AT (h, drawing, star->terminals[i].vertex) {
			face_id f = drawing->halves[h].face;

			if (touches[f].last != i + 1)
				touches[f] =
				    (struct touch){ touches[f].weight + star->terminals[i].weight,
					            i + 1 };
			most = touches[f].weight > touches[most].weight ? f : most;
		}
	}
	return most;
}

bool
hub_search(struct flood *flood, const struct drawing *drawing, const struct star *star,
           struct site *site)
{
	struct touch *touches = NEW_ZEROED(struct touch, drawing->face_limit);
	cost bound = price_of(flood, drawing, star, count_touches(drawing, star, touches));
	face_id candidates[MAX_CANDIDATES + 1];
	size_t count = 0;

	bound = site->bound < bound ? site->bound : bound;
	for (face_id f = 0; f < drawing->face_limit && count <= MAX_CANDIDATES; f++)
		if (drawing->faces[f].size > 0 && star->weight - touches[f].weight <= bound)
			candidates[count++] = f;
	free(touches);
	for (size_t i = 0; count <= MAX_CANDIDATES && i < count; i++)
		site_offer(site, candidates[i], price_of(flood, drawing, star, candidates[i]),
		           INFINITE_COST);
	return count <= MAX_CANDIDATES;
}
