/* A command's words, split into options and operands. Every mistake fails with one line.
 *
 * getopt_long would take a negative coordinate for an option, and would accept abbreviations that
 * a later option could make ambiguous, so it is not used. */
#ifndef CLI_ARGUMENTS_H
#define CLI_ARGUMENTS_H

#include "harness/cli/command.h"
#include "harness/functions/function.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { ARGUMENTS_MAX_OPERANDS = 100 };

typedef struct {
    const Option *option;
    const char *value;
} GivenOption;

typedef struct Arguments {
    const Command *command;
    const char **operands;
    size_t operand_count;
    GivenOption *given;
    size_t given_count;
    const FunctionSpec *function; /* what the options select; set before a command runs */
} Arguments;

/* Takes "--name value" and "--name=value". After "--" every word is an operand. */
Arguments arguments_parse(const Command *command, size_t count, char *const *words);
void arguments_free(Arguments *arguments);

/* The option's value; "" for a switch; NULL if it was not given. */
const char *argument_text(const Arguments *arguments, const char *name);

/* For --label, the one option that may be repeated: stores at most `most` of its values, and
 * returns how many there are. */
size_t argument_texts(const Arguments *arguments, const char *name, size_t most,
                      const char **texts);

static inline bool argument_given(const Arguments *arguments, const char *name) {
    return argument_text(arguments, name) != NULL;
}

uint64_t argument_count(const Arguments *arguments, const char *name, uint64_t preset,
                        uint64_t lowest, uint64_t highest);

/* A finite number of at least `lowest`. */
double argument_real(const Arguments *arguments, const char *name, double preset, double lowest);

/* A length of time, from `lowest` to about eleven days. */
double argument_seconds(const Arguments *arguments, const char *name, double preset, double lowest);

/* The place of the value among `choices`, which end with NULL. The first is the default. */
size_t argument_choice(const Arguments *arguments, const char *name, const char *const *choices);

/* Fails with the problem and the command's usage. */
_Noreturn void arguments_refuse(const Arguments *arguments, const char *problem);

/* Fails if there are more operands than this. */
void arguments_limit_operands(const Arguments *arguments, size_t most);

#endif
