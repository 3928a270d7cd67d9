#include "harness/checks/default_points.h"

#include "algorithms/libfaddeyeva/complex_of.h"
#include "harness/checks/region.h"
#include "harness/support/memory.h"
#include "harness/support/random.h"
#include "harness/support/text.h"

#include <math.h>
#include <stdlib.h>

/* The regions that a domain meets share at least POINTS_PER_DOMAIN. One point in EDGE_PERIOD goes
 * to each edge of the domain, so that any POINTS_PER_REGION in a row hold the corners too. */
enum { POINTS_PER_REGION = 256, POINTS_PER_DOMAIN = 32768, EDGE_PERIOD = 16, REGION_SEED = 916 };

typedef struct {
    const FunctionSpec *spec;
    double complex *z;
    size_t count, room;
} GatheredPoints;

/* Leaves out a point at which nothing is promised. */
static void add_point(GatheredPoints *gathered, double complex unrounded) {
    const FunctionSpec *const spec = gathered->spec;
    const double complex z = complex_of(
        precision_round(spec->precision, creal(unrounded)),
        spec->function->takes_y ? precision_round(spec->precision, cimag(unrounded)) : 0);
    if (!domain_contains(&spec->domain, z) || function_spec_rules_at(spec, z).limited == 0) {
        return;
    }
    if (gathered->count == gathered->room) {
        gathered->room = 2 * gathered->room + POINTS_PER_REGION;
        gathered->z = reallocate(gathered->z, gathered->room, sizeof *gathered->z);
    }
    gathered->z[gathered->count++] = z;
}

static void add_set(GatheredPoints *gathered, PointSet set, uint64_t count, uint64_t stride) {
    for (uint64_t i = 0; i < count; i++) {
        double complex z = 0;
        point_set_fill(&set, i * stride, 1, &z);
        add_point(gathered, z);
    }
    point_set_free(&set);
}

/* The nearest number of the precision to `end`, on the side of `inward`. An infinite end stays. */
static double rounded_inward(const Precision *precision, double end, double inward) {
    const double rounded = precision_round(precision, end);
    const bool went_outward = inward > 0 ? rounded < end : rounded > end;
    return went_outward ? (double)nextafterf((float)rounded, (float)inward) : rounded;
}

/* One coordinate of a region, cut to the domain. */
typedef struct {
    RandomRange range;
    bool is_empty;
    bool starts_at_edge, ends_at_edge; /* of the domain */
} Band;

/* A band with an infinite end is sampled over six decades from its finite end. The function's own
 * sets supply points beyond that. */
static Band band_within(const Precision *precision, const Interval *given, double lo, double hi) {
    const double least =
        given->is_given ? rounded_inward(precision, given->lo, HUGE_VAL) : -HUGE_VAL;
    const double most =
        given->is_given ? rounded_inward(precision, given->hi, -HUGE_VAL) : HUGE_VAL;
    Band band = {.is_empty = least > most || least >= hi || most < lo || most == -HUGE_VAL,
                 .starts_at_edge = isfinite(least) && least >= lo,
                 .ends_at_edge = isfinite(most) && most <= hi};
    lo = fmax(lo, least);
    hi = fmin(hi, most);
    if (!band.is_empty) {
        const double from = isinf(lo) ? fmax(1e6 * fmin(hi, -1), -precision->greatest) : lo;
        const double to = isinf(hi) ? fmin(1e6 * fmax(lo, 1), precision->greatest) : hi;
        const bool spans_decades = (from > 0 || to < 0) && fmax(from / to, to / from) > 100;
        band.range = random_range(spans_decades ? AXIS_LOG : AXIS_LINEAR, from, to);
    }
    return band;
}

static double draw_in(const Band *band, Random *random, size_t turn) {
    const double drawn = random_in(random, &band->range);
    if (turn % EDGE_PERIOD == 0 && band->starts_at_edge) {
        return band->range.least;
    }
    return turn % EDGE_PERIOD == 1 && band->ends_at_edge ? band->range.greatest : drawn;
}

static void add_regions(GatheredPoints *gathered) {
    const FunctionSpec *const spec = gathered->spec;
    const size_t count = region_finite_count(spec->function);
    Band x[REGION_MAX_COUNT];
    Band y[REGION_MAX_COUNT];
    size_t met = 0;
    for (size_t region = 0; region < count; region++) {
        const RegionBounds bounds = region_bounds(spec->function, region);
        x[region] = band_within(spec->precision, &spec->domain.x, bounds.x_lo, bounds.x_hi);
        y[region] = band_within(spec->precision, &spec->domain.y, bounds.y_lo, bounds.y_hi);
        met += !x[region].is_empty && !y[region].is_empty;
    }
    const size_t share = domain_is_given(&spec->domain) && met > 0 ? POINTS_PER_DOMAIN / met : 0;
    const size_t each = share > POINTS_PER_REGION ? share : POINTS_PER_REGION;
    for (size_t region = 0; region < count; region++) {
        for (size_t i = 0; i < each && !x[region].is_empty && !y[region].is_empty; i++) {
            Random random = random_for_point(REGION_SEED, region * each + i);
            const double re = draw_in(&x[region], &random, i);
            add_point(gathered, complex_of(re, draw_in(&y[region], &random, i / EDGE_PERIOD)));
        }
    }
}

/* -0 comes before 0, so that the order does not depend on the C library's qsort. */
static int order_of(double a, double b) {
    return a == b ? !signbit(a) - !signbit(b) : (a > b) - (a < b);
}

static int by_y_then_x(const void *first, const void *second) {
    const double complex a = *(const double complex *)first;
    const double complex b = *(const double complex *)second;
    const int by_y = order_of(cimag(a), cimag(b));
    return by_y != 0 ? by_y : order_of(creal(a), creal(b));
}

/* Corners and narrow domains repeat points, whose errors would then count as independent. */
static void drop_repeats(GatheredPoints *gathered) {
    qsort(gathered->z, gathered->count, sizeof *gathered->z, by_y_then_x);
    size_t kept = 1;
    for (size_t i = 1; i < gathered->count; i++) {
        if (by_y_then_x(&gathered->z[i], &gathered->z[kept - 1]) != 0) {
            gathered->z[kept++] = gathered->z[i];
        }
    }
    gathered->count = kept;
}

PointSet default_check_points(const FunctionSpec *spec) {
    const Function *const function = spec->function;
    GatheredPoints gathered = {.spec = spec};
    PointSet set;
    for (const CheckShare *share = function->check_shares; share->set != NULL; share++) {
        Problem problem;
        require(point_set_named(&set, spec, share->set, &problem), &problem);
        add_set(&gathered, set, share->count, share->stride);
    }
    /* Round numbers: both axes, and the values at which methods change formula. */
    set = points_on_grid(function->check_x, function->takes_y ? function->check_y : AXIS_OF_ZERO);
    add_set(&gathered, set, set.count, 1);
    add_regions(&gathered);
    if (gathered.count == 0) {
        fail("--domain %s holds no finite input in %s precision at which a limit applies to %s",
             domain_text(&spec->domain).text, spec->precision->name, function->name);
    }
    if (domain_is_given(&spec->domain)) {
        drop_repeats(&gathered);
    }
    point_set_list(&set, gathered.z, gathered.count);
    free(gathered.z);
    free(set.options);
    set.options = text_copy("the default points");
    set.function = spec;
    return set;
}
