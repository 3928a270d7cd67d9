/* The Faddeyeva function w(z) = exp(-z^2) erfc(-iz) at any precision. */
#ifndef FADDEYEVA_MPC_H
#define FADDEYEVA_MPC_H

#include <mpc.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Sets w to w(z), each part correctly rounded, and returns MPC's ternary value. */
int faddeyeva_mpc_w(mpc_ptr w, mpc_srcptr z, mpc_rnd_t rnd);

#ifdef __cplusplus
}
#endif

#endif
