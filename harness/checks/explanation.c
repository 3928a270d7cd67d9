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
    const FunctionSpec *const spec = sweep_function(&check->sweep);
    const bool takes_y = spec->function->takes_y;
    const NumberText x = number_exact(creal(z));
    const NumberText y = number_exact(cimag(z));
    char *command = NULL;
    if (shown == SHOW_WHOLE_CHECK || !implementation_takes_any_point(result->implementation)) {
        command = text_format("%s check %s%s", program, name, check->options);
    } else if (shown == SHOW_VALUE || !isfinite(creal(z)) || !isfinite(cimag(z))) {
        command = text_format("%s eval %s %s%s%s%s", program, name, x.text, takes_y ? " " : "",
                              takes_y ? y.text : "", function_spec_options(spec, false).text);
    } else {
        command = text_format("%s accuracy %s --x %s%s%s%s", program, name, x.text,
                              takes_y ? " --y " : "", takes_y ? y.text : "",
                              function_spec_options(spec, true).text);
    }
    free(program);
    free(name);
    return command;
}

/* A baseline stores no inputs, so it cannot always tell which results have changed. */
static ShortText input_of(const Function *function, const CheckFailure *failure) {
    const ShortText z = function_input_text(function, failure->z);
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

static ShortText message_of(const Function *function, const CheckFailure *failure) {
    const FailureKind kind = failure->kind;
    const ShortText before =
        isnan(failure->old)
            ? (ShortText){""}
            : short_text("was %s and ", failure_amount_text(kind, failure->old).text);
    return short_text(
        "%s: %s %sis %s (allowed: %s); %s", region_name(function, failure->region).text,
        failure_subject(function, kind, failure->measure).text, before.text,
        failure_amount_text(kind, failure->now).text,
        failure_amount_text(kind, failure->allowed).text, input_of(function, failure).text);
}

Explanation explain_failure(const Check *check, const CheckResult *result,
                            const CheckFailure *failure) {
    WhatToShow shown = failure_is_count(failure->kind) ? SHOW_VALUE : SHOW_ERROR;
    /* No single input shows a mean. */
    if (failure->kind == FAILURE_TYPICAL || !failure->z_shows_it) {
        shown = SHOW_WHOLE_CHECK;
    }
    return (Explanation){message_of(sweep_function(&check->sweep)->function, failure),
                         command_for(shown, check, result, failure->z)};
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
