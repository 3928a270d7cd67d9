/* The warm-up, the schedule and the statistics, with functions that report made-up times. */
#include "harness/timing/timing.h"

#include <criterion/criterion.h>
#include <math.h>
#include <string.h>

static char order[64];

/* Takes 1 ms a point at its very first call, then 10, 30 and 20 ns times its letter's place. A
 * first pass takes three times as long. */
static PassTimes pretend(const void *state, size_t n, const double complex *z, double complex *w,
                         unsigned passes) {
    static const double seconds[] = {1e-3, 1e-8, 1e-8, 3e-8, 3e-8, 2e-8, 2e-8};
    const char letter = *(const char *)state;
    const size_t call = strlen(order);
    cr_expect_eq(passes, call < 2 ? 1 : UNTIL_SETTLED);
    order[call] = letter;
    memcpy(w, z, n * sizeof *w);
    const double settled = seconds[call / 2] * (letter - 'a' + 1) * (double)n;
    return (PassTimes){3 * settled, settled};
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
    cr_expect(fabs(timings[1].first_pass - 120) < 1e-9);
    point_set_free(&points);
}

/* Pass k takes `steady` seconds times 1 + 2 decay^k. */
typedef struct {
    double steady, decay;
    unsigned done;
} SlowStart;

static double seconds_of(void *context, unsigned passes) {
    SlowStart *const function = context;
    double seconds = 0;
    for (unsigned i = 0; i < passes; i++) {
        seconds += function->steady * (1 + 2 * pow(function->decay, function->done++));
    }
    return seconds;
}

Test(timing, the_warm_up_lasts_until_the_passes_have_settled) {
    static const double steady_times[] = {1e-7, 1e-5, 3e-4, 1e-3};
    for (size_t i = 0; i < sizeof steady_times / sizeof *steady_times; i++) {
        SlowStart function = {steady_times[i], 0.7, 0};
        const PassTimes times = timed_function_settle(seconds_of, &function);
        cr_expect_float_eq(times.first, 3 * function.steady, 1e-12);
        cr_expect_float_eq(times.settled, function.steady, 0.02 * function.steady);
    }
    SlowStart slow = {1, 0, 0};
    timed_function_settle(seconds_of, &slow);
    cr_expect_eq(slow.done, 1);
}

Test(timing, close_or_unsteady_times_are_not_ranked) {
    const Timing ten = {.median = 10, .lower_quartile = 9.9, .upper_quartile = 10.1};
    const Timing close = {.median = 10.4, .lower_quartile = 10.3, .upper_quartile = 10.5};
    const Timing steady = {.median = 12, .lower_quartile = 11, .upper_quartile = 13};
    const Timing unsteady = {.median = 12, .lower_quartile = 10, .upper_quartile = 13};
    cr_expect(timing_can_rank(&ten, &steady) && timing_can_rank(&steady, &ten));
    cr_expect(!timing_can_rank(&ten, &close) && !timing_can_rank(&unsteady, &ten));
}
