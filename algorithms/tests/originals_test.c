/* Each published method against the outputs of its original code. With --verbose the test prints
 * how closely they agree. */
#include "algorithms/libfaddeyeva/complex_of.h"
#include "algorithms/tests/prepared_method.h"
#include "reference/tests/support/rows.h"

#include <criterion/criterion.h>
#include <float.h>
#include <math.h>
#include <string.h>

/* The limit on the difference relative to |w|. Near the real axis V is far smaller than |w|, so
 * this limit says nothing about V there, and V has limits of its own. */
#define MODULUS_TOLERANCE 1e-13

/* For a method whose V near the axis is rounding noise, which no two programs share. */
#define V_IS_NOISE HUGE_VAL

typedef struct {
    const char *file; /* in data/originals */
    const char *method;
    const char *parameters;
    double v_tolerance; /* relative to |V| */
} OriginalCode;

static const OriginalCode originals[] = {
    {"alg680", "alg680", "", 1e-13},
    {"alg680-single", "alg680", "literals=single", 1e-13},
    {"hui-p5", "hui", "", 1e-13},
    {"hui-p6", "hui", "p=6", 1e-13},
    {"humlicek-w4", "humlicek-w4", "", 1e-13},
    {"humlicek-w4-short", "humlicek-w4", "constants=short", 1e-13},
    {"weideman-16", "weideman", "n=16", 1e-7},
    {"weideman-32", "weideman", "", V_IS_NOISE},
    {"weideman-64", "weideman", "n=64", V_IS_NOISE},
    {"weideman-128", "weideman", "n=128", V_IS_NOISE},
    {"weideman-256", "weideman", "n=256", V_IS_NOISE},
    {"alg916-2011", "alg916", "variant=2011", 1e-13},
    {"alg916-2011-1e-8", "alg916", "variant=2011,tiny=1e-8", 1e-13},
    {"alg916-2011-1e-4", "alg916", "variant=2011,tiny=1e-4", 1e-13},
    {"shippony-read", "shippony-read", "", 1e-13},
    {"cpf12", "cpf12", "", 1e-12},
    {"hum1wei24", "hum1wei24", "", 3e-4}, /* near the axis, rounding shows in these two */
    {"hum1zpf16", "hum1zpf16", "", 3e-3},
    {"alg985", "alg985", "", 1e-13},
    {"trapezoid-11", "trapezoid", "", 1e-13},
    {"wells", "wells", "", 1e-13},
    {"kuntz", "kuntz", "", 1e-13},
    {"gautschi", "gautschi", "", 1e-13},
    {"cernlib", "gautschi", "variant=cernlib", 1e-13},
    {"abrarov-quine", "abrarov-quine", "", 1e-12},
    {"tepper-garcia", "tepper-garcia", "", 16 * DBL_EPSILON}, /* see size_of_v */
    {"tch", "tch", "", 1e-12}, /* exp(-4 ln 2 x^2/H^2) magnifies the rounding of H */
    {"tch-gsas", "tch", "variant=gsas", 1e-13},
    {"mit", "mit", "", 1e-13},
};

typedef struct {
    double modulus, v;
} RelativeDifference;

static double relative(double difference, double size) {
    return difference == 0 ? 0 : difference / size;
}

/* What a difference in V is relative to. Tepper-García's formula subtracts terms of the size y/x^4,
 * so the last bit of exp shows at that size. */
static double size_of_v(const OriginalCode *original, double x, double y, double v) {
    return fabs(v) + (strcmp(original->method, "tepper-garcia") == 0 ? y / pow(x, 4) : 0);
}

static RelativeDifference compare_row(const OriginalCode *original, const PreparedMethod *prepared,
                                      const Rows *rows) {
    const double x = rows->number[0];
    const double y = rows->number[1];
    const double complex expected = complex_of(rows->number[2], rows->number[3]);
    const double complex got = prepared_at(prepared, x, y);
    const bool refused = isnan(creal(expected));
    cr_expect(prepared_covers(prepared, x, y) == !refused, "%s: wrong domain at (%.17g, %.17g)",
              prepared->label, x, y);
    if (refused) {
        cr_expect(isnan(creal(got)) && isnan(cimag(got)), "%s has a value at (%.17g, %.17g)",
                  prepared->label, x, y);
        return (RelativeDifference){0, 0};
    }
    const RelativeDifference difference = {
        .modulus =
            prepared->method->gives_only_v ? 0 : relative(cabs(got - expected), cabs(expected)),
        .v = relative(fabs(creal(got - expected)), size_of_v(original, x, y, creal(expected))),
    };
    cr_expect(difference.modulus <= MODULUS_TOLERANCE && difference.v <= original->v_tolerance,
              "%s at (%.17g, %.17g): w differs by %.2g, V by %.2g", prepared->label, x, y,
              difference.modulus, difference.v);
    return difference;
}

static void compare_file(const OriginalCode *original) {
    char path[128];
    snprintf(path, sizeof path, "algorithms/tests/data/originals/%s.csv", original->file);
    PreparedMethod prepared = prepared_open(original->method, original->parameters);
    RelativeDifference worst = {0, 0};
    Rows rows;
    for (rows_open(&rows, path); rows_next(&rows);) {
        const RelativeDifference difference = compare_row(original, &prepared, &rows);
        worst = (RelativeDifference){fmax(worst.modulus, difference.modulus),
                                     fmax(worst.v, difference.v)};
    }
    cr_log_info("%s: %d rows, w within %.1e, V within %.1e", prepared.label, rows.count,
                worst.modulus, worst.v);
    prepared_close(&prepared);
}

Test(originals, every_row_is_matched) {
    for (size_t i = 0; i < sizeof originals / sizeof *originals; i++) {
        compare_file(&originals[i]);
    }
}
