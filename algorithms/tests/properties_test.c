/* What must hold for every setting of every method, however inaccurate it is. */
#include "algorithms/libfaddeyeva/complex_of.h"
#include "algorithms/tests/prepared_method.h"
#include "reference/tests/support/draw.h"

#include <criterion/criterion.h>
#include <float.h>
#include <math.h>
#include <string.h>

enum { POINTS = 2001 }; /* odd, so that a vectorised method ends on a partial vector */

TestSuite(every_method, .timeout = 120); /* a hang is a failure */

/* By `kind`: below 8, where w is hardest to compute; often close to an axis; or of any size. */
static double draw_coordinate(int kind) {
    switch (kind % 3) {
    case 0:
        return draw_sign() * draw_uniform(0, 8);
    case 1:
        return draw_sign() * draw_log_uniform(1e-20, 1e4);
    default:
        return draw_sign() * draw_magnitude();
    }
}

static double complex draw_point(int i) {
    const double x = draw_coordinate(i);
    return complex_of(x, draw_coordinate(i / 3));
}

static bool same_part(double a, double b) {
    return a == b || (isnan(a) && isnan(b));
}

static bool same(double complex a, double complex b) {
    return same_part(creal(a), creal(b)) && same_part(cimag(a), cimag(b));
}

/* Abrarov and Quine's program changes its series near x = n pi/12 for n > 0 only. failures_test.c
 * shows the result. */
static bool is_known_asymmetry(const PreparedMethod *prepared, double x, double y) {
    return strcmp(prepared->method->name, "abrarov-quine") == 0 && fabs(y) < 0.005 &&
           fabs(x) > 0.005 && fabs(x) < 6.1 && fabs(remainder(x, M_PI / 12)) < 1e-4;
}

static void check_symmetry(const PreparedMethod *prepared) {
    for (int i = 0; i < POINTS; i++) {
        const double complex z = draw_point(i);
        const double x = creal(z);
        const double y = cimag(z);
        const bool covered = prepared_covers(prepared, x, y);
        cr_assert(prepared_covers(prepared, -x, y) == covered, "%s at (%a, %a)", prepared->label, x,
                  y);
        cr_assert(!covered || is_known_asymmetry(prepared, x, y) ||
                      same(prepared_at(prepared, -x, y), conj(prepared_at(prepared, x, y))),
                  "%s at (%a, %a)", prepared->label, x, y);
    }
}

Test(every_method, changing_the_sign_of_x_conjugates_w) {
    for_each_setting(check_symmetry);
}

static bool same_bits(double complex a, double complex b) {
    return same(a, b) && (isnan(creal(a)) || !signbit(creal(a)) == !signbit(creal(b))) &&
           (isnan(cimag(a)) || !signbit(cimag(a)) == !signbit(cimag(b)));
}

/* Mixed points first, then long stretches of like ones, which are not sorted by region. */
static double complex draw_for_array(int i) {
    static const double specials[] = {0, -0.0, 1, 2.5, 5.5, HUGE_VAL, (double)NAN};
    if (i % 50 == 0 && i < 1200) {
        return complex_of(specials[(int)draw_uniform(0, 7)], specials[(int)draw_uniform(0, 7)]);
    }
    if (i < 1200) {
        return i % 2 == 0 ? draw_point(i / 2) : complex_of(draw_uniform(-7, 7), draw_uniform(0, 3));
    }
    return complex_of((i - 1600) / 10.0, 1e-3);
}

/* `fast` alone has a scalar form with other bits, that without FMA; it is held to its own form. */
static void check_arrays(const PreparedMethod *prepared) {
    double complex z[POINTS];
    double complex alone[POINTS];
    for (int i = 0; i < POINTS; i++) {
        z[i] = draw_for_array(i);
        alone[i] = prepared_at(prepared, creal(z[i]), cimag(z[i]));
    }
    for (Isa isa = ISA_AVX512; isa <= ISA_SCALAR; isa++) {
        const Method *const form = method_on_isa(prepared->method, isa);
        if (form == NULL || (isa != ISA_SCALAR && strcmp(form->name, "fast") == 0)) {
            continue;
        }
        double complex w[POINTS];
        double complex in_place[POINTS];
        memcpy(in_place, z, sizeof z);
        form->evaluate(prepared->state, POINTS, z, w);
        form->evaluate(prepared->state, 0, z, w + 1); /* must write nothing */
        for (size_t first = 0, n = 1; first < POINTS; first += n, n += 7) {
            form->evaluate(prepared->state, first + n < POINTS ? n : POINTS - first,
                           in_place + first, in_place + first);
        }
        for (int i = 0; i < POINTS; i++) {
            cr_assert(same_bits(w[i], alone[i]) && same_bits(in_place[i], alone[i]),
                      "%s on %s at (%a, %a)", prepared->label, isa_parameter.choices[isa],
                      creal(z[i]), cimag(z[i]));
        }
    }
}

Test(every_method, arrays_on_every_instruction_set_give_the_bits_of_single_points) {
    for_each_setting(check_arrays);
}

/* Lines of many x at one y, which some methods do by a shorter way. Their lengths are not whole
 * vectors, and y = -0 follows y = 0. */
static void check_lines(const PreparedMethod *prepared) {
    static const double ys[] = {0, -0.0, 1e-7, 1e-3, 0.5, 2, 6, 9, 80};
    enum { LENGTH = 203, COUNT = LENGTH * (sizeof ys / sizeof *ys) };
    double complex z[COUNT];
    double complex w[COUNT];
    for (int i = 0; i < COUNT; i++) {
        z[i] = complex_of(draw_sign() * draw_log_uniform(0.1, 200), ys[i / LENGTH]);
    }
    for (Isa isa = ISA_AVX512; isa <= ISA_SCALAR; isa++) {
        const Method *const form = method_on_isa(prepared->method, isa);
        if (form == NULL || !form->gives_only_v || form->is_slow) {
            continue;
        }
        form->evaluate(prepared->state, COUNT, z, w);
        for (int i = 0; i < COUNT; i++) {
            cr_assert(same_bits(w[i], prepared_at(prepared, creal(z[i]), cimag(z[i]))),
                      "%s on %s at (%a, %a)", prepared->label, isa_parameter.choices[isa],
                      creal(z[i]), cimag(z[i]));
        }
    }
}

Test(every_method, lines_at_one_y_give_the_bits_of_single_points) {
    for_each_setting(check_lines);
}

/* Rounding z^2 moves exp(-z^2) by about |z|^2 ulp, here and in the method. */
static void check_reflection(const PreparedMethod *prepared) {
    for (int i = 0; i < POINTS; i++) {
        const double x = draw_uniform(-12, 12);
        const double y = i % 2 == 0 ? draw_uniform(0, 12) : draw_log_uniform(1e-20, 1);
        if (!prepared_covers(prepared, -x, -y) || is_known_asymmetry(prepared, x, y)) {
            continue;
        }
        const double complex above = prepared_at(prepared, x, y);
        const double complex below = prepared_at(prepared, -x, -y);
        const double complex expected = 2.0 * cexp(complex_of((y - x) * (y + x), -2 * x * y));
        const double rounding = cabs(above) + (1 + x * x + y * y) * cabs(expected);
        cr_assert(cabs(above + below - expected) <= 8 * DBL_EPSILON * rounding, "%s at (%a, %a)",
                  prepared->label, x, y);
    }
}

Test(every_method, values_at_z_and_minus_z_add_up_to_twice_the_gaussian) {
    for_each_setting(check_reflection);
}

/* The method must return for every pair of these values as x and y. A build with sanitizers also
 * checks these calls for undefined behaviour. */
static void check_special_inputs(const PreparedMethod *prepared) {
    static const double sizes[] = {0,     DBL_TRUE_MIN, DBL_MIN,  1,
                                   1e154, DBL_MAX,      HUGE_VAL, (double)NAN};
    const size_t count = 2 * (sizeof sizes / sizeof *sizes);
    for (size_t i = 0; i < count; i++) {
        for (size_t j = 0; j < count; j++) {
            const double x = copysign(sizes[i / 2], i % 2 == 0 ? 1 : -1);
            const double y = copysign(sizes[j / 2], j % 2 == 0 ? 1 : -1);
            const double complex w = prepared_at(prepared, x, y);
            cr_assert(!(isnan(x) || isnan(y)) || isnan(creal(w)), "%s makes a number of (%g, %g)",
                      prepared->label, x, y);
            cr_assert(y != 0 || prepared_covers(prepared, x, y) == prepared_covers(prepared, x, -y),
                      "%s tells y = -0 from y = 0 at x = %g", prepared->label, x);
        }
    }
}

Test(every_method, special_inputs_return_and_nan_stays_nan) {
    for_each_setting(check_special_inputs);
}
