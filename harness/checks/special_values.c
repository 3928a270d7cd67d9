#include "harness/checks/special_values.h"

#include "algorithms/libfaddeyeva/complex_of.h"
#include "algorithms/libfaddeyeva/gaussian.h"
#include "harness/functions/truth.h"
#include "harness/support/memory.h"
#include "harness/support/number.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>

/* A plain exp(-x * x) is off by up to 6e-14, from rounding x^2, and must pass. */
#define GAUSSIAN_TOLERANCE 1e-12

PointSet special_value_points(void) {
    static const double more[][2] = {{0.5, 0},   {3, 0},    {5.9, 0}, {6.5, 0}, {10, 0},
                                     {20, 0},    {26.7, 0}, {0, 0.5}, {0, 6},   {0, -6},
                                     {0.5, -30}, {2, -30},  {3, -30}, {40, -50}};
    PointSet set = points_named("special");
    const size_t count = set.count + COUNT_OF(more);
    double complex *const z = allocate(count, sizeof *z);
    point_set_fill(&set, 0, set.count, z);
    for (size_t i = 0; i < COUNT_OF(more); i++) {
        z[set.count + i] = complex_of(more[i][0], more[i][1]);
    }
    point_set_free(&set);
    point_set_list(&set, z, count);
    free(z);
    return set;
}

static bool overflows_alike(double got, double truth) {
    return isinf(truth) ? got == truth : isfinite(got);
}

BrokenRule special_value_must_equal(const char *rule, double complex got, double complex expected) {
    const bool by_v = !number_equals(creal(got), creal(expected));
    const bool by_l = !number_equals(cimag(got), cimag(expected));
    return (BrokenRule){by_v || by_l ? rule : NULL, by_v, by_l};
}

BrokenRule special_value_broken_rule(double complex z, double complex got, bool only_v,
                                     double complex *truth) {
    TrueValue value;
    truth_compute(&default_function, 1, &z, &value);
    const double V = truth_rounded(&value.re);
    const double L = truth_rounded(&value.im);
    *truth = complex_of(V, L);
    if (only_v) {
        got = complex_of(creal(got), L);
    }
    if (!isfinite(creal(z)) || !isfinite(cimag(z))) {
        return special_value_must_equal("Infinity and NaN have fixed results", got, *truth);
    }
    if (phase_is_lost(creal(z), cimag(z)) && isnan(creal(got)) && isnan(cimag(got))) {
        return (BrokenRule){0}; /* no double can hold the phase, so NaN is a fair answer */
    }
    const bool by_v = !overflows_alike(creal(got), V);
    const bool by_l = !overflows_alike(cimag(got), L);
    if (by_v || by_l) {
        return (BrokenRule){isinf(V) || isinf(L) ? "An overflow gives infinities of the right signs"
                                                 : "A finite value stays finite",
                            by_v, by_l};
    }
    if (creal(z) == 0 && cimag(got) != 0) {
        return (BrokenRule){"w(iy) is real", .by_l = true};
    }
    if (cimag(z) == 0 && fabs(creal(got) - V) > GAUSSIAN_TOLERANCE * V + 2 * DBL_TRUE_MIN) {
        return (BrokenRule){"Re w(x) is exp(-x^2)", .by_v = true};
    }
    return (BrokenRule){0};
}
