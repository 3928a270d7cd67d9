#include "harness/support/origin.h"
#include "harness/tables/results.h"

#include <stdlib.h>

static json_t *json_of_count(uint64_t count) {
    return json_integer((json_int_t)count);
}

json_t *results_document(const PointSet *points) {
    const Origin run = origin_of_this_run();
    json_t *const origin = json_pack(
        "{s:s, s:s, s:s, s:o, s:s, s:s}", "version", run.version, "compiler", run.compiler, "flags",
        run.flags, "cpu", json_of_text(run.cpu), "libm", run.libm, "reference", run.reference);
    if (points != NULL) {
        char *const options = point_set_describe(points);
        json_object_set_new(origin, "point_set", json_of_text(options));
        json_object_set_new(origin, "seed",
                            points->layout == POINTS_RANDOM ? json_of_count(points->seed)
                                                            : json_null());
        free(options);
    }
    return json_pack("{s:i, s:o}", "format", RESULTS_FORMAT, "origin", origin);
}

static json_t *json_of_measure(const Summary *summary, Measure measure) {
    const MeasureTally *const tally = &summary->tally.measures[measure];
    json_t *const object = json_pack(
        "{s:f, s:f, s:o, s:o, s:f, s:f}", "max_rel", tally->rel.error, "max_ulp", tally->ulp.error,
        "worst", json_of_point(tally->rel.z), "worst_ulp", json_of_point(tally->ulp.z), "p999_rel",
        summary->p999[measure], "median_rel", summary->median[measure]);
    /* With nothing graded, a zero would read as a perfect score. */
    for (void *field = json_object_iter(object); field != NULL && tally->points == 0;
         field = json_object_iter_next(object, field)) {
        json_object_iter_set_new(object, field, json_null());
    }
    json_object_set_new(object, "points", json_of_count(tally->points));
    return object;
}

static json_t *json_of_first(const Occurrence *occurrence) {
    return occurrence->count == 0 ? json_null() : json_of_point(occurrence->z);
}

static json_t *json_of_summary(const char *name, const Summary *summary) {
    const Tally *const tally = &summary->tally;
    json_t *const result = json_pack(
        "{s:o, s:o, s:o, s:o, s:o, s:o, s:o}", "impl", json_of_text(name), "points",
        json_of_count(tally->points), "nonfinite", json_of_count(tally->nonfinite.count),
        "negative", json_of_count(tally->negative.count), "outside", json_of_count(tally->outside),
        "first_nonfinite", json_of_first(&tally->nonfinite), "first_negative",
        json_of_first(&tally->negative));
    for (Measure measure = 0; measure < MEASURE_COUNT; measure++) {
        json_object_set_new(result, measure_names[measure], json_of_measure(summary, measure));
    }
    return result;
}

static void append_result(json_t *results, json_t *result, const Implementation *implementation,
                          const char *note) {
    const char *const file = implementation_loaded_file(implementation);
    if (file != NULL) {
        json_object_set_new(result, "library", json_of_text(file));
    }
    if (note != NULL) {
        json_object_set_new(result, "note", json_of_text(note));
    }
    json_array_append_new(results, result);
}

json_t *results_accuracy_json(const Sweep *sweep, const Summary *summaries) {
    json_t *const results = json_array();
    for (size_t i = 0; i < sweep->count; i++) {
        char *const caveat = implementation_caveat(&sweep->implementations[i]);
        append_result(results, json_of_summary(sweep->implementations[i].name, &summaries[i]),
                      &sweep->implementations[i], caveat);
        free(caveat);
    }
    json_t *const document = results_document(sweep->points);
    json_object_set_new(document, "results", results);
    return document;
}

static json_t *json_of_timing(const char *name, const Timing *timing) {
    return json_pack("{s:o, s:o, s:f, s:f, s:f, s:f, s:f}", "impl", json_of_text(name), "points",
                     json_of_count(timing->points), "ns_per_point", timing->median,
                     "ns_lower_quartile", timing->lower_quartile, "ns_upper_quartile",
                     timing->upper_quartile, "ns_min", timing->least, "ns_max", timing->greatest);
}

json_t *results_bench_json(const Bench *bench) {
    json_t *const results = json_array();
    for (size_t i = 0; i < bench->count; i++) {
        const Implementation *const timed = &bench->implementations[i];
        append_result(results, json_of_timing(timed->name, &bench->timings[i]), timed,
                      implementation_timing_note(timed));
    }
    json_t *const document = results_document(bench->points);
    json_object_set_new(document, "rounds", json_of_count(bench->rounds));
    json_object_set_new(document, "results", results);
    json_object_set_new(document, "floor", json_of_timing("copy", &bench->timings[bench->count]));
    return document;
}
