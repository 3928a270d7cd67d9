/* The screen, the fast source of true values in reference/screen.h, against MPFR. */
#include "algorithms/libfaddeyeva/complex_of.h"
#include "harness/benchmarks/screen_audit.h"
#include "harness/figures/measured_grids.h"
#include "harness/functions/truth.h"
#include "harness/implementations/implementation_list.h"
#include "harness/support/memory.h"
#include "reference/screen.h"
#include "reference/screen_bits.h"
#include "reference/tests/support/draw.h"

#include <criterion/criterion.h>
#include <float.h>
#include <math.h>

enum { SAMPLE = 3000, MOST_POINTS = 40000 };

/* Above the axis the screen must give 67 bits, not just the 64 it promises. */
static const double UPPER_BOUND = 0x1p-67;
static const double BOUND = 0x1p-64;

static double complex points[MOST_POINTS];
static size_t count;
static const FunctionSpec *spec = &default_function;

static void add(double x, double y) {
    cr_assert_lt(count, MOST_POINTS);
    points[count++] = complex_of(x, y);
}

/* The point, and the doubles on either side of it in x and in y. */
static void add_around(double x, double y) {
    add(x, y);
    add(nextafter(x, 0), y);
    add(nextafter(x, DBL_MAX), y);
    add(x, nextafter(y, 0));
    add(x, nextafter(y, copysign(DBL_MAX, y)));
}

static void take_sample(const NamedSet *named) {
    const uint64_t most = spec == &default_function ? SAMPLE : SAMPLE / 10;
    PointSet whole;
    Problem problem;
    require(point_set_named(&whole, spec, named->name, &problem), &problem);
    whole.count = whole.layout == POINTS_RANDOM ? most : whole.count;
    PointSet sample = point_set_thinned(&whole, most);
    count = sample.count;
    point_set_fill(&sample, 0, count, points);
    point_set_free(&sample);
    point_set_free(&whole);
}

/* Checks the points added so far against MPFR, and clears them. Returns the fraction that the
 * screen declined. */
static double expect_within(double bound) {
    PointSet set;
    point_set_list(&set, points, count);
    const ScreenAudit audit = screen_audit(spec, &set);
    cr_expect_leq(audit.error, bound, "%s: %a at %a, %a", spec->function->name, audit.error,
                  creal(audit.z), cimag(audit.z));
    /* Other functions have sets, such as the tail of erf, on which all compared bits agree. */
    cr_expect(audit.error > 0 || spec != &default_function);
    const double declined = (double)audit.declined / (double)count;
    point_set_free(&set);
    count = 0;
    return declined;
}

Test(screen, holds_on_every_set_and_declines_little) {
    for (const NamedSet *const *each = default_function.function->sets; *each != NULL; each++) {
        const NamedSet *const named = *each;
        const bool goes_below = strstr("lower special hard", named->name) != NULL;
        take_sample(named);
        const double declined = expect_within(goes_below ? BOUND : UPPER_BOUND);
        const bool has_infinities = strstr("special hard", named->name) != NULL;
        cr_expect_lt(declined, has_infinities ? 0.5 : 0.01, "%s", named->name);
    }
}

Test(screen, holds_at_the_corners_of_every_cell_and_along_the_axes) {
    for (int column = 0; column <= 64; column++) {
        const double x = (column + 0.5) / 8;
        for (int row = 0; row <= 64; row++) {
            const double y = (row + 0.5) / 8;
            add(x, y);
            add(nextafter(x, 0), nextafter(y, 0));
            if (row < 2 || column < 2) {
                add(x, nextafter(y, 0));
                add(nextafter(x, 0), y);
            }
        }
        static const double small[] = {0, 1e-300, 1e-30, 1e-9};
        for (size_t i = 0; i < COUNT_OF(small); i++) {
            add_around(x, small[i]);
            add_around(small[i], x);
        }
    }
    cr_expect_eq(expect_within(UPPER_BOUND), 0);
}

Test(screen, holds_where_the_series_or_the_scaling_changes) {
    static const double edges[] = {0,    DBL_TRUE_MIN, DBL_MIN, 0x1p-200, 0x1p-100, 0x1p-39,
                                   1,    8.0625,       16,      27.3,     32,       128,
                                   1024, 0x1p61,       0x1p161, DBL_MAX};
    for (int below = 0; below <= 1; below++) {
        const double sign = below ? -1 : 1;
        for (size_t i = 0; i < COUNT_OF(edges); i++) {
            for (size_t k = 0; k < COUNT_OF(edges); k++) {
                add_around(edges[i], sign * edges[k]);
            }
            for (int k = 0; k < 20; k++) {
                const double other = edges[i] * draw_log_uniform(1e-3, 1);
                add_around(edges[i], sign * other);
                add_around(other, sign * edges[i]);
            }
        }
        cr_expect_lt(expect_within(below ? BOUND : UPPER_BOUND), below ? 0.5 : 0.05);
    }
}

Test(screen, holds_where_the_gaussian_joins_the_series) {
    for (int exponent = -1074; exponent < -3; exponent += 2) {
        add_around(sqrt((90 - exponent) * M_LN2), ldexp(1, exponent));
        add(sqrt((90 - exponent) * M_LN2) * draw_uniform(0.7, 1), ldexp(1, exponent));
        add(draw_log_uniform(8, 1024), 0);
    }
    cr_expect_eq(expect_within(UPPER_BOUND), 0);
}

Test(screen, holds_at_its_limits_below_the_axis) {
    for (int i = 0; i < 200; i++) {
        const double x = draw_log_uniform(50, 20000);
        add_around(x, -sqrt(x * x - 4000));
        add_around(x, -sqrt(x * x + 0x1p20));
        const double near_diagonal = 0x1p5 * M_SQRT2 + draw_uniform(-0.01, 0.01);
        add_around(near_diagonal, -0x1p11 / near_diagonal);
        /* The phase is close to a multiple of pi/4, and then V or L may be close to 0. */
        const double across = draw_log_uniform(0.5, 1000);
        const double phase = ceil(across * across * 8 / M_PI) * M_PI_4;
        add_around(across, -phase / (2 * across));
        add_around(across, -phase / (2 * across) * (1 + draw_log_uniform(1e-12, 1e-2)));
    }
    cr_expect_lt(expect_within(BOUND), 0.25);
}

Test(screen, serves_most_of_the_lower_half_plane) {
    for (int i = 0; i < SAMPLE; i++) {
        add(draw_uniform(-8, 8), draw_uniform(-8, 0));
    }
    cr_expect_lt(expect_within(BOUND), 0.001);
}

static bool same_part(const ScreenPart *a, const ScreenPart *b) {
    return bits_of(a->hi) == bits_of(b->hi) && bits_of(a->lo) == bits_of(b->lo) &&
           a->exponent == b->exponent;
}

static bool same_value(const ScreenValue *a, const ScreenValue *b) {
    return a->declined == b->declined &&
           (a->declined ||
            (same_part(&a->re, &b->re) && same_part(&a->im, &b->im) && a->mirror == b->mirror));
}

Test(screen, gives_the_same_bits_with_any_instructions_and_neighbours) {
    static ScreenValue together[SAMPLE];
    for (const NamedSet *const *each = default_function.function->sets; *each != NULL; each++) {
        const NamedSet *const named = *each;
        take_sample(named);
        screen_w(screen_kernels(0), count, points, together);
        for (size_t rank = 0; screen_kernels(rank) != NULL; rank++) {
            size_t different = 0;
            for (size_t i = 0; i < count; i++) {
                ScreenValue alone;
                screen_w(screen_kernels(rank), 1, &points[i], &alone);
                different += !same_value(&alone, &together[i]);
            }
            cr_expect_eq(different, 0, "%s, %s", named->name,
                         screen_kernels_name(screen_kernels(rank)));
        }
    }
}

/* Where hi is a power of two, the sign of lo decides the size of an ulp, so it must agree too. */
static bool parts_agree(const TruePart *screened, const TruePart *part) {
    if (isnan(part->hi) || (part->hi == 0 && spec != &default_function)) {
        return fpclassify(screened->hi) == fpclassify(part->hi);
    }
    if (isinf(part->hi) || part->hi == 0) {
        return bits_of(screened->hi) == bits_of(part->hi);
    }
    if (screened->exponent > SCREEN_FAR_EXPONENT) {
        return part->exponent > SCREEN_FAR_EXPONENT && (screened->hi < 0) == (part->hi < 0);
    }
    const double beyond = screened->hi == part->hi ? screened->lo : screened->hi - part->hi;
    const double off = (screened->hi - part->hi) + (screened->lo - part->lo);
    return screened->exponent == part->exponent &&
           fabs(off) <= BOUND * fabs(part->hi) + DBL_TRUE_MIN &&
           (fabs(part->hi) != binade_of(part->hi) || fabs(part->hi) < 0x1p-960 ||
            (signbit(beyond) != 0) == (signbit(part->lo) != 0));
}

static void expect_the_same_truth(void) {
    static TrueValue screened[SAMPLE];
    truth_screen(spec, count, points, screened);
    for (size_t i = 0; i < count; i++) {
        TrueValue truth;
        truth_compute(spec, 1, &points[i], &truth);
        if (!parts_agree(&screened[i].re, &truth.re) || !parts_agree(&screened[i].im, &truth.im) ||
            fabs(screened[i].least_divisor - truth.least_divisor) >
                4 * DBL_EPSILON * truth.least_divisor + 1e-323) {
            cr_assert_fail("%s at %a, %a", spec->function->name, creal(points[i]),
                           cimag(points[i]));
        }
    }
}

Test(screen, true_values_keep_their_conventions) {
    for (const NamedSet *const *each = default_function.function->sets; *each != NULL; each++) {
        const NamedSet *const named = *each;
        take_sample(named);
        expect_the_same_truth();
    }
}

static void choose_function(const char *name) {
    static FunctionSpec chosen;
    Problem problem;
    require(function_spec_parse(name, &chosen, &problem), &problem);
    spec = &chosen;
}

static void expect_every_set_to_hold(const char *name) {
    choose_function(name);
    for (const NamedSet *const *set = spec->function->sets; *set != NULL; set++) {
        take_sample(*set);
        expect_the_same_truth();
        const double declined = expect_within(BOUND);
        cr_expect(declined < 0.01 || strcmp((*set)->name, "core") != 0, "%s", name);
    }
}

Test(screen, holds_for_every_function) {
    for (const Function *const *function = all_functions; *function != NULL; function++) {
        expect_every_set_to_hold((*function)->name);
    }
    expect_every_set_to_hold("voigt-profile:gauss=0");
    expect_every_set_to_hold("voigt-profile:gauss=3e-7,widths=hwhm");
    expect_every_set_to_hold("voigt-profile:gauss=17,widths=fwhm");
}

Test(screen, holds_where_the_argument_of_a_profile_is_subnormal) {
    choose_function("voigt-profile");
    add(-39.000211523051696, 1.9e-322);
    for (int i = 0; i < 100; i++) {
        add(draw_uniform(30, 60), draw_log_uniform(1e-323, 1e-300));
    }
    cr_expect_lt(expect_within(BOUND), 0.5);
}

Test(screen, serves_floats_of_every_size) {
    for (const Function *const *function = all_functions; *function != NULL; function++) {
        if ((*function)->takes_y) {
            continue;
        }
        choose_function((*function)->name);
        for (int exponent = -140; exponent < 128; exponent++) {
            add((double)(float)ldexp(draw_uniform(1, 1.99), exponent), 0);
            add((double)(float)ldexp(draw_uniform(-1.99, -1), exponent), 0);
        }
        add((double)NAN, 0);
        expect_the_same_truth();
        cr_expect_eq(expect_within(BOUND), 0, "%s", (*function)->name);
    }
}

/* V = 1 - x^2 - 2y/sqrt(pi) + ... lies above or below 1, where the size of an ulp changes. */
Test(screen, true_values_near_zero_lie_on_the_right_side_of_one) {
    for (int i = 0; i < 1000; i++) {
        add(draw_log_uniform(1e-150, 1e-8), draw_sign() * draw_log_uniform(1e-300, 1e-16));
    }
    add(0, 0);
    add(1e-300, 0);
    expect_the_same_truth();
    TrueValue truth;
    cr_expect_eq(
        truth_screen(&default_function, 1, &(double complex){complex_of(1e-40, 1e-40)}, &truth), 0);
    cr_expect(truth.re.hi == 1 && truth.re.lo == 0 && signbit(truth.re.lo));
}

Test(screen, a_map_marks_the_error_that_mpfr_finds) {
    PointSet set;
    point_set_random(&set, &(Axis){AXIS_LINEAR, 32, 33, 0}, &(Axis){AXIS_LOG, 1e-6, 1, 0}, 2000);
    ImplementationList list = {0};
    implementation_list_include(&list, "alg916");
    PointValue worst[2];
    for (int screened = 0; screened <= 1; screened++) {
        const Sweep sweep = {
            .points = &set, .implementations = list.members, .count = 1, .screened = screened};
        Grid *const grid =
            error_grids_measure(&sweep, &(Quantity){MEASURE_RE, UNIT_ULP}, 1, (GridSize){40, 40});
        worst[screened] = grid->worst;
        grids_free(grid, 1);
    }
    cr_expect(worst[0].found && worst[0].value == worst[1].value && worst[0].z == worst[1].z);
    implementation_list_close(&list);
    point_set_free(&set);
}
