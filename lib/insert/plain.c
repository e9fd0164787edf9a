/*
 * The distances from every terminal to every face, summed. Edges that were inserted well run
 * along shortest paths, so any shortest path follows a few of them in turn. Sweeping a vector of
 * distances along all edges therefore settles in five to ten passes, without a queue or a branch.
 * Where it does not, or the numbers outgrow the lanes, there is one flood a terminal instead.
 */
#include "insert/plain.h"

#include <string.h>

enum {
	MAX_SWEEPS = 64,
	LARGE_DRAWING = 10000, /* in segments */
	/* The fields may be this many, or take this much memory. */
	MAX_FIELDS = 16,
	MAX_FIELD_BYTES = 1 << 26
};

/* What is known of one group of terminals. */
struct field {
	ARRAY(struct lanes) memory;
	struct lanes *distance; /* of each face; in that memory, within one cache line each */
	ARRAY(int32_t) sums;
	uint32_t sweeps;
};

struct task {
	struct plain_search *search;
	const struct drawing *drawing;
	const struct star *star;
	uint32_t tours; /* in use */
};

static uint32_t
count_groups(const struct star *star)
{
	return (star->count + LANES - 1) / LANES;
}

static void
plan_tour(void *argument, uint32_t share)
{
	const struct task *task = argument;

	tour_plan(&task->search->tours[share], task->drawing, share, task->tours);
}

/* One pass along all tours. Returns whether it lowered a distance. */
static bool
sweep(const struct task *task, struct lanes *distance)
{
	bool lowered = false;

	for (uint32_t i = 0; i < task->tours; i++) {
		const struct tour *tour = &task->search->tours[i];

		lowered |= task->search->sweeper->sweep(distance, tour->strides.items,
		                                        tour->strides.count);
	}
	return lowered;
}

static void
fill_field(void *argument, uint32_t group)
{
	const struct task *task = argument;
	const struct plain_search *search = task->search;
	const struct drawing *drawing = task->drawing;
	struct field *field = &search->fields.items[group];
	struct lanes weights = { 0 }, unknown = { 0 }, *distance;
	uint32_t first = group * LANES, count = task->star->count - first;

	count = count < LANES ? count : LANES;
	ARRAY_RESERVE(field->memory, drawing->face_limit + 1);
	ARRAY_RESERVE(field->sums, drawing->face_limit);
	field->distance = distance =
	    (struct lanes *)((char *)field->memory.items +
	                     -(uintptr_t)field->memory.items % sizeof(struct lanes));
	for (uint32_t l = 0; l < count; l++) {
		weights.lane[l] = (int16_t)task->star->terminals[first + l].weight;
		unknown.lane[l] = FAR;
	}
	for (face_id f = 0; f < drawing->face_limit; f++)
		distance[f] = unknown;
	for (uint32_t l = 0; l < count; l++)
		FOR_HALVES_AT (h, drawing, task->star->terminals[first + l].vertex)
			distance[drawing->halves[h].face].lane[l] = 0;
	for (field->sweeps = 1; field->sweeps <= MAX_SWEEPS; field->sweeps++)
		if (!sweep(task, distance))
			break;
	search->sweeper->add_up(distance, &weights, field->sums.items, drawing->face_limit);
}

static int16_t
distance_of(const struct plain_search *search, uint32_t terminal, face_id f)
{
	return search->fields.items[terminal / LANES].distance[f].lane[terminal % LANES];
}

/* Offers the faces by their sums, and returns false if those may be too low for the one kept. */
static bool
choose_by_sweeps(struct plain_search *search, const struct drawing *drawing,
                 const struct star *star, struct site *site, struct team *team, size_t *work)
{
	struct task task = { search, drawing, star, 1 };
	size_t strides = 0;
	uint32_t groups = count_groups(star);

	if (search->sweeper == NULL)
		search->sweeper = avx2_sweeper() != NULL ? avx2_sweeper() : &portable_sweeper;
	while (search->fields.count < groups)
		ARRAY_PUSH(search->fields, (struct field){ 0 });
	if (drawing->segment_limit > LARGE_DRAWING)
		task.tours = LENGTH(search->tours);
	team_run(team, plan_tour, &task, task.tours);
	for (uint32_t i = 0; i < task.tours; i++)
		strides += search->tours[i].strides.count;
	team_run(team, fill_field, &task, groups);
	for (uint32_t g = 0; g < groups; g++) {
		*work += (search->fields.items[g].sweeps + 4) * strides / 16;
		if (search->fields.items[g].sweeps > MAX_SWEEPS)
			return false;
	}
	for (face_id f = 0; f < drawing->face_limit; f++) {
		cost sum = 0;

		for (uint32_t g = 0; g < groups; g++)
			sum += search->fields.items[g].sums.items[f];
		site_offer(site, f, sum, INFINITE_COST);
	}
	for (uint32_t i = 0; site->face != NO_FACE && i < star->count; i++)
		if (distance_of(search, i, site->face) == FAR)
			return false;
	return true;
}

/* Follows the terminal's distances down from the site, and notes how far from that each face is. */
static void
mark_path(const struct plain_search *search, const struct drawing *drawing, uint32_t terminal,
          const struct site *site, struct flood *flood)
{
	const struct half *halves = drawing->halves;
	cost whole = distance_of(search, terminal, site->face);
	half_id h = drawing->faces[site->face].half;

	for (cost left = whole; left > 0; h ^= 1) {
		bool backwards = rng_next(site->rng) & 1;

		do
			h = backwards ? halves[h].prev : halves[h].next;
		while (distance_of(search, terminal, halves[h ^ 1].face) +
		           (cost)drawing->segments[h / 2].weight !=
		       left);
		left -= drawing->segments[h / 2].weight;
		flood_assign(flood, halves[h ^ 1].face, whole - left);
	}
}

static void
choose_by_floods(struct plain_search *search, const struct drawing *drawing,
                 const struct star *star, struct site *site, struct flood *flood)
{
	cost *sums;

	ARRAY_RESERVE(search->sums, drawing->face_limit);
	sums = memset(search->sums.items, 0, drawing->face_limit * sizeof(*sums));
	for (uint32_t i = 0; i < star->count; i++) {
		flood_from_vertex(flood, drawing, star->terminals[i].vertex);
		flood_within(flood, drawing, INFINITE_COST);
		for (face_id f = 0; f < drawing->face_limit; f++)
			sums[f] =
			    cost_add(sums[f], star->terminals[i].weight, flood->distance.items[f]);
		flood_clear(flood);
	}
	for (face_id f = 0; f < drawing->face_limit; f++)
		site_offer(site, f, sums[f], INFINITE_COST);
}

static bool
fits_lanes(const struct drawing *drawing, const struct star *star)
{
	for (uint32_t i = 0; i < star->count; i++)
		if (star->terminals[i].weight > MAX_LANE_WEIGHT)
			return false;
	return count_groups(star) <= MAX_FIELDS ||
	       (size_t)count_groups(star) * drawing->face_limit * sizeof(struct lanes) <=
	           MAX_FIELD_BYTES;
}

size_t
plain_search(struct plain_search *search, const struct drawing *drawing, const struct star *star,
             struct site *site, struct flood *flood, struct team *team)
{
	const struct site blank = *site;
	size_t work = 0;

	if (fits_lanes(drawing, star) &&
	    choose_by_sweeps(search, drawing, star, site, team, &work)) {
		if (site->face != NO_FACE)
			flood_from_face(flood, drawing, site->face);
		for (uint32_t i = 0; site->face != NO_FACE && i < star->count; i++)
			mark_path(search, drawing, i, site, flood);
		return work;
	}
	*site = blank;
	choose_by_floods(search, drawing, star, site, flood);
	if (site->face != NO_FACE) {
		flood_from_face(flood, drawing, site->face);
		flood_within(flood, drawing, INFINITE_COST);
	}
	return work + (star->count + 1) * (size_t)drawing->face_limit / 2;
}

void
plain_search_free(struct plain_search *search)
{
	for (size_t i = 0; i < search->fields.count; i++) {
		ARRAY_FREE(search->fields.items[i].memory);
		ARRAY_FREE(search->fields.items[i].sums);
	}
	ARRAY_FREE(search->fields);
	ARRAY_FREE(search->sums);
	for (size_t i = 0; i < LENGTH(search->tours); i++)
		tour_free(&search->tours[i]);
}
