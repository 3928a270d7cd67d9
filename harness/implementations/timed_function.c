#include "harness/implementations/timed_function.h"

#include "harness/support/clock.h"

#include <stdint.h>
#include <string.h>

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

double timed_function_run(const TimedFunction *timed, size_t n, const double complex *z,
                          double complex *w, unsigned repeats) {
    if (timed->time_in_worker != NULL) {
        return timed->time_in_worker(timed->state, n, z, w, repeats);
    }
    const double start = clock_seconds();
    for (unsigned i = 0; i < repeats; i++) {
        timed->evaluate(timed->state, n, z, w);
    }
    const double seconds = clock_seconds() - start;
    consume(n, w);
    return seconds;
}
