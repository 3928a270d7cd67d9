/* The worst point so far of each kind in each territory, and the distinct peaks among them. */
#ifndef HUNT_WORST_BY_CELL_H
#define HUNT_WORST_BY_CELL_H

#include "harness/errors/tally.h"
#include "harness/hunt/search_window.h"

typedef enum {
    FINDING_NONFINITE,
    FINDING_RE,
    FINDING_IM,
    FINDING_SCALED,
    FINDING_NEGATIVE,
    FINDING_KIND_COUNT
} FindingKind;

/* The other two kinds have no size, and count as an error of 1. */
static inline bool finding_is_error(FindingKind kind) {
    return kind >= FINDING_RE && kind <= FINDING_SCALED;
}

static inline Measure finding_measure(FindingKind kind) {
    static const Measure measures[FINDING_KIND_COUNT] = {
        [FINDING_IM] = MEASURE_IM, [FINDING_SCALED] = MEASURE_SCALED};
    return measures[kind];
}

typedef struct {
    const SearchWindow *window;
    bool in_ulp;  /* errors are then held in units of 2^52 ulp, which is near the relative error */
    Worst *worst; /* by quarry, then territory; an error of 0 is nothing */
} WorstByCell;

WorstByCell worst_by_cell_open(const SearchWindow *window, bool in_ulp);
void worst_by_cell_close(WorstByCell *board);

void worst_by_cell_add(WorstByCell *board, uint64_t number, double complex z, double complex w,
                       const PointError *error);

/* As with a tally, order makes no difference. Merging the same points again changes nothing. */
void worst_by_cell_merge(WorstByCell *into, const WorstByCell *from);
void worst_by_cell_merge_ranks(WorstByCell *board);

typedef struct {
    FindingKind kind;
    size_t territory;
    Worst worst;
    bool is_peak;
} Candidate;

/* Every entry that is not empty, by quarry, and the worst first. The caller frees them.
 *
 * An entry is a peak if no neighbour is worse, and the straight way to each worse peak passes a
 * territory that is BOARD_PROMINENCE times better. */
enum { BOARD_PROMINENCE = 4 };
Candidate *worst_by_cell_leads(const WorstByCell *board, size_t *count);

/* Orders leads by their error, worst first, whatever their quarry. */
int candidate_compare(const void *left, const void *right);

#endif
