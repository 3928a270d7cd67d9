/* The worst point so far of each kind in each territory, and the distinct peaks among them. */
#ifndef HUNT_BOARD_H
#define HUNT_BOARD_H

#include "harness/errors/tally.h"
#include "harness/hunt/ground.h"

typedef enum {
    QUARRY_NONFINITE,
    QUARRY_RE,
    QUARRY_IM,
    QUARRY_SCALED,
    QUARRY_NEGATIVE,
    QUARRY_COUNT
} Quarry;

/* The other two kinds have no size, and count as an error of 1. */
static inline bool quarry_is_error(Quarry quarry) {
    return quarry >= QUARRY_RE && quarry <= QUARRY_SCALED;
}

static inline Measure quarry_measure(Quarry quarry) {
    static const Measure measures[QUARRY_COUNT] = {
        [QUARRY_IM] = MEASURE_IM, [QUARRY_SCALED] = MEASURE_SCALED};
    return measures[quarry];
}

typedef struct {
    const Ground *ground;
    bool in_ulp;  /* errors are then held in units of 2^52 ulp, which is near the relative error */
    Worst *worst; /* by quarry, then territory; an error of 0 is nothing */
} Board;

Board board_open(const Ground *ground, bool in_ulp);
void board_close(Board *board);

void board_add(Board *board, uint64_t number, double complex z, double complex w,
               const PointError *error);

/* As with a tally, order makes no difference. Merging the same points again changes nothing. */
void board_merge(Board *into, const Board *from);
void board_merge_ranks(Board *board);

typedef struct {
    Quarry quarry;
    size_t territory;
    Worst worst;
    bool is_peak;
} Lead;

/* Every entry that is not empty, by quarry, and the worst first. The caller frees them.
 *
 * An entry is a peak if no neighbour is worse, and the straight way to each worse peak passes a
 * territory that is BOARD_PROMINENCE times better. */
enum { BOARD_PROMINENCE = 4 };
Lead *board_leads(const Board *board, size_t *count);

/* Orders leads by their error, worst first, whatever their quarry. */
int lead_compare(const void *left, const void *right);

#endif
