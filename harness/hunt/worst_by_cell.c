#include "harness/hunt/worst_by_cell.h"

#include "harness/cluster/cluster.h"
#include "harness/support/memory.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>

static size_t entries_of(const WorstByCell *worst_by_cell) {
    return FINDING_KIND_COUNT * search_window_cell_count(worst_by_cell->window);
}

WorstByCell worst_by_cell_open(const SearchWindow *window, bool in_ulp) {
    WorstByCell worst_by_cell = {.window = window, .in_ulp = in_ulp};
    worst_by_cell.worst = allocate(entries_of(&worst_by_cell), sizeof(Worst));
    return worst_by_cell;
}

static void keep_worse(Worst *kept, const Worst *other) {
    if (worst_outranks(other, kept)) {
        *kept = *other;
    }
}

static double size_of(const WorstByCell *worst_by_cell, FindingKind kind, const PointError *error) {
    if (!finding_is_error(kind)) {
        return kind == FINDING_NEGATIVE ? error->negative : error->status == POINT_NONFINITE;
    }
    const Measure measure = finding_measure(kind);
    if (!measure_is_limited(measure, error)) {
        return 0;
    }
    return worst_by_cell->in_ulp ? error->ulp[measure] * DBL_EPSILON : error->rel[measure];
}

void worst_by_cell_add(WorstByCell *worst_by_cell, uint64_t number, double complex z,
                       double complex w, const PointError *error) {
    Worst *const entries = worst_by_cell->worst + search_window_cell_of(worst_by_cell->window, z);
    for (FindingKind kind = 0; kind < FINDING_KIND_COUNT; kind++) {
        const double size = size_of(worst_by_cell, kind, error);
        if (size > 0) {
            keep_worse(&entries[kind * search_window_cell_count(worst_by_cell->window)],
                       &(Worst){size, number, z, w});
        }
    }
}

void worst_by_cell_merge(WorstByCell *into, const WorstByCell *from) {
    for (size_t i = 0; i < entries_of(into); i++) {
        keep_worse(&into->worst[i], &from->worst[i]);
    }
}

void worst_by_cell_merge_ranks(WorstByCell *worst_by_cell) {
    if (cluster_size() == 1) {
        return;
    }
    const size_t entries = entries_of(worst_by_cell);
    Worst *const all = allocate(cluster_size() * entries, sizeof *all);
    cluster_gather(worst_by_cell->worst, entries * sizeof *all, all);
    for (size_t rank = 0; rank < cluster_size(); rank++) {
        worst_by_cell_merge(worst_by_cell, &(WorstByCell){.worst = all + rank * entries});
    }
    free(all);
}

int candidate_compare(const void *left, const void *right) {
    const Candidate *const a = left;
    const Candidate *const b = right;
    const int order = worst_outranks(&b->worst, &a->worst) - worst_outranks(&a->worst, &b->worst);
    return order != 0 ? order : (int)a->kind - (int)b->kind;
}

/* The entries of one kind, as a grid. */
typedef struct {
    const Worst *worst;
    long columns, rows;
} CellErrors;

static double error_at(const CellErrors *errors, long column, long row) {
    const bool is_inside =
        column >= 0 && column < errors->columns && row >= 0 && row < errors->rows;
    return is_inside ? errors->worst[row * errors->columns + column].error : 0;
}

static bool no_neighbour_is_worse(const CellErrors *errors, long cell) {
    for (long k = 0; k < 9; k++) {
        if (error_at(errors, cell % errors->columns + k % 3 - 1,
                     cell / errors->columns + k / 3 - 1) > errors->worst[cell].error) {
            return false;
        }
    }
    return true;
}

/* Whether some cell on the straight line between the two has a much smaller error than `from`. */
static bool error_dips_between(const CellErrors *errors, long from, long to) {
    const long across = to % errors->columns - from % errors->columns;
    const long up = to / errors->columns - from / errors->columns;
    const long steps = labs(across) > labs(up) ? labs(across) : labs(up);
    for (long step = 1; step < steps; step++) {
        const double error = error_at(errors, from % errors->columns + across * step / steps,
                                      from / errors->columns + up * step / steps);
        if (PEAK_SEPARATION_FACTOR * fmax(error, DBL_EPSILON) < errors->worst[from].error) {
            return true;
        }
    }
    return false;
}

/* The candidates are all of one kind, the worst first. */
static void mark_peaks(const CellErrors *errors, Candidate *candidates, size_t count) {
    long *const peaks = allocate(count, sizeof *peaks);
    size_t found = 0;
    for (size_t i = 0; i < count; i++) {
        const long cell = (long)candidates[i].cell;
        candidates[i].is_peak = no_neighbour_is_worse(errors, cell);
        for (size_t k = 0; k < found && candidates[i].is_peak; k++) {
            candidates[i].is_peak = error_dips_between(errors, cell, peaks[k]);
        }
        if (candidates[i].is_peak) {
            peaks[found++] = cell;
        }
    }
    free(peaks);
}

Candidate *worst_by_cell_candidates(const WorstByCell *worst_by_cell, size_t *count) {
    const size_t cells = search_window_cell_count(worst_by_cell->window);
    Candidate *const candidates = allocate(entries_of(worst_by_cell), sizeof *candidates);
    *count = 0;
    for (FindingKind kind = 0; kind < FINDING_KIND_COUNT; kind++) {
        const size_t first = *count;
        for (size_t cell = 0; cell < cells; cell++) {
            const Worst *const worst = &worst_by_cell->worst[kind * cells + cell];
            if (worst->error > 0) {
                candidates[(*count)++] = (Candidate){kind, cell, *worst, false};
            }
        }
        qsort(candidates + first, *count - first, sizeof *candidates, candidate_compare);
        mark_peaks(&(CellErrors){worst_by_cell->worst + kind * cells,
                                 (long)worst_by_cell->window->abs_x.intervals,
                                 (long)worst_by_cell->window->y.intervals},
                   candidates + first, *count - first);
    }
    return candidates;
}
