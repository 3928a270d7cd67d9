/* Starts another program, with no shell. */
#ifndef SUPPORT_PROCESS_H
#define SUPPORT_PROCESS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>
#include <sys/types.h>

typedef struct {
    const char *program;          /* a path, or a name to look for on the PATH */
    const char *const *arguments; /* the first is the program's own name; ends with NULL */
    /* Our descriptors that become its 0, 1, 2 and so on, in that order. It inherits the rest. */
    const int *descriptors;
    size_t descriptor_count;
    char *const *environment; /* NULL for ours */
    bool in_own_group;        /* of processes, where Ctrl-C does not reach it */
} ProcessSpec;

/* Returns 0, or the error number if the program could not be started. */
int process_start(const ProcessSpec *spec, pid_t *pid);

typedef struct {
    int status; /* as a shell gives it: 127 if it could not be started, 128 + a signal */
    char *out, *err;
} ProcessResult;

/* Runs the program to its end. It reads `input` from the start, or nothing if that is NULL. */
ProcessResult process_run(const char *program, const char *const *arguments, FILE *input);
void process_result_free(const ProcessResult *result);

#endif
