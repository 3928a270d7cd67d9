/* What a search finds in each implementation. */
#include "harness/hunt/hunt_output.h"
#include "harness/report/sections.h"
#include "harness/report/shared/authorship.h"
#include "harness/report/shared/one_method.h"
#include "harness/report/shared/printed_tables.h"
#include "harness/support/memory.h"
#include "harness/support/number.h"

#include <float.h>
#include <stdlib.h>

enum { BUDGET = 4000000, SLOW_BUDGET = 200000, QUICK_BUDGET = 2000 };

/* A row for the worst finding of each kind, except a negative value, which other tables count. */
static void add_rows(Table *table, const Implementation *implementation, const HuntResult *result) {
    const Function *const function = implementation_function(implementation)->function;
    for (size_t i = 0; i < result->finding_count; i++) {
        const HuntFinding *const finding = &result->findings[i];
        if (finding->kind == FINDING_NEGATIVE ||
            finding != hunt_result_worst(result, finding->kind)) {
            continue;
        }
        add_method_name(table, implementation);
        if (finding_is_error(finding->kind)) {
            const Measure measure = finding_measure(finding->kind);
            table_text(table, error_symbol(function, measure).text);
            table_number(table, finding->error.rel[measure], 3);
        } else {
            table_text(table, "NaN or ∞");
            table_blank(table);
        }
        add_numeral(table, number_exact(creal(finding->z)).text);
        if (function->takes_y) {
            add_numeral(table, number_exact(cimag(finding->z)).text);
        }
    }
}

static WorstError largest_found(const HuntResult *result) {
    WorstError worst = {0};
    for (size_t group = 0; group < INPUT_GROUP_COUNT; group++) {
        const HuntFinding *const finding = &result->largest[group];
        const Measure measure = finding_measure(finding->kind);
        worst_error_keep(&worst,
                         &(WorstError){finding->size > 0, measure, finding->error.rel[measure],
                                       finding->error.ulp[measure], finding->z, NULL});
    }
    return worst;
}

void add_hunt_table(ReportOutput *output, Measurements *measurements) {
    Table table = {0};
    table_columns(&table, "impl", "method", "fault", "fault", "rel", "size", "x", "x", NULL);
    if (measurements->function->function->takes_y) {
        table_column(&table, "y", "y");
    }
    const HuntBudget budget = measurements->quick ? (HuntBudget){QUICK_BUDGET, QUICK_BUDGET}
                                                  : (HuntBudget){BUDGET, SLOW_BUDGET};
    measurements->hunt_tallies =
        allocate(measurements->compared_count, sizeof *measurements->hunt_tallies);
    measurements->hunt_worst =
        allocate(measurements->compared_count, sizeof *measurements->hunt_worst);
    Hunt hunt = {0};
    json_t *const results = json_array();
    for (size_t i = 0; i < measurements->compared_count; i++) {
        if (measurements_may_hunt(measurements, i)) {
            hunt = measurements_hunt(measurements, i, budget);
            const HuntResult result = hunt_run(&hunt);
            measurements->hunt_tallies[i] = result.tally;
            measurements->hunt_worst[i] = largest_found(&result);
            add_rows(&table, hunt.implementation, &result);
            json_array_append_new(results, hunt_result_json(&hunt, &result));
            free(result.findings);
        }
    }
    report_output_add_json(output, "hunt", hunt_result_document(&hunt, results));
    report_output_add_table(output, "hunt", &table);
    const double least_w = cabs(one_method_value("reference", DBL_MAX, 0));
    report_output_fill(output, "error_of_zero", "%s", number_rounded(least_w / DBL_MIN, 3).text);
    report_output_fill(output, "hunt_points", "%s", number_grouped(budget.usual).text);
    report_output_fill(output, "slow_hunt_points", "%s", number_grouped(budget.slow).text);
}
