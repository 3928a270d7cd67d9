#include "harness/errors/tally.h"

#include "harness/cluster/cluster.h"
#include "harness/support/memory.h"

#include <math.h>
#include <stdlib.h>

static void keep_worse(Worst *kept, bool is_empty, const Worst *newer) {
    if (is_empty || worst_outranks(newer, kept)) {
        *kept = *newer;
    }
}

static void merge_measure(MeasureTally *into, const MeasureTally *from) {
    if (from->points > 0) {
        keep_worse(&into->rel, into->points == 0, &from->rel);
        keep_worse(&into->ulp, into->points == 0, &from->ulp);
        keep_worse(&into->abs, into->points == 0, &from->abs);
        into->points += from->points;
    }
    if (from->is_limited) {
        keep_worse(&into->limited_abs, !into->is_limited, &from->limited_abs);
        into->is_limited = true;
    }
}

void occurrence_merge(Occurrence *into, const Occurrence *from) {
    const uint64_t total = into->count + from->count;
    if (from->count > 0 && (into->count == 0 || from->number < into->number)) {
        *into = *from;
    }
    into->count = total;
}

/* Whether a point may change any of the largest errors in a measure that is summarized there. */
static bool may_be_worst(const MeasureTally *kept, Measure m, const PointError *error) {
    const Worst *const absolute = measure_is_limited(m, error) ? &kept->limited_abs : &kept->abs;
    return error->rel[m] >= kept->rel.error || error->ulp[m] >= kept->ulp.error ||
           error->abs[m] >= absolute->error;
}

void tally_add(Tally *tally, uint64_t number, double complex z, double complex w,
               const PointError *error) {
    tally->points++;
    tally->outside += error->status == POINT_OUTSIDE;
    if (error->status == POINT_NONFINITE) {
        occurrence_merge(&tally->nonfinite, &(Occurrence){1, number, z, w});
    }
    if (error->negative) {
        occurrence_merge(&tally->negative, &(Occurrence){1, number, z, w});
    }
    for (Measure m = 0; m < MEASURE_COUNT; m++) {
        MeasureTally *const kept = &tally->measures[m];
        if (!measure_is_summarized(m, error)) {
            continue;
        }
        if (may_be_worst(kept, m, error)) {
            const Worst absolute = {error->abs[m], number, z, w};
            merge_measure(kept, &(MeasureTally){.points = 1,
                                                .rel = {error->rel[m], number, z, w},
                                                .ulp = {error->ulp[m], number, z, w},
                                                .abs = absolute,
                                                .is_limited = measure_is_limited(m, error),
                                                .limited_abs = absolute});
        } else {
            kept->points++;
        }
    }
}

void tally_merge(Tally *into, const Tally *from) {
    into->points += from->points;
    into->outside += from->outside;
    occurrence_merge(&into->nonfinite, &from->nonfinite);
    occurrence_merge(&into->negative, &from->negative);
    for (Measure m = 0; m < MEASURE_COUNT; m++) {
        merge_measure(&into->measures[m], &from->measures[m]);
    }
}

void tally_recheck(Tally *tally, const Implementation *implementation) {
    for (Measure m = 0; m < MEASURE_COUNT; m++) {
        MeasureTally *const kept = &tally->measures[m];
        if (kept->points > 0) {
            kept->rel.error = sweep_recheck(implementation, kept->rel.z, kept->rel.w).rel[m];
            kept->ulp.error = sweep_recheck(implementation, kept->ulp.z, kept->ulp.w).ulp[m];
            kept->abs.error = sweep_recheck(implementation, kept->abs.z, kept->abs.w).abs[m];
        }
        if (kept->is_limited) {
            Worst *const worst = &kept->limited_abs;
            worst->error = sweep_recheck(implementation, worst->z, worst->w).abs[m];
        }
    }
}

void tally_merge_ranks(Tally *tally) {
    Tally *const all = allocate(cluster_size(), sizeof *all);
    cluster_gather(tally, sizeof *tally, all);
    *tally = (Tally){0};
    for (size_t rank = 0; rank < cluster_size(); rank++) {
        tally_merge(tally, &all[rank]);
    }
    free(all);
}

Measure measure_of_stated_accuracy(StatedAccuracy stated, const Tally *tally) {
    if (stated.kind == STATES_V_ALONE) {
        return MEASURE_RE;
    }
    if (stated.kind == STATES_EACH_PART) {
        const MeasureTally *const measures = tally->measures;
        return measures[MEASURE_IM].rel.error > measures[MEASURE_RE].rel.error ? MEASURE_IM
                                                                               : MEASURE_RE;
    }
    return MEASURE_MODULUS;
}

bool meets_stated_accuracy(StatedAccuracy stated, const Tally *tally) {
    const double error = tally->measures[measure_of_stated_accuracy(stated, tally)].rel.error;
    return error <= stated.max_rel && tally->nonfinite.count == 0;
}
