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
#include "algorithms/methods/arithmetic.h"
#include "algorithms/methods/method.h"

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
static bool covers(const void *state, double x, double y) {
    (void)state;
    if (!(fabs(x) <= 0.5e154 && fabs(y) <= 0.5e154)) {
        return false;
    }
    return y >= 0 || (fabs(2 * x * y) <= 3.53711887601422e15 && y * y - x * x <= 708.503061461606);
}

static double complex exp_of_minus(double complex z) {
    return exp(-creal(z)) * complex_of(cos(cimag(z)), -sin(cimag(z)));
}

/* exp(z^2) w(z) = 1 + (2iz/sqrt(pi)) sum z^(2k)/(k! (2k + 1)), for k = 0 ... N. */
static double complex power_series(const Literals *literals, double complex z, double rho) {
    const int n = (int)lround(6 + 72 * rho);
    const double complex square = product(z, z);
    double complex sum = literals->odd_reciprocals[n];
    for (int k = n; k > 0; k--) {
        sum = product(sum, square) / (double)k + literals->odd_reciprocals[k - 1];
    }
    return 1.0 - M_2_SQRTPI * product(sum, times_minus_i(z));
}

/* r_n = (1/2)/(t + (n + 1) r_(n+1)) */
static double complex fraction_step(double complex t, int n, double complex r) {
    const double complex d = t + (double)(n + 1) * r;
    return conj(d) * (0.5 / (creal(d) * creal(d) + cimag(d) * cimag(d)));
}

/* r_last, from r_(nu+1) = 0. */
static double complex continued_fraction(double complex t, int nu, int last) {
    double complex r = 0;
    for (int n = nu; n >= last; n--) {
        r = fraction_step(t, n, r);
    }
    return r;
}

/* By repeated squaring, like Fortran's **. V near the axis is sensitive to how this rounds. */
static double integer_power(double base, int exponent) {
    double power = 1;
    for (; exponent > 0; exponent /= 2) {
        if (exponent % 2 == 1) {
            power *= base;
        }
        base *= base;
    }
    return power;
}

/* s_0, where s_n = r_n ((2h)^n + s_(n+1)) and the r_n are taken at z + ih. */
static double complex taylor_sum(const Literals *literals, double complex t, double rho) {
    const double h = literals->largest_h * rho;
    const int nu = (int)lround(16 + 26 * rho);
    if (h == 0) {
        return continued_fraction(t, nu, 0);
    }
    const int kappa = (int)lround(7 + 34 * rho); /* less than nu, as rho <= 1 */
    double lambda = integer_power(2 * h, kappa);
    double complex r = continued_fraction(t + h, nu, kappa + 1);
    double complex s = 0;
    for (int n = kappa; n >= 0; n--) {
        r = fraction_step(t + h, n, r);
        s = product(r, lambda + s);
        lambda /= 2 * h;
    }
    return s;
}

static double complex beyond_series(const Literals *literals, double complex z, double eta,
                                    double q) {
    const double complex t = times_minus_i(z);
    const double complex w =
        M_2_SQRTPI * (q > 1 ? continued_fraction(t, (int)(3 + 1442 / (26 * sqrt(q) + 77)), 0)
                            : taylor_sum(literals, t, (1 - eta) * sqrt(1 - q)));
    return cimag(z) == 0 ? complex_of(exp(-creal(z) * creal(z)), cimag(w)) : w;
}

/* w(z) for z in the first quadrant, or w(-z) if `reflect`. */
static double complex from_first_quadrant(const Literals *literals, double complex z,
                                          bool reflect) {
    const double xi = creal(z) / literals->x_radius;
    const double eta = cimag(z) / literals->y_radius;
    const double q = xi * xi + eta * eta;
    if (q < SERIES_Q) {
        const double rho = (1 - literals->series_eta_factor * eta) * sqrt(q);
        const double complex gaussian = exp_of_minus(product(z, z));
        const double complex w = product(power_series(literals, z, rho), gaussian);
        return reflect ? 2.0 * gaussian - w : w;
    }
    const double complex w = beyond_series(literals, z, eta, q);
    return reflect ? 2.0 * exp_of_minus(product(z, z)) - w : w;
}

static double complex at_point(const void *state, double complex z) {
    const double x = creal(z);
    const double y = cimag(z);
    if (!covers(state, x, y)) {
        return complex_of((double)NAN, (double)NAN);
    }
    const double complex w = from_first_quadrant(state, complex_of(fabs(x), fabs(y)), y < 0);
    const bool mirrored = y < 0 ? x > 0 : x < 0;
    return mirrored ? conj(w) : w;
}

static void evaluate(const void *state, size_t n, const double complex *z, double complex *w) {
    method_loop(at_point, state, n, z, w);
}

const Method alg680_method = {
    .name = "alg680",
    .title = "Algorithm 680",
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
    .evaluate = evaluate,
};
