/* Source:  the MATLAB program of May 2011 that accompanies M. R. Zaghloul and A. N. Ali, ACM Trans.
 *          Math. Softw. 38(2) (2011), article 15. Equation numbers are the paper's.
 * Formula: that of libfaddeyeva's alg916_quadrant.c, whose erfcx and range of tiny it uses. The
 *          sums are written anew: the faults lie in how they are grouped and rounded, so every
 *          bracket below is the program's.
 * Domain:  finite z, except y < 0 with y^2 - x^2 >= -ln DBL_MIN.
 * Failure: a is not a short binary fraction, so its products with n0 are rounded and the error
 *          grows with x, to 23% at (566435568385758.8, 1). The sums start at DBL_MIN, which puts V
 *          out by 1% at (1, 1e153). The result is NaN at (1, 1.35e154), and 0 at (1e155, 1e155).
 *          y has a floor of DBL_MIN: at (27, 0), where V = 2.5080e-317, it gives 1.7256e-311. */
#include "algorithms/methods/alg916_2011.h"

#include "algorithms/libfaddeyeva/erfcx.h"
#include "algorithms/methods/arithmetic.h"

#include <float.h>

#define SMALLEST_TINY (0.06447 * DBL_EPSILON)
#define SMALL_X 5e-4
#define LARGE_X sqrt(-log(DBL_MIN)) /* (26) */
#define HUGE_X 1e15
#define LARGE_Y 5.0

void alg916_2011_prepare(Alg916Program *program, double tiny) {
    const double a = sqrt(-M_PI * M_PI / log(fmax(tiny, SMALLEST_TINY) / 2));
    program->a = a;
    program->a_squared = a * a;
    program->tolerance = fmax(tiny, DBL_EPSILON);
    for (int n = 0; n <= ALG916_2011_MAX_STEPS; n++) {
        program->gaussian[n] = exp(-(program->a_squared * n * n));
    }
}

typedef struct {
    double sigma1;                         /* without the factor exp(-x^2) */
    double sigma2, sigma3, sigma4, sigma5; /* sigma4 and sigma5 without the factor a */
    double sigma_sinh;                     /* sigma5 - sigma4 at small x, as in (12) */
} ProgramSums;

/* Adds term n of (15), (16) and (18). `g` is exp(-x^2), and `power` is exp(-2anx). */
static inline void step_from_origin(ProgramSums *sums, const Alg916Program *program, int n,
                                    double x, double y, double g, double power) {
    const double term = program->gaussian[n] / (program->a_squared * n * n + y * y);
    sums->sigma1 += term;
    sums->sigma2 += term * power * g;
    sums->sigma4 += n * (term * power * g);
    if (x < SMALL_X) {
        const double v = 2 * program->a * n * x;
        sums->sigma_sinh += n * term * g * (2 * v * (1 + v * v / 6 + v * v * v * v / 120));
    }
}

/* Adds the terms of (17) and (19) of index p and m, whose Gaussians are given. Returns whether
 * another step follows. */
static inline bool step_from_peak(ProgramSums *sums, const Alg916Program *program, int n, double n0,
                                  double y, double gaussian_p, double gaussian_m) {
    const double p = n0 + (n - 1);
    const double m = n0 - n;
    const double term_p = gaussian_p / (program->a_squared * p * p + y * y);
    const double term_m = m >= 1 ? gaussian_m / (program->a_squared * m * m + y * y) : 0;
    const double added3 = term_p + term_m;
    const double added5 = p * term_p + m * term_m;
    const bool continues = added3 / sums->sigma3 >= program->tolerance ||
                           (added5 / sums->sigma5 >= program->tolerance && n <= 50);
    sums->sigma3 += added3;
    sums->sigma5 += added5;
    return continues;
}

/* The single loop of section 4.1, with the running products of (28) to (30). `g` is exp(-x^2). */
static inline ProgramSums sum_series(const Alg916Program *program, double x, double y, double g) {
    const double a = program->a;
    const double a2 = program->a_squared;
    const double b = 2 * a * x;
    const double n0 = ceil(x / a);
    const bool all_sums = x < LARGE_X;

    const double ratio_m = exp((4 * a2 * n0 - 2 * b) - 2 * a2);
    const double ratio_p = all_sums ? exp(-((2 * a2 * n0 - b) - 2 * a2)) : 0;
    const double ratio_origin = all_sums ? exp(-b) : 0;
    double power_m = exp(a2 - (2 * a2 * n0 - b));
    double power_p = all_sums ? exp(-((a2 * n0 * n0 - b * n0 - 2 * a2 * n0) + x * x + b + a2)) : 0;
    double power_origin = 1;

    ProgramSums sums = {DBL_MIN, DBL_MIN, DBL_MIN, DBL_MIN, DBL_MIN, 0};
    bool continues = true;
    for (int n = 1; continues && n <= ALG916_2011_MAX_STEPS; n++) {
        double gaussian_p = 0;
        if (all_sums) {
            power_origin *= ratio_origin;
            step_from_origin(&sums, program, n, x, y, g, power_origin);
            power_p *= ratio_p;
            gaussian_p = program->gaussian[n] * power_p;
        } else {
            const double distance = a * (n0 + (n - 1)) - x;
            gaussian_p = exp(-distance * distance);
        }
        power_m *= ratio_m;
        continues = step_from_peak(&sums, program, n, n0, y, gaussian_p, gaussian_p * power_m);
    }
    return sums;
}

/* The first terms of L, (31), without their factor exp(-x^2). The expression that (31) has in
 * braces is `start` + `rest`. */
static inline double brace_times_sine(double start, double rest, double x, double y, double sine) {
    if (y > LARGE_Y) {
        return 0;
    }
    return 2 * y * x <= DBL_MIN ? 2 * y * (x * start + x * rest) : (start + rest) * sine;
}

/* (13) and (14), for 0 < x < HUGE_X and y >= DBL_MIN. */
static double complex by_sums(const Alg916Program *program, double x, double y) {
    const double a = program->a;
    const double a_over_pi = a / M_PI;
    const double g = exp(-x * x);
    const ProgramSums sums = sum_series(program, x, y, g);
    if (g == 0) { /* skipping the sines then changes no digit */
        return complex_of(a_over_pi * y * sums.sigma3, a_over_pi * (a * sums.sigma5));
    }
    const double erfcx = faddeyeva_alg916_erfcx(y);
    const double cosine = cos(2 * y * x);
    const double sine = sin(2 * y * x);
    const double half_sine = sin(y * x);
    const double first = g * (erfcx * cosine + 2 * a_over_pi / y * (half_sine * half_sine));
    const double start = -erfcx + a_over_pi / y;
    if (x >= LARGE_X) {
        return complex_of(first + a_over_pi * y * sums.sigma3,
                          g * start * sine + a_over_pi * (a * sums.sigma5));
    }
    const double scale = 2 * a_over_pi * y;
    const double difference = x < SMALL_X ? sums.sigma_sinh : sums.sigma5 - sums.sigma4;
    return complex_of(first +
                          scale * (-(g * sums.sigma1) * cosine + (sums.sigma2 + sums.sigma3) / 2),
                      g * brace_times_sine(start, scale * sums.sigma1, x, y, sine) +
                          a_over_pi * (a * difference));
}

static double complex in_first_quadrant(const Alg916Program *program, double x, double y) {
    if (x == 0) {
        return complex_of(faddeyeva_alg916_erfcx(y), 0);
    }
    if (x >= HUGE_X) {
        return ONE_OVER_SQRT_PI * complex_of(y, x) / (x * x + y * y);
    }
    return isinf(y * y) ? complex_of((double)NAN, (double)NAN) : by_sums(program, x, y);
}

bool alg916_2011_covers(double x, double y) {
    return isfinite(x) && isfinite(y) && !(y < 0 && y * y - x * x >= -log(DBL_MIN));
}

double complex alg916_2011_at(const Alg916Program *program, double complex z) {
    if (!alg916_2011_covers(creal(z), cimag(z))) {
        return complex_of((double)NAN, (double)NAN);
    }
    const double x = fabs(creal(z));
    const double y = fabs(cimag(z)) > DBL_MIN ? fabs(cimag(z)) : DBL_MIN;
    double complex w = in_first_quadrant(program, x, y);
    if (cimag(z) < 0) { /* (20') */
        w = 2 * exp(y * y - x * x) * complex_of(cos(2 * y * x), sin(2 * y * x)) - conj(w);
    }
    return signbit(creal(z)) ? conj(w) : w;
}
