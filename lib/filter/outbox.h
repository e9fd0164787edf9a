/* Puts the results of several threads out in the order of their input. */
#ifndef FILTER_OUTBOX_H
#define FILTER_OUTBOX_H

#include <bsd/sys/queue.h>
#include <pthread.h>

#include "base/error.h"
#include "base/text.h"

/* The results of consecutive records of one file. One thread fills it. */
struct parcel {
	struct text out;
	size_t whole;      /* bytes of `out` that belong to finished records */
	struct text notes; /* for report_notes() */
	struct text log;   /* for standard error, as it is */
	bool failed;       /* if so, `error` is reported after the rest, and the program ends */
	struct error error;
	const char *path;

	pthread_t owner;
	bool sent;
	STAILQ_ENTRY(parcel) queue;
};

struct outbox {
	pthread_mutex_t lock;
	pthread_cond_t moved;
	STAILQ_HEAD(, parcel) queue;
	size_t held; /* bytes in parcels that wait for an earlier one */
};

/* Also sees to it that fatal() lets finished records out. */
void outbox_init(struct outbox *outbox);

/* An empty parcel, next in order. Waits while too much is held up. */
struct parcel *outbox_reserve(struct outbox *outbox);

/* Writes what is whole in the parcel, if its turn has come or once it has, and takes that out. */
void outbox_flush(struct outbox *outbox, struct parcel *parcel, bool wait);

/* Hands the parcel over, to be written in its turn and freed. */
void outbox_send(struct outbox *outbox, struct parcel *parcel);

#endif
