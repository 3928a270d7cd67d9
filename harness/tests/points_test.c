#include "harness/points/point_set.h"
#include "harness/tests/support/run.h"

#include <criterion/criterion.h>
#include <math.h>

TestSuite(points, .init = run_setup, .fini = run_teardown);

enum { SAMPLES = 4000 };

/* The share of the set's first points that satisfy the condition. */
static double share(const char *name, bool (*holds)(double x, double y)) {
    static double complex z[SAMPLES];
    PointSet set;
    Problem problem;
    cr_assert(point_set_named(&set, &default_function, name, &problem));
    point_set_fill(&set, 0, SAMPLES, z);
    point_set_free(&set);
    int count = 0;
    for (int i = 0; i < SAMPLES; i++) {
        count += holds(creal(z[i]), cimag(z[i]));
    }
    return (double)count / SAMPLES;
}

static bool in_core(double x, double y) {
    return x >= 0 && x <= 8 && y >= 0 && y <= 8;
}

static bool near_real_axis(double x, double y) {
    return x >= 0 && x <= 30 && y >= 1e-300 && y <= 1;
}

static bool where_methods_fail(double x, double y) {
    return x < 10 && y > 1e-20;
}

static bool near_imaginary_axis(double x, double y) {
    return x >= 1e-300 && x <= 1 && y >= 0 && y <= 10;
}

static bool finite_and_above(double x, double y) {
    return isfinite(x) && isfinite(y) && y >= 0;
}

static bool has_small_x(double x, double y) {
    (void)y;
    return fabs(x) < 1;
}

static bool below(double x, double y) {
    return isfinite(x) && y < 0;
}

static bool overflows(double x, double y) {
    return y * y - x * x > 710;
}

Test(points, random_sets_lie_where_they_should) {
    cr_expect_eq(share("core", in_core), 1);
    cr_expect_eq(share("axis", near_real_axis), 1);
    cr_expect(fabs(share("axis", where_methods_fail) - 0.5) < 0.03);
    cr_expect_eq(share("small-x", near_imaginary_axis), 1);
    cr_expect_eq(share("wide", finite_and_above), 1);
    cr_expect(fabs(share("wide", has_small_x) - 0.5) < 0.03);
    cr_expect_eq(share("lower", below), 1);
    cr_expect(share("lower", overflows) > 0.02);
}

Test(points, the_papers_grid_has_the_nodes_of_linspace) {
    PointSet set;
    Problem problem;
    cr_assert(point_set_named(&set, &default_function, "paper", &problem));
    cr_expect_eq(set.count, 2840071);
    double complex z = 0;
    point_set_fill(&set, 20630, 1, &z);
    cr_expect(creal(z) == 6.300000000000011 && cimag(z) == 1e-20); /* as NumPy prints it */
    point_set_fill(&set, set.count - 1, 1, &z);
    cr_expect(creal(z) == 200 && cimag(z) == 1e4);
    point_set_free(&set);
}

Test(points, the_window_of_a_profiles_set_scales_with_gauss) {
    FunctionSpec spec;
    PointSet set;
    cr_assert(function_spec_parse("voigt-profile:gauss=0.25", &spec, &(Problem){0}));
    cr_assert(point_set_named(&set, &spec, "core", &(Problem){0}));
    cr_expect(set.x.lo == -2.5 && set.x.hi == 2.5 && set.y.lo == 0 && set.y.hi == 2.5);
    point_set_free(&set);
}

Test(points, a_grid_varies_x_fastest) {
    cr_expect_str_eq(run_output("fadbench points --x lin:-1:1:3 --y log:1e-4:1:2"),
                     "x,y\n-1,0.0001\n0,0.0001\n1,0.0001\n-1,1\n0,1\n1,1\n");
    cr_expect_str_eq(run_output("fadbench points --x -2.5 --y -1"), "x,y\n-2.5,-1\n");
}

Test(points, a_point_depends_only_on_the_seed_and_its_number) {
    const char *const few = run_output("fadbench points --set lower --samples 50 --seed 7");
    cr_expect_str_eq(few,
                     run_output("fadbench points --set lower --samples 99 --seed 7 | head -51"));
    cr_expect_str_neq(few, run_output("fadbench points --set lower --samples 50 --seed 8"));
}

Test(points, printed_points_read_back_unchanged) {
    for (int i = 0; i < 2; i++) {
        const char *const set = i == 0 ? "wide --samples 2000" : "special";
        cr_expect_str_eq(run_output("fadbench points --set %s | fadbench points --points -", set),
                         run_output("fadbench points --set %s", set));
    }
}
