/* Source:  S. M. Abrarov and B. M. Quine, Appl. Math. Comput. 218 (2011) 1894-1902, as in their
 *          MATLAB program fadf of July 2016.
 * Formula: for y >= 0, with a_n = (2 sqrt(pi)/tau) exp(-(n pi/tau)^2), tau = 12 and
 *            G(e) = sum a_n ((-1)^n e - 1)/(n^2 pi^2 - tau^2 z^2)    over n = 1 ... 23,
 *          the first that applies of
 *            |z| > 8      11 levels of Laplace's continued fraction
 *            y >= 0.005   w = i (1 - e)/(tau z) + (i tau^2 z/sqrt(pi)) G(e),  e = exp(i tau z)
 *            |x| < 0.005  a product of the power series of exp(-z^2) and erfc(-iz)
 *            otherwise    exp(-z^2) plus the same expression with e = cos(tau z).
 *          The last takes tau = 12.1 within 1e-4 of x = n pi/12, where a term of G is 0/0.
 *          For y < 0, w(z) = conj(2 exp(-conj(z)^2) - w(conj z)).
 * Domain:  the whole plane.
 * Failure: the continued fraction lacks exp(-x^2): at (8.01, 0), where V = 1.3665e-28, it gives 0.
 *          The test for tau = 12.1 takes x and not |x|. So w(-pi/12 + 1e-9 i) keeps only 8 or 9
 *          digits, and near such points changing the sign of x does not conjugate w. */
#define INTERLEAVES

#include "algorithms/methods/shared/complex_exp.h"
#include "algorithms/methods/shared/regions.h"
#include "algorithms/methods/shared/whole_plane.h"

enum { TERMS = 23, FRACTION_LEVELS = 11 };

typedef struct {
    double tau;
    double a[TERMS + 1], pole[TERMS + 1]; /* a_n and n^2 pi^2 */
} FourierSeries;

typedef struct {
    FourierSeries usual, shifted;
} FourierSeriesPair;

static void prepare_series(FourierSeries *series, double tau) {
    series->tau = tau;
    for (int n = 1; n <= TERMS; n++) {
        series->pole[n] = n * n * (M_PI * M_PI);
        series->a[n] = 2 * sqrt(M_PI) / tau * exp(-series->pole[n] / (tau * tau));
    }
}

static const char *prepare(void *state, const double *parameters) {
    (void)parameters;
    FourierSeriesPair *const pair = state;
    prepare_series(&pair->usual, 12);
    prepare_series(&pair->shifted, 12.1);
    return NULL;
}

/* c/d at one division. It is 0 if |d|^2 overflows, and not finite if that underflows. */
KERNEL ComplexVector real_over(double c, ComplexVector d) {
    return scaled(c / (d.re * d.re + d.im * d.im), (ComplexVector){d.re, -d.im});
}

/* `sum` + G(e), where u = tau^2 z^2. Smith's rule is slower, but survives a tiny denominator. */
KERNEL ComplexVector add_series(const FourierSeries *series, bool by_smith, ComplexVector e,
                                ComplexVector u, ComplexVector sum) {
    const ComplexVector even = plus_real(e, -1);
    const ComplexVector odd = real_minus(-1, e);
    for (int n = 1; n <= TERMS; n++) {
        const ComplexVector numerator = n % 2 == 0 ? even : odd;
        const ComplexVector d = real_minus(series->pole[n], u);
        sum = plus(sum, by_smith ? quotient(real_times(series->a[n], numerator), d)
                                 : times(numerator, real_over(series->a[n], d)));
    }
    return sum;
}

KERNEL ComplexVector times_i(ComplexVector a) {
    return (ComplexVector){-a.im, a.re};
}

KERNEL ComplexVector off_axis(const FourierSeries *series, ComplexVector z) {
    const double tau = series->tau;
    const ComplexVector e = complex_exp(real_times(tau, times_i(z)));
    const ComplexVector u = real_times(tau * tau, times(z, z));
    const ComplexVector first = times(real_minus(1, e), real_over(sqrt(M_PI) / tau, u));
    return times(real_times(tau * tau * ONE_OVER_SQRT_PI, times_i(z)),
                 add_series(series, false, e, u, first));
}

/* cos a for |Im a| < 0.061, where the terms left out of cosh and sinh are below 1e-20. */
KERNEL ComplexVector cos_near_axis(ComplexVector a) {
    const ComplexVector cis = cis_of(a.re);
    const Vector square = a.im * a.im;
    return (ComplexVector){cis.re * factorial_series(square, 0, 2, 10),
                           -cis.im * (a.im * factorial_series(square, 1, 2, 11))};
}

KERNEL ComplexVector near_axis(const FourierSeries *series, ComplexVector z) {
    const double tau = series->tau;
    const ComplexVector zero = splat_complex(0, 0);
    const ComplexVector e = cos_near_axis(real_times(tau, z));
    const ComplexVector square = times(z, z);
    const ComplexVector u = real_times(tau * tau, square);
    ComplexVector g = add_series(series, false, e, u, zero);
    if (!all(is_finite(g.re))) {
        g = pick_complex(is_finite(g.re), g, add_series(series, true, e, u, zero));
    }
    const ComplexVector rest = minus(times(plus_real(e, -1), real_over(1, real_times(tau, z))),
                                     times(real_times(tau * tau * ONE_OVER_SQRT_PI, z), g));
    return minus(complex_exp(negated(square)), times_i(rest));
}

KERNEL ComplexVector near_origin(ComplexVector z) {
    static const double gaussian[] = {6, -6, 3, -1};
    static const double erfi[] = {30, 10, 3};
    const ComplexVector u = times(z, z);
    const ComplexVector second = plus_real(times(times_i(z), POLYNOMIAL(erfi, u)), 15 * sqrt(M_PI));
    return real_times(ONE_OVER_SQRT_PI / 90, times(POLYNOMIAL(gaussian, u), second));
}

KERNEL void continued_fraction(const ComplexVector z[BATCH], ComplexVector w[BATCH]) {
    FOR_EACH_IN_BATCH (k) {
        w[k] = z[k];
    }
    for (int level = FRACTION_LEVELS; level > 0; level--) {
        FOR_EACH_IN_BATCH (k) {
            w[k] = minus(z[k], real_over(0.5 * level, w[k]));
        }
    }
    FOR_EACH_IN_BATCH (k) {
        w[k] = quotient(splat_complex(0, ONE_OVER_SQRT_PI), w[k]);
    }
}

enum { FRACTION, OFF_AXIS, NEAR_ORIGIN, NEAR_POLE, NEAR_AXIS, REGIONS };

KERNEL Mask is_near_pole(Vector x) {
    const Vector n = round_down(x * (12 / M_PI) + 0.5);
    return both(both(is_at_least(n, 1), is_at_most(n, TERMS)),
                is_below(magnitude(x - n * M_PI / 12.0), 1e-4));
}

KERNEL Mask is_in_region(const void *state, int region, ComplexVector z) {
    (void)state;
    switch (region) {
    case FRACTION:
        return is_above(square_root(z.re * z.re + z.im * z.im), 8);
    case OFF_AXIS:
        return is_at_least(magnitude(z.im), 0.005);
    case NEAR_ORIGIN:
        return is_below(magnitude(z.re), 0.005);
    default:
        return is_near_pole(z.re);
    }
}

KERNEL ComplexVector within_circle(const FourierSeriesPair *pair, int region, ComplexVector z) {
    switch (region) {
    case OFF_AXIS:
        return off_axis(&pair->usual, z);
    case NEAR_ORIGIN:
        return near_origin(z);
    default:
        return near_axis(region == NEAR_POLE ? &pair->shifted : &pair->usual, z);
    }
}

KERNEL void batch_in_region(const void *state, int region, ComplexVector z[BATCH]) {
    ComplexVector upper[BATCH];
    ComplexVector w[BATCH];
    FOR_EACH_IN_BATCH (k) {
        w[k] = upper[k] = (ComplexVector){z[k].re, magnitude(z[k].im)};
    }
    if (region == FRACTION) {
        continued_fraction(upper, w);
    }
    for (size_t k = 0; k < BATCH; k++) {
        if (region != FRACTION) {
            w[k] = within_circle(state, region, upper[k]);
        }
        const Mask is_below_axis = is_below(z[k].im, 0);
        if (any(is_below_axis)) {
            const ComplexVector gaussian =
                complex_exp_with_c_limits(negated(times(upper[k], upper[k])));
            w[k] = pick_complex(is_below_axis, minus(real_times(2, gaussian), w[k]), w[k]);
        }
        z[k] = conjugate_where(is_below_axis, w[k]);
    }
}

TARGET static void evaluate(const void *state, size_t n, const double complex *z,
                            double complex *w) {
    evaluate_by_regions(state, REGIONS, n, z, w);
}

DEFINE_METHOD(abrarov_quine) = {
    .name = "abrarov-quine",
    .title = "Abrarov and Quine's Fourier series",
    .authors = "Abrarov and Quine",
    .citation = "S. M. Abrarov and B. M. Quine, Efficient algorithmic implementation of the "
                "Voigt/complex error function based on exponential series approximation, Appl. "
                "Math. Comput. 218 (2011) 1894-1902",
    .outline = "For |z| <= 8, 23 terms from a Fourier series of the Gaussian, rearranged close to "
               "the real axis. Beyond, Laplace's continued fraction.",
    .domain = WHOLE_PLANE,
    /* The authors state a worst error of about 1e-13. That is read here in their favour: as
     * relative to |w|, not to each of V and L. */
    .settings = (const Setting[]){{"", {STATES_MODULUS, 1e-13}}, {0}},
    .state_size = sizeof(FourierSeriesPair),
    .prepare = prepare,
    .covers = covers_whole_plane,
    .isa = THIS_ISA,
    .evaluate = evaluate,
};
