#include "harness/report/shared/worst_error.h"

#include "harness/figures/map_labels.h"
#include "harness/support/memory.h"

#include <stdlib.h>

static void add_block(void *context, const GradedBlock *block) {
    Tally *const tally = (Tally *)context + block->implementation * sweep_threads() + block->thread;
    for (size_t i = 0; i < block->count; i++) {
        PointError error = block->errors[i];
        error.summarized = error.limited;
        tally_add(tally, block->first + i, block->z[i], block->w[i], &error);
    }
}

WorstError *worst_errors_of_sweep(Sweep sweep, const char *set) {
    const size_t threads = sweep_threads();
    Tally *const tallies = allocate(sweep.count * threads, sizeof *tallies);
    sweep.screened = true;
    sweep_run(&sweep, add_block, tallies);
    WorstError *const worst = allocate(sweep.count, sizeof *worst);
    for (size_t k = 0; k < sweep.count; k++) {
        Tally tally = {0};
        for (size_t thread = 0; thread < threads; thread++) {
            tally_merge(&tally, &tallies[k * threads + thread]);
        }
        for (Measure m = 0; m < MEASURE_COUNT; m++) {
            const Worst *const point = &tally.measures[m].rel;
            if (tally.measures[m].points > 0) {
                const PointError error =
                    sweep_recheck(&sweep.implementations[k], point->z, point->w);
                worst_error_keep(&worst[k],
                                 &(WorstError){true, m, error.rel[m], error.ulp[m], point->z, set});
            }
        }
    }
    free(tallies);
    return worst;
}

void worst_error_keep(WorstError *kept, const WorstError *other) {
    if (other->found && (!kept->found || other->rel > kept->rel)) {
        *kept = *other;
    }
}

void add_worst_error(Table *table, const WorstError *worst) {
    if (worst->found) {
        table_number(table, worst->rel, 3);
    } else {
        table_blank(table);
    }
}

ShortText error_symbol(const Function *function, Measure measure) {
    const char *const symbol = measure_symbol(function, measure);
    return measure == MEASURE_SCALED ? short_text("scaled")
                                     : short_text(symbol[1] == '\0' ? "δ%s" : "δ(%s)", symbol);
}
