#include "harness/report/frontier.h"

#include "harness/figures/chart.h"
#include "harness/report/claims/verdict.h"
#include "harness/report/shared/authorship.h"
#include "harness/report/shared/times.h"
#include "harness/support/memory.h"

#include <math.h>
#include <stdlib.h>

typedef struct {
    double *x, *y;
    char **labels;
    size_t count;
} ChartPoints;

static ChartPoints allocate_points(size_t most) {
    return (ChartPoints){allocate(most, sizeof(double)), allocate(most, sizeof(double)),
                         allocate(most, sizeof(char *)), 0};
}

static void add_point(ChartPoints *points, const Rating *rating) {
    points->x[points->count] = rating->timing.median;
    points->y[points->count] = rating->error;
    points->labels[points->count++] =
        text_format("%s%s", rating->implementation->name, authorship_mark(rating->implementation));
}

/* The staircase of the least error to be had in a given time. It stays level from each method on
 * the frontier to the next, and from the last to the time `slowest`. */
static ChartPoints steps_through(const ChartPoints *frontier, double slowest) {
    ChartPoints steps = allocate_points(2 * frontier->count + 1);
    double least_error = HUGE_VAL;
    for (; steps.count < 2 * frontier->count; steps.count++) {
        const size_t next = (steps.count + 1) / 2;
        steps.x[steps.count] = next < frontier->count ? frontier->x[next] : slowest;
        least_error = fmin(least_error, frontier->y[steps.count / 2]);
        steps.y[steps.count] = least_error;
    }
    return steps;
}

static void free_points(ChartPoints *points) {
    for (size_t i = 0; i < points->count; i++) {
        free(points->labels[i]);
    }
    free(points->x);
    free(points->y);
    free(points->labels);
}

/* Whether another is as accurate, and faster by enough for the run to show it. */
static bool is_beaten(const Rating *ratings, size_t count, const Rating *rating) {
    for (const Rating *other = ratings; other < ratings + count; other++) {
        if (choice_fastest_within(other, 1, rating->error) != NULL &&
            other->timing.median < rating->timing.median &&
            timing_can_rank(&other->timing, &rating->timing)) {
            return true;
        }
    }
    return false;
}

void draw_frontier(ReportOutput *output, const Measurements *measurements,
                   const AdviceDomain *domain) {
    const size_t count = measurements->compared_count;
    choice_sort(domain->ratings, count);
    ChartPoints frontier = allocate_points(count);
    ChartPoints others = allocate_points(count);
    double slowest = 0;
    Table table = {0};
    table_columns(&table, "impl", "method", "ns_per_point", "ns/point", "max_rel",
                  "larger of δV and δL", "on_frontier", "on frontier", "isa", "arrays use", "whose",
                  "whose", NULL);
    for (size_t i = 0; i < count && domain->ratings[i].rejection == REJECTION_NONE; i++) {
        const Rating *const rating = &domain->ratings[i];
        const bool fails = is_failure(rating->error);
        const bool on_frontier = !fails && !is_beaten(domain->ratings, count, rating);
        if (!fails) {
            add_point(on_frontier ? &frontier : &others, rating);
            slowest = rating->timing.median;
        }
        table_code(&table, rating->implementation->name);
        table_number(&table, rating->timing.median, 3);
        table_number(&table, rating->error, 3);
        table_text(&table, on_frontier ? "yes" : "no");
        add_instructions(&table, rating->implementation);
        add_authorship(&table, rating->implementation);
    }
    ChartPoints steps = steps_through(&frontier, slowest);
    const Series series[] = {{"the frontier", SERIES_LINE, steps.count, steps.x, steps.y, NULL},
                             {"the frontier", SERIES_POINTS, frontier.count, frontier.x, frontier.y,
                              (const char *const *)frontier.labels},
                             {"another is faster and as accurate", SERIES_POINTS, others.count,
                              others.x, others.y, (const char *const *)others.labels}};
    const ChartPanel panel = {.y = {.label = "largest relative error in V or L", .scale = AXIS_LOG},
                              series,
                              COUNT_OF(series)};
    const ShortText name = short_text("frontier-%s", domain->key);
    char *const path = text_format("%s/figures/%s.png", output->folder, name.text);
    const ShortText time_label =
        short_text("time a point on arrays, ns (%s where a method can use it)",
                   implementation_isa(measurements_implementation(measurements, "fast")));
    chart_draw(&(Chart){.title = domain->title,
                        .x = {.label = time_label.text, .scale = AXIS_LOG},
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
