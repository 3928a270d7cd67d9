/* What a search of the whole upper half plane finds in each implementation. */
#include "harness/hunt/hunt_output.h"
#include "harness/report/printed.h"
#include "harness/report/sections.h"
#include "harness/support/memory.h"
#include "harness/support/number.h"

#include <stdlib.h>

enum { BUDGET = 4000000, SLOW_BUDGET = 200000, QUICK_BUDGET = 2000 };

static void add_row(Table *table, const char *name, const HuntFinding *found) {
    static const char *const faults[] = {"NaN or ∞", "δV", "δL", "scaled", "V < 0"};
    table_code(table, name);
    table_text(table, faults[found->kind]);
    if (finding_is_error(found->kind)) {
        table_number(table, found->error.rel[finding_measure(found->kind)], 3);
    } else {
        table_blank(table);
    }
    add_numeral(table, number_exact(creal(found->z)).text);
    add_numeral(table, number_exact(cimag(found->z)).text);
}

/* The worst of each kind. The summary has already shown which go negative. */
static void add_rows(Table *table, const char *name, const HuntResult *hunt_result) {
    bool shown[FINDING_KIND_COUNT] = {[FINDING_NEGATIVE] = true};
    for (size_t i = 0; i < hunt_result->finding_count; i++) {
        if (!shown[hunt_result->findings[i].kind]) {
            shown[hunt_result->findings[i].kind] = true;
            add_row(table, name, &hunt_result->findings[i]);
        }
    }
}

void add_hunt_table(Draft *draft, Study *study) {
    Table table = {0};
    table_column(&table, "impl", "method");
    table_column(&table, "fault", "fault");
    table_column(&table, "rel", "size");
    table_column(&table, "x", "x");
    table_column(&table, "y", "y");
    const Effort effort =
        study->quick ? (Effort){QUICK_BUDGET, QUICK_BUDGET} : (Effort){BUDGET, SLOW_BUDGET};
    study->hunted = allocate(study->featured, sizeof *study->hunted);
    Hunt hunt = {0};
    json_t *const results = json_array();
    for (size_t i = 0; i < study->featured; i++) {
        if (study_may_hunt(study, i)) {
            hunt = study_hunt(study, i, effort);
            const HuntResult hunt_result = hunt_run(&hunt);
            study->hunted[i] = hunt_result.tally;
            tally_recheck(&study->hunted[i], hunt.implementation);
            add_rows(&table, hunt.implementation->name, &hunt_result);
            json_array_append_new(results, hunt_result_json(&hunt, &hunt_result));
            free(hunt_result.findings);
        }
    }
    draft_add_json(draft, "hunt", hunt_result_document(&hunt, results));
    draft_add_table(draft, "hunt", &table);
    draft_define(draft, "hunt_points", "%s", number_grouped(effort.usual).text);
    draft_define(draft, "slow_hunt_points", "%s", number_grouped(effort.slow).text);
}
