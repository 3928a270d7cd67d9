#include "reference/screen_gaussian.h"

#include "reference/screen_queue.h"

/* The reduced argument of exp is at most 0.86 in size. */
static const ScreenLength EXP_LENGTH = {SCREEN_EXP_TERMS, 11};

/* Within these, reducing y^2 - x^2 and 2xy leaves them good to 2^-72. */
static const double MOST_GROWTH = 0x1p20;
static const double MOST_PHASE = 0x1p30;
static const double LEAST_ANGLE_PER_PHASE = 0x1p-32;

/* No part of w(-z) lies between 0 and 2^-3124, and exp(-2300) is 2^-3318. */
static const double NEGLIGIBLE_GROWTH = -2300;

/* The terms of a sum are good to 2^-67, so they may be this much larger than the sum. */
static const double MOST_CANCELLATION = 8;

static ScreenPart negated(ScreenPart part) {
    return (ScreenPart){-part.hi, -part.lo, part.exponent};
}

static ScreenPart exact_sum(double a, double b, int exponent) {
    const double sum = a + b;
    const double from_b = sum - a;
    return (ScreenPart){sum, signed_lo(sum, (a - (sum - from_b)) + (b - from_b)), exponent};
}

/* Returns false if too many bits cancel. */
static bool add_to(ScreenPart *part, ScreenPart term) {
    if (term.hi == 0) {
        return true;
    }
    const bool term_leads = part->hi == 0 || exponent_of(term.hi) + term.exponent >
                                                 exponent_of(part->hi) + part->exponent;
    const ScreenPart large = term_leads ? term : *part;
    const ScreenPart small = term_leads ? *part : term;
    const int shift = small.exponent - large.exponent;
    const double hi = scaled_by(small.hi, shift);
    const ScreenPart sum = exact_sum(large.hi, hi, 0);
    *part = exact_sum(sum.hi, sum.lo + (large.lo + scaled_by(small.lo, shift)), large.exponent);
    return fabs(large.hi) + fabs(hi) <= MOST_CANCELLATION * fabs(part->hi);
}

/* w(z) = 2 exp(-z^2) - w(-z). Returns false if the point must be declined. A tiny x or y was scaled
 * up for the kernel. The phase 2xy is then so small that its sine is proportional to it, so the
 * imaginary part is scaled back down by the same power of two. */
static bool add_below_axis(double complex z, const ScreenSums *sums, size_t i, ScreenValue *w) {
    const int exponent = (int)sums->doublings[i] + 1;
    const int tiny_exponent =
        scaled_coordinate(fabs(creal(z)), 0).exponent + scaled_coordinate(-cimag(z), 0).exponent;
    ScreenPart re = {sums->re_hi[i], sums->re_lo[i], exponent};
    ScreenPart im = {sums->im_hi[i], sums->im_lo[i], exponent + tiny_exponent};
    for (int turn = (int)sums->quarter_turns[i] % 4; turn > 0; turn--) {
        const ScreenPart turned = negated(im);
        im = re;
        re = turned;
    }
    return fabs(sums->angle[i]) >= LEAST_ANGLE_PER_PHASE * sums->quarter_turns[i] * M_PI_2 &&
           add_to(&w->re, re) && add_to(&w->im, signbit(creal(z)) ? negated(im) : im);
}

typedef struct {
    const ScreenKernels *kernels;
    const double complex *z;
    ScreenValue *w;
    ScreenQueue queue;
} GaussianPass;

static void flush_near_axis(GaussianPass *pass) {
    ScreenSums sums;
    const size_t count = queue_run(&pass->queue, pass->kernels->gaussian, EXP_LENGTH, &sums);
    for (size_t i = 0; i < count; i++) {
        add_to(&pass->w[pass->queue.place[i]].re,
               (ScreenPart){sums.re_hi[i], sums.re_lo[i], (int)sums.doublings[i]});
    }
}

static void flush_below_axis(GaussianPass *pass) {
    ScreenSums sums;
    const size_t count = queue_run(&pass->queue, pass->kernels->gaussian, EXP_LENGTH, &sums);
    for (size_t i = 0; i < count; i++) {
        const size_t place = pass->queue.place[i];
        pass->w[place].declined = !add_below_axis(pass->z[place], &sums, i, &pass->w[place]);
    }
}

/* Whether exp(-x^2) must be added to the asymptotic series, whose V is about y / (sqrt(pi) x^2).
 * For y > 0 that happens only where x < 29 and y < 1/8. Elsewhere the term is under 2^-78 V. */
static bool series_lacks_gaussian(double x, double y) {
    return x >= SCREEN_TABLE_EDGE && (y == 0 || x * x * M_LOG2E + exponent_of(y) < 90);
}

static void complete_near_axis(GaussianPass *pass, size_t n) {
    for (size_t i = 0; i < n; i++) {
        const double x = fabs(creal(pass->z[i]));
        if (pass->w[i].declined || !series_lacks_gaussian(x, fabs(cimag(pass->z[i])))) {
            continue;
        }
        if (x * x > MOST_GROWTH) {
            pass->w[i].declined = true;
        } else if (queue_add(&pass->queue, i, x, 0, NULL)) {
            flush_near_axis(pass);
        }
    }
    flush_near_axis(pass);
}

static void complete_below_axis(GaussianPass *pass, size_t n) {
    for (size_t i = 0; i < n; i++) {
        const double x = fabs(creal(pass->z[i]));
        const double depth = -cimag(pass->z[i]);
        ScreenValue *const w = &pass->w[i];
        if (!(depth > 0) || w->declined) {
            continue;
        }
        w->mirror = hypot(scaled_by(w->re.hi, w->re.exponent), scaled_by(w->im.hi, w->im.exponent));
        w->re = negated(w->re);
        const double growth = (depth - x) * (depth + x);
        if (growth < NEGLIGIBLE_GROWTH) {
            continue;
        }
        if (!(growth <= MOST_GROWTH && 2 * x * depth <= MOST_PHASE)) {
            w->declined = true;
        } else if (queue_add(&pass->queue, i, scaled_coordinate(x, 0).value,
                             scaled_coordinate(depth, 0).value, NULL)) {
            flush_below_axis(pass);
        }
    }
    flush_below_axis(pass);
}

void screen_add_gaussian(const ScreenKernels *kernels, size_t n, const double complex *z,
                         ScreenValue *w) {
    GaussianPass pass = {.kernels = kernels, .z = z, .w = w};
    complete_near_axis(&pass, n);
    complete_below_axis(&pass, n);
}
