/*
 * With LD_PRELOAD, makes allocation number FAIL_AT fail, in the program or in any library.
 * Without FAIL_AT, it prints the number of allocations to standard error at exit.
 */
#include <errno.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

/* The GNU C library's own allocator, under the second name that it exports for this purpose. */
void *real_malloc(size_t size) __asm__("__libc_malloc");
void *real_calloc(size_t count, size_t size) __asm__("__libc_calloc");
void *real_realloc(void *memory, size_t size) __asm__("__libc_realloc");

static atomic_long allocations;
static long fail_at;

/* Counting starts here, once the libraries that the program links have set themselves up. */
static __attribute__((constructor)) void
start(void)
{
	const char *setting = getenv("FAIL_AT");

	fail_at = setting != NULL ? strtol(setting, NULL, 10) : 0;
	allocations = 0;
}

static __attribute__((destructor)) void
finish(void)
{
	if (fail_at == 0)
		fprintf(stderr, "%ld\n", atomic_load(&allocations));
}

static bool
must_fail(void)
{
	if (++allocations != fail_at)
		return false;
	errno = ENOMEM;
	return true;
}

void *
malloc(size_t size)
{
	return must_fail() ? NULL : real_malloc(size);
}

void *
calloc(size_t count, size_t size)
{
	return must_fail() ? NULL : real_calloc(count, size);
}

void *
realloc(void *memory, size_t size)
{
	return must_fail() ? NULL : real_realloc(memory, size);
}
