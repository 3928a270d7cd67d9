/* Starts another program, with no shell. */
#ifndef SUPPORT_PROCESS_H
#define SUPPORT_PROCESS_H

#include <stdbool.h>
#include <stddef.h>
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

#endif
