/* Source:  G. P. M. Poppe and C. M. J. Wijers, ACM Trans. Math. Softw. 16 (1990) 38-46 and 47.
 * Formula: in the first quadrant, with eta = y/4.4 and Q = (x/6.3)^2 + eta^2,
 *            Q < 0.085264  the power series of erf
 *            Q <= 1        a Taylor sum about z + ih, its derivatives from the continued fraction
 *            Q > 1         Laplace's continued fraction
 *          Elsewhere w(-x + iy) = conj w(x + iy) and w(z) = 2 exp(-z^2) - w(-z).
 * Domain:  the whole plane, except where the original raises its overflow flag; there w is NaN.
 * Failure: close to the real axis the continued fraction lacks the term exp(-x^2), and the Taylor
 *          sum resolves it poorly. At (6.3, 1e-20), where V = 5.7925e-18, it gives 1.4789e-22.
 *          The published Fortran leaves some numbers in single precision. Read that way
 *          (literals=single) it gives 8.3152e-20 there, and the power series keeps 7 digits. */
#define INTERLEAVES

#include "algorithms/methods/shared/term_counts.h"

#define SERIES_Q 0.085264
enum { SERIES_MAX_N = 27 }; /* round(6 + 72 sqrt(SERIES_Q)) */

enum { LITERALS_DOUBLE, LITERALS_SINGLE };

/* The numbers that the published Fortran leaves in single precision. */
typedef struct {
    double x_radius, y_radius; /* of the ellipse Q = 1 */
    double series_eta_factor;
    double largest_h;
    double odd_reciprocals[SERIES_MAX_N + 1]; /* 1/(2k + 1) */
} Literals;

static double as_read(double value, bool single) {
    return single ? (double)(float)value : value;
}

static const char *prepare(void *state, const double *parameters) {
    const bool single = (int)parameters[0] == LITERALS_SINGLE;
    Literals *const literals = state;
    literals->x_radius = as_read(6.3, single);
    literals->y_radius = as_read(4.4, single);
    literals->series_eta_factor = as_read(0.85, single);
    literals->largest_h = as_read(1.88, single);
    for (int k = 0; k <= SERIES_MAX_N; k++) {
        literals->odd_reciprocals[k] = as_read(1.0 / (2 * k + 1), single);
    }
    return NULL;
}

/* False where the original raises its overflow flag, and for NaN, which must not reach a loop
 * bound. */
KERNEL Mask is_covered(ComplexVector z) {
    const Vector x = z.re;
    const Vector y = z.im;
    const Mask is_safe_below = both(is_at_most(magnitude(2.0 * x * y), 3.53711887601422e15),
                                    is_at_most(y * y - x * x, 708.503061461606));
    return both(both(is_at_most(magnitude(x), 0.5e154), is_at_most(magnitude(y), 0.5e154)),
                either(is_at_least(y, 0), is_safe_below));
}

TARGET static bool covers(const void *state, double x, double y) {
    (void)state;
    return all(is_covered(splat_complex(x, y)));
}

KERNEL Vector q_of(const Literals *literals, ComplexVector z) {
    const Vector xi = z.re / literals->x_radius;
    const Vector eta = z.im / literals->y_radius;
    return xi * xi + eta * eta;
}

/* Fortran's NINT, for a >= 1. */
KERNEL Vector nearest_whole(Vector a) {
    return round_down(a + 0.5);
}

KERNEL ComplexVector exp_of_minus(ComplexVector z) {
    return scaled(in_each_lane(exp, -z.re),
                  (ComplexVector){in_each_lane(cos, z.im), -in_each_lane(sin, z.im)});
}

/* exp(z^2) w(z) = 1 + (2iz/sqrt(pi)) sum z^(2j)/(j! (2j + 1)), for j = 0 ... N. */
KERNEL void power_series(const Literals *literals, const ComplexVector z[BATCH],
                         ComplexVector sum[BATCH]) {
    Vector n[BATCH];
    FOR_EACH_IN_BATCH (k) {
        const Vector eta = z[k].im / literals->y_radius;
        const Vector rho =
            (1.0 - literals->series_eta_factor * eta) * square_root(q_of(literals, z[k]));
        n[k] = nearest_whole(6.0 + 72.0 * rho);
    }
    const int largest = largest_of(n);
    FOR_EACH_IN_BATCH (k) {
        sum[k] = splat_complex(literals->odd_reciprocals[largest], 0);
    }
    for (int j = largest; j > 0; j--) {
        const double next = literals->odd_reciprocals[j - 1];
        FOR_EACH_IN_BATCH (k) {
            const ComplexVector product = times(sum[k], times(z[k], z[k]));
            sum[k] =
                pick_complex(has_term(n[k], j),
                             (ComplexVector){product.re / (double)j + next, product.im / (double)j},
                             splat_complex(next, 0));
        }
    }
    FOR_EACH_IN_BATCH (k) {
        sum[k] = real_minus(1, real_times(M_2_SQRTPI, times(sum[k], times_minus_i(z[k]))));
    }
}

/* r_n = (1/2)/(t + (n + 1) r_(n+1)) for n <= nu, and 0 beyond. */
KERNEL ComplexVector fraction_step(ComplexVector t, int n, Vector nu, ComplexVector r) {
    const ComplexVector d = plus(t, real_times(n + 1, r));
    const Vector scale = 0.5 / (d.re * d.re + d.im * d.im);
    return (ComplexVector){keep(has_term(nu, n), d.re * scale),
                           keep(has_term(nu, n), -d.im * scale)};
}

/* r_0 */
KERNEL void continued_fraction(const Literals *literals, const ComplexVector z[BATCH],
                               ComplexVector r[BATCH]) {
    Vector nu[BATCH];
    FOR_EACH_IN_BATCH (k) {
        nu[k] = round_down(3.0 + 1442.0 / (26.0 * square_root(q_of(literals, z[k])) + 77.0));
        r[k] = splat_complex(0, 0);
    }
    for (int n = largest_of(nu); n >= 0; n--) {
        FOR_EACH_IN_BATCH (k) {
            r[k] = fraction_step(times_minus_i(z[k]), n, nu[k], r[k]);
        }
    }
}

/* s_0, where s_n = r_n ((2h)^n + s_(n+1)) for n <= kappa, and the r_n are taken at z + ih. Where
 * h = 0 it is r_0. */
KERNEL void taylor_sum(const Literals *literals, const ComplexVector z[BATCH],
                       ComplexVector s[BATCH]) {
    Vector h[BATCH];
    Vector nu[BATCH];
    Vector kappa[BATCH]; /* less than nu, as rho <= 1 */
    Vector lambda[BATCH];
    ComplexVector r[BATCH];
    FOR_EACH_IN_BATCH (k) {
        const Vector rho =
            (1.0 - z[k].im / literals->y_radius) * square_root(1.0 - q_of(literals, z[k]));
        h[k] = literals->largest_h * rho;
        nu[k] = nearest_whole(16.0 + 26.0 * rho);
        kappa[k] = nearest_whole(7.0 + 34.0 * rho);
        lambda[k] = integer_power(2.0 * h[k], kappa[k]);
        r[k] = s[k] = splat_complex(0, 0);
    }
    const int largest_kappa = largest_of(kappa);
    for (int n = largest_of(nu); n >= 0; n--) {
        FOR_EACH_IN_BATCH (k) {
            r[k] = fraction_step((ComplexVector){z[k].im + h[k], -z[k].re}, n, nu[k], r[k]);
            if (n <= largest_kappa) {
                const Mask is_summed = has_term(kappa[k], n);
                s[k] = pick_complex(
                    is_summed, times(r[k], (ComplexVector){lambda[k] + s[k].re, s[k].im}), s[k]);
                lambda[k] = pick(is_summed, lambda[k] / (2.0 * h[k]), lambda[k]);
            }
        }
    }
    FOR_EACH_IN_BATCH (k) {
        s[k] = pick_complex(is_zero(h[k]), r[k], s[k]);
    }
}

enum { REFUSED, FRACTION, SERIES, TAYLOR, REGIONS };

KERNEL Mask is_in_region(const void *state, int region, ComplexVector z) {
    switch (region) {
    case REFUSED:
        return opposite(is_covered(z));
    case FRACTION:
        return is_above(q_of(state, z), 1);
    default:
        return is_below(q_of(state, z), SERIES_Q);
    }
}

/* w(z), given the sum of its region at `absolute` = |x| + i|y|. */
KERNEL ComplexVector from_sum(int region, ComplexVector z, ComplexVector absolute,
                              ComplexVector sum) {
    const Mask is_below_axis = is_below(z.im, 0);
    ComplexVector gaussian = z;
    if (region == SERIES || any(is_below_axis)) {
        gaussian = exp_of_minus(times(absolute, absolute));
    }
    ComplexVector w = region == SERIES ? times(sum, gaussian) : real_times(M_2_SQRTPI, sum);
    if (region != SERIES && any(is_zero(z.im))) {
        w.re = pick(is_zero(z.im), in_each_lane(exp, -z.re * z.re), w.re);
    }
    w = pick_complex(is_below_axis, minus(real_times(2, gaussian), w), w);
    return conjugate_where(is_below(negated_where(is_below_axis, z.re), 0), w);
}

KERNEL void batch_in_region(const void *state, int region, ComplexVector z[BATCH]) {
    ComplexVector absolute[BATCH];
    ComplexVector sum[BATCH];
    FOR_EACH_IN_BATCH (k) {
        sum[k] = absolute[k] = (ComplexVector){magnitude(z[k].re), magnitude(z[k].im)};
    }
    if (region == SERIES) {
        power_series(state, absolute, sum);
    } else if (region == TAYLOR) {
        taylor_sum(state, absolute, sum);
    } else if (region == FRACTION) {
        continued_fraction(state, absolute, sum);
    }
    FOR_EACH_IN_BATCH (k) {
        z[k] = region == REFUSED ? splat_complex((double)NAN, (double)NAN)
                                 : from_sum(region, z[k], absolute[k], sum[k]);
    }
}

TARGET static void evaluate(const void *state, size_t n, const double complex *z,
                            double complex *w) {
    evaluate_by_regions(state, REGIONS, n, z, w);
}

DEFINE_METHOD(alg680) = {
    .name = "alg680",
    .title = "Algorithm 680",
    .authors = "Poppe and Wijers",
    .citation = "G. P. M. Poppe and C. M. J. Wijers, Algorithm 680: evaluation of the complex "
                "error function, ACM Trans. Math. Softw. 16 (1990) 47",
    .outline = "A power series near the origin, Laplace's continued fraction far from it, and "
               "between them a Taylor sum whose derivatives come from that fraction.",
    .domain = "|x|, |y| <= 5e153; for y < 0 also y^2 - x^2 <= 708.5 and |2xy| <= 3.537e15",
    .parameters = {{
        .name = "literals",
        .meaning = "single leaves some constants in single precision, as a standard compiler reads "
                   "the published Fortran; double promotes them, as in Zaghloul and Ali's tables",
        .kind = PARAMETER_CHOICE,
        .choices =
            (const char *const[]){[LITERALS_DOUBLE] = "double", [LITERALS_SINGLE] = "single", NULL},
    }},
    /* The authors state 14 significant digits. That is read here in their favour: as an error
     * relative to |w|, not to each of V and L. */
    .settings =
        (const Setting[]){
            {"", {STATES_MODULUS, 1e-14}},
            {"literals=single", {STATES_MODULUS, 1e-14}},
            {0},
        },
    .state_size = sizeof(Literals),
    .prepare = prepare,
    .covers = covers,
    .isa = THIS_ISA,
    .evaluate = evaluate,
};
