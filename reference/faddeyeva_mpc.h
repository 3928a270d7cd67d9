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
 * Two kinds of z = x + iy, both far outside the doubles, give NaN and raise the erange flag:
 * a part whose exponent exceeds LONG_MAX / 32 in size, and y <= -|x| with exponents that add up
 * to more than 2^24, where the phase 2xy would take that many bits of pi. */
int faddeyeva_mpc_w(mpc_ptr w, mpc_srcptr z, mpc_rnd_t rnd);

#ifdef __cplusplus
}
#endif

#endif
