#include "harness/points/window.h"

#include <math.h>

static void extend(Extent *extent, double value) {
    if (isfinite(value)) {
        extent->least = extent->any ? fmin(extent->least, value) : value;
        extent->greatest = extent->any ? fmax(extent->greatest, value) : value;
        extent->any = true;
    }
    if (value > 0 && (extent->least_positive == 0 || value < extent->least_positive)) {
        extent->least_positive = value;
    }
}

void window_include(Window *window, double complex z) {
    extend(&window->x, creal(z));
    extend(&window->y, cimag(z));
}

Axis window_axis(const Extent *extent) {
    const double lo = extent->least;
    const double hi = extent->greatest;
    if (lo <= 0 && hi > 1e12 && hi > 1e12 * extent->least_positive) {
        return (Axis){AXIS_LOG, extent->least_positive, hi, 0};
    }
    const bool spans_decades = (lo > 0 && hi > 1e3 * lo) || (hi < 0 && lo < 1e3 * hi);
    return (Axis){spans_decades ? AXIS_LOG : AXIS_LINEAR, lo, hi, lo == hi ? 1 : 0};
}
