/* A hunt's record of the worst point so far in each cell of its window, for each kind of finding.
 */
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

/* Whether the kind has a size. A nonfinite result or a negative V has none, and is ranked as if it
 * were an error of 1. */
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
    Worst *worst; /* by kind, then cell; an error of 0 marks an empty entry */
} WorstByCell;

/* The caller frees `worst`. */
WorstByCell worst_by_cell_open(const SearchWindow *window, bool in_ulp);

void worst_by_cell_add(WorstByCell *worst_by_cell, uint64_t number, double complex z,
                       double complex w, const PointError *error);

/* As with a tally, order makes no difference. Merging the same points again changes nothing. */
void worst_by_cell_merge(WorstByCell *into, const WorstByCell *from);
void worst_by_cell_merge_ranks(WorstByCell *worst_by_cell);

/* One cell's worst point of one kind: a place to search further, and perhaps a finding. */
typedef struct {
    FindingKind kind;
    size_t cell;
    Worst worst;
    bool is_peak;
} Candidate;

/* An entry is a peak if no neighbouring cell is worse, and if the straight line to each worse peak
 * of its kind crosses a cell whose error is smaller than its own by this factor. So a fault that
 * covers many adjoining cells gives one peak. */
enum { PEAK_SEPARATION_FACTOR = 4 };

/* Every entry that is not empty, by kind and then worst first. The caller frees them. */
Candidate *worst_by_cell_candidates(const WorstByCell *worst_by_cell, size_t *count);

/* For qsort: the largest error first, whatever its kind. */
int candidate_compare(const void *left, const void *right);

#endif
