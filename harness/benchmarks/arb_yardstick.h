/* w(z) by Arb, the independent library that the reference is timed against. */
#ifndef BENCHMARKS_ARB_YARDSTICK_H
#define BENCHMARKS_ARB_YARDSTICK_H

#include "harness/timing/timing.h"

#include <acb.h>

enum { YARDSTICK_BITS = 64, YARDSTICK_STARTS = 3 };

/* Encloses w(x + iy) = exp(t^2) erfc(t), t = y - ix, doubling the precision from `first_bits`
 * until each part has YARDSTICK_BITS good bits. Fails if 65536 bits do not get there. */
void arb_yardstick_w(acb_t w, double x, double y, slong first_bits);

/* Arb's time depends on the precision that it starts from. So it enters a race YARDSTICK_STARTS
 * times, and the best of those timings counts. */
void arb_yardstick_enter(TimedFunction *functions);
const Timing *arb_yardstick_best(const Timing *timings);

#endif
