#include "harness/errors/summary.h"

#include "harness/errors/histogram.h"
#include "harness/support/memory.h"

#include <math.h>
#include <stdlib.h>

/* What one thread has seen of one implementation. */
typedef struct {
    Tally tally;
    Histogram histograms[MEASURE_COUNT];
} ThreadSummary;

/* Most points have none, and only need counting. A thread gets its points in rising order, so a tie
 * is no new maximum. */
static bool has_new_maximum(const Tally *tally, const PointError *error) {
    unsigned new_maxima = 0;
#pragma GCC unroll 4
    for (Measure m = 0; m < MEASURE_COUNT; m++) {
        const MeasureTally *const kept = &tally->measures[m];
        if (measure_is_summarized(m, error)) {
            new_maxima += (unsigned)(error->rel[m] > kept->rel.error) +
                          (error->ulp[m] > kept->ulp.error) + (error->abs[m] > kept->abs.error) +
                          (kept->points == 0);
            new_maxima += measure_is_limited(m, error) &&
                          (!kept->is_limited || error->abs[m] > kept->limited_abs.error);
        }
    }
    return new_maxima > 0;
}

static void add_block(void *context, const GradedBlock *block) {
    ThreadSummary *const mine =
        (ThreadSummary *)context + block->implementation * sweep_threads() + block->thread;
    for (size_t i = 0; i < block->count; i++) {
        const PointError *const error = &block->errors[i];
        const bool is_ordinary = error->status == POINT_GRADED && !error->negative &&
                                 !has_new_maximum(&mine->tally, error);
        if (is_ordinary) {
            mine->tally.points++;
        } else {
            tally_add(&mine->tally, block->first + i, block->z[i], block->w[i], error);
        }
#pragma GCC unroll 4
        for (Measure m = 0; m < MEASURE_COUNT; m++) {
            if (measure_is_summarized(m, error)) {
                mine->tally.measures[m].points += is_ordinary;
                histogram_add(&mine->histograms[m], error->rel[m]);
            }
        }
    }
}

/* The least error that `per_mille` thousandths of the points do not exceed. */
static double quantile(const Histogram *histogram, const MeasureTally *tally, uint64_t per_mille) {
    const uint64_t rank = (tally->points * per_mille + 999) / 1000;
    return rank == tally->points ? tally->rel.error
                                 : fmin(histogram_at_rank(histogram, rank), tally->rel.error);
}

static Summary combine(const Sweep *sweep, size_t k, ThreadSummary *by_thread, size_t count) {
    Summary summary = {0};
    for (size_t i = 0; i < count; i++) {
        tally_merge(&summary.tally, &by_thread[i].tally);
    }
    tally_merge_ranks(&summary.tally);
    if (sweep_uses_screen(sweep)) {
        tally_recheck(&summary.tally, &sweep->implementations[k]);
    }
    for (Measure m = 0; m < MEASURE_COUNT; m++) {
        Histogram *const whole = &by_thread[0].histograms[m];
        for (size_t i = 1; i < count; i++) {
            histogram_merge(whole, &by_thread[i].histograms[m]);
            histogram_free(&by_thread[i].histograms[m]);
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
    ThreadSummary *const by_thread = allocate(sweep->count * threads, sizeof *by_thread);
    sweep_run(sweep, add_block, by_thread);
    Summary *const summaries = allocate(sweep->count, sizeof *summaries);
    for (size_t k = 0; k < sweep->count; k++) {
        summaries[k] = combine(sweep, k, by_thread + k * threads, threads);
    }
    free(by_thread);
    return summaries;
}
