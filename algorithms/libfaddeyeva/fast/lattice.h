/* The centres of the Taylor series, in two lattices that both include the axes: a fine one by the
 * real axis, where the series converges slowest, and a coarse one for the square out to NEAR_LIMIT.
 * The fine lattice's rows of the table come first. In each, x varies fastest. */
#ifndef FADDEYEVA_LATTICE_H
#define FADDEYEVA_LATTICE_H

enum {
    FINE_STEPS = 16, /* centres per unit of x or y */
    FINE_WIDTH = 89, /* the number of centres along x */
    FINE_HEIGHT = 41,
    FINE_ROWS = FINE_WIDTH * FINE_HEIGHT,
    COARSE_STEPS = 8,
    COARSE_WIDTH = 65,
    LATTICE_ROWS = FINE_ROWS + COARSE_WIDTH * COARSE_WIDTH
};

#define FINE_X_LIMIT ((FINE_WIDTH - 1.0) / FINE_STEPS)
#define FINE_Y_LIMIT ((FINE_HEIGHT - 1.0) / FINE_STEPS)
#define NEAR_LIMIT ((COARSE_WIDTH - 1.0) / COARSE_STEPS)

/* A row of the table describes one centre and fills one 64-byte cache line. It has four complex
 * numbers, each with its real part first: f, f', -f''/4, and the remainder, which is the true f
 * minus the stored f (but see REMAINDER_X). f is w, but on the real axis it is w - exp(-z^2). Rows
 * of the coarse lattice that are never read, because the fine lattice covers them, are 0. */
enum {
    ROW_VALUE = 0,
    ROW_DERIVATIVE = 2,
    ROW_SECOND_DERIVATIVE = 4,
    ROW_REMAINDER = 6,
    LATTICE_COLUMNS = 8
};
typedef double LatticeRow[LATTICE_COLUMNS];

/* Near the imaginary axis L is mostly Im f' times x, so the rounding of Im f' matters too. The
 * remainder's imaginary part is therefore stored as a factor of min(x, REMAINDER_X). On that axis,
 * where Im f = 0, it is what Im f' lost; elsewhere it makes up for that loss where L is smallest.
 */
#define REMAINDER_X (0.5 / FINE_STEPS)

extern const LatticeRow faddeyeva_fast_lattice[LATTICE_ROWS];

#endif
