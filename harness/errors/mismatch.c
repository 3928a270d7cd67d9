#include "harness/errors/mismatch.h"

#include "algorithms/libfaddeyeva/complex_of.h"
#include "harness/errors/conventions.h"

#include <math.h>
#include <stdlib.h>

enum { CANDIDATES = 1024, MOST_TURNS = 65536 };

/* Where the functions of the family differ most clearly, and every code works. */
static const double ORDINARY_LEAST = 0.1, ORDINARY_MOST = 3;

typedef struct {
    uint64_t number;
    size_t turn;
    double complex z;
    double remoteness;
} ProbeCandidate;

static double remoteness_of(double value) {
    const double size = fmax(fabs(value), 1e-300);
    return size > ORDINARY_MOST ? size - ORDINARY_MOST : fmax(0, log10(ORDINARY_LEAST / size));
}

static int by_remoteness(const void *left, const void *right) {
    const ProbeCandidate *const one = left;
    const ProbeCandidate *const other = right;
    if (one->remoteness != other->remoteness) {
        return one->remoteness < other->remoteness ? -1 : 1;
    }
    return (one->turn > other->turn) - (one->turn < other->turn);
}

/* The most ordinary of some points that are spread over the set. Steps of a prime that exceeds any
 * set's size visit no point twice, and do not keep to one column of a grid. */
static size_t choose_points(const Implementation *implementation, const PointSet *points,
                            ProbeCandidate chosen[CANDIDATES]) {
    const uint64_t prime = UINT64_C(6180339887543);
    size_t count = 0;
    for (size_t turn = 0; count < CANDIDATES && turn < MOST_TURNS && turn < points->count; turn++) {
        const uint64_t number = turn * prime % points->count;
        double complex z = 0;
        point_set_fill(points, number, 1, &z);
        if (isfinite(cabs(z)) && implementation_covers(implementation, z)) {
            chosen[count++] = (ProbeCandidate){number, turn, z,
                                               remoteness_of(creal(z)) + remoteness_of(cimag(z))};
        }
    }
    qsort(chosen, count, sizeof *chosen, by_remoteness);
    return count < PROBE_MOST ? count : PROBE_MOST;
}

static Probe take_probe(const Implementation *implementation, const PointSet *points) {
    ProbeCandidate chosen[CANDIDATES];
    Probe probe = {.count = choose_points(implementation, points, chosen)};
    if (probe.count < PROBE_LEAST) {
        return probe;
    }
    for (size_t i = 0; i < probe.count; i++) {
        probe.z[i] = chosen[i].z;
    }
    const size_t at_once = implementation_takes_any_point(implementation) ? probe.count : 1;
    for (size_t i = 0; i < probe.count; i += at_once) {
        implementation_evaluate(implementation, chosen[i].number, at_once, &probe.z[i],
                                &probe.got[i]);
    }
    const FunctionSpec *const spec = implementation_function(implementation);
    const ProbeValues truth = probe_truth(spec, &probe);
    for (size_t i = 0; i < probe.count; i++) {
        probe.error[i] = probe_error(spec, probe.got[i], truth.at[i]);
    }
    return probe;
}

/* Code that keeps well over half of its digits everywhere is not called again. */
static bool is_suspect(const Implementation *implementation, const Tally *tally) {
    const double limit = sqrt(implementation_function(implementation)->precision->epsilon) / 16;
    bool has_large_error = tally->nonfinite.count > 0;
    for (Measure m = 0; m < MEASURE_COUNT; m++) {
        has_large_error |= tally->measures[m].points > 0 && tally->measures[m].rel.error > limit;
    }
    return implementation->user_code != NULL && has_large_error;
}

static bool explain(const Implementation *implementation, const Probe *probe, ShortText *hint) {
    const FunctionSpec *const spec = implementation_function(implementation);
    const UserCodeKind *const kind = implementation->user_code;
    if (!probe_is_mostly_above(probe, 1e-4)) {
        return conventions_find_single_precision(spec, probe, hint);
    }
    /* A rough approximation is wrong everywhere too, but is spared the calls in other ways. */
    return conventions_find_variant(spec, probe, hint) ||
           (kind->find_other_call != NULL && probe_is_mostly_above(probe, 1e-2) &&
            kind->find_other_call(implementation->typed, spec, probe, hint)) ||
           conventions_find_other(spec, probe, hint);
}

void mismatch_hint(const Implementation *implementation, const PointSet *points,
                   const Tally *tally) {
    if (!is_suspect(implementation, tally)) {
        return;
    }
    const Probe probe = take_probe(implementation, points);
    ShortText hint;
    if (probe.count >= PROBE_LEAST && explain(implementation, &probe, &hint)) {
        warn("hint for %.300s: %s", implementation->name, hint.text);
    }
}

/* Point `i` of PROBE_MOST in the ordinary part of the window and the domain, or else in the part
 * that is nearest to it. */
static double spread(const Axis *axis, const Interval *domain, size_t i) {
    double lo = axis != NULL ? fmin(axis->lo, axis->hi) : -HUGE_VAL;
    double hi = axis != NULL ? fmax(axis->lo, axis->hi) : HUGE_VAL;
    lo = domain->is_given ? fmax(lo, domain->lo) : lo;
    hi = domain->is_given ? fmin(hi, domain->hi) : hi;
    const double start = fmax(lo, fmin(ORDINARY_LEAST, hi - ORDINARY_MOST));
    return start + (fmin(hi, start + ORDINARY_MOST) - start) * ((double)i + 0.5) / PROBE_MOST;
}

void mismatch_hint_in_window(const Implementation *implementation, const Axis *x, const Axis *y,
                             const Tally *tally) {
    const FunctionSpec *const spec = implementation_function(implementation);
    double complex z[PROBE_MOST];
    for (size_t i = 0; i < PROBE_MOST; i++) {
        const double at_y =
            spec->function->takes_y ? spread(y, &spec->domain.y, (7 * i + 3) % PROBE_MOST) : 0;
        z[i] = complex_of(precision_round(spec->precision, spread(x, &spec->domain.x, i)),
                          precision_round(spec->precision, at_y));
    }
    PointSet points;
    point_set_list(&points, z, PROBE_MOST);
    mismatch_hint(implementation, &points, tally);
    point_set_free(&points);
}
