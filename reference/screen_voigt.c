/* The screen's Voigt profile: V(z) s/sqrt(pi), at z = s (x + i gamma) with s = 1/(sigma sqrt 2).
 * That z is not a double, so V is found at the nearest one and corrected to first order. */
#include "reference/screen_formula.h"

typedef struct {
    Bounded s;           /* 0 if the line has no Gaussian width */
    int gamma_doublings; /* gamma is y 2^this */
} Line;

/* From 2^this on, in z, the profile is the Lorentzian's to 2^-70. */
enum { LORENTZIAN_EXPONENT = 36 };

static ComplexBounded argument(const Line *line, double x, double y) {
    return (ComplexBounded){
        bounded_times(bounded(fabs(x)), line->s),
        bounded_scaled(bounded_times(bounded(y), line->s), line->gamma_doublings)};
}

static ScreenNeeds needs_of_profile(const void *parameters, double x, double y) {
    const Line *const line = parameters;
    const ComplexBounded z = argument(line, x, y);
    const double re = bounded_rounded(z.re);
    const double im = bounded_rounded(z.im);
    const bool near = line->s.hi != 0 && y >= 0 && re + im < scaled_by(1, LORENTZIAN_EXPONENT);
    return (ScreenNeeds){.needs_w = near, .w_x = re, .w_y = im};
}

static ScreenValue lorentzian(const Line *line, double x, double y) {
    if (!(y > 0)) {
        return (ScreenValue){.declined = true};
    }
    const Bounded gamma = bounded_scaled(bounded(y), line->gamma_doublings);
    const Bounded norm =
        bounded_plus(bounded_times(bounded(x), bounded(x)), bounded_times(gamma, gamma));
    const Bounded pi = bounded_scaled(bounded_constant(screen_constants()->half_pi), 1);
    Bounded profile = bounded_times(gamma, bounded_reciprocal(bounded_times(pi, norm)));
    profile.error += 0x1p-68 * profile.hi;
    return value_of_bounded(profile, bounded(0), 0);
}

static ScreenValue value_of_profile(const void *parameters, double x, double y, ScreenTerms terms) {
    const Line *const line = parameters;
    if (terms.w == NULL) {
        return lorentzian(line, x, y);
    }
    const ScreenConstants *const constants = screen_constants();
    const ComplexBounded z = argument(line, x, y);
    const double re = bounded_rounded(z.re);
    const double im = bounded_rounded(z.im);
    const ComplexBounded rounded = complex_bounded(re, im);
    const ComplexBounded slope = slope_of(
        rounded, *terms.w, (ComplexBounded){.im = bounded_constant(constants->two_over_root_pi)});
    const Bounded change = bounded_minus(bounded_times(slope.re, bounded_minus(z.re, rounded.re)),
                                         bounded_times(slope.im, bounded_minus(z.im, rounded.im)));
    /* The second order. It is largest for exp(-x^2), which past x = 32 matters only if y = 0.
     * The change itself is large if y was rounded to a subnormal. */
    const double steepness = re < 32 || im == 0 ? 2 + 2 * re * re : 2;
    Bounded v = bounded_plus(
        terms.w->re, bounded_plus(change, bounded_remainder(change, exponent_of(steepness) - 51)));
    v.error += 0x1p-104 * steepness * steepness * fabs(v.hi);
    const Bounded height = bounded_times(line->s, bounded_constant(constants->asymptotic[0]));
    return value_of_bounded(bounded_times(v, height), bounded(0), 0);
}

void screen_voigt_profile(const ScreenKernels *kernels, double gauss, VoigtWidths widths, size_t n,
                          const double complex *z, ScreenValue *values) {
    const ScreenConstants *const constants = screen_constants();
    const int halvings = widths == VOIGT_FWHM;
    Line line = {.gamma_doublings = -halvings};
    if (gauss > 0) {
        const ScreenConstant factor =
            widths == VOIGT_SIGMA ? constants->root_half : constants->root_ln2;
        line.s = bounded_times(bounded_constant(factor),
                               bounded_reciprocal(bounded_scaled(bounded(gauss), -halvings)));
    }
    const ScreenFormula formula = {needs_of_profile, value_of_profile, &line, false};
    screen_by_formula(kernels, &formula, n, z, values);
}
