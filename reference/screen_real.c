/* The screen's functions of a real x. Nine floats in ten are under 2^-12 or over 1024 in size, so
 * those have formulas of their own, which need no Gaussian. */
#include "reference/screen_formula.h"
#include "reference/screen_gaussian.h"

static const double SMALL = 0x1p-12;

static ScreenValue real_value(Bounded value) {
    return value_of_bounded(value, bounded(0), 0);
}

/* x^2 for a small x, or 0 where it is negligible beside x and might underflow. */
static double small_square(double x) {
    return fabs(x) < 0x1p-100 ? 0 : x * x;
}

/* x (1 + a x^2 + b x^4) for a small x. The next term of each series is under 2^-75. */
static Bounded odd_series(double x, double a, double b) {
    const double square = small_square(x);
    Bounded sum = bounded(x);
    sum.lo = sum.hi * square * (a + b * square);
    const ScreenConstant pair = pair_sum(sum.hi, sum.lo);
    return (Bounded){pair.hi, pair.lo, 0x1p-72 * fabs(pair.hi), sum.exponent};
}

static Bounded over_half_root_pi(Bounded a) {
    return bounded_times(a, bounded_constant(screen_constants()->two_over_root_pi));
}

static bool is_ordinary(double x) {
    return fabs(x) >= SMALL && fabs(x) <= SCREEN_GAUSSIAN_EDGE;
}

static ScreenNeeds needs_of_erf(const void *parameters, double x, double y) {
    (void)parameters;
    (void)y;
    return (ScreenNeeds){.needs_w = is_ordinary(x),
                         .needs_gaussian = is_ordinary(x),
                         .w_y = fabs(x),
                         .gaussian_x = x};
}

/* constant + erf(x). erfc(|x|) = exp(-x^2) w(i|x|) is added last, so that it is not lost. */
static ScreenValue erf_plus(double constant, double x, ScreenTerms terms) {
    if (fabs(x) < SMALL) {
        const Bounded erf = over_half_root_pi(odd_series(x, -1.0 / 3, 1.0 / 10));
        return real_value(constant == 0 && x == 0 ? negated_if(signbit(x), bounded(0))
                                                  : bounded_plus(bounded(constant), erf));
    }
    const Bounded tail =
        terms.w == NULL ? gaussian_cut_off(-1) : bounded_times(terms.gaussian->re, terms.w->re);
    return real_value(bounded_plus(bounded(constant + copysign(1, x)), negated_if(x > 0, tail)));
}

static ScreenValue value_of_erf(const void *parameters, double x, double y, ScreenTerms terms) {
    (void)parameters;
    (void)y;
    return erf_plus(0, x, terms);
}

static ScreenValue value_of_erfc(const void *parameters, double x, double y, ScreenTerms terms) {
    (void)parameters;
    (void)y;
    return erf_plus(1, -x, terms);
}

static ScreenNeeds needs_of_erfcx(const void *parameters, double x, double y) {
    (void)parameters;
    (void)y;
    const bool reflects = x < 0 && is_ordinary(x);
    return (ScreenNeeds){.needs_w = reflects || x >= SMALL,
                         .needs_gaussian = reflects,
                         .w_y = fabs(x),
                         .gaussian_y = x};
}

/* erfcx(x) = exp(x^2) - exp(x^2) erf(x) = w(ix) = 2 exp(x^2) - w(-ix) */
static ScreenValue value_of_erfcx(const void *parameters, double x, double y, ScreenTerms terms) {
    (void)parameters;
    (void)y;
    if (fabs(x) < SMALL) {
        const double square = small_square(x);
        Bounded even = bounded(square * (1 + square / 2));
        even.error = (0x1p-51 + square * square) * even.hi;
        const Bounded odd = over_half_root_pi(odd_series(x, 2.0 / 3, 4.0 / 15));
        return real_value(bounded_plus(bounded(1), bounded_minus(even, odd)));
    }
    if (terms.gaussian != NULL) {
        return real_value(bounded_minus(bounded_scaled(terms.gaussian->re, 1), terms.w->re));
    }
    return real_value(terms.w == NULL ? gaussian_cut_off(1) : terms.w->re);
}

static ScreenNeeds needs_of_erfi(const void *parameters, double x, double y) {
    (void)parameters;
    (void)y;
    return (ScreenNeeds){.needs_w = is_ordinary(x),
                         .needs_gaussian = is_ordinary(x),
                         .w_x = fabs(x),
                         .gaussian_y = x};
}

/* erfi(x) = exp(x^2) L(x) */
static ScreenValue value_of_erfi(const void *parameters, double x, double y, ScreenTerms terms) {
    (void)parameters;
    (void)y;
    Bounded size = gaussian_cut_off(1);
    if (fabs(x) < SMALL) {
        size = over_half_root_pi(odd_series(fabs(x), 1.0 / 3, 1.0 / 10));
    } else if (terms.w != NULL) {
        size = bounded_times(terms.gaussian->re, terms.w->im);
    }
    return real_value(negated_if(signbit(x), size));
}

static ScreenNeeds needs_of_dawson(const void *parameters, double x, double y) {
    (void)parameters;
    (void)y;
    return (ScreenNeeds){.needs_w = fabs(x) >= SMALL, .w_x = fabs(x)};
}

/* D(x) = sqrt(pi)/2 L(x) */
static ScreenValue value_of_dawson(const void *parameters, double x, double y, ScreenTerms terms) {
    (void)parameters;
    (void)y;
    const Bounded size =
        terms.w == NULL
            ? odd_series(fabs(x), -2.0 / 3, 4.0 / 15)
            : bounded_scaled(
                  bounded_times(terms.w->im, bounded_constant(screen_constants()->root_pi)), -1);
    return real_value(negated_if(signbit(x), size));
}

/* One float in 256 is a NaN, which is too many to leave to MPFR. */
static void screen_real(const ScreenKernels *kernels, const ScreenFormula *formula, size_t n,
                        const double complex *z, ScreenValue *values) {
    screen_by_formula(kernels, formula, n, z, values);
    for (size_t i = 0; i < n; i++) {
        if (isnan(creal(z[i]))) {
            values[i] = (ScreenValue){.re.hi = (double)NAN};
        }
    }
}

void screen_real_erf(const ScreenKernels *kernels, size_t n, const double complex *z,
                     ScreenValue *values) {
    screen_real(kernels, &(ScreenFormula){.needs = needs_of_erf, .value = value_of_erf}, n, z,
                values);
}

void screen_real_erfc(const ScreenKernels *kernels, size_t n, const double complex *z,
                      ScreenValue *values) {
    screen_real(kernels, &(ScreenFormula){.needs = needs_of_erf, .value = value_of_erfc}, n, z,
                values);
}

void screen_real_erfcx(const ScreenKernels *kernels, size_t n, const double complex *z,
                       ScreenValue *values) {
    screen_real(kernels, &(ScreenFormula){.needs = needs_of_erfcx, .value = value_of_erfcx}, n, z,
                values);
}

void screen_real_erfi(const ScreenKernels *kernels, size_t n, const double complex *z,
                      ScreenValue *values) {
    screen_real(kernels, &(ScreenFormula){.needs = needs_of_erfi, .value = value_of_erfi}, n, z,
                values);
}

void screen_real_dawson(const ScreenKernels *kernels, size_t n, const double complex *z,
                        ScreenValue *values) {
    screen_real(kernels, &(ScreenFormula){.needs = needs_of_dawson, .value = value_of_dawson}, n, z,
                values);
}
