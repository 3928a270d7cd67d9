#include "harness/checks/check_output.h"
#include "harness/checks/explanation.h"
#include "harness/tables/results.h"

#include <math.h>

static void add_explanation(json_t *object, Explanation explanation) {
    json_object_set_new(object, "message", json_of_text(explanation.message));
    json_object_set_new(object, "command", json_of_text(explanation.command));
    explanation_free(&explanation);
}

static json_t *json_of_amount(const CheckFailure *finding, double value) {
    if (isnan(value)) {
        return json_null();
    }
    return failure_is_count(finding->kind) ? json_integer((json_int_t)value) : json_real(value);
}

static json_t *json_of_finding(const Gate *gate, const CheckResult *verdict,
                               const CheckFailure *finding) {
    static const char *const kinds[] = {
        [FAILURE_NONFINITE] = "nonfinite", [FAILURE_NEGATIVE] = "negative",
        [FAILURE_OUTSIDE] = "outside",     [FAILURE_MAX_REL] = "max_rel",
        [FAILURE_MAX_ULP] = "max_ulp",     [FAILURE_TYPICAL] = "typical_rel"};
    json_t *const object =
        json_pack("{s:s, s:s, s:s?, s:o, s:o, s:o, s:o}", "region",
                  region_name(finding->region).text, "kind", kinds[finding->kind], "measure",
                  failure_is_count(finding->kind) ? NULL : measure_names[finding->measure], "worst",
                  json_of_point(finding->z), "old", json_of_amount(finding, finding->old), "new",
                  json_of_amount(finding, finding->now), "allowed",
                  json_of_amount(finding, finding->allowed));
    add_explanation(object, explain_failure(gate, verdict, finding));
    return object;
}

static json_t *json_of_property(const Gate *gate, const CheckResult *verdict, Property property) {
    const PropertyResult *const result = &verdict->properties[property];
    json_t *const object =
        json_pack("{s:s, s:b, s:I, s:I}", "status", property_status(result), "gates",
                  gate->gating.has[property], "tested", (json_int_t)result->tested, "broken",
                  (json_int_t)result->broken);
    if (result->tested == 0) {
        json_object_set_new(object, "message", json_of_text(result->detail));
    } else if (result->broken > 0) {
        json_object_set_new(object, "first", json_of_point(result->z));
        add_explanation(object, explain_property(gate, verdict, property));
    }
    return object;
}

static json_t *json_of_verdict(const Gate *gate, const CheckResult *verdict) {
    json_t *const failures = json_array();
    for (size_t i = 0; i < verdict->findings.count; i++) {
        json_array_append_new(failures,
                              json_of_finding(gate, verdict, &verdict->findings.items[i]));
    }
    json_t *const properties = json_object();
    for (Property p = 0; p < PROPERTY_COUNT; p++) {
        json_object_set_new(properties, property_names[p], json_of_property(gate, verdict, p));
    }
    const Tally total = errors_by_region_total(&verdict->survey);
    const bool only_v = implementation_gives_only_v(verdict->implementation);
    return json_pack(
        "{s:o, s:b, s:I, s:I, s:I, s:I, s:o, s:o, s:s*}", "impl",
        json_of_text(verdict->implementation->name), "passed", verdict->passed, "points",
        (json_int_t)total.points, "nonfinite", (json_int_t)total.nonfinite.count, "negative",
        (json_int_t)total.negative.count, "outside", (json_int_t)total.outside, "failures",
        failures, "properties", properties, "note", only_v ? GATE_ONLY_V : NULL);
}

json_t *check_json(const Gate *gate, const CheckResult *verdicts) {
    json_t *const results = json_array();
    for (size_t k = 0; k < gate->sweep.count; k++) {
        json_array_append_new(results, json_of_verdict(gate, &verdicts[k]));
    }
    json_t *const document = results_document(gate->sweep.points);
    json_object_set_new(document, "passed", json_boolean(gate_failures(gate, verdicts) == 0));
    json_object_set_new(document, "results", results);
    return document;
}
