/* Turns the accuracy parameter `tiny` of Algorithm 916 into the spacing a of its terms and the
 * tolerance at which its sums stop: sections 4.2 and 5 of Zaghloul and Ali's paper. */
#include "../exact_arithmetic.h"

#include "../constants.h"
#include "../faddeyeva.h"

#include <float.h>
#include <math.h>

/* Solves tiny = 2 exp(-pi^2/a^2), then cuts a to 20 bits. Every product a * n is then exact, so the
 * error does not grow with x, and the smallest tiny gives a = 1/2. */
static double spacing_for(double tiny) {
    const double a = PI / sqrt(-log(tiny / 2));
    return fmax(0.5, floor(a * 0x1p20) * 0x1p-20);
}

int faddeyeva_alg916_plan(FaddeyevaAlg916Plan *plan, double tiny) {
    int status = FADDEYEVA_ALG916_OK;
    if (isnan(tiny) || tiny < FADDEYEVA_ALG916_TINY_MIN) {
        tiny = FADDEYEVA_ALG916_TINY_MIN;
        status = FADDEYEVA_ALG916_TINY_RAISED;
    } else if (tiny > FADDEYEVA_ALG916_TINY_MAX) {
        tiny = FADDEYEVA_ALG916_TINY_MAX;
        status = FADDEYEVA_ALG916_TINY_LOWERED;
    }
    plan->tiny = tiny;
    plan->a = spacing_for(tiny);
    plan->tolerance = fmax(tiny, DBL_EPSILON);
    for (int n = 0; n <= FADDEYEVA_ALG916_MAX_STEPS; n++) {
        const double an = plan->a * n;
        plan->gaussian[n] = exp(-an * an);
    }
    return status;
}
