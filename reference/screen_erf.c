/* The screen's Dawson integral D and the error functions, from z = x + iy in the first quadrant:
 *
 *     D(z) = i sqrt(pi)/2 (exp(-z^2) - w(z)),    erfi(z) = i (1 - exp(z^2) w(z)).
 *
 * Their imaginary parts cancel next to the real axis. There D is a short step from D(x) =
 * sqrt(pi)/2 L(x), and erfi(z) = 2/sqrt(pi) exp(z^2) D(z). erf is erfi with x and y exchanged, and
 * the two parts too. */
#include "reference/screen_formula.h"

/* Past x = 32, exp(-x^2) is negligible beside any y but 0, and so nothing cancels. */
static bool is_near_axis(double x, double y) {
    return y == 0 || (x < 32 && 2 * y * (x > 1 ? x : 1) < SCREEN_SHORT_STEP);
}

static Bounded half_root_pi(void) {
    const ScreenConstant root_pi = screen_constants()->root_pi;
    return bounded_constant((ScreenConstant){root_pi.hi / 2, root_pi.lo / 2});
}

static ComplexBounded dawson_near_axis(double x, double y, ScreenTerms terms) {
    const ComplexBounded on_axis = {.re = bounded_times(terms.w->im, half_root_pi())};
    return y == 0 ? on_axis
                  : screen_short_step(complex_bounded(x, 0), on_axis, complex_bounded(1, 0),
                                      complex_bounded(0, y));
}

/* Takes a value from the first quadrant to that of x + iy, for an odd function. */
static ScreenValue odd_value(double x, double y, Bounded re, Bounded im) {
    return value_of_bounded(negated_if(signbit(x), x == 0 ? bounded(0) : re),
                            negated_if(signbit(y), y == 0 ? bounded(0) : im), 0);
}

static ScreenNeeds needs_of_dawson(const void *parameters, double x, double y) {
    (void)parameters;
    const bool near = is_near_axis(fabs(x), fabs(y));
    return (ScreenNeeds){true, !near, fabs(x), near ? 0 : fabs(y), fabs(x), fabs(y)};
}

static ScreenValue value_of_dawson(const void *parameters, double x, double y, ScreenTerms terms) {
    (void)parameters;
    const ComplexBounded d =
        terms.gaussian == NULL
            ? dawson_near_axis(fabs(x), fabs(y), terms)
            : complex_multiple((ComplexBounded){bounded_minus(terms.w->im, terms.gaussian->im),
                                                bounded_minus(terms.gaussian->re, terms.w->re)},
                               half_root_pi());
    return odd_value(x, y, d.re, d.im);
}

/* exp(z^2) is the Gaussian at iz. */
static ScreenNeeds needs_of_erfi(const void *parameters, double x, double y) {
    (void)parameters;
    const bool near = is_near_axis(fabs(x), fabs(y));
    return (ScreenNeeds){true, true, fabs(x), near ? 0 : fabs(y), -fabs(y), fabs(x)};
}

static ScreenNeeds needs_of_erf(const void *parameters, double x, double y) {
    return needs_of_erfi(parameters, y, x);
}

/* erfi(z) = rest + i whole, with a whole of 0 or 1. They are kept apart for the sake of erfc. */
typedef struct {
    ComplexBounded rest;
    double whole;
} ErfiSum;

static ErfiSum erfi_from_terms(double x, double y, ScreenTerms terms) {
    if (is_near_axis(x, y)) {
        const ComplexBounded product =
            complex_product(*terms.gaussian, dawson_near_axis(x, y, terms));
        const Bounded factor = bounded_constant(screen_constants()->two_over_root_pi);
        return (ErfiSum){complex_multiple(product, factor), 0};
    }
    const ComplexBounded product = complex_product(*terms.gaussian, *terms.w);
    return (ErfiSum){{product.im, negated_if(true, product.re)}, 1};
}

static ScreenValue value_of_erfi(const void *parameters, double x, double y, ScreenTerms terms) {
    (void)parameters;
    const ErfiSum sum = erfi_from_terms(fabs(x), fabs(y), terms);
    return odd_value(x, y, sum.rest.re, bounded_plus(bounded(sum.whole), sum.rest.im));
}

static ScreenValue value_of_erf(const void *parameters, double x, double y, ScreenTerms terms) {
    (void)parameters;
    const ErfiSum sum = erfi_from_terms(fabs(y), fabs(x), terms);
    return odd_value(x, y, bounded_plus(bounded(sum.whole), sum.rest.im), sum.rest.re);
}

static ScreenValue value_of_erfc(const void *parameters, double x, double y, ScreenTerms terms) {
    (void)parameters;
    const ErfiSum sum = erfi_from_terms(fabs(y), fabs(x), terms);
    const Bounded im = negated_if(!signbit(y), y == 0 ? bounded(0) : sum.rest.re);
    const Bounded re = bounded_plus(bounded(x < 0 ? 1 + sum.whole : 1 - sum.whole),
                                    negated_if(x >= 0, sum.rest.im));
    return value_of_bounded(re, im, 0);
}

void screen_dawson(const ScreenKernels *kernels, size_t n, const double complex *z,
                   ScreenValue *values) {
    screen_by_formula(kernels, &(ScreenFormula){.needs = needs_of_dawson, .value = value_of_dawson},
                      n, z, values);
}

void screen_erfi(const ScreenKernels *kernels, size_t n, const double complex *z,
                 ScreenValue *values) {
    screen_by_formula(kernels, &(ScreenFormula){.needs = needs_of_erfi, .value = value_of_erfi}, n,
                      z, values);
}

void screen_erf(const ScreenKernels *kernels, size_t n, const double complex *z,
                ScreenValue *values) {
    screen_by_formula(kernels, &(ScreenFormula){.needs = needs_of_erf, .value = value_of_erf}, n, z,
                      values);
}

void screen_erfc(const ScreenKernels *kernels, size_t n, const double complex *z,
                 ScreenValue *values) {
    screen_by_formula(kernels, &(ScreenFormula){.needs = needs_of_erf, .value = value_of_erfc}, n,
                      z, values);
}
