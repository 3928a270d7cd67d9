/* The schedule and the statistics, with functions that report made-up times. */
#include "harness/timing/timing.h"

#include <criterion/criterion.h>
#include <math.h>
#include <string.h>

static char order[64];

/* Takes 1 ms a point in the warm-up, then 10, 30 and 20 ns times its letter's place. */
static double pretend(const void *state, size_t n, const double complex *z, double complex *w,
                      unsigned repeats) {
    static const double seconds[] = {1e-3, 1e-8, 1e-8, 3e-8, 3e-8, 2e-8, 2e-8};
    const char letter = *(const char *)state;
    const size_t call = strlen(order);
    order[call] = letter;
    memcpy(w, z, n * sizeof *w);
    return seconds[call / 2] * (letter - 'a' + 1) * (double)n * repeats;
}

Test(timing, warms_up_interleaves_and_takes_the_median) {
    const Axis side = {AXIS_LINEAR, 0, 1, 0};
    PointSet points;
    point_set_random(&points, &side, &side, TIMING_CHUNK + 10);
    const TimedFunction functions[] = {{.state = "a", .time_in_worker = pretend},
                                       {.state = "b", .time_in_worker = pretend}};
    Timing timings[2];
    timing_run(&points, functions, 2, 3, timings);
    cr_expect_str_eq(order, "ab"
                            "abba"
                            "baab"
                            "abba");
    cr_expect(fabs(timings[0].median - 20) < 1e-9 && fabs(timings[1].median - 40) < 1e-9);
    cr_expect(fabs(timings[0].least - 10) < 1e-9 && fabs(timings[0].greatest - 30) < 1e-9);
    cr_expect(fabs(timing_spread(&timings[1]) - 0.5) < 1e-9);
    point_set_free(&points);
}
