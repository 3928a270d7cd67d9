#include "harness/tests/support/run.h"

#include <criterion/criterion.h>
#include <string.h>

TestSuite(baseline_held, .init = run_setup, .fini = run_teardown);

Test(baseline_held, no_built_in_setting_is_missing_or_has_got_worse) {
    const Outcome outcome =
        run("fadbench check --built-in --baseline \"$SOURCE/results/baseline.json\" --skip all");
    cr_expect_eq(outcome.status, 0, "%s%s`make baseline` accepts a change that is meant.",
                 outcome.out, outcome.err);
    cr_expect_null(strstr(outcome.err, "is not checked"), "%s", outcome.err);
}
