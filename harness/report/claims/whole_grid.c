/* Claims about the paper's whole grid. The methods are symmetric in x, so half of it serves. */
#include "harness/report/claims/topics.h"
#include "harness/report/shared/one_method.h"
#include "harness/report/shared/printed_tables.h"
#include "harness/support/memory.h"
#include "harness/support/number.h"

#include <math.h>
#include <stdlib.h>

static const Claim accuracy = {"§6.1", "The program is accurate over the grid", "high accuracy"};
static const Claim agreement = {
    "Fig. 1", "The program matches Algorithm 680 in L, and in V except near x = 6.3 at small y",
    "around 13 significant digits"};
static const Claim tiny_errors = {"Table 4", "δV and δL for each tiny", "20 values"};
static const Claim signs = {"§7", "No negative V or L, at any tiny", "none"};

/* How one implementation differs from the published program at full accuracy. */
typedef struct {
    double largest[2];      /* the largest relative differences in V and L, indexed by Measure */
    uint64_t negative;      /* points with V < 0 or L < 0 */
    uint64_t disagreeing;   /* points at which V agrees to fewer digits than is_accurate asks */
    double first_x, last_x; /* the least and the greatest x of those points */
} GridDifference;

static void merge(GridDifference *into, const GridDifference *from) {
    if (from->disagreeing > 0) {
        into->first_x = into->disagreeing > 0 ? fmin(into->first_x, from->first_x) : from->first_x;
        into->last_x = fmax(into->last_x, from->last_x);
    }
    into->disagreeing += from->disagreeing;
    into->negative += from->negative;
    for (Measure part = MEASURE_RE; part <= MEASURE_IM; part++) {
        into->largest[part] = fmax(into->largest[part], from->largest[part]);
    }
}

static void add_block(void *context, const GradedBlock *block) {
    GridDifference sum = {0};
    for (size_t i = 0; i < block->count; i++) {
        const PointError *const error = &block->errors[i];
        const bool graded = error->status == POINT_GRADED;
        const double dV = graded ? error->rel[MEASURE_RE] : HUGE_VAL;
        merge(&sum, &(GridDifference){.largest = {dV, graded ? error->rel[MEASURE_IM] : HUGE_VAL},
                                      .negative = creal(block->w[i]) < 0 || cimag(block->w[i]) < 0,
                                      .disagreeing = !is_accurate(dV),
                                      .first_x = creal(block->z[i]),
                                      .last_x = creal(block->z[i])});
    }
#pragma omp critical(claims_difference)
    merge((GridDifference *)context + block->implementation, &sum);
}

/* Returns one result for each row of Table 4, then one for Algorithm 680. */
static GridDifference *compare_on(const PointSet *points, const Table *table4) {
    ImplementationList methods = {0};
    include_program_at_each_tiny(&methods, table4);
    implementation_list_include(&methods, "alg680");
    GridDifference *const differences = allocate(methods.count, sizeof *differences);
    sweep_run(&(Sweep){.points = points,
                       .implementations = methods.members,
                       .count = methods.count,
                       .standard = &methods.members[0],
                       .activity = "claims"},
              add_block, differences);
    implementation_list_close(&methods);
    return differences;
}

static void judge_size(ClaimTable *claim_table) {
    PointSet grid = points_named("paper");
    claim_table_add(claim_table, (Claim){"§6.1", "The grid's number of points", "2,840,710"},
                    verdict_of_one(EVIDENCE_PRINTED, grid.count == 2840710), "%s",
                    number_grouped(grid.count).text);
    point_set_free(&grid);
}

static void judge_accuracy(ClaimTable *claim_table, const Tally *tally) {
    const double dV = largest_error(tally, MEASURE_RE);
    const double dL = largest_error(tally, MEASURE_IM);
    claim_table_add(
        claim_table, accuracy, verdict_of_two(EVIDENCE_DIRECT, is_accurate(dV), is_accurate(dL)),
        "δV up to %s, δL up to %s", number_rounded(dV, 2).text, number_rounded(dL, 2).text);
}

static void judge_agreement(ClaimTable *claim_table, const GridDifference *alg680,
                            uint64_t points) {
    const bool only_near = alg680->disagreeing == 0 ||
                           (fabs(alg680->first_x - 6.3) <= 1 && fabs(alg680->last_x - 6.3) <= 1);
    claim_table_add(
        claim_table, agreement,
        verdict_of_two(EVIDENCE_DIRECT, is_accurate(alg680->largest[MEASURE_IM]), only_near),
        "L within %s; V at %.1f%% of points, the rest with x from %.2f to %.2f",
        numeral_of_bound(alg680->largest[MEASURE_IM]).text,
        100 - 100 * (double)alg680->disagreeing / (double)points, alg680->first_x, alg680->last_x);
}

/* A figure with the right digits and the wrong exponent is a misprint. It gets a row of its own,
 * and does not count against the rest of the table. */
static void judge_tiny_errors(ClaimTable *claim_table, const GridDifference *differences,
                              const Table *table4) {
    static const char *const columns[] = {[MEASURE_RE] = "dV_max", [MEASURE_IM] = "dL_max"};
    PassCount passes = {0};
    TextBuffer buffer;
    FILE *const remarks = text_open(&buffer);
    for (size_t row = 1; row < table_rows(table4); row++) {
        for (Measure part = MEASURE_RE; part <= MEASURE_IM; part++) {
            const double ours = differences[row].largest[part];
            const char *const numeral = printed_text(table4, row, columns[part]);
            const NumberText printed = number_exact(printed_number(table4, row, columns[part]));
            const ShortText entry =
                short_text("%s at tiny = %s", part == MEASURE_RE ? "δV" : "δL",
                           number_exact(printed_number(table4, row, "tiny")).text);
            if (matches_numeral(ours, numeral)) {
                pass_count_add(&passes, true);
            } else if (differs_only_in_exponent(ours, numeral)) {
                claim_table_add(claim_table, (Claim){"Table 4", entry.text, printed.text},
                                CLAIM_MISPRINTED, "%s: only the exponent differs",
                                number_rounded(ours, 2).text);
                fprintf(remarks, "; %s is misprinted", entry.text);
            } else {
                pass_count_add(&passes, false);
                fprintf(remarks, "; %s is %s, not %s", entry.text, number_rounded(ours, 2).text,
                        printed.text);
            }
        }
    }
    char *const remarked = text_close(&buffer);
    claim_table_add(claim_table, tiny_errors, verdict_of_count(EVIDENCE_DIRECT, passes),
                    "%zu match%s", passes.met, remarked);
    free(remarked);
}

static void judge_signs(ClaimTable *claim_table, const GridDifference *differences, size_t count) {
    uint64_t negative = 0;
    for (size_t k = 0; k < count; k++) {
        negative += differences[k].negative;
    }
    claim_table_add(claim_table, signs, verdict_of_one(EVIDENCE_DIRECT, negative == 0),
                    "%s on the grid for x ≥ 0, at Table 4's %zu values of tiny",
                    negative == 0 ? "none" : number_grouped(negative).text, count);
}

void judge_grid(ClaimTable *claim_table, const Measurements *measurements, const Table *table4) {
    judge_size(claim_table);
    if (measurements->quick) {
        claim_table_skip(claim_table, accuracy);
        claim_table_skip(claim_table, agreement);
        claim_table_skip(claim_table, tiny_errors);
        claim_table_skip(claim_table, signs);
        return;
    }
    const Axis *const x = &measurements->grid.x;
    PointSet half =
        points_on_grid((Axis){AXIS_LINEAR, 0, x->hi, x->nodes / 2 + 1}, measurements->grid.y);
    GridDifference *const differences = compare_on(&half, table4);
    judge_accuracy(claim_table, &measurements_summary(measurements, PUBLISHED_PROGRAM)->tally);
    judge_agreement(claim_table, &differences[table_rows(table4)], half.count);
    judge_tiny_errors(claim_table, differences, table4);
    judge_signs(claim_table, differences, table_rows(table4));
    free(differences);
    point_set_free(&half);
}
