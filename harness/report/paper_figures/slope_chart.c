/* The curves lie many orders of magnitude apart, so |dV/dx| is drawn on a logarithmic axis, with a
 * marker wherever the sign is wrong. */

#include "harness/figures/chart.h"
#include "harness/figures/map_labels.h"
#include "harness/implementations/implementation_list.h"
#include "harness/report/paper_figures/slope.h"
#include "harness/support/memory.h"
#include "harness/support/text.h"

#include <math.h>
#include <stdlib.h>

typedef struct {
    double *magnitude, *error;
    double *wrong_sign; /* |dV/dx| where the sign is wrong, and NaN elsewhere */
    bool any_wrong_sign;
} SlopeCurve;

static SlopeCurve curve_of(const double *values, const Slopes *slopes) {
    SlopeCurve curve = {.magnitude = allocate(slopes->count, sizeof(double)),
                        .error = allocate(slopes->count, sizeof(double)),
                        .wrong_sign = allocate(slopes->count, sizeof(double))};
    for (size_t i = 0; i < slopes->count; i++) {
        const bool wrong = slope_has_wrong_sign(values[i], slopes->truth[i]);
        curve.magnitude[i] = fabs(values[i]);
        curve.error[i] = slope_error(values[i], slopes->truth[i]);
        curve.wrong_sign[i] = wrong ? curve.magnitude[i] : nan("");
        curve.any_wrong_sign |= wrong;
    }
    return curve;
}

static void curve_free(SlopeCurve *curve) {
    free(curve->magnitude);
    free(curve->error);
    free(curve->wrong_sign);
}

static Series series_of(const char *name, SeriesStyle style, const Slopes *slopes,
                        const double *y) {
    return (Series){.name = name, .style = style, .count = slopes->count, .x = slopes->x, .y = y};
}

static Series wrong_signs(const SlopeCurve *curve, const Slopes *slopes) {
    return series_of(curve->any_wrong_sign ? "wrong sign" : NULL, SERIES_NEGATIVE, slopes,
                     curve->wrong_sign);
}

static ShortText name_for_readers(const char *method) {
    ImplementationList list = {0};
    implementation_list_include(&list, method);
    const ShortText name = implementation_display_name(list.members);
    implementation_list_close(&list);
    return name;
}

void slope_chart_draw(const SlopeWindow *window, const Figure *figure) {
    Slopes slopes = slopes_measure(window);
    SlopeCurve truth = curve_of(slopes.truth, &slopes);
    SlopeCurve program = curve_of(slopes.program, &slopes);
    SlopeCurve method = curve_of(slopes.method, &slopes);
    const ShortText program_name = name_for_readers(PUBLISHED_PROGRAM_AT_LOWEST);
    const ShortText method_name = name_for_readers(window->method);
    const Series magnitudes[] = {
        series_of("true", SERIES_LINE, &slopes, truth.magnitude),
        series_of(program_name.text, SERIES_LINE, &slopes, program.magnitude),
        wrong_signs(&program, &slopes),
        series_of(method_name.text, SERIES_LINE, &slopes, method.magnitude),
        wrong_signs(&method, &slopes)};
    const Series errors[] = {series_of(program_name.text, SERIES_LINE, &slopes, program.error),
                             series_of(method_name.text, SERIES_LINE, &slopes, method.error)};
    const ChartPanel panels[] = {
        {NULL, {.label = "|∂V/∂x|", .scale = AXIS_LOG}, magnitudes, COUNT_OF(magnitudes)},
        {NULL, {.label = "relative error", .scale = AXIS_LOG}, errors, COUNT_OF(errors)}};
    const ShortText title = short_text("∂V/∂x at y = %s", number_shortest(window->y).text);
    chart_draw(&(Chart){.title = title.text,
                        .x = {"x", AXIS_LINEAR, window->x_first, window->x_last},
                        .panels = panels,
                        .count = COUNT_OF(panels),
                        .aspect = 0.25},
               figure);
    curve_free(&truth);
    curve_free(&program);
    curve_free(&method);
    slopes_free(&slopes);
}
