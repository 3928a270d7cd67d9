/* An array function in the form in which it is timed, and one timing of it. */
#ifndef IMPLEMENTATIONS_TIMED_FUNCTION_H
#define IMPLEMENTATIONS_TIMED_FUNCTION_H

#include <complex.h>
#include <stddef.h>

/* The most points that are timed in one call. */
enum { TIMING_CHUNK = 65536 };

typedef void ArrayFunction(const void *state, size_t n, const double complex *z, double complex *w);

/* The seconds that a pass over the array takes: the first after other work, and one after the
 * function has settled to its steady speed. */
typedef struct {
    double first, settled;
} PassTimes;

/* As a number of passes, it asks for timed_function_settle. */
enum { UNTIL_SETTLED = 0 };

typedef struct {
    const void *state;
    ArrayFunction *evaluate;
    /* Replaces `evaluate` for code that runs in another process and must be timed there. */
    PassTimes (*time_in_worker)(const void *state, size_t n, const double complex *z,
                                double complex *w, unsigned passes);
} TimedFunction;

/* Makes that many passes, and gives their mean as both times; or see UNTIL_SETTLED. */
PassTimes timed_function_run(const TimedFunction *timed, size_t n, const double complex *z,
                             double complex *w, unsigned passes);

/* Repeats passes until they stop getting faster. `seconds_of` makes that many, and times them. */
PassTimes timed_function_settle(double (*seconds_of)(void *context, unsigned passes),
                                void *context);

#endif
