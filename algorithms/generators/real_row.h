/* A row is the polynomial that equals the function at the Chebyshev nodes of its interval. */
#ifndef GENERATORS_REAL_ROW_H
#define GENERATORS_REAL_ROW_H

#include "algorithms/libfaddeyeva/real/tables.h"
#include "reference/family.h"

#include <math.h>

/* The divided differences cancel about 60 bits. */
enum { REAL_ROW_PRECISION = 192 };

static inline double real_row_centre(unsigned bits, int row) {
    const int per_binade = (int)(1U << bits);
    return ldexp((double)(per_binade + row % per_binade) / per_binade, row / per_binade) - 1.0;
}

/* Replaces the values at the nodes by the coefficients of the polynomial through them: Newton's
 * divided differences, multiplied out (Bjorck and Pereyra, Math. Comp. 24 (1970) 893). */
static inline void interpolate(mpfr_t nodes[ROW_LENGTH], mpfr_t c[ROW_LENGTH]) {
    MPFR_DECL_INIT(scratch, REAL_ROW_PRECISION);
    for (int order = 1; order < ROW_LENGTH; order++) {
        for (int k = ROW_LENGTH - 1; k >= order; k--) {
            mpfr_sub(scratch, nodes[k], nodes[k - order], MPFR_RNDN);
            mpfr_sub(c[k], c[k], c[k - 1], MPFR_RNDN);
            mpfr_div(c[k], c[k], scratch, MPFR_RNDN);
        }
    }
    for (int node = ROW_LENGTH - 2; node >= 0; node--) {
        for (int k = node; k < ROW_LENGTH - 1; k++) {
            mpfr_mul(scratch, nodes[node], c[k + 1], MPFR_RNDN);
            mpfr_sub(c[k], c[k], scratch, MPFR_RNDN);
        }
    }
}

/* One row of a table of real/tables.h, computed from the reference and rounded to nearest. */
static inline void real_row(const FamilyMember *function, unsigned bits, int row,
                            double coefficients[ROW_LENGTH]) {
    const double centre = real_row_centre(bits, row);
    const double half_width = (real_row_centre(bits, row + 1) - centre) / 2;
    mpfr_t nodes[ROW_LENGTH];
    mpfr_t c[ROW_LENGTH];
    mpc_t z;
    mpc_t value;
    mpc_init2(z, REAL_ROW_PRECISION);
    mpc_init2(value, REAL_ROW_PRECISION);
    for (int k = 0; k < ROW_LENGTH; k++) {
        mpfr_inits2(REAL_ROW_PRECISION, nodes[k], c[k], (mpfr_ptr)NULL);
        mpfr_const_pi(nodes[k], MPFR_RNDN);
        mpfr_mul_d(nodes[k], nodes[k], (k + 0.5) / ROW_LENGTH, MPFR_RNDN);
        mpfr_cos(nodes[k], nodes[k], MPFR_RNDN);
        mpfr_mul_d(nodes[k], nodes[k], half_width, MPFR_RNDN);
        mpc_set_d(z, centre, MPC_RNDNN);
        mpc_add_fr(z, z, nodes[k], MPC_RNDNN);
        family_value(function, value, z, MPC_RNDNN);
        mpfr_set(c[k], mpc_realref(value), MPFR_RNDN);
    }
    interpolate(nodes, c);
    /* F is odd, and keeps its relative accuracy near 0 only if the even terms vanish exactly. */
    const bool is_odd = function == &family_dawson && row == 0;
    for (int k = 0; k < ROW_LENGTH; k++) {
        coefficients[k] = is_odd && k % 2 == 0 ? 0 : mpfr_get_d(c[k], MPFR_RNDN);
        mpfr_clears(nodes[k], c[k], (mpfr_ptr)NULL);
    }
    mpc_clear(z);
    mpc_clear(value);
}

#endif
