#include "harness/choice/frontier.h"

#include "harness/figures/chart.h"
#include "harness/implementations/label_markup.h"
#include "harness/support/memory.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static const double LARGEST_RELATIVE_ERROR = 0.1;

/* With more points than this, only those that none of their kind beats are drawn. */
enum { MOST_POINTS = 14 };

typedef bool Filter(const Implementation *implementation);

static bool is_any(const Implementation *implementation) {
    (void)implementation;
    return true;
}

bool frontier_shows(const Frontier *frontier, const Rating *rating) {
    return rating->rejection <= REJECTION_ERROR && rating->timing.median > 0 &&
           isfinite(rating->error) &&
           (frontier->requirement.is_absolute || rating->error <= LARGEST_RELATIVE_ERROR);
}

static bool is_among(const Frontier *frontier, const Rating *rating, Filter *filter) {
    return frontier_shows(frontier, rating) && filter(rating->implementation);
}

static bool is_unbeaten_among(const Frontier *frontier, const Rating *rating, Filter *filter) {
    for (size_t i = 0; i < frontier->count; i++) {
        const Rating *const other = &frontier->ratings[i];
        if (is_among(frontier, other, filter) && other->error <= rating->error &&
            other->timing.median < rating->timing.median &&
            timing_can_rank(&other->timing, &rating->timing)) {
            return false;
        }
    }
    return is_among(frontier, rating, filter);
}

bool frontier_includes(const Frontier *frontier, const Rating *rating) {
    return is_unbeaten_among(frontier, rating, is_any);
}

typedef struct {
    double *x, *y;
    char **labels;
    size_t count;
} ChartPoints;

static ChartPoints allocate_points(size_t most) {
    return (ChartPoints){allocate(most, sizeof(double)), allocate(most, sizeof(double)),
                         allocate(most, sizeof(char *)), 0};
}

static void add_point(ChartPoints *points, double x, double y, char *label) {
    points->x[points->count] = x;
    points->y[points->count] = y;
    points->labels[points->count++] = label;
}

static void free_points(ChartPoints *points) {
    for (size_t i = 0; i < points->count; i++) {
        free(points->labels[i]);
    }
    free(points->x);
    free(points->y);
    free(points->labels);
}

/* `shown` holds only the ratings that are shown, fastest first. */

static ChartPoints points_of(const Frontier *shown, Filter *filter) {
    ChartPoints points = allocate_points(shown->count);
    for (const Rating *next = shown->ratings; next < shown->ratings + shown->count; next++) {
        if (filter(next->implementation)) {
            add_point(&points, next->timing.median, next->error,
                      label_of_implementation(next->implementation));
        }
    }
    return points;
}

/* The staircase of the least error to be had in a given time, as far as the slowest method. */
static ChartPoints steps_of(const Frontier *shown, Filter *filter) {
    ChartPoints steps = allocate_points(2 * shown->count + 1);
    double least = HUGE_VAL;
    for (const Rating *next = shown->ratings; next < shown->ratings + shown->count; next++) {
        if (filter(next->implementation) && next->error < least) {
            if (steps.count > 0) {
                add_point(&steps, next->timing.median, least, NULL);
            }
            least = next->error;
            add_point(&steps, next->timing.median, least, NULL);
        }
    }
    if (steps.count > 0) {
        add_point(&steps, shown->ratings[shown->count - 1].timing.median, least, NULL);
    }
    return steps;
}

static ChartPoints limit_line(const Frontier *shown) {
    ChartPoints line = allocate_points(2);
    const double limit = shown->requirement.limit;
    if (isfinite(limit) && limit > 0 && shown->count > 1) {
        add_point(&line, shown->ratings[0].timing.median, limit, NULL);
        add_point(&line, shown->ratings[shown->count - 1].timing.median, limit, NULL);
    }
    return line;
}

static int compare_times(const void *left, const void *right) {
    const double a = ((const Rating *)left)->timing.median;
    const double b = ((const Rating *)right)->timing.median;
    return (a > b) - (a < b);
}

/* A logarithmic axis has no place for an error of 0, so that is drawn at half the least other. */
static size_t copy_shown(const Frontier *frontier, Rating *copies, bool *has_zero) {
    size_t count = 0;
    double least = 0x1p-53;
    for (size_t i = 0; i < frontier->count; i++) {
        const Rating *const rating = &frontier->ratings[i];
        if (frontier_shows(frontier, rating)) {
            copies[count++] = *rating;
            least = rating->error > 0 ? fmin(least, rating->error) : least;
        }
    }
    for (size_t i = 0; i < count; i++) {
        *has_zero |= copies[i].error == 0;
        copies[i].error = fmax(copies[i].error, least / 2);
    }
    qsort(copies, count, sizeof *copies, compare_times);
    return count;
}

/* Keeps user code, and the built-in methods on the frontier of ours or of the published. */
static size_t drop_beaten(const Frontier *frontier, Rating *copies, size_t count) {
    size_t kept = 0;
    for (size_t i = 0; i < count; i++) {
        if (implementation_is_user_code(copies[i].implementation) ||
            is_unbeaten_among(frontier, &copies[i], implementation_is_ours) ||
            is_unbeaten_among(frontier, &copies[i], implementation_is_published)) {
            copies[kept++] = copies[i];
        }
    }
    return kept;
}

static ShortText error_label(const Frontier *frontier, bool has_zero) {
    const Function *const function =
        implementation_function(frontier->ratings[0].implementation)->function;
    const char *const *const symbols = function->part_symbols;
    const MeasureSet parts = frontier->requirement.parts;
    ShortText subject = short_text("%s", function->symbol);
    if (parts == MEASURES_PARTS) {
        subject = short_text("%s or %s", symbols[MEASURE_RE], symbols[MEASURE_IM]);
    } else if (parts == MEASURES_RE || parts == 1U << MEASURE_IM) {
        subject = short_text("%s", symbols[parts == MEASURES_RE ? MEASURE_RE : MEASURE_IM]);
    }
    return short_text(
        "largest %s error%s%s%s", frontier->requirement.is_absolute ? "absolute" : "relative",
        parts != 0 ? " in " : "", parts != 0 ? subject.text : "", has_zero ? " (lowest: 0)" : "");
}

/* It names the instruction set, unless methods use different vectors. */
static ShortText time_label(const Frontier *shown) {
    const char *vectors = NULL;
    for (size_t i = 0; i < shown->count; i++) {
        const char *const isa = implementation_isa(shown->ratings[i].implementation);
        if (isa != NULL && strcmp(isa, "scalar") != 0) {
            vectors = vectors == NULL || strcmp(vectors, isa) == 0 ? isa : "vectors";
        }
    }
    return vectors == NULL ? short_text("time a point, ns")
                           : short_text("time a point, ns (%s where used)", vectors);
}

void frontier_draw(const Frontier *frontier, const Figure *figure) {
    Rating *const copies = allocate(frontier->count, sizeof *copies);
    bool has_zero = false;
    Frontier shown = *frontier;
    shown.ratings = copies;
    shown.count = copy_shown(frontier, copies, &has_zero);
    if (shown.count > MOST_POINTS) {
        shown.count = drop_beaten(frontier, copies, shown.count);
    }
    struct {
        const char *name;
        SeriesStyle style;
        ChartPoints points;
    } groups[] = {
        {"Faddeyeva Bench's own", SERIES_POINTS, points_of(&shown, implementation_is_ours)},
        {"Faddeyeva Bench's own", SERIES_LINE, steps_of(&shown, implementation_is_ours)},
        {"published", SERIES_POINTS, points_of(&shown, implementation_is_published)},
        {"published", SERIES_LINE, steps_of(&shown, implementation_is_published)},
        {"other code", SERIES_POINTS, points_of(&shown, implementation_is_user_code)},
        {"the limit", SERIES_LINE, limit_line(&shown)}};
    Series series[COUNT_OF(groups)];
    size_t count = 0;
    for (size_t k = 0; k < COUNT_OF(groups); k++) {
        const ChartPoints *const points = &groups[k].points;
        if (points->count > 0) {
            series[count++] =
                (Series){groups[k].name, groups[k].style, points->count,
                         points->x,      points->y,       (const char *const *)points->labels};
        }
    }
    const ShortText x_label = time_label(&shown);
    const ShortText y_label = error_label(frontier, has_zero);
    const ChartPanel panel = {.y = {.label = y_label.text, .scale = AXIS_LOG}, series, count};
    chart_draw(&(Chart){.title = frontier->title,
                        .x = {.label = x_label.text, .scale = AXIS_LOG},
                        .panels = &panel,
                        .count = 1,
                        .aspect = 0.65},
               figure);
    for (size_t k = 0; k < COUNT_OF(groups); k++) {
        free_points(&groups[k].points);
    }
    free(copies);
}
