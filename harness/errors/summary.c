#include "harness/errors/summary.h"

#include "harness/errors/histogram.h"
#include "harness/support/memory.h"

#include <math.h>
#include <stdlib.h>

/* What one thread has seen of one implementation. */
typedef struct {
    Tally tally;
    Histogram histograms[MEASURE_COUNT];
} Share;

/* Whether the point counts in every measure and changes nothing else in the tally. Blocks come to
 * a thread in order, so an error that equals the worst is not the first. */
static bool is_unremarkable(const Tally *tally, double complex z, const PointError *error) {
    if (error->status != POINT_GRADED || error->only_v || error->negative || !(cimag(z) >= 0)) {
        return false;
    }
    unsigned records = 0;
#pragma GCC unroll 4
    for (Measure m = 0; m < MEASURE_COUNT; m++) {
        const MeasureTally *const kept = &tally->measures[m];
        records += (unsigned)(error->rel[m] > kept->rel.error) + (error->ulp[m] > kept->ulp.error) +
                   (kept->points == 0);
    }
    return records == 0;
}

static void add_block(void *context, const GradedBlock *block) {
    Share *const share = (Share *)context + block->implementation * sweep_threads() + block->thread;
    uint64_t unremarkable = 0;
    for (size_t i = 0; i < block->count; i++) {
        const PointError *const error = &block->errors[i];
        if (is_unremarkable(&share->tally, block->z[i], error)) {
            unremarkable++;
#pragma GCC unroll 4
            for (Measure m = 0; m < MEASURE_COUNT; m++) {
                histogram_add(&share->histograms[m], error->rel[m]);
            }
            continue;
        }
        tally_add(&share->tally, block->first + i, block->z[i], block->w[i], error);
        for (Measure m = 0; m < MEASURE_COUNT; m++) {
            if (measure_is_graded(m, error) && measure_is_summarized(m, block->z[i])) {
                histogram_add(&share->histograms[m], error->rel[m]);
            }
        }
    }
    share->tally.points += unremarkable;
    for (Measure m = 0; m < MEASURE_COUNT; m++) {
        share->tally.measures[m].points += unremarkable;
    }
}

/* The least error that `per_mille` thousandths of the points do not exceed. */
static double quantile(const Histogram *histogram, const MeasureTally *tally, uint64_t per_mille) {
    const uint64_t rank = (tally->points * per_mille + 999) / 1000;
    return rank == tally->points ? tally->rel.error
                                 : fmin(histogram_at_rank(histogram, rank), tally->rel.error);
}

static Summary combine(const Sweep *sweep, size_t k, Share *shares, size_t count) {
    Summary summary = {0};
    for (size_t i = 0; i < count; i++) {
        tally_merge(&summary.tally, &shares[i].tally);
    }
    tally_merge_ranks(&summary.tally);
    if (sweep_uses_screen(sweep)) {
        tally_recheck(&summary.tally, &sweep->implementations[k]);
    }
    for (Measure m = 0; m < MEASURE_COUNT; m++) {
        Histogram *const whole = &shares[0].histograms[m];
        for (size_t i = 1; i < count; i++) {
            histogram_merge(whole, &shares[i].histograms[m]);
            histogram_free(&shares[i].histograms[m]);
        }
        histogram_merge_ranks(whole);
        summary.median[m] = quantile(whole, &summary.tally.measures[m], 500);
        summary.p999[m] = quantile(whole, &summary.tally.measures[m], 999);
        histogram_free(whole);
    }
    return summary;
}

Summary *summary_of_sweep(const Sweep *sweep) {
    const size_t threads = sweep_threads();
    Share *const shares = allocate(sweep->count * threads, sizeof *shares);
    sweep_run(sweep, add_block, shares);
    Summary *const summaries = allocate(sweep->count, sizeof *summaries);
    for (size_t k = 0; k < sweep->count; k++) {
        summaries[k] = combine(sweep, k, shares + k * threads, threads);
    }
    free(shares);
    return summaries;
}
