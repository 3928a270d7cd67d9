/* libfaddeyeva's faddeyeva_w_array as a method of the bench. The mathematics is in the library. */
#include "algorithms/libfaddeyeva/fast/paths.h"
#include "algorithms/methods/library_domain.h"
#include "algorithms/methods/method.h"

enum { TOL, ISA };

/* In the order of FastPath. */
static const char *const isa_names[] = {"best", "avx512", "avx2", "neon", "scalar", NULL};

typedef struct {
    FastArray *array;
    double tol;
} FastState;

static const char *why_unavailable(const double *parameters) {
    if (faddeyeva_fast_path((FastPath)parameters[ISA]) != NULL) {
        return NULL;
    }
    if (faddeyeva_fast_path(PATH_NEON) != NULL) {
        return "this processor cannot run that isa; choose from best, neon, scalar";
    }
    if (faddeyeva_fast_path(PATH_AVX512) != NULL) {
        return "this processor cannot run that isa; choose from best, avx512, avx2, scalar";
    }
    return faddeyeva_fast_path(PATH_AVX2) != NULL
               ? "this processor cannot run that isa; choose from best, avx2, scalar"
               : "this processor cannot run that isa; choose from best, scalar";
}

static const char *prepare(void *state, const double *parameters) {
    *(FastState *)state =
        (FastState){faddeyeva_fast_path((FastPath)parameters[ISA]), parameters[TOL]};
    return NULL;
}

static void evaluate(const void *state, size_t n, const double complex *z, double complex *w) {
    const FastState *const fast = state;
    fast->array(n, z, w, fast->tol);
}

/* 4 ulp is a relative error of at most 8.9e-16. */
static const Setting settings[] = {
    {"", {STATES_EACH_PART, 9e-16}}, {"tol=1e-6", {STATES_EACH_PART, 1e-6}}, {0}};

const Method fast_method = {
    .name = "fast",
    .title = "The fast kernel",
    .citation = "This project's own method, and libfaddeyeva's faddeyeva_w",
    .outline =
        "A Taylor series about the nearest point of a stored lattice where x and y are below "
        "8, and the asymptotic series beyond. Unlike the other methods it works on several "
        "points at once, with vector instructions.",
    .domain = LIBRARY_DOMAIN,
    .parameters =
        {[TOL] = {.name = "tol",
                  .meaning =
                      "the relative error allowed in V and L, up to 1e-4; 0 is full accuracy",
                  .kind = PARAMETER_REAL,
                  .lowest = 0,
                  .highest = 1e-4},
         [ISA] = {.name = "isa",
                  .meaning = "the vector instruction set to use",
                  .kind = PARAMETER_CHOICE,
                  .choices = isa_names}},
    .settings = settings,
    .alternatives = (const char *const[]){"tol=1e-12", "tol=1e-9", "tol=1e-4", NULL},
    .why_unavailable = why_unavailable,
    .state_size = sizeof(FastState),
    .prepare = prepare,
    .covers = covers_library_domain,
    .evaluate = evaluate,
};
