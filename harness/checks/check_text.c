#include "harness/checks/check_output.h"
#include "harness/support/text.h"
#include "harness/tables/printing.h"
#include "harness/tables/table.h"

#include <stdlib.h>

enum { SHOWN_OF_A_KIND = 5 };

static void write_table(FILE *out, const Check *check, const CheckResult *results) {
    Table table = {0};
    table_columns(&table, "impl", "implementation", "verdict", "verdict", "points", "points",
                  "outside", "outside", NULL);
    for (Property p = 0; p < PROPERTY_COUNT; p++) {
        table_column(&table, property_names[p], property_names[p]);
    }
    for (const CheckResult *result = results; result < results + check->sweep.count; result++) {
        const Tally total = errors_by_region_total(&result->by_region);
        table_implementation(&table, result->implementation);
        table_text(&table, result->passed ? "pass" : "FAIL");
        table_count(&table, total.points);
        table_count(&table, total.outside);
        for (Property p = 0; p < PROPERTY_COUNT; p++) {
            table_text(&table, property_status(&result->properties[p]));
        }
    }
    printing_table(out, &table);
    table_free(&table);
}

static void write_line(FILE *out, const char *prefix, const char *text) {
    fputs(prefix, out);
    text_write_visible(out, text);
    fputc('\n', out);
}

static void write_failure(FILE *out, Explanation explanation) {
    write_line(out, "  ", explanation.message.text);
    write_line(out, "      ", explanation.command);
    free(explanation.command);
}

static void write_failures(FILE *out, const Check *check, const CheckResult *result) {
    write_line(out, "\nFAIL ", result->implementation->name);
    const CheckFailures *const failures = &result->failures;
    /* Only a few of each kind are shown, so that hundreds of one kind do not hide another. */
    size_t shown = 0;
    size_t of_this_kind = 0;
    for (size_t i = 0; i < failures->count; i++) {
        const CheckFailure *const failure = &failures->items[i];
        of_this_kind = i > 0 && failure[-1].kind == failure->kind ? of_this_kind + 1 : 1;
        if (of_this_kind <= SHOWN_OF_A_KIND) {
            write_failure(out, explain_failure(check, result, failure));
            shown++;
        }
    }
    if (shown < failures->count) {
        fprintf(out, "  and %zu more, which --json and --junit list\n", failures->count - shown);
    }
    for (Property p = 0; p < PROPERTY_COUNT; p++) {
        if (check_fails_on(check, result, p)) {
            write_failure(out, explain_property(check, result, p));
        }
    }
}

/* Why each property that does not fail the check is broken or skipped. */
static void write_notes(FILE *out, const Check *check, const CheckResult *result) {
    const char *heading = "\nNot held against it (see --fail-on):\n";
    for (Property p = 0; p < PROPERTY_COUNT; p++) {
        const PropertyResult *const tested_property = &result->properties[p];
        if (tested_property->tested == 0) {
            fprintf(out, "%s  %s: skipped: %s\n", heading, property_names[p],
                    tested_property->detail);
            heading = "";
        } else if (tested_property->broken > 0 && !check->fail_on.has[p]) {
            Explanation explanation = explain_property(check, result, p);
            fprintf(out, "%s  %s\n", heading, explanation.message.text);
            free(explanation.command);
            heading = "";
        }
    }
}

static void write_improvements(FILE *out, const CheckResult *result) {
    const Function *const function = result->by_region.spec->function;
    const Changes *const changes = &result->improvements;
    write_line(out, "\nMuch better than the baseline, which --update would tighten: ",
               result->implementation->name);
    for (size_t i = 0; i < changes->count && i < SHOWN_OF_A_KIND; i++) {
        const Change *const change = &changes->items[i];
        fprintf(out, "  %s: %s was %s and is %s\n", region_name(function, change->region).text,
                failure_subject(function, change->kind, change->measure).text,
                failure_amount_text(change->kind, change->old).text,
                failure_amount_text(change->kind, change->now).text);
    }
    if (changes->count > SHOWN_OF_A_KIND) {
        fprintf(out, "  and %zu more, which --json lists\n", changes->count - SHOWN_OF_A_KIND);
    }
}

void check_write_text(FILE *out, const Check *check, const CheckResult *results) {
    const size_t count = check->sweep.count;
    write_table(out, check, results);
    if (count == 1) {
        write_notes(out, check, results);
    }
    for (size_t k = 0; k < count; k++) {
        if (!results[k].passed) {
            write_failures(out, check, &results[k]);
        } else if (results[k].improvements.count > 0) {
            write_improvements(out, &results[k]);
        }
    }
    const size_t failed_count = check_failed_count(check, results);
    fprintf(out, "\n%zu passed, %zu failed.\n", count - failed_count, failed_count);
}

void check_write_update_text(FILE *out, const Baseline *recorded) {
    for (size_t k = 0; k < recorded->entry_count; k++) {
        fprintf(out, "recorded %s\n", recorded->entries[k].name);
    }
}
