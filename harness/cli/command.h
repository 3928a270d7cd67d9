/* What a command declares about itself. Parsing and --help both work from this. */
#ifndef CLI_COMMAND_H
#define CLI_COMMAND_H

#include <stdbool.h>

typedef struct {
    const char *name;  /* with its dashes */
    const char *value; /* what follows it, or NULL for a switch */
    const char *help;
} Option;

enum { COMMAND_MAX_OPTION_LISTS = 12 };

struct Arguments;

typedef struct {
    const char *name;
    const char *summary;
    const char *usage;   /* after "fadbench NAME" */
    const char *details; /* whole lines */
    const char *example;
    const Option *options[COMMAND_MAX_OPTION_LISTS]; /* each list ends with {0} */
    bool spreads_over_ranks;                         /* under mpirun */
    int (*run)(const struct Arguments *arguments);   /* returns the exit status */
} Command;

#endif
