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
    const FunctionSpec *const spec =
        points != NULL ? point_set_function(points) : &default_function;
    const ShortText domain = domain_text(&spec->domain);
    return json_pack("{s:i, s:s, s:s, s:s?, s:o}", "format", RESULTS_FORMAT, "function",
                     function_spec_name(spec).text, "precision", spec->precision->name, "domain",
                     domain.text[0] == '\0' ? NULL : domain.text, "origin", origin);
}

/* Null if no point was graded, since an error of zero would read as a perfect result. */
static json_t *if_graded(const MeasureTally *tally, double error) {
    return tally->points > 0 ? json_real(error) : json_null();
}

static json_t *json_of_measure(const MeasureTally *tally) {
    const bool graded = tally->points > 0;
    return json_pack(
        "{s:o, s:o?, s:o, s:o, s:o?, s:o?, s:o}", "max_abs", if_graded(tally, tally->abs.error),
        "worst_abs", graded ? json_of_point(tally->abs.z) : NULL, "max_rel",
        if_graded(tally, tally->rel.error), "max_ulp", if_graded(tally, tally->ulp.error), "worst",
        graded ? json_of_point(tally->rel.z) : NULL, "worst_ulp",
        graded ? json_of_point(tally->ulp.z) : NULL, "points", json_of_count(tally->points));
}

static json_t *json_of_first(const Occurrence *occurrence) {
    return occurrence->count == 0 ? json_null() : json_of_point(occurrence->z);
}

static json_t *start_result(const Implementation *implementation, uint64_t points,
                            const char *note) {
    const char *const file = implementation_loaded_file(implementation);
    return json_pack("{s:o, s:o*, s:o*, s:o*, s:o}", "impl", json_of_text(implementation->name),
                     "label",
                     implementation->label != NULL ? json_of_text(implementation->label) : NULL,
                     "library", file != NULL ? json_of_text(file) : NULL, "note",
                     note != NULL ? json_of_text(note) : NULL, "points", json_of_count(points));
}

json_t *results_tally_json(const Implementation *implementation, const Tally *tally) {
    char *const caveat = implementation_caveat(implementation);
    json_t *const result = start_result(implementation, tally->points, caveat);
    free(caveat);
    json_object_update_new(result, json_pack("{s:o, s:o, s:o, s:o, s:o}", "nonfinite",
                                             json_of_count(tally->nonfinite.count), "negative",
                                             json_of_count(tally->negative.count), "outside",
                                             json_of_count(tally->outside), "first_nonfinite",
                                             json_of_first(&tally->nonfinite), "first_negative",
                                             json_of_first(&tally->negative)));
    for (Measure measure = 0; measure < MEASURE_COUNT; measure++) {
        json_object_set_new(result, measure_names[measure],
                            json_of_measure(&tally->measures[measure]));
    }
    return result;
}

json_t *results_accuracy_json(const Sweep *sweep, const Summary *summaries) {
    json_t *const results = json_array();
    for (size_t i = 0; i < sweep->count; i++) {
        const Summary *const summary = &summaries[i];
        json_t *const result = results_tally_json(&sweep->implementations[i], &summary->tally);
        for (Measure measure = 0; measure < MEASURE_COUNT; measure++) {
            const MeasureTally *const tally = &summary->tally.measures[measure];
            json_t *const object = json_object_get(result, measure_names[measure]);
            json_object_set_new(object, "p999_rel", if_graded(tally, summary->p999[measure]));
            json_object_set_new(object, "median_rel", if_graded(tally, summary->median[measure]));
        }
        json_array_append_new(results, result);
    }
    json_t *const document = results_document(sweep->points);
    json_object_set_new(document, "exhaustive", json_boolean(sweep->points->is_exhaustive));
    json_object_set_new(document, "results", results);
    return document;
}

/* Returns `result`. */
static json_t *with_timing(json_t *result, const Timing *timing) {
    json_object_update_new(result,
                           json_pack("{s:f, s:f, s:f, s:f, s:f}", "ns_per_point", timing->median,
                                     "ns_lower_quartile", timing->lower_quartile,
                                     "ns_upper_quartile", timing->upper_quartile, "ns_min",
                                     timing->least, "ns_max", timing->greatest));
    json_object_set_new(result, "ns_first_pass", json_real(timing->first_pass));
    return result;
}

static json_t *json_of_unranked(const Bench *bench, size_t place) {
    json_t *const names = json_array();
    for (size_t i = 0; i < bench->count; i++) {
        if (i != place && !timing_can_rank(&bench->timings[place], &bench->timings[i])) {
            json_array_append_new(names, json_of_text(bench->implementations[i].name));
        }
    }
    return names;
}

json_t *results_bench_json(const Bench *bench) {
    json_t *const results = json_array();
    for (size_t i = 0; i < bench->count; i++) {
        const Implementation *const timed = &bench->implementations[i];
        const Timing *const timing = &bench->timings[i];
        json_t *const result =
            start_result(timed, timing->points, implementation_timing_note(timed));
        json_object_update_new(with_timing(result, timing),
                               json_pack("{s:s?, s:o}", "isa", implementation_isa(timed),
                                         "too_close_to", json_of_unranked(bench, i)));
        json_array_append_new(results, result);
    }
    json_t *const document = results_document(bench->points);
    json_object_set_new(document, "rounds", json_of_count(bench->rounds));
    json_object_set_new(document, "results", results);
    json_object_set_new(document, "floor",
                        with_timing(json_object(), &bench->timings[bench->count]));
    return document;
}
