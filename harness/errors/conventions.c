#include "harness/errors/conventions.h"

#include "algorithms/libfaddeyeva/complex_of.h"
#include "harness/support/memory.h"

#include <math.h>

static bool say_match(const Probe *probe, const char *what, ShortText *hint) {
    *hint = short_text("at %zu points its results match %s", probe->count, what);
    return true;
}

static double complex exchanged(double complex z) {
    return complex_of(cimag(z), creal(z));
}

static bool is_float(double value) {
    return precision_round(&single_precision, value) == value;
}

bool conventions_find_single_precision(const FunctionSpec *spec, const Probe *probe,
                                       ShortText *hint) {
    const MeasureSet measures = function_spec_measures(spec);
    bool are_floats = spec->precision != &single_precision && probe_is_mostly_above(probe, 1e-12);
    for (size_t i = 0; i < probe->count; i++) {
        are_floats &= measures == MEASURES_IM || is_float(creal(probe->got[i]));
        are_floats &= measures == MEASURES_RE || is_float(cimag(probe->got[i]));
    }
    *hint = short_text("its results at %zu points are all floats, yet it is graded in double; "
                       "--precision single is for code that takes and gives floats",
                       probe->count);
    return are_floats;
}

static bool find_setting(FunctionSpec spec, const Probe *probe, ShortText *hint) {
    return probe_matches_some_setting(&spec, probe) &&
           say_match(probe, short_text("--function %s", function_spec_name(&spec).text).text, hint);
}

bool conventions_find_variant(const FunctionSpec *spec, const Probe *probe, ShortText *hint) {
    if (!spec->function->is_complex) {
        return find_setting(*spec, probe, hint);
    }
    const char *const name = spec->function->name;
    ProbeValues conjugates = probe_truth(spec, probe);
    ProbeValues exchanges = conjugates;
    for (size_t i = 0; i < probe->count; i++) {
        conjugates.at[i] = conj(conjugates.at[i]);
        exchanges.at[i] = exchanged(exchanges.at[i]);
    }
    if (probe_matches(spec, probe, &conjugates)) {
        return say_match(probe, short_text("the complex conjugate of %s", name).text, hint);
    }
    if (probe_matches(spec, probe, &exchanges)) {
        return say_match(probe, short_text("%s with re and im swapped", name).text, hint);
    }
    return find_setting(*spec, probe, hint);
}

static bool find_function(const FunctionSpec *spec, const Probe *probe, ShortText *hint) {
    for (const Function *const *other = all_functions; *other != NULL; other++) {
        /* The code of a real result may have no imaginary part to compare. */
        if (*other != spec->function && (*other)->takes_y == spec->function->takes_y &&
            (spec->function->is_complex || !(*other)->is_complex) &&
            find_setting(probe_spec_for(spec, *other), probe, hint)) {
            return true;
        }
    }
    return false;
}

static bool find_swapped_arguments(const FunctionSpec *spec, const Probe *probe, ShortText *hint) {
    const Function *const function = spec->function;
    Probe swapped = *probe;
    ProbeValues values = {{0}};
    for (size_t i = 0; i < probe->count; i++) {
        swapped.z[i] = exchanged(probe->z[i]);
    }
    if (function->takes_y) {
        values = probe_truth(spec, &swapped);
    }
    if (probe_matches(spec, probe, &values)) {
        return say_match(probe, short_text("%s with x and y swapped", function->name).text, hint);
    }
    for (size_t i = 0; function->passes_first_parameter && i < probe->count; i++) {
        FunctionSpec other = *spec;
        other.parameters[0] = fabs(cimag(probe->z[i]));
        const Probe one = {.count = 1, .z = {complex_of(creal(probe->z[i]), spec->parameters[0])}};
        values.at[i] = probe_truth(&other, &one).at[0];
    }
    return probe_matches(spec, probe, &values) &&
           say_match(
               probe,
               short_text("%s with %s and y swapped", function->name, function->parameters[0].name)
                   .text,
               hint);
}

static ShortText factor_text(double complex factor) {
    const double root_pi = 2 / M_2_SQRTPI;
    const struct {
        double value;
        const char *name;
    } constants[] = {{root_pi, "sqrt(pi)"},
                     {M_SQRT2 * root_pi, "sqrt(2 pi)"},
                     {M_PI, "pi"},
                     {M_SQRT2, "sqrt(2)"},
                     {root_pi / 2, "(sqrt(pi)/2)"}};
    const double size = cabs(factor);
    if (fabs(cimag(factor)) > 1e-3 * size) {
        return fabs(creal(factor)) > 1e-3 * size
                   ? short_text("(%.4g%+.4gi)", creal(factor), cimag(factor))
                   : short_text("%.4gi", cimag(factor));
    }
    for (size_t i = 0; i < COUNT_OF(constants); i++) {
        const bool is_inverse = fabs(size * constants[i].value - 1) < 2e-4;
        if (is_inverse || fabs(size / constants[i].value - 1) < 2e-4) {
            return short_text("%.5g, about %s%s%s", creal(factor), creal(factor) < 0 ? "-" : "",
                              is_inverse ? "1/" : "", constants[i].name);
        }
    }
    return short_text("%.5g", creal(factor));
}

/* The ratio at each point is tried in turn, since any one point may be at fault. */
static bool find_factor(const FunctionSpec *spec, const Probe *probe, ShortText *hint) {
    const ProbeValues truth = probe_truth(spec, probe);
    const MeasureSet measures = function_spec_measures(spec);
    for (size_t k = 0; k < probe->count; k++) {
        double complex factor = probe->got[k] / truth.at[k];
        if (measures == MEASURES_RE || measures == MEASURES_IM) {
            factor = measures == MEASURES_RE ? creal(probe->got[k]) / creal(truth.at[k])
                                             : cimag(probe->got[k]) / cimag(truth.at[k]);
        }
        ProbeValues values = truth;
        for (size_t i = 0; i < probe->count; i++) {
            values.at[i] *= factor;
        }
        if (probe_matches(spec, probe, &values)) {
            return say_match(probe,
                             short_text("%s with another normalisation: times %s",
                                        spec->function->name, factor_text(factor).text)
                                 .text,
                             hint);
        }
    }
    return false;
}

bool conventions_find_other(const FunctionSpec *spec, const Probe *probe, ShortText *hint) {
    return find_function(spec, probe, hint) || find_swapped_arguments(spec, probe, hint) ||
           find_factor(spec, probe, hint);
}
