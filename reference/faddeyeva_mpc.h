/* The Faddeyeva function w(z) = exp(-z^2) erfc(-iz) at any precision. */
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

#ifdef __cplusplus
}
#endif

#endif
