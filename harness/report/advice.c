/* Which method to use when, and the figures of error against time. */
#include "harness/choice/choice.h"
#include "harness/figures/chart.h"
#include "harness/report/claims/verdict.h"
#include "harness/report/sections.h"
#include "harness/support/memory.h"
#include "harness/support/number.h"

#include <math.h>
#include <stdlib.h>

static const double limits[] = {1e-3, 1e-6, 1e-10, 1e-13, 1e-15};

/* One column of the table of advice: a part of the plane, and each compared implementation's
 * error and time there. */
typedef struct {
    const char *key, *title;
    Rating *ratings;
} AdviceDomain;

static HuntBudget window_budget(const Measurements *measurements) {
    return measurements->quick ? (HuntBudget){2000, 2000} : (HuntBudget){200000, 50000};
}

/* Raises the rating's error to the tally's largest in V or L. The advice is for y >= 0, and so are
 * those errors. But the counts of NaNs and of points outside the method's domain cover every point,
 * so they are used only if all the points have y >= 0. */
static void include_errors(Rating *rating, const Tally *tally, bool all_above_axis) {
    rating->error = fmax(rating->error, fmax(tally->measures[MEASURE_RE].rel.error,
                                             tally->measures[MEASURE_IM].rel.error));
    if (all_above_axis && tally->outside + tally->nonfinite.count > 0) {
        rating->rejection = tally->nonfinite.count > 0 ? REJECTION_NONFINITE : REJECTION_OUTSIDE;
    }
}

/* Times each implementation on random points of the window. These never come near an axis or an
 * edge, where methods tend to fail, so the errors also include those that a hunt finds. An
 * implementation that the report may not hunt in is therefore never recommended. */
static Rating *rate_in_window(const Measurements *measurements, Axis x, Axis y,
                              const char *activity) {
    PointSet points = points_at_random(x, y, measurements->quick ? 500 : 100000);
    Sweep sweep = measurements_sweep(measurements, &points, activity);
    sweep.screened = true;
    Rating *const ratings =
        choice_measure(&sweep, REQUIRE_BOTH, HUGE_VAL, measurements->bench.rounds);
    point_set_free(&points);
    for (size_t i = 0; i < measurements->compared_count; i++) {
        if (!measurements_may_hunt(measurements, i)) {
            ratings[i].rejection = REJECTION_OUTSIDE;
        }
        if (ratings[i].rejection == REJECTION_NONE) {
            Hunt hunt = measurements_hunt(measurements, i, window_budget(measurements));
            hunt.x = &x;
            hunt.y = &y;
            HuntResult result = hunt_run(&hunt);
            include_errors(&ratings[i], &result.tally, true);
            free(result.findings);
        }
    }
    return ratings;
}

static Rating *rate_on_grid(const Measurements *measurements) {
    Rating *const ratings = allocate(measurements->compared_count, sizeof *ratings);
    for (size_t i = 0; i < measurements->compared_count; i++) {
        const bool has_l = measurements->summaries[i].tally.measures[MEASURE_IM].points > 0;
        ratings[i] = (Rating){.implementation = &measurements->implementations.members[i],
                              .rejection = has_l ? REJECTION_NONE : REJECTION_NO_L,
                              .timing = measurements->bench.timings[i]};
        include_errors(&ratings[i], &measurements->summaries[i].tally, true);
    }
    return ratings;
}

static Rating *rate_on_all_points(const Measurements *measurements) {
    Rating *const ratings = rate_on_grid(measurements);
    for (size_t i = 0; i < measurements->compared_count; i++) {
        for (size_t k = 0; k < measurements->set_count; k++) {
            include_errors(&ratings[i], &measurements->sets[k].summaries[i].tally,
                           measurements->sets[k].is_above_axis);
        }
        include_errors(&ratings[i], &measurements->hunt_tallies[i], true);
        if (!measurements_may_hunt(measurements, i)) {
            ratings[i].rejection = REJECTION_OUTSIDE;
        }
    }
    return ratings;
}

static void add_advice_table(ReportOutput *output, const Measurements *measurements,
                             const AdviceDomain *domains, size_t count) {
    Table table = {0};
    table_column(&table, "max_rel", "V and L within");
    for (size_t k = 0; k < count; k++) {
        table_columns(&table, domains[k].key, domains[k].title,
                      short_text("%s_ns", domains[k].key).text, "ns", NULL);
    }
    for (size_t row = 0; row < COUNT_OF(limits); row++) {
        table_number(&table, limits[row], 1);
        for (size_t k = 0; k < count; k++) {
            const Rating *const best = choice_fastest_within(
                domains[k].ratings, measurements->compared_count, limits[row]);
            if (best == NULL) {
                table_text(&table, "none");
                table_blank(&table);
            } else {
                table_code(&table, best->implementation->name);
                table_number(&table, best->timing.median, 2);
            }
        }
    }
    report_output_add_table(output, "advice", &table);
}

typedef struct {
    double *x, *y;
    const char **labels;
    size_t count;
} ChartPoints;

static ChartPoints allocate_points(size_t most) {
    return (ChartPoints){allocate(most, sizeof(double)), allocate(most, sizeof(double)),
                         allocate(most, sizeof(const char *)), 0};
}

static void add_point(ChartPoints *points, const Rating *rating) {
    points->x[points->count] = rating->timing.median;
    points->y[points->count] = rating->error;
    points->labels[points->count++] = rating->implementation->name;
}

/* The staircase of the least error to be had in a given time. It stays level from each method on
 * the frontier to the next, and from the last to the time `slowest`. */
static ChartPoints steps_through(const ChartPoints *frontier, double slowest) {
    ChartPoints steps = allocate_points(2 * frontier->count + 1);
    for (; steps.count < 2 * frontier->count; steps.count++) {
        const size_t next = (steps.count + 1) / 2;
        steps.x[steps.count] = next < frontier->count ? frontier->x[next] : slowest;
        steps.y[steps.count] = frontier->y[steps.count / 2];
    }
    return steps;
}

static void free_points(ChartPoints *points) {
    free(points->x);
    free(points->y);
    free(points->labels);
}

/* Draws error against time. An implementation is on the frontier if no other is faster and as
 * accurate. This sorts `domain->ratings` in place. */
static void draw_frontier(ReportOutput *output, const Measurements *measurements,
                          const AdviceDomain *domain) {
    const size_t count = measurements->compared_count;
    choice_sort(domain->ratings, count);
    ChartPoints frontier = allocate_points(count);
    ChartPoints others = allocate_points(count);
    double slowest = 0;
    Table table = {0};
    table_columns(&table, "impl", "method", "ns_per_point", "ns/point", "max_rel",
                  "larger of δV and δL", "on_frontier", "on frontier", NULL);
    for (size_t i = 0; i < count && domain->ratings[i].rejection == REJECTION_NONE; i++) {
        const Rating *const rating = &domain->ratings[i];
        const bool fails = is_failure(rating->error);
        const bool on_frontier = !fails && choice_is_on_frontier(domain->ratings, count, rating);
        if (!fails) {
            add_point(on_frontier ? &frontier : &others, rating);
            slowest = rating->timing.median;
        }
        table_code(&table, rating->implementation->name);
        table_number(&table, rating->timing.median, 3);
        table_number(&table, rating->error, 3);
        table_text(&table, on_frontier ? "yes" : "no");
    }
    ChartPoints steps = steps_through(&frontier, slowest);
    const Series series[] = {
        {"the frontier", SERIES_LINE, steps.count, steps.x, steps.y, NULL},
        {"the frontier", SERIES_POINTS, frontier.count, frontier.x, frontier.y, frontier.labels},
        {"another is faster and as accurate", SERIES_POINTS, others.count, others.x, others.y,
         others.labels}};
    const ChartPanel panel = {.y = {.label = "largest relative error in V or L", .scale = AXIS_LOG},
                              series,
                              COUNT_OF(series)};
    const ShortText name = short_text("frontier-%s", domain->key);
    char *const path = text_format("%s/figures/%s.png", output->folder, name.text);
    chart_draw(&(Chart){.title = domain->title,
                        .x = {.label = "time a point, ns", .scale = AXIS_LOG},
                        .panels = &panel,
                        .count = 1,
                        .aspect = 0.6},
               &(Figure){.path = path, .dpi = measurements_dpi(measurements)});
    report_output_store_table(output, name.text, &table);
    free(path);
    free_points(&frontier);
    free_points(&others);
    free_points(&steps);
}

void add_advice(ReportOutput *output, const Measurements *measurements) {
    const Axis side = {AXIS_LINEAR, 0, 8, 0};
    const AdviceDomain domains[] = {
        {"core", "x and y in [0, 8]", rate_in_window(measurements, side, side, "core")},
        {"lines", "x in [0, 50], y in [1e-4, 100]",
         rate_in_window(measurements, (Axis){AXIS_LINEAR, 0, 50, 0}, (Axis){AXIS_LOG, 1e-4, 100, 0},
                        "lines")},
        {"paper", "the paper's grid", rate_on_grid(measurements)},
        {"everywhere", "every y ≥ 0 tried", rate_on_all_points(measurements)}};
    add_advice_table(output, measurements, domains, COUNT_OF(domains));
    report_output_fill(output, "window_hunt_points", "%s",
                       number_grouped(window_budget(measurements).usual).text);
    for (size_t k = 0; k < COUNT_OF(domains); k++) {
        draw_frontier(output, measurements, &domains[k]);
        free(domains[k].ratings);
    }
}
