#include "harness/benchmarks/arb_w.h"

#include "algorithms/libfaddeyeva/complex_of.h"

enum { MAX_PRECISION_RATIO = 1024 };

static bool is_accurate_enough(const acb_t w, slong good_bits) {
    return arb_rel_accuracy_bits(acb_realref(w)) >= good_bits &&
           arb_rel_accuracy_bits(acb_imagref(w)) >= good_bits;
}

void arb_w_enclose(acb_t w, double x, double y, slong good_bits, slong first_bits) {
    acb_t t;
    acb_t gaussian;
    acb_init(t);
    acb_init(gaussian);
    acb_set_d_d(t, y, -x);
    bool accurate = false;
    for (slong bits = first_bits; !accurate && bits <= MAX_PRECISION_RATIO * good_bits; bits *= 2) {
        acb_sqr(gaussian, t, bits);
        acb_exp(gaussian, gaussian, bits);
        acb_hypgeom_erfc(w, t, bits);
        acb_mul(w, w, gaussian, bits);
        accurate = is_accurate_enough(w, good_bits);
    }
    acb_clear(t);
    acb_clear(gaussian);
    if (!accurate) {
        fail("Arb did not settle w at x = %.17g, y = %.17g", x, y);
    }
}

static void evaluate(const void *state, size_t n, const double complex *z, double complex *w) {
    const slong *const first_bits = state;
    acb_t value;
    acb_init(value);
    for (size_t i = 0; i < n; i++) {
        arb_w_enclose(value, creal(z[i]), cimag(z[i]), ARB_W_BITS, *first_bits);
        w[i] = complex_of(arf_get_d(arb_midref(acb_realref(value)), ARF_RND_NEAR),
                          arf_get_d(arb_midref(acb_imagref(value)), ARF_RND_NEAR));
    }
    acb_clear(value);
}

void arb_w_timed_functions(TimedFunction *functions) {
    static const slong starts[ARB_W_STARTS] = {80, 96, 128};
    for (size_t i = 0; i < ARB_W_STARTS; i++) {
        functions[i] = (TimedFunction){.state = &starts[i], .evaluate = evaluate};
    }
}

const Timing *arb_w_fastest(const Timing *timings) {
    const Timing *best = &timings[0];
    for (size_t i = 1; i < ARB_W_STARTS; i++) {
        best = timings[i].median < best->median ? &timings[i] : best;
    }
    return best;
}
