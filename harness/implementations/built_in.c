#include "harness/implementations/built_in.h"

#include "algorithms/libfaddeyeva/complex_of.h"
#include "harness/implementations/method_spec.h"
#include "harness/implementations/reference_method.h"
#include "harness/support/memory.h"

#include <math.h>

static bool offers_from_w(const Method *method, const Function *function) {
    return function->from_w != NULL &&
           (function->from_w->needs == MEASURES_RE || !method->gives_only_v);
}

bool built_in_offers(const Method *method, const Function *function) {
    return method == &reference_method || method->is_library || offers_from_w(method, function);
}

bool built_in_has_part(const Method *method, const FunctionSpec *spec) {
    return !method->gives_only_v || (spec->part & ~MEASURES_RE) == 0;
}

/* The state of the library's method, and its first parameter, is tol. */
static bool choose_route(Implementation *implementation, const MethodSpec *spec, Problem *problem) {
    const Function *const function = implementation_function(implementation)->function;
    const Method *const method = spec->method;
    if (method == &reference_method) {
        implementation->route = ROUTE_REFERENCE;
    } else if (method->is_library) {
        implementation->route = ROUTE_LIBRARY;
        return function->has_tol || spec->parameters[0] == 0 ||
               problem_set(problem, "%.200s: libfaddeyeva's %s has no tol", implementation->name,
                           function->name);
    } else if (!offers_from_w(method, function)) {
        return problem_set(problem,
                           "%.200s does not compute %s; use fast, reference, or your own code",
                           implementation->name, function->name);
    }
    return true;
}

bool built_in_open(Implementation *implementation, Problem *problem) {
    MethodSpec spec;
    if (!method_spec_parse(implementation->name, &spec, problem) ||
        !choose_route(implementation, &spec, problem)) {
        return false;
    }
    const FunctionSpec *const function = implementation_function(implementation);
    if (!built_in_has_part(spec.method, function)) {
        return problem_set(problem, "%.200s computes no %s, so --part can only be re",
                           implementation->name, function->function->part_symbols[MEASURE_IM]);
    }
    implementation->method = method_spec_form(&spec, problem);
    if (implementation->method == NULL) {
        return false;
    }
    implementation->state = allocate(1, spec.method->state_size);
    if (spec.method->prepare != NULL) {
        const char *const warning = spec.method->prepare(implementation->state, spec.parameters);
        if (warning != NULL) {
            warn("%s: %s", implementation->name, warning);
        }
    }
    return true;
}

static double complex argument_of_w(const FunctionSpec *spec, double complex z) {
    const FromW *const from_w = spec->function->from_w;
    return from_w->argument == NULL ? z : from_w->argument(spec->parameters, z);
}

static void evaluate_from_w(const Implementation *implementation, size_t n, const double complex *z,
                            double complex *out) {
    const FunctionSpec *const spec = implementation_function(implementation);
    const FromW *const from_w = spec->function->from_w;
    if (from_w->value == NULL) {
        implementation->method->evaluate(implementation->state, n, z, out);
        return;
    }
    enum { BLOCK = 512 };
    for (size_t first = 0; first < n; first += BLOCK) {
        const size_t count = n - first < BLOCK ? n - first : BLOCK;
        double complex w[BLOCK];
        for (size_t i = 0; i < count; i++) {
            w[i] = argument_of_w(spec, z[first + i]);
        }
        implementation->method->evaluate(implementation->state, count, w, w);
        for (size_t i = 0; i < count; i++) {
            out[first + i] = from_w->value(spec->parameters, z[first + i], w[i]);
        }
    }
}

void built_in_evaluate(const void *implementation, size_t n, const double complex *z,
                       double complex *w) {
    const Implementation *const built_in = implementation;
    const FunctionSpec *const spec = implementation_function(built_in);
    if (built_in->route == ROUTE_REFERENCE) {
        reference_evaluate(spec, n, z, w);
    } else if (built_in->route == ROUTE_LIBRARY) {
        const double *const tol = built_in->state;
        spec->function->library(
            &(LibraryRequest){spec->parameters, spec->precision, built_in->method->isa, *tol}, n, z,
            w);
    } else {
        evaluate_from_w(built_in, n, z, w);
    }
    for (size_t i = 0; i < n && spec->precision != &double_precision; i++) {
        w[i] = complex_of(precision_round(spec->precision, creal(w[i])),
                          precision_round(spec->precision, cimag(w[i])));
    }
}

bool built_in_covers(const Implementation *implementation, double complex z) {
    const FunctionSpec *const spec = implementation_function(implementation);
    if (implementation->route == ROUTE_FROM_W) {
        const double complex argument = argument_of_w(spec, z);
        return implementation->method->covers(implementation->state, creal(argument),
                                              cimag(argument));
    }
    const bool is_finite = isfinite(creal(z)) && isfinite(cimag(z));
    return implementation->route == ROUTE_REFERENCE || !is_finite ||
           spec->function->may_be_nan == NULL || !spec->function->may_be_nan(creal(z), cimag(z));
}

/* A method states its domain for w. */
ShortText built_in_domain_text(const Implementation *implementation) {
    const Function *const function = implementation_function(implementation)->function;
    const char *const of_w = implementation->method->domain;
    if (implementation->route == ROUTE_FROM_W) {
        return short_text("%s%s", of_w,
                          function->from_w->argument != NULL ? " in the argument of w" : "");
    }
    if (implementation->route == ROUTE_REFERENCE || function->may_be_nan == NULL) {
        return (ShortText){0};
    }
    return short_text("%s", function == default_function.function
                                ? of_w
                                : "the whole plane, except where no double can hold the phase");
}
