/* What a command declares about itself. Parsing and --help both work from this. */
#ifndef CLI_COMMAND_H
#define CLI_COMMAND_H

typedef struct {
    const char *name;  /* with its dashes */
    const char *value; /* what follows it, or NULL for a switch */
    const char *help;
} Option;

enum { COMMAND_MAX_OPTION_LISTS = 6 };

struct Arguments;

typedef struct {
    const char *name;
    const char *summary;
    const char *usage;   /* after "fadbench NAME" */
    const char *details; /* whole lines */
    const char *example;
    const Option *options[COMMAND_MAX_OPTION_LISTS]; /* each list ends with {0} */
    int (*run)(const struct Arguments *arguments);   /* returns the exit status */
} Command;

#endif
