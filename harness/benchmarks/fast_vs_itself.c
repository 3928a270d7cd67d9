/* The A/A test of the timing: the same code under three names, one of them a lib:, in different
 * company and order. The times should agree within 10%. */
#include "harness/implementations/implementation_list.h"
#include "harness/implementations/own_copy.h"
#include "harness/support/memory.h"
#include "harness/timing/bench.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#define AS_LIBRARY "lib:" SHARED_LIBRARY ",symbol=faddeyeva_w_array"

static const char *const companies[][7] = {
    {"fast"},
    {"fast", "fast:isa=best", AS_LIBRARY},
    {"fast", "fast:isa=best", "alg916:isa=scalar", AS_LIBRARY},
    {"weideman", AS_LIBRARY, "alg680:isa=scalar", "fast:isa=best", "hui", "fast"},
};

static void time_company(const PointSet *points, const char *const *names) {
    ImplementationList list = {0};
    for (; *names != NULL; names++) {
        implementation_list_include(&list, *names);
    }
    Bench bench = {
        .points = points, .implementations = list.members, .count = list.count, .rounds = 21};
    bench_run(&bench);
    double least = HUGE_VAL;
    double greatest = 0;
    for (size_t i = 0; i < list.count; i++) {
        const Implementation *const member = &list.members[i];
        if (member->method == NULL || strcmp(member->method->name, "fast") == 0) {
            const Timing *const timing = &bench.timings[i];
            printf("  %-15s %zu of %zu %9.2f %6.1f%% %11.2f\n",
                   member->method == NULL ? "lib:" : member->name, i + 1, list.count,
                   timing->median, 100 * timing_spread(timing), timing->first_pass);
            least = fmin(least, timing->median);
            greatest = fmax(greatest, timing->median);
        }
    }
    printf("  slowest over fastest: %.3f\n\n", greatest / least);
    free(bench.timings);
    implementation_list_close(&list);
}

int main(int argc, char **argv) {
    own_copy_run_if_asked(argc, argv);
    PointSet points = points_named("core");
    printf("\n%-17s %6s %9s %7s %11s\n", "core", "place", "ns/point", "spread", "first pass");
    for (size_t i = 0; i < COUNT_OF(companies); i++) {
        time_company(&points, companies[i]);
    }
    point_set_free(&points);
    return EXIT_SUCCESS;
}
