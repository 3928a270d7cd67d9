/* Algorithm 916 in the first quadrant. Symbols and equation numbers are those of
 * M. R. Zaghloul and A. N. Ali, ACM Trans. Math. Softw. 38(2) (2011), article 15.
 *
 * V and L are (13) and (14), built from five sums over n >= 1 with c_n = 1/(a^2 n^2 + y^2):
 *
 *     sigma1 = sum c_n exp(-(a^2 n^2 + x^2))                                     (15)
 *     sigma2 = sum c_n exp(-(an + x)^2)     sigma4 = sum an c_n exp(-(an + x)^2) (16), (18)
 *     sigma3 = sum c_n exp(-(an - x)^2)     sigma5 = sum an c_n exp(-(an - x)^2) (17), (19)
 *
 * Each lane takes its own number of steps, so a result does not depend on the other lanes.
 * The error is largest in L at small x and y near 5, on both sides of LARGE_Y. */
#ifndef FADDEYEVA_ALG916_QUADRANT_H
#define FADDEYEVA_ALG916_QUADRANT_H

#include "../erfcx_kernel.h"
#include "../faddeyeva.h"
#include "../vector/elementary.h"

#include <float.h>

/* From this x on, sigma1, sigma2 and sigma4 are below 1e-25 of the other two sums. The paper
 * carries them until they underflow, (25) and (26), which changes no digit. */
#define LARGE_X 8.0

/* From this y on, the first terms of L, which (31) collects in braces, are taken as zero. */
#define LARGE_Y 5.0

/* Division is the slowest operation of the sums, so two quotients share one: 1/a = b/(ab). That
 * costs two more roundings. */
typedef struct {
    Vector first, second;
} VectorPair;

KERNEL VectorPair reciprocals(VectorPair denominators) {
    const Vector shared = 1.0 / (denominators.first * denominators.second);
    return (VectorPair){denominators.second * shared, denominators.first * shared};
}

/* The terms of sigma3 and sigma5 peak near n0 = ceil(x/a). Step n takes those of index
 * p = n0 + n - 1 and m = n0 - n. With d = a n0 - x, which lies in [0, a), (29) and (30) become
 *
 *     exp(-(ap - x)^2) = exp(-d^2) exp(-a^2 (n - 1)^2) exp(-2ad)^(n - 1)
 *     exp(-(am - x)^2) = exp(-d^2) exp(-a^2 n^2) exp(2ad)^n
 *
 * in which no factor grows with x. */
typedef struct {
    Vector ap, am;
    Vector power_p, power_m;
    Vector ratio_p, ratio_m;
    Vector sigma3, sigma5; /* without the factor exp(-d^2) */
    Vector steps;
} PeakSums;

/* 1/c_p and 1/c_m of the next step, or of the second from now. Where m <= 0 there is no
 * term, and any positive number serves. */
KERNEL VectorPair peak_denominators(const PeakSums *sums, double a, bool is_second,
                                    Vector y_squared, bool reaches_origin) {
    const Vector ap = sums->ap + (is_second ? a : -0.0);
    const Vector am = sums->am - (is_second ? a : 0);
    const Vector positive_am = reaches_origin ? larger(am, splat(a)) : am;
    return (VectorPair){mul_add(ap, ap, y_squared), mul_add(positive_am, positive_am, y_squared)};
}

/* Returns what step n adds to sigma3 and sigma5, given its c_p and c_m, and moves on to the next.
 */
KERNEL VectorPair step_from_peak(PeakSums *sums, const FaddeyevaAlg916Plan *plan, int n,
                                 VectorPair c, bool reaches_origin) {
    const Vector term_p = plan->gaussian[n - 1] * sums->power_p * c.first;
    const Vector any_term_m = plan->gaussian[n] * sums->power_m * c.second;
    const Vector term_m = reaches_origin ? keep(is_above(sums->am, 0), any_term_m) : any_term_m;
    const VectorPair added = {term_p + term_m, mul_add(sums->ap, term_p, sums->am * term_m)};
    sums->ap += plan->a;
    sums->am -= plan->a;
    sums->power_p *= sums->ratio_p;
    sums->power_m *= sums->ratio_m;
    return added;
}

KERNEL void add_step(PeakSums *sums, VectorPair added) {
    sums->sigma3 += added.first;
    sums->sigma5 += added.second;
}

/* The loop of section 4.1. It stops after the step that changes neither sum by the tolerance:
 * Delta(n) of (24). Step n adds at least exp(-a^2 n^2)/(8n) of sigma5, so the first steps need no
 * test, and are taken two at a time. `reaches_origin` may be false if every x >= LARGE_X. */
KERNEL PeakSums sum_from_peak(const FaddeyevaAlg916Plan *plan, Vector a_n0, Vector d,
                              Vector y_squared, bool reaches_origin) {
    const double a = plan->a;
    const Vector ratio = exp_of_moderate(2 * a * d);
    PeakSums sums = {.ap = a_n0,
                     .am = a_n0 - a,
                     .power_p = splat(1),
                     .power_m = ratio,
                     .ratio_p = 1.0 / ratio,
                     .ratio_m = ratio,
                     .sigma3 = splat(0),
                     .sigma5 = splat(0)};

    /* The largest terms get a division each. */
    const VectorPair largest = peak_denominators(&sums, a, false, y_squared, reaches_origin);
    add_step(&sums,
             step_from_peak(&sums, plan, 1, (VectorPair){1.0 / largest.first, 1.0 / largest.second},
                            reaches_origin));

    const double untested = 8 * FADDEYEVA_ALG916_MAX_STEPS * plan->tolerance;
    int n = 2;
    for (; n < FADDEYEVA_ALG916_MAX_STEPS && plan->gaussian[n + 1] >= untested; n += 2) {
        const VectorPair now = peak_denominators(&sums, a, false, y_squared, reaches_origin);
        const VectorPair next = peak_denominators(&sums, a, true, y_squared, reaches_origin);
        const VectorPair shared =
            reciprocals((VectorPair){now.first * now.second, next.first * next.second});
        const VectorPair c_now = {now.second * shared.first, now.first * shared.first};
        const VectorPair c_next = {next.second * shared.second, next.first * shared.second};
        add_step(&sums, step_from_peak(&sums, plan, n, c_now, reaches_origin));
        add_step(&sums, step_from_peak(&sums, plan, n + 1, c_next, reaches_origin));
    }
    sums.steps = splat(n - 1);
    for (Mask goes_on = every_lane(); n <= FADDEYEVA_ALG916_MAX_STEPS && any(goes_on); n++) {
        const VectorPair c =
            reciprocals(peak_denominators(&sums, a, false, y_squared, reaches_origin));
        const VectorPair added = step_from_peak(&sums, plan, n, c, reaches_origin);
        const Mask changed = either(at_least(added.first, plan->tolerance * sums.sigma3),
                                    at_least(added.second, plan->tolerance * sums.sigma5));
        add_step(&sums, (VectorPair){keep(goes_on, added.first), keep(goes_on, added.second)});
        sums.steps += keep(goes_on, splat(1));
        goes_on = both(goes_on, changed);
    }
    return sums;
}

/* The terms of sigma1, sigma2 and sigma4 fall from n = 1 on, and come from (27) and (28).
 *
 * At small x, sigma5 - sigma4 cancels and is summed as in (12), with 2 sinh(2anx). The paper's
 * three terms of sinh reach x = 5e-4, where the subtraction still loses three digits. Here sinh
 * comes from its addition theorem, whose terms are all positive, and serves up to x = a. */
typedef struct {
    Vector power, ratio; /* exp(-2anx), exp(-2ax) */
    /* For x <= a these are sinh(2anx), sinh(2ax) and exp(2ax). For larger x they are exp(-2anx),
     * exp(-2ax) and 0, with which the same recurrence gives sigma4. */
    Vector factor, first_factor, growth;
    Vector sigma1, sigma2, sigma4_or_sinh; /* without the factor exp(-x^2) */
} OriginSums;

KERNEL void step_from_origin(OriginSums *sums, double an, Vector term) {
    sums->sigma1 += term;
    sums->sigma2 = mul_add(term, sums->power, sums->sigma2);
    sums->sigma4_or_sinh = mul_add(an * term, sums->factor, sums->sigma4_or_sinh);
    sums->factor = mul_add(sums->factor, sums->growth, sums->first_factor * sums->power);
    sums->power *= sums->ratio;
}

/* Takes as many steps as the loop from the peak took. */
KERNEL OriginSums sum_from_origin(const FaddeyevaAlg916Plan *plan, Vector x, Vector y_squared,
                                  Vector steps) {
    const double a = plan->a;
    const Mask is_small = is_at_most(x, a);
    const Vector ratio = exp_of_moderate(-2 * a * x);
    const Vector v = keep(is_small, 2 * a * x);
    const Vector sinh_v = mul_add(v * v * v, split_factorial_series(v * v, 3, 2, 17), v);
    const Vector first_factor = pick(is_small, sinh_v, ratio);
    OriginSums sums = {.power = ratio,
                       .ratio = ratio,
                       .factor = first_factor,
                       .first_factor = first_factor,
                       .growth = keep(is_small, mul_add(splat(2), sinh_v, ratio)),
                       .sigma1 = splat(0),
                       .sigma2 = splat(0),
                       .sigma4_or_sinh = splat(0)};
    for (int n = 1; any(is_at_least(steps, n)); n += 2) {
        const double an = a * n;
        const double next = an + a;
        const VectorPair denominators = {an * an + y_squared, next * next + y_squared};
        VectorPair terms;
        if (n == 1) { /* the largest terms get a division each */
            terms = (VectorPair){plan->gaussian[1] / denominators.first,
                                 plan->gaussian[2] / denominators.second};
        } else {
            const VectorPair c = reciprocals(denominators);
            terms = (VectorPair){plan->gaussian[n] * c.first, plan->gaussian[n + 1] * c.second};
        }
        step_from_origin(&sums, an, keep(is_at_least(steps, n), terms.first));
        step_from_origin(&sums, next, keep(is_above(steps, n), terms.second));
    }
    return sums;
}

/* (13) and (14), for x < LARGE_X. Nothing is divided by y, so y = 0 needs no case of its own. `g`
 * is exp(-x^2), and `peak` has sigma3 and sigma5 in full. */
KERNEL ComplexVector from_all_sums(const FaddeyevaAlg916Plan *plan, Vector x, Vector y, Vector g,
                                   const PeakSums *peak) {
    const Vector xy = x * y;
    const ComplexVector cis_xy = cis_of(xy);
    const Vector cos_xy = cis_xy.re;
    const Vector sin_xy = cis_xy.im;
    const Mask is_positive = is_above(xy, 0);
    const Vector sinc_xy = pick(is_positive, sin_xy / pick(is_positive, xy, splat(1)), splat(1));
    const Vector cos_2xy = mul_add(-2.0 * sin_xy, sin_xy, splat(1));
    const Vector sin_2xy = 2.0 * sin_xy * cos_xy;
    const Vector erfcx = erfcx_of_positive(y);
    const OriginSums origin = sum_from_origin(plan, x, y * y, peak->steps);
    const double a_over_pi = plan->a * ONE_OVER_PI;

    /* (13) and (14) share two factors. at_2xy multiplies cos(2xy) in V and -sin(2xy) in L; at_xy
     * multiplies sin(xy) in V and cos(xy) in L. */
    const Vector at_2xy = g * mul_add(-2 * a_over_pi * y, origin.sigma1, erfcx);
    const Vector at_xy = 2 * a_over_pi * x * g * sinc_xy;

    const Vector V = mul_add(a_over_pi * mul_add(g, origin.sigma2, peak->sigma3), y,
                             mul_add(at_2xy, cos_2xy, at_xy * sin_xy));
    const Vector first_terms = /* (31) */
        keep(is_below(y, LARGE_Y), mul_add(at_xy, cos_xy, -(at_2xy * sin_2xy)));
    const Vector sigma5_minus_sigma4 = pick(is_at_most(x, plan->a), 2.0 * g * origin.sigma4_or_sinh,
                                            mul_add(-g, origin.sigma4_or_sinh, peak->sigma5));
    const Vector L = mul_add(splat(a_over_pi), sigma5_minus_sigma4, first_terms);
    return (ComplexVector){V, L};
}

/* exp(-x^2) rounds to 0 from this x on. */
#define NO_GAUSSIAN_X 27.3

/* For DBL_MIN <= x < 2^28 and 0 <= y < 2^28. */
KERNEL ComplexVector by_sums(const FaddeyevaAlg916Plan *plan, Vector x, Vector y, Vector *steps) {
    const double a = plan->a;
    const Vector a_n0 = -a * round_down(-x / a);
    const Vector d = a_n0 - x;
    const Vector height = exp_of_moderate(-(d * d));
    const Vector g = any(is_below(x, NO_GAUSSIAN_X)) ? gaussian_of(x) : splat(0);
    const Mask needs_all_sums = is_below(x, LARGE_X);
    PeakSums peak = any(needs_all_sums) ? sum_from_peak(plan, a_n0, d, y * y, true)
                                        : sum_from_peak(plan, a_n0, d, y * y, false);
    peak.sigma3 *= height;
    peak.sigma5 *= height;
    *steps = peak.steps;

    /* (13) and (14) for x >= LARGE_X. The first term of (13) matters only where y is so small that
     * the term equals g. */
    const double a_over_pi = a * ONE_OVER_PI;
    const ComplexVector w = {mul_add(a_over_pi * peak.sigma3, y, g), a_over_pi * peak.sigma5};
    if (!any(needs_all_sums)) {
        return w;
    }
    const ComplexVector from_all =
        from_all_sums(plan, pick(needs_all_sums, x, splat(1)), y, keep(needs_all_sums, g), &peak);
    return pick_complex(needs_all_sums, from_all, w);
}

#endif
