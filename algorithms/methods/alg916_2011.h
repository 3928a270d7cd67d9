/* Source:  the MATLAB program of May 2011 that accompanies M. R. Zaghloul and A. N. Ali, ACM Trans.
 *          Math. Softw. 38(2) (2011), article 15. Equation numbers are the paper's.
 * Formula: that of libfaddeyeva's alg916/quadrant.h, whose erfcx and range of tiny it uses. The
 *          sums are written anew: the faults lie in how they are grouped and rounded, so every
 *          bracket below is the program's.
 * Domain:  finite z, except y < 0 with y^2 - x^2 >= -ln DBL_MIN.
 * Failure: a is not a short binary fraction, so its products with n0 are rounded and the error
 *          grows with x, to 23% at (566435568385758.8, 1). The sums start at DBL_MIN, which puts V
 *          out by 1% at (1, 1e153). The result is NaN at (1, 1.35e154), and 0 at (1e155, 1e155).
 *          y has a floor of DBL_MIN: at (27, 0), where V = 2.5080e-317, it gives 1.7256e-311. */
#ifndef METHODS_ALG916_2011_H
#define METHODS_ALG916_2011_H

#include "algorithms/methods/shared/alg916_program.h"
#include "algorithms/methods/shared/regions.h"

#include <float.h>

#define SMALL_X 5e-4
#define LARGE_X sqrt(-log(DBL_MIN)) /* (26) */
#define HUGE_X 1e15
#define LARGE_Y 5.0

typedef struct {
    Vector sigma1;                         /* without the factor exp(-x^2) */
    Vector sigma2, sigma3, sigma4, sigma5; /* sigma4 and sigma5 without the factor a */
    Vector sigma_sinh;                     /* sigma5 - sigma4 at small x, as in (12) */
    Mask continues;                        /* the lanes whose loop has not ended */
} ProgramSums;

/* Adds term n of (15), (16) and (18). `g` is exp(-x^2), and `power` is exp(-2anx). */
KERNEL void step_from_origin(ProgramSums *sums, const Alg916Program *program, int step, Vector x,
                             Vector y, Vector g, Vector power) {
    const double n = step;
    const Vector term =
        keep(sums->continues, program->gaussian[step] / (program->a_squared * n * n + y * y));
    sums->sigma1 += term;
    sums->sigma2 += term * power * g;
    sums->sigma4 += n * (term * power * g);
    if (any(is_below(x, SMALL_X))) {
        const Vector v = 2 * program->a * n * x;
        sums->sigma_sinh += n * term * g * (2.0 * v * (1.0 + v * v / 6.0 + v * v * v * v / 120.0));
    }
}

/* Adds the terms of (17) and (19) of index p and m, whose Gaussians are given. */
KERNEL void step_from_peak(ProgramSums *sums, const Alg916Program *program, double n, Vector n0,
                           Vector y, Vector gaussian_p, Vector gaussian_m) {
    const Vector p = n0 + (n - 1);
    const Vector m = n0 - n;
    const Vector term_p = gaussian_p / (program->a_squared * p * p + y * y);
    const Vector term_m =
        keep(is_at_least(m, 1), gaussian_m / (program->a_squared * m * m + y * y));
    const Vector added3 = keep(sums->continues, term_p + term_m);
    const Vector added5 = keep(sums->continues, p * term_p + m * term_m);
    Mask changed = is_at_least(added3 / sums->sigma3, program->tolerance);
    if (n <= 50 && !all(changed)) {
        changed = either(changed, is_at_least(added5 / sums->sigma5, program->tolerance));
    }
    sums->continues = both(sums->continues, changed);
    sums->sigma3 += added3;
    sums->sigma5 += added5;
}

/* The single loop of section 4.1, with the running products of (28) to (30). `g` is exp(-x^2), and
 * `all_sums` says that x < LARGE_X. */
KERNEL ProgramSums sum_series(const Alg916Program *program, bool all_sums, Vector x, Vector y,
                              Vector g) {
    const double a = program->a;
    const double a2 = program->a_squared;
    const Vector b = 2 * a * x;
    const Vector n0 = -round_down(-x / a);

    const Vector ratio_m = exp_of((4 * a2 * n0 - 2.0 * b) - 2 * a2);
    const Vector ratio_p = exp_of(-((2 * a2 * n0 - b) - 2 * a2));
    const Vector ratio_origin = exp_of(-b);
    Vector power_m = exp_of(a2 - (2 * a2 * n0 - b));
    Vector power_p = exp_of(-((a2 * n0 * n0 - b * n0 - 2 * a2 * n0) + x * x + b + a2));
    Vector power_origin = splat(1);

    const Vector least = splat(DBL_MIN);
    ProgramSums sums = {least, least, least, least, least, splat(0), every_lane()};
    for (int n = 1; any(sums.continues) && n <= ALG916_2011_MAX_STEPS; n++) {
        Vector gaussian_p;
        if (all_sums) {
            power_origin *= ratio_origin;
            step_from_origin(&sums, program, n, x, y, g, power_origin);
            power_p *= ratio_p;
            gaussian_p = program->gaussian[n] * power_p;
        } else {
            const Vector distance = a * (n0 + (n - 1.0)) - x;
            gaussian_p = exp_of(-distance * distance);
        }
        power_m *= ratio_m;
        step_from_peak(&sums, program, n, n0, y, gaussian_p, gaussian_p * power_m);
    }
    return sums;
}

/* The first terms of L, (31), without their factor exp(-x^2). The expression that (31) has in
 * braces is `start` + `rest`. */
KERNEL Vector brace_times_sine(Vector start, Vector rest, Vector x, Vector y, Vector sine) {
    return keep(is_at_most(y, LARGE_Y),
                pick(is_at_most(2.0 * y * x, DBL_MIN), 2.0 * y * (x * start + x * rest),
                     (start + rest) * sine));
}

/* (13) and (14), for 0 < x < HUGE_X and y >= DBL_MIN. */
KERNEL ComplexVector by_sums(const Alg916Program *program, bool all_sums, Vector x, Vector y) {
    const double a = program->a;
    const double a_over_pi = a / M_PI;
    const Vector g = exp_of(-x * x);
    const ProgramSums sums = sum_series(program, all_sums, x, y, g);
    if (all(is_zero(g))) { /* skipping the sines then changes no digit */
        return (ComplexVector){a_over_pi * y * sums.sigma3, a_over_pi * (a * sums.sigma5)};
    }
    const Vector erfcx = erfcx_of_positive(y);
    const ComplexVector cis = cis_of(2.0 * y * x);
    const Vector cosine = cis.re;
    const Vector sine = cis.im;
    const Vector half_sine = cis_of(y * x).im;
    const Vector first = g * (erfcx * cosine + 2 * a_over_pi / y * (half_sine * half_sine));
    const Vector start = -erfcx + a_over_pi / y;
    if (!all_sums) {
        return (ComplexVector){first + a_over_pi * y * sums.sigma3,
                               g * start * sine + a_over_pi * (a * sums.sigma5)};
    }
    const Vector scale = 2 * a_over_pi * y;
    const Vector difference =
        pick(is_below(x, SMALL_X), sums.sigma_sinh, sums.sigma5 - sums.sigma4);
    return (ComplexVector){
        first + scale * (-(g * sums.sigma1) * cosine + (sums.sigma2 + sums.sigma3) / 2.0),
        g * brace_times_sine(start, scale * sums.sigma1, x, y, sine) +
            a_over_pi * (a * difference)};
}

/* False where the program stops with an error, and if x or y is not finite. */
KERNEL Mask program_covers(ComplexVector z) {
    const Mask overflows =
        both(is_below(z.im, 0), is_at_least(z.im * z.im - z.re * z.re, -log(DBL_MIN)));
    return both(both(is_finite(z.re), is_finite(z.im)), opposite(overflows));
}

enum { REFUSED, IMAGINARY_AXIS, LIMIT, PEAK_SUMS, ALL_SUMS, REGIONS };

KERNEL Mask is_in_region(const void *state, int region, ComplexVector z) {
    (void)state;
    switch (region) {
    case REFUSED:
        return opposite(program_covers(z));
    case IMAGINARY_AXIS:
        return is_zero(z.re);
    case LIMIT:
        return is_at_least(magnitude(z.re), HUGE_X);
    default:
        return is_at_least(magnitude(z.re), LARGE_X);
    }
}

KERNEL ComplexVector w_in_region(const void *state, int region, ComplexVector z) {
    const ComplexVector unknown = splat_complex((double)NAN, (double)NAN);
    const Vector x = magnitude(z.re);
    const Vector y = larger(magnitude(z.im), splat(DBL_MIN));
    ComplexVector w;
    switch (region) {
    case REFUSED:
        return unknown;
    case IMAGINARY_AXIS:
        w = (ComplexVector){erfcx_of_positive(y), splat(0)};
        break;
    case LIMIT:
        w = (ComplexVector){ONE_OVER_SQRT_PI * y / (x * x + y * y),
                            ONE_OVER_SQRT_PI * x / (x * x + y * y)};
        break;
    default:
        w = pick_complex(is_finite(y * y), by_sums(state, region == ALL_SUMS, x, y), unknown);
    }
    if (any(is_below(z.im, 0))) { /* (20') */
        const ComplexVector term = scaled(2.0 * exp_of(y * y - x * x), cis_of(2.0 * y * x));
        w = pick_complex(is_below(z.im, 0), minus(term, (ComplexVector){w.re, -w.im}), w);
    }
    return conjugate_where(has_sign_bit(z.re), w);
}

#endif
