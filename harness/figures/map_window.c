#include "harness/figures/map_window.h"

#include "algorithms/libfaddeyeva/complex_of.h"

#include <math.h>

Axis axis_within(Axis axis, const Interval *interval) {
    if (!interval->is_given) {
        return axis;
    }
    const double lo = fmax(axis.lo, interval->lo);
    const double hi = fmin(axis.hi, interval->hi);
    if (lo < hi) {
        return (Axis){axis.scale, lo, hi, 0};
    }
    const bool lies_above = interval->lo >= axis.hi;
    const double end = lies_above ? interval->lo : interval->hi;
    /* Far from 0, the length of `axis` would be lost in rounding. */
    const double length = fmax(axis.hi - axis.lo, fabs(end));
    return (Axis){AXIS_LINEAR, lies_above ? end : fmax(interval->lo, end - length),
                  lies_above ? fmin(interval->hi, end + length) : end, 0};
}

MapWindow map_default_window(const FunctionSpec *spec) {
    const Function *const function = spec->function;
    MapWindow window = function->map_window != NULL
                           ? function->map_window(spec->parameters)
                           : (MapWindow){function->check_x, function->check_y};
    window.x.nodes = window.y.nodes = 0;
    return (MapWindow){axis_within(window.x, &spec->domain.x),
                       function->takes_y ? axis_within(window.y, &spec->domain.y) : AXIS_OF_ZERO};
}

Measure map_default_measure(const Function *function) {
    const MeasureSet limited = function->rules_at(complex_of(1, function->takes_y ? 1 : 0)).limited;
    Measure measure = MEASURE_RE;
    while (measure < MEASURE_SCALED && !measures_have(limited, measure)) {
        measure++;
    }
    return measure;
}
