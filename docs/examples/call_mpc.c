/* Calls libfaddeyeva-mpc, and prints V and L of w(1 + 2i) to 30 places. */
#include <stdio.h> /* first, so that MPFR declares its printing functions */

#include <faddeyeva_mpc.h>

int main(void) {
    mpc_t w;
    mpc_init2(w, 128);
    mpc_set_si_si(w, 1, 2, MPC_RNDNN);
    faddeyeva_mpc_w(w, w, MPC_RNDNN);
    mpfr_printf("%.30Rf %.30Rf\n", mpc_realref(w), mpc_imagref(w));
    mpc_clear(w);
    return 0;
}
