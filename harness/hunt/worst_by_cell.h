/* A hunt's record of the worst point so far in each cell of its window, for each kind of finding,
 * and for ordinary and extreme inputs apart. */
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
    FINDING_MODULUS,
    FINDING_KIND_COUNT
} FindingKind;

/* Whether the kind has a size. A nonfinite result or a negative one has none, and is ranked as if
 * it were an error of 1. */
static inline bool finding_is_error(FindingKind kind) {
    return kind != FINDING_NONFINITE && kind != FINDING_NEGATIVE;
}

static inline Measure finding_measure(FindingKind kind) {
    static const Measure measures[FINDING_KIND_COUNT] = {[FINDING_IM] = MEASURE_IM,
                                                         [FINDING_SCALED] = MEASURE_SCALED,
                                                         [FINDING_MODULUS] = MEASURE_MODULUS};
    return measures[kind];
}

/* The error that a hunt seeks: relative, in ulp, or absolute. */
typedef enum { HUNT_REL, HUNT_ULP, HUNT_ABS } HuntUnit;

typedef enum { INPUTS_ORDINARY, INPUTS_EXTREME, INPUT_GROUP_COUNT } InputGroup;

typedef struct {
    const SearchWindow *window;
    HuntUnit unit;
    Worst *worst; /* by group, then kind, then cell; an error of 0 marks an empty entry */
} WorstByCell;

/* The caller frees `worst`. */
WorstByCell worst_by_cell_open(const SearchWindow *window, HuntUnit unit);

/* The point's error of that kind, or 0 if no limit applies to it there. One in ulp is multiplied by
 * the precision's epsilon, which brings it near the relative error. */
double worst_by_cell_size(const WorstByCell *worst_by_cell, FindingKind kind,
                          const PointError *error);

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
 * covers many adjoining cells gives one peak. Ordinary entries are compared only with each other,
 * so that no extreme one can hide them; extreme entries are compared with all. */
enum { PEAK_SEPARATION_FACTOR = 4 };

/* The group's entries that are not empty, by kind and then worst first. The caller frees them. */
Candidate *worst_by_cell_candidates(const WorstByCell *worst_by_cell, InputGroup group,
                                    size_t *count);

/* For qsort: the largest error first, whatever its kind. */
int candidate_compare(const void *left, const void *right);

#endif
