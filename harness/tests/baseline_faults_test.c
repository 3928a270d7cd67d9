/* Plants faults in the built-in methods, and checks the results against results/baseline.json. */
#include "algorithms/libfaddeyeva/complex_of.h"
#include "algorithms/libfaddeyeva/faddeyeva.h"
#include "algorithms/methods/shared/weideman.h"
#include "harness/checks/check.h"
#include "harness/checks/default_points.h"
#include "harness/support/memory.h"
#include "harness/support/random.h"

#include <criterion/criterion.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#define W (default_function.function)

typedef struct {
    const char *description;
    const char *original;
    void (*change_state)(void *state);
    double complex (*change_result)(double complex z, double complex w);
    bool (*excludes)(double x, double y);

    /* The failure that the check must report. `at` is a point of the region. */
    FailureKind kind;
    Measure measure;
    double at[2];
    bool only_there;
    bool is_harmless; /* then it must report none */
} PlantedFault;

static bool is_in(double complex z, double x_lo, double x_hi, double y_lo, double y_hi) {
    return creal(z) >= x_lo && creal(z) < x_hi && cimag(z) >= y_lo && cimag(z) < y_hi;
}

/* exp(-1/4) = 0.7788007831 */
static void mistype_gaussian(void *state) {
    ((FaddeyevaAlg916Plan *)state)->gaussian[1] += 1e-10;
}

/* a_1 = 2.572253408 */
static void mistype_coefficient(void *state) {
    ((WeidemanSeries *)state)->a[0] += 1e-9;
}

/* Humlíček's region I is |x| + y >= 15, and its constant is 0.5641896. */
static double complex with_region_one(double complex z, double complex w, double from,
                                      double constant) {
    const double complex t = complex_of(cimag(z), -creal(z));
    return fabs(creal(z)) + cimag(z) >= from ? constant * t / (0.5 + t * t) : w;
}

static double complex move_boundary(double complex z, double complex w) {
    return fabs(creal(z)) + cimag(z) < 15 ? with_region_one(z, w, 14.5, 0.5641896) : w;
}

static double complex drop_gaussian(double complex z, double complex w) {
    return is_in(z, 8, 30, 0, 1e-20) ? w - exp(-creal(z) * creal(z)) : w;
}

static double complex flip_below(double complex z, double complex w) {
    return cimag(z) < 0 ? conj(w) : w;
}

static double complex flip_left(double complex z, double complex w) {
    return creal(z) < 0 ? conj(w) : w;
}

/* Here Algorithm 680 has no digit of V right. */
static double complex spoil_l_beside_a_known_failure(double complex z, double complex w) {
    return is_in(z, 6, 8, 0, 1e-12) ? complex_of(creal(w), cimag(w) * (1 + 1e-12)) : w;
}

static double complex spoil_v_away_from_a_known_failure(double complex z, double complex w) {
    return is_in(z, 1, 2, 0.3, 2) ? complex_of(creal(w) * (1 + 1e-12), cimag(w)) : w;
}

/* L is tiny next to |w| here, but Algorithm 916 does not lose it to rounding: it was within 3e-14.
 */
static double complex spoil_a_small_part(double complex z, double complex w) {
    return is_in(z, 0, 0.01, 4.5, 5) ? complex_of(creal(w), cimag(w) * (1 + 1e-13)) : w;
}

static double complex spoil_one_point(double complex z, double complex w) {
    return z == complex_of(2.5, 1) ? w * (1 + 1e-13) : w;
}

/* The region's largest error stays 1, from its points with x > 6.3. */
static double complex spoil_below_a_known_maximum(double complex z, double complex w) {
    return is_in(z, 6, 8, 1e-12, 1e-3) && cimag(z) > 1e-9
               ? complex_of(creal(w) * 1.000001, cimag(w))
               : w;
}

static double complex add_a_nan(double complex z, double complex w) {
    return z == complex_of(2.5, 1) ? (double)NAN : w;
}

/* The relative error stays close to 1. */
static double complex negate_a_lost_v(double complex z, double complex w) {
    return z == complex_of(6.3, 1e-20) ? complex_of(-creal(w), cimag(w)) : w;
}

static bool excludes_a_point(double x, double y) {
    return x == 2.5 && y == 1;
}

static double nudged(double value, uint64_t bits) {
    return isnormal(value) ? value * (1 + ((double)(bits % 5) - 2) * 0x1p-53) : value;
}

static double complex change_last_bits(double complex z, double complex w) {
    const double key = creal(z) + 3 * cimag(z);
    Random random;
    memcpy(&random.state, &key, sizeof key);
    const double re = nudged(creal(w), random_bits(&random));
    return complex_of(re, nudged(cimag(w), random_bits(&random)));
}

/* As another libm would leave them. Near the axis that changes every digit of V. */
static void round_coefficients_otherwise(void *state) {
    WeidemanSeries *const series = state;
    Random random = {1};
    for (size_t n = 0; n < series->terms; n++) {
        series->a[n] += 2e-17 * random_sign(&random);
    }
}

#define FAILS_WITH(what, part, x, y) .kind = FAILURE_##what, .measure = MEASURE_##part, .at = {x, y}

static const PlantedFault faults[] = {
    {"a wrong tenth digit", "alg916", mistype_gaussian, FAILS_WITH(MAX_REL, RE, 1.5, 1)},
    {"a wrong tenth digit", "weideman", mistype_coefficient, FAILS_WITH(MAX_REL, IM, 1.5, 1)},
    {"a moved boundary", "humlicek-w4", NULL, move_boundary, FAILS_WITH(MAX_REL, IM, 2.5, 11)},
    {"a dropped exp(-x^2)", "alg916", NULL, drop_gaussian, FAILS_WITH(MAX_REL, RE, 9, 0)},
    {"a flipped sign below", "alg916", NULL, flip_below, FAILS_WITH(MAX_REL, SCALED, 1, -1)},
    {"a flipped sign on the left", "hui", NULL, flip_left, FAILS_WITH(MAX_REL, IM, -1, 1)},
    {"a fault in the other part", "alg680", NULL, spoil_l_beside_a_known_failure,
     FAILS_WITH(MAX_REL, IM, 7, 0), .only_there = true},
    {"a fault in another region", "alg680", NULL, spoil_v_away_from_a_known_failure,
     FAILS_WITH(MAX_REL, RE, 1.5, 1), .only_there = true},
    {"a fivefold error", "alg916", NULL, spoil_a_small_part, FAILS_WITH(MAX_REL, IM, 0, 4.5),
     .only_there = true},
    {"a fault at one point", "alg916", NULL, spoil_one_point, FAILS_WITH(MAX_REL, RE, 2.5, 1),
     .only_there = true},
    {"a fault below the maximum", "alg680", NULL, spoil_below_a_known_maximum,
     FAILS_WITH(TYPICAL, RE, 7, 1e-6), .only_there = true},
    {"one more NaN", "hui", NULL, add_a_nan, FAILS_WITH(NONFINITE, RE, 2.5, 1), .only_there = true},
    {"a negative V", "alg680", NULL, negate_a_lost_v, FAILS_WITH(NEGATIVE, RE, 7, 0),
     .only_there = true},
    {"a smaller domain", "alg916", NULL, NULL, excludes_a_point, FAILS_WITH(OUTSIDE, RE, 2.5, 1),
     .only_there = true},
    {"other last bits", "alg916", NULL, change_last_bits, .is_harmless = true},
    {"other last bits", "alg680", NULL, change_last_bits, .is_harmless = true},
    {"other last bits", "weideman:n=64", round_coefficients_otherwise, .is_harmless = true},
    {"other last bits", "weideman:n=256", round_coefficients_otherwise, .is_harmless = true},
};

typedef struct {
    const PlantedFault *fault;
    Implementation original;
} FaultyMethod;

static bool faulty_covers(const void *state, double x, double y) {
    const FaultyMethod *const faulty = state;
    return implementation_covers(&faulty->original, complex_of(x, y)) &&
           (faulty->fault->excludes == NULL || !faulty->fault->excludes(x, y));
}

static void faulty_evaluate(const void *state, size_t n, const double complex *z,
                            double complex *w) {
    const FaultyMethod *const faulty = state;
    implementation_evaluate(&faulty->original, 0, n, z, w);
    for (size_t i = 0; i < n && faulty->fault->change_result != NULL; i++) {
        w[i] = faulty->fault->change_result(z[i], w[i]);
    }
}

static const Method faulty_method = {.covers = faulty_covers, .evaluate = faulty_evaluate};

static void expect_result(const PlantedFault *fault, const CheckResult *result) {
    const size_t region = region_of(W, complex_of(fault->at[0], fault->at[1]));
    bool found = false;
    for (size_t i = 0; i < result->failures.count; i++) {
        const CheckFailure *const failure = &result->failures.items[i];
        found |= failure->region == region && failure->kind == fault->kind &&
                 failure->measure == fault->measure;
        cr_expect_eq(region_of(W, failure->z), failure->region);
        cr_expect(!fault->is_harmless && (!fault->only_there || failure->region == region),
                  "%s in %s is blamed on %s", fault->description, fault->original,
                  region_name(W, failure->region).text);
    }
    cr_expect(found || fault->is_harmless, "%s in %s is missed", fault->description,
              fault->original);
    cr_expect_eq(result->passed, fault->is_harmless, "%s in %s", fault->description,
                 fault->original);
}

Test(baseline_faults, catches_each_planted_fault_and_forgives_last_bits) {
    enum { COUNT = COUNT_OF(faults) };
    Baseline baseline;
    Problem problem;
    cr_assert(baseline_load(&baseline, "results/baseline.json", &problem), "%s", problem.text);
    FaultyMethod faulty[COUNT];
    Implementation implementations[COUNT];
    const BaselineEntry *entries[COUNT];
    for (size_t k = 0; k < COUNT; k++) {
        faulty[k].fault = &faults[k];
        cr_assert(implementation_open(&faulty[k].original, faults[k].original, NULL, &problem));
        if (faults[k].change_state != NULL) {
            faults[k].change_state(faulty[k].original.state);
        }
        implementations[k] = (Implementation){
            .name = faulty[k].original.name, .method = &faulty_method, .state = &faulty[k]};
        entries[k] = baseline_find(&baseline, faults[k].original);
        cr_assert_not_null(entries[k]);
    }
    PointSet points = default_check_points(&default_function);
    const Check check = {.sweep = {&points, implementations, COUNT, .activity = "checking"},
                         .entries = entries,
                         .tolerance = TOLERANCE_DEFAULT};
    CheckResult *const results = check_run(&check);
    for (size_t k = 0; k < COUNT; k++) {
        expect_result(&faults[k], &results[k]);
        implementation_close(&faulty[k].original);
    }
    check_free_results(&check, results);
    point_set_free(&points);
    baseline_free(&baseline);
}

typedef struct {
    Implementation original;
    double from, constant;
} EditedW4;

static bool edited_covers(const void *state, double x, double y) {
    const EditedW4 *const edited = state;
    return implementation_covers(&edited->original, complex_of(x, y));
}

/* Far out, where t^2 overflows, the results stay the method's own. */
static void edited_evaluate(const void *state, size_t n, const double complex *z,
                            double complex *w) {
    const EditedW4 *const edited = state;
    implementation_evaluate(&edited->original, 0, n, z, w);
    for (size_t i = 0; i < n; i++) {
        w[i] =
            cabs(z[i]) < 1e4 ? with_region_one(z[i], w[i], edited->from, edited->constant) : w[i];
    }
}

/* The first has no edit, and passes. The rest have a random boundary or a random constant. */
Test(baseline_faults, catches_random_edits_to_a_boundary_and_a_constant) {
    enum { COUNT = 13 };
    static const Method method = {.covers = edited_covers, .evaluate = edited_evaluate};
    Baseline baseline;
    Problem problem;
    cr_assert(baseline_load(&baseline, "results/baseline.json", &problem), "%s", problem.text);
    Implementation original;
    cr_assert(implementation_open(&original, "humlicek-w4", NULL, &problem));
    EditedW4 edited[COUNT];
    Implementation implementations[COUNT];
    Random random = {1};
    for (size_t k = 0; k < COUNT; k++) {
        edited[k] = (EditedW4){original, 15, 0.5641896};
        if (k % 2 == 1) {
            edited[k].from = 12 + 2.5 * random_unit(&random);
        } else if (k > 0) {
            edited[k].constant += pow(10, -3 - 3 * random_unit(&random));
        }
        implementations[k] =
            (Implementation){.name = original.name, .method = &method, .state = &edited[k]};
    }
    PointSet points = default_check_points(&default_function);
    ErrorsByRegion *const errors = errors_by_region_of_sweep(
        &(Sweep){&points, implementations, COUNT, .activity = "checking"});
    for (size_t k = 0; k < COUNT; k++) {
        const CheckFailures failures = failures_against_baseline(
            &errors[k], baseline_find(&baseline, "humlicek-w4"), TOLERANCE_DEFAULT);
        cr_expect_eq(failures.count > 0, k > 0, "from %g, with %.9f", edited[k].from,
                     edited[k].constant);
        free(failures.items);
    }
    free(errors);
    point_set_free(&points);
    implementation_close(&original);
    baseline_free(&baseline);
}
