#include "harness/figures/axis_ticks.h"

#include "harness/figures/text_metrics.h"
#include "harness/support/memory.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const double ROUND_FACTORS[] = {1, 2, 5};

/* log(|a/b|), accurate when they are close, and finite when the quotient is not. */
static double log_ratio(double a, double b) {
    const double ratio = fabs(a / b);
    return isnormal(ratio) ? log(ratio) : log(fabs(a)) - log(fabs(b));
}

double axis_fraction(const Axis *axis, double value) {
    if (axis->lo == axis->hi) {
        return 0.5;
    }
    if (axis->scale == AXIS_LOG) {
        return log_ratio(value, axis->lo) / log_ratio(axis->hi, axis->lo);
    }
    const double shrink = isfinite(axis->hi - axis->lo) ? 1 : 0.5;
    return (shrink * value - shrink * axis->lo) / (shrink * axis->hi - shrink * axis->lo);
}

double plot_axis_position(const PlotAxis *plot_axis, double value) {
    return (axis_fraction(&plot_axis->axis, value) + plot_axis->margin) /
           (1 + 2 * plot_axis->margin);
}

double tick_width(const Tick *tick) {
    return text_metrics_width(tick->numeral, TEXT_SIZE) +
           text_metrics_width(tick->exponent, SMALL_TEXT_SIZE);
}

double ticks_widest(const Ticks *ticks) {
    double widest = 0;
    for (size_t i = 0; i < ticks->count; i++) {
        widest = fmax(widest, tick_width(&ticks->at[i]));
    }
    return widest;
}

static const char *sign_of(double value) {
    return value < 0 ? "−" : "";
}

/* The label has `digits` significant digits, without trailing zeros. */
static Tick tick_label(double value, int digits, bool as_power) {
    Tick tick = {0};
    char mantissa[24];
    snprintf(mantissa, sizeof mantissa, "%.*e", digits - 1, fabs(value));
    const int exponent = (int)strtol(strchr(mantissa, 'e') + 1, NULL, 10);
    char *end = strchr(mantissa, 'e');
    while (end > mantissa + 1 && (end[-1] == '0' || end[-1] == '.')) {
        end--;
    }
    *end = '\0';
    if (!as_power && exponent >= -3 && exponent < 5) {
        const int decimals = (int)strlen(mantissa) - (mantissa[1] == '.' ? 2 : 1) - exponent;
        snprintf(tick.numeral, sizeof tick.numeral, "%s%.*f", sign_of(value),
                 decimals > 0 ? decimals : 0, fabs(value));
        return tick;
    }
    const bool is_one = strcmp(mantissa, "1") == 0;
    snprintf(tick.numeral, sizeof tick.numeral, "%s%s%s10", sign_of(value), is_one ? "" : mantissa,
             is_one ? "" : "×");
    snprintf(tick.exponent, sizeof tick.exponent, "%s%d", sign_of(exponent), abs(exponent));
    return tick;
}

Tick plot_axis_tick(const PlotAxis *plot_axis, double value) {
    Tick tick = tick_label(value, 3, false);
    tick.position = plot_axis_position(plot_axis, value);
    return tick;
}

typedef struct {
    const PlotAxis *plot_axis;
    double length;
    TickDirection direction;
    Ticks ticks;
    bool crowded;
} TickSearch;

static void add_tick(TickSearch *search, double value, int digits, bool as_power) {
    const double position = plot_axis_position(search->plot_axis, value);
    if (!(fabs(position - 0.5) <= 0.5 + 1e-9) || !isfinite(value)) {
        return;
    }
    Tick tick = tick_label(value, digits, as_power);
    tick.position = position;
    Ticks *const ticks = &search->ticks;
    if (ticks->count > 0) {
        const Tick *const last = &ticks->at[ticks->count - 1];
        const double needed = search->direction == TICKS_IN_A_ROW
                                  ? fmax((tick_width(last) + tick_width(&tick)) / 2 + 9, 24)
                                  : 1.45 * LINE_HEIGHT;
        search->crowded |= fabs(tick.position - last->position) * search->length < needed;
    }
    search->crowded |= ticks->count == MAX_TICKS;
    if (!search->crowded) {
        ticks->at[ticks->count++] = tick;
    }
}

static void restart(TickSearch *search) {
    search->ticks.count = 0;
    search->crowded = false;
}

/* Tries ticks in every `stride`th decade: at 10^n if `factors` is 1, and at 1, 2 and 5 times 10^n
 * if it is 3. Returns whether they fit. */
static bool try_decades(TickSearch *search, int stride, size_t factors) {
    const Axis *const axis = &search->plot_axis->axis;
    const int first = (int)floor(log10(fmin(fabs(axis->lo), fabs(axis->hi))));
    const int last = (int)ceil(log10(fmax(fabs(axis->lo), fabs(axis->hi))));
    const bool as_power = factors == 1 && (first < -2 || last > 4);
    restart(search);
    for (int decade = first; decade <= last; decade++) {
        for (size_t i = 0; decade % stride == 0 && i < factors; i++) {
            add_tick(search, copysign(ROUND_FACTORS[i] * pow(10, decade), axis->lo), 1, as_power);
        }
    }
    return !search->crowded && search->ticks.count >= 2;
}

static bool try_logarithmic(TickSearch *search) {
    static const int strides[] = {1, 2, 4, 5, 10, 20, 50, 100, 200, 300};
    bool found = try_decades(search, 1, COUNT_OF(ROUND_FACTORS)) && search->ticks.count > 2;
    for (size_t i = 0; !found && i < COUNT_OF(strides); i++) {
        found = try_decades(search, strides[i], 1);
    }
    return found;
}

static bool try_multiples(TickSearch *search, double factor, int decade) {
    const Axis *const axis = &search->plot_axis->axis;
    const double step = factor * pow(10, decade);
    const double first = floor(fmin(axis->lo, axis->hi) / step);
    const double last = ceil(fmax(axis->lo, axis->hi) / step);
    restart(search);
    if (!(last - first <= 2 * MAX_TICKS && fabs(first) < 1e14)) {
        return false;
    }
    const double most_steps = fmax(1, fmax(fabs(first), fabs(last))); /* both may underflow to 0 */
    const int subnormal_digits = (int)log10(factor * most_steps) + 1;
    for (int i = 0; i <= (int)(last - first); i++) {
        char decimal[48]; /* parsed from text, since 3 * 0.1 is not the double nearest 0.3 */
        snprintf(decimal, sizeof decimal, "%.0fe%d", (first + i) * factor, decade);
        add_tick(search, strtod(decimal, NULL), isnormal(step) ? 15 : subnormal_digits, false);
    }
    return !search->crowded && search->ticks.count >= 2;
}

static bool try_linear(TickSearch *search) {
    const Axis *const axis = &search->plot_axis->axis;
    const double half_span = fabs(axis->hi / 2 - axis->lo / 2);
    const int finest = half_span > 0 ? (int)floor(log10(half_span)) - 1 : 0;
    for (int decade = finest; decade <= finest + 2; decade++) {
        for (size_t i = 0; i < COUNT_OF(ROUND_FACTORS); i++) {
            if (try_multiples(search, ROUND_FACTORS[i], decade)) {
                return true;
            }
        }
    }
    return false;
}

Ticks plot_axis_ticks(const PlotAxis *plot_axis, double length, TickDirection direction) {
    TickSearch search = {.plot_axis = plot_axis, .length = length, .direction = direction};
    if (!(plot_axis->axis.scale == AXIS_LOG && try_logarithmic(&search)) && !try_linear(&search)) {
        /* No round values fit, so both ends are labelled, or only the first if they would touch. */
        const bool are_close =
            fabs(plot_axis->axis.hi - plot_axis->axis.lo) < 1e-12 * fabs(plot_axis->axis.lo);
        restart(&search);
        add_tick(&search, plot_axis->axis.lo, are_close ? 17 : 15, false);
        add_tick(&search, plot_axis->axis.hi, are_close ? 17 : 15, false);
    }
    return search.ticks;
}
