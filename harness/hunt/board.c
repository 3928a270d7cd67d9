#include "harness/hunt/board.h"

#include "harness/cluster/cluster.h"
#include "harness/support/memory.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>

static size_t entries_of(const Board *board) {
    return QUARRY_COUNT * ground_territories(board->ground);
}

Board board_open(const Ground *ground, bool in_ulp) {
    Board board = {.ground = ground, .in_ulp = in_ulp};
    board.worst = allocate(entries_of(&board), sizeof(Worst));
    return board;
}

void board_close(Board *board) {
    free(board->worst);
}

static void keep_worse(Worst *kept, const Worst *rival) {
    if (worst_outranks(rival, kept)) {
        *kept = *rival;
    }
}

static double size_of(const Board *board, Quarry quarry, double complex z,
                      const PointError *error) {
    if (!quarry_is_error(quarry)) {
        return quarry == QUARRY_NEGATIVE ? error->negative : error->standing == POINT_NONFINITE;
    }
    const Measure measure = quarry_measure(quarry);
    if (!measure_is_graded(measure, error) || !measure_is_limited(measure, z)) {
        return 0;
    }
    return board->in_ulp ? error->ulp[measure] * DBL_EPSILON : error->rel[measure];
}

void board_add(Board *board, uint64_t number, double complex z, double complex w,
               const PointError *error) {
    Worst *const entries = board->worst + ground_territory_of(board->ground, z);
    for (Quarry quarry = 0; quarry < QUARRY_COUNT; quarry++) {
        const double size = size_of(board, quarry, z, error);
        if (size > 0) {
            keep_worse(&entries[quarry * ground_territories(board->ground)],
                       &(Worst){size, number, z, w});
        }
    }
}

void board_merge(Board *into, const Board *from) {
    for (size_t i = 0; i < entries_of(into); i++) {
        keep_worse(&into->worst[i], &from->worst[i]);
    }
}

void board_merge_ranks(Board *board) {
    if (cluster_size() == 1) {
        return;
    }
    const size_t entries = entries_of(board);
    Worst *const all = allocate(cluster_size() * entries, sizeof *all);
    cluster_gather(board->worst, entries * sizeof *all, all);
    for (size_t rank = 0; rank < cluster_size(); rank++) {
        board_merge(board, &(Board){.worst = all + rank * entries});
    }
    free(all);
}

int lead_compare(const void *left, const void *right) {
    const Lead *const a = left;
    const Lead *const b = right;
    const int order = worst_outranks(&b->worst, &a->worst) - worst_outranks(&a->worst, &b->worst);
    return order != 0 ? order : (int)a->quarry - (int)b->quarry;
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
static void mark_peaks(const Relief *relief, Lead *leads, size_t count) {
    long *const peaks = allocate(count, sizeof *peaks);
    size_t found = 0;
    for (size_t i = 0; i < count; i++) {
        const long territory = (long)leads[i].territory;
        leads[i].is_peak = tops_its_neighbours(relief, territory);
        for (size_t k = 0; k < found && leads[i].is_peak; k++) {
            leads[i].is_peak = valley_parts(relief, territory, peaks[k]);
        }
        if (leads[i].is_peak) {
            peaks[found++] = territory;
        }
    }
    free(peaks);
}

Lead *board_leads(const Board *board, size_t *count) {
    const size_t territories = ground_territories(board->ground);
    Lead *const leads = allocate(entries_of(board), sizeof *leads);
    *count = 0;
    for (Quarry quarry = 0; quarry < QUARRY_COUNT; quarry++) {
        const size_t first = *count;
        for (size_t territory = 0; territory < territories; territory++) {
            const Worst *const worst = &board->worst[quarry * territories + territory];
            if (worst->error > 0) {
                leads[(*count)++] = (Lead){quarry, territory, *worst, false};
            }
        }
        qsort(leads + first, *count - first, sizeof *leads, lead_compare);
        mark_peaks(&(Relief){board->worst + quarry * territories,
                             (long)board->ground->size_of_x.intervals,
                             (long)board->ground->y.intervals},
                   leads + first, *count - first);
    }
    return leads;
}
