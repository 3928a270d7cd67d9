/* The front page: each method's correct digits by region, and the sentences that open it. */
#include "harness/figures/map.h"
#include "harness/report/overview_figure.h"
#include "harness/report/sections.h"
#include "harness/report/shared/authorship.h"
#include "harness/support/memory.h"
#include "harness/support/number.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { REGION_POINTS = 50000, QUICK_REGION_POINTS = 500 };

/* Most methods for w lose V as y shrinks, so its regions are bands of y. templates/measured.md
 * describes them. */
static const struct {
    const char *title;
    Axis x, y;
    const char *needed_set; /* without this in --sets, users' code may crash here */
} regions_of_w[] = {{"y: 1 to 100", {AXIS_LINEAR, 0, 15, 0}, {AXIS_LOG, 1, 100, 0}, NULL},
                    {"y: 0.01 to 1", {AXIS_LINEAR, 0, 15, 0}, {AXIS_LOG, 1e-2, 1, 0}, NULL},
                    {"y: 1e-6 to 0.01", {AXIS_LINEAR, 0, 15, 0}, {AXIS_LOG, 1e-6, 1e-2, 0}, NULL},
                    {"y: 1e-20 to 1e-6", {AXIS_LINEAR, 0, 15, 0}, {AXIS_LOG, 1e-20, 1e-6, 0}, NULL},
                    {"y: −5 to 0", {AXIS_LINEAR, 0, 15, 0}, {AXIS_LINEAR, -5, 0, 0}, "lower"},
                    {"wings: x > 15", {AXIS_LOG, 15, 1e4, 0}, {AXIS_LOG, 1e-6, 100, 0}, NULL}};

static int digits_of(double error, int most_digits) {
    return (int)fmin(fmax(floor(-log10(error)), 0), most_digits);
}

/* Above the axis `scaled` is never the largest of the three, and below it is the only one. */
static WorstError worst_of_w(const Tally *tally) {
    static const Measure measures[] = {MEASURE_RE, MEASURE_IM, MEASURE_SCALED};
    WorstError worst = {0};
    for (size_t i = 0; i < COUNT_OF(measures); i++) {
        const MeasureTally *const measured = &tally->measures[measures[i]];
        worst_error_keep(&worst,
                         &(WorstError){.found = measured->points > 0, .rel = measured->rel.error});
    }
    return worst;
}

/* `worst_errors` is NULL for w in double, whose summaries suffice. */
static void add_region(Overview *overview, const char *title, const Summary *summaries,
                       const WorstError *worst_errors) {
    for (size_t i = 0; i < overview->row_count; i++) {
        const Tally *const tally = &summaries[i].tally;
        const WorstError worst = worst_errors == NULL ? worst_of_w(tally) : worst_errors[i];
        int digits = worst.found ? digits_of(worst.rel, overview->most_digits) : DIGITS_NOT_GRADED;
        digits = tally->nonfinite.count > 0 ? DIGITS_NONFINITE : digits;
        overview->rows[i].digits[overview->region_count] = digits;
    }
    overview->regions[overview->region_count++] = title;
}

static void add_regions_of_w(Overview *overview, ReportOutput *output,
                             const Measurements *measurements) {
    const uint64_t count = measurements->quick ? QUICK_REGION_POINTS : REGION_POINTS;
    report_output_fill(output, "region_points", "%s", number_grouped(count).text);
    for (size_t k = 0; k < COUNT_OF(regions_of_w); k++) {
        const char *const needed = regions_of_w[k].needed_set;
        if (needed != NULL && measurements_find_set(measurements, needed) == NULL) {
            continue;
        }
        PointSet points = points_at_random(regions_of_w[k].x, regions_of_w[k].y, count);
        Sweep sweep = measurements_sweep(measurements, &points, "regions");
        sweep.screened = true;
        Summary *const summaries = summary_of_sweep(&sweep);
        add_region(overview, regions_of_w[k].title, summaries, NULL);
        free(summaries);
        point_set_free(&points);
    }
    const SetErrors *const wide = measurements_find_set(measurements, "wide");
    if (wide != NULL) {
        add_region(overview, "extreme x, y", wide->summaries, NULL);
    }
}

static void store_table(const ReportOutput *output, const Measurements *measurements,
                        const Overview *overview) {
    Table table = {0};
    table_column(&table, "impl", "method");
    for (size_t k = 0; k < overview->region_count; k++) {
        table_column(&table, overview->regions[k], overview->regions[k]);
    }
    table_column(&table, "ns_per_point", "ns, on arrays");
    for (size_t i = 0; i < overview->row_count; i++) {
        add_method_name(&table, &measurements->implementations.members[i]);
        for (size_t k = 0; k < overview->region_count; k++) {
            const int digits = overview->rows[i].digits[k];
            if (digits == DIGITS_NOT_GRADED) {
                table_blank(&table);
            } else {
                table_numeral(&table, digits >= 0 ? short_text("%d", digits).text : "NaN");
            }
        }
        table_number(&table, overview->rows[i].nanoseconds, 3);
    }
    report_output_store_table(output, "overview", &table);
}

static int total_digits(const OverviewRow *row) {
    int total = 0;
    for (size_t k = 0; k < OVERVIEW_MAX_REGIONS; k++) {
        total += row->digits[k] > 0 ? row->digits[k] : 0;
    }
    return total;
}

static int most_digits_first(const void *one, const void *other) {
    const OverviewRow *const a = one;
    const OverviewRow *const b = other;
    const int difference = total_digits(b) - total_digits(a);
    return difference != 0 ? difference : strcmp(a->name.text, b->name.text);
}

/* Keeps the rows that the picture shows, in its order. */
static void choose_rows(Overview *overview, const Measurements *measurements) {
    overview->row_count = 0;
    for (size_t i = 0; i < measurements->compared_count; i++) {
        if (i < measurements->requested_count ||
            is_main_setting(&measurements->implementations.members[i])) {
            overview->rows[overview->row_count++] = overview->rows[i];
        }
    }
    qsort(overview->rows, overview->row_count, sizeof *overview->rows, most_digits_first);
}

/* The error by which the sentences rank: on the timed set, and infinite for an implementation that
 * lacks a part, or failed or was not graded at some point there. */
static double ranking_error(const Measurements *measurements, size_t index) {
    const Tally *const tally = &measurements->summaries[index].tally;
    if (measurements->has_paper) {
        return worse_part(tally);
    }
    const WorstError *const worst = &measurements->grid_errors.worst[index];
    const bool is_whole = tally->outside + tally->nonfinite.count == 0 &&
                          !implementation_lacks_im(&measurements->implementations.members[index]);
    return worst->found && is_whole ? worst->rel : HUGE_VAL;
}

/* Returns compared_count if there is none. */
static size_t most_accurate(const Measurements *measurements, bool published_only) {
    size_t best = measurements->compared_count;
    double least = HUGE_VAL;
    for (size_t i = 0; i < measurements->compared_count; i++) {
        if ((!published_only || is_published(&measurements->implementations.members[i])) &&
            ranking_error(measurements, i) < least) {
            best = i;
            least = ranking_error(measurements, i);
        }
    }
    return best;
}

static void write_result(FILE *out, const Measurements *measurements, size_t index) {
    fputs("**", out);
    write_marked_name(out, &measurements->implementations.members[index]);
    fprintf(out, "**, with a worst error of %s at %s ns a point.\n",
            number_rounded(ranking_error(measurements, index), 2).text,
            number_rounded(measurements->bench.timings[index].median, 2).text);
}

static void write_losses_of_v(FILE *out, const Measurements *measurements) {
    size_t published = 0;
    size_t losing = 0;
    for (size_t i = measurements->requested_count; i < measurements->compared_count; i++) {
        const Implementation *const implementation = &measurements->implementations.members[i];
        if (is_published(implementation) && is_main_setting(implementation)) {
            published++;
            losing += measurements->summaries[i].tally.measures[MEASURE_RE].rel.error >= 0.5;
        }
    }
    fprintf(out,
            "Of the %zu published methods shown, %zu lose every digit of V somewhere on that grid, "
            "but it reaches y = 1e-20, "
            "which few were meant for: see [which to use](advice.md) in your own domain.\n",
            published, losing);
}

static void add_lead(ReportOutput *output, const Measurements *measurements) {
    TextBuffer buffer;
    FILE *const out = text_open(&buffer);
    const size_t best = most_accurate(measurements, false);
    const size_t published = most_accurate(measurements, true);
    if (best < measurements->compared_count) {
        if (measurements->has_paper) {
            fprintf(out, "On %s[Zaghloul and Ali's test grid](measured.md#the-points)",
                    measurements->quick ? "a thinned copy of " : "");
        } else {
            fprintf(out, "On the set `%s`", measurements->grid_errors.name);
        }
        fprintf(out, ", the most accurate%s is ", measurements->has_paper ? " in V and L" : "");
        write_result(out, measurements, best);
    }
    if (published < measurements->compared_count && published != best) {
        fputs("The most accurate published method is ", out);
        write_result(out, measurements, published);
    }
    if (measurements->has_paper) {
        write_losses_of_v(out, measurements);
    }
    report_output_fill_from(output, "lead", &buffer);
}

void add_overview(ReportOutput *output, const Measurements *measurements) {
    Overview overview = {.rows = allocate(measurements->compared_count, sizeof *overview.rows),
                         .row_count = measurements->compared_count,
                         .most_digits = (int)-rounding_decade(measurements->function->precision)};
    for (size_t i = 0; i < overview.row_count; i++) {
        const Implementation *const implementation = &measurements->implementations.members[i];
        overview.rows[i] = (OverviewRow){
            .name = short_text("%s%s", implementation_display_name(implementation).text,
                               implementation_lacks_im(implementation) ? ", V only" : ""),
            .is_ours = is_ours(implementation),
            .nanoseconds = measurements->bench.timings[i].median};
    }
    if (measurements->has_paper) {
        add_regions_of_w(&overview, output, measurements);
    } else {
        for (size_t k = 0; k <= measurements->set_count; k++) {
            const SetErrors *const set = measurements_set(measurements, k);
            add_region(&overview, set->name, set->summaries, set->worst);
        }
    }
    store_table(output, measurements, &overview);
    choose_rows(&overview, measurements);
    char *const path = text_format("%s/figures/overview.png", output->folder);
    /* Its small print needs the full resolution, even in a trial. */
    overview_draw(&overview, &(Figure){.path = path, .dpi = 220});
    free(path);
    free(overview.rows);
    add_lead(output, measurements);
}
