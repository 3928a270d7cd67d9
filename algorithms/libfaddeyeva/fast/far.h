/* w for x, y >= 0 with NEAR_LIMIT <= max(x, y) < VECTOR_LIMIT, without the term exp(-z^2) that
 * axis.h adds near the real axis. It is the asymptotic series
 *
 *     w = i/(sqrt(pi) z) (1 + sum (1/2)_k u^k),  u = 1/z^2.
 *
 * The sum is a polynomial P(u) with real coefficients. Following Knuth, P(t) is divided by the real
 * quadratic (t - u)(t - conj u), at two real operations a term; the remainder A + Bt gives
 * P(u) = A + Bu. V is then y times a number near 1/(sqrt(pi) |z|^2), and L is x times another, so
 * each is accurate however small it is. */
#ifndef FADDEYEVA_FAR_H
#define FADDEYEVA_FAR_H

#include "../constants.h"
#include "../vector/complex_vector.h"

/* The series needs fewer terms as max(x, y) grows, so it has three ranges: inner below 16, middle
 * from 16 to 32, and outer from 32 on. */
#define MIDDLE_LIMIT 16.0
#define OUTER_LIMIT 32.0

typedef struct {
    int inner, middle, outer; /* none larger than the one before; at least 2 */
} FarDegrees;

/* (1/2)_k = (2k - 1)!! / 2^k */
static const double far_coefficients[] = {1,
                                          1 / 0x1p1,
                                          3 / 0x1p2,
                                          15 / 0x1p3,
                                          105 / 0x1p4,
                                          945 / 0x1p5,
                                          10395 / 0x1p6,
                                          135135 / 0x1p7,
                                          2027025 / 0x1p8,
                                          34459425 / 0x1p9,
                                          654729075 / 0x1p10,
                                          13749310575.0 / 0x1p11,
                                          316234143225.0 / 0x1p12,
                                          7905853580625.0 / 0x1p13,
                                          213458046676875.0 / 0x1p14,
                                          6190283353629375.0 / 0x1p15,
                                          191898783962510625.0 / 0x1p16,
                                          6332659870762850625.0 / 0x1p17,
                                          221643095476699771875.0 / 0x1p18,
                                          8200794532637891559375.0 / 0x1p19,
                                          319830986772877770815625.0 / 0x1p20};

/* The last two values of the recurrence b[k] = c[k] + 2 Re u b[k+1] - |u|^2 b[k+2]. */
typedef struct {
    Vector last, before;
} QuadraticDivision;

/* Continues the recurrence through the coefficients c[high] down to c[low]. */
KERNEL QuadraticDivision divide(QuadraticDivision state, Vector twice_re_u, Vector norm_u, int high,
                                int low) {
    UNROLLED
    for (int k = high; k >= low; k--) {
        state =
            (QuadraticDivision){mul_add(twice_re_u, state.last,
                                        mul_add(-norm_u, state.before, splat(far_coefficients[k]))),
                                state.last};
    }
    return state;
}

/* The recurrence after its first two steps, which take c[degree] and c[degree - 1]. */
KERNEL QuadraticDivision start_division(Vector twice_re_u, int degree) {
    const Vector top = splat(far_coefficients[degree]);
    return (QuadraticDivision){mul_add(twice_re_u, top, splat(far_coefficients[degree - 1])), top};
}

/* Runs the whole recurrence. Each lane starts at the degree for its own `size`, max(x, y), so its
 * result does not depend on the other lanes. `all_outer` says that every size is at least 32. */
KERNEL QuadraticDivision divide_to_own_degree(Vector twice_re_u, Vector norm_u, Vector size,
                                              FarDegrees degrees, bool all_outer) {
    QuadraticDivision state = start_division(twice_re_u, degrees.outer);
    if (!all_outer) {
        const Mask is_inner = less(size, splat(MIDDLE_LIMIT));
        QuadraticDivision longer = start_division(twice_re_u, degrees.middle);
        if (any(is_inner)) {
            const QuadraticDivision longest =
                divide(start_division(twice_re_u, degrees.inner), twice_re_u, norm_u,
                       degrees.inner - 2, degrees.middle - 1);
            longer = (QuadraticDivision){pick(is_inner, longest.last, longer.last),
                                         pick(is_inner, longest.before, longer.before)};
        }
        longer = divide(longer, twice_re_u, norm_u, degrees.middle - 2, degrees.outer - 1);
        const Mask is_not_outer = less(size, splat(OUTER_LIMIT));
        state = (QuadraticDivision){pick(is_not_outer, longer.last, state.last),
                                    pick(is_not_outer, longer.before, state.before)};
    }
    return divide(state, twice_re_u, norm_u, degrees.outer - 2, 1);
}

KERNEL ComplexVector far_w(ComplexVector z, FarDegrees degrees, bool all_outer,
                           bool full_accuracy) {
    const Vector x = z.re;
    const Vector y = z.im;
    const Vector size = larger(x, y);
    const Vector minor = smaller(x, y);
    const Vector norm = mul_add(size, size, minor * minor);
    const Vector inverse = 1.0 / norm;
    const Vector norm_u = inverse * inverse;
    const Vector twice_norm_u = norm_u + norm_u;
    const Vector twice_re_u = ((x - y) * (x + y)) * twice_norm_u;
    const QuadraticDivision sum =
        divide_to_own_degree(twice_re_u, norm_u, size, degrees, all_outer);

    /* The sum is Bu + A with B = last and A = -|u|^2 before. With Im u folded in, V and L each get
     * a real correction, A + B (2 Re u +- 1/|z|^2). */
    const Vector shared = mul_add(twice_re_u, sum.last, -(norm_u * sum.before));
    const Vector v_correction = mul_add(inverse, sum.last, shared);
    const Vector l_correction = mul_add(-inverse, sum.last, shared);
    const Vector scale = inverse * ONE_OVER_SQRT_PI;
    if (!full_accuracy) {
        return (ComplexVector){y * mul_add(scale, v_correction, scale),
                               x * mul_add(scale, l_correction, scale)};
    }
    /* 1/(sqrt(pi) |z|^2) is scale + scale_low. */
    const Vector norm_low = mul_add(minor, minor, residual(size, size, -norm));
    const Vector division_remainder = residual(-scale, norm, splat(ONE_OVER_SQRT_PI)) +
                                      mul_add(-scale, norm_low, splat(ONE_OVER_SQRT_PI_LOW));
    const Vector scale_low = division_remainder * inverse;
    return (ComplexVector){mul_add(y, scale, y * mul_add(scale, v_correction, scale_low)),
                           mul_add(x, scale, x * mul_add(scale, l_correction, scale_low))};
}

#endif
