#include "harness/report/advice_domains.h"

#include "harness/support/memory.h"

#include <stdlib.h>

typedef struct {
    const char *key, *title;
    Axis x, y;
} AdviceWindow;

static const AdviceWindow windows[] = {
    {"centre", "x in [0, 15], y in [1e-6, 15]", LINEAR(0, 15), LOGARITHMIC(1e-6, 15)},
    {"lines", "x in [0, 50], y in [1e-4, 100]", LINEAR(0, 50), LOGARITHMIC(1e-4, 100)},
    {"wings", "x in [15, 1e5], y in [1e-6, 1e5]", LOGARITHMIC(15, 1e5), LOGARITHMIC(1e-6, 1e5)},
    {"core", "x and y in [0, 8]", LINEAR(0, 8), LINEAR(0, 8)}};

_Static_assert(COUNT_OF(windows) + 2 == ADVICE_DOMAIN_COUNT, "the windows, the grid and all");

HuntBudget advice_hunt_budget(const Measurements *measurements) {
    return measurements->quick ? (HuntBudget){2000, 2000} : (HuntBudget){100000, 10000};
}

static Rating unrated(const Implementation *implementation, MeasureSet parts, Timing timing) {
    const bool lacks_l = parts != MEASURES_RE && implementation_lacks_im(implementation);
    return (Rating){.implementation = implementation,
                    .rejection = lacks_l ? REJECTION_NO_L : REJECTION_NONE,
                    .timing = timing};
}

static void reject(Rating *rating, Rejection rejection, double complex z) {
    if (rejection > rating->rejection) {
        rating->rejection = rejection;
        rating->z = z;
    }
}

/* Raises the rating's error to the tally's largest in these parts. The advice is for y >= 0, and so
 * are those errors. But the counts of NaNs and of points outside the method's domain cover every
 * point, so they are used only if all the points have y >= 0. */
static void include_errors(Rating *rating, MeasureSet parts, const Tally *tally,
                           bool all_above_axis) {
    for (Measure measure = MEASURE_RE; measure <= MEASURE_IM; measure++) {
        const Worst *const worst = &tally->measures[measure].rel;
        if (rating->rejection == REJECTION_NONE && measures_have(parts, measure) &&
            tally->measures[measure].points > 0 && worst->error > rating->error) {
            rating->error = worst->error;
            rating->measure = measure;
            rating->z = worst->z;
        }
    }
    if (all_above_axis && tally->outside > 0) {
        reject(rating, REJECTION_OUTSIDE, 0);
    }
    if (all_above_axis && tally->nonfinite.count > 0) {
        reject(rating, REJECTION_NONFINITE, tally->nonfinite.z);
    }
}

/* Random points never come near an axis or an edge, where methods tend to fail, so a hunt adds to
 * their errors. */
static void add_hunt(Tally *tally, Hunt hunt, const AdviceWindow *window) {
    hunt.x = &window->x;
    hunt.y = &window->y;
    const HuntResult result = hunt_run(&hunt);
    tally_merge(tally, &result.tally);
    free(result.findings);
}

/* A point with a NaN is not graded in either part. So a method whose L alone may be at fault is
 * graded again, as with --part V. */
static Tally tally_of_v(Hunt hunt, PointSet points, const AdviceWindow *window) {
    FunctionSpec spec = default_function;
    spec.part = MEASURES_RE;
    Implementation v_alone = *hunt.implementation;
    points.function = v_alone.function = &spec;
    hunt.implementation = &v_alone;
    Summary *const summary = summary_of_sweep(
        &(Sweep){.points = &points, .implementations = &v_alone, .count = 1, .screened = true});
    Tally tally = summary->tally;
    free(summary);
    add_hunt(&tally, hunt, window);
    return tally;
}

static AdviceDomain rate_in_window(const Measurements *measurements, const AdviceWindow *window) {
    const size_t count = measurements->compared_count;
    PointSet points = points_at_random(window->x, window->y, measurements->quick ? 500 : 30000);
    Sweep sweep = measurements_sweep(measurements, &points, window->key);
    sweep.screened = true;
    Summary *const summaries = summary_of_sweep(&sweep);
    Bench bench = {.points = &points,
                   .implementations = sweep.implementations,
                   .count = count,
                   .rounds = measurements->bench.rounds,
                   .thin_for_slow = true,
                   .thin_points = 2000,
                   .skip_first_pass = true};
    bench_run(&bench);
    const AdviceDomain domain = {window->key, window->title, allocate(count, sizeof(Rating)),
                                 window->y.lo > 0 ? allocate(count, sizeof(Rating)) : NULL};
    for (size_t i = 0; i < count; i++) {
        Rating both = unrated(&sweep.implementations[i], MEASURES_PARTS, bench.timings[i]);
        Rating v_alone = unrated(&sweep.implementations[i], MEASURES_RE, bench.timings[i]);
        if (measurements_may_hunt(measurements, i)) {
            const Hunt hunt = measurements_hunt(measurements, i, advice_hunt_budget(measurements));
            Tally tally = summaries[i].tally;
            add_hunt(&tally, hunt, window);
            include_errors(&both, MEASURES_PARTS, &tally, true);
            if (domain.v_alone != NULL && tally.nonfinite.count > 0 &&
                isfinite(creal(tally.nonfinite.w))) {
                tally = tally_of_v(hunt, points, window);
            }
            include_errors(&v_alone, MEASURES_RE, &tally, true);
        } else {
            both.rejection = v_alone.rejection = REJECTION_NOT_SEARCHED;
        }
        domain.both[i] = both;
        if (domain.v_alone != NULL) {
            domain.v_alone[i] = v_alone;
        }
    }
    free(bench.timings);
    free(summaries);
    point_set_free(&points);
    return domain;
}

static Rating *rate_on_grid(const Measurements *measurements) {
    Rating *const ratings = allocate(measurements->compared_count, sizeof *ratings);
    for (size_t i = 0; i < measurements->compared_count; i++) {
        ratings[i] = unrated(&measurements->implementations.members[i], MEASURES_PARTS,
                             measurements->bench.timings[i]);
        include_errors(&ratings[i], MEASURES_PARTS, &measurements->summaries[i].tally, true);
    }
    return ratings;
}

static Rating *rate_on_all_points(const Measurements *measurements) {
    Rating *const ratings = rate_on_grid(measurements);
    for (size_t i = 0; i < measurements->compared_count; i++) {
        for (size_t k = 0; k < measurements->set_count; k++) {
            include_errors(&ratings[i], MEASURES_PARTS, &measurements->sets[k].summaries[i].tally,
                           measurements->sets[k].is_above_axis);
        }
        include_errors(&ratings[i], MEASURES_PARTS, &measurements->hunt_tallies[i], true);
        if (!measurements_may_hunt(measurements, i)) {
            ratings[i].rejection = REJECTION_NOT_SEARCHED;
        }
    }
    return ratings;
}

void advice_domains_measure(const Measurements *measurements, AdviceDomain *domains) {
    AdviceDomain *next = domains;
    for (size_t k = 0; k < COUNT_OF(windows); k++) {
        *next++ = rate_in_window(measurements, &windows[k]);
    }
    *next++ = (AdviceDomain){"paper", "the paper's grid", rate_on_grid(measurements), NULL};
    *next =
        (AdviceDomain){"everywhere", "every y ≥ 0 tried", rate_on_all_points(measurements), NULL};
    for (size_t k = 0; k < ADVICE_DOMAIN_COUNT; k++) {
        choice_sort(domains[k].both, measurements->compared_count);
        if (domains[k].v_alone != NULL) {
            choice_sort(domains[k].v_alone, measurements->compared_count);
        }
    }
}

void advice_domains_free(AdviceDomain *domains) {
    for (size_t k = 0; k < ADVICE_DOMAIN_COUNT; k++) {
        free(domains[k].both);
        free(domains[k].v_alone);
    }
}
