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

/* Every featured implementation's error and time on some points. */
typedef struct {
    const char *key, *title;
    Rating *ratings;
} Domain;

static Effort window_effort(const Study *study) {
    return study->quick ? (Effort){2000, 2000} : (Effort){200000, 50000};
}

/* Only the points with y >= 0 are judged, so counts are read only where there are no others. */
static void add_evidence(Rating *rating, const Tally *tally, bool all_above_axis) {
    rating->error = fmax(rating->error, fmax(tally->measures[MEASURE_RE].rel.error,
                                             tally->measures[MEASURE_IM].rel.error));
    if (all_above_axis && tally->outside + tally->nonfinite.count > 0) {
        rating->flaw = tally->nonfinite.count > 0 ? FLAW_NONFINITE : FLAW_OUTSIDE;
    }
}

/* Random points give the times. They never come near an axis or an edge, so a hunt adds to the
 * errors, and what may not be hunted cannot be recommended. */
static Rating *measure_window(const Study *study, Axis x, Axis y, const char *activity) {
    PointSet points;
    point_set_random(&points, &x, &y, study->quick ? 500 : 100000);
    Sweep sweep = study_sweep(study, &points, activity);
    sweep.screened = true;
    Rating *const ratings = choice_measure(&sweep, NEED_BOTH, HUGE_VAL, study->bench.rounds);
    point_set_free(&points);
    for (size_t i = 0; i < study->featured; i++) {
        if (!study_may_hunt(study, i)) {
            ratings[i].flaw = FLAW_OUTSIDE;
        }
        if (ratings[i].flaw == FLAW_NONE) {
            Hunt hunt = study_hunt(study, i, window_effort(study));
            hunt.x = &x;
            hunt.y = &y;
            HuntResult hunt_result = hunt_run(&hunt);
            tally_recheck(&hunt_result.tally, hunt.implementation);
            add_evidence(&ratings[i], &hunt_result.tally, true);
            free(hunt_result.findings);
        }
    }
    return ratings;
}

static Rating *recall_grid(const Study *study) {
    Rating *const ratings = allocate(study->featured, sizeof *ratings);
    for (size_t i = 0; i < study->featured; i++) {
        const bool has_l = study->summaries[i].tally.measures[MEASURE_IM].points > 0;
        ratings[i] = (Rating){.implementation = &study->list.members[i],
                              .flaw = has_l ? FLAW_NONE : FLAW_NO_L,
                              .timing = study->bench.timings[i]};
        add_evidence(&ratings[i], &study->summaries[i].tally, true);
    }
    return ratings;
}

static Rating *recall_everything(const Study *study) {
    Rating *const ratings = recall_grid(study);
    for (size_t i = 0; i < study->featured; i++) {
        for (size_t k = 0; k < study->set_count; k++) {
            add_evidence(&ratings[i], &study->sets[k].summaries[i].tally,
                         study->sets[k].is_above_axis);
        }
        add_evidence(&ratings[i], &study->hunted[i], true);
        if (!study_may_hunt(study, i)) {
            ratings[i].flaw = FLAW_OUTSIDE;
        }
    }
    return ratings;
}

static void add_advice_table(Draft *draft, const Study *study, const Domain *domains,
                             size_t count) {
    Table table = {0};
    table_column(&table, "max_rel", "V and L within");
    for (size_t k = 0; k < count; k++) {
        char *const key = text_format("%s_ns", domains[k].key);
        table_column(&table, domains[k].key, domains[k].title);
        table_column(&table, key, "ns");
        free(key);
    }
    for (size_t row = 0; row < COUNT_OF(limits); row++) {
        table_number(&table, limits[row], 1);
        for (size_t k = 0; k < count; k++) {
            const Rating *const best =
                choice_fastest_within(domains[k].ratings, study->featured, limits[row]);
            if (best == NULL) {
                table_text(&table, "none");
                table_blank(&table);
            } else {
                table_code(&table, best->implementation->name);
                table_number(&table, best->timing.median, 2);
            }
        }
    }
    draft_add_table(draft, "advice", &table);
}

typedef struct {
    double *x, *y;
    const char **labels;
    size_t count;
} Marks;

static Marks marks_for(size_t most) {
    return (Marks){allocate(most, sizeof(double)), allocate(most, sizeof(double)),
                   allocate(most, sizeof(const char *)), 0};
}

static void add_mark(Marks *marks, const Rating *rating) {
    marks->x[marks->count] = rating->timing.median;
    marks->y[marks->count] = rating->error;
    marks->labels[marks->count++] = rating->implementation->name;
}

/* The best error that a time can buy stays level until the next method on the frontier, and after
 * the last until `slowest`. */
static Marks steps_through(const Marks *frontier, double slowest) {
    Marks steps = marks_for(2 * frontier->count + 1);
    for (; steps.count < 2 * frontier->count; steps.count++) {
        const size_t next = (steps.count + 1) / 2;
        steps.x[steps.count] = next < frontier->count ? frontier->x[next] : slowest;
        steps.y[steps.count] = frontier->y[steps.count / 2];
    }
    return steps;
}

static void free_marks(Marks *marks) {
    free(marks->x);
    free(marks->y);
    free(marks->labels);
}

/* Sorts the domain's candidates. */
static void draw_frontier(Draft *draft, const Study *study, const Domain *domain) {
    const size_t count = study->featured;
    choice_sort(domain->ratings, count);
    Marks frontier = marks_for(count);
    Marks others = marks_for(count);
    double slowest = 0;
    Table table = {0};
    table_column(&table, "impl", "method");
    table_column(&table, "ns_per_point", "ns/point");
    table_column(&table, "max_rel", "larger of δV and δL");
    table_column(&table, "on_frontier", "on frontier");
    for (size_t i = 0; i < count && domain->ratings[i].flaw == FLAW_NONE; i++) {
        const Rating *const rating = &domain->ratings[i];
        const bool fails = is_failure(rating->error);
        const bool leads = !fails && choice_is_on_frontier(domain->ratings, count, rating);
        if (!fails) {
            add_mark(leads ? &frontier : &others, rating);
            slowest = rating->timing.median;
        }
        table_code(&table, rating->implementation->name);
        table_number(&table, rating->timing.median, 3);
        table_number(&table, rating->error, 3);
        table_text(&table, leads ? "yes" : "no");
    }
    Marks steps = steps_through(&frontier, slowest);
    const Series series[] = {
        {"the frontier", SERIES_LINE, steps.count, steps.x, steps.y, NULL},
        {"the frontier", SERIES_POINTS, frontier.count, frontier.x, frontier.y, frontier.labels},
        {"another is faster and as accurate", SERIES_POINTS, others.count, others.x, others.y,
         others.labels}};
    const ChartPanel panel = {.y = {.label = "largest relative error in V or L", .scale = AXIS_LOG},
                              series,
                              COUNT_OF(series)};
    char *const name = text_format("frontier-%s", domain->key);
    char *const path = text_format("%s/figures/%s.png", draft->folder, name);
    chart_draw(&(Chart){.title = domain->title,
                        .x = {.label = "time a point, ns", .scale = AXIS_LOG},
                        .panels = &panel,
                        .count = 1,
                        .aspect = 0.6},
               &(Figure){.path = path, .dpi = study_dpi(study)});
    draft_store_table(draft, name, &table);
    free(path);
    free(name);
    free_marks(&frontier);
    free_marks(&others);
    free_marks(&steps);
}

void add_advice(Draft *draft, const Study *study) {
    const Axis side = {AXIS_LINEAR, 0, 8, 0};
    const Domain domains[] = {
        {"core", "x and y in [0, 8]", measure_window(study, side, side, "core")},
        {"lines", "x in [0, 50], y in [1e-4, 100]",
         measure_window(study, (Axis){AXIS_LINEAR, 0, 50, 0}, (Axis){AXIS_LOG, 1e-4, 100, 0},
                        "lines")},
        {"paper", "the paper's grid", recall_grid(study)},
        {"everywhere", "every y ≥ 0 tried", recall_everything(study)}};
    add_advice_table(draft, study, domains, COUNT_OF(domains));
    draft_define(draft, "window_hunt_points", "%s",
                 number_grouped(window_effort(study).usual).text);
    for (size_t k = 0; k < COUNT_OF(domains); k++) {
        draw_frontier(draft, study, &domains[k]);
        free(domains[k].ratings);
    }
}
