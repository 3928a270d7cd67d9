#include "harness/implementations/timed_function.h"

#include "harness/support/clock.h"
#include "harness/support/problem.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

/* In a shorter time, a function's tables stay in the cache that the cores share. */
static const double OTHER_WORK_SECONDS = 10e-3;

static WarmUpLimits limits_of(TimingPlan plan) {
    if (plan == PLAN_ONE_PASS) {
        return (WarmUpLimits){0};
    }
    return plan == PLAN_BRIEF_WARM_UP
               ? (WarmUpLimits){.shortest_sample = 4e-6, .least = 0, .most = 25e-6}
               : (WarmUpLimits){.shortest_sample = 1e-4, .least = 3e-3, .most = 6e-3};
}

TimingArrays *timing_arrays_allocate(void) {
    enum { PAGE = 4096 };
    TimingArrays *const arrays = aligned_alloc(PAGE, sizeof *arrays);
    if (arrays == NULL) {
        fail("out of memory");
    }
    return memset(arrays, 0, sizeof *arrays);
}

/* Stands for the rest of a caller's program: scalar arithmetic on more memory than a core's own
 * caches hold. */
static void do_other_work(double seconds) {
    static volatile double memory[(4 << 20) / sizeof(double)];
    const double start = clock_seconds();
    do {
        for (size_t i = 0; i < sizeof memory / sizeof *memory; i += 8) {
            memory[i] = memory[i] * 0.5 + 1;
        }
    } while (clock_seconds() - start < seconds);
}

/* Every result reaches a volatile, so no optimiser may drop the work that made it. */
static void consume(size_t n, const double complex *w) {
    uint64_t digest = 0;
    for (size_t i = 0; i < n; i++) {
        uint64_t parts[2];
        memcpy(parts, &w[i], sizeof parts);
        digest += parts[0] ^ parts[1];
    }
    const volatile uint64_t sink = digest;
    (void)sink;
}

typedef struct {
    const TimedFunction *timed;
    size_t n;
    const double complex *z;
    double complex *w;
} TimedCall;

static double seconds_of_call(void *context, unsigned passes) {
    const TimedCall *const call = context;
    const double start = clock_seconds();
    for (unsigned i = 0; i < passes; i++) {
        call->timed->evaluate(call->timed->state, call->n, call->z, call->w);
    }
    return clock_seconds() - start;
}

static double seconds_of_first_call(void *context, double other_work) {
    const TimedCall *const call = context;
    do_other_work(other_work);
    consume(call->n, call->z); /* a caller has just made its points, so they are in the cache */
    return seconds_of_call(context, 1);
}

PassTimes timing_plan_follow(TimingPlan plan, PassTimer *seconds_of, FirstPassTimer *first_pass,
                             void *context) {
    const WarmUpLimits limits = limits_of(plan);
    const WarmUpResult warm = warm_up(&limits, seconds_of, context);
    PassTimes times = {warm.seconds, warm.seconds};
    /* The first pass is timed last. Before the warm-up, the shared cache holds more or less of the
     * function's tables, depending on which function ran before it and for how long. */
    if (plan == PLAN_WITH_FIRST_PASS && warm.passes > 1) {
        times.first = first_pass(context, OTHER_WORK_SECONDS);
    }
    return times;
}

PassTimes timed_function_run(const TimedFunction *timed, size_t n, const double complex *z,
                             double complex *w, TimingPlan plan) {
    if (timed->time_in_worker != NULL) {
        return timed->time_in_worker(timed->state, n, z, w, plan);
    }
    TimedCall call = {timed, n, z, w};
    const PassTimes times = timing_plan_follow(plan, seconds_of_call, seconds_of_first_call, &call);
    consume(n, w);
    return times;
}
