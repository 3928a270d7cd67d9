/* What the reference's tests share: a value of w that owes nothing to the code under test, and
 * points of every kind. */
#ifndef REFERENCE_TESTS_ORACLE_H
#define REFERENCE_TESTS_ORACLE_H

#include "reference/faddeyeva_mpc.h"

#include <stdbool.h>

typedef struct {
    double x, y;
} TestPoint;

/* Sums w = sum (iz)^n / Gamma(n/2 + 1) term by term, with an absolute error below 2^-bits. */
void oracle_w(mpc_ptr w, TestPoint z, mpfr_prec_t bits);

/* |x| and |y| are at most `largest`. Each is uniform, or log-uniform down to `smallest`. */
TestPoint draw_point(double smallest, double largest);

/* Gives w the precision `bits` and evaluates the reference. */
int reference_at(mpc_ptr w, TestPoint z, mpfr_prec_t bits, mpc_rnd_t rnd);

/* Whether `text` is right to one unit in the last of its digits. */
bool matches_text(mpfr_srcptr value, const char *text, int digits);

void widen_exponent_range(void);

#endif
