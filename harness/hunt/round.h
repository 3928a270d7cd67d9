/* The points of one round of a hunt. They depend only on the seed, their numbers and the results
 * of earlier rounds, so any split between threads or ranks gives the same hunt. */
#ifndef HUNT_ROUND_H
#define HUNT_ROUND_H

#include "harness/hunt/bisection.h"
#include "harness/hunt/worst_by_cell.h"
#include "harness/points/point_set.h"

enum { ROUND_MOST_CANDIDATES = 48, ROUND_MOST_BISECTIONS = 128 };

/* The bisections' points come first. Of the rest, half are spread over the window and half lie
 * close to the candidates, which are the worst points found so far. */
typedef struct {
    const SearchWindow *window;
    uint64_t seed;
    uint64_t first; /* how many points the hunt tried before this round */
    uint64_t count;
    Candidate candidates[ROUND_MOST_CANDIDATES];
    size_t candidate_count;
    Bisection bisections[ROUND_MOST_BISECTIONS];
    size_t bisection_count;
} Round;

/* Prepares the next round: chooses its candidates, and replaces the bisections that have ended. */
void round_plan(Round *round, const WorstByCell *worst_by_cell, uint64_t first, uint64_t count);

/* The set refers to the round, and is not to be freed. */
PointSet round_points(Round *round);

#endif
