/* Source:  S. G. Johnson's Faddeeva package (MIT, 2012) at its default, full accuracy. It takes
 *          erfcx and Dawson's integral F from tables of its own; here they are libfaddeyeva's.
 * Formula: with X = |x| and Y = |y|, the first that applies of
 *            x = 0     w = erfcx(y)
 *            y = 0     w = exp(-x^2) + (2i/sqrt(pi)) F(x)
 *            Y > 7, or X > 6 and Y > 0.1, or X > 8 and Y > 1e-10, or X > 28
 *                      Laplace's continued fraction, to a fitted depth, reflected for y < 0
 *            X < 10    the five sums of Algorithm 916, all from n = 1 and with y of either sign
 *            otherwise its sums 3 and 5 alone, outwards from their largest term.
 * Domain:  the whole plane.
 * Failure: for y > 5 it leaves two small terms out of L, which is then too small by 2.3e-13 of its
 *          size at (4e-4, 5.14). Just above X = 5e-4, where a series for it ends, sum 5 - sum 4
 *          cancels and adds more. */
#define INTERLEAVES

#include "algorithms/libfaddeyeva/faddeyeva.h"
#include "algorithms/methods/shared/complex_exp.h"
#include "algorithms/methods/shared/term_counts.h"
#include "algorithms/methods/shared/whole_plane.h"

#include <float.h>

#define A 0.518321480430085929872
#define A_SQUARED_LONG 0.268657157075235951582L
#define A_SQUARED ((double)A_SQUARED_LONG)
#define C 0.329973702884629072537 /* 2a/pi */

enum { MAX_TERMS = 50 }; /* for X < 10 the sums have stopped long before */

typedef struct {
    double gaussian[MAX_TERMS + 1]; /* exp(-a^2 n^2) */
} GaussianTable;

/* The original's table is rounded from the exact a^2, hence the long double. */
static const char *prepare(void *state, const double *parameters) {
    (void)parameters;
    GaussianTable *const table = state;
    for (int n = 1; n <= MAX_TERMS; n++) {
        table->gaussian[n] = (double)expl(-A_SQUARED_LONG * n * n);
    }
    return NULL;
}

enum { AXES, FRACTION, SHORT_FRACTION, SUMS_AT_SMALL_X, SUMS, TWO_SUMS, REGIONS };

KERNEL Mask is_in_region(const void *state, int region, ComplexVector z) {
    (void)state;
    const Vector x = magnitude(z.re);
    const Vector y = magnitude(z.im);
    const Mask is_outer = either(either(is_above(y, 7), both(is_above(x, 6), is_above(y, 0.1))),
                                 either(both(is_above(x, 8), is_above(y, 1e-10)), is_above(x, 28)));
    switch (region) {
    case AXES:
        return either(is_zero(x), is_zero(y));
    case FRACTION:
        return both(is_outer, is_at_most(x + y, 4000));
    case SHORT_FRACTION:
        return is_outer;
    case SUMS_AT_SMALL_X:
        return is_below(x, 5e-4);
    default:
        return is_below(x, 10);
    }
}

KERNEL Vector erfcx_of(Vector y) {
    const Vector positive = erfcx_of_positive(magnitude(y));
    const Mask is_negative = is_below(y, 0);
    return any(is_negative) ? pick(is_negative, 2.0 * exp_of(y * y) - positive, positive)
                            : positive;
}

KERNEL ComplexVector on_axes(ComplexVector z) {
    const Mask is_imaginary = is_zero(z.re);
    ComplexVector w = z;
    if (!all(is_imaginary)) {
        w = (ComplexVector){exp_of(-z.re * z.re),
                            M_2_SQRTPI * in_each_lane(faddeyeva_real_dawson, z.re)};
    }
    return any(is_imaginary) ? pick_complex(is_imaginary, (ComplexVector){erfcx_of(z.im), z.re}, w)
                             : w;
}

/* z, or -z if y < 0. */
KERNEL ComplexVector in_upper_half(ComplexVector z) {
    return (ComplexVector){negated_where(is_below(z.im, 0), z.re), magnitude(z.im)};
}

/* w(z), given w at in_upper_half(z). */
KERNEL ComplexVector reflected(ComplexVector z, ComplexVector w) {
    const Mask is_below_axis = is_below(z.im, 0);
    if (!any(is_below_axis)) {
        return w;
    }
    const ComplexVector exponent = {(z.im - z.re) * (z.re + z.im), -2.0 * z.re * z.im};
    return pick_complex(is_below_axis, minus(real_times(2, complex_exp_with_c_limits(exponent)), w),
                        w);
}

/* Replaces each z by w(z). */
KERNEL void continued_fraction(ComplexVector z[BATCH]) {
    ComplexVector upper[BATCH];
    ComplexVector f[BATCH];
    Vector depth[BATCH];
    FOR_EACH_IN_BATCH (k) {
        f[k] = upper[k] = in_upper_half(z[k]);
        depth[k] = round_down(3.9 + 11.398 / (0.08254 * magnitude(z[k].re) + 0.1421 * upper[k].im +
                                              0.2023)) -
                   1.0;
    }
    for (int level = largest_of(depth); level > 0; level--) {
        FOR_EACH_IN_BATCH (k) {
            const Vector scale = keep(has_term(depth[k], level),
                                      0.5 * level / (f[k].re * f[k].re + f[k].im * f[k].im));
            f[k] = (ComplexVector){upper[k].re - f[k].re * scale, upper[k].im + f[k].im * scale};
        }
    }
    FOR_EACH_IN_BATCH (k) {
        const Vector scale = ONE_OVER_SQRT_PI / (f[k].re * f[k].re + f[k].im * f[k].im);
        z[k] = reflected(z[k], (ComplexVector){scale * f[k].im, scale * f[k].re});
    }
}

/* i/(sqrt(pi) z) for y > 0, without forming |z|^2. */
KERNEL ComplexVector leading_term(ComplexVector z) {
    const Mask is_flat = less(z.im, magnitude(z.re));
    const Vector minor = pick(is_flat, z.im, z.re);
    const Vector major = pick(is_flat, z.re, z.im);
    const Vector ratio = minor / major;
    const Vector scale = ONE_OVER_SQRT_PI / (major + ratio * minor);
    return pick_complex(is_flat, (ComplexVector){scale * ratio, scale},
                        (ComplexVector){scale, scale * ratio});
}

/* For y > 0: iz/(sqrt(pi) (z^2 - 1/2)), and beyond X + Y = 1e7 the leading term. */
KERNEL ComplexVector short_fraction(ComplexVector z) {
    const Mask is_huge = is_above(magnitude(z.re) + z.im, 1e7);
    if (all(is_huge)) {
        return leading_term(z);
    }
    const ComplexVector d = plus_real(times(z, z), -0.5);
    const ComplexVector w =
        scaled(ONE_OVER_SQRT_PI / (d.re * d.re + d.im * d.im),
               (ComplexVector){z.re * d.im - z.im * d.re, z.re * d.re + z.im * d.im});
    return any(is_huge) ? pick_complex(is_huge, leading_term(z), w) : w;
}

/* At small X, `fourth` is 0 and `fifth` is sum 5 - sum 4. */
typedef struct {
    Vector first, second, third, fourth, fifth;
} FiveSums;

/* exp(s) to degree 3. */
KERNEL Vector cubic_exp(Vector s) {
    return factorial_series(s, 0, 1, 3);
}

/* For x = X, where g = exp(-x^2). Each point stops adding at its own last term. */
KERNEL FiveSums five_sums(const GaussianTable *table, bool is_small, Vector x, Vector y, Vector g) {
    Vector up = cubic_exp(2 * A * x);
    Vector down = cubic_exp(-2 * A * x);
    if (!is_small) {
        up = exp_of_moderate(2 * A * x);
        down = 1.0 / up;
    }
    Vector up_power = splat(1);
    Vector down_power = splat(1);
    FiveSums sums = {splat(0), splat(0), splat(0), splat(0), splat(0)};
    Mask is_running = every_lane();
    for (int n = 1; n <= MAX_TERMS && any(is_running); n++) {
        const Vector t = keep(is_running, table->gaussian[n] * g / (A_SQUARED * (n * n) + y * y));
        up_power *= up;
        down_power *= down;
        const Vector rising = t * up_power;
        const Vector falling = t * down_power;
        sums.first += t;
        sums.second += falling;
        sums.third += rising;
        if (is_small) {
            const Vector s = 2 * A * n * x;
            sums.fifth += t * (2 * A) * (double)n * (s * factorial_series(s * s, 1, 2, 5));
            is_running = both(is_running, at_least(rising, DBL_EPSILON * sums.third));
        } else {
            sums.fourth += falling * (A * n);
            sums.fifth += rising * (A * n);
            is_running = both(is_running, at_least(rising * (A * n), DBL_EPSILON * sums.fifth));
        }
    }
    return sums;
}

KERNEL Vector sinc(Vector s, Vector sine) {
    return pick(is_below(magnitude(s), 1e-4), 1.0 - (1.0 / 6) * s * s, sine / s);
}

KERNEL ComplexVector from_five_sums(const GaussianTable *table, bool is_small, ComplexVector z) {
    const Vector x = magnitude(z.re);
    const Vector y = z.im;
    const Vector g = is_small ? factorial_series(-x * x, 0, 1, 2) : exp_of_moderate(-x * x);
    const FiveSums sums = five_sums(table, is_small, x, y, g);
    Vector e = g * erfcx_of(y);
    if (any(is_at_most(y, -6))) {
        e = pick(is_at_most(y, -6), 2.0 * exp_of(y * y - x * x), e);
    }
    const Vector b = e - C * y * sums.first;
    const Vector factor = C * x * g;
    const Vector sine = cis_of(x * y).im;
    const ComplexVector cis = cis_of(2.0 * x * y);
    const Vector j = keep(is_at_most(y, 5), factor * sinc(2.0 * x * y, cis.im) - b * cis.im);
    const ComplexVector w = {b * cis.re + factor * sine * sinc(x * y, sine) +
                                 0.5 * C * y * (sums.second + sums.third),
                             j + 0.5 * C * magnitude(sums.fifth - sums.fourth)};
    return conjugate_where(is_below(z.re, 0), w);
}

/* The terms n0 + j and n0 - j are added in pairs. They stop long before j reaches n0 >= 19. */
KERNEL ComplexVector from_two_sums(ComplexVector z) {
    const Vector x = magnitude(z.re);
    const Vector u = z.im * z.im;
    const Vector n0 = round_down(x / A + 0.5);
    const Vector offset = A * n0 - x;
    const Vector ratio = exp_of(4 * A * offset);
    Vector ratio_power = splat(1);
    Vector third = exp_of(-offset * offset) / (A_SQUARED * (n0 * n0) + u);
    Vector fifth = A * n0 * third;
    Mask is_running = every_lane();
    for (int j = 1; any(is_running); j++) {
        const Vector above = n0 + (double)j;
        const Vector below = n0 - (double)j;
        const Vector distance = A * j + offset;
        const Vector gaussian = exp_of(-distance * distance);
        ratio_power *= ratio;
        const Vector upper = gaussian / (A_SQUARED * (above * above) + u);
        const Vector lower = gaussian * ratio_power / (A_SQUARED * (below * below) + u);
        const Vector pair = A * (above * upper + below * lower);
        third += keep(is_running, upper + lower);
        fifth += keep(is_running, pair);
        is_running = both(is_running, at_least(pair, DBL_EPSILON * fifth));
    }
    return (ComplexVector){exp_of(-x * x) + 0.5 * C * z.im * third,
                           0.5 * C * with_sign_of(fifth, z.re)};
}

KERNEL void batch_in_region(const void *state, int region, ComplexVector z[BATCH]) {
    if (region == FRACTION) {
        continued_fraction(z);
        return;
    }
    for (size_t k = 0; k < BATCH; k++) {
        if (region == AXES) {
            z[k] = on_axes(z[k]);
        } else if (region == SHORT_FRACTION) {
            z[k] = reflected(z[k], short_fraction(in_upper_half(z[k])));
        } else if (region == TWO_SUMS) {
            z[k] = from_two_sums(z[k]);
        } else {
            z[k] = from_five_sums(state, region == SUMS_AT_SMALL_X, z[k]);
        }
    }
}

TARGET static void evaluate(const void *state, size_t n, const double complex *z,
                            double complex *w) {
    evaluate_by_regions(state, REGIONS, n, z, w);
}

DEFINE_METHOD(mit) = {
    .name = "mit",
    .title = "The MIT Faddeeva package",
    .authors = "Johnson",
    .citation = "S. G. Johnson, Faddeeva package (2012)",
    .outline = "Algorithm 916 near the origin and along the real axis, and Laplace's continued "
               "fraction elsewhere. SciPy, Julia and libcerf use it.",
    .domain = WHOLE_PLANE,
    /* This is the limit of the package's own test. */
    .settings = (const Setting[]){{"", {STATES_EACH_PART, 1e-13}}, {0}},
    .state_size = sizeof(GaussianTable),
    .prepare = prepare,
    .covers = covers_whole_plane,
    .isa = THIS_ISA,
    .evaluate = evaluate,
};
