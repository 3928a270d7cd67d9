/* The Faddeyeva function w(z) = exp(-z^2) erfc(-iz) = V + iL of z = x + iy, in double precision.
 * No function allocates, keeps state or changes errno. Link with libm.
 *
 * The rounding mode must be to nearest, and subnormal results need flush-to-zero to be off; both
 * are the defaults. The exceptions invalid, divide-by-zero and overflow are raised only where a
 * result deserves them, so a program may trap them. */
#ifndef FADDEYEVA_H
#define FADDEYEVA_H

#include <stddef.h>

#ifdef __cplusplus
#include <complex>
typedef std::complex<double> FaddeyevaComplex;
typedef std::complex<float> FaddeyevaComplexFloat;
#ifdef __clang__
/* On x86-64 and AArch64, std::complex<double> is returned as C's complex type is. */
#pragma clang diagnostic push
#if defined(__x86_64__) || defined(__aarch64__)
#pragma clang diagnostic ignored "-Wreturn-type-c-linkage"
#endif
#endif
extern "C" {
#else
typedef double _Complex FaddeyevaComplex;
typedef float _Complex FaddeyevaComplexFloat;
#endif

/* For y >= 0, V and L are each within 4 ulp. For y < 0 the error is within 8 * 2^-52 of the larger
 * of |w(z)| and |w(-z)|; the result is NaN if y <= -|x| and 2xy overflows. */
FaddeyevaComplex faddeyeva_w(FaddeyevaComplex z);

/* faddeyeva_w at n points: identical results, many times faster. Arrays need no alignment, w may be
 * z, and the pointers may be null when n is 0. */
void faddeyeva_w_array(size_t n, const FaddeyevaComplex *z, FaddeyevaComplex *w);

/* Faster still: for y >= 0 each part has a relative error within tol, and V is never negative.
 * A tol below 1e-12, or NaN, gives full accuracy; one above 1e-4 gains nothing more. */
void faddeyeva_w_array_tol(size_t n, const FaddeyevaComplex *z, FaddeyevaComplex *w, double tol);

/* Functions related to w, each with a relative error within 1e-14 in modulus away from its zeros. A
 * part is infinite only if its true value overflows. As for w, the result is NaN where it depends
 * on the phase 2xy of exp(-z^2) and 2xy overflows. */
FaddeyevaComplex faddeyeva_w_prime(FaddeyevaComplex z);        /* dw/dz */
FaddeyevaComplex faddeyeva_erf(FaddeyevaComplex z);            /* the error function */
FaddeyevaComplex faddeyeva_erfc(FaddeyevaComplex z);           /* 1 - erf(z) */
FaddeyevaComplex faddeyeva_erfcx(FaddeyevaComplex z);          /* exp(z^2) erfc(z) */
FaddeyevaComplex faddeyeva_erfi(FaddeyevaComplex z);           /* -i erf(iz) */
FaddeyevaComplex faddeyeva_dawson(FaddeyevaComplex z);         /* sqrt(pi)/2 exp(-z^2) erfi(z) */
FaddeyevaComplex faddeyeva_plasma_z(FaddeyevaComplex z);       /* Z = i sqrt(pi) w(z) */
FaddeyevaComplex faddeyeva_plasma_z_prime(FaddeyevaComplex z); /* dZ/dz */

/* The same at n points: identical results, many times faster. Arrays need no alignment, out may be
 * z, and the pointers may be null when n is 0. */
void faddeyeva_w_prime_array(size_t n, const FaddeyevaComplex *z, FaddeyevaComplex *out);
void faddeyeva_erf_array(size_t n, const FaddeyevaComplex *z, FaddeyevaComplex *out);
void faddeyeva_erfc_array(size_t n, const FaddeyevaComplex *z, FaddeyevaComplex *out);
void faddeyeva_erfcx_array(size_t n, const FaddeyevaComplex *z, FaddeyevaComplex *out);
void faddeyeva_erfi_array(size_t n, const FaddeyevaComplex *z, FaddeyevaComplex *out);
void faddeyeva_dawson_array(size_t n, const FaddeyevaComplex *z, FaddeyevaComplex *out);
void faddeyeva_plasma_z_array(size_t n, const FaddeyevaComplex *z, FaddeyevaComplex *out);
void faddeyeva_plasma_z_prime_array(size_t n, const FaddeyevaComplex *z, FaddeyevaComplex *out);

/* Three of them for a real argument, which C lacks. For every double, erfcx and Dawson's integral
 * are within 3 ulp, and erfi is within 4 ulp. */
double faddeyeva_real_erfcx(double x);
double faddeyeva_real_erfi(double x);
double faddeyeva_real_dawson(double x);

/* The same at n points: identical results, faster. Arrays need no alignment, out may be x, and the
 * pointers may be null when n is 0. */
void faddeyeva_real_erfcx_array(size_t n, const double *x, double *out);
void faddeyeva_real_erfi_array(size_t n, const double *x, double *out);
void faddeyeva_real_dawson_array(size_t n, const double *x, double *out);

/* The Voigt profile, of unit area: a Gaussian of standard deviation sigma, convolved with a
 * Lorentzian of half width gamma at half maximum. Within 1e-14 for all widths >= 0. As in SciPy,
 * either width may be 0, and a negative one is not an error but is put into the same formula. */
double faddeyeva_voigt(double x, double sigma, double gamma);

/* faddeyeva_voigt at n points: identical results, faster. Arrays need no alignment, out may be x,
 * and the pointers may be null when n is 0. */
void faddeyeva_voigt_array(size_t n, const double *x, double sigma, double gamma, double *out);

/* Faster still: for widths >= 0 the relative error is within tol, and no result is negative.
 * A tol below 1e-12, or NaN, gives full accuracy; one above 1e-4 gains nothing more. */
void faddeyeva_voigt_array_tol(size_t n, const double *x, double sigma, double gamma, double *out,
                               double tol);

/* out[i] = faddeyeva_voigt(x[i], sigma[i], gamma[i]): identical results, faster. Arrays are as for
 * faddeyeva_voigt_array, and out may be any of the three. */
void faddeyeva_voigt_each(size_t n, const double *x, const double *sigma, const double *gamma,
                          double *out);

/* Returns the profile, within 1e-14, and stores its derivatives by x, sigma and gamma, in that
 * order. Each is within 1e-13 away from its own zeros, however far out in the wing. Either width
 * may be 0; a negative one gives NaN derivatives. The profile's last bits may differ from
 * faddeyeva_voigt's. */
double faddeyeva_voigt_gradient(double x, double sigma, double gamma, double gradient[3]);

/* faddeyeva_voigt_gradient at n points: identical results, faster. Arrays need no alignment, one of
 * the four results may be x, and the pointers may be null when n is 0. */
void faddeyeva_voigt_gradient_array(size_t n, const double *x, double sigma, double gamma,
                                    double *out, double *d_x, double *d_sigma, double *d_gamma);

/* The profile's full width at half maximum, within 2e-15. Either width may be 0; a negative one
 * gives NaN. */
double faddeyeva_voigt_fwhm(double sigma, double gamma);

/* w and the Voigt profile in float, with the special values of the doubles. For y >= 0 and widths
 * >= 0, each part is within 4 ulp of a float, subnormals included. Elsewhere the result is that in
 * double, rounded. The arrays give identical results, faster, by the same rules as in double. */
FaddeyevaComplexFloat faddeyeva_wf(FaddeyevaComplexFloat z);
void faddeyeva_wf_array(size_t n, const FaddeyevaComplexFloat *z, FaddeyevaComplexFloat *w);
float faddeyeva_voigtf(float x, float sigma, float gamma);
void faddeyeva_voigtf_array(size_t n, const float *x, float sigma, float gamma, float *out);

/* Algorithm 916: M. R. Zaghloul and A. N. Ali, ACM Trans. Math. Softw. 38(2) (2011), article 15.
 * Its parameter `tiny` trades accuracy for time; the smallest gives full accuracy. */
#define FADDEYEVA_ALG916_TINY_MIN 1.43e-17
#define FADDEYEVA_ALG916_TINY_MAX 1e-4

/* A status is FADDEYEVA_ALG916_OK or the bitwise or of the other flags. */
enum {
    FADDEYEVA_ALG916_OK = 0,
    FADDEYEVA_ALG916_TINY_RAISED = 1,  /* tiny was too small or NaN; the smallest is used */
    FADDEYEVA_ALG916_TINY_LOWERED = 2, /* tiny was too large; the largest is used */
    FADDEYEVA_ALG916_OVERFLOW = 4,     /* y < 0, and a result is an infinity of the right sign */
    FADDEYEVA_ALG916_PHASE_LOST = 8    /* y <= -|x| and 2xy overflows; the results are NaN */
};

enum { FADDEYEVA_ALG916_MAX_STEPS = 16 };

/* All that depends only on tiny. Once filled it may be read, copied and shared between threads. */
typedef struct {
    double tiny;                                     /* after clamping */
    double a;                                        /* the spacing of the terms, equation (8) */
    double tolerance;                                /* at which the sums stop */
    double gaussian[FADDEYEVA_ALG916_MAX_STEPS + 1]; /* exp(-a^2 n^2) */
} FaddeyevaAlg916Plan;

typedef struct {
    double dV_dx, dV_dy, dL_dx, dL_dy;
} FaddeyevaAlg916Partials;

/* Each function returns a status; that of an array is the bitwise or over its points.
 * Arrays need no alignment, w may be z, and the pointers may be null when n is 0. */
int faddeyeva_alg916_plan(FaddeyevaAlg916Plan *plan, double tiny);

int faddeyeva_alg916(const FaddeyevaAlg916Plan *plan, FaddeyevaComplex z, FaddeyevaComplex *w);
int faddeyeva_alg916_array(const FaddeyevaAlg916Plan *plan, size_t n, const FaddeyevaComplex *z,
                           FaddeyevaComplex *w);

/* The same w, and its partial derivatives, equations (21)-(23). */
int faddeyeva_alg916_partials(const FaddeyevaAlg916Plan *plan, FaddeyevaComplex z,
                              FaddeyevaComplex *w, FaddeyevaAlg916Partials *partials);
int faddeyeva_alg916_partials_array(const FaddeyevaAlg916Plan *plan, size_t n,
                                    const FaddeyevaComplex *z, FaddeyevaComplex *w,
                                    FaddeyevaAlg916Partials *partials);

#ifdef __cplusplus
}
#ifdef __clang__
#pragma clang diagnostic pop
#endif
#endif

#endif
