/* The screen's constants. MPFR makes each when it is first wanted, so a few points cost little. */
#ifndef REFERENCE_SCREEN_TABLE_H
#define REFERENCE_SCREEN_TABLE_H

enum {
    SCREEN_NODES_PER_UNIT = 8,
    SCREEN_NODES = 65, /* along each axis, from 0 to 8 */
    SCREEN_TAYLOR_TERMS = 24,
    SCREEN_TAYLOR_PAIRS = 10,
    SCREEN_ASYMPTOTIC_TERMS = 34,
    SCREEN_EXP_TERMS = 24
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
    ScreenConstant ln2, half_pi;
} ScreenConstants;

/* At z = (column + i row) / SCREEN_NODES_PER_UNIT. Both functions are thread-safe. */
const ScreenNode *screen_node(int column, int row);
const ScreenConstants *screen_constants(void);

#endif
