/* The points of one round of a hunt. They depend only on the seed, their numbers and the results
 * of earlier rounds, so any split between threads or ranks gives the same hunt. */
#ifndef HUNT_ROUND_H
#define HUNT_ROUND_H

#include "harness/hunt/bisection.h"
#include "harness/hunt/worst_by_cell.h"
#include "harness/points/point_set.h"

enum { ROUND_MOST_LEADS = 48, ROUND_MOST_TRAILS = 128 };

/* The trails' points come first. Of the rest, half are spread over the window and half crowd
 * around the leads. */
typedef struct {
    const SearchWindow *window;
    uint64_t seed;
    uint64_t first; /* the hunt's number for point 0 */
    uint64_t count;
    Candidate candidates[ROUND_MOST_LEADS];
    size_t candidate_count;
    Bisection bisections[ROUND_MOST_TRAILS];
    size_t bisection_count;
} Round;

/* Makes this the next round: follows the board's leads, and replaces the trails that have died. */
void round_plan(Round *round, const WorstByCell *board, uint64_t first, uint64_t count);

/* The set refers to the round, and is not to be freed. */
PointSet round_points(Round *round);

#endif
