/* screen_vs_mpfr [N] checks the screen, the fast approximation to the reference, against MPFR. It
 * prints the largest error, and the share of points at which the screen gives no value, on N points
 * of each random set and at most 3 N of each other set. Exits with 1 if an error is too large. */
#include "harness/benchmarks/screen_audit.h"
#include "harness/support/number.h"
#include "reference/screen.h"

#include <math.h>
#include <stdlib.h>

int main(int argc, char **argv) {
    uint64_t samples = 50000;
    if (argc > 2 || (argc == 2 && !number_parse_count(argv[1], &samples)) || samples == 0 ||
        samples > POINT_SET_MAX_COUNT) {
        fail("give one number of points, from 1 to %s", number_grouped(POINT_SET_MAX_COUNT).text);
    }
    printf("\nThe screen against MPFR\n%-8s %10s %9s %10s\n", "set", "points", "declined",
           "good bits");
    bool holds = true;
    for (const NamedSet *const *each = default_function.function->sets; *each != NULL; each++) {
        const NamedSet *const named = *each;
        PointSet whole = points_named(named->name);
        whole.count = whole.layout == POINTS_RANDOM ? samples : whole.count;
        PointSet points = point_set_thinned(&whole, 3 * samples);
        const ScreenAudit audit = screen_audit(&points);
        printf("%-8s %10s %8.3g%% %10.1f   at %s\n", named->name, number_grouped(points.count).text,
               100 * (double)audit.declined / (double)points.count, -log2(audit.error),
               number_point(audit.z).text);
        holds &= audit.error <= ldexp(1, -SCREEN_BITS);
        point_set_free(&points);
        point_set_free(&whole);
    }
    return holds ? EXIT_SUCCESS : EXIT_CHECK_FAILED;
}
