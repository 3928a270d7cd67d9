#include "harness/checks/failures.h"

#include "harness/checks/rounding.h"
#include "harness/support/memory.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>

const char *const failure_kind_names[FAILURE_KIND_COUNT] = {
    [FAILURE_NONFINITE] = "nonfinite", [FAILURE_NEGATIVE] = "negative",
    [FAILURE_OUTSIDE] = "outside",     [FAILURE_MAX_REL] = "max_rel",
    [FAILURE_MAX_ULP] = "max_ulp",     [FAILURE_MAX_ABS] = "max_abs",
    [FAILURE_TYPICAL] = "typical_rel"};

ShortText failure_subject(const Function *function, FailureKind kind, Measure measure) {
    static const char *const subjects[] = {[FAILURE_NONFINITE] = "the count of nonfinite results",
                                           [FAILURE_NEGATIVE] = "the count of negative ",
                                           [FAILURE_OUTSIDE] = "the count outside the domain",
                                           [FAILURE_MAX_REL] = "the largest relative error in ",
                                           [FAILURE_MAX_ULP] = "the largest ulp error in ",
                                           [FAILURE_MAX_ABS] = "the largest absolute error in ",
                                           [FAILURE_TYPICAL] = "the typical relative error in "};
    const char *const counted = kind == FAILURE_NEGATIVE ? function->part_symbols[MEASURE_RE] : "";
    return short_text("%s%s", subjects[kind],
                      failure_is_count(kind) ? counted : measure_names[measure]);
}

NumberText failure_amount_text(FailureKind kind, double value) {
    return failure_is_count(kind) ? number_grouped((uint64_t)value) : number_rounded(value, 3);
}

json_t *failure_amount_json(FailureKind kind, double value) {
    if (isnan(value)) {
        return json_null();
    }
    return failure_is_count(kind) ? json_integer((json_int_t)value) : json_real(value);
}

/* Printing adds a relative error. In ulp that is at most 2^bits times as much, and as an absolute
 * error it is multiplied by the size of the result. */
bool failure_is_within_print_error(const CheckFailure *failure,
                                   const Implementation *implementation) {
    const FunctionSpec *const spec = implementation_function(implementation);
    const double print_error = implementation_print_error(implementation, failure->z);
    if (failure_is_count(failure->kind) || print_error == 0) {
        return false;
    }
    double factor =
        failure->kind == FAILURE_MAX_ULP ? ldexp(1, spec->precision->bits) : 1 + failure->now;
    if (failure->kind == FAILURE_MAX_ABS) {
        TrueValue truth;
        truth_compute(spec, 1, &failure->z, &truth);
        factor =
            failure->now + hypot(failure->measure == MEASURE_IM ? 0 : truth_rounded(&truth.re),
                                 failure->measure == MEASURE_RE ? 0 : truth_rounded(&truth.im));
    }
    return failure->now <= failure->allowed + factor * print_error;
}

static void add_if_exceeded(CheckFailures *failures, CheckFailure failure) {
    if (failure.now > failure.allowed) {
        failures->items = reallocate(failures->items, failures->count + 1, sizeof failure);
        failures->items[failures->count++] = failure;
    }
}

static CheckFailure of_count(FailureKind kind, size_t region, const Occurrence *occurrence,
                             double old) {
    return (CheckFailure){.kind = kind,
                          .region = region,
                          .z = occurrence->z,
                          .old = old,
                          .now = (double)occurrence->count,
                          .allowed = isnan(old) ? 0 : old,
                          .z_shows_it = isnan(old) || old == 0};
}

static int most_serious_first(const void *first, const void *second) {
    const CheckFailure *const a = first;
    const CheckFailure *const b = second;
    if (a->kind != b->kind) {
        return a->kind < b->kind ? -1 : 1;
    }
    const double excess_a = a->now / fmax(a->allowed, DBL_EPSILON);
    const double excess_b = b->now / fmax(b->allowed, DBL_EPSILON);
    if (excess_a != excess_b) {
        return excess_a > excess_b ? -1 : 1;
    }
    return a->region != b->region ? (int)a->region - (int)b->region
                                  : (int)a->measure - (int)b->measure;
}

static CheckFailures sorted(CheckFailures failures) {
    if (failures.count > 0) {
        qsort(failures.items, failures.count, sizeof *failures.items, most_serious_first);
    }
    return failures;
}

CheckFailures failures_against_limit(const ErrorsByRegion *by_region, FailureKind kind,
                                     double limit) {
    const double no_old = (double)NAN;
    CheckFailures failures = {0};
    for (size_t region = 0; region < REGION_MAX_COUNT; region++) {
        const Tally *const tally = &by_region->regions[region].tally;
        add_if_exceeded(&failures, of_count(FAILURE_NONFINITE, region, &tally->nonfinite, no_old));
        for (Measure m = 0; m < MEASURE_COUNT; m++) {
            const MeasureTally *const errors = &tally->measures[m];
            const Worst *const relative = kind == FAILURE_MAX_ULP ? &errors->ulp : &errors->rel;
            const Worst *const worst = kind == FAILURE_MAX_ABS ? &errors->abs : relative;
            if (errors->points > 0 && measures_have(by_region->regions[region].limited, m)) {
                add_if_exceeded(&failures, (CheckFailure){kind, region, m, worst->z, no_old,
                                                          worst->error, limit, true});
            }
        }
    }
    return sorted(failures);
}

typedef struct {
    const FunctionSpec *spec;
    size_t region;
    const RegionErrors *now;
    const StoredRegion *old;
    double tolerance;
} RegionComparison;

/* Where rounding errors were already as large as re, its sign is chance, so only one that is
 * further below 0 than rounding can explain is counted. */
static void compare_counts(CheckFailures *failures, const RegionComparison *comparison) {
    const size_t region = comparison->region;
    const RegionErrors *const now = comparison->now;
    const StoredRegion *const old = comparison->old;
    const bool sign_is_chance = rounding_decides_sign(old->errors[MEASURE_RE].max, old->negative);
    const Occurrence *const negative =
        sign_is_chance ? &now->clearly_negative : &now->tally.negative;
    add_if_exceeded(failures, of_count(FAILURE_NONFINITE, region, &now->tally.nonfinite,
                                       (double)old->nonfinite));
    add_if_exceeded(failures, of_count(FAILURE_NEGATIVE, region, negative, (double)old->negative));
    add_if_exceeded(failures,
                    of_count(FAILURE_OUTSIDE, region, &now->outside, (double)old->outside));
}

static void compare_errors(CheckFailures *failures, const RegionComparison *comparison,
                           Measure measure) {
    const StoredErrors *const old = &comparison->old->errors[measure];
    const Worst *const worst = &comparison->now->tally.measures[measure].rel;
    const TypicalError *const typical = &comparison->now->typical[measure];
    const FunctionSpec *const spec = comparison->spec;
    TrueValue truth;
    truth_compute(spec, 1, &worst->z, &truth);
    const double noise_factor = rounding_noise_factor(spec->precision, old->max, typical->points);
    const double rise = rounding_rise_of_maximum(spec->precision, old->max, noise_factor,
                                                 rounding_noise(spec, measure, worst->z, &truth));
    const CheckFailure largest = {FAILURE_MAX_REL,
                                  comparison->region,
                                  measure,
                                  worst->z,
                                  old->max,
                                  worst->error,
                                  comparison->tolerance * old->max + rise,
                                  true};
    if (largest.now > largest.allowed || typical->points < ROUNDING_ENOUGH_POINTS) {
        add_if_exceeded(failures, largest);
        return;
    }
    const double factor = comparison->tolerance *
                          rounding_factor_of_typical(noise_factor, typical->noisy, typical->points);
    /* No old error was above the old maximum, so an input whose error is above it has got worse. */
    const bool worst_has_grown = worst->error > TOLERANCE_LEAST * old->max;
    add_if_exceeded(failures, (CheckFailure){FAILURE_TYPICAL, comparison->region, measure, worst->z,
                                             old->typical, typical_error(spec->precision, typical),
                                             factor * old->typical, worst_has_grown});
}

/* A finite result where there was none before is not a regression, whatever its error. */
static bool is_newly_graded(const StoredRegion *old, Measure measure) {
    return !old->errors[measure].graded && old->outside + old->nonfinite > 0;
}

CheckFailures failures_against_baseline(const ErrorsByRegion *by_region, const BaselineEntry *entry,
                                        double tolerance) {
    CheckFailures failures = {0};
    for (size_t region = 0; region < REGION_MAX_COUNT; region++) {
        const RegionComparison comparison = {by_region->spec, region, &by_region->regions[region],
                                             &entry->regions[region], tolerance};
        compare_counts(&failures, &comparison);
        for (Measure m = 0; m < MEASURE_COUNT; m++) {
            if (region_has_measure(comparison.now, m) && !is_newly_graded(comparison.old, m)) {
                compare_errors(&failures, &comparison, m);
            }
        }
    }
    return sorted(failures);
}
