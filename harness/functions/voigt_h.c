/* The Voigt function V(x, y) = Re w(x + iy), also written K(x, y), or H(a, u) with a = y, u = x. */
#include "algorithms/libfaddeyeva/gaussian.h"
#include "harness/functions/w.h"

static int exact(const double *parameters, mpc_ptr value, double complex z, bool cuts_growth) {
    return w_function.exact(parameters, value, z, cuts_growth);
}

DEFINE_SCREEN(screen_voigt_h)

/* Below the axis V passes through zero, so it is shown there, but not limited. */
static PointRules rules_at(double complex z) {
    return cimag(z) >= 0 ? (PointRules){MEASURES_RE, MEASURES_RE, true}
                         : (PointRules){.summarized = MEASURES_RE};
}

static void library(const LibraryRequest *call, size_t n, const double complex *z,
                    double complex *out) {
    w_function.library(call, n, z, out);
}

const Function voigt_h_function = {
    .name = "voigt-h",
    .definition = "V(x, y) = Re w(x + iy), also written K(x, y) or H(y, x)",
    .symbol = "V",
    .part_symbols = {"V"},
    .takes_y = true,
    .exact = exact,
    .screen = screen,
    .rules_at = rules_at,
    .condition = w_condition,
    .library = library,
    .has_tol = true,
    .from_w = &(const FromW){.needs = MEASURES_RE},
    .sets = (const NamedSet *const[]){&w_paper_set, &w_table2_set, &w_core_set, &w_line_set,
                                      &w_axis_set, &w_small_x_set, &wide_upper_set, &special_set,
                                      &w_hard_set, NULL},
    .check_shares = (const CheckShare[]){{"table2", 37, 1},
                                         {"core", 10000, 1},
                                         {"axis", 8000, 1},
                                         {"small-x", 4000, 1},
                                         {"wide", 4000, 1},
                                         {"paper", 5000, 568},
                                         {0}},
    .check_x = {AXIS_LINEAR, 0, 30, 121},
    .check_y = {AXIS_LINEAR, 0, 8, 17},
    .map_window = w_map_window,
    .regions = w_regions,
    .is_hunted_above_axis = true,
    .negative_rule = "V is not negative for y >= 0",
    .symmetries = (const Symmetry[]){{"V is even in x", .flips_x = true}, {0}},
    .axis_rules = (const AxisRule[]){{"V(x, 0) is exp(-x^2)", true, MEASURE_RE, 1e-12}, {0}},
    SPECIAL_POINTS({0.5, 0}, {3, 0}, {5.9, 0}, {6.5, 0}, {10, 0}, {20, 0}, {26.7, 0}),
    .may_be_nan = phase_is_lost,
};
