#include "harness/checks/gate.h"

#include "harness/support/memory.h"

#include <stdlib.h>

ErrorsByRegion *gate_measure(const Sweep *sweep) {
    ErrorsByRegion *const surveys = errors_by_region_of_sweep(sweep);
    for (size_t k = 0; k < sweep->count; k++) {
        const RegionErrors whole = {.tally = errors_by_region_total(&surveys[k])};
        if (!region_is_graded(&whole)) {
            fail("nothing to check for %s: at every point it is outside its domain or w is "
                 "undefined; choose other points",
                 sweep->implementations[k].name);
        }
    }
    return surveys;
}

/* A relative change of `print_error` is at most 2^53 times as many ulp. */
static bool is_within_print_error(const CheckFailure *finding, double print_error) {
    const double slack =
        finding->kind == FAILURE_MAX_ULP ? 0x1p53 * print_error : (1 + finding->now) * print_error;
    return !failure_is_count(finding->kind) && finding->now <= finding->allowed + slack;
}

/* A method is not blamed for digits that its file lacks. If nothing else is wrong, it cannot be
 * passed either. */
static void excuse_missing_digits(CheckResult *verdict) {
    const StoredValues *const stored = implementation_file(verdict->implementation);
    CheckFailures *const findings = &verdict->findings;
    if (stored == NULL || findings->count == 0) {
        return;
    }
    size_t kept = 0;
    for (size_t i = 0; i < findings->count; i++) {
        if (!is_within_print_error(&findings->items[i],
                                   stored_values_print_error(stored, findings->items[i].z))) {
            findings->items[kept++] = findings->items[i];
        }
    }
    if (kept == 0) {
        fail("no verdict: %s", implementation_caveat(verdict->implementation));
    }
    findings->count = kept;
}

void gate_warn_of_caveats(const Sweep *sweep) {
    for (size_t k = 0; k < sweep->count; k++) {
        char *const caveat = implementation_caveat(&sweep->implementations[k]);
        if (caveat != NULL) {
            warn("note: %s", caveat);
        }
        free(caveat);
        if (implementation_gives_only_v(&sweep->implementations[k])) {
            warn("note: %s: " GATE_ONLY_V, sweep->implementations[k].name);
        }
    }
}

static void judge(const Gate *gate, size_t k, CheckResult *verdict) {
    verdict->findings =
        gate->entries != NULL
            ? failures_against_baseline(&verdict->survey, gate->entries[k], gate->tolerance)
            : failures_against_limit(&verdict->survey, gate->limit_kind, gate->limit);
    excuse_missing_digits(verdict);
    verdict->passed = verdict->findings.count == 0;
    properties_test(verdict->implementation, gate->sweep.points, &verdict->survey, &gate->skipped,
                    verdict->properties);
    for (Property p = 0; p < PROPERTY_COUNT; p++) {
        if (gate->gating.has[p] && verdict->properties[p].tested == 0) {
            fail("--fail-on %s cannot be tested for %s: %s", property_names[p],
                 verdict->implementation->name, verdict->properties[p].detail);
        }
        verdict->passed &= !gate_fails_on(gate, verdict, p);
    }
}

CheckResult *gate_run(const Gate *gate) {
    ErrorsByRegion *const surveys = gate_measure(&gate->sweep);
    CheckResult *const verdicts = allocate(gate->sweep.count, sizeof *verdicts);
    for (size_t k = 0; k < gate->sweep.count; k++) {
        verdicts[k].implementation = &gate->sweep.implementations[k];
        verdicts[k].survey = surveys[k];
        judge(gate, k, &verdicts[k]);
    }
    free(surveys);
    return verdicts;
}

size_t gate_failures(const Gate *gate, const CheckResult *verdicts) {
    size_t failures = 0;
    for (size_t k = 0; k < gate->sweep.count; k++) {
        failures += !verdicts[k].passed;
    }
    return failures;
}

void gate_free_results(const Gate *gate, CheckResult *verdicts) {
    for (size_t k = 0; k < gate->sweep.count; k++) {
        free(verdicts[k].findings.items);
    }
    free(verdicts);
}
