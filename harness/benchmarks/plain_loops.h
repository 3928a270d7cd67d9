/* Weideman's and Hui's methods as anyone would first write them, for the compiler to vectorise. The
 * makefile compiles them with -O3 -march=native, and lets it fuse products with sums. */
#ifndef BENCHMARKS_PLAIN_LOOPS_H
#define BENCHMARKS_PLAIN_LOOPS_H

#include <complex.h>
#include <stddef.h>

/* The state is a WeidemanSeries of 32 terms. */
void plain_weideman_32(const void *state, size_t n, const double complex *z, double complex *w);
void plain_hui_6(const void *state, size_t n, const double complex *z, double complex *w);

#endif
