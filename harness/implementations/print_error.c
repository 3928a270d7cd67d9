/* What is lost when results reach us as text with fewer digits than their precision needs. */
#include "harness/implementations/implementation.h"
#include "harness/support/number.h"
#include "harness/support/text.h"

#include <math.h>
#include <stdlib.h>

/* A number with all the digits of its precision reads back as itself, and so has lost nothing. */
static ValueFileFacts digits_of(const Implementation *implementation) {
    const UserCodeKind *const kind = implementation->user_code;
    const Precision *const precision = implementation_function(implementation)->precision;
    const ValueFileFacts exact = {.value_digits = FULL_DIGITS};
    ValueFileFacts facts = kind != NULL && kind->printed_digits != NULL
                               ? kind->printed_digits(implementation->state)
                               : exact;
    if (facts.value_digits >= precision->digits) {
        facts.value_digits = FULL_DIGITS;
    }
    facts.points_rounded &= facts.point_digits < precision->digits;
    return facts.holds_floats && precision == &single_precision ? exact : facts;
}

static double rounding_to(int digits) {
    return digits >= FULL_DIGITS ? 0 : 5 * pow(10, -digits);
}

/* Function.condition counts what grows with z, such as the 2|z|^2 of exp(-z^2). The slowly changing
 * factors beside it may magnify a change of z a few times more. */
enum { CONDITION_MARGIN = 3 };

double implementation_print_error(const Implementation *implementation, double complex z) {
    const ValueFileFacts facts = digits_of(implementation);
    if (!facts.points_rounded) {
        return rounding_to(facts.value_digits);
    }
    const FunctionSpec *const spec = implementation_function(implementation);
    const double condition =
        spec->function->condition != NULL ? spec->function->condition(spec->parameters, z) : 1;
    return rounding_to(facts.value_digits) +
           expm1(rounding_to(facts.point_digits) * (condition + CONDITION_MARGIN));
}

char *implementation_caveat(const Implementation *implementation) {
    const char *const name = implementation->name;
    const FunctionSpec *const spec = implementation_function(implementation);
    const ValueFileFacts facts = digits_of(implementation);
    if (facts.points_rounded) {
        return text_format("%s has %s rounded to %d digits, so its values may belong "
                           "to other points and the errors may be the file's; write %d digits",
                           name, spec->function->takes_y ? "x and y that look" : "x that looks",
                           facts.point_digits, spec->precision->digits);
    }
    if (facts.value_digits >= FULL_DIGITS) {
        return NULL;
    }
    return text_format(
        "%s carries only %d significant digits%s, so errors up to %s may be the "
        "%s's and not the method's; write %d digits",
        name, facts.value_digits, facts.value_decimals > 0 ? " in its smallest value" : "",
        number_rounded(rounding_to(facts.value_digits), 1).text,
        implementation_file(implementation) != NULL ? "file" : "text", spec->precision->digits);
}

void implementation_warn_of_caveat(const Implementation *implementation) {
    char *const caveat = implementation_caveat(implementation);
    if (caveat != NULL) {
        warn("note: %s", caveat);
    }
    free(caveat);
}
