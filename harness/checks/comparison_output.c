#include "harness/checks/comparison.h"
#include "harness/support/number.h"
#include "harness/tables/printing.h"
#include "harness/tables/results.h"

static void add_amount(Table *table, FailureKind kind, double value) {
    if (failure_is_count(kind)) {
        table_count(table, (uint64_t)value);
    } else {
        table_number(table, value, 3);
    }
}

/* Only the most serious change in each region and direction has a row. */
static void write_changes(FILE *out, const Function *function, const Changes *changes) {
    Table table = {0};
    table_columns(&table, "region", "region", "change", "new is", "figure", "in", "old", "old",
                  "new", "new", "worst", "at", NULL);
    for (size_t i = 0; i < changes->count; i++) {
        const Change *const change = &changes->items[i];
        if (i > 0 && change[-1].region == change->region &&
            change[-1].is_better == change->is_better) {
            continue;
        }
        table_text(&table, region_name(function, change->region).text);
        table_text(&table, change->is_better ? "better" : "WORSE");
        table_text(
            &table,
            short_text("%s %s", failure_kind_names[change->kind],
                       failure_is_count(change->kind) ? "count" : measure_names[change->measure])
                .text);
        add_amount(&table, change->kind, change->old);
        add_amount(&table, change->kind, change->now);
        table_text(&table, change->has_input ? function_input_text(function, change->z).text : "");
    }
    printing_table(out, &table);
    table_free(&table);
    fputs("\nEach row is the most serious change of its region; --json lists them all.\n", out);
}

static void write_time(FILE *out, const Comparison *comparison) {
    if (comparison->why_untimed != NULL) {
        fprintf(out, "Time: not measured, since %s.\n", comparison->why_untimed);
        return;
    }
    const Timing *const old = &comparison->timings[0];
    const Timing *const now = &comparison->timings[1];
    fprintf(out, "Time: old %s ns a point, new %s ns, on %s points of ",
            number_rounded(old->median, 3).text, number_rounded(now->median, 3).text,
            number_grouped(old->points).text);
    text_write_visible(out, comparison->timed_points->options);
    if (timing_can_rank(old, now)) {
        const bool is_faster = now->median < old->median;
        fprintf(out, ". New is %s by a factor of %s.\n", is_faster ? "faster" : "slower",
                number_rounded(is_faster ? old->median / now->median : now->median / old->median, 3)
                    .text);
    } else {
        fprintf(out, ". Cannot rank them: %s.\n", timing_why_unranked(old, now));
    }
    for (size_t k = 0; k < 2; k++) {
        const char *const note = implementation_timing_note(&comparison->sweep.implementations[k]);
        if (note != NULL) {
            fprintf(out, "%s: %s.\n", k == 0 ? "Old" : "New", note);
        }
    }
}

void comparison_write_text(FILE *out, const Comparison *comparison) {
    if (comparison->changes.count > 0) {
        write_changes(out, sweep_function(&comparison->sweep)->function, &comparison->changes);
    }
    fprintf(out,
            "Regions: %zu better, %zu worse, %zu both, %zu the same within the tolerance and "
            "rounding.\n",
            comparison->better, comparison->worse, comparison->mixed, comparison->same);
    write_time(out, comparison);
}

static json_t *json_of_time(const Comparison *comparison) {
    if (comparison->why_untimed != NULL) {
        return json_null();
    }
    const Timing *const old = &comparison->timings[0];
    const Timing *const now = &comparison->timings[1];
    const char *const direction = now->median < old->median ? "faster" : "slower";
    return json_pack(
        "{s:o, s:o, s:o, s:s?, s:s?, s:o, s:I}", "old_ns", json_of_number(old->median), "new_ns",
        json_of_number(now->median), "ratio", json_of_number(now->median / old->median), "change",
        timing_can_rank(old, now) ? direction : NULL, "why_unranked", timing_why_unranked(old, now),
        "point_set", json_of_text(comparison->timed_points->options), "points",
        (json_int_t)old->points);
}

json_t *comparison_json(const Comparison *comparison) {
    const Sweep *const sweep = &comparison->sweep;
    json_t *const document = results_document(sweep->points);
    json_object_set_new(document, "old", json_of_text(sweep->implementations[0].name));
    json_object_set_new(document, "new", json_of_text(sweep->implementations[1].name));
    json_object_set_new(document, "regions",
                        json_pack("{s:I, s:I, s:I, s:I}", "better", (json_int_t)comparison->better,
                                  "worse", (json_int_t)comparison->worse, "both",
                                  (json_int_t)comparison->mixed, "same",
                                  (json_int_t)comparison->same));
    json_object_set_new(document, "changes",
                        changes_json(sweep_function(sweep)->function, &comparison->changes));
    json_object_set_new(document, "time", json_of_time(comparison));
    return document;
}
