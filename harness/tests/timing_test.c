/* The warm-up, the schedule and the statistics, with functions that report made-up times. */
#include "harness/implementations/warm_up.h"
#include "harness/support/memory.h"
#include "harness/timing/timing.h"

#include <criterion/criterion.h>
#include <math.h>
#include <string.h>

static char order[64];
static int first_passes;

/* Takes 1 ms a point at its very first call, then 10, 30 and 20 ns times its letter's place. A
 * first pass takes three times as long. */
static PassTimes pretend(const void *state, size_t n, const double complex *z, double complex *w,
                         TimingPlan plan) {
    static const double seconds[] = {1e-3, 1e-8, 1e-8, 3e-8, 3e-8, 2e-8, 2e-8};
    const char letter = *(const char *)state;
    const size_t call = strlen(order);
    cr_expect_eq(plan == PLAN_ONE_PASS, call < 2);
    first_passes += plan == PLAN_WITH_FIRST_PASS;
    cr_expect(plan != PLAN_WITH_FIRST_PASS || n == TIMING_CHUNK);
    cr_expect_eq((uintptr_t)z % 64 + (uintptr_t)w % 64, 0);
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
    timing_run(&points, functions, 2, 3, PLAN_WITH_FIRST_PASS, timings);
    cr_expect_str_eq(order, "ab"
                            "abba"
                            "baab"
                            "abba");
    cr_expect(fabs(timings[0].median - 20) < 1e-9 && fabs(timings[1].median - 40) < 1e-9);
    cr_expect(fabs(timings[0].least - 10) < 1e-9 && fabs(timings[0].greatest - 30) < 1e-9);
    cr_expect(fabs(timing_spread(&timings[1]) - 0.5) < 1e-9);
    cr_expect(fabs(timings[1].first_pass - 120) < 1e-9);
    cr_expect_not(timings[0].has_few_rounds);
    memset(order, 0, sizeof order);
    timing_run(&points, functions, 2, 2, PLAN_FULL_WARM_UP, timings);
    cr_expect(timings[0].has_few_rounds);
    cr_expect_eq(first_passes, 2 * 3); /* once a round for each function, in the first run only */
    point_set_free(&points);
}

static const WarmUpLimits limits = {.shortest_sample = 1e-4, .least = 3e-3, .most = 6e-3};

/* Pass k takes `steady` seconds times 1 + 2 decay^k. The machine stops for `pause` seconds during
 * pass `paused`. */
typedef struct {
    double steady, decay, pause;
    unsigned paused, done;
} SlowStart;

static double seconds_of(void *context, unsigned passes) {
    SlowStart *const function = context;
    double seconds = 0;
    for (unsigned i = 0; i < passes; i++, function->done++) {
        seconds += function->steady * (1 + 2 * pow(function->decay, function->done));
        seconds += function->done == function->paused ? function->pause : 0;
    }
    return seconds;
}

static void expect_to_settle(SlowStart function) {
    const WarmUpResult result = warm_up(&limits, seconds_of, &function);
    cr_expect_float_eq(result.seconds, function.steady, 0.01 * function.steady,
                       "%g for %g, paused in pass %u", result.seconds, function.steady,
                       function.paused);
    cr_expect_eq(result.passes, function.done);
}

Test(timing, the_warm_up_lasts_until_the_passes_have_settled) {
    static const double steady_times[] = {1e-8, 1e-5, 3e-4};
    for (size_t i = 0; i < COUNT_OF(steady_times); i++) {
        expect_to_settle((SlowStart){.steady = steady_times[i], .decay = 0.7});
    }
    expect_to_settle((SlowStart){.steady = 1e-3, .decay = 0.3});
}

Test(timing, a_pause_of_the_machine_does_not_end_the_warm_up) {
    expect_to_settle((SlowStart){.steady = 3e-4, .decay = 0.7, .pause = 4e-3, .paused = 0});
    for (unsigned paused = 1; paused < 20; paused++) {
        expect_to_settle((SlowStart){.steady = 3e-4, .decay = 0.7, .pause = 1, .paused = paused});
    }
}

Test(timing, the_warm_up_is_bounded) {
    cr_expect_eq(warm_up(&limits, seconds_of, &(SlowStart){.steady = 1}).passes, 1);
    cr_expect_eq(warm_up(&(WarmUpLimits){0}, seconds_of, &(SlowStart){.steady = 0}).passes, 1);

    /* Steady from the second pass: it stops at the least time, which is 7.5 passes. */
    cr_expect_eq(warm_up(&limits, seconds_of, &(SlowStart){.steady = 4e-4}).passes, 8);

    /* Never steady: the fifth pass takes 1.39 ms, and five such are past the limit. */
    SlowStart gaining = {.steady = 6e-4, .decay = 0.9};
    cr_expect_eq(warm_up(&limits, seconds_of, &gaining).passes, 5);
}

static Timing quartiles(double lower, double median, double upper) {
    return (Timing){.lower_quartile = lower, .median = median, .upper_quartile = upper};
}

/* `words` are from the reason for not ranking it against a steady 10 ns; NULL if it is ranked. */
static void expect_ranking(Timing other, const char *words) {
    const Timing ten = quartiles(9.9, 10, 10.1);
    const char *const reason = timing_why_unranked(&ten, &other);
    cr_expect_eq(timing_why_unranked(&other, &ten), reason);
    cr_expect_eq(timing_can_rank(&ten, &other), words == NULL, "%g", other.median);
    cr_expect(words == NULL || (reason != NULL && strstr(reason, words) != NULL), "%s", words);
}

Test(timing, close_or_unsteady_times_are_not_ranked) {
    expect_ranking(quartiles(11, 12, 13), NULL);
    expect_ranking(quartiles(10, 12, 13), "unsteady");
    expect_ranking(quartiles(7, 8, 10), "unsteady");
    expect_ranking(quartiles(10.9, 10.9, 10.9), "within 10%");
    expect_ranking(quartiles(11.1, 11.1, 11.1), NULL);

    Timing once = quartiles(19, 19, 19);
    once.has_few_rounds = true;
    expect_ranking(once, "too few rounds");
    once.lower_quartile = once.median = once.upper_quartile = 21;
    expect_ranking(once, NULL);
}
