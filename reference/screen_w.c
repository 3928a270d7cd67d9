/* The screen's w and w' in the whole plane, and the functions that are multiples of them. Each is
 * found at |x| + iy: V and Im w' are even in x, and L and Re w' are odd. */
#include "reference/screen_formula.h"
#include "reference/screen_series.h"

/* No part of w or w' lies between 0 and 2^-4200, and exp(-4000) z is under 2^-4700. */
static const double NEGLIGIBLE_GROWTH = -4000;

/* From here on, in x or |y|, w' comes from its own series, as 2i/sqrt(pi) - 2zw loses 11 bits. */
static const double SLOPE_SERIES_EDGE = 32;

static Bounded two_over_root_pi(void) {
    return bounded_constant(screen_constants()->two_over_root_pi);
}

static ScreenNeeds needs_of_w(const void *parameters, double x, double y) {
    (void)parameters;
    const bool reflects = y < 0 && !((-y - fabs(x)) * (-y + fabs(x)) < NEGLIGIBLE_GROWTH);
    return (ScreenNeeds){true, reflects, fabs(x), fabs(y), fabs(x), y};
}

/* The zero of w that is a short step from x + iy, or NULL. At zero n, -xy/pi is near n - 1/8. */
static const ScreenZero *zero_beside(double x, double y) {
    const double number = -x * y / M_PI + 0.625;
    if (!(number >= 1 && number < SCREEN_ZEROS + 1 && fabs(x + y) < 1)) {
        return NULL;
    }
    const ScreenZero *const zero = screen_zero((int)number);
    const double distance = fabs(x - zero->x) + fabs(y - zero->y);
    return 2 * distance * (x - y) < SCREEN_SHORT_STEP ? zero : NULL;
}

/* V = 1 - 2y/sqrt(pi) + y^2 - x^2 + ..., summed so that its side of 1 is known. */
static Bounded v_near_origin(double x, double y) {
    const Bounded x2 = bounded_times(bounded(x), bounded(x));
    const Bounded y2 = bounded_times(bounded(y), bounded(y));
    const Bounded norm = bounded_plus(x2, y2);
    const Bounded omitted = bounded_times(norm, bounded_plus(norm, bounded(fabs(y))));
    const Bounded excess =
        bounded_minus(bounded_minus(y2, x2), bounded_times(two_over_root_pi(), bounded(y)));
    return bounded_plus(bounded(1), bounded_plus(excess, bounded_remainder(omitted, 2)));
}

/* For x >= 0. Below the axis, w(z) = 2 exp(-z^2) - w(-z). */
static ComplexBounded w_from_terms(double x, double y, ScreenTerms terms) {
    if (y >= 0) {
        return *terms.w;
    }
    const ScreenZero *const zero = zero_beside(x, y);
    if (zero != NULL) {
        return screen_short_step(
            complex_bounded(zero->x, zero->y),
            (ComplexBounded){bounded_constant(zero->v), bounded_constant(zero->l)},
            (ComplexBounded){.im = two_over_root_pi()}, complex_bounded(x - zero->x, y - zero->y));
    }
    ComplexBounded w = {negated_if(true, terms.w->re), terms.w->im};
    if (terms.gaussian != NULL) {
        w = complex_sum(w, complex_sum(*terms.gaussian, *terms.gaussian));
    }
    if (x - y < 0x1p-28) {
        w.re = v_near_origin(x, y);
    }
    return w;
}

/* The value of f, or if `parameters` points to sqrt(pi), of i sqrt(pi) f. */
static ScreenValue plain_or_plasma(const void *parameters, Bounded re, Bounded im, double mirror) {
    if (parameters == NULL) {
        return value_of_bounded(re, im, mirror);
    }
    const Bounded root_pi = bounded_constant(*(const ScreenConstant *)parameters);
    return value_of_bounded(negated_if(true, bounded_times(im, root_pi)),
                            bounded_times(re, root_pi), mirror * root_pi.hi);
}

static ScreenValue value_of_w(const void *parameters, double x, double y, ScreenTerms terms) {
    const ComplexBounded w = w_from_terms(fabs(x), y, terms);
    const Bounded l = negated_if(signbit(x), x == 0 ? bounded(0) : w.im);
    return plain_or_plasma(parameters, w.re, l, y < 0 ? complex_modulus(*terms.w) : 0);
}

void screen_w(const ScreenKernels *kernels, size_t n, const double complex *z, ScreenValue *w) {
    if (screen_series(kernels, SCREEN_SHORT, n, z, w) > 0) {
        screen_by_formula(kernels, &(ScreenFormula){needs_of_w, value_of_w, NULL, true}, n, z, w);
    }
}

void screen_plasma_z(const ScreenKernels *kernels, size_t n, const double complex *z,
                     ScreenValue *values) {
    const ScreenFormula formula = {needs_of_w, value_of_w, &screen_constants()->root_pi, false};
    screen_by_formula(kernels, &formula, n, z, values);
}

/* erfcx(z) = w(iz) */
void screen_erfcx(const ScreenKernels *kernels, size_t n, const double complex *z,
                  ScreenValue *values) {
    enum { STRETCH = 256 };
    double complex turned[STRETCH];
    for (size_t first = 0; first < n; first += STRETCH) {
        const size_t count = n - first < STRETCH ? n - first : STRETCH;
        for (size_t i = 0; i < count; i++) {
            turned[i] = screen_point(-cimag(z[first + i]), creal(z[first + i]));
        }
        screen_w(kernels, count, turned, values + first);
    }
}

void screen_voigt_h(const ScreenKernels *kernels, size_t n, const double complex *z,
                    ScreenValue *values) {
    screen_w(kernels, n, z, values);
    for (size_t i = 0; i < n; i++) {
        values[i].im = (ScreenPart){0};
        values[i].mirror = 0;
    }
}

/* w' = -2i sum (1/2)_k z^(-2k) / sqrt(pi), for k from 1. */
static ComplexBounded slope_by_series(double x, double y) {
    const ScreenConstant *const c = screen_constants()->asymptotic;
    const Bounded inverse_norm = bounded_reciprocal(
        bounded_plus(bounded_times(bounded(x), bounded(x)), bounded_times(bounded(y), bounded(y))));
    const ComplexBounded conjugate = complex_bounded(x, -y);
    const ComplexBounded t = complex_multiple(complex_product(conjugate, conjugate),
                                              bounded_times(inverse_norm, inverse_norm));
    /* Term k is at most (k/|z|^2)^k, so this leaves out under 2^-76 of the first. */
    const int last = 2 + 80 / (-bounded_magnitude(inverse_norm) - 3);
    ComplexBounded sum = {0};
    for (int k = last; k >= 1; k--) {
        sum.re = bounded_plus(sum.re, bounded_constant(c[k]));
        if (k == last) {
            sum.re.error = fabs(sum.re.hi);
        }
        sum = complex_product(sum, t);
    }
    return (ComplexBounded){bounded_scaled(sum.im, 1), bounded_scaled(negated_if(true, sum.re), 1)};
}

static ScreenNeeds needs_of_slope(const void *parameters, double x, double y) {
    ScreenNeeds needs = needs_of_w(parameters, x, y);
    needs.needs_w = fabs(x) < SLOPE_SERIES_EDGE && fabs(y) < SLOPE_SERIES_EDGE;
    needs.needs_gaussian |= !needs.needs_w && y == 0;
    return needs;
}

/* Below the axis, w'(z) = w'(-z) - 4z exp(-z^2). On it, the series lacks half of that term. */
static ScreenValue value_of_slope(const void *parameters, double x, double y, ScreenTerms terms) {
    ComplexBounded slope = terms.w == NULL ? slope_by_series(fabs(x), fabs(y))
                                           : slope_of(complex_bounded(fabs(x), fabs(y)), *terms.w,
                                                      (ComplexBounded){.im = two_over_root_pi()});
    const double mirror = y < 0 ? complex_modulus(slope) : 0;
    slope.re = negated_if(y < 0, slope.re);
    if (terms.gaussian != NULL) {
        const ComplexBounded multiple =
            complex_multiple(complex_bounded(fabs(x), y), bounded(y < 0 ? -4 : -2));
        slope = complex_sum(slope, complex_product(multiple, *terms.gaussian));
    }
    return plain_or_plasma(parameters, negated_if(signbit(x), slope.re), slope.im, mirror);
}

void screen_w_prime(const ScreenKernels *kernels, size_t n, const double complex *z,
                    ScreenValue *values) {
    const ScreenFormula formula = {needs_of_slope, value_of_slope, NULL, false};
    screen_by_formula(kernels, &formula, n, z, values);
}

void screen_plasma_z_prime(const ScreenKernels *kernels, size_t n, const double complex *z,
                           ScreenValue *values) {
    const ScreenFormula formula = {needs_of_slope, value_of_slope, &screen_constants()->root_pi,
                                   false};
    screen_by_formula(kernels, &formula, n, z, values);
}
