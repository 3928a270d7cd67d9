/* Complex arithmetic on vectors. Like the kernel's other headers, this must be included after one
 * of the vector_*.h files, which define Vector and its operations. */
#ifndef FADDEYEVA_COMPLEX_VECTOR_H
#define FADDEYEVA_COMPLEX_VECTOR_H

typedef struct {
    Vector re, im;
} ComplexVector;

KERNEL ComplexVector times(ComplexVector a, ComplexVector b) {
    return (ComplexVector){mul_add(a.re, b.re, -(a.im * b.im)), mul_add(a.im, b.re, a.re * b.im)};
}

/* ab + c */
KERNEL ComplexVector times_plus(ComplexVector a, ComplexVector b, ComplexVector c) {
    return (ComplexVector){mul_add(a.re, b.re, mul_add(-a.im, b.im, c.re)),
                           mul_add(a.im, b.re, mul_add(a.re, b.im, c.im))};
}

/* ab + c for a real c */
KERNEL ComplexVector times_plus_real(ComplexVector a, ComplexVector b, double c) {
    return (ComplexVector){mul_add(a.re, b.re, mul_add(-a.im, b.im, splat(c))),
                           mul_add(a.im, b.re, a.re * b.im)};
}

/* ab + c for real a and c */
KERNEL ComplexVector real_times_plus(double a, ComplexVector b, double c) {
    return (ComplexVector){mul_add(b.re, splat(a), splat(c)), b.im * a};
}

KERNEL ComplexVector minus(ComplexVector a, ComplexVector b) {
    return (ComplexVector){a.re - b.re, a.im - b.im};
}

KERNEL ComplexVector pick_complex(Mask mask, ComplexVector if_set, ComplexVector otherwise) {
    return (ComplexVector){pick(mask, if_set.re, otherwise.re),
                           pick(mask, if_set.im, otherwise.im)};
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

/* The doubles near 1.5 * 2^52 are 1 apart. So adding this to a small number rounds it to an
 * integer, which can then be read from the last bits of the sum: 2.7 + ROUNDING_SHIFT ends in the
 * bits of 3. */
#define ROUNDING_SHIFT 0x1.8p52

#endif
