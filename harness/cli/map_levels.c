#include "harness/cli/map_levels.h"

#include "harness/support/number.h"

#include <glib.h>
#include <math.h>

static bool parse_level(const char *text, double *level) {
    return number_parse(text, level) && *level > 0 && isfinite(*level);
}

bool map_contours_parse(const char *text, Map *map, Problem *problem) {
    g_auto(GStrv) levels = g_strsplit(text, ",", -1);
    map->contour_count = g_strv_length(levels);
    bool good = map->contour_count > 0 && map->contour_count <= MAX_CONTOURS;
    for (size_t k = 0; good && k < map->contour_count; k++) {
        good = parse_level(g_strstrip(levels[k]), &map->contours[k]);
    }
    return good ||
           problem_set(
               problem,
               "--contours cannot be '%.200s'; write up to %d values above 0, such as 1e-12,1e-6",
               text, MAX_CONTOURS);
}

bool map_range_parse(const char *text, Map *map, Problem *problem) {
    g_auto(GStrv) ends = g_strsplit(text, ":", -1);
    const bool good = g_strv_length(ends) == 2 && parse_level(ends[0], &map->least) &&
                      parse_level(ends[1], &map->greatest) && map->least < map->greatest;
    return good ||
           problem_set(problem,
                       "--range cannot be '%.200s'; write LO:HI with 0 < LO < HI, such as 1e-16:1",
                       text);
}
