/* The Voigt profile of unit area at x: a Gaussian of width `gauss`, convolved with a Lorentzian of
 * width y. A negative y is no width, and has no true value. */
#include "algorithms/libfaddeyeva/single/paths.h"
#include "algorithms/libfaddeyeva/voigt/paths.h"
#include "harness/functions/common.h"
#include "harness/functions/w.h"

#include <float.h>

enum { GAUSS, WIDTHS };

/* The half width at half maximum of a Gaussian whose standard deviation is 1: sqrt(2 ln 2). */
#define HALF_WIDTH_PER_SIGMA 1.1774100225154746910

static VoigtWidths widths_of(const double *parameters) {
    return (VoigtWidths)(int)parameters[WIDTHS];
}

static double half_width(const double *parameters, double width) {
    return widths_of(parameters) == VOIGT_FWHM ? width / 2 : width;
}

static double sigma_of(const double *parameters) {
    const double half = half_width(parameters, parameters[GAUSS]);
    return widths_of(parameters) == VOIGT_SIGMA ? half : half / HALF_WIDTH_PER_SIGMA;
}

static int exact(const double *parameters, mpc_ptr value, double complex z, bool cuts_growth) {
    (void)cuts_growth;
    const int ternary = family_voigt_profile(mpc_realref(value), creal(z), parameters[GAUSS],
                                             cimag(z), widths_of(parameters), MPFR_RNDN);
    return MPC_INEX(ternary, 0);
}

static void screen(const double *parameters, size_t n, const double complex *z,
                   ScreenValue *values) {
    screen_voigt_profile(screen_kernels(0), parameters[GAUSS], widths_of(parameters), n, z, values);
}

static PointRules rules_at(double complex z) {
    return cimag(z) < 0 ? (PointRules){0} : nonnegative_rules(z);
}

enum { MOST = 512 };

static bool is_float(double value) {
    return precision_round(&single_precision, value) == value;
}

/* In place, for at most MOST points. The function in float has no tol, and cannot be given a width
 * that was converted from another kind and so is no longer a float. */
static void library_on_line(const LibraryRequest *call, size_t n, double *values, double sigma,
                            double gamma) {
    if (call->precision != &single_precision || call->tol != 0 || !is_float(sigma) ||
        !is_float(gamma)) {
        voigt_arrays(call->isa)->array(n, values, sigma, gamma, values, call->tol);
        return;
    }
    float line[MOST];
    for (size_t i = 0; i < n; i++) {
        line[i] = (float)values[i];
    }
    single_arrays(call->isa)->voigt_array(n, line, (float)sigma, (float)gamma, line);
    for (size_t i = 0; i < n; i++) {
        values[i] = (double)line[i];
    }
}

/* Consecutive points with one y are one line, and go to the array form together. Where a block has
 * more than one y, full accuracy in double takes the form with widths for each point. */
static void library(const LibraryRequest *call, size_t n, const double complex *z,
                    double complex *out) {
    const double sigma = sigma_of(call->parameters);
    double values[MOST];
    double sigmas[MOST];
    double gammas[MOST];
    for (size_t first = 0; first < n; first += MOST) {
        const size_t count = n - first < MOST ? n - first : MOST;
        for (size_t i = 0; i < count; i++) {
            values[i] = creal(z[first + i]);
            sigmas[i] = sigma;
            gammas[i] = half_width(call->parameters, cimag(z[first + i]));
        }
        for (size_t start = 0, end = 0; start < count; start = end) {
            do {
                end++;
            } while (end < count && gammas[end] == gammas[start] &&
                     !signbit(gammas[end]) == !signbit(gammas[start]));
            if (call->precision == &double_precision && call->tol == 0 && end < count) {
                voigt_arrays(call->isa)->each(count, values, sigmas, gammas, values);
                break;
            }
            library_on_line(call, end - start, values + start, sigma, gammas[start]);
        }
        for (size_t i = 0; i < count; i++) {
            out[first + i] = values[i];
        }
    }
}

static double complex argument_of_w(const double *parameters, double complex z) {
    const double unit = M_SQRT2 * sigma_of(parameters);
    return complex_of(creal(z) / unit, half_width(parameters, cimag(z)) / unit);
}

static double complex value_from_w(const double *parameters, double complex z, double complex w) {
    (void)z;
    return creal(w) * (M_2_SQRTPI * M_SQRT1_2 / 2) / sigma_of(parameters);
}

/* Rounding u moves exp(-u^2) by 2u^2 times as much. Its share of V is judged against the
 * Lorentzian's wing, about a / (1 + u^2). */
static double condition(const double *parameters, double complex z) {
    return cimag(z) >= 0 ? w_condition(NULL, argument_of_w(parameters, z)) : 1;
}

/* Sets and maps are in units of the Gaussian's width, or of 1 if that is 0. */
static double unit_of(const double *parameters) {
    return parameters[GAUSS] > 0 ? parameters[GAUSS] : 1;
}

typedef struct {
    RandomRange x, y;
    bool has_zero_y; /* at one point in eight */
} ProfileRanges;

static double complex draw(const FunctionSpec *spec, const void *data, Random *random,
                           uint64_t number) {
    const ProfileRanges *const ranges = data;
    const double unit = unit_of(spec->parameters);
    const double greatest = spec->precision->greatest;
    const double x = fmin(unit * random_in(random, &ranges->x), greatest);
    const double y = fmin(unit * random_in(random, &ranges->y), greatest);
    return complex_of(random_sign(random) * x, ranges->has_zero_y && number % 8 == 0 ? 0 : y);
}

static void prepare_core(const FunctionSpec *spec, void *data) {
    (void)spec;
    *(ProfileRanges *)data =
        (ProfileRanges){random_range(AXIS_LINEAR, 0, 10), random_range(AXIS_LINEAR, 0, 10), false};
}

static void prepare_doppler(const FunctionSpec *spec, void *data) {
    (void)spec;
    *(ProfileRanges *)data =
        (ProfileRanges){random_range(AXIS_LINEAR, 0, 15), random_range(AXIS_LOG, 1e-20, 1), false};
}

/* To where exp(-x^2 / 2) has left the subnormals. */
static void prepare_tail(const FunctionSpec *spec, void *data) {
    const Precision *const precision = spec->precision;
    const double end = 1 + sqrt(2 * M_LN2 * (precision->bits - precision->min_exponent));
    *(ProfileRanges *)data = (ProfileRanges){random_range(AXIS_LINEAR, 0, end),
                                             random_range(AXIS_LOG, precision->least, 1e-20), true};
}

static void prepare_wings(const FunctionSpec *spec, void *data) {
    (void)spec;
    *(ProfileRanges *)data =
        (ProfileRanges){random_range(AXIS_LOG, 10, 1e9), random_range(AXIS_LOG, 1e-6, 1e6), false};
}

static MapWindow map_window(const double *parameters) {
    const double unit = unit_of(parameters);
    return (MapWindow){LINEAR(0, 20 * unit), LOGARITHMIC(1e-20 * unit, 1e2 * unit)};
}

#define DRAWN(name)                                                                                \
    .unit = unit_of, .draw = draw, .data_size = sizeof(ProfileRanges), .prepare = prepare_##name

static const NamedSet core = {"core", "|x| and y up to 10 times gauss", LINEAR(-10, 10),
                              LINEAR(0, 10), DRAWN(core)};
static const NamedSet doppler = {"doppler", "|x| up to 15, y from 1e-20 to 1, times gauss",
                                 LINEAR(-15, 15), LOGARITHMIC(1e-20, 1), DRAWN(doppler)};
static const NamedSet tail = {"tail",
                              "the Gaussian until it underflows: y is 0 or below 1e-20 gauss",
                              LINEAR(-40, 40), LOGARITHMIC(1e-300, 1e-20), DRAWN(tail)};
static const NamedSet wings = {"wings", "|x| from 10 to 1e9, y from 1e-6 to 1e6, times gauss",
                               LOGARITHMIC(10, 1e9), LOGARITHMIC(1e-6, 1e6), DRAWN(wings)};
static const NamedSet special = {"special",
                                 "signed zeros, subnormals, the largest numbers, infinities, NaN",
                                 .is_special = true, .omits_negative_y = true};

const Function voigt_profile_function = {
    .name = "voigt-profile",
    .definition = "the Voigt profile of unit area at x, with Lorentzian width y",
    .symbol = "profile",
    .part_symbols = {"profile"},
    .takes_y = true,
    .parameters = {[GAUSS] = {.name = "gauss",
                              .meaning = "the Gaussian's width",
                              .kind = PARAMETER_REAL,
                              .preset = 1,
                              .lowest = 0,
                              .highest = DBL_MAX},
                   /* In the order of VoigtWidths. */
                   [WIDTHS] = {.name = "widths",
                               .meaning = "standard deviation and half width, two half widths, or "
                                          "two full widths",
                               .kind = PARAMETER_CHOICE,
                               .choices = (const char *const[]){"sigma", "hwhm", "fwhm", NULL}}},
    .passes_first_parameter = true,
    .exact = exact,
    .screen = screen,
    .rules_at = rules_at,
    .condition = condition,
    .library = library,
    .has_tol = true,
    .from_w = &(const FromW){MEASURES_RE, argument_of_w, value_from_w},
    .sets = (const NamedSet *const[]){&core, &w_line_set, &doppler, &tail, &wings, &wide_upper_set,
                                      &special, NULL},
    .check_shares = (const CheckShare[]){{"core", 8000, 1},
                                         {"doppler", 6000, 1},
                                         {"tail", 2000, 1},
                                         {"wings", 4000, 1},
                                         {"wide", 4000, 1},
                                         {0}},
    .check_x = {AXIS_LINEAR, 0, 30, 121},
    .check_y = {AXIS_LINEAR, 0, 8, 17},
    .map_window = map_window,
    .regions = (const RegionGrid[]){{EDGES(x, -HUGE_VAL, -12, 0, 1, 3, 6, 9, 12, 40, 1e4, HUGE_VAL),
                                     EDGES(y, 0, 1e-12, 1e-3, 0.3, 3, 12, 1e4, HUGE_VAL)},
                                    {EDGES(x, -HUGE_VAL, 0, HUGE_VAL), EDGES(y, -HUGE_VAL, 0)},
                                    {0}},
    .is_hunted_above_axis = true,
    .negative_rule = "The profile is not negative",
    .symmetries = (const Symmetry[]){{"The profile is even in x", .flips_x = true}, {0}},
    .axis_rules =
        (const AxisRule[]){{"With y = 0 it is the Gaussian", true, MEASURE_RE, 1e-12}, {0}},
    SPECIAL_POINTS({0.5, 0}, {3, 0}, {8.5, 0}, {10, 0}, {20, 0}, {37, 0}),
};
