/* w(z) by Arb, the independent library that the reference is timed against. */
#ifndef BENCHMARKS_ARB_YARDSTICK_H
#define BENCHMARKS_ARB_YARDSTICK_H

#include <acb.h>
#include <stdbool.h>

enum { YARDSTICK_BITS = 64 };

/* Encloses w(x + iy) = exp(t^2) erfc(t), t = y - ix, doubling the precision from `first_bits`
 * until each part has YARDSTICK_BITS good bits. Returns false if 65536 bits do not get there. */
bool arb_yardstick_w(acb_t w, double x, double y, slong first_bits);

#endif
