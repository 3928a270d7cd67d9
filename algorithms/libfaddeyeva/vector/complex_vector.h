/* Complex arithmetic on vectors. Like every header with a KERNEL, this must be included after one
 * of the layers, such as scalar.h, which define Vector and its operations. */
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

KERNEL ComplexVector plus(ComplexVector a, ComplexVector b) {
    return (ComplexVector){a.re + b.re, a.im + b.im};
}

KERNEL ComplexVector scaled(Vector factor, ComplexVector a) {
    return (ComplexVector){factor * a.re, factor * a.im};
}

KERNEL ComplexVector conjugate_where(Mask mask, ComplexVector a) {
    return (ComplexVector){a.re, negated_where(mask, a.im)};
}

KERNEL ComplexVector splat_complex(double re, double im) {
    return (ComplexVector){splat(re), splat(im)};
}

enum { POINT_BYTES = 2 * sizeof(double), VECTOR_BYTES = LANES * POINT_BYTES };

KERNEL ComplexVector load_points(const void *address) {
    ComplexVector z;
    load_complex(address, &z.re, &z.im);
    return z;
}

/* For 1 <= count <= LANES points. The lanes that are left over repeat the first. */
KERNEL ComplexVector load_some_points(size_t count, const char *address) {
    if (count == LANES) {
        return load_points(address);
    }
    char padded[VECTOR_BYTES];
    for (size_t i = 0; i < LANES; i++) {
        memcpy(padded + i * POINT_BYTES, address + (i < count ? i : 0) * POINT_BYTES, POINT_BYTES);
    }
    return load_points(padded);
}

KERNEL void store_points(void *address, ComplexVector z) {
    store_complex(address, z.re, z.im);
}

#endif
