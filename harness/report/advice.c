/* Which method to use when. */
#include "harness/report/frontier.h"
#include "harness/report/sections.h"
#include "harness/report/shared/authorship.h"
#include "harness/report/shared/times.h"
#include "harness/support/memory.h"
#include "harness/support/number.h"

#include <math.h>
#include <stdlib.h>

static const double limits[] = {1e-3, 1e-6, 1e-10, 1e-13, 1e-15};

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
        choice_measure(&sweep, &(Requirement){.limit = HUGE_VAL}, measurements->bench.rounds);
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

/* Adds the cells for a name and a time. */
static void add_choice(Table *table, const Rating *rating) {
    if (rating == NULL) {
        table_text(table, "none");
        table_blank(table);
    } else {
        table_code(table, rating->implementation->name);
        table_number(table, rating->timing.median, 2);
    }
}

/* Only the fastest, with a row for each limit and two columns for each domain. */
static void store_short_table(const ReportOutput *output, const Measurements *measurements,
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
            add_choice(&table, choice_fastest_within(domains[k].ratings,
                                                     measurements->compared_count, limits[row]));
        }
    }
    report_output_store_table(output, "advice", &table);
}

static const Rating *fastest_published(const Rating *ratings, size_t count, double limit) {
    const Rating *best = NULL;
    for (const Rating *next = ratings; next < ratings + count; next++) {
        if (is_published(next->implementation) && choice_fastest_within(next, 1, limit) != NULL &&
            (best == NULL || next->timing.median < best->timing.median)) {
            best = next;
        }
    }
    return best;
}

static void add_choice_and_instructions(Table *table, const Rating *rating) {
    add_choice(table, rating);
    if (rating == NULL) {
        table_blank(table);
    } else {
        add_instructions(table, rating->implementation);
    }
}

/* Adds a cell that names the others within the limit whose times cannot be told from the best's. */
static void add_ties(Table *table, const Rating *ratings, size_t count, double limit,
                     const Rating *best) {
    NameList ties = {0};
    for (const Rating *next = ratings; next < ratings + count; next++) {
        if (next != best && choice_fastest_within(next, 1, limit) != NULL &&
            !timing_can_rank(&best->timing, &next->timing)) {
            name_list_add(&ties, next->implementation->name);
        }
    }
    if (ties.text[0] == '\0') {
        table_blank(table);
    } else {
        table_code(table, ties.text);
    }
}

static void add_advice_row(Table *table, const AdviceDomain *domain, size_t count, double limit) {
    const Rating *const best = choice_fastest_within(domain->ratings, count, limit);
    table_text(table, domain->title);
    table_number(table, limit, 1);
    add_choice_and_instructions(table, best);
    if (best == NULL) {
        table_blank(table);
        table_blank(table);
    } else {
        add_authorship(table, best->implementation);
        add_ties(table, domain->ratings, count, limit, best);
    }
    add_choice_and_instructions(table, fastest_published(domain->ratings, count, limit));
}

static void add_advice_table(ReportOutput *output, const Measurements *measurements,
                             const AdviceDomain *domains, size_t count) {
    Table table = {0};
    table_columns(&table, "domain", "domain", "max_rel", "V and L within", "impl", "the fastest",
                  "ns_per_point", "ns", "isa", "uses", "whose", "whose", "ties",
                  "too close to rank", "published", "the fastest published",
                  "published_ns_per_point", "ns", "published_isa", "uses", NULL);
    for (size_t k = 0; k < count; k++) {
        for (size_t row = 0; row < COUNT_OF(limits); row++) {
            add_advice_row(&table, &domains[k], measurements->compared_count, limits[row]);
        }
    }
    report_output_add_table(output, "advice-with-published", &table);
    store_short_table(output, measurements, domains, count);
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
