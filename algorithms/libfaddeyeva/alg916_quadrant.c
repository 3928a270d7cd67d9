/* Algorithm 916 in the first quadrant. Symbols and equation numbers are those of
 * M. R. Zaghloul and A. N. Ali, ACM Trans. Math. Softw. 38(2) (2011), article 15.
 *
 * V and L are (13) and (14), built from five sums over n >= 1 with c_n = 1/(a^2 n^2 + y^2):
 *
 *     sigma1 = sum c_n exp(-(a^2 n^2 + x^2))                                     (15)
 *     sigma2 = sum c_n exp(-(an + x)^2)     sigma4 = sum an c_n exp(-(an + x)^2) (16), (18)
 *     sigma3 = sum c_n exp(-(an - x)^2)     sigma5 = sum an c_n exp(-(an - x)^2) (17), (19)
 *
 * The error is largest in L at small x and y near 5, on both sides of LARGE_Y. */
#include "alg916_quadrant.h"

#include "alg916_steps.h"
#include "complex_of.h"
#include "constants.h"
#include "erfcx.h"
#include "gaussian.h"
#include "quotient.h"

#include <errno.h>
#include <float.h>
#include <math.h>
#include <stdbool.h>

/* From this x on, sigma1, sigma2 and sigma4 are below 1e-25 of the other two sums. The paper
 * carries them until they underflow, (25) and (26), which changes no digit. */
#define LARGE_X 8.0

/* From this y on, the first terms of L, which (31) collects in braces, are taken as zero. */
#define LARGE_Y 5.0

/* From this x or y on, the limit (6), w = i/(sqrt(pi) z), has a relative error of at most
 * 3/(2 |z|^2) < 2^-55 in each part. */
#define LARGE_Z 0x1p28

typedef struct {
    double sigma1, sigma2, sigma3;
    double sigma5_minus_sigma4;
    int steps;
} Sums;

/* The terms of sigma3 and sigma5 peak near n0 = ceil(x/a). Step n takes those of index
 * p = n0 + n - 1 and m = n0 - n. With d = a n0 - x, which lies in [0, a), (29) and (30) become
 *
 *     exp(-(ap - x)^2) = exp(-d^2) exp(-a^2 (n - 1)^2) exp(-2ad)^(n - 1)
 *     exp(-(am - x)^2) = exp(-d^2) exp(-a^2 n^2) exp(2ad)^n
 *
 * in which no factor grows with x. */
typedef struct {
    double ap, am;
    double power_p, power_m;
    double ratio_p, ratio_m;
    double sigma3, sigma5; /* without the factor exp(-d^2) */
} PeakSums;

static inline PeakSums start_at_peak(double a, double a_n0, double d) {
    const double ratio = exp(2 * a * d);
    return (PeakSums){.ap = a_n0,
                      .am = a_n0 - a,
                      .power_p = 1,
                      .power_m = ratio,
                      .ratio_p = 1 / ratio,
                      .ratio_m = ratio};
}

/* Returns whether the step still changed a sum by the tolerance: Delta(n) of (24). */
static inline bool step_from_peak(PeakSums *sums, const FaddeyevaAlg916Plan *plan, int n,
                                  double y) {
    const double ap = sums->ap;
    const double am = sums->am;
    const double term_p = plan->gaussian[n - 1] * sums->power_p / (ap * ap + y * y);
    const double term_m = am > 0 ? plan->gaussian[n] * sums->power_m / (am * am + y * y) : 0;
    const double added3 = term_p + term_m;
    const double added5 = ap * term_p + am * term_m;
    const bool changed =
        added5 >= plan->tolerance * sums->sigma5 || added3 >= plan->tolerance * sums->sigma3;
    sums->sigma3 += added3;
    sums->sigma5 += added5;
    sums->ap += plan->a;
    sums->am -= plan->a;
    sums->power_p *= sums->ratio_p;
    sums->power_m *= sums->ratio_m;
    return changed;
}

/* The terms of sigma1, sigma2 and sigma4 fall from n = 1 on, and come from (27) and (28).
 *
 * At small x, sigma5 - sigma4 cancels and is summed as in (12), with 2 sinh(2anx). The paper's
 * three terms of sinh reach x = 5e-4, where the subtraction still loses three digits. Here sinh
 * comes from its addition theorem, whose terms are all positive, and serves up to x = a. */
typedef struct {
    double power, ratio;                       /* exp(-2anx), exp(-2ax) */
    double sinh_n, sinh_1, growth;             /* sinh(2anx), sinh(2ax), exp(2ax) */
    double sigma1, sigma2, sigma4, sigma_sinh; /* without the factor exp(-x^2) */
} OriginSums;

static inline OriginSums start_at_origin(double a, double x) {
    const double ratio = exp(-2 * a * x);
    const double sinh_1 = x <= a ? sinh(2 * a * x) : 0;
    return (OriginSums){
        .power = ratio, .ratio = ratio, .sinh_n = sinh_1, .sinh_1 = sinh_1, .growth = 1 / ratio};
}

static inline void step_from_origin(OriginSums *sums, const FaddeyevaAlg916Plan *plan, int n,
                                    double y) {
    const double an = plan->a * n;
    const double term = plan->gaussian[n] / (an * an + y * y);
    sums->sigma1 += term;
    sums->sigma2 += term * sums->power;
    sums->sigma4 += an * term * sums->power;
    sums->sigma_sinh += an * term * sums->sinh_n;
    sums->sinh_n = sums->sinh_n * sums->growth + sums->sinh_1 * sums->power;
    sums->power *= sums->ratio;
}

/* The single loop of section 4.1. `g` is exp(-x^2). */
static inline Sums sum_series(const FaddeyevaAlg916Plan *plan, double x, double y, double g) {
    const double a = plan->a;
    const double a_n0 = a * ceil(x / a);
    const double d = a_n0 - x;
    const double height = exp(-d * d);
    const bool all_sums = x < LARGE_X;
    OriginSums origin = all_sums ? start_at_origin(a, x) : (OriginSums){0};
    PeakSums peak = start_at_peak(a, a_n0, d);

    int n = 0;
    do {
        n++;
        if (all_sums) {
            step_from_origin(&origin, plan, n, y);
        }
    } while (step_from_peak(&peak, plan, n, y) && n < FADDEYEVA_ALG916_MAX_STEPS);

    return (Sums){.sigma1 = g * origin.sigma1,
                  .sigma2 = g * origin.sigma2,
                  .sigma3 = height * peak.sigma3,
                  .sigma5_minus_sigma4 =
                      x <= a ? 2 * g * origin.sigma_sinh : height * peak.sigma5 - g * origin.sigma4,
                  .steps = n};
}

/* (13) and (14). Nothing is divided by y, so y = 0 needs no case of its own. */
static double complex from_all_sums(double a, double x, double y, double g, const Sums *sums) {
    const double xy = x * y;
    const double sin_xy = sin(xy);
    const double cos_xy = cos(xy);
    const double sinc_xy = xy > 0 ? sin_xy / xy : 1;
    const double cos_2xy = 1 - 2 * sin_xy * sin_xy;
    const double sin_2xy = 2 * sin_xy * cos_xy;
    const double a_over_pi = a * ONE_OVER_PI;

    /* (13) and (14) share two factors. at_2xy multiplies cos(2xy) in V and -sin(2xy) in L; at_xy
     * multiplies sin(xy) in V and cos(xy) in L. */
    const double at_2xy = g * faddeyeva_alg916_erfcx(y) - 2 * a_over_pi * y * sums->sigma1;
    const double at_xy = 2 * a_over_pi * x * g * sinc_xy;

    const double V =
        at_2xy * cos_2xy + at_xy * sin_xy + a_over_pi * (sums->sigma2 + sums->sigma3) * y;
    const double first_terms = y < LARGE_Y ? at_xy * cos_xy - at_2xy * sin_2xy : 0; /* (31) */
    return complex_of(V, first_terms + a_over_pi * sums->sigma5_minus_sigma4);
}

/* (13) and (14) for x >= LARGE_X. The first term of (13) matters only where y is so small that the
 * term equals g = exp(-x^2). */
static double complex from_peak_sums(double a, double y, double g, const Sums *sums) {
    const double a_over_pi = a * ONE_OVER_PI;
    return complex_of(g + a_over_pi * sums->sigma3 * y, a_over_pi * sums->sigma5_minus_sigma4);
}

static double complex by_sums(const FaddeyevaAlg916Plan *plan, double x, double y, int *steps) {
    const double g = real_gaussian(x);
    const Sums sums = sum_series(plan, x, y, g);
    *steps = sums.steps;
    return x < LARGE_X ? from_all_sums(plan->a, x, y, g, &sums)
                       : from_peak_sums(plan->a, y, g, &sums);
}

static double complex w_and_steps(const FaddeyevaAlg916Plan *plan, double x, double y, int *steps) {
    *steps = 0;
    if (x == 0) {
        return complex_of(faddeyeva_alg916_erfcx(y), 0); /* (6) */
    }
    if (x >= LARGE_Z || y >= LARGE_Z) {
        return imaginary_over(ONE_OVER_SQRT_PI, x, y); /* (6) */
    }
    /* At a subnormal x the terms of (14) have so few bits that L could come out negative. There V
     * is constant and L is proportional to x, so x is scaled up and L back down. */
    const bool subnormal = x < DBL_MIN;
    const double complex w = by_sums(plan, subnormal ? x * 0x1p200 : x, y, steps);
    return subnormal ? complex_of(creal(w), cimag(w) * 0x1p-200) : w;
}

double complex faddeyeva_alg916_quadrant(const FaddeyevaAlg916Plan *plan, double x, double y) {
    int steps = 0;
    return w_and_steps(plan, x, y, &steps);
}

int faddeyeva_alg916_steps(const FaddeyevaAlg916Plan *plan, double complex z) {
    const double x = creal(z);
    const double y = cimag(z);
    int steps = 0;
    if (isfinite(x) && isfinite(y)) {
        const int saved_errno = errno;
        w_and_steps(plan, fabs(x), fabs(y), &steps);
        errno = saved_errno;
    }
    return steps;
}
