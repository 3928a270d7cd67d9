/* The Faddeyeva function, w(z) = exp(-z^2) erfc(-iz) = V + iL. */
#include "harness/functions/w.h"

#include "algorithms/libfaddeyeva/fast/paths.h"
#include "algorithms/libfaddeyeva/single/paths.h"
#include "harness/functions/common.h"

DEFINE_EXACT(family_w)

DEFINE_SCREEN(screen_w)

/* Below the axis w = 2 exp(-z^2) - w(-z), which has zeros. In the upper half plane |w| <= 1, so a
 * larger |w(z)| needs no comparison. */
static bool is_reflected(double complex z, double modulus) {
    return cimag(z) < 0 && modulus < 1;
}

/* Below the axis V and L pass through zero, so their own errors are left out there. */
static PointRules rules_at(double complex z) {
    return cimag(z) >= 0 ? (PointRules){MEASURES_ALL, MEASURES_PARTS, true}
                         : (PointRules){MEASURES_WHOLE, MEASURES_SCALED, false};
}

/* Close above the real axis V is mostly exp(-x^2), which magnifies a change of x 2x^2 times. The
 * rest of V is about y / (1 + x^2). */
double w_condition(const double *parameters, double complex z) {
    (void)parameters;
    if (cimag(z) < 0) {
        return gaussian_condition(creal(z), cimag(z));
    }
    const double square = creal(z) * creal(z);
    const double gaussian = exp(-square);
    return gaussian > 0 ? 1 + 2 * square * gaussian / (gaussian + cimag(z) / (1 + square)) : 1;
}

static void library_in_float(Isa isa, size_t n, const double complex *z, double complex *out) {
    enum { MOST = 512 };
    float complex block[MOST];
    for (size_t first = 0; first < n; first += MOST) {
        const size_t count = n - first < MOST ? n - first : MOST;
        for (size_t i = 0; i < count; i++) {
            block[i] = (float complex)z[first + i];
        }
        single_arrays(isa)->w_array(count, block, block);
        for (size_t i = 0; i < count; i++) {
            out[first + i] = (double complex)block[i];
        }
    }
}

/* Only the function in double has a tol. */
static void library(const LibraryRequest *call, size_t n, const double complex *z,
                    double complex *out) {
    if (call->precision == &single_precision && call->tol == 0) {
        library_in_float(call->isa, n, z, out);
    } else {
        fast_arrays(call->isa)->array(n, z, out, call->tol);
    }
}

/* It covers the region where the published methods fail. */
MapWindow w_map_window(const double *parameters) {
    (void)parameters;
    return (MapWindow){LINEAR(0, 15), LOGARITHMIC(1e-20, 1e2)};
}

const NamedSet w_paper_set = {
    "paper", "the paper's grid: x = lin:-200:200:40001, y = log:1e-20:1e4:71",
    .x = {AXIS_LINEAR, -200, 200, 40001}, .y = {AXIS_LOG, 1e-20, 1e4, 71}};
const NamedSet w_table2_set = {"table2", "the points of the paper's Table 2",
                               .asset = "report/paper/table2.csv"};
const NamedSet w_core_set = {"core", "random in [0, 8] x [0, 8], where every method works hardest",
                             .x = LINEAR(0, 8), .y = LINEAR(0, 8)};
const NamedSet w_line_set = {"line", "one spectral line: x = lin:-25:25:10001, y = 0.5",
                             .x = {AXIS_LINEAR, -25, 25, 10001}, .y = {AXIS_LINEAR, 0.5, 0.5, 1}};
const NamedSet w_axis_set = {"axis", "random near the real axis: x up to 30, y down to 1e-300",
                             LINEAR(0, 30), LOGARITHMIC(1e-300, 1),
                             RECTANGLES({.x = LINEAR(0, 30), .y = LOGARITHMIC(1e-300, 1)},
                                        {.x = LINEAR(0, 10), .y = LOGARITHMIC(1e-20, 1)})};
const NamedSet w_small_x_set = {
    "small-x", "random near the imaginary axis: x down to 1e-300, y up to 10",
    LOGARITHMIC(1e-300, 1), LINEAR(0, 10),
    RECTANGLES({.x = LOGARITHMIC(1e-300, 1), .y = LINEAR(0, 10)},
               {.x = LOGARITHMIC(1e-10, 1), .y = LINEAR(0, 10)},
               {.x = LOGARITHMIC(1e-300, 1), .y = LOGARITHMIC(1e-10, 10)},
               {.x = LOGARITHMIC(1e-10, 1), .y = LOGARITHMIC(1e-10, 10)})};
const NamedSet w_hard_set = {"hard", "every input known to hurt some method",
                             .asset = "functions/data/hard.txt"};

/* The first quadrant is cut finest, and there the strip along the real axis from x = 2 to 8, where
 * V changes from exp(-x^2) to y/(sqrt(pi) x^2) and most methods fail. */
const RegionGrid w_regions[] = {
    {EDGES(x, 0, 0.01, 1, 2, 3, 4, 5, 6, 8, 12, 30, 1e4, HUGE_VAL),
     EDGES(y, 0, 1e-12, 1e-3, 0.3, 2, 5, 12, 1e4, HUGE_VAL)},
    {EDGES(x, -HUGE_VAL, -30, -8, -3, 0), EDGES(y, 0, 1e-3, 5, HUGE_VAL)},
    {EDGES(x, -HUGE_VAL, -6, 0, 2, 6, 30, HUGE_VAL), EDGES(y, -HUGE_VAL, -26, -6, -1e-3, 0)},
    {0},
};

const Function w_function = {
    .name = "w",
    .definition = "w(z) = exp(-z^2) erfc(-iz)",
    .symbol = "w",
    .part_symbols = {"V", "L"},
    .takes_y = true,
    .is_complex = true,
    .exact = exact,
    .screen = screen,
    .is_reflected = is_reflected,
    .rules_at = rules_at,
    .condition = w_condition,
    .library = library,
    .has_tol = true,
    .from_w = &(const FromW){.needs = MEASURES_RE},
    .sets = (const NamedSet *const[]){&w_paper_set, &w_table2_set, &w_core_set, &w_line_set,
                                      &w_axis_set, &w_small_x_set, &wide_upper_set, &w_lower_set,
                                      &special_set, &w_hard_set, NULL},
    .check_shares = (const CheckShare[]){{"table2", 37, 1},
                                         {"core", 10000, 1},
                                         {"axis", 8000, 1},
                                         {"small-x", 4000, 1},
                                         {"wide", 4000, 1},
                                         {"lower", 8000, 1},
                                         {"paper", 5000, 568},
                                         {0}},
    .check_x = {AXIS_LINEAR, 0, 30, 121},
    .check_y = {AXIS_LINEAR, -2, 8, 21},
    .map_window = w_map_window,
    .regions = w_regions,
    .is_hunted_above_axis = true,
    .negative_rule = "V is not negative for y >= 0",
    .symmetries =
        (const Symmetry[]){
            {"Changing the sign of x conjugates w", .flips_x = true, .negates_im = true}, {0}},
    /* A plain exp(-x * x) is off by up to 6e-14, from rounding x^2, and must pass. */
    .axis_rules = (const AxisRule[]){{"w(iy) is real", false, MEASURE_IM, 0},
                                     {"Re w(x) is exp(-x^2)", true, MEASURE_RE, 1e-12},
                                     {0}},
    SPECIAL_POINTS({0.5, 0}, {3, 0}, {5.9, 0}, {6.5, 0}, {10, 0}, {20, 0}, {26.7, 0}, {0, 0.5},
                   {0, 6}, {0, -6}, {0.5, -30}, {2, -30}, {3, -30}, {40, -50}),
    .may_be_nan = phase_is_lost,
};
