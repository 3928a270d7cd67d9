/* Source:  R. J. Wells, J. Quant. Spectrosc. Radiat. Transfer 62 (1999) 29-48: his fastest routine.
 *          It is in single precision; here its constants are read as doubles.
 * Formula: V alone. With q = x^2, u = y^2 and r = 1/sqrt(pi), the first that applies of
 *            0  |x| >= X0               V = r y/(q + u)
 *            1  |x| >= X1               the real part of region I of Humlíček's w4
 *            2  |x| > X2                that of its region II
 *            3  |x| < 2.4 y             that of its region III
 *            4  |x| <= 18.1 y + 1.65    the sum of cpf12.c off the axis, with shorter constants
 *            5                          its sum near the axis, with no cut-off on exp(-q)
 *          X0, X1 and X2 depend on y. For y <= 1e-6 all three are X0, about 123, which keeps the
 *          term exp(-q) where w4 loses it.
 * Domain:  y >= 0.
 * Failure: the squares overflow for huge z: the result at (1e160, 1e160) is 0. */
#include "algorithms/methods/shared/humlicek_y_polynomials.h"
#include "algorithms/methods/shared/same_y.h"
#include "algorithms/methods/shared/upper_half_plane.h"

#define R 0.56418958

/* The coefficients of q^0, q^1, ...: polynomials in u for region 2, and in y for region 3. */
static const RealPolynomial numerator_2[] = {
    {4, {1.875, 8.25, 5.5, 1}},
    {3, {5.25, 1, 3}},
    {2, {-4.5, 3}},
    {1, {1}},
};
static const RealPolynomial numerator_3[] = {
    {10,
     {153.5168, 549.3954, 919.4955, 946.897, 662.8097, 328.2151, 115.3772, 27.93941, 4.264678,
      0.3183291}},
    {8, {-34.16955, -1.322256, 124.5975, 189.773, 139.4665, 56.81652, 12.79458, 1.2733163}},
    {6, {2.584042, 10.46332, 24.01655, 29.81482, 12.79568, 1.9099744}},
    {4, {-0.07272979, 0.9377051, 4.266322, 1.273316}},
    {2, {0.0005480304, 0.3183291}},
};
static const RealPolynomial denominator_3[] = {
    {11,
     {272.1014, 1280.829, 2802.87, 3764.966, 3447.629, 2256.981, 1074.409, 369.1989, 88.26741,
      13.3988, 1}},
    {9, {211.678, 902.3066, 1758.336, 2037.31, 1549.675, 793.4273, 266.2987, 53.59518, 5}},
    {7, {78.86585, 308.1852, 497.3014, 479.2576, 269.2916, 80.39278, 10}},
    {5, {22.03523, 55.02933, 92.75679, 53.59518, 10}},
    {3, {1.49646, 13.3988, 5}},
};

enum { PAIRS = 6 };

static const double T[PAIRS] = {0.31424038, 0.94778839, 1.5976826, 2.2795071, 3.020637, 3.8897249};
static const double C[PAIRS] = {1.0117281,   -0.75197147,   0.012557727,
                                0.010022008, -2.4206814e-4, 5.0084806e-7};
static const double S[PAIRS] = {1.393237,     0.23115241,   -0.15535147,
                                0.0062183662, 9.1908299e-5, -6.2752596e-7};

enum { REGION_0, REGION_1, REGION_2, REGION_3, REGION_4, REGION_5, REGIONS };

/* The sets of terms in y. LIMITS has X0, X1 and X2. */
enum { LIMITS, RATIONAL_2, RATIONAL_3, SETS };

KERNEL void form_limits(Vector y, Vector limits[3]) {
    const Mask is_on_axis = is_at_most(y, 1e-6);
    const Vector x0 =
        square_root(keep(opposite(is_at_least(y, 70.55)), 15100.0 + y * (40.0 - 3.6 * y)));
    const Vector x1 = square_root(keep(is_below(y, 8.425), 164.0 - y * (4.3 + 1.8 * y)));
    limits[REGION_0] = x0;
    limits[REGION_1] = pick(is_on_axis, x0, x1);
    limits[REGION_2] = pick(is_on_axis, x0, 6.8 - y);
}

KERNEL void form_y_terms(const void *state, int set, Vector y, Vector terms[MAX_Y_TERMS]) {
    (void)state;
    if (set == LIMITS) {
        form_limits(y, terms);
    } else if (set == RATIONAL_2) {
        form_rational(4, numerator_2, humlicek_denominator_2, splat(1), y * y, terms);
    } else {
        form_rational(5, numerator_3, denominator_3, splat(1), y, terms);
    }
}

KERNEL Mask is_in_region(const void *state, int region, ComplexVector z) {
    const Vector x = magnitude(z.re);
    Vector space[MAX_Y_TERMS];
    switch (region) {
    case REGION_0:
    case REGION_1:
        return at_least(x, y_terms(state, LIMITS, z.im, space)[region]);
    case REGION_2:
        return less(y_terms(state, LIMITS, z.im, space)[region], x);
    case REGION_3:
        return less(x, 2.4 * z.im);
    default:
        return at_least(18.1 * z.im + 1.65, x);
    }
}

/* `s` is S_k with its sign, and p = x - T_k or x + T_k. In region 5 the factor y is left out. */
KERNEL Vector pole_term(int region, double c, double s, Vector p, Vector y) {
    const Vector y1 = y + 1.5;
    const Vector d = p * p + y1 * y1;
    return region == REGION_4 ? (c * y1 - s * p) / d
                              : (c * (p * p - 1.5 * y1) + s * (y + 3.0) * p) / (d * (p * p + 2.25));
}

KERNEL Vector sum_of_poles(int region, Vector x, Vector y) {
    Vector sum = splat(0);
    UNROLLED
    for (int k = 0; k < PAIRS; k++) {
        sum += pole_term(region, C[k], S[k], x - T[k], y) +
               pole_term(region, C[k], -S[k], x + T[k], y);
    }
    return sum;
}

KERNEL ComplexVector w_in_region(const void *state, int region, ComplexVector z) {
    const Vector y = z.im;
    const Vector q = z.re * z.re;
    const Vector u = y * y;
    const Vector b = u + 0.5;
    Vector space[MAX_Y_TERMS];
    switch (region) {
    case REGION_0:
        return only_v(y * R / (q + u));
    case REGION_1:
        return only_v(y * R * (b + q) / (b * b + q * (2.0 * u - 1.0 + q)));
    case REGION_2:
        return only_v(y * R * rational_at(4, y_terms(state, RATIONAL_2, y, space), q));
    case REGION_3:
        return only_v(1.7724538 * rational_at(5, y_terms(state, RATIONAL_3, y, space), q));
    case REGION_4:
        return only_v(sum_of_poles(REGION_4, z.re, y));
    default:
        return only_v(exp_of(-q) + y * sum_of_poles(REGION_5, z.re, y));
    }
}

TARGET static void evaluate(const void *state, size_t n, const double complex *z,
                            double complex *w) {
    evaluate_by_runs(state, SETS, REGIONS, n, z, w);
}

DEFINE_METHOD(wells) = {
    .name = "wells",
    .title = "Wells's Voigt routine",
    .authors = "Wells",
    .citation = "R. J. Wells, Rapid approximation to the Voigt/Faddeeva function and its "
                "derivatives, J. Quant. Spectrosc. Radiat. Transfer 62 (1999) 29-48",
    .outline = "V alone: a Lorentzian far from the origin, three of the rational functions of "
               "Humlíček's w4 nearer to it, and his sum of 12 poles along the real axis.",
    .domain = UPPER_HALF_PLANE "; V only",
    .settings = (const Setting[]){{"", {STATES_V_ALONE, 1e-4}}, {0}},
    .gives_only_v = true,
    .covers = covers_upper_half_plane,
    .isa = THIS_ISA,
    .evaluate = evaluate,
};
