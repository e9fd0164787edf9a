/* Standard output and standard error, as every program uses them. */
#ifndef FILTER_OUTPUT_H
#define FILTER_OUTPUT_H

#include "base/error.h"
#include "base/text.h"

/*
 * Call before the first thread starts, in a program that writes records. From then until
 * output_close(), a death by any signal leaves a truncated record on standard output, so that
 * the next stage fails instead of taking the records so far for all.
 */
void output_guard(void);

/* Writes all of `bytes`, unbuffered. Exits 1 on an error, with a message unless it is EPIPE. */
void output_write(struct span bytes);

/* Ends the output in good order, after success or after a reported error. */
void output_close(void);

/* Prints "program: file:line: message". `path` is NULL for standard input. */
void report_error(const char *path, const struct error *error);

/* Prints "program: file: note: ..." for each line of `notes`. */
void report_notes(const char *path, struct span notes);

#endif
