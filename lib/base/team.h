/* Threads that have no record of their own left lend a hand to those that do. */
#ifndef BASE_TEAM_H
#define BASE_TEAM_H

#include <stdint.h>

struct team;

/* Does one of the independent parts of a task. */
typedef void team_part(void *task, uint32_t part);

struct team *team_new(uint32_t size);
void team_free(struct team *team);

/* The number of threads. A NULL team is the calling thread alone. */
uint32_t team_size(const struct team *team);

/* Runs the parts from 0 to `count` - 1, with whatever help there is, and waits for them. */
void team_run(struct team *team, team_part *part, void *task, uint32_t count);

/* Helps the other threads until all of the team have called this. */
void team_serve(struct team *team);

#endif
