/* The gate's verdicts for people, for programs and for CI servers. docs/ci.md describes each. */
#ifndef CHECKS_CHECK_OUTPUT_H
#define CHECKS_CHECK_OUTPUT_H

#include "harness/checks/gate.h"
#include "harness/support/json.h"

void check_write_text(FILE *out, const Gate *gate, const CheckResult *verdicts);
json_t *check_json(const Gate *gate, const CheckResult *verdicts);
void check_write_junit(FILE *out, const Gate *gate, const CheckResult *verdicts);

/* What stands in that file until there is a verdict, so that a crash cannot leave an old pass. */
void check_write_unfinished_junit(FILE *out);

#endif
