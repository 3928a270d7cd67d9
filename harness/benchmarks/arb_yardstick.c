#include "harness/benchmarks/arb_yardstick.h"

#include <acb_hypgeom.h>

enum { LAST_PRECISION = 65536 };

static bool is_settled(const acb_t w) {
    return arb_rel_accuracy_bits(acb_realref(w)) >= YARDSTICK_BITS &&
           arb_rel_accuracy_bits(acb_imagref(w)) >= YARDSTICK_BITS;
}

bool arb_yardstick_w(acb_t w, double x, double y, slong first_bits) {
    acb_t t;
    acb_t gaussian;
    acb_init(t);
    acb_init(gaussian);
    acb_set_d_d(t, y, -x);
    bool settled = false;
    for (slong bits = first_bits; !settled && bits <= LAST_PRECISION; bits *= 2) {
        acb_sqr(gaussian, t, bits);
        acb_exp(gaussian, gaussian, bits);
        acb_hypgeom_erfc(w, t, bits);
        acb_mul(w, w, gaussian, bits);
        settled = is_settled(w);
    }
    acb_clear(t);
    acb_clear(gaussian);
    return settled;
}
