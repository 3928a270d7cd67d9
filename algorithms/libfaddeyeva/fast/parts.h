/* Complex arithmetic on vectors. Like the rest of the kernel, it follows a vector layer. */
#ifndef FADDEYEVA_PARTS_H
#define FADDEYEVA_PARTS_H

typedef struct {
    Vector re, im;
} Parts;

KERNEL Parts times(Parts a, Parts b) {
    return (Parts){mul_add(a.re, b.re, -(a.im * b.im)), mul_add(a.im, b.re, a.re * b.im)};
}

/* ab + c */
KERNEL Parts times_plus(Parts a, Parts b, Parts c) {
    return (Parts){mul_add(a.re, b.re, mul_add(-a.im, b.im, c.re)),
                   mul_add(a.im, b.re, mul_add(a.re, b.im, c.im))};
}

/* ab + c for a real c */
KERNEL Parts times_plus_real(Parts a, Parts b, double c) {
    return (Parts){mul_add(a.re, b.re, mul_add(-a.im, b.im, splat(c))),
                   mul_add(a.im, b.re, a.re * b.im)};
}

/* ab + c for real a and c */
KERNEL Parts real_times_plus(double a, Parts b, double c) {
    return (Parts){mul_add(b.re, splat(a), splat(c)), b.im * a};
}

KERNEL Parts minus(Parts a, Parts b) {
    return (Parts){a.re - b.re, a.im - b.im};
}

KERNEL Parts pick_parts(Mask mask, Parts if_set, Parts otherwise) {
    return (Parts){pick(mask, if_set.re, otherwise.re), pick(mask, if_set.im, otherwise.im)};
}

static const double inverse_factorials[] = {1.0,
                                            1.0,
                                            1.0 / 2,
                                            1.0 / 6,
                                            1.0 / 24,
                                            1.0 / 120,
                                            1.0 / 720,
                                            1.0 / 5040,
                                            1.0 / 40320,
                                            1.0 / 362880,
                                            1.0 / 3628800,
                                            1.0 / 39916800,
                                            1.0 / 479001600,
                                            1.0 / 6227020800};

/* Adding this to a small number rounds it to a whole one, which then stands in the last bits. */
#define ROUNDER 0x1.8p52

#endif
