#include "harness/checks/check_output.h"
#include "harness/tables/results.h"

#include <stdlib.h>

static void add_explanation(json_t *object, Explanation explanation) {
    json_object_set_new(object, "message", json_of_text(explanation.message.text));
    json_object_set_new(object, "command", json_of_text(explanation.command));
    free(explanation.command);
}

static json_t *json_of_failure(const Check *check, const CheckResult *result,
                               const CheckFailure *failure) {
    json_t *const object = json_pack(
        "{s:s, s:s, s:s?, s:o, s:o, s:o, s:o}", "region",
        region_name(sweep_function(&check->sweep)->function, failure->region).text, "kind",
        failure_kind_names[failure->kind], "measure",
        failure_is_count(failure->kind) ? NULL : measure_names[failure->measure], "worst",
        json_of_point(failure->z), "old", failure_amount_json(failure->kind, failure->old), "new",
        failure_amount_json(failure->kind, failure->now), "allowed",
        failure_amount_json(failure->kind, failure->allowed));
    json_object_set_new(object, "worst_shows_it", json_boolean(failure->z_shows_it));
    add_explanation(object, explain_failure(check, result, failure));
    return object;
}

static json_t *json_of_property(const Check *check, const CheckResult *result, Property property) {
    const PropertyResult *const tested_property = &result->properties[property];
    json_t *const object =
        json_pack("{s:s, s:b, s:I, s:I}", "status", property_status(tested_property), "gates",
                  check->fail_on.has[property], "tested", (json_int_t)tested_property->tested,
                  "broken", (json_int_t)tested_property->broken);
    if (tested_property->tested == 0) {
        json_object_set_new(object, "message", json_of_text(tested_property->detail));
    } else if (tested_property->broken > 0) {
        json_object_set_new(object, "first", json_of_point(tested_property->z));
        json_object_set_new(object, "zero_signs",
                            json_integer((json_int_t)tested_property->zero_signs));
        add_explanation(object, explain_property(check, result, property));
    }
    return object;
}

static json_t *json_of_result(const Check *check, const CheckResult *result) {
    json_t *const failure_list = json_array();
    for (size_t i = 0; i < result->failures.count; i++) {
        json_array_append_new(failure_list,
                              json_of_failure(check, result, &result->failures.items[i]));
    }
    json_t *const properties = json_object();
    for (Property p = 0; p < PROPERTY_COUNT; p++) {
        json_object_set_new(properties, property_names[p], json_of_property(check, result, p));
    }
    const Tally total = errors_by_region_total(&result->by_region);
    const bool lacks_im = implementation_lacks_im(result->implementation);
    return json_pack("{s:o, s:b, s:I, s:I, s:I, s:I, s:o, s:o, s:o, s:s*}", "impl",
                     json_of_text(result->implementation->name), "passed", result->passed, "points",
                     (json_int_t)total.points, "nonfinite", (json_int_t)total.nonfinite.count,
                     "negative", (json_int_t)total.negative.count, "outside",
                     (json_int_t)total.outside, "failures", failure_list, "properties", properties,
                     "improvements",
                     changes_json(sweep_function(&check->sweep)->function, &result->improvements),
                     "note", lacks_im ? check_lacking_im_note(result->implementation).text : NULL);
}

json_t *check_json(const Check *check, const CheckResult *results) {
    json_t *const entries = json_array();
    for (size_t k = 0; k < check->sweep.count; k++) {
        json_array_append_new(entries, json_of_result(check, &results[k]));
    }
    json_t *const document = results_document(check->sweep.points);
    json_object_set_new(document, "passed", json_boolean(check_failed_count(check, results) == 0));
    json_object_set_new(document, "results", entries);
    return document;
}

json_t *check_update_json(const PointSet *points, const Baseline *recorded) {
    json_t *const names = json_array();
    for (size_t k = 0; k < recorded->entry_count; k++) {
        json_array_append_new(names, json_of_text(recorded->entries[k].name));
    }
    json_t *const document = results_document(points);
    json_object_set_new(document, "recorded", names);
    return document;
}
