#include "harness/checks/check_output.h"

#include "harness/support/number.h"
#include "harness/support/origin.h"
#include "harness/support/text.h"

#include <math.h>
#include <stdlib.h>

typedef enum { SHOW_ERROR, SHOW_VALUE, SHOW_WHOLE_CHECK } WhatToShow;

static char *command_for(WhatToShow shown, const Check *check, const CheckResult *result,
                         double complex z) {
    char *const program = text_shell_word(origin_program_name());
    char *const name = text_shell_word(result->implementation->name);
    const NumberText x = number_exact(creal(z));
    const NumberText y = number_exact(cimag(z));
    char *command = NULL;
    if (shown == SHOW_WHOLE_CHECK || !implementation_takes_any_point(result->implementation)) {
        command = text_format("%s check %s%s", program, name, check->options);
    } else if (shown == SHOW_VALUE || region_of(z) == REGION_NOT_FINITE) {
        command = text_format("%s eval %s %s %s", program, name, x.text, y.text);
    } else {
        command = text_format("%s accuracy %s --x %s --y %s", program, name, x.text, y.text);
    }
    free(program);
    free(name);
    return command;
}

static NumberText amount(const CheckFailure *failure, double value) {
    return failure_is_count(failure->kind) ? number_grouped((uint64_t)value)
                                           : number_rounded(value, 3);
}

static ShortText message_of(const CheckFailure *failure) {
    static const char *const subjects[] = {[FAILURE_NONFINITE] = "the count of nonfinite results",
                                           [FAILURE_NEGATIVE] = "the count of negative V",
                                           [FAILURE_OUTSIDE] = "the count outside the domain",
                                           [FAILURE_MAX_REL] = "the largest relative error in ",
                                           [FAILURE_MAX_ULP] = "the largest ulp error in ",
                                           [FAILURE_TYPICAL] = "the typical relative error in "};
    const bool is_count = failure_is_count(failure->kind);
    const ShortText before = isnan(failure->old)
                                 ? (ShortText){""}
                                 : short_text("was %s and ", amount(failure, failure->old).text);
    return short_text("%s: %s%s %sis %s (allowed: %s); %s input %s",
                      region_name(failure->region).text, subjects[failure->kind],
                      is_count ? "" : measure_names[failure->measure], before.text,
                      amount(failure, failure->now).text, amount(failure, failure->allowed).text,
                      is_count ? "first" : "worst", number_point(failure->z).text);
}

Explanation explain_failure(const Check *check, const CheckResult *result,
                            const CheckFailure *failure) {
    WhatToShow shown = failure_is_count(failure->kind) ? SHOW_VALUE : SHOW_ERROR;
    /* The whole check must be repeated for a mean, which no single input shows, and for a count
     * that was above 0 in the baseline, since its first input may be one of the old ones. */
    if (failure->kind == FAILURE_TYPICAL || (shown == SHOW_VALUE && failure->old > 0)) {
        shown = SHOW_WHOLE_CHECK;
    }
    return (Explanation){message_of(failure), command_for(shown, check, result, failure->z)};
}

Explanation explain_property(const Check *check, const CheckResult *result, Property property) {
    const PropertyResult *const tested_property = &result->properties[property];
    const bool one_value_shows_it = property == PROPERTY_SPECIAL || property == PROPERTY_NEGATIVE;
    return (Explanation){short_text("%s: broken at %s of %s points, first at %s: %s",
                                    property_names[property],
                                    number_grouped(tested_property->broken).text,
                                    number_grouped(tested_property->tested).text,
                                    number_point(tested_property->z).text, tested_property->detail),
                         command_for(one_value_shows_it ? SHOW_VALUE : SHOW_WHOLE_CHECK, check,
                                     result, tested_property->z)};
}
