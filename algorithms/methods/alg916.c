/* Algorithm 916 as a method of the bench. The mathematics is in libfaddeyeva, and that of the
 * published program in alg916_2011.h. */
#include "algorithms/libfaddeyeva/alg916/paths.h"
#include "algorithms/methods/alg916_2011.h"
#include "algorithms/methods/shared/library_domain.h"

#include <float.h>

#define TEXT(number) #number
#define TEXT_OF(macro) TEXT(macro)

typedef enum { VARIANT_REVISED, VARIANT_2011 } Alg916Variant;

typedef struct {
    FaddeyevaAlg916Plan plan;
    Alg916Program program;
    Alg916Variant variant;
} Alg916State;

static const char *prepare(void *state, const double *parameters) {
    Alg916State *const chosen = state;
    const int status = faddeyeva_alg916_plan(&chosen->plan, parameters[0]);
    alg916_2011_prepare(&chosen->program, chosen->plan.tiny);
    chosen->variant = (Alg916Variant)parameters[1];
    switch (status) {
    case FADDEYEVA_ALG916_TINY_RAISED:
        return "tiny is below its range and was raised to " TEXT_OF(FADDEYEVA_ALG916_TINY_MIN);
    case FADDEYEVA_ALG916_TINY_LOWERED:
        return "tiny is above its range and was lowered to " TEXT_OF(FADDEYEVA_ALG916_TINY_MAX);
    default:
        return NULL;
    }
}

TARGET static bool covers(const void *state, double x, double y) {
    const Alg916State *const chosen = state;
    if (chosen->variant == VARIANT_2011) {
        return all(program_covers(splat_complex(x, y)));
    }
    return covers_library_domain(state, x, y);
}

TARGET static void evaluate(const void *state, size_t n, const double complex *z,
                            double complex *w) {
    const Alg916State *const chosen = state;
    if (chosen->variant == VARIANT_2011) {
        evaluate_by_regions(&chosen->program, REGIONS, n, z, w);
    } else if (LANES > 1) {
        alg916_arrays(THIS_ISA)->array(&chosen->plan, n, z, w, NULL);
    } else {
        for (size_t i = 0; i < n; i++) {
            faddeyeva_alg916(&chosen->plan, z[i], &w[i]);
        }
    }
}

static const char *our_name(const void *state) {
    const Alg916State *const chosen = state;
    return chosen->variant == VARIANT_REVISED ? "Revised 916" : NULL;
}

/* The paper states no bound, only agreement with Algorithm 680 to about 13 digits (section 6.1).
 * That is read here as an error below 1e-12. */
static const Setting settings[] = {{"", {STATES_EACH_PART, 1e-12}},
                                   {"tiny=1e-8", {STATES_NOTHING, 0}},
                                   {"tiny=1e-4", {STATES_NOTHING, 0}},
                                   {"variant=2011", {STATES_EACH_PART, 1e-12}},
                                   {0}};

DEFINE_METHOD(alg916) = {
    .name = "alg916",
    .title = "Algorithm 916",
    .authors = "Zaghloul and Ali",
    .our_name = our_name,
    .citation = "M. R. Zaghloul and A. N. Ali, \"Algorithm 916: computing the Faddeyeva and Voigt "
                "functions\", ACM Trans. Math. Softw. 38(2) (2011), article 15",
    .outline = "Five sums of Gaussians, taken in one loop that marches outward from their peak. "
               "A larger tiny spaces the terms more widely and stops the loop sooner.",
    .domain = LIBRARY_DOMAIN "; for variant=2011, finite z except y < 0 with y^2 - x^2 >= 708.4",
    .parameters =
        {{.name = "tiny",
          .meaning = "the error allowed in the series, up to 1e-4; the default is the smallest",
          .kind = PARAMETER_REAL,
          .preset = FADDEYEVA_ALG916_TINY_MIN,
          .lowest = 0,
          .highest = DBL_MAX},
         {.name = "variant",
          .meaning = "revised is this project's revision, and 2011 is the authors' published "
                     "MATLAB program, put into C with its faults",
          .kind = PARAMETER_CHOICE,
          .choices =
              (const char *const[]){[VARIANT_REVISED] = "revised", [VARIANT_2011] = "2011", NULL}}},
    .settings = settings,
    .alternatives = (const char *const[]){"tiny=1e-14", "tiny=1e-12", "tiny=1e-10", "tiny=1e-9",
                                          "tiny=1e-7", "tiny=1e-6", "tiny=1e-5", NULL},
    .state_size = sizeof(Alg916State),
    .prepare = prepare,
    .covers = covers,
    .isa = THIS_ISA,
    .evaluate = evaluate,
};
