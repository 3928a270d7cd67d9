#include "harness/hunt/worst_by_cell.h"

#include "harness/cluster/cluster.h"
#include "harness/support/memory.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>

static size_t entries_of(const WorstByCell *board) {
    return FINDING_KIND_COUNT * search_window_territories(board->window);
}

WorstByCell worst_by_cell_open(const SearchWindow *window, bool in_ulp) {
    WorstByCell board = {.window = window, .in_ulp = in_ulp};
    board.worst = allocate(entries_of(&board), sizeof(Worst));
    return board;
}

void worst_by_cell_close(WorstByCell *board) {
    free(board->worst);
}

static void keep_worse(Worst *kept, const Worst *rival) {
    if (worst_outranks(rival, kept)) {
        *kept = *rival;
    }
}

static double size_of(const WorstByCell *board, FindingKind kind, double complex z,
                      const PointError *error) {
    if (!finding_is_error(kind)) {
        return kind == FINDING_NEGATIVE ? error->negative : error->status == POINT_NONFINITE;
    }
    const Measure measure = finding_measure(kind);
    if (!measure_is_graded(measure, error) || !measure_is_limited(measure, z)) {
        return 0;
    }
    return board->in_ulp ? error->ulp[measure] * DBL_EPSILON : error->rel[measure];
}

void worst_by_cell_add(WorstByCell *board, uint64_t number, double complex z, double complex w,
                       const PointError *error) {
    Worst *const entries = board->worst + search_window_territory_of(board->window, z);
    for (FindingKind kind = 0; kind < FINDING_KIND_COUNT; kind++) {
        const double size = size_of(board, kind, z, error);
        if (size > 0) {
            keep_worse(&entries[kind * search_window_territories(board->window)],
                       &(Worst){size, number, z, w});
        }
    }
}

void worst_by_cell_merge(WorstByCell *into, const WorstByCell *from) {
    for (size_t i = 0; i < entries_of(into); i++) {
        keep_worse(&into->worst[i], &from->worst[i]);
    }
}

void worst_by_cell_merge_ranks(WorstByCell *board) {
    if (cluster_size() == 1) {
        return;
    }
    const size_t entries = entries_of(board);
    Worst *const all = allocate(cluster_size() * entries, sizeof *all);
    cluster_gather(board->worst, entries * sizeof *all, all);
    for (size_t rank = 0; rank < cluster_size(); rank++) {
        worst_by_cell_merge(board, &(WorstByCell){.worst = all + rank * entries});
    }
    free(all);
}

int candidate_compare(const void *left, const void *right) {
    const Candidate *const a = left;
    const Candidate *const b = right;
    const int order = worst_outranks(&b->worst, &a->worst) - worst_outranks(&a->worst, &b->worst);
    return order != 0 ? order : (int)a->kind - (int)b->kind;
}

/* One quarry's errors, as a relief map. */
typedef struct {
    const Worst *worst;
    long columns, rows;
} Relief;

static double height_at(const Relief *relief, long column, long row) {
    const bool is_inside =
        column >= 0 && column < relief->columns && row >= 0 && row < relief->rows;
    return is_inside ? relief->worst[row * relief->columns + column].error : 0;
}

static bool tops_its_neighbours(const Relief *relief, long territory) {
    for (long k = 0; k < 9; k++) {
        if (height_at(relief, territory % relief->columns + k % 3 - 1,
                      territory / relief->columns + k / 3 - 1) > relief->worst[territory].error) {
            return false;
        }
    }
    return true;
}

/* Whether the straight way from one territory to a worse one dips well below the first. */
static bool valley_parts(const Relief *relief, long from, long to) {
    const long across = to % relief->columns - from % relief->columns;
    const long up = to / relief->columns - from / relief->columns;
    const long steps = labs(across) > labs(up) ? labs(across) : labs(up);
    for (long step = 1; step < steps; step++) {
        const double height = height_at(relief, from % relief->columns + across * step / steps,
                                        from / relief->columns + up * step / steps);
        if (BOARD_PROMINENCE * fmax(height, DBL_EPSILON) < relief->worst[from].error) {
            return true;
        }
    }
    return false;
}

/* The leads are of one quarry, the worst first. */
static void mark_peaks(const Relief *relief, Candidate *candidates, size_t count) {
    long *const peaks = allocate(count, sizeof *peaks);
    size_t found = 0;
    for (size_t i = 0; i < count; i++) {
        const long territory = (long)candidates[i].territory;
        candidates[i].is_peak = tops_its_neighbours(relief, territory);
        for (size_t k = 0; k < found && candidates[i].is_peak; k++) {
            candidates[i].is_peak = valley_parts(relief, territory, peaks[k]);
        }
        if (candidates[i].is_peak) {
            peaks[found++] = territory;
        }
    }
    free(peaks);
}

Candidate *worst_by_cell_leads(const WorstByCell *board, size_t *count) {
    const size_t territories = search_window_territories(board->window);
    Candidate *const candidates = allocate(entries_of(board), sizeof *candidates);
    *count = 0;
    for (FindingKind kind = 0; kind < FINDING_KIND_COUNT; kind++) {
        const size_t first = *count;
        for (size_t territory = 0; territory < territories; territory++) {
            const Worst *const worst = &board->worst[kind * territories + territory];
            if (worst->error > 0) {
                candidates[(*count)++] = (Candidate){kind, territory, *worst, false};
            }
        }
        qsort(candidates + first, *count - first, sizeof *candidates, candidate_compare);
        mark_peaks(&(Relief){board->worst + kind * territories,
                             (long)board->window->size_of_x.intervals,
                             (long)board->window->y.intervals},
                   candidates + first, *count - first);
    }
    return candidates;
}
