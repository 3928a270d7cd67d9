#include "harness/figures/axis_ticks.h"
#include "harness/figures/font.h"
#include "harness/figures/text_metrics.h"
#include "harness/support/memory.h"
#include "harness/support/random.h"
#include "harness/support/text.h"

#include <criterion/criterion.h>
#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Reads a label as a person would. */
static double value_of(const Tick *tick) {
    const bool negative = strncmp(tick->numeral, "−", strlen("−")) == 0;
    const char *const digits = tick->numeral + (negative ? strlen("−") : 0);
    if (tick->exponent[0] == '\0') {
        return (negative ? -1 : 1) * strtod(digits, NULL);
    }
    const char *const times = strstr(digits, "×");
    const bool is_small = strncmp(tick->exponent, "−", strlen("−")) == 0;
    char *const text =
        text_format("%.*se%s%s", times != NULL ? (int)(times - digits) : 1, digits,
                    is_small ? "-" : "", tick->exponent + (is_small ? strlen("−") : 0));
    const double value = strtod(text, NULL);
    free(text);
    return negative ? -value : value;
}

static void expect_true_labels(Axis axis, double length, size_t fewest) {
    const Ticks ticks = plot_axis_ticks(&(PlotAxis){axis, 0}, length, TICKS_IN_A_ROW);
    cr_expect_geq(ticks.count, fewest, "%s", axis_text(&axis).text);
    for (size_t i = 0; i < ticks.count; i++) {
        const Tick *const tick = &ticks.at[i];
        cr_expect_float_eq(axis_fraction(&axis, value_of(tick)), tick->position, 1e-3,
                           "%s^%s on %s", tick->numeral, tick->exponent, axis_text(&axis).text);
        if (i > 0) {
            cr_expect_gt(fabs(tick->position - tick[-1].position) * length,
                         (tick_width(tick) + tick_width(tick - 1)) / 2);
        }
    }
}

Test(figure_axis_ticks, fractions_worked_by_hand) {
    cr_expect_float_eq(axis_fraction(&(Axis){AXIS_LINEAR, 4, 9, 0}, 5), 0.2, 1e-15);
    cr_expect_float_eq(axis_fraction(&(Axis){AXIS_LINEAR, 9, 4, 0}, 5), 0.8, 1e-15);
    cr_expect_float_eq(axis_fraction(&(Axis){AXIS_LOG, 1e-20, 1, 0}, 1e-15), 0.25, 1e-15);
    cr_expect_float_eq(axis_fraction(&(Axis){AXIS_LOG, -100, -0.01, 0}, -10), 0.25, 1e-15);
    cr_expect_float_eq(axis_fraction(&(Axis){AXIS_LOG, 1e-300, 1e300, 0}, 1e150), 0.75, 1e-15);
    cr_expect_float_eq(axis_fraction(&(Axis){AXIS_LINEAR, -DBL_MAX, DBL_MAX, 0}, 0), 0.5, 1e-15);
}

Test(figure_axis_ticks, labels_are_true_and_apart_on_extreme_axes) {
    static const Axis axes[] = {{AXIS_LINEAR, -DBL_MAX, DBL_MAX, 0},
                                {AXIS_LOG, DBL_TRUE_MIN, DBL_MAX, 0},
                                {AXIS_LINEAR, 0, DBL_TRUE_MIN, 0},
                                {AXIS_LINEAR, 0, 1e-320, 0},
                                {AXIS_LINEAR, 1, 1 + DBL_EPSILON, 0},
                                {AXIS_LINEAR, 6.3, 6.3000001, 0},
                                {AXIS_LOG, 5.4, 5.6, 0},
                                {AXIS_LOG, -1e-3, -20, 0},
                                {AXIS_LOG, 1e2, 1e-20, 0}};
    for (size_t i = 0; i < COUNT_OF(axes); i++) {
        expect_true_labels(axes[i], 400, 2);
    }
}

Test(figure_axis_ticks, labels_are_true_and_apart_on_random_axes) {
    for (uint64_t i = 0; i < 2000; i++) {
        Random random = random_for_point(7, i);
        const double lo = random_sign(&random) * pow(10, 40 * random_unit(&random) - 20);
        const double hi = lo * (1 + pow(10, 12 * random_unit(&random) - 4));
        expect_true_labels((Axis){i % 2 == 0 ? AXIS_LOG : AXIS_LINEAR, lo, hi, 0}, 300, 2);
    }
}

/* Advances in DejaVu Sans's hmtx table, of 2048 units to the em: W 2025, i 569, U+2212 1716, and 0
 * for the combining acute accent. */
Test(figure_text_metrics, widths_are_those_of_the_font) {
    cr_expect_eq(2048 * font_advance('W'), 2025);
    cr_expect_eq(2048 * font_advance('i'), 569);
    cr_expect_eq(2048 * font_advance(0x2212), 1716);
    cr_expect_eq(font_advance(0x301), 0);
}

Test(figure_text_metrics, wrapping_keeps_every_character_within_the_width) {
    static const char name[] =
        "cmd:python3 /a/long/path/WWWWWWWWWWWWWWWWWWWWWWWWWWWWWW/Humlíček.py";
    char *const lines = text_metrics_wrap(name, TEXT_SIZE, 80);
    TextBuffer joined;
    text_open(&joined);
    for (const char *line = strtok(lines, "\n"); line != NULL; line = strtok(NULL, "\n")) {
        cr_expect_leq(text_metrics_width(line, TEXT_SIZE), 80.001);
        fputs(line, joined.stream);
    }
    cr_expect_str_eq(text_close(&joined), name);
    free(joined.bytes);
    free(lines);
}
