#include "base/names.h"

#include <sys/random.h>

#include "base/random.h"

/* Names this short are their own tags, so that finding one never reads the pool. */
enum {
	SHORT_NAME = 7,
	FIRST_SLOTS = 64
};

struct name_slot {
	uint64_t tag; /* 0 in an empty slot */
	name_id id;
};

static inline uint64_t
tag_of(const struct names *names, struct span name)
{
	uint64_t tag = 1;

	if (name.length > SHORT_NAME)
		return span_hash(name, names->key) | UINT64_C(1) << 63;
	for (size_t i = 0; i < name.length; i++)
		tag = tag << 8 | (unsigned char)name.start[i];
	return tag;
}

static inline size_t
home_of(const struct names *names, uint64_t tag)
{
	uint64_t hash = mix(tag ^ names->key, UINT64_C(0x9e3779b97f4a7c15));

	return (size_t)mix(hash, UINT64_C(0xe7037ed1a0b428db)) & (names->slot_count - 1);
}

/* The slot that holds `name`, or the empty one where it belongs. */
static inline struct name_slot *
slot_of(const struct names *names, struct span name, uint64_t tag)
{
	for (size_t i = home_of(names, tag);; i = (i + 1) & (names->slot_count - 1)) {
		struct name_slot *slot = &names->slots[i];

		if (slot->tag == 0)
			return slot;
		if (slot->tag == tag &&
		    (name.length <= SHORT_NAME || span_equal(names_get(names, slot->id), name)))
			return slot;
	}
}

static void
grow(struct names *names)
{
	struct name_slot *old = names->slots;
	size_t old_count = names->slot_count;

	/* Without entropy, the set's address is still hard to guess. */
	if (names->key == 0 && getrandom(&names->key, sizeof(names->key), GRND_NONBLOCK) < 0)
		names->key = (uintptr_t)names;
	names->slot_count = old_count > 0 ? 2 * old_count : FIRST_SLOTS;
	names->slots = NEW_ZEROED(struct name_slot, names->slot_count);
	for (size_t i = 0; i < old_count; i++) {
		size_t j;

		if (old[i].tag == 0)
			continue;
		j = home_of(names, old[i].tag);
		while (names->slots[j].tag != 0)
			j = (j + 1) & (names->slot_count - 1);
		names->slots[j] = old[i];
	}
	free(old);
}

name_id
names_find(const struct names *names, struct span name)
{
	const struct name_slot *slot;

	if (names->count == 0)
		return NO_NAME;
	slot = slot_of(names, name, tag_of(names, name));
	return slot->tag != 0 ? slot->id : NO_NAME;
}

name_id
names_intern(struct names *names, struct span name)
{
	struct name_slot *slot;
	uint64_t tag;

	if (2 * (size_t)names->count >= names->slot_count)
		grow(names);
	tag = tag_of(names, name);
	slot = slot_of(names, name, tag);
	if (slot->tag == 0) {
		*slot = (struct name_slot){ tag, names->count++ };
		text_add(&names->pool, name);
		ARRAY_PUSH(names->ends, names->pool.length);
	}
	return slot->id;
}

void
names_clear(struct names *names)
{
	/* A table that was mostly unused would cost more to wipe than to grow again. */
	if (names->slot_count > 16 * ((size_t)names->count + FIRST_SLOTS)) {
		free(names->slots);
		names->slots = NULL;
		names->slot_count = 0;
	} else if (names->count > 0) {
		memset(names->slots, 0, names->slot_count * sizeof(*names->slots));
	}
	names->count = 0;
	names->pool.length = 0;
	names->ends.count = 0;
}

void
names_free(struct names *names)
{
	text_free(&names->pool);
	ARRAY_FREE(names->ends);
	free(names->slots);
	*names = (struct names){ 0 };
}
