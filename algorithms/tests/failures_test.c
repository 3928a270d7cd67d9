/* The published methods keep their faults and limits. These are the inputs that their files quote.
 */
#include "algorithms/tests/prepared.h"

#include <criterion/criterion.h>
#include <gsl/gsl_sf_dawson.h>
#include <math.h>
#include <string.h>

typedef struct {
    const char *method;
    const char *parameters;
    double x, y;
    double v; /* what the original code gives, to five digits */
    double true_v;
} Failure;

static const Failure failures[] = {
    {"alg680", "", 6.3, 1e-20, 1.4789e-22, 5.7925e-18},
    {"alg680", "literals=single", 6.3, 1e-20, 8.3152e-20, 5.7925e-18},
    {"hui", "", 4, 1e-5, -6.4921e-8, 5.0503e-7},
    {"hui", "p=6", 4, 1e-5, 6.5112e-7, 5.0503e-7},
    {"humlicek-w4", "", 5.5, 1e-20, 1.9662e-22, 7.2877e-14},
    {"humlicek-w4", "constants=short", 5.5, 1e-20, 1.9662e-22, 7.2877e-14},
};

static double complex value_at(const char *method, const char *parameters, double x, double y) {
    Prepared prepared = prepared_open(method, parameters);
    const double complex w = prepared_at(&prepared, x, y);
    prepared_close(&prepared);
    return w;
}

/* To first order in y, with Dawson's integral F: V = exp(-x^2) + (2y/sqrt(pi)) (2x F(x) - 1). */
static double v_near_axis(double x, double y) {
    return exp(-x * x) + M_2_SQRTPI * y * (2 * x * gsl_sf_dawson(x) - 1);
}

Test(failures, v_is_lost_near_the_real_axis) {
    for (size_t i = 0; i < sizeof failures / sizeof *failures; i++) {
        const Failure *const f = &failures[i];
        const double v = creal(value_at(f->method, f->parameters, f->x, f->y));
        cr_expect(fabs(v / f->v - 1) < 5e-5, "%s:%s gives %.5e", f->method, f->parameters, v);
        cr_expect(fabs(v_near_axis(f->x, f->y) / f->true_v - 1) < 5e-5, "V is not %g", f->true_v);
    }
}

Test(failures, weideman_gives_negative_v_near_the_real_axis) {
    for (const char *const *n =
             (const char *const[]){"n=16", "n=32", "n=64", "n=128", "n=256", NULL};
         *n != NULL; n++) {
        Prepared prepared = prepared_open("weideman", *n);
        double lowest = 0;
        for (int k = 0; k < 2000; k++) {
            lowest = fmin(lowest, creal(prepared_at(&prepared, 0.1 * k, 1e-20)));
        }
        cr_expect(lowest < 0, "%s is never negative", prepared.label);
        prepared_close(&prepared);
    }
}

Test(failures, rational_functions_overflow) {
    cr_expect(isnan(creal(value_at("hui", "", 1e60, 1e60))));
    cr_expect(isnan(creal(value_at("hui", "p=6", 1e60, 1e60))));
    cr_expect(isnan(creal(value_at("humlicek-w4", "", 1e160, 1e160))));
}

Test(failures, alg680_raises_its_flag_at_the_published_limits) {
    static const struct {
        double x, y;
        bool covered;
    } edges[] = {
        {5e153, 5e153, true},   {5.001e153, 0, false},   {0, 5.001e153, false},
        {0, -26.6177, true},    {0, -26.6178, false},    {1.7685e15, -1, true},
        {1.7686e15, -1, false}, {-1.7686e15, -1, false}, {1.7686e15, 1, true},
    };
    Prepared prepared = prepared_open("alg680", "");
    for (size_t i = 0; i < sizeof edges / sizeof *edges; i++) {
        const double x = edges[i].x;
        const double y = edges[i].y;
        const double size = cabs(prepared_at(&prepared, x, y));
        cr_expect(prepared_covers(&prepared, x, y) == edges[i].covered, "at (%g, %g)", x, y);
        cr_expect(edges[i].covered ? isfinite(size) : isnan(size), "%g at (%g, %g)", size, x, y);
    }
    prepared_close(&prepared);
}

Test(failures, points_beyond_the_published_domain_are_outside) {
    static const char *const names[] = {"alg680", "hui", "humlicek-w4", "weideman"};
    for (size_t i = 0; i < sizeof names / sizeof *names; i++) {
        Prepared prepared = prepared_open(names[i], "");
        cr_expect(!prepared_covers(&prepared, HUGE_VAL, 1) &&
                      !prepared_covers(&prepared, 1, HUGE_VAL) &&
                      !prepared_covers(&prepared, (double)NAN, 1) &&
                      !prepared_covers(&prepared, 1, (double)NAN),
                  "%s covers a point that is not finite", names[i]);
        const bool whole_plane = strcmp(names[i], "alg680") == 0;
        cr_expect(prepared_covers(&prepared, 1, -1e-300) == whole_plane, "%s for y < 0", names[i]);
        prepared_close(&prepared);
    }
}
