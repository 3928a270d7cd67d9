/* Breaks one property of Algorithm 916 at a time. */
#include "harness/checks/properties.h"

#include "algorithms/libfaddeyeva/complex_of.h"
#include "algorithms/libfaddeyeva/faddeyeva.h"

#include <criterion/criterion.h>
#include <errno.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Returns what takes the place of w as result i in a batch of n. */
typedef double complex Change(size_t i, size_t n, const double complex *z, double complex w);

typedef struct {
    FaddeyevaAlg916Plan plan;
    Change *change;
} Changed;

static bool covers(const void *state, double x, double y) {
    (void)state;
    return !(isfinite(x) && isfinite(y) && y <= -fabs(x) && isinf(2 * (x * y)));
}

static void evaluate(const void *state, size_t n, const double complex *z, double complex *w) {
    const Changed *const changed = state;
    faddeyeva_alg916_array(&changed->plan, n, z, w);
    for (size_t i = 0; i < n && changed->change != NULL; i++) {
        w[i] = changed->change(i, n, z, w[i]);
    }
}

static void test_with(Change *change, const PropertySet *skipped, PropertyResult *results) {
    static const Method method = {.covers = covers, .evaluate = evaluate};
    static char name[] = "changed";
    Changed changed = {.change = change};
    faddeyeva_alg916_plan(&changed.plan, FADDEYEVA_ALG916_TINY_MIN);
    const Implementation implementation = {.name = name, .method = &method, .state = &changed};
    PointSet points;
    Problem problem;
    cr_assert(point_set_grid(&points, &(Axis){AXIS_LINEAR, -8, 8, 17},
                             &(Axis){AXIS_LINEAR, 0.5, 4, 8}, &problem));
    ErrorsByRegion *const by_region =
        errors_by_region_of_sweep(&(Sweep){&points, &implementation, 1, .activity = "checking"});
    properties_test(&implementation, &points, by_region, skipped, results);
    free(by_region);
    point_set_free(&points);
}

static PropertyResult expect_only(Property broken, Change *change, const char *fragment) {
    PropertyResult results[PROPERTY_COUNT];
    test_with(change, &(PropertySet){0}, results);
    for (Property p = 0; p < PROPERTY_COUNT; p++) {
        cr_expect_str_eq(property_status(&results[p]), p == broken ? "broken" : "holds",
                         "%s, when testing '%s': %s", property_names[p], fragment,
                         results[p].detail);
    }
    cr_expect_not_null(strstr(results[broken].detail, fragment), "%s", results[broken].detail);
    return results[broken];
}

#define CHANGE(name, condition, statement)                                                         \
    static double complex name(size_t i, size_t n, const double complex *z, double complex w) {    \
        const double x = creal(z[i]);                                                              \
        const double y = cimag(z[i]);                                                              \
        (void)x, (void)y, (void)n;                                                                 \
        if (condition) {                                                                           \
            statement;                                                                             \
        }                                                                                          \
        return w;                                                                                  \
    }

CHANGE(nan_at_infinity, isinf(x) && y == 1, w *= (double)NAN)
CHANGE(nan_for_overflow, fabs(x) == 1 && y == -27, w *= (double)NAN)
CHANGE(overflow_of_wrong_sign, fabs(x) == 1 && y == -27, w = -w)
CHANGE(not_real_on_the_axis, x == 0 && y == 1, w += complex_of(0, copysign(1e-300, x)))
CHANGE(subnormal_v_flushed, fabs(x) == 27 && y == 0, w = complex_of(0, cimag(w)))
CHANGE(minus_zero_differs, fabs(x) == 1 && y == 0 && signbit(y), w *= 1 + 0x1p-52)
CHANGE(last_bit_on_the_left, x == -3 && y == 2, w *= 1 + 0x1p-52)
CHANGE(zero_without_its_sign, x == 0 && y == 2, w = complex_of(creal(w), 0))
CHANGE(negative_v, fabs(x) == 5 && y == 1.5, w = -conj(w))
CHANGE(sets_errno, x == 4 && y == 2, errno = ERANGE)
CHANGE(sets_errno_in_batches, n > 1, errno = EDOM)
CHANGE(follows_a_neighbour, y == 2 && i > 0 && cimag(z[i - 1]) != 2, w *= 1 + 0x1p-52)
CHANGE(differs_alone, n == 1 && x == 3 && y == 2, w *= 1 + 0x1p-52)

Test(properties, each_rule_for_special_values_is_tested) {
    expect_only(PROPERTY_SPECIAL, nan_at_infinity, "Infinity and NaN");
    expect_only(PROPERTY_SPECIAL, nan_for_overflow, "overflow");
    expect_only(PROPERTY_SPECIAL, overflow_of_wrong_sign, "overflow");
    expect_only(PROPERTY_SPECIAL, not_real_on_the_axis, "is real");
    expect_only(PROPERTY_SPECIAL, subnormal_v_flushed, "exp(-x^2)");
    expect_only(PROPERTY_SPECIAL, minus_zero_differs, "y = -0");
}

Test(properties, symmetry_is_bit_for_bit) {
    cr_expect_eq(expect_only(PROPERTY_SYMMETRY, last_bit_on_the_left, "input (3, 2), result (").z,
                 complex_of(-3, 2));
    expect_only(PROPERTY_SYMMETRY, zero_without_its_sign, ", -0)");
}

Test(properties, negative_v_is_counted) {
    const PropertyResult result =
        expect_only(PROPERTY_NEGATIVE, negative_v, "input (-5, 1.5), result (-0.03");
    cr_expect_eq(result.broken, 2);
    cr_expect_eq(result.tested, 136);
    cr_expect_eq(result.z, complex_of(-5, 1.5));
}

Test(properties, errno_is_traced_to_its_input) {
    cr_expect_eq(expect_only(PROPERTY_ERRNO, sets_errno, strerror(ERANGE)).z, complex_of(4, 2));
    expect_only(PROPERTY_ERRNO, sets_errno_in_batches, "a batch");
}

Test(properties, dependence_on_the_batch_is_found) {
    expect_only(PROPERTY_BATCH, follows_a_neighbour, "in one batch");
    cr_expect_eq(expect_only(PROPERTY_BATCH, differs_alone, "alone").z, complex_of(3, 2));
}

CHANGE(short_of_one, x == 0 && y == 0, w *= 0.75)
CHANGE(zero_flipped_alone, n == 1 && x == 0 && y == 2, w = conj(w))
CHANGE(zero_sign_then_value, (x == 0 && y == 2) || (x == 3 && y == 4),
       w = x == 0 ? complex_of(creal(w), 0) : 2 * w)
CHANGE(value_and_zero_sign, x == 0 && signbit(x) && y == 2, w = 2 * conj(w))

/* w(0) = 1. */
Test(properties, input_result_and_expected_value_are_each_named) {
    PropertyResult results[PROPERTY_COUNT];
    test_with(short_of_one, &(PropertySet){0}, results);
    cr_expect_str_eq(results[PROPERTY_SPECIAL].detail,
                     "Re w(x) is exp(-x^2): input (0, 0), result (0.75, 0), expected (1, 0), "
                     "which is the true value; wrong value of V");
    Change *const changes[PROPERTY_COUNT] = {nan_at_infinity, last_bit_on_the_left, negative_v,
                                             sets_errno, differs_alone};
    for (Property p = 0; p < PROPERTY_COUNT; p++) {
        const PropertyResult result = expect_only(p, changes[p], ": input (");
        cr_expect(strstr(result.detail, ", result ") && strstr(result.detail, ", expected "), "%s",
                  result.detail);
        cr_expect_null(strstr(result.detail, "sign of zero"), "%s", result.detail);
        cr_expect_eq(result.zero_signs, 0);
    }
}

Test(properties, a_wrong_sign_of_zero_is_told_from_a_wrong_value) {
    const char *const sign = "; wrong sign of zero in L";
    const PropertyResult only_signs[] = {
        expect_only(PROPERTY_SYMMETRY, zero_without_its_sign, sign),
        expect_only(PROPERTY_BATCH, zero_flipped_alone, sign)};
    for (size_t i = 0; i < 2; i++) {
        cr_expect_eq(only_signs[i].zero_signs, only_signs[i].broken);
        cr_expect_null(strstr(only_signs[i].detail, "wrong value"), "%s", only_signs[i].detail);
    }
    cr_expect_eq(expect_only(PROPERTY_SYMMETRY, value_and_zero_sign,
                             "; wrong value of V; wrong sign of zero in L")
                     .zero_signs,
                 0);

    /* The zero comes first, and must not hide the wrong values at (-3, 4) and (3, 4). */
    const PropertyResult both = expect_only(PROPERTY_SYMMETRY, zero_sign_then_value, sign);
    cr_expect_eq(both.broken - both.zero_signs, 2);
    cr_expect_not_null(strstr(both.detail, "at (-3, 4); wrong value of V and L"), "%s",
                       both.detail);
}

CHANGE(dies_of_nan, isnan(x) || isnan(y), abort())

Test(properties, skipping_special_values_keeps_them_from_the_implementation) {
    PropertyResult results[PROPERTY_COUNT];
    test_with(dies_of_nan, &(PropertySet){.has[PROPERTY_SPECIAL] = true}, results);
    for (Property p = 0; p < PROPERTY_COUNT; p++) {
        cr_expect_str_eq(property_status(&results[p]), p == PROPERTY_SPECIAL ? "skipped" : "holds");
    }
}
