/* The status, errno, arrays, and the method that wraps the library. */
#include "algorithms/libfaddeyeva/alg916/paths.h"
#include "algorithms/libfaddeyeva/complex_of.h"
#include "algorithms/tests/grading.h"
#include "algorithms/tests/prepared_method.h"
#include "reference/tests/support/draw.h"

#include <criterion/criterion.h>
#include <errno.h>
#include <float.h>
#include <math.h>
#include <string.h>

enum { POINTS = 101 };

static void draw_points(double complex z[POINTS]) {
    for (int i = 0; i < POINTS; i++) {
        z[i] = complex_of(draw_uniform(-30, 30), draw_uniform(-20, 20));
    }
}

static void expect_clamped(double tiny, int status, double used) {
    FaddeyevaAlg916Plan plan;
    cr_expect_eq(faddeyeva_alg916_plan(&plan, tiny), status, "tiny = %g", tiny);
    const FaddeyevaAlg916Plan expected = plan_for(used);
    cr_expect_eq(plan.tiny, used, "tiny = %g", tiny);
    cr_expect(same_number(alg916_at(&plan, 1, 2), alg916_at(&expected, 1, 2)), "tiny = %g", tiny);
}

Test(alg916_interface, tiny_is_clamped) {
    const double lowest = FADDEYEVA_ALG916_TINY_MIN;
    expect_clamped(nextafter(lowest, 0), FADDEYEVA_ALG916_TINY_RAISED, lowest);
    expect_clamped(0, FADDEYEVA_ALG916_TINY_RAISED, lowest);
    expect_clamped(-1, FADDEYEVA_ALG916_TINY_RAISED, lowest);
    expect_clamped((double)NAN, FADDEYEVA_ALG916_TINY_RAISED, lowest);
    expect_clamped(nextafter(1e-4, 1), FADDEYEVA_ALG916_TINY_LOWERED, 1e-4);
    expect_clamped(HUGE_VAL, FADDEYEVA_ALG916_TINY_LOWERED, 1e-4);
}

Test(alg916_interface, status_of_points_and_arrays) {
    const FaddeyevaAlg916Plan plan = plan_for(FADDEYEVA_ALG916_TINY_MIN);
    const struct {
        double x, y;
        int status;
    } cases[] = {
        {0, -26.62, FADDEYEVA_ALG916_OK},
        {0, -26.63, FADDEYEVA_ALG916_OVERFLOW},
        {-3, -100, FADDEYEVA_ALG916_OVERFLOW},
        {0, -HUGE_VAL, FADDEYEVA_ALG916_OVERFLOW},
        {1e150, -1e150, FADDEYEVA_ALG916_OK},
        {1e160, -1e160, FADDEYEVA_ALG916_PHASE_LOST},
        {-1, -DBL_MAX, FADDEYEVA_ALG916_PHASE_LOST},
        {DBL_MAX, -1e308, FADDEYEVA_ALG916_OK},
        {(double)NAN, 1, FADDEYEVA_ALG916_OK},
    };
    enum { CASES = sizeof cases / sizeof *cases };
    double complex z[CASES];
    double complex w[CASES];
    FaddeyevaAlg916Partials partials[CASES];
    for (int i = 0; i < CASES; i++) {
        z[i] = complex_of(cases[i].x, cases[i].y);
        cr_expect_eq(faddeyeva_alg916(&plan, z[i], w), cases[i].status, "case %d", i);
    }
    const int both = FADDEYEVA_ALG916_OVERFLOW | FADDEYEVA_ALG916_PHASE_LOST;
    cr_expect_eq(faddeyeva_alg916_array(&plan, CASES, z, w), both);
    cr_expect_eq(faddeyeva_alg916_partials_array(&plan, CASES, z, w, partials), both);

    /* The derivative is 2|z| times w, so it overflows first. */
    cr_expect_eq(faddeyeva_alg916_partials(&plan, z[0], w, partials), FADDEYEVA_ALG916_OVERFLOW);
}

Test(alg916_interface, errno_is_left_alone) {
    for (int i = 0; i < 2000; i++) {
        const double complex z = i % 2 == 0
                                     ? complex_of(draw_uniform(26, 30), draw_uniform(-45, 1))
                                     : complex_of(draw_magnitude(), draw_sign() * draw_magnitude());
        FaddeyevaAlg916Plan plan;
        FaddeyevaAlg916Partials partials;
        double complex w = 0;
        const double tiny = draw_magnitude();
        errno = EINTR;
        faddeyeva_alg916_plan(&plan, tiny);
        faddeyeva_alg916(&plan, z, &w);
        faddeyeva_alg916_array(&plan, 1, &z, &w);
        faddeyeva_alg916_partials(&plan, z, &w, &partials);
        faddeyeva_alg916_partials_array(&plan, 1, &z, &w, &partials);
        faddeyeva_alg916_steps(&plan, z);
        const int after = errno;
        cr_assert_eq(after, EINTR, "at (%a, %a)", creal(z), cimag(z));
    }
}

Test(alg916_interface, arrays_equal_scalars_in_place_and_at_any_alignment) {
    const FaddeyevaAlg916Plan plan = plan_for(1e-8);
    double complex z[POINTS];
    double complex w[POINTS];
    unsigned char bytes[sizeof z + sizeof *z];
    draw_points(z);
    for (size_t offset = 0; offset < sizeof *z; offset++) {
        void *array = bytes + offset;
        memcpy(array, z, sizeof z);
        cr_assert_eq(faddeyeva_alg916_array(&plan, POINTS, array, array), FADDEYEVA_ALG916_OK);
        memcpy(w, array, sizeof w);
        for (int i = 0; i < POINTS; i++) {
            cr_assert(same_number(w[i], alg916_at(&plan, creal(z[i]), cimag(z[i]))));
        }
    }
}

Test(alg916_interface, arrays_of_partials_equal_scalars_in_place) {
    const FaddeyevaAlg916Plan plan = plan_for(1e-8);
    double complex z[POINTS];
    double complex w[POINTS];
    FaddeyevaAlg916Partials partials[POINTS];
    draw_points(z);
    memcpy(w, z, sizeof z);
    cr_assert_eq(faddeyeva_alg916_partials_array(&plan, POINTS, w, w, partials),
                 FADDEYEVA_ALG916_OK);
    for (int i = 0; i < POINTS; i++) {
        const FaddeyevaAlg916Partials one = partials_at(&plan, creal(z[i]), cimag(z[i]));
        cr_assert(same_number(w[i], alg916_at(&plan, creal(z[i]), cimag(z[i]))));
        cr_assert(partials[i].dV_dx == one.dV_dx && partials[i].dV_dy == one.dV_dy &&
                  partials[i].dL_dx == one.dL_dx && partials[i].dL_dy == one.dL_dy);
    }
}

Test(alg916_interface, empty_arrays_may_be_null) {
    const FaddeyevaAlg916Plan plan = plan_for(1e-8);
    cr_expect_eq(faddeyeva_alg916_array(&plan, 0, NULL, NULL), FADDEYEVA_ALG916_OK);
    cr_expect_eq(faddeyeva_alg916_partials_array(&plan, 0, NULL, NULL, NULL), FADDEYEVA_ALG916_OK);
}

Test(alg916_interface, the_method_defaults_to_the_smallest_tiny) {
    const FaddeyevaAlg916Plan plan = plan_for(FADDEYEVA_ALG916_TINY_MIN);
    cr_expect(method_value("alg916", "", 0.3, 4.9) == alg916_at(&plan, 0.3, 4.9));
}

Test(alg916_interface, each_variant_warns_of_a_clamped_tiny) {
    PreparedMethod prepared = prepared_open("alg916", "");
    for (int variant = 0; variant < 2; variant++) {
        cr_expect_str_eq(prepared.method->prepare(prepared.state, (const double[]){0, variant}),
                         "tiny is below its range and was raised to 1.43e-17");
        cr_expect_str_eq(prepared.method->prepare(prepared.state, (const double[]){1, variant}),
                         "tiny is above its range and was lowered to 1e-4");
    }
    prepared_close(&prepared);
}

Test(alg916_interface, the_method_covers_all_but_the_lost_phase) {
    PreparedMethod prepared = prepared_open("alg916", "");
    cr_expect(prepared_covers(&prepared, 1, -100));
    cr_expect(prepared_covers(&prepared, 1e300, -1e299));
    cr_expect(prepared_covers(&prepared, 1, -HUGE_VAL));
    cr_expect(prepared_covers(&prepared, (double)NAN, 0));
    cr_expect_not(prepared_covers(&prepared, -1e300, -1e300));
    prepared_close(&prepared);
}
