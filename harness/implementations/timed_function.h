/* An array function in the form in which it is timed, and one timing of it. */
#ifndef IMPLEMENTATIONS_TIMED_FUNCTION_H
#define IMPLEMENTATIONS_TIMED_FUNCTION_H

#include <complex.h>
#include <stddef.h>

/* The most points that are timed in one call. */
enum { TIMING_CHUNK = 65536 };

typedef void ArrayFunction(const void *state, size_t n, const double complex *z, double complex *w);

typedef struct {
    const void *state;
    ArrayFunction *evaluate;
    /* Replaces `evaluate` for code that runs in another process and must be timed there. */
    double (*time_in_worker)(const void *state, size_t n, const double complex *z,
                             double complex *w, unsigned repeats);
} TimedFunction;

/* The seconds that `repeats` evaluations of the array take. */
double timed_function_run(const TimedFunction *timed, size_t n, const double complex *z,
                          double complex *w, unsigned repeats);

#endif
