/* Sums an odd power series so that each part of the sum is accurate in proportion to the same part
 * of the argument, however small that is. Both expansions of w are such series. */
#ifndef REFERENCE_ODD_SERIES_H
#define REFERENCE_ODD_SERIES_H

#include "reference/ball.h"

/* slope k + offset */
typedef struct {
    unsigned long slope, offset;
} LinearInK;

/* v (c_0 + c_1 t + ... ), where t = +-2^scale v^2, c_0 = 1 and c_(k+1) / c_k = above / below. */
typedef struct {
    bool negative;
    long scale;
    LinearInK above, below;
    unsigned long terms;
    double norm_bound;    /* r >= |t| + 1 */
    double log2_majorant; /* the sum of c_k r^k over those terms is at most 2^this */
    long bits;            /* the terms left out change each part by at most 2^-bits of v's */
} OddSeries;

/* The precision that v should have. */
mpfr_prec_t odd_series_precision(const OddSeries *series);

/* Leaves the pool at that precision. */
ComplexBall odd_series_sum(BallPool *pool, const OddSeries *series, ComplexBall v);

#endif
