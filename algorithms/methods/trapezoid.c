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
#include "algorithms/methods/arithmetic.h"
#include "algorithms/methods/method.h"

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
static inline double complex quotient_or_zero(double a, double complex b) {
    return isfinite(creal(b)) && isfinite(cimag(b)) ? quotient(a, b) : 0;
}

/* The sum of exp(-t^2)/(u - t^2), at one division a term. Where |u|^2 could overflow, every t^2
 * is negligible beside u. */
static inline double complex sum_over(const QuadratureNodes *nodes, double complex u) {
    if (!(fabs(creal(u)) + fabs(cimag(u)) < 1e100)) {
        return quotient_or_zero(nodes->total_weight, u);
    }
    double re = 0;
    double scales = 0;
    for (size_t i = 0; i < nodes->count; i++) {
        const double offset = creal(u) - nodes->square[i];
        const double scale = nodes->weight[i] / (offset * offset + cimag(u) * cimag(u));
        re += scale * offset;
        scales += scale;
    }
    return complex_of(re, -cimag(u) * scales);
}

/* 2/(exp(u) (1 + sign exp(-2iHz))) */
static double complex pole_term(double big_h, double sign, double complex z, double complex u) {
    const double complex exponent = 2 * big_h * times_minus_i(z);
    if (!(creal(u) + creal(exponent) < 715)) { /* the denominator overflows */
        return 0;
    }
    return quotient_or_zero(2, product(cexp(u), 1.0 + sign * cexp(exponent)));
}

static double complex in_first_quadrant(const QuadratureRules *rules, double x, double y) {
    const double big_h = rules->big_h;
    const double complex z = complex_of(x, y);
    const double complex u = product(z, z);
    const double complex factor = 2 / big_h * complex_of(-y, x);
    if (y >= x && y >= big_h) {
        return product(factor, sum_over(&rules->midpoint, u));
    }
    const double steps = x / rules->h;
    if (y < x && fabs(steps - floor(steps) - 0.5) <= 0.25) {
        return quotient(complex_of(0, 1), big_h * z) +
               product(factor, sum_over(&rules->trapezoid, u)) + pole_term(big_h, -1, z, u);
    }
    return product(factor, sum_over(&rules->midpoint, u)) + pole_term(big_h, 1, z, u);
}

static double complex at_point(const void *state, double complex z) {
    const double x = fabs(creal(z));
    const double y = cimag(z);
    double complex w = in_first_quadrant(state, x, fabs(y));
    if (y < 0) {
        w = 2.0 * cexp(-product(complex_of(x, y), complex_of(x, y))) - conj(w);
    }
    return signbit(creal(z)) ? conj(w) : w;
}

static void evaluate(const void *state, size_t n, const double complex *z, double complex *w) {
    method_loop(at_point, state, n, z, w);
}

static bool covers(const void *state, double x, double y) {
    (void)state;
    return isfinite(x) && isfinite(y);
}

const Method trapezoid_method = {
    .name = "trapezoid",
    .title = "Modified trapezoidal rule",
    .citation = "M. Al Azah and S. N. Chandler-Wilde, Computation of the complex error function "
                "using modified trapezoidal rules, SIAM J. Numer. Anal. 59 (2021) 2346-2367",
    .outline =
        "The trapezoidal or the midpoint rule with n + 1 nodes, whichever keeps them further "
        "from z, and a term for the pole of the integrand.",
    .domain = "finite z",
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
    .covers = covers,
    .evaluate = evaluate,
};
