/* Source:  F. Schreier, Mon. Not. R. Astron. Soc. 479 (2018) 3068-3075.
 * Formula: region I of Humlíček's w4 for |x| + y >= 15. Within, with Z = x + i (y + 1.31183),
 *            w = (Ne(Z^2) + iZ No(Z^2))/De(Z^2),
 *          which is a sum of 16 poles like that of cpf12, brought to one fraction.
 * Domain:  y >= 0.
 * Failure: close to the real axis an absolute error of either sign is left in V. At (7, 1e-20),
 *          where V = 6.4315e-22, it gives -2.4e-15. At (1e160, 1e160) the result is NaN. */
#include "algorithms/methods/shared/humlicek_w4.h"
#include "algorithms/methods/shared/regions.h"
#include "algorithms/methods/shared/upper_half_plane.h"

enum { TERMS = 8 };

static const double even[TERMS] = {41445.0374210222,  -191726.143960199, 173247.907201704,
                                   -63310.0020563537, 11256.4939105413,  -1018.67334277366,
                                   44.5707404545965,  -0.740120821385939};
static const double odd[TERMS] = {-136631.072925829, 268628.568621291,  -179862.56759178,
                                  56893.7798630723,  -9362.62673144278, 810.629101627698,
                                  -34.5401929182016, 0.564189583547714};
static const double denominator[] = {
    7918.06640624997, -126689.0625, 295607.8125, -236486.25, 84459.375, -15015.0, 1365.0, -60.0, 1};

/* One Horner scheme in Z, as the author has it: V near the axis depends on the order of the
 * operations. */
KERNEL ComplexVector numerator_at(ComplexVector big_z) {
    ComplexVector sum =
        plus_real(real_times(odd[TERMS - 1], negated(times_minus_i(big_z))), even[TERMS - 1]);
    UNROLLED
    for (int k = TERMS - 2; k >= 0; k--) {
        sum = times(sum, big_z);
        sum = plus_real(times((ComplexVector){sum.re, sum.im + odd[k]}, big_z), even[k]);
    }
    return sum;
}

enum { OUTER, INNER, REGIONS };

KERNEL Mask is_in_region(const void *state, int region, ComplexVector z) {
    (void)state;
    (void)region;
    return humlicek_is_in_region_1(z);
}

KERNEL ComplexVector w_in_region(const void *state, int region, ComplexVector z) {
    (void)state;
    if (region == OUTER) {
        return humlicek_region_1(ONE_OVER_SQRT_PI, z);
    }
    const ComplexVector big_z = {z.re, z.im + 1.31183};
    return quotient(numerator_at(big_z), POLYNOMIAL(denominator, times(big_z, big_z)));
}

TARGET static void evaluate(const void *state, size_t n, const double complex *z,
                            double complex *w) {
    evaluate_by_regions(state, REGIONS, n, z, w);
}

DEFINE_METHOD(hum1zpf16) = {
    .name = "hum1zpf16",
    .title = "Schreier's hum1zpf16",
    .authors = "Schreier 2018",
    .citation = "F. Schreier, The Voigt and complex error function: Humlíček's rational "
                "approximation generalized, Mon. Not. R. Astron. Soc. 479 (2018) 3068-3075",
    .outline = "Humlíček's simplest rational function for |x| + y >= 15, and one of degree 15 over "
               "16 nearer the origin.",
    .domain = UPPER_HALF_PLANE,
    .settings = (const Setting[]){{"", {STATES_NOTHING, 0}}, {0}},
    .covers = covers_upper_half_plane,
    .isa = THIS_ISA,
    .evaluate = evaluate,
};
