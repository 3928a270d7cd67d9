/* The curves of dV/dx by which the paper compares methods, in Figures 2, 4, 6, 8 and 9. */
#ifndef PAPER_FIGURES_SLOPE_H
#define PAPER_FIGURES_SLOPE_H

#include "harness/figures/figure.h"
#include "harness/report/shared/printed_tables.h"

#include <complex.h>
#include <stdbool.h>
#include <stddef.h>

/* The method that one figure shows, and the line of points on which it does. */
typedef struct {
    const char *figure; /* its number in the paper */
    const char *method;
    double x_first, x_last, y;
} SlopeWindow;

typedef enum { SLOPE_2, SLOPE_4, SLOPE_6, SLOPE_8A, SLOPE_8B, SLOPE_9, SLOPE_COUNT } SlopeFigure;

extern const SlopeWindow slope_windows[SLOPE_COUNT];

/* dV/dx at every 0.01 in x. */
typedef struct {
    size_t count;
    double *x, *truth;
    double *method, *program; /* by the window's method, and by PUBLISHED_PROGRAM_AT_LOWEST */
} Slopes;

Slopes slopes_measure(const SlopeWindow *window);
void slopes_free(Slopes *slopes);

/* Draws dV/dx by both methods beside the true curve, above their relative errors. */
void slope_chart_draw(const SlopeWindow *window, const Figure *figure);

/* dV/dx from the reference, for y >= 0. */
double true_slope(double complex z);

/* The relative error; infinite if the slope is NaN. */
double slope_error(double slope, double truth);

static inline bool slope_has_wrong_sign(double slope, double truth) {
    return slope != 0 && (slope < 0) != (truth < 0);
}

#endif
