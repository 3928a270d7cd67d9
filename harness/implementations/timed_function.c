#include "harness/implementations/timed_function.h"

#include "harness/support/clock.h"

#include <math.h>
#include <stdint.h>
#include <string.h>

/* Caches and vector units take a few milliseconds to reach their steady state. A pass longer than
 * LONG_PASS hides that, and needs no warm-up. Passes shorter than SHORTEST_SAMPLE are timed several
 * at a time, which hides the cost of reading the clock. All are in seconds. */
#define LONG_PASS 4e-3
#define SHORTEST_SAMPLE 2e-4
#define LEAST_WARM_UP 3e-3
#define MOST_WARM_UP 30e-3
#define OTHER_WORK 1e-3

PassTimes timed_function_settle(double (*seconds_of)(void *context, unsigned passes),
                                void *context) {
    enum { MOST_PASSES = 1 << 20 };
    const double first = seconds_of(context, 1);
    if (first >= LONG_PASS) {
        return (PassTimes){first, first};
    }
    double spent = first;
    double best = first;
    double last[2] = {first, first};
    unsigned passes = 1;
    for (int steady = 0; spent < MOST_WARM_UP && (steady < 2 || spent < LEAST_WARM_UP);) {
        const double sample = seconds_of(context, passes);
        spent += fmax(sample, 1e-7);
        last[0] = last[1];
        last[1] = sample / passes;
        steady = last[1] < 0.99 * best ? 0 : steady + 1;
        best = fmin(best, last[1]);
        if (sample < SHORTEST_SAMPLE && passes < MOST_PASSES) {
            passes *= 2;
            steady = 0;
        }
    }
    return (PassTimes){first, fmin(last[0], last[1])};
}

/* Stands for the rest of a caller's program, so that a first pass does not depend on what else is
 * being timed: scalar arithmetic on more memory than a core's own caches hold. */
static void do_other_work(void) {
    static volatile double memory[(4 << 20) / sizeof(double)];
    const double start = clock_seconds();
    do {
        for (size_t i = 0; i < sizeof memory / sizeof *memory; i += 8) {
            memory[i] = memory[i] * 0.5 + 1;
        }
    } while (clock_seconds() - start < OTHER_WORK);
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

PassTimes timed_function_run(const TimedFunction *timed, size_t n, const double complex *z,
                             double complex *w, unsigned passes) {
    if (timed->time_in_worker != NULL) {
        return timed->time_in_worker(timed->state, n, z, w, passes);
    }
    TimedCall call = {timed, n, z, w};
    PassTimes times;
    if (passes == UNTIL_SETTLED) {
        do_other_work();
        consume(n, z); /* a caller has just made its points, so they are in the cache */
        times = timed_function_settle(seconds_of_call, &call);
    } else {
        times.first = times.settled = seconds_of_call(&call, passes) / passes;
    }
    consume(n, w);
    return times;
}
