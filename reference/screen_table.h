/* The screen's constants. MPFR makes each when it is first wanted, so a few points cost little. */
#ifndef REFERENCE_SCREEN_TABLE_H
#define REFERENCE_SCREEN_TABLE_H

#include <stdint.h>

enum {
    SCREEN_NODES_PER_UNIT = 8,
    SCREEN_NODES = 65, /* along each axis, from 0 to 8 */
    SCREEN_TAYLOR_TERMS = 28,
    SCREEN_TAYLOR_PAIRS = 14,
    SCREEN_ASYMPTOTIC_TERMS = 56,
    SCREEN_EXP_TERMS = 26,
    SCREEN_ZEROS = 64,
    SCREEN_TURN_BITS = 2240 /* enough to reduce 2xy for any two doubles */
};

/* The Taylor coefficients of w at a node, as {re, im}. The first few have a second double. */
typedef struct {
    double hi[SCREEN_TAYLOR_TERMS][2];
    double lo[SCREEN_TAYLOR_PAIRS][2];
} ScreenNode;

typedef struct {
    double hi, lo;
} ScreenConstant;

typedef struct {
    ScreenConstant asymptotic[SCREEN_ASYMPTOTIC_TERMS]; /* (1/2)_k / sqrt(pi) */
    ScreenConstant exp[SCREEN_EXP_TERMS];               /* 1/k! */
    ScreenConstant ln2, half_pi, root_pi, two_over_root_pi, root_half, root_ln2;
    /* 2^SCREEN_TURN_BITS / (2 pi), lowest digit first, with zeros above. */
    uint32_t turns_per_radian[SCREEN_TURN_BITS / 32 + 5];
} ScreenConstants;

/* The doubles nearest to a zero of w, and V and L there. */
typedef struct {
    double x, y;
    ScreenConstant v, l;
} ScreenZero;

/* At z = (column + i row) / SCREEN_NODES_PER_UNIT. All three functions are thread-safe. */
const ScreenNode *screen_node(int column, int row);
const ScreenConstants *screen_constants(void);

/* Zero number 1 to SCREEN_ZEROS in the fourth quadrant, counted from the origin. */
const ScreenZero *screen_zero(int number);

#endif
