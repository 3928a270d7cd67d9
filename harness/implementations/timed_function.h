/* An array function in the form in which it is timed, and one timing of it. */
#ifndef IMPLEMENTATIONS_TIMED_FUNCTION_H
#define IMPLEMENTATIONS_TIMED_FUNCTION_H

#include "harness/implementations/warm_up.h"

#include <complex.h>
#include <stddef.h>

/* The most points that are timed in one call. */
enum { TIMING_CHUNK = 65536 };

typedef void ArrayFunction(const void *state, size_t n, const double complex *z, double complex *w);

/* Points and results, at the same alignment in every process and every run. With malloc's, a vector
 * might or might not straddle two cache lines, depending on what was allocated before. */
typedef struct {
    double complex z[TIMING_CHUNK], w[TIMING_CHUNK];
} TimingArrays;

/* The caller frees them. */
TimingArrays *timing_arrays_allocate(void);

typedef enum {
    PLAN_ONE_PASS,
    PLAN_BRIEF_WARM_UP,  /* tens of microseconds: enough for a few points that stay in the cache */
    PLAN_FULL_WARM_UP,   /* milliseconds */
    PLAN_WITH_FIRST_PASS /* a full warm-up, then other work, and then one more pass */
} TimingPlan;

/* The seconds that a pass over the array takes: the first after other work, and one after the
 * function has settled to its steady speed. They differ only for PLAN_WITH_FIRST_PASS. */
typedef struct {
    double first, settled;
} PassTimes;

typedef struct {
    const void *state;
    ArrayFunction *evaluate;
    /* Replaces `evaluate` for code that runs in another process and must be timed there. */
    PassTimes (*time_in_worker)(const void *state, size_t n, const double complex *z,
                                double complex *w, TimingPlan plan);
} TimedFunction;

/* Does other work for so many seconds, and returns the seconds of one pass after it. */
typedef double FirstPassTimer(void *context, double other_work);

/* The rule of timing, for passes that are made and clocked anywhere. */
PassTimes timing_plan_follow(TimingPlan plan, PassTimer *seconds_of, FirstPassTimer *first_pass,
                             void *context);

PassTimes timed_function_run(const TimedFunction *timed, size_t n, const double complex *z,
                             double complex *w, TimingPlan plan);

#endif
