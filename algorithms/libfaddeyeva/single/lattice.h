/* The centres of the Taylor series in float, for x and y up to FLOAT_NEAR_LIMIT: a fine lattice up
 * to y = FLOAT_FINE_LIMIT, whose rows of the table come first, and a coarse one from there on. In
 * each, x varies fastest. */
#ifndef FADDEYEVA_SINGLE_LATTICE_H
#define FADDEYEVA_SINGLE_LATTICE_H

enum {
    FLOAT_NEAR_LIMIT = 8,
    FLOAT_FINE_LIMIT = 2,
    FLOAT_FINE_STEPS = 8, /* centres per unit of x or y */
    FLOAT_FINE_WIDTH = FLOAT_NEAR_LIMIT * FLOAT_FINE_STEPS + 1,
    FLOAT_FINE_ROWS = FLOAT_FINE_WIDTH * (FLOAT_FINE_LIMIT * FLOAT_FINE_STEPS + 1),
    FLOAT_COARSE_STEPS = 4,
    FLOAT_COARSE_WIDTH = FLOAT_NEAR_LIMIT * FLOAT_COARSE_STEPS + 1,
    FLOAT_ROWS =
        FLOAT_FINE_ROWS +
        FLOAT_COARSE_WIDTH * ((FLOAT_NEAR_LIMIT - FLOAT_FINE_LIMIT) * FLOAT_COARSE_STEPS + 1)
};

/* A row has four complex numbers, each with its real part first: w, the true w minus that, w' and
 * w''/2. */
enum { FLOAT_COLUMNS = 8 };

extern const float faddeyeva_single_lattice[FLOAT_ROWS * FLOAT_COLUMNS];

#endif
