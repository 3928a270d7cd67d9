/* The results of a check, for people, for programs and for CI servers. docs/ci.md describes each.
 */
#ifndef CHECKS_CHECK_OUTPUT_H
#define CHECKS_CHECK_OUTPUT_H

#include "harness/checks/check.h"
#include "harness/support/json.h"

void check_write_text(FILE *out, const Check *check, const CheckResult *results);
json_t *check_json(const Check *check, const CheckResult *results);
void check_save_junit(const char *path, const Check *check, const CheckResult *results);

/* Call it before the check starts. It saves a file with one error in it, so that a crash cannot
 * leave an earlier run's pass in place. Fails if the path holds something other than XML. */
void check_save_unfinished_junit(const char *path);

/* What --update prints: the names of the entries that it wrote. */
void check_write_update_text(FILE *out, const Baseline *recorded);
json_t *check_update_json(const PointSet *points, const Baseline *recorded);

/* A failure in words, the same in every form of output. */
typedef struct {
    ShortText message; /* what went wrong, and at which input */
    char *command;     /* a shell command that reproduces it; the caller frees it */
} Explanation;

Explanation explain_failure(const Check *check, const CheckResult *result,
                            const CheckFailure *failure);

/* For a property that is broken. */
Explanation explain_property(const Check *check, const CheckResult *result, Property property);

#endif
