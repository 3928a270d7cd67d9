/* Claims about the paper's whole grid. The methods are symmetric in x, so half of it serves. */
#include "harness/report/claims/probe.h"
#include "harness/report/claims/topics.h"
#include "harness/report/printed.h"
#include "harness/support/memory.h"
#include "harness/support/number.h"

#include <math.h>
#include <stdlib.h>

static const Statement accuracy = {"§6.1", "The program is accurate over the grid",
                                   "about 13 digits"};
static const Statement agreement = {
    "Fig. 1", "The program matches Algorithm 680 in L, and in V except near x = 6.3",
    "about 13 digits"};
static const Statement trade = {"Table 4", "δV and δL for each tiny", "20 values"};
static const Statement signs = {"§7", "No negative V or L, at any tiny", "none"};

/* One implementation against the program at its smallest tiny. */
typedef struct {
    double largest[2];      /* by Measure: V and L */
    uint64_t negative;      /* points with V < 0 or L < 0 */
    uint64_t apart;         /* points at which V agrees to fewer than about 13 digits */
    double first_x, last_x; /* of those */
} Comparison;

static void merge(Comparison *into, const Comparison *from) {
    if (from->apart > 0) {
        into->first_x = into->apart > 0 ? fmin(into->first_x, from->first_x) : from->first_x;
        into->last_x = fmax(into->last_x, from->last_x);
    }
    into->apart += from->apart;
    into->negative += from->negative;
    for (Measure part = MEASURE_RE; part <= MEASURE_IM; part++) {
        if (from->largest[part] > into->largest[part]) {
            into->largest[part] = from->largest[part];
        }
    }
}

static void take_block(void *context, const GradedBlock *block) {
    Comparison sum = {0};
    for (size_t i = 0; i < block->count; i++) {
        const PointError *const error = &block->errors[i];
        const bool graded = error->status == POINT_GRADED;
        const double dV = graded ? error->rel[MEASURE_RE] : HUGE_VAL;
        merge(&sum, &(Comparison){.largest = {dV, graded ? error->rel[MEASURE_IM] : HUGE_VAL},
                                  .negative = creal(block->w[i]) < 0 || cimag(block->w[i]) < 0,
                                  .apart = !is_accurate(dV),
                                  .first_x = creal(block->z[i]),
                                  .last_x = creal(block->z[i])});
    }
#pragma omp critical(claims_comparison)
    merge((Comparison *)context + block->implementation, &sum);
}

/* One for each row of Table 4, then one for Algorithm 680. */
static Comparison *compare_on(const PointSet *points, const Table *table4) {
    ImplementationList list = {0};
    implementation_list_include(&list, PUBLISHED_PROGRAM);
    for (size_t row = 1; row < table_rows(table4); row++) {
        char *const name =
            text_format(PUBLISHED_PROGRAM ",tiny=%s", printed_text(table4, row, "tiny"));
        implementation_list_include(&list, name);
        free(name);
    }
    implementation_list_include(&list, "alg680");
    Comparison *const comparisons = allocate(list.count, sizeof *comparisons);
    sweep_run(&(Sweep){.points = points,
                       .implementations = list.members,
                       .count = list.count,
                       .standard = &list.members[0],
                       .activity = "claims"},
              take_block, comparisons);
    implementation_list_close(&list);
    return comparisons;
}

static void judge_size(Ledger *ledger) {
    PointSet grid;
    Problem problem;
    require(point_set_named(&grid, "paper", &problem), &problem);
    ledger_add(ledger, (Statement){"§6.1", "The grid's number of points", "2,840,710"},
               verdict_of_one(ON_THE_PAGE, grid.count == 2840710), "%s",
               number_grouped(grid.count).text);
    point_set_free(&grid);
}

static void judge_accuracy(Ledger *ledger, const Tally *tally) {
    const double dV = largest_error(tally, MEASURE_RE);
    const double dL = largest_error(tally, MEASURE_IM);
    ledger_add(ledger, accuracy, verdict_of_two(ON_THE_SAME, is_accurate(dV), is_accurate(dL)),
               "δV up to %s, δL up to %s", number_rounded(dV, 2).text, number_rounded(dL, 2).text);
}

static void judge_agreement(Ledger *ledger, const Comparison *alg680, uint64_t points) {
    const bool only_near =
        alg680->apart == 0 || (fabs(alg680->first_x - 6.3) <= 1 && fabs(alg680->last_x - 6.3) <= 1);
    ledger_add(ledger, agreement,
               verdict_of_two(ON_THE_SAME, is_accurate(alg680->largest[MEASURE_IM]), only_near),
               "L within %s; V at %.1f%% of points, the rest with x from %.2f to %.2f",
               numeral_of_bound(alg680->largest[MEASURE_IM]).text,
               100 - 100 * (double)alg680->apart / (double)points, alg680->first_x, alg680->last_x);
}

static void judge_trade(Ledger *ledger, const Comparison *comparisons, const Table *table4) {
    static const char *const columns[] = {[MEASURE_RE] = "dV_max", [MEASURE_IM] = "dL_max"};
    Score score = {0};
    TextBuffer buffer;
    FILE *const misses = text_open(&buffer);
    for (size_t row = 1; row < table_rows(table4); row++) {
        for (Measure part = MEASURE_RE; part <= MEASURE_IM; part++) {
            const double ours = comparisons[row].largest[part];
            const bool matches = matches_numeral(ours, printed_text(table4, row, columns[part]));
            score_add(&score, matches);
            if (!matches) {
                fprintf(misses, "; %s at %s is %s, not %s", part == MEASURE_RE ? "δV" : "δL",
                        number_exact(printed_number(table4, row, "tiny")).text,
                        number_rounded(ours, 2).text,
                        number_exact(printed_number(table4, row, columns[part])).text);
            }
        }
    }
    char *const missed = text_close(&buffer);
    ledger_add(ledger, trade, verdict_of_score(ON_THE_SAME, score), "%zu match%s", score.met,
               missed);
    free(missed);
}

static void judge_signs(Ledger *ledger, const Comparison *comparisons, size_t count) {
    uint64_t negative = 0;
    for (size_t k = 0; k < count; k++) {
        negative += comparisons[k].negative;
    }
    ledger_add(ledger, signs, verdict_of_one(ON_THE_SAME, negative == 0),
               "%s on the grid for x ≥ 0, at Table 4's %zu values of tiny",
               negative == 0 ? "none" : number_grouped(negative).text, count);
}

void judge_grid(Ledger *ledger, const Study *study, const Table *table4) {
    judge_size(ledger);
    if (study->quick) {
        ledger_skip(ledger, accuracy);
        ledger_skip(ledger, agreement);
        ledger_skip(ledger, trade);
        ledger_skip(ledger, signs);
        return;
    }
    const Axis *const x = &study->grid.x;
    PointSet half = probe_grid((Axis){AXIS_LINEAR, 0, x->hi, x->nodes / 2 + 1}, study->grid.y);
    Comparison *const comparisons = compare_on(&half, table4);
    judge_accuracy(ledger, &study_summary(study, PUBLISHED_PROGRAM)->tally);
    judge_agreement(ledger, &comparisons[table_rows(table4)], half.count);
    judge_trade(ledger, comparisons, table4);
    judge_signs(ledger, comparisons, table_rows(table4));
    free(comparisons);
    point_set_free(&half);
}
