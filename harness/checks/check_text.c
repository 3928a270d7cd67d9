#include "harness/checks/check_output.h"
#include "harness/checks/explanation.h"
#include "harness/support/text.h"
#include "harness/tables/table.h"

enum { SHOWN_OF_A_KIND = 5 };

static void write_table(FILE *out, const Gate *gate, const CheckResult *verdicts) {
    Table table = {0};
    table_column(&table, "impl", "implementation");
    table_column(&table, "verdict", "verdict");
    table_column(&table, "points", "points");
    table_column(&table, "outside", "outside");
    for (Property p = 0; p < PROPERTY_COUNT; p++) {
        table_column(&table, property_names[p], property_names[p]);
    }
    for (const CheckResult *verdict = verdicts; verdict < verdicts + gate->sweep.count; verdict++) {
        const Tally total = errors_by_region_total(&verdict->survey);
        table_code(&table, verdict->implementation->name);
        table_text(&table, verdict->passed ? "pass" : "FAIL");
        table_count(&table, total.points);
        table_count(&table, total.outside);
        for (Property p = 0; p < PROPERTY_COUNT; p++) {
            table_text(&table, property_status(&verdict->properties[p]));
        }
    }
    table_write_text(out, &table);
    table_free(&table);
}

static void write_line(FILE *out, const char *lead, const char *text) {
    fputs(lead, out);
    text_write_visible(out, text);
    fputc('\n', out);
}

static void write_failure(FILE *out, Explanation explanation) {
    write_line(out, "  ", explanation.message);
    write_line(out, "      ", explanation.command);
    explanation_free(&explanation);
}

static void write_failures(FILE *out, const Gate *gate, const CheckResult *verdict) {
    write_line(out, "\nFAIL ", verdict->implementation->name);
    const CheckFailures *const findings = &verdict->findings;
    /* Each kind gets a share of the lines, so that a flood of one does not hide another. */
    size_t shown = 0;
    size_t of_this_kind = 0;
    for (size_t i = 0; i < findings->count; i++) {
        const CheckFailure *const finding = &findings->items[i];
        of_this_kind = i > 0 && finding[-1].kind == finding->kind ? of_this_kind + 1 : 1;
        if (of_this_kind <= SHOWN_OF_A_KIND) {
            write_failure(out, explain_failure(gate, verdict, finding));
            shown++;
        }
    }
    if (shown < findings->count) {
        fprintf(out, "  and %zu more, which --json and --junit list\n", findings->count - shown);
    }
    for (Property p = 0; p < PROPERTY_COUNT; p++) {
        if (gate_fails_on(gate, verdict, p)) {
            write_failure(out, explain_property(gate, verdict, p));
        }
    }
}

/* Why each property that does not fail the gate is broken or skipped. */
static void write_notes(FILE *out, const Gate *gate, const CheckResult *verdict) {
    const char *heading = "\nNot held against it (see --fail-on):\n";
    for (Property p = 0; p < PROPERTY_COUNT; p++) {
        const PropertyResult *const result = &verdict->properties[p];
        if (result->tested == 0) {
            fprintf(out, "%s  %s: skipped: %s\n", heading, property_names[p], result->detail);
            heading = "";
        } else if (result->broken > 0 && !gate->gating.has[p]) {
            Explanation explanation = explain_property(gate, verdict, p);
            fprintf(out, "%s  %s\n", heading, explanation.message);
            explanation_free(&explanation);
            heading = "";
        }
    }
}

void check_write_text(FILE *out, const Gate *gate, const CheckResult *verdicts) {
    const size_t count = gate->sweep.count;
    write_table(out, gate, verdicts);
    if (count == 1) {
        write_notes(out, gate, verdicts);
    }
    for (size_t k = 0; k < count; k++) {
        if (!verdicts[k].passed) {
            write_failures(out, gate, &verdicts[k]);
        }
    }
    const size_t failures = gate_failures(gate, verdicts);
    fprintf(out, "\n%zu passed, %zu failed.\n", count - failures, failures);
}
