#include "harness/errors/no_errors.h"

#include <math.h>

static bool is_nonfinite_at_ordinary_input(const Implementation *implementation) {
    const FunctionSpec *const spec = implementation_function(implementation);
    const double complex z = probe_ordinary_input(spec);
    double complex w = 0;
    implementation_evaluate(implementation, 0, 1, &z, &w);
    const MeasureSet measures = function_spec_measures(spec);
    return (measures != MEASURES_IM && !isfinite(creal(w))) ||
           (measures != MEASURES_RE && !isfinite(cimag(w)));
}

bool no_errors_explain(const Implementation *implementation, const Tally *tally) {
    const char *const name = implementation->name;
    for (Measure m = 0; m < MEASURE_COUNT; m++) {
        if (tally->measures[m].points > 0) {
            return false;
        }
    }
    if (tally->nonfinite.count == 0) {
        if (tally->outside > 0) {
            warn("note: %s has no errors here, since its domain is %s; choose other points", name,
                 implementation_domain_text(implementation).text);
        } else {
            warn("note: %s has no errors here, since the true value is NaN, as it is for an input "
                 "that is NaN or a negative width; choose other points",
                 name);
        }
        return false;
    }
    const Function *const function = implementation_function(implementation)->function;
    const bool is_broken = implementation->user_code != NULL &&
                           implementation_takes_any_point(implementation) &&
                           is_nonfinite_at_ordinary_input(implementation);
    warn("%s%.300s gave no finite result: for example %s at %s. %s",
         is_broken ? "" : "note: ", name, function_result_text(function, tally->nonfinite.w).text,
         function_input_text(function, tally->nonfinite.z).text,
         is_broken ? "It fails at ordinary inputs too. Check that abi= and symbol= match the "
                     "function, and that it sets its whole result; an unset part counts as NaN"
                   : "`fadbench eval` shows its results, and those of `reference`");
    return is_broken;
}
