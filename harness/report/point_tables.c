/* The paper's Tables 2 and 3: values and errors at chosen points. Each point has a row of ours
 * above a row of the paper's, so that the digits line up. */
#include "algorithms/libfaddeyeva/alg916/paths.h"
#include "harness/implementations/reference_method.h"
#include "harness/report/sections.h"
#include "harness/report/shared/one_method.h"
#include "harness/report/shared/printed_tables.h"
#include "harness/support/memory.h"
#include "harness/support/number.h"

enum { PRINTED_DIGITS = 16 };

/* V or L of one method: a column of Tables 2 and 3. */
typedef struct {
    const char *method, *name;
    const char *printed; /* the prefix of its columns in the printed tables, or NULL */
    Measure part;
} MethodColumn;

static const MethodColumn method_columns[] = {
    {"alg680", "alg680", "alg680", MEASURE_RE},
    {"alg680", "alg680", "alg680", MEASURE_IM},
    {"zaghloul2007", "zaghloul2007", "zaghloul2007", MEASURE_RE},
    {PUBLISHED_PROGRAM, "program", "alg916", MEASURE_RE},
    {PUBLISHED_PROGRAM, "program", "alg916", MEASURE_IM},
    {"alg916", "revision", NULL, MEASURE_RE},
    {"alg916", "revision", NULL, MEASURE_IM}};

/* The name, the separator and V or L: "alg680" and "_d" give "alg680_dV". */
static ShortText label(const char *name, const char *separator, Measure part) {
    return short_text("%s%s%s", name, separator, part == MEASURE_RE ? "V" : "L");
}

static Table start_table(void) {
    Table table = {0};
    table_columns(&table, "x", "x", "y", "y", "source", "source", NULL);
    return table;
}

static void start_row(Table *table, double complex z, const char *source) {
    add_numeral(table, number_exact(creal(z)).text);
    add_numeral(table, number_exact(cimag(z)).text);
    table_text(table, source);
}

static void add_our_values(Table *table, double complex z, Measure part) {
    start_row(table, z, "ours");
    Decimals decimals = reference_decimals(&default_function, z, PRINTED_DIGITS);
    add_numeral(table, part == MEASURE_RE ? decimals.re : decimals.im);
    decimals_free(&decimals);

    for (size_t i = 0; i < COUNT_OF(method_columns); i++) {
        if (method_columns[i].part == part) {
            const double complex w = one_method_value(method_columns[i].method, creal(z), cimag(z));
            add_numeral(table, short_text("%.*e", PRINTED_DIGITS - 1,
                                          part == MEASURE_RE ? creal(w) : cimag(w))
                                   .text);
        }
    }
}

static void add_printed(Table *table, const Table *printed, size_t row, const MethodColumn *column,
                        const char *separator) {
    if (column->printed == NULL) {
        table_blank(table);
    } else {
        add_numeral(table, printed_text(printed, row,
                                        label(column->printed, separator, column->part).text));
    }
}

static void add_printed_values(Table *table, const Table *printed, size_t row, Measure part) {
    start_row(table, printed_point(printed, row), "paper");
    add_numeral(table, printed_text(printed, row, label("mathematica", "_", part).text));
    for (size_t i = 0; i < COUNT_OF(method_columns); i++) {
        if (method_columns[i].part == part) {
            add_printed(table, printed, row, &method_columns[i], "_");
        }
    }
}

static void add_values_table(ReportOutput *output, Measure part) {
    Table table = start_table();
    table_column(&table, label("true", "_", part).text, label("true", " ", part).text);
    for (size_t i = 0; i < COUNT_OF(method_columns); i++) {
        if (method_columns[i].part == part) {
            table_column(&table, label(method_columns[i].name, "_", part).text,
                         method_columns[i].name);
        }
    }
    Table printed = printed_table(2);
    for (size_t row = 0; row < table_rows(&printed); row++) {
        add_our_values(&table, printed_point(&printed, row), part);
        add_printed_values(&table, &printed, row, part);
    }
    report_output_add_table(output, label("table2", "-", part).text, &table);
    table_free(&printed);
}

static void add_our_errors(Table *table, const Measurements *measurements, double complex z) {
    start_row(table, z, "ours");
    TrueValue truth;
    truth_compute(&default_function, 1, &z, &truth);
    for (size_t i = 0; i < COUNT_OF(method_columns); i++) {
        const char *const method = method_columns[i].method;
        const PointError error = sweep_grade(measurements_implementation(measurements, method), z,
                                             one_method_value(method, creal(z), cimag(z)), &truth);
        if (error.status == POINT_GRADED) {
            table_number(table, error.rel[method_columns[i].part], 2);
        } else {
            table_text(table, "not graded");
        }
    }
    FaddeyevaAlg916Plan plan;
    faddeyeva_alg916_plan(&plan, FADDEYEVA_ALG916_TINY_MIN);
    table_count(table, (uint64_t)faddeyeva_alg916_steps(&plan, z));
}

static void add_errors_table(ReportOutput *output, const Measurements *measurements) {
    Table table = start_table();
    for (size_t i = 0; i < COUNT_OF(method_columns); i++) {
        table_column(&table, label(method_columns[i].name, "_d", method_columns[i].part).text,
                     label(method_columns[i].name, " δ", method_columns[i].part).text);
    }
    table_column(&table, "max_terms", "terms");
    Table printed = printed_table(3);
    for (size_t row = 0; row < table_rows(&printed); row++) {
        add_our_errors(&table, measurements, printed_point(&printed, row));
        start_row(&table, printed_point(&printed, row), "paper");
        for (size_t i = 0; i < COUNT_OF(method_columns); i++) {
            add_printed(&table, &printed, row, &method_columns[i], "_d");
        }
        add_numeral(&table, printed_text(&printed, row, "max_terms"));
    }
    report_output_add_table(output, "table3", &table);
    table_free(&printed);
}

void add_point_tables(ReportOutput *output, const Measurements *measurements) {
    add_values_table(output, MEASURE_RE);
    add_values_table(output, MEASURE_IM);
    add_errors_table(output, measurements);
}
