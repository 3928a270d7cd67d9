/* The A/A test of the timing: the same code under three names, one of them a lib:, in different
 * company and order. All its times should agree within 10%. The companies take turns, a round at a
 * time, so that a change in the machine's speed falls on all alike. A machine that jumps between
 * two speeds can still part the medians. The last column tells that from a bias: it is the median
 * ratio of a time to the first row's time in the same round. */
#include "harness/implementations/implementation_list.h"
#include "harness/implementations/own_copy.h"
#include "harness/support/memory.h"
#include "harness/timing/bench.h"

#include <gsl/gsl_statistics_double.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

static const char AS_LIBRARY[] = "lib:" SHARED_LIBRARY ",symbol=faddeyeva_w_array";

enum { ROUNDS = 31, MOST_MEMBERS = 6 };

typedef struct {
    const char *names[MOST_MEMBERS + 1];
    ImplementationList list;
    double settled[MOST_MEMBERS][ROUNDS], first_pass[MOST_MEMBERS][ROUNDS];
} Company;

typedef struct {
    double least, greatest;
} TimeRange;

static void time_round(Company *company, const PointSet *points, unsigned round) {
    Bench bench = {.points = points,
                   .implementations = company->list.members,
                   .count = company->list.count,
                   .rounds = 1};
    bench_run(&bench);
    for (size_t i = 0; i < bench.count; i++) {
        company->settled[i][round] = bench.timings[i].median;
        company->first_pass[i][round] = bench.timings[i].first_pass;
    }
    free(bench.timings);
}

/* Prints the median of the rounds, and widens the range to hold it. */
static void print_median(double *rounds, TimeRange *range) {
    const double median = gsl_stats_median(rounds, 1, ROUNDS);
    printf(" %11.2f", median);
    *range = (TimeRange){fmin(range->least, median), fmax(range->greatest, median)};
}

enum { SETTLED, FIRST_PASS, RATIO_IN_ROUND, COLUMNS };

static void print_company(const Company *company, const double first_row[ROUNDS],
                          TimeRange ranges[COLUMNS]) {
    for (size_t i = 0; i < company->list.count; i++) {
        const Implementation *const member = &company->list.members[i];
        if (member->method == NULL || strcmp(member->method->name, "fast") == 0) {
            printf("  %-15s %zu of %zu", member->method == NULL ? "lib:" : member->name, i + 1,
                   company->list.count);
            double columns[COLUMNS][ROUNDS];
            for (unsigned round = 0; round < ROUNDS; round++) {
                columns[SETTLED][round] = company->settled[i][round];
                columns[FIRST_PASS][round] = company->first_pass[i][round];
                columns[RATIO_IN_ROUND][round] = company->settled[i][round] / first_row[round];
            }
            for (unsigned column = 0; column < COLUMNS; column++) {
                print_median(columns[column], &ranges[column]);
            }
            putchar('\n');
        }
    }
}

int main(int argc, char **argv) {
    own_copy_run_if_asked(argc, argv);
    static Company companies[] = {
        {.names = {"fast"}},
        {.names = {AS_LIBRARY}},
        {.names = {"fast", "fast:isa=best", "alg916"}},
        {.names = {"alg916:isa=scalar", "fast:isa=best", "fast", AS_LIBRARY}},
        {.names = {"weideman", AS_LIBRARY, "alg680:isa=scalar", "fast:isa=best", "hui", "fast"}}};
    Company *const end = companies + COUNT_OF(companies);
    for (Company *company = companies; company < end; company++) {
        for (const char *const *name = company->names; *name != NULL; name++) {
            implementation_list_include(&company->list, *name);
        }
    }
    PointSet points = points_named("core");
    for (unsigned round = 0; round < ROUNDS; round++) {
        for (Company *company = companies; company < end; company++) {
            time_round(company, &points, round);
        }
    }
    point_set_free(&points);

    printf("\nThe same code on core, median of %d rounds\n%-17s %6s %11s %11s %11s\n", ROUNDS,
           "name", "place", "ns/point", "first pass", "in a round");
    TimeRange ranges[COLUMNS] = {{HUGE_VAL, 0}, {HUGE_VAL, 0}, {HUGE_VAL, 0}};
    for (Company *company = companies; company < end; company++) {
        print_company(company, companies[0].settled[0], ranges);
        implementation_list_close(&company->list);
    }
    printf("%-24s", "slowest over fastest");
    for (unsigned column = 0; column < COLUMNS; column++) {
        printf(" %11.3f", ranges[column].greatest / ranges[column].least);
    }
    const bool is_met = ranges[SETTLED].greatest <= TIMING_SAME_CODE_RATIO * ranges[SETTLED].least;
    printf("\nThe target for ns/point, at most %.2f, is %s.\n", TIMING_SAME_CODE_RATIO,
           is_met ? "met" : "MISSED");
    return EXIT_SUCCESS;
}
