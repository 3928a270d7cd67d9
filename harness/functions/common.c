#include "harness/functions/common.h"

#include <float.h>

int exact_from_reference(const FamilyMember *member, mpc_ptr value, double complex z,
                         bool cuts_growth) {
    mpc_t input;
    mpc_init2(input, DBL_MANT_DIG);
    mpc_set_d_d(input, creal(z), cimag(z), MPC_RNDNN);
    const int ternary = cuts_growth ? family_value_cut_off(member, value, input)
                                    : family_value(member, value, input, MPC_RNDNN);
    mpc_clear(input);
    return ternary;
}

PointRules complex_rules(double complex z) {
    (void)z;
    return (PointRules){MEASURES_ALL, MEASURES_SCALED, false};
}

PointRules real_rules(double complex z) {
    (void)z;
    return (PointRules){MEASURES_RE, MEASURES_RE, false};
}

PointRules nonnegative_rules(double complex z) {
    (void)z;
    return (PointRules){MEASURES_RE, MEASURES_RE, true};
}

double gaussian_condition(double x, double y) {
    return (fabs(y) - fabs(x)) * (fabs(y) + fabs(x)) < -50 ? 1 : 1 + 2 * (x * x + y * y);
}

/* Every quadrant is cut alike at the axes and at 26, where exp(z^2) is about to overflow. Codes
 * reflect z into the first quadrant or the upper half plane, so those are cut more finely. */
const RegionGrid plane_regions[] = {
    {EDGES(x, -HUGE_VAL, -26, -6, -1e-3, 0, 1e-3, 1, 3, 6, 26, 1e4, HUGE_VAL),
     EDGES(y, -HUGE_VAL, -26, -6, -1e-3, 0, 1e-3, 1, 3, 6, 26, 1e4, HUGE_VAL)},
    {0},
};

const RegionGrid line_regions[] = {
    {EDGES(x, -HUGE_VAL, -26, -9, -6, -2, -0.5, 0, 1e-8, 0.5, 1, 2, 4, 6, 9, 12, 26, 28, 50, 1e4,
           1e8, HUGE_VAL)},
    {0},
};

const CheckShare complex_check_shares[] = {
    {"core", 8000, 1},     {"axes", 4000, 1}, {"zeros", 2000, 1}, {"diagonals", 2000, 1},
    {"overflow", 2000, 1}, {"far", 2000, 1},  {"wide", 4000, 1},  {0}};

const CheckShare real_check_shares[] = {{"core", 10000, 1},
                                        {"small", 2000, 1},
                                        {"tail", 4000, 1},
                                        {"overflow", 2000, 1},
                                        {"far", 2000, 1},
                                        {"wide", 4000, 1},
                                        {0}};

void on_real_parts(RealArray *array, size_t n, const double complex *z, double complex *out) {
    enum { MOST = 512 };
    double line[MOST];
    for (size_t first = 0; first < n; first += MOST) {
        const size_t count = n - first < MOST ? n - first : MOST;
        for (size_t i = 0; i < count; i++) {
            line[i] = creal(z[first + i]);
        }
        array(count, line, line);
        for (size_t i = 0; i < count; i++) {
            out[first + i] = line[i];
        }
    }
}
