/* Algorithm 916 as a method of the bench. The mathematics is in libfaddeyeva. */
#include "algorithms/libfaddeyeva/faddeyeva.h"
#include "algorithms/libfaddeyeva/gaussian.h"
#include "algorithms/methods/method.h"

#include <float.h>
#include <math.h>

#define TEXT(number) #number
#define TEXT_OF(macro) TEXT(macro)

static const char *prepare(void *state, const double *parameters) {
    switch (faddeyeva_alg916_plan(state, parameters[0])) {
    case FADDEYEVA_ALG916_TINY_RAISED:
        return "tiny is below its range and was raised to " TEXT_OF(FADDEYEVA_ALG916_TINY_MIN);
    case FADDEYEVA_ALG916_TINY_LOWERED:
        return "tiny is above its range and was lowered to " TEXT_OF(FADDEYEVA_ALG916_TINY_MAX);
    default:
        return NULL;
    }
}

static bool covers(const void *state, double x, double y) {
    (void)state;
    return !(isfinite(x) && isfinite(y) && phase_is_lost(x, y));
}

static double complex at_point(const void *state, double complex z) {
    double complex w = 0;
    faddeyeva_alg916(state, z, &w);
    return w;
}

static void evaluate(const void *state, size_t n, const double complex *z, double complex *w) {
    method_loop(at_point, state, n, z, w);
}

/* The paper states 13 digits in section 6.1. The other two figures are the larger entry of a row
 * of its Table 4, and so are stated for its grid only. */
static const Setting settings[] = {{"", {CLAIMS_EACH_PART, 1e-13}},
                                   {"tiny=1e-8", {CLAIMS_EACH_PART, 4.9e-7}},
                                   {"tiny=1e-4", {CLAIMS_EACH_PART, 3.1e-3}},
                                   {0}};

const Method alg916_method = {
    .name = "alg916",
    .title = "Algorithm 916",
    .citation = "M. R. Zaghloul and A. N. Ali, \"Algorithm 916: computing the Faddeyeva and Voigt "
                "functions\", ACM Trans. Math. Softw. 38(2) (2011), article 15",
    .outline = "Five sums of Gaussians, taken in one loop that marches outward from their peak. "
               "A larger tiny spaces the terms more widely and stops the loop sooner.",
    .domain = "the whole plane, except y <= -|x| with 2xy beyond the largest double",
    .parameters = {{.name = "tiny",
                    .kind = PARAMETER_REAL,
                    .preset = FADDEYEVA_ALG916_TINY_MIN,
                    .lowest = 0,
                    .highest = DBL_MAX}},
    .settings = settings,
    .state_size = sizeof(FaddeyevaAlg916Plan),
    .prepare = prepare,
    .covers = covers,
    .evaluate = evaluate,
};
