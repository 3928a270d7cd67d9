#include "harness/checks/default_points.h"

#include "algorithms/libfaddeyeva/complex_of.h"
#include "harness/checks/region.h"
#include "harness/support/memory.h"
#include "harness/support/random.h"
#include "harness/support/text.h"

#include <math.h>
#include <stdlib.h>

enum { POINTS_PER_REGION = 256, REGION_SEED = 916 };

typedef struct {
    double complex *z;
    size_t count;
} GatheredPoints;

static double complex *extend(GatheredPoints *gathered, size_t count) {
    gathered->z = reallocate(gathered->z, gathered->count + count, sizeof *gathered->z);
    gathered->count += count;
    return gathered->z + gathered->count - count;
}

static void add_set(GatheredPoints *gathered, PointSet set, size_t count, uint64_t stride) {
    double complex *const z = extend(gathered, count);
    for (size_t i = 0; i < count; i++) {
        point_set_fill(&set, i * stride, 1, &z[i]);
    }
    point_set_free(&set);
}

/* A band with an infinite end is sampled over six decades from its finite end. The `wide` and
 * `lower` sets supply points beyond that. */
static RandomRange range_of_band(double lo, double hi) {
    const double from = isinf(lo) ? 1e6 * hi : lo;
    const double to = isinf(hi) ? 1e6 * lo : hi;
    const bool spans_decades = from * to > 0 && fmax(from / to, to / from) > 100;
    return random_range(spans_decades ? AXIS_LOG : AXIS_LINEAR, from, to);
}

static void add_region(GatheredPoints *gathered, size_t region) {
    const RegionBounds bounds = region_bounds(region);
    const RandomRange x_range = range_of_band(bounds.x_lo, bounds.x_hi);
    const RandomRange y_range = range_of_band(bounds.y_lo, bounds.y_hi);
    double complex *const z = extend(gathered, POINTS_PER_REGION);
    for (size_t i = 0; i < POINTS_PER_REGION; i++) {
        Random random = random_for_point(REGION_SEED, region * POINTS_PER_REGION + i);
        const double x = random_in(&random, &x_range);
        z[i] = complex_of(x, random_in(&random, &y_range));
    }
}

PointSet default_check_points(void) {
    GatheredPoints gathered = {0};
    add_set(&gathered, points_named("table2"), 37, 1);
    add_set(&gathered, points_named("core"), 10000, 1);
    add_set(&gathered, points_named("axis"), 8000, 1);
    add_set(&gathered, points_named("small-x"), 4000, 1);
    add_set(&gathered, points_named("wide"), 4000, 1);
    add_set(&gathered, points_named("lower"), 8000, 1);
    add_set(&gathered, points_named("paper"), 5000, 568);
    /* Round numbers: both axes, and the values at which methods change formula. */
    const PointSet lattice =
        points_on_grid((Axis){AXIS_LINEAR, 0, 30, 121}, (Axis){AXIS_LINEAR, -2, 8, 21});
    add_set(&gathered, lattice, lattice.count, 1);
    for (size_t region = 0; region < REGION_NOT_FINITE; region++) {
        add_region(&gathered, region);
    }
    PointSet set;
    point_set_list(&set, gathered.z, gathered.count);
    free(gathered.z);
    free(set.options);
    set.options = text_copy("the default points");
    return set;
}
