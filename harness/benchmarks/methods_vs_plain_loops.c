/* Shows that the bench times published methods at their best: Weideman's and Hui's beside plain
 * loops that the compiler has vectorised, and Algorithm 916 beside libcerf. */
#include "algorithms/methods/shared/weideman.h"
#include "harness/benchmarks/plain_loops.h"
#include "harness/implementations/implementation_list.h"
#include "harness/support/memory.h"
#include "harness/support/text.h"
#include "harness/timing/timing.h"

#include <cerf.h>
#include <stdlib.h>

enum { MAX_ROWS = 1 + ISA_SCALAR };

static void libcerf_loop(const void *state, size_t n, const double complex *z, double complex *w) {
    (void)state;
    for (size_t i = 0; i < n; i++) {
        w[i] = w_of_z(z[i]);
    }
}

/* Times `other` beside the method on each instruction set that this processor has. */
static void compare(const char *set, const char *label, TimedFunction other, const char *method) {
    ImplementationList forms = {0};
    TimedFunction functions[MAX_ROWS] = {other};
    for (Isa isa = ISA_AVX512; isa <= ISA_SCALAR; isa++) {
        if (isa_can_run(isa)) {
            char *const name = text_format("%sisa=%s", method, isa_parameter.choices[isa]);
            implementation_list_include(&forms, name);
            free(name);
        }
    }
    for (size_t i = 0; i < forms.count; i++) {
        functions[1 + i] = implementation_timed_function(&forms.members[i]);
    }
    PointSet points;
    Problem problem;
    require(point_set_named(&points, &default_function, set, &problem), &problem);
    Timing timings[MAX_ROWS];
    timing_run(&points, functions, 1 + forms.count, 5, PLAN_FULL_WARM_UP, timings);
    printf("\n%-40s %9s %7s %13s\n", set, "ns/point", "spread", "times faster");
    for (size_t i = 0; i <= forms.count; i++) {
        printf("  %-38s %9.2f %6.1f%% %13.2f\n", i == 0 ? label : forms.members[i - 1].name,
               timings[i].median, 100 * timing_spread(&timings[i]),
               timings[0].median / timings[i].median);
    }
    point_set_free(&points);
    implementation_list_close(&forms);
}

int main(void) {
    static WeidemanSeries series;
    weideman_prepare(&series, 32);
    compare("core", "Weideman, N = 32, as a plain loop",
            (TimedFunction){.state = &series, .evaluate = plain_weideman_32}, "weideman:");
    compare("core", "Hui, p = 6, as a plain loop", (TimedFunction){.evaluate = plain_hui_6},
            "hui:p=6,");
    static const char *const sets[] = {"paper", "core"};
    for (size_t i = 0; i < COUNT_OF(sets); i++) {
        compare(sets[i], "libcerf, w_of_z", (TimedFunction){.evaluate = libcerf_loop}, "alg916:");
    }
    return EXIT_SUCCESS;
}
