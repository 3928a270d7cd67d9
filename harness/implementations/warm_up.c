#include "harness/implementations/warm_up.h"

#include <math.h>
#include <stdbool.h>

/* MOST_PASSES ends the warm-up of a function that takes no measurable time. */
enum { STEADY_SAMPLES = 3, MOST_PASSES = 1 << 22 };
static const double LEAST_GAIN = 0.01;

WarmUpResult warm_up(const WarmUpLimits *limits, PassTimer *seconds_of, void *context) {
    WarmUpResult result = {0};
    double previous[2] = {HUGE_VAL, HUGE_VAL};
    double at_last_gain = HUGE_VAL;
    unsigned steady = 0;
    for (unsigned passes = 1;;) {
        const double sample = seconds_of(context, passes);
        const double pass = sample / passes;
        result.passes += passes;
        result.seconds = fmin(pass, fmin(previous[0], previous[1]));
        previous[0] = previous[1];
        previous[1] = pass;

        const bool is_too_short = sample < limits->shortest_sample;
        if (is_too_short || pass < (1 - LEAST_GAIN) * at_last_gain) {
            at_last_gain = pass;
            steady = 0;
        } else {
            steady++;
        }
        /* Counted at the present speed, so that a pause of the machine does not use up the time. */
        const double spent = result.seconds * result.passes;
        if ((steady >= STEADY_SAMPLES && spent >= limits->least) || spent >= limits->most ||
            result.passes >= MOST_PASSES) {
            return result;
        }
        passes *= is_too_short ? 2 : 1;
    }
}
