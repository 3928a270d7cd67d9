#include "harness/implementations/probe.h"

#include "algorithms/libfaddeyeva/complex_of.h"
#include "harness/functions/truth.h"

#include <math.h>

static double nearest_within(const Interval *interval, const Precision *precision, double value) {
    if (interval_contains(interval, value)) {
        return value;
    }
    const bool is_below = value < interval->lo;
    const double end = precision_round(precision, is_below ? interval->lo : interval->hi);
    /* Rounding to float may have left the interval. */
    return interval_contains(interval, end)
               ? end
               : (double)nextafterf((float)end, is_below ? HUGE_VALF : -HUGE_VALF);
}

double complex probe_ordinary_input(const FunctionSpec *spec) {
    return complex_of(
        nearest_within(&spec->domain.x, spec->precision, 0.75),
        spec->function->takes_y ? nearest_within(&spec->domain.y, spec->precision, 1.25) : 0);
}

Probe probe_without_results(void) {
    Probe probe = {.count = PROBE_MOST};
    for (size_t i = 0; i < PROBE_MOST; i++) {
        probe.z[i] = complex_of((double)(i + 2) / 8, (double)(7 * i % PROBE_MOST + 3) / 16);
        probe.error[i] = HUGE_VAL;
    }
    return probe;
}

ProbeValues probe_truth(const FunctionSpec *spec, const Probe *probe) {
    ProbeValues values = {{0}};
    for (size_t i = 0; i < probe->count; i++) {
        const double complex z = spec->function->takes_y ? probe->z[i] : creal(probe->z[i]);
        TrueValue truth;
        truth_screen(spec, 1, &z, &truth);
        values.at[i] = complex_of(truth_rounded(&truth.re),
                                  spec->function->is_complex ? truth_rounded(&truth.im) : 0);
    }
    return values;
}

double probe_error(const FunctionSpec *spec, double complex got, double complex expected) {
    const MeasureSet measures = function_spec_measures(spec);
    if (measures == MEASURES_RE || measures == MEASURES_IM) {
        got = measures == MEASURES_RE ? creal(got) : cimag(got);
        expected = measures == MEASURES_RE ? creal(expected) : cimag(expected);
    }
    const double error = got == expected ? 0 : cabs(got - expected) / cabs(expected);
    return isnan(error) ? HUGE_VAL : error;
}

bool probe_is_mostly_above(const Probe *probe, double error) {
    size_t above = 0;
    for (size_t i = 0; i < probe->count; i++) {
        above += probe->error[i] > error;
    }
    return 4 * above >= 3 * probe->count;
}

bool probe_matches(const FunctionSpec *spec, const Probe *probe, const ProbeValues *values) {
    size_t agreeing = 0;
    size_t nearer = 0;
    for (size_t i = 0; i < probe->count; i++) {
        const double error = probe_error(spec, probe->got[i], values->at[i]);
        /* Any function that underflows or overflows there would match a zero or an infinity. */
        agreeing += error < 1e-3 && isnormal(cabs(values->at[i]));
        nearer += 100 * error < probe->error[i];
    }
    return 10 * agreeing >= 9 * probe->count && 4 * nearer >= 3 * probe->count;
}

/* Counts through the settings as an odometer does. Returns false when it is back at the first. */
static bool next_setting(FunctionSpec *spec) {
    const ParameterList list = function_parameters(spec->function);
    for (size_t i = 0; i < list.count; i++) {
        if (list.members[i]->kind == PARAMETER_CHOICE) {
            const size_t next = (size_t)spec->parameters[i] + 1;
            spec->parameters[i] = list.members[i]->choices[next] != NULL ? (double)next : 0;
            if (spec->parameters[i] != 0) {
                return true;
            }
        }
    }
    return false;
}

bool probe_matches_some_setting(FunctionSpec *spec, const Probe *probe) {
    FunctionSpec guess = *spec;
    while (next_setting(&guess)) {
    }
    do {
        const ProbeValues values = probe_truth(&guess, probe);
        if (probe_matches(&guess, probe, &values)) {
            *spec = guess;
            return true;
        }
    } while (next_setting(&guess));
    return false;
}

FunctionSpec probe_spec_for(const FunctionSpec *spec, const Function *function) {
    if (function == spec->function) {
        return *spec;
    }
    FunctionSpec other = {.function = function, .precision = spec->precision};
    const ParameterList list = function_parameters(function);
    for (size_t i = 0; i < list.count; i++) {
        other.parameters[i] = parameter_default(list.members[i]);
    }
    return other;
}
