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

/* A baseline stores no inputs, so it cannot always tell which results have changed. */
static ShortText input_of(const CheckFailure *failure) {
    const PointText z = number_point(failure->z);
    if (failure_is_count(failure->kind)) {
        return failure->z_shows_it
                   ? short_text("first input %s", z.text)
                   : short_text("the baseline cannot tell which of them are new: the first, at %s, "
                                "may be an old one",
                                z.text);
    }
    if (!failure->z_shows_it) {
        return short_text("the baseline cannot tell at which inputs the error grew: the worst, %s, "
                          "may be unchanged",
                          z.text);
    }
    return short_text(
        "worst input %s%s", z.text,
        failure->kind == FAILURE_TYPICAL ? ", where the error is above the old largest" : "");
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
    return short_text("%s: %s%s %sis %s (allowed: %s); %s", region_name(failure->region).text,
                      subjects[failure->kind], is_count ? "" : measure_names[failure->measure],
                      before.text, amount(failure, failure->now).text,
                      amount(failure, failure->allowed).text, input_of(failure).text);
}

Explanation explain_failure(const Check *check, const CheckResult *result,
                            const CheckFailure *failure) {
    WhatToShow shown = failure_is_count(failure->kind) ? SHOW_VALUE : SHOW_ERROR;
    /* No single input shows a mean. */
    if (failure->kind == FAILURE_TYPICAL || !failure->z_shows_it) {
        shown = SHOW_WHOLE_CHECK;
    }
    return (Explanation){message_of(failure), command_for(shown, check, result, failure->z)};
}

Explanation explain_property(const Check *check, const CheckResult *result, Property property) {
    const PropertyResult *const tested_property = &result->properties[property];
    const bool one_value_shows_it = property == PROPERTY_SPECIAL || property == PROPERTY_NEGATIVE;
    const ShortText zero_signs = tested_property->zero_signs == 0
                                     ? (ShortText){""}
                                     : short_text(" (%s only by the sign of a zero)",
                                                  number_grouped(tested_property->zero_signs).text);
    return (Explanation){short_text("%s: broken at %s of %s points%s. %s", property_names[property],
                                    number_grouped(tested_property->broken).text,
                                    number_grouped(tested_property->tested).text, zero_signs.text,
                                    tested_property->detail),
                         command_for(one_value_shows_it ? SHOW_VALUE : SHOW_WHOLE_CHECK, check,
                                     result, tested_property->z)};
}
