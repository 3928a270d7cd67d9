/* Runs another program, with no shell, on files that have no names and so cannot be left behind. */
#ifndef FIGURES_TOOL_H
#define FIGURES_TOOL_H

#include "harness/support/problem.h"

#include <stddef.h>

typedef struct {
    char *bytes; /* a zero follows the last */
    size_t size;
} Bytes;

/* The last place where `text` stands, or NULL. The bytes may hold zeros. */
char *bytes_find_last(Bytes bytes, const char *text);

#define TOOL_INPUT "/dev/stdin"
#define TOOL_DATA "/dev/fd/3"

typedef struct ToolRun ToolRun;

/* `words` ends with NULL; the first is looked for on the PATH, and must outlive the run. The
 * program can read `input` and `data` at the paths above; they are copied. */
ToolRun *tool_start(const char *const *words, Bytes input, Bytes data);

/* Waits for the program, and frees the run. It has failed unless it writes something, exits with 0
 * and gives no warning about its input. On success the caller frees `output->bytes`. */
bool tool_finish(ToolRun *run, Bytes *output, Problem *problem);

#endif
