/* Times libfaddeyeva's w beside libcerf's, and its dial beside the published methods. */
#include "algorithms/libfaddeyeva/complex_of.h"
#include "algorithms/libfaddeyeva/faddeyeva.h"
#include "algorithms/libfaddeyeva/fast/paths.h"
#include "harness/choice/choice.h"
#include "harness/implementations/implementation_list.h"
#include "harness/support/memory.h"

#include <cerf.h>
#include <stdlib.h>
#include <string.h>

enum { ROUNDS = 21, MOST_ENTRANTS = 12 };

typedef struct {
    const char *label;
    double complex (*at_point)(double complex z);
    FastArray *array;
    double tol;
    bool is_chained;
} Entrant;

static void evaluate(const void *state, size_t n, const double complex *z, double complex *w) {
    const Entrant *const entrant = state;
    if (entrant->array != NULL) {
        entrant->array(n, z, w, entrant->tol);
    } else if (!entrant->is_chained) {
        for (size_t i = 0; i < n; i++) {
            w[i] = entrant->at_point(z[i]);
        }
    } else {
        /* Each call waits for the one before. The two operations that tie them are timed too. */
        double complex last = 0;
        for (size_t i = 0; i < n; i++) {
            last = entrant->at_point(
                complex_of(creal(z[i]) + 0 * creal(last), cimag(z[i]) + 0 * cimag(last)));
            w[i] = last;
        }
    }
}

static void copy(size_t n, const double complex *z, double complex *w, double tol) {
    (void)tol;
    plain_copy.evaluate(NULL, n, z, w);
}

static PointSet named(const char *name) {
    PointSet points;
    Problem problem;
    require(point_set_named(&points, name, &problem), &problem);
    return points;
}

/* The first is what the ratios refer to. One with no function is one that this processor lacks. */
static void run(const char *set, const Entrant *entrants, size_t count) {
    TimedFunction functions[MOST_ENTRANTS];
    size_t entered = 0;
    for (size_t i = 0; i < count; i++) {
        if (entrants[i].array != NULL || entrants[i].at_point != NULL) {
            functions[entered++] = (TimedFunction){.state = &entrants[i], .evaluate = evaluate};
        }
    }
    PointSet points = named(set);
    Timing timings[MOST_ENTRANTS];
    timing_run(&points, functions, entered, ROUNDS, timings);
    printf("\n%-40s %9s %7s %13s\n", set, "ns/point", "spread", "times faster");
    for (size_t i = 0; i < entered; i++) {
        printf("  %-38s %9.2f %6.1f%% %13.2f\n", ((const Entrant *)functions[i].state)->label,
               timings[i].median, 100 * timing_spread(&timings[i]),
               timings[0].median / timings[i].median);
    }
    point_set_free(&points);
}

static void race_published_methods(void) {
    ImplementationList list = {0};
    implementation_list_include_built_in(&list);
    implementation_list_include_alternatives(&list);
    PointSet points = named("core");
    const Sweep sweep = {
        .points = &points, .implementations = list.members, .count = list.count, .screened = true};
    Rating *const ratings = choice_measure(&sweep, NEED_BOTH, 1e-4, ROUNDS);
    choice_sort(ratings, list.count);
    puts("\nThe methods within 1e-4 on core, down to the fastest published one:");
    for (size_t i = 0; i < list.count && ratings[i].flaw == FLAW_NONE; i++) {
        printf("  %-38s %9.2f %6.1f%%\n", ratings[i].implementation->name, ratings[i].timing.median,
               100 * timing_spread(&ratings[i].timing));
        if (strcmp(ratings[i].implementation->method->name, "fast") != 0) {
            break;
        }
    }
    free(ratings);
    point_set_free(&points);
    implementation_list_close(&list);
}

int main(void) {
    const char *const libcerf = "libcerf " LIBCERF_VERSION ", w_of_z";
    const Entrant throughput[] = {
        {libcerf, .at_point = w_of_z},
        {"faddeyeva_w_array, AVX-512", .array = faddeyeva_fast_path(PATH_AVX512)},
        {"faddeyeva_w_array, AVX2", .array = faddeyeva_fast_path(PATH_AVX2)},
        {"faddeyeva_w_array, NEON", .array = faddeyeva_fast_path(PATH_NEON)},
        {"faddeyeva_w_array, portable C", .array = faddeyeva_fast_path(PATH_PORTABLE)},
        {"faddeyeva_w", .at_point = faddeyeva_w},
        {"a plain copy", .array = copy}};
    const Entrant latency[] = {
        {"libcerf " LIBCERF_VERSION ", dependent calls", w_of_z, .is_chained = true},
        {"faddeyeva_w, dependent calls", faddeyeva_w, .is_chained = true}};
    const Entrant dial[] = {{"full accuracy", .array = faddeyeva_w_array_tol},
                            {"tol = 1e-12", .array = faddeyeva_w_array_tol, .tol = 1e-12},
                            {"tol = 1e-9", .array = faddeyeva_w_array_tol, .tol = 1e-9},
                            {"tol = 1e-6", .array = faddeyeva_w_array_tol, .tol = 1e-6},
                            {"tol = 1e-4", .array = faddeyeva_w_array_tol, .tol = 1e-4}};
    printf("One thread, %d interleaved rounds.\n", ROUNDS);
    run("paper", throughput, COUNT_OF(throughput));
    run("line", throughput, COUNT_OF(throughput));
    run("core", throughput, COUNT_OF(throughput));
    run("core", latency, COUNT_OF(latency));
    run("core", dial, COUNT_OF(dial));
    race_published_methods();
    return EXIT_SUCCESS;
}
