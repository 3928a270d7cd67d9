/* The paper's Tables 2 and 3: values and errors at chosen points. Each point has a row of ours
 * above a row of the paper's, so that the digits line up. */
#include "algorithms/libfaddeyeva/alg916_steps.h"
#include "harness/implementations/reference_method.h"
#include "harness/report/paper_figures/slope.h"
#include "harness/report/printed.h"
#include "harness/report/sections.h"
#include "harness/support/memory.h"
#include "harness/support/number.h"

#include <stdlib.h>
#include <string.h>

enum { PRINTED_DIGITS = 16 };

/* One part of one method: a column of both tables. */
typedef struct {
    const char *method, *name;
    const char *printed; /* how the paper's columns for it begin; NULL if it has none */
    Measure part;
} Entry;

static const Entry entries[] = {{"alg680", "alg680", "alg680", MEASURE_RE},
                                {"alg680", "alg680", "alg680", MEASURE_IM},
                                {"zaghloul2007", "zaghloul2007", "zaghloul2007", MEASURE_RE},
                                {PUBLISHED_PROGRAM, "program", "alg916", MEASURE_RE},
                                {PUBLISHED_PROGRAM, "program", "alg916", MEASURE_IM},
                                {"alg916", "revision", NULL, MEASURE_RE},
                                {"alg916", "revision", NULL, MEASURE_IM}};

static const char *letter_of(Measure part) {
    return part == MEASURE_RE ? "V" : "L";
}

/* The name, a joint and the part's letter, as in "alg680_dV". */
static NumberText label(const char *name, const char *joint, Measure part) {
    NumberText text;
    snprintf(text.text, sizeof text.text, "%s%s%s", name, joint, letter_of(part));
    return text;
}

static Table start_table(void) {
    Table table = {0};
    table_column(&table, "x", "x");
    table_column(&table, "y", "y");
    table_column(&table, "source", "source");
    return table;
}

static void start_row(Table *table, double complex z, const char *source) {
    add_numeral(table, number_exact(creal(z)).text);
    add_numeral(table, number_exact(cimag(z)).text);
    table_text(table, source);
}

static double complex value_at(const Study *study, const Entry *entry, double complex z) {
    double complex w = 0;
    implementation_evaluate(study_member(study, entry->method), 0, 1, &z, &w);
    return w;
}

static void add_our_values(Table *table, const Study *study, double complex z, Measure part) {
    start_row(table, z, "ours");
    Decimals decimals = reference_decimals(z, PRINTED_DIGITS);
    add_numeral(table, part == MEASURE_RE ? decimals.re : decimals.im);
    decimals_free(&decimals);
    for (size_t i = 0; i < COUNT_OF(entries); i++) {
        if (entries[i].part == part) {
            const double complex w = value_at(study, &entries[i], z);
            NumberText value;
            snprintf(value.text, sizeof value.text, "%.*e", PRINTED_DIGITS - 1,
                     part == MEASURE_RE ? creal(w) : cimag(w));
            add_numeral(table, value.text);
        }
    }
}

static void add_printed(Table *table, const Table *printed, size_t row, const Entry *entry,
                        const char *joint) {
    if (entry->printed == NULL) {
        table_blank(table);
    } else {
        add_numeral(table,
                    printed_text(printed, row, label(entry->printed, joint, entry->part).text));
    }
}

static void add_printed_values(Table *table, const Table *printed, size_t row, Measure part) {
    start_row(table, printed_point(printed, row), "paper");
    add_numeral(table, printed_text(printed, row, label("mathematica", "_", part).text));
    for (size_t i = 0; i < COUNT_OF(entries); i++) {
        if (entries[i].part == part) {
            add_printed(table, printed, row, &entries[i], "_");
        }
    }
}

static void add_values_table(Draft *draft, const Study *study, Measure part) {
    Table table = start_table();
    table_column(&table, label("true", "_", part).text, label("true", " ", part).text);
    for (size_t i = 0; i < COUNT_OF(entries); i++) {
        if (entries[i].part == part) {
            table_column(&table, label(entries[i].name, "_", part).text, entries[i].name);
        }
    }
    Table printed = printed_table(2);
    for (size_t row = 0; row < table_rows(&printed); row++) {
        add_our_values(&table, study, printed_point(&printed, row), part);
        add_printed_values(&table, &printed, row, part);
    }
    draft_add_table(draft, label("table2", "-", part).text, &table);
    table_free(&printed);
}

static void add_our_errors(Table *table, const Study *study, double complex z) {
    start_row(table, z, "ours");
    TrueValue truth;
    truth_compute(1, &z, &truth);
    for (size_t i = 0; i < COUNT_OF(entries); i++) {
        const PointError error = sweep_grade(study_member(study, entries[i].method), z,
                                             value_at(study, &entries[i], z), &truth);
        if (error.status == POINT_GRADED) {
            table_number(table, error.rel[entries[i].part], 2);
        } else {
            table_text(table, "not graded");
        }
    }
    FaddeyevaAlg916Plan plan;
    faddeyeva_alg916_plan(&plan, FADDEYEVA_ALG916_TINY_MIN);
    table_count(table, (uint64_t)faddeyeva_alg916_steps(&plan, z));
}

static void add_errors_table(Draft *draft, const Study *study) {
    Table table = start_table();
    for (size_t i = 0; i < COUNT_OF(entries); i++) {
        table_column(&table, label(entries[i].name, "_d", entries[i].part).text,
                     label(entries[i].name, " δ", entries[i].part).text);
    }
    table_column(&table, "max_terms", "terms");
    Table printed = printed_table(3);
    for (size_t row = 0; row < table_rows(&printed); row++) {
        add_our_errors(&table, study, printed_point(&printed, row));
        start_row(&table, printed_point(&printed, row), "paper");
        for (size_t i = 0; i < COUNT_OF(entries); i++) {
            add_printed(&table, &printed, row, &entries[i], "_d");
        }
        add_numeral(&table, printed_text(&printed, row, "max_terms"));
    }
    draft_add_table(draft, "table3", &table);
    table_free(&printed);
}

void add_point_tables(Draft *draft, const Study *study) {
    add_values_table(draft, study, MEASURE_RE);
    add_values_table(draft, study, MEASURE_IM);
    add_errors_table(draft, study);
}
