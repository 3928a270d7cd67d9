#include "harness/checks/explanation.h"

#include "harness/support/number.h"
#include "harness/support/text.h"

#include <math.h>
#include <stdlib.h>

typedef enum { SHOW_ERROR, SHOW_VALUE, SHOW_WHOLE_CHECK } Showing;

static char *command_to(Showing showing, const Gate *gate, const CheckResult *verdict,
                        double complex z) {
    char *const name = text_shell_word(verdict->implementation->name);
    const NumberText x = number_exact(creal(z));
    const NumberText y = number_exact(cimag(z));
    char *command = NULL;
    if (showing == SHOW_WHOLE_CHECK || !implementation_takes_any_point(verdict->implementation)) {
        command = text_format("%s check %s%s", gate->program, name, gate->options);
    } else if (showing == SHOW_VALUE || region_of(z) == REGION_NOT_FINITE) {
        command = text_format("%s eval %s %s %s", gate->program, name, x.text, y.text);
    } else {
        command = text_format("%s accuracy %s --x %s --y %s", gate->program, name, x.text, y.text);
    }
    free(name);
    return command;
}

static NumberText amount(const CheckFailure *finding, double value) {
    return failure_is_count(finding->kind) ? number_grouped((uint64_t)value)
                                           : number_rounded(value, 3);
}

static char *message_of(const CheckFailure *finding) {
    static const char *const subjects[] = {[FAILURE_NONFINITE] = "the count of nonfinite results",
                                           [FAILURE_NEGATIVE] = "the count of negative V",
                                           [FAILURE_OUTSIDE] = "the count outside the domain",
                                           [FAILURE_MAX_REL] = "the largest relative error in ",
                                           [FAILURE_MAX_ULP] = "the largest ulp error in ",
                                           [FAILURE_TYPICAL] = "the typical relative error in "};
    const bool is_count = failure_is_count(finding->kind);
    TextBuffer buffer;
    FILE *const out = text_open(&buffer);
    fprintf(out, "%s: %s%s ", region_name(finding->region).text, subjects[finding->kind],
            is_count ? "" : measure_names[finding->measure]);
    if (!isnan(finding->old)) {
        fprintf(out, "was %s and ", amount(finding, finding->old).text);
    }
    fprintf(out, "is %s (allowed: %s); %s input %s", amount(finding, finding->now).text,
            amount(finding, finding->allowed).text, is_count ? "first" : "worst",
            number_point(finding->z).text);
    return text_close(&buffer);
}

Explanation explain_failure(const Gate *gate, const CheckResult *verdict,
                            const CheckFailure *finding) {
    Showing showing = failure_is_count(finding->kind) ? SHOW_VALUE : SHOW_ERROR;
    /* No one input shows a mean, and the first of a count may be one that was known. */
    if (finding->kind == FAILURE_TYPICAL || (showing == SHOW_VALUE && finding->old > 0)) {
        showing = SHOW_WHOLE_CHECK;
    }
    return (Explanation){message_of(finding), command_to(showing, gate, verdict, finding->z)};
}

Explanation explain_property(const Gate *gate, const CheckResult *verdict, Property property) {
    const PropertyResult *const result = &verdict->properties[property];
    const bool one_value_shows_it = property == PROPERTY_SPECIAL || property == PROPERTY_NEGATIVE;
    return (Explanation){
        text_format("%s: broken at %s of %s points, first at %s: %s", property_names[property],
                    number_grouped(result->broken).text, number_grouped(result->tested).text,
                    number_point(result->z).text, result->detail),
        command_to(one_value_shows_it ? SHOW_VALUE : SHOW_WHOLE_CHECK, gate, verdict, result->z)};
}

void explanation_free(Explanation *explanation) {
    free(explanation->message);
    free(explanation->command);
}
