#include "harness/benchmarks/plain_loops.h"

#include "algorithms/libfaddeyeva/constants.h"
#include "algorithms/libfaddeyeva/vector/isa.h"
#include "algorithms/methods/shared/hui.h"
#include "algorithms/methods/shared/weideman.h"

typedef struct {
    double re, im;
} Pair;

INLINED Pair product(Pair a, Pair b) {
    return (Pair){a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re};
}

INLINED Pair reciprocal(Pair a) {
    const double scale = 1 / (a.re * a.re + a.im * a.im);
    return (Pair){a.re * scale, -a.im * scale};
}

INLINED Pair horner(const double *restrict c, int count, Pair t) {
    Pair sum = {c[count - 1] * t.re + c[count - 2], c[count - 1] * t.im};
    UNROLLED
    for (int k = count - 3; k >= 0; k--) {
        sum = (Pair){sum.re * t.re + (c[k] - sum.im * t.im), sum.re * t.im + sum.im * t.re};
    }
    return sum;
}

static void weideman_loop(const double *restrict a, double scale, size_t n, const Pair *restrict z,
                          Pair *restrict w) {
    for (size_t i = 0; i < n; i++) {
        const Pair r = reciprocal((Pair){scale + z[i].im, -z[i].re});
        const Pair sum = product(horner(a, 32, product((Pair){scale - z[i].im, z[i].re}, r)), r);
        const Pair value = product((Pair){2 * sum.re + ONE_OVER_SQRT_PI, 2 * sum.im}, r);
        w[i].re = value.re;
        w[i].im = value.im;
    }
}

void plain_weideman_32(const void *state, size_t n, const double complex *z, double complex *w) {
    const WeidemanSeries *const series = state;
    weideman_loop(series->a, series->scale, n, (const Pair *)z, (Pair *)w);
}

static void hui_loop(size_t n, const Pair *restrict z, Pair *restrict w) {
    for (size_t i = 0; i < n; i++) {
        const Pair t = {z[i].im, -z[i].re};
        const Pair value = product(horner(hui_a6, 7, t), reciprocal(horner(hui_b6, 8, t)));
        w[i].re = value.re;
        w[i].im = value.im;
    }
}

void plain_hui_6(const void *state, size_t n, const double complex *z, double complex *w) {
    (void)state;
    hui_loop(n, (const Pair *)z, (Pair *)w);
}
