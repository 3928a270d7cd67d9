/* Every function that the bench grades, correctly rounded. This header is not installed;
 * faddeyeva_mpc.h exports six of the functions, and states the conventions of all. */
#ifndef REFERENCE_FAMILY_H
#define REFERENCE_FAMILY_H

#include <mpc.h>

typedef struct FamilyMember FamilyMember;

extern const FamilyMember family_w, family_w_prime, family_erfcx;
extern const FamilyMember family_plasma_z, family_plasma_z_prime;
extern const FamilyMember family_erf, family_erfc, family_erfi, family_dawson;

/* Real erf, erfc, erfcx, erfi and Dawson's integral are the real parts at x + 0i. */
int family_value(const FamilyMember *function, mpc_ptr value, mpc_srcptr z, mpc_rnd_t rnd);

/* The same, rounded to nearest, but a value that grows like exp(-z^2) is cut off before it can
 * overflow MPFR. Beyond about exp(2^20), both parts are divided by the power of two that brings
 * them near 2^(2^20). Every double is negligible beside either value, so errors depend only on the
 * ratio of the parts, which is kept. */
int family_value_cut_off(const FamilyMember *function, mpc_ptr value, mpc_srcptr z);

/* What the Gaussian's and the Lorentzian's widths mean. */
typedef enum {
    VOIGT_SIGMA, /* standard deviation, and half width at half maximum */
    VOIGT_HWHM,  /* two half widths at half maximum */
    VOIGT_FWHM   /* two full widths */
} VoigtWidths;

/* The Voigt profile of unit area. Either width may be 0, or both: the profile is then infinite at
 * x = 0 and 0 elsewhere. A negative width gives NaN. Returns MPFR's ternary value. */
int family_voigt_profile(mpfr_ptr value, double x, double gauss, double lorentz, VoigtWidths widths,
                         mpfr_rnd_t rnd);

#endif
