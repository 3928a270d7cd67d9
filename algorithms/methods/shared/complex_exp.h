/* exp(a) on vectors, for the methods that would otherwise spend much of their time in libm. */
#ifndef METHODS_COMPLEX_EXP_H
#define METHODS_COMPLEX_EXP_H

#include "algorithms/methods/shared/arithmetic.h"

KERNEL ComplexVector complex_exp(ComplexVector a) {
    return scaled(exp_of(a.re), cis_of(a.im));
}

/* The same, with the results of C's cexp where exp(Re a) overflows or Im a is not finite. */
KERNEL ComplexVector complex_exp_with_c_limits(ComplexVector a) {
    const Mask is_ordinary = both(is_below(a.re, 709), is_finite(a.im));
    const ComplexVector ordinary = complex_exp(a);
    return all(is_ordinary) ? ordinary : pick_complex(is_ordinary, ordinary, libm_cexp(a));
}

#endif
