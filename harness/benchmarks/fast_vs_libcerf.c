/* Times libfaddeyeva's w beside libcerf's, and at looser tolerances beside the published methods.
 */
#include "algorithms/libfaddeyeva/complex_of.h"
#include "algorithms/libfaddeyeva/faddeyeva.h"
#include "algorithms/libfaddeyeva/fast/paths.h"
#include "harness/choice/choice.h"
#include "harness/implementations/implementation_list.h"
#include "harness/support/memory.h"

#include <cerf.h>
#include <stdlib.h>
#include <string.h>

enum { ROUNDS = 21, MAX_VARIANTS = 12 };

typedef struct {
    const char *label;
    double complex (*at_point)(double complex z);
    FastArray *array;
    double tol;
    bool is_chained;
} TimedVariant;

static void evaluate(const void *state, size_t n, const double complex *z, double complex *w) {
    const TimedVariant *const variant = state;
    if (variant->array != NULL) {
        variant->array(n, z, w, variant->tol);
    } else if (!variant->is_chained) {
        for (size_t i = 0; i < n; i++) {
            w[i] = variant->at_point(z[i]);
        }
    } else {
        /* Each argument depends on the last result, so that calls cannot overlap. The
         * multiplication and addition that make it so are included in the time. */
        double complex last = 0;
        for (size_t i = 0; i < n; i++) {
            last = variant->at_point(
                complex_of(creal(z[i]) + 0 * creal(last), cimag(z[i]) + 0 * cimag(last)));
            w[i] = last;
        }
    }
}

static void copy(size_t n, const double complex *z, double complex *w, double tol) {
    (void)tol;
    plain_copy.evaluate(NULL, n, z, w);
}

static FastArray *w_array_on(Isa isa) {
    return isa_can_run(isa) ? fast_arrays(isa)->array : NULL;
}

static PointSet named(const char *name) {
    PointSet points;
    Problem problem;
    require(point_set_named(&points, &default_function, name, &problem), &problem);
    return points;
}

/* Times the variants side by side, and prints their speed relative to the first. A variant with no
 * function needs instructions that this processor lacks, and is left out. */
static void run(const char *set, const TimedVariant *variants, size_t count) {
    TimedFunction functions[MAX_VARIANTS];
    size_t available = 0;
    for (size_t i = 0; i < count; i++) {
        if (variants[i].array != NULL || variants[i].at_point != NULL) {
            functions[available++] = (TimedFunction){.state = &variants[i], .evaluate = evaluate};
        }
    }
    PointSet points = named(set);
    Timing timings[MAX_VARIANTS];
    timing_run(&points, functions, available, ROUNDS, PLAN_FULL_WARM_UP, timings);
    printf("\n%-40s %9s %7s %13s\n", set, "ns/point", "spread", "times faster");
    for (size_t i = 0; i < available; i++) {
        printf("  %-38s %9.2f %6.1f%% %13.2f\n", ((const TimedVariant *)functions[i].state)->label,
               timings[i].median, 100 * timing_spread(&timings[i]),
               timings[0].median / timings[i].median);
    }
    point_set_free(&points);
}

static void time_published_methods(void) {
    ImplementationList methods = {0};
    implementation_list_include_built_in(&methods);
    implementation_list_include_alternatives(&methods);
    PointSet points = named("core");
    const Sweep sweep = {.points = &points,
                         .implementations = methods.members,
                         .count = methods.count,
                         .screened = true};
    Rating *const ratings = choice_measure(&sweep, &(Requirement){.limit = 1e-4}, ROUNDS);
    choice_sort(ratings, methods.count);
    puts("\nThe methods within 1e-4 on core, down to the fastest published one:");
    for (size_t i = 0; i < methods.count && ratings[i].rejection == REJECTION_NONE; i++) {
        printf("  %-38s %9.2f %6.1f%%\n", ratings[i].implementation->name, ratings[i].timing.median,
               100 * timing_spread(&ratings[i].timing));
        if (strcmp(ratings[i].implementation->method->name, "fast") != 0) {
            break;
        }
    }
    free(ratings);
    point_set_free(&points);
    implementation_list_close(&methods);
}

int main(void) {
    const char *const libcerf = "libcerf " LIBCERF_VERSION ", w_of_z";
    const TimedVariant throughput[] = {
        {libcerf, .at_point = w_of_z},
        {"faddeyeva_w_array, AVX-512", .array = w_array_on(ISA_AVX512)},
        {"faddeyeva_w_array, AVX2", .array = w_array_on(ISA_AVX2)},
        {"faddeyeva_w_array, NEON", .array = w_array_on(ISA_NEON)},
        {"faddeyeva_w_array, portable C", .array = w_array_on(ISA_SCALAR)},
        {"faddeyeva_w", .at_point = faddeyeva_w},
        {"a plain copy", .array = copy}};
    const TimedVariant latency[] = {
        {"libcerf " LIBCERF_VERSION ", dependent calls", w_of_z, .is_chained = true},
        {"faddeyeva_w, dependent calls", faddeyeva_w, .is_chained = true}};
    const TimedVariant tolerances[] = {
        {"full accuracy", .array = faddeyeva_w_array_tol},
        {"tol = 1e-12", .array = faddeyeva_w_array_tol, .tol = 1e-12},
        {"tol = 1e-9", .array = faddeyeva_w_array_tol, .tol = 1e-9},
        {"tol = 1e-6", .array = faddeyeva_w_array_tol, .tol = 1e-6},
        {"tol = 1e-4", .array = faddeyeva_w_array_tol, .tol = 1e-4}};
    printf("One thread, %d interleaved rounds.\n", ROUNDS);
    run("paper", throughput, COUNT_OF(throughput));
    run("line", throughput, COUNT_OF(throughput));
    run("core", throughput, COUNT_OF(throughput));
    run("core", latency, COUNT_OF(latency));
    run("core", tolerances, COUNT_OF(tolerances));
    time_published_methods();
    return EXIT_SUCCESS;
}
