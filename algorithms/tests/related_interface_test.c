/* The functions related to w: symmetries, axes, special values, the Voigt profile's
 * conventions, and the inputs at which other libraries have had faults. */
#include "algorithms/libfaddeyeva/complex_of.h"
#include "algorithms/libfaddeyeva/faddeyeva.h"
#include "algorithms/tests/grading.h"
#include "reference/tests/support/draw.h"
#include "reference/tests/support/rows.h"

#include <criterion/criterion.h>
#include <errno.h>
#include <float.h>
#include <math.h>
#include <string.h>

#define INF HUGE_VAL
#define UNKNOWN ((double)NAN)
#define COUNT(array) (sizeof(array) / sizeof *(array))

enum { W_PRIME, ERF, ERFC, ERFCX, ERFI, DAWSON, PLASMA_Z, PLASMA_Z_PRIME, RELATED_FUNCTIONS };

/* Named as in reported-family.csv. */
static const struct {
    const char *name;
    double complex (*function)(double complex z);
} related_functions[RELATED_FUNCTIONS] = {
    {"wprime", faddeyeva_w_prime}, {"erf", faddeyeva_erf},
    {"erfc", faddeyeva_erfc},      {"erfcx", faddeyeva_erfcx},
    {"erfi", faddeyeva_erfi},      {"dawson", faddeyeva_dawson},
    {"Z", faddeyeva_plasma_z},     {"Zprime", faddeyeva_plasma_z_prime}};

static const double edges[] = {0,  5e-324, DBL_MIN, 1e-200, 0.5,    1,
                               27, 1e200,  DBL_MAX, INF,    UNKNOWN};

static double draw_coordinate(void) {
    if (draw_sign() < 0) {
        return draw_sign() * draw_log_uniform(1e-2, 50);
    }
    const size_t count = COUNT(edges);
    const double edge = edges[(size_t)draw_uniform(0, (double)count)];
    return draw_sign() * (draw_sign() < 0 ? edge : draw_magnitude());
}

static double complex at(int which, double x, double y) {
    return related_functions[which].function(complex_of(x, y));
}

static void expect_value(int which, double x, double y, double complex expected) {
    const double complex got = at(which, x, y);
    if (!same_number(got, expected)) {
        cr_assert_fail("%s(%.17g, %.17g) is (%.17g, %.17g), not (%.17g, %.17g)",
                       related_functions[which].name, x, y, creal(got), cimag(got), creal(expected),
                       cimag(expected));
    }
}

Test(related_interface, symmetries_hold_bit_for_bit) {
    for (int i = 0; i < 20000; i++) {
        const double x = draw_coordinate();
        const double y = draw_coordinate();
        for (int which = ERF; which <= DAWSON; which++) {
            expect_value(which, x, -y, conj(at(which, x, y)));
        }
        expect_value(ERF, -x, -y, -at(ERF, x, y));
        expect_value(ERFI, -x, -y, -at(ERFI, x, y));
        expect_value(DAWSON, -x, -y, -at(DAWSON, x, y));
        expect_value(W_PRIME, -x, y, -conj(at(W_PRIME, x, y)));
        expect_value(PLASMA_Z, -x, y, -conj(at(PLASMA_Z, x, y)));
        expect_value(PLASMA_Z_PRIME, -x, y, conj(at(PLASMA_Z_PRIME, x, y)));
    }
}

/* A zero part has the sign that it has beside the axis. */
Test(related_interface, axes_give_exact_parts) {
    for (int i = 0; i < 20000; i++) {
        const double t = draw_coordinate();
        if (isnan(t)) {
            continue;
        }
        const double zeros[][2] = {
            {cimag(at(ERF, t, 0)), 0},
            {creal(at(ERF, 0, t)), 0},
            {cimag(at(ERFC, t, 0)), -0.0},
            {creal(at(ERFC, 0, t)), 1},
            {cimag(at(ERFCX, t, 0)), -0.0},
            {cimag(at(ERFI, t, 0)), 0},
            {creal(at(ERFI, 0, t)), 0},
            {cimag(at(DAWSON, t, 0)), fabs(t) < 0.9241388730045918 ? 0 : -0.0},
            {creal(at(DAWSON, 0, t)), 0},
            {creal(at(W_PRIME, 0, t)), -0.0},
            {creal(at(PLASMA_Z, 0, t)), -0.0},
            {cimag(at(PLASMA_Z_PRIME, 0, t)), -0.0}};
        for (size_t k = 0; k < COUNT(zeros); k++) {
            if (!same_number(zeros[k][0], zeros[k][1])) {
                cr_assert_fail("case %zu at %.17g gives %g", k, t, zeros[k][0]);
            }
        }
    }
}

static bool has_nan(double complex number) {
    return isnan(creal(number)) || isnan(cimag(number));
}

/* For finite z. */
static bool needs_lost_phase(int which, double x, double y) {
    if (!isinf(2 * (x * y))) {
        return false;
    }
    switch (which) {
    case ERF:
        return fabs(y) > fabs(x);
    case ERFI:
        return fabs(x) > fabs(y);
    case ERFC:
        return fabs(y) > fabs(x) || fabs(y) == x;
    case ERFCX:
        return x <= -fabs(y);
    case DAWSON:
        return fabs(y) >= fabs(x);
    default:
        return y <= -fabs(x);
    }
}

Test(related_interface, nan_only_where_the_phase_is_lost_and_errno_is_kept) {
    for (int i = 0; i < 20000; i++) {
        const double x = draw_coordinate();
        const double y = draw_coordinate();
        const double gamma = fabs(draw_coordinate());
        errno = EILSEQ;
        for (int which = 0; which < RELATED_FUNCTIONS; which++) {
            const bool is_nan = has_nan(at(which, x, y));
            if (isfinite(x) && isfinite(y) && is_nan != needs_lost_phase(which, x, y)) {
                cr_assert_fail("%s(%.17g, %.17g)", related_functions[which].name, x, y);
            }
        }
        const double profile = faddeyeva_voigt(x, fabs(y), gamma);
        if (isnan(x) || isnan(y) || isnan(gamma) ? !isnan(profile) : !(profile >= 0)) {
            cr_assert_fail("voigt(%.17g, %.17g, %.17g) is %g", x, fabs(y), gamma, profile);
        }
        if (errno != EILSEQ) {
            cr_assert_fail("errno changed at %.17g, %.17g, %.17g", x, y, gamma);
        }
    }
}

Test(related_interface, limits) {
    const struct {
        int which;
        double x, y, re, im;
    } cases[] = {{ERF, 0, 0, 0, 0},
                 {ERF, INF, 3, 1, 0},
                 {ERF, 0, INF, 0, INF},
                 {ERF, 1e200, 1e200, 1, 0},
                 {ERF, 1, INF, UNKNOWN, UNKNOWN},
                 {ERF, UNKNOWN, 0, UNKNOWN, 0},
                 {ERF, 0, UNKNOWN, 0, UNKNOWN},
                 {ERFC, INF, 3, 0, -0.0},
                 {ERFC, -INF, 3, 2, -0.0},
                 {ERFC, 0, INF, 1, -INF},
                 {ERFC, UNKNOWN, 1, UNKNOWN, UNKNOWN},
                 {ERFCX, INF, 0, 0, -0.0},
                 {ERFCX, -INF, 0, INF, -0.0},
                 {ERFI, INF, 0, INF, 0},
                 {ERFI, 3, INF, 0, 1},
                 {DAWSON, 0, 0, 0, 0},
                 {DAWSON, INF, 3, 0, -0.0},
                 {DAWSON, 0, INF, 0, INF},
                 {DAWSON, UNKNOWN, 0, UNKNOWN, 0},
                 {DAWSON, 1, INF, UNKNOWN, UNKNOWN},
                 {W_PRIME, 0, 0, -0.0, M_2_SQRTPI},
                 {W_PRIME, INF, -3, 0, 0},
                 {W_PRIME, 3, INF, 0, 0},
                 {W_PRIME, 0, -INF, -0.0, INF},
                 {W_PRIME, 3, -INF, UNKNOWN, UNKNOWN},
                 {PLASMA_Z, 0, -INF, -0.0, INF},
                 {PLASMA_Z_PRIME, 0, -INF, -INF, -0.0}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        expect_value(cases[i].which, cases[i].x, cases[i].y, complex_of(cases[i].re, cases[i].im));
    }
}

/* x, sigma, gamma, and scipy.special.voigt_profile of SciPy 1.10.1. */
Test(related_interface, voigt_keeps_the_conventions_of_scipy) {
    const double cases[][4] = {{0, 0, 0, INF},
                               {1, 0, 0, 0},
                               {0, 1e-320, 0, INF},
                               {0, 0, 1e-320, INF},
                               {1, 0, 1, 0.15915494309189535},
                               {1, 1, 1e-320, 0.24197072451914334},
                               {1, 1, 1e300, 3.183098861837907e-301},
                               {1, 0, -1, -0.15915494309189535},
                               {1, -1, 0, -0.24197072451914337},
                               {1, 1, -1, 0.26530320532920937},
                               {1, -1, 1, -0.26530320532920937},
                               {1, -1, -1, -0.1657956626891665},
                               {0, 1, -INF, INF},
                               {0, -1, 1e300, -INF},
                               {INF, 1, 1, 0},
                               {INF, 0, 1, 0},
                               {1, INF, 1, 0},
                               {1, 1, INF, 0}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        const double got = faddeyeva_voigt(cases[i][0], cases[i][1], cases[i][2]);
        cr_expect(relative_difference(got, cases[i][3]) < 2e-15, "case %zu gives %.17g", i, got);
    }
}

Test(related_interface, voigt_without_sigma_is_the_lorentzian) {
    LargestError worst = {0};
    for (int i = 0; i < 5000; i++) {
        const double x = draw_magnitude();
        const double gamma = draw_magnitude();
        MPFR_DECL_INIT(value, 96);
        MPFR_DECL_INIT(other, 96);
        mpfr_set_d(value, x, MPFR_RNDN);
        mpfr_set_d(other, gamma, MPFR_RNDN);
        mpfr_fmma(value, value, value, other, other, MPFR_RNDN);
        mpfr_const_pi(other, MPFR_RNDN);
        mpfr_mul(value, value, other, MPFR_RNDN);
        mpfr_d_div(value, gamma, value, MPFR_RNDN);
        const double expected = mpfr_get_d(value, MPFR_RNDN);
        keep_largest(&worst, relative_difference(faddeyeva_voigt(x, 0, gamma), expected), x, gamma);
    }
    expect_within(&worst, 1e-15, "voigt at sigma = 0");
}

Test(related_interface, voigt_arrays_match_single_calls_unaligned_and_in_place) {
    enum { MOST = 700, GUARD = 0x5a };
    faddeyeva_voigt_array(0, NULL, 1, 1, NULL);
    for (int trial = 0; trial < 300; trial++) {
        const size_t n = (size_t)draw_uniform(0, MOST);
        const double sigma = draw_coordinate();
        const double gamma = draw_coordinate();
        double x[MOST];
        double out[MOST];
        for (size_t i = 0; i < n; i++) {
            x[i] = trial % 2 == 0 ? sigma * draw_uniform(-12, 12) : draw_coordinate();
        }
        unsigned char bytes[sizeof x + 16];
        void *shifted = bytes + trial % 8;
        memset(bytes, GUARD, sizeof bytes);
        memcpy(shifted, x, n * sizeof *x);
        faddeyeva_voigt_array(n, x, sigma, gamma, out);
        faddeyeva_voigt_array(n, shifted, sigma, gamma, shifted);
        cr_assert_eq(memcmp(shifted, (const void *)out, n * sizeof *out), 0);
        cr_assert_eq(((const unsigned char *)shifted)[n * sizeof *x], GUARD);
        for (size_t i = 0; i < n; i++) {
            if (!same_number(out[i], faddeyeva_voigt(x[i], sigma, gamma))) {
                cr_assert_fail("voigt(%.17g, %.17g, %.17g)", x[i], sigma, gamma);
            }
        }
    }
}

static double complex reported_value(const Rows *rows) {
    for (int which = 0; which < RELATED_FUNCTIONS; which++) {
        if (strcmp(rows->text[0], related_functions[which].name) == 0) {
            return related_functions[which].function(complex_of(rows->number[1], rows->number[2]));
        }
    }
    cr_assert_str_eq(rows->text[0], "voigt_profile");
    return faddeyeva_voigt(rows->number[1], rows->number[2], rows->number[3]);
}

Test(related_interface, reported_faults_of_other_libraries) {
    LargestError parts = {0};
    LargestError at_zeros = {0};
    Rows rows;
    rows_open(&rows, "reference/tests/data/reported-family.csv");
    while (rows_next(&rows)) {
        const double complex z = complex_of(rows.number[1], rows.number[2]);
        const double complex expected = complex_of(rows.number[4], rows.number[5]);
        const double complex got = reported_value(&rows);
        if (isnan(creal(expected))) {
            cr_expect(isnan(creal(got)), "row %d", rows.count);
        } else if (strcmp(rows.text[0], "Z") == 0 && cabs(expected) < 1e-15) {
            const double error = cabs(got - expected) / cabs(faddeyeva_plasma_z(-z));
            keep_largest(&at_zeros, error, creal(z), cimag(z));
        } else {
            keep_largest(&parts, relative_difference(creal(got), creal(expected)), creal(z),
                         cimag(z));
            keep_largest(&parts, relative_difference(cimag(got), cimag(expected)), creal(z),
                         cimag(z));
        }
    }
    expect_within(&parts, 1e-14, "reported inputs, each part");
    expect_within(&at_zeros, 1e-14 / 8, "reported zeros of Z, over |Z(-z)|");
}
