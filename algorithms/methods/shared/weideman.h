/* The coefficients of Weideman's rational series, which other methods use in part of the plane. */
#ifndef METHODS_WEIDEMAN_H
#define METHODS_WEIDEMAN_H

#include <stddef.h>

enum { WEIDEMAN_MAX_TERMS = 4096 };

typedef struct {
    size_t terms;                 /* N */
    double scale;                 /* Weideman's L */
    double a[WEIDEMAN_MAX_TERMS]; /* a_1 ... a_N */
} WeidemanSeries;

/* 1 <= terms <= WEIDEMAN_MAX_TERMS. */
void weideman_prepare(WeidemanSeries *series, size_t terms);

#endif
