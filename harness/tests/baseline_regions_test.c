/* A region is judged by its own figures in the baseline, and strictly enough. */
#include "algorithms/libfaddeyeva/complex_of.h"
#include "harness/checks/default_points.h"
#include "harness/checks/failures.h"
#include "harness/checks/rounding.h"
#include "harness/support/memory.h"
#include "harness/support/random.h"
#include "harness/support/text.h"

#include <criterion/criterion.h>
#include <float.h>
#include <math.h>
#include <stdlib.h>

#define W (default_function.function)

/* A built-in method whose error in V is multiplied by `factor` in some regions. */
typedef struct {
    Implementation original;
    double factor;
    bool in_region[REGION_MAX_COUNT];
} Worsened;

static bool worsened_covers(const void *state, double x, double y) {
    const Worsened *const worsened = state;
    return implementation_covers(&worsened->original, complex_of(x, y));
}

static void worsened_evaluate(const void *state, size_t n, const double complex *z,
                              double complex *w) {
    const Worsened *const worsened = state;
    implementation_evaluate(&worsened->original, 0, n, z, w);
    for (size_t i = 0; i < n; i++) {
        if (worsened->in_region[region_of(W, z[i])]) {
            TrueValue truth;
            truth_screen(&default_function, 1, &z[i], &truth);
            const double V = truth_rounded(&truth.re);
            w[i] = complex_of(V + worsened->factor * (creal(w[i]) - V), cimag(w[i]));
        }
    }
}

static ErrorsByRegion *errors_of(Worsened *worsened, const PointSet *points) {
    static const Method method = {.covers = worsened_covers, .evaluate = worsened_evaluate};
    const Implementation implementation = {
        .name = worsened->original.name, .method = &method, .state = worsened};
    return errors_by_region_of_sweep(&(Sweep){points, &implementation, 1, .activity = "checking"});
}

/* Records the method, then multiplies its error in ten random regions, among those where it was
 * between `least_error` and 0.01 and y >= `least_y`. Exactly those must fail. */
static void expect_caught(const char *name, double factor, double least_error, double least_y) {
    Problem problem;
    Worsened worsened = {.factor = factor};
    cr_assert(implementation_open(&worsened.original, name, NULL, &problem));
    PointSet points = default_check_points(&default_function);
    Baseline baseline = baseline_for(&points);
    ErrorsByRegion *const before = errors_of(&worsened, &points);
    baseline_record(&baseline, name, before);
    const BaselineEntry *const entry = baseline_find(&baseline, name);
    Random random = {1};
    size_t chosen = 0;
    for (int tries = 0; tries < 1000 && chosen < 10; tries++) {
        const size_t region = random_bits(&random) % region_finite_count(W);
        const double old = entry->regions[region].errors[MEASURE_RE].max;
        if (old > least_error && old < 0.01 && region_bounds(W, region).y_lo >= least_y &&
            !worsened.in_region[region]) {
            worsened.in_region[region] = true;
            chosen++;
        }
    }
    cr_assert_eq(chosen, 10, "%s", name);
    ErrorsByRegion *const after = errors_of(&worsened, &points);
    const CheckFailures failures = failures_against_baseline(after, entry, TOLERANCE_DEFAULT);
    bool failed[REGION_MAX_COUNT] = {0};
    for (size_t i = 0; i < failures.count; i++) {
        failed[failures.items[i].region] = true;
    }
    for (size_t region = 0; region < REGION_MAX_COUNT; region++) {
        cr_expect_eq(failed[region], worsened.in_region[region], "%s times %g: %s", name, factor,
                     region_name(W, region).text);
    }
    free(failures.items);
    free(before);
    free(after);
    baseline_free(&baseline);
    point_set_free(&points);
    implementation_close(&worsened.original);
}

Test(baseline_regions, a_multiplied_error_fails_its_region_and_no_other) {
    expect_caught("alg916", 15, DBL_EPSILON, 0);
    expect_caught("weideman:n=64", 15, rounding_floor(&double_precision), 0);
    /* Nearer the axis, V is so small beside L that rounding could double its error. */
    expect_caught("humlicek-w4", 2, 1e-9, 1e-3);
}

/* Errors from 2^-56 to 4, a third of them on a threshold of the rules. */
static double random_error(Random *random) {
    static const double thresholds[] = {0x1p-50, 0x1p-42, 0x1p-4, 1};
    return random_bits(random) % 3 == 0 ? thresholds[random_bits(random) % COUNT_OF(thresholds)]
                                        : exp2(2 - 58 * random_unit(random));
}

static StoredRegion random_region(Random *random) {
    StoredRegion region = {.points = 1000};
    region.outside = random_bits(random) % 2;
    region.nonfinite = random_bits(random) % 2;
    region.negative = random_bits(random) % 2;
    for (Measure m = 0; m < MEASURE_COUNT; m++) {
        const double max = random_error(random);
        region.errors[m] = (StoredErrors){true, max, fmin(max, random_error(random))};
    }
    return region;
}

/* Everything that the check says of one region, as one number. 0 if the region passes. */
static uint64_t digest_of_failures(const ErrorsByRegion *now, const BaselineEntry *entry,
                                   size_t region) {
    const CheckFailures failures = failures_against_baseline(now, entry, TOLERANCE_DEFAULT);
    uint64_t digest = 0;
    for (size_t i = 0; i < failures.count; i++) {
        const CheckFailure *const failure = &failures.items[i];
        if (failure->region == region) {
            const ShortText text =
                short_text("%d %d %a %a", (int)failure->kind, (int)failure->measure, failure->now,
                           failure->allowed);
            for (const char *c = text.text; *c != '\0'; c++) {
                digest = random_mix(digest + (unsigned char)*c);
            }
        }
    }
    free(failures.items);
    return digest;
}

/* Weideman's method has regions that are accurate, that are lossy, and that have a negative V. */
Test(baseline_regions, the_figures_of_other_regions_never_change_a_result) {
    Problem problem;
    Worsened unchanged = {0};
    cr_assert(implementation_open(&unchanged.original, "weideman:n=64", NULL, &problem));
    PointSet points = default_check_points(&default_function);
    ErrorsByRegion *const all = errors_of(&unchanged, &points);
    ErrorsByRegion *const now = allocate(1, sizeof *now);
    BaselineEntry *const entry = allocate(1, sizeof *entry);
    Random random = {1};
    size_t failing = 0;
    for (size_t trial = 0; trial < 2000; trial++) {
        const size_t region = random_bits(&random) % region_finite_count(W);
        *now = (ErrorsByRegion){.spec = &default_function};
        now->regions[region] = all->regions[region];
        *entry = (BaselineEntry){0};
        entry->regions[region] = random_region(&random);
        const uint64_t alone = digest_of_failures(now, entry, region);
        for (size_t other = 0; other < REGION_MAX_COUNT; other++) {
            if (other != region) {
                entry->regions[other] = random_region(&random);
            }
        }
        cr_assert_eq(digest_of_failures(now, entry, region), alone, "trial %zu: %s", trial,
                     region_name(W, region).text);
        failing += alone != 0;
    }
    cr_expect_gt(failing, 200);
    free(entry);
    free(now);
    free(all);
    point_set_free(&points);
    implementation_close(&unchanged.original);
}
