/* Source:  W. Gautschi, SIAM J. Numer. Anal. 7 (1970) 187-198, as K. S. Kölbig wrote it for the
 *          CERN library (C335). The default has the parameters of 1970, which accelerator codes
 *          such as MAD-X keep. variant=cernlib is WWERF, the library's last version.
 * Formula: in the first quadrant, from r = s = 0 and for n = nu ... 1,
 *            t = y + h + ix + n conj(r),  r = t/(2 |t|^2),  and if n <= N,  s = r (s + (2h)^(n-1)).
 *          Inside a rectangle w = (2/sqrt(pi)) s. Outside it h = 0, nu = 9 and w = (2/sqrt(pi)) r.
 *                     rectangle            h      N                nu
 *            1970     x < 5.33, y < 4.29   1.6 g  7 + floor(23 g)  10 + floor(21 g)
 *            cernlib  x < 8.3, y < 7.4     1.6    33               36
 *          Here g = (1 - y/4.29) sqrt(1 - (x/5.33)^2). The other quadrants follow by symmetry.
 * Domain:  the whole plane.
 * Failure: outside the rectangle it lacks exp(-x^2): at (5.33, 0), where V = 4.5937e-13, the
 *          default gives 0. cernlib puts that term back for y = 0 only. Just above the axis its V
 *          is rounding noise, and can be negative. |t|^2 overflows for huge z: the result at
 *          (1e160, 1e160) is 0. */
#define INTERLEAVES

#include "algorithms/methods/shared/complex_exp.h"
#include "algorithms/methods/shared/term_counts.h"
#include "algorithms/methods/shared/whole_plane.h"

enum { VARIANT_1970, VARIANT_CERNLIB };
enum { OUTER_NU = 9, CERNLIB_N = 33, CERNLIB_NU = 36 };

typedef struct {
    bool is_cernlib;
    double x_limit, y_limit;
    double factor;                /* 2/sqrt(pi), to the digits that the code has */
    double lambda[CERNLIB_N + 2]; /* cernlib's (2h)^(n - 1), with its roundings */
} GautschiConstants;

static const char *prepare(void *state, const double *parameters) {
    GautschiConstants *const constants = state;
    if ((int)parameters[0] == VARIANT_1970) {
        *constants =
            (GautschiConstants){.x_limit = 5.33, .y_limit = 4.29, .factor = 1.12837916709551};
        return NULL;
    }
    *constants = (GautschiConstants){
        .is_cernlib = true, .x_limit = 8.3, .y_limit = 7.4, .factor = M_2_SQRTPI};
    constants->lambda[CERNLIB_N + 1] = pow(3.2, CERNLIB_N);
    for (int n = CERNLIB_N; n > 0; n--) {
        constants->lambda[n] = 0.3125 * constants->lambda[n + 1];
    }
    return NULL;
}

/* The next r, at z + ih. It divides twice, as the originals do: near the axis V is made of these
 * roundings. */
KERNEL ComplexVector next_ratio(ComplexVector z, Vector h, int n, ComplexVector r) {
    const ComplexVector t = {z.im + h + (double)n * r.re, z.re - (double)n * r.im};
    const Vector norm = t.re * t.re + t.im * t.im;
    return (ComplexVector){0.5 * t.re / norm, 0.5 * t.im / norm};
}

KERNEL void continued_fraction(const ComplexVector z[BATCH], ComplexVector r[BATCH]) {
    FOR_EACH_IN_BATCH (k) {
        r[k] = splat_complex(0, 0);
    }
    for (int n = OUTER_NU; n > 0; n--) {
        FOR_EACH_IN_BATCH (k) {
            r[k] = next_ratio(z[k], splat(0), n, r[k]);
        }
    }
}

KERNEL void sum_of_cernlib(const GautschiConstants *constants, const ComplexVector z[BATCH],
                           ComplexVector s[BATCH]) {
    ComplexVector r[BATCH];
    FOR_EACH_IN_BATCH (k) {
        r[k] = s[k] = splat_complex(0, 0);
    }
    for (int n = CERNLIB_NU; n > 0; n--) {
        FOR_EACH_IN_BATCH (k) {
            r[k] = next_ratio(z[k], splat(1.6), n, r[k]);
            if (n <= CERNLIB_N) {
                s[k] = times(r[k], plus_real(s[k], constants->lambda[n]));
            }
        }
    }
}

KERNEL void sum_of_1970(const GautschiConstants *constants, const ComplexVector z[BATCH],
                        ComplexVector s[BATCH]) {
    const ComplexVector zero = splat_complex(0, 0);
    Vector over_2h[BATCH];
    Vector h[BATCH];
    Vector big_n[BATCH]; /* less than nu */
    Vector nu[BATCH];
    Vector lambda[BATCH];
    ComplexVector r[BATCH];
    FOR_EACH_IN_BATCH (k) {
        const Vector xi = z[k].re / constants->x_limit;
        const Vector g = (1.0 - z[k].im / constants->y_limit) * square_root(1.0 - xi * xi);
        over_2h[k] = 1.0 / (3.2 * g);
        h[k] = 0.5 / over_2h[k];
        big_n[k] = 7.0 + round_down(23.0 * g);
        nu[k] = 10.0 + round_down(21.0 * g);
        lambda[k] = 1.0 / integer_power(over_2h[k], big_n[k] - 1.0);
        r[k] = s[k] = zero;
    }
    for (int n = largest_of(nu); n > 0; n--) {
        FOR_EACH_IN_BATCH (k) {
            r[k] = pick_complex(has_term(nu[k], n), next_ratio(z[k], h[k], n, r[k]), zero);
            const Mask is_summed = is_at_least(big_n[k], n);
            s[k] = pick_complex(is_summed,
                                times(r[k], (ComplexVector){s[k].re + lambda[k], s[k].im}), zero);
            lambda[k] = pick(is_summed, over_2h[k] * lambda[k], lambda[k]);
        }
    }
}

enum { INNER, OUTER, REGIONS };

KERNEL Mask is_in_region(const void *state, int region, ComplexVector z) {
    (void)region;
    const GautschiConstants *const constants = state;
    return both(is_below(magnitude(z.re), constants->x_limit),
                is_below(magnitude(z.im), constants->y_limit));
}

/* w(z), given r or s at `absolute` = |x| + i|y|. */
KERNEL ComplexVector from_sum(const GautschiConstants *constants, ComplexVector z,
                              ComplexVector absolute, ComplexVector sum) {
    ComplexVector w = real_times(constants->factor, sum);
    if (constants->is_cernlib && any(is_zero(z.im))) {
        w.re = pick(is_zero(z.im), exp_of(-z.re * z.re), w.re);
    }
    const Mask is_below_axis = is_below(z.im, 0);
    if (any(is_below_axis)) {
        const ComplexVector gaussian = complex_exp(negated(times(absolute, absolute)));
        w = pick_complex(is_below_axis, minus(real_times(2, gaussian), w), w);
    }
    return conjugate_where(is_below(negated_where(is_below_axis, z.re), 0), w);
}

KERNEL void batch_in_region(const void *state, int region, ComplexVector z[BATCH]) {
    const GautschiConstants *const constants = state;
    ComplexVector absolute[BATCH];
    ComplexVector sum[BATCH];
    FOR_EACH_IN_BATCH (k) {
        absolute[k] = (ComplexVector){magnitude(z[k].re), magnitude(z[k].im)};
    }
    if (region == OUTER) {
        continued_fraction(absolute, sum);
    } else if (constants->is_cernlib) {
        sum_of_cernlib(constants, absolute, sum);
    } else {
        sum_of_1970(constants, absolute, sum);
    }
    FOR_EACH_IN_BATCH (k) {
        z[k] = from_sum(constants, z[k], absolute[k], sum[k]);
    }
}

TARGET static void evaluate(const void *state, size_t n, const double complex *z,
                            double complex *w) {
    evaluate_by_regions(state, REGIONS, n, z, w);
}

DEFINE_METHOD(gautschi) = {
    .name = "gautschi",
    .title = "Gautschi's method at CERN",
    .authors = "Gautschi",
    .citation = "W. Gautschi, Efficient computation of the complex error function, SIAM J. Numer. "
                "Anal. 7 (1970) 187-198",
    .outline = "Laplace's continued fraction far from the origin, and near it a Taylor sum about "
               "z + ih whose derivatives come from that fraction.",
    .domain = WHOLE_PLANE,
    .parameters = {{
        .name = "variant",
        .meaning = "1970 has Gautschi's parameters, as accelerator codes do; cernlib is Kölbig's "
                   "WWERF in the CERN library, with more terms",
        .kind = PARAMETER_CHOICE,
        .choices =
            (const char *const[]){[VARIANT_1970] = "1970", [VARIANT_CERNLIB] = "cernlib", NULL},
    }},
    /* Xsuite's source reports an absolute error under 5e-11, and for cernlib a relative error near
     * 5e-15. Those are not the authors' words, so the methods are not held to them. */
    .settings =
        (const Setting[]){
            {"", {STATES_NOTHING, 0}},
            {"variant=cernlib", {STATES_NOTHING, 0}},
            {0},
        },
    .state_size = sizeof(GautschiConstants),
    .prepare = prepare,
    .covers = covers_whole_plane,
    .isa = THIS_ISA,
    .evaluate = evaluate,
};
