/* Source:  M. Al Azah and S. N. Chandler-Wilde, SIAM J. Numer. Anal. 59 (2021) 2346-2367.
 * Formula: with h = sqrt(pi/(N + 1)) and H = pi/h, the midpoint and trapezoidal rules are
 *            M = (2iz/H) sum exp(-t^2)/(z^2 - t^2)             over t = (k + 1/2) h, k = 0 ... N
 *            T = i/(Hz) + (2iz/H) sum exp(-t^2)/(z^2 - t^2)    over t = kh, k = 1 ... N.
 *          For x, y >= 0, with f the fractional part of x/h, the first that applies of
 *            y >= max(x, H)             w = M
 *            y < x, |f - 1/2| <= 1/4    w = T + 2/(exp(z^2) (1 - exp(-2iHz)))
 *            otherwise                  w = M + 2/(exp(z^2) (1 + exp(-2iHz)))
 *          which keeps z away from the nodes. The other quadrants follow by symmetry.
 * Domain:  the whole plane.
 * Failure: the last term is lost once exp(z^2) overflows: at (27, 0), where V = 2.5080e-317, it
 *          gives 0. Im 1/z^2 underflows long before V does: at (1e120, 1) V has the wrong sign.
 *          z^2 overflows: the result at (1e160, 1e160) is 0. */
#include "algorithms/methods/shared/complex_exp.h"
#include "algorithms/methods/shared/regions.h"
#include "algorithms/methods/shared/whole_plane.h"

/* With more terms exp(-2iHz) could overflow at points where the pole term, 2/(exp(z^2) ...),
 * matters. */
enum { MAX_N = 100 };

typedef struct {
    size_t count;
    double square[MAX_N + 1], weight[MAX_N + 1]; /* t^2 and exp(-t^2), from the largest t */
    double total_weight;
} QuadratureNodes;

typedef struct {
    double h, big_h;
    QuadratureNodes midpoint, trapezoid;
} QuadratureRules;

static void place_nodes(QuadratureNodes *nodes, size_t count, double largest_k, double h) {
    nodes->count = count;
    for (size_t i = 0; i < count; i++) {
        const double t = (largest_k - (double)i) * h;
        nodes->square[i] = t * t;
        nodes->weight[i] = exp(-t * t);
        nodes->total_weight += nodes->weight[i];
    }
}

static const char *prepare(void *state, const double *parameters) {
    QuadratureRules *const rules = state;
    const double n = parameters[0];
    rules->h = sqrt(M_PI / (n + 1));
    rules->big_h = M_PI / rules->h;
    place_nodes(&rules->midpoint, (size_t)n + 1, n + 0.5, rules->h);
    place_nodes(&rules->trapezoid, (size_t)n, n, rules->h);
    return NULL;
}

/* a/b, which as in the original's arithmetic is 0 if b has overflowed. */
KERNEL ComplexVector quotient_or_zero(double a, ComplexVector b) {
    return pick_complex(both(is_finite(b.re), is_finite(b.im)), quotient(splat_complex(a, 0), b),
                        splat_complex(0, 0));
}

/* The sum of exp(-t^2)/(u - t^2), at one division a term. Where |u|^2 could overflow, every t^2
 * is negligible beside u. */
KERNEL ComplexVector sum_over(const QuadratureNodes *nodes, ComplexVector u) {
    Vector re = splat(0);
    Vector scales = splat(0);
    for (size_t i = 0; i < nodes->count; i++) {
        const Vector offset = u.re - nodes->square[i];
        const Vector scale = nodes->weight[i] / (offset * offset + u.im * u.im);
        re += scale * offset;
        scales += scale;
    }
    const ComplexVector sum = {re, -u.im * scales};
    const Mask is_moderate = is_below(magnitude(u.re) + magnitude(u.im), 1e100);
    return all(is_moderate)
               ? sum
               : pick_complex(is_moderate, sum, quotient_or_zero(nodes->total_weight, u));
}

/* 2/(exp(u) (1 + sign exp(-2iHz))) */
KERNEL ComplexVector pole_term(double big_h, double sign, ComplexVector z, ComplexVector u) {
    const ComplexVector exponent = real_times(2 * big_h, times_minus_i(z));
    const Mask is_in_range = is_below(u.re + exponent.re, 715); /* or the denominator overflows */
    const ComplexVector zero = splat_complex(0, 0);
    if (!any(is_in_range)) {
        return zero;
    }
    const ComplexVector denominator =
        times(complex_exp(u), plus_real(real_times(sign, complex_exp(exponent)), 1));
    return pick_complex(is_in_range, quotient_or_zero(2, denominator), zero);
}

enum { MIDPOINT, TRAPEZOID_AND_POLE, MIDPOINT_AND_POLE, REGIONS };

KERNEL Mask is_in_region(const void *state, int region, ComplexVector z) {
    const QuadratureRules *const rules = state;
    const Vector x = magnitude(z.re);
    const Vector y = magnitude(z.im);
    if (region == MIDPOINT) {
        return both(at_least(y, x), is_at_least(y, rules->big_h));
    }
    const Vector steps = x / rules->h;
    return both(less(y, x), is_at_most(magnitude(steps - round_down(steps) - 0.5), 0.25));
}

KERNEL ComplexVector in_first_quadrant(const QuadratureRules *rules, int region, ComplexVector z) {
    const double big_h = rules->big_h;
    const ComplexVector u = times(z, z);
    const ComplexVector factor = real_times(2 / big_h, (ComplexVector){-z.im, z.re});
    if (region == TRAPEZOID_AND_POLE) {
        return plus(plus(quotient(splat_complex(0, 1), real_times(big_h, z)),
                         times(factor, sum_over(&rules->trapezoid, u))),
                    pole_term(big_h, -1, z, u));
    }
    const ComplexVector midpoint = times(factor, sum_over(&rules->midpoint, u));
    return region == MIDPOINT ? midpoint : plus(midpoint, pole_term(big_h, 1, z, u));
}

KERNEL ComplexVector w_in_region(const void *state, int region, ComplexVector z) {
    const ComplexVector right = {magnitude(z.re), z.im};
    ComplexVector w = in_first_quadrant(state, region, (ComplexVector){right.re, magnitude(z.im)});
    if (any(is_below(z.im, 0))) { /* libm's cexp still has finite parts where exp(-z^2) overflows */
        const ComplexVector twice_gaussian = real_times(2, libm_cexp(negated(times(right, right))));
        w = pick_complex(is_below(z.im, 0), minus(twice_gaussian, (ComplexVector){w.re, -w.im}), w);
    }
    return conjugate_where(has_sign_bit(z.re), w);
}

TARGET static void evaluate(const void *state, size_t n, const double complex *z,
                            double complex *w) {
    evaluate_by_regions(state, REGIONS, n, z, w);
}

DEFINE_METHOD(trapezoid) = {
    .name = "trapezoid",
    .title = "Modified trapezoidal rule",
    .authors = "Al Azah and Chandler-Wilde",
    .citation = "M. Al Azah and S. N. Chandler-Wilde, Computation of the complex error function "
                "using modified trapezoidal rules, SIAM J. Numer. Anal. 59 (2021) 2346-2367",
    .outline =
        "The trapezoidal or the midpoint rule with n + 1 nodes, whichever keeps them further "
        "from z, and a term for the pole of the integrand.",
    .domain = WHOLE_PLANE,
    .parameters = {{
        .name = "n",
        .meaning = "one less than the number of nodes",
        .kind = PARAMETER_INTEGER,
        .preset = 11,
        .lowest = 1,
        .highest = MAX_N,
    }},
    .settings = (const Setting[]){{"", {STATES_MODULUS, 2e-15}}, {0}},
    .alternatives = (const char *const[]){"n=3", "n=5", "n=7", "n=9", NULL},
    .state_size = sizeof(QuadratureRules),
    .prepare = prepare,
    .covers = covers_whole_plane,
    .isa = THIS_ISA,
    .evaluate = evaluate,
};
