#include "harness/checks/changes.h"

#include "harness/checks/rounding.h"
#include "harness/support/memory.h"

#include <math.h>
#include <stdlib.h>

#define LARGE_IMPROVEMENT 10.0

static void add(Changes *changes, Change change) {
    changes->items = reallocate(changes->items, changes->count + 1, sizeof change);
    changes->items[changes->count++] = change;
}

static void add_if_gone(Changes *changes, size_t region, FailureKind kind, uint64_t old,
                        uint64_t now) {
    if (old > 0 && now == 0) {
        add(changes,
            (Change){.is_better = true, .region = region, .kind = kind, .old = (double)old});
    }
}

static int largest_fall_first(const void *first, const void *second) {
    const Change *const a = first;
    const Change *const b = second;
    if (a->kind != b->kind) {
        return a->kind < b->kind ? -1 : 1;
    }
    const double left_a = a->now / a->old;
    const double left_b = b->now / b->old;
    if (left_a != left_b) {
        return left_a < left_b ? -1 : 1;
    }
    return a->region != b->region ? (int)a->region - (int)b->region
                                  : (int)a->measure - (int)b->measure;
}

Changes changes_much_better(const ErrorsByRegion *by_region, const BaselineEntry *entry) {
    const Precision *const precision = by_region->spec->precision;
    Changes changes = {0};
    for (size_t region = 0; region < region_count(by_region->spec->function); region++) {
        const RegionErrors *const now = &by_region->regions[region];
        const StoredRegion *const old = &entry->regions[region];
        add_if_gone(&changes, region, FAILURE_NONFINITE, old->nonfinite,
                    now->tally.nonfinite.count);
        add_if_gone(&changes, region, FAILURE_OUTSIDE, old->outside, now->tally.outside);
        if (!rounding_decides_sign(now->tally.measures[MEASURE_RE].rel.error, 0)) {
            add_if_gone(&changes, region, FAILURE_NEGATIVE, old->negative,
                        now->tally.negative.count);
        }
        for (Measure m = 0; m < MEASURE_COUNT; m++) {
            if (!region_has_measure(now, m)) {
                continue;
            }
            const double error = now->tally.measures[m].rel.error;
            const double rise = rounding_rise_of_maximum(
                precision, error, rounding_noise_factor(precision, error, now->typical[m].points),
                HUGE_VAL);
            if (old->errors[m].max >
                fmax(LARGE_IMPROVEMENT * fmax(error, rounding_floor(precision)), error + rise)) {
                add(&changes, (Change){true, region, FAILURE_MAX_REL, m, .old = old->errors[m].max,
                                       .now = error});
            }
        }
    }
    if (changes.count > 0) {
        qsort(changes.items, changes.count, sizeof *changes.items, largest_fall_first);
    }
    return changes;
}

/* How `one` fails against a baseline of `other`, in the measures that both have. */
static CheckFailures failures_beside(const ErrorsByRegion *one,
                                     const Implementation *implementation,
                                     const ErrorsByRegion *other, double tolerance) {
    BaselineEntry *const entry = allocate(1, sizeof *entry);
    baseline_fill_entry(entry, other);
    CheckFailures failures = failures_against_baseline(one, entry, tolerance);
    size_t kept = 0;
    for (size_t i = 0; i < failures.count; i++) {
        const CheckFailure *const failure = &failures.items[i];
        if (failure_is_count(failure->kind) ||
            (entry->regions[failure->region].errors[failure->measure].graded &&
             !failure_is_within_print_error(failure, implementation))) {
            failures.items[kept++] = *failure;
        }
    }
    failures.count = kept;
    free(entry);
    return failures;
}

static void add_of_region(Changes *changes, const CheckFailures *failures, size_t region,
                          bool is_better) {
    for (size_t i = 0; i < failures->count; i++) {
        const CheckFailure *const failure = &failures->items[i];
        if (failure->region == region) {
            add(changes,
                (Change){is_better, region, failure->kind, failure->measure,
                         is_better ? failure->now : failure->old,
                         is_better ? failure->old : failure->now, failure->z_shows_it, failure->z});
        }
    }
}

Changes changes_between(const ErrorsByRegion errors[2], const Implementation implementations[2],
                        double tolerance) {
    const CheckFailures worse =
        failures_beside(&errors[1], &implementations[1], &errors[0], tolerance);
    const CheckFailures better =
        failures_beside(&errors[0], &implementations[0], &errors[1], tolerance);
    Changes changes = {0};
    for (size_t region = 0; region < region_count(errors->spec->function); region++) {
        add_of_region(&changes, &worse, region, false);
        add_of_region(&changes, &better, region, true);
    }
    free(worse.items);
    free(better.items);
    return changes;
}

json_t *changes_json(const Function *function, const Changes *changes) {
    json_t *const list = json_array();
    for (size_t i = 0; i < changes->count; i++) {
        const Change *const change = &changes->items[i];
        json_array_append_new(
            list, json_pack("{s:s, s:s, s:s, s:s?, s:o, s:o, s:o}", "region",
                            region_name(function, change->region).text, "change",
                            change->is_better ? "better" : "worse", "kind",
                            failure_kind_names[change->kind], "measure",
                            failure_is_count(change->kind) ? NULL : measure_names[change->measure],
                            "old", failure_amount_json(change->kind, change->old), "new",
                            failure_amount_json(change->kind, change->now), "worst",
                            change->has_input ? json_of_point(change->z) : json_null()));
    }
    return list;
}
