/* Runs command lines as a user would, in a folder of the test's own, with fadbench on the PATH.
 * Declare the suite as TestSuite(name, .init = run_setup, .fini = run_teardown). */
#ifndef TESTS_SUPPORT_RUN_H
#define TESTS_SUPPORT_RUN_H

#include "harness/support/problem.h"

#include <jansson.h>

/* The texts live until run_teardown. */
typedef struct {
    int status; /* 128 + the signal if one ended it */
    const char *out, *err;
} Outcome;

/* Makes an empty folder and enters it. $SOURCE then names the source tree. */
void run_setup(void);
void run_teardown(void);

/* Whether fadbench was built with harness/platform/posix.c, which can do less. */
bool is_plain_posix(void);

Outcome run(const char *format, ...) PRINTF_LIKE(1);

/* Asserts success and returns the output. */
const char *run_output(const char *format, ...) PRINTF_LIKE(1);

/* The same, parsed. The document lives until run_teardown. */
json_t *run_json(const char *format, ...) PRINTF_LIKE(1);

/* Expects exit status 2, no output, and one line of message that holds `fragment`. */
void expect_refusal(const char *command, const char *fragment);

void write_file(const char *path, const char *text);

/* The text lives until run_teardown. */
const char *read_file(const char *path);

/* The value at a path such as "results/0/re/max_rel". Both assert that it is there. */
json_t *json_at(json_t *document, const char *path);
double json_number_at(json_t *document, const char *path);

#endif
