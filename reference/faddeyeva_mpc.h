/* The Faddeyeva function w(z) = exp(-z^2) erfc(-iz) and the error functions, at any precision. */
#ifndef FADDEYEVA_MPC_H
#define FADDEYEVA_MPC_H

#include <mpc.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Sets w to w(z), each part correctly rounded, and returns MPC's ternary value. w may be z.
 * The exponent range and the flags are treated as MPFR's own functions treat them. Of the
 * processor's floating-point exceptions only inexact is raised, so the others may be trapped.
 *
 * Threads may call it at once if MPFR is thread-safe (mpfr_buildopt_tls_p() != 0). MPFR then caches
 * constants such as pi for each thread. A thread must call mpfr_free_cache2(MPFR_FREE_LOCAL_CACHE)
 * before it ends, or that memory is leaked. This library keeps nothing between calls.
 *
 * Two kinds of z = x + iy, both far outside the doubles, give NaN and raise the erange flag:
 * a part whose exponent exceeds LONG_MAX / 32 in size, and y <= -|x| with exponents that add up
 * to more than 2^24, where the phase 2xy would take that many bits of pi. */
int faddeyeva_mpc_w(mpc_ptr w, mpc_srcptr z, mpc_rnd_t rnd);

/* These follow the same conventions, and refuse the same exponents of a part. erfcx(z) is
 * exp(z^2) erfc(z) = w(iz), and refuses what w refuses at iz. erf, erfc and erfi(z) = -i erf(iz)
 * need the phase in every direction, so they refuse all exponents that add up to more than 2^24. */
int faddeyeva_mpc_erf(mpc_ptr value, mpc_srcptr z, mpc_rnd_t rnd);
int faddeyeva_mpc_erfc(mpc_ptr value, mpc_srcptr z, mpc_rnd_t rnd);
int faddeyeva_mpc_erfcx(mpc_ptr value, mpc_srcptr z, mpc_rnd_t rnd);
int faddeyeva_mpc_erfi(mpc_ptr value, mpc_srcptr z, mpc_rnd_t rnd);

/* Dawson's integral, (sqrt(pi) / 2) exp(-z^2) erfi(z). It also refuses a z whose larger part has an
 * exponent beyond 2^16 in size: the value is then so near z or 1/(2z) that rounding it can take
 * twice that many bits. */
int faddeyeva_mpc_dawson(mpc_ptr value, mpc_srcptr z, mpc_rnd_t rnd);

#ifdef __cplusplus
}
#endif

#endif
