/*
 * A stream cut between two records is a valid stream, and a process that is killed cannot say
 * so. So a guard does: a forked child that sleeps until its parent is gone, and then opens a
 * record that it never ends. A parent that leaves in good order dismisses it first.
 */
#include "filter/output.h"

#include <err.h>
#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

static pid_t guard; /* as much the process's own as standard output is */

static noreturn void
stand_guard(int lifeline)
{
	char line[128], ignored;
	int length = snprintf(line, sizeof(line), "\nplanarization 1 %.80s-was-killed\n",
	                      program_invocation_short_name);

	prctl(PR_SET_NAME, "plz-guard"); /* so that pkill spares it */
	close(STDIN_FILENO);
	if (read(lifeline, &ignored, 1) == 0 && write(STDOUT_FILENO, line, (size_t)length) < 0)
		_exit(1);
	_exit(0);
}

static void
close_on_fatal(void *unused)
{
	(void)unused;
	output_close();
}

void
output_guard(void)
{
	sigset_t all, before;
	int lifeline[2];

	before_fatal(close_on_fatal, NULL);
	if (isatty(STDOUT_FILENO) || errno == EBADF || pipe(lifeline) < 0)
		return;
	sigfillset(&all);
	sigprocmask(SIG_SETMASK, &all, &before);
	guard = fork();
	if (guard == 0) {
		close(lifeline[1]);
		stand_guard(lifeline[0]);
	}
	sigprocmask(SIG_SETMASK, &before, NULL);
	close(lifeline[0]);
}

void
output_close(void)
{
	if (guard <= 0)
		return;
	kill(guard, SIGKILL);
	while (waitpid(guard, NULL, 0) < 0 && errno == EINTR)
		continue;
	guard = 0;
}

void
output_write(struct span bytes)
{
	while (bytes.length > 0) {
		ssize_t count = write(STDOUT_FILENO, bytes.start, bytes.length);

		if (count >= 0) {
			bytes = span_after(bytes, (size_t)count);
		} else if (errno == EAGAIN) {
			poll(&(struct pollfd){ .fd = STDOUT_FILENO, .events = POLLOUT }, 1, -1);
		} else if (errno != EINTR) {
			if (errno != EPIPE)
				warn("standard output");
			output_close();
			_exit(1);
		}
	}
}

/* Not warnx(), which writes a line in pieces that mix with those of the other stages. */
void
report_error(const char *path, const struct error *error)
{
	char line[24] = "";

	if (error->line > 0)
		snprintf(line, sizeof(line), ":%zu", error->line);
	fprintf(stderr, "%s: %s%s: %s\n", program_invocation_short_name,
	        path != NULL ? path : "stdin", line, error->message);
}

void
report_notes(const char *path, struct span notes)
{
	while (notes.length > 0) {
		struct span note = span_take_line(&notes);

		fprintf(stderr, "%s: %s: note: %.*s\n", program_invocation_short_name,
		        path != NULL ? path : "stdin", (int)note.length, note.start);
	}
}
