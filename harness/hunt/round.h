/* The points of one round of a hunt. They depend only on the seed, their numbers and the results
 * of earlier rounds, so any split between threads or ranks gives the same hunt. */
#ifndef HUNT_ROUND_H
#define HUNT_ROUND_H

#include "harness/hunt/board.h"
#include "harness/hunt/trail.h"
#include "harness/points/point_set.h"

enum { ROUND_MOST_LEADS = 48, ROUND_MOST_TRAILS = 128 };

/* The trails' points come first. Of the rest, half are spread over the window and half crowd
 * around the leads. */
typedef struct {
    const Ground *ground;
    uint64_t seed;
    uint64_t first; /* the hunt's number for point 0 */
    uint64_t count;
    Lead leads[ROUND_MOST_LEADS];
    size_t lead_count;
    Trail trails[ROUND_MOST_TRAILS];
    size_t trail_count;
} Round;

/* Makes this the next round: follows the board's leads, and replaces the trails that have died. */
void round_plan(Round *round, const Board *board, uint64_t first, uint64_t count);

/* The set refers to the round, and is not to be freed. */
PointSet round_points(Round *round);

#endif
