/* What is lost when results reach us as text with fewer than 17 digits. */
#include "harness/implementations/implementation.h"
#include "harness/support/number.h"
#include "harness/support/text.h"

#include <math.h>
#include <stdlib.h>

static ValueFileFacts digits_of(const Implementation *implementation) {
    const UserCodeKind *const kind = implementation->user_code;
    return kind != NULL && kind->printed_digits != NULL
               ? kind->printed_digits(implementation->state)
               : (ValueFileFacts){.value_digits = FULL_DIGITS};
}

static double rounding_to(int digits) {
    return digits >= FULL_DIGITS ? 0 : 5 * pow(10, -digits);
}

/* Rounding x and y by a fraction e changes exp(-z^2) by a fraction 2|z|^2 e, and the rest of w by a
 * few times e. Above the axis, exp(-z^2) plays no part beyond |z| = 28, where it has underflowed.
 */
double implementation_print_error(const Implementation *implementation, double complex z) {
    const ValueFileFacts facts = digits_of(implementation);
    const double size = cimag(z) >= 0 ? fmin(cabs(z), 28) : cabs(z);
    const double of_point =
        facts.points_rounded ? expm1(rounding_to(facts.point_digits) * (2 * size * size + 4)) : 0;
    return rounding_to(facts.value_digits) + of_point;
}

char *implementation_caveat(const Implementation *implementation) {
    const char *const name = implementation->name;
    const ValueFileFacts facts = digits_of(implementation);
    if (facts.points_rounded) {
        return text_format(
            "%s has x and y that look rounded to %d digits, so its values may belong "
            "to other points and the errors may be the file's; write 17 digits",
            name, facts.point_digits);
    }
    if (facts.value_digits >= FULL_DIGITS) {
        return NULL;
    }
    return text_format("%s carries only %d significant digits%s, so errors up to %s may be the "
                       "%s's and not the method's; write 17 digits",
                       name, facts.value_digits,
                       facts.value_decimals > 0 ? " in its smallest value" : "",
                       number_rounded(rounding_to(facts.value_digits), 1).text,
                       implementation_file(implementation) != NULL ? "file" : "text");
}

void implementation_warn_of_caveat(const Implementation *implementation) {
    char *const caveat = implementation_caveat(implementation);
    if (caveat != NULL) {
        warn("note: %s", caveat);
    }
    free(caveat);
}
