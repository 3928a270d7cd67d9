#include "harness/hunt/worst_by_cell.h"

#include "harness/cluster/cluster.h"
#include "harness/support/memory.h"

#include <math.h>
#include <stdlib.h>

static size_t entries_of(const WorstByCell *worst_by_cell) {
    return search_window_cell_count(worst_by_cell->window) * FINDING_KIND_COUNT * INPUT_GROUP_COUNT;
}

static Worst *cells_of(const WorstByCell *worst_by_cell, InputGroup group, FindingKind kind) {
    return worst_by_cell->worst +
           search_window_cell_count(worst_by_cell->window) * (group * FINDING_KIND_COUNT + kind);
}

WorstByCell worst_by_cell_open(const SearchWindow *window, HuntUnit unit) {
    WorstByCell worst_by_cell = {.window = window, .unit = unit};
    worst_by_cell.worst = allocate(entries_of(&worst_by_cell), sizeof(Worst));
    return worst_by_cell;
}

static void keep_worse(Worst *kept, const Worst *newer) {
    if (worst_outranks(newer, kept)) {
        *kept = *newer;
    }
}

double worst_by_cell_size(const WorstByCell *worst_by_cell, FindingKind kind,
                          const PointError *error) {
    if (!finding_is_error(kind)) {
        return kind == FINDING_NEGATIVE ? error->negative : error->status == POINT_NONFINITE;
    }
    const Measure measure = finding_measure(kind);
    if (!measure_is_limited(measure, error)) {
        return 0;
    }
    if (worst_by_cell->unit == HUNT_ULP) {
        return error->ulp[measure] * worst_by_cell->window->precision->epsilon;
    }
    return worst_by_cell->unit == HUNT_ABS ? error->abs[measure] : error->rel[measure];
}

static InputGroup group_of(double complex z) {
    return input_is_extreme(z) ? INPUTS_EXTREME : INPUTS_ORDINARY;
}

void worst_by_cell_add(WorstByCell *worst_by_cell, uint64_t number, double complex z,
                       double complex w, const PointError *error) {
    const size_t cell = search_window_cell_of(worst_by_cell->window, z);
    const InputGroup group = group_of(z);
    for (FindingKind kind = 0; kind < FINDING_KIND_COUNT; kind++) {
        const double size = worst_by_cell_size(worst_by_cell, kind, error);
        if (size > 0) {
            keep_worse(&cells_of(worst_by_cell, group, kind)[cell], &(Worst){size, number, z, w});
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
    const SearchWindow *window;
    InputGroup group;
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

/* Cells of extreme inputs lie between an axis and the nearest other ordinary inputs. That they have
 * no ordinary entry does not show that the error is small there. */
static bool is_passed_over(const CellErrors *errors, long cell) {
    if (errors->group != INPUTS_ORDINARY || errors->worst[cell].error > 0) {
        return false;
    }
    const SearchRectangle sides = search_window_cell(errors->window, (size_t)cell, 0);
    return input_is_extreme(search_window_point(errors->window,
                                                sides.x.lo + (sides.x.hi - sides.x.lo) / 2,
                                                sides.y.lo + (sides.y.hi - sides.y.lo) / 2, 1));
}

/* Whether some cell on the straight line between the two has a much smaller error than `from`. */
static bool error_dips_between(const CellErrors *errors, long from, long to) {
    const long across = to % errors->columns - from % errors->columns;
    const long up = to / errors->columns - from / errors->columns;
    const long steps = labs(across) > labs(up) ? labs(across) : labs(up);
    for (long step = 1; step < steps; step++) {
        const long cell = from + up * step / steps * errors->columns + across * step / steps;
        const double error = fmax(errors->worst[cell].error, errors->window->precision->epsilon);
        if (PEAK_SEPARATION_FACTOR * error < errors->worst[from].error &&
            !is_passed_over(errors, cell)) {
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

/* Writes the group's entries of one kind, and returns their number. */
static size_t list_candidates(const WorstByCell *worst_by_cell, InputGroup group, FindingKind kind,
                              Candidate *candidates) {
    const SearchWindow *const window = worst_by_cell->window;
    const size_t cells = search_window_cell_count(window);
    Worst *const compared = allocate(cells, sizeof *compared);
    size_t count = 0;
    for (size_t cell = 0; cell < cells; cell++) {
        compared[cell] = cells_of(worst_by_cell, INPUTS_ORDINARY, kind)[cell];
        keep_worse(&compared[cell], &cells_of(worst_by_cell, group, kind)[cell]);
        if (compared[cell].error > 0) {
            candidates[count++] = (Candidate){kind, cell, compared[cell], false};
        }
    }
    qsort(candidates, count, sizeof *candidates, candidate_compare);
    mark_peaks(&(CellErrors){compared, (long)window->x.intervals, (long)window->y.intervals, window,
                             group},
               candidates, count);
    free(compared);
    size_t kept = 0;
    for (size_t i = 0; i < count; i++) {
        if (group_of(candidates[i].worst.z) == group) {
            candidates[kept++] = candidates[i];
        }
    }
    return kept;
}

Candidate *worst_by_cell_candidates(const WorstByCell *worst_by_cell, InputGroup group,
                                    size_t *count) {
    Candidate *const candidates =
        allocate(entries_of(worst_by_cell) / INPUT_GROUP_COUNT, sizeof *candidates);
    *count = 0;
    for (FindingKind kind = 0; kind < FINDING_KIND_COUNT; kind++) {
        *count += list_candidates(worst_by_cell, group, kind, candidates + *count);
    }
    return candidates;
}
