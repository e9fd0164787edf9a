#include "filter/outbox.h"

#include <stdio.h>
#include <unistd.h>

#include "filter/output.h"
#include "filter/progress.h"

/* Enough to keep threads busy behind a slow record. */
enum {
	MAX_HELD_BYTES = 8 << 20
};

/* The lock is held, and nothing is allocated under it. */
static void
deliver(struct parcel *parcel)
{
	progress_clear();
	report_notes(parcel->path, text_span(&parcel->notes));
	output_write((struct span){ parcel->out.bytes, parcel->whole });
	if (parcel->log.length > 0)
		fwrite(parcel->log.bytes, 1, parcel->log.length, stderr);
	parcel->out.length = parcel->whole = parcel->notes.length = parcel->log.length = 0;
}

/* The lock is kept, so that no other thread is in the middle of a record at the exit. */
static void
rescue(void *argument)
{
	struct outbox *outbox = argument;
	struct parcel *first;

	pthread_mutex_lock(&outbox->lock);
	first = STAILQ_FIRST(&outbox->queue);
	if (first != NULL && pthread_equal(first->owner, pthread_self()))
		deliver(first);
	output_close();
}

void
outbox_init(struct outbox *outbox)
{
	*outbox = (struct outbox){ PTHREAD_MUTEX_INITIALIZER, PTHREAD_COND_INITIALIZER, .held = 0 };
	STAILQ_INIT(&outbox->queue);
	before_fatal(rescue, outbox);
}

struct parcel *
outbox_reserve(struct outbox *outbox)
{
	struct parcel *parcel = NEW_ZEROED(struct parcel, 1);

	parcel->owner = pthread_self();
	pthread_mutex_lock(&outbox->lock);
	while (outbox->held > MAX_HELD_BYTES)
		pthread_cond_wait(&outbox->moved, &outbox->lock);
	STAILQ_INSERT_TAIL(&outbox->queue, parcel, queue);
	pthread_mutex_unlock(&outbox->lock);
	return parcel;
}

void
outbox_flush(struct outbox *outbox, struct parcel *parcel, bool wait)
{
	pthread_mutex_lock(&outbox->lock);
	while (wait && STAILQ_FIRST(&outbox->queue) != parcel)
		pthread_cond_wait(&outbox->moved, &outbox->lock);
	if (STAILQ_FIRST(&outbox->queue) == parcel)
		deliver(parcel);
	pthread_mutex_unlock(&outbox->lock);
}

static size_t
footprint(const struct parcel *parcel)
{
	return sizeof(*parcel) + parcel->out.capacity + parcel->log.capacity;
}

void
outbox_send(struct outbox *outbox, struct parcel *parcel)
{
	pthread_mutex_lock(&outbox->lock);
	parcel->sent = true;
	outbox->held += footprint(parcel);
	while ((parcel = STAILQ_FIRST(&outbox->queue)) != NULL && parcel->sent) {
		deliver(parcel);
		if (parcel->failed) {
			/* Other threads may be deep in later records, or waiting for input. */
			report_error(parcel->path, &parcel->error);
			output_close();
			_exit(1);
		}
		STAILQ_REMOVE_HEAD(&outbox->queue, queue);
		outbox->held -= footprint(parcel);
		text_free(&parcel->out);
		text_free(&parcel->notes);
		text_free(&parcel->log);
		free(parcel);
	}
	pthread_cond_broadcast(&outbox->moved);
	pthread_mutex_unlock(&outbox->lock);
}
