#include "harness/figures/map_labels.h"

#include "harness/support/text.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

const char *cell_status_name(CellStatus status) {
    static const char *const names[STATUS_COUNT] = {[STATUS_EMPTY] = "no point",
                                                    [STATUS_OUTSIDE] = "outside the domain",
                                                    [STATUS_VALUE] = "graded",
                                                    [STATUS_NEGATIVE] = "negative V",
                                                    [STATUS_NONFINITE] = "NaN or infinite"};
    return names[status];
}

const char *map_scale_label(const Map *map) {
    static const char *const relative[MEASURE_COUNT + 1] = {
        "relative error in V", "relative error in L", "relative error in w", "scaled error in w",
        "relative error"};
    static const char *const in_ulp[MEASURE_COUNT + 1] = {"error in V (ulp)", "error in L (ulp)",
                                                          "error in w (ulp)",
                                                          "scaled error in w (ulp)", "error (ulp)"};
    if (map->scale_label != NULL) {
        return map->scale_label;
    }
    Quantity shared = map->panels[0].grid->quantity;
    if (shared.unit == UNIT_NANOSECONDS) {
        return "time per point (ns)";
    }
    for (size_t k = 1; k < map->count; k++) {
        if (map->panels[k].grid->quantity.measure != shared.measure) {
            shared.measure = MEASURE_COUNT;
        }
    }
    return (shared.unit == UNIT_ULP ? in_ulp : relative)[shared.measure];
}

const char *map_x_label(const Grid *grid) {
    return grid->folded ? "|x|" : "x";
}

NumberText number_trimmed(double value, int digits) {
    NumberText number = number_rounded(value, digits);
    if (strchr(number.text, '.') != NULL) {
        const char *const exponent = number.text + strcspn(number.text, "e");
        size_t length = (size_t)(exponent - number.text);
        while (number.text[length - 1] == '0') {
            length--;
        }
        length -= number.text[length - 1] == '.';
        memmove(number.text + length, exponent, strlen(exponent) + 1);
    }
    return number;
}

NumberText number_shortest(double value) {
    int digits = 1;
    while (digits < 17 && strtod(number_rounded(value, digits).text, NULL) != value) {
        digits++;
    }
    return number_trimmed(value, digits);
}

/* The significant digits that locate the value on its axis: 3, and more if the axis is short
 * compared with the value. */
static int digits_on(const Axis *axis, double value) {
    const double zoom = axis->lo == axis->hi ? 1e3 : fabs(value / (axis->hi - axis->lo));
    return (int)fmin(3 + fmax(ceil(log10(zoom)), 0), 17);
}

char *map_worst_label(const Grid *grid) {
    if (!grid->worst.found) {
        return text_copy("no point has a value");
    }
    const double x = creal(grid->worst.z);
    const double y = cimag(grid->worst.z);
    return text_format("worst %s%s at (%s, %s)", number_rounded(grid->worst.value, 2).text,
                       grid->quantity.unit == UNIT_NANOSECONDS ? " ns" : "",
                       number_trimmed(x, digits_on(&grid->x, x)).text,
                       number_trimmed(y, digits_on(&grid->y, y)).text);
}
