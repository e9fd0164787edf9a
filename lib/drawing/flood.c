/*
 * Most edges weigh 1, and faces reached over those come in order of distance by themselves.
 * So they go in a plain queue, and only the others in a heap.
 */
#include "drawing/flood.h"

static inline void
cover_faces(struct flood *flood, face_id limit)
{
	if (limit <= flood->distance.count)
		return;
	ARRAY_RESERVE(flood->distance, limit);
	while (flood->distance.count < flood->distance.capacity)
		flood->distance.items[flood->distance.count++] = INFINITE_COST;
	ARRAY_RESERVE(flood->queue, flood->distance.count + 1);
}

static inline void
add_source(struct flood *flood, face_id f)
{
	flood->queue.items[flood->queue.count] = f;
	flood->queue.count += flood->distance.items[f] != 0;
	flood->distance.items[f] = 0;
}

void
flood_from_face(struct flood *flood, const struct drawing *drawing, face_id f)
{
	cover_faces(flood, drawing->face_limit);
	add_source(flood, f);
}

void
flood_from_vertex(struct flood *flood, const struct drawing *drawing, vertex_id v)
{
	cover_faces(flood, drawing->face_limit);
	FOR_HALVES_AT (h, drawing, v)
		add_source(flood, drawing->halves[h].face);
}

static void
reach_heavily(struct flood *flood, face_id f, cost distance)
{
	flood->distance.items[f] = distance;
	heap_push(&flood->heavy, distance, f);
	ARRAY_PUSH(flood->others, f);
}

/* Visits the faces nearer than `radius`, in order, but stops at a corner of `target` if asked. */
static inline __attribute__((always_inline)) half_id
spread(struct flood *flood, const struct drawing *drawing, cost radius, bool seeking,
       vertex_id target)
{
	const struct half *halves = drawing->halves;
	const struct segment *segments = drawing->segments;
	cost *distance = flood->distance.items;
	face_id *head = flood->queue.items, *tail = head + flood->queue.count;
	half_id corner = NO_HALF;

	while (corner == NO_HALF) {
		cost here = head < tail ? distance[*head] : INFINITE_COST;
		face_id f;

		if (flood->heavy.entries.count > 0 && flood->heavy.entries.items[0].key < here) {
			struct heap_entry entry = heap_pop(&flood->heavy);

			if ((here = entry.key) > distance[f = entry.index])
				continue;
		} else {
			f = head < tail ? *head++ : NO_FACE;
		}
		if (here >= radius)
			break;
		FOR_HALVES_OF_FACE (h, drawing, f) {
			face_id g = halves[h ^ 1].face;
			cost w = segments[h / 2].weight, known = distance[g];

			if (seeking && halves[h].origin == target) {
				corner = h;
				break;
			}
			if (w == 1) {
				*tail = g;
				tail += here + 1 < known;
				distance[g] = here + 1 < known ? here + 1 : known;
			} else if (here + w < known) {
				reach_heavily(flood, g, here + w);
			}
		}
	}
	flood->queue.count = (size_t)(tail - flood->queue.items);
	return corner;
}

void
flood_within(struct flood *flood, const struct drawing *drawing, cost radius)
{
	spread(flood, drawing, radius, false, NO_VERTEX);
}

half_id
flood_to_vertex(struct flood *flood, const struct drawing *drawing, vertex_id v)
{
	return spread(flood, drawing, INFINITE_COST, true, v);
}

void
flood_assign(struct flood *flood, face_id f, cost distance)
{
	cover_faces(flood, f + 1);
	flood->distance.items[f] = distance;
	ARRAY_PUSH(flood->others, f);
}

void
flood_clear(struct flood *flood)
{
	for (size_t i = 0; i < flood->queue.count; i++)
		flood->distance.items[flood->queue.items[i]] = INFINITE_COST;
	for (size_t i = 0; i < flood->others.count; i++)
		flood->distance.items[flood->others.items[i]] = INFINITE_COST;
	flood->queue.count = flood->heavy.entries.count = flood->others.count = 0;
}

void
flood_free(struct flood *flood)
{
	ARRAY_FREE(flood->distance);
	ARRAY_FREE(flood->queue);
	ARRAY_FREE(flood->heavy.entries);
	ARRAY_FREE(flood->others);
}
