/* Reads the options that name values on a map's scale. */
#ifndef CLI_MAP_LEVELS_H
#define CLI_MAP_LEVELS_H

#include "harness/figures/map.h"
#include "harness/support/problem.h"

/* --contours, such as 1e-12,1e-6. */
bool map_contours_parse(const char *text, Map *map, Problem *problem);

/* --range, such as 1e-16:1. */
bool map_range_parse(const char *text, Map *map, Problem *problem);

#endif
