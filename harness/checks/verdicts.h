/* The gate's verdicts for people, for programs and for CI servers. docs/ci.md describes each. */
#ifndef CHECKS_VERDICTS_H
#define CHECKS_VERDICTS_H

#include "harness/checks/gate.h"
#include "harness/support/json.h"

void verdicts_write_text(FILE *out, const Gate *gate, const Verdict *verdicts);
json_t *verdicts_json(const Gate *gate, const Verdict *verdicts);
void verdicts_write_junit(FILE *out, const Gate *gate, const Verdict *verdicts);

/* What stands in that file until there is a verdict, so that a crash cannot leave an old pass. */
void verdicts_write_unfinished_junit(FILE *out);

#endif
