/* What the screen (see screen.h) hands to its vector kernels: up to 64 points that all need the
 * same formula. A lane is one of the 2, 4 or 8 doubles in a vector. */
#ifndef REFERENCE_SCREEN_BATCH_H
#define REFERENCE_SCREEN_BATCH_H

#include "reference/screen.h"
#include "reference/screen_table.h"

enum { SCREEN_BATCH = 64, SCREEN_MOST_LANES = 8 };

/* A series is summed to `terms` terms, and the first `pairs` of them in pairs of doubles. */
typedef struct {
    int terms, pairs;
} ScreenLength;

/* The inputs are valid up to the next multiple of SCREEN_MOST_LANES. Each is 0 or lies between
 * 2^-200 and 2^61 in size, so that no product underflows. */
typedef struct {
    size_t count;
    double x[SCREEN_BATCH], y[SCREEN_BATCH];
    const ScreenNode *node[SCREEN_BATCH];
} ScreenBatch;

typedef struct {
    double re_hi[SCREEN_BATCH], re_lo[SCREEN_BATCH], im_hi[SCREEN_BATCH], im_lo[SCREEN_BATCH];
    /* Set by `exponential` alone: the powers of 2 and of i that it divided out. */
    double doublings[SCREEN_BATCH], quarter_turns[SCREEN_BATCH];
} ScreenSums;

/* Arguments of exp, as pairs. They too are valid up to the next multiple of SCREEN_MOST_LANES. */
typedef struct {
    size_t count;
    double re_hi[SCREEN_BATCH], re_lo[SCREEN_BATCH], im_hi[SCREEN_BATCH], im_lo[SCREEN_BATCH];
} ScreenExponents;

typedef void ScreenKernel(const ScreenBatch *batch, ScreenLength length, ScreenSums *sums);

struct ScreenKernels {
    const char *name;
    ScreenKernel *taylor;     /* w at the distance x + iy from the node */
    ScreenKernel *asymptotic; /* the asymptotic series of w(x + iy) */
    /* exp(re + i im) / (2^doublings i^quarter_turns) */
    void (*exponential)(const ScreenExponents *batch, ScreenLength length, ScreenSums *sums);
};

extern const ScreenKernels screen_portable, screen_avx2, screen_avx512;

#endif
