#include "base/random.h"

#include <math.h>

#include "base/alloc.h"

struct rng
rng_seeded(uint64_t seed, uint64_t stream)
{
	struct rng rng = { seed };

	rng.state = rng_next(&rng) ^ stream;
	rng.state = rng_next(&rng);
	return rng;
}

double
rng_exponential(struct rng *rng)
{
	/* With u = m 2^k, ln u = k ln 2 + 2 artanh((m - 1) / (m + 1)). */
	int k;
	double m = frexp(rng_fraction(rng), &k);
	double z = (m - 1) / (m + 1), zz = z * z;

	return -(k * M_LN2 + 2 * z * (1 + zz * (1.0 / 3 + zz * (1.0 / 5 + zz / 7))));
}

void
rng_shuffle(struct rng *rng, uint32_t *items, size_t count)
{
	for (size_t i = count; i > 1; i--) {
		uint32_t j = rng_below(rng, (uint32_t)i), item = items[j];

		items[j] = items[i - 1];
		items[i - 1] = item;
	}
}

static uint32_t *
permute_runs(struct rng *rng, uint32_t count, size_t run)
{
	uint32_t *items = NEW(uint32_t, count);

	for (uint32_t i = 0; i < count; i++)
		items[i] = i;
	for (size_t first = 0; first < count; first += run)
		rng_shuffle(rng, items + first, count - first < run ? count - first : run);
	return items;
}

uint32_t *
rng_permutation(struct rng *rng, uint32_t count)
{
	return permute_runs(rng, count, count);
}

uint32_t *
rng_local_permutation(struct rng *rng, uint32_t count)
{
	return permute_runs(rng, count, 1024);
}
