#include "harness/checks/check.h"

#include "harness/errors/mismatch.h"
#include "harness/errors/no_errors.h"
#include "harness/support/clock.h"
#include "harness/support/memory.h"

#include <stdlib.h>

static bool is_graded_anywhere(const ErrorsByRegion *by_region) {
    for (size_t region = 0; region < REGION_MAX_COUNT; region++) {
        if (region_is_graded(&by_region->regions[region])) {
            return true;
        }
    }
    return false;
}

ErrorsByRegion *check_measure(const Sweep *sweep) {
    ErrorsByRegion *const by_implementation = errors_by_region_of_sweep(sweep);
    for (size_t k = 0; k < sweep->count; k++) {
        if (is_graded_anywhere(&by_implementation[k])) {
            continue;
        }
        const char *const name = sweep->implementations[k].name;
        const char *const symbol = sweep_function(sweep)->function->symbol;
        if (errors_by_region_total(&by_implementation[k]).measures[MEASURE_RE].points > 0) {
            fail("nothing to check for %s: %s passes through zero near these points, so no limit "
                 "applies unless --part names one; add --part re, or choose other points",
                 name, symbol);
        }
        fail("nothing to check for %s: at every point it is outside its domain or %s is "
             "undefined; choose other points",
             name, symbol);
    }
    return by_implementation;
}

ShortText check_lacking_im_note(const Implementation *implementation) {
    return short_text("it computes no %s, so only re is checked",
                      implementation_function(implementation)->function->part_symbols[MEASURE_IM]);
}

/* Text printed with 8 digits has errors of 1e-8 that its method may not have, so those are not
 * failures. Nor can they be ruled out: if they are the only ones, the check ends undecided. */
static void drop_failures_within_print_error(CheckResult *result) {
    CheckFailures *const failures = &result->failures;
    if (failures->count == 0) {
        return;
    }
    size_t kept = 0;
    for (size_t i = 0; i < failures->count; i++) {
        if (!failure_is_within_print_error(&failures->items[i], result->implementation)) {
            failures->items[kept++] = failures->items[i];
        }
    }
    if (kept == 0) {
        fail("no verdict: %s", implementation_caveat(result->implementation));
    }
    failures->count = kept;
}

void check_warn_of_caveats(const Sweep *sweep) {
    for (size_t k = 0; k < sweep->count; k++) {
        implementation_warn_of_caveat(&sweep->implementations[k]);
        if (implementation_lacks_im(&sweep->implementations[k])) {
            warn("note: %s: %s", sweep->implementations[k].name,
                 check_lacking_im_note(&sweep->implementations[k]).text);
        }
    }
}

static void check_one(const Check *check, size_t k, CheckResult *result) {
    result->failures =
        check->entries != NULL
            ? failures_against_baseline(&result->by_region, check->entries[k], check->tolerance)
            : failures_against_limit(&result->by_region, check->limit_kind, check->limit);
    if (check->entries != NULL) {
        result->improvements = changes_much_better(&result->by_region, check->entries[k]);
    }
    const Tally total = errors_by_region_total(&result->by_region);
    no_errors_explain(result->implementation, &total);
    mismatch_hint(result->implementation, check->sweep.points, &total);
    drop_failures_within_print_error(result);
    result->passed = result->failures.count == 0;
    properties_test(result->implementation, check->sweep.points, &result->by_region,
                    &check->skipped, result->properties);
    for (Property p = 0; p < PROPERTY_COUNT; p++) {
        if (check->fail_on.has[p] && result->properties[p].tested == 0) {
            fail("--fail-on %s cannot be tested for %s: %s", property_names[p],
                 result->implementation->name, result->properties[p].detail);
        }
        result->passed &= !check_fails_on(check, result, p);
    }
}

CheckResult *check_run(const Check *check) {
    const double start = clock_seconds();
    ErrorsByRegion *const by_implementation = check_measure(&check->sweep);
    const double seconds = clock_seconds() - start;
    CheckResult *const results = allocate(check->sweep.count, sizeof *results);
    for (size_t k = 0; k < check->sweep.count; k++) {
        results[k].implementation = &check->sweep.implementations[k];
        results[k].by_region = by_implementation[k];
        results[k].grading_seconds = seconds / (double)check->sweep.count;
        check_one(check, k, &results[k]);
    }
    free(by_implementation);
    return results;
}

size_t check_failed_count(const Check *check, const CheckResult *results) {
    size_t failed_count = 0;
    for (size_t k = 0; k < check->sweep.count; k++) {
        failed_count += !results[k].passed;
    }
    return failed_count;
}

void check_free_results(const Check *check, CheckResult *results) {
    for (size_t k = 0; k < check->sweep.count; k++) {
        free(results[k].failures.items);
        free(results[k].improvements.items);
    }
    free(results);
}
