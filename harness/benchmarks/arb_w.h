/* w(z) by Arb, the independent library that the reference is timed against. */
#ifndef BENCHMARKS_ARB_W_H
#define BENCHMARKS_ARB_W_H

#include "harness/timing/timing.h"

/* Since FLINT 3, Arb is part of FLINT. */
#if __has_include(<flint/acb_hypgeom.h>)
#include <flint/acb_hypgeom.h>
#else
#include <acb_hypgeom.h>
#endif

enum { ARB_W_BITS = 64, ARB_W_STARTS = 3 };

/* Encloses w(x + iy) = exp(t^2) erfc(t), t = y - ix, doubling the precision from `first_bits`
 * until each part has `good_bits`. Fails if 1024 times as many do not get there. */
void arb_w_enclose(acb_t w, double x, double y, slong good_bits, slong first_bits);

/* Arb's time depends on the precision that it starts from. To be fair to it, it is timed from
 * ARB_W_STARTS precisions, and the fastest counts. The first function fills that many `functions`,
 * and the second picks from their timings. */
void arb_w_timed_functions(TimedFunction *functions);
const Timing *arb_w_fastest(const Timing *timings);

#endif
