/* Source:  M. Kuntz, J. Quant. Spectrosc. Radiat. Transfer 57 (1997) 819-824, with the numbers of
 *          his program as ARTS has it. That is in single precision; here they are read as doubles.
 * Formula: V alone: the real part of humlicek_w4.c, in the same four regions. Each is multiplied
 *          out into a ratio of polynomials in q = x^2, whose coefficients are polynomials in y.
 * Domain:  y >= 0.
 * Failure: it has the errors of w4, nearly 1e-4 away from the axis, though it states 2e-6.
 *          Region 2 lacks the term exp(-x^2): at (5.5, 1e-20), where V = 7.2877e-14, it gives
 *          1.9662e-22. The squares overflow for huge z: the result at (1e160, 1e160) is NaN. */
#include "algorithms/methods/shared/humlicek_w4.h"
#include "algorithms/methods/shared/humlicek_y_polynomials.h"
#include "algorithms/methods/shared/same_y.h"
#include "algorithms/methods/shared/upper_half_plane.h"

/* The coefficients of q^0, q^1, ... For region 3 they are polynomials in y. For regions 2 and 4
 * they are polynomials in y^2, and those of the numerator are then multiplied by y. */
static const RealPolynomial numerator_2[] = {
    {4, {1.05786, 4.65456, 3.10304, 0.56419}},
    {3, {2.962, 0.56419, 1.69257}},
    {2, {-2.53885, 1.69257}},
    {1, {0.56419}},
};
static const RealPolynomial numerator_3[] = {
    {10,
     {272.102, 973.778, 1629.76, 1678.33, 1174.8, 581.746, 204.501, 49.5213, 7.55895, 0.564224}},
    {8, {-60.5644, -2.34403, 220.843, 336.364, 247.198, 100.705, 22.6778, 2.25689}},
    {6, {4.58029, 18.546, 42.5683, 52.8454, 22.6798, 3.38534}},
    {4, {-0.128922, 1.66203, 7.56186, 2.25689}},
    {2, {0.000971457, 0.564224}},
};
static const RealPolynomial denominator_3[] = {
    {11,
     {272.102, 1280.83, 2802.87, 3764.97, 3447.63, 2256.98, 1074.41, 369.199, 88.2674, 13.3988, 1}},
    {9, {211.678, 902.306, 1758.34, 2037.31, 1549.68, 793.427, 266.299, 53.5952, 5}},
    {7, {78.866, 308.186, 497.302, 479.258, 269.292, 80.3928, 10}},
    {5, {22.0353, 55.0293, 92.7568, 53.5952, 10}},
    {3, {1.49645, 13.3988, 5}},
};
static const RealPolynomial numerator_4[] = {
    {14,
     {1.16028e9, -9.86604e8, 4.56662e8, -1.53575e8, 4.08168e7, -9.69463e6, 1.6841e6, -320772,
      40649.2, -5860.68, 571.687, -72.9359, 2.35944, -0.56419}},
    {13,
     {-5.60505e8, -9.85386e8, 8.06985e8, -2.91876e8, 8.64829e7, -7.72359e6, 3.59915e6, -234417,
      45251.3, -2269.19, -234.143, 23.0312, -7.33447}},
    {12,
     {-6.51523e8, 2.47157e8, 2.94262e8, -2.04467e8, 2.29302e7, -2.3818e7, 576054, 98079.1, -25338.3,
      1097.77, 97.6203, -44.0068}},
    {11,
     {-2.63894e8, 2.70167e8, -9.96224e7, -4.15013e7, 3.83112e7, 2.2404e6, -303569, -66431.2,
      8381.97, 228.563, -161.358}},
    {10,
     {-6.31771e7, 1.40677e8, 5.56965e6, 2.46201e7, 468142, -1.003e6, -66212.1, 23507.6, 296.38,
      -403.396}},
    {9,
     {-1.69846e7, 4.07382e6, -3.32896e7, -1.93114e6, -934717, 8820.94, 37544.8, 125.591, -726.113}},
    {8, {-1.23165e6, 7.52883e6, -900010, -186682, 79902.5, 37371.9, -260.198, -968.15}},
    {7, {-610622, 86407.6, 153468, 72520.9, 23137.1, -571.645, -968.15}},
    {6, {-23586.5, 49883.8, 26538.5, 8073.15, -575.164, -726.113}},
    {5, {-8009.1, 2198.86, 953.655, -352.467, -403.396}},
    {4, {-622.056, -271.202, -134.792, -161.358}},
    {3, {-77.0535, -29.7896, -44.0068}},
    {2, {-2.92264, -7.33447}},
    {1, {-0.56419}},
};
static const RealPolynomial denominator_4[] = {
    {15,
     {1.02827e9, -1.5599e9, 1.17022e9, -5.79099e8, 2.11107e8, -6.11148e7, 1.44647e7, -2.85721e6,
      483737, -70946.1, 9504.65, -955.194, 126.532, -3.68288, 1}},
    {14,
     {1.5599e9, -2.28855e9, 1.66421e9, -7.53828e8, 2.89676e8, -7.01358e7, 1.39465e7, -2.84954e6,
      498334, -55600, 3058.26, 533.254, -40.5117, 14}},
    {13,
     {1.17022e9, -1.66421e9, 1.06002e9, -6.60078e8, 6.33496e7, -4.60396e7, 1.4841e7, -1.06352e6,
      -217801, 48153.3, -1500.17, -198.876, 91}},
    {12,
     {5.79099e8, -7.53828e8, 6.60078e8, 5.40367e7, 1.99846e8, -6.87656e6, -6.89002e6, 280428,
      161461, -16493.7, -567.164, 364}},
    {11,
     {2.11107e8, -2.89676e8, 6.33496e7, -1.99846e8, -5.01017e7, -5.25722e6, 1.9547e6, 240373,
      -55582, -1012.79, 1001}},
    {10,
     {6.11148e7, -7.01358e7, 4.60396e7, -6.87656e6, 5.25722e6, 3.04316e6, 123052, -106663, -1093.82,
      2002}},
    {9, {1.44647e7, -1.39465e7, 1.4841e7, 6.89002e6, 1.9547e6, -123052, -131337, -486.14, 3003}},
    {8, {2.85721e6, -2.84954e6, 1.06352e6, 280428, -240373, -106663, 486.14, 3432}},
    {7, {483737, -498334, -217801, -161461, -55582, 1093.82, 3003}},
    {6, {70946.1, -55600, -48153.3, -16493.7, 1012.79, 2002}},
    {5, {9504.65, -3058.26, -1500.17, 567.164, 1001}},
    {4, {955.194, 533.254, 198.876, 364}},
    {3, {126.532, 40.5117, 91}},
    {2, {3.68288, 14}},
};

enum { REGION_1, REGION_2, REGION_3, REGION_4, REGIONS };

/* There is a set for each region. That of region 1 is empty. */
KERNEL void form_y_terms(const void *state, int set, Vector y, Vector terms[MAX_Y_TERMS]) {
    (void)state;
    if (set == REGION_2) {
        form_rational(4, numerator_2, humlicek_denominator_2, y, y * y, terms);
    } else if (set == REGION_3) {
        form_rational(5, numerator_3, denominator_3, splat(1), y, terms);
    } else if (set == REGION_4) {
        form_rational(14, numerator_4, denominator_4, y, y * y, terms);
    }
}

KERNEL Mask is_in_region(const void *state, int region, ComplexVector z) {
    (void)state;
    return humlicek_is_in_region(region, z);
}

KERNEL ComplexVector w_in_region(const void *state, int region, ComplexVector z) {
    const Vector y = z.im;
    const Vector q = z.re * z.re;
    const Vector u = y * y;
    const Vector b = u + 0.5;
    Vector space[MAX_Y_TERMS];
    switch (region) {
    case REGION_1:
        return only_v(0.5641896 * y * (b + q) / ((b - q) * (b - q) + 4.0 * u * q));
    case REGION_2:
        return only_v(rational_at(4, y_terms(state, REGION_2, y, space), q));
    case REGION_3:
        return only_v(rational_at(5, y_terms(state, REGION_3, y, space), q));
    default:
        return only_v(exp_of(u - q) * cis_of(2.0 * magnitude(z.re) * y).re -
                      rational_at(14, y_terms(state, REGION_4, y, space), q));
    }
}

TARGET static void evaluate(const void *state, size_t n, const double complex *z,
                            double complex *w) {
    evaluate_by_runs(state, REGIONS, REGIONS, n, z, w);
}

DEFINE_METHOD(kuntz) = {
    .name = "kuntz",
    .title = "Kuntz's form of w4",
    .authors = "Kuntz",
    .citation =
        "M. Kuntz, A new implementation of the Humlicek algorithm for the calculation of "
        "the Voigt profile function, J. Quant. Spectrosc. Radiat. Transfer 57 (1997) 819-824",
    .outline = "V alone: the real part of Humlíček's w4, multiplied out into polynomials in x^2 "
               "whose coefficients are formed once for each y.",
    .domain = UPPER_HALF_PLANE "; V only",
    .settings = (const Setting[]){{"", {STATES_V_ALONE, 2e-6}}, {0}},
    .gives_only_v = true,
    .covers = covers_upper_half_plane,
    .isa = THIS_ISA,
    .evaluate = evaluate,
};
