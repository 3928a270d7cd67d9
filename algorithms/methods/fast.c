/* libfaddeyeva's faddeyeva_w_array as a method of the bench. The mathematics is in the library. */
#include "algorithms/libfaddeyeva/fast/paths.h"
#include "algorithms/methods/shared/library_domain.h"
#include "algorithms/methods/shared/vectors.h"

static const char *prepare(void *state, const double *parameters) {
    double *const tol = state;
    *tol = parameters[0];
    return NULL;
}

static void evaluate(const void *state, size_t n, const double complex *z, double complex *w) {
    const double *const tol = state;
    fast_arrays(THIS_ISA)->array(n, z, w, *tol);
}

static const char *our_name(const void *state) {
    (void)state;
    return "libfaddeyeva";
}

/* 4 ulp is a relative error of at most 8.9e-16. */
static const Setting settings[] = {
    {"", {STATES_EACH_PART, 9e-16}}, {"tol=1e-6", {STATES_EACH_PART, 1e-6}}, {0}};

DEFINE_METHOD(fast) = {
    .name = "fast",
    .title = "The fast kernel",
    .authors = "libfaddeyeva",
    .our_name = our_name,
    .citation = "This project's own method, and libfaddeyeva's faddeyeva_w",
    .outline =
        "A Taylor series about the nearest point of a stored lattice where x and y are below "
        "8, and the asymptotic series beyond.",
    .domain = LIBRARY_DOMAIN,
    .parameters = {{.name = "tol",
                    .meaning =
                        "the relative error allowed in V and L, up to 1e-4; 0 is full accuracy",
                    .kind = PARAMETER_REAL,
                    .lowest = 0,
                    .highest = 1e-4}},
    .settings = settings,
    .alternatives = (const char *const[]){"tol=1e-12", "tol=1e-9", "tol=1e-4", NULL},
    .is_library = true,
    .state_size = sizeof(double),
    .prepare = prepare,
    .covers = covers_library_domain,
    .isa = THIS_ISA,
    .evaluate = evaluate,
};
