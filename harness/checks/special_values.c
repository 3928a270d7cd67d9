#include "harness/checks/special_values.h"

#include "algorithms/libfaddeyeva/complex_of.h"
#include "harness/functions/truth.h"
#include "harness/support/memory.h"
#include "harness/support/number.h"

#include <math.h>
#include <stdlib.h>

PointSet special_value_points(const FunctionSpec *spec) {
    const Function *const function = spec->function;
    PointSet set;
    Problem problem;
    require(point_set_named(&set, spec, "special", &problem), &problem);
    const size_t count = set.count + function->special_point_count;
    double complex *const z = allocate(count, sizeof *z);
    point_set_fill(&set, 0, set.count, z);
    for (size_t i = 0; i < function->special_point_count; i++) {
        z[set.count + i] =
            complex_of(function->special_points[i][0], function->special_points[i][1]);
    }
    point_set_free(&set);
    point_set_list(&set, z, count);
    set.function = spec;
    free(z);
    return set;
}

MeasureSet unequal_parts(double complex a, double complex b) {
    return parts_where(!number_equals(creal(a), creal(b)), !number_equals(cimag(a), cimag(b)));
}

double complex rounded_true_value(const FunctionSpec *spec, double complex z) {
    TrueValue value;
    truth_compute(spec, 1, &z, &value);
    return complex_of(truth_rounded_to(spec->precision, &value.re),
                      truth_rounded_to(spec->precision, &value.im));
}

static bool overflows_alike(double got, double truth) {
    return isfinite(truth) ? isfinite(got) : number_equals(got, truth);
}

/* The function says where xy overflows a double. Scaling both moves float's limit to that one. */
static bool may_be_nan(const FunctionSpec *spec, double complex z) {
    const int shift = (double_precision.max_exponent - spec->precision->max_exponent) / 2;
    return spec->function->may_be_nan != NULL &&
           spec->function->may_be_nan(ldexp(creal(z), shift), ldexp(cimag(z), shift));
}

/* A tolerance is declared for doubles, and is as many epsilons in any precision. */
static bool breaks_axis_rule(const AxisRule *rule, const Precision *precision, double complex got,
                             double complex truth) {
    const double value = rule->part == MEASURE_RE ? creal(got) : cimag(got);
    const double expected = rule->part == MEASURE_RE ? creal(truth) : cimag(truth);
    const double tolerance = rule->tolerance * (precision->epsilon / double_precision.epsilon);
    return fabs(value - expected) >
           (tolerance == 0 ? 0 : tolerance * fabs(expected) + 2 * precision->least);
}

BrokenRule special_value_broken_rule(const FunctionSpec *spec, MeasureSet parts, double complex z,
                                     double complex got, double complex *truth) {
    *truth = rounded_true_value(spec, z);
    if (!isfinite(creal(z)) || !isfinite(cimag(z))) {
        return (BrokenRule){"Infinity and NaN have fixed results",
                            parts & unequal_parts(got, *truth)};
    }
    if (may_be_nan(spec, z) &&
        (parts & parts_where(isnan(creal(got)), isnan(cimag(got)))) == parts) {
        return (BrokenRule){0}; /* no number can hold the phase, so NaN is a fair answer */
    }
    const MeasureSet unlike = parts & parts_where(!overflows_alike(creal(got), creal(*truth)),
                                                  !overflows_alike(cimag(got), cimag(*truth)));
    if (unlike != 0) {
        const bool overflows =
            (parts & parts_where(isinf(creal(*truth)), isinf(cimag(*truth)))) != 0;
        return (BrokenRule){overflows ? "An overflow gives infinities of the right signs"
                                      : "A finite value stays finite",
                            unlike};
    }
    for (const AxisRule *rule = spec->function->axis_rules; rule->rule != NULL; rule++) {
        if ((rule->is_on_real_axis ? cimag(z) : creal(z)) == 0 &&
            measures_have(parts, rule->part) &&
            breaks_axis_rule(rule, spec->precision, got, *truth)) {
            return (BrokenRule){rule->rule, (MeasureSet)(1U << rule->part)};
        }
    }
    return (BrokenRule){0};
}
